"""A run, or tables alone, as one HTML page."""

from interpreter.writing.page.report import write_document_page, write_page

__all__ = ["write_document_page", "write_page"]

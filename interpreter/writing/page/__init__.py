"""A run as one HTML page."""

from interpreter.writing.page.report import write_page

__all__ = ["write_page"]

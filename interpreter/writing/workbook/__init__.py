"""Workbooks: results with live formulas, and blank forms."""

from interpreter.writing.workbook.blank import write_template
from interpreter.writing.workbook.results import write_workbook
from interpreter.writing.workbook.tables import write_document_workbook

__all__ = ["write_document_workbook", "write_template", "write_workbook"]

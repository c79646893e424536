"""Workbooks: results with live formulas, and blank forms."""

from interpreter.writing.workbook.results import write_workbook
from interpreter.writing.workbook.template import write_template

__all__ = ["write_template", "write_workbook"]

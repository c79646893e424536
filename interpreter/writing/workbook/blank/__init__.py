"""Blank forms to fill in, as a workbook or as CSV."""

from interpreter.writing.workbook.blank.template import write_template

__all__ = ["write_template"]

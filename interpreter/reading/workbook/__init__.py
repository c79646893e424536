"""Workbooks. Calamine gives the values; `xlsx`, `ods` and `xls` find the `details` that it leaves out."""

from interpreter.reading.workbook.book import load
from interpreter.reading.workbook.choosing import open_tab
from interpreter.reading.workbook.details import column_letters, column_of
from interpreter.reading.workbook.values import Values

__all__ = ["Values", "column_letters", "column_of", "load", "open_tab"]

"""An Excel file, whatever it holds: its tabs, addresses, looks and limits."""

from interpreter.writing.workbook.xlsx import limits
from interpreter.writing.workbook.xlsx.addresses import Address, ranges, runs
from interpreter.writing.workbook.xlsx.book import OutputBook, OutputTab
from interpreter.writing.workbook.xlsx.sheet_data import formula_cell, number_cell, text_cell
from interpreter.writing.workbook.xlsx.styles import LEGEND, decimals_for

__all__ = [
    "LEGEND",
    "Address",
    "OutputBook",
    "OutputTab",
    "decimals_for",
    "formula_cell",
    "limits",
    "number_cell",
    "ranges",
    "runs",
    "text_cell",
]

"""The tables of a run, built once for every format as the `OutputTable` of `writing/model.py`."""

from interpreter.writing.model import OutputTable
from interpreter.writing.tables.appendices import appendix_chapter, appendix_table, as_listed, lines_of_case
from interpreter.writing.tables.cells import mark_of, note_on, own_unit
from interpreter.writing.tables.json_form import table_json
from interpreter.writing.tables.outline import Case, Outline, is_national
from interpreter.writing.tables.sheets import matrix_tables, sheet_tables
from interpreter.writing.tables.summaries import SummaryTables
from interpreter.writing.tables.wording import Wording

__all__ = [
    "Case",
    "Outline",
    "OutputTable",
    "SummaryTables",
    "Wording",
    "appendix_chapter",
    "appendix_table",
    "as_listed",
    "is_national",
    "lines_of_case",
    "mark_of",
    "matrix_tables",
    "note_on",
    "own_unit",
    "sheet_tables",
    "table_json",
]

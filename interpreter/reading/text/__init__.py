"""Text tables: CSV in its many forms."""

from interpreter.reading.text.editing import EditableText, LetterNotInEncoding, pasted_rows
from interpreter.reading.text.records import records_of
from interpreter.reading.text.scanning import WITHIN_QUOTES, Scan
from interpreter.reading.text.splitting import split_records
from interpreter.reading.text.table import TextTable, example_table, open_text

__all__ = [
    "WITHIN_QUOTES",
    "EditableText",
    "LetterNotInEncoding",
    "Scan",
    "TextTable",
    "example_table",
    "open_text",
    "pasted_rows",
    "records_of",
    "split_records",
]

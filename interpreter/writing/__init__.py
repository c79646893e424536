"""Runs, to files and screens. Each format is a folder with a face of its own, imported only when it is wanted."""

from interpreter.writing.changes import DIFFERENCE_TABLES, difference_tables, write_changes
from interpreter.writing.documents import write_appendices, write_document
from interpreter.writing.json_text import diagnostic_json, write_json
from interpreter.writing.output import (
    EXTENSIONS,
    inputs_of,
    is_replaceable,
    paths_of,
    replacing,
    translator,
    write_behind,
    writer,
)

__all__ = [
    "DIFFERENCE_TABLES",
    "EXTENSIONS",
    "diagnostic_json",
    "difference_tables",
    "inputs_of",
    "is_replaceable",
    "paths_of",
    "replacing",
    "translator",
    "write_appendices",
    "write_behind",
    "write_changes",
    "write_document",
    "write_json",
    "writer",
]

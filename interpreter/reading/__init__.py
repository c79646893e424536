"""Data files and frames to typed columns. Nothing here knows of sheets.

`opening` tells the kind of file; `text`, `workbook` and `frames` each give a `Table`. They share
`columns` and `numbers`. The first two are `laid_out`, with a `header_line` to find and `footnotes` that are not data.
"""

from interpreter.options import Dialect
from interpreter.reading.columns import as_enum, distinct
from interpreter.reading.content import Content, locate, refusal
from interpreter.reading.documents import BareDocument, Document, Tab, text_document
from interpreter.reading.frames import Frame, NamedFrame, open_frame
from interpreter.reading.joined import JoinedTable, tables_in
from interpreter.reading.numbers import parse_cell
from interpreter.reading.opening import Data, File, cells_of, hidden_tabs, is_workbook, open_table, properties, tabs
from interpreter.reading.respelling import Spellings
from interpreter.reading.table import LINE, OUR_TABS, Affix, Formatted, Record, Reshaped, Table, percent_of
from interpreter.reading.text import EditableText, LetterNotInEncoding, example_table, pasted_rows

__all__ = [
    "LINE",
    "OUR_TABS",
    "Affix",
    "BareDocument",
    "Content",
    "Data",
    "Dialect",
    "Document",
    "EditableText",
    "File",
    "Formatted",
    "Frame",
    "JoinedTable",
    "LetterNotInEncoding",
    "NamedFrame",
    "Record",
    "Reshaped",
    "Spellings",
    "Tab",
    "Table",
    "as_enum",
    "cells_of",
    "distinct",
    "example_table",
    "hidden_tabs",
    "is_workbook",
    "locate",
    "open_frame",
    "open_table",
    "parse_cell",
    "pasted_rows",
    "percent_of",
    "properties",
    "refusal",
    "tables_in",
    "tabs",
    "text_document",
]

"""From what the user gave to a table. The kind of a file is told by its content, not its name."""

from __future__ import annotations

import os
from collections.abc import Collection
from dataclasses import replace
from typing import TypeAlias

from dsl.text import DataError, error, phrase
from interpreter.options import Dialect
from interpreter.reading.content import locate, refusal
from interpreter.reading.frames import Frame, NamedFrame, open_frame, open_parquet
from interpreter.reading.header_line import Header, find_header
from interpreter.reading.numbers import MARKS
from interpreter.reading.table import Recogniser, Table
from interpreter.reading.text import open_text

File: TypeAlias = str | os.PathLike[str]
Data: TypeAlias = File | Frame | NamedFrame
"""A path, `-` for standard input, or a frame."""

WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NOT_TABLES = {
    (b"%PDF",): phrase("a PDF document"),
    (b"\x1f\x8b", b"\x28\xb5\x2f\xfd", b"\xfd7zXZ", b"7z\xbc\xaf"): phrase("a compressed file"),
    (b"<?xml", b"<!DOC", b"<!doc", b"<html", b"<HTML", b"<table"): phrase("a web page or an XML document"),
}
_DELIMITER_NAMES = {"tab": "\t", "\\t": "\t", "comma": ",", "semicolon": ";"}
_DECIMAL_NAMES = {"point": ".", "dot": ".", "comma": ","}


def open_table(
    data: Data,
    dialect: Dialect,
    recognises: Recogniser,
    *,
    prefer_tab: str | None = None,
    taken_tabs: Collection[str] = (),
) -> Table:
    """The table with its header found. Raises `DataError` for whatever stops it being read.

    Tabs that are named as one of `taken_tabs` hold other tables, however alike their headers are.
    """
    dialect = checked(dialect)
    if not isinstance(data, str | os.PathLike):
        return open_frame(data, dialect.decimal)
    source = locate(data)
    start = source.start(16)
    if start.startswith(WORKBOOKS):
        from interpreter.reading.workbook import open_tab

        return open_tab(source, dialect, recognises, prefer_tab, taken_tabs)
    if dialect.tab is not None:
        raise refusal(source.name, phrase("this is not a workbook, so it has no tabs"), phrase("leave out --tab"))
    if start.startswith(b"PAR1"):
        return open_parquet(source, dialect.decimal)
    for signatures, kind in _NOT_TABLES.items():
        if start.startswith(signatures):
            raise refusal(
                source.name,
                phrase("this is {kind}, not a table", kind=kind),
                phrase("open it, and save it as CSV or .xlsx"),
            )
    return open_text(source, dialect, recognises)


def is_workbook(path: File) -> bool:
    """Whether a file on disk is a workbook. A pipe is not looked into, since that would empty it."""
    return _on_disk(path) and locate(path).start(4) in WORKBOOKS


def tabs(path: File) -> list[str]:
    """The names of a workbook's visible tabs, in order."""
    from interpreter.reading.workbook import load

    return load(locate(path)).visible_tabs


def hidden_tabs(path: File) -> list[str]:
    from interpreter.reading.workbook import load

    book = load(locate(path))
    return [tab for tab in book.tabs if tab not in book.visible_tabs]


def cells_of(path: File, tab: str, most: int, recognises: Recogniser) -> tuple[list[list[str]], Header | None]:
    """The first rows of a workbook's tab from A1, empty ones too, as text; and its header."""
    from interpreter.reading.workbook import load

    grid = load(locate(path)).grid(tab)
    rows = [grid.texts(row) for row in range(min(most, len(grid.rows)))]
    return rows, find_header(grid.records(), recognises)


def properties(path: File) -> dict[str, str]:
    """The custom document properties of a workbook."""
    from interpreter.reading.workbook import load

    return load(locate(path)).properties


def _on_disk(path: File) -> bool:
    return os.path.isfile(path)  # noqa: PTH113 - unlike Path.is_file, it never raises


def checked(dialect: Dialect) -> Dialect:
    delimiter = _DELIMITER_NAMES.get(dialect.delimiter or "", dialect.delimiter)
    decimal = _DECIMAL_NAMES.get(dialect.decimal or "", dialect.decimal)
    if delimiter is not None and (len(delimiter.encode()) != 1 or delimiter in '"\r\n' or delimiter.isalnum()):
        fix = phrase("give --delimiter one sign, such as ';', or the word tab")
        raise DataError([error("option", phrase("`{delimiter}` cannot separate cells", delimiter=delimiter), fix=fix)])
    if decimal is not None and decimal not in MARKS:
        fix = "give --decimal . or --decimal ,"
        raise DataError([error("option", phrase("`{decimal}` is not a decimal mark", decimal=decimal), fix=fix)])
    return replace(dialect, delimiter=delimiter, decimal=decimal)

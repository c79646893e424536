"""A file as it is, tab by tab and cell by cell, for a reader that knows where its table stands."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import polars as pl

from dsl.model import FAULTY
from dsl.text import Place, phrase
from interpreter.options import Dialect
from interpreter.reading.content import Content, locate, refusal
from interpreter.reading.frames import place_among
from interpreter.reading.numbers import SPACES, Convention, spell_out
from interpreter.reading.opening import WORKBOOKS, File, checked
from interpreter.reading.text import records_of


@dataclass(frozen=True, eq=False)
class Tab:
    """Rows and columns count from 0, and all rows are equally long. A text file is one tab with no name."""

    file: str
    name: str
    rows: Sequence[Sequence[Any]]
    lines: Sequence[int] = ()
    """In a text file, the line on which each row starts."""
    struck: Collection[tuple[int, int]] = ()
    """The cells that are struck out."""

    @property
    def width(self) -> int:
        return len(self.rows[0]) if self.rows else 0

    def text(self, row: int, column: int) -> str:
        value = self.rows[row][column]
        return " ".join(value.strip(SPACES).split()) if isinstance(value, str) else str(value).removesuffix(".0")

    def address(self, row: int, column: int) -> str:
        """`B7`; in a text file, the line."""
        if self.lines:
            return str(self.lines[row])
        from interpreter.reading.workbook import column_letters

        return f"{column_letters(column)}{row + 1}"

    def place(self, row: int, column: int) -> Place:
        texts = [self.text(row, column) for column in range(self.width)]
        if self.lines:
            return place_among(texts, self.file, self.lines[row], column)
        return replace(place_among(texts, self.file, row + 1, column), cell=f"{self.name}!{self.address(row, column)}")


class Document:
    """A workbook or a text file."""

    def __init__(self, file: File | Content, dialect: Dialect) -> None:
        self.source = file if isinstance(file, Content) else locate(file)
        self.name, self._dialect = self.source.name, checked(dialect)
        self.is_workbook = self.source.start(4) in WORKBOOKS
        self._favours_point = False
        if self.source.start(4) == b"PAR1":
            raise refusal(
                self.name, phrase("a layout reads workbooks and text files, not Parquet"), phrase("save it as CSV")
            )

    @cached_property
    def _book(self) -> Any:
        from interpreter.reading.workbook import load

        return load(self.source)

    @property
    def tabs(self) -> list[str]:
        return list(self._book.tabs) if self.is_workbook else [""]

    def tab(self, name: str) -> Tab:
        if self.is_workbook:
            grid = self._book.grid(name)
            rows = [list(row) for row in grid.rows]
            for row, column in grid.details.percent:
                rows[row][column] = grid.text(row, column)
            return Tab(self.name, name, rows, struck=grid.details.struck)
        delimiter, records = records_of(self.source, self._dialect)
        self._favours_point = delimiter == ","
        width = max(len(record.cells) for record in records)
        rows = [[*record.cells, *[""] * (width - len(record.cells))] for record in records]
        return Tab(self.name, name, rows, [record.line for record in records])

    def numbers(self, texts: Collection[str], decimal: str | None) -> dict[str, tuple[float | None, int, bool]]:
        """Each text as its number, its notation keys and whether it is in percent. FAULTY if it is none of them."""
        if not texts:
            return {}
        spellings = spell_out(pl.Series(list(texts), dtype=pl.String))
        convention = Convention.given(self._dialect.decimal or decimal, self._favours_point).settled_by(spellings)
        return {
            text: (None, flags or FAULTY, False) if number is None else (number, 0, percent)
            for text, number, flags, percent in spellings.select("text", convention.number, "flags", "percent").rows()
        }


class BareDocument(Document):
    """A workbook without its formats, which take ten times as long to read as its values."""

    @cached_property
    def _book(self) -> Any:
        from interpreter.reading.workbook import Values

        return Values(self.source)

    def tab(self, name: str) -> Tab:
        return Tab(self.name, name, self._book.rows(name))


def text_document(name: str, text: str) -> Document:
    return Document(Content(name, text.encode()), Dialect())

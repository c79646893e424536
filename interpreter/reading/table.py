"""What every kind of data file comes down to: headers, cells, and the way back to the file."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import NamedTuple, Protocol, runtime_checkable

import polars as pl

from dsl.text import Findings, Place, Source

SURPLUS = "#surplus"
"""Whether it has anything beyond the last header."""

LINE = "#line"
OUR_TABS = "_"
"""The tabs of our own workbooks that hold no data start with this."""

Recogniser = Callable[[str], bool]
"""Whether a cell's text could be a header of the sheet: it tells the header from titles above it."""


class Record(NamedTuple):
    """A line of a table, as trimmed cells. A quoted line break makes it end on a later line of the file."""

    line: int
    last_line: int
    cells: Sequence[str]

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


def percent_of(column: str) -> str:
    return f"{column}#percent"


class Affix(NamedTuple):
    """What a number format adds to a number: `#,##0," kt"` shows it in thousands, with the text `kt`."""

    text: str = ""
    divisor: int = 1


@runtime_checkable
class Formatted(Protocol):
    """A table whose cells say something by their format too, as those of a workbook do."""

    def affixes(self) -> Mapping[tuple[int, int], Affix]:
        """The affix of each number that has one, by its line and column."""

    def indent(self, line: int, column: int) -> float:
        """How far a text stands in from the edge of its cell, in about the width of a space."""


class Reshaped:
    """A table that rules have made out of another, so that its columns are not those of its file."""

    sources: Sequence[Source]
    """The files that hold the rules."""


class Table(Protocol):
    """A table whose header has been found. Columns are counted from 0, as in `headers`."""

    @property
    def name(self) -> str:
        """The file, as the user named it."""

    @property
    def headers(self) -> tuple[str, ...]:
        """The header cells as typed; empty text for a column with no header."""

    @property
    def header_line(self) -> int: ...

    @property
    def captions(self) -> Sequence[Record]:
        """The titles above the header and the notes under the table, once it has been read."""

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        """The lines under the header, with `LINE` (UInt32, as the file counts) and a column `str(i)` each.

        A text column is an Enum of its distinct, trimmed values, or String if they hardly repeat; a blank cell is
        null. A numeric column is Float64. Only where it needs them, it also has `flags_of` (never null: the bits of
        `dsl.notation` for notation keys, FAULTY for a cell reported to `findings`, and the number null)
        and `percent_of` (Boolean, never null: the cell showed `5%` and the number is 5).
        """

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        """Half the last printed digit of the number in `column` on each of `lines`: 0.05 for `380.4`."""

    def place(self, line: int, column: int | None = None) -> Place:
        """A cell, or a whole line, for a message. The header line is a line too."""

    def checksum(self) -> str:
        """The SHA-256 of the input, in hexadecimal."""

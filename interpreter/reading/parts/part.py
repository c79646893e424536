"""Some lines of a table, read as a table of their own, whose messages still point into the whole."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

import polars as pl

from dsl.text import DataError, Findings, Place, phrase
from interpreter.reading.content import Content
from interpreter.reading.frames import FrameTable
from interpreter.reading.table import LINE, Record, Table
from interpreter.reading.text import TextTable

IRREGULAR = phrase("it has a stray quote, or changes its encoding")
NO_ROOM = phrase("the temporary folder has no room for it")


class Indivisible(Exception):
    """The parts might not give what the whole gives, so the table has to be read whole. Carries the reason."""


class OutOfOrder(Indivisible):
    def __init__(self) -> None:
        super().__init__(phrase("its cases could not be put in order part by part"))


class Part(Table):
    def __init__(self, own: TextTable | FrameTable, numbers: pl.Series, numeric: Collection[int]) -> None:
        """`numbers` says where in the whole each line under the header stands."""
        above = pl.int_range(own.first_data_line, dtype=pl.UInt32, eager=True)
        self._own, self._numbers, self._findings = own, pl.concat([above, numbers], rechunk=True), Findings()
        expected = own.convention
        try:
            frame = own.read(numeric, self._findings)
        except (DataError, UnicodeDecodeError):
            raise Indivisible(IRREGULAR) from None
        if own.convention.mark != expected.mark and not (expected.favours_point and own.convention.mark == "."):
            raise Indivisible(phrase("few of its numbers show their decimal mark; --decimal would settle it"))
        self.frame = frame.with_columns(self._numbers[frame[LINE]].alias(LINE))

    @property
    def name(self) -> str:
        return self._own.name

    @property
    def headers(self) -> tuple[str, ...]:
        return self._own.headers

    @property
    def header_line(self) -> int:
        return self._own.header_line

    @property
    def captions(self) -> Sequence[Record]:
        return [caption._replace(line=self._numbers[caption.line]) for caption in self._own.captions]

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        findings.add(
            *(
                replace(diagnostic, place=diagnostic.place and self._place_in_file(diagnostic.place))
                for diagnostic in self._findings.diagnostics
            )
        )
        return self.frame

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        return self._own.half_digits(column, self._numbers.search_sorted(lines))

    def place(self, line: int, column: int | None = None) -> Place:
        return self._place_in_file(self._own.place(self._numbers.search_sorted(line), column))

    def checksum(self) -> str:
        return self._own.checksum()

    def _place_in_file(self, place: Place) -> Place:
        return replace(place, line=self._numbers[place.line])


def with_content(table: TextTable, content: bytes) -> TextTable:
    """The table as it would be if the file were `content`: its own head, and some of its lines."""
    if b'"' in content and content.count(b'"') % 2:
        raise Indivisible(IRREGULAR)
    return replace(table, utf8=Content(table.name, content))

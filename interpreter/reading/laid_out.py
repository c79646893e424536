"""What text files and workbook tabs have in common: a table laid out for people, among titles and notes."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass, field

import polars as pl

from dsl.text import Findings
from interpreter.reading import footnotes
from interpreter.reading.content import Content
from interpreter.reading.header_line import Header, report_data_above, report_numbering
from interpreter.reading.numbers import Convention
from interpreter.reading.table import Record, Table


@dataclass
class LaidOutTable(Table):
    source: Content
    header: Header
    convention: Convention
    captions: tuple[Record, ...] = field(default=(), init=False)

    @property
    def name(self) -> str:
        return self.source.name

    @property
    def headers(self) -> tuple[str, ...]:
        return self.header.cells

    @property
    def header_line(self) -> int:
        return self.header.line

    def checksum(self) -> str:
        return self.source.checksum()

    def _report_around_header(self, numeric: Collection[int], findings: Findings) -> None:
        report_data_above(self.header, self, findings)
        report_numbering(self.header, numeric, self, findings)

    def _without_margins(self, frame: pl.DataFrame, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        """Drop repeated headers and the notes, which are kept among the captions."""
        frame = footnotes.without_repeated_header(frame, self.header, numeric, self, findings)
        frame, notes = footnotes.without_notes(frame, self.header, numeric)
        self.captions = (*self.header.above, *notes)
        return frame

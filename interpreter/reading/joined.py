"""The tables of several files as one, so that each line still leads back to its own file."""

from __future__ import annotations

import hashlib
from bisect import bisect_right
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import polars as pl

from dsl.text import Findings, Place
from interpreter.reading.table import Record, Table


@dataclass(frozen=True)
class JoinedTable:
    """Tables that have been read. Their lines are numbered on from one to the next; their columns stay their own."""

    tables: Sequence[Table]
    offsets: Sequence[int]
    """What is added to the line numbers of each table. The first is 0."""

    @property
    def name(self) -> str:
        return ", ".join(dict.fromkeys(table.name for table in self.tables))

    @property
    def headers(self) -> tuple[str, ...]:
        return self.tables[0].headers

    @property
    def header_line(self) -> int:
        return self.tables[0].header_line

    @property
    def captions(self) -> Sequence[Record]:
        """A joined table has no captions, since the titles of one file say nothing of the others."""
        return ()

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        raise TypeError("tables are read before they are joined")

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        halves = pl.zeros(len(lines), pl.Float64, eager=True)
        owners = pl.Series(self.offsets, dtype=lines.dtype).search_sorted(lines, side="right") - 1
        for owner in owners.unique():
            positions = (owners == owner).arg_true()
            own_lines = lines[positions] - self.offsets[owner]
            halves.scatter(positions, self.tables[owner].half_digits(column, own_lines))
        return halves

    def place(self, line: int, column: int | None = None) -> Place:
        owner = bisect_right(self.offsets, line) - 1
        return self.tables[owner].place(line - self.offsets[owner], column)

    def checksum(self) -> str:
        return hashlib.sha256("".join(table.checksum() for table in self.tables).encode()).hexdigest()


def tables_in(table: Table) -> Sequence[Table]:
    """The tables that were joined into this one: one for each file or tab."""
    return table.tables if isinstance(table, JoinedTable) else [table]

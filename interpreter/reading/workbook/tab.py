"""One tab of a workbook as a table."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import polars as pl

from dsl.model import parse_keys
from dsl.text import Findings, Place
from interpreter.reading import footnotes, limits
from interpreter.reading.advice import NO_RESULT, RECALCULATE, UNSAVED
from interpreter.reading.columns import compact, odd_of, read_odd_cells
from interpreter.reading.content import Content
from interpreter.reading.frames import place_among
from interpreter.reading.header_line import find_header, is_value
from interpreter.reading.laid_out import LaidOutTable
from interpreter.reading.numbers import SPACES, Convention, half_last_digit
from interpreter.reading.table import LINE, Recogniser, Record, percent_of
from interpreter.reading.workbook.details import Cell, Details, column_letters


class Grid:
    """The cells of a tab from A1, each a float or a text. A percentage is the number that it shows."""

    def __init__(self, tab: str, values: list[list[Any]], details: Details) -> None:
        self.tab, self.details = tab, details
        self.width = max(details.width, *map(len, values[:1]), 0)
        self.rows: list[list[float | str]] = [
            [*map(_simplified, row), *[""] * (self.width - len(row))]
            for row in (*values, *[[]] * (details.height - len(values)))
        ]
        for row, column in details.percent:
            if isinstance(number := self.rows[row][column], float):
                self.rows[row][column] = float(f"{number * 100:.15g}")
        for (row, column), text in (details.errors | dict.fromkeys(details.unsaved, UNSAVED)).items():
            self.rows[row][column] = text

    def text(self, row: int, column: int) -> str:
        value = self.rows[row][column]
        if isinstance(value, str):
            return value
        return repr(value).removesuffix(".0") + "%" * ((row, column) in self.details.percent)

    def records(self, start: int = 0) -> Iterator[Record]:
        for row in range(start, len(self.rows)):
            yield Record(row + 1, row + 1, [self.text(row, column) for column in range(self.width)])


@dataclass
class TabTable(LaidOutTable):
    grid: Grid

    @property
    def has_values(self) -> bool:
        return any(any(map(is_value, record.filled)) for record in self.grid.records(self.header.last_line))

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        limits.enforce_columns(self.grid.width, Place(self.name, self.header_line))
        self._report_around_header(numeric, findings)
        self._report_formulas(numeric, findings)
        rows = range(self.header.last_line, len(self.grid.rows))
        sources = self._merged_cells(numeric, findings)
        columns = [pl.Series(LINE, range(rows.start + 1, rows.stop + 1), pl.UInt32)]
        for column in range(self.grid.width):
            cells = [sources.get((row, column), (row, column)) for row in rows]
            columns += self._series(str(column), cells, column in numeric)
        marks = [series.name for series in columns if series.dtype == pl.Boolean]
        frame = compact(pl.DataFrame(columns).lazy(), self.grid.width, numeric, None, *marks)
        frame = footnotes.without_blanks(frame, self.grid.width)
        frame = self._without_margins(frame, numeric, findings)
        frame, self.convention = read_odd_cells(frame, self.convention, self, findings)
        return frame

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        mark = self.convention.mark or "."

        def printed(row: int) -> str:
            value = self.grid.rows[row][column]
            return value if isinstance(value, str) else f"{value:.15g}".replace(".", mark)

        return half_last_digit(pl.Series([printed(line - 1) for line in lines], dtype=pl.String), mark)

    def place(self, line: int, column: int | None = None) -> Place:
        cells = next(self.grid.records(line - 1)).cells
        address = f"{line}:{line}" if column is None else f"{column_letters(column)}{line}"
        return replace(place_among(cells, self.name, line, column), cell=f"{self.grid.tab}!{address}")

    def _series(self, name: str, cells: list[Cell], is_numeric: bool) -> Iterator[pl.Series]:
        if not is_numeric:
            yield pl.Series(name, [self.grid.text(*cell) for cell in cells], pl.String)
            return
        values = [self.grid.rows[row][column] for row, column in cells]
        yield pl.Series(name, [value if isinstance(value, float) else None for value in values], pl.Float64)
        yield pl.Series(odd_of(name), [v if v and isinstance(v, str) else None for v in values], pl.String)
        percent = self.grid.details.percent
        shown = [cell in percent and isinstance(value, float) for cell, value in zip(cells, values, strict=True)]
        if any(shown):
            yield pl.Series(percent_of(name), shown)

    def _report_formulas(self, numeric: Collection[int], findings: Findings) -> None:
        """Those of numeric columns are reported with the other cells that are not numbers."""
        details = self.grid.details
        for row, column in sorted(details.unsaved | details.errors.keys()):
            if row + 1 >= self.header_line and (column not in numeric or row < self.header.last_line):
                place = self.place(row + 1, column)
                if (row, column) in details.unsaved:
                    findings.error("formula", NO_RESULT, place, RECALCULATE)
                else:
                    message = f"`{details.errors[row, column]}` is a spreadsheet's error, and is read as text"
                    findings.warning("formula", message, place, "mend the formula behind it")

    def _merged_cells(self, numeric: Collection[int], findings: Findings) -> dict[Cell, Cell]:
        """For each cell under a merged label or key, the cell that holds it."""
        sources: dict[Cell, Cell] = {}
        for (top, left), (bottom, right) in self.grid.details.merged:
            rows = range(top, min(bottom + 1, len(self.grid.rows)))
            columns = [at for at in range(left, min(right + 1, self.grid.width)) if at == left or self.headers[at]]
            if top < self.header.last_line or not rows or not columns:
                continue
            text = self.grid.text(top, left)
            amounts = [column for column in columns if column in numeric]
            if amounts and is_value(text) and not parse_keys(text):
                if len(rows) * len(columns) > 1:
                    findings.error(
                        "merged",
                        f"`{text}` is merged over several cells, so it may stand for each or for their sum",
                        self.place(top + 1, left),
                        "unmerge the cells, and write a value in each",
                    )
            elif not amounts or (left in numeric and parse_keys(text)):
                sources |= dict.fromkeys(product(rows, columns), (top, left))
        return sources


def table_in(grid: Grid, source: Content, decimal: str | None, recognises: Recogniser) -> TabTable | None:
    """None if the tab is empty."""
    header = find_header(grid.records(), recognises)
    return TabTable(source, header, Convention.given(decimal), grid) if header else None


def _simplified(value: object) -> float | str:
    if isinstance(value, str):
        return value.strip(SPACES)
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int | float) else str(value)

"""One tab of a workbook as a table."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from itertools import groupby, product
from operator import itemgetter

import polars as pl

from dsl.model import parse_keys
from dsl.text import Diagnostic, Findings, Place, phrase
from interpreter.reading import footnotes, limits
from interpreter.reading.advice import NO_RESULT, RECALCULATE
from interpreter.reading.columns import compact, odd_of, read_odd_cells
from interpreter.reading.content import Content
from interpreter.reading.frames import place_among
from interpreter.reading.header_line import find_header, is_value
from interpreter.reading.laid_out import LaidOutTable
from interpreter.reading.numbers import Convention, half_last_digit
from interpreter.reading.table import LINE, Affix, Recogniser, percent_of
from interpreter.reading.workbook.details import Cell, column_letters
from interpreter.reading.workbook.grid import Grid


@dataclass
class TabTable(LaidOutTable):
    grid: Grid
    doubts: list[Diagnostic] = field(default_factory=list)
    """About the choice of this tab."""

    @property
    def has_values(self) -> bool:
        return any(any(map(is_value, record.filled)) for record in self.grid.records(self.header.last_line))

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        limits.enforce_columns(self.grid.width, Place(self.name, self.header_line))
        self._report_around_header(numeric, findings)
        findings.add(*self.doubts)
        self._report_formulas(numeric, findings)
        sources = self._merged_cells(numeric, findings)
        rows = sorted({row for row in self.grid.in_use if row >= self.header.last_line} | {row for row, _ in sources})
        columns = [pl.Series(LINE, [row + 1 for row in rows], pl.UInt32)]
        for column in range(self.grid.width):
            cells = [sources.get((row, column), (row, column)) for row in rows]
            columns += self._series(str(column), cells, column in numeric)
        marks = [series.name for series in columns if series.dtype == pl.Boolean]
        frame = compact(pl.DataFrame(columns).lazy(), self.grid.width, numeric, None, *marks)
        frame = footnotes.without_blanks(frame, self.grid.width)
        frame = self._without_margins(frame, numeric, findings)
        self._report_fonts(set(frame[LINE]), numeric, findings)
        frame, self.convention = read_odd_cells(frame, self.convention, self, findings)
        return frame

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        mark = self.convention.mark or "."

        def printed(row: int) -> str:
            value = self.grid.rows[row][column]
            return value if isinstance(value, str) else f"{value:.15g}".replace(".", mark)

        return half_last_digit(pl.Series([printed(line - 1) for line in lines], dtype=pl.String), mark)

    def place(self, line: int, column: int | None = None) -> Place:
        cells = self.grid.texts(line - 1)
        address = f"{line}:{line}" if column is None else f"{column_letters(column)}{line}"
        return replace(place_among(cells, self.name, line, column), cell=f"{self.grid.tab}!{address}")

    def affixes(self) -> dict[tuple[int, int], Affix]:
        affixes, rows = self.grid.details.affixes.items(), self.grid.rows
        return {(row + 1, column): affix for (row, column), affix in affixes if isinstance(rows[row][column], float)}

    def indent(self, line: int, column: int) -> float:
        return self.grid.indent(line - 1, column)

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
        """Report faulty formulas in text columns.

        In numeric columns they are reported as cells that are not numbers.
        """
        details = self.grid.details
        for row, column in sorted(details.unsaved | details.errors.keys()):
            if row + 1 >= self.header_line and (column not in numeric or row < self.header.last_line):
                place = self.place(row + 1, column)
                if (row, column) in details.unsaved:
                    findings.error("formula", NO_RESULT, place, RECALCULATE)
                else:
                    message = phrase(
                        "`{errors}` is a spreadsheet's error, and is read as text", errors=details.errors[row, column]
                    )
                    findings.warning("formula", message, place, phrase("mend the formula behind it"))

    def _report_fonts(self, lines: Collection[int], numeric: Collection[int], findings: Findings) -> None:
        """Warn of struck-out and raised text in the header, and in the `lines` of the table that have a value."""
        grid, details = self.grid, self.grid.details

        def counts(row: int) -> bool:
            is_read = self.header_line <= row + 1 <= self.header.last_line or row + 1 in lines
            return is_read and any(grid.text(row, at) for at in numeric)

        struck = [cell for cell in sorted(details.struck) if grid.text(*cell) and counts(cell[0])]
        for row, cells in groupby(struck, key=itemgetter(0)):
            first, *others = (column for _, column in cells)
            what = phrase("cells of this line are") if others else phrase("`{text}` is", text=grid.text(row, first))
            message = phrase("{what} struck out, but read like any other", what=what)
            fix = phrase("delete what must not count, or take the line through it away")
            findings.warning("struck", message, self.place(row + 1, first), fix)
        for (row, column), text in sorted(details.dropped.items()):
            if counts(row):
                message = phrase("`{text}` is struck out in this cell, and only the rest is read", text=text)
                findings.warning("struck", message, self.place(row + 1, column), phrase("delete it from the cell"))
        for row, column in sorted(details.raised):
            if row + 1 in lines and column in numeric and grid.text(row, column):
                message = phrase(
                    "`{text}` is a superscript, like a footnote mark, but is read as a value",
                    text=grid.text(row, column),
                )
                findings.warning(
                    "raised", message, self.place(row + 1, column), phrase("delete it, or format it as the others")
                )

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
                        phrase(
                            "`{text}` is merged over several cells, so it may stand for each or for their sum",
                            text=text,
                        ),
                        self.place(top + 1, left),
                        phrase("unmerge the cells, and write a value in each"),
                    )
            elif not amounts or (left in numeric and parse_keys(text)):
                sources |= dict.fromkeys(product(rows, columns), (top, left))
        return sources


def table_in(grid: Grid, source: Content, decimal: str | None, recognises: Recogniser) -> TabTable | None:
    """The table in a tab, or None if the tab is empty."""
    header = find_header(grid.records(), recognises)
    return TabTable(source, header, Convention.given(decimal), grid) if header else None

"""The lines of a large text file, parsed by Polars straight from where they lie."""

from __future__ import annotations

import math
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property

import polars as pl

from dsl.text import Place
from interpreter.reading import limits
from interpreter.reading.columns import compact, is_empty, unrepeated
from interpreter.reading.content import Content
from interpreter.reading.table import LINE, SURPLUS
from interpreter.reading.text.ragged import CELLS, surplus

_REFUSALS = (pl.exceptions.ComputeError, pl.exceptions.SchemaError)
_QUOTES = pl.col("line").str.count_matches('"', literal=True)
WITHIN_QUOTES = (_QUOTES.cum_sum() - _QUOTES) % 2 == 1
"""Whether one of `Scan.lines` goes on with a cell of the line before."""


@dataclass(frozen=True)
class Scan:
    source: Content
    delimiter: str
    first_line: int
    width: int

    def read(self, numeric: Collection[int], mark: str | None, plain: Collection[int]) -> pl.DataFrame | None:
        """Compact columns, by the quickest way that works; None where there is a stray quote or byte.

        The `plain` columns seem to hold nothing but numbers that Polars can parse.
        """
        if plain:
            with suppress(*_REFUSALS):
                frame = self._compact(self._cells(self.width, plain, mark), numeric, mark)
                # A sum is finite only if all its terms are.
                if all(math.isfinite(frame[str(index)].sum()) for index in plain):
                    return self._laid_out(frame) if self._is_irregular(frame, numeric) else frame
        with suppress(*_REFUSALS):
            frame = self._compact(self._cells(self.width), numeric, mark)
            return self._laid_out(frame) if self._is_irregular(frame, numeric) else frame
        with suppress(*_REFUSALS):
            widest = self._layout.select(pl.col(CELLS).max().fill_null(0)).item()
            limits.enforce_columns(widest, Place(self.source.name))
            if widest > self.width:
                cells = self._cells(widest).with_columns(surplus(self.width, widest))
                return self._laid_out(self._compact(cells, numeric, mark, SURPLUS))
        return None

    def columns(self, *columns: int) -> pl.LazyFrame:
        """Some columns as they are written, and a `LINE` that is true unless a cell holds a line break."""
        return self._cells(self.width, truncate=True).select(LINE, *map(str, columns))

    def texts(self, *columns: int) -> pl.DataFrame:
        """The same, with the true `LINE`."""
        cells = self.columns(*columns).collect(engine="streaming")
        return cells if cells.height == self._line_count else cells.with_columns(self._layout[LINE])

    @property
    def lines(self) -> pl.LazyFrame:
        """`LINE` and its text, as `line`."""
        every = pl.scan_lines(self.source.data, row_index_name=LINE, row_index_offset=1, glob=False)
        return every.slice(self.first_line - 1)

    def _compact(self, cells: pl.LazyFrame, numeric: Collection[int], mark: str | None, *keep: str) -> pl.DataFrame:
        return compact(cells, self.width, numeric, mark, *keep, uncoded=self._unrepeated(numeric))

    def _unrepeated(self, numeric: Collection[int]) -> list[str]:
        # Polars would parse megabytes to give the first lines of the whole.
        start = Content(self.source.name, self.source.start(limits.HEADER_BYTES).rpartition(b"\n")[0])
        with suppress(*_REFUSALS, pl.exceptions.NoDataError):
            return unrepeated(replace(self, source=start)._cells(self.width, truncate=True), self.width, numeric)
        return []

    def _cells(
        self, width: int, floats: Collection[int] = (), mark: str | None = None, truncate: bool = False
    ) -> pl.LazyFrame:
        return pl.scan_csv(
            self.source.data,
            has_header=False,
            separator=self.delimiter,
            skip_lines=self.first_line - 1,
            schema={str(index): pl.Float64 if index in floats else pl.String for index in range(width)},
            decimal_comma=mark == ",",
            missing_columns="insert",
            extra_columns="ignore" if truncate else "raise",
            truncate_ragged_lines=truncate,
            glob=False,
        ).with_row_index(LINE, self.first_line)

    def _is_irregular(self, frame: pl.DataFrame, numeric: Collection[int]) -> bool:
        """Whether a cell holds a line break, or a line may have another number of cells than the header."""
        # Polars overlooks an empty cell too many at the very end.
        if frame.height != self._line_count or self.source.ends_with(self.delimiter.encode()):
            return True
        last = range(max(numeric, default=0), self.width)
        if not numeric or not all(frame[str(index)].has_nulls() for index in last):
            return False
        stops_early = is_empty(frame, last) & ~is_empty(frame, numeric)
        return bool(frame.select(stops_early.any()).item())

    def _laid_out(self, frame: pl.DataFrame) -> pl.DataFrame | None:
        return frame.with_columns(self._layout) if self._layout.height == frame.height else None

    @property
    def _line_count(self) -> int:
        return self.source.line_count - self.first_line + 1

    @cached_property
    def _layout(self) -> pl.DataFrame:
        """The true `LINE` of each row and its number of `CELLS`, which Polars does not tell."""
        text, within, delimiters = pl.col("line"), pl.col("within"), pl.col("delimiters")
        bare = pl.when(within).then('"' + text).otherwise(text).str.replace_all('"[^"]*"?', "")
        lines = (
            self.lines.with_columns(within=WITHIN_QUOTES)
            .select(LINE, within, delimiters=bare.str.count_matches(self.delimiter, literal=True))
            .collect(engine="streaming")
        )
        # A row's delimiters are those from its start to the end of the file, less those of the rows after.
        starts = lines.select(LINE, within, delimiters.cum_sum(reverse=True)).filter(~within)
        return starts.select(LINE, (delimiters - delimiters.shift(-1, fill_value=0) + 1).alias(CELLS))

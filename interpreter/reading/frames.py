"""Data frames and Parquet files, whose columns have names and types already."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Protocol, TypeAlias, TypeVar

import polars as pl

from dsl.text import Findings, Place, phrase
from interpreter.reading import footnotes, limits
from interpreter.reading.columns import compact, odd_of, read_odd_cells, unrepeated
from interpreter.reading.content import Content, refusal
from interpreter.reading.numbers import Convention, half_last_digit
from interpreter.reading.table import LINE, Record

_T = TypeVar("_T")
_NAME = "<data frame>"


class PandasFrame(Protocol):
    """A pandas frame, known by its methods so that pandas is never imported."""

    def items(self) -> Any: ...

    def reset_index(self) -> Any: ...


Frame: TypeAlias = pl.DataFrame | pl.LazyFrame | PandasFrame


@dataclass(frozen=True, eq=False)
class NamedFrame:
    """A data frame with a name, so that messages can tell it from other frames."""

    key: str
    frame: Frame

    def __str__(self) -> str:
        return f"<data frame {self.key}>"


@dataclass
class FrameTable:
    name: str
    headers: tuple[str, ...]
    cells: pl.LazyFrame
    """Columns `str(i)`."""
    convention: Convention
    source: Content | None = None
    header_line: int = 1
    first_data_line: int = 2
    """Lines are counted as in the same table saved as CSV."""
    captions: tuple[Record, ...] = ()

    def __post_init__(self) -> None:
        if not self.headers:
            raise refusal(self.name, phrase("the table is empty"), phrase("give it a column for each input"))
        limits.enforce_columns(len(self.headers), Place(self.name))
        for header, dtype in zip(self.headers, self.cells.collect_schema().dtypes(), strict=True):
            if dtype.is_nested() or dtype in (pl.Object, pl.Binary):
                message = phrase(
                    "column `{header}` holds {dtype}, which is neither text nor numbers", header=header, dtype=dtype
                )
                raise refusal(self.name, message, phrase("drop the column, or cast it"))

    def __getstate__(self) -> dict[str, Any]:
        """Pickle the cells themselves. A query would be pickled as the name of its file."""
        return vars(self) | {"cells": self.collect(self.cells)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, cells=state["cells"].lazy())

    @cached_property
    def about_lines(self) -> int:
        return int(self.collect(self.cells.select(pl.len())).item())

    def collect(self, query: pl.LazyFrame) -> pl.DataFrame:
        return _unless_damaged(self.name, lambda: query.collect(engine="streaming"))

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        width = len(self.headers)
        typed = self.cells.select(part for at in range(width) for part in self._parts(at, at in numeric))
        cells = typed.with_row_index(LINE, self.first_data_line)
        uncoded = _unless_damaged(self.name, lambda: unrepeated(cells, width, numeric))
        frame = _unless_damaged(
            self.name, lambda: compact(cells, width, numeric, self.convention.mark, uncoded=uncoded)
        )
        frame = footnotes.without_blanks(frame, width)
        frame, self.convention = read_odd_cells(frame, self.convention, self, findings)
        return frame

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        printed = self.cells.select(self.text(column).gather(lines - self.first_data_line)).collect().to_series()
        return half_last_digit(printed, "." if self._dtype(column).is_numeric() else self.convention.mark)

    def place(self, line: int, column: int | None = None) -> Place:
        cells = self.headers
        if line >= self.first_data_line:
            texts = (self.text(index).fill_null("") for index in range(len(cells)))
            cells = self.cells.slice(line - self.first_data_line, 1).select(texts).collect().row(0)
        return place_among(cells, self.name, line, column)

    def checksum(self) -> str:
        if self.source:
            return self.source.checksum()
        rows = self.cells.select(map(self.text, range(len(self.headers)))).collect().write_csv()
        return Content(self.name, f"{self.headers}\n{rows}".encode()).checksum()

    def _dtype(self, index: int) -> pl.DataType:
        return self.cells.collect_schema()[str(index)]

    def text(self, index: int) -> pl.Expr:
        column, dtype = pl.col(str(index)), self._dtype(index)
        if dtype == pl.Duration:
            return column.dt.to_string()
        return column.cast(pl.String).str.strip_suffix(".0") if dtype.is_float() else column.cast(pl.String)

    def _parts(self, index: int, is_numeric: bool) -> Iterator[pl.Expr]:
        name, dtype = str(index), self._dtype(index)
        if not (is_numeric and dtype.is_numeric()):
            yield self.text(index)
            return
        # Widening a 32-bit 0.1 would give 0.10000000149.
        exact = dtype == pl.Float64 or dtype.is_integer()
        number = (pl.col(name) if exact else self.text(index)).cast(pl.Float64)
        yield pl.when(number.is_finite()).then(number)
        yield pl.when(~number.is_finite()).then(number).cast(pl.String).alias(odd_of(name))


def place_among(cells: Collection[str], file: str, line: int, column: int | None) -> Place:
    """The place of a cell in a line that has no text of its own, and is shown with commas."""
    texts = [" ".join(text.split()) for text in cells]
    whole = ", ".join(texts)
    if column is None:
        return Place(file, line, 1, len(whole), whole)
    start = sum(len(text) + 2 for text in texts[:column])
    return Place(file, line, start + 1, max(1, len(texts[column])), whole)


def open_frame(data: Frame | NamedFrame, decimal: str | None) -> FrameTable:
    name, frame = (str(data), data.frame) if isinstance(data, NamedFrame) else (_NAME, data)
    if isinstance(frame, pl.LazyFrame):
        # A query may be costly, or give its lines in another order each time.
        frame = _unless_damaged(name, frame.collect)
    if isinstance(frame, pl.DataFrame):
        return _table(name, frame.lazy(), decimal)
    if not hasattr(frame, "reset_index") or not hasattr(frame, "columns"):
        message = phrase("data must be a path, or a Polars or pandas frame, not {name}", name=type(frame).__name__)
        raise refusal(name, message, phrase("wrap it in polars.DataFrame(...)"))
    return _from_pandas(name, frame, decimal)


def open_parquet(source: Content, decimal: str | None) -> FrameTable:
    cells = pl.scan_parquet(source.data, glob=False, hive_partitioning=False)
    return _unless_damaged(source.name, lambda: _table(source.name, cells, decimal, source))


def _table(name: str, cells: pl.LazyFrame, decimal: str | None, source: Content | None = None) -> FrameTable:
    headers = cells.collect_schema().names()
    cells = cells.select(pl.nth(index).alias(str(index)) for index in range(len(headers)))
    return FrameTable(name, tuple(headers), cells, Convention.given(decimal, favours_point=True), source)


def _from_pandas(name: str, frame: Any, decimal: str | None) -> FrameTable:
    """Column by column, since Polars' own conversion needs pyarrow and refuses numbers mixed with keys."""
    index = [level for level in frame.index.names if level is not None and level not in frame.columns]
    columns = [*((level, frame.index.get_level_values(level)) for level in index), *frame.items()]

    def text(value: object) -> str:
        is_float = isinstance(value, float)
        return str(value).removesuffix(".0").replace(".", decimal or ".") if is_float else str(value)

    def series(values: Any) -> pl.Series:
        if values.dtype.kind in "iuf":
            array = values.to_numpy()
            if array.dtype.kind in "iuf":
                return pl.Series(array, nan_to_null=True)
        cells = zip(values.tolist(), values.isna().tolist(), strict=True)
        return pl.Series([None if is_missing else text(value) for value, is_missing in cells], dtype=pl.String)

    cells = pl.LazyFrame({str(at): series(values) for at, (_, values) in enumerate(columns)})
    headers = tuple(text(header) for header, _ in columns)
    return FrameTable(name, headers, cells, Convention.given(decimal, favours_point=True))


def _unless_damaged(name: str, read: Callable[[], _T]) -> _T:
    try:
        return read()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError) as fault:
        cause = str(fault).partition("\n")[0]
        raise refusal(
            name, phrase("the table cannot be read: {cause}", cause=cause), phrase("make or copy it again")
        ) from None

"""Python's work done once for each distinct value, and Polars' for each line."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import polars as pl

from interpreter.series.unplanned import constant, positions_to

T = TypeVar("T", bound=Hashable)
U = TypeVar("U", bound=Hashable)

_START = 10_000
_SHORT = 1_000
"""So many lines Python goes through sooner than Polars plans a query."""
_AS_WRITTEN = pl.QueryOptFlags.none()
_DENSE = 1 << 22
"""Up to this many combinations, an array indexed by combination is cheaper than ranking them."""


@dataclass(frozen=True, eq=False)
class Classes(Generic[T]):
    """A value for each line. Lines are of few kinds, so only `spread` has to go over them all."""

    kinds: pl.Series
    """For each line."""
    positions: Sequence[int]
    """For each kind, the place of its value in `values`."""
    values: Sequence[T]

    def __getitem__(self, line: int) -> T:
        return self.values[self.positions[int(self.kinds[line])]]

    @functools.cached_property
    def index(self) -> pl.Series:
        """For each line, the place of its value in `values`."""
        return Classes(self.kinds, self.positions, range(len(self.values))).spread(int, pl.UInt32)

    def spread(self, of: Callable[[T], Any], dtype: type[pl.DataType]) -> pl.Series:
        results = list(map(of, self.values))
        if results and results.count(results[0]) == len(results):
            return constant(results[0], len(self.kinds), dtype)
        by_kind = [results[position] for position in self.positions]
        if dtype == pl.Boolean and 1 in (by_kind.count(True), by_kind.count(False)):
            lone = by_kind.count(True) == 1
            return self.kinds == by_kind.index(True) if lone else self.kinds != by_kind.index(False)
        if dtype == self.kinds.dtype and by_kind == list(range(len(by_kind))):
            return self.kinds
        return pl.Series(by_kind, dtype=dtype)[self.kinds]

    def where(self, test: Callable[[T], object]) -> pl.Series:
        return self.spread(lambda value: bool(test(value)), pl.Boolean)

    def regroup(self, of: Callable[[T], U]) -> Classes[U]:
        merged = grouped(self.kinds, map(of, self.values))
        if len(merged.values) == len(self.values):
            return Classes(self.kinds, self.positions, merged.values)
        return Classes(self.kinds, [merged.positions[position] for position in self.positions], merged.values)

    def paired(self, other: Classes[U]) -> Classes[tuple[T, U]]:
        if len(other.values) == 1:
            return self.regroup(lambda value: (value, other.values[0]))
        if len(self.values) == 1:
            return other.regroup(lambda value: (self.values[0], value))
        if self.kinds is other.kinds:
            pairs = grouped(self.kinds, zip(self.positions, other.positions, strict=True))
        else:
            pairs = classify([self.index, other.index], len(self.kinds), lambda mine, theirs: (mine, theirs))
        return pairs.regroup(lambda pair: (self.values[pair[0]], other.values[pair[1]]))


def grouped(kinds: pl.Series, values: Iterable[T]) -> Classes[T]:
    """From a value for each kind."""
    distinct: dict[T, int] = {}
    positions = [distinct.setdefault(value, len(distinct)) for value in values]
    return Classes(kinds, positions, list(distinct))


def classify(codes: Sequence[pl.Series], height: int, of: Callable[..., T]) -> Classes[T]:
    """Call `of` with each distinct combination of the whole numbers in `codes`, in the order they appear."""
    if not codes or not height:
        return grouped(constant(0, height, pl.UInt32), [of()] if height else [])
    if height <= _SHORT:
        seen: dict[tuple[int, ...], int] = {}
        by_line = [seen.setdefault(key, len(seen)) for key in zip(*(key.to_list() for key in codes), strict=True)]
        return grouped(pl.Series(by_line, dtype=pl.UInt32), itertools.starmap(of, seen))
    combined, size = combine(codes)
    firsts = combined.arg_unique() if size > 1 else pl.Series([0], dtype=pl.UInt32)
    combinations = zip(*(column[firsts].to_list() for column in codes), strict=True)
    numbers = positions_to(len(firsts))
    kinds = constant(0, size, pl.UInt32).scatter(combined[firsts], numbers)[combined] if size > 1 else combined
    return grouped(kinds, itertools.starmap(of, combinations))


def of_texts(column: pl.Series) -> Classes[str | None]:
    """An Enum column by its distinct values."""
    dtype = column.dtype
    assert isinstance(dtype, pl.Enum)
    values = [*dtype.categories.to_list(), *[None] * column.has_nulls()]
    if len(column) <= _SHORT:
        code_of = {text: code for code, text in enumerate(values)}
        codes = pl.Series([code_of[text] for text in column.to_list()], dtype=pl.UInt32)
    else:
        codes = column.to_physical().cast(pl.UInt32).fill_null(max(len(values) - 1, 0))
    return Classes(codes, range(len(values)), values)


def first_of_each(codes: pl.Series, most: int) -> pl.Series:
    """The distinct codes in the order they appear. Where there are `most` at the start, the rest is not read."""
    found = pl.Series(_distinct(codes.head(_START)), dtype=codes.dtype)
    if len(found) == most or len(codes) <= _START:
        return found
    # Of a run of equal codes, the first will do.
    later = codes[1:].filter(codes[1:].ne_missing(codes[:-1]))
    return pl.concat([found, later]).unique(maintain_order=True).drop_nulls()


def _distinct(codes: pl.Series) -> list[int]:
    return [code for code in dict.fromkeys(codes.to_list()) if code is not None]


def combine(codes: Sequence[pl.Series]) -> tuple[pl.Series, int]:
    """One whole number for each combination, in the same order, and a bound on them."""
    combined, size = codes[0], _bound(codes[0])
    for more in codes[1:]:
        bound = _bound(more)
        if bound == 1:
            continue
        if size == 1:
            combined, size = more, bound
            continue
        size *= bound
        combined = combined.cast(pl.UInt32 if size < 1 << 32 else pl.UInt64) * bound + more
        if size > _DENSE:
            combined = combined.rank("dense") - 1
            size = _bound(combined)
    return combined, size


def _bound(codes: pl.Series) -> int:
    return int(codes.max() or 0) + 1  # type: ignore[arg-type]


def collect(query: pl.LazyFrame, height: int) -> pl.DataFrame:
    """Streaming keeps the steps in between in the processor's cache, and takes longer to start."""
    if height > 200_000:
        return query.collect(engine="streaming")
    return query.collect(engine="in-memory", optimizations=_AS_WRITTEN)

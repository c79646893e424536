"""Everyday steps on columns, for which Polars' own methods would plan a query.

On a short column the plan takes thirty times as long as the step, and an inventory takes thousands of them.
For the same reason `values[positions]` is written for `values.gather(positions)`, and `frame[names]` for `select`.
"""

from __future__ import annotations

import functools
from collections.abc import Sequence
from typing import Any

import polars as pl


def constant(value: Any, height: int, dtype: type[pl.DataType]) -> pl.Series:
    return _single(value, dtype).new_from_index(0, height)


@functools.lru_cache(maxsize=1 << 10, typed=True)
def _single(value: Any, dtype: type[pl.DataType]) -> pl.Series:
    return pl.Series([value], dtype=dtype)


def surely(mask: pl.Series) -> pl.Series:
    """The mask, with false where it is null."""
    return mask.zip_with(mask, _single(False, pl.Boolean)) if mask.has_nulls() else mask


def not_null(numbers: pl.Series) -> pl.Series:
    # In Polars even NaN equals itself.
    return surely(numbers == numbers) if numbers.has_nulls() else constant(True, len(numbers), pl.Boolean)


def or_else(numbers: pl.Series, value: float) -> pl.Series:
    """The numbers, with that value where they are null."""
    return numbers.zip_with(not_null(numbers), _single(value, numbers.dtype)) if numbers.has_nulls() else numbers


def positions_to(height: int) -> pl.Series:
    """0, 1, 2 and so on."""
    return pl.DataFrame(height=height).with_row_index().to_series()


def frame_of(columns: Sequence[pl.Series]) -> pl.DataFrame:
    """As `pl.DataFrame(columns)`, which first works out what kind of data it is given."""
    return columns[0].to_frame().hstack(list(columns[1:]), in_place=True)


def with_series(frame: pl.DataFrame, *columns: pl.Series) -> pl.DataFrame:
    """As `with_columns`."""
    frame, names = frame.clone(), set(frame.columns)
    for column in columns:
        if column.name in names:
            frame.replace_column(frame.get_column_index(column.name), column)
        else:
            frame.hstack([column], in_place=True)
            names.add(column.name)
    return frame


def without_columns(frame: pl.DataFrame, *names: str) -> pl.DataFrame:
    """As `drop`, and a name that the frame lacks is passed over."""
    rest = frame.clone()
    for name in set(frame.columns).intersection(names):
        rest.drop_in_place(name)
    return rest


def filtered(frame: pl.DataFrame, mask: pl.Series) -> pl.DataFrame:
    """As `filter`."""
    return frame if surely(mask).all() else pl.DataFrame([column.filter(mask) for column in frame.get_columns()])

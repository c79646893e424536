"""A column of values: Float64 numbers, and beside them flags where any cell is more than a number."""

from __future__ import annotations

from typing import NamedTuple

import polars as pl

from dsl.model import MISSING
from interpreter.series.unplanned import constant, or_else

FLAGS_TYPE = pl.UInt16


def flags_of(column: str) -> str:
    return f"{column}#flags"


class Cells(NamedTuple):
    """One column's values. The number is null wherever the flags say more than `DEFAULTED_ZERO`."""

    number: pl.Series
    flags: pl.Series | None = None

    @staticmethod
    def missing(height: int) -> Cells:
        number = constant(None, height, pl.Float64)
        return Cells(number, constant(MISSING, height, FLAGS_TYPE))

    @staticmethod
    def of(frame: pl.DataFrame, name: str) -> Cells:
        flags = frame.get_column(flags_of(name), default=None)
        return Cells(frame[name], None if flags is None else or_else(flags, 0))

    def named(self, name: str) -> list[pl.Series]:
        """As columns of a frame."""
        return [self.number.alias(name), *([] if self.flags is None else [self.flags.alias(flags_of(name))])]

    @property
    def all_flags(self) -> pl.Series:
        return constant(0, len(self.number), FLAGS_TYPE) if self.flags is None else self.flags

    def has(self, bits: int) -> pl.Series:
        if self.flags is None:
            return constant(False, len(self.number), pl.Boolean)
        return (self.flags & constant(bits, 1, FLAGS_TYPE)) != constant(0, 1, FLAGS_TYPE)

    def gather(self, lines: pl.Series) -> Cells:
        return Cells(self.number[lines], None if self.flags is None else self.flags[lines])

    def put(self, lines: pl.Series, other: Cells) -> Cells:
        """With `other` at those positions."""
        flagless = self.flags is None and other.flags is None
        flags = None if flagless else self.all_flags.clone().scatter(lines, other.all_flags)
        return Cells(self.number.clone().scatter(lines, other.number), flags)

    def tidy(self) -> Cells:
        return self if self.flags is None or self.flags.max() else Cells(self.number)


def either(mask: pl.Series, these: Cells, others: Cells) -> Cells:
    if mask.all():
        return these
    return Cells(these.number.zip_with(mask, others.number), these.all_flags.zip_with(mask, others.all_flags))

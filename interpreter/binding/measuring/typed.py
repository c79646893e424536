"""The unit that the data gives to each value."""

from __future__ import annotations

from typing import NamedTuple

import polars as pl

from dsl.text import UNIT
from interpreter.binding.lines import IS_TOTAL, Lines, unit_of


class Typed(NamedTuple):
    """One place where the lines may name a unit for an input."""

    column: str
    field: str
    """Where the unit stands: in the input's header, or under `unit`."""
    codes: pl.Series
    """Into `Lines.units`; 0 on a line that gives no unit there, or no number."""


def typed_units(lines: Lines) -> list[Typed]:
    """Nothing at all where the units are bare symbols, as nearly all are."""
    if not any(unit and (unit.substances or unit.basis or unit.doubt) for unit in lines.units):
        return []

    def codes(name: str, where: pl.Expr) -> pl.Series:
        return lines.frame.select(pl.when(where & ~pl.col(IS_TOTAL)).then(name).otherwise(0).fill_null(0)).to_series()

    headed = [name for name in lines.sheet.inputs if unit_of(name) in lines.frame]
    amounts = [name for name in lines.sheet.inputs if lines.sheet.columns[name].measure.per_line]
    return [
        *(Typed(name, name, codes(unit_of(name), pl.col(name).is_not_null())) for name in headed),
        *(Typed(name, UNIT, codes(UNIT, pl.lit(True))) for name in amounts[:1] if UNIT in lines.positions),
    ]

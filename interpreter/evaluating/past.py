"""What a line takes from its earlier years."""

from __future__ import annotations

from typing import NamedTuple

import polars as pl

from dsl.model import (
    DEFAULTED_ZERO,
    FAULTY,
    MISSING,
    Formula,
    Previous,
    Recent,
    Variant,
    walk,
)
from interpreter.binding import Lines, Timeline
from interpreter.evaluating.expressions import TOLERANCE
from interpreter.series import Cells, add_up, or_else, settled, surely, terms


class Lag(NamedTuple):
    """A number of years on each line: a whole number, or else null with the reason in `flags`."""

    years: pl.Series
    flags: pl.Series


def whole_years(cells: Cells, least: int) -> tuple[Lag, pl.Series]:
    """The lag, and the lines on which the number cannot be one."""
    nearest = cells.number.round()
    is_bad = surely(((cells.number - nearest).abs() > TOLERANCE) | (nearest < least))
    years = nearest.clip(upper_bound=1e6).cast(pl.Int64).set(is_bad, None)
    return Lag(years, cells.all_flags.set(years.is_not_null(), 0).set(is_bad, FAULTY)), is_bad


def earlier_values(cells: Cells, sources: pl.Series, lag_flags: pl.Series) -> Cells:
    """The values of those lines. Where there is no such line, the value is missing."""
    flags = or_else(cells.all_flags[sources], MISSING)
    return Cells(cells.number[sources], lag_flags.zip_with(lag_flags > 0, flags) if lag_flags.max() else flags).tidy()


def recent_sum(timeline: Timeline, operand: Cells, lag: Lag) -> tuple[Cells, pl.Series | None]:
    """On each line, the sum over its last years, and the keys NE and C that it leaves out."""
    lengths = lag.years.fill_null(1).clip(upper_bound=timeline.before + 1)
    windows = pl.DataFrame({"end": timeline.positions + 1, "length": lengths}).with_row_index("line")
    pairs = windows.select("line", at=pl.int_ranges(pl.col("end") - pl.col("length"), "end"))
    pairs = pairs.explode("at", empty_as_null=True)
    taken = operand.gather(timeline.in_order.gather(pairs["at"]))
    if pairs["at"].has_nulls():
        # A sum over no years is a zero that nobody typed.
        no_years = pairs["at"].is_null()
        taken = Cells(taken.number.set(no_years, 0.0), taken.all_flags.set(no_years, DEFAULTED_ZERO))
    addends = terms("sum", taken)
    sums, passed_over = settled(add_up(pairs.with_columns(addends), "line", ["sum"]), "sum")
    unknown = lag.flags > 0
    return Cells(sums.number.set(unknown, None), lag.flags.zip_with(unknown, sums.all_flags)).tidy(), passed_over


def year_counts(lines: Lines) -> pl.Series:
    """The number of years for each line. With a reporting period, they are counted up to its first year."""
    frame, year = pl.DataFrame({"place": lines.alike_in(lines.cases), "year": lines.years}), pl.col("year")
    counted = year.filter(year <= lines.options.years[0]) if lines.options.years else year
    return frame.select(counted.n_unique().over("place").cast(pl.Float64)).to_series()


def looking_back(lines: Lines, node: Formula | None = None) -> pl.Series:
    """The lines on which a column has that node, or any that looks at earlier years."""

    def has_it(variant: Variant) -> bool:
        nodes = walk(*(formula for column in lines.sheet.variants[variant].values() for formula in column.formulas))
        return any(found == node if node else isinstance(found, Previous | Recent) for found in nodes)

    return lines.variants.where(has_it)

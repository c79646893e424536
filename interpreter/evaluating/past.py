"""What a line takes from its earlier years, and what is wrong with a series that a stock is carried along."""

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
    Worksheet,
    columns_in,
    earlier_columns_in,
    walk,
)
from dsl.text import UNIT, YEAR, Diagnostic, Findings, error, phrase
from interpreter.binding import Lines, Timeline
from interpreter.evaluating.expressions import TOLERANCE
from interpreter.series import Cells, add_up, or_else, report, settled, surely, terms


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
    taken = operand.gather(timeline.in_order[pairs["at"]])
    if pairs["at"].has_nulls():
        # A sum over no years is a zero that nobody typed.
        no_years = pairs["at"].is_null()
        taken = Cells(taken.number.set(no_years, 0.0), taken.all_flags.set(no_years, DEFAULTED_ZERO))
    addends = terms("sum", taken)
    sums, passed_over = settled(add_up(pairs.with_columns(addends), "line", ["sum"]), "sum")
    unknown = lag.flags > 0
    return Cells(sums.number.set(unknown, None), lag.flags.zip_with(unknown, sums.all_flags)).tidy(), passed_over


def year_counts(lines: Lines) -> pl.Series:
    """With a reporting period, up to its first year: that is the one with the shortest past."""
    frame, year = pl.DataFrame({"place": lines.alike_in(lines.cases), "year": lines.years}), pl.col("year")
    counted = year.filter(year <= lines.options.years[0]) if lines.options.years else year
    return frame.select(counted.n_unique().over("place").cast(pl.Float64)).to_series()


def looking_back(lines: Lines, node: Formula | None = None) -> pl.Series:
    """The lines on which a column has that node, or any that looks at earlier years."""

    def has_it(variant: Variant) -> bool:
        nodes = walk(*(each for column in lines.sheet.variants[variant].values() for each in column.formulas))
        return any(each == node if node else isinstance(each, Previous | Recent) for each in nodes)

    return lines.variants.where(has_it)


def check_series(lines: Lines, findings: Findings) -> None:
    """A stock needs its line in every year, once, and in one unit."""
    carries = looking_back(lines)
    if not carries.any():
        return
    if YEAR not in lines.cases:
        message = phrase(
            "sheet {id} looks at earlier years, and this data has no year, so it has no past", id=lines.sheet.id
        )
        findings.warning("no years", message, lines.place(0), phrase("add a column 'year', and the years before"))
        return
    timeline, before = lines.timeline, lines.timeline.earlier(1)
    steps = timeline.years - timeline.years[before]

    def gap(line: int) -> Diagnostic:
        first, last = timeline.years[line] - steps[line] + 1, timeline.years[line] - 1
        message = phrase(
            "{describe} needs the years before it, and has no line for {period}",
            describe=lines.describe(line),
            period=_period(first, last),
        )
        fix = phrase("add those years, with 0 or NO where nothing was added; or interpolate them with --fill")
        return error("year gap", message, lines.place(line, YEAR), fix)

    message, fix = (
        phrase("this sheet looks at earlier years, so its years must be numbers"),
        phrase("write the year, as in 1990"),
    )
    lines.refuse(carries & timeline.years.is_null(), YEAR, "year", message, fix, findings)
    message = phrase("another line has the same year and rows, so it is not clear which has which past")
    fix = phrase("add them up, or tell them apart in a column named with --by")
    lines.refuse(carries & (steps == 0), YEAR, "duplicate", message, fix, findings)
    report(findings, carries & (steps > 1), gap)
    for name in _carried_columns(lines.sheet):
        units = lines.measures(name)
        if len(units.values) > 1:
            message, fix = (
                phrase("{name} is carried over from the year before, which has another unit", name=name),
                phrase("keep to one unit"),
            )
            lines.refuse(carries & (units.index != units.index[before]), UNIT, "unit", message, fix, findings)


def _carried_columns(sheet: Worksheet) -> list[str]:
    added = (node.operand for node in walk(*sheet.formulas) if isinstance(node, Recent))
    return [*earlier_columns_in(*sheet.formulas), *columns_in(*added)]


def check_endings(lines: Lines, is_left: pl.Series, findings: Findings) -> None:
    """A series may end before the others only when nothing `is_left` for the years after it."""
    frame = pl.DataFrame({"place": lines.alike_in(lines.cases), "year": lines.years})
    last = frame.select(pl.col("year").max().over("place")).to_series()
    if lines.options.years:
        last = last.clip(upper_bound=lines.options.years[1])

    def ends(line: int) -> Diagnostic:
        lacking = _period(lines.years[line] + 1, last[line])
        message = phrase(
            "{describe} leaves something to the years after it, and has no line for {lacking}",
            describe=lines.describe(line),
            lacking=lacking,
        )
        return error(
            "year gap", message, lines.place(line, YEAR), phrase("add those years, with 0 or NO: a stock goes on")
        )

    report(findings, is_left & (lines.timeline.after == 0) & (lines.years < last), ends)


def _period(first: int, last: int) -> str:
    return str(first) if first == last else phrase("{first} to {last}", first=first, last=last)

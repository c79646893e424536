"""Breaks in a time series that every line hides: a year that a country lacks, a blank cell, a slip of the unit."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping

import polars as pl

from dsl.model import earlier_columns_in
from dsl.text import COUNTRY, UNIT, YEAR, Diagnostic, Findings, periods, warning
from interpreter.binding import Lines, Timeline, year_number
from interpreter.evaluating import EvaluatedSheet, Evaluation, Sizes, effects, in_terms_of, report_on, result_of, tried
from interpreter.series import Cells, any_of

_FELT = 0.1
"""A blank amount often means none, so it is questioned only where it moves the line's result by this share."""
_STEADY, _SLIP = 2, 500
"""The ratios within which two years are alike, and beyond which one is likely in the wrong unit."""


def caution_on_absent_years(
    judged: pl.DataFrame, cases: Mapping[str, pl.Series], has_period: bool, findings: Findings
) -> None:
    """A year with no line in any file has no total, and so no gap in one."""
    if YEAR not in cases:
        return
    others = [key for key in cases if key != YEAR]
    series: dict[tuple[str, ...], set[int]] = defaultdict(set)
    for text, *rest in zip(*(cases[key].gather(judged[key]) for key in (YEAR, *others)), strict=True):
        if (year := year_number(text)) is not None:
            series[tuple(rest)].add(year)

    def whatever_country(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(name for key, name in zip(others, names, strict=True) if key != COUNTRY)

    countries = Counter(map(whatever_country, series))
    having = Counter((whatever_country(names), year) for names, years in series.items() for year in years)
    anywhere = {year for _, year in having}
    for names, years in series.items():
        kin = whatever_country(names)
        usual = {year for year in anywhere - years if 2 * having[kin, year] >= countries[kin]}
        # A reporting period has named the years that no case has.
        skipped = {year for year in _skipped(years) if year in anywhere or not has_period}
        if absent := tuple(map(str, sorted(usual | skipped))):
            message = f"no file has anything for {', '.join([*names, periods(absent)])}"
            message += ", though other countries have data" if usual else ", though the years around it have data"
            fix = "add the figures, or accept this in inventory.yaml"
            findings.warning("gap", message, None, fix, years=absent, cause="absent year", subject=", ".join(names))


def _skipped(years: Collection[int]) -> Iterator[int]:
    """Single years out of a yearly run. An inventory of every second or fifth year skips none."""
    for year in years:
        if year + 1 not in years and year + 2 in years and (year - 1 in years or year + 3 in years):
            yield year + 1


def caution_on_breaks(result: EvaluatedSheet) -> None:
    lines, evaluation = result.lines, result.evaluation
    if not lines.table or len(lines.cases.get(YEAR, ())) < 3 or lines.years.has_nulls():
        return
    # On a sheet without rows, nothing says which of a year's lines goes on in the next.
    if not lines.sheet.axes_of("rows") and lines.frame.select(lines.identity).is_duplicated().any():
        return
    for name in (name for name in lines.sheet.inputs if name in lines.fields):
        _caution_on_blanks(evaluation, name)
    if not lines.sheet.looks_back:
        _caution_on_slips(evaluation)


def _caution_on_blanks(evaluation: Evaluation, name: str) -> None:
    """An input that is typed year after year, and then left to its default."""
    lines, cells, typed = evaluation.lines, evaluation.cells[name], evaluation.is_typed(name)
    if typed.all() or not typed.any() or any(earlier_columns_in(*form.defaults) for form in lines.forms(name).values):
        return
    # Lines that a link brought, or that were filled in, have warnings of their own.
    is_filled_in = any_of(map(lines.is_interpolated, lines.options.fill), lines.height)
    witnesses = _last_typed(lines, typed)
    blank = ~typed & lines.file_lines.is_not_null() & ~is_filled_in & lines.is_reported
    blank = (blank & (cells.number.gather(witnesses) != cells.number)).fill_null(False)
    if not blank.any():
        return
    carried = Cells(cells.number.gather(witnesses).zip_with(blank, cells.number), cells.all_flags.set(blank, 0))
    column = result_of(lines.sheet, name)
    now, then = evaluation.cells[column].number, tried(evaluation, name, carried)[column].number
    blank &= now != then
    if name in lines.sheet.totals:
        usual = now.gather(witnesses)
        blank &= ((now - usual).abs() > 2 * (then - usual).abs()) & ((now - then).abs() > _FELT * usual.abs())

    def left_blank(line: int) -> Diagnostic:
        witness = witnesses[line]
        message = f"{lines.sheet.columns[name].title} is empty for {lines.describe(line)}"
        message += f", and is taken as {evaluation.shown(name, line)}"
        message += f", though it is {evaluation.shown(name, witness)} in {lines.years[witness]}"
        fix = "type that year's value, even if it is 0 or the default"
        return warning("unfilled", message, lines.place(line, name), fix, cause=name)

    report_on(
        lines, blank.fill_null(False), left_blank, evaluation.findings, lambda: effects(evaluation, name, carried)
    )


def _last_typed(lines: Lines, typed: pl.Series) -> pl.Series:
    """The latest earlier line that gives the input, if another one does too. Unit and choices must be the same."""
    choices = (axis.id for axis in lines.sheet.axes_of("choice"))
    series = lines.alike_in([*lines.identity, *choices, UNIT])
    frame = pl.DataFrame({"series": series, "year": lines.years, "typed": typed}).with_row_index("line")
    last = pl.when("typed").then("line").forward_fill().over("series", order_by="year")
    return frame.select(pl.when(pl.col("typed").sum().over("series") > 1).then(last)).to_series()


def _caution_on_slips(evaluation: Evaluation) -> None:
    """A year whose emissions are hundreds of times off those of two others next to it, which agree."""
    lines, sheet = evaluation.lines, evaluation.lines.sheet
    if not sheet.reports:
        return
    column = result_of(sheet)
    amounts, timeline = evaluation.cells[column].number, lines.timeline
    first, second = _two_nearest(timeline)
    ratio, steady = amounts / amounts.gather(first), amounts.gather(second) / amounts.gather(first)
    slips = (ratio > 0) & ratio.is_finite() & ~ratio.is_between(1 / _SLIP, _SLIP)
    slips &= steady.is_between(1 / _STEADY, _STEADY) & lines.is_reported & lines.file_lines.is_not_null()

    def slip(line: int) -> Diagnostic:
        message = f"{sheet.columns[column].title} is {evaluation.shown(column, line)} for {lines.describe(line)}"
        message += f", hundreds of times off the {evaluation.shown(column, first[line])} of {lines.years[first[line]]}"
        return warning("far off", message, lines.place(line), "check that year's figures and unit", cause="series")

    def sizes() -> Sizes:
        return in_terms_of(lines, column, amounts - amounts.gather(first))

    report_on(lines, slips.fill_null(False), slip, evaluation.findings, sizes)


def _two_nearest(timeline: Timeline) -> tuple[pl.Series, pl.Series]:
    """The lines of the year before and the year after; for the last year, of the two before."""
    following = timeline.in_order.gather((timeline.positions + 1).set(timeline.after == 0, None))
    return timeline.earlier(1), following.fill_null(timeline.earlier(2))

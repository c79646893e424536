"""Breaks in a time series that every line hides: a year that a country lacks, and a blank cell."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping

import polars as pl

from dsl.model import earlier_columns_in
from dsl.text import COUNTRY, UNIT, YEAR, Diagnostic, Findings, periods, phrase, warning
from interpreter.binding import Lines, year_number
from interpreter.evaluating import Evaluation, effects, report_on, result_of, tried
from interpreter.inventory.slips import FELT, caution_on_slips
from interpreter.series import Cells, any_of, count_distinct, not_null, surely


def caution_on_absent_years(
    judged: pl.DataFrame, cases: Mapping[str, pl.Series], has_period: bool, findings: Findings
) -> None:
    """A year with no line in any file has no total, and so no gap in one."""
    if YEAR not in cases:
        return
    others = [key for key in cases if key != YEAR]
    series: dict[tuple[str, ...], set[int]] = defaultdict(set)
    for text, *rest in zip(*(cases[key][judged[key]] for key in (YEAR, *others)), strict=True):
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
            message = phrase("no file has anything for {text}", text=", ".join([*names, periods(absent)]))
            message += (
                phrase(", though other countries have data")
                if usual
                else phrase(", though the years around it have data")
            )
            fix = phrase("add the figures, or accept this in inventory.yaml")
            findings.warning("gap", message, None, fix, years=absent, cause="absent year", subject=", ".join(names))


def _skipped(years: Collection[int]) -> Iterator[int]:
    """Single years out of a yearly run. An inventory of every second or fifth year skips none."""
    for year in years:
        if year + 1 not in years and year + 2 in years and (year - 1 in years or year + 3 in years):
            yield year + 1


def caution_on_breaks(evaluations: Iterable[Evaluation]) -> None:
    timed = [each for each in evaluations if _has_series(each.lines)]
    for evaluation in timed:
        for name in (name for name in evaluation.lines.sheet.inputs if name in evaluation.lines.fields):
            _caution_on_blanks(evaluation, name)
    caution_on_slips(timed)


def _has_series(lines: Lines) -> bool:
    if not lines.table or len(lines.cases.get(YEAR, ())) < 3 or lines.years.has_nulls():
        return False
    # On a sheet without rows, nothing says which of a year's lines goes on in the next.
    return (
        bool(lines.sheet.axes_of("rows")) or count_distinct(lines.frame[lines.identity].get_columns()) == lines.height
    )


def _caution_on_blanks(evaluation: Evaluation, name: str) -> None:
    """An input that is typed year after year, and then left to its default, with the same unit and choices."""
    lines, cells, typed = evaluation.lines, evaluation.cells[name], evaluation.is_typed(name)
    if typed.all() or not typed.any() or any(earlier_columns_in(*form.defaults) for form in lines.forms(name).values):
        return
    # Lines that a link brought, or that were filled in, have warnings of their own.
    is_filled_in = any_of(map(lines.is_interpolated, lines.options.fill), lines.height)
    blank = ~typed & not_null(lines.file_lines) & ~is_filled_in & lines.is_reported
    series = lines.alike_in([*lines.identity, *(axis.id for axis in lines.sheet.axes_of("choice")), UNIT])
    if not blank.any() or count_distinct([series, typed.cast(pl.UInt8)]) == count_distinct([series]):
        return
    witnesses = _witnesses(series, lines.years, typed)
    blank = surely(blank & (cells.number[witnesses] != cells.number))
    if not blank.any():
        return
    carried = Cells(cells.number[witnesses].zip_with(blank, cells.number), cells.all_flags.set(blank, 0))
    column = result_of(lines.sheet, name)
    now, then = evaluation.cells[column].number, tried(evaluation, name, carried)[column].number
    blank &= now != then
    if name in lines.sheet.totals:
        usual = now[witnesses]
        blank &= ((now - usual).abs() > 2 * (then - usual).abs()) & ((now - then).abs() > FELT * usual.abs())

    def left_blank(line: int) -> Diagnostic:
        witness = witnesses[line]
        message = phrase(
            "{title} is empty for {describe}", title=lines.sheet.columns[name].title, describe=lines.describe(line)
        )
        message += phrase(", and is taken as {shown}", shown=evaluation.shown(name, line))
        message += phrase(
            ", though it is {shown} in {years}", shown=evaluation.shown(name, witness), years=lines.years[witness]
        )
        fix = phrase("type that year's value, even if it is 0 or the default")
        return warning("unfilled", message, lines.place(line, name), fix, cause=name)

    report_on(lines, surely(blank), left_blank, evaluation.findings, lambda: effects(evaluation, name, carried))


def _witnesses(series: pl.Series, years: pl.Series, typed: pl.Series) -> pl.Series:
    """The latest earlier line of its series that gives the input, if another one does too.

    For the first line of a longer series it is the second: a source may begin later, but seldom just then.
    """
    frame = pl.DataFrame({"series": series, "year": years, "typed": typed}).with_row_index("line")
    given = pl.when("typed").then("line")
    second = pl.when(pl.int_range(pl.len()) == 0, pl.col("typed").sum() > 2).then(given.shift(-1))
    nearest = pl.coalesce(given.forward_fill(), second).over("series", order_by="year")
    return frame.select(pl.when(pl.col("typed").sum().over("series") > 1).then(nearest)).to_series()

"""Years whose figures are so far off those next to them that a unit or a decimal mark has likely slipped."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import polars as pl

from dsl.model import FAR_OFF
from dsl.text import UNIT, Diagnostic, phrase, warning
from interpreter.binding import Timeline
from interpreter.evaluating import Evaluation, Sizes, effects, in_terms_of, report_on, result_of, tried
from interpreter.series import Cells, combine, constant, not_null, surely

FELT = 0.1
"""An input may well be nearly nothing, so it is questioned only where it moves the line's result by this share."""
_STEADY = 2
"""The ratio within which two years are alike."""
_SPIKE = 50
"""A lost decimal mark gives about twice this. A year as far below the others is more often true, and matters less."""


class _Watched(NamedTuple):
    evaluation: Evaluation
    column: str
    series: pl.Series
    """A number that lines share if they differ in nothing but their year."""


def caution_on_slips(evaluations: Sequence[Evaluation]) -> None:
    """In the results, and in the typed inputs, whose slips a net result or a stock would hide.

    The columns are laid end to end, so that all take the queries of one.
    """
    if not (watched := [each for evaluation in evaluations for each in _watched_in(evaluation)]):
        return
    numbers = pl.concat(each.evaluation.cells[each.column].number for each in watched)
    columns = pl.concat(constant(at, len(each.series), pl.UInt32) for at, each in enumerate(watched))
    series = combine([columns, pl.concat(each.series for each in watched)])[0]
    years = pl.concat(each.evaluation.lines.years for each in watched)
    witnesses = _witnesses(numbers, Timeline.of(series, years))
    told: dict[Evaluation, pl.Series] = {}
    start = 0
    for evaluation, column, _ in watched:
        height = evaluation.lines.height
        if (own := witnesses.slice(start, height)).count():
            before = told.get(evaluation, constant(False, height, pl.Boolean))
            told[evaluation] = before | _report(evaluation, column, (own - start).set(before, None))
        start += height


def _watched_in(evaluation: Evaluation) -> Iterator[_Watched]:
    lines, sheet = evaluation.lines, evaluation.lines.sheet
    if sheet.reports and not sheet.looks_back:
        yield _Watched(evaluation, result_of(sheet), lines.alike_in(lines.identity).cast(pl.UInt32))
    in_one_unit = lines.alike_in([*lines.identity, UNIT]).cast(pl.UInt32)
    yield from (_Watched(evaluation, name, in_one_unit) for name in sheet.inputs if name in lines.fields)


def _witnesses(numbers: pl.Series, timeline: Timeline) -> pl.Series:
    """For each line that has slipped, the one that shows it."""
    lines = pl.DataFrame({"line": timeline.in_order})
    lines = lines.hstack(
        [each[timeline.in_order] for each in (timeline.before, timeline.after, numbers.alias("number"))]
    )
    before, after = pl.col("before"), pl.col("after")

    def ratio(one: int, other: int) -> pl.Expr:
        """Of the figures so many years on, where the series has them and they have one sign."""
        quotient = pl.col("number").shift(-one) / pl.col("number").shift(-other)
        is_there = (before >= -min(one, other)) & (after >= max(one, other))
        return pl.when(is_there, quotient > 0, quotient.is_finite()).then(quotient)

    def is_steady(one: int, other: int) -> pl.Expr:
        return ratio(one, other).is_between(1 / _STEADY, _STEADY)

    def is_off(other: int, most: float = FAR_OFF) -> pl.Expr:
        return ~ratio(0, other).is_between(1 / FAR_OFF, most)

    alone = is_off(-1, _SPIKE) & is_steady(-1, 1)
    last = is_off(-1, _SPIKE) & (after == 0) & is_steady(-2, -1)
    lasting = is_off(-1) & is_steady(-2, -1) & is_steady(0, 1)
    first = is_off(1, _SPIKE) & (before == 0) & is_steady(1, 2)
    line = pl.col("line")
    found = lines.select(pl.when(alone | last | lasting).then(line.shift(1)).when(first).then(line.shift(-1)))
    return found.to_series()[timeline.positions]


def _report(evaluation: Evaluation, column: str, witnesses: pl.Series) -> pl.Series:
    """Warn of the slips that matter, and give their lines."""
    lines, cells, result = evaluation.lines, evaluation.cells[column], result_of(evaluation.lines.sheet, column)
    slips = not_null(witnesses) & lines.is_reported & not_null(lines.file_lines)
    # A source that begins after the others may begin with next to nothing.
    slips &= ~surely((lines.years < lines.years[witnesses]) & (lines.years > lines.years.min()))
    usual = Cells(cells.number[witnesses].zip_with(slips, cells.number), cells.flags)
    is_input = column in lines.sheet.inputs
    if is_input:
        now, then = evaluation.cells[result].number, tried(evaluation, column, usual)[result].number
        # What goes into a stock shows only in later years.
        is_felt = surely((now - then).abs() > FELT * then.abs()) | lines.sheet.looks_back
        slips &= is_felt & evaluation.is_typed(column)

    def slip(line: int) -> Diagnostic:
        witness = witnesses[line]
        many = "dozens" if 1 < cells.number[line] / cells.number[witness] <= FAR_OFF else "hundreds"
        message = phrase(
            "{title} is {shown} for {describe}",
            title=lines.sheet.columns[column].title,
            shown=evaluation.shown(column, line),
            describe=lines.describe(line),
        )
        message += phrase(
            ", {many} of times off the {shown} of {years}",
            many=many,
            shown=evaluation.shown(column, witness),
            years=lines.years[witness],
        )
        place = lines.place(line, column if is_input else None)
        return warning("far off", message, place, phrase("check the figures and units of both years"), cause="series")

    def sizes() -> Sizes:
        if is_input:
            return effects(evaluation, column, usual)
        return in_terms_of(lines, column, cells.number - usual.number)

    report_on(lines, slips, slip, evaluation.findings, sizes)
    return slips

"""Years whose figures are so far from the other years that a unit or a decimal mark is likely wrong.

Each such line has a reference line: the year of the same series that it is compared with.
"""

from __future__ import annotations

import functools
import operator
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import polars as pl

from dsl.text import UNIT, Diagnostic, Place, phrase, warning
from interpreter.binding import Sizes, Timeline
from interpreter.checks.series.causes import SeriesCause, Trail, deviations, inputs_of
from interpreter.checks.sizing import in_terms_of, lasting_effects, recompute_with, result_of
from interpreter.checks.wording import times
from interpreter.evaluating import Evaluation
from interpreter.options import Options
from interpreter.series import Cells, combine, constant, marked, not_null, surely

_MOST_TRACED = 200
"""So many lines of a column are followed to their typed cell at once, to tell each cell only once."""
_RELEASED_HUNDREDS = 500
"""Released messages said `dozens of times` up to this ratio, and `containing:` may quote them."""


class _Column(NamedTuple):
    evaluation: Evaluation
    name: str
    series: pl.Series
    """A number that lines share if they differ in nothing but their year."""

    @property
    def is_input(self) -> bool:
        return self.name in self.evaluation.lines.sheet.inputs


def check_far_off_years(counted: Mapping[Evaluation, pl.Series], trail: Trail) -> None:
    """`counted` has the lines to look at on each sheet.

    Results come first, since they have the size in emissions. The typed inputs follow, since a net result or a stock
    can hide them.
    """
    columns = [column for evaluation in counted for column in _columns_to_watch(evaluation)]
    columns.sort(key=lambda column: column.is_input)
    told_lines = {evaluation: constant(False, evaluation.lines.height, pl.Boolean) for evaluation in counted}
    told_cells: dict[Place, str] = {}
    for column, references in _with_references(columns):
        evaluation = column.evaluation
        candidates = not_null(references) & counted[evaluation] & ~told_lines[evaluation]
        far_off = _FarOff(column, references, trail)
        where = far_off.select(candidates)
        told_lines[evaluation] |= where
        far_off.warn(far_off.without_told(where, told_cells))


def _columns_to_watch(evaluation: Evaluation) -> Iterator[_Column]:
    lines, sheet = evaluation.lines, evaluation.lines.sheet
    if sheet.reports and not sheet.looks_back and result_of(sheet) not in sheet.inputs:
        yield _Column(evaluation, result_of(sheet), lines.alike_in(lines.identity).cast(pl.UInt32))
    in_one_unit = lines.alike_in([*lines.identity, UNIT]).cast(pl.UInt32)
    for name in sheet.inputs:
        if name in lines.fields:
            yield _Column(evaluation, name, in_one_unit)


def _with_references(columns: list[_Column]) -> Iterator[tuple[_Column, pl.Series]]:
    """The columns that have a far-off line. They are laid end to end, so that all take the queries of one."""
    if not columns:
        return
    numbers = pl.concat(column.evaluation.cells[column.name].number for column in columns)
    positions = pl.concat(constant(at, len(column.series), pl.UInt32) for at, column in enumerate(columns))
    series, _ = combine([positions, pl.concat(column.series for column in columns)])
    years = pl.concat(column.evaluation.lines.years for column in columns)
    references = _reference_lines(numbers, Timeline.of(series, years), columns[0].evaluation.lines.options)
    start = 0
    for column in columns:
        own = references.slice(start, len(column.series))
        if own.count():
            yield column, own - start
        start += len(column.series)


def _reference_lines(numbers: pl.Series, timeline: Timeline, options: Options) -> pl.Series:
    """For each line that is far off, the line that shows it. Null for the others."""
    limit = functools.partial(options.limit, "far-off")
    frame = pl.DataFrame({"before": timeline.before, "after": timeline.after, "number": numbers})
    frame = frame.with_row_index("line")[timeline.in_order]
    line, number, before, after = map(pl.col, ("line", "number", "before", "after"))

    def ratio(one: int, other: int) -> pl.Expr:
        """Of the figures so many years on, where the series has them and they have one sign."""
        quotient = number.shift(-one) / number.shift(-other)
        is_there = (before >= -min(one, other)) & (after >= max(one, other))
        return pl.when(is_there, quotient > 0, quotient.is_finite()).then(quotient)

    def is_steady(one: int, other: int) -> pl.Expr:
        return ratio(one, other).is_between(1 / limit("steady"), limit("steady"))

    def is_off(other: int) -> pl.Expr:
        return ~ratio(0, other).is_between(1 / limit("fall"), limit("rise"))

    is_alone = is_off(-1) & is_steady(-1, 1)
    is_last = is_off(-1) & (after == 0) & is_steady(-2, -1)
    is_first = is_off(1) & (before == 0) & is_steady(1, 2)
    is_step = ~ratio(0, -1).is_between(1 / limit("step"), limit("step")) & is_steady(-2, -1) & is_steady(0, 1)
    by_neighbour = pl.when(is_alone | is_last | is_step).then(line.shift(1)).when(is_first).then(line.shift(-1))
    references = frame.select(by_neighbour).to_series()[timeline.positions]
    for peak, second in _peaks(frame, limit("peak")):
        if references[peak] is None:
            references[peak] = second
    return references


def _peaks(in_order: pl.DataFrame, limit: float) -> Iterator[tuple[int, int]]:
    """Each line that is far above all the other years of its series, with the line of the second largest.

    This finds what the years next to it cannot show, because they vary or have no number.
    """
    size = pl.col("number").abs()
    figures = in_order.lazy().with_columns(series=(pl.col("before") == 0).cum_sum()).filter(size > 0)
    largest = figures.group_by("series").agg(
        pl.len(), size.top_k(2).alias("sizes"), pl.col("line").top_k_by(size, 2).alias("lines")
    )
    sizes = pl.col("sizes").list
    peaks = largest.filter(pl.col("len") > 2, sizes.max() > limit * sizes.min()).collect()
    numbers = in_order.filter(pl.col("line").is_in(peaks["lines"].explode(empty_as_null=True).implode()))
    sizes_by_line = dict(zip(numbers["line"], numbers["number"].abs(), strict=True))
    for pair in peaks["lines"]:
        second, peak = sorted(pair, key=sizes_by_line.__getitem__)
        yield peak, second


class _FarOff:
    """The far-off lines of one column."""

    def __init__(self, column: _Column, references: pl.Series, trail: Trail) -> None:
        self._column = column
        self._evaluation = column.evaluation
        self._lines = column.evaluation.lines
        self._cells = column.evaluation.cells[column.name]
        self._references = references
        self._limit = functools.partial(self._lines.options.limit, "far-off")
        self._find_cause = functools.cache(
            lambda line: trail.find_cause(self._evaluation, column.name, line, references[line])
        )

    def select(self, candidates: pl.Series) -> pl.Series:
        """The lines that are worth a warning."""
        lines = self._lines
        where = candidates & not_null(lines.file_lines)
        # A source that begins after the others may begin with next to nothing.
        begins_late = (lines.years < lines.years[self._references]) & (lines.years > lines.years.min())
        where &= ~surely(begins_late & self._is_below)
        if not where.any():
            return where
        if not self._column.is_input:
            return where & self._follows_from_inputs()
        where &= self._evaluation.is_typed(self._column.name) & ~(self._is_below & self._has_both_signs())
        return where & self._changes_result(where)

    @functools.cached_property
    def _is_below(self) -> pl.Series:
        return surely(self._cells.number.abs() < self._cells.number[self._references].abs())

    def _has_both_signs(self) -> pl.Series:
        """A net figure, such as a stock change, may come as close to zero as it likes."""
        frame = pl.DataFrame({"series": self._column.series, "number": self._cells.number})
        number = pl.col("number")
        return surely(frame.select(((number.min() < 0) & (number.max() > 0)).over("series")).to_series())

    def _follows_from_inputs(self) -> pl.Series:
        """Whether the inputs differ as much as the result does. If not, gains and losses have nearly cancelled."""
        names = inputs_of(self._evaluation, self._column.name)
        numbers = [self._evaluation.cells[name].number for name in names]
        of_inputs = (deviations(number, number[self._references]) for number in numbers)
        together = functools.reduce(operator.mul, of_inputs, constant(1.0, self._lines.height, pl.Float64))
        of_result = deviations(self._cells.number, self._cells.number[self._references])
        units = self._lines.frame[UNIT]
        return surely(together * self._limit("steady") >= of_result) | surely(units != units[self._references])

    def _as_usual(self, where: pl.Series) -> Cells:
        """The column, with the value of the reference line on those lines."""
        number = self._cells.number
        return Cells(number[self._references].zip_with(where, number), self._cells.flags)

    def _changes_result(self, where: pl.Series) -> pl.Series:
        sheet = self._lines.sheet
        # What goes into a stock shows only in later years.
        if sheet.looks_back:
            return where
        result = result_of(sheet, self._column.name)
        now = self._evaluation.cells[result].number
        then = recompute_with(self._evaluation, self._column.name, self._as_usual(where))[result].number
        return surely((now - then).abs() > self._limit("effect") * then.abs())

    def without_told(self, where: pl.Series, told_cells: dict[Place, str]) -> pl.Series:
        """Without the lines whose cause another sheet has pointed to. `told_cells` gains the other cells."""
        sheet = self._lines.sheet.id
        lines = where.arg_true().head(_MOST_TRACED)
        told = [line for line in lines if told_cells.setdefault(self._find_cause(line).place, sheet) != sheet]
        return where & ~marked(pl.Series(told, dtype=pl.UInt32), self._lines.height)

    def warn(self, where: pl.Series) -> None:
        def measure() -> Sizes:
            usual = self._as_usual(where)
            if self._column.is_input:
                return lasting_effects(self._evaluation, self._column.name, usual)
            return in_terms_of(self._lines, self._column.name, self._cells.number - usual.number)

        self._lines.warn(where, self._describe, self._evaluation.findings, measure)

    def _describe(self, line: int) -> Diagnostic:
        name, reference = self._column.name, self._references[line]
        ratio = abs(self._cells.number[line] / self._cells.number[reference])
        words = {
            "title": self._lines.sheet.columns[name].title,
            "value": self._evaluation.shown(name, line),
            "line": self._lines.describe(line),
            "times": times(max(ratio, 1 / ratio)),
            "year": self._lines.years[reference],
            "usual": self._evaluation.shown(name, reference),
            "order": "dozens" if 1 < ratio <= _RELEASED_HUNDREDS else "hundreds",
        }
        if ratio > 1:
            message = phrase("{title} is {value} for {line}: {times} times the value for {year} ({usual})", **words)
        else:
            message = phrase(
                "{title} is {value} for {line}: the value for {year} ({usual}) is {times} times as much", **words
            )
        cause = self._find_cause(line)
        return warning("far off", message, cause.place, self._advice(cause), cause="series")

    def _advice(self, cause: SeriesCause) -> str:
        if cause.sheet != self._lines.sheet.id:
            return phrase("check {name} on sheet {sheet}, in both years", name=cause.column, sheet=cause.sheet)
        if cause.column != self._column.name:
            return phrase("check {name} in both years", name=cause.column)
        return phrase("check the figures and units of both years")

"""One sheet's columns, computed one at a time so that linked sheets can take turns."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

import polars as pl

from dsl.checking import cofactors
from dsl.model import (
    ANY_KEY,
    DEFAULTED_ZERO,
    FAULTY,
    FUNCTIONS,
    KEYS,
    MISSING,
    Call,
    Column,
    FirstYear,
    Formula,
    Given,
    Keys,
    Link,
    Lookup,
    Name,
    Nearest,
    Next,
    Previous,
    Recent,
    Spliced,
    Sum,
    SummaryTotal,
    Typed,
    Year,
    YearCount,
    columns_in,
    figure,
    numeric_value,
    walk,
)
from dsl.text import YEAR, Diagnostic, Findings, error, listed, phrase
from interpreter.binding import Lines
from interpreter.evaluating.adding import window
from interpreter.evaluating.expressions import Outcome, evaluate
from interpreter.evaluating.lookups import Found, factor_cells, look_up
from interpreter.evaluating.past import Lag, earlier_values, looking_back, recent_sum, whole_years, year_counts
from interpreter.series import (
    FLAGS_TYPE,
    Cells,
    Classes,
    any_of,
    constant,
    either,
    group_sums,
    marked,
    not_null,
    report,
    surely,
)


@dataclass(eq=False)
class Evaluation:
    lines: Lines
    findings: Findings
    follow: Callable[[Evaluation, str, Link | SummaryTotal], Cells] | None = None
    """Gives a linked column its values. A sheet that runs alone has none."""
    cells: dict[str, Cells] = field(default_factory=dict)
    defaults: dict[str, Cells] = field(default_factory=dict)
    """What each input's defaults give, whether or not the data overrides them. Kept until the warnings are made."""
    chosen: dict[str, pl.Series] = field(default_factory=dict)
    """For each input, the position of the default that has a value; null where none has."""
    left_out: list[tuple[str, pl.Series]] = field(default_factory=list)
    """Each sum that has passed over notation keys such as NE, with those keys on each line."""
    handed_on: set[str] = field(default_factory=set)
    """The columns that a link has brought to a line which has no typed value in their place."""
    _factors: dict[tuple[str, Lookup], Classes[Found]] = field(default_factory=dict)
    _sums: dict[Sum | Recent, Cells] = field(default_factory=dict)
    _lags: dict[Previous | Recent, Lag] = field(default_factory=dict)
    _sources: dict[Previous | Recent, pl.Series] = field(default_factory=dict)

    def compute(self, name: str) -> None:
        lines, is_typed = self.lines, self.is_typed(name)
        if name in lines.fields and is_typed.all() and not self._worth_comparing(name):
            self.cells[name] = self.typed(name)
            return
        rules = lines.forms(name).regroup(lambda form: (form.formula, form.defaults))
        cells, chosen = Cells.missing(0), constant(None, 0, pl.UInt8)
        for position, rule in enumerate(rules.values):
            # The first rule is applied to every line and then overwritten, which saves picking its lines out.
            mine = rules.where(rule.__eq__)
            at = mine.arg_true() if position else None
            part, picked = (
                self._formula(rule[0], name, mine, at)
                if rule[0]
                else self._default(rule[1], name, mine & ~is_typed, at)
            )
            cells, chosen = (part, picked) if at is None else (cells.put(at, part), chosen.scatter(at, picked))
        if name in lines.sheet.inputs:
            self.defaults[name], self.chosen[name] = cells, chosen
            cells = either(is_typed, self.typed(name), cells) if is_typed.any() else cells
        self.cells[name] = cells.tidy()

    def trial(self, lines: Lines | None = None) -> Evaluation:
        """A copy on which to try other values, or the same lines with other choices. Its findings are dropped."""
        return Evaluation(lines or self.lines, Findings(most=1), self.follow, dict(self.cells), {}, dict(self.chosen))

    def lacks_default(self) -> pl.Series:
        """Whether an input falls back on NE. That has a warning, and what follows from it needs none."""
        sheet, fallback = self.lines.sheet, Keys(KEYS["NE"])
        names = (name for name in self.chosen if any(fallback in form.defaults for form in sheet.forms(name)))

        def falls_back(name: str) -> pl.Series:
            forms = self.lines.forms(name)
            at = forms.spread(
                lambda form: form.defaults.index(fallback) if fallback in form.defaults else None, pl.UInt8
            )
            return surely(self.chosen[name] == at) & ~self.is_typed(name)

        return any_of(map(falls_back, names), self.lines.height)

    def typed(self, name: str) -> Cells:
        return self.lines.typed(name).tidy()

    def is_typed(self, name: str) -> pl.Series:
        """Whether the line takes this column from the data. A typed value of a computed one is only audited."""
        forms = self.lines.forms(name)
        filled = self.lines.filled(name)
        return (
            filled if all(form.is_input for form in forms.values) else filled & forms.where(lambda form: form.is_input)
        )

    def _worth_comparing(self, name: str) -> bool:
        """Whether a value in the data may deserve a warning for not being its default."""
        defaults = {form.defaults for form in self.lines.forms(name).values}
        differ_by_copy = len(defaults) > 1 and bool(self.lines.sheet.axes_of("each"))
        return differ_by_copy or any(
            isinstance(node, Lookup | Link | Previous) for formulas in defaults for node in walk(*formulas)
        )

    def condition(self, formula: Formula) -> pl.Series:
        """Where a check's condition holds. The rest of an `and` is not computed once nothing is left."""
        height = self.lines.height
        holds = constant(True, height, pl.Boolean)
        for part in formula.operands if isinstance(formula, Call) and formula.function == "and" else [formula]:
            if not self.follow and _compares_link(part):
                return constant(False, height, pl.Boolean)
            if holds.any():
                holds &= surely(evaluate(part, self._leaf("", None), height, tolerant=True).cells.number)
        return holds

    def values_of(self, node: Formula) -> Cells:
        """Those of one term of a check."""
        return self._everywhere(node, "")

    def _formula(
        self, formula: Formula, name: str, used: pl.Series | None, at: pl.Series | None
    ) -> tuple[Cells, pl.Series]:
        height = self.lines.height if at is None else len(at)
        outcome = evaluate(formula, self._leaf(name, at), height)
        if used is not None:
            self._report(outcome, name, used, at)
        return outcome.cells, constant(None, height, pl.UInt8)

    def _default(
        self, defaults: tuple[Formula, ...], name: str, used: pl.Series | None, at: pl.Series | None
    ) -> tuple[Cells, pl.Series]:
        """The first default that has a value on each line, and which one that is. Faults are told where `used`."""
        height = self.lines.height if at is None else len(at)
        cells, chosen = None, constant(None, height, pl.UInt8)
        for position, formula in enumerate(defaults):
            if not chosen.has_nulls():
                break
            number = numeric_value(formula)
            if number is not None:
                flags = None if number else constant(DEFAULTED_ZERO, height, FLAGS_TYPE)
                values = Cells(constant(number, height, pl.Float64), flags)
            elif isinstance(formula, Keys):
                values = self._fallback(formula, name, at)
            elif isinstance(formula, Name | Lookup | Link | Previous):
                values = self._leaf(name, at)(formula)
            else:
                still_used = None if used is None else used & _scatter_to_all(chosen.is_null(), at, len(used))
                values, _ = self._formula(formula, name, still_used, at)
            lacks = values.has(MISSING)
            if self.lines.sheet.looks_back and lacks.any():
                # A past that is there but not known must not give way to the default that starts a stock.
                lacks &= ~self.has_unknown_past(formula, at)
            takes = ~not_null(chosen) & ~lacks
            cells, chosen = either(takes, values, cells) if cells else values, chosen.set(takes, position)
        return cells or Cells.missing(height), chosen

    def _fallback(self, keys: Keys, name: str, at: pl.Series | None) -> Cells:
        """What does not occur is not "not estimated": beside other keys the input stays empty."""
        height = self.lines.height
        idle = any_of((self.cells[other].has(ANY_KEY) for other in cofactors(self.lines.sheet).get(name, ())), height)
        cells = Cells(constant(None, height, pl.Float64), constant(keys.flags, height, FLAGS_TYPE).set(idle, MISSING))
        return cells if at is None else cells.gather(at)

    def _leaf(self, name: str, at: pl.Series | None) -> Callable[[Formula], Cells]:
        def values(node: Formula) -> Cells:
            if isinstance(node, Previous):
                return self._previous(node, at)
            cells = self._everywhere(node, name)
            return cells if at is None else cells.gather(at).tidy()

        return values

    def _everywhere(self, node: Formula, name: str) -> Cells:
        match node:
            case Spliced(column):
                number = self.cells[column].number
                return Cells(number, number.is_null().cast(FLAGS_TYPE) * MISSING).tidy()
            case Typed(column):
                return self._only_typed(column)
            case Name(column):
                return self.cells[column]
            case Given(column):
                return Cells(self.lines.filled(column))
            case Sum():
                return self._sum(node, name)
            case Recent():
                return self._recent(node, name)
            case Nearest():
                return self._nearest(node, name)
            case FirstYear():
                return Cells(self.lines.timeline.before == 0)
            case Year():
                return self._year(is_needed=bool(name))
            case YearCount():
                return Cells(year_counts(self.lines))
            case Lookup():
                return factor_cells(self.factors(name, node), self.lines.options.estimate)
            case Link(is_given=True) if self.follow:
                return Cells(self.follow(self, name, node).number.is_not_null())
            case Link() | SummaryTotal() if self.follow:
                return self.follow(self, name, node)
        return Cells.missing(self.lines.height)

    def _only_typed(self, name: str) -> Cells:
        lines = self.lines
        not_given = Cells(constant(None, lines.height, pl.Float64), constant(KEYS["NA"], lines.height, FLAGS_TYPE))
        return either(self.is_measured(name), self.typed(name), not_given) if name in lines.fields else not_given

    def is_measured(self, name: str) -> pl.Series:
        """Whether the data itself gives the input, and not a straight line between two of its years."""
        return self.is_typed(name) & ~self.lines.is_interpolated(name)

    def is_spliced(self, name: str) -> pl.Series:
        """Whether that input, which is one of the sheet's `spliced_inputs`, takes its estimate."""
        estimates = self.cells[self.lines.sheet.spliced_inputs[name].id].number
        is_input = self.lines.forms(name).where(lambda form: form.is_input)
        return estimates.is_not_null() & is_input & ~self.is_typed(name)

    def _year(self, is_needed: bool) -> Cells:
        """A check on the year simply does not hold where there is none."""
        lines, unknown = self.lines, self.lines.years.is_null()
        message, fix = (
            phrase("a formula of this sheet uses the year, and this line has none"),
            phrase("give it in a column 'year'"),
        )
        lines.refuse(unknown & is_needed, "year", "year", message, fix, self.findings)
        return Cells(lines.years.cast(pl.Float64), unknown.cast(FLAGS_TYPE) * FAULTY).tidy()

    def lag(self, node: Previous | Recent) -> Lag:
        """How many years it reaches back on each line."""
        if node not in self._lags:
            lines = self.lines
            years = evaluate(node.years, self._leaf("", None), lines.height).cells
            self._lags[node], is_bad = whole_years(years, least=0 if isinstance(node, Recent) else 1)

            def broken(line: int) -> Diagnostic:
                message = phrase(
                    "{node} reaches back {number} years for {describe}",
                    node=node,
                    number=figure(years.number[line], digits=12),
                    describe=lines.describe(line),
                )
                place = lines.place(line, next(iter(columns_in(node.years)), None))
                return error("lag", message, place, phrase("give a whole number of years, 1 or more"))

            if is_bad.any():
                report(self.findings, is_bad & looking_back(lines, node), broken)
        return self._lags[node]

    def earlier_lines(self, node: Previous) -> pl.Series:
        """For each line, the one that it reads; null beyond the first or the last year."""
        years = self.lag(node).years
        if node not in self._sources:
            timeline = self.lines.timeline
            self._sources[node] = timeline.later(years) if isinstance(node, Next) else timeline.earlier(years)
        return self._sources[node]

    def _previous(self, node: Previous, at: pl.Series | None) -> Cells:
        sources, flags = self.earlier_lines(node), self.lag(node).flags
        if at is not None:
            sources, flags = sources[at], flags[at]
        return earlier_values(self.cells[node.column], sources, flags)

    def has_unknown_past(self, formula: Formula, at: pl.Series | None = None) -> pl.Series:
        """Whether it lacks a value of an earlier year, or the lag, though the line has earlier years."""

        def is_unknown(node: Previous) -> pl.Series:
            may_be_there = self.earlier_lines(node).is_not_null() | (self.lag(node).flags > 0)
            return self._previous(node, at).has(MISSING) & (may_be_there if at is None else may_be_there[at])

        nodes = (node for node in walk(formula) if isinstance(node, Previous))
        return any_of(map(is_unknown, nodes), self.lines.height if at is None else len(at))

    def nearest_lines(self, node: Nearest) -> pl.Series:
        """For each line, the one that it reads; null where the condition holds in no year."""
        holds = evaluate(node.condition, self._leaf("", None), self.lines.height).cells.number
        return self.lines.timeline.nearest(surely(holds))

    def _nearest(self, node: Nearest, name: str) -> Cells:
        sources, height = self.nearest_lines(node), self.lines.height
        outcome = evaluate(node.operand, self._leaf(name, None), height)
        self._report(outcome, name, marked(sources.drop_nulls(), height) & looking_back(self.lines, node), None)
        return earlier_values(outcome.cells, sources, constant(0, height, FLAGS_TYPE))

    def _recent(self, node: Recent, name: str) -> Cells:
        if node not in self._sums:
            outcome = evaluate(node.operand, self._leaf(name, None), self.lines.height)
            self._report(outcome, name, looking_back(self.lines, node), None)
            self._sums[node], passed_over = recent_sum(self.lines.timeline, outcome.cells, self.lag(node))
            if passed_over is not None and name:
                self.left_out.append((phrase("{node} in {name}", node=node, name=name), passed_over))
        return self._sums[node]

    def leaves_something(self, node: Previous | Recent) -> pl.Series:
        """Whether the year after each line would take an amount from it, or from the years before it."""
        lag = self.lag(node)
        if isinstance(node, Next):
            return constant(False, self.lines.height, pl.Boolean)
        if isinstance(node, Previous):
            cells, years = self.cells[node.column], lag.years
        else:
            cells, years = evaluate(node.operand, self._leaf("", None), self.lines.height).cells, lag.years - 1
        amounts = Cells(cells.number.abs().fill_null(0.0))
        left, _ = recent_sum(self.lines.timeline, amounts, Lag(years.clip(lower_bound=1), lag.flags))
        return surely((left.number > 0) & (years > 0))

    def _sum(self, node: Sum, name: str) -> Cells:
        if node not in self._sums:
            lines = self.lines
            outcome = evaluate(node.operand, self._leaf(name, None), lines.height, tolerant=node.counts)
            if node.counts and outcome.cells.flags is None and not outcome.cells.number.any():
                return Cells(constant(0.0, lines.height, pl.Float64))
            groups, counted = window(lines, node)
            is_used = looking_back(lines, node) if node.axis == YEAR else counted
            self._report(outcome, name, is_used, None)
            terms = _ones(outcome.cells) if node.counts else outcome.cells
            self._sums[node], passed_over = group_sums(groups, counted, terms)
            if passed_over is not None and name:
                self.left_out.append((phrase("{node} in {name}", node=node, name=name), passed_over))
        return self._sums[node]

    def factors(self, name: str, node: Lookup) -> Classes[Found]:
        if (name, node) not in self._factors:
            self._factors[name, node] = look_up(self.lines, name, node, self.cells, self.findings)
        return self._factors[name, node]

    def _report(self, outcome: Outcome, name: str, used: pl.Series, at: pl.Series | None) -> None:
        lines = self.lines
        if outcome.fault.null_count() < len(outcome.fault):
            faults = _scatter_to_all(outcome.fault, at, lines.height)

            def undefined(line: int) -> Diagnostic:
                node, whole = outcome.suspects[faults[line]], outcome.suspects[-1]
                cause = (isinstance(node, Call) and FUNCTIONS[node.function].undefined) or phrase("too large a number")
                culprit = node.operands[-1] if isinstance(node, Call) and node.function == "/" else node
                values = [
                    phrase("{item} is {shown}", item=used, shown=self.shown(used, line)) for used in columns_in(culprit)
                ]
                message = phrase(
                    "{name} = {whole} is {cause} for {describe}",
                    name=name,
                    whole=whole,
                    cause=cause,
                    describe=lines.describe(line),
                ) + (f": {listed(values)}" if values else "")
                fix = phrase("correct the value, or give a notation key; the formula is at {place}", place=whole.place)
                return error("undefined", message, lines.place(line, next(iter(columns_in(culprit)), None)), fix)

            report(self.findings, faults.is_not_null() & used, undefined)
        if outcome.left_out.max():
            self.left_out.append((name, _scatter_to_all(outcome.left_out, at, lines.height) * used.cast(FLAGS_TYPE)))

    def shown(self, name: str, line: int) -> str:
        cells = self.cells[name]
        return figure(cells.number[line], 0 if cells.flags is None else cells.flags[line], digits=12) or "empty"

    def form(self, name: str, line: int) -> Column:
        return self.lines.sheet.variants[self.lines.variants[line]][name]


def _compares_link(condition: Formula) -> bool:
    """Whether it cannot hold unless a link has a value, or asks whether one has."""
    nodes = list(walk(condition))
    if any(isinstance(node, Link) and node.is_given for node in nodes):
        return True
    has_branches = any(isinstance(node, Call) and node.function in ("if", "and", "or", "not") for node in nodes)
    return not has_branches and any(isinstance(node, Link) for node in nodes)


def _ones(holds: Cells) -> Cells:
    """What `count` adds. A condition on a notation key does not hold; one on a missing value is not known."""
    flags = None if holds.flags is None else holds.flags & (MISSING | FAULTY)
    return Cells(surely(holds.number).cast(pl.Float64), flags).tidy()


def _scatter_to_all(values: pl.Series, at: pl.Series | None, height: int) -> pl.Series:
    """Values for some lines, as values for all."""
    return values if at is None else values.clear(height).scatter(at, values)

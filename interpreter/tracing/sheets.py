"""What the cells of one sheet are made from. Each formula is gone through once, and then serves any line."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Callable

import polars as pl

from dsl.model import (
    KEYS,
    Call,
    Constant,
    FirstYear,
    Formula,
    Given,
    Keys,
    Link,
    Lookup,
    Name,
    Nearest,
    Number,
    Previous,
    Recent,
    Sum,
    SummaryTotal,
    Typed,
    Year,
    YearCount,
)
from interpreter.evaluating import EvaluatedSheet, Value, window, year_counts
from interpreter.inventory import SUMMARY, summary_sources
from interpreter.running import Run
from interpreter.series import Cells, constant
from interpreter.tracing.recipes import EMPTY, TYPED, Kind, Tabled, Traced
from interpreter.tracing.shapes import ONE, ZERO, Part, Shapes, Tracer, empty_lines
from interpreter.tracing.terms import terms_of_totals

Resolver = Callable[[int], Part]
"""What a formula comes to on a line."""

_YES, _NO = (Call("=", (ONE, ONE)), ()), (Call("=", (ONE, ZERO)), ())
_NOT_GIVEN = Keys(KEYS["NA"]), ()


class SheetTracers:
    absent: Part = ZERO, ()
    """For a table, link or year that is not there. A default that has a value all the same only met keys."""

    def __init__(self, run: Run, result: EvaluatedSheet, shapes: Shapes) -> None:
        self._run, self._result, self._id, self._shapes = run, result, result.id, shapes

    def cells(self, name: str) -> Cells:
        """Of the data's lines, then of the total lines."""
        own, totals = self._result.evaluation.cells[name], self._total_cells(name)
        return Cells(pl.concat([own.number, totals.number]), pl.concat([own.all_flags, totals.all_flags]))

    def tracer(self, name: str) -> Tracer:
        height, of_data = self._result.lines.height, self._of_data_lines(name)
        of_totals = functools.cache(lambda: self._of_total_lines(name))
        return lambda line: of_data(line) if line < height else of_totals()(line)

    def _total_cells(self, name: str) -> Cells:
        sheet, totals = self._result.sheet, self._result.totals
        if name in totals and name in (*sheet.totals, *sheet.ratios):
            return Cells.of(totals, name)
        return Cells(constant(None, totals.height, pl.Float64))

    def _of_data_lines(self, name: str) -> Tracer:
        evaluation, lines = self._result.evaluation, self._result.lines
        forms = lines.forms(name)
        form_of, is_typed = forms.index.to_list(), evaluation.is_typed(name).to_list()
        is_interpolated = lines.is_interpolated(name).to_list()
        chosen = evaluation.chosen[name].to_list() if name in evaluation.chosen else [None] * lines.height
        # Forms that differ in a label or a limit may have the very same formula, and then share their recipes.
        by_formula: dict[int, Tracer] = {}

        def of_formula(kind: Kind, written: Formula) -> Tracer:
            if id(written) not in by_formula:
                by_formula[id(written)] = self._traced(kind, self._resolver(written, name), written)
            return by_formula[id(written)]

        @functools.cache
        def tracer(form: int, typed: bool, interpolated: bool, default: int | None) -> Tracer:
            column = forms.values[form]
            if column.formula:
                return of_formula("formula", column.formula)
            if interpolated:
                return self._traced("interpolated", functools.partial(self._straight_line, name))
            if typed or default is None:
                return lambda _: TYPED if typed else EMPTY
            return of_formula("default", column.defaults[default])

        return lambda line: tracer(form_of[line], is_typed[line], is_interpolated[line], chosen[line])(line)

    def _of_total_lines(self, name: str) -> Tracer:
        column, height, shapes = self._result.columns[name], self._result.lines.height, self._shapes
        is_empty = empty_lines(self._total_cells(name))
        if column.formula and column.on_totals:
            ratio = self._traced("formula", self._resolver(column.formula, name), column.formula)
            return lambda line: EMPTY if is_empty[line - height] else ratio(line)
        term = shapes.slot(self._id, name), ()
        sum_of = functools.cache(lambda count: shapes.pattern("total", shapes.added([term] * count)[0]))

        def trace(line: int) -> Traced:
            if is_empty[line - height]:
                return EMPTY
            terms = self._terms[line - height]
            return sum_of(len(terms)), terms

        return trace

    @functools.cached_property
    def _terms(self) -> list[list[int]]:
        return terms_of_totals(self._result).to_list()

    def _traced(self, kind: Kind, resolver: Resolver, written: Formula | None = None) -> Tracer:
        pattern = self._shapes.pattern

        def trace(line: int) -> Traced:
            shape, taken = resolver(line)
            return pattern(kind, shape, written), taken

        return trace

    def _straight_line(self, name: str, line: int) -> Part:
        lines, call, number = self._result.lines, self._shapes.call, self._shapes.number
        since, until = lines.interpolated_over(name, line)
        start, end = (self._slot(lines.timeline.neighbour(line, steps), name) for steps in (-since, until))
        weighted = call("+", [call("*", [start, number(until)]), call("*", [end, number(since)])])
        return call("/", [weighted, number(since + until)])

    def _slot(self, line: int, column: str) -> Part:
        return self._shapes.slot(self._id, column), (line,)

    def _resolver(self, formula: Formula, name: str) -> Resolver:
        """For a formula of the column `name`."""
        lines, shapes = self._result.lines, self._shapes
        if plain := self._on_its_line(formula):
            shape, slots = plain[0], len(plain[1])
            return lambda line: (shape, (line,) * slots)
        match formula:
            case Call("empirical", (operand,)):
                return self._resolver(operand, name)
            case Call(function, operands):
                parts = [self._resolver(operand, name) for operand in operands]
                return lambda line: shapes.call(function, [part(line) for part in parts], type(formula))
            case Given(column):
                filled = lines.filled(column).to_list()
                return lambda line: _YES if filled[line] else _NO
            case Typed(column):
                is_measured = self._result.evaluation.is_measured(column).to_list()
                return lambda line: self._slot(line, column) if is_measured[line] else _NOT_GIVEN
            case SummaryTotal():
                return self._summary_total(formula, name)
            case FirstYear():
                before = lines.timeline.before.to_list()
                return lambda line: _NO if before[line] else _YES
            case Nearest(operand):
                nearest, value = self._result.evaluation.nearest_lines(formula).to_list(), self._resolver(operand, name)
                return lambda line: self.absent if nearest[line] is None else value(nearest[line])
            case Year() | YearCount():
                numbers = (lines.years if isinstance(formula, Year) else year_counts(lines)).to_list()
                return lambda line: shapes.number(numbers[line])
            case Previous(column):
                earlier = self._result.evaluation.earlier_lines(formula).to_list()
                return lambda line: self.absent if earlier[line] is None else self._slot(earlier[line], column)
            case Recent():
                return self._recent(formula, name)
            case Sum():
                return self._sum(formula)
            case Lookup():
                return self._lookup(formula, name)
        assert isinstance(formula, Link)
        return self._link(formula, name)

    def _recent(self, node: Recent, name: str) -> Resolver:
        timeline, term = self._result.lines.timeline, functools.cache(self._resolver(node.operand, name))
        in_order, lags = timeline.in_order.to_list(), self._result.evaluation.lag(node).years

        def resolve(line: int) -> Part:
            years = 1 if lags[line] is None else min(lags[line], timeline.before[line] + 1)
            end = timeline.positions[line] + 1
            return self._shapes.added([term(earlier) for earlier in in_order[end - years : end]])

        return resolve

    def _sum(self, node: Sum) -> Resolver:
        shapes, term = self._shapes, self._resolver(node.operand, "")
        groups, counted = window(self._result.lines, node)
        group_of, members = groups.to_list(), defaultdict(list)
        for line in counted.arg_true():
            members[group_of[line]].append(line)

        @functools.cache
        def of_group(group: int) -> Part:
            terms = [term(line) for line in members[group]]
            if node.counts:
                terms = [(ZERO, ()), *(shapes.call("if", [holds, (ONE, ()), (ZERO, ())]) for holds in terms)]
            return shapes.added(terms)

        return lambda line: of_group(group_of[line])

    def _lookup(self, node: Lookup, name: str) -> Resolver:
        found, estimate = self._result.evaluation.factors(name, node), self._result.lines.options.estimate
        positions = found.index.to_list()

        @functools.cache
        def tabled(position: int) -> Part:
            entry = found.values[position]
            return (Tabled(entry, Value(entry.value(estimate), entry.factor.flags)), ()) if entry else self.absent

        return lambda line: tabled(positions[line])

    def _summary_total(self, node: SummaryTotal, name: str) -> Resolver:
        if self._run.summary is None:
            return lambda _: self.absent
        sources, scales = (
            series.to_list() for series in summary_sources(self._run.summary, self._result.lines, name, node)
        )

        def resolve(line: int) -> Part:
            if sources[line] is None:
                return self.absent
            return self._shapes.converted(SUMMARY, "emissions", scales[line]), (sources[line],)

        return resolve

    def _link(self, link: Link, name: str) -> Resolver:
        shapes, sources = self._shapes, defaultdict(list)
        pairs = self._run.links.get((self._id, name, link))
        if pairs is not None:
            for target, source, scale in pairs.rows():
                sources[target].append((shapes.converted(link.sheet, link.column, scale), (source,)))
        return lambda line: shapes.added(sources[line]) if sources[line] else self.absent

    def _on_its_line(self, formula: Formula) -> Part | None:
        """What a formula comes to on the first line, if it takes nothing but columns of that line."""
        match formula:
            case Name(column):
                return self._slot(0, column)
            case Call("empirical", (operand,)):
                return self._on_its_line(operand)
            case Call(function, operands):
                parts = [part for operand in operands if (part := self._on_its_line(operand))]
                return self._shapes.call(function, parts, type(formula)) if len(parts) == len(operands) else None
            case Number() | Constant() | Keys():
                return formula, ()
        return None

"""The derivations of one sheet. Each formula is gone through once, and gives a resolver that any line can be put to."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Callable

import polars as pl

from dsl.model import (
    Call,
    Constant,
    Formula,
    Given,
    Keys,
    Link,
    Lookup,
    Name,
    Number,
    Previous,
    Recent,
    Sum,
    Year,
    YearCount,
)
from dsl.text import TOTAL
from interpreter.evaluating import EvaluatedSheet, Value, terms_of_totals, window, year_counts
from interpreter.running import Run
from interpreter.tracing.recipes import EMPTY, TYPED, Cell, Derivation, Kind, Recipe, Tabled
from interpreter.tracing.shapes import ONE, SLOT, ZERO, Part, Shapes

Resolver = Callable[[int], Part]
"""What a formula comes to on a line."""

_YES, _NO = (Call("=", (ONE, ONE)), ()), (Call("=", (ONE, ZERO)), ())
_NOTHING = ZERO, ()
"""For a table, link or earlier year that is not there, in a default that has a value all the same: it only met keys."""


class SheetSource:
    def __init__(self, run: Run, result: EvaluatedSheet) -> None:
        self._run, self._result, self._id, self._shapes = run, result, result.id, Shapes()
        self._resolvers: dict[tuple[int, str], Resolver] = {}
        self.addresses = functools.cache(lambda name: result.lines.addresses(name).to_list())
        self._chosen = functools.cache(lambda name: result.evaluation.chosen[name].to_list())
        self._terms = functools.cache(lambda line: self._all_terms[line - result.lines.height].to_list())

    def derive(self, cell: Cell) -> Derivation:
        sheet, index, name = cell
        line = self._result.line(index)
        value, column = line.values[name], line.columns[name]
        kind: Kind = "formula"
        written = column.formula
        if line.kind == TOTAL:
            if value.is_empty:
                return Derivation(cell, line, value, EMPTY)
            if not (written and column.on_totals):
                terms = [Cell(sheet, term, name) for term in self._terms(index)]
                return Derivation(cell, line, value, Recipe.total(len(terms)), terms)
        elif written is None:
            if name in line.interpolated:
                shape, ends = self._straight_line(cell)
                return Derivation(cell, line, value, self._shapes.recipe("interpolated", shape), ends)
            if name not in line.defaulted:
                return Derivation(cell, line, value, TYPED)
            if (chosen := self._chosen(name)[index]) is None:
                return Derivation(cell, line, value, EMPTY)
            kind, written = "default", column.defaults[chosen]
        if (key := (id(written), name)) not in self._resolvers:
            self._resolvers[key] = self._resolver(written, name)
        shape, references = self._resolvers[key](index)
        return Derivation(cell, line, value, self._shapes.recipe(kind, shape, written), references)

    @functools.cached_property
    def _all_terms(self) -> pl.Series:
        return terms_of_totals(self._result.lines)

    def _straight_line(self, cell: Cell) -> Part:
        lines, call, number = self._result.lines, self._shapes.call, self._shapes.number
        since, until = lines.interpolated_over(cell.column, cell.line)
        start, end = (self._slot(lines.timeline.neighbour(cell.line, at), cell.column) for at in (-since, until))
        weighted = call("+", [call("*", [start, number(until)]), call("*", [end, number(since)])])
        return call("/", [weighted, number(since + until)])

    def _slot(self, line: int, column: str) -> Part:
        return SLOT, [Cell(self._id, line, column)]

    def _resolver(self, formula: Formula, name: str) -> Resolver:
        """For a formula of the column `name`."""
        lines, shapes = self._result.lines, self._shapes
        if (plain := _on_its_line(formula)) is not None:
            (shape, columns), sheet = plain, self._id
            return lambda line: (shape, [Cell(sheet, line, column) for column in columns])
        match formula:
            case Call("empirical", (operand,)):
                return self._resolver(operand, name)
            case Call(function, operands):
                parts = [self._resolver(operand, name) for operand in operands]
                return lambda line: shapes.call(function, [part(line) for part in parts], type(formula))
            case Given(column):
                filled = lines.filled(column).to_list()
                return lambda line: _YES if filled[line] else _NO
            case Year() | YearCount():
                numbers = (lines.years if isinstance(formula, Year) else year_counts(lines)).to_list()
                return lambda line: shapes.number(numbers[line])
            case Previous(column):
                earlier = self._result.evaluation.earlier_lines(formula).to_list()
                return lambda line: _NOTHING if earlier[line] is None else self._slot(earlier[line], column)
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
            years, end = min(lags[line] or 1, timeline.before[line] + 1), timeline.positions[line] + 1
            return self._shapes.added([term(each) for each in in_order[end - years : end]])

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
                terms = [(ZERO, ()), *(shapes.call("if", [each, (ONE, ()), (ZERO, ())]) for each in terms)]
            return shapes.added(terms)

        return lambda line: of_group(group_of[line])

    def _lookup(self, node: Lookup, name: str) -> Resolver:
        found, estimate = self._result.evaluation.factors(name, node), self._result.lines.options.estimate
        positions = found.index.to_list()

        @functools.cache
        def tabled(position: int) -> Part:
            entry = found.values[position]
            return (Tabled(entry, Value(entry.value(estimate), entry.factor.flags)), ()) if entry else _NOTHING

        return lambda line: tabled(positions[line])

    def _link(self, link: Link, name: str) -> Resolver:
        shapes, sources = self._shapes, defaultdict(list)
        if (pairs := self._run.links.get((self._id, name, link))) is not None:
            for target, source, scale in pairs.rows():
                sources[target].append((source, scale))
        return lambda line: shapes.added(
            [(shapes.converted(scale), [Cell(link.sheet, source, link.column)]) for source, scale in sources[line]]
        )


def _on_its_line(formula: Formula) -> tuple[Formula, list[str]] | None:
    """The shape of a formula that takes nothing but columns of its own line, and those columns."""
    match formula:
        case Name(column):
            return SLOT, [column]
        case Call("empirical", (operand,)):
            return _on_its_line(operand)
        case Call(function, operands):
            parts = [part for operand in operands if (part := _on_its_line(operand))]
            shape = type(formula)(function, tuple(shape for shape, _ in parts))
            return (shape, [name for _, names in parts for name in names]) if len(parts) == len(operands) else None
        case Number() | Constant() | Keys():
            return formula, []
    return None

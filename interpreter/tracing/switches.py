"""Lags and bands: inputs that move a cell by choosing another year, or another entry of a table, for it to take.

A recipe holds the choice that the run made. Monte Carlo needs the choice left open, and a workbook has to say when
an edit calls for another.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import polars as pl

from dsl.model import MISSING, Call, Column, Formula, Keys, Lookup, Name, Next, Previous, Recent, columns_in, walk
from interpreter.evaluating import EvaluatedSheet, Value
from interpreter.running import Run
from interpreter.series import Cells, constant
from interpreter.tracing.recipes import Cell, Tabled, Traced
from interpreter.tracing.shapes import ZERO, Part, Shapes
from interpreter.tracing.sheets import Resolver, SheetTracers


@dataclass(frozen=True)
class FirstKnown(Call):
    """The first of an input's defaults that has a value."""


class Switch(NamedTuple):
    """`cell` keeps its recipe while `key` keeps its value, or lies between `low` and `high`."""

    cell: Cell
    key: Cell
    low: float
    high: float


def switches_of(result: EvaluatedSheet) -> Iterator[Switch]:
    evaluation = result.evaluation
    for name in result.columns:
        forms = result.lines.forms(name)
        for form in forms.values:
            keys = _keys_in(result, form.formulas)
            lines = (forms.where(form.__eq__) & ~evaluation.is_typed(name)).arg_true().to_list() if keys else []
            for node, key in keys:
                numbers = evaluation.cells[key].number.to_list()
                edges = _edges(result, node, key) if isinstance(node, Lookup) else []
                for line in lines:
                    if numbers[line] is not None:
                        low, high = _band(edges, numbers[line]) if edges else _same_lag(node, numbers[line])
                        yield Switch(Cell(result.id, line, name), Cell(result.id, line, key), low, high)


def _keys_in(result: EvaluatedSheet, formulas: Sequence[Formula]) -> list[tuple[Formula, str]]:
    """Each lag and each table with bands, with a column that it goes by."""
    found: list[tuple[Formula, str]] = []
    for node in walk(*formulas):
        if isinstance(node, Previous | Recent):
            found += [(node, key) for key in columns_in(node.years)]
        elif isinstance(node, Lookup):
            found += [(node, key.id) for key in node.numbers if _edges(result, node, key.id)]
    return found


def _edges(result: EvaluatedSheet, node: Lookup, column: str) -> list[float]:
    """The numbers at which the table's entries for that column start or end."""
    table = result.sheet.tables[node.table]
    spans = (span for key in table.all_keys if node.read_under(key) == column for span in table.spans(key))
    return sorted({edge for span in spans for edge in (span.low, span.high) if math.isfinite(edge)})


def _band(edges: Sequence[float], number: float) -> tuple[float, float]:
    low = max((edge for edge in edges if edge <= number), default=-math.inf)
    high = min((edge for edge in edges if edge >= number), default=math.inf)
    return low, high


def _same_lag(node: Formula, number: float) -> tuple[float, float]:
    """The values of a column that are known to give the same number of years."""
    assert isinstance(node, Previous | Recent)
    whole = round(number)
    match node.years:
        case Name() | Call("round", (Name(),)) if abs(number - whole) < 0.5:
            return whole - 0.5, whole + 0.5
    return number, number


class OpenTracers(SheetTracers):
    """Its recipes hold every year and every entry that a lag or a band may choose, in a tree of `if`s."""

    absent = Keys(MISSING), ()

    def __init__(self, run: Run, result: EvaluatedSheet, shapes: Shapes) -> None:
        super().__init__(run, result, shapes)
        self._forms, self._resolvers = functools.cache(result.lines.forms), functools.cache(self._resolver_of)

    def trace(self, name: str, line: int) -> Traced:
        form = self._forms(name)[line]
        shape, taken = self._resolvers(form)(line)
        return self._shapes.pattern("formula" if form.formula else "default", shape, form.formulas[0]), taken

    def _resolver_of(self, form: Column) -> Resolver:
        options = [self._resolver(formula, form.id) for formula in form.formulas]
        return lambda line: self._shapes.call("else", [option(line) for option in options], FirstKnown)

    def _resolver(self, formula: Formula, name: str) -> Resolver:
        if isinstance(formula, Previous) and columns_in(formula.years):
            return self._any_year(formula, name)
        if isinstance(formula, Recent) and columns_in(formula.years):
            return self._any_window(formula, name)
        if isinstance(formula, Lookup) and formula.numbers:
            return self._any_entry(formula, name, {})
        return super()._resolver(formula, name)

    def _any_year(self, node: Previous, name: str) -> Resolver:
        """A lag that is drawn is rounded to whole years, and is at least 1."""
        timeline, lag = self._result.lines.timeline, self._resolver(node.years, name)
        step, reach = (1, timeline.after) if isinstance(node, Next) else (-1, timeline.before)

        def resolve(line: int) -> Part:
            lags = range(1, reach[line] + 1)
            years = [self._slot(timeline.neighbour(line, step * years), node.column) for years in lags]
            return self._tree(lag(line), [("<", years + 0.5) for years in lags], [*years, self.absent])

        return resolve

    def _any_window(self, node: Recent, name: str) -> Resolver:
        timeline, lag = self._result.lines.timeline, self._resolver(node.years, name)
        term = functools.cache(self._resolver(node.operand, name))

        def resolve(line: int) -> Part:
            terms = (
                self._tree(lag(line), [("<", age + 0.5)], [(ZERO, ()), term(timeline.neighbour(line, -age))])
                for age in range(timeline.before[line] + 1)
            )
            return self._shapes.added(list(terms))

        return resolve

    def _any_entry(self, node: Lookup, name: str, settled: dict[str, float]) -> Resolver:
        """`settled` has a number for some of the columns that the table goes by. The others are left open."""
        open_keys = [key.id for key in node.numbers if key.id not in settled and _edges(self._result, node, key.id)]
        if not open_keys:
            return self._entry(node, name, settled)
        key, edges = open_keys[0], _edges(self._result, node, open_keys[0])
        between = [(low + high) / 2 for low, high in itertools.pairwise([edges[0] - 1, *edges, edges[-1] + 1])]
        options = [self._any_entry(node, name, settled | {key: number}) for number in sorted([*edges, *between])]
        tests = [(sign, edge) for edge in edges for sign in ("<", "<=")]
        return lambda line: self._tree(self._slot(line, key), tests, [option(line) for option in options])

    def _entry(self, node: Lookup, name: str, numbers: dict[str, float]) -> Resolver:
        lines = self._result.lines
        cells = {key: Cells(constant(number, lines.height, pl.Float64)) for key, number in numbers.items()}
        trial = self._result.evaluation.trial()
        trial.cells.update(cells)
        found = trial.factors(name, node)
        positions = found.index.to_list()
        parts = [
            self._shapes.leaf(Tabled(entry, Value(entry.value(lines.options.estimate), entry.factor.flags)))
            if entry
            else self.absent
            for entry in found.values
        ]
        return lambda line: parts[positions[line]]

    def _tree(self, key: Part, tests: Sequence[tuple[str, float]], options: Sequence[Part]) -> Part:
        """The option before the first test that the key passes, or else the last option."""
        if all(option == options[0] for option in options[1:]):
            return options[0]
        middle = len(tests) // 2
        sign, number = tests[middle]
        below = self._tree(key, tests[:middle], options[: middle + 1])
        above = self._tree(key, tests[middle + 1 :], options[middle + 1 :])
        return self._shapes.call("if", [self._shapes.call(sign, [key, self._shapes.number(number)]), below, above])

"""Approach 1: every cell of a run to first order, from the inputs on."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from dsl.model import ANY_KEY
from interpreter.analysis.uncertainty.distributions import Spread, around, spread_of
from interpreter.analysis.uncertainty.linear import NO_NUMBER, Derived, Linear, Linearised, Point, linearised
from interpreter.analysis.uncertainty.variables import Variable, Variables
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import SUMMARY, Summary
from interpreter.messages import announce
from interpreter.running import Run
from interpreter.tracing import Cell, Derivation, Derivations, Recipe, Tabled

Limits = tuple[float, float]
UNLIMITED = (-math.inf, math.inf)


class Input(NamedTuple):
    """A figure with a stated uncertainty."""

    spread: Spread
    weights: Mapping[Variable, float]
    """The variables that move it, nearly always one. The squares add up to 1."""
    limits: Limits = UNLIMITED


class Interval(NamedTuple):
    low: float
    high: float
    half_width: float


@dataclass(frozen=True)
class Intervals:
    """What either method finds. A figure that is not there is exact; one that is NaN has no interval."""

    of: Mapping[Cell | Derived, Interval]
    """For each cell, and for the further figures that were asked for."""
    are_percentiles: bool


def limits_of(derivation: Derivation) -> Limits:
    column = derivation.line.columns[derivation.cell.column]
    if derivation.kind == "total":
        return UNLIMITED
    return (
        -math.inf if column.minimum is None else column.minimum,
        math.inf if column.maximum is None else column.maximum,
    )


class Propagation:
    def __init__(self, run: Run) -> None:
        self.derivations = Derivations(run)
        self.variables = Variables(self.derivations)
        self.cells: dict[Cell, Linear] = {}
        """All that hold anything, or that another takes; each after its operands."""
        self.inputs: dict[Cell | Tabled, Input] = {}
        self.bent: list[Cell] = []
        self._linearised = functools.cache(self._linearise)
        self._spread = functools.cache(_spread_of_default)
        tables = list(map(run.table, [*run.evaluated, *[SUMMARY] * bool(run.summary)]))
        every = [cell for table in tables for cell in _filled_cells(table)]
        for count, derivation in enumerate(self.derivations.in_order(every)):
            if count % 5000 == 0:
                announce(f"Propagating uncertainties: {count:,} of {len(every):,} cells")
            self.cells[derivation.cell] = self._derive(derivation)

    def intervals(self, more: Sequence[Derived]) -> Intervals:
        further = ((each, linearised(each.formula, self._tabled)(self._point(each))) for each in more)
        figures: Iterable[tuple[Cell | Derived, Linear]] = itertools.chain(self.cells.items(), further)
        found = {
            figure: Interval(number - half, number + half, half if math.isfinite(half) else math.nan)
            for figure, linear in figures
            if linear.deviations and (number := linear.number) is not None and (half := linear.half_width)
        }
        return Intervals(found, are_percentiles=False)

    def _point(self, figure: Derivation | Derived) -> Point:
        return Point(figure, [self.cells[cell] for cell in figure.references], self.derivations)

    def _derive(self, derivation: Derivation) -> Linear:
        cell, number, recipe = derivation.cell, derivation.value.number, derivation.recipe
        if number is None:
            return NO_NUMBER
        if recipe.kind not in ("typed", "default"):
            return self._computed(derivation)
        if recipe.formula is None:
            linear = _unstated(number, self.variables.typed(derivation))
        elif derivation.references or recipe.tabled:
            linear = self._computed(derivation)
        else:
            # Like a default of 0 in a sum, a default of 1 says "no correction", and is not an estimate.
            is_neutral = number in (0, 1)
            linear = (
                Linear(number, {}, {}) if is_neutral else _unstated(number, self.variables.fixed_default(derivation))
            )
        if (percent := self.variables.percent(derivation)) is not None:
            shape = recipe.formula.entry.factor.distribution if isinstance(recipe.formula, Tabled) else None
            spread = around(number, percent, shape)
        elif tabled := self._spread(recipe):
            spread = tabled
        else:
            return linear
        self.inputs[cell] = stated = Input(spread, self._weights(linear, derivation), limits_of(derivation))
        return _stated(number, stated)

    def _computed(self, derivation: Derivation) -> Linear:
        point = self._point(derivation)
        linear = self._linearised(derivation.recipe)(point)
        if point.is_bent:
            self.bent.append(derivation.cell)
        # The evaluator's number stands, should the last digit differ.
        number = derivation.value.number
        return linear if linear.number == number else Linear(number, linear.deviations, linear.unstated)

    def _linearise(self, recipe: Recipe) -> Linearised:
        assert recipe.formula
        # An entry that is the whole default is drawn as its cell, within that cell's limits.
        return linearised(
            recipe.formula, functools.partial(self._tabled, is_drawn=not isinstance(recipe.formula, Tabled))
        )

    def _tabled(self, node: Tabled, is_drawn: bool = True) -> Linearised:
        if (number := node.value.number) is None:
            return lambda _: NO_NUMBER
        variable = self.variables.entry(node.entry.factor)

        # Only once a cell takes it: it may stand in a branch that none does.
        @functools.cache
        def linear() -> Linear:
            if (spread := spread_of(node.entry, number)) is None:
                return _unstated(number, variable)
            stated = Input(spread, {variable: 1.0})
            if is_drawn:
                self.inputs[node] = stated
            return _stated(number, stated)

        def take(point: Point) -> Linear:
            assert isinstance(point.figure, Derivation)
            variable.uses.append(point.figure)
            return linear()

        return take

    def _weights(self, origin: Linear, use: Derivation) -> Mapping[Variable, float]:
        """A stated uncertainty sets how far a figure moves. What it comes from still sets when."""
        if 0 < (half := origin.half_width) < math.inf:
            return {variable: change / half for variable, change in origin.deviations.items() if change}
        exact = origin.unstated or origin.deviations
        if len(exact) == 1:
            return {variable: math.copysign(1.0, change) for variable, change in exact.items()}
        return {self.variables.combination(exact, use) if exact else self.variables.fixed_default(use): 1.0}


def _filled_cells(table: EvaluatedSheet | Summary) -> list[Cell]:
    """Those with a number or with notation keys. A total line has no other in most columns."""
    sheet, lines = table.id, map(table.line, range(table.height))
    return [
        Cell(sheet, line.index, name)
        for line in lines
        for name, (number, flags) in line.values.items()
        if number is not None or flags & ANY_KEY
    ]


def _spread_of_default(recipe: Recipe) -> Spread | None:
    """What the table says, where a default is an entry and nothing more."""
    node = recipe.formula
    if isinstance(node, Tabled) and node.value.number is not None:
        return spread_of(node.entry, node.value.number)
    return None


def _unstated(number: float, variable: Variable) -> Linear:
    return Linear(number, {}, {variable: abs(number)} if number else {})


def _stated(number: float, stated: Input) -> Linear:
    half = stated.spread.half_width
    return Linear(number, {variable: weight * half for variable, weight in stated.weights.items()}, {})

"""Approach 1: every cell of a run to first order, from the inputs on."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from dsl.model import Formula, walk
from interpreter.analysis.uncertainty.distributions import Spread, around, spread_of
from interpreter.analysis.uncertainty.linear import Leaf, Linear, Linearisation
from interpreter.analysis.uncertainty.variables import Variable, Variables
from interpreter.evaluating import Value
from interpreter.inventory import SUMMARY
from interpreter.messages import announce
from interpreter.running import Run
from interpreter.tracing import Cell, Derivation, Derivations, Reference, Tabled

Limits = tuple[float, float]
UNLIMITED = (-math.inf, math.inf)


@dataclass(frozen=True)
class Input:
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

    of: Mapping[Formula, Interval]
    """For the `Reference` to each cell, and for the further formulas that were asked for."""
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
        """Each after its operands."""
        self.inputs: dict[Cell | Tabled, Input] = {}
        self.bent: list[Cell] = []
        tables = map(run.table, [*run.evaluated, *[SUMMARY] * bool(run.summary)])
        every = [Cell(t.id, line, name) for t in tables for line in range(t.height) for name in t.columns]
        for count, derivation in enumerate(self.derivations.in_order(every)):
            if count % 5000 == 0:
                announce(f"Propagating uncertainties: {count:,} of {len(every):,} cells")
            self.cells[derivation.cell] = self._derive(derivation)

    def intervals(self, more: Sequence[Formula]) -> Intervals:
        def referred(node: Leaf) -> Linear:
            assert isinstance(node, Reference)
            return self.cells[node.cell]

        figures: dict[Formula, Linear] = {Reference(cell): linear for cell, linear in self.cells.items()}
        figures |= {formula: Linearisation(referred).of(formula) for formula in more}
        found = {
            formula: Interval(number - half, number + half, half if math.isfinite(half) else math.nan)
            for formula, linear in figures.items()
            if (number := linear.value.number) is not None and (half := linear.half_width)
        }
        return Intervals(found, are_percentiles=False)

    def _derive(self, derivation: Derivation) -> Linear:
        cell, value, formula = derivation.cell, derivation.value, derivation.formula
        is_input = derivation.kind in ("typed", "default")
        if value.number is None:
            return Linear(value)
        if formula is None:
            linear = _unstated(value, self.variables.typed(derivation))
        elif is_input and not any(isinstance(node, Leaf) for node in walk(formula)):
            # Like a default of 0 in a sum, a default of 1 says "no correction", and is not an estimate.
            is_neutral = value.number in (0, 1)
            linear = Linear(value) if is_neutral else _unstated(value, self.variables.fixed_default(derivation))
        else:
            linearisation = Linearisation(functools.partial(self._leaf, derivation))
            linear = replace(linearisation.of(formula), value=value)
            if linearisation.is_bent:
                self.bent.append(cell)
        if is_input and (percent := self.variables.percent(derivation)) is not None:
            shape = formula.entry.factor.distribution if isinstance(formula, Tabled) else None
            spread = around(value.number, percent, shape)
        elif isinstance(formula, Tabled) and (tabled := spread_of(formula.entry, value.number)):
            spread = tabled
        else:
            return linear
        self.inputs[cell] = Input(spread, self._weights(linear, derivation), limits_of(derivation))
        return _stated(value, self.inputs[cell])

    def _leaf(self, use: Derivation, node: Leaf) -> Linear:
        if isinstance(node, Reference):
            return self.cells[node.cell]
        if node.value.number is None:
            return Linear(node.value)
        variable = self.variables.entry(node.entry.factor, use)
        if (spread := spread_of(node.entry, node.value.number)) is None:
            return _unstated(node.value, variable)
        stated = Input(spread, {variable: 1.0})
        # An entry that is the whole default is drawn as its cell, within that cell's limits.
        if node is not use.formula:
            self.inputs[node] = stated
        return _stated(node.value, stated)

    def _weights(self, origin: Linear, use: Derivation) -> Mapping[Variable, float]:
        """A stated uncertainty sets how far a figure moves. What it comes from still sets when."""
        if 0 < (half := origin.half_width) < math.inf:
            return {variable: change / half for variable, change in origin.deviations.items() if change}
        exact = origin.unstated or origin.deviations
        if len(exact) == 1:
            return {variable: math.copysign(1.0, change) for variable, change in exact.items()}
        return {self.variables.combination(exact, use) if exact else self.variables.fixed_default(use): 1.0}


def _unstated(value: Value, variable: Variable) -> Linear:
    return Linear(value, unstated={variable: abs(value.number)} if value.number else {})


def _stated(value: Value, stated: Input) -> Linear:
    half = stated.spread.half_width
    return Linear(value, {variable: weight * half for variable, weight in stated.weights.items()})

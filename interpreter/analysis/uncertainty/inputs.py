"""Where uncertainty starts: what the data and the tables say of each input, and which variable moves it."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from dsl.model import Column
from interpreter.analysis.uncertainty.distributions import Spread, around, spread_of
from interpreter.analysis.uncertainty.nodes import CellNodes, Nodes
from interpreter.analysis.uncertainty.tape import Changes, Tape
from interpreter.analysis.uncertainty.variables import Variable, Variables
from interpreter.binding import Lines
from interpreter.tracing import Cell, Derivations, Recipe, RecipePattern, Tabled

Limits = tuple[float, float]
UNLIMITED = (-math.inf, math.inf)


class Input(NamedTuple):
    """A figure with a stated uncertainty."""

    spread: Spread
    weights: Mapping[Variable, float]
    """The variables that move it, nearly always one. The squares add up to 1."""
    limits: Limits = UNLIMITED

    @property
    def key(self) -> Hashable:
        """Inputs with the same one have the same draws."""
        return self.spread, self.limits, *self.weights.items()


class _Given(NamedTuple):
    """An input cell that has a number, with the `u()` on its line."""

    cell: Cell
    node: int
    number: float
    percent: float | None
    limits: Limits


def limits_of(column: Column) -> Limits:
    return (
        -math.inf if column.minimum is None else column.minimum,
        math.inf if column.maximum is None else column.maximum,
    )


def stated_percents(lines: Lines, name: str) -> list[float | None]:
    """The `u()` of a column on each line of the data."""
    return lines.typed(f"u({name})").number.to_list() if f"u({name})" in lines.fields else [None] * lines.height


class Inputs:
    """It is shown every input of a run, and then gives the changes that the tape starts from."""

    def __init__(self, derivations: Derivations, cells: CellNodes, tape: Tape) -> None:
        self._run, self._cells, self._tape = derivations.run, cells, tape
        self.variables = Variables(derivations)
        self.stated: dict[Cell | Tabled, Input] = {}
        self.restated: dict[int, tuple[_Given, Recipe]] = {}
        """By node, the defaults that are computed and have a `u()` of their own."""
        self._entry_nodes: dict[Tabled, int] = {}
        self._deviations: list[tuple[int, int, float]] = []
        self._unstated: list[tuple[int, int, float]] = []
        self._column = functools.cache(self._stated_in)

    def add(self, pattern: RecipePattern, sheet: str, name: str, lines: Sequence[int]) -> bool:
        """Takes typed or default cells that have numbers. False if their formula has yet to be linearised."""
        recipe, given = pattern.recipe, list(map(self._column(sheet, name), lines))
        if recipe.formula is None:
            self._add_typed(given)
        elif isinstance(recipe.formula, Tabled):
            self._add_entry(recipe.formula, given)
        elif not (pattern.columns or recipe.tabled):
            self._add_fixed(recipe, given)
        else:
            self.restated |= {entered.node: (entered, recipe) for entered in given if entered.percent is not None}
            return False
        return True

    def entry_node(self, entry: Tabled, uses: Nodes) -> int:
        """For an entry within a formula."""
        variable = self.variables.entry(entry.entry.factor, list(map(self._cells.cell, uses.tolist())))
        if entry not in self._entry_nodes:
            node = self._entry_nodes[entry] = int(self._tape.new_nodes(1)[0])
            if stated := self.input_of(entry):
                self.stated[entry] = stated
            self._start(node, entry.value.number or 0.0, variable, stated.spread if stated else None)
        return self._entry_nodes[entry]

    def input_of(self, entry: Tabled) -> Input | None:
        """None if its table states no uncertainty."""
        spread = None if entry.value.number is None else spread_of(entry.entry, entry.value.number)
        if not spread:
            return None
        return Input(spread, {self.variables.entry(entry.entry.factor, []): 1.0})

    def first_changes(self) -> tuple[Changes, Changes]:
        """Of the variables with a stated uncertainty, and of the others."""
        found = Changes(self._tape.count), Changes(self._tape.count)
        for changes, rows in zip(found, (self._deviations, self._unstated), strict=True):
            if rows:
                changes.put(*map(np.array, zip(*rows, strict=True)))
        return found

    def restate(self, node: int, deviations: Changes, unstated: Changes) -> None:
        """A stated uncertainty sets how far a default moves. What it comes from still sets when."""
        given, recipe = self.restated[node]
        origin, half = self.variables.named(deviations.of(node)), float(deviations.sizes[node])
        exact = self.variables.named(unstated.of(node)) or origin
        if 0 < half < math.inf:
            weights = {variable: change / half for variable, change in origin.items() if change}
        elif len(exact) == 1:
            weights = {variable: math.copysign(1.0, change) for variable, change in exact.items()}
        elif exact:
            weights = {self.variables.combination(exact, given.cell): 1.0}
        else:
            weights = {self.variables.fixed_default(recipe.written, given.cell): 1.0}
        spread = around(given.number, given.percent or 0.0)
        self.stated[given.cell] = Input(spread, weights, given.limits)
        numbers, changes = [part.number for part in weights], [part * spread.half_width for part in weights.values()]
        deviations.put(np.full(len(weights), node), np.array(numbers), np.array(changes))
        unstated.clear(node)

    def _stated_in(self, sheet: str, name: str) -> Callable[[int], _Given]:
        lines, nodes = self._run.evaluated[sheet].lines, self._cells.columns[sheet, name]
        numbers, percents, forms = self._cells.numbers[nodes].tolist(), stated_percents(lines, name), lines.forms(name)
        limits, form_of = list(map(limits_of, forms.values)), forms.index.to_list()
        return lambda line: _Given(
            Cell(sheet, line, name), nodes.start + line, numbers[line], percents[line], limits[form_of[line]]
        )

    def _add_typed(self, given: list[_Given]) -> None:
        """A cell that serves several lines has, on those with no `u()`, the largest that the others give it."""
        variables = [self.variables.typed(entered.cell) for entered in given]
        largest: dict[Variable, float] = {}
        for entered, variable in zip(given, variables, strict=True):
            if entered.percent is not None:
                largest[variable] = max(entered.percent, largest.get(variable, 0.0))
        for entered, variable in zip(given, variables, strict=True):
            percent = largest.get(variable) if entered.percent is None else entered.percent
            self._add_cell(entered, variable, None if percent is None else around(entered.number, percent))

    def _add_entry(self, entry: Tabled, given: list[_Given]) -> None:
        """An entry that is the whole default is drawn as its cell, within that cell's limits."""
        factor = entry.entry.factor
        variable = self.variables.entry(factor, [entered.cell for entered in given])
        tabled = spread_of(entry.entry, entry.value.number or 0.0)
        for entered in given:
            spread = tabled if entered.percent is None else around(entered.number, entered.percent, factor.distribution)
            self._add_cell(entered, variable, spread)

    def _add_fixed(self, recipe: Recipe, given: list[_Given]) -> None:
        for entered in given:
            spread = None if entered.percent is None else around(entered.number, entered.percent)
            # Like a default of 0 in a sum, a default of 1 says "no correction", and is not an estimate.
            if spread or entered.number not in (0, 1):
                self._add_cell(entered, self.variables.fixed_default(recipe.written, entered.cell), spread)

    def _add_cell(self, given: _Given, variable: Variable, spread: Spread | None) -> None:
        if spread:
            self.stated[given.cell] = Input(spread, {variable: 1.0}, given.limits)
        self._start(given.node, given.number, variable, spread)

    def _start(self, node: int, number: float, variable: Variable, spread: Spread | None) -> None:
        if spread:
            self._deviations.append((node, variable.number, spread.margin))
        elif number:
            self._unstated.append((node, variable.number, abs(number)))

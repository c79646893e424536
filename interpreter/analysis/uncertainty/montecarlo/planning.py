"""What has to be drawn or computed, and in which order. It is worked out once, and serves every batch."""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from interpreter.analysis.uncertainty.inputs import UNLIMITED, Input, Limits, limits_of, stated_percents
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.evaluating import Value
from interpreter.tracing import Cell, Derivation, Derivations, Slot


class DrawnCell(NamedTuple):
    """A cell that has draws of its own."""

    node: int
    derivation: Derivation
    stated: Input | None
    """What it is drawn from. With none, it is computed from the nodes in its `slots`."""
    slots: tuple[int, ...]
    limits: Limits


@dataclass(eq=False)
class Turn:
    """The steps of one case, each after its operands."""

    steps: list[DrawnCell] = field(default_factory=list)
    spent: list[int] = field(default_factory=list)
    """The nodes that no later turn takes."""


class DrawPlan:
    def __init__(self, model: Propagation) -> None:
        self._model = model
        self.same_as: dict[int, int] = {}
        """For each cell that varies, the step that has its draws: a total of one line needs none of its own."""
        self.exact: dict[int, Value] = {}
        """The cells that steps take, and that are the same in every draw."""
        left_open = _left_open(model)
        self._derivations = Derivations(model.derivations.run, left_open) if left_open else model.derivations
        self._stated = {key: stated for key, stated in model.inputs.items() if key not in left_open}
        cases = self._varying()
        self.turns = list(map(self._turn, cases))
        recipes = dict.fromkeys(step.derivation.recipe for turn in self.turns for step in turn.steps if not step.stated)
        self.entries = {entry: model.input_of(entry) for recipe in recipes for entry in recipe.tabled}
        """Those within formulas. A draw may reach one in a branch that the run does not take."""
        self.further = {figure: self._slots(figure.references) for figure in model.further}
        self._note_spent()
        self.most_held = _most_held(cases, {cell for figure in model.further for cell in figure.references})

    @property
    def inputs(self) -> list[Input]:
        return [*self._model.inputs.values(), *filter(None, self.entries.values())]

    def _turn(self, case: Sequence[Derivation]) -> Turn:
        """Cells that are made in the same way from the same draws share a step."""
        steps: dict[Hashable, DrawnCell] = {}
        for derivation in case:
            step, recipe = self._step(derivation), derivation.recipe
            is_copy = isinstance(recipe.formula, Slot) and step.limits == UNLIMITED and not step.stated
            if is_copy and derivation.value.number is not None:
                self.same_as[step.node] = step.slots[0]
                continue
            key = step.stated.key if step.stated else (recipe, step.slots, step.limits)
            self.same_as[step.node] = steps.setdefault(key, step).node
        return Turn(list(steps.values()))

    def _step(self, derivation: Derivation) -> DrawnCell:
        cell = derivation.cell
        stated = self._stated.get(cell)
        limits = UNLIMITED if derivation.kind == "total" else limits_of(derivation.line.columns[cell.column])
        slots = () if stated else self._slots(derivation.references)
        return DrawnCell(self._model.cells.of(cell), derivation, stated, slots, limits)

    def _slots(self, references: Iterable[Cell]) -> tuple[int, ...]:
        slots = []
        for cell in references:
            node = self._model.cells.of(cell)
            if node not in self.same_as:
                self.exact[node] = self._derivations[cell].value
            slots.append(self.same_as.get(node, node))
        return tuple(slots)

    def _note_spent(self) -> None:
        needed = {*self.exact, *(node for slots in self.further.values() for node in slots)}
        for turn in reversed(self.turns):
            turn.spent = list({node for step in turn.steps for node in (step.node, *step.slots)} - needed)
            needed.update(turn.spent)

    def _varying(self) -> list[list[Derivation]]:
        """Case by case, the cells that an uncertain input reaches, each after its operands."""
        varying = {key for key, stated in self._stated.items() if stated.spread.half_width}
        has_range = functools.cache(lambda recipe: not varying.isdisjoint(recipe.tabled))
        cases: dict[Hashable, list[Cell]] = defaultdict(list)
        for derivation in self._derivations.in_order(self._model.cells.filled()):
            cell = derivation.cell
            is_reached = has_range(derivation.recipe) or not varying.isdisjoint(derivation.references)
            if is_reached and cell not in self._stated:
                varying.add(cell)
            if cell in varying:
                cases[frozenset(derivation.line.case.items())].append(cell)
        # A case may need cells of another year, which then have their turn with it.
        done: set[Cell] = set()
        in_order = (self._derivations.in_order(cells, done) for cells in cases.values())
        return [[derivation for derivation in case if derivation.cell in varying] for case in in_order]


def _left_open(model: Propagation) -> set[Cell]:
    """The cells whose lag or band is drawn. One with a `u()` of its own is drawn from that instead."""
    run = model.derivations.run
    percents = functools.cache(lambda sheet, name: stated_percents(run.evaluated[sheet].lines, name))
    cells = {switch.cell for switch in model.switches}
    has_number = (cell for cell in cells if not math.isnan(model.cells.numbers[model.cells.of(cell)]))
    return {cell for cell in has_number if percents(cell.sheet, cell.column)[cell.line] is None}


def _most_held(cases: Sequence[Sequence[Derivation]], always: set[Cell]) -> int:
    """A bound on the cells with draws at any one time: those of a case, and those that later cases take."""
    needed, most_kept = set(always), 0
    for case in reversed(cases):
        most_kept = max(most_kept, len(needed))
        needed.update(cell for derivation in case for cell in derivation.references)
        needed.difference_update(derivation.cell for derivation in case)
    return max(map(len, cases), default=0) + most_kept

"""Approach 1: every cell of a run to first order, from the inputs on."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from dsl.model import Formula
from dsl.text import phrase
from interpreter.analysis.uncertainty.inputs import Inputs
from interpreter.analysis.uncertainty.intervals import Intervals
from interpreter.analysis.uncertainty.linear import Lineariser, Points
from interpreter.analysis.uncertainty.nodes import CellNodes, Derived, Mask, Nodes
from interpreter.analysis.uncertainty.tape import Tape, sources_of
from interpreter.analysis.uncertainty.variables import Variable
from interpreter.messages import announce
from interpreter.running import Run
from interpreter.tracing import Bundle, Cell, Derivations, Switch, switches_of


class Propagation:
    """How far each variable moves each cell of the run, and each of the `further` figures."""

    # What is not finite has a meaning here: no number, or no interval.
    @np.errstate(all="ignore")
    def __init__(self, run: Run, further: Sequence[Derived]) -> None:
        self.derivations = Derivations(run)
        self.cells = cells = CellNodes(self.derivations)
        self.further = {figure: node for node, figure in enumerate(dict.fromkeys(further), cells.count)}
        self.is_typed, self.is_default = np.zeros((2, cells.count), np.bool_)
        self._tape = Tape(cells.count + len(self.further))
        self._inputs = Inputs(self.derivations, cells, self._tape)
        self._lineariser = Lineariser(cells, self._tape, self._inputs.entry_node)
        for (sheet, name), nodes in cells.columns.items():
            announce(
                phrase("Propagating uncertainties: {start:,} of {count:,} cells", start=nodes.start, count=cells.count)
            )
            for bundle in self.derivations.bundles(sheet, name, range(nodes.stop - nodes.start)):
                self._record(sheet, name, bundle)
        self._record_further()
        self._rounds = self._tape.rounds()
        self._deviations, self._unstated = self._inputs.first_changes()
        self._follow()
        self.inputs, self.input_of = self._inputs.stated, self._inputs.input_of
        bent = self._lineariser.bent(self._deviations.sizes)
        self.bent = [cells.cell(node) for node in bent[bent < cells.count].tolist()]
        """The cells whose formula is far from linear within the 95% interval."""
        switches = (switch for result in run.evaluated.values() for switch in switches_of(result))
        self.switches = [switch for switch in switches if self.half_width(switch.key)]
        """The lags and bands that go by an uncertain figure. To first order they move nothing."""
        self.bent += [switch.cell for switch in self.switches if self._may_flip(switch)]

    def _may_flip(self, switch: Switch) -> bool:
        """Whether its cell has a number, and the 95% interval of its key reaches another lag or band."""
        number, half = self.cells.numbers[self.cells.of(switch.key)], self.half_width(switch.key)
        has_number = not math.isnan(self.cells.numbers[self.cells.of(switch.cell)])
        return has_number and not switch.low < number - half < number + half < switch.high

    def _record(self, sheet: str, name: str, bundle: Bundle) -> None:
        recipe, lines = bundle.pattern.recipe, np.array(bundle.lines)
        nodes = self.cells.columns[sheet, name].start + lines
        self.is_typed[nodes], self.is_default[nodes] = recipe.kind == "typed", recipe.kind == "default"
        has_number = ~np.isnan(self.cells.numbers[nodes])
        if not has_number.any():
            return
        is_input = recipe.kind in ("typed", "default", "interpolated")
        if is_input and self._inputs.add(bundle.pattern, sheet, name, lines[has_number].tolist()):
            return
        assert recipe.formula
        self._lineariser.record(recipe.formula, Points(nodes, self.cells.taken_by(bundle)).where(has_number))

    def _record_further(self) -> None:
        by_formula: dict[Formula, list[Derived]] = defaultdict(list)
        for figure in self.further:
            by_formula[figure.formula].append(figure)
        for formula, figures in by_formula.items():
            slots = [list(map(self.cells.of, figure.references)) for figure in figures]
            self._lineariser.record(
                formula, Points(np.array([self.further[member] for member in figures]), np.array(slots))
            )

    def _follow(self) -> None:
        """A default with a `u()` of its own is restated before any node that takes it has its turn."""
        awaiting = np.zeros(self._tape.count, np.bool_)
        awaiting[list(self._inputs.restated)] = True

        def restate(nodes: Nodes) -> None:
            for node in np.unique(nodes[awaiting[nodes]]).tolist():
                self._inputs.restate(node, self._deviations, self._unstated)
                awaiting[node] = False

        for edges in self._rounds:
            restate(edges.operands)
            self._deviations.follow(edges)
            self._unstated.follow(edges)
        restate(np.flatnonzero(awaiting))

    def half_width(self, cell: Cell) -> float:
        return float(self._deviations.sizes[self.cells.of(cell)])

    def deviations(self, cell: Cell) -> dict[Variable, float]:
        """The change in its number when a variable moves up by half its 95% interval."""
        return self._inputs.variables.named(self._deviations.of(self.cells.of(cell)))

    def unstated(self, cell: Cell) -> dict[Variable, float]:
        """The same for those with no stated uncertainty, were they to move by their own size."""
        return self._inputs.variables.named(self._unstated.of(self.cells.of(cell)))

    def has_unstated(self, cell: Cell) -> bool:
        return bool(self._unstated.sizes[self.cells.of(cell)])

    def sources_of(self, cells: Iterable[Cell]) -> Mask:
        """By node, those cells and all that move them."""
        return sources_of(list(map(self.cells.of, cells)), self._rounds, self._tape.count)

    def intervals(self) -> Intervals:
        halves = self._deviations.sizes[: self._tape.fixed]
        return Intervals(self.further, halves != 0, np.where(np.isfinite(halves), halves, math.nan))

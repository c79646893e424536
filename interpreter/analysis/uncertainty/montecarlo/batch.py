"""One batch of draws, carried through the formulas of a run."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from dsl.model import FAULTY, FUNCTIONS, MISSING, Call, Formula
from dsl.text import DataError, error, phrase
from interpreter.analysis.uncertainty.arrays import ArrayValues, Computed, evaluate_arrays
from interpreter.analysis.uncertainty.inputs import UNLIMITED
from interpreter.analysis.uncertainty.montecarlo.percentiles import percentiles
from interpreter.analysis.uncertainty.montecarlo.planning import DrawnCell, DrawPlan
from interpreter.analysis.uncertainty.montecarlo.sampling import Sampler
from interpreter.running import Run
from interpreter.tracing import Derivation, Slot, Tabled


class Batch:
    def __init__(self, plan: DrawPlan, run: Run, sampler: Sampler, size: int) -> None:
        self._plan, self._run, self._sampler, self._size = plan, run, sampler, size
        self._draws = {node: ArrayValues.of(value) for node, value in plan.exact.items()}

    def intervals(self) -> Iterator[tuple[float, float]]:
        """The 95% interval of each step of the plan, and then of its further figures."""
        for turn in self._plan.turns:
            for step in turn.steps:
                draws = ArrayValues(self._sampler.draw(step.stated)) if step.stated else self._compute(step)
                self._draws[step.node] = draws
                yield _interval(draws)
            for node in turn.spent:
                del self._draws[node]
        for figure, nodes in self._plan.further.items():
            yield _interval(self._evaluate(figure.formula, nodes).values)

    def _compute(self, step: DrawnCell) -> ArrayValues:
        """The draws of a cell that has a formula, within the limits of its column."""
        derivation = step.derivation
        assert derivation.recipe.formula
        draws, culprit = self._evaluate(derivation.recipe.formula, step.slots)
        if not draws.is_plain:
            # An input may be missing already, where it only meets notation keys.
            failed = draws.flags & (FAULTY | MISSING & ~derivation.value.flags)
            if np.any(failed):
                raise self._undefined(derivation, culprit, int(np.count_nonzero(np.broadcast_to(failed, self._size))))
        if step.limits == UNLIMITED:
            return draws
        return ArrayValues(np.clip(draws.number, *step.limits), draws.flags)

    def _evaluate(self, formula: Formula, slots: Sequence[int]) -> Computed:
        def leaf(node: Formula) -> ArrayValues:
            if isinstance(node, Slot):
                return self._draws[slots[node.position]]
            assert isinstance(node, Tabled)
            stated = self._plan.entries[node]
            if stated and stated.spread.half_width:
                return ArrayValues(self._sampler.draw(stated))
            return ArrayValues.of(node.value)

        return evaluate_arrays(formula, leaf)

    def _undefined(self, derivation: Derivation, culprit: Formula | None, count: int) -> DataError:
        """Leaving such draws out would give a plausible interval for a model that is not the sheet's."""
        cell = derivation.cell
        cause = phrase("in need of an input that is empty")
        if culprit:
            cause = (isinstance(culprit, Call) and FUNCTIONS[culprit.function].undefined) or phrase(
                "too large a number"
            )
        what = (
            f"{cell.column} = {derivation.written}"
            if derivation.written
            else phrase("the total {column}", column=cell.column)
        )
        keys = ", ".join(filter(None, derivation.line.keys.values())) or phrase("this line")
        message = phrase(
            "{what} is {cause} for {keys} in {count:,} of {size:,} draws",
            what=what,
            cause=cause,
            keys=keys,
            count=count,
            size=self._size,
        )
        fix = phrase("check this formula's inputs and their uncertainties, or limit them in the definition")
        result = self._run.evaluated.get(cell.sheet)
        place = result.lines.place(cell.line) if result and derivation.written else None
        return DataError([error("undefined", message, place, fix)])


def _interval(draws: ArrayValues) -> tuple[float, float]:
    """NaN for a figure that is not a number in every draw."""
    if not draws.is_plain and not np.all(draws.has_number):
        return math.nan, math.nan
    if np.size(draws.number) == 1:
        return draws.number.item(), draws.number.item()
    return percentiles(draws.number)

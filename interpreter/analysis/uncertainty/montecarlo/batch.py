"""One batch of draws, carried through the formulas of a run."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterator, Sequence

import numpy as np
import polars as pl

from dsl.model import FAULTY, FUNCTIONS, MISSING, Call, Formula
from dsl.text import DataError, error, phrase
from interpreter.analysis.uncertainty.inputs import UNLIMITED
from interpreter.analysis.uncertainty.linear import repeated
from interpreter.analysis.uncertainty.montecarlo.arithmetic import Arithmetic, compiled
from interpreter.analysis.uncertainty.montecarlo.percentiles import percentiles
from interpreter.analysis.uncertainty.montecarlo.planning import Plan, Step
from interpreter.analysis.uncertainty.montecarlo.sampling import Sampler
from interpreter.analysis.uncertainty.montecarlo.shortcut import NotPlain, Plain, plain, plainly
from interpreter.analysis.uncertainty.nodes import Floats
from interpreter.evaluating import Outcome, Value, evaluate
from interpreter.running import Run
from interpreter.series import Cells
from interpreter.tracing import Derivation, Recipe, Slot, Tabled

Drawn = Floats | Cells | Value
"""Numbers; or with notation keys in some draws; or the same in every draw."""


class Batch:
    """A formula takes the fastest way that is open to it: arithmetic, the shortcut, or the evaluator."""

    def __init__(self, plan: Plan, run: Run, sampler: Sampler, size: int) -> None:
        self._plan, self._run, self._sampler, self._size = plan, run, sampler, size
        self._drawn: dict[int, Drawn] = dict(plan.exact)
        self._arithmetic: dict[Recipe, Arithmetic | None] = {}

    def intervals(self) -> Iterator[tuple[float, float]]:
        """Of each step of the plan, and then of its further figures."""
        for turn in self._plan.turns:
            for step in turn.steps:
                self._drawn[step.node] = drawn = self._sampler.draw(step.stated) if step.stated else self._limited(step)
                yield _interval(drawn)
            for node in turn.spent:
                del self._drawn[node]
        for figure, nodes in self._plan.further.items():
            slots = [self._drawn[node] for node in nodes]
            try:
                drawn = self._plainly(figure.formula, slots)
            except NotPlain:
                drawn = self._evaluate(figure.formula, slots).cells
            yield _interval(drawn)

    def _limited(self, step: Step) -> Drawn:
        drawn, limits = self._computed(step.derivation, [self._drawn[node] for node in step.slots]), step.limits
        if limits == UNLIMITED or isinstance(drawn, Value):
            return drawn
        return drawn._replace(number=drawn.number.clip(*limits)) if isinstance(drawn, Cells) else drawn.clip(*limits)

    def _computed(self, derivation: Derivation, slots: Sequence[Drawn]) -> Drawn:
        recipe, formula, value = derivation.recipe, derivation.recipe.formula, derivation.value
        assert formula
        if recipe not in self._arithmetic:
            self._arithmetic[recipe] = compiled(formula, lambda entry: _numbers(self._leaf(entry, ())))
        if (arithmetic := self._arithmetic[recipe]) and Cells not in map(type, slots):
            if value.number is None:
                return value
            numbers = arithmetic(list(map(_numbers, slots)))
            if not isinstance(numbers, np.ndarray):
                return value
            if np.isfinite(numbers).all():
                return numbers
        with contextlib.suppress(NotPlain):
            drawn = self._plainly(formula, slots)
            if not isinstance(drawn, Value):
                return drawn
            # Every draw may take another branch than the run did.
            if _is_same(drawn.number, value.number):
                return value
        outcome = self._evaluate(formula, slots)
        # An input may be missing already, where it only meets notation keys.
        failed = outcome.cells.has(FAULTY | MISSING & ~value.flags)
        if failed.any():
            raise self._undefined(derivation, outcome, int(failed.sum()))
        return outcome.cells if outcome.cells.flags is not None else outcome.cells.number.to_numpy()

    def _plainly(self, formula: Formula, slots: Sequence[Drawn]) -> Floats | Value:
        def leaf(node: Slot | Tabled) -> Plain:
            drawn = self._leaf(node, slots)
            if isinstance(drawn, Cells):
                raise NotPlain
            return plain(drawn) if isinstance(drawn, Value) else drawn

        numbers = plainly(formula, leaf)
        return numbers if isinstance(numbers, np.ndarray) else Value(numbers)

    def _evaluate(self, formula: Formula, slots: Sequence[Drawn]) -> Outcome:
        def column(node: Formula) -> Cells:
            drawn = self._leaf(node, slots)
            if isinstance(drawn, Value):
                return repeated(drawn, self._size)
            return drawn if isinstance(drawn, Cells) else Cells(pl.Series(drawn))

        return evaluate(formula, column, self._size)

    def _leaf(self, node: Formula, slots: Sequence[Drawn]) -> Drawn:
        if isinstance(node, Slot):
            return slots[node.position]
        assert isinstance(node, Tabled)
        stated = self._plan.entries[node]
        return self._sampler.draw(stated) if stated and stated.spread.half_width else node.value

    def _undefined(self, derivation: Derivation, outcome: Outcome, count: int) -> DataError:
        """Leaving such draws out would give a plausible interval for a model that is not the sheet's."""
        cell, faults = derivation.cell, outcome.fault.drop_nulls()
        cause = phrase("in need of an input that is empty")
        if len(faults):
            node = outcome.suspects[faults[0]]
            cause = (isinstance(node, Call) and FUNCTIONS[node.function].undefined) or phrase("too large a number")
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


def _numbers(drawn: Drawn) -> Plain:
    return drawn.number if isinstance(drawn, Value) else drawn


def _is_same(number: float | None, other: float | None) -> bool:
    return number is other if number is None or other is None else math.isclose(number, other, rel_tol=1e-12)


def _interval(drawn: Drawn) -> tuple[float, float]:
    """NaN for a figure that is not a number in every draw."""
    if isinstance(drawn, Value):
        return (math.nan, math.nan) if drawn.number is None else (drawn.number, drawn.number)
    if isinstance(drawn, Cells):
        return (math.nan, math.nan) if drawn.number.has_nulls() else percentiles(drawn.number.to_numpy())
    return percentiles(drawn)

"""One batch of draws, carried through the formulas of a run."""

from __future__ import annotations

import contextlib
import functools
import math
from collections.abc import Sequence

import numpy as np
import polars as pl

from dsl.model import FAULTY, FUNCTIONS, MISSING, Call, Formula, numeric_value, walk
from dsl.text import DataError, error
from interpreter.analysis.uncertainty.inputs import UNLIMITED, limits_of
from interpreter.analysis.uncertainty.nodes import Derived
from interpreter.analysis.uncertainty.percentiles import percentiles
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.analysis.uncertainty.sampling import Draws, Sampler
from interpreter.analysis.uncertainty.shortcut import ARITHMETIC, NotPlain, Plain, plain, plainly, repeated
from interpreter.evaluating import Outcome, Value, evaluate
from interpreter.series import Cells
from interpreter.tracing import Cell, Derivation, Recipe, Slot, Tabled

Drawn = Draws | Cells | Value
"""Numbers; or with notation keys in some draws; or the same in every draw."""


class Batch:
    def __init__(self, model: Propagation, sampler: Sampler, size: int) -> None:
        self._model, self._sampler, self._size = model, sampler, size
        self._drawn: dict[Cell, Drawn] = {}
        self._intervals: dict[int, tuple[float, float]] = {}
        self._is_arithmetic = functools.cache(_is_arithmetic)

    def interval_of_cell(self, derivation: Derivation) -> tuple[float, float]:
        """Its operands must have had their turn."""
        stated = self._model.inputs.get(derivation.cell)
        drawn = self._sampler.draw(stated) if stated else self._limited(derivation)
        self._drawn[derivation.cell] = drawn
        # A total of one line, a link, or a factor in another year is the very same draws again.
        if id(drawn) not in self._intervals:
            self._intervals[id(drawn)] = _interval(drawn)
        return self._intervals[id(drawn)]

    def interval_of(self, figure: Derived) -> tuple[float, float]:
        slots = self._slots(figure.references)
        try:
            return _interval(self._plainly(figure.formula, slots))
        except NotPlain:
            return _interval(self._evaluate(figure.formula, slots).cells)

    def keep_only(self, kept: set[Cell]) -> None:
        self._drawn = {cell: drawn for cell, drawn in self._drawn.items() if cell in kept}
        alive = set(map(id, self._sampler.kept))
        self._intervals = {key: interval for key, interval in self._intervals.items() if key in alive}

    def _slots(self, references: Sequence[Cell]) -> list[Drawn]:
        return [
            self._drawn[cell] if cell in self._drawn else self._model.derivations[cell].value for cell in references
        ]

    def _limited(self, derivation: Derivation) -> Drawn:
        drawn, limits = self._computed(derivation), limits_of(derivation.line.columns[derivation.cell.column])
        if derivation.kind == "total" or limits == UNLIMITED or isinstance(drawn, Value):
            return drawn
        return drawn._replace(number=drawn.number.clip(*limits)) if isinstance(drawn, Cells) else drawn.clip(*limits)

    def _computed(self, derivation: Derivation) -> Drawn:
        formula, value, slots = derivation.recipe.formula, derivation.value, self._slots(derivation.references)
        assert formula
        # Compiling a formula takes far longer than ten thousand products, and most formulas need no more.
        if self._is_arithmetic(derivation.recipe) and not any(isinstance(each, Cells) for each in slots):
            if value.number is None:
                return value
            numbers = self._arithmetic(formula, slots)
            if np.isfinite(numbers).all():
                return numbers if isinstance(numbers, np.ndarray) else value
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

    def _arithmetic(self, node: Formula, slots: Sequence[Drawn]) -> Plain:
        if isinstance(node, Slot | Tabled):
            drawn = self._leaf(node, slots)
            return drawn.number if isinstance(drawn, Value) else drawn
        if not isinstance(node, Call) or node.function not in ARITHMETIC:
            return numeric_value(node)
        operands = [self._arithmetic(operand, slots) for operand in node.operands]
        numbers = [operand for operand in operands if operand is not None]
        return FUNCTIONS[node.function].compute(*numbers) if _gives_number(node, numbers) else None

    def _plainly(self, formula: Formula, slots: Sequence[Drawn]) -> Draws | Value:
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
        stated = self._model.inputs.get(node)
        return self._sampler.draw(stated) if stated and stated.spread.half_width else node.value

    def _undefined(self, derivation: Derivation, outcome: Outcome, count: int) -> DataError:
        """Leaving such draws out would give a plausible interval for a model that is not the sheet's."""
        cell, faults = derivation.cell, outcome.fault.drop_nulls()
        cause = "in need of an input that is empty"
        if len(faults):
            node = outcome.suspects[faults[0]]
            cause = (isinstance(node, Call) and FUNCTIONS[node.function].undefined) or "too large a number"
        what = f"{cell.column} = {derivation.written}" if derivation.written else f"the total {cell.column}"
        keys = ", ".join(filter(None, derivation.line.keys.values())) or "this line"
        message = f"{what} is {cause} for {keys} in {count:,} of {self._size:,} draws"
        fix = "check this formula's inputs and their uncertainties, or limit them in the definition"
        result = self._model.derivations.run.evaluated.get(cell.sheet)
        place = result.lines.place(cell.line) if result and derivation.written else None
        return DataError([error("undefined", message, place, fix)])


def _is_arithmetic(recipe: Recipe) -> bool:
    calls = (node for node in walk(*filter(None, [recipe.formula])) if isinstance(node, Call))
    return all(call.function in ARITHMETIC or numeric_value(call) is not None for call in calls)


def _gives_number(call: Call, numbers: Sequence[object]) -> bool:
    """From those of its operands that are not notation keys."""
    if call.function == "+":
        return bool(numbers)
    if len(numbers) < len(call.operands):
        return False
    # In a run that has succeeded, a divisor is only zero where it is a defaulted zero beside keys.
    return not (call.function == "/" and isinstance(numbers[1], float) and not numbers[1])


def _is_same(number: float | None, other: float | None) -> bool:
    return number is other if number is None or other is None else math.isclose(number, other, rel_tol=1e-12)


def _interval(drawn: Drawn) -> tuple[float, float]:
    """NaN for a figure that is not a number in every draw."""
    if isinstance(drawn, Value):
        return (math.nan, math.nan) if drawn.number is None else (drawn.number, drawn.number)
    if isinstance(drawn, Cells):
        return (math.nan, math.nan) if drawn.number.has_nulls() else percentiles(drawn.number.to_numpy())
    return percentiles(drawn)

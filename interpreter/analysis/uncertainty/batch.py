"""One batch of draws, carried through the formulas of a run."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
import polars as pl

from dsl.model import FAULTY, FUNCTIONS, MISSING, Call, Formula, numeric_value, walk
from dsl.text import DataError, error
from interpreter.analysis.uncertainty.linear import ARITHMETIC, Leaf, numeric_operands, repeated
from interpreter.analysis.uncertainty.percentiles import percentiles
from interpreter.analysis.uncertainty.propagation import UNLIMITED, Propagation, limits_of
from interpreter.analysis.uncertainty.sampling import Draws, Sampler
from interpreter.evaluating import Outcome, Value, evaluate
from interpreter.series import Cells
from interpreter.tracing import Cell, Derivation, Reference

Drawn = Draws | Cells | Value
"""Numbers; or with notation keys in some draws; or the same in every draw."""


class Batch:
    def __init__(self, model: Propagation, sampler: Sampler, size: int) -> None:
        self._model, self._sampler, self._size = model, sampler, size
        self._drawn: dict[Cell, Drawn] = {}
        self._intervals: dict[int, tuple[float, float]] = {}

    def interval_of_cell(self, derivation: Derivation) -> tuple[float, float]:
        """Its operands must have had their turn."""
        stated = self._model.inputs.get(derivation.cell)
        drawn = self._sampler.draw(stated) if stated else self._limited(derivation)
        self._drawn[derivation.cell] = drawn
        # A total of one line, or a link, is the very same draws again.
        if id(drawn) not in self._intervals:
            self._intervals[id(drawn)] = _interval(drawn)
        return self._intervals[id(drawn)]

    def interval_of(self, formula: Formula) -> tuple[float, float]:
        return _interval(self._evaluate(formula).cells)

    def keep_only(self, kept: set[Cell]) -> None:
        self._drawn = {cell: drawn for cell, drawn in self._drawn.items() if cell in kept}
        self._intervals.clear()

    def _evaluate(self, formula: Formula) -> Outcome:
        def column(node: Formula) -> Cells:
            drawn = self._leaf(node)
            if isinstance(drawn, Value):
                return repeated(drawn, self._size)
            return drawn if isinstance(drawn, Cells) else Cells(pl.Series(drawn))

        return evaluate(formula, column, self._size)

    def _limited(self, derivation: Derivation) -> Drawn:
        drawn, limits = self._computed(derivation), limits_of(derivation)
        if limits == UNLIMITED or isinstance(drawn, Value):
            return drawn
        return drawn._replace(number=drawn.number.clip(*limits)) if isinstance(drawn, Cells) else drawn.clip(*limits)

    def _computed(self, derivation: Derivation) -> Drawn:
        formula, value = derivation.formula, derivation.value
        assert formula
        # Compiling a formula takes far longer than ten thousand products, and most formulas need no more.
        if all(map(self._is_arithmetic, walk(formula))):
            if value.number is None:
                return value
            with np.errstate(all="ignore"):
                numbers = self._arithmetic(formula)
            if np.isfinite(numbers).all():
                return numbers if isinstance(numbers, np.ndarray) else value
        outcome = self._evaluate(formula)
        # An input may be missing already, where it only meets notation keys.
        failed = outcome.cells.has(FAULTY | MISSING & ~value.flags)
        if failed.any():
            raise self._undefined(derivation, outcome, int(failed.sum()))
        return outcome.cells if outcome.cells.flags is not None else outcome.cells.number.to_numpy()

    def _is_arithmetic(self, node: Formula) -> bool:
        if isinstance(node, Call):
            return node.function in ARITHMETIC or numeric_value(node) is not None
        return not (isinstance(node, Reference) and isinstance(self._drawn.get(node.cell), Cells))

    def _arithmetic(self, node: Formula) -> Any:
        """Draws, one number, or None for notation keys."""
        if isinstance(node, Leaf):
            drawn = self._leaf(node)
            return drawn.number if isinstance(drawn, Value) else drawn
        if not isinstance(node, Call) or node.function not in ARITHMETIC:
            return numeric_value(node)
        numbers = numeric_operands(node, [self._arithmetic(operand) for operand in node.operands])
        return FUNCTIONS[node.function].compute(*numbers) if numbers else None

    def _leaf(self, node: Formula) -> Drawn:
        assert isinstance(node, Leaf)
        if isinstance(node, Reference):
            return self._drawn.get(node.cell, self._model.cells[node.cell].value)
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


def _interval(drawn: Drawn) -> tuple[float, float]:
    """NaN for a figure that is not a number in every draw."""
    if isinstance(drawn, Value):
        return (math.nan, math.nan) if drawn.number is None else (drawn.number, drawn.number)
    if isinstance(drawn, Cells):
        return (math.nan, math.nan) if drawn.number.has_nulls() else percentiles(drawn.number.to_numpy())
    return percentiles(drawn)

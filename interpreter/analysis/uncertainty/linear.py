"""A formula to first order: its value, and how far each variable moves it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

import polars as pl

from dsl.model import DEFAULTED_ZERO, FUNCTIONS, Call, Formula, numeric_value, walk
from interpreter.analysis.uncertainty.variables import Variable
from interpreter.evaluating import Value, evaluate
from interpreter.series import FLAGS_TYPE, Cells
from interpreter.tracing import Reference, Tabled

T = TypeVar("T")
Leaf = Reference | Tabled

ARITHMETIC = ("+", "-", "*", "/")
"""What the function table computes on plain numbers and arrays as well."""
_STEEPER = 2.5
"""A slope that changes by this factor within an interval is not a straight line."""


@dataclass(frozen=True)
class Linear:
    value: Value
    deviations: Mapping[Variable, float] = field(default_factory=dict)
    """The change in the value when a variable moves up by half its 95% interval."""
    unstated: Mapping[Variable, float] = field(default_factory=dict)
    """The same for those with no stated uncertainty, were they to move by their own size."""

    @property
    def half_width(self) -> float:
        return math.hypot(*self.deviations.values())


def repeated(value: Value, height: int) -> Cells:
    """One value as a column for `evaluate`."""
    number = pl.Series([value.number], dtype=pl.Float64).new_from_index(0, height)
    flags = pl.Series([value.flags], dtype=FLAGS_TYPE).new_from_index(0, height) if value.flags else None
    return Cells(number, flags)


def numeric_operands(call: Call, operands: list[T | None]) -> list[T]:
    """Those that count, where None stands for notation keys. Empty if the result is notation keys too."""
    numbers = [operand for operand in operands if operand is not None]
    if call.function != "+" and len(numbers) < len(operands):
        return []
    # In a run that has succeeded, a divisor is only zero where it is a defaulted zero beside keys.
    return [] if call.function == "/" and isinstance(numbers[1], float) and not numbers[1] else numbers


class Linearisation:
    """The derivative back end. Afterwards, `is_bent` says if a straight line does the formula no justice."""

    def __init__(self, leaf: Callable[[Leaf], Linear]) -> None:
        self._leaf = leaf
        self.is_bent = False

    def of(self, node: Formula) -> Linear:
        match node:
            case Reference() | Tabled():
                return self._leaf(node)
            case Call("if", (condition, yes, no)):
                if (holds := self._evaluated(condition)) is None:
                    return Linear(Value())
                self.is_bent |= self._may_flip(condition)
                return self.of(yes if holds else no)
            case Call():
                return self._applied(node)
        return Linear(Value(numeric_value(node)))

    def _applied(self, call: Call) -> Linear:
        function, parts = FUNCTIONS[call.function], [self.of(operand) for operand in call.operands]
        if not (numbers := numeric_operands(call, [part.value.number for part in parts])):
            return Linear(Value())
        parts = [part for part in parts if part.value.number is not None]
        if call.function in ARITHMETIC:
            number = function.compute(*numbers)
        elif (number := numeric_value(call)) is None and (number := self._evaluated(call)) is None:
            return Linear(Value())
        if not any(part.deviations or part.unstated for part in parts):
            return Linear(Value(number))
        assert function.slopes
        if call.function not in ("+", "-", "*"):
            self.is_bent |= _bends(function.slopes, numbers, [part.half_width for part in parts])
        return _chained(number, function.slopes(*numbers), parts)

    def _evaluated(self, formula: Formula) -> float | None:
        """By the evaluator itself, with its rules for notation keys."""

        def leaf(node: Formula) -> Cells:
            assert isinstance(node, Leaf)
            return repeated(self._leaf(node).value, 1)

        cells = evaluate(formula, leaf, 1).cells
        return None if cells.all_flags[0] & ~DEFAULTED_ZERO else float(cells.number[0])

    def _may_flip(self, condition: Formula) -> bool:
        """Whether a comparison comes out the other way within the 95% interval."""
        gaps = (
            self.of(Call("+", (node.operands[0], Call("-", node.operands[1:]))))
            for node in walk(condition)
            if isinstance(node, Call) and node.function in ("<", "<=", ">", ">=")
        )
        return any(abs(gap.value.number or 0) < gap.half_width for gap in gaps)


def _chained(number: float, slopes: Sequence[float], parts: Sequence[Linear]) -> Linear:
    def added(changes: Iterable[Mapping[Variable, float]]) -> dict[Variable, float]:
        total: dict[Variable, float] = {}
        for slope, each in zip(slopes, changes, strict=True):
            for variable, change in each.items() if slope else ():
                # What does not move stays put, even on an infinite slope.
                total[variable] = total.get(variable, 0.0) + (change and slope * change)
        return total

    return Linear(Value(number), added(p.deviations for p in parts), added(p.unstated for p in parts))


def _bends(slopes: Callable[..., Sequence[float]], numbers: list[float], widths: list[float]) -> bool:
    here = slopes(*numbers)
    for position, width in enumerate(widths):
        for step in (-width, width) if width else ():
            moved = [number + step * (index == position) for index, number in enumerate(numbers)]
            try:
                there = slopes(*moved)[position]
                if there != here[position] and not 1 / _STEEPER < there / here[position] < _STEEPER:
                    return True
            except (ArithmeticError, TypeError, ValueError):
                # The end of the interval is outside the function's domain.
                return True
    return False

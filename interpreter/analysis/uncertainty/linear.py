"""A formula to first order: its value, and how far each variable moves it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import polars as pl

from dsl.model import DEFAULTED_ZERO, FUNCTIONS, Call, Formula, numeric_value, walk
from interpreter.analysis.uncertainty.shortcut import NotPlain, plain, plainly
from interpreter.analysis.uncertainty.variables import Variable
from interpreter.evaluating import Value, evaluate
from interpreter.series import FLAGS_TYPE, Cells
from interpreter.tracing import Cell, Derivation, Derivations, Slot, Tabled

Changes = Mapping[Variable, float]

ARITHMETIC = ("+", "-", "*", "/")
"""What the function table computes on plain numbers and arrays as well."""
_STEEPER = 2.5
"""A slope that changes by this factor within an interval is not a straight line."""


@dataclass(slots=True, eq=False)
class Linear:
    number: float | None
    deviations: Changes
    """The change in the number when a variable moves up by half its 95% interval."""
    unstated: Changes
    """The same for those with no stated uncertainty, were they to move by their own size."""

    @property
    def half_width(self) -> float:
        return math.hypot(*self.deviations.values())


NO_NUMBER = Linear(None, {}, {})


class Derived(NamedTuple):
    """A figure that stands in no cell, such as a trend."""

    formula: Formula
    """With a `Slot` for each of the references."""
    references: tuple[Cell, ...]


@dataclass(slots=True)
class Point:
    """Where a formula is linearised."""

    figure: Derivation | Derived
    slots: Sequence[Linear]
    derivations: Derivations
    is_bent: bool = False
    """Says afterwards that a straight line does the formula no justice there."""

    def value(self, leaf: Formula) -> Value:
        assert isinstance(leaf, Slot | Tabled)
        return self.derivations[self.figure.references[leaf.position]].value if isinstance(leaf, Slot) else leaf.value


Linearised = Callable[[Point], Linear]


def repeated(value: Value, height: int) -> Cells:
    """One value as a column for `evaluate`."""
    number = pl.Series([value.number], dtype=pl.Float64).new_from_index(0, height)
    flags = pl.Series([value.flags], dtype=FLAGS_TYPE).new_from_index(0, height) if value.flags else None
    return Cells(number, flags)


def gives_number(call: Call, numbers: Sequence[object]) -> bool:
    """From those of its operands that are not notation keys."""
    if call.function == "+":
        return bool(numbers)
    if len(numbers) < len(call.operands):
        return False
    # In a run that has succeeded, a divisor is only zero where it is a defaulted zero beside keys.
    return not (call.function == "/" and isinstance(numbers[1], float) and not numbers[1])


def linearised(node: Formula, tabled: Callable[[Tabled], Linearised]) -> Linearised:
    """The derivative back end. It goes through a recipe's formula once, and the result serves all its cells."""
    match node:
        case Slot(position):
            return lambda point: point.slots[position]
        case Tabled():
            return tabled(node)
        case Call() if numeric_value(node) is None:
            if node.function == "if":
                return _choice(node, tabled)
            return _application(node, [linearised(operand, tabled) for operand in node.operands])
    fixed = Linear(numeric_value(node), {}, {})
    return lambda _: fixed


def _choice(call: Call, tabled: Callable[[Tabled], Linearised]) -> Linearised:
    condition, (yes, no) = call.operands[0], (linearised(branch, tabled) for branch in call.operands[1:])
    gaps = [
        linearised(Call("+", (node.operands[0], Call("-", node.operands[1:]))), tabled)
        for node in walk(condition)
        if isinstance(node, Call) and node.function in ("<", "<=", ">", ">=")
    ]

    def choose(point: Point) -> Linear:
        if (holds := _evaluated(condition, point)) is None:
            return NO_NUMBER
        # A comparison may come out the other way within the 95% interval.
        point.is_bent |= any(abs(gap.number or 0) < gap.half_width for gap in (each(point) for each in gaps))
        return yes(point) if holds else no(point)

    return choose


def _application(call: Call, operands: Sequence[Linearised]) -> Linearised:
    function, is_arithmetic, is_straight = (
        FUNCTIONS[call.function],
        call.function in ARITHMETIC,
        call.function in ("+", "-", "*"),
    )
    compute, slopes = function.compute, function.slopes
    assert slopes

    def apply(point: Point) -> Linear:
        parts, numbers, moves = [], [], False
        for operand in operands:
            if (part := operand(point)).number is not None:
                parts.append(part)
                numbers.append(part.number)
                moves = moves or bool(part.deviations or part.unstated)
        if not gives_number(call, numbers):
            return NO_NUMBER
        if (number := compute(*numbers) if is_arithmetic else _evaluated(call, point)) is None:
            return NO_NUMBER
        if not moves:
            return Linear(number, {}, {})
        if not is_straight:
            point.is_bent |= _bends(slopes, numbers, [part.half_width for part in parts])
        return _chained(number, slopes(*numbers), parts)

    return apply


def _evaluated(formula: Formula, point: Point) -> float | None:
    """By the evaluator itself, with its rules for notation keys, unless plain numbers settle it."""
    try:
        number: float | None = plainly(formula, lambda node: plain(point.value(node)))
    except NotPlain:
        cells = evaluate(formula, lambda node: repeated(point.value(node), 1), 1).cells
        number = None if cells.all_flags[0] & ~DEFAULTED_ZERO else float(cells.number[0])
    return number


def _chained(number: float, slopes: Sequence[float], parts: Sequence[Linear]) -> Linear:
    deviations: dict[Variable, float] = {}
    unstated: dict[Variable, float] = {}
    for slope, part in zip(slopes, parts, strict=True):
        if slope and part.deviations:
            _add(deviations, slope, part.deviations)
        if slope and part.unstated:
            _add(unstated, slope, part.unstated)
    return Linear(number, deviations, unstated)


def _add(total: dict[Variable, float], slope: float, changes: Changes) -> None:
    if slope == 1 and (not total or total.keys().isdisjoint(changes)):
        total.update(changes)
        return
    for variable, change in changes.items():
        # What does not move stays put, even on an infinite slope.
        total[variable] = total.get(variable, 0.0) + (change and slope * change)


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

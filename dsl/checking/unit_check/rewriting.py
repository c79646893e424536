"""Corrections to a formula, for the unit check to propose."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction

from dsl.model import Call, Formula, Number, numeric_value, rewrite, walk

Operand = tuple[Formula, int]
"""A factor of a product: 1 if it multiplies, -1 if it divides."""


def power_of_ten(value: float) -> Fraction | None:
    size = abs(value)
    if 0 < size < math.inf and size == float(f"1e{(power := round(math.log10(size)))}"):
        return Fraction(10) ** power
    return None


def round_figure(number: Fraction) -> str:
    """1000 and 1e6, as a methodologist writes them."""
    power = round(math.log10(number))
    return f"1e{power}" if abs(power) > 3 and math.isclose(number, 10.0**power) else f"{float(number):g}"


def operation(factor: Fraction) -> str:
    return f"/ {round_figure(1 / factor)}" if factor < 1 else f"* {round_figure(factor)}"


def number(value: float | Fraction) -> Number:
    return Number(float(value), round_figure(Fraction(value)))


def substituted(formula: Formula, part: Formula, other: Formula) -> Formula:
    """The formula with `other` where that very part stands."""
    return rewrite(formula, lambda node: other if node is part else None)


def rescaled(formula: Formula, factor: Fraction) -> Formula:
    """The formula times the factor: by dropping or changing a power of ten in it, if it has one."""
    operands = _operands(formula)
    found = _power_to_change(operands, factor)
    if found is None:
        return _product([*operands, *_conversion(factor)])
    position, power = found
    operands[position : position + 1] = _conversion(power * factor)
    return _product(operands)


def wrong_power_among_several(formula: Formula, factor: Fraction) -> tuple[str, Fraction] | None:
    """Where the formula has several powers of ten: the one to change, as it is written, and what it should be."""
    operands = _operands(formula)
    found = _power_to_change(operands, factor)
    if found is None or sum(power_of_ten(_literal(node)) not in (None, 1) for node, _ in operands) < 2:
        return None
    position, power = found
    node, sign = operands[position]
    return f"{'*' if sign > 0 else '/'} {node}", power * factor


def _power_to_change(operands: Sequence[Operand], factor: Fraction) -> tuple[int, Fraction] | None:
    """The position and the value of the power of ten that most likely lacks this factor."""
    tens = {
        position: power**sign
        for position, (node, sign) in reversed(list(enumerate(operands)))
        if (power := power_of_ten(max(0.0, _literal(node)))) and power != 1
    }
    surplus = [position for position, power in tens.items() if power * factor == 1]
    # A 100 most likely belongs to a percentage.
    adjustable = [position for position, power in tens.items() if max(power, 1 / power) != 100]
    return next(((position, tens[position]) for position in surplus or adjustable), None)


def without(formula: Formula, factor: Formula) -> Formula:
    return _product([(node, sign) for node, sign in _operands(formula) if node is not factor])


def with_ratio(formula: Formula, masses: tuple[float, float] | None, conversion: Fraction) -> Formula:
    """The formula with a molar ratio and a conversion in place of its own numbers."""
    columns = [(node, sign) for node, sign in _operands(formula) if not _literal(node)]
    ratio = [(number(masses[0]), 1), (number(masses[1]), -1)] if masses else []
    return _product([*columns, *ratio, *_conversion(conversion)])


def coefficients(formula: Formula) -> Iterator[tuple[Formula, float]]:
    """The numbers that multiply or divide the formula, each with what it multiplies by."""
    return ((node, abs(value) ** sign) for node, sign in _operands(formula) if (value := _literal(node)))


def inversions(formula: Formula) -> Iterator[Formula]:
    """The formula with one * for a /, or the other way round; and upside down."""
    operands = _operands(formula)
    for position, (node, sign) in list(enumerate(operands))[1:]:
        yield _product([*operands[:position], (node, -sign), *operands[position + 1 :]])
    if len(operands) == 2:
        yield _product([(node, -sign) for node, sign in reversed(operands)])


def _literal(node: Formula) -> float:
    """The value of what is written with digits alone, and 0 for all else."""
    return (all(isinstance(part, Number | Call) for part in walk(node)) and numeric_value(node)) or 0.0


def _conversion(factor: Fraction) -> list[Operand]:
    return [] if factor == 1 else [(number(max(factor, 1 / factor)), 1 if factor > 1 else -1)]


def _operands(formula: Formula) -> list[Operand]:
    if isinstance(formula, Call) and formula.function in ("*", "/"):
        left, right = formula.operands
        return [*_operands(left), (right, 1 if formula.function == "*" else -1)]
    return [(formula, 1)]


def _product(operands: Sequence[Operand]) -> Formula:
    (result, _), *rest = operands if operands and operands[0][1] > 0 else [(number(1), 1), *operands]
    for node, sign in rest:
        result = Call("*" if sign > 0 else "/", (result, node))
    return result

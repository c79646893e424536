"""A sheet's formulas on one line. Each step starts from the published figures, so that a slip shows once."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from dsl.model import FUNCTIONS, Call, Constant, Formula, Name, Number, Worksheet, walk
from dsl.text import Findings, phrase

Numbers = Mapping[str, float]
Step = Callable[[Numbers], float | None]
"""None where the line has too few numbers."""


@dataclass(frozen=True, eq=False)
class Equation:
    """The formula of one column, ready to be computed on any line."""

    column: str
    title: str
    compute: Step
    operands: tuple[str, ...]


def equations_of(sheet: Worksheet, findings: Findings) -> tuple[Equation, ...]:
    """In the order in which they are computed."""
    return tuple(
        Equation(
            column.id,
            column.label or column.id,
            _step(column.formula, findings),
            tuple(dict.fromkeys(node.id for node in walk(column.formula) if isinstance(node, Name))),
        )
        for column in map(sheet.columns.__getitem__, sheet.order)
        if column.formula
    )


def _step(formula: Formula, findings: Findings) -> Step:
    match formula:
        case Number(value=value) | Constant(value=value):
            return lambda _: value
        case Name(id=name):
            return lambda numbers: numbers.get(name)
        case Call(function="^", operands=(Number(value=base), Number(value=exponent))):
            power = _call(math.pow, [lambda _: base, lambda _: exponent])({})
            return lambda _: power
        case Call(function="+"):
            first, *others = (_step(each, findings) for each in formula.operands)
            return _sum(first, others, needs_first=isinstance(formula.operands[0], Call))
        case Call(function="*" | "/" as sign, operands=(left, right)):
            return _product(_step(left, findings), _step(right, findings), divides=sign == "/")
        case Call(function=name) if function := FUNCTIONS[name].on_numbers:
            return _call(function, [_step(each, findings) for each in formula.operands])
    fix = phrase("use arithmetic on the columns of one line")
    findings.error("audit", phrase("an audit cannot compute '{formula}'", formula=formula), formula.place, fix)
    return lambda _: None


def _sum(first: Step, others: list[Step], needs_first: bool) -> Step:
    """Of the terms that are numbers. In `activity * factor - recovered`, the rest means nothing without the product."""

    def total(numbers: Numbers) -> float | None:
        result = first(numbers)
        if result is None and needs_first:
            return None
        for term in others:
            if (value := term(numbers)) is not None:
                result = value if result is None else result + value
        return result

    return total


def _product(left: Step, right: Step, divides: bool) -> Step:
    """None with a zero in it, which some forms write for a notation key, and for the factor of no activity."""

    def product(numbers: Numbers) -> float | None:
        if (first := left(numbers)) and (second := right(numbers)):
            return first / second if divides else first * second
        return None

    return product


def _call(function: Callable[..., float], operands: list[Step]) -> Step:
    def call(numbers: Numbers) -> float | None:
        values = [operand(numbers) for operand in operands]
        if None in values:
            return None
        try:
            return function(*values)
        except (ArithmeticError, ValueError):
            return None

    return call

"""The operators and functions of the language: one entry each, which every back end reads."""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from dsl.text import phrase

Units = Literal["sum", "product", "quotient", "power", "root", "alike", "first", "plain", "choice", "fitted", "none"]
Type = Literal["number", "condition"]
Operand = TypeVar("Operand")

NOISE = 2e-15
"""The share of a number that is left over from binary arithmetic. As in Excel, 0.1 + 0.2 counts as 0.3."""


@dataclass(frozen=True)
class Function:
    arity: tuple[int, float]
    units: Units
    """How the unit of the result follows from those of the operands."""
    compute: Callable[..., Any]
    """On columns of numbers. It uses only the operators and methods of a Polars column, and serves NumPy too."""
    slopes: Callable[..., Sequence[float]] | None = None
    """The partial derivatives at the operands' values."""
    excel: str = ""
    """Its name there, or its text with `{}` for the operand. An operator has none."""
    precedence: int = 0
    """Of an operator; higher binds tighter."""
    takes: Type = "number"
    gives: Type = "number"
    undefined: str = ""
    """What has happened when the result is not a finite number."""
    on_numbers: Callable[..., float] | None = None
    """On single numbers, if a constant may use it."""


def _add(*terms: Any) -> Any:
    return functools.reduce(operator.add, terms)


def pairwise_reduce(combine: Callable[[Operand, Operand], Operand], operands: Sequence[Operand]) -> Operand:
    """The operands combined as a balanced tree: a chain of a thousand would be too deep for Polars."""
    half = len(operands) // 2
    if not half:
        return operands[0]
    return combine(pairwise_reduce(combine, operands[:half]), pairwise_reduce(combine, operands[half:]))


def divide(top: Any, bottom: Any) -> Any:
    # Polars divides by a single number by multiplying with its inverse, which is off in the last digit.
    return top / (bottom + top * 0)


def _round(number: Any, digits: Any = None) -> Any:
    if digits is None:
        return number.round(0, "half_away_from_zero")
    places = digits.truncate()
    up, down = 10 ** places.clip(lower_bound=0), 10 ** (-places).clip(lower_bound=0)
    # 1.005 is stored as a little less. A nudge in the 16th digit rounds it as it was written, like Excel.
    return divide(_round(divide(number * up, down) * (1 + 4e-16)) * down, up)


def _floor(number: Any) -> Any:
    """0.29 * 100 is stored as a little less than 29, and counts as 29."""
    return (number + abs(number) * NOISE).clip(upper_bound=number.ceil()).floor()


def _floor_of_one(number: float) -> float:
    return float(math.floor(min(number + abs(number) * NOISE, math.ceil(number))))


def _extreme(pick: Callable[[Sequence[float]], float], bound: str, excel: str) -> Function:
    def compute(*operands: Any) -> Any:
        return pairwise_reduce(lambda best, other: best.clip(**{bound: other}), operands)

    def slopes(*values: float) -> list[float]:
        chosen = values.index(pick(values))
        return [float(index == chosen) for index in range(len(values))]

    return Function(
        (2, math.inf),
        "alike",
        compute,
        slopes,
        excel,
        on_numbers=lambda *values: pick(values),
    )


def _power_slopes(base: float, exponent: float) -> tuple[float, float]:
    steep = base == 0 and exponent < 1
    along_base = (math.inf if exponent else 0.0) if steep else exponent * base ** (exponent - 1)
    return along_base, base**exponent * math.log(base) if base > 0 else 0.0


def _comparison(compare: Callable[[Any, Any], Any]) -> Function:
    return Function((2, 2), "alike", compare, precedence=4, gives="condition")


def _logic(combine: Callable[[Any, Any], Any], excel: str, precedence: int) -> Function:
    def compute(*conditions: Any) -> Any:
        return pairwise_reduce(combine, conditions)

    return Function((2, math.inf), "none", compute, None, excel, precedence, "condition", "condition")


FUNCTIONS: dict[str, Function] = {
    "or": _logic(operator.or_, "OR", 1),
    "and": _logic(operator.and_, "AND", 2),
    "not": Function((1, 1), "none", operator.invert, None, "NOT", 3, "condition", "condition"),
    "=": _comparison(operator.eq),
    "<>": _comparison(operator.ne),
    "<": _comparison(operator.lt),
    "<=": _comparison(operator.le),
    ">": _comparison(operator.gt),
    ">=": _comparison(operator.ge),
    # A difference is a sum with a negated term, so "-" has one operand.
    "+": Function((1, math.inf), "sum", _add, lambda *terms: [1.0] * len(terms), precedence=5, on_numbers=_add),
    "*": Function((2, 2), "product", operator.mul, lambda a, b: (b, a), precedence=6, on_numbers=operator.mul),
    "/": Function(
        (2, 2),
        "quotient",
        divide,
        lambda a, b: (1 / b, -a / b / b),
        precedence=6,
        undefined=phrase("a division by zero"),
        on_numbers=operator.truediv,
    ),
    "-": Function((1, 1), "first", operator.neg, lambda _: (-1.0,), precedence=7, on_numbers=operator.neg),
    "^": Function(
        (2, 2),
        "power",
        operator.pow,
        _power_slopes,
        precedence=8,
        undefined=phrase("a power with no finite value"),
        on_numbers=math.pow,
    ),
    "min": _extreme(min, "upper_bound", "MIN"),
    "max": _extreme(max, "lower_bound", "MAX"),
    "abs": Function((1, 1), "first", abs, lambda a: (math.copysign(1, a),), "ABS", on_numbers=abs),
    "sqrt": Function(
        (1, 1),
        "root",
        lambda a: a.sqrt(),
        lambda a: (0.5 / math.sqrt(a) if a else math.inf,),
        "SQRT",
        undefined=phrase("the square root of a negative number"),
        on_numbers=math.sqrt,
    ),
    "exp": Function(
        (1, 1),
        "plain",
        lambda a: a.exp(),
        lambda a: (math.exp(a),),
        "EXP",
        undefined=phrase("too large a number"),
        on_numbers=math.exp,
    ),
    "ln": Function(
        (1, 1),
        "plain",
        lambda a: a.log(),
        lambda a: (1 / a,),
        "LN",
        undefined=phrase("the logarithm of zero or less"),
        on_numbers=math.log,
    ),
    "log10": Function(
        (1, 1),
        "plain",
        lambda a: a.log10(),
        lambda a: (1 / a / math.log(10),),
        "LOG10",
        undefined=phrase("the logarithm of zero or less"),
        on_numbers=math.log10,
    ),
    # Rounding tidies a figure and does not make it more certain, so its slope is that of the figure.
    "round": Function((1, 2), "first", _round, lambda *operands: (1.0, 0.0)[: len(operands)], "ROUND"),
    "floor": Function((1, 1), "first", _floor, lambda _: (1.0,), "INT", on_numbers=_floor_of_one),
    "ceiling": Function(
        (1, 1),
        "first",
        lambda a: -_floor(-a),
        lambda _: (1.0,),
        "(0-INT(0-({})))",
        on_numbers=lambda a: -_floor_of_one(-a),
    ),
    # It only speaks to the unit check, and each back end passes its operand through.
    "empirical": Function((1, 1), "fitted", lambda a: a),
    # Each back end picks the branch itself: the other one may well be undefined.
    "if": Function((3, 3), "choice", NotImplementedError, None, "IF"),
}

SPECIAL_FORMS = {
    "sum": (1, 2),
    "count": (1, 2),
    "given": (1, 1),
    "table": (1, 9),
    "previous": (1, 2),
    "next": (1, 2),
    "nearest": (2, 2),
    "summary": (2, 2),
}
"""What is written like a function but looks beyond the values on its line, with its arity."""

"""A formula on plain numbers or arrays of draws, which takes a hundredth of the time of a query.

It gives up wherever the evaluator has a rule of its own, so the two cannot disagree.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from dsl.model import ANY_KEY, FUNCTIONS, Call, Formula, Keys, numeric_value
from interpreter.evaluating import Value
from interpreter.tracing import Slot, Tabled

Plain = Any
"""A number or a truth value, an array of either, or None for notation keys."""

_CANCELLED = 1e-12
"""Of the size of its terms: a sum below this may be one that the evaluator takes for zero."""


class NotPlain(Exception):
    """It takes the evaluator."""


def plain(value: Value) -> Plain:
    """What is missing is NaN, which only notation keys get past."""
    return math.nan if value.number is None and not value.flags & ANY_KEY else value.number


def plainly(formula: Formula, leaf: Callable[[Slot | Tabled], Plain]) -> Plain:
    try:
        return _finite(_computed(formula, leaf))
    except (ArithmeticError, ValueError) as failure:
        raise NotPlain from failure


def _computed(node: Formula, leaf: Callable[[Slot | Tabled], Plain]) -> Plain:
    if isinstance(node, Slot | Tabled):
        return leaf(node)
    if not isinstance(node, Call):
        return plain(Value(None, node.flags)) if isinstance(node, Keys) else numeric_value(node)
    if node.function == "if":
        return _chosen(node.operands, leaf)
    operands = [_computed(operand, leaf) for operand in node.operands]
    numbers = [operand for operand in operands if operand is not None]
    if node.function == "+" and numbers:
        return _sum(numbers, has_keys=len(numbers) < len(operands))
    if len(numbers) < len(operands):
        return None
    # A product that is not finite stays so, unless it meets keys. Any other function may hide it.
    return _applied(node.function, numbers if node.function in ("*", "-") else list(map(_finite, numbers)))


def _chosen(operands: Sequence[Formula], leaf: Callable[[Slot | Tabled], Plain]) -> Plain:
    if (holds := _computed(operands[0], leaf)) is None:
        return None
    if not _ever(holds):
        return _computed(operands[2], leaf)
    if holds is True or holds.all():
        return _computed(operands[1], leaf)
    yes, no = (_computed(branch, leaf) for branch in operands[1:])
    if yes is None or no is None:
        raise NotPlain
    return np.where(holds, yes, no)


def _sum(terms: list[Plain], has_keys: bool) -> Plain:
    # Beside keys, a zero counts only if someone typed it.
    if has_keys and not any(_ever(term != 0) for term in terms):
        raise NotPlain
    total = FUNCTIONS["+"].compute(*terms)
    if _ever((total != 0) & (abs(total) < _CANCELLED * sum(map(abs, terms)))):
        raise NotPlain
    return total


def _applied(name: str, numbers: list[Plain]) -> Plain:
    function, has_arrays = FUNCTIONS[name], not all(isinstance(each, float | bool) for each in numbers)
    if function.gives == "condition":
        return not numbers[0] if name == "not" and not has_arrays else function.compute(*numbers)
    if function.on_numbers is None or name in ("floor", "ceiling"):
        raise NotPlain
    if not has_arrays:
        result = function.on_numbers(*numbers)
    elif function.numpy:
        compute = getattr(np, function.numpy)
        result = functools.reduce(compute, numbers) if len(numbers) > 1 else compute(*numbers)
    else:
        result = function.compute(*numbers)
    return _finite(result) if function.undefined else result


def _finite(number: Plain) -> Plain:
    if number is not None and _ever(number * 0 != 0):
        raise NotPlain
    return number


def _ever(holds: Plain) -> bool:
    return holds if isinstance(holds, bool) else bool(holds.any())

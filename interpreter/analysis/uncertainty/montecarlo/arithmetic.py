"""A formula of nothing but `+ - * /` as a function of arrays. Most formulas are such, and need no more."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence

from dsl.model import FUNCTIONS, Call, Formula, numeric_value, walk
from interpreter.analysis.uncertainty.linear import ARITHMETIC
from interpreter.analysis.uncertainty.montecarlo.shortcut import Plain
from interpreter.tracing import Slot, Tabled

Arithmetic = Callable[[Sequence[Plain]], Plain]
"""From what is in the slots. None stands for notation keys."""


def compiled(formula: Formula, entry: Callable[[Tabled], Plain]) -> Arithmetic | None:
    """None for a formula with any other function."""
    calls = (node for node in walk(formula) if isinstance(node, Call))
    is_arithmetic = all(call.function in ARITHMETIC or numeric_value(call) is not None for call in calls)
    return _compiled(formula, entry) if is_arithmetic else None


def _compiled(node: Formula, entry: Callable[[Tabled], Plain]) -> Arithmetic:
    if isinstance(node, Slot):
        return operator.itemgetter(node.position)
    if isinstance(node, Tabled):
        return lambda _: entry(node)
    number = numeric_value(node)
    if number is not None or not isinstance(node, Call):
        return lambda _: number
    function, operands = node.function, [_compiled(operand, entry) for operand in node.operands]
    compute = FUNCTIONS[function].on_numbers
    assert compute

    def apply(slots: Sequence[Plain]) -> Plain:
        numbers = [each for operand in operands if (each := operand(slots)) is not None]
        if not numbers or (function != "+" and len(numbers) < len(operands)):
            return None
        # In a run that has succeeded, a divisor is only zero where it is a defaulted zero beside keys.
        if function == "/" and isinstance(numbers[1], float) and not numbers[1]:
            return None
        return compute(*numbers)

    return apply

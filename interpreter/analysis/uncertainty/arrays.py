"""The NumPy back end: a formula on arrays, with the rules of the Polars evaluator for notation keys.

Planning a query takes a hundred times as long as a formula on ten thousand draws, so uncertainty uses this one.
"""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from dsl.model import (
    ANY_KEY,
    DEFAULTED_ZERO,
    FAULTY,
    FUNCTIONS,
    MISSING,
    NOISE,
    Call,
    Constant,
    Formula,
    Keys,
    Number,
    numeric_value,
)
from interpreter.evaluating import Value
from interpreter.series import FLAGS_TYPE, sum_flags, term_state
from interpreter.tracing import FirstKnown, Slot

Array = Any
"""A NumPy array with an element for each point, or a single number that holds at all of them."""


class ArrayValues(NamedTuple):
    """Numbers or truth values, beside their flags. A number is NaN where its flags say that there is none."""

    number: Array
    flags: Array = 0

    @staticmethod
    def of(value: Value) -> ArrayValues:
        if value.number is None:
            return ArrayValues(np.float64(math.nan), value.flags or MISSING)
        return ArrayValues(np.float64(value.number), value.flags)

    @property
    def is_plain(self) -> bool:
        """Whether it has no flags at any point."""
        return isinstance(self.flags, int) and not self.flags

    @property
    def has_number(self) -> Array:
        return (self.flags & ~DEFAULTED_ZERO) == 0


class Computed(NamedTuple):
    values: ArrayValues
    """`FAULTY` where the formula has no finite value."""
    culprit: Formula | None
    """The first part that has no finite value at some point."""


def evaluate_arrays(formula: Formula, leaf: Callable[[Formula], ArrayValues]) -> Computed:
    """`leaf` gives the slots and table entries. The caller silences NumPy's warnings on what is not finite."""
    return _Evaluator(leaf).run(formula)


class _Evaluator:
    def __init__(self, leaf: Callable[[Formula], ArrayValues]) -> None:
        self._leaf = leaf
        self._faults: list[tuple[Formula, Array]] = []

    def run(self, formula: Formula) -> Computed:
        values = self._values(formula, np.True_)
        self._note_undefined(formula, values, np.True_)
        if not self._faults:
            return Computed(values, None)
        failed = functools.reduce(np.logical_or, (points for _, points in self._faults))
        return Computed(_where(failed, ArrayValues(math.nan, FAULTY), values), self._faults[0][0])

    def _note_undefined(self, node: Formula, values: ArrayValues, reached: Array) -> None:
        is_finite = np.isfinite(values.number)
        if not is_finite.all():
            failed = ~is_finite & values.has_number & reached
            if failed.any():
                self._faults.append((node, failed))

    def _values(self, node: Formula, reached: Array) -> ArrayValues:
        """`reached` is false at the points where an `if` takes the other branch."""
        match node:
            case Slot():
                return self._leaf(node)
            case Number(value) | Constant(value=value):
                return ArrayValues(np.float64(value))
            case Keys(flags):
                return ArrayValues(np.float64(math.nan), flags)
            case FirstKnown(operands=operands):
                return self._first_known(operands, reached)
            case Call("empirical", (operand,)):
                return self._values(operand, reached)
            case Call("if", operands):
                return self._choose(operands, reached)
            case Call(function, operands):
                parts = [self._values(operand, reached) for operand in operands]
                values = _add(node, parts) if function == "+" else _apply(function, parts)
                if FUNCTIONS[function].undefined and not _divides_by_a_number(node):
                    self._note_undefined(node, values, reached)
                return values
        return self._leaf(node)

    def _first_known(self, defaults: Sequence[Formula], reached: Array) -> ArrayValues:
        values = self._values(defaults[0], reached)
        for default in defaults[1:]:
            lacks = np.asarray(values.flags & MISSING > 0)
            if lacks.any():
                values = _where(lacks, self._values(default, reached & lacks), values)
        return values

    def _choose(self, operands: Sequence[Formula], reached: Array) -> ArrayValues:
        condition = self._values(operands[0], reached)
        is_decided = np.asarray(condition.has_number)
        holds = is_decided & (condition.number == 1)
        fails = is_decided & ~holds
        if holds.all() or fails.all():
            return self._values(operands[1 if holds.all() else 2], reached)
        yes, no = self._values(operands[1], reached & holds), self._values(operands[2], reached & fails)
        chosen = _where(holds, yes, no)
        if is_decided.all():
            return chosen
        return _where(is_decided, chosen, ArrayValues(math.nan, _undecided_flags(condition, yes, no)))


def _divides_by_a_number(call: Call) -> bool:
    return call.function == "/" and bool(numeric_value(call.operands[1]))


def _where(mask: Array, yes: ArrayValues, no: ArrayValues) -> ArrayValues:
    number = np.where(mask, yes.number, no.number)
    return (
        ArrayValues(number)
        if yes.is_plain and no.is_plain
        else ArrayValues(number, np.where(mask, yes.flags, no.flags))
    )


def _add(call: Call, terms: Sequence[ArrayValues]) -> ArrayValues:
    numbers = [number for number in map(_addend, terms) if number is not None] or [np.float64(0)]
    total = FUNCTIONS["+"].compute(*numbers)
    # A figure less a plain number, such as 100 - C, is as exact as it was typed.
    may_cancel = len(numbers) > 1 and any(number.min() < 0 for number in numbers)
    if may_cancel and sum(numeric_value(operand) is None for operand in call.operands) > 1:
        largest = functools.reduce(np.maximum, map(abs, numbers))
        total = np.where(abs(total) < largest * NOISE, 0.0, total)
    if all(term.is_plain for term in terms):
        return ArrayValues(total)
    state_of_term, flags_of_sum = _rules_of_sums()
    state = functools.reduce(operator.or_, (state_of_term[term.flags] for term in terms))
    return _with_flags(total, flags_of_sum[state])


def _addend(term: ArrayValues) -> Array | None:
    """What a term adds at each point. None if it has flags at all points, and so adds nothing."""
    if isinstance(term.flags, int):
        return None if term.flags else term.number
    return np.where(term.has_number, term.number, 0.0)


@functools.cache
def _rules_of_sums() -> tuple[Array, Array]:
    """What the Polars evaluator makes of every combination of flags, and of every merged state, as two tables."""
    bits = pl.int_range(FAULTY << 3, dtype=FLAGS_TYPE)
    states, flags = pl.select(states=term_state(bits), flags=sum_flags(bits)).cast(pl.Int64)
    return states.to_numpy(), flags.to_numpy()


def _apply(name: str, parts: Sequence[ArrayValues]) -> ArrayValues:
    function, numbers = FUNCTIONS[name], [part.number for part in parts]
    if function.takes == "condition":
        numbers = [number == 1 for number in numbers]
    elif function.gives == "condition":
        left, right = numbers
        numbers = [np.where(abs(left - right) <= NOISE * np.maximum(abs(left), abs(right)), right, left), right]
    if function.precedence:
        number = function.compute(*numbers)
    else:
        columns = (np.atleast_1d(number).view(_ColumnArray) for number in numbers)
        number = np.asarray(function.compute(*columns)).squeeze()
    if all(part.is_plain for part in parts):
        return ArrayValues(number)
    return _with_flags(number, parts[0].flags if name == "-" else _product_flags(name, parts))


def _product_flags(function: str, parts: Sequence[ArrayValues]) -> Array:
    """Keys win over what is missing. A defaulted zero stays one for as long as it is only scaled."""
    merged = functools.reduce(operator.or_, (part.flags for part in parts))
    zero = {"*": merged, "/": parts[0].flags}.get(function, 0) & DEFAULTED_ZERO
    keys = merged & ANY_KEY
    if isinstance(merged, int):
        return FAULTY if merged >= FAULTY else keys or (merged & MISSING) | zero
    return np.where(merged >= FAULTY, FAULTY, np.where(keys > 0, keys, (merged & MISSING) | zero))


def _undecided_flags(condition: ArrayValues, *branches: ArrayValues) -> Array:
    """The flags of an `if` whose condition has no value. An empty input may not hide a figure."""
    is_nothing = [(branch.flags & ANY_KEY > 0) | (branch.number == 0) for branch in branches]
    hides_figure = (condition.flags == MISSING) & ~functools.reduce(np.logical_and, is_nothing)
    return np.where(hides_figure, MISSING, _product_flags("if", [condition, *branches]))


def _with_flags(number: Array, flags: Array) -> ArrayValues:
    """Flags that are the same at every point become one number, which keeps later steps plain."""
    is_single = not isinstance(flags, np.ndarray)
    least = int(flags if is_single else flags.min())
    if is_single or least == flags.max():
        return ArrayValues(np.float64(math.nan) if least & ~DEFAULTED_ZERO else number, least)
    return ArrayValues(np.where(flags & ~DEFAULTED_ZERO, math.nan, number), flags)


class _ColumnArray(np.ndarray):
    """An array with the methods of a Polars column, so that each entry of `FUNCTIONS` serves both back ends."""

    def __getattr__(self, name: str) -> Any:
        """Most have the same name in NumPy, such as `sqrt` and `log10`."""
        if name.startswith("_"):
            raise AttributeError(name)
        return functools.partial(getattr(np, {"truncate": "trunc"}.get(name, name)), self)

    def clip(self, lower_bound: Array = -math.inf, upper_bound: Array = math.inf) -> Any:  # type: ignore[override]
        return np.minimum(np.maximum(self, lower_bound), upper_bound)

    def round(self, *_: object) -> Any:  # type: ignore[override]
        """To a whole number, with halves away from zero."""
        whole = np.trunc(self)
        return whole + np.sign(self) * (abs(self - whole) >= 0.5)

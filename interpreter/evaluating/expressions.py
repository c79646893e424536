"""The Polars back end: a formula compiled to expressions over whole columns.

A value is a Float64 number beside its flags. Columns with nothing but numbers have no
flags, and a formula over those compiles to plain arithmetic.
"""

from __future__ import annotations

import functools
import math
import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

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
    pairwise_reduce,
)
from interpreter.series import (
    FLAGS_TYPE,
    Cells,
    collect,
    constant,
    frame_of,
    left_out,
    sum_flags,
    surely,
    term_state,
    where_numeric,
)

TOLERANCE = 1e-9


@dataclass(frozen=True)
class Outcome:
    cells: Cells
    fault: pl.Series
    """Where the formula has no finite value, the position in `suspects` of the part that failed first."""
    suspects: Sequence[Formula]
    left_out: pl.Series
    """The uncounted keys that a numeric sum in the formula passed over."""


def evaluate(formula: Formula, leaf: Callable[[Formula], Cells], height: int, tolerant: bool = False) -> Outcome:
    """`leaf` gives the columns, sums, factors and links. `tolerant` compares as a check does."""
    leaves = {node: leaf(node) for node in dict.fromkeys(_leaves_of(formula))}
    flagged = tuple(cells.flags is not None for cells in leaves.values())
    return _compiled(formula, id(formula), flagged, tolerant).run(list(leaves.values()), height)


def _leaves_of(formula: Formula) -> Iterator[Formula]:
    if isinstance(formula, Call):
        for operand in formula.operands:
            yield from _leaves_of(operand)
    elif not isinstance(formula, Number | Constant | Keys):
        yield formula


@functools.lru_cache(maxsize=1 << 10)
def _compiled(formula: Formula, identity: int, flagged: tuple[bool, ...], tolerant: bool) -> _Program:
    """Remembered, since a stock runs one formula for each year. `identity` keeps equal ones of other places apart."""
    return _Program(formula, flagged, tolerant)


class _Value(NamedTuple):
    number: pl.Expr
    flags: pl.Expr | None = None

    @property
    def all_flags(self) -> pl.Expr:
        return pl.lit(0, FLAGS_TYPE) if self.flags is None else self.flags


class _Program:
    """Whatever is used twice is first given a column of its own, so that the plan grows with the formula."""

    def __init__(self, formula: Formula, flagged: Sequence[bool], tolerant: bool) -> None:
        """`flagged` says of each distinct leaf whether its cells have flags."""
        self._tolerant = tolerant
        self._leaves = {
            node: _Value(pl.col(f"number {index}"), pl.col(f"flags {index}") if flagged[index] else None)
            for index, node in enumerate(dict.fromkeys(_leaves_of(formula)))
        }
        self._steps: list[pl.Expr] = []
        self._suspects: list[tuple[Formula, pl.Expr]] = []
        self._left_out: list[pl.Expr] = []

        value = self._compile(formula, pl.lit(True))
        number = self._store_step(value.number)
        if not tolerant:
            self._suspects.append((formula, _is_undefined(number.cast(pl.Float64))))
        outputs = {"number": number} | {str(index): failed for index, (_, failed) in enumerate(self._suspects)}
        outputs |= {"flags": value.flags} if value.flags is not None else {}
        outputs |= {"left_out": _merged(self._left_out)} if self._left_out else {}
        self._outputs = [expression.alias(name) for name, expression in outputs.items()]
        self._output_columns = [pl.col(name) for name in outputs]

    def run(self, leaves: Sequence[Cells], height: int) -> Outcome:
        inputs = [cells.number.alias(f"number {index}") for index, cells in enumerate(leaves)]
        inputs += [cells.flags.alias(f"flags {index}") for index, cells in enumerate(leaves) if cells.flags is not None]
        query = frame_of(inputs or [constant(0, height, pl.UInt8)]).lazy()
        for step in self._steps:
            query = query.with_columns(step)
        frame = collect(query.with_columns(self._outputs).select_seq(self._output_columns), height)
        cells = Cells(frame["number"], frame.get_column("flags", default=None))
        fault = constant(None, height, pl.UInt16)
        for index in reversed(range(len(self._suspects))):
            if not frame[str(index)].any():
                continue
            failed = surely(frame[str(index)])
            fault = fault.set(failed, index)
            cells = Cells(cells.number.set(failed, None), cells.all_flags.set(failed, FAULTY))
        passed_over = frame.get_column("left_out", default=constant(0, 0, FLAGS_TYPE))
        return Outcome(cells.tidy(), fault, [node for node, _ in self._suspects], passed_over)

    def _store_step(self, expression: pl.Expr) -> pl.Expr:
        if expression.meta.is_column() or expression.meta.is_literal():
            return expression
        name = f"step {len(self._steps)}"
        self._steps.append(expression.alias(name))
        return pl.col(name)

    def _compile(self, formula: Formula, reached: pl.Expr) -> _Value:
        """`reached` is false on the lines where an `if` takes the other branch."""
        match formula:
            case Number(value) | Constant(value=value):
                return _Value(pl.lit(value, pl.Float64))
            case Keys(flags):
                return _Value(pl.lit(None, pl.Float64), pl.lit(flags, FLAGS_TYPE))
            case Call("empirical", (operand,)):
                return self._compile(operand, reached)
            case Call("if", operands):
                return self._choose(operands, reached)
            case Call(function, operands):
                parts = [self._compile(operand, reached) for operand in operands]
                return self._add(formula, parts, reached) if function == "+" else self._apply(formula, parts, reached)
        return self._leaves[formula]

    def _add(self, call: Call, terms: list[_Value], reached: pl.Expr) -> _Value:
        numbers = [term.number if term.flags is None else term.number.fill_null(0.0) for term in terms]
        # A figure less a plain number, such as 100 - C, is as exact as it was typed.
        may_cancel = sum(numeric_value(operand) is None for operand in call.operands) > 1
        numbers = list(map(self._store_step, numbers)) if may_cancel else numbers
        total = numbers[0]
        for start in range(1, len(numbers), 50):
            total = FUNCTIONS["+"].compute(
                self._store_step(total) if start > 1 else total, *numbers[start : start + 50]
            )
        if may_cancel:
            total, largest = self._store_step(total), pl.max_horizontal(number.abs() for number in numbers)
            total = pl.when(total.abs() < largest * NOISE).then(0.0).otherwise(total)
        if all(term.flags is None for term in terms):
            return _Value(total)
        state = self._store_step(_merged([term_state(term.all_flags) for term in terms]))
        self._left_out.append(pl.when(reached).then(left_out(state)).otherwise(0).cast(FLAGS_TYPE))
        flags = self._store_step(sum_flags(state))
        return _Value(where_numeric(total, flags), flags)

    def _apply(self, call: Call, parts: list[_Value], reached: pl.Expr) -> _Value:
        function = FUNCTIONS[call.function]
        plain = call.function in ("*", "-")
        numbers = [part.number if plain else self._store_step(part.number) for part in parts]
        if function.takes == "number" and function.gives == "condition":
            tolerance = TOLERANCE if self._tolerant else NOISE
            numbers[0] = _snap_if_close(numbers[0], numbers[1], numeric_value(call.operands[1]), tolerance)
        number, flags = function.compute(*numbers), self._product_flags(call.function, parts)
        if flags is not None and not plain and function.takes == "number":
            number = where_numeric(number, flags)
        if function.undefined and not (call.function == "/" and numeric_value(call.operands[1])):
            number = self._store_step(number)
            self._suspects.append((call, reached & _is_undefined(number)))
        return _Value(number, flags)

    def _product_flags(self, function: str, parts: list[_Value]) -> pl.Expr | None:
        """Keys win over what is missing. A defaulted zero stays one for as long as it is only scaled."""
        flagged = [part.flags for part in parts if part.flags is not None]
        if not flagged or function == "-":
            return flagged[0] if flagged else None
        merged = self._store_step(_merged(flagged))
        zero = {"*": merged, "/": parts[0].all_flags}.get(function, pl.lit(0, FLAGS_TYPE)) & DEFAULTED_ZERO
        keys = merged & ANY_KEY
        flags = pl.when(merged >= FAULTY).then(FAULTY).when(keys > 0).then(keys).otherwise((merged & MISSING) | zero)
        return self._store_step(flags.cast(FLAGS_TYPE))

    def _choose(self, operands: Sequence[Formula], reached: pl.Expr) -> _Value:
        condition = self._compile(operands[0], reached)
        holds = self._store_step(
            condition.number if condition.flags is None else where_numeric(condition.number, condition.flags)
        )
        yes = self._compile(operands[1], self._store_step(reached & holds))
        no = self._compile(operands[2], self._store_step(reached & ~holds))
        number = pl.when(holds).then(yes.number).when(~holds).then(no.number)
        if all(part.flags is None for part in (condition, yes, no)):
            return _Value(number)
        flags = pl.when(holds).then(yes.all_flags).when(~holds).then(no.all_flags)
        return _Value(number, self._store_step(flags.otherwise(self._flags_of_empty_condition(condition, yes, no))))

    def _flags_of_empty_condition(self, condition: _Value, *branches: _Value) -> pl.Expr:
        """The flags of an `if` whose condition has no value. An empty input may not hide a figure."""
        if condition.flags is None:
            return pl.lit(0, FLAGS_TYPE)
        union = self._product_flags("if", [condition, *branches])
        nothing = [((branch.all_flags & ANY_KEY) > 0) | branch.number.eq_missing(0) for branch in branches]
        return (
            pl.when((condition.flags == MISSING) & ~pl.all_horizontal(nothing)).then(condition.flags).otherwise(union)
        )


def _snap_if_close(left: pl.Expr, right: pl.Expr, fixed: float | None, tolerance: float) -> pl.Expr:
    """The left side, or the right where they are all but equal. `fixed` is the right side, if that is a number."""
    if fixed is None:
        return pl.when(left.is_close(right, rel_tol=tolerance)).then(right).otherwise(left)
    margin = abs(fixed) * tolerance
    return pl.when(left.is_between(fixed - margin, fixed + margin)).then(right).otherwise(left) if margin else left


def _is_undefined(number: pl.Expr) -> pl.Expr:
    """Polars ranks NaN above infinity, and compares much faster than it tells what is finite."""
    return number.abs() >= math.inf


def _merged(bits: Sequence[pl.Expr]) -> pl.Expr:
    return pairwise_reduce(operator.or_, bits)

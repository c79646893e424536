"""The derivative back end: a formula's slopes, written on the tape for all the cells of a bundle at once."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from dsl.model import FUNCTIONS, Call, Formula, numeric_value, walk
from interpreter.analysis.uncertainty.arrays import ArrayValues, evaluate_arrays
from interpreter.analysis.uncertainty.nodes import CellNodes, Floats, Mask, Nodes
from interpreter.analysis.uncertainty.tape import Tape
from interpreter.tracing import Slot, Tabled

ARITHMETIC = ("+", "-", "*", "/")
"""What the function table computes on arrays as it does on numbers."""
_STRAIGHT = ("+", "-", "*")
_LONG_SUM = 8
"""With fewer terms, it does not pay to look for the points that share a sum."""
_MOST_SLOPE_RATIO = 2.5
"""A slope that changes by this factor within an interval is not a straight line."""


class Points(NamedTuple):
    """Where a formula is linearised."""

    figures: Nodes
    slots: Nodes
    """A row for each figure, with the cell for each slot."""

    def where(self, mask: Mask | Nodes) -> Points:
        return Points(self.figures[mask], self.slots[mask])


class _Linearised(NamedTuple):
    """A part of a formula, at each of the points."""

    numbers: Floats
    """NaN for notation keys, and for what is missing."""
    nodes: Nodes


class _Curve(NamedTuple):
    figures: Nodes
    function: str
    operands: Sequence[_Linearised]


class Lineariser:
    def __init__(self, cells: CellNodes, tape: Tape, entry_node: Callable[[Tabled, Nodes], int]) -> None:
        """`entry_node` is told which figures take an entry: it may stand in a branch that none does."""
        self._cells, self._tape, self._entry_node = cells, tape, entry_node
        self._curves: list[_Curve] = []
        self._gaps: list[tuple[Nodes, _Linearised]] = []
        """What lies between the sides of each comparison."""

    def record(self, formula: Formula, points: Points) -> None:
        self._tape.join(points.figures, self._term(formula, points).nodes)

    def bent(self, half_widths: Floats) -> Nodes:
        """The figures to which a straight line does no justice within the 95% intervals, in order."""
        found = [figures[abs(np.nan_to_num(gap.numbers)) < half_widths[gap.nodes]] for figures, gap in self._gaps]
        found += [curve.figures[_bends(curve, half_widths)] for curve in self._curves]
        return np.unique(np.concatenate([np.empty(0, np.int64), *found]))

    def _term(self, node: Formula, points: Points) -> _Linearised:
        match node:
            case Slot(position):
                cells = points.slots[:, position]
                return _Linearised(self._cells.numbers[cells], cells)
            case Tabled(value=value) if value.number is not None:
                return _alike(value.number, self._entry_node(node, points.figures), points)
            case Call("+", operands) if len(operands) >= _LONG_SUM:
                return self._long_sum(node, points)
            case Call("if"):
                return self._choice(node, points)
            case Call() if numeric_value(node) is None:
                return self._application(node, points)
        return _alike(numeric_value(node), self._tape.fixed, points)

    def _long_sum(self, call: Call, points: Points) -> _Linearised:
        """Each line of a `sum(X)` has the same terms, so the sum is recorded once for all of them."""
        positions = [node.position for node in walk(call) if isinstance(node, Slot)]
        if not positions or any(isinstance(node, Tabled) for node in walk(call)):
            return self._application(call, points)
        first_with: dict[bytes, int] = {}
        firsts = [first_with.setdefault(slots[positions].tobytes(), point) for point, slots in enumerate(points.slots)]
        distinct, copies = np.unique(firsts, return_inverse=True)
        numbers, nodes = self._application(call, points.where(distinct))
        return _Linearised(numbers[copies], nodes[copies])

    def _choice(self, call: Call, points: Points) -> _Linearised:
        condition, yes, no = call.operands
        holds, chosen = self._evaluated(condition, points), _alike(None, self._tape.fixed, points)
        is_decided = ~np.isnan(holds)
        if is_decided.any():
            self._note_gaps(condition, points.where(is_decided))
        for branch, takes in ((yes, holds == 1), (no, holds == 0)):
            if takes.any():
                chosen.numbers[takes], chosen.nodes[takes] = self._term(branch, points.where(takes))
        return chosen

    def _note_gaps(self, condition: Formula, points: Points) -> None:
        for node in walk(condition):
            if isinstance(node, Call) and node.function in ("<", "<=", ">", ">="):
                gap = Call("+", (node.operands[0], Call("-", node.operands[1:])))
                self._gaps.append((points.figures, self._term(gap, points)))

    def _application(self, call: Call, points: Points) -> _Linearised:
        operands = [self._term(operand, points) for operand in call.operands]
        numbers = self._numbers(call, np.array([operand.numbers for operand in operands]), points)
        nodes, known = self._tape.new_nodes(len(numbers)), ~np.isnan(numbers)
        if not known.all():
            operands = [_Linearised(operand.numbers[known], operand.nodes[known]) for operand in operands]
        moved = nodes[known]
        for operand, slopes in zip(operands, _slopes(call.function, [term.numbers for term in operands]), strict=True):
            self._tape.join(moved, operand.nodes, slopes)
        if call.function not in _STRAIGHT:
            self._curves.append(_Curve(points.figures[known], call.function, operands))
        return _Linearised(numbers, nodes)

    def _numbers(self, call: Call, operands: Floats, points: Points) -> Floats:
        """`operands` has a row for each."""
        if call.function == "+":
            return np.where(np.isnan(operands).all(axis=0), math.nan, np.nansum(operands, axis=0))
        if call.function not in ARITHMETIC:
            return np.where(np.isnan(operands).any(axis=0), math.nan, self._evaluated(call, points))
        numbers = FUNCTIONS[call.function].compute(*operands)
        # In a run that has succeeded, a divisor is only zero where it is a defaulted zero beside keys.
        return np.where(np.isfinite(numbers), numbers, math.nan)

    def _evaluated(self, formula: Formula, points: Points) -> Floats:
        """With the rules for notation keys. A condition gives 1 or 0, and all that is no number NaN."""

        def leaf(node: Formula) -> ArrayValues:
            if isinstance(node, Tabled):
                return ArrayValues.of(node.value)
            assert isinstance(node, Slot)
            cells = points.slots[:, node.position]
            return ArrayValues(self._cells.numbers[cells], self._cells.flags[cells].astype(np.int64))

        values = evaluate_arrays(formula, leaf).values
        return np.where(values.has_number, values.number, math.nan) + np.zeros(len(points.figures))


def _alike(number: float | None, node: int, points: Points) -> _Linearised:
    height = len(points.figures)
    return _Linearised(np.full(height, math.nan if number is None else number), np.full(height, node))


def _slopes(function: str, operands: Sequence[Floats]) -> Sequence[Floats | float]:
    """Along each operand; NaN outside the function's domain."""
    slopes = FUNCTIONS[function].slopes
    assert slopes
    if function in ARITHMETIC:
        return slopes(*operands)

    def at(*numbers: float) -> list[float]:
        try:
            return list(map(float, slopes(*numbers)))
        except (ArithmeticError, TypeError, ValueError):
            return [math.nan] * len(numbers)

    by_point = list(map(at, *(operand.tolist() for operand in operands)))
    return list(np.reshape(by_point, (-1, len(operands))).T)


def _bends(curve: _Curve, half_widths: Floats) -> Mask:
    """Whether a slope is another at either end of its operand's interval."""
    bends = np.zeros(len(curve.figures), np.bool_)
    for position, operand in enumerate(curve.operands):
        moves = half_widths[operand.nodes] != 0
        if not moves.any():
            continue
        numbers, width = [term.numbers[moves] for term in curve.operands], half_widths[operand.nodes[moves]]
        here = _slopes(curve.function, numbers)[position]
        for end in (numbers[position] - width, numbers[position] + width):
            there = _slopes(curve.function, [*numbers[:position], end, *numbers[position + 1 :]])[position]
            ratio = np.divide(there, here)
            bends[moves] |= (there != here) & ~((ratio > 1 / _MOST_SLOPE_RATIO) & (ratio < _MOST_SLOPE_RATIO))
    return bends

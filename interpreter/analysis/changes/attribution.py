"""How much of the change in a cell is due to each edit.

The old formula of a cell is worked through with the old figures and with the new. Each step shares its change out
among its operands, and so down to the edits. The shares of a cell always add up to its change.
"""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from dsl.model import FUNCTIONS, Call, Formula, Lookup, numeric_value, walk
from interpreter.analysis.changes.differences import RELATIVE_NOISE
from interpreter.analysis.changes.edits import Edit, Edits
from interpreter.analysis.changes.sides import Sides
from interpreter.tracing import Cell, Derivation, Slot, Tabled

Shares = Mapping[Edit, float]

_UNEXPLAINED = 1e-11
"""Of a figure. A smaller remainder is rounding."""


class _Step(NamedTuple):
    """A part of a formula: its number before and after, and who has changed it."""

    before: float | None
    after: float | None
    shares: Shares

    @property
    def change(self) -> float:
        return (self.after or 0.0) - (self.before or 0.0)


def added(parts: Iterable[tuple[Shares, float]]) -> dict[Edit, float]:
    """The sum of several shares, each times its weight."""
    total: dict[Edit, float] = defaultdict(float)
    for shares, weight in parts:
        for edit, share in shares.items():
            total[edit] += share * weight
    return total


class Attribution:
    def __init__(self, sides: Sides, edits: Edits) -> None:
        self._old = sides.old
        self._new = sides.new
        self._edits = edits
        self._shares: dict[Cell, Shares] = {}

    def shares(self, cell: Cell) -> Shares:
        """Of a cell of the new side that the old side has too."""
        # A stock goes back further than Python's recursion does.
        waiting = [cell]
        while waiting:
            current = waiting[-1]
            if current in self._shares:
                waiting.pop()
                continue
            old, new = self._pair(current)
            is_same = new.kind != "total" and _is_same(old, new)
            twins = [] if is_same else [self._old.twin(operand) for operand in old.operands]
            needed = [twin for twin in twins if twin and self._new.has_column(twin) and twin not in self._shares]
            if needed:
                waiting += needed
            else:
                self._shares[current] = {} if is_same else self._share_out(old, new)
        return self._shares[cell]

    def _pair(self, cell: Cell) -> tuple[Derivation, Derivation]:
        twin = self._new.twin(cell)
        assert twin
        return self._old.derivations[twin], self._new.derivations[cell]

    def _share_out(self, old: Derivation, new: Derivation) -> Shares:
        change = (new.value.number or 0.0) - (old.value.number or 0.0)
        edit = self._own_edit(old, new)
        if edit:
            return {edit: change}
        parts = []
        if old.recipe.formula:
            parts.append(_through(old.recipe.formula, functools.partial(self._old_leaf, old, new)).shares)
        if new.recipe.formula and any(self._new.twin(operand) is None for operand in new.operands):
            parts.append(_through(new.recipe.formula, functools.partial(self._new_leaf, new)).shares)
        shares = added((part, 1.0) for part in parts)

        rest = change - math.fsum(shares.values())
        size = max(abs(old.value.number or 0.0), abs(new.value.number or 0.0), *map(abs, shares.values()))
        if abs(rest) > _UNEXPLAINED * size or (change and not shares):
            shares[self._edit_for_rest(old, new, shares)] += rest
        return shares

    def _own_edit(self, old: Derivation, new: Derivation) -> Edit | None:
        """The edit of an input. Another unit on a line also changes the factors that convert it."""
        if (
            new.kind != "total"
            and new.line.columns[new.cell.column].measure.per_line
            and old.line.unit != new.line.unit
        ):
            amounts = [
                pair for pair in self._typed_on_line(new) if pair[1].line.columns[pair[1].cell.column].measure.per_line
            ]
            if amounts and (old.line.columns[old.cell.column].is_input or new.kind == "typed"):
                return self._edits.input(*amounts[0])
        return self._edits.input(old, new) if "typed" in (old.kind, new.kind) else None

    def _typed_on_line(self, new: Derivation) -> list[tuple[Derivation, Derivation]]:
        """The inputs of its line that are typed on either side."""
        cells = [new.cell._replace(column=name) for name in self._new.run.evaluated[new.cell.sheet].sheet.inputs]
        old_columns = self._old.run.evaluated[self._new.sheets[new.cell.sheet]].columns
        pairs = [self._pair(cell) for cell in cells if cell.column in old_columns]
        return [(before, after) for before, after in pairs if "typed" in (before.kind, after.kind)]

    def _old_leaf(self, old: Derivation, new: Derivation, node: Formula) -> _Step:
        """A part of the old formula, as it was and as it is on the new side."""
        if isinstance(node, Tabled):
            return self._entry(node, old, new)
        assert isinstance(node, Slot)
        cell = old.references[node.position]
        before = self._old.derivations[cell].value.number
        twin = self._old.twin(cell)
        if twin is None:
            return _Step(before, None, {self._edits.line(self._old, cell): -(before or 0.0)})
        if not self._new.has_column(twin):
            return _Step(before, before, {})
        return _Step(before, self._new.derivations[twin].value.number, self._shares[twin])

    def _entry(self, entry: Tabled, old: Derivation, new: Derivation) -> _Step:
        factor, before = entry.entry.factor, entry.value.number
        candidates = [other for other in new.recipe.tabled if other.entry.factor.table == factor.table]
        same_keys = [other for other in candidates if other.entry.factor.keys == factor.keys]
        # Another entry of the table is no revised factor if it is the line that asks for another.
        if not same_keys and (not candidates or self._asks_for_other_entry(old, new)):
            return _Step(before, before, {})
        now = (same_keys or candidates)[0]
        if now.value == entry.value:
            return _Step(before, before, {})
        edit = self._edits.formula(new) if now.entry.factor == factor else None
        edit = edit or self._edits.factor(factor, now.entry.factor, new)
        return _Step(before, now.value.number, {edit: (now.value.number or 0.0) - (before or 0.0)})

    def _asks_for_other_entry(self, old: Derivation, new: Derivation) -> bool:
        lookups = [node for node in walk(new.written) if isinstance(node, Lookup)] if new.written else []
        names = [name.id for lookup in lookups for name in lookup.numbers]
        if any(old.line.values.get(name) != new.line.values[name] for name in names):
            return True
        return any(old.line.choices.get(axis, row).id != row.id for axis, row in new.line.choices.items())

    def _new_leaf(self, new: Derivation, node: Formula) -> _Step:
        """A part of the new formula, without and with the lines that have been added."""
        if isinstance(node, Tabled):
            return _Step(node.value.number, node.value.number, {})
        assert isinstance(node, Slot)
        cell = new.references[node.position]
        number = self._new.derivations[cell].value.number
        if self._new.twin(cell) is None:
            return _Step(None, number, {self._edits.line(self._new, cell): number or 0.0})
        return _Step(number, number, {})

    def _edit_for_rest(self, old: Derivation, new: Derivation, shares: Shares) -> Edit:
        """For what the operands do not explain: the formula is another, or it takes other cells or entries."""
        edit = None if new.kind == "total" else self._edits.formula(new) or self._edits.choice(old, new)
        if edit:
            return edit
        for side, derivation in ((self._new, new), (self._old, old)):
            for operand in derivation.operands:
                if side.twin(operand) is None:
                    return self._edits.line(side, operand)
        typed = [] if new.kind == "total" else self._typed_on_line(new)
        # An input that the formula does not take as a number may pick its entry or its year.
        changed = [(before, after) for before, after in typed if not _is_same(before, after)]
        picking = [pair for pair in changed if pair[1].cell not in new.references]
        if picking:
            return self._edits.input(*picking[0])
        return max(shares, key=lambda other: abs(shares[other])) if shares else self._edits.other(new)


def _is_same(old: Derivation, new: Derivation) -> bool:
    before, after = old.value.number, new.value.number
    if before is None or after is None:
        return old.value == new.value
    return math.isclose(before, after, rel_tol=RELATIVE_NOISE) and old.unit == new.unit


def _through(node: Formula, leaf: Callable[[Formula], _Step]) -> _Step:
    if isinstance(node, Slot | Tabled):
        return leaf(node)
    if not isinstance(node, Call):
        number = numeric_value(node)
        return _Step(number, number, {})
    operands = [_through(operand, leaf) for operand in node.operands]
    before = _computed(node.function, [operand.before for operand in operands])
    after = _computed(node.function, [operand.after for operand in operands])
    if node.function == "+":
        return _Step(before, after, added((operand.shares, 1.0) for operand in operands))
    changed = [position for position, operand in enumerate(operands) if operand.change]
    # The operands change one by one. Both orders count alike, so that none gets the joint effect of two alone.
    parts = []
    for order in (changed, changed[::-1]):
        numbers = [operand.before if operand.change else operand.after for operand in operands]
        last = before or 0.0
        for position in order:
            numbers[position] = operands[position].after
            result = _computed(node.function, numbers) or 0.0
            parts.append((operands[position].shares, (result - last) / operands[position].change / 2))
            last = result
    return _Step(before, after, added(parts))


def _computed(function: str, numbers: Sequence[float | None]) -> float | None:
    """None stands for notation keys, and for what is missing or undefined. A condition gives 1 or 0."""
    known = [number for number in numbers if number is not None]
    if function == "+":
        return math.fsum(known) if known else None
    if function == "if":
        return None if numbers[0] is None else numbers[1 if numbers[0] else 2]
    if len(known) < len(numbers):
        return None
    entry = FUNCTIONS[function]
    if function == "not":
        return float(not known[0])
    if entry.gives == "condition":
        return float(entry.compute(*(map(bool, known) if entry.takes == "condition" else known)))
    try:
        # What rounding adds to a change goes to the largest of its causes.
        result = entry.on_numbers(*known) if entry.on_numbers else known[0]
    except (ArithmeticError, ValueError):
        return None
    return result if math.isfinite(result) else None

"""Formulas with slots, of which equal ones are one object: a line then finds its pattern without comparing trees."""

from __future__ import annotations

import functools
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass

from dsl.model import ANY_KEY, Call, Formula, Number
from interpreter.series import Cells
from interpreter.tracing.recipes import Kind, Recipe, RecipePattern, Slot, Traced, with_slots_filled

ZERO, ONE = Number(0.0, "0"), Number(1.0, "1")

Part = tuple[Formula, Sequence[int]]
"""A shape, and the lines for its slots from left to right."""

Tracer = Callable[[int], Traced]
"""For one column, what its cell on a line is made from."""


@dataclass(frozen=True, kw_only=True)
class _ColumnSlot(Slot):
    """In a shape, a slot has no position yet, and names the column that it takes."""

    sheet: str
    column: str


class Shapes:
    """It keeps all that it has seen, so no `id` is ever used again."""

    def __init__(self) -> None:
        self._calls: dict[Hashable, Call] = {}
        self._patterns: dict[Hashable, tuple[RecipePattern, Formula]] = {}
        self._recipes: dict[Hashable, Recipe] = {}
        self.number = functools.cache(_number)
        self.leaf: Callable[[Formula], Part] = functools.cache(lambda node: (node, ()))
        self.slot = functools.cache(lambda sheet, column: _ColumnSlot(sheet=sheet, column=column))
        self.converted = functools.cache(lambda sheet, column, scale: _converted(self.slot(sheet, column), scale))

    def call(self, function: str, parts: Sequence[Part], form: type[Call] = Call) -> Part:
        key = (function, form, *[id(shape) for shape, _ in parts])
        if key not in self._calls:
            self._calls[key] = form(function, tuple(shape for shape, _ in parts))
        return self._calls[key], [line for _, lines in parts for line in lines]

    def added(self, terms: Sequence[Part]) -> Part:
        return terms[0] if len(terms) == 1 else self.call("+", terms) if terms else (ZERO, ())

    def pattern(self, kind: Kind, shape: Formula, written: Formula | None = None) -> RecipePattern:
        key = kind, id(shape), id(written)
        known = self._patterns.get(key)
        if known is None:
            known = self._patterns[key] = self._new_pattern(kind, shape, written), shape
        return known[0]

    def _new_pattern(self, kind: Kind, shape: Formula, written: Formula | None) -> RecipePattern:
        """Shapes that differ only in their columns have one recipe, as all the totals of three lines do."""
        slots: list[_ColumnSlot] = []

        def numbered(slot: Slot) -> Slot:
            assert isinstance(slot, _ColumnSlot)
            slots.append(slot)
            return Slot(len(slots) - 1)

        formula = with_slots_filled(shape, numbered)
        recipe = self._recipes.setdefault((kind, formula, id(written)), Recipe(kind, formula, written))
        return RecipePattern(recipe, tuple(slot.sheet for slot in slots), tuple(slot.column for slot in slots))


def empty_lines(cells: Cells) -> list[bool]:
    """For each line, whether it has neither a number nor notation keys."""
    flags = [0] * len(cells.number) if cells.flags is None else cells.flags.to_list()
    return [number is None and not bits & ANY_KEY for number, bits in zip(cells.number.to_list(), flags, strict=True)]


def _number(value: float) -> Part:
    return Number(float(value), f"{value:g}"), ()


def _converted(slot: Slot, scale: float) -> Formula:
    """The slot in another unit."""
    if scale == 1:
        return slot
    divisor = float(f"{1 / scale:.15g}")
    function, number = ("/", divisor) if scale < 1 and divisor.is_integer() else ("*", scale)
    return Call(function, (slot, Number(number, f"{number:.15g}")))

"""Formulas with slots, of which equal ones are one object: a line then finds its recipe without comparing trees."""

from __future__ import annotations

import functools
from collections.abc import Hashable, Sequence

from dsl.model import Call, Formula, Number
from interpreter.tracing.recipes import Cell, Kind, Recipe, Slot

SLOT, ZERO, ONE = Slot(), Number(0.0, "0"), Number(1.0, "1")

Part = tuple[Formula, Sequence[Cell]]
"""A shape, and the cells for its slots from left to right."""


class Shapes:
    """It keeps all that it has seen, so no `id` is ever used again."""

    def __init__(self) -> None:
        self._calls: dict[Hashable, Call] = {}
        self._recipes: dict[Hashable, tuple[Recipe, Formula]] = {}
        self.number = functools.cache(_number)
        self.converted = functools.cache(_converted)

    def call(self, function: str, parts: Sequence[Part], form: type[Call] = Call) -> Part:
        key = (function, form, *[id(shape) for shape, _ in parts])
        if key not in self._calls:
            self._calls[key] = form(function, tuple(shape for shape, _ in parts))
        return self._calls[key], [cell for _, cells in parts for cell in cells]

    def added(self, terms: Sequence[Part]) -> Part:
        return terms[0] if len(terms) == 1 else self.call("+", terms) if terms else (ZERO, ())

    def recipe(self, kind: Kind, shape: Formula, written: Formula | None = None) -> Recipe:
        key = kind, id(shape), id(written)
        if key not in self._recipes:
            self._recipes[key] = Recipe.of(kind, shape, written), shape
        return self._recipes[key][0]


def _number(value: float) -> Part:
    return Number(float(value), f"{value:g}"), ()


def _converted(scale: float) -> Formula:
    """A slot in another unit."""
    if scale == 1:
        return SLOT
    divisor = float(f"{1 / scale:.15g}")
    function, number = ("/", divisor) if scale < 1 and divisor.is_integer() else ("*", scale)
    return Call(function, (SLOT, Number(number, f"{number:.15g}")))

"""What a cell is made from: a recipe, which cells of one kind share, and the cells that go into it."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from dsl.model import Constant, Factor, Formula, rewrite, walk
from dsl.units import Unit
from interpreter.evaluating import FoundFactor, Line, Value

Kind = Literal["typed", "interpolated", "default", "formula", "total", "empty"]


class Cell(NamedTuple):
    sheet: str
    """A sheet's id, or `SUMMARY`."""
    line: int
    """A `Line.index`."""
    column: str


@dataclass(frozen=True)
class Slot(Formula):
    """Stands in a recipe for one of `Derivation.references`."""

    position: int = 0

    def __str__(self) -> str:
        return f"#{self.position}"


@dataclass(frozen=True)
class Tabled(Formula):
    """An entry of a factor table, with its value in the unit wanted."""

    entry: FoundFactor
    value: Value

    def __str__(self) -> str:
        return f"table({self.entry.factor.table})"


@dataclass(frozen=True, eq=False)
class Recipe:
    """Cells that differ only in the cells that they take have the very same one, such as a cell in each year.

    Whatever is drawn from the graph does its work once for each recipe, and keeps it under that.
    """

    kind: Kind
    formula: Formula | None = None
    """Its leaves are `Slot`, `Tabled`, `Number`, `Constant` and `Keys`. A defaulted zero is the number 0."""
    written: Formula | None = None
    """As the definition has it."""

    @functools.cached_property
    def tabled(self) -> Sequence[Tabled]:
        return [node for node in self._nodes if isinstance(node, Tabled)]

    @functools.cached_property
    def factors(self) -> tuple[Factor, ...]:
        return tuple(dict.fromkeys(node.entry.factor for node in self.tabled))

    @functools.cached_property
    def constants(self) -> tuple[Constant, ...]:
        return tuple(dict.fromkeys(node for node in self._nodes if isinstance(node, Constant)))

    @property
    def _nodes(self) -> Sequence[Formula]:
        return list(walk(self.formula)) if self.formula else []


@dataclass(frozen=True, eq=False)
class RecipePattern:
    """A recipe, with the sheet and the column that each of its slots takes. Only the lines are left open."""

    recipe: Recipe
    sheets: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()


Traced = tuple[RecipePattern, Sequence[int]]
"""What a cell is made from: its pattern, and the line for each slot."""

TYPED: Traced = RecipePattern(Recipe("typed")), ()
EMPTY: Traced = RecipePattern(Recipe("empty")), ()


class Bundle(NamedTuple):
    """The cells of one column that have one pattern."""

    pattern: RecipePattern
    lines: list[int]
    taken: list[Sequence[int]]
    """For each of `lines`, the line for each slot."""


@dataclass(slots=True, eq=False)
class Derivation:
    cell: Cell
    line: Line
    value: Value
    recipe: Recipe
    references: Sequence[Cell] = ()
    """One for each slot of the recipe."""

    @property
    def kind(self) -> Kind:
        return self.recipe.kind

    @property
    def written(self) -> Formula | None:
        return self.recipe.written

    @property
    def unit(self) -> Unit:
        return self.line.units[self.cell.column]

    @property
    def operands(self) -> list[Cell]:
        """Each of its references once."""
        return list(dict.fromkeys(self.references))


def with_slots_filled(formula: Formula, filling: Callable[[Slot], Formula]) -> Formula:
    return rewrite(formula, lambda node: filling(node) if isinstance(node, Slot) else None)

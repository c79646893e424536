"""A published figure that differs from what other figures come to."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from interpreter.layouts import PRECISION
from interpreter.submissions.audit.plans import Plan
from interpreter.submissions.tables import UNKNOWN, PageCell, PageLine

PARTS, TABLES, SIGN = "Total against its parts", "Table against table", "Sign"
"""The checks other than formulas, which go by the title of their column."""


@dataclass(eq=False)
class Mismatch:
    check: str
    cell: PageCell
    computed: float
    slopes: dict[PageCell, float]
    """For each cell that the computed figure comes from: how much that moves with it."""
    plan: Plan
    is_weighed: bool = False
    """Whether it rests on warming potentials."""
    other_table: str = ""
    is_backwards: bool = False
    """Whether the cell is an operand, which was worked out from the result of its formula."""
    leeway: float = field(init=False)
    """How much of the difference rounding can explain."""

    def __post_init__(self) -> None:
        terms = [self.cell.number, *(slope * cell.number for cell, slope in self.slopes.items())]
        rounding = sum(abs(slope) * cell.rounding for cell, slope in self.slopes.items())
        self.leeway = self.cell.own_rounding + rounding + PRECISION * max(map(abs, terms))

    @property
    def difference(self) -> float:
        return self.cell.number - self.computed

    @property
    def is_real(self) -> bool:
        """Whether rounding cannot explain it."""
        return abs(self.difference) > self.leeway


def agree(published: float, computed: float) -> bool:
    """The quick test, which nearly all figures pass."""
    return abs(published - computed) <= PRECISION * abs(published)


def is_hidden(line: PageLine, columns: Iterable[str]) -> bool:
    """Whether one of these cells has a figure that is not shown."""
    return any(line.flags.get(name, 0) & UNKNOWN for name in columns)

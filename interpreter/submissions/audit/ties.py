"""An entry of `equals:`, which says that figures of one table stand in another too."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from interpreter.submissions.tables import CODE, Code, code_of

THIS_YEAR, THIS_LINE, THIS_COLUMN = "{year}", "{line}", "{column}"
"""In place of a column's name: the workbook's year, the code of the line being checked, and each column in turn."""

_NUMBER = re.compile(r"-?\d+\.?\d*(e-?\d+)?")


class CellName(NamedTuple):
    """`co2` on the line that is being checked, or `4.A!co2` on the line with that code."""

    code: Code | None
    column: str


@dataclass(frozen=True)
class Product:
    cells: tuple[CellName, ...]
    scale: float = 1.0


Sum = tuple[Product, ...]


@dataclass(frozen=True, eq=False)
class Tie:
    layout: str
    key: str
    """What pairs the lines of the two tables."""
    cells: Mapping[CellName, tuple[Sum, ...]]
    """For a cell here, what it comes to there. It need only equal one of the sums."""
    in_co2e: bool
    """Whether both sides are compared in CO2 equivalents. A group of gases then stands for all their columns."""
    by_item: bool
    """Whether a column here is an item there: the figures are those of that item's lines under the category."""

    def columns_there(self) -> Iterator[str]:
        products = (product for sums in self.cells.values() for products in sums for product in products)
        return (cell.column for product in products for cell in product.cells)


def read_tie(entry: Mapping[str, Any], layout: str) -> Tie:
    cells = {_cell_name(name): tuple(map(_sum, text.split(" or "))) for name, text in entry["columns"].items()}
    return Tie(layout, entry.get("by", CODE), cells, entry.get("in_co2e", False), entry.get("by_item", False))


def _cell_name(text: str) -> CellName:
    code, _, column = text.strip().rpartition("!")
    return CellName(code_of(code) if code else None, column)


def _sum(text: str) -> Sum:
    return tuple(map(_product, text.replace(" - ", " + -1 * ").split(" + ")))


def _product(text: str) -> Product:
    factors = [factor.strip() for factor in text.split("*")]
    numbers = [factor for factor in factors if _NUMBER.fullmatch(factor)]
    cells = tuple(_cell_name(factor) for factor in factors if factor not in numbers)
    return Product(cells, math.prod(map(float, numbers)))

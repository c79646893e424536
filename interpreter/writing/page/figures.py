"""What the cell of a table shows."""

from __future__ import annotations

from typing import NamedTuple

from dsl.model import Column
from interpreter.evaluating import Line
from interpreter.writing.page.wording import Wording

MARKS = ("interpolated", "default", "own", "spread")
"""What a legend may have to explain."""


class Figure(NamedTuple):
    text: str = ""
    number: int | None = None
    """Of its explanation."""
    mark: str = ""
    unit: str = ""
    spread: str = ""


BLANK = Figure()


def mark_of(line: Line, column: Column) -> str:
    """`interpolated`, `default`, or `own` where its formula is not that of the heading."""
    if column.id in line.interpolated:
        return "interpolated"
    if column.id in line.defaulted:
        return "default"
    own = line.columns[column.id]
    return "own" if own is not column and own.formula != column.formula else ""


def own_unit(line: Line, column: Column, wording: Wording) -> str:
    """Empty where it is that of the heading."""
    unit = "" if line.units[column.id] is column.unit else wording.unit(line.units[column.id])
    return "" if not unit or unit == wording.unit(column.measure) else unit

"""One figure of a run as the cell of a table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from typing import TypeVar

from dsl.model import Column
from dsl.text import phrase
from interpreter.evaluating import Line
from interpreter.tracing import Cell
from interpreter.writing.model import Mark, OutputCell, OutputColumn
from interpreter.writing.tables.wording import Wording

Key = TypeVar("Key", bound=Hashable)

BLANK = OutputCell()


def figure_cell(sheet: str, line: Line | None, column: Column, wording: Wording) -> OutputCell:
    """The figure of a line of that sheet. Without a line, the cell is blank."""
    if line is None:
        return BLANK
    value = line.values[column.id]
    source = Cell(sheet, line.index, column.id)
    if value.is_empty:
        return OutputCell(source=source)
    unit = "" if value.number is None else own_unit(line, column, wording)
    spread = line.extras.get(f"u({column.id})")
    return OutputCell("", value.number, value.flags, source, mark_of(line, column), unit, spread)


def mark_of(line: Line, column: Column) -> Mark:
    if column.id in line.interpolated:
        return "interpolated"
    if column.id in line.defaulted:
        return "default"
    own = line.columns[column.id]
    return "own" if own is not column and own.formula != column.formula else ""


def own_unit(line: Line, column: Column, wording: Wording) -> str:
    """The unit of the column on that line, or nothing where it is that of the heading.

    A spliced figure has its technique in that place.
    """
    technique = line.technique(column.id)
    if technique:
        return f"({wording.say(phrase('spliced: {technique}', technique=technique))})"
    if line.units[column.id] is column.unit:
        return ""
    unit = wording.unit(line.units[column.id])
    return "" if unit == wording.unit(column.measure) else unit


def note_on(line: Line) -> str:
    """Its source and its note, as the user typed them."""
    return " — ".join(line.texts.values())


def uncertainty_column(name: str, unit: str = "") -> OutputColumn:
    """The heading of `u(X)`, which is in percent, or of `low(X)` or `high(X)`, which are in the unit of X."""
    return OutputColumn(name, unit="%" if name.startswith("u(") else unit, kind="rounded")


def group_lines(lines: Iterable[Line], key: Callable[[Line], Key]) -> dict[Key, list[Line]]:
    groups = defaultdict(list)
    for line in lines:
        groups[key(line)].append(line)
    return groups

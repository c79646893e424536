"""What the cell of a table shows."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from dsl.model import Column
from interpreter.evaluating import Line
from interpreter.inventory import SUMMARY
from interpreter.writing.page.wording import Wording


class Figure(NamedTuple):
    text: str = ""
    number: int | None = None
    """Of its explanation."""
    mark: str = ""
    """`interpolated`, `default`, or `own` where its formula is not that of the heading."""
    unit: str = ""
    """Where it is not that of the heading."""
    spread: str = ""

    def __html__(self) -> str:
        """The inside of its `td`, from the last of its classes on. A template would take ten times as long."""
        text, number, mark, unit, spread = self
        content = escape(text, quote=False)
        if unit:
            content += f" <small>{escape(unit)}</small>"
        if spread:
            content += f' <small class="spread">{escape(spread)}</small>'
        classes = f" {mark}" if mark else ""
        return f'{classes}">{content}' if number is None else f'{classes}" data-cell="{number}">{content}'


BLANK = Figure()
SPREAD = "spread"
"""Beside the marks, what a legend may have to explain."""


def figures_of(
    table: str, column: Column, lines: Sequence[Line], numbers: Iterable[int], wording: Wording
) -> list[Figure]:
    """On lines that have one `form_of`, with the numbers of their explanations."""
    name, spell = column.id, wording.rounded if table == SUMMARY else wording.figure
    mark, own_unit = _mark(lines[0], column), wording.unit(lines[0].units[name])
    unit = "" if own_unit == wording.unit(column.measure) else own_unit
    values = (line.values[name] for line in lines)
    has_spreads = f"u({name})" in lines[0].extras
    spreads = [wording.spread(line, name) for line in lines] if has_spreads else [""] * len(lines)
    return [
        Figure(text, number, mark, "" if value.number is None else unit, spread) if (text := spell(value)) else BLANK
        for value, number, spread in zip(values, numbers, spreads, strict=True)
    ]


def form_of(line: Line) -> tuple[object, ...]:
    """What lines share whose figures have the same marks and units."""
    return id(line.columns), id(line.units), line.defaulted, line.interpolated


def _mark(line: Line, column: Column) -> str:
    if column.id in line.interpolated:
        return "interpolated"
    if column.id in line.defaulted:
        return "default"
    own = line.columns[column.id]
    return "own" if own is not column and own.formula != column.formula else ""

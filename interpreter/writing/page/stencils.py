"""The tables of the sheets and the summary without their figures, which static/stencils.js puts in.

Cases that have the same rows share one stencil, so thirty years cost little more to lay out than one.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from typing import Any

from dsl.model import Column
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import Summary
from interpreter.tracing import Cell
from interpreter.writing.page.figures import BLANK, Figure
from interpreter.writing.page.grids import Grid, Grids, remark_on
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.page.views import View
from interpreter.writing.page.wording import Wording


class _BlankGrids(Grids):
    """A figure has only a number, which counts the cells of the case: line after line, and along each line."""

    def __init__(self, table: EvaluatedSheet | Summary, lines: Sequence[Line], wording: Wording) -> None:
        cells = (Cell(table.id, line.index, name) for line in lines for name in table.columns)
        super().__init__({cell: number for number, cell in enumerate(cells)}, wording)

    def figure(self, table: str, line: Line | None, column: Column) -> Figure:
        return Figure(number=self._numbers[Cell(table, line.index, column.id)]) if line else BLANK

    def remark(self, line: Line) -> str:
        return "…" if line.texts else ""


class Stencils:
    def __init__(self, numbering: Numbering, wording: Wording, render: Callable[[list[Grid]], str]) -> None:
        self._numbering, self._wording, self._render = numbering, wording, render
        self._positions: dict[Hashable, int] = {}
        self.markup: list[str] = []

    def part(self, table: EvaluatedSheet | Summary, view: View) -> dict[str, Any]:
        """Which stencil the table has in that view, and the lines for it, each as the number of its first cell."""
        lines = view.lines[table.id]
        if (layout := (table.id, *map(_layout, lines))) not in self._positions:
            self._positions[layout] = len(self.markup)
            self.markup.append(self._render(_BlankGrids(table, lines, self._wording).of_table(table, view)))
        numbers = self._numbering.of_column(table.id, next(iter(table.columns)))
        return {
            "stencil": self._positions[layout],
            "width": len(table.columns),
            "lines": [numbers[line.index] for line in lines],
            "remarks": {position: remark_on(line) for position, line in enumerate(lines) if line.texts},
        }


def _layout(line: Line) -> Hashable:
    """All of a line that its table's layout depends on."""
    return line.kind, bool(line.texts), *[row.id for row in (*line.rows.values(), *line.choices.values())]

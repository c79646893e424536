"""The tables of the sheets and the summary without their figures, which static/stencils.js puts in.

Cases that have the same rows share one stencil, so thirty years cost little more to lay out than one.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from typing import Any

from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import Summary
from interpreter.tracing import Cell
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.tables import note_on


class Stencils:
    def __init__(self, numbering: Numbering) -> None:
        self._numbering = numbering
        self._positions: dict[Hashable, int] = {}
        self.markup: list[str] = []

    def part(
        self,
        table: EvaluatedSheet | Summary,
        lines: Sequence[Line],
        render: Callable[[Mapping[Cell, int]], str],
        gaps: Hashable = None,
    ) -> dict[str, Any]:
        """Which stencil these lines have, and the number of each one's first cell.

        `render` makes a stencil, in which a cell has only a number that counts along each line, line after line.
        `gaps` is whatever else the stencil depends on.
        """
        layout = (table.id, gaps, *map(_layout, lines))
        if layout not in self._positions:
            self._positions[layout] = len(self.markup)
            cells = (Cell(table.id, line.index, name) for line in lines for name in table.columns)
            self.markup.append(render({cell: number for number, cell in enumerate(cells)}))
        numbers = self._numbering.of_column(table.id, next(iter(table.columns)))
        return {
            "stencil": self._positions[layout],
            "width": len(table.columns),
            "lines": [numbers[line.index] for line in lines],
            "remarks": {position: note_on(line) for position, line in enumerate(lines) if line.texts},
        }


def _layout(line: Line) -> Hashable:
    """All of a line that its table's layout depends on."""
    return line.kind, bool(line.texts), *[row.id for row in (*line.rows.values(), *line.choices.values())]

"""The tables of a sheet or the summary as HTML.

Cases that have the same rows are laid out once, as a stencil with a hole for each figure and remark. What goes into
the holes is written a column at a time.
"""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from dsl.model import Column
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import Summary
from interpreter.writing.page.figures import BLANK, SPREAD, Figure, figures_of, form_of
from interpreter.writing.page.grids import Grids, gathered, remark_on
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.page.views import View
from interpreter.writing.page.wording import Wording

_HOLE = re.compile(r"<hole (\d+) ([^>]+)>")
"""With its line and column. No text can pass for one, since it would be escaped."""
_REMARK = "(remark)"


class _Hole(Figure):
    def __html__(self) -> str:
        return self.text


class _GridsWithHoles(Grids):
    def figure(self, table: str, line: Line, column: Column) -> Figure:
        return _Hole(f"<hole {line.index} {column.id}>")

    def remark(self, line: Line) -> str:
        return Markup(f"<hole {line.index} {_REMARK}>") if line.texts else ""


class _Stencil(NamedTuple):
    pieces: list[str]
    """The HTML around the holes."""
    holes: list[tuple[Sequence[str], int]]
    """For each, its column and the position of its line among those of the case."""

    def filled(self, lines: Sequence[int]) -> str:
        parts = [""] * (2 * len(self.holes) + 1)
        parts[::2] = self.pieces
        parts[1::2] = [column[lines[position]] for column, position in self.holes]
        return "".join(parts)


class Tables:
    def __init__(self, table: EvaluatedSheet | Summary, numbering: Numbering, wording: Wording, macros: Any) -> None:
        """`macros` are those of `parts.html`."""
        self._table, self._numbering, self._wording, self._macros = table, numbering, wording, macros
        self._stencils: dict[Hashable, _Stencil] = {}
        self._legend = functools.cache(macros.legend)
        lines = list(map(table.line, range(table.height)))
        self._columns = {name: [BLANK.__html__()] * table.height for name in table.columns}
        """By `Line.index`, the HTML of each cell."""
        self._columns[_REMARK] = [str(escape(remark_on(line))) if line.texts else "" for line in lines]
        self._marks: dict[str, set[int]] = defaultdict(set)
        """The lines that have each."""
        for alike in gathered(lines, form_of).values():
            for column in table.columns.values():
                self._write(column, alike)

    def _write(self, column: Column, lines: Sequence[Line]) -> None:
        indices, numbers = [line.index for line in lines], self._numbering.of_column(self._table.id, column.id)
        figures = figures_of(self._table.id, column, lines, map(numbers.__getitem__, indices), self._wording)
        cells = self._columns[column.id]
        for index, figure in zip(indices, figures, strict=True):
            if figure is not BLANK:
                cells[index] = figure.__html__()
                if figure.mark:
                    self._marks[figure.mark].add(index)
                if figure.spread:
                    self._marks[SPREAD].add(index)

    def of(self, view: View) -> str:
        lines = view.lines[self._table.id]
        if (layout := tuple(map(_layout, lines))) not in self._stencils:
            self._stencils[layout] = self._stencil(lines, names_cases=not view.case)
        indices = [line.index for line in lines]
        marks = frozenset(mark for mark, marked in self._marks.items() if not marked.isdisjoint(indices))
        return self._stencils[layout].filled(indices) + str(self._legend(marks))

    def _stencil(self, lines: Sequence[Line], names_cases: bool) -> _Stencil:
        table, grids = self._table, _GridsWithHoles(self._numbering, self._wording)
        if isinstance(table, Summary):
            laid_out = [grids.of_summary(table, lines)]
        else:
            laid_out = grids.of_sheet(table, lines, names_cases)
        parts = _HOLE.split(str(self._macros.tables(laid_out)))
        positions = {line.index: position for position, line in enumerate(lines)}
        holes = zip(parts[1::3], parts[2::3], strict=True)
        return _Stencil(parts[::3], [(self._columns[name], positions[int(line)]) for line, name in holes])


def _layout(line: Line) -> Hashable:
    """All of a line that its table's layout depends on."""
    rows = [row.id for row in (*line.rows.values(), *line.choices.values())]
    return line.kind, bool(line.texts), *rows

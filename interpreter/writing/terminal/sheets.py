"""The pages of an evaluated worksheet or matrix."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

from dsl.model import Column, Matrix, Row, figure
from dsl.text import TOTAL
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.messages import Translator
from interpreter.writing.screen import Grid, Screen, changes_in


def _style(line: Line) -> str:
    return "bold" if line.kind == TOTAL else ""


class SheetPages:
    def __init__(self, screen: Screen, result: EvaluatedSheet, translate: Translator) -> None:
        self._screen, self._result, self._say = screen, result, translate
        rows = [axis.id for axis in result.axes if axis.role == "rows"]
        copies = [axis.id for axis in result.axes if axis.role == "each"]
        # With no rows, the copies are the rows, as the forms print them.
        self._down = rows or copies
        self.page_keys = [*result.cases, *(copies if rows else ())]
        self._has_rows = bool(rows)
        self._blocks: set[int] = set()
        self._marked = self._has_interpolated = False

    def write(self, lines: list[Line]) -> None:
        if not self._has_rows and 2 * sum(line.kind == TOTAL for line in lines) == len(lines):
            lines = [line for line in lines if line.kind != TOTAL]
        self._blocks.update(
            index for line in lines if line.kind != TOTAL for index in self._result.lines.variants[line.index]
        )
        if matrix := self._result.sheet.matrix:
            for column in self._result.columns.values():
                self._write_matrix(matrix, column, lines)
            return
        columns = [
            each for name, each in self._result.columns.items() if any(not line.values[name].is_empty for line in lines)
        ]
        units = [[self._say("Unit")]] * self._result.sheet.has_line_unit
        extras = [name for name in self._result.extra_names if any(line.extras[name] is not None for line in lines)]
        headings = [[" / ".join(self._say(axis.title) for axis in self._result.axes if axis.id in self._down)], *units]
        grid = Grid(
            [*headings, *map(self._heading, columns), *([name, "[%]" * name.startswith("u(")] for name in extras)]
        )
        for label, line in self._labelled(self._without_echoes(lines), self._down):
            if line is None:
                grid.add([label], "italic")
                continue
            cells = [
                label,
                *[line.unit.text if line.unit else ""] * len(units),
                *(self._cell(line, each.id) for each in columns),
            ]
            grid.add([*cells, *(figure(line.extras[name], digits=4, grouped=True) for name in extras)], _style(line))
        self._screen.grid(grid)

    def _without_echoes(self, lines: list[Line]) -> list[Line]:
        """Without the totals over an outer axis that only repeat the one block above them."""
        kept: list[Line] = []
        above: list[object] = []
        for _, group in itertools.groupby(lines, lambda line: [line.rows[axis] for axis in self._down[:-1]]):
            block = list(group)
            figures: list[object] = [[line.values[name] for name in self._result.sheet.totals] for line in block]
            if figures != above or any(line.kind != TOTAL for line in block):
                kept += block
            above = figures
        return kept

    def _heading(self, column: Column) -> list[str]:
        unit = f"[{column.measure.text}]" if column.measure.text else ""
        return [column.id, self._say(column.label), unit, f"= {column.formula}" if column.formula else ""]

    def _cell(self, line: Line, name: str) -> str:
        text = figure(*line.values[name], grouped=True)
        if name in line.interpolated:
            self._has_interpolated = True
            return f"{text}~"
        is_default = bool(text) and name in line.defaulted
        self._marked |= is_default
        return text + ("*" if is_default else " " * (name in self._result.sheet.inputs))

    def _title(self, row: Row) -> str:
        title = self._say(row.title)
        return f"{self._say('Total')}: {title}" if row.is_group and row.id != TOTAL else title

    def _labelled(self, lines: Sequence[Line], axes: Sequence[str]) -> Iterator[tuple[str, Line | None]]:
        """Each line under its last axis, with a heading wherever an outer axis moves on or the memo items begin."""
        outer, in_memo = [""] * len(axes[:-1]), False
        for line in lines:
            rows = [line.rows[axis] for axis in axes]
            if (now := [row.id for row in rows[:-1]]) != outer:
                memo = f"{self._say('Memo item')}: " * any(self._is_memo(line, axis) for axis in axes[:-1])
                yield memo + ", ".join(self._title(row) for row in rows[:-1] if row.id), None
                outer, in_memo = now, False
            if axes and in_memo != (in_memo := self._is_memo(line, axes[-1])) and in_memo:
                yield "  " * bool(outer) + self._say("Memo items"), None
            is_sum = line.kind == TOTAL and not self._has_rows
            label = " ".join([*[self._say("Total")] * is_sum, *(self._title(row) for row in rows[-1:])])
            yield "  " * (bool(outer) + in_memo) + label, line

    def _is_memo(self, line: Line, axis: str) -> bool:
        known_rows = self._result.lines.axis_rows[axis]
        row = line.rows[axis]
        return bool(row.id) and bool(
            known_rows.memo_item(known_rows.code_of(row.id), [each.id for each in line.rows.values()])
        )

    def _write_matrix(self, matrix: Matrix, column: Column, lines: list[Line]) -> None:
        down = [axis for axis in self._down if axis != matrix.axis]
        known_rows = self._result.lines.axis_rows[matrix.axis]
        ranks = known_rows.ranks()

        def place(row: Row) -> tuple[bool, bool, int]:
            code = known_rows.code_of(row.id)
            return bool(known_rows.memo_item(code, ())), row.is_group, ranks[code]

        across = sorted({line.rows[matrix.axis] for line in lines}, key=place)
        by_row: dict[tuple[str, ...], dict[str, Line]] = {}
        for line in lines:
            by_row.setdefault(tuple(line.rows[axis].id for axis in down), {})[line.rows[matrix.axis].id] = line
        corner = [column.id, self._say(column.label), f"[{column.measure}]"]
        grid = Grid([corner, *([matrix.letters.get(row.id, ""), self._say(row.title)] for row in across)])
        for label, first in self._labelled([next(iter(each.values())) for each in by_row.values()], down):
            found = by_row[tuple(first.rows[axis].id for axis in down)] if first else {}
            cells = (
                figure(*found[row.id].values[column.id], grouped=True) if row.id in found else "" for row in across
            )
            grid.add(
                [label, *cells], "italic" if not first else "bold" * any(first.rows[axis].is_group for axis in down)
            )
        self._screen.grid(grid)

    def write_footnotes(self) -> None:
        blocks = [self._result.sheet.blocks[index] for index in sorted(self._blocks - {0})]
        notes = [f"* {self._say('Default value')}"] * self._marked
        notes += [f"~ {self._say('Interpolated between two years')}"] * self._has_interpolated
        notes += [
            f"{block.selector}: {text}" for block in blocks if (text := "; ".join(changes_in(block, defaults=False)))
        ]
        for note in ["", *notes] if notes else ():
            self._screen.say(note, "dim")

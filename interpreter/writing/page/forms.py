"""One case and copy of a sheet: what its rows are called, and which are memo items."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from dsl.model import Axis, Row
from dsl.text import TOTAL
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.messages import Translator


class Stub(NamedTuple):
    """What stands to the left of a row's figures, and above them."""

    label: str
    style: str = ""
    section: str = ""
    choices: str = ""
    memo: bool = False


class Form:
    def __init__(self, result: EvaluatedSheet, lines: Sequence[Line], case: str, say: Translator) -> None:
        """`case` is what to call the case, where one table holds several."""
        self.result, self._case, self._say = result, case, say
        self.axes = [axis for axis in result.axes if axis.role == "rows"]
        self._copies = [lines[0].rows[axis.id].id for axis in result.sheet.axes_of("each")]
        self._filled = {
            self._above(line, axis) for axis in self.axes for line in lines if line.rows[axis.id].id not in ("", TOTAL)
        }
        self._is_lone = sum(line.kind != TOTAL for line in lines) == 1 and not self.axes
        self.lines = [line for line in lines if not self._repeats(line)]

    def _repeats(self, line: Line) -> bool:
        """Whether it is the total of a sheet's only line, or over an optional axis that was left blank."""
        unused = (line.rows[axis.id].id and self._is_unused(line, axis) for axis in self.axes[:-1])
        return line.kind == TOTAL and (self._is_lone or any(unused))

    def _above(self, line: Line, axis: Axis) -> tuple[str, ...]:
        return tuple(line.rows[each.id].id for each in self.axes[: self.axes.index(axis)])

    def _is_unused(self, line: Line, axis: Axis) -> bool:
        return axis.optional and self._above(line, axis) not in self._filled

    def is_memo(self, axis: str, row: Row) -> bool:
        known_rows = self.result.lines.axis_rows[axis]
        return bool(row.id and known_rows.memo_item(known_rows.code_of(row.id), self._copies))

    def across(self, axis: str) -> list[Row]:
        """As the printed matrix has them: rows, subtotals and the total, then the same for memo items."""
        known_rows = self.result.lines.axis_rows[axis]
        rows = {line.rows[axis].id: line.rows[axis] for line in self.lines}.values()
        return sorted(
            rows, key=lambda row: (self.is_memo(axis, row), row.is_group, row.id == TOTAL, known_rows.rows.index(row))
        )

    def corner(self, axes: Sequence[Axis]) -> str:
        return " / ".join(self._say(axis.label) for axis in axes if axis.label)

    def stub(self, line: Line, axes: Sequence[Axis]) -> Stub:
        """The last axis names the row, and those before it the section."""
        choices = self._choices(line)
        if not axes:
            if line.kind == TOTAL and not self.axes:
                return Stub(self._say("Total"), TOTAL, self._case)
            return Stub(self._case, choices=choices) if self._is_lone else Stub("", "", self._case, choices)
        names = [self._name(line, axis) for axis in axes[:-1] if not self._is_unused(line, axis)]
        row = line.rows[axes[-1].id]
        return Stub(
            self._say(row.title or "not specified"),
            weight(row),
            " · ".join(filter(None, [self._case, *names])),
            choices,
            any(self.is_memo(axis.id, line.rows[axis.id]) for axis in axes),
        )

    def _name(self, line: Line, axis: Axis) -> str:
        row = line.rows[axis.id]
        if row.id and not row.is_group:
            return self._say(row.title)
        subject = axis.title if row.id in ("", TOTAL) else row.title
        return f"{self._say(subject)} ({self._say('total' if row.id else 'not specified')})"

    def _choices(self, line: Line) -> str:
        usual = {axis.id: ("", axis.default) for axis in self.result.sheet.axes_of("choice")}
        made = (row for axis, row in line.choices.items() if row.id not in usual[axis])
        return ", ".join(self._say(row.title) for row in made)


def weight(row: Row) -> str:
    return TOTAL if row.id == TOTAL else "subtotal" if row.is_group else ""

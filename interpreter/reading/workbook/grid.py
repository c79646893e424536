"""The cells of one tab, as they show."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from interpreter.reading.advice import UNSAVED
from interpreter.reading.numbers import SPACES
from interpreter.reading.table import Record
from interpreter.reading.workbook.details import Details


class Grid:
    """A tab's cells from A1, each a float or a text. A percentage is the number shown, and a date is ISO text."""

    def __init__(self, tab: str, typed: Mapping[int, list[Any]], details: Details) -> None:
        """`typed` has the rows that hold a value, and may stop short of the cells that only `details` knows."""
        self.tab, self.details, self._typed = tab, details, typed
        self.width = max([details.width, *map(len, typed.values())])
        own = details.texts | details.errors | dict.fromkeys(details.unsaved, UNSAVED)
        self.in_use = sorted(self._typed.keys() | {row for row, _ in own})
        height = max([details.height, *(at + 1 for at in self.in_use)])
        # All the empty rows are one list.
        self.rows: list[list[float | str]] = [[""] * self.width] * height
        for at in self.in_use:
            row = self._typed.get(at, [])
            self.rows[at] = [*map(_as_number_or_text, row), *[""] * (self.width - len(row))]
        for at, column in details.percent:
            number = self.rows[at][column]
            if isinstance(number, float):
                self.rows[at][column] = float(f"{number * 100:.15g}")
        for (at, column), text in own.items():
            self.rows[at][column] = text.strip(SPACES)

    def text(self, row: int, column: int) -> str:
        value = self.rows[row][column]
        if isinstance(value, str):
            return value
        return repr(value).removesuffix(".0") + "%" * ((row, column) in self.details.percent)

    def texts(self, row: int) -> list[str]:
        return [self.text(row, column) for column in range(self.width)]

    def records(self, start: int = 0) -> Iterator[Record]:
        return (Record(row + 1, row + 1, self.texts(row)) for row in self.in_use if row >= start)

    def indent(self, row: int, column: int) -> float:
        """How far a cell is indented, by its format and by the spaces or dashes that its text starts with."""
        typed = "".join(map(str, self._typed.get(row, [])[column : column + 1]))
        return self.details.indents.get((row, column), 0) + len(typed) - len(typed.lstrip(SPACES + "-–—•·"))


def _as_number_or_text(value: object) -> float | str:
    if isinstance(value, str):
        return value.strip(SPACES)
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int | float) else str(value)

"""The numbers by which the tables of a page call on its explanations."""

from __future__ import annotations

from collections.abc import Iterable

from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import Summary
from interpreter.tracing import Cell


class Numbering:
    """Every cell has one: table after table, line after line, and along each line."""

    def __init__(self, tables: Iterable[EvaluatedSheet | Summary]) -> None:
        self.count = 0
        self._columns: dict[tuple[str, str], range] = {}
        for table in tables:
            width = len(table.columns)
            first, self.count = self.count, self.count + table.height * width
            for position, name in enumerate(table.columns):
                self._columns[table.id, name] = range(first + position, self.count, width)

    def of_column(self, table: str, name: str) -> range:
        """By `Line.index`."""
        return self._columns[table, name]

    def __getitem__(self, cell: Cell) -> int:
        return self._columns[cell.sheet, cell.column][cell.line]

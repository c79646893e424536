"""A number for each cell of a run, so that what is known of the cells can stand in arrays."""

from __future__ import annotations

import bisect
import itertools
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from dsl.model import ANY_KEY, Formula
from interpreter.inventory import SUMMARY
from interpreter.series import Cells
from interpreter.tracing import Bundle, Cell, Derivations

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]
Nodes = NDArray[np.int64]
"""A node is a cell's number, or a later one that stands for a step within a formula."""


class Derived(NamedTuple):
    """A figure that stands in no cell, such as a trend."""

    formula: Formula
    """With a `Slot` for each of the references."""
    references: tuple[Cell, ...]


class CellNodes:
    """The cells are counted down each column in turn."""

    def __init__(self, derivations: Derivations) -> None:
        run = derivations.run
        self.columns: dict[tuple[str, str], slice] = {}
        """By sheet and name, the nodes of each column."""
        self.count = 0
        for table in map(run.table, [*run.evaluated, SUMMARY] if run.summary else run.evaluated):
            for name in table.columns:
                self.columns[table.id, name] = slice(self.count, self.count + table.height)
                self.count += table.height
        self._names, self._starts = list(self.columns), [nodes.start for nodes in self.columns.values()]
        columns = [derivations.column(*column) for column in self.columns]
        self.values = Cells(
            pl.concat([column.number for column in columns], rechunk=True),
            pl.concat([column.all_flags for column in columns], rechunk=True),
        )
        self.numbers: Floats = self.values.number.to_numpy()
        """NaN where a cell has none."""
        self.flags = self.values.all_flags.to_numpy()

    def of(self, cell: Cell) -> int:
        return int(self.columns[cell.sheet, cell.column].start + cell.line)

    def cell(self, node: int) -> Cell:
        position = bisect.bisect_right(self._starts, node) - 1
        sheet, name = self._names[position]
        return Cell(sheet, node - self._starts[position], name)

    def filled(self) -> Iterator[Cell]:
        """Those with a number or with notation keys."""
        return map(self.cell, (self.values.number.is_not_null() | self.values.has(ANY_KEY)).arg_true())

    def taken_by(self, bundle: Bundle) -> Nodes:
        """A row for each of its cells, with the node for each slot."""
        pattern = bundle.pattern
        starts = [self.columns[column].start for column in zip(pattern.sheets, pattern.columns, strict=True)]
        lines = np.fromiter(itertools.chain.from_iterable(bundle.taken), np.int64)
        return lines.reshape(len(bundle.lines), len(starts)) + np.array(starts, np.int64)

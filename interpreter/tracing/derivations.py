"""Where each cell of a run comes from, as one graph across lines, totals, links and the summary.

Explanations, spreadsheet formulas and uncertainties are all drawn from it. It is built as it is asked for:
a cell at a time, or a column at a time.
"""

from __future__ import annotations

import functools
from collections.abc import Container, Iterable, Iterator

from dsl.text import Place
from interpreter.inventory import SUMMARY
from interpreter.running import Run
from interpreter.series import Cells
from interpreter.tracing.recipes import Bundle, Cell, Derivation, RecipePattern
from interpreter.tracing.shapes import Shapes
from interpreter.tracing.sheets import SheetTracers
from interpreter.tracing.summaries import SummaryTracers
from interpreter.tracing.switches import OpenTracers

_as_cell = functools.partial(tuple.__new__, Cell)
"""`Cell._make`, in half the time."""


class Derivations(dict[Cell, Derivation]):
    """It holds those that have been asked for, and derives any other."""

    def __init__(self, run: Run, left_open: Container[Cell] = ()) -> None:
        """The cells that are `left_open` get recipes in which their lags and bands are not yet chosen."""
        self.run, self._shapes, self._left_open = run, Shapes(), left_open
        self._open_tracers = functools.cache(lambda sheet: OpenTracers(run, run.evaluated[sheet], self._shapes))
        self._tracers = functools.cache(self._tracers_of)
        self._tracer = functools.cache(lambda sheet, name: self._tracers(sheet).tracer(name))
        self._line = functools.cache(lambda sheet: run.table(sheet).line)
        self._addresses = functools.cache(lambda sheet, name: run.evaluated[sheet].lines.addresses(name).to_list())

    def _tracers_of(self, sheet: str) -> SheetTracers | SummaryTracers:
        if sheet == SUMMARY and self.run.summary:
            return SummaryTracers(self.run.summary, self._shapes)
        return SheetTracers(self.run, self.run.evaluated[sheet], self._shapes)

    def __missing__(self, cell: Cell) -> Derivation:
        sheet, index, name = cell
        if cell in self._left_open:
            pattern, taken = self._open_tracers(sheet).trace(name, index)
        else:
            pattern, taken = self._tracer(sheet, name)(index)
        line = self._line(sheet)(index)
        references = list(map(_as_cell, zip(pattern.sheets, taken, pattern.columns, strict=True))) if taken else ()
        self[cell] = derivation = Derivation(cell, line, line.values[name], pattern.recipe, references)
        return derivation

    def column(self, sheet: str, name: str) -> Cells:
        """The values of all its cells, by `Cell.line`."""
        return self._tracers(sheet).cells(name)

    def bundles(self, sheet: str, name: str, lines: Iterable[int]) -> list[Bundle]:
        """The cells of a column on those lines, for work on many at once. No `Derivation` or `Line` is built."""
        trace = self._tracer(sheet, name)
        bundles: dict[RecipePattern, Bundle] = {}
        for line in lines:
            pattern, taken = trace(line)
            bundle = bundles.get(pattern)
            if bundle is None:
                bundle = bundles[pattern] = Bundle(pattern, [], [])
            bundle.lines.append(line)
            bundle.taken.append(taken)
        return list(bundles.values())

    def address(self, cell: Cell) -> int | None:
        """Of a typed cell in its file. Copies and years that one typed cell serves have the same."""
        addresses: list[int | None] = self._addresses(cell.sheet, cell.column)
        return addresses[cell.line]

    def place(self, cell: Cell) -> Place | None:
        """The typed cell in the data, or else the formula in the definition."""
        derivation = self[cell]
        if derivation.kind == "typed":
            return self.run.evaluated[cell.sheet].lines.place_at(self.address(cell) or 0)
        return derivation.line.columns[cell.column].place if derivation.written else None

    def in_order(self, cells: Iterable[Cell], seen: set[Cell] | None = None) -> Iterator[Derivation]:
        """These cells and all that they come from, each after its operands, but for those `seen`, which they join."""
        seen = set() if seen is None else seen
        # A stock goes back further than Python's recursion does.
        path: list[tuple[Derivation, Iterator[Cell]]] = []
        ahead = iter(cells)
        while True:
            for cell in ahead:
                if cell not in seen:
                    seen.add(cell)
                    derivation = self[cell]
                    if seen.issuperset(derivation.references):
                        yield derivation
                    else:
                        path.append((derivation, ahead))
                        ahead = iter(derivation.references)
                        break
            else:
                if not path:
                    return
                derivation, ahead = path.pop()
                yield derivation

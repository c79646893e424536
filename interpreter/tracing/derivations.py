"""Where each cell of a run comes from, as one graph across lines, totals, links and the summary.

Explanations, spreadsheet formulas and uncertainties are all drawn from it. It is built a cell at a time,
as it is asked for.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from dsl.text import Place
from interpreter.inventory import SUMMARY
from interpreter.running import Run
from interpreter.tracing.recipes import Cell, Derivation
from interpreter.tracing.sheets import SheetSource
from interpreter.tracing.summaries import SummarySource


class Derivations(dict[Cell, Derivation]):
    """It holds those that have been asked for, and derives any other."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self._sheets = {name: SheetSource(run, result) for name, result in run.evaluated.items()}
        self._derive = {name: source.derive for name, source in self._sheets.items()}
        if run.summary:
            self._derive[SUMMARY] = SummarySource(run.summary).derive

    def __missing__(self, cell: Cell) -> Derivation:
        self[cell] = derivation = self._derive[cell.sheet](cell)
        return derivation

    def address(self, cell: Cell) -> int | None:
        """Of a typed cell in its file. Copies and years that one typed cell serves have the same."""
        addresses: list[int | None] = self._sheets[cell.sheet].addresses(cell.column)
        return addresses[cell.line]

    def place(self, cell: Cell) -> Place | None:
        """The typed cell in the data, or else the formula in the definition."""
        derivation = self[cell]
        if derivation.kind == "typed":
            return self.run.evaluated[cell.sheet].lines.place_at(self.address(cell) or 0)
        return derivation.line.columns[cell.column].place if derivation.written else None

    def sources_of(self, cells: Iterable[Cell]) -> set[Cell]:
        """These cells and all that they come from."""
        found, latest = set(), set(cells)
        while latest:
            found |= latest
            latest = {source for cell in latest for source in self[cell].references} - found
        return found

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

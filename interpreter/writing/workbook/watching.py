"""The cells whose figure another sheet would take, if it had a line for it.

A workbook cannot add that line, so the summary says when a figure has been typed into one of them.
"""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence

from dsl.model import DEFAULTED_ZERO, MISSING
from interpreter.evaluating import Value
from interpreter.inventory import selected, selector_of
from interpreter.messages import Remark
from interpreter.running import Run
from interpreter.tracing import Cell
from interpreter.writing.workbook.xlsx import Address, Tab, formula_cell, ranges

_NOTICE = "{column} of {source} has a new figure, for which {sheet} has no line. Run Gigagram on this workbook again."
_RANGES_IN_A_CELL = 100
"""Well within the length of a formula."""
_COLUMN = 4
"""Of the hidden tab."""


def write_watch(run: Run, address: Callable[[Cell], Address], workings: Tab, summaries: Sequence[Tab]) -> None:
    """The notice stands under the titles of the summaries, and is empty until there is something to say."""
    rows, texts = itertools.count(), []
    for remark, cells in _unfollowed(run):
        watched = ranges(map(address, cells), workings.name)
        sums = []
        for start in range(0, len(watched), _RANGES_IN_A_CELL):
            sums.append(Address(workings.name, next(rows), _COLUMN))
            formula = f"SUMSQ({','.join(watched[start : start + _RANGES_IN_A_CELL])})"
            workings.figure(sums[-1].row, _COLUMN, Value(0.0), "computed", formula=formula)
        texts.append(Address(workings.name, next(rows), _COLUMN))
        text = remark.text(workings.book.translate).replace('"', '""')
        total = f"SUM({','.join(ranges(sums, workings.name))})"
        workings.figure(texts[-1].row, _COLUMN, Value(), "computed", formula=f'IF(IFERROR({total},1)>0,"{text} ","")')
    for tab in summaries if texts else ():
        tab.cells.heights[tab.spacer] = 14
        style = tab.book.format("title", font_color="#B00020", font_size=10)
        tab.put(tab.spacer, 0, formula_cell("&".join(each.name(tab.name) for each in texts), ""), style)


def _unfollowed(run: Run) -> Iterator[tuple[Remark, list[Cell]]]:
    """For each amount that brings lines to another sheet, the cells that hold none and have brought none."""
    revised = {original for result in run.evaluated.values() for original in result.sheet.revises}
    for name in run.library.ids("worksheet"):
        sheet = run.evaluated[name].sheet if name in run.evaluated else run.library.sheet(name)
        if name not in run.evaluated and (sheet.revises or name in revised):
            continue
        for link in sheet.bringing_links if not sheet.auxiliary else ():
            if (source := run.evaluated.get(link.sheet)) is None or link.column not in source.sheet.totals:
                continue
            pairs = run.links.get((name, sheet.inputs[0], link))
            taken = set() if pairs is None else set(pairs["source"])
            empty = source.evaluation.cells[link.column].has(DEFAULTED_ZERO | MISSING)
            empty &= selected(source.lines, selector_of(source.evaluation, link.at))
            if lines := [line for line in empty.arg_true() if line not in taken]:
                values = {"column": link.column, "source": link.sheet, "sheet": name}
                yield Remark(_NOTICE, values), [Cell(link.sheet, line, link.column) for line in lines]

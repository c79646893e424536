"""The edits that a workbook's formulas cannot follow, and the notice that says so when one has been made.

A workbook cannot add a line to another sheet, take another year for a lag, or take another band of a factor table.
"""

from __future__ import annotations

import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from dsl.model import DEFAULTED_ZERO, MISSING
from interpreter.evaluating import Value
from interpreter.inventory import selected, selector_of
from interpreter.messages import Remark
from interpreter.running import Run
from interpreter.tracing import Cell, switches_of
from interpreter.writing.workbook.formulas import numeral
from interpreter.writing.workbook.xlsx import Address, OutputTab, formula_cell, ranges

_NOTICE = "{column} of {source} has a new figure, for which {sheet} has no line. Run Gigagram on this workbook again."
_SWITCHED = (
    "{column} now calls for another year or factor, which this workbook cannot take. "
    "Change it in the data, and run Gigagram again."
)
_TESTS_IN_A_CELL = 25
"""Well within the length of a formula."""
_COLUMN = 4
"""Of the hidden tab."""


def write_notice_of_new_figures(
    run: Run, address: Callable[[Cell], Address], workings: OutputTab, summaries: Sequence[OutputTab]
) -> None:
    """The notice stands under the titles of the summaries, and is empty until there is something to say."""
    rows, texts = itertools.count(), []
    watches = [*_switches(run, address, workings.name)]
    for remark, cells in _unlinked_cells(run) if run.summary else ():
        watches.append((remark, [f"SUMSQ({area})" for area in ranges(map(address, cells), workings.name)]))
    for remark, tests in watches:
        sums = []
        for start in range(0, len(tests), _TESTS_IN_A_CELL):
            sums.append(Address(workings.name, next(rows), _COLUMN))
            formula = "+".join(tests[start : start + _TESTS_IN_A_CELL])
            workings.figure(sums[-1].row, _COLUMN, Value(0.0), "computed", formula=formula)
        texts.append(Address(workings.name, next(rows), _COLUMN))
        text = remark.text(workings.book.translate).replace('"', '""')
        total = f"SUM({','.join(ranges(sums, workings.name))})"
        workings.figure(texts[-1].row, _COLUMN, Value(), "computed", formula=f'IF(IFERROR({total},1)>0,"{text} ","")')
    for tab in summaries if texts else ():
        tab.cells.heights[tab.spacer] = 14
        style = tab.book.format("title", font_color="#B00020", font_size=10)
        tab.put(tab.spacer, 0, formula_cell("&".join(cell.name(tab.name) for cell in texts), ""), style)


def _switches(run: Run, address: Callable[[Cell], Address], here: str) -> Iterator[tuple[Remark, list[str]]]:
    """For each column that a lag or a band goes by, formulas that count its cells which have left their range."""
    for result in run.evaluated.values():
        columns: dict[str, dict[tuple[float, float], set[Address]]] = defaultdict(lambda: defaultdict(set))
        for switch in switches_of(result):
            columns[switch.key.column][switch.low, switch.high].add(address(switch.key))
        for name, by_range in columns.items():
            tests = [_count_beyond(area, *ends) for ends, cells in by_range.items() for area in ranges(cells, here)]
            yield Remark(_SWITCHED, {"column": f"{name} ({result.id})" if run.summary else name}), tests


def _count_beyond(area: str, low: float, high: float) -> str:
    ends = {"<>": low} if low == high else {"<=": low, ">=": high}
    beyond = "+".join(f"({area}{sign}{numeral(end)})" for sign, end in ends.items() if math.isfinite(end))
    return f"SUMPRODUCT(ISNUMBER({area})*({beyond}))"


def _unlinked_cells(run: Run) -> Iterator[tuple[Remark, list[Cell]]]:
    """For each amount that brings lines to another sheet, the cells that hold none and have brought none."""
    revised = {original for result in run.evaluated.values() for original in result.sheet.revises}
    for name in run.library.ids("worksheet"):
        sheet = run.evaluated[name].sheet if name in run.evaluated else run.library.sheet(name)
        if name not in run.evaluated and (sheet.revises or name in revised):
            continue
        for link in sheet.bringing_links if not sheet.auxiliary else ():
            source = run.evaluated.get(link.sheet)
            if source is None or link.column not in source.sheet.totals:
                continue
            pairs = run.links.get((name, sheet.inputs[0], link))
            taken = set() if pairs is None else set(pairs["source"])
            empty = source.evaluation.cells[link.column].has(DEFAULTED_ZERO | MISSING)
            empty &= selected(source.lines, selector_of(source.evaluation, link.at))
            lines = [line for line in empty.arg_true() if line not in taken]
            if lines:
                values = {"column": link.column, "source": link.sheet, "sheet": name}
                yield Remark(_NOTICE, values), [Cell(link.sheet, line, link.column) for line in lines]

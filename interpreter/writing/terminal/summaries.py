"""The pages of the national summary: categories down, and gases across."""

from __future__ import annotations

import functools
import itertools

from dsl.model import Row, figure
from dsl.text import GAS, TOTAL
from interpreter.evaluating import Line
from interpreter.inventory import Summary
from interpreter.messages import Translator
from interpreter.writing.screen import Grid, Screen


class SummaryPages:
    def __init__(self, screen: Screen, summary: Summary, translate: Translator) -> None:
        self._screen, self._summary, self._say = screen, summary, translate

    def write(self, lines: list[Line]) -> None:
        gases = [row for row in self._gases if any(line.rows[GAS] == row for line in lines)]
        extras = [name for name in self._summary.extra_names if name.endswith("(co2e)")]
        headings = [[self._say("Category")], *map(self._heading, gases), ["CO2e", "[Gg]"]]
        headings += [[name, "[%]" if name.startswith("u(") else "[Gg]"] for name in extras]
        grid, in_memo = Grid(headings, crop=True), False
        for category, group in itertools.groupby(lines, lambda line: line.rows["category"]):
            by_gas = {line.rows[GAS].id: line for line in group}
            if category.memo and not in_memo:
                grid.add([self._say("Memo items")], "italic")
                in_memo = True
            label = " " * (len(category.groups) + in_memo) + category_label(category, self._say)
            cells = [brief(*by_gas[row.id].values[_column(row)]) if row.id in by_gas else "" for row in gases]
            if total := by_gas.get(TOTAL):
                cells += [brief(*total.values["co2e"]), *(brief(total.extras[name]) for name in extras)]
            grid.add([label, *cells], "bold" * category.is_group)
        self._screen.grid(grid)

    @functools.cached_property
    def _gases(self) -> list[Row]:
        """A group stands for the gases that it adds up, which would not fit side by side."""
        gases = self._summary.gases
        return [
            row for row in (*gases.leaves, *gases.groups) if row in gases.headings or row.id not in gases.potentials
        ]

    def _heading(self, gas: Row) -> list[str]:
        return [self._say(gas.title), f"[{self._summary.columns[_column(gas)].measure}]"]


def _column(gas: Row) -> str:
    return "co2e" if gas.is_group else "emissions"


def category_label(category: Row, say: Translator) -> str:
    has_code = not (category.id == TOTAL or category.memo or category.without)
    return f"{category.id} " * has_code + say(category.title)


def brief(number: float | None, flags: int = 0) -> str:
    """Four digits, and fewer for a trace, so that all the gases fit side by side."""
    small = number is not None and abs(number) < 0.1
    return figure(number, flags, digits=2 if small else 4, grouped=True)

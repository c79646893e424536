"""What the short tables of a report show of the summary, as the CRT's Summary 2 and its table of trends do."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Mapping

from dsl.model import Row
from dsl.text import GAS, TOTAL, YEAR
from interpreter.evaluating import Line
from interpreter.inventory import Summary

_ITEMISED = "itemised"
"""The kind of a category below a sector whose own rows the short tables show too."""

Case = tuple[str, ...]


class Outline:
    """The same categories and gases in every case: those that have a CO2 equivalent in any."""

    def __init__(self, summary: Summary) -> None:
        self.summary = summary
        self._lines: dict[Case, dict[tuple[str, str], Line]] = defaultdict(dict)
        for line in summary:
            if not line.values["co2e"].is_empty:
                self._lines[tuple(line.case.values())][line.rows["category"].id, line.rows[GAS].id] = line
        present = {keys for lines in self._lines.values() for keys in lines}
        main = [row for row in summary.rows["category"] if (row.id, TOTAL) in present and self._is_main(row)]
        self.categories = sorted(main, key=self.is_memo)
        """The sectors with their main categories, then the national totals, then the memo items."""
        gases = {gas for _, gas in present}
        self.gases = [row for row in (*summary.gases.headings, summary.rows[GAS][-1]) if row.id in gases]

    def _is_main(self, row: Row) -> bool:
        return len(row.groups) < 2 or _ITEMISED in self.summary.categories.row(row.groups[-1]).kinds

    def is_memo(self, row: Row) -> bool:
        return row.id != TOTAL and self.summary.categories.is_memo(row.id)

    @property
    def cases(self) -> list[Case]:
        return list(self._lines)

    @property
    def totals(self) -> list[Row]:
        """The national total, then any second one."""
        return [row for row in reversed(self.categories) if is_national(row)]

    @property
    def sectors(self) -> list[Row]:
        return [row for row in self.categories if not (row.groups or is_national(row) or self.is_memo(row))]

    def line(self, case: Case, category: str, gas: str = TOTAL) -> Line | None:
        return self._lines.get(case, {}).get((category, gas))

    def amount(self, case: Case, category: str, gas: str = TOTAL) -> float | None:
        """In CO2 equivalents."""
        line = self.line(case, category, gas)
        return line.values["co2e"].number if line else None

    @functools.cached_property
    def series(self) -> Mapping[Case, Mapping[str, Case]]:
        """The cases by their other keys, and then by year. Empty where the data has no years."""
        series: dict[Case, dict[str, Case]] = defaultdict(dict)
        for case in self._lines if YEAR in self.summary.cases else ():
            series[self._but_year(case)][case[list(self.summary.cases).index(YEAR)]] = case
        return dict(series)

    def years(self, case: Case) -> Mapping[str, Case]:
        """The cases that differ from this one by their year alone."""
        return self.series.get(self._but_year(case), {})

    def _but_year(self, case: Case) -> Case:
        return tuple(value for key, value in zip(self.summary.cases, case, strict=True) if key != YEAR)


def is_national(row: Row) -> bool:
    """Whether it is one of the national totals."""
    return row.id == TOTAL or bool(row.without)


def percent_change(before: float | None, after: float | None) -> float | None:
    """In percent of the size before. So a sink that grows has a negative change, as falling emissions do."""
    return 100 * (after - before) / abs(before) if before and after is not None else None

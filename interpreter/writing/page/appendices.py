"""An appendix as a table for the chosen case, with bars for a ranking and a chart for a comparison."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import polars as pl

from dsl.text import GAS, TOTAL, YEAR
from interpreter.evaluating import Value
from interpreter.inventory import COMPARISON, COMPLETENESS, condensed
from interpreter.messages import Appendix
from interpreter.writing.page.charts import Chart, ChartSeries, along_years
from interpreter.writing.page.views import View
from interpreter.writing.page.wording import Wording

_RANKED_BY = {"contributions": "share", "key_categories": "level"}


class Item(NamedTuple):
    text: str
    is_number: bool = False
    bar: float | None = None
    """Its length, from 0 to 1."""


@dataclass(frozen=True)
class Listing:
    headings: Sequence[Item]
    rows: Sequence[tuple[str, Sequence[Item]]]
    """Each with its style."""
    charts: Mapping[str, Chart]
    """By gas."""


class Listings:
    def __init__(self, appendix: Appendix, wording: Wording) -> None:
        # A column for each of thirty years would push the names of the sheets off the page.
        self.appendix = condensed(appendix) if appendix.id == COMPLETENESS else appendix
        self._wording = wording
        self._numeric = {name for name, kind in appendix.frame.schema.items() if kind.is_numeric()}

    def keys_in(self, view: View) -> dict[str, str]:
        """Those of its case that pick lines. A table with the years across is the same in every year."""
        return {key: value for key, value in view.case.items() if key in self.appendix.frame}

    def listing(self, view: View) -> Listing:
        appendix, case = self.appendix, self.keys_in(view)
        frame = _matching(appendix.frame, case).drop(case)
        ranked = _RANKED_BY.get(appendix.id, "")
        longest = frame.select(pl.col(ranked).abs().max()).item() if ranked in frame else None

        def item(name: str, cell: Any) -> Item:
            bar = abs(cell) / longest if name == ranked and cell and longest else None
            return Item(self._text(name, cell), name in self._numeric, bar)

        return Listing(
            [Item(self._heading(name), name in self._numeric) for name in frame.columns],
            [(_style(row), [item(*each) for each in row.items()]) for row in frame.iter_rows(named=True)],
            self._comparisons(case) if appendix.id == COMPARISON and YEAR in case else {},
        )

    def _heading(self, name: str) -> str:
        return self._wording.say(self.appendix.labels.get(name, name.capitalize()))

    def _text(self, name: str, cell: Any) -> str:
        if name in self._numeric:
            return self._wording.rounded(Value(cell))
        if not cell or name not in self.appendix.labels:
            return str(cell or "")
        return self._wording.category_alone(cell) if name == "category" else self._wording.row(cell, name)

    def _comparisons(self, case: Mapping[str, str]) -> dict[str, Chart]:
        others = {key: value for key, value in case.items() if key != YEAR}
        totals = _matching(self.appendix.frame, {**others, "group": TOTAL})
        charts = {
            gas: along_years(years[YEAR].to_list(), [self._series(years["difference"])])
            for (gas,), years in totals.group_by(GAS, maintain_order=True)
        }
        return {self._wording.row(gas, GAS): chart for gas, chart in charts.items() if chart}

    def _series(self, figures: pl.Series) -> ChartSeries:
        texts = [self._text(figures.name, each) for each in figures]
        return ChartSeries(label=self._heading(figures.name), values=figures.to_list(), texts=texts, low=[], high=[])


def _matching(frame: pl.DataFrame, keys: Mapping[str, str]) -> pl.DataFrame:
    return frame.filter(True, *(pl.col(key) == value for key, value in keys.items()))


def _style(row: Mapping[str, Any]) -> str:
    """Totals stand out, and so does a category that is key by any measure."""
    return TOTAL if TOTAL in (row.get("group"), row.get(GAS)) else "subtotal" if "yes" in row.values() else ""

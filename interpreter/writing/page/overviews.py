"""The short tables of the summary in CO2 equivalents: the headlines, by gas, and over the years."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from dsl.model import Row
from dsl.text import TOTAL
from interpreter.inventory import SUMMARY
from interpreter.writing.outline import Case, Outline, percent_change, trend_ends
from interpreter.writing.page.figures import Figure
from interpreter.writing.page.forms import Stub
from interpreter.writing.page.grids import Grid, Grids, Heading, Strip, category_stub, gas_heading, memo_last
from interpreter.writing.page.wording import Wording


class Overviews:
    def __init__(self, outline: Outline, grids: Grids, wording: Wording) -> None:
        self.outline, self._grids, self._wording, self._say = outline, grids, wording, wording.say
        self._column = outline.summary.columns["co2e"]

    def headlines(self, case: Case) -> list[list[tuple[str, Figure]]]:
        """A row of the national totals and each gas's part; or two, where the totals are several."""

        def headline(title: str, category: str, gas: str) -> list[tuple[str, Figure]]:
            figure = self._figure(case, category, gas)
            return [(self._say(title), figure._replace(unit=str(self._column.measure)))] if figure.text else []

        totals = [each for row in self.outline.totals for each in headline(row.title, row.id, TOTAL)]
        gases = [each for gas in self.outline.gases[:-1] for each in headline(gas.title, TOTAL, gas.id)]
        return [totals, gases] if len(totals) > 1 else [totals + gases]

    def by_gas(self, case: Case) -> Grid:
        """The main categories down and the gases across."""
        outline, strips = self.outline, []
        for row in outline.categories if case in outline.cases else ():
            figures = [self._figure(case, row.id, gas.id) for gas in outline.gases]
            # Uncertainties under every category would double the length of the table.
            strips.append(Strip(self._stub(row), _without_spreads(figures) if row.groups else figures))
        headings = [gas_heading(gas, self._column, self._wording) for gas in outline.gases]
        return Grid("", self._say("Category"), headings, strips)

    def by_year(self, years: Mapping[str, Case], base_year: str | None) -> Grid:
        """The main categories and then the gases down, and the years across, with the change over them."""
        outline, ends = self.outline, trend_ends(list(years), base_year)

        def strip(stub: Stub, category: str, gas: str) -> Strip:
            figures = _without_spreads(self._figure(case, category, gas) for case in years.values())
            change = percent_change(*(outline.amount(years[year], category, gas) for year in ends))
            return Strip(stub, [*figures, Figure("" if change is None else self._wording.percent(change))])

        strips = [strip(self._stub(row), row.id, TOTAL) for row in outline.categories]
        by_gas = self._say("The total by gas")
        strips += [strip(Stub(self._say(gas.title), section=by_gas), TOTAL, gas.id) for gas in outline.gases[:-1]]
        headings = [*(Heading(year, "") for year in years), Heading(self._say("Change"), "–".join(ends), apart=True)]
        return Grid(str(self._column.measure), "", headings, memo_last(strips))

    def _figure(self, case: Case, category: str, gas: str) -> Figure:
        return self._grids.figure(SUMMARY, self.outline.line(case, category, gas), self._column)

    def _stub(self, category: Row) -> Stub:
        return category_stub(category, self.outline.is_memo(category), self._wording)


def _without_spreads(figures: Iterable[Figure]) -> list[Figure]:
    return [figure._replace(spread="") if figure.spread else figure for figure in figures]

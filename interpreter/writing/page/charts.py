"""What the charts show. static/charts.js draws them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, TypedDict

from dsl.text import GAS, TOTAL
from interpreter.evaluating import Line
from interpreter.inventory import SUMMARY
from interpreter.writing.page.views import YEAR, View, memo_categories, national
from interpreter.writing.page.wording import Wording

_MOST_BARS = 8


class Series(TypedDict):
    label: str
    values: list[float | None]
    texts: list[str]
    low: list[float | None]
    high: list[float | None]
    """The edges of its error band, if it has one."""


class Chart(TypedDict):
    kind: Literal["lines", "bars"]
    labels: list[str]
    series: list[Series]


def along_years(years: Sequence[str], series: list[Series]) -> Chart | None:
    return Chart(kind="lines", labels=list(years), series=series) if len(years) > 1 else None


class Trends:
    def __init__(self, views: Sequence[View], wording: Wording) -> None:
        self._wording = wording
        self._years: dict[tuple[str, ...], dict[str, Sequence[Line]]] = defaultdict(dict)
        for view in (view for view in views if YEAR in view.case and SUMMARY in view.lines):
            self._years[_but_year(view)][view.case[YEAR]] = view.lines[SUMMARY]

    def years(self, view: View) -> Mapping[str, Sequence[Line]]:
        """The summary of each case that differs from this one by its year alone."""
        return self._years[_but_year(view)]

    def chart(self, years: Mapping[str, Sequence[Line]]) -> Chart | None:
        """The national total and its sectors."""
        sectors: dict[str, dict[str, Line]] = {TOTAL: {}}
        for year, lines in years.items():
            for line in _categories(lines):
                if not line.rows["category"].groups:
                    sectors.setdefault(line.rows["category"].id, {})[year] = line
        drawn = [self._series(name, list(map(found.get, years))) for name, found in sectors.items()]
        # A lone sector would hide the total, which it equals.
        return along_years(list(years), drawn if len(drawn) > 2 else drawn[:1])

    def _series(self, category: str, lines: Sequence[Line | None]) -> Series:
        wording = self._wording
        bands = [_band(line) if line else (None, None) for line in lines]
        return Series(
            label=wording.category(category),
            values=[line.values["co2e"].number if line else None for line in lines],
            texts=[
                f"{wording.rounded(line.values['co2e'])} {wording.interval(line, 'co2e')}" if line else ""
                for line in lines
            ],
            low=[low for low, _ in bands],
            high=[high for _, high in bands],
        )


def shares(lines: Sequence[Line], wording: Wording) -> dict[str, Chart]:
    """Of the national total in CO2 equivalent, by `category` and by `gas`."""
    gases = {name: line.values["co2e"].number or 0.0 for name, line in national(lines).items()}
    if (total := gases.pop(TOTAL, 0.0)) <= 0:
        return {}
    categories = {
        wording.category(line.rows["category"].id): line.values["co2e"].number or 0.0
        for line in _categories(lines)
        if not line.rows["category"].is_group
    }
    # A sheet may report under a group of categories without saying which of them.
    if abs(unallocated := total - sum(categories.values())) > total * 1e-9:
        categories[wording.say("Not allocated to a subcategory")] = unallocated
    by_gas = {wording.row(name, GAS): amount for name, amount in gases.items()}
    return {"category": _bars(categories, total, wording), GAS: _bars(by_gas, total, wording)}


def _bars(amounts: Mapping[str, float], total: float, wording: Wording) -> Chart:
    ranked = sorted((each for each in amounts.items() if each[1]), key=lambda each: -abs(each[1]))
    if len(ranked) > _MOST_BARS + 1:
        ranked[_MOST_BARS:] = [(wording.say("All others"), sum(amount for _, amount in ranked[_MOST_BARS:]))]
    percents = [amount / total * 100 for _, amount in ranked]
    series = Series(label="", values=[*percents], texts=list(map(wording.percent, percents)), low=[], high=[])
    return Chart(kind="bars", labels=[label for label, _ in ranked], series=[series])


def _but_year(view: View) -> tuple[str, ...]:
    return tuple(value for key, value in view.case.items() if key != YEAR)


def _categories(lines: Sequence[Line]) -> Iterator[Line]:
    """Each category's line for all gases, without the memo items."""
    memo = memo_categories(lines)
    return (line for line in lines if line.rows[GAS].id == TOTAL and line.rows["category"].id not in memo)


def _band(line: Line) -> tuple[float | None, float | None]:
    extras, number = line.extras, line.values["co2e"].number
    if "low(co2e)" in extras:
        return extras["low(co2e)"], extras["high(co2e)"]
    if number is None or (percent := extras.get("u(co2e)")) is None:
        return None, None
    return number - abs(number) * percent / 100, number + abs(number) * percent / 100

"""What the charts show. static/charts.js draws them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NotRequired, TypedDict

from dsl.model import Row
from dsl.text import GAS, TOTAL, YEAR
from interpreter.evaluating import Line, Value
from interpreter.inventory import COMPARISON
from interpreter.messages import Appendix
from interpreter.writing.tables import Case, Outline, SummaryTables, Wording, is_national, lines_of_case

_MOST_BARS = 8
_MOST_CATEGORIES = 50


class ChartSeries(TypedDict):
    label: str
    values: list[float | None]
    texts: list[str]
    low: list[float | None]
    high: list[float | None]
    """The edges of its error band, if it has one."""


class Chart(TypedDict):
    kind: Literal["lines", "stacks", "bars"]
    labels: list[str]
    series: list[ChartSeries]
    incomplete: NotRequired[list[bool]]
    """For each year, whether its total has gaps."""
    totals: NotRequired[int]
    """For stacks: how many of the series, from the first, are lines in front of them."""


def along_years(years: Sequence[str], series: list[ChartSeries]) -> Chart | None:
    return Chart(kind="lines", labels=list(years), series=series) if len(years) > 1 else None


def differences(appendix: Appendix, case: Mapping[str, str], wording: Wording) -> dict[str, Chart]:
    """For a comparison of methods, the difference between their totals over the years, by gas."""
    if appendix.id != COMPARISON or YEAR not in case:
        return {}
    others = {key: value for key, value in case.items() if key != YEAR}
    label, charts = wording.say(appendix.labels["difference"]), {}
    for (gas,), years in lines_of_case(appendix, others | {"group": TOTAL}).group_by(GAS, maintain_order=True):
        values = years["difference"].to_list()
        texts = [wording.rounded(Value(number)) for number in values]
        chart = along_years(
            years[YEAR].to_list(), [ChartSeries(label=label, values=values, texts=texts, low=[], high=[])]
        )
        if chart:
            charts[wording.row(gas, GAS)] = chart
    return charts


def over_time(tables: SummaryTables, case: Case, wording: Wording) -> Chart | None:
    """The national totals in the series that holds this case, and the sectors that make them up."""
    outline, years = tables.outline, tables.outline.years(case)

    def series(category: Row) -> ChartSeries:
        lines = [outline.line(case, category.id) for case in years.values()]
        bands = [_band(line) if line else (None, None) for line in lines]
        return ChartSeries(
            label=wording.category(category.id),
            values=[outline.amount(case, category.id) for case in years.values()],
            texts=[
                f"{wording.rounded(line.values['co2e'])} {wording.interval(line, 'co2e')}" if line else ""
                for line in lines
            ],
            low=[low for low, _ in bands],
            high=[high for _, high in bands],
        )

    totals, sectors = (list(map(series, rows)) for rows in (outline.totals, outline.sectors))
    # A second total that leaves out nothing, or a lone sector, would hide the total that it equals.
    totals[1:] = [second for second in totals[1:] if second["values"] != totals[0]["values"]]
    if len(years) < 2 or not totals:
        return None
    incomplete = [(TOTAL, TOTAL) in tables.gaps.get(own, ()) for own in years.values()]
    if len(sectors) < 2:
        return Chart(kind="lines", labels=list(years), series=totals, incomplete=incomplete)
    stacked = [*totals, *sectors]
    return Chart(kind="stacks", labels=list(years), series=stacked, totals=len(totals), incomplete=incomplete)


def shares(outline: Outline, case: Case, wording: Wording) -> dict[str, Chart]:
    """Of the emissions in CO2 equivalent, by `category` and by `gas`."""
    by_gas = {wording.row(gas.id, GAS): outline.amount(case, TOTAL, gas.id) or 0.0 for gas in outline.gases[:-1]}
    amounts = {"category": dict(_by_category(outline, case, wording)), GAS: by_gas}
    if not all(any(amount > 0 for amount in by_label.values()) for by_label in amounts.values()):
        return {}
    return {name: _bars(by_label, wording) for name, by_label in amounts.items()}


def _by_category(outline: Outline, case: Case, wording: Wording) -> Iterator[tuple[str, float]]:
    """What each category holds beyond its parts, since a sheet may report under a group without saying which."""

    def counted(rows: Sequence[Row]) -> list[Row]:
        return [row for row in rows if not (is_national(row) or outline.is_memo(row))]

    shown = counted(outline.summary.categories.rows)
    if len(shown) > _MOST_CATEGORIES:
        # A long scheme is too fine for a few bars, and goes by its main categories.
        shown = counted(outline.categories)
    for row in shown:
        whole = outline.amount(case, row.id) or 0.0
        parts = [outline.amount(case, part.id) or 0.0 for part in shown if part.groups[-1:] == (row.id,)]
        rest = whole - sum(parts)
        if abs(rest) > 1e-9 * sum(map(abs, parts)):
            label = wording.category(row.id)
            yield f"{label}: {wording.say('Not allocated to a subcategory')}" if any(parts) else label, rest


def _bars(amounts: Mapping[str, float], wording: Wording) -> Chart:
    """In percent of the emissions, not of the net total: removals can bring that to nothing."""
    ranked = sorted((bar for bar in amounts.items() if bar[1]), key=lambda bar: -abs(bar[1]))
    emitted = sum(amount for _, amount in ranked if amount > 0)
    if len(ranked) > _MOST_BARS + 1:
        rest = [amount for _, amount in ranked[_MOST_BARS:]]
        others = {
            "All others": sum(max(amount, 0) for amount in rest),
            "Other removals": sum(min(amount, 0) for amount in rest),
        }
        ranked[_MOST_BARS:] = [(wording.say(label), amount) for label, amount in others.items() if amount]
    percents = [amount / emitted * 100 for _, amount in ranked]
    series = ChartSeries(label="", values=[*percents], texts=list(map(wording.percent, percents)), low=[], high=[])
    return Chart(kind="bars", labels=[label for label, _ in ranked], series=[series])


def _band(line: Line) -> tuple[float | None, float | None]:
    extras, number = line.extras, line.values["co2e"].number
    if "low(co2e)" in extras:
        return extras["low(co2e)"], extras["high(co2e)"]
    percent = extras.get("u(co2e)")
    if number is None or percent is None:
        return None, None
    return number - abs(number) * percent / 100, number + abs(number) * percent / 100

"""What the charts show. static/charts.js draws them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NotRequired, TypedDict

from dsl.model import Row
from dsl.text import GAS, TOTAL
from interpreter.evaluating import Line
from interpreter.writing.outline import Case, Outline, is_national
from interpreter.writing.page.wording import Wording

_MOST_BARS = 8
_MOST_CATEGORIES = 50


class Series(TypedDict):
    label: str
    values: list[float | None]
    texts: list[str]
    low: list[float | None]
    high: list[float | None]
    """The edges of its error band, if it has one."""


class Chart(TypedDict):
    kind: Literal["lines", "stacks", "bars"]
    labels: list[str]
    series: list[Series]
    totals: NotRequired[int]
    """For stacks: how many of the series, from the first, are lines in front of them."""


def along_years(years: Sequence[str], series: list[Series]) -> Chart | None:
    return Chart(kind="lines", labels=list(years), series=series) if len(years) > 1 else None


def over_time(outline: Outline, years: Mapping[str, Case], wording: Wording) -> Chart | None:
    """The national totals, and the sectors that make them up."""

    def series(category: Row) -> Series:
        lines = [outline.line(case, category.id) for case in years.values()]
        bands = [_band(line) if line else (None, None) for line in lines]
        return Series(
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
    totals[1:] = [each for each in totals[1:] if each["values"] != totals[0]["values"]]
    if len(sectors) < 2 or len(years) < 2:
        return along_years(list(years), totals) if totals else None
    return Chart(kind="stacks", labels=list(years), series=[*totals, *sectors], totals=len(totals))


def shares(outline: Outline, case: Case, wording: Wording) -> dict[str, Chart]:
    """Of the emissions in CO2 equivalent, by `category` and by `gas`."""
    by_gas = {wording.row(gas.id, GAS): outline.amount(case, TOTAL, gas.id) or 0.0 for gas in outline.gases[:-1]}
    amounts = {"category": dict(_by_category(outline, case, wording)), GAS: by_gas}
    if not all(any(amount > 0 for amount in each.values()) for each in amounts.values()):
        return {}
    return {name: _bars(each, wording) for name, each in amounts.items()}


def _by_category(outline: Outline, case: Case, wording: Wording) -> Iterator[tuple[str, float]]:
    """What each category holds beyond its parts, since a sheet may report under a group without saying which."""
    rows = [row for row in outline.summary.categories.rows if not (is_national(row) or outline.is_memo(row))]
    # A long scheme is too fine for a few bars, and goes by its main categories.
    shown = rows if len(rows) <= _MOST_CATEGORIES else [row for row in rows if row in outline.categories]
    for row in shown:
        whole = outline.amount(case, row.id) or 0.0
        parts = [outline.amount(case, each.id) or 0.0 for each in shown if each.groups[-1:] == (row.id,)]
        if abs(rest := whole - sum(parts)) > 1e-9 * sum(map(abs, parts)):
            label = wording.category(row.id)
            yield f"{label}: {wording.say('Not allocated to a subcategory')}" if any(parts) else label, rest


def _bars(amounts: Mapping[str, float], wording: Wording) -> Chart:
    """In percent of the emissions, not of the net total: removals can bring that to nothing."""
    ranked = sorted((each for each in amounts.items() if each[1]), key=lambda each: -abs(each[1]))
    emitted = sum(amount for _, amount in ranked if amount > 0)
    if len(ranked) > _MOST_BARS + 1:
        rest = [amount for _, amount in ranked[_MOST_BARS:]]
        others = {
            "All others": sum(max(each, 0) for each in rest),
            "Other removals": sum(min(each, 0) for each in rest),
        }
        ranked[_MOST_BARS:] = [(wording.say(label), amount) for label, amount in others.items() if amount]
    percents = [amount / emitted * 100 for _, amount in ranked]
    series = Series(label="", values=[*percents], texts=list(map(wording.percent, percents)), low=[], high=[])
    return Chart(kind="bars", labels=[label for label, _ in ranked], series=[series])


def _band(line: Line) -> tuple[float | None, float | None]:
    extras, number = line.extras, line.values["co2e"].number
    if "low(co2e)" in extras:
        return extras["low(co2e)"], extras["high(co2e)"]
    if number is None or (percent := extras.get("u(co2e)")) is None:
        return None, None
    return number - abs(number) * percent / 100, number + abs(number) * percent / 100

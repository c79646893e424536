"""The change in the national totals since a base year."""

from __future__ import annotations

from dataclasses import dataclass

import polars as pl

from dsl.model import Call, Number
from dsl.text import GAS, TOTAL, YEAR, Findings, listed, phrase
from interpreter.analysis.uncertainty import CO2E, Derived, Intervals
from interpreter.evaluating import Line
from interpreter.inventory import SUMMARY, Summary
from interpreter.messages import TREND, Appendix, Remark
from interpreter.tracing import Cell, Slot

AMOUNTS = {"base_co2e": "Base year (Gg CO2e)", CO2E: "This year (Gg CO2e)"}

_SINCE = "The trend is the change since {year}, in percent of that year's total."
_CORRELATED = (
    "Its uncertainty is in percentage points. An entry of a factor table errs alike in every year; "
    "a figure typed for each year errs independently."
)
_BEFORE, _NOW = Slot(0), Slot(1)
_CHANGE = Call("+", (_NOW, Call("-", (_BEFORE,))))
_PERCENT = Call("/", (Call("*", (Number(100.0, "100"), _CHANGE)), Call("abs", (_BEFORE,))))


@dataclass(frozen=True)
class Trend:
    base: Line
    line: Line

    @property
    def amounts(self) -> tuple[float | None, float | None]:
        return self.base.values[CO2E].number, self.line.values[CO2E].number

    @property
    def percent(self) -> float | None:
        before, now = self.amounts
        return 100 * (now - before) / abs(before) if before and now is not None else None

    @property
    def derived(self) -> Derived:
        return Derived(_PERCENT, tuple(Cell(SUMMARY, line.index, CO2E) for line in (self.base, self.line)))


def check_base_year(summary: Summary, base_year: str, findings: Findings) -> None:
    years = summary.cases[YEAR].to_list() if YEAR in summary.cases else []
    if not years:
        message = phrase(
            "there is no trend from {base_year}: the data does not say which year it is for", base_year=base_year
        )
        findings.error("base year", message, None, phrase("add a column '{year}'", year=YEAR))
    elif base_year not in years:
        message = phrase("there is no data for the base year {base_year}", base_year=base_year)
        findings.error("base year", message, None, phrase("choose one of {years}", years=listed(years, "or")))
    elif len(years) == 1:
        message = phrase("there is no trend from {base_year}: it is the only year", base_year=base_year)
        findings.error("base year", message, None, phrase("add the data of another year"))


def trends_of(summary: Summary, base_year: str, findings: Findings) -> list[Trend]:
    """Of each greenhouse gas and of all together, in each case that has its base year."""

    def identity(line: Line, **other: str) -> tuple[str, ...]:
        return *{**line.case, **other}.values(), line.rows["category"].id, line.rows[GAS].id

    gases = {TOTAL, *(row.id for row in summary.gases.headings)}
    second_totals = [row.id for row in summary.second_totals]

    def is_national(category: str, gas: str) -> bool:
        return (category == TOTAL and gas in gases) or (category in second_totals and gas == TOTAL)

    national = {identity(line): line for line in summary if is_national(line.rows["category"].id, line.rows[GAS].id)}
    trends = []
    for line in national.values():
        if line.case[YEAR] == base_year:
            continue
        base_case = {**line.case, YEAR: base_year}
        base = national.get(identity(line, year=base_year))
        if base:
            trends.append(Trend(base, line))
        if line.rows["category"].id == line.rows[GAS].id == TOTAL and not (base and base.values[CO2E].number):
            message = phrase(
                "there is no total for {base_case}, so no trend from it", base_case=", ".join(base_case.values())
            )
            findings.warning("base year", message, None, phrase("add its data, or choose another base year"))
    return trends


def trend_table(summary: Summary, base_year: str, trends: list[Trend], intervals: Intervals | None) -> Appendix:
    labels = {**AMOUNTS, "trend": "Trend (%)"}
    if intervals:
        labels |= {"u(trend)": "Uncertainty (points)"}
    if intervals and intervals.percentiles:
        labels |= {"low(trend)": "2.5th percentile (%)", "high(trend)": "97.5th percentile (%)"}

    def figures(trend: Trend) -> tuple[float | None, ...]:
        if intervals is None or trend.percent is None:
            return *trend.amounts, trend.percent, None, None, None
        return *trend.amounts, trend.percent, *intervals.of(trend.derived, trend.percent)

    axes = {"category": "Category", GAS: "Gas"} if summary.second_totals else {GAS: "Gas"}
    rows = []
    for trend in trends:
        keys = [*trend.line.case.values(), *(trend.line.rows[axis].id for axis in axes)]
        rows.append((*keys, *figures(trend)[: len(labels)]))
    remarks = [Remark(_SINCE, {"year": base_year})]
    if intervals:
        remarks.append(Remark(_CORRELATED))
    schema = {**dict.fromkeys([*summary.cases, *axes], pl.String), **dict.fromkeys(labels, pl.Float64)}
    frame = pl.DataFrame(rows, schema=schema, orient="row").fill_nan(None)
    return Appendix(TREND, "Trend", frame, {**axes, **labels}, tuple(remarks))

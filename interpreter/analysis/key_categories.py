"""The categories that together make up most of the national total, or of its trend."""

from __future__ import annotations

import polars as pl

from dsl.text import GAS, YEAR
from interpreter.analysis.trend import AMOUNTS
from interpreter.analysis.uncertainty import CO2E
from interpreter.inventory import Summary, counts_in
from interpreter.messages import Appendix, Remark

_CASE, _BASE = "#case", "base_co2e"
_LEVEL = {"level": "Level (%)", "cumulative": "Cumulative level (%)", "key": "Key by level"}
_TREND = {
    "trend_share": "Share of the trend (%)",
    "trend_cumulative": "Cumulative share (%)",
    "trend_key": "Key by trend",
}
_EQUATION = "It follows Equations 4.2 and 4.3 of the 2006 Guidelines, Volume 1, and not the 2019 Refinement."
_SECOND_TOTAL = "The column named after a total says whether a category is key to that total, by any assessment."
_BY_LEVEL = (
    "Key categories are the largest that together reach {threshold}%, by absolute CO2 equivalents without memo items."
)
_BY_TREND = (
    "The trend assessment is how far a category departs from the national trend since {year}. "
    "A category with no figure in one of the two years counts as zero there."
)


def key_categories(summary: Summary, base_year: str | None, threshold: float) -> Appendix:
    amounts = _amounts(summary)
    base = summary.cases[YEAR].index_of(base_year) if base_year else None
    frame = _assessed(amounts, [*summary.cases], base, threshold)
    labels, remarks = dict(_LEVEL), [Remark(_BY_LEVEL, {"threshold": f"{threshold:g}"})]
    if base_year:
        labels |= {**AMOUNTS, "trend": "Trend assessment", **_TREND}
        remarks += [Remark(_BY_TREND, {"year": base_year}), Remark(_EQUATION)]
    for total in summary.second_totals:
        counted = [code for code, row in enumerate(summary.categories.rows) if counts_in(total, row)]
        if (rest := amounts.filter(pl.col("category").is_in(counted))).height < amounts.height:
            name = f"key_{total.id}"
            verdicts = _verdicts(_assessed(rest, [*summary.cases], base, threshold), [*summary.cases], name)
            frame = frame.join(verdicts, on=[*summary.cases, "category", GAS], how="left", maintain_order="left")
            labels[name] = total.title
            remarks.append(Remark(_SECOND_TOTAL))

    def ids(axis: str) -> pl.Series:
        return pl.Series(axis, [row.id for row in summary.rows[axis]]).gather(frame[axis])

    names = [values.gather(frame[key]).alias(key) for key, values in summary.cases.items()]
    return Appendix(
        "key_categories",
        "Key categories",
        pl.DataFrame([*names, ids("category"), ids(GAS), *frame.select(*labels)]),
        {"category": "Category", GAS: "Gas", **labels},
        tuple(remarks),
    )


def _amounts(summary: Summary) -> pl.DataFrame:
    """By category and gas. A group of gases is assessed as one, as the Guidelines suggest for HFCs and PFCs."""
    rows = summary.rows[GAS]
    groups = [code for code, row in enumerate(rows) if row.is_group]
    assessed_as = [next((each for each in groups if rows[each].id in row.names), code) for code, row in enumerate(rows)]
    cells = summary.in_national_total()
    cells = cells.with_columns(pl.Series(GAS, assessed_as, pl.UInt32).gather(cells[GAS]))
    amounts = cells.group_by(*summary.cases, "category", GAS).agg(pl.col(CO2E).sort().sum())
    return amounts.with_columns(pl.lit(0).alias(_CASE))


def _assessed(frame: pl.DataFrame, cases: list[str], base_year: int | None, threshold: float) -> pl.DataFrame:
    if base_year is not None:
        frame = _ranked(_with_trend(frame, cases, base_year), cases, pl.col("trend"), threshold, *_TREND)
    return _ranked(frame, cases, pl.col(CO2E).abs(), threshold, *_LEVEL)


def _verdicts(assessed: pl.DataFrame, cases: list[str], name: str) -> pl.DataFrame:
    """Whether each category is key by level or by trend."""
    is_key = pl.any_horizontal(pl.col(each).eq_missing("yes") for each in ("key", "trend_key") if each in assessed)
    return assessed.select(
        *cases, "category", GAS, pl.when(is_key).then(pl.lit("yes")).otherwise(pl.lit("no")).alias(name)
    )


def _with_trend(frame: pl.DataFrame, cases: list[str], base_year: int) -> pl.DataFrame:
    """A category that has ceased since the base year gets a line too: it may well be key to the trend."""
    case = [_CASE, *cases]
    others = [key for key in case if key != YEAR]
    base = frame.filter(pl.col(YEAR) == base_year).drop(YEAR).rename({CO2E: _BASE})
    base = frame.select(case).unique().join(base, on=others)
    frame = frame.join(base, on=[*case, "category", GAS], how="full", coalesce=True)
    now, before = pl.col(CO2E).fill_null(0.0), pl.col(_BASE).fill_null(0.0)
    base_total = before.sum().over(case)
    national = (now.sum().over(case) - base_total) / base_total.abs()
    # The Guidelines' equation multiplied out, which then also holds for a category that starts from zero.
    departure = (now - before - before.abs() * national).abs() / before.abs().sum().over(case)
    # Where all categories move alike, what is left is rounding, and must not be ranked.
    assessment = pl.when(departure > 1e-12).then(departure).otherwise(0.0)
    has_trend = (base_total != 0) & (pl.col(YEAR) != base_year)
    return frame.sort(*case, "category", GAS).with_columns(trend=pl.when(has_trend).then(assessment))


def _ranked(
    frame: pl.DataFrame, cases: list[str], size: pl.Expr, threshold: float, share: str, cumulative: str, key: str
) -> pl.DataFrame:
    """Largest first within each case. The category that crosses the threshold is the last key one."""
    case, size = [_CASE, *cases], size.fill_null(0.0)
    frame = frame.sort(*case, -size, "category", GAS)
    whole = size.sum().over(case)
    frame = frame.with_columns(pl.when(whole > 0).then(100 * size / whole).alias(share))
    reached = pl.col(share).cum_sum().over(case)
    is_key = reached - pl.col(share) < threshold - 1e-9
    verdict = pl.when(is_key).then(pl.lit("yes")).when(~is_key).then(pl.lit("no"))
    return frame.with_columns(reached.clip(upper_bound=100).alias(cumulative), verdict.alias(key))

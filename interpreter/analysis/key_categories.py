"""The categories that together make up 95% of the national total, or of its trend."""

from __future__ import annotations

import polars as pl

from dsl.text import GAS
from interpreter.analysis.trend import AMOUNTS, YEAR
from interpreter.analysis.uncertainty import CO2E
from interpreter.inventory import Summary
from interpreter.messages import Appendix, Remark

_THRESHOLD = 95
_CASE, _BASE = "#case", "base_co2e"
_LEVEL = {"level": "Level (%)", "cumulative": "Cumulative level (%)", "key": "Key by level"}
_TREND = {
    "trend_share": "Share of the trend (%)",
    "trend_cumulative": "Cumulative share (%)",
    "trend_key": "Key by trend",
}
_BY_LEVEL = "Key categories are the largest that together reach 95%, by absolute CO2 equivalents without memo items."
_BY_TREND = (
    "The trend assessment is how far a category departs from the national trend since {year}. "
    "A category with no figure in one of the two years counts as zero there."
)


def key_categories(summary: Summary, base_year: str | None) -> Appendix:
    cases = [*summary.cases]
    frame = (
        summary.in_national_total()
        .group_by(*cases, "category", GAS)
        .agg(pl.col(CO2E).sort().sum())
        .with_columns(pl.lit(0).alias(_CASE))
    )
    labels, remarks = dict(_LEVEL), [Remark(_BY_LEVEL)]
    if base_year:
        frame = _with_trend(frame, cases, summary.cases[YEAR].index_of(base_year))
        frame = _ranked(frame, cases, pl.col("trend"), *_TREND)
        labels |= {**AMOUNTS, "trend": "Trend assessment", **_TREND}
        remarks.append(Remark(_BY_TREND, {"year": base_year}))
    frame = _ranked(frame, cases, pl.col(CO2E).abs(), *_LEVEL)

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


def _with_trend(frame: pl.DataFrame, cases: list[str], base_year: int | None) -> pl.DataFrame:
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
    frame: pl.DataFrame, cases: list[str], size: pl.Expr, share: str, cumulative: str, key: str
) -> pl.DataFrame:
    """Largest first within each case. The category that crosses the threshold is the last key one."""
    case, size = [_CASE, *cases], size.fill_null(0.0)
    frame = frame.sort(*case, -size, "category", GAS)
    whole = size.sum().over(case)
    frame = frame.with_columns(pl.when(whole > 0).then(100 * size / whole).alias(share))
    reached = pl.col(share).cum_sum().over(case)
    is_key = reached - pl.col(share) < _THRESHOLD - 1e-9
    verdict = pl.when(is_key).then(pl.lit("yes")).when(~is_key).then(pl.lit("no"))
    return frame.with_columns(reached.clip(upper_bound=100).alias(cumulative), verdict.alias(key))

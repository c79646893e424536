"""The uncertainty of each category and of the trend, as in Table 3.2 of the 2006 Guidelines, Volume 1."""

from __future__ import annotations

import polars as pl

from dsl.text import GAS, TOTAL, YEAR
from interpreter.analysis.annexes.lines import AnnexLines
from interpreter.analysis.trend import AMOUNTS
from interpreter.messages import Appendix, Remark

_LABELS = {
    **AMOUNTS,
    "activity": "Activity data (%)",
    "factor": "Emission factor (%)",
    "combined": "Combined (%)",
    "minus": "Lower side (%)",
    "plus": "Upper side (%)",
    "variance": "Contribution to the variance",
    "trend": "Trend (%)",
    "type_a": "Type A sensitivity",
    "type_b": "Type B sensitivity",
    "trend_factor": "In the trend, from the factor (points)",
    "trend_activity": "In the trend, from the activity (points)",
    "trend_variance": "Contribution to the variance of the trend",
    "u(trend)": "Uncertainty (points)",
}
_COLUMNS = (
    "The columns are those of Table 3.2 of the 2006 Guidelines, Volume 1. "
    "Amounts count as activity data, and all other inputs as factors."
)
_TOTAL = (
    "The uncertainties of the total come from the whole calculation, in which categories may share an input. "
    "If they share none, each is close to the square root of the summed variances."
)


def uncertainty_table(
    lines: AnnexLines,
    of_lines: pl.DataFrame,
    of_totals: pl.DataFrame,
    base_code: int | None,
    trend: Appendix | None,
    with_sides: bool,
) -> Appendix:
    """`of_lines` and `of_totals` are from `LineUncertainty`. `trend` has the uncertainty of the national trend."""
    on = [*lines.cases, *lines.keys]
    amounts = lines.amounts()
    if base_code is not None:
        amounts = lines.with_base_year(amounts, base_code)
    frame = _with_kinds(amounts.join(of_lines, on=on, how="left").sort(on))
    total = pl.col("co2e").sum().over(lines.cases)
    frame = frame.with_columns(variance=(pl.col("combined") * pl.col("co2e") / total) ** 2)
    if base_code is not None:
        frame = _with_trend(frame, lines.cases, base_code)

    added = [name for name in ("base_co2e", "variance", "trend_variance") if name in frame]
    sums = frame.group_by(lines.cases).agg(pl.when(pl.col(name).count() > 0).then(pl.col(name).sum()) for name in added)
    totals = _with_kinds(of_totals).join(sums, on=lines.cases)
    totals = totals.with_columns(pl.lit(TOTAL).alias(key) for key in ("category", GAS))
    frame = frame.with_columns(pl.col(lines.keys).cast(pl.String))
    frame = pl.concat([frame, totals], how="diagonal").sort(lines.cases, maintain_order=True)
    if base_code is not None:
        percent = 100 * (pl.col("co2e").fill_null(0.0) - pl.col("base_co2e")) / pl.col("base_co2e").abs()
        frame = frame.with_columns(trend=pl.when(pl.col(YEAR) != base_code).then(percent))

    if not with_sides:
        frame = frame.drop("minus", "plus")
    frame = lines.named(frame, [name for name in _LABELS if name in frame])
    if trend:
        national = trend.frame.filter(pl.col(key) == TOTAL for key in ("category", GAS) if key in trend.frame)
        national = national.select(*lines.summary.cases, "u(trend)", category=pl.lit(TOTAL))
        frame = frame.join(national, on=[*lines.summary.cases, "category"], how="left", maintain_order="left")
    labels = {name: label for name, label in _LABELS.items() if name in frame}
    frame = frame.with_columns(pl.when(pl.col(name).is_finite()).then(name).alias(name) for name in labels)
    remarks = (Remark(_COLUMNS), Remark(_TOTAL))
    return Appendix("uncertainty", "Uncertainty by category", frame, lines.labels | labels, remarks)


def _with_kinds(frame: pl.DataFrame) -> pl.DataFrame:
    """Columns E, F and G."""
    return frame.with_columns(
        activity=(pl.col("activity_alike") ** 2 + pl.col("activity_apart") ** 2).sqrt(),
        factor=(pl.col("factor_alike") ** 2 + pl.col("factor_apart") ** 2).sqrt(),
        combined=(pl.col("minus") + pl.col("plus")) / 2,
    )


def _with_trend(frame: pl.DataFrame, cases: list[str], base_code: int) -> pl.DataFrame:
    """Columns I to M. What errs alike in both years goes by the sensitivity of type A, and the rest by type B."""
    before = pl.col("base_co2e").fill_null(0.0)
    now = pl.col("co2e").fill_null(0.0)
    total_before = before.sum().over(cases)
    total_now = now.sum().over(cases)
    has_trend = pl.col(YEAR) != base_code
    type_a = 100 * ((0.01 * now + total_now) / (0.01 * before + total_before) - total_now / total_before).abs()
    frame = frame.with_columns(
        type_a=pl.when(has_trend).then(type_a), type_b=pl.when(has_trend).then((now / total_before).abs())
    )

    def in_trend(kind: str) -> pl.Expr:
        alike = pl.col("type_a") * pl.col(f"{kind}_alike")
        apart = pl.col("type_b") * pl.col(f"{kind}_apart")
        return (alike**2 + 2 * apart**2).sqrt()

    frame = frame.with_columns(trend_factor=in_trend("factor"), trend_activity=in_trend("activity"))
    return frame.with_columns(trend_variance=pl.col("trend_factor") ** 2 + pl.col("trend_activity") ** 2)

"""The categories that together make up most of the national total, of its trend, or of their uncertainty."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import polars as pl

from dsl.text import YEAR
from interpreter.analysis.annexes.lines import AnnexLines
from interpreter.analysis.trend import AMOUNTS
from interpreter.inventory import counts_in
from interpreter.messages import Appendix, Remark

_APPROACH_2_PERCENT = 90
_ROUNDING = 1e-12


class _Criterion(NamedTuple):
    """One way to rank the lines, with the names of its three columns."""

    code: str
    share: str
    cumulative: str
    verdict: str


_LEVEL = _Criterion("L1", "level", "cumulative", "key")
_TREND = _Criterion("T1", "trend_share", "trend_cumulative", "trend_key")
_LEVEL_2 = _Criterion("L2", "level_2", "cumulative_2", "key_2")
_TREND_2 = _Criterion("T2", "trend_share_2", "trend_cumulative_2", "trend_key_2")
_LABELS = {
    "level": "Level (%)",
    "cumulative": "Cumulative level (%)",
    "key": "Key by level",
    **AMOUNTS,
    "trend": "Trend assessment",
    "trend_share": "Share of the trend (%)",
    "trend_cumulative": "Cumulative share (%)",
    "trend_key": "Key by trend",
    "uncertainty": "Uncertainty (%)",
    "level_2": "Level with uncertainty (%)",
    "cumulative_2": "Cumulative level with uncertainty (%)",
    "key_2": "Key by level, Approach 2",
    "trend_2": "Trend assessment with uncertainty",
    "trend_share_2": "Share of the trend with uncertainty (%)",
    "trend_cumulative_2": "Cumulative share with uncertainty (%)",
    "trend_key_2": "Key by trend, Approach 2",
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
_BY_UNCERTAINTY = (
    "Approach 2 multiplies each assessment by the category's uncertainty (Equations 4.4 and 4.5). "
    "Its key categories are the largest that together reach {threshold}%."
)
_CRITERIA = "L is level and T is trend, by Approach 1 or 2. L1 also counts a category that was key in the base year."
_ONLY_IN_BASE_YEAR = "Key by level in the base year only"


def key_category_tables(
    lines: AnnexLines, base_year: str | None, threshold: float, uncertainties: pl.DataFrame | None
) -> list[Appendix]:
    """The ranking, one more for each total that leaves something out, and the summary of criteria.

    `uncertainties` has the `uncertainty` of each line in percent, for Approach 2.
    """
    summary = lines.summary
    ranking = _Ranking(lines, base_year, threshold, uncertainties)
    on = [*lines.cases, *lines.keys]
    ranked = ranking.ranked(lines.amounts())
    criteria = ranking.criteria(ranked)
    criteria_labels = {"criteria": "Criteria"}
    verdict_labels = {}
    further = []
    for total in summary.second_totals:
        counted = [code for code, row in enumerate(summary.categories.rows) if counts_in(total, row)]
        is_counted = pl.col("reported_under").is_in(counted)
        if lines.cells.filter(~is_counted).is_empty():
            continue
        rest = ranking.ranked(lines.amounts(is_counted))
        suffix = total.id.removeprefix("total_")
        further.append(ranking.table(f"key_categories_{suffix}", f"Key categories: {total.title}", rest, {}))

        verdicts = rest.select(*on, _yes_or_no(ranking.is_key).alias(f"key_{total.id}"))
        ranked = ranked.join(verdicts, on=on, how="left", maintain_order="left")
        verdict_labels[f"key_{total.id}"] = total.title

        own_criteria = ranking.criteria(rest).select(*on, pl.col("criteria").alias(f"criteria_{suffix}"))
        criteria = criteria.join(own_criteria, on=on, how="left")
        criteria_labels[f"criteria_{suffix}"] = total.title

    is_key = pl.any_horizontal(pl.col(*criteria_labels).is_not_null())
    criteria_labels["comment"] = "Comment"
    criteria = lines.named(criteria.filter(is_key).sort(on), list(criteria_labels))
    return [
        ranking.table("key_categories", "Key categories", ranked, verdict_labels),
        *further,
        Appendix(
            "key_summary", "Summary of key categories", criteria, lines.labels | criteria_labels, (Remark(_CRITERIA),)
        ),
    ]


class _Ranking:
    """The assessments that the options of a run allow."""

    def __init__(
        self, lines: AnnexLines, base_year: str | None, threshold: float, uncertainties: pl.DataFrame | None
    ) -> None:
        self._lines = lines
        self._base_year = base_year
        self._base_code = lines.summary.cases[YEAR].index_of(base_year) if base_year else None
        self._threshold = threshold
        self._uncertainties = uncertainties
        level = pl.col("co2e").abs()
        self._sizes = {_LEVEL: level}
        if base_year:
            self._sizes[_TREND] = pl.col("trend")
        if uncertainties is not None:
            self._sizes[_LEVEL_2] = level * pl.col("uncertainty")
        if uncertainties is not None and base_year:
            self._sizes[_TREND_2] = pl.col("trend_2")

    @property
    def is_key(self) -> pl.Expr:
        return pl.any_horizontal(pl.col(criterion.verdict).eq_missing("yes") for criterion in self._sizes)

    def ranked(self, amounts: pl.DataFrame) -> pl.DataFrame:
        """In the order of their level."""
        lines = self._lines
        frame = self._with_trend(amounts) if self._base_year else amounts
        if self._uncertainties is not None:
            frame = frame.join(self._uncertainties, on=[*lines.cases, *lines.keys], how="left")
        if _TREND_2 in self._sizes:
            frame = frame.with_columns(trend_2=pl.col("trend") * pl.col("uncertainty"))
        for criterion, size in reversed(self._sizes.items()):
            threshold = self._threshold if criterion in (_LEVEL, _TREND) else _APPROACH_2_PERCENT
            frame = self._ranked_by(frame, criterion, size.fill_null(0.0), threshold)
        return frame

    def _with_trend(self, amounts: pl.DataFrame) -> pl.DataFrame:
        case = self._lines.cases
        frame = self._lines.with_base_year(amounts, self._base_code)
        now = pl.col("co2e").fill_null(0.0)
        before = pl.col("base_co2e").fill_null(0.0)
        base_total = before.sum().over(case)
        national = (now.sum().over(case) - base_total) / base_total.abs()
        # The Guidelines' equation multiplied out, which then also holds for a category that starts from zero.
        departure = (now - before - before.abs() * national).abs() / before.abs().sum().over(case)
        # Where all categories move alike, what is left is rounding, and must not be ranked.
        assessment = pl.when(departure > _ROUNDING).then(departure).otherwise(0.0)
        has_trend = (base_total != 0) & (pl.col(YEAR) != self._base_code)
        return frame.with_columns(trend=pl.when(has_trend).then(assessment))

    def _ranked_by(self, frame: pl.DataFrame, criterion: _Criterion, size: pl.Expr, threshold: float) -> pl.DataFrame:
        """Largest first within each case. The category that crosses the threshold is the last key one."""
        case = self._lines.cases
        frame = frame.sort(*case, -size, *self._lines.keys)
        whole = size.sum().over(case)
        frame = frame.with_columns(pl.when(whole > 0).then(100 * size / whole).alias(criterion.share))
        reached = pl.col(criterion.share).cum_sum().over(case)
        is_key = reached - pl.col(criterion.share) < threshold - 1e-9
        return frame.with_columns(
            reached.clip(upper_bound=100).alias(criterion.cumulative), _yes_or_no(is_key).alias(criterion.verdict)
        )

    def criteria(self, ranked: pl.DataFrame) -> pl.DataFrame:
        """For each line, the `criteria` by which it is key, such as `L1, T2`, and a `comment`."""
        lines = self._lines
        met = {criterion.code: pl.col(criterion.verdict).eq_missing("yes") for criterion in self._sizes}
        was_key = pl.lit(False)
        if self._base_year:
            series = [key for key in (*lines.cases, *lines.keys) if key != YEAR]
            was_key = (met[_LEVEL.code] & (pl.col(YEAR) == self._base_code)).any().over(series)
        comment = pl.when(was_key & ~met[_LEVEL.code]).then(pl.lit(_ONLY_IN_BASE_YEAR))
        met[_LEVEL.code] |= was_key
        codes = [pl.when(met[code]).then(pl.lit(code)) for code in sorted(met)]
        criteria = pl.concat_str(codes, separator=", ", ignore_nulls=True).replace("", None)
        return ranked.select(*lines.cases, *lines.keys, criteria=criteria, comment=comment)

    def table(self, name: str, title: str, ranked: pl.DataFrame, verdict_labels: Mapping[str, str]) -> Appendix:
        labels = {column: label for column, label in _LABELS.items() if column in ranked}
        remarks = [Remark(_BY_LEVEL, {"threshold": f"{self._threshold:g}"})]
        if self._base_year:
            remarks += [Remark(_BY_TREND, {"year": self._base_year}), Remark(_EQUATION)]
        else:
            del labels["co2e"]
        if self._uncertainties is not None:
            remarks.append(Remark(_BY_UNCERTAINTY, {"threshold": str(_APPROACH_2_PERCENT)}))
        if verdict_labels:
            remarks.append(Remark(_SECOND_TOTAL))
        labels |= verdict_labels
        frame = self._lines.named(ranked, list(labels))
        return Appendix(name, title, frame, self._lines.labels | labels, tuple(remarks))


def _yes_or_no(condition: pl.Expr) -> pl.Expr:
    return pl.when(condition).then(pl.lit("yes")).when(~condition).then(pl.lit("no"))

"""The order of the checks that compare years, and the lines that they look at."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from dsl.text import YEAR
from interpreter.binding import Lines
from interpreter.checks.series.blanks import check_blanks, check_zeros
from interpreter.checks.series.causes import LinkedLines, Trail
from interpreter.checks.series.far_off import check_far_off_years
from interpreter.checks.series.stocks import check_stock_ends, check_stock_restarts
from interpreter.evaluating import Evaluation
from interpreter.series import count_distinct, surely


def check_series(
    evaluations: Sequence[Evaluation], links: LinkedLines | None = None, first_year: int | None = None
) -> None:
    """`first_year` is the first that an inventory reports, where no reporting period says so."""
    for evaluation in evaluations:
        check_stock_ends(evaluation, first_year)
        check_stock_restarts(evaluation)
    feeding = _sheets_that_feed_later_years(evaluations)
    counted = {
        evaluation: _lines_that_count(evaluation.lines, evaluation.lines.sheet.id in feeding)
        for evaluation in evaluations
        if _has_series(evaluation.lines)
    }
    for evaluation, counts in counted.items():
        for name in evaluation.lines.sheet.inputs:
            if name in evaluation.lines.fields:
                check_blanks(evaluation, name, counts)
                check_zeros(evaluation, name, counts)
    check_far_off_years(counted, Trail(evaluations, links or {}))


def _has_series(lines: Lines) -> bool:
    if not lines.table or len(lines.cases.get(YEAR, ())) < 3 or lines.years.has_nulls():
        return False
    if lines.sheet.axes_of("rows"):
        return True
    # On a sheet without rows, nothing says which of a year's lines goes on in the next.
    return count_distinct(lines.frame[lines.identity].get_columns()) == lines.height


def _sheets_that_feed_later_years(evaluations: Sequence[Evaluation]) -> set[str]:
    """The sheets that look back, and all that they draw on."""
    sheets = {evaluation.lines.sheet.id: evaluation.lines.sheet for evaluation in evaluations}
    feeding = [name for name, sheet in sheets.items() if sheet.looks_back]
    for name in feeding:
        sources = {link.sheet for _, link in sheets[name].links()}
        feeding += [source for source in sources if source in sheets and source not in feeding]
    return set(feeding)


def _lines_that_count(lines: Lines, feeds_later_years: bool) -> pl.Series:
    """The lines of the reporting period, and the earlier ones if they feed it."""
    if feeds_later_years and lines.options.years:
        return surely(lines.years <= lines.options.years[1])
    return lines.is_reported

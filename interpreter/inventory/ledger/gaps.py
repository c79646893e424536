"""The gaps of an inventory, each on the sheet in whose file its cause lies."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import polars as pl

from dsl.model import numeric_value
from dsl.text import YEAR
from interpreter.binding import Lines
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.ledger.entries import Ledger, sharing
from interpreter.inventory.ledger.missing import CASE, missing_lines
from interpreter.inventory.reporting import EMISSIONS, GAS_CODE, LINE, SHEET
from interpreter.series import any_of, constant


class Gaps(NamedTuple):
    """What one sheet lacks: one row of `frame` for each case and row, or for the case where the sheet has nothing."""

    lines: Lines
    frame: pl.DataFrame
    """The case, the `rows` in words, the `lines` that have figures in the nearest case, and their `size` in CO2e."""
    is_untyped: bool
    """Whether the lines are there, but only because a link brings them."""


def find_gaps(ledger: Ledger, missing: Mapping[str, pl.DataFrame], judged: pl.DataFrame) -> Iterator[Gaps]:
    gaps = {name: _gaps(ledger, name, lines) for name, lines in missing.items()}
    for name in missing:
        result = ledger.evaluated[name]
        lines = result.lines
        own = _not_passed_on(result, gaps, ledger.evaluated)
        if own.height:
            yield Gaps(lines, _by_case_and_row(ledger, lines, own, lines.frame), is_untyped=False)
        if not lines.origins or not lines.table:
            continue
        # A line that a link brings is there, but what the file says of it in other cases is not.
        untyped = missing_lines(result, judged, only_typed=True).join(missing[name], on=[CASE, LINE], how="anti")
        untyped = sharing(untyped, lines.frame, [*ledger.cases]).join(gaps[name], on=CASE, how="anti")
        untyped = _without_late_starts(lines, untyped)
        if untyped.height:
            frame = _by_case_and_row(ledger, lines, untyped, lines.frame.filter(lines.file_lines.is_not_null()))
            yield Gaps(lines, frame.with_columns(size=pl.lit(None, pl.Float64)), is_untyped=True)


def _without_late_starts(lines: Lines, untyped: pl.DataFrame) -> pl.DataFrame:
    """A typed line that only gives amounts which are 0 by default, such as gas recovered, may start in any year."""
    if YEAR not in lines.cases or not untyped.height:
        return untyped

    def gives_more(name: str) -> pl.Series:
        is_zero_by_default = lines.forms(name).where(lambda form: [*map(numeric_value, form.defaults)] == [0])
        return lines.filled(name) & ~is_zero_by_default

    changes_method = any_of((gives_more(name) for name in lines.sheet.inputs if name in lines.fields), lines.height)
    typed_years = lines.frame[YEAR].set(lines.file_lines.is_null(), None)
    frame = pl.DataFrame({"series": lines.timeline.series, "year": typed_years})
    first_years = frame.select(pl.col("year").min().over("series")).to_series()
    return untyped.filter(changes_method[untyped[LINE]] | (untyped[YEAR] >= first_years[untyped[LINE]]))


def _gaps(ledger: Ledger, name: str, missing: pl.DataFrame) -> pl.DataFrame:
    """The missing lines that the summary is the poorer for."""
    keys = list(ledger.cases)
    if not missing.height:
        return missing
    if name in ledger.by_sheet:
        return sharing(missing, ledger.absent_entries.filter(pl.col(SHEET) == name), [*keys, LINE])
    # A sheet that reports nothing is missed where one that it feeds is in use, or is missed itself.
    results = ledger.evaluated.values()
    fed = [result for result in results if any(link.sheet == name for _, link in result.sheet.links())]
    wanted = [result.lines.frame.select(keys) for result in fed]
    if not ledger.evaluated[name].sheet.auxiliary:
        wanted.append(ledger.absent_entries.filter(pl.col(SHEET).is_in([result.id for result in fed])).select(keys))
    return sharing(missing, pl.concat([missing.select(keys).clear(), *wanted]), keys)


def _not_passed_on(
    result: EvaluatedSheet, gaps: Mapping[str, pl.DataFrame], evaluated: Mapping[str, EvaluatedSheet]
) -> pl.DataFrame:
    """Its gaps, but for those of lines that a sheet with a gap of its own in that case would have brought."""
    own = gaps[result.id]
    upstream = [gaps[link.sheet][CASE] for link in result.sheet.bringing_links if link.sheet in evaluated]
    if not own.height or not upstream:
        return own
    is_brought = result.lines.file_lines.is_null()[own[LINE]]
    return own.filter(~(is_brought & own[CASE].is_in(pl.concat(upstream).implode())))


def _by_case_and_row(ledger: Ledger, lines: Lines, gaps: pl.DataFrame, present: pl.DataFrame) -> pl.DataFrame:
    """`present` has the lines that the sheet does have."""
    keys = list(ledger.cases)
    axes = [axis.id for axis in lines.sheet.axes_of("rows")]
    rows = lines.by(axes, lambda codes: ", ".join(filter(None, (lines.row(*code).id for code in codes.items()))))
    gaps = gaps.with_columns(rows=rows.spread(str, pl.String)[gaps[LINE]], size=_sizes(ledger, lines)[gaps[LINE]])
    has_lines = pl.col(CASE).is_in(sharing(gaps, present, keys)[CASE].implode())
    gaps = gaps.with_columns(rows=pl.when(has_lines).then("rows").otherwise(pl.lit("")))
    size = pl.col("size")
    gaps = gaps.sort(CASE, size.abs(), LINE, descending=[False, True, False], nulls_last=True)
    return gaps.group_by(*keys, "rows", maintain_order=True).agg(
        lines=LINE, size=pl.when(size.count() > 0).then(size.sum())
    )


def _sizes(ledger: Ledger, lines: Lines) -> pl.Series:
    """The CO2 equivalents of each line."""
    sizes = constant(None, lines.height, pl.Float64)
    entries = ledger.by_sheet.get(lines.sheet.id)
    if entries is None:
        return sizes
    weighed = entries.select(LINE, size=pl.col(EMISSIONS) * ledger.weights[entries[GAS_CODE]])
    sums = weighed.drop_nulls().group_by(LINE).sum()
    return sizes.scatter(sums[LINE], sums["size"])

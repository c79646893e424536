"""The lines that a sheet has in some cases and lacks in others."""

from __future__ import annotations

import math
from collections.abc import Mapping

import polars as pl

from dsl.model import Name, Sum, walk
from dsl.text import CASE_KEYS, YEAR
from interpreter.binding import Lines, Spots, is_given_otherwise
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.ledger.entries import DISTANCE, Ledger
from interpreter.inventory.reporting import LINE
from interpreter.messages import Remark
from interpreter.series import any_of, count_distinct, surely

CASE = "#case"
"""The position of a case among those that are judged."""
_KIND, _WITNESS = "#kind", "#witness"


def reported_cases(ledger: Ledger) -> pl.DataFrame:
    """The cases that are reported. Unless a period asks for them, the early years that only a stock has are not."""
    cases = ledger.entries.select(*ledger.cases).unique().sort(*ledger.cases)
    if YEAR in ledger.cases and not any(result.lines.options.years for result in ledger.evaluated.values()):
        starts = [result.lines.frame[YEAR].min() for result in _without_a_past(ledger.evaluated)]
        cases = cases.filter(pl.col(YEAR) >= min(starts, default=0))  # type: ignore[type-var]
    return cases.with_row_index(CASE)


def lead_in_remarks(ledger: Ledger) -> list[Remark]:
    """Where the summary has early years that are not judged."""
    if YEAR not in ledger.cases or not any(result.sheet.looks_back for result in ledger.evaluated.values()):
        return []
    reported, judged = ledger.years(ledger.entries), ledger.years(reported_cases(ledger))
    template = "Before {year} only stocks have figures, so those totals are not the country's. --years leaves them out."
    return [Remark(template, {"year": judged[0]})] if judged and judged[0] != reported[0] else []


def _without_a_past(evaluated: Mapping[str, EvaluatedSheet]) -> list[EvaluatedSheet]:
    """The sheets with a file that neither look back nor feed one that does."""
    stocks = {name for name, result in evaluated.items() if result.sheet.looks_back}
    waiting = list(stocks)
    while waiting:
        feeding = {link.sheet for _, link in evaluated[waiting.pop()].sheet.links()} - stocks
        stocks |= feeding
        waiting += feeding & evaluated.keys()
    return [result for name, result in evaluated.items() if name not in stocks and result.lines.table]


def missing_lines(result: EvaluatedSheet, judged: pl.DataFrame, only_typed: bool = False) -> pl.DataFrame:
    """Each case that lacks a line, with the `LINE` that has figures for the same rows in the nearest case.

    With `only_typed`, a line that only a link brought is as good as none.
    """
    lines, keys = result.lines, list(result.lines.cases)
    kinds = lines.alike_in(axis.id for axis in lines.axes).cast(pl.UInt64)
    none = pl.DataFrame(schema={**dict.fromkeys((*keys, LINE, CASE), pl.UInt32), DISTANCE: pl.Int64})
    if not only_typed and _has_every_kind_in_every_case(lines, kinds):
        return none
    present = lines.frame.select(*keys, pl.row_index(LINE), kinds.alias(_KIND), figures=_has_figures(result))
    present = present.filter(lines.file_lines.is_not_null()) if only_typed else present
    present = present.join(judged, on=keys, maintain_order="left")
    if present.n_unique([_KIND, CASE]) == present[_KIND].n_unique() * judged.height:
        return none
    # A key of the user's own, such as a plant, tells apart things that need not have the same sources.
    apart = [key for key in keys if key not in CASE_KEYS]
    witnesses = present.filter("figures")
    expected = witnesses.select(_KIND, *apart, LINE).unique([_KIND, *apart])
    expected = expected.join(judged, on=apart) if apart else expected.join(judged, how="cross")
    missing = expected.join(present, on=[_KIND, CASE], how="anti")
    elsewhere = is_given_otherwise(lines, Spots(present[LINE], present[CASE]), Spots(missing[LINE], missing[CASE]))
    missing = missing.filter(~elsewhere)
    if not only_typed:
        missing = _without_whole_shares(result, missing)
    missing = missing.drop(LINE)
    if lines.sheet.looks_back and YEAR in keys:
        missing = _once_begun(missing, present, keys)
    return _with_nearest(missing, witnesses, keys).select(none.columns).sort(CASE, LINE)


def _without_whole_shares(result: EvaluatedSheet, missing: pl.DataFrame) -> pl.DataFrame:
    """A share is not missing where the other shares of its case make the whole.

    A share is an input that goes up to 1 or 100, and that a check of the sheet adds up along an axis.
    """
    lines, sheet, keys = result.lines, result.sheet, list(result.lines.cases)
    conditions = [check.condition for block in sheet.blocks for check in block.checks]
    for node in dict.fromkeys(node for node in walk(*conditions) if isinstance(node, Sum)):
        share = sheet.columns.get(node.operand.id) if isinstance(node.operand, Name) else None
        if not share or share.maximum not in (1, 100) or node.axis not in lines.axis_rows:
            continue
        others = lines.alike_in(axis.id for axis in lines.axes if axis.id != node.axis).alias("#others")
        shares = lines.frame.select(*keys, others, share=result.evaluation.cells[share.id].number / share.maximum)
        sums = shares.group_by(*keys, "#others").sum()
        wholes = sums.filter((pl.col("share") - 1).abs() <= lines.options.limit("gap", "shares"))
        is_whole = missing.with_columns(others[missing[LINE]]).join(wholes, on=[*keys, "#others"], how="semi")
        missing = missing.join(is_whole, on=[_KIND, CASE], how="anti")
    return missing


def _has_every_kind_in_every_case(lines: Lines, kinds: pl.Series) -> bool:
    cases = math.prod(map(len, lines.cases.values()))
    return count_distinct([kinds, lines.case_numbers]) == count_distinct([kinds]) * cases


def _has_figures(result: EvaluatedSheet) -> pl.Series:
    sheet = result.sheet
    telling = {report.column for report in sheet.reports} or {*sheet.totals} or {*sheet.columns}
    amounts = (surely(result.evaluation.cells[name].number != 0) for name in telling)
    return any_of(amounts, result.lines.height)


def _once_begun(missing: pl.DataFrame, present: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    """A stock is nothing before its first year, so only a year with no line at all lacks one that begins later."""
    series = [_KIND, *(key for key in keys if key != YEAR)]
    firsts = present.group_by(series).agg(first=pl.col(YEAR).min())
    has_begun = ~pl.col(CASE).is_in(present[CASE].implode()) | (pl.col(YEAR) > pl.col("first"))
    return missing.join(firsts, on=series, how="left").filter(has_begun)


def _with_nearest(missing: pl.DataFrame, witnesses: pl.DataFrame, keys: list[str]) -> pl.DataFrame:
    """Another year of the same country and scenario if there is one, and else any case."""
    witnesses = witnesses.with_columns(pl.col(CASE).cast(pl.Int64).alias(_WITNESS)).sort(CASE)

    def nearest(frame: pl.DataFrame, by: list[str]) -> pl.DataFrame:
        known = witnesses.select(*by, CASE, LINE, _WITNESS)
        return frame.join_asof(known, on=CASE, by=by, strategy="nearest", check_sortedness=False)

    found = nearest(missing.sort(CASE), [_KIND, *(key for key in keys if key != YEAR)])
    elsewhere = nearest(found.filter(pl.col(LINE).is_null()).drop(LINE, _WITNESS), [_KIND])
    found = pl.concat([found.drop_nulls(LINE), elsewhere])
    return found.with_columns((pl.col(_WITNESS) - pl.col(CASE)).abs().alias(DISTANCE))

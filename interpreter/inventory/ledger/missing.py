"""The lines that a sheet has in some cases and lacks in others."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import polars as pl

from dsl.model import Row
from dsl.text import CASE_KEYS, YEAR
from interpreter.binding import Lines
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.ledger.entries import DISTANCE, Ledger
from interpreter.inventory.reporting import LINE
from interpreter.messages import Remark
from interpreter.series import any_of, combine, constant, count_distinct, surely

CASE = "#case"
"""The position of a case among those that are judged."""
_KIND, _OTHER, _WITNESS = "#kind", "#other kind", "#witness"


def judged_cases(ledger: Ledger) -> pl.DataFrame:
    """The cases that are reported. Unless a period asks for them, the early years that only a stock has are not."""
    cases = ledger.entries.select(*ledger.cases).unique().sort(*ledger.cases)
    if YEAR in ledger.cases and not any(each.lines.options.years for each in ledger.evaluated.values()):
        starts = [result.lines.frame[YEAR].min() for result in _without_a_past(ledger.evaluated)]
        cases = cases.filter(pl.col(YEAR) >= min(starts, default=0))  # type: ignore[type-var]
    return cases.with_row_index(CASE)


def lead_in_remarks(ledger: Ledger) -> list[Remark]:
    """Where the summary has early years that are not judged."""
    if YEAR not in ledger.cases or not any(each.sheet.looks_back for each in ledger.evaluated.values()):
        return []
    reported, judged = ledger.years(ledger.entries), ledger.years(judged_cases(ledger))
    template = "Before {year} only stocks have figures, so those totals are not the country's. --years leaves them out."
    return [Remark(template, {"year": judged[0]})] if judged and judged[0] != reported[0] else []


def _without_a_past(evaluated: Mapping[str, EvaluatedSheet]) -> list[EvaluatedSheet]:
    """The sheets with a file that neither look back nor feed one that does."""
    stocks = {name for name, result in evaluated.items() if result.sheet.looks_back}
    while (
        more := {link.sheet for name in stocks & evaluated.keys() for _, link in evaluated[name].sheet.links()} - stocks
    ):
        stocks |= more
    return [result for name, result in evaluated.items() if name not in stocks and result.lines.table]


def missing_lines(result: EvaluatedSheet, judged: pl.DataFrame, only_typed: bool = False) -> pl.DataFrame:
    """Each case that lacks a line, with the `LINE` that has figures for the same rows in the nearest case.

    With `only_typed`, a line that only a link brought is as good as none.
    """
    lines, keys = result.lines, list(result.lines.cases)
    axes = [lines.frame[axis.id] for axis in lines.axes]
    kinds = combine(axes)[0].cast(pl.UInt64) if axes else constant(0, lines.height, pl.UInt64)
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
    expected = witnesses.select(_KIND, *apart).unique()
    expected = expected.join(judged, on=apart) if apart else expected.join(judged, how="cross")
    missing = expected.join(present, on=[_KIND, CASE], how="anti")
    missing = missing.join(_given_otherwise(lines, present, missing), on=[_KIND, CASE], how="anti")
    if lines.sheet.looks_back and YEAR in keys:
        missing = _once_begun(missing, present, keys)
    return _with_nearest(missing, witnesses, keys).select(none.columns).sort(CASE, LINE)


def _has_every_kind_in_every_case(lines: Lines, kinds: pl.Series) -> bool:
    cases = math.prod(map(len, lines.cases.values()))
    return count_distinct([kinds, lines.case_numbers]) == count_distinct([kinds]) * cases


def _has_figures(result: EvaluatedSheet) -> pl.Series:
    sheet = result.sheet
    telling = {report.column for report in sheet.reports} or {*sheet.totals} or {*sheet.columns}
    amounts = (surely(result.evaluation.cells[name].number != 0) for name in telling)
    return any_of(amounts, result.lines.height)


def _given_otherwise(lines: Lines, present: pl.DataFrame, missing: pl.DataFrame) -> pl.DataFrame:
    """The kinds and cases in which the same source stands split up or lumped together, as it never does beside it."""
    rows = {
        kind: [lines.row(axis.id, lines.frame[axis.id][line]) for axis in lines.axes]
        for kind, line in present.unique(_KIND).select(_KIND, LINE).rows()
    }
    pairs = [
        (kind, other)
        for kind in missing[_KIND].unique()
        for other in rows
        if kind != other and (_holds(rows[kind], rows[other]) or _holds(rows[other], rows[kind]))
    ]
    others = present.select(CASE, pl.col(_KIND).alias(_OTHER))
    stand_ins = pl.DataFrame(pairs, {_KIND: pl.UInt64, _OTHER: pl.UInt64}, orient="row").join(others, on=_OTHER)
    side_by_side = stand_ins.join(present, on=[_KIND, CASE], how="semi")
    return stand_ins.join(side_by_side, on=[_KIND, _OTHER], how="anti")


def _holds(wide: Sequence[Row], narrow: Sequence[Row]) -> bool:
    return all(one.id in ("", other.id) or one.id in other.names for one, other in zip(wide, narrow, strict=True))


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

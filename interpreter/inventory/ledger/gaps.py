"""The warnings on gaps: one for each sheet in whose file the cause lies."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.text import EQUIVALENT, YEAR, Diagnostic, Findings, Size, listed, phrase, warning
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.cases import describe_cases
from interpreter.inventory.ledger.entries import Ledger, sharing
from interpreter.inventory.ledger.missing import CASE, missing_lines
from interpreter.inventory.reporting import EMISSIONS, GAS_CODE, LINE, SHEET
from interpreter.series import constant, report

_ROWS, _SIZE = "#rows", "#size"


def caution_on_missing(
    ledger: Ledger,
    missing: Mapping[str, pl.DataFrame],
    judged: pl.DataFrame,
    findings: Findings,
) -> None:
    gaps = {name: _gaps(ledger, name, lines) for name, lines in missing.items()}
    for name, result in ledger.evaluated.items():
        own = _not_passed_on(result, gaps, ledger.evaluated)
        if own.height:
            _Telling(ledger, result).of_gaps(own, findings)
        if result.lines.origins and result.lines.table:
            # A line that a link brings is there, but what the file says of it in other cases is not.
            untyped = missing_lines(result, judged, only_typed=True)
            untyped = untyped.join(missing[name], on=[CASE, LINE], how="anti")
            if (untyped := sharing(untyped, result.lines.frame, [*ledger.cases])).height:
                _Telling(ledger, result).of_untyped(untyped.join(gaps[name], on=CASE, how="anti"), findings)


def _gaps(ledger: Ledger, name: str, missing: pl.DataFrame) -> pl.DataFrame:
    """The missing lines that the summary is the poorer for."""
    keys = list(ledger.cases)
    if not missing.height:
        return missing
    if name in ledger.by_sheet:
        return sharing(missing, ledger.absent_entries.filter(pl.col(SHEET) == name), [*keys, LINE])
    # A sheet that reports nothing is missed where one that it feeds is in use, or is missed itself.
    fed = [each for each in ledger.evaluated.values() if any(link.sheet == name for _, link in each.sheet.links())]
    wanted = [each.lines.frame.select(keys) for each in fed]
    if not ledger.evaluated[name].sheet.auxiliary:
        wanted.append(ledger.absent_entries.filter(pl.col(SHEET).is_in([each.id for each in fed])).select(keys))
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


class _Telling:
    """One finding for each case and row, whatever its copies; or for the case, where the sheet has nothing."""

    def __init__(self, ledger: Ledger, result: EvaluatedSheet) -> None:
        self._ledger, self._lines, self._name = ledger, result.lines, result.id

    def of_gaps(self, gaps: pl.DataFrame, findings: Findings) -> None:
        found = self._grouped(gaps, self._lines.frame)
        fix = phrase("add the figures, or a notation key: NO where there was none, IE where another line has it")
        self._report(found, "has nothing for {what}, and has figures for {other}", fix, "gap", findings)

    def of_untyped(self, untyped: pl.DataFrame, findings: Findings) -> None:
        found = self._grouped(untyped, self._lines.frame.filter(self._lines.file_lines.is_not_null()))
        fix = phrase("add the line, so that every year follows one method")
        text = "has a line of its own for {other}, and none for {what}, which takes only links and defaults"
        self._report(found.with_columns(pl.lit(None, pl.Float64).alias(_SIZE)), text, fix, "untyped", findings)

    def _grouped(self, gaps: pl.DataFrame, present: pl.DataFrame) -> pl.DataFrame:
        lines, keys = self._lines, list(self._ledger.cases)
        axes = [axis.id for axis in lines.sheet.axes_of("rows")]
        rows = lines.by(axes, lambda codes: ", ".join(filter(None, (lines.row(*each).id for each in codes.items()))))
        gaps = gaps.with_columns(rows.spread(str, pl.String)[gaps[LINE]].alias(_ROWS), self._sizes(gaps))
        has_lines = pl.col(CASE).is_in(sharing(gaps, present, keys)[CASE].implode())
        gaps = gaps.with_columns(pl.when(has_lines).then(_ROWS).otherwise(pl.lit("")).alias(_ROWS))
        gaps = gaps.sort(CASE, pl.col(_SIZE).abs(), LINE, descending=[False, True, False], nulls_last=True)
        size = pl.when(pl.col(_SIZE).count() > 0).then(pl.col(_SIZE).sum())
        return gaps.group_by(*keys, _ROWS, maintain_order=True).agg(LINE, size.alias(_SIZE))

    def _sizes(self, gaps: pl.DataFrame) -> pl.Series:
        """The CO2 equivalents of each line in the nearest case."""
        entries = self._ledger.by_sheet.get(self._name)
        sizes = constant(None, self._lines.height, pl.Float64)
        if entries is not None:
            weights = self._ledger.weights
            weighed = entries.select(LINE, (pl.col(EMISSIONS) * weights[entries[GAS_CODE]]).alias(_SIZE))
            sums = weighed.drop_nulls().group_by(LINE).sum()
            sizes.scatter(sums[LINE], sums[_SIZE])
        return sizes[gaps[LINE]].alias(_SIZE)

    def _report(self, found: pl.DataFrame, text: str, fix: str, cause: str, findings: Findings) -> None:
        lines, cases = self._lines, self._ledger.cases

        def gap(index: int) -> Diagnostic:
            row = found.row(index, named=True)
            witness, rows = row[LINE][0], self._with_copies(row[_ROWS], row[LINE])
            what = ", ".join(filter(None, [describe_cases(found[index], cases), rows]))
            message = text.format(what=what, other=describe_cases(lines.frame[witness], cases))
            return warning(
                "gap",
                phrase("sheet {name} {message}", name=self._name, message=message),
                lines.place(witness),
                fix,
                size=None if row[_SIZE] is None else Size(row[_SIZE], EQUIVALENT),
                sheet=self._name,
                years=self._ledger.years(found[index]),
                cause=cause,
                subject=", ".join(filter(None, [*(cases[key][row[key]] for key in cases if key != YEAR), rows])),
            )

        report(findings, constant(True, found.height, pl.Boolean), gap, found[_SIZE])

    def _with_copies(self, rows: str, lines: list[int]) -> str:
        """Copies are named where one alone lacks, or where another sheet stands in for the others."""
        axes = self._lines.sheet.axes_of("each")
        copies = dict.fromkeys(self._lines.rows(axis.id)[line].id for line in lines for axis in axes)
        are_some = not rows and len(copies) < sum(len(self._lines.rows(axis.id).values) for axis in axes)
        return ", ".join(filter(None, [rows, listed(copies)])) if len(lines) == 1 or are_some else rows

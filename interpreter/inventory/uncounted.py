"""Warnings on what the summary's sums leave out."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.model import UNCOUNTED, spell_keys
from dsl.text import GAS, Diagnostic, Findings, warning
from interpreter.evaluating import EvaluatedSheet, about
from interpreter.inventory.reporting import EMISSIONS, FLAGS, GAS_CODE, LINE
from interpreter.inventory.summary import SHEET, Summary
from interpreter.series import report


def caution_on_gaps(summary: Summary, results: Mapping[str, EvaluatedSheet], findings: Findings) -> None:
    """The lines that are NE or C beside other sheets' numbers. Beside its own, a sheet has warned already."""
    frame, has_number = summary.counted, pl.col(EMISSIONS).is_not_null()
    if not (uncounted := (frame[FLAGS] & UNCOUNTED) > 0).any():
        return
    # All gases with a warming potential meet in one sum.
    warming = [code for code, row in enumerate(summary.rows[GAS]) if row.id in summary.potentials]
    sums = pl.when(~pl.col(GAS_CODE).is_in(warming)).then(GAS_CODE)
    short = has_number.any().over(*summary.cases, sums) & ~has_number.any().over(*summary.cases, GAS_CODE, SHEET)

    def gap(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        lines, keys = results[row[SHEET]].lines, spell_keys(row[FLAGS] & UNCOUNTED)
        message = f"the summary's totals leave out {lines.describe(row[LINE])}, which is {keys}"
        return warning(
            "left out",
            message,
            lines.place(row[LINE]),
            "give an estimate if there is one",
            **about(lines, row[LINE], keys),
        )

    untold = uncounted & frame.select(short).to_series()
    for name in frame[SHEET].filter(untold).unique():
        has_had_warning = results[name].evaluation.lacks_default().arg_true()
        untold &= ~((frame[SHEET] == name) & frame[LINE].is_in(has_had_warning.implode()))
    report(findings, untold, gap)

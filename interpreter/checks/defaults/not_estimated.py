"""Inputs that have no default on their line, and fall back on NE."""

from __future__ import annotations

import polars as pl

from dsl.text import Diagnostic, listed, phrase, warning
from interpreter.binding import Lines
from interpreter.checks.defaults.inputs import CheckedInput
from interpreter.checks.sizing import amounts_of, dependents
from interpreter.evaluating import Evaluation
from interpreter.series import marked


def check_not_estimated(column: CheckedInput, chosen: pl.Series) -> None:
    """The copies of a line are told together. The size is that of the activity, since no emissions are known."""
    lines, evaluation = column.lines, column.evaluation
    activity = lines.sheet.inputs[0]
    lacking = chosen & column.takes_default
    if activity in lines.sheet.totals:
        # With no activity, no factor would give emissions.
        lacking &= evaluation.cells[activity].number.ne_missing(0)
    if not lacking.any() or not _may_reach_summary(evaluation, column.name):
        return
    groups = _copies_together(lines, lacking)
    firsts = groups.list.first()
    axes = [axis.id for axis in lines.sheet.axes_of("each")]
    copies = lines.by(axes, lambda codes: " ".join(lines.row(axis, code).id for axis, code in codes.items()))

    def describe(line: int) -> Diagnostic:
        form = evaluation.form(column.name, line)
        others = [copies[other] for other in groups[firsts.index_of(line) or 0][1:]]
        where = lines.describe(line)
        if others:
            where = phrase("{line}, nor for {copies}", line=where, copies=listed(others, "or"))
        message = phrase(
            "{title} has no default for {line}, and is taken as NE (not estimated)", title=form.title, line=where
        )
        fix = phrase("give a factor of your own, or type a notation key. The totals leave out what is NE")
        if form.note:
            fix += ". " + form.note
        return warning("not estimated", message, lines.cell_to_correct(line, column.name), fix, cause=column.name)

    lines.warn(marked(firsts, lines.height), describe, evaluation.findings, lambda: amounts_of(evaluation, activity))


def _may_reach_summary(evaluation: Evaluation, name: str) -> bool:
    """In an inventory, a sheet with emissions may also work out figures for others, which these then do not take."""
    sheet = evaluation.lines.sheet
    if not evaluation.follow or not sheet.reports or sheet.looks_back:
        return True
    outlets = evaluation.handed_on | {report.column for report in sheet.reports}
    return not outlets.isdisjoint([name, *dependents(sheet, name)])


def _copies_together(lines: Lines, where: pl.Series) -> pl.Series:
    """Those lines, in one list for each that differ only in their copy."""
    copies = [axis.id for axis in lines.sheet.axes_of("each")]
    numbered = lines.frame.select(*lines.identity, pl.row_index("#line")).filter(where)
    if not copies:
        return numbered.select(pl.concat_list("#line")).to_series()
    keys = [pl.col(key) for key in lines.identity if key not in copies] or [pl.lit(0)]
    return numbered.group_by(keys).agg("#line")["#line"]

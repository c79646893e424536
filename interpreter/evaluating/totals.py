"""A sheet's total lines with their ratios, and warnings on what they leave out."""

from __future__ import annotations

import math
from typing import cast

import polars as pl

from dsl.model import FAULTY, MISSING, UNCOUNTED, Worksheet, spell_keys
from dsl.text import Diagnostic, phrase, warning
from interpreter.evaluating.adding import keyed, left_out_of, page_keys, total_lines
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.expressions import evaluate
from interpreter.evaluating.sizing import report_on
from interpreter.series import Cells


def add_totals(evaluation: Evaluation) -> pl.DataFrame:
    sheet = evaluation.lines.sheet
    if not sheet.totals:
        return pl.DataFrame()
    return _with_ratios(total_lines(evaluation.lines, {name: evaluation.cells[name] for name in sheet.totals}), sheet)


def may_bring_a_message(evaluation: Evaluation) -> bool:
    """Whether its totals have to be compared with typed ones, or might leave something out or overflow."""
    columns = (evaluation.cells[name] for name in evaluation.lines.sheet.totals)
    return evaluation.lines.typed_totals.height > 0 or any(
        (cells.flags is not None and cells.has(UNCOUNTED).any()) or _may_overflow(cells.number) for cells in columns
    )


def _may_overflow(numbers: pl.Series) -> bool:
    ends = cast("list[float]", [numbers.min() or 0, numbers.max() or 0])
    return not math.isfinite(max(map(abs, ends)) * len(numbers))


def _with_ratios(totals: pl.DataFrame, sheet: Worksheet) -> pl.DataFrame:
    """A ratio that has no value on a total line, as where the total is zero, stays empty."""
    for name in sheet.ratios:
        formula = sheet.columns[name].formulas[0]
        ratio = evaluate(formula, lambda node: Cells.of(totals, str(node)), totals.height).cells
        totals = totals.with_columns(Cells(ratio.number, ratio.all_flags.set(ratio.has(FAULTY), MISSING)).named(name))
    return totals


def caution_on_totals(evaluation: Evaluation, totals: pl.DataFrame) -> None:
    """Warn of the lines that are NE or C under a total that is a number, and of totals that overflow."""
    lines = evaluation.lines
    page = page_keys(lines)
    warned = None
    for name in reversed(lines.sheet.totals):
        if not totals[name].is_finite().all():
            message = phrase("the total of {name} is too large a number", name=name)
            evaluation.findings.error(
                "undefined",
                message,
                lines.place(evaluation.cells[name].number.abs().arg_max() or 0),
                phrase("check the values"),
            )
        if left_out_of(name) not in totals or not totals[left_out_of(name)].max():
            continue
        short = totals.filter(pl.col(left_out_of(name)) > 0).select(page).unique().with_columns(short=True)
        on_page = keyed(lines).select(page).join(short, on=page, how="left", maintain_order="left")["short"]
        cells = evaluation.cells[name]
        warned = evaluation.lacks_default() if warned is None else warned
        omitted = cells.has(UNCOUNTED) & on_page.fill_null(False) & ~warned
        warned |= omitted

        def left_out(line: int, name: str = name, cells: Cells = cells) -> Diagnostic:
            keys = spell_keys(cells.all_flags[line] & UNCOUNTED)
            message = phrase(
                "the totals of {name} leave out {describe}, which is {keys}",
                name=name,
                describe=lines.describe(line),
                keys=keys,
            )
            return warning(
                "left out", message, lines.place(line), phrase("give an estimate if there is one"), cause=keys
            )

        report_on(lines, omitted, left_out, evaluation.findings)

"""A sheet's total lines with their ratios, the lines that they leave out, and the totals that the data gives."""

from __future__ import annotations

import polars as pl

from dsl.model import FAULTY, MISSING, UNCOUNTED, Worksheet
from interpreter.binding import BLANK_CODE, TOTAL_CODE, Lines
from interpreter.evaluating.adding import CASE, ORDER, keyed, left_out_of, moved, page_keys, total_lines
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.expressions import evaluate
from interpreter.series import Cells


def add_totals(evaluation: Evaluation) -> pl.DataFrame:
    sheet = evaluation.lines.sheet
    if not sheet.totals:
        return pl.DataFrame()
    return _with_ratios(total_lines(evaluation.lines, {name: evaluation.cells[name] for name in sheet.totals}), sheet)


def _with_ratios(totals: pl.DataFrame, sheet: Worksheet) -> pl.DataFrame:
    """A ratio that has no value on a total line, as where the total is zero, stays empty."""
    for name in sheet.ratios:
        formula = sheet.columns[name].formulas[0]
        ratio = evaluate(formula, lambda node: Cells.of(totals, str(node)), totals.height).cells
        totals = totals.with_columns(Cells(ratio.number, ratio.all_flags.set(ratio.has(FAULTY), MISSING)).named(name))
    return totals


def lines_left_out(evaluation: Evaluation, totals: pl.DataFrame, name: str) -> pl.Series | None:
    """The lines that are NE or C in that column, under a total that is a number. None if there are none."""
    if left_out_of(name) not in totals or not totals[left_out_of(name)].max():
        return None
    page = page_keys(evaluation.lines)
    short = totals.filter(pl.col(left_out_of(name)) > 0).select(page).unique().with_columns(short=True)
    on_short_page = keyed(evaluation.lines).select(page).join(short, on=page, how="left", maintain_order="left")
    return evaluation.cells[name].has(UNCOUNTED) & on_short_page["short"].fill_null(False)


def match_typed_totals(evaluation: Evaluation, totals: pl.DataFrame) -> tuple[Lines, pl.DataFrame, pl.Series]:
    """The total lines that the data gives, the computed total for each, and whether each has rows under it."""
    lines = evaluation.lines
    if not lines.sheet.totals:
        totals = total_lines(lines, {name: evaluation.cells[name] for name in lines.fields if name in evaluation.cells})
    typed = lines.having(lines.typed_totals)
    keys = keyed(typed)
    for axis in lines.sheet.axes_of("rows"):
        if axis not in lines.axes:
            keys = moved(lines, keys, axis.id, keys[axis.id].replace(TOTAL_CODE, BLANK_CODE))
            typed = typed.having(typed.frame.with_columns(keys[axis.id]))
    computed = keys.select(ORDER).join(totals, on=ORDER, how="left", maintain_order="left")
    return typed, computed, computed[CASE].is_not_null()

"""How much a warning on a line is about: the line's emissions, or what one value changes in them."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.checking import column_uses, stages_of
from dsl.library import reporting_unit
from dsl.model import Nearest, Recent, Worksheet, columns_in, earlier_columns_in, walk
from dsl.text import GAS
from interpreter.binding import Lines, Sizes
from interpreter.evaluating import Evaluation, compute_stage
from interpreter.series import Cells, any_of, not_null, or_else


def dependents(sheet: Worksheet, name: str) -> list[str]:
    """The columns that follow from this one in the same year, each after those that it uses."""
    uses = column_uses(sheet)
    reached = [name]
    for column in sheet.order:
        if column != name and any(used in reached for used in uses[column]):
            reached.append(column)
    return reached[1:]


def final_columns(sheet: Worksheet) -> list[str]:
    """The columns that no other column is computed from."""
    uses = column_uses(sheet)
    used = {name for names in uses.values() for name in names}
    return [name for name in uses if name not in used]


def carried_columns(sheet: Worksheet) -> list[str]:
    """The columns that the formulas of other years read."""
    formulas = [formula for block in sheet.blocks for column in block.columns for formula in column.formulas]
    added = [node.operand for node in walk(*formulas) if isinstance(node, Recent | Nearest)]
    return [*earlier_columns_in(*formulas), *columns_in(*added)]


def result_of(sheet: Worksheet, name: str | None = None) -> str:
    """The column that shows best what this one leads to: the emissions, or else the last column with a total."""
    reached = [name, *dependents(sheet, name)] if name else list(sheet.order)
    preferred = [*(report.column for report in sheet.reports), *reversed(sheet.totals)]
    return next((column for column in preferred if column in reached), reached[-1])


def in_terms_of(lines: Lines, column: str, amounts: pl.Series) -> Sizes:
    """Amounts in the unit of that column. If the sheet reports the column, they become Gg of their gas."""
    measures = lines.measures(column)
    report = next((report for report in lines.sheet.reports if report.column == column), None)
    if report is None:
        return Sizes(amounts, measures.regroup(lambda unit: "" if unit.is_plain else str(unit)))
    scales = measures.regroup(lambda unit: float(unit.to(reporting_unit()) or 1))
    scale = scales.values[0] if len(scales.values) == 1 else scales.spread(float, pl.Float64)
    return Sizes(amounts * scale, lines.rows(GAS).regroup(lambda row: f"Gg {report.gas or row.id}"))


def amounts_of(evaluation: Evaluation, column: str) -> Sizes:
    return in_terms_of(evaluation.lines, column, evaluation.cells[column].number)


def line_emissions(evaluation: Evaluation, name: str | None = None) -> Sizes:
    """The whole result of each line, for a doubt that has no figure of its own."""
    return amounts_of(evaluation, result_of(evaluation.lines.sheet, name))


def recompute_with(evaluation: Evaluation, name: str, other: Cells) -> Mapping[str, Cells]:
    """Every column, as it would be if this one held these values. Earlier years keep the values that they have."""
    trial = evaluation.trial()
    trial.cells[name] = other
    for column in dependents(evaluation.lines.sheet, name):
        trial.compute(column)
    return trial.cells


def effects(evaluation: Evaluation, name: str, other: Cells) -> Sizes:
    """By how much each line's result would change if the column held these values."""
    result = result_of(evaluation.lines.sheet, name)
    now = evaluation.cells[result].number
    then = recompute_with(evaluation, name, other)[result].number
    # Where one side is a notation key, the change is all of the other side.
    change = or_else(then, 0.0) - or_else(now, 0.0)
    if now.has_nulls():
        change = change.set(~not_null(now) & ~not_null(then), None)
    return in_terms_of(evaluation.lines, result, change)


def lasting_effects(evaluation: Evaluation, name: str, other: Cells) -> Sizes:
    """As `effects`. Where years depend on each other, it is the largest change in any reported year of the series."""
    lines = evaluation.lines
    if not lines.sheet.looks_back:
        return effects(evaluation, name, other)
    trial = evaluation.trial()
    trial.cells[name] = other
    for stage in stages_of(lines.sheet):
        members = [(trial, column) for column in stage.items if column != name]
        compute_stage(members, stage.year_by_year)
    result = result_of(lines.sheet)
    change = or_else(trial.cells[result].number, 0.0) - or_else(evaluation.cells[result].number, 0.0)
    frame = pl.DataFrame({"series": lines.alike_in(lines.identity), "change": change.abs().set(~lines.is_reported, 0)})
    return in_terms_of(lines, result, frame.select(pl.col("change").max().over("series")).to_series())


def changes_a_result(evaluation: Evaluation, name: str, other: Cells) -> pl.Series:
    """Whether these values would change a result of the line, or anything that it hands on to later years."""
    sheet = evaluation.lines.sheet
    outputs = {*final_columns(sheet), *carried_columns(sheet), *sheet.totals}
    outputs.update(report.column for report in sheet.reports)
    changed = recompute_with(evaluation, name, other)
    differences = (changed[column].number.ne_missing(evaluation.cells[column].number) for column in outputs)
    return any_of(differences, evaluation.lines.height)

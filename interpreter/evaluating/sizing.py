"""How much a warning on a line is about: its emissions, or what one value changes in them."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from dsl.checking import column_uses
from dsl.library import reporting_unit
from dsl.model import Worksheet
from dsl.text import GAS, Diagnostic, Findings, Size
from dsl.units import Unit
from interpreter.binding import Lines
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.locating import about
from interpreter.series import Cells, Classes, not_null, or_else, report


class Sizes(NamedTuple):
    """For each line."""

    amounts: pl.Series
    units: Classes[str]

    def of(self, line: int) -> Size | None:
        amount = self.amounts[line]
        return None if amount is None or not math.isfinite(amount) else Size(abs(amount), self.units[line])


def report_on(
    lines: Lines,
    where: pl.Series,
    describe: Callable[[int], Diagnostic],
    findings: Findings,
    measure: Callable[[], Sizes] | None = None,
) -> None:
    """As `report`, and each warning knows its sheet, year, rows and size. `measure` is called only if needed."""
    if not where.any():
        return
    sizes = measure() if measure else None

    def located(line: int) -> Diagnostic:
        found = describe(line)
        if found.severity == "error":
            return found
        known = about(lines, line, found.cause, sizes.of(line) if sizes else found.size)
        known["subject"] = found.subject or known["subject"]
        return replace(found, **known)

    report(findings, where, located, sizes.amounts if sizes else None, lines.options.brief)


def dependents(sheet: Worksheet, name: str) -> list[str]:
    """The columns that follow from this one, each after those that it uses."""
    uses, reached = column_uses(sheet), [name]
    for column in sheet.order:
        if column != name and any(used in reached for used in uses[column]):
            reached.append(column)
    return reached[1:]


def result_of(sheet: Worksheet, name: str | None = None) -> str:
    """The column that tells best what this one leads to: the emissions, or else the last that has a total."""
    reached = [name, *dependents(sheet, name)] if name else list(sheet.order)
    telling = (*(each.column for each in sheet.reports), *reversed(sheet.totals))
    return next((column for column in telling if column in reached), reached[-1])


def in_terms_of(lines: Lines, column: str, amounts: pl.Series) -> Sizes:
    """Amounts of that column; in Gg of their gas where the sheet reports it."""
    measures = lines.measures(column)
    reported = next((each for each in lines.sheet.reports if each.column == column), None)
    if reported is None:
        return Sizes(amounts, measures.regroup(_spelt))
    scales = measures.regroup(lambda unit: float(unit.to(reporting_unit()) or 1))
    amounts = amounts * (scales.values[0] if len(scales.values) == 1 else scales.spread(float, pl.Float64))
    return Sizes(amounts, lines.rows(GAS).regroup(lambda row: f"Gg {reported.gas or row.id}"))


def _spelt(unit: Unit) -> str:
    return "" if unit.is_plain else str(unit)


def amounts_of(evaluation: Evaluation, column: str) -> Sizes:
    return in_terms_of(evaluation.lines, column, evaluation.cells[column].number)


def stakes(evaluation: Evaluation, name: str | None = None) -> Sizes:
    """The whole result of each line, for a doubt that has no figure of its own."""
    return amounts_of(evaluation, result_of(evaluation.lines.sheet, name))


def tried(evaluation: Evaluation, name: str, other: Cells) -> Mapping[str, Cells]:
    """Every column, as it would be if this one held these values."""
    trial = evaluation.trial()
    trial.cells[name] = other
    for column in dependents(evaluation.lines.sheet, name):
        trial.compute(column)
    return trial.cells


def effects(evaluation: Evaluation, name: str, other: Cells) -> Sizes:
    """By how much each line's result would change if the column held these values."""
    result = result_of(evaluation.lines.sheet, name)
    now, then = evaluation.cells[result].number, tried(evaluation, name, other)[result].number
    # Where a notation key stands on one side, all of the other is at stake.
    change = or_else(then, 0.0) - or_else(now, 0.0)
    if now.has_nulls():
        change = change.set(~not_null(now) & ~not_null(then), None)
    return in_terms_of(evaluation.lines, result, change)

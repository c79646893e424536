"""What a cause amounts to in CO2 equivalent, and what it does to the national total or the reference approach."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from dsl.text import WEIGHED
from dsl.units import parse_unit
from interpreter.inventory import Gases
from interpreter.layouts import any_fits
from interpreter.submissions.audit.causes import MismatchCause
from interpreter.submissions.audit.masses import co2e_per_unit
from interpreter.submissions.audit.mismatches import TABLES, Mismatch
from interpreter.submissions.audit.plans import HeadlineTotal, Plan
from interpreter.submissions.tables import OfficialTable, PageCell, PageLine

_CO2_PER_CARBON = 44 / 12


class Effect(NamedTuple):
    """What a total gains if a cause is corrected."""

    total: HeadlineTotal
    kilotonnes: float


def weight_of(cause: MismatchCause, gases: Gases) -> float:
    """In kt of CO2 equivalent: the most that one of its mismatches changes the emissions of its line."""
    return max(abs(_change_in_emissions(mismatch, gases)) for mismatch in cause.mismatches)


def effect_of(cause: MismatchCause, tables: Mapping[str, OfficialTable[Plan]], gases: Gases) -> Effect | None:
    """None where no total rests on the published figure."""
    plan = cause.mismatches[0].plan
    fed = tables[plan.feeds].description if plan.feeds in tables else None
    if fed is None or fed.total is None or cause.is_whole_column or _is_contained(cause, fed):
        return None
    # A total that leaves out a part does so in several columns, and each of them counts.
    first = cause.mismatches[0]
    changes = {
        mismatch.cell.column: _change_in_emissions(mismatch, gases)
        for mismatch in cause.mismatches
        if mismatch.check == first.check and mismatch.cell.line is first.cell.line and _is_counted(mismatch, fed.total)
    }
    kilotonnes = _without_derived(changes, plan, fed)
    return Effect(fed.total, kilotonnes) if kilotonnes else None


def headline_totals(tables: Mapping[str, OfficialTable[Plan]]) -> Iterator[tuple[HeadlineTotal, PageCell]]:
    for table in tables.values():
        total = table.description.total
        top = next((line for line in table.lines if line.code == ()), None)
        if total and top and total.column in top.page.columns:
            yield total, PageCell(top, total.column)


def _is_contained(cause: MismatchCause, fed: Plan) -> bool:
    """Whether the figures further on have the computed value already, so that the slip has gone no further."""
    if cause.cell != cause.mismatches[0].cell or cause.mismatches[0].is_backwards:
        return True
    for mismatch in cause.mismatches:
        is_further_on = cause.cell in mismatch.slopes
        # A table that feeds the total is tied to those that it feeds.
        differs_from_fed = mismatch.check == TABLES and mismatch.cell == cause.cell and mismatch.plan is not fed
        if is_further_on or differs_from_fed:
            return True
    return False


def _ancestors(line: PageLine) -> list[PageLine]:
    """The line itself, then each line that holds it."""
    return [line, *_ancestors(line.parent)] if line.parent else [line]


def _is_counted(mismatch: Mismatch, total: HeadlineTotal) -> bool:
    """Whether the line is in that total, and no memo item."""
    lines = _ancestors(mismatch.cell.line)
    codes = [line.code for line in lines if line.code is not None]
    is_left_out = any(code[: len(left_out)] == left_out for code in codes for left_out in total.without)
    memo = mismatch.plan.memo.get(mismatch.cell.column, ())
    return bool(codes) and not is_left_out and not any(any_fits(memo, line.label) for line in lines)


def _without_derived(changes: Mapping[str, float], plan: Plan, fed: Plan) -> float:
    """The sum of the changes, without those in a column that only follows from the others.

    A column of CO2 equivalents feeds no other table, so alone it moves a total only in the table that has that total.
    """
    operands = {equation.column: equation.operands for equation in plan.equations}

    def follows(column: str) -> bool:
        return any(name in changes or follows(name) for name in operands.get(column, ()))

    def is_summed_up(column: str) -> bool:
        return plan is not fed and column in operands and _unit_names(plan, column, WEIGHED)

    return sum(change for column, change in changes.items() if not follows(column) and not is_summed_up(column))


def _unit_names(plan: Plan, column: str, substance: str) -> bool:
    return plan.sheet is not None and substance in dict(plan.sheet.columns[column].measure.substances)


def _change_in_emissions(mismatch: Mismatch, gases: Gases) -> float:
    """In kt of CO2 equivalent: what the emissions of the line gain if the computed figure takes the cell's place."""
    plan, (line, column) = mismatch.plan, mismatch.cell
    per_unit = co2e_per_unit(plan, mismatch.cell, gases)
    if per_unit is not None:
        return -mismatch.difference * per_unit
    published = {**line.numbers, column: mismatch.cell.number}
    published |= {name: gases.potentials.get(gas, 0.0) for name, gas in plan.potentials.items()}
    corrected = {**published, column: mismatch.computed}
    moved, change = [column], 0.0
    for equation in plan.equations:
        if not any(name in moved for name in equation.operands):
            continue
        for numbers in (published, corrected):
            numbers[equation.column] = equation.compute(numbers) or 0.0
        per_unit = co2e_per_unit(plan, PageCell(line, equation.column), gases)
        if per_unit is None:
            moved.append(equation.column)
        else:
            change += (corrected[equation.column] - published[equation.column]) * per_unit
    # A subtotal has no fraction oxidised, so its carbon does not get as far as CO2.
    carbon = [name for name in moved if _is_carbon(plan, name)]
    if not change and carbon:
        return (corrected[carbon[-1]] - published[carbon[-1]]) * _CO2_PER_CARBON
    return change


def _is_carbon(plan: Plan, column: str) -> bool:
    """Whether the column is in kt of carbon."""
    if plan.sheet is None or not _unit_names(plan, column, "C"):
        return False
    return plan.sheet.columns[column].measure.to(parse_unit("kt C")) == 1

"""What a mismatch amounts to in CO2 equivalent, so that findings in different units can be put in order."""

from __future__ import annotations

from collections.abc import Mapping

from dsl.model import Worksheet
from dsl.text import WEIGHED
from dsl.units import parse_unit
from interpreter.analysis.audit.checks import Mismatch


def weight_of(mismatch: Mismatch, potentials: Mapping[str, float]) -> float:
    """In kt: the difference itself if it is a mass of a gas, or else what it does to the emissions of its line."""
    plan, (line, column) = mismatch.plan, mismatch.cell
    if (potential := _potential(plan.sheet, column, potentials)) is not None:
        return abs(mismatch.difference) * potential
    given = {name: potentials.get(gas, 0.0) for name, gas in plan.potentials.items()}
    published = {**line.numbers, **given, column: mismatch.cell.number}
    corrected = {**published, column: mismatch.computed}
    moved, weight = {column}, 0.0
    for equation in plan.equations:
        if moved.isdisjoint(equation.operands):
            continue
        for numbers in (published, corrected):
            numbers[equation.column] = equation.compute(numbers) or 0.0
        if (potential := _potential(plan.sheet, equation.column, potentials)) is None:
            moved.add(equation.column)
        else:
            weight += abs(published[equation.column] - corrected[equation.column]) * potential
    return weight


def _potential(sheet: Worksheet, column: str, potentials: Mapping[str, float]) -> float | None:
    """The kt of CO2 equivalent in one unit of the column. None unless that is a mass of a gas."""
    unit = sheet.columns[column].measure
    for gas, _ in unit.substances:
        if (potential := 1.0 if gas == WEIGHED else potentials.get(gas)) and (size := unit.to(parse_unit(f"kt {gas}"))):
            return potential * float(size)
    return None

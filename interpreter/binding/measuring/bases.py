"""Gross and net energy. A unit such as `TJ (GCV)` sets the sheet's choice of basis, or is held against it."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from dsl.model import Axis, Worksheet
from dsl.text import Diagnostic, Findings, warning
from dsl.units import GROSS, NET, Unit, bases_in
from interpreter.binding.axis_rows import BLANK_CODE
from interpreter.binding.lines import Lines
from interpreter.binding.measuring.typed import Typed
from interpreter.series import classify, constant, report

GROSS_FACTORS = "gross_factors"
"""The basis on which factors are per gross energy too, so that nothing is converted to net."""


def basis_axis(sheet: Worksheet) -> Axis | None:
    return next((axis for axis in sheet.axes_of("choice") if GROSS in axis.by_id), None)


def with_bases(lines: Lines, typed: Sequence[Typed], findings: Findings) -> Lines:
    if not any(unit and unit.basis for unit in lines.units) or not typed:
        return lines
    if axis := basis_axis(lines.sheet):
        lines = _chosen(lines, axis, typed)
    for each in typed:
        _question(lines, axis, each, findings)
    return lines


def _is_per_energy(unit: Unit) -> bool:
    return dict(unit.dimensions).get("energy", 0) < 0


def _chosen(lines: Lines, axis: Axis, typed: Sequence[Typed]) -> Lines:
    """What a line says in the choice's own column holds."""
    code_of = lines.axis_rows[axis.id].code_of

    def basis(chosen: int, *codes: int) -> int:
        gross = [unit for code in codes if (unit := lines.units[code]) and unit.basis == GROSS]
        energies = [unit for unit in gross if not _is_per_energy(unit)]
        is_gross = chosen == code_of(GROSS) or (chosen == BLANK_CODE and energies)
        if is_gross and any(map(_is_per_energy, gross)) and GROSS_FACTORS in axis.by_id:
            return code_of(GROSS_FACTORS)
        return code_of(GROSS) if is_gross and any(not unit.is_ratio for unit in energies) else chosen

    bases = classify([lines.frame[axis.id], *(each.codes for each in typed)], lines.height, basis)
    return lines.having(lines.frame.with_columns(bases.spread(int, pl.UInt32).alias(axis.id)))


def _question(lines: Lines, axis: Axis | None, typed: Typed, findings: Findings) -> None:
    column = lines.sheet.columns[typed.column]
    declared = bases_in(column.measure.text, lines.library.vocabulary)

    def taken_as(chosen: int, code: int) -> str:
        """The basis that the value is used on, where its unit names the other."""
        if not (unit := lines.units[code]) or not unit.basis:
            return ""
        row = lines.row(axis.id, chosen).id if axis else NET
        is_gross = GROSS in declared or row == GROSS_FACTORS or (row == GROSS and not unit.is_ratio)
        basis = GROSS if is_gross else NET
        return basis if basis != unit.basis else ""

    chosen = lines.frame[axis.id] if axis else constant(0, lines.height, pl.UInt32)
    taken = classify([chosen, typed.codes], lines.height, taken_as)

    def other_basis(line: int) -> Diagnostic:
        unit = lines.units[typed.codes[line]]
        assert unit
        message = f"{column.title} is in [{unit}], but is used as if it were on a {taken[line]} basis"
        fix = f"convert it to {taken[line]} calorific values"
        if axis and not unit.is_ratio:
            fix = f"correct the unit, or empty the column '{axis.id}'"
        elif axis and unit.basis == GROSS and GROSS_FACTORS in axis.by_id:
            fix += f"; or, if energy and factors are all gross, write {GROSS_FACTORS} in a column '{axis.id}'"
        return warning("basis", message, lines.place(line, typed.field), fix)

    report(findings, taken.where(bool) & typed.codes.set(~taken.where(bool), None).is_first_distinct(), other_basis)

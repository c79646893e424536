"""Gross and net energy. A unit such as `TJ (GCV)` sets the sheet's choice of basis, or is held against it."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from dsl.model import Axis, Worksheet
from dsl.text import UNIT, Diagnostic, Findings, phrase, warning
from dsl.units import GROSS, NET, Unit, bases_in
from interpreter.binding.axis_rows import BLANK_CODE
from interpreter.binding.lines import Lines
from interpreter.binding.measuring.typed import Typed
from interpreter.messages import known_row
from interpreter.series import any_of, classify, constant, report

_ROUNDING = 0.005


def _gross_row() -> str:
    """The option for gross energy with net factors."""
    return known_row("basis", "gross")


def _all_gross_row() -> str:
    """The option for gross energy with gross factors, on which nothing is converted to net."""
    return known_row("basis", "gross_factors")


def basis_axis(sheet: Worksheet) -> Axis | None:
    return next((axis for axis in sheet.axes_of("choice") if _gross_row() in axis.by_id), None)


def with_bases(lines: Lines, typed: Sequence[Typed], findings: Findings) -> Lines:
    if not any(unit and unit.basis for unit in lines.units) or not typed:
        return lines
    axis = basis_axis(lines.sheet)
    if axis:
        lines = _chosen(lines, axis, typed)
        for name in _conversions(lines):
            _check_conversion(lines, axis, name, findings)
    for typed_unit in typed:
        _check_basis(lines, axis, typed_unit, findings)
    return lines


def _is_per_energy(unit: Unit) -> bool:
    return dict(unit.dimensions).get("energy", 0) < 0


def _has_unmarked_factor(lines: Lines, typed: Sequence[Typed]) -> pl.Series:
    """Whether a line has a factor of its own that may be per gross energy or per net."""
    marked = [code for code, unit in enumerate(lines.units) if unit and unit.basis]
    says = {typed_unit.column: typed_unit.codes.is_in(marked) for typed_unit in typed}
    factors = [name for name in _given(lines) if _is_per_energy(lines.sheet.columns[name].measure)]
    unmarked = (lines.frame[name].is_not_null() & (~says[name] if name in says else True) for name in factors)
    return any_of(unmarked, lines.height)


def _given(lines: Lines) -> list[str]:
    return [name for name in lines.sheet.inputs if name in lines.fields]


def _conversions(lines: Lines) -> list[str]:
    """The inputs that the data gives in energy for each unit of the line."""
    measures = {name: lines.sheet.columns[name].measure for name in _given(lines)}
    return [name for name, unit in measures.items() if dict(unit.dimensions) == {"energy": 1, UNIT: -1}]


def _chosen(lines: Lines, axis: Axis, typed: Sequence[Typed]) -> Lines:
    """What a line says in the choice's own column holds.

    Gross energy is not converted for a factor that may be gross too. The choice stays open, and is asked for.
    """
    code_of = lines.axis_rows[axis.id].code_of
    converts_itself = any_of((lines.frame[name].is_not_null() for name in _conversions(lines)), lines.height)
    undecided = _has_unmarked_factor(lines, typed) & ~converts_itself

    def basis(chosen: int, is_undecided: int, *codes: int) -> int:
        gross = [unit for code in codes if (unit := lines.units[code]) and unit.basis == GROSS]
        energies = [unit for unit in gross if not _is_per_energy(unit)]
        is_gross = chosen == code_of(_gross_row()) or (chosen == BLANK_CODE and energies)
        if is_gross and any(map(_is_per_energy, gross)) and _all_gross_row() in axis.by_id:
            return code_of(_all_gross_row())
        is_amount = any(not unit.is_ratio for unit in energies)
        return code_of(_gross_row()) if is_gross and is_amount and not is_undecided else chosen

    columns = [lines.frame[axis.id], undecided.cast(pl.UInt8), *(typed_unit.codes for typed_unit in typed)]
    bases = classify(columns, lines.height, basis)
    return lines.having(lines.frame.with_columns(bases.spread(int, pl.UInt32).alias(axis.id)))


def _check_conversion(lines: Lines, axis: Axis, name: str, findings: Findings) -> None:
    """A typed conversion takes the place of the share of net in gross, so 1 TJ for a gross TJ leaves it gross."""
    scales = lines.measures(name).spread(lambda unit: None if unit.dimensions else float(unit.scale), pl.Float64)
    is_gross = lines.frame[axis.id] == lines.axis_rows[axis.id].code_of(_gross_row())
    stays_gross = is_gross & ((lines.frame[name] * scales - 1).abs() < _ROUNDING).fill_null(False)
    message = phrase(
        "{title} leaves this energy gross, but the factors are taken as net", title=lines.sheet.columns[name].title
    )
    fix = phrase("empty it to have the energy converted{or_gross_factors}", or_gross_factors=_or_gross_factors(axis))
    report(findings, stays_gross, lambda line: warning("basis", message, lines.place(line, name), fix))


def _or_gross_factors(axis: Axis) -> str:
    advice = phrase(
        "; or, if energy and factors are all gross, write {gross_factors} in a column '{id}'",
        gross_factors=_all_gross_row(),
        id=axis.id,
    )
    return advice if _all_gross_row() in axis.by_id else ""


def _check_basis(lines: Lines, axis: Axis | None, typed: Typed, findings: Findings) -> None:
    column = lines.sheet.columns[typed.column]
    declared = bases_in(column.measure.text, lines.library.vocabulary)

    def taken_as(chosen: int, code: int) -> str:
        """The basis that the value is used on, where its unit names the other."""
        unit = lines.units[code]
        if not unit or not unit.basis:
            return ""
        row = lines.row(axis.id, chosen).id if axis else NET
        is_gross = GROSS in declared or row == _all_gross_row() or (row == _gross_row() and not unit.is_ratio)
        basis = GROSS if is_gross else NET
        return basis if basis != unit.basis else ""

    chosen = lines.frame[axis.id] if axis else constant(0, lines.height, pl.UInt32)
    taken = classify([chosen, typed.codes], lines.height, taken_as)

    def other_basis(line: int) -> Diagnostic:
        unit = lines.units[typed.codes[line]]
        assert unit
        message = phrase(
            "{title} is in [{unit}], but is used as if it were on a {taken} basis",
            title=column.title,
            unit=unit,
            taken=taken[line],
        )
        fix = phrase("convert it to {taken} calorific values", taken=taken[line])
        if axis and not unit.is_ratio and unit.basis == GROSS:
            if chosen[line] == BLANK_CODE:
                message = phrase(
                    "this energy is in [{unit}] and is not converted to net: your factor may be gross too", unit=unit
                )
            fix = phrase(
                "write {gross} in a column '{id}' if the factors are per net energy{or_gross_factors}",
                gross=_gross_row(),
                id=axis.id,
                or_gross_factors=_or_gross_factors(axis),
            )
        elif axis and not unit.is_ratio:
            fix = phrase("correct the unit, or empty the column '{id}'", id=axis.id)
        elif axis and unit.basis == GROSS:
            fix += _or_gross_factors(axis)
        return warning("basis", message, lines.place(line, typed.field), fix)

    report(findings, taken.where(bool) & typed.codes.set(~taken.where(bool), None).is_first_distinct(), other_basis)

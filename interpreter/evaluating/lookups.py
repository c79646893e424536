"""Each line's entry in a factor table."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

import polars as pl

from dsl.model import MISSING, Column, Factor, Lookup, gas_columns, walk
from dsl.text import GAS, Findings, phrase
from dsl.units import Unit, molar_ratio, weighs_as
from interpreter.binding import Lines, table_entries
from interpreter.series import FLAGS_TYPE, Cells, Classes


class FoundFactor(NamedTuple):
    factor: Factor
    ratio: Fraction
    """What converts it to the unit of the input."""

    def value(self, estimate: str | None) -> float | None:
        number = self.factor.number(estimate or "mid")
        if number is None or self.ratio == 1:
            return number
        return float(Fraction(repr(number)) * self.ratio)


Found = FoundFactor | None


def look_up(lines: Lines, name: str, node: Lookup, cells: Mapping[str, Cells], findings: Findings) -> Classes[Found]:
    forms, measures = lines.forms(name), lines.measures(name)
    entries = table_entries(lines, node, {number.id: cells[number.id].number for number in node.numbers})

    def converted(factor: Factor | None, column: Column, unit: Unit) -> Found:
        if factor is None or node not in walk(*column.defaults):
            return None
        ratio = Fraction(1) if node.coefficient or factor.flags else factor.unit.to(unit)
        # A calorific value that does not fit the line's unit is simply not the factor for that line.
        if ratio is None and not column.measure.per_line:
            message = phrase(
                "this value is in [{factor_unit}], and {name} of sheet {id} is in [{unit}]",
                factor_unit=factor.unit,
                name=name,
                id=lines.sheet.id,
                unit=unit,
            )
            findings.error("unit", message, factor.place, phrase("correct its unit"))
        return FoundFactor(factor, ratio) if ratio else None

    _refuse_other_substances(lines, name, node, entries, findings)
    return entries.paired(forms.paired(measures)).regroup(lambda pair: converted(pair[0], *pair[1]))


def _refuse_other_substances(
    lines: Lines, name: str, node: Lookup, entries: Classes[Factor | None], findings: Findings
) -> None:
    """A factor in [t C/TJ] must not pass for one of CO2, where the column leaves its gas to each line."""
    if not any(factor and factor.unit.substance() for factor in entries.values):
        return
    if all(form.measure.substance() for form in lines.forms(name).values):
        return
    gases = lines.variants.paired(lines.rows(GAS)).regroup(
        lambda pair: gas_columns(lines.sheet, pair[0], pair[1].id).get(name)
    )
    for factor, (gas, form) in entries.paired(gases.paired(lines.forms(name))).values:
        if not factor or not gas or form.measure.substance() or node not in walk(*form.defaults):
            continue
        for other in sorted(substance for substance in factor.unit.substance() if not weighs_as(substance, gas)):
            message = phrase(
                "this value is in [{unit}], and {name} of sheet {id} needs a mass of {gas}",
                unit=factor.unit,
                name=name,
                id=lines.sheet.id,
                gas=gas,
            )
            fix = phrase("give it as {gas}", gas=gas)
            masses = molar_ratio(other, gas)
            if masses:
                fix += phrase(": multiply by {masses:g}/{other_masses:g}", masses=masses[0], other_masses=masses[1])
            findings.error("unit", message, factor.place, fix)


def factor_cells(found: Classes[Found], estimate: str | None) -> Cells:
    flags = found.spread(lambda entry: entry.factor.flags if entry else MISSING, FLAGS_TYPE)
    return Cells(found.spread(lambda entry: entry and entry.value(estimate), pl.Float64), flags).tidy()

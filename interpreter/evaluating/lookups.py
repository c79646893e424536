"""Each line's entry in a factor table."""

from __future__ import annotations

from collections.abc import Mapping
from fractions import Fraction
from typing import NamedTuple

import polars as pl

from dsl.model import MISSING, Column, Factor, Lookup, walk
from dsl.text import Findings, phrase
from dsl.units import Unit
from interpreter.binding import Lines, table_entries
from interpreter.series import FLAGS_TYPE, Cells, Classes


class Entry(NamedTuple):
    factor: Factor
    ratio: Fraction
    """What converts it to the unit of the input."""

    def value(self, estimate: str | None) -> float | None:
        number = self.factor.number(estimate or "mid")
        if number is None or self.ratio == 1:
            return number
        return float(Fraction(repr(number)) * self.ratio)


Found = Entry | None


def look_up(lines: Lines, name: str, node: Lookup, cells: Mapping[str, Cells], findings: Findings) -> Classes[Found]:
    forms, measures = lines.forms(name), lines.measures(name)
    entries = table_entries(lines, node, {each.id: cells[each.id].number for each in node.numbers})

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
        return Entry(factor, ratio) if ratio else None

    return entries.paired(forms.paired(measures)).regroup(lambda pair: converted(pair[0], *pair[1]))


def factor_cells(found: Classes[Found], estimate: str | None) -> Cells:
    flags = found.spread(lambda entry: entry.factor.flags if entry else MISSING, FLAGS_TYPE)
    return Cells(found.spread(lambda entry: entry and entry.value(estimate), pl.Float64), flags).tidy()

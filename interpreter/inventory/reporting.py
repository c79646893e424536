"""Each line's emissions under its category and gas."""

from __future__ import annotations

import functools
from fractions import Fraction
from typing import NamedTuple

import polars as pl

from dsl.library import is_weighed, reporting_unit
from dsl.model import KEYS, Report, Row, Variant, Worksheet
from dsl.text import (
    EVERY_GAS_LIST,
    FIRST_SCHEME,
    GAS,
    GAS_LIST,
    POTENTIALS_TABLE,
    WEIGHED,
    DataError,
    error,
    phrase,
)
from dsl.units import Unit
from interpreter.binding import Lines, scaled
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.categories import Categories, Placing
from interpreter.inventory.gases import Gases
from interpreter.series import Cells, Classes, any_of, constant, filtered, positions_to

LINE, COLUMN, SCALE, CATEGORY, EMISSIONS, FLAGS = ("#line", "#column", "#scale", "#category", "#emissions", "#flags")
GAS_CODE = "#gas"
SHEET = "#sheet"


class ReportedColumn(NamedTuple):
    """What one `report` makes of the lines of its sheet."""

    report: Report
    entries: pl.DataFrame
    """One row for each line that it reports, in Gg of the gas."""
    placings: Classes[Placing | None]
    gases: Classes[int | None]

    def counts_twice_with(self, other: ReportedColumn, categories: Categories) -> bool:
        """Whether both put the same column and gas of some line into the national total."""
        if self.report.column != other.report.column or set(self.entries[LINE]).isdisjoint(other.entries[LINE]):
            return False
        is_memo = functools.cache(lambda code: categories.is_memo(categories.rows[code].id))

        def counted(entries: pl.DataFrame) -> set[tuple[int, int]]:
            return {(line, gas) for line, gas, code in entries[LINE, GAS_CODE, CATEGORY].rows() if not is_memo(code)}

        return bool(counted(self.entries) & counted(other.entries))


def reported_columns(result: EvaluatedSheet, categories: Categories, gases: Gases) -> list[ReportedColumn]:
    return [_reported(result, report, categories, gases) for report in result.sheet.reports]


def _in_force(sheet: Worksheet, variant: Variant) -> list[Report]:
    """For each gas, the reports of the narrowest block that has one."""
    by_gas: dict[str | None, list[Report]] = {}
    for index in variant:
        reports = sheet.blocks[index].reports
        by_gas |= {report.gas: [other for other in reports if other.gas == report.gas] for report in reports}
    return [report for reports in by_gas.values() for report in reports]


def _reported(result: EvaluatedSheet, report: Report, categories: Categories, gases: Gases) -> ReportedColumn:
    lines, cells = result.lines, result.evaluation.cells[report.column]
    applies = lines.variants.regroup(lambda variant: report in _in_force(result.sheet, variant))
    placings = _placings(lines, report, applies, categories)
    gas = applies.paired(lines.rows(GAS)).regroup(lambda pair: _gas(report, pair[1], gases) if pair[0] else None)
    ratios = lines.measures(report.column).paired(gas).regroup(lambda pair: _to_mass(report, *pair, gases))
    columns = {
        **{key: lines.frame[key] for key in lines.cases},
        LINE: positions_to(lines.height),
        CATEGORY: placings.spread(lambda placing: placing and placing.code, pl.UInt32),
        GAS_CODE: gas.spread(lambda code: code, pl.UInt32),
        EMISSIONS: scaled(cells.number, ratios),
        FLAGS: cells.all_flags,
        SCALE: ratios.spread(lambda ratio: float(ratio or 1), pl.Float64),
        COLUMN: constant(report.column, lines.height, pl.String),
    }
    is_entry = applies.where(bool) & lines.is_reported
    # Summaries in the first scheme have been published with such lines, and keep them.
    keeps_all = report.gas or categories.scheme == FIRST_SCHEME
    entries = filtered(pl.DataFrame(columns), is_entry if keeps_all else is_entry & ~_is_foreign_gas(lines, cells))
    return ReportedColumn(report, entries, placings, gas)


def _is_foreign_gas(lines: Lines, emissions: Cells) -> pl.Series:
    """The copies for a gas that their row does not give off: `NA` by the sheet's own word, and not by the data's."""
    inapplicable = emissions.has(KEYS["NA"])
    if not inapplicable.any():
        return inapplicable
    typed = (lines.typed(name).has(KEYS["NA"]) for name in lines.sheet.inputs if name in lines.fields)
    return inapplicable & ~any_of(typed, lines.height)


def _placings(lines: Lines, report: Report, applies: Classes[bool], categories: Categories) -> Classes[Placing | None]:
    axes = [report.by] if report.by else [axis.id for axis in lines.axes]
    rows = lines.by(axes, lambda codes: tuple(lines.row(axis, code) for axis, code in codes.items()))

    def for_this_gas(memo: tuple[Row, Row] | None) -> tuple[Row, Row] | None:
        gases = memo[1].memo_gases if memo else ()
        return None if gases and report.gas not in gases else memo

    kinds = applies.paired(rows.paired(lines.memo.regroup(for_this_gas)))
    return kinds.regroup(lambda kind: categories.of(report, *kind[1]) if kind[0] else None)


def _gas(report: Report, row: Row, gases: Gases) -> int:
    name = report.gas or row.id
    code = gases.code(name)
    if code is None:
        message = (
            phrase("a line names the gas '{name}', which the list '{gas_list}' lacks", name=name, gas_list=GAS_LIST)
            if name
            else phrase("a line has no gas")
        )
        fix = phrase(
            "name a gas of that list, or add one with 'list {every_gas_list} extended:'", every_gas_list=EVERY_GAS_LIST
        )
        raise DataError([error("gas", message, report.place, fix)])
    return code


def _to_mass(report: Report, unit: Unit, gas: int | None, gases: Gases) -> Fraction | None:
    """What converts a column to Gg of its gas. One in CO2 equivalents comes back to them in the summary."""
    ratio = unit.to(reporting_unit())
    if gas is None or ratio is None:
        return ratio
    name = gases.leaves[gas].id
    if not is_weighed(unit):
        if WEIGHED not in gases.leaves[gas].names:
            return ratio
        message = phrase(
            "{form_id} is in [{measure}], and {gas_id} is counted in CO2 equivalents",
            form_id=report.column,
            measure=unit,
            gas_id=name,
        )
        fix = phrase(
            "report a column in [{reporting_unit}], or each gas by itself", reporting_unit=reporting_unit(WEIGHED)
        )
        raise DataError([error("unit", message, report.place, fix)])
    potential = gases.potentials.get(name)
    if not potential:
        message = phrase(
            "{column} is in CO2 equivalents, and {name} has no warming potential in {gwp}",
            column=report.column,
            name=name,
            gwp=gases.gwp,
        )
        fix = phrase(
            "add one to the table {potentials_table}, or report it as a mixture", potentials_table=POTENTIALS_TABLE
        )
        raise DataError([error("gas", message, report.place, fix)])
    return ratio / Fraction(str(potential))

"""Each line's emissions under its category and gas."""

from __future__ import annotations

import functools
from dataclasses import replace
from fractions import Fraction
from itertools import combinations

import polars as pl

from dsl.library import is_weighed, reporting_unit
from dsl.model import KEYS, Report, Row, Variant, Worksheet
from dsl.text import (
    EVERY_GAS_LIST,
    FIRST_SCHEME,
    GAS,
    GAS_LIST,
    POTENTIALS_TABLE,
    DataError,
    Findings,
    Size,
    error,
    listed,
    phrase,
)
from dsl.units import Unit
from interpreter.binding import Lines, scaled
from interpreter.evaluating import EvaluatedSheet, in_terms_of
from interpreter.inventory.categories import Categories, Placing
from interpreter.inventory.gases import Gases
from interpreter.series import Cells, Classes, any_of, constant, filtered, positions_to, surely

LINE, COLUMN, SCALE, CATEGORY, EMISSIONS, FLAGS = ("#line", "#column", "#scale", "#category", "#emissions", "#flags")
GAS_CODE = "#gas"
SHEET = "#sheet"


def emissions_of(result: EvaluatedSheet, categories: Categories, gases: Gases, findings: Findings) -> pl.DataFrame:
    """One row for each line and gas that the sheet reports, in Gg of that gas."""
    reports = result.sheet.reports
    entries = [_reported(result, report, categories, gases, findings) for report in reports]
    for first, second in combinations(range(len(reports)), 2):
        if reports[first].column == reports[second].column and _counts_twice(
            entries[first], entries[second], categories
        ):
            message = phrase(
                "{column} is reported on line {line} too, and counts twice",
                column=reports[second].column,
                line=reports[first].place.line,
            )
            fix = phrase("keep one report, or give each a column with its own share")
            findings.warning("double count", message, reports[second].place, fix, sheet=result.id)
    return pl.concat(entries)


def _counts_twice(first: pl.DataFrame, second: pl.DataFrame, categories: Categories) -> bool:
    """Whether both have one line's gas in the national total."""

    def counted(entries: pl.DataFrame) -> set[tuple[int, int]]:
        is_memo = functools.cache(lambda code: categories.is_memo(categories.rows[code].id))
        return {(line, gas) for line, gas, code in entries[LINE, GAS_CODE, CATEGORY].rows() if not is_memo(code)}

    return not set(first[LINE]).isdisjoint(second[LINE]) and bool(counted(first) & counted(second))


def _in_force(sheet: Worksheet, variant: Variant) -> list[Report]:
    """For each gas, the reports of the narrowest block that has one."""
    by_gas: dict[str | None, list[Report]] = {}
    for reports in (sheet.blocks[index].reports for index in variant):
        by_gas |= {report.gas: [each for each in reports if each.gas == report.gas] for report in reports}
    return [report for reports in by_gas.values() for report in reports]


def _reported(
    result: EvaluatedSheet, report: Report, categories: Categories, gases: Gases, findings: Findings
) -> pl.DataFrame:
    lines, cells = result.lines, result.evaluation.cells[report.column]
    applies = lines.variants.regroup(lambda variant: report in _in_force(result.sheet, variant))
    placings = _placings(lines, report, applies, categories)
    _caution_on_categories(lines, report, placings, categories, findings)
    gas = applies.paired(lines.rows(GAS)).regroup(lambda pair: _gas(report, pair[1], gases) if pair[0] else None)
    _caution_on_potentials(lines, gas, in_terms_of(lines, report.column, cells.number).amounts, gases, findings)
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
    return filtered(pl.DataFrame(columns), is_entry if keeps_all else is_entry & ~_is_foreign_gas(lines, cells))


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
    kinds = applies.paired(rows.paired(lines.memo))
    return kinds.regroup(lambda kind: categories.of(report, *kind[1]) if kind[0] else None)


def _caution_on_categories(
    lines: Lines, report: Report, placings: Classes[Placing | None], categories: Categories, findings: Findings
) -> None:
    def warn(code: str, placing: Placing, fault: str, fix: str) -> None:
        line = placings.where(lambda each: each == placing).arg_true()[0]
        findings.warning(
            code,
            phrase("{describe} {fault}", describe=lines.describe(line), fault=fault),
            lines.place(line),
            fix,
            sheet=lines.sheet.id,
        )

    for placing in filter(None, placings.values):
        if placing.fits:
            fault = phrase("fits the categories {fits}, and goes under the first", fits=listed(placing.fits))
            axis = (
                ""
                if report.by
                else phrase(", or name the axis that decides: {replace}", replace=replace(report, by="AXIS"))
            )
            warn("two categories", placing, fault, phrase("give each row one category{axis}", axis=axis))
        # A team's own list may give a code another meaning than ours does.
        if (former := placing.former) and not any(
            each.shipped for each in (lines.sheet.source, *categories.first.sources)
        ):
            heir = categories.rows[placing.code]
            fault = phrase(
                "moves from {former_id} ({former_title}) of your list to {heir_id} ({heir_title})",
                former_id=former.id,
                former_title=former.title,
                heir_id=heir.id,
                heir_title=heir.title,
            )
            warn(
                "moved category",
                placing,
                fault,
                phrase("say where it goes: {report}, CODE in {scheme}", report=report, scheme=categories.scheme),
            )


def _caution_on_potentials(
    lines: Lines, gas: Classes[int | None], amounts: pl.Series, gases: Gases, findings: Findings
) -> None:
    for code in (code for code in gas.values if code is not None and gases.is_unweighed(code)):
        emitting = (gas.spread(lambda each: each, pl.UInt32) == code) & (amounts != 0)
        if emitting.any():
            name = gases.leaves[code].id
            message = phrase(
                "{name} has no warming potential in {gwp}, and is left out of the CO2 equivalents",
                name=name,
                gwp=gases.gwp,
            )
            fix = phrase(
                "give it one in a table {potentials_table} of your own with 'fallback: shipped', or NA if it has none",
                potentials_table=POTENTIALS_TABLE,
            )
            largest = amounts.abs().set(~surely(emitting), None).arg_max() or 0
            size = Size(amounts[largest], f"Gg {name}")
            findings.warning("no potential", message, lines.place(largest), fix, size=size, sheet=lines.sheet.id)


def _gas(report: Report, row: Row, gases: Gases) -> int:
    name = report.gas or row.id
    if (code := gases.code(name)) is None:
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
    if gas is None or ratio is None or not is_weighed(unit):
        return ratio
    name = gases.leaves[gas].id
    if not (potential := gases.potentials.get(name)):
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

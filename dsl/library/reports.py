"""What a `report` names: a scheme of categories, a gas, and a column that is a mass."""

from __future__ import annotations

from dataclasses import replace

from dsl.library.loading import Library
from dsl.model import Axis, Column, FactorTable, Report, Row, SummaryTotal, Worksheet, walk
from dsl.text import (
    CATEGORY_LIST,
    EVERY_GAS_LIST,
    FIRST_SCHEME,
    GAS,
    GAS_LIST,
    POTENTIALS_TABLE,
    WEIGHED,
    Findings,
    Place,
    fold,
    listed,
    phrase,
    suggestion,
)
from dsl.units import Unit, parse_unit

_FEW_ENOUGH_TO_LIST = 40


def reporting_unit(gas: str | None = None) -> Unit:
    return parse_unit(f"Gg {gas or ''}")


def is_weighed(unit: Unit) -> bool:
    """Whether it is an amount in CO2 equivalents already."""
    return WEIGHED in unit.substance()


def scheme_rows(library: Library, scheme: str, place: Place | None = None) -> Axis:
    """The categories of a scheme."""
    return library.rows(_list_of(scheme), place)


def _list_of(scheme: str) -> str:
    return CATEGORY_LIST if scheme == FIRST_SCHEME else scheme


def reported_gases(library: Library, place: Place | None = None) -> Axis:
    """Every gas that can be reported: the rows of the list, then its spare ones."""
    gases = library.rows(GAS_LIST, place)
    own = {fold(row.id) for row in gases.rows}
    return replace(gases, rows=(*gases.rows, *(row for row in gases.spare if fold(row.id) not in own)), spare=())


def potentials_table(library: Library) -> FactorTable:
    """A team's table counts only where it falls back on ours: one that does not may be meant for its own sheets."""
    table = library.table(POTENTIALS_TABLE)
    return table if table.layers[-1].source.shipped else Library().table(POTENTIALS_TABLE)


def find_gas(gases: Axis, name: str) -> Row | None:
    """With or without its hyphens."""
    return gases.by_id.get(name) or next((row for row in gases.rows if fold(row.id) == fold(name)), None)


def check_report(sheet: Worksheet, report: Report, library: Library, findings: Findings) -> None:
    for scheme, code in report.categories:
        _check_category(report, scheme, code, library, findings)
    gases, axis = reported_gases(library, report.place), sheet.axis(GAS)
    if not report.gas and not axis:
        fix = phrase("name it: {replace}", replace=replace(report, gas="GAS"))
        findings.error("report", phrase("this does not say which gas is reported"), report.place, fix)
    for name in [report.gas] if report.gas else [row.id for row in axis.leaves] if axis else []:
        gas = find_gas(gases, name)
        if gas is None:
            fix = suggestion(
                name,
                gases.by_id,
                phrase(
                    "add it in a file of your own: list {every_gas_list} extended: {name}",
                    every_gas_list=EVERY_GAS_LIST,
                    name=name,
                ),
            )
            findings.error(
                "name", phrase("the list '{gas_list}' has no '{name}'", gas_list=GAS_LIST, name=name), report.place, fix
            )
            return
        if gas.is_group:
            members = [row for row in gases.leaves if gas.id in row.names]
            mixes = [row for row in members if WEIGHED in row.names]
            fix = phrase("name one of its rows, such as {id}", id=(mixes or members or [gas])[0].id)
            findings.error("report", phrase("{name} is a group of gases", name=name), report.place, fix)
            return
        _check_unit(sheet, report, gas, findings)


def check_summary_totals(sheet: Worksheet, library: Library, findings: Findings) -> None:
    """`summary(GAS, CATEGORY)` is a mass, under a code of the scheme that the sheet reports in."""
    for column in (form for name in sheet.inputs if sheet.summary_totals for form in sheet.forms(name)):
        for total in (node for node in walk(*column.defaults) if isinstance(node, SummaryTotal)):
            gases, scheme = reported_gases(library, total.place), scheme_of(sheet)
            codes = scheme_rows(library, scheme, total.place).by_id
            if total.gas not in gases.by_id or gases.by_id[total.gas].is_group:
                message = phrase("the summary has no gas '{gas}'", gas=total.gas)
                findings.error("name", message, total.place, suggestion(total.gas, [row.id for row in gases.leaves]))
            elif total.category not in codes:
                message = phrase("the list '{name}' has no '{code}'", name=_list_of(scheme), code=total.category)
                findings.error("name", message, total.place, suggestion(total.category, codes))
            elif reporting_unit().to(column.measure) is None:
                message = phrase(
                    "{column} is in [{unit}], and the summary has masses", column=column.id, unit=column.measure
                )
                findings.error("unit", message, total.place, phrase("correct its unit"))


def scheme_of(sheet: Worksheet) -> str:
    """The scheme that its first report names first."""
    return sheet.reports[0].categories[0][0] if sheet.reports else FIRST_SCHEME


def _check_category(report: Report, scheme: str, code: str, library: Library, findings: Findings) -> None:
    categories, name = scheme_rows(library, scheme, report.place), _list_of(scheme)
    sectors = [row.id for row in categories.rows if not (row.groups or row.memo or row.without)]
    for total in categories.rows:
        for left_out in (name for name in total.without if name not in sectors):
            message = phrase(
                "a total can leave out a category at the top of its list, and '{left_out}' is not one",
                left_out=left_out,
            )
            findings.error("name", message, total.place, suggestion(left_out, sectors))
    if code not in categories.by_id:
        few = len(categories.rows) <= _FEW_ENOUGH_TO_LIST
        choice = (
            phrase("use one of {by_id}", by_id=listed(categories.by_id, "or"))
            if few
            else phrase("'gigagram show {name}' has the codes", name=name)
        )
        fix = phrase("{choice}; add one with 'list {name} extended:'", choice=choice, name=name)
        fix += phrase(", or name the scheme that has it with 'in'") if scheme == FIRST_SCHEME else ""
        findings.error("name", phrase("the list '{name}' has no '{code}'", name=name, code=code), report.place, fix)
    elif categories.by_id[code].without:
        findings.error(
            "report",
            phrase("{code} is a total, not a category", code=code),
            report.place,
            phrase("name the source's category"),
        )


def _forms_for_gas(sheet: Worksheet, report: Report, gas: Row) -> list[Column]:
    """What the reported column can be on the lines of that gas. A `for` block may give some gases another unit."""
    axis = sheet.axis(GAS)
    if report.gas or not axis or gas.id not in axis.by_id:
        return sheet.forms(report.column)
    names = axis.by_id[gas.id].names
    possible = {index for index, block in enumerate(sheet.blocks) if block.selector.admits(GAS, names)}
    certain = {index for index in possible if sheet.blocks[index].selector.axes == (GAS,)}
    return [columns[report.column] for variant, columns in sheet.variants.items() if certain <= {*variant} <= possible]


def _check_unit(sheet: Worksheet, report: Report, gas: Row, findings: Findings) -> None:
    # Where each line names one of several gases, a mixture among them is refused only on a line that names it.
    axis = sheet.axis(GAS)
    is_one_of_many = bool(not report.gas and axis and axis.required and len(axis.leaves) > 1)
    for form in _forms_for_gas(sheet, report, gas):
        weighed = is_weighed(form.measure)
        if WEIGHED in gas.names and not weighed and not is_one_of_many:
            message = phrase(
                "{form_id} is in [{measure}], and {gas_id} is counted in CO2 equivalents",
                form_id=form.id,
                measure=form.measure,
                gas_id=gas.id,
            )
            fix = phrase(
                "report a column in [{reporting_unit}], or each gas by itself", reporting_unit=reporting_unit(WEIGHED)
            )
            findings.error("unit", message, report.place, fix)
        elif form.measure.to(reporting_unit(None if weighed else report.gas)) is None:
            message = phrase(
                "{id} is in [{measure}], which is not a mass of {gas}",
                id=form.id,
                measure=form.measure,
                gas=report.gas or "gas",
            )
            findings.error("unit", message, report.place, phrase("report another column, or declare its unit"))

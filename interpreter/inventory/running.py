"""The stages from a folder or workbook of data to the national summary."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

import polars as pl

from dsl.diagnostics import DataError, DefinitionError, Findings, Place, error, gathering
from dsl.keywords import CATEGORY_LIST, GAS_LIST
from dsl.library import Library
from dsl.linking import check_links
from dsl.model import Worksheet
from interpreter.binding import Headers, Lines, bind, require_data
from interpreter.inventory.cases import common_cases, with_cases
from interpreter.inventory.comparing import comparisons
from interpreter.inventory.gaps import caution_on_gaps
from interpreter.inventory.gathering import Supplied, gather, read_settings
from interpreter.inventory.links import Links
from interpreter.inventory.reporting import (
    CATEGORY,
    COLUMN,
    EMISSIONS,
    FLAGS,
    GAS_CODE,
    LINE,
    SCALE,
    Categories,
    emissions_of,
)
from interpreter.inventory.rules import Rules
from interpreter.inventory.summary import DEFAULT_GWP, SHEET, SUMMARY, summarise
from interpreter.options import Options
from interpreter.progress import announce
from interpreter.remarks import Remark
from interpreter.result import Result
from interpreter.run import Run
from interpreter.running import check_and_add, concluded, definition_warnings, open_data, verdict


def run_inventory(path: Path, folders: Iterable[Path], options: Options, gwp: str | None) -> Run:
    settings = read_settings(path)
    folders = [*folders, *settings.folders]
    library = Library(folders)
    known = _every_sheet(library)
    findings = definition_warnings(library)
    supplied = gather(path, library, folders, findings)
    sheets = _taking_part(known, supplied)
    findings.add(*(each for sheet in sheets.values() for each in sheet.warnings))
    lines = _read(sheets, supplied, library, options, findings)
    cases = common_cases(lines, findings)
    findings.stop_on_error(DataError)

    links = Links({name: with_cases(each, cases) for name, each in lines.items()}, findings)
    _report_lost(links, known, library, options, cases)
    evaluations = {name: each for name in sheets if (each := links.evaluations[name]).lines.height}
    results = {name: concluded(each, check_and_add(each)) for name, each in evaluations.items()}
    if not results:
        findings.error("empty", "there is no data: no file has a line with a value", Place(str(path)), "fill one in")
    findings.stop_on_error(DataError)

    announce("Adding up the summary")
    lists = library.rows(CATEGORY_LIST), library.rows(GAS_LIST)
    categories, gases, gwp = Categories(lists[0]), lists[1], gwp or settings.gwp or DEFAULT_GWP
    rules = Rules(results, cases, gases, findings)
    emissions = {
        name: emissions_of(result, categories, gases) for name, result in results.items() if result.sheet.reports
    }
    rules.check_overlaps(emissions)
    rules.check_partial(emissions, _replacers(known))
    appendices = tuple(comparisons(rules, emissions))
    counted, methods = rules.counted(emissions)
    summary = summarise(_stacked(counted, cases), cases, categories, gases, gwp)
    caution_on_gaps(summary, results, findings)
    return Run(
        *(settings.title, results, SUMMARY, library, options, verdict(findings, options.strict, DataError), summary),
        links=links.pairs,
        remarks=(*_coverage(known, results, supplied, gwp), *methods),
        appendices=appendices,
        settings={"gwp": gwp},
        more_sources=(*filter(None, [settings.source]), *(source for axis in lists for source in axis.sources)),
    )


def focus_on(run: Run, sheet: str) -> Run:
    name = run.library.sheet(sheet).id
    if name not in run.results:
        fix = f"this inventory has {', '.join(run.results)}"
        raise DataError([error("name", f"sheet {name} has no data here, of its own or by a link", None, fix)])
    return replace(run, focus=name)


def _every_sheet(library: Library) -> dict[str, Worksheet]:
    """All of them, since one with no file may still fill itself, or be owed a value."""
    findings, sheets = Findings(), {}
    for name in library.ids("worksheet"):
        with gathering(findings):
            sheets[name] = library.sheet(name)
    check_links(sheets.values(), library, findings)
    findings.stop_on_error(DefinitionError)
    return sheets


def _taking_part(known: Mapping[str, Worksheet], supplied: Mapping[str, Supplied]) -> dict[str, Worksheet]:
    names = set(supplied)
    fillable = [sheet for sheet in known.values() if not sheet.auxiliary]
    while more := {sheet.id for sheet in fillable if any(link.sheet in names for link in sheet.filling_links)} - names:
        names |= more
    return {name: sheet for name, sheet in known.items() if name in names}


def _read(
    sheets: Mapping[str, Worksheet],
    supplied: Mapping[str, Supplied],
    library: Library,
    options: Options,
    findings: Findings,
) -> dict[str, Lines]:
    lines, used = {}, set()
    for name, sheet in sheets.items():
        lines[name] = Lines.blank(sheet, library, options)
        if name in supplied:
            own = replace(options, settings=_settings_for(sheet, library, options))
            own = replace(own, dialect=replace(options.dialect, tab=supplied[name].tab or options.dialect.tab))
            used |= set(own.settings)
            try:
                table = open_data(sheet, supplied[name].path, library, own)
                lines[name] = bind(sheet, table, library, own, findings)
            except DataError as failure:
                findings.add(*failure.diagnostics)
            if not sheet.filling_links:
                require_data(lines[name], findings, "warning")
    for name in (name for name in options.settings if name not in used):
        findings.error("header", f"--set {name}: no sheet here has such a column", None, "check the spelling")
    return lines


def _settings_for(sheet: Worksheet, library: Library, options: Options) -> dict[str, str]:
    """`--set` goes to the sheets that have that column."""
    headers = Headers(sheet, library, options)
    return {name: value for name, value in options.settings.items() if headers.takes(name)}


def _report_lost(
    links: Links, known: Mapping[str, Worksheet], library: Library, options: Options, cases: Mapping[str, pl.Series]
) -> None:
    for name, sheet in known.items():
        owed = [(column.id, link) for column, link in sheet.links() if links.carries_amount(link)]
        if owed and (name in links.evaluations or not sheet.auxiliary):
            here = links.evaluations.get(name)
            lines = here.lines if here else with_cases(Lines.blank(sheet, library, options), cases)
            for column, link in dict.fromkeys(owed):
                links.report_lost(lines, column, link)


def _replacers(known: Mapping[str, Worksheet]) -> dict[str, list[str]]:
    """For each sheet, those that replace it whole."""
    replacers: dict[str, list[str]] = {}
    for name, sheet in known.items():
        for old in {rule.sheet for block in sheet.blocks for rule in block.replacements if not rule.at}:
            replacers.setdefault(old, []).append(name)
    return replacers


def _stacked(counted: Mapping[str, pl.DataFrame], cases: Mapping[str, pl.Series]) -> pl.DataFrame:
    codes = dict.fromkeys((*cases, LINE, CATEGORY, GAS_CODE), pl.UInt32)
    none = pl.DataFrame(
        schema={**codes, EMISSIONS: pl.Float64, FLAGS: pl.UInt8, SCALE: pl.Float64, COLUMN: pl.String, SHEET: pl.String}
    )
    return pl.concat(
        [none, *(frame.with_columns(**{SHEET: pl.lit(name)}) for name, frame in counted.items())], how="diagonal"
    )


def _coverage(
    known: Mapping[str, Worksheet], results: Mapping[str, Result], supplied: Mapping[str, Supplied], gwp: str
) -> list[Remark]:
    remarks = [
        Remark("CO2 equivalents use the 100-year warming potentials of {gwp}.", {"gwp": gwp}),
        Remark("The total covers only the sheets supplied: {sheets}.", {"sheets": ", ".join(results)}),
    ]
    if absent := [
        name
        for name, sheet in known.items()
        if name not in results and sheet.reports and not _is_ruled_out(sheet, results)
    ]:
        remarks.append(Remark("Not supplied: {sheets}.", {"sheets": ", ".join(absent)}))
    awaited = {link.sheet for result in results.values() for _, link in result.sheet.links()}
    return [
        *remarks,
        *(Remark(s.auxiliary) for name, s in known.items() if s.auxiliary and name in awaited - set(supplied)),
    ]


def _is_ruled_out(sheet: Worksheet, results: Mapping[str, Result]) -> bool:
    """Whether it would be refused beside the sheets that are here, so that nobody should miss it."""
    pairs = [pair for result in results.values() for pair in ((sheet, result.sheet), (result.sheet, sheet))]
    return any(
        rule.severity == "error" and rule.sheet == other.id and not rule.at
        for one, other in pairs
        for block in one.blocks
        for rule in block.overlaps
    )

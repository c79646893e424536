"""The stages from the data of many sheets to the national summary."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import polars as pl

from dsl.library import Library, scheme_of
from dsl.model import FactorTable, Worksheet
from dsl.text import DataError, Findings, Place, error, periods, phrase
from interpreter.binding import Lines, Options
from interpreter.checks import (
    check_columns,
    check_period,
    check_title_years,
    check_unused_tables,
    complete_warnings,
    needs_totals,
)
from interpreter.checks.ledger import check_account, check_case_spellings, check_handovers
from interpreter.evaluating import EvaluatedSheet, Evaluation
from interpreter.inventory import (
    DEFAULT_GWP,
    SUMMARY,
    InventoryData,
    InventorySettings,
    Links,
    Published,
    Summary,
    add_up_inventory,
    common_cases,
    coverage_remarks,
    gather,
    place_of_data,
    read_settings,
    refuse_circles,
    settings_in,
    with_cases,
)
from interpreter.messages import announce, check_acceptances
from interpreter.reading import refusal
from interpreter.running.inventory.choosing import choose_sheets, is_owed
from interpreter.running.inventory.judging import apply_acceptances
from interpreter.running.inventory.reading import read_sheets
from interpreter.running.run import Run
from interpreter.running.sheet import checked_totals, concluded, definition_warnings


def run_inventory(
    data: InventoryData,
    folders: Iterable[Path],
    options: Options,
    config: Path | None = None,
    with_tables: bool = True,
) -> Run:
    """`config` stands in for the folder's inventory.yaml. The tables, completeness and the ledger, are in no CSV."""
    settings = settings_in(config) if config else read_settings(data)
    folders = [*folders, *settings.folders]
    library = Library([*folders, *(() if options.unfrozen else settings.frozen)])
    findings = definition_warnings(library)
    check_acceptances(settings.acceptances, library.ids("worksheet"), findings)
    options = options.or_else(settings.options)
    gwp = options.gwp or DEFAULT_GWP

    supplied = gather(data, settings.data, library, folders, _published(data, settings, library, options), findings)
    known, sheets = choose_sheets(library, supplied)
    findings.add(*(warning for sheet in sheets.values() for warning in sheet.warnings))
    lines = read_sheets(sheets, supplied, library, options, settings, findings)
    cases = common_cases(lines.values(), findings)
    check_case_spellings(cases, lines.values(), findings)
    check_title_years(lines.values(), findings)
    check_period(cases, options, findings)
    findings.stop_on_error(DataError)

    lines = {name: with_cases(of_sheet, cases) for name, of_sheet in lines.items()}
    read_summary = _summary_to_read(lines, cases, library, options)
    links = Links(lines, findings, read_summary)
    check_handovers(links, _takers(links, known, library, options, cases))
    evaluated = _concluded([links.evaluations[name] for name in sheets], place_of_data(data), findings)
    evaluations = [result.evaluation for result in evaluated.values()]
    check_unused_tables(evaluations, _own_tables(library, evaluated), findings)

    announce(phrase("Adding up the summary"))
    account = add_up_inventory(evaluated, cases, library, gwp, options.categories, findings, with_tables)
    if read_summary:
        refuse_circles(read_summary, account.summary, (result.lines for result in evaluated.values()), findings)
    check_account(account, links.pairs, known, library, findings)
    complete_warnings(evaluations, findings)
    run = Run(
        title=settings.title,
        evaluated=evaluated,
        focus=SUMMARY,
        library=library,
        options=options,
        acceptances=settings.acceptances,
        summary=account.summary,
        links=links.pairs,
        remarks=(*coverage_remarks(known, evaluated, supplied, gwp), *account.summary.remarks, *account.remarks),
        appendices=account.appendices,
        settings={"gwp": gwp, "categories": account.summary.scheme},
        more_sources=(*filter(None, [settings.source]), *account.sources),
    )
    return apply_acceptances(run, findings, supplied)


def _summary_to_read(
    lines: Mapping[str, Lines], cases: Mapping[str, pl.Series], library: Library, options: Options
) -> Summary | None:
    """For the sheets that take a total of the summary, the summary without them. None if there are none."""
    others = {name: of_sheet for name, of_sheet in lines.items() if not of_sheet.sheet.summary_totals}
    if len(others) == len(lines):
        return None
    # Every fault is found again when all the sheets are evaluated.
    findings = Findings()
    evaluations = Links(others, findings).evaluations
    evaluated = {
        name: EvaluatedSheet(evaluation) for name, evaluation in evaluations.items() if evaluation.lines.height
    }
    readers = [of_sheet.sheet for of_sheet in lines.values() if of_sheet.sheet.summary_totals]
    if not any(result.sheet.reports for result in evaluated.values()):
        return None
    scheme = options.categories or scheme_of(readers[0])
    with contextlib.suppress(DataError):
        return add_up_inventory(evaluated, cases, library, options.gwp or DEFAULT_GWP, scheme, findings, False).summary
    return None


def _published(path: InventoryData, settings: InventorySettings, library: Library, options: Options) -> list[Published]:
    """`--layout` is that of the file itself; in a folder, of the file that is named after the layout's sheet."""
    if not options.layout:
        return list(settings.published)
    if not isinstance(path, Path):
        raise ValueError(phrase("layout is for a file or a folder: name a publisher's file under 'layouts:' in config"))
    if not path.is_dir():
        return [Published(path, options.layout)]
    from interpreter.layouts import open_layout

    sheet = open_layout(options.layout, library).sheet
    files = [file for file in sorted(path.iterdir()) if file.stem == sheet and file.suffix not in (".def", ".yaml")]
    if not files:
        fix = phrase("name the publisher's file with its layout under 'layouts:' in inventory.yaml")
        raise refusal(str(path), phrase("--layout finds no file here that is named after its sheet"), fix)
    return [*settings.published, Published(files[0], options.layout)]


def _concluded(evaluations: Iterable[Evaluation], place: Place | None, findings: Findings) -> dict[str, EvaluatedSheet]:
    """The sheets that have lines, checked. Their totals are added up when a message or a report needs them."""
    evaluated = {}
    for evaluation in evaluations:
        if not evaluation.lines.height:
            continue
        check_columns(evaluation)
        if needs_totals(evaluation):
            evaluated[evaluation.lines.sheet.id] = concluded(evaluation, checked_totals(evaluation))
        else:
            evaluated[evaluation.lines.sheet.id] = EvaluatedSheet(evaluation)
    if not evaluated:
        findings.error(
            "empty", phrase("there is no data: no file has a line with a value"), place, phrase("fill one in")
        )
    findings.stop_on_error(DataError)
    return evaluated


def focus_on(run: Run, sheet: str) -> Run:
    name = run.library.sheet(sheet).id
    if name not in run.evaluated:
        fix = phrase("this inventory has {evaluated}", evaluated=", ".join(run.evaluated))
        raise DataError(
            [error("name", phrase("sheet {name} has no data here, of its own or by a link", name=name), None, fix)]
        )
    return replace(run, focus=name)


def showing(run: Run, years: Sequence[str]) -> Run:
    """With those years, or `all`, in full on a terminal."""
    known = run.summary.years if run.summary else []
    unknown = [year for year in years if year not in (*known, "all")]
    if unknown:
        fix = (
            phrase("choose among {known}", known=periods(known))
            if known
            else phrase("the data has no years; leave out --show")
        )
        raise DataError([error("name", phrase("the summary has no year {unknown}", unknown=unknown[0]), None, fix)])
    return replace(run, settings={**run.settings, "show": known if "all" in years else list(years)}) if years else run


def _takers(
    links: Links, known: Mapping[str, Worksheet], library: Library, options: Options, cases: Mapping[str, pl.Series]
) -> Iterator[Lines]:
    """The lines of each sheet that is owed an amount. An auxiliary sheet is owed none without its file."""
    for name, sheet in known.items():
        if name in links.evaluations:
            yield links.evaluations[name].lines
        elif is_owed(sheet, known) and any(links.carries_amount(link) for _, link in sheet.links()):
            yield with_cases(Lines.blank(sheet, library, options), cases)


def _own_tables(library: Library, evaluated: Mapping[str, EvaluatedSheet]) -> list[FactorTable]:
    """The team's tables for shipped sheets, of which none is in use: most likely made for the wrong one."""
    in_use = {name for result in evaluated.values() for name in result.sheet.tables}
    sources = [library.source("worksheet", name) for name in library.ids("worksheet")]
    shipped = [source.text for source in sources if source.shipped]
    unused = (name for name in library.own("table") if name not in in_use)
    return [library.table(name) for name in unused if any(re.search(rf"table\({name}\b", text) for text in shipped)]

"""The stages from the data of many sheets to the national summary."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from dsl.library import Library
from dsl.model import FactorTable
from dsl.text import DataError, error, periods, phrase
from interpreter.binding import Options
from interpreter.checks import (
    check_period,
    check_title_years,
    check_unused_tables,
    complete_warnings,
    remarks_on_later_years,
)
from interpreter.checks.ledger import check_account, check_case_spellings
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import (
    DEFAULT_GWP,
    SUMMARY,
    InventoryData,
    InventorySettings,
    Published,
    add_up_inventory,
    common_cases,
    coverage_remarks,
    gather,
    place_of_data,
    read_settings,
    refuse_circles,
    settings_in,
)
from interpreter.messages import announce, check_acceptances
from interpreter.reading import refusal
from interpreter.running.inventory.choosing import choose_sheets
from interpreter.running.inventory.evaluating import Evaluator
from interpreter.running.inventory.judging import apply_acceptances
from interpreter.running.inventory.reading import read_sheets
from interpreter.running.inventory.remembering import Memory, NoMemory
from interpreter.running.run import Run
from interpreter.running.sheet import definition_warnings


def run_inventory(
    data: InventoryData,
    folders: Iterable[Path],
    options: Options,
    config: Path | None = None,
    with_tables: bool = True,
    memory: Memory | None = None,
) -> Run:
    """`config` stands in for the folder's inventory.yaml. The tables, completeness and the ledger, are in no CSV.

    With the `memory` of earlier runs, only changed files are read, and only the sheets linked to them are evaluated.
    """
    memory = memory or NoMemory()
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
    lines = read_sheets(sheets, supplied, library, options, settings, memory, findings)
    cases = common_cases(lines.values(), findings)
    check_case_spellings(cases, lines.values(), findings)
    check_title_years(lines.values(), findings)
    check_period(cases, options, findings)
    findings.stop_on_error(DataError)

    evaluator = Evaluator(lines, cases, known, library, options)
    evaluated, pairs = evaluator.evaluate(memory, findings)
    if not evaluated:
        message = phrase("there is no data: no file has a line with a value")
        findings.error("empty", message, place_of_data(data), phrase("fill one in"))
    findings.stop_on_error(DataError)
    evaluations = [result.evaluation for result in evaluated.values()]
    check_unused_tables(evaluations, _own_tables(library, evaluated), findings)

    announce(phrase("Adding up the summary"))
    account = add_up_inventory(evaluated, cases, library, gwp, options.categories, findings, with_tables)
    if evaluator.summary_to_read:
        every_line = (result.lines for result in evaluated.values())
        refuse_circles(evaluator.summary_to_read, account.summary, every_line, findings)
    check_account(account, pairs, known, library, findings)
    complete_warnings(evaluations, findings)
    run = Run(
        title=settings.title,
        evaluated=evaluated,
        focus=SUMMARY,
        library=library,
        options=options,
        acceptances=settings.acceptances,
        summary=account.summary,
        links=pairs,
        remarks=(
            *coverage_remarks(known, evaluated, supplied, gwp),
            *account.summary.remarks,
            *account.remarks,
            *remarks_on_later_years(cases, options),
        ),
        appendices=account.appendices,
        settings={"gwp": gwp, "categories": account.summary.scheme},
        more_sources=(*filter(None, [settings.source]), *account.sources),
    )
    return apply_acceptances(run, findings, supplied)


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


def _own_tables(library: Library, evaluated: Mapping[str, EvaluatedSheet]) -> list[FactorTable]:
    """The team's tables for shipped sheets, of which none is in use: most likely made for the wrong one."""
    in_use = {name for result in evaluated.values() for name in result.sheet.tables}
    sources = [library.source("worksheet", name) for name in library.ids("worksheet")]
    shipped = [source.text for source in sources if source.shipped]
    unused = (name for name in library.own("table") if name not in in_use)
    return [library.table(name) for name in unused if any(re.search(rf"table\({name}\b", text) for text in shipped)]

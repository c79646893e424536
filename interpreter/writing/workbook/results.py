"""A run as a workbook: the worksheets as on paper, with formulas that follow the reviewer's changes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import IO

from dsl.model import Constant, Factor, walk
from dsl.text import FIRST_SCHEME, phrase
from interpreter.messages import Translator, announce
from interpreter.running import Run
from interpreter.tracing import Derivations
from interpreter.writing.tables import SummaryTables, Wording, appendix_chapter
from interpreter.writing.workbook.cells import CellWriter
from interpreter.writing.workbook.columns import ShownColumn, summary_columns
from interpreter.writing.workbook.factors import write_factors
from interpreter.writing.workbook.notation import write_keys
from interpreter.writing.workbook.overviews import equivalents_tabs, matrix_tab, summary_tab
from interpreter.writing.workbook.sheets import SheetTab
from interpreter.writing.workbook.side_tabs import write_about, write_warnings
from interpreter.writing.workbook.tables import TableTab, write_chapter
from interpreter.writing.workbook.watching import write_notice_of_new_figures
from interpreter.writing.workbook.xlsx import OutputBook, OutputTab


def write_workbook(run: Run, file: IO[bytes], translate: Translator) -> None:
    book, derivations, wording = OutputBook(translate(run.title), translate), Derivations(run), Wording(run, translate)
    contents: dict[str, str] = {}

    def annex(name: str, title: str = "") -> OutputTab:
        tab = book.other_tab(translate(name))
        contents[tab.name] = translate(title or name)
        return tab

    # A single sheet stands first, where other programs look for a table.
    cover = book.other_tab(translate("About")) if run.summary else None
    columns: list[ShownColumn] = []
    summaries: list[TableTab] = []
    main_tabs: dict[str, OutputTab] = {}
    if run.summary:
        tables = SummaryTables(run.summary, wording, run.settings.get("base_year"))
        summaries += equivalents_tabs(annex, tables, run.title)
        summaries.append(summary_tab(annex("Summary"), tables, run.title))
        columns += summary_columns(run.summary, summaries[-1].addresses(), derivations)
        main_tabs[run.summary.id] = summaries[-1].tab
    sheets: list[SheetTab | TableTab] = []
    for name, result in run.evaluated.items():
        sheet = SheetTab(book.data_tab(name), result, derivations)
        sheets.append(sheet)
        columns += sheet.columns
        main_tabs[name] = sheet.tab
        contents[name] = translate(result.sheet.title)
        if result.sheet.matrix:
            sheets.append(matrix_tab(annex(f"{name} {translate('Matrix')}", result.sheet.title), result, wording))
    front = main_tabs[run.focus]
    for appendix in run.appendices:
        tab = annex(appendix.title)
        write_chapter(tab, appendix_chapter(appendix, wording))
        if appendix is run.main_appendix:
            front = tab

    factors = {}
    used = list(_factors_used(columns))
    if used:
        tab = annex("Factors", "Factors used")
        factors = write_factors(tab, "Factors used", used, run.library, run.options.estimate)
    if run.warnings or run.accepted:
        write_warnings(annex("Warnings"), (*run.warnings, *run.accepted))
    write_about(cover or book.other_tab(translate("About")), run, contents)
    workings = book.other_tab("keys")
    write_keys(workings)

    cells = CellWriter(columns, factors, workings)
    cells.work_through_years(run.evaluated.values())
    for table in summaries:
        table.fill(cells, decimals=2)
    for laid_out in sheets:
        announce(phrase("Writing the tab {name}", name=laid_out.tab.name))
        laid_out.fill(cells)
    write_notice_of_new_figures(
        run, cells.address, workings, [table.tab for table in summaries] or [main_tabs[run.focus]]
    )
    front.xlsx.activate()
    if run.summary:
        book.xlsx.set_custom_property("gwp", run.summary.gwp)
        if run.options.years:
            book.xlsx.set_custom_property("years", "-".join(map(str, run.options.years)))
    if run.summary and run.summary.scheme != FIRST_SCHEME:
        book.xlsx.set_custom_property("categories", run.summary.scheme)
    book.save(file)


def _factors_used(columns: Iterable[ShownColumn]) -> Iterator[Factor | Constant]:
    for recipe in dict.fromkeys(method.recipe for column in columns for method, _ in column.made_from.values()):
        if recipe.kind == "default":
            yield from recipe.factors
            yield from recipe.constants
        elif recipe.written:
            # It has no factors, and the written formula is much the shorter where it holds a sum.
            yield from (node for node in walk(recipe.written) if isinstance(node, Constant))

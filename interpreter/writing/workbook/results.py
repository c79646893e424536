"""A run as a workbook: the worksheets as on paper, with formulas that follow the reviewer's changes."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import IO

from dsl.model import Constant, Factor, walk
from dsl.text import FIRST_SCHEME
from interpreter.messages import Translator, announce
from interpreter.running import Run
from interpreter.tracing import Derivations
from interpreter.writing.outline import Outline
from interpreter.writing.workbook.cells import CellWriter
from interpreter.writing.workbook.columns import ShownColumn
from interpreter.writing.workbook.factors import write_factors
from interpreter.writing.workbook.matrices import MatrixTab, SummaryTab
from interpreter.writing.workbook.notation import write_keys
from interpreter.writing.workbook.overviews import EquivalentsTab, YearsTab
from interpreter.writing.workbook.sheets import SheetTab
from interpreter.writing.workbook.side_tabs import write_about, write_appendix, write_warnings
from interpreter.writing.workbook.watching import write_watch
from interpreter.writing.workbook.xlsx import Book, Tab


def write_workbook(run: Run, file: IO[bytes], translate: Translator) -> None:
    book, derivations = Book(translate(run.title), translate), Derivations(run)
    contents: dict[str, str] = {}

    def annex(name: str, title: str = "") -> Tab:
        tab = book.other_tab(translate(name))
        contents[tab.name] = translate(title or name)
        return tab

    # A single sheet stands first, where other programs look for a table.
    cover = book.other_tab(translate("About")) if run.summary else None
    tables: dict[str, SummaryTab | SheetTab] = {}
    matrices: list[MatrixTab | EquivalentsTab | YearsTab] = []
    if run.summary:
        matrices += _overviews(run, Outline(run.summary), annex)
        tables[run.summary.id] = SummaryTab(annex("Summary"), run.summary, run.title, derivations)
    for name, result in run.evaluated.items():
        tables[name], contents[name] = (
            SheetTab(book.data_tab(name), result, derivations),
            translate(result.sheet.title),
        )
        if result.sheet.matrix:
            matrices.append(MatrixTab(annex(f"{name} {translate('Matrix')}", result.sheet.title), result))
    front = tables[run.focus].tab
    for appendix in run.appendices:
        write_appendix(tab := annex(appendix.title), appendix, run.summary)
        front = tab if appendix is run.main_appendix else front

    columns = [column for table in tables.values() for column in table.columns]
    factors = {}
    if used := list(_factors_used(columns)):
        factors = write_factors(
            annex("Factors", "Factors used"), "Factors used", used, run.library, run.options.estimate
        )
    if run.warnings or run.accepted:
        write_warnings(annex("Warnings"), (*run.warnings, *run.accepted))
    write_about(cover or book.other_tab(translate("About")), run, contents)
    write_keys(workings := book.other_tab("keys"))

    cells = CellWriter(columns, factors, workings)
    cells.work_through_years(run.evaluated.values())
    for table in (*tables.values(), *matrices):
        announce(f"Writing the tab {table.tab.name}")
        table.fill(cells)
    if run.summary:
        summaries = (each.tab for each in (tables[run.summary.id], *matrices) if not isinstance(each, MatrixTab))
        write_watch(run, cells.address, workings, list(summaries))
    front.xlsx.activate()
    if run.summary:
        book.xlsx.set_custom_property("gwp", run.summary.gwp)
        if run.options.years:
            book.xlsx.set_custom_property("years", "-".join(map(str, run.options.years)))
    if run.summary and run.summary.scheme != FIRST_SCHEME:
        book.xlsx.set_custom_property("categories", run.summary.scheme)
    book.save(file)


def _overviews(run: Run, outline: Outline, annex: Callable[[str], Tab]) -> Iterator[EquivalentsTab | YearsTab]:
    def titled(name: str) -> tuple[Tab, Outline, str]:
        tab = annex(name)
        return tab, outline, f"{tab.book.translate(name)}: {run.title}"

    if outline.cases:
        yield EquivalentsTab(*titled("CO2 equivalents"))
    if any(len(outline.years(case)) > 1 for case in outline.cases):
        yield YearsTab(*titled("Year by year"), run.settings.get("base_year"))


def _factors_used(columns: Iterable[ShownColumn]) -> Iterator[Factor | Constant]:
    for recipe in dict.fromkeys(method.recipe for column in columns for method, _ in column.made_from.values()):
        if recipe.kind == "default":
            yield from recipe.factors
            yield from recipe.constants
        elif recipe.written:
            # It has no factors, and the written formula is much the shorter where it holds a sum.
            yield from (node for node in walk(recipe.written) if isinstance(node, Constant))

"""The tabs with an axis across the page: the summary, its short tables, and a sheet's printed matrix."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from dsl.text import YEAR
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.writing.tables import SummaryTables, Wording, matrix_tables
from interpreter.writing.workbook.headers import sheet_title
from interpreter.writing.workbook.tables import TablePart, TableTab
from interpreter.writing.workbook.xlsx import OutputTab

_IN_EQUIVALENTS = "In Gg CO2e, by the warming potentials of {gwp}. Removals are negative. Memo items are in italics."
_LABEL_WIDTH = 62


def summary_tab(tab: OutputTab, tables: SummaryTables, title: str) -> TableTab:
    """Categories down, and gases across: first as emitted, then as CO2 equivalents."""
    say, quantities, cases = tab.book.translate, tables.all_quantities(), tables.by_case()
    parts = [TablePart(case, tables.in_full(lines, quantities)) for case, lines in (cases or {(): []}).items()]
    captions = [say("Memo items are in italics, and are not part of the total."), *tables.notes(cases)]
    keys = [say(key.capitalize()) for key in tables.summary.cases]
    return TableTab(tab, f"{say('Summary')}: {title}", captions, parts, keys)


def equivalents_tabs(add_tab: Callable[[str], OutputTab], tables: SummaryTables, title: str) -> Iterator[TableTab]:
    """The main categories in CO2 equivalents: by gas, and with the years across if there are several."""
    outline, summary = tables.outline, tables.summary

    def laid_out(name: str, keys: list[str], parts: list[TablePart]) -> TableTab:
        tab = add_tab(name)
        say = tab.book.translate
        captions = [say(_IN_EQUIVALENTS).replace("{gwp}", summary.gwp), *tables.notes(outline.cases)]
        tab.widths[len(keys)] = _LABEL_WIDTH
        return TableTab(tab, f"{say(name)}: {title}", captions, parts, [say(key.capitalize()) for key in keys])

    if outline.cases:
        parts = [TablePart(case, tables.by_gas(case)) for case in outline.cases]
        by_gas = laid_out("CO2 equivalents", list(summary.cases), parts)
        by_gas.start_a_page_with_each_part()
        by_gas.tab.upright = True
        yield by_gas
    if any(len(cases) > 1 for cases in outline.series.values()):
        years = [year for year in summary.cases[YEAR] if any(year in cases for cases in outline.series.values())]
        parts = []
        for others, cases in outline.series.items():
            parts.append(TablePart(others, tables.by_year(next(iter(cases.values())), years)))
        yield laid_out("Year by year", [key for key in summary.cases if key != YEAR], parts)


def matrix_tab(tab: OutputTab, result: EvaluatedSheet, wording: Wording) -> TableTab:
    """A matrix for each column, case and copy, one under another. Its figures come from the sheet's own tab."""
    say, lines, copies = wording.say, list(result), result.sheet.axes_of("each")
    pages: dict[tuple[str, ...], list[Line]] = {}
    for line in lines:
        keys = (*line.case.values(), *(say(line.rows[axis.id].title) for axis in copies))
        pages.setdefault(keys, []).append(line)
    across = (
        list({line.rows[result.sheet.matrix.axis].id: line for line in lines}.values()) if result.sheet.matrix else []
    )
    by_page = [matrix_tables(result, own, wording, across_of=across) for own in pages.values()]
    parts = []
    for of_column in zip(*by_page, strict=True):
        parts += [TablePart((table.caption, *keys), table) for keys, table in zip(pages, of_column, strict=True)]
    key_names = map(say, ["Column", *map(str.capitalize, result.cases), *(axis.title for axis in copies)])
    return TableTab(tab, sheet_title(result.sheet, say), [say(result.sheet.citation)], parts, list(key_names))

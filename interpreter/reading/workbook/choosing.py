"""Which tab of a workbook holds the table, and which others might have been meant."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress

from dsl.text import DataError, Diagnostic, fold, listed, phrase, warning
from interpreter.options import Dialect
from interpreter.reading.content import Content, refusal
from interpreter.reading.table import OUR_TABS, Recogniser
from interpreter.reading.workbook.book import load
from interpreter.reading.workbook.tab import TabTable, table_in


def open_tab(
    source: Content, dialect: Dialect, recognises: Recogniser, prefer: str | None, taken: Collection[str]
) -> TabTable:
    """The tab that the user names, else that named `prefer`, else the one that fits. `taken` name other tables."""
    book = load(source)

    def tables_in(tabs: Sequence[str]) -> list[TabTable]:
        found = (table_in(book.grid(tab), source, dialect.decimal, recognises) for tab in tabs)
        return [table for table in found if table]

    if dialect.tab is not None:
        names = _named(dialect.tab, book.tabs)
        if not names:
            fix = phrase("give --tab one of {quoted}", quoted=_quoted(book.tabs))
            raise refusal(source.name, phrase("the workbook has no tab `{tab}`", tab=dialect.tab), fix)
        return _only_one(tables_in(names), names, source)

    names = _named(prefer, book.visible_tabs)
    tried = names or [tab for tab in book.visible_tabs if not tab.startswith(OUR_TABS)] or book.visible_tabs
    tables, rivals = tables_in(tried), []
    for_others = set(map(fold, taken)) - {fold(prefer or "")}
    for tab in book.tabs:
        if tab not in tried and not tab.startswith(OUR_TABS) and fold(tab) not in for_others:
            # A tab that nobody asked for must not stop the run.
            with suppress(DataError):
                rivals += [table for table in tables_in([tab]) if _is_known(table) and table.has_values]
    hidden = [table.grid.tab for table in rivals if table.grid.tab not in book.visible_tabs]
    if hidden and not any(map(_is_known, tables)):
        fix = phrase("unhide it, or give --tab {quoted}", quoted=_quoted(hidden))
        raise refusal(source.name, phrase("only a hidden tab has the headers of this sheet"), fix)
    chosen = _only_one(tables, names, source)
    chosen.doubts += _check_other_tabs(chosen, rivals, hidden, prefer)
    return chosen


def _only_one(tables: list[TabTable], names: Sequence[str], source: Content) -> TabTable:
    if not tables:
        what = phrase("tab `{name}`", name=names[0]) if names else phrase("the workbook")
        raise refusal(
            source.name, phrase("{what} is empty", what=what), phrase("give it a header, and one line for each row")
        )
    known = list(filter(_is_known, tables))
    for choices in (tables, known, [table for table in known if table.has_values]):
        if len(choices) == 1:
            return choices[0]
    cause = phrase("several tabs have") if known else phrase("no tab has")
    fix = phrase("give --tab one of {quoted}", quoted=_quoted([table.grid.tab for table in known or tables]))
    raise refusal(source.name, phrase("{cause} the headers of this sheet", cause=cause), fix)


def _is_known(table: TabTable) -> bool:
    return table.header.recognised >= min(2, sum(map(bool, table.headers)))


def _check_other_tabs(
    chosen: TabTable, rivals: Sequence[TabTable], hidden: Collection[str], prefer: str | None
) -> Iterator[Diagnostic]:
    """The data may go on in a tab with the same headers, for more years or in another unit, or be revised there."""

    def words(table: TabTable) -> set[str]:
        names = (fold(re.split(r"[\n(\[]", header)[0]) for header in table.headers if header)
        return {"year" if name.isdecimal() else name for name in names}

    for rival in rivals:
        tab = rival.grid.tab
        if words(rival) <= words(chosen) or words(rival) >= words(chosen) or _named(prefer, [tab]):
            what = phrase("hidden tab") if tab in hidden else phrase("tab")
            message = phrase(
                "the {what} `{tab}` has the headers of this sheet too, but only `{grid_tab}` is read",
                what=what,
                tab=tab,
                grid_tab=chosen.grid.tab,
            )
            fix = phrase("move its lines there if they count; else start its name with _, or choose one with --tab")
            yield warning("other tab", message, rival.place(rival.header_line), fix)


def _named(wanted: str | None, tabs: list[str]) -> list[str]:
    if wanted is None:
        return []
    return [wanted] if wanted in tabs else [t for t in tabs if t.strip().casefold() == wanted.strip().casefold()]


def _quoted(tabs: list[str]) -> str:
    return listed((f"`{tab}`" for tab in tabs), "or", most=50)

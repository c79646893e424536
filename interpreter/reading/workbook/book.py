"""Opening a workbook within the limits, and choosing its tab."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from zipfile import ZipFile

from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from dsl.text import DataError, Place, listed
from interpreter.reading import limits
from interpreter.reading.content import Content, refusal
from interpreter.reading.table import OUR_TABS, Dialect, Recogniser
from interpreter.reading.workbook import ods, xls, xlsx
from interpreter.reading.workbook.details import Details
from interpreter.reading.workbook.tab import Grid, TabTable, table_in


class Book:
    def __init__(self, source: Content) -> None:
        self._source = source
        content = source.content()
        self._details: Callable[[str], Details]
        self.properties: dict[str, str] = {}
        with self._unless_damaged():
            if content.startswith(b"PK"):
                self._details = self._unzip(ZipFile(io.BytesIO(content)))
            else:
                in_order = [self._within_limits(details) for details in xls.details_in_order(content)]
                self._details = lambda tab: in_order[self._values.sheet_names.index(tab)]
            self._values = CalamineWorkbook.from_filelike(io.BytesIO(content))
        tabs = [tab for tab in self._values.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
        self.tabs = [tab.name for tab in tabs]
        self.visible_tabs = [tab.name for tab in tabs if tab.visible == SheetVisibleEnum.Visible]

    def grid(self, tab: str) -> Grid:
        with self._unless_damaged():
            details = self._within_limits(self._details(tab))
            return Grid(tab, self._values.get_sheet_by_name(tab).to_python(skip_empty_area=False), details)

    def _unzip(self, archive: ZipFile) -> Callable[[str], Details]:
        name = self._source.name
        size = sum(member.file_size for member in archive.infolist())
        fix = "save the tab as CSV"
        limits.enforce(size, limits.UNPACKED_BYTES, "bytes in the unpacked workbook", Place(name), fix)
        if xlsx.WORKBOOK in archive.namelist():
            parts = xlsx.Xlsx(archive)
            self.properties = parts.custom_properties
            return parts.details
        if ods.CONTENT in archive.namelist():
            # Calamine reads every tab of this format as it opens the file.
            tabs = {tab: self._within_limits(found) for tab, found in ods.details_by_tab(archive).items()}
            return tabs.__getitem__
        message = "this is an archive, or a workbook other than .xlsx, .xlsm, .xls and .ods"
        raise refusal(name, message, "unpack it, or save it as .xlsx or CSV")

    def _within_limits(self, details: Details) -> Details:
        place = Place(self._source.name, details.height)
        fix = "delete any stray cell far from the table, or save the tab as CSV"
        limits.enforce(details.height * details.width, limits.TAB_CELLS, "cells in a tab", place, fix)
        return details

    @contextmanager
    def _unless_damaged(self) -> Iterator[None]:
        try:
            yield
        except (DataError, KeyboardInterrupt, SystemExit):
            raise
        # A damaged file fails in any of five libraries, and a panic in Calamine is no `Exception`.
        except BaseException as fault:
            cause = f": {fault}" if type(fault) is ValueError else ", as it is damaged or has a password"
            fix = "open it in a spreadsheet, and save it as .xlsx with no password"
            raise refusal(self._source.name, f"the workbook cannot be read{cause}", fix) from None


def load(source: Content) -> Book:
    """The workbook, which is opened once for all its tabs unless the file changes."""
    if not isinstance(source.data, Path):
        return Book(source)
    status = source.data.stat()
    return _load_version(source, (status.st_ino, status.st_size, status.st_mtime_ns))


@lru_cache(maxsize=2)
def _load_version(source: Content, version: tuple[int, ...]) -> Book:
    return Book(source)


def open_tab(source: Content, dialect: Dialect, recognises: Recogniser, prefer: str | None) -> TabTable:
    book = load(source)
    names = _named(dialect.tab, book.tabs) if dialect.tab is not None else _named(prefer, book.visible_tabs)
    if dialect.tab is not None and not names:
        fix = f"give --tab one of {_quoted(book.tabs)}"
        raise refusal(source.name, f"the workbook has no tab `{dialect.tab}`", fix)
    candidates = names or [tab for tab in book.visible_tabs if not tab.startswith(OUR_TABS)] or book.visible_tabs
    found = (table_in(book.grid(name), source, dialect.decimal, recognises) for name in candidates)
    tables = [table for table in found if table]
    if not tables:
        what = f"tab `{names[0]}`" if names else "the workbook"
        raise refusal(source.name, f"{what} is empty", "give it a header, and one line for each row")
    known = [table for table in tables if table.header.recognised >= min(2, sum(map(bool, table.headers)))]
    for choices in (tables, known, [table for table in known if table.has_values]):
        if len(choices) == 1:
            return choices[0]
    cause = "several tabs have" if known else "no tab has"
    fix = f"give --tab one of {_quoted([table.grid.tab for table in known or tables])}"
    raise refusal(source.name, f"{cause} the headers of this sheet", fix)


def _named(wanted: str | None, tabs: list[str]) -> list[str]:
    if wanted is None:
        return []
    return [wanted] if wanted in tabs else [t for t in tabs if t.strip().casefold() == wanted.strip().casefold()]


def _quoted(tabs: list[str]) -> str:
    return listed((f"`{tab}`" for tab in tabs), "or", most=50)

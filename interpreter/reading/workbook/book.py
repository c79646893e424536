"""Opening a workbook within the limits."""

from __future__ import annotations

import io
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from python_calamine import CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from dsl.text import DataError, Place, file_stamp, phrase
from interpreter.reading import limits
from interpreter.reading.content import Content, refusal
from interpreter.reading.workbook import ods, xls, xlsx
from interpreter.reading.workbook.details import Details, Locked
from interpreter.reading.workbook.grid import Grid


class Book:
    def __init__(self, source: Content) -> None:
        self._source = source
        self._reading = threading.Lock()
        """A workbook is kept for all who ask for it, and Calamine fails if two threads read it at once."""
        content = source.content()
        self._details: Callable[[str], Details]
        self.properties: dict[str, str] = {}
        with self._unless_damaged():
            if content.startswith(b"PK"):
                content, self._details = self._unzip(content)
            else:
                in_order = [self._within_limits(details) for details in xls.details_in_order(content)]
                self._details = lambda tab: in_order[self._values.sheet_names.index(tab)]
            self._values = CalamineWorkbook.from_filelike(io.BytesIO(content))
        tabs = [tab for tab in self._values.sheets_metadata if tab.typ == SheetTypeEnum.WorkSheet]
        self.tabs = [tab.name for tab in tabs]
        self.visible_tabs = [tab.name for tab in tabs if tab.visible == SheetVisibleEnum.Visible]

    def __reduce__(self) -> tuple[type[Book], tuple[Content]]:
        """Opened anew when unpickled."""
        return Book, (self._source,)

    def grid(self, tab: str) -> Grid:
        with self._reading, self._unless_damaged():
            details = self._within_limits(self._details(tab))
            return Grid(tab, _filled_rows(self._values.get_sheet_by_name(tab)), details)

    def _unzip(self, content: bytes) -> tuple[bytes, Callable[[str], Details]]:
        """The content as Calamine can read it, and the way to the details of a tab."""
        name, archive = self._source.name, ZipFile(io.BytesIO(content))
        size = sum(member.file_size for member in archive.infolist())
        fix = phrase("save the tab as CSV")
        limits.enforce(size, limits.UNPACKED_BYTES, phrase("bytes in the unpacked workbook"), Place(name), fix)
        if ods.is_locked(archive):
            raise Locked
        if xlsx.WORKBOOK in (part.replace("\\", "/").lower() for part in archive.namelist()):
            content = xlsx.mended(content)
            parts = xlsx.Xlsx(ZipFile(io.BytesIO(content)))
            self.properties = parts.custom_properties
            return content, parts.details
        if ods.CONTENT in archive.namelist():
            # Calamine reads every tab of this format as it opens the file.
            tabs = {tab: self._within_limits(found) for tab, found in ods.details_by_tab(archive).items()}
            return content, tabs.__getitem__
        message = phrase("this is an archive, or a workbook other than .xlsx, .xlsm, .xls and .ods")
        raise refusal(name, message, phrase("unpack it, or save it as .xlsx or CSV"))

    def _within_limits(self, details: Details) -> Details:
        place = Place(self._source.name, details.height)
        fix = phrase("delete any stray cell far from the table, or save the tab as CSV")
        limits.enforce(details.height * details.width, limits.TAB_CELLS, phrase("cells in a tab"), place, fix)
        return details

    @contextmanager
    def _unless_damaged(self) -> Iterator[None]:
        try:
            yield
        except (DataError, KeyboardInterrupt, SystemExit):
            raise
        except Locked:
            fix = phrase("open it in a spreadsheet, and save a copy with no password")
            raise refusal(self._source.name, phrase("the workbook cannot be read, as it has a password"), fix) from None
        # A damaged file fails in any of five libraries, and a panic in Calamine is no `Exception`.
        except BaseException as fault:
            cause = f": {fault}" if type(fault) is ValueError else phrase(", as it is damaged")
            fix = phrase("open it in a spreadsheet, and save it again as .xlsx")
            raise refusal(self._source.name, phrase("the workbook cannot be read{cause}", cause=cause), fix) from None


def _filled_rows(tab: CalamineSheet) -> dict[int, list[Any]]:
    """The rows that hold something, from column A. Empty rows must be cheap: a cell may be a million rows down."""
    if tab.start is None:
        return {}
    margin = [""] * tab.start[1]
    return {at: [*margin, *row] for at, row in enumerate(tab.iter_rows()) if row.count("") < len(row)}


def load(source: Content) -> Book:
    """The workbook, which is opened once for all its tabs unless the file changes."""
    if not isinstance(source.data, Path):
        return Book(source)
    return _load_version(source, file_stamp(source.data))


@lru_cache(maxsize=2)
def _load_version(source: Content, version: tuple[int, ...]) -> Book:
    return Book(source)

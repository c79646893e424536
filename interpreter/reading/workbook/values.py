"""A workbook's values alone, as fast as Calamine gives them. Whatever is unusual about a file goes the careful way."""

from __future__ import annotations

import contextlib
import io
import re
from typing import Any
from zipfile import ZipFile

from python_calamine import CalamineWorkbook

from interpreter.reading import limits
from interpreter.reading.content import Content
from interpreter.reading.workbook.book import load
from interpreter.reading.workbook.details import column_of

_LAST_CELL = re.compile(rb'<dimension ref="(?:[A-Z]+\d+:)?([A-Z]+)(\d+)"')
_HEAD_BYTES = 1 << 11


class Values:
    def __init__(self, source: Content) -> None:
        self._source = source
        self._book: CalamineWorkbook | None = None
        content = source.content()
        # Whatever fails here fails again in `load`, which says why.
        with contextlib.suppress(Exception):
            if _has_small_tabs(ZipFile(io.BytesIO(content))):
                self._book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self.tabs: list[str] = self._book.sheet_names if self._book else load(source).tabs

    def rows(self, tab: str) -> list[list[Any]]:
        """The rows of a tab, from A1. A cell that shows an error may be blank."""
        if self._book:
            with contextlib.suppress(Exception):
                return self._book.get_sheet_by_name(tab).to_python(skip_empty_area=False)
        return load(self._source).grid(tab).rows


def _has_small_tabs(archive: ZipFile) -> bool:
    """Calamine makes room for every cell up to the last, however far off that is."""
    if sum(member.file_size for member in archive.infolist()) > limits.UNPACKED_BYTES:
        return False
    tabs = [name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]*\.xml", name)]
    for name in tabs:
        with archive.open(name) as part:
            last = _LAST_CELL.search(part.read(_HEAD_BYTES))
        if not last or (column_of(last[1].decode()) + 1) * int(last[2]) > limits.TAB_CELLS:
            return False
    return bool(tabs)

"""The cells of a workbook that take no figure."""

from __future__ import annotations

import functools
from zipfile import BadZipFile

from interpreter.reading import Document
from interpreter.submissions.package.archive import Package
from interpreter.submissions.package.grid import XmlGrid
from interpreter.submissions.package.styles import Look

UNREADABLE = (BadZipFile, LookupError, SyntaxError, ValueError, StopIteration)
"""What a `Package` raises for a file that is no .xlsx workbook."""


class Greys:
    """It reads a tab's styles only when asked about it, since that takes longer than reading its values."""

    def __init__(self, document: Document) -> None:
        self._package = functools.cache(lambda: Package(document.source.content()))
        self._grids: dict[str, XmlGrid | None] = {}

    def is_grey(self, tab: str, row: int, column: int) -> bool:
        """False in a workbook of another format than .xlsx."""
        if tab not in self._grids:
            try:
                self._grids[tab] = self._package().grid(tab)
            except UNREADABLE:
                self._grids[tab] = None
        grid = self._grids[tab]
        return grid is not None and grid.look(row, column) is Look.GREY

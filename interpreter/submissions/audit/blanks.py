"""What a blank cell means. A grey one takes no figure, and any other has been left out."""

from __future__ import annotations

from interpreter.reading import Document
from interpreter.submissions.package import Greys
from interpreter.submissions.tables import PageCell

_SUFFIXES_WITH_SHADING = (".xlsx", ".xlsm")


class Blanks:
    """Reading a tab's shading is slow, so ask only about a cell where a figure would be due."""

    def __init__(self, document: Document) -> None:
        self._greys = Greys(document)
        self._shading_is_known = document.name.lower().endswith(_SUFFIXES_WITH_SHADING)

    def takes_no_figure(self, cell: PageCell) -> bool:
        return _is_blank(cell) and self._is_grey(cell)

    def is_left_out(self, cell: PageCell) -> bool:
        """Whether it is blank, and known to take a figure."""
        return self._shading_is_known and _is_blank(cell) and not self._is_grey(cell)

    def _is_grey(self, cell: PageCell) -> bool:
        position, _ = cell.line.page.columns[cell.column]
        return self._greys.is_grey(cell.line.page.tab.name, cell.line.row, position)


def _is_blank(cell: PageCell) -> bool:
    line, column = cell
    return column in line.page.columns and column not in line.numbers and column not in line.flags

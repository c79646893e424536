"""An `OutputTable` on a tab. A cell that shows a figure of the run is a formula, and follows the reviewer's changes."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import IO, NamedTuple

from interpreter.evaluating import Value
from interpreter.messages import Translator
from interpreter.writing.model import Chapter, OutputColumn, OutputRow, OutputTable, TableSet
from interpreter.writing.workbook.cells import CellWriter
from interpreter.writing.workbook.xlsx import Address, OutputBook, OutputTab, decimals_for

_DECIMALS = {"percent": 1, "count": 0}


class TablePart(NamedTuple):
    """One of several tables with the same columns, which stand under each other. Its keys say which it is."""

    keys: Sequence[str]
    table: OutputTable


class TableTab:
    """Laid out when it is made, and filled once every other tab has been laid out too."""

    def __init__(
        self,
        tab: OutputTab,
        title: str,
        captions: Sequence[str],
        parts: Sequence[TablePart],
        key_names: Sequence[str] = (),
    ) -> None:
        self.tab = tab
        self._parts = parts
        self._first = len(key_names)
        """The column of the tab at which the tables' own columns start."""
        self._columns = parts[0].table.columns
        height = sum(len(part.table.rows) for part in parts)
        marked = {at for part in parts for at, column in enumerate(part.table.columns) if column.mark}
        headings = [_heading(column, is_marked=at in marked) for at, column in enumerate(self._columns)]
        if title:
            tab.titles(title, captions)
        tab.headings([*key_names, *headings], height, self._first + parts[0].table.label_count)

    def _rows(self) -> Iterator[tuple[int, Sequence[str], OutputRow]]:
        """Each with its row on the tab, and the keys of its table."""
        numbers = itertools.count(self.tab.top)
        return ((next(numbers), keys, row) for keys, table in self._parts for row in table.rows)

    def addresses(self) -> dict[str, dict[int, Address]]:
        """Where it shows the figures of the run, by their column and line."""
        addresses: dict[str, dict[int, Address]] = defaultdict(dict)
        for number, _, row in self._rows():
            for at, cell in enumerate(row.cells, self._first):
                if cell.source:
                    addresses[cell.source.column][cell.source.line] = Address(self.tab.name, number, at)
        return addresses

    def start_a_page_with_each_part(self) -> None:
        heights = (len(part.table.rows) for part in self._parts[:-1])
        self.tab.xlsx.set_h_pagebreaks([self.tab.top + height for height in itertools.accumulate(heights)])

    def fill(self, cells: CellWriter | None = None, decimals: int | None = None) -> None:
        """`cells` has the formulas of the run. Without `decimals`, each column has those that its figures need."""
        tab, rows = self.tab, list(self._rows())
        kinds = ["memo" if row.memo else row.style or "row" for _, _, row in rows]
        for (number, keys, row), kind in zip(rows, kinds, strict=True):
            for at, text in enumerate([*keys, _label(row)] if self._columns[0].is_text else keys):
                tab.text(number, at, text, "text", kind)
        for position, column in enumerate(self._columns):
            own = [(number, row.cells[position], kind) for (number, _, row), kind in zip(rows, kinds, strict=True)]
            at = self._first + position
            if column.is_text:
                for number, cell, kind in own if position else ():
                    tab.text(number, at, cell.text, "text", kind)
                continue
            places = _DECIMALS.get(column.kind, decimals)
            if places is None:
                places = decimals_for(cell.number for _, cell, _ in own)
            for number, cell, kind in own:
                formula = ""
                if column.change_between:
                    formula = self._change(number, column.change_between)
                elif cells and cell.source:
                    formula = cells.formula_at(Address(tab.name, number, at), cell.source)
                style = "gap" if cell.mark == "gap" else "computed" if formula else "fixed"
                unit = "*" if cell.mark == "gap" else cell.detail
                value = Value(cell.number, cell.flags)
                tab.figure(number, at, value, style, kind, formula=formula, decimals=places, unit=unit)
        if cells is None:
            tab.offer_sorting()

    def _change(self, row: int, between: tuple[int, int]) -> str:
        old, new = (Address(self.tab.name, row, self._first + at).name(self.tab.name) for at in between)
        return f'IF(AND(COUNT({old},{new})=2,N({old})<>0),100*({new}-{old})/ABS({old}),"")'


def _heading(column: OutputColumn, is_marked: bool) -> str:
    unit = "%" if column.kind == "percent" else column.unit
    lines = [f"{column.name} *" if is_marked else column.name, column.label, unit and f"[{unit}]"]
    return "\n".join(filter(None, lines))


def _label(row: OutputRow) -> str:
    """A tab has no headings among its rows, so each label names its section."""
    return "   " * row.depth + ": ".join(filter(None, [row.section, row.cells[0].text]))


def write_chapter(tab: OutputTab, chapter: Chapter) -> None:
    """A table of fixed values."""
    TableTab(tab, chapter.title, [*chapter.remarks, *chapter.table.notes], [TablePart((), chapter.table)]).fill()


def write_document_workbook(document: TableSet, file: IO[bytes], translate: Translator) -> None:
    """A tab for each table. One without remarks starts with its headings, where other programs look for them."""
    book = OutputBook(document.title, translate)
    for chapter in document.chapters:
        tab = book.other_tab(chapter.title, prefix="")
        write_chapter(tab, chapter if chapter.remarks or chapter.table.notes else chapter._replace(title=""))
    if document.remarks or not document.chapters:
        book.other_tab(translate("About"), prefix="").titles(document.title, document.remarks)
    book.save(file)

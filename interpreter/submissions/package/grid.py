"""One tab, as rows of cells that keep their styles. Rows and columns count from 0."""

from __future__ import annotations

import copy
import itertools
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

from interpreter.reading.workbook import column_letters, column_of
from interpreter.submissions.package.styles import Look

Content = float | str

_DATA = re.compile(r"<sheetData\s*/>|<sheetData>(.*)</sheetData>", re.DOTALL)
_ROW = re.compile(r"<row\b([^>]*?)(?:/>|>(.*?)</row>)", re.DOTALL)
_CELL = re.compile(r"<c\b([^>]*?)(?:/>|>(.*?)</c>)", re.DOTALL)
_ROW_NUMBER = re.compile(r'\sr="(\d+)"')
_COLUMN, _STYLE, _TYPE = re.compile(r'\sr="([A-Z]+)'), re.compile(r'\ss="(\d+)"'), re.compile(r'\st="\w+"')
_PLACING = re.compile(r'\s(?:r|spans)="[^"]*"')
_FORMULA = re.compile(r"<f[\s>/]")
_SHARED_STRING = re.compile(r' t="s"><v>(\d+)<')
_RANGES = re.compile(r'(\s(?:sq)?ref=")([A-Z0-9: $]+)')
_ADDRESS = re.compile(r"([A-Z]+)(\d+)")
_COLUMNS = re.compile(r"<cols>(.*?)</cols>", re.DOTALL)
_SPAN = re.compile(r'\s(min|max)="(\d+)"')
_BREAKS = re.compile(r"<(row|col)Breaks\b.*?</\1Breaks>", re.DOTALL)
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_TEXT = 32767


class XmlCell(NamedTuple):
    """A cell."""

    style: int
    xml: str = "/>"
    """What follows its address and style."""
    value: Any = ""


@dataclass(slots=True)
class GridRow:
    attributes: str = ""
    cells: dict[int, XmlCell] = field(default_factory=dict)
    origin: int | None = None
    """Where the form has it."""

    def emptied(self, columns: range) -> GridRow:
        """A new row that looks like this one in those columns."""
        cells = {column: XmlCell(cell.style) for column, cell in self.cells.items() if column in columns}
        return GridRow(re.sub(r'\shidden="\w+"', "", self.attributes), cells)


class XmlGrid:
    def __init__(self, xml: str, looks: Sequence[Look], values: Sequence[Sequence[Any]] = ()) -> None:
        """Raises `ValueError` if the XML is no worksheet."""
        data = _DATA.search(xml)
        if not data:
            raise ValueError
        self._head, self._tail, self._looks = xml[: data.start()], xml[data.end() :], looks
        self.has_formulas = bool(_FORMULA.search(data[0]))
        self.rows: list[GridRow] = []
        for attributes, cells in _ROW.findall(data[1] or ""):
            number = _ROW_NUMBER.search(attributes)
            at = int(number[1]) - 1 if number else len(self.rows)
            self.rows += (GridRow(origin=origin) for origin in range(len(self.rows), at))
            in_row = dict(_cells(cells, values[at] if at < len(values) else ()))
            self.rows.append(GridRow(_PLACING.sub("", attributes), in_row, at))
        width = 1 + max((max(row.cells) for row in self.rows if row.cells), default=0)
        self._origins = list(range(width))
        """For each column: the form's column that it is, or is a copy of."""
        self._height, self._width = len(self.rows), width

    def copy(self) -> XmlGrid:
        twin = copy.copy(self)
        twin.rows = [GridRow(row.attributes, dict(row.cells), row.origin) for row in self.rows]
        twin._origins = list(self._origins)
        return twin

    def values(self) -> list[list[Any]]:
        rows: list[list[Any]] = [[""] * len(self._origins) for _ in self.rows]
        for values, row in zip(rows, self.rows, strict=True):
            for column, cell in row.cells.items():
                values[column] = cell.value
        return rows

    def filled(self) -> Iterator[tuple[int, int, Any]]:
        """Row, column and value of each cell that has content."""
        for at, row in enumerate(self.rows):
            yield from [(at, column, cell.value) for column, cell in row.cells.items() if cell.xml != "/>"]

    def look(self, row: int, column: int) -> Look:
        cell = self.rows[row].cells.get(column) if row < len(self.rows) else None
        return self._looks[cell.style] if cell and cell.style < len(self._looks) else Look.PLAIN

    def put(self, row: int, column: int, value: Content) -> None:
        """A text stays a text, whatever it looks like. An empty one clears the cell."""
        cells = self.rows[row].cells
        style = cells[column].style if column in cells else 0
        if value == "":
            cells[column] = XmlCell(style)
        elif isinstance(value, str):
            text = _UNWRITABLE.sub("", value)[:_LONGEST_TEXT]
            safe = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", escape(text))
            cells[column] = XmlCell(style, f' t="inlineStr"><is><t xml:space="preserve">{safe}</t></is></c>', text)
        else:
            cells[column] = XmlCell(style, f"><v>{value + 0.0!r}</v></c>", float(value))

    def insert_row(self, at: int, model: GridRow, columns: range) -> None:
        """An empty row that looks like the model in those columns. What stands beside them stays where it is."""
        self.rows.insert(at, model.emptied(columns))
        for row, below in itertools.pairwise(self.rows[at:]):
            row.cells |= {column: below.cells.pop(column) for column in list(below.cells) if column >= columns.stop}

    def delete_row(self, at: int, columns: range) -> None:
        """What stands beside those columns stays where it is."""
        self.rows.append(GridRow())
        for below, row in itertools.pairwise(reversed(self.rows[at:])):
            below.cells |= {column: row.cells.pop(column) for column in list(row.cells) if column >= columns.stop}
        del self.rows[at]

    def insert_column(self, at: int, like: int) -> None:
        """An empty column that looks like another."""
        for row in self.rows:
            model = row.cells.get(like)
            row.cells = {column + (column >= at): cell for column, cell in row.cells.items()}
            if model:
                row.cells[at] = XmlCell(model.style)
        self._origins.insert(at, self._origins[like])

    def delete_column(self, at: int) -> None:
        for row in self.rows:
            row.cells = {column - (column > at): cell for column, cell in row.cells.items() if column != at}
        del self._origins[at]

    def shared_strings(self) -> Iterator[int]:
        found = (_SHARED_STRING.match(cell.xml) for row in self.rows for cell in row.cells.values())
        return (int(match[1]) for match in found if match)

    def xml(self) -> str:
        letters = list(map(column_letters, range(len(self._origins))))
        parts = []
        for number, row in enumerate(self.rows, 1):
            if row.attributes or row.cells:
                parts.append(f'<row r="{number}"{row.attributes}>')
                parts += [
                    f'<c r="{letters[at]}{number}" s="{cell.style}"{cell.xml}' for at, cell in sorted(row.cells.items())
                ]
                parts.append("</row>")
        head = re.sub(r'(<dimension ref=")[^"]*', rf"\1A1:{letters[-1]}{len(self.rows) or 1}", self._head)
        return f"{self._with_widths(head)}<sheetData>{''.join(parts)}</sheetData>{self._moved(self._tail)}"

    def _moved(self, xml: str) -> str:
        """With the ranges of validations, links and page breaks where their cells are now."""
        rows = {row.origin: at for at, row in enumerate(self.rows) if row.origin is not None}
        new_row = _mover(rows, self._height, len(self.rows))
        new_column = _mover({origin: at for at, origin in enumerate(self._origins)}, self._width, len(self._origins))

        def address(found: re.Match[str]) -> str:
            return f"{column_letters(new_column(column_of(found[1])))}{new_row(int(found[2]) - 1) + 1}"

        def breaks(found: re.Match[str]) -> str:
            move = new_row if found[1] == "row" else new_column
            return re.sub(r'(?<=\sid=")\d+', lambda number: str(move(int(number[0]))), found[0])

        return _BREAKS.sub(breaks, _RANGES.sub(lambda found: found[1] + _ADDRESS.sub(address, found[2]), xml))

    def _with_widths(self, head: str) -> str:
        found = _COLUMNS.search(head)
        if not found or self._origins == list(range(self._width)):
            return head
        widths: dict[int, str] = {}
        for attributes in re.findall(r"<col\b([^>]*?)/?>", found[1]):
            span = dict(_SPAN.findall(attributes))
            covered = range(int(span["min"]) - 1, min(int(span["max"]), self._width))
            widths |= dict.fromkeys(covered, _SPAN.sub("", attributes))
        columns = [(at, widths[origin]) for at, origin in enumerate(self._origins, 1) if origin in widths]
        listed = "".join(f'<col min="{at}" max="{at}"{attributes}/>' for at, attributes in columns)
        return head.replace(found[0], f"<cols>{listed}</cols>" if listed else "")


def _cells(xml: str, values: Sequence[Any]) -> Iterator[tuple[int, XmlCell]]:
    column = -1
    for attributes, body in _CELL.findall(xml):
        letters, style = _COLUMN.search(attributes), _STYLE.search(attributes)
        column = column_of(letters[1]) if letters else column + 1
        number = int(style[1]) if style else 0
        if not body:
            yield column, XmlCell(number)
            continue
        kind = _TYPE.search(attributes)
        yield (
            column,
            XmlCell(number, f"{kind[0] if kind else ''}>{body}</c>", values[column] if column < len(values) else ""),
        )


def _mover(kept: Mapping[int, int], old_count: int, new_count: int) -> Callable[[int], int]:
    """From a place in the form to its place now. One that was deleted goes to the next that is left."""

    def move(old: int) -> int:
        following = next((kept[at] for at in range(old, old_count) if at in kept), None)
        if following is not None:
            return following
        # A range that runs to the end of the tab still ends there.
        return old if old > 2 * old_count + new_count else max(old + new_count - old_count, 0)

    return move

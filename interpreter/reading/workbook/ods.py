"""The details of an OpenDocument spreadsheet, from its XML."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import product
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from interpreter.reading import limits
from interpreter.reading.workbook.details import Details
from interpreter.reading.workbook.ods_styles import OdsStyles
from interpreter.reading.workbook.styles import Font, Runs

CONTENT = "content.xml"
_MANIFEST, _STYLES = "META-INF/manifest.xml", "styles.xml"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_TYPE, _DEFAULT_STYLE = f"{_OFFICE}value-type", f"{_TABLE}default-cell-style-name"
_LIBREOFFICE_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_ERROR = re.compile(r"#[¡¿]?[^\W\d].*|Err:\d+")
_MAX_WIDTH = 1 << 14
"""No spreadsheet has more columns, and no text needs more spaces."""


def is_locked(archive: ZipFile) -> bool:
    return _MANIFEST in archive.namelist() and b":encryption-data" in archive.read(_MANIFEST)


def details_by_tab(archive: ZipFile) -> dict[str, Details]:
    styles = OdsStyles()
    if _STYLES in archive.namelist():
        for named in fromstring(archive.read(_STYLES)).iterfind(f"{_OFFICE}styles"):
            styles.add(named)
    tabs: dict[str, Details] = {}
    tab = _Tab(styles)
    with archive.open(CONTENT) as stream:
        for _, element in iterparse(stream):
            if element.tag == f"{_TABLE}table-row":
                tab.add_rows(element)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                tab.add_columns(element)
            elif element.tag == f"{_OFFICE}automatic-styles":
                styles.add(element)
            elif element.tag == f"{_TABLE}table":
                tabs[element.get(f"{_TABLE}name", "")] = tab.details
                tab = _Tab(styles)
    return tabs


class _Tab:
    """Gathers the details of one. An element may stand for many columns, rows or cells."""

    def __init__(self, styles: OdsStyles) -> None:
        self.details, self._styles = Details(), styles
        self._column_styles: dict[int, str] = {}
        self._rows = range(0)

    def add_columns(self, element: Element) -> None:
        first = len(self._column_styles)
        columns = range(first, min(first + _count(element, "columns-repeated"), _MAX_WIDTH))
        self._column_styles |= dict.fromkeys(columns, element.get(_DEFAULT_STYLE, ""))

    def add_rows(self, row: Element) -> None:
        self._rows = range(self._rows.stop, self._rows.stop + _count(row, "rows-repeated"))
        columns = range(0)
        for cell in row:
            columns = range(columns.stop, columns.stop + _count(cell, "columns-repeated"))
            if _TYPE not in cell.attrib and f"{_TABLE}formula" not in cell.attrib:
                continue
            self.details.reach((self._rows[-1], columns[-1]))
            if self.details.height * self.details.width > limits.TAB_CELLS:
                # The tab is about to be refused.
                return
            self._note_look(cell, columns, cell.get(f"{_TABLE}style-name") or row.get(_DEFAULT_STYLE))
            self._note_content(cell, columns)

    def _note_look(self, cell: Element, columns: range, style_name: str | None) -> None:
        for column in columns:
            style = self._styles.of_cell(style_name or self._column_styles.get(column, ""))
            style = style._replace(percent=True) if cell.get(_TYPE) == "percentage" else style
            runs = self._runs(cell, style.font) if cell.get(_TYPE) == "string" else ()
            for row in self._rows:
                self.details.note((row, column), style, runs)

    def _note_content(self, cell: Element, columns: range) -> None:
        rows, details = self._rows, self.details
        error = _error_in(cell)
        if error:
            details.errors |= dict.fromkeys(product(rows, columns), error)
        elif _TYPE not in cell.attrib and cell.find(f"{_TEXT}p") is None:
            details.unsaved.update(product(rows, columns))
        down, across = _count(cell, "rows-spanned") - 1, _count(cell, "columns-spanned") - 1
        if down or across:
            details.merged.append(((rows[0], columns[0]), (rows[0] + down, columns[0] + across)))

    def _runs(self, cell: Element, font: Font) -> Runs:
        if cell.find(f"{_TEXT}p/{_TEXT}span") is None:
            return ()
        paragraphs = cell.iterfind(f"{_TEXT}p")
        return [run for paragraph in paragraphs for run in (*self._pieces(paragraph, font), ("\n", None))]

    def _pieces(self, element: Element, font: Font) -> Iterator[tuple[str, Font]]:
        if element.tag == f"{_TEXT}span":
            font = self._styles.of_span(element.get(f"{_TEXT}style-name", ""), font)
        elif element.tag == f"{_TEXT}line-break":
            yield "\n", font
        elif element.tag in (f"{_TEXT}s", f"{_TEXT}tab"):
            yield " " * min(int(element.get(f"{_TEXT}c", 1)), _MAX_WIDTH), font
        yield element.text or "", font
        for child in element:
            yield from self._pieces(child, font)
            yield child.tail or "", font


def _error_in(cell: Element) -> str | None:
    """LibreOffice marks an error as one. Excel may too, or saves it as the number 0 under the text of the error."""
    shown = "".join(text for paragraph in cell.iterfind(f"{_TEXT}p") for text in paragraph.itertext())
    if "error" in (cell.get(_TYPE), cell.get(_LIBREOFFICE_TYPE)):
        return shown or cell.get(f"{_OFFICE}string-value") or "#VALUE!"
    return shown if cell.get(f"{_OFFICE}value") == "0" and _ERROR.fullmatch(shown) else None


def _count(element: Element, what: str) -> int:
    return max(1, int(element.get(f"{_TABLE}number-{what}", 1)))

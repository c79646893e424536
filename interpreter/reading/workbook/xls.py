"""The details of an Excel 97-2003 workbook. xlrd gives all of them but the formulas that have no saved result."""

from __future__ import annotations

import io
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from struct import unpack_from
from typing import Any, Literal

from dsl.text import phrase
from interpreter.reading.workbook.details import Cell, Details, Locked
from interpreter.reading.workbook.styles import BUILT_IN_FORMATS, SPACES_PER_INDENT, Font, Runs, Style, number_style

_FORMULA_RECORD, _END_RECORD, _TAB_RECORD = 0x06, 0x0A, 0x85
_EXCEL_97 = 80
_EMPTY_TEXT_TOKEN, _FILLED_DOWN_TOKEN = b"\x17\x00", b"\x01"
_ENCRYPTED_STREAM = "EncryptedPackage".encode("utf-16-le")
"""A newer workbook that has a password is kept in the same kind of file, under this name."""
_HEIGHTS: Mapping[int, Literal["raised", "lowered"]] = {1: "raised", 2: "lowered"}


def details_in_order(content: bytes) -> list[Details]:
    """The details of each tab. Raises `Locked`, or `ValueError` for a file that cannot be read."""
    import xlrd

    quiet = io.StringIO()
    try:
        stream = xlrd.compdoc.CompDoc(content, quiet).get_named_stream("Workbook")
        if stream is None and _ENCRYPTED_STREAM in content:
            raise Locked
        book = xlrd.open_workbook(None, quiet, file_contents=content, formatting_info=True, ragged_rows=True)
    except (xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError) as failure:
        if "encrypted" in str(failure):
            raise Locked from None
        raise ValueError(phrase("it is damaged, or is another kind of document")) from None
    if stream is None or book.biff_version != _EXCEL_97:
        raise ValueError(phrase("it is older than Excel 97"))

    fonts = [Font(bool(font.struck_out), _HEIGHTS.get(font.escapement, "")) for font in book.font_list]
    formats = BUILT_IN_FORMATS | {own.format_key: own.format_str for own in book.format_list}
    styles = [_style(formats, cell_format, fonts) for cell_format in book.xf_list]
    tabs = {tab.name: tab for tab in book.sheets()}
    found = []
    for name, start in _tab_starts(stream):
        details = _details(tabs[name], styles, fonts) if name in tabs else Details()
        details.unsaved.update(_unsaved_formulas(stream, start))
        found.append(details)
    return found


def _style(formats: Mapping[int, str], cell_format: Any, fonts: Sequence[Font]) -> Style:
    shown = number_style(formats.get(cell_format.format_key, ""))
    indent = cell_format.alignment.indent_level * SPACES_PER_INDENT
    return shown._replace(font=fonts[cell_format.font_index], indent=indent)


def _details(tab: Any, styles: Sequence[Style], fonts: Sequence[Font]) -> Details:
    import xlrd

    details = Details()
    details.merged = [((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in tab.merged_cells]
    for row in range(tab.nrows):
        for column, cell in enumerate(tab.row(row)):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            changes = tab.rich_text_runlist_map.get((row, column))
            details.note((row, column), styles[cell.xf_index], _runs(cell.value, changes, fonts) if changes else ())
            if cell.ctype == xlrd.XL_CELL_ERROR:
                details.errors[row, column] = xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    return details


def _runs(text: str, changes: Sequence[tuple[int, int]], fonts: Sequence[Font]) -> Runs:
    """The parts of a text with their fonts. `changes` count in the units of UTF-16."""
    units = text.encode("utf-16-le", "surrogatepass")
    starts = [(0, None), *((start, fonts[font]) for start, font in changes), (len(units) // 2, None)]
    return [
        (units[2 * start : 2 * end].decode("utf-16-le", "replace"), font)
        for (start, font), (end, _) in pairwise(starts)
    ]


def _tab_starts(stream: bytes) -> Iterator[tuple[str, int]]:
    """The name of each tab, charts too, and where its records start."""
    for kind, body in _records(stream, 0):
        if kind == _TAB_RECORD:
            yield body[8:].decode("utf-16-le" if body[7] & 1 else "latin-1"), unpack_from("<I", body)[0]


def _unsaved_formulas(stream: bytes, start: int) -> Iterator[Cell]:
    """Libraries save empty text as every result. They do not fill down, and "" in a formula can rightly give it."""
    for kind, body in _records(stream, start):
        gives_empty_text = kind == _FORMULA_RECORD and body[12:14] == b"\xff\xff" and body[6] == 3
        if gives_empty_text and _EMPTY_TEXT_TOKEN not in body[22:] and not body.startswith(_FILLED_DOWN_TOKEN, 22):
            row, column = unpack_from("<2H", body)
            yield row, column


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """The kind and body of each record of one tab, without those of the charts within it."""
    opening = unpack_from("<H", stream, position)[0]
    depth = 0
    while True:
        kind, size = unpack_from("<2H", stream, position)
        depth += (kind == opening) - (kind == _END_RECORD)
        if not depth:
            return
        if depth == 1:
            yield kind, stream[position + 4 : position + 4 + size]
        position += 4 + size

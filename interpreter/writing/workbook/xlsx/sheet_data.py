"""The cells of a tab as XML, and their way into the file.

XlsxWriter makes all else of a workbook. On a formula it would spend longer than the rest of a run does, since it
searches each for functions newer than Excel 2007, of which we use none.
"""

from __future__ import annotations

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import IO, Any

from xlsxwriter.utility import xl_col_to_name, xl_range

from dsl.text import encodable

BLANK = "/>"
"""Like what the functions below give, it is the part of a cell's element that follows its address and format."""

_COMPRESSION = 2
"""The default, 6, takes three times as long for a file that is a fifth smaller."""

_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
"""What XML cannot hold is spelt `_x001B_`, and so is the start of a text that looks like that."""
_NO_GREEN_CORNERS = (
    '<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1" formula="1" formulaRange="1"/>'
    "</ignoredErrors>"
)
"""Excel gives them to years as text, and to formulas that differ by row. It honours one element for a range."""


def number_cell(number: float) -> str:
    return f"><v>{repr(number + 0.0).removesuffix('.0')}</v></c>"


def text_cell(text: str) -> str:
    return f' t="inlineStr"><is>{_text(text)}</is></c>' if text else BLANK


def styled_text_cell(parts: Iterable[tuple[Mapping[str, Any], str]]) -> str:
    """Each part has a font of its own, in the terms of `styles.py`."""
    runs = (f"<r>{_font(font)}{_text(text)}</r>" for font, text in parts)
    return f' t="inlineStr"><is>{"".join(runs)}</is></c>'


def formula_cell(formula: str, result: float | str) -> str:
    if isinstance(result, str):
        return f' t="str"><f>{_escaped(formula)}</f><v>{_escaped(result)}</v></c>'
    return f"><f>{_escaped(formula)}</f><v>{repr(result + 0.0).removesuffix('.0')}</v></c>"


def _escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _text(text: str) -> str:
    writable = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", encodable(text))
    return f'<t xml:space="preserve">{_escaped(writable)}</t>'


def _font(font: Mapping[str, Any]) -> str:
    italic = "<i/>" if font.get("italic") else ""
    colour = font.get("font_color", "#000000").replace("#", "FF")
    return (
        f'<rPr>{italic}<sz val="{font["font_size"]}"/><color rgb="{colour}"/><rFont val="{font["font_name"]}"/></rPr>'
    )


class SheetData:
    """Rows and columns count from 0. A cell that is written again keeps only the later content."""

    def __init__(self) -> None:
        self.rows: dict[int, dict[int, tuple[int, str]]] = defaultdict(dict)
        """By row and column, the number of a cell's format and its content."""
        self.heights: dict[int, float] = {}

    def put_into(self, tab: str, styles: Sequence[str]) -> str:
        """XlsxWriter's XML for a tab, with these cells for its own. `styles` has what the file calls each format."""
        last_row, last_column = max(self.rows, default=0), max(map(max, self.rows.values()), default=0)
        letters = [xl_col_to_name(column) for column in range(last_column + 1)]
        head, tail = re.split("<sheetData/>|<sheetData>.*</sheetData>", tab, flags=re.DOTALL)
        head = re.sub("<dimension [^>]*>", f'<dimension ref="{xl_range(0, 0, last_row, last_column)}"/>', head)
        tail = tail.replace("</worksheet>", f"{_NO_GREEN_CORNERS}</worksheet>")
        return "".join([head, "<sheetData>", *self._row_elements(letters, styles), "</sheetData>", tail])

    def _row_elements(self, letters: Sequence[str], styles: Sequence[str]) -> Iterator[str]:
        for row in sorted({*self.rows, *self.heights}):
            number, cells = str(row + 1), sorted(self.rows.get(row, {}).items())
            height = f' ht="{self.heights[row]:g}" customHeight="1"' if row in self.heights else ""
            yield f'<row r="{number}"{height}>'
            yield from [
                f'<c r="{letters[at]}{number}" s="{styles[format_]}"{content}' for at, (format_, content) in cells
            ]
            yield "</row>"


def write_with_cells(frame: IO[bytes], tabs: Sequence[SheetData], file: IO[bytes]) -> None:
    """`frame` is XlsxWriter's workbook. Its first tab has a blank cell in each format, in order."""
    parts = {f"xl/worksheets/sheet{number}.xml": tab for number, tab in enumerate(tabs, 1)}
    with zipfile.ZipFile(frame) as source, zipfile.ZipFile(file, "w") as target:
        styles = re.findall(r'<c r="A\d+"(?: s="(\d+)")?', source.read("xl/worksheets/sheet1.xml").decode())
        for member in source.infolist():
            content = source.read(member)
            if member.filename in parts:
                content = parts[member.filename].put_into(content.decode(), [style or "0" for style in styles]).encode()
            target.writestr(member, content, compresslevel=_COMPRESSION)

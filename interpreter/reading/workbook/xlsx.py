"""The details of an .xlsx or .xlsm workbook, from its XML."""

from __future__ import annotations

import io
import posixpath
import re
from collections.abc import Iterator
from functools import cached_property
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from interpreter.reading.workbook.details import Cell, Details, column_of
from interpreter.reading.workbook.styles import (
    BUILT_IN_FORMATS,
    PLAIN,
    SPACES_PER_INDENT,
    Font,
    Runs,
    Style,
    number_style,
)

WORKBOOK = "xl/workbook.xml"
_DIMENSION = re.compile(rb"""<(?:\w+:)?dimension\s+ref=["']([^"']*)["']""")
_HEAD_BYTES = 1 << 12
"""A tab states its dimension within so many bytes."""


def mended(content: bytes) -> bytes:
    """The archive without what Excel forgives and Calamine does not: backslashes in names, and odd dimensions."""
    archive = ZipFile(io.BytesIO(content))
    odd = {name for name in archive.namelist() if "worksheets" in name and _has_odd_dimension(archive, name)}
    if not odd and not any("\\" in member.orig_filename for member in archive.infolist()):
        return content
    packed = io.BytesIO()
    with ZipFile(packed, "w") as copy:
        for name in archive.namelist():
            part = archive.read(name)
            # The dimension is only a hint: each cell says where it is.
            copy.writestr(name.replace("\\", "/"), _DIMENSION.sub(_at_a1, part, 1) if name in odd else part)
    return packed.getvalue()


def _has_odd_dimension(archive: ZipFile, name: str) -> bool:
    with archive.open(name) as part:
        found = _DIMENSION.search(part.read(_HEAD_BYTES))
    if not found:
        return False
    if not re.fullmatch(rb"[A-Z]+[1-9][0-9]*(:[A-Z]+[1-9][0-9]*)?", found[1]):
        return True
    corners = found[1].decode().split(":")
    (top, left), (bottom, right) = _cell(corners[0]), _cell(corners[-1])
    return bottom < top or right < left


def _at_a1(dimension: re.Match[bytes]) -> bytes:
    return dimension[0].partition(b"ref=")[0] + b'ref="A1"'


class Xlsx:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._names = {name.lower(): name for name in archive.namelist()}
        self._workbook = self._part(WORKBOOK)

    def details(self, tab: str) -> Details:
        details = Details()
        zeros: set[Cell] = set()
        has_results = False
        for cell, element in self._cells(tab, details):
            kind = element.get("t")
            details.note(cell, self._styles.get(element.get("s", "0"), PLAIN), self._runs(element, kind))
            if kind == "e":
                details.errors[cell] = element.findtext("{*}v") or "#VALUE!"
            elif element[0].tag.endswith("}f"):
                result = element.findtext("{*}v")
                if result == "0":
                    zeros.add(cell)
                elif result or (result == "" and kind == "str"):
                    has_results = True
                else:
                    details.unsaved.add(cell)
        if not has_results and self._may_hold_placeholders:
            details.unsaved |= zeros
        return details

    @property
    def custom_properties(self) -> dict[str, str]:
        return {custom.get("name", ""): "".join(custom.itertext()) for custom in self._part("docProps/custom.xml")}

    def _runs(self, cell: Element, kind: str | None) -> Runs:
        if kind == "s" and self._shared_runs:
            return self._shared_runs.get(cell.findtext("{*}v", "").strip(), ())
        text = cell.find("{*}is") if kind == "inlineStr" else None
        return () if text is None else _runs_in(text)

    @cached_property
    def _shared_runs(self) -> dict[str, Runs]:
        """By their number, the texts whose parts have fonts of their own."""
        name = self._names.get("xl/sharedstrings.xml")
        texts = self._archive.read(name) if name else b""
        if b"rPr" not in texts:
            return {}
        return {str(at): runs for at, text in enumerate(fromstring(texts)) if (runs := _runs_in(text))}

    def _cells(self, tab: str, details: Details) -> Iterator[tuple[Cell, Element]]:
        """The cells that hold something. Merged ranges are put in `details` on the way."""
        row = -1
        with self._archive.open(self._names[self._tab_parts[tab].lower()]) as stream:
            for _, element in iterparse(stream):
                if element.tag.endswith("}row"):
                    # A writer may leave out the address of a row or cell that follows the one before.
                    row, column = int(element.get("r", row + 2)) - 1, -1
                    for child in element:
                        address = child.get("r")
                        row, column = _cell(address) if address else (row, column + 1)
                        if len(child):
                            yield (row, column), child
                    element.clear()
                elif element.tag.endswith("}mergeCell"):
                    corners = element.attrib["ref"].split(":")
                    details.merged.append((_cell(corners[0]), _cell(corners[-1])))

    @cached_property
    def _tab_parts(self) -> dict[str, str]:
        targets = {link.get("Id"): link.attrib["Target"] for link in self._part("xl/_rels/workbook.xml.rels")}
        return {
            tab.attrib["name"]: posixpath.normpath(posixpath.join("/xl", targets[link])).lstrip("/")
            for tab in self._workbook.iterfind("{*}sheets/*")
            for attribute, link in tab.items()
            if attribute.endswith("}id") and link in targets
        }

    @cached_property
    def _styles(self) -> dict[str, Style]:
        part = self._part("xl/styles.xml")
        formats = {str(number): code for number, code in BUILT_IN_FORMATS.items()}
        formats |= {code.attrib["numFmtId"]: code.get("formatCode", "") for code in part.iterfind("{*}numFmts/*")}
        fonts = {str(at): _font(font) for at, font in enumerate(part.iterfind("{*}fonts/*"))}

        def style(element: Element) -> Style:
            indent = sum(float(alignment.get("indent", 0)) for alignment in element.iterfind("{*}alignment"))
            shown = number_style(formats.get(element.get("numFmtId", "0"), ""))
            return shown._replace(font=fonts.get(element.get("fontId", "0"), Font()), indent=indent * SPACES_PER_INDENT)

        return {str(at): style(element) for at, element in enumerate(part.iterfind("{*}cellXfs/*"))}

    @cached_property
    def _may_hold_placeholders(self) -> bool:
        """Libraries that cannot calculate save 0 for each formula, and ask to be recalculated on opening.

        Our own workbooks ask the same, but hold true results.
        """
        asks = any(settings.get("fullCalcOnLoad") in ("1", "true") for settings in self._workbook.iterfind("{*}calcPr"))
        return asks and "gigagram" not in self._part("docProps/core.xml").findtext("{*}creator", "").lower()

    def _part(self, name: str) -> Element:
        spelt = self._names.get(name.lower())
        return fromstring(self._archive.read(spelt)) if spelt else Element("absent")


def _runs_in(text: Element) -> Runs:
    if text.find("{*}r") is None:
        return ()
    runs = [
        (text.findtext("{*}t", ""), None),
        *((run.findtext("{*}t", ""), run.find("{*}rPr")) for run in text.iterfind("{*}r")),
    ]
    return [(_unescaped(piece), None if font is None else _font(font)) for piece, font in runs]


def _unescaped(text: str) -> str:
    """Excel writes a carriage return as `_x000D_`."""
    return re.sub("_x(00[0-9A-Fa-f]{2})_", lambda code: chr(int(code[1], 16)), text)


def _font(font: Element) -> Font:
    struck = any(strike.get("val") not in ("0", "false") for strike in font.iterfind("{*}strike"))
    heights = [alignment.get("val") for alignment in font.iterfind("{*}vertAlign")]
    return Font(struck, "raised" if "superscript" in heights else "lowered" if "subscript" in heights else "")


def _cell(address: str) -> Cell:
    letters = address.rstrip("0123456789")
    return int(address[len(letters) :]) - 1, column_of(letters)

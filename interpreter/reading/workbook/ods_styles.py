"""The named styles of an OpenDocument spreadsheet, which build on each other."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element

from interpreter.reading.table import Affix
from interpreter.reading.workbook.styles import PLAIN, Font, Style, affix_of

_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_NUMBER = "{urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0}"
_MARGIN = "{urn:oasis:names:tc:opendocument:xmlns:xsl-fo-compatible:1.0}margin-left"
_NUMBER_STYLES = tuple(f"{_NUMBER}{kind}-style" for kind in ("number", "currency", "percentage", "text"))
_SPACES_IN = {"in": 24, "cm": 9.5, "mm": 0.95, "pt": 1 / 3}


class OdsStyles:
    def __init__(self) -> None:
        self._elements: dict[tuple[str, str], Element] = {}
        self._of_cells: dict[str, Style] = {}

    def add(self, styles: Element) -> None:
        for style in styles:
            family = "number" if style.tag in _NUMBER_STYLES else style.get(f"{_STYLE}family", "")
            self._elements[family, style.get(f"{_STYLE}name", "")] = style

    def of_cell(self, name: str) -> Style:
        if name not in self._of_cells:
            properties = self._properties("table-cell", name)
            margin = re.fullmatch(r"(\d*\.?\d+)(in|cm|mm|pt)", properties.get(_MARGIN, ""))
            self._of_cells[name] = Style(
                font=_apply_properties(PLAIN.font, properties),
                affix=self._affix(properties.get(f"{_STYLE}data-style-name", "")),
                indent=float(margin[1]) * _SPACES_IN[margin[2]] if margin else 0,
            )
        return self._of_cells[name]

    def of_span(self, name: str, around: Font) -> Font:
        return _apply_properties(around, self._properties("text", name))

    def _properties(self, family: str, name: str) -> dict[str, str]:
        """The properties of a style, with those of its parents that it does not override."""
        lineage: list[Element] = []
        while (element := self._elements.get((family, name))) is not None and element not in lineage:
            lineage.append(element)
            name = element.get(f"{_STYLE}parent-style-name", "")
        return {key: value for style in reversed(lineage) for part in style.iter() for key, value in part.items()}

    def _affix(self, name: str) -> Affix:
        style = self._elements.get(("number", name))
        # A format of several sections is its last, which points to the others.
        first = None if style is None else style.find(f"{_STYLE}map")
        if first is not None:
            style = self._elements.get(("number", first.get(f"{_STYLE}apply-style-name", "")))
        number = None if style is None else style.find(f"{_NUMBER}number")
        if style is None or number is None:
            return PLAIN.affix
        text = "".join(part.text or "" for part in style if part.tag in (f"{_NUMBER}text", f"{_NUMBER}currency-symbol"))
        text = text.replace("%", "") if style.tag == f"{_NUMBER}percentage-style" else text
        return affix_of(text, max(1, round(float(number.get(f"{_NUMBER}display-factor", 1)))))


def _apply_properties(font: Font, properties: dict[str, str]) -> Font:
    lines = {properties.get(f"{_STYLE}text-line-through-{aspect}") for aspect in ("style", "type")} - {None}
    if lines:
        font = font._replace(struck="none" not in lines)
    position = properties.get(f"{_STYLE}text-position")
    if position:
        is_level = re.match(r"-?0(\.0*)?%", position)
        font = font._replace(height="" if is_level else "lowered" if position.startswith(("sub", "-")) else "raised")
    return font

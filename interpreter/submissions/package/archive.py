"""The parts of a workbook's archive, and a copy of it with other tabs."""

from __future__ import annotations

import functools
import io
import itertools
import posixpath
import re
from collections.abc import Mapping, Sequence
from typing import IO, Any
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile

from interpreter.submissions.package.grid import XmlGrid
from interpreter.submissions.package.styles import Look, looks_of

_WORKBOOK, _STYLES, _STRINGS = "xl/workbook.xml", "xl/styles.xml", "xl/sharedStrings.xml"
_LEFT_BEHIND = re.compile(
    r"(^|/)(comments\d*\.xml|commentsmeta\d*|vmlDrawing\d*\.vml(\.rels)?|threadedComments/.*|persons/.*|customXml/.*"
    r"|custom\.xml|thumbnail\.\w+|\[trash\]/.*|calcChain\.xml)$"
)
"""The parts with the comments of the form's author, and with traces of that author."""
_REFERENCE = re.compile(r'<(?:Relationship|Override)\b[^>]*?\s(?:Target|PartName)="([^"]*)"[^>]*>')
_TRACES = re.compile(
    r"<legacyDrawing(?:HF)?\b[^>]*>|<x15ac:absPath\b[^>]*>|<(dc:creator|cp:lastModifiedBy|Company|Manager)>.*?</\1>"
)
_STRING = re.compile(r"<si\s*/>|<si>.*?</si>", re.DOTALL)


class Package:
    def __init__(self, content: bytes) -> None:
        """Raises `BadZipFile`, `KeyError` or `SyntaxError` for what is no .xlsx file."""
        self._archive = ZipFile(io.BytesIO(content))
        relations = ElementTree.fromstring(self._archive.read("xl/_rels/workbook.xml.rels"))
        targets = {relation.get("Id"): relation.get("Target", "") for relation in relations}
        self._parts: dict[str, str] = {}
        """By the name of each tab."""
        for tab in ElementTree.fromstring(self._archive.read(_WORKBOOK)).iterfind("{*}sheets/{*}sheet"):
            target = next(targets[value] for name, value in tab.items() if name.endswith("}id"))
            self._parts[tab.get("name", "")] = posixpath.normpath(posixpath.join("xl", target)).lstrip("/")

    @property
    def tabs(self) -> list[str]:
        return list(self._parts)

    @functools.cached_property
    def _looks(self) -> list[Look]:
        return looks_of(self._archive.read(_STYLES))

    def grid(self, tab: str, values: Sequence[Sequence[Any]] = ()) -> XmlGrid:
        """`values` are those of its cells, from A1, for whoever needs more than their looks."""
        return XmlGrid(self._text(self._parts[tab]), self._looks, values)

    def write(self, grids: Mapping[str, XmlGrid], file: IO[bytes]) -> None:
        """A copy with a grid for each tab, with no comment and no text that these do not show."""
        tabs = {self._parts[name]: grid for name, grid in grids.items()}
        with ZipFile(file, "w", ZIP_DEFLATED) as copy:
            for part in self._archive.namelist():
                if part in tabs:
                    copy.writestr(part, _TRACES.sub("", tabs[part].xml()))
                elif part == _STRINGS:
                    copy.writestr(
                        part, self._strings({number for grid in tabs.values() for number in grid.shared_strings()})
                    )
                elif _LEFT_BEHIND.search(part):
                    continue
                elif part.endswith((".rels", "[Content_Types].xml")):
                    copy.writestr(part, _REFERENCE.sub(_unless_left_behind, self._text(part)))
                elif part == _WORKBOOK or part.startswith("docProps/"):
                    copy.writestr(part, _TRACES.sub("", self._text(part)))
                else:
                    copy.writestr(part, self._archive.read(part))

    def _text(self, part: str) -> str:
        return self._archive.read(part).decode("utf-8-sig")

    def _strings(self, in_use: set[int]) -> str:
        """The others are emptied, so that each keeps its number."""
        numbers = itertools.count()
        return _STRING.sub(lambda found: found[0] if next(numbers) in in_use else "<si><t/></si>", self._text(_STRINGS))


def _unless_left_behind(reference: re.Match[str]) -> str:
    return "" if _LEFT_BEHIND.search(reference[1]) else reference[0]

"""A formula is compiled for one cell, and copied to those like it as a spreadsheet would copy it down."""

from __future__ import annotations

import functools
import re
from collections.abc import Collection, Mapping

_NAMED = re.compile(r""""[^"]*"|(?:'((?:[^']|'')+)'!)?\b[A-Z]{1,3}(\d+)(?::[A-Z]{1,3}(\d+))?\b(?!\()""")
"""A text, which is passed over; or a cell or range with its tab and rows. `LOG10(` is no cell."""


class Original:
    """A formula on the tab `here`, with the row that it is anchored at on each tab. Other tabs' cells stay put."""

    def __init__(self, text: str, here: str, anchors: Mapping[str, int]) -> None:
        self.text, self._here, self._anchors = text, here, anchors

    def copied(self, anchors: Mapping[str, int]) -> str:
        template, rows = self._template
        return template.format(*[anchors[tab] + distance for tab, distance in rows])

    @functools.cached_property
    def _template(self) -> tuple[str, Collection[tuple[str, int]]]:
        """The text with a field for each row that moves, and that row's tab and distance from the anchor."""
        fields: dict[tuple[str, int], int] = {}
        text = self.text.replace("{", "{{").replace("}", "}}")
        pieces, end = [], 0
        for found in _NAMED.finditer(text):
            tab = found[1].replace("''", "'").format() if found[1] else self._here
            for group in (2, 3) if tab in self._anchors else ():
                if found[group]:
                    field = fields.setdefault((tab, int(found[group]) - self._anchors[tab]), len(fields))
                    pieces += [text[end : found.start(group)], f"{{{field}}}"]
                    end = found.end(group)
        return "".join([*pieces, text[end:]]), list(fields)

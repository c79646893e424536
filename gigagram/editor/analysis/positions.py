"""Positions in an editor's text, which is not the text that Gigagram reads.

Gigagram composes accents, drops invisible marks, and ends a line at a form feed. A `Place` counts that plain text. An
editor counts its own, and an edit made with the wrong count would damage the file.
"""

from __future__ import annotations

import bisect
import re
from typing import NamedTuple

from dsl.text import Place, plain_text

_LINE_END = re.compile("(\r\r\n|\r\n|\r|\n)")
"""Gigagram takes each of these for one line end. An editor takes the first for two."""


class Span(NamedTuple):
    """A part of one line of the editor's text. All three count from 0, and the last two count characters."""

    line: int
    start: int
    end: int


class EditorText:
    def __init__(self, text: str) -> None:
        self.lines = re.split("\r\n|\r|\n", text)
        self._starts: list[tuple[int, int]] = []
        """For each line of the plain text: the editor's line that holds it, and where it starts in that, made plain."""
        number = 0
        for line_end in [*_LINE_END.findall(text), ""]:
            self._starts.append((number, 0))
            self._starts += [(number, found.end()) for found in re.finditer("\n", plain_text(self.lines[number]))]
            number += 2 if line_end == "\r\r\n" else 1

    def span_of(self, place: Place) -> Span:
        """The editor's characters that make up the place, without invisible marks before or after them."""
        number, offset = self._starts[min(place.line, len(self._starts)) - 1]
        line = self.lines[number]

        def plain_prefix(count: int) -> str:
            return plain_text(line[:count])

        def longest_prefix(plain_length: int) -> int:
            return bisect.bisect_right(range(len(line) + 1), plain_length, key=lambda n: len(plain_prefix(n))) - 1

        first = offset + place.column - 1
        start, end = longest_prefix(first), longest_prefix(first + place.width)
        while end > start and plain_prefix(end - 1) == plain_prefix(end):
            end -= 1
        return Span(number, start, end)

    def plain_position(self, line: int, character: int) -> tuple[int, int]:
        """The line and the column in the plain text, counted from 1, of a position in the editor's."""
        line = min(line, len(self.lines) - 1)
        offset = len(plain_text(self.lines[line][:character]))
        plain_line = bisect.bisect_right(self._starts, (line, offset))
        return plain_line, max(0, offset - self._starts[plain_line - 1][1]) + 1

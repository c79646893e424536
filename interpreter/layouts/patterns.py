"""Texts as a layout writes them: `*` for any text, and `{}` for the part to take."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable
from dataclasses import dataclass

from dsl.text import fold, without_footnotes

ANY, PART = "*", "{}"


@dataclass(frozen=True)
class Pattern:
    """It fits a text whatever the case, accents, spacing, punctuation and footnote marks."""

    text: str

    @functools.cached_property
    def _pieces(self) -> list[str]:
        pieces = self.text.split(ANY)
        return [fold(piece) if len(pieces) == 1 or re.search(r"[^\W_]", piece) else "" for piece in pieces]

    @functools.cached_property
    def _expression(self) -> re.Pattern[str]:
        return re.compile(".*".join(map(re.escape, self._pieces)), re.DOTALL)

    @property
    def length(self) -> int:
        """Of what it spells out."""
        return sum(map(len, self._pieces))

    @property
    def is_exact(self) -> bool:
        return ANY not in self.text

    def fits(self, text: str) -> bool:
        return any(map(self._expression.fullmatch, _forms(text)))


@functools.lru_cache(maxsize=1 << 14)
def _forms(text: str) -> tuple[str, ...]:
    return tuple({fold(text), fold(without_footnotes(text))})


def any_fits(patterns: Iterable[Pattern], text: str) -> bool:
    return any(pattern.fits(text) for pattern in patterns)


def part_of(text: str, template: str) -> str | None:
    """What stands in the text where the template has `{}`. Here punctuation counts: it is what parts the parts."""
    signs = {ANY: ".*?", PART: "(.+?)"}
    pieces = re.split(r"(\*|\{\})", " ".join(template.split()))
    found = re.fullmatch("".join(signs.get(piece, re.escape(piece)) for piece in pieces), text, re.IGNORECASE)
    return found[1].strip() if found else None

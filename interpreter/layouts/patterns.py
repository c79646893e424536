"""Texts as a layout writes them: `*` for any text, and `{}` for the part to take."""

from __future__ import annotations

import functools
import re
from dataclasses import dataclass

from dsl.text import fold, without_footnotes

ANY_TEXT, PART = "*", "{}"
_HALF_BRACKETED_MARK = re.compile(r"\s*\d\)$")


@dataclass(frozen=True, eq=False)
class Pattern:
    """A text of a layout. It matches a cell whatever the case, accents, spacing, punctuation and footnote marks."""

    text: str

    @functools.cached_property
    def _pieces(self) -> list[str]:
        pieces = self.text.split(ANY_TEXT)
        return [fold(piece) if len(pieces) == 1 or re.search(r"[^\W_]", piece) else "" for piece in pieces]

    @property
    def length(self) -> int:
        """The length of the pattern without its wildcards."""
        return sum(map(len, self._pieces))

    @property
    def is_exact(self) -> bool:
        return ANY_TEXT not in self.text

    def fits(self, text: str) -> bool:
        return any(map(self._fits, _forms(text)))

    def _fits(self, folded: str) -> bool:
        pieces = self._pieces
        if len(pieces) == 1 or not folded.startswith(pieces[0]):
            return folded == pieces[0]
        start = len(pieces[0])
        for piece in pieces[1:-1]:
            found = folded.find(piece, start)
            if found < 0:
                return False
            start = found + len(piece)
        return folded.endswith(pieces[-1], start)


@functools.lru_cache(maxsize=1 << 14)
def _forms(text: str) -> tuple[str, ...]:
    bare = without_footnotes(text)
    if bare.count(")") > bare.count("("):
        bare = _HALF_BRACKETED_MARK.sub("", bare)
    return (fold(text),) if bare == text else (fold(text), fold(bare))


@functools.lru_cache(maxsize=1 << 14)
def any_fits(patterns: tuple[Pattern, ...], text: str) -> bool:
    return any(pattern.fits(text) for pattern in patterns)


def part_of(text: str, template: str) -> str | None:
    """What stands in the text where the template has `{}`. Here punctuation counts: it is what parts the parts."""
    signs = {ANY_TEXT: ".*?", PART: "(.+?)"}
    pieces = re.split(r"(\*|\{\})", " ".join(template.split()))
    found = re.fullmatch("".join(signs.get(piece, re.escape(piece)) for piece in pieces), text, re.IGNORECASE)
    return found[1].strip() if found else None

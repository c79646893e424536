"""What a tab holds besides its values, and without which they would be misread."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field

from interpreter.reading.table import Affix
from interpreter.reading.workbook.styles import PLAIN, Font, Runs, Style, as_shown

Cell = tuple[int, int]
"""Row and column, from 0."""


class Locked(Exception):
    """The workbook has a password."""


@dataclass
class Details:
    percent: set[Cell] = field(default_factory=set)
    affixes: dict[Cell, Affix] = field(default_factory=dict)
    indents: dict[Cell, float] = field(default_factory=dict)
    texts: dict[Cell, str] = field(default_factory=dict)
    """Texts that replace Calamine's, which joins superscripts and struck-out words to the rest."""
    struck: set[Cell] = field(default_factory=set)
    """The cells whose whole text is struck out."""
    dropped: dict[Cell, str] = field(default_factory=dict)
    """What is struck out of the others."""
    raised: set[Cell] = field(default_factory=set)
    """The cells that are all in superscript, like the mark of a footnote."""
    errors: dict[Cell, str] = field(default_factory=dict)
    """Calamine gives these as blanks, which would take a default."""
    unsaved: set[Cell] = field(default_factory=set)
    """Formulas whose result is not in the file."""
    merged: list[tuple[Cell, Cell]] = field(default_factory=list)
    height: int = 0
    width: int = 0

    def reach(self, cell: Cell) -> None:
        self.height, self.width = max(self.height, cell[0] + 1), max(self.width, cell[1] + 1)

    def note(self, cell: Cell, style: Style, runs: Runs = ()) -> None:
        """Take in a cell that is in use. A text has `runs` if parts of it have fonts of their own."""
        self.reach(cell)
        if style == PLAIN and not runs:
            return
        if style.percent:
            self.percent.add(cell)
        if style.affix != PLAIN.affix:
            self.affixes[cell] = style.affix
        if style.indent:
            self.indents[cell] = style.indent
        self._note_fonts(cell, [(text, font or style.font) for text, font in runs], style.font)

    def _note_fonts(self, cell: Cell, runs: list[tuple[str, Font]], own: Font) -> None:
        fonts = [font for text, font in runs if text.strip()] or [own]
        if all(font.struck for font in fonts):
            self.struck.add(cell)
        elif any(font.struck for font in fonts):
            self.dropped[cell] = "".join(text for text, font in runs if font.struck).strip()
            runs = [(text, font) for text, font in runs if not font.struck]
        if all(font.height == "raised" for font in fonts):
            self.raised.add(cell)
        elif len(set(fonts)) > 1:
            self.texts[cell] = as_shown(runs)


@functools.cache
def column_of(letters: str) -> int:
    """Counted from 0."""
    return sum((int(letter, 36) - 9) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def column_letters(column: int) -> str:
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)

"""Typed numbers, written again with another decimal mark and every digit kept."""

from __future__ import annotations

import re
from collections.abc import Iterable

import polars as pl

from interpreter.reading.numbers import MARKS, Convention, in_ascii, spell_out

_ONLY_DIGITS = re.compile(r"-?[0-9]*")


class Spellings:
    """What some texts say under each decimal mark, by the rules that data is read with."""

    def __init__(self, texts: Iterable[str]) -> None:
        distinct = [text for text in dict.fromkeys(texts) if not _ONLY_DIGITS.fullmatch(text)]
        self._frame = spell_out(pl.Series(distinct, dtype=pl.String))
        numbers = self._frame.filter(pl.any_horizontal(pl.col(mark).is_not_null() for mark in MARKS))
        self._rows = {row["text"]: row for row in numbers.with_columns(bare=in_ascii(pl.col("text"))).to_dicts()}

    def mark(self, given: str | None = None, favours_point: bool = False) -> str | None:
        """The decimal mark that a table of these texts is read with. None if nothing settles it."""
        return Convention.given(given, favours_point).settled_by(self._frame).mark

    def marks_of(self, text: str) -> list[str]:
        """The decimal marks with which the text is a number.

        A whole number of plain digits needs none, and has none.
        """
        row = self._rows.get(text)
        return [mark for mark in MARKS if row and row[mark] is not None]

    def is_ambiguous(self, text: str) -> bool:
        """Whether it is two different numbers, as `2,125` is."""
        return len(self.marks_of(text)) == len(MARKS) and len({self._rows[text][mark] for mark in MARKS}) > 1

    def respelt(self, text: str, read_with: str, write_with: str) -> str:
        """The number with another decimal mark and no thousands signs. A text that is no number stays as it is."""
        if read_with not in self.marks_of(text):
            return text
        row = self._rows[text]
        digits = re.sub(f"[^-+0-9eE{read_with}]", "", row["bare"]).replace(read_with, write_with)
        return f"{digits}%" if row["percent"] else digits

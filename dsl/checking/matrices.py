"""The letters that `across` gives to the rows and subtotals of a matrix."""

from __future__ import annotations

from collections.abc import Mapping

from dsl.model import Axis, Matrix
from dsl.text import TOTAL


def lettered(axis: Axis, starts: Mapping[str, str]) -> Matrix:
    """Rows take the letters that follow each one given in `starts`, and so do the subtotals."""
    groups = [row for row in axis.rows if row.is_group]
    sums = [*(row.id for row in groups if not row.memo), TOTAL, *(row.id for row in groups if row.memo)]
    letters = {}
    for sequence in ([row.id for row in axis.leaves], sums):
        letter = ""
        for name in sequence:
            if letter := starts.get(name) or (letter and _next_letter(letter)):
                letters[name] = letter
    return Matrix(axis.id, letters)


def _next_letter(letter: str) -> str:
    """B after A, AA after Z."""
    if not letter:
        return "A"
    return _next_letter(letter[:-1]) + "A" if letter[-1] == "Z" else letter[:-1] + chr(ord(letter[-1]) + 1)

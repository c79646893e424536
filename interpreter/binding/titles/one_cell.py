"""A line that is pasted whole into one cell has no value, and would be skipped like a blank row of the form."""

from __future__ import annotations

import re

import polars as pl

from dsl.text import Findings, fold, is_year, phrase, warning
from interpreter.binding.lines import Lines
from interpreter.series import report

_NUMBER = re.compile(r"-?\d[\d.]*")
_COMMA_AFTER_WORD = re.compile(r"[^\W\d],")


def check_lines_in_one_cell(lines: Lines, valueless: pl.Series, findings: Findings) -> None:
    first = next((name for name, position in lines.positions.items() if position == 0), None)
    if first is None or not valueless.any():
        return
    texts = lines.frame[first].filter(valueless).drop_nulls().unique().cast(pl.String)
    crammed = [text for text in texts if _is_whole_line(text, lines)]
    if crammed:
        message, fix = (
            phrase("this line stands in one cell, so it is not read"),
            phrase("give each value a cell of its own"),
        )
        where = valueless & lines.frame[first].cast(pl.String).is_in(crammed).fill_null(False)
        report(findings, where, lambda line: warning("one-cell", message, lines.place(line, first), fix))


def _is_whole_line(text: str, lines: Lines) -> bool:
    """A row of the sheet and then a number, which a year in front or a comma tells from a footnote mark."""
    parts = re.findall(r"[^\s,]+", text)
    if not parts or not _NUMBER.fullmatch(parts[-1]) or is_year(parts[-1]):
        return False
    if not is_year(parts[0]) and not _COMMA_AFTER_WORD.search(text):
        return False
    name = fold(" ".join(part for part in parts if not _NUMBER.fullmatch(part)))
    rows = (row for axis in lines.sheet.axes for row in axis.leaves)
    return not name or any(name in map(fold, (row.id, *lines.library.spellings(row.label))) for row in rows)

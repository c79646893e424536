"""The lines under a header that are not data: blank ones, the header again, and notes at the end."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Any

import polars as pl

from dsl.library import shipped_vocabulary
from dsl.text import SHOWN_PER_KIND, Findings, phrase
from interpreter.reading.columns import distinct, is_empty, odd_of, without
from interpreter.reading.header_line import Header, is_value
from interpreter.reading.table import LINE, SURPLUS, Record, Table

_NOTE_LINES, _NOTE_LENGTH = 200, 500
_WORD = r"[^\W\d]{3}"
_FOOTNOTE = re.compile(rf"(# |\*|†|[¹²³]|\(?\w\)|\[\w\]).*{_WORD}")
_SENTENCE = re.compile(rf"[A-ZÀ-Ý]\S*(\s.*?{_WORD}){{2}}")
_ENDS_IN_AMOUNT = re.compile(r"[\s;](?!(19|20)\d\d\.?$)-?\d[\d.,]*$")


def without_blanks(frame: pl.DataFrame, width: int) -> pl.DataFrame:
    if not all(frame[str(index)].has_nulls() for index in range(width)):
        return frame
    blank = is_empty(frame, range(width))
    return without(frame, blank & ~pl.col(SURPLUS) if SURPLUS in frame else blank)


def without_repeated_header(
    frame: pl.DataFrame, header: Header, numeric: Collection[int], table: Table, findings: Findings
) -> pl.DataFrame:
    """Joined files and printed pages repeat the header. One that differs starts another table."""
    for record in header.records:
        cells = {index: cell for index, cell in enumerate(record.cells) if cell}
        texts = {index: cell for index, cell in cells.items() if index not in numeric}
        if not all(_has(frame[str(index)], cell) for index, cell in texts.items()):
            continue
        if not texts and not any(odd_of(str(index)) in frame for index in cells):
            continue
        same = pl.all_horizontal(_holds(frame, index, cell) for index, cell in cells.items())
        frame = without(frame, same)
        # Other words in a numeric column are reported as such, but other years would pass for amounts.
        if texts and any(cells[index].isdecimal() for index in cells.keys() - texts.keys()):
            alike = pl.all_horizontal(_holds(frame, index, cell) for index, cell in texts.items())
            for line in frame.filter(alike)[LINE].head(SHOWN_PER_KIND):
                findings.error(
                    "second-header",
                    phrase(
                        "this line looks like a second header, and differs from that on line {line}", line=header.line
                    ),
                    table.place(line),
                    phrase("put all the years under one header, or each table in a file of its own"),
                )
    return frame


def without_notes(frame: pl.DataFrame, header: Header, numeric: Collection[int]) -> tuple[pl.DataFrame, list[Record]]:
    """The frame without the text that follows the table, and that text. What could be a mistyped value stays."""
    rows = (frame.row(-back, named=True) for back in range(1, min(_NOTE_LINES, frame.height) + 1))
    first = next((index for index, cell in enumerate(header.cells) if cell), 0)
    candidates: list[tuple[int, str, bool]] = []
    previous = header.last_line
    for row in rows:
        cells = _words(row, len(header.cells), numeric)
        # A comma in a note spills it into the next cells, which only `Source:` and its like excuse.
        spills = len(cells) > 1 or row.get(SURPLUS)
        if not cells or min(cells) > first or (spills and not _is_titled(cells[min(cells)])):
            previous = row[LINE]
            break
        candidates.append((row[LINE], cells[min(cells)][:_NOTE_LENGTH], min(cells) in numeric))
    notes: list[Record] = []
    for line, text, among_numbers in reversed(candidates):
        set_apart = bool(notes) or line > previous + 1
        is_prose = set_apart and _SENTENCE.match(text) if among_numbers else " " in text
        if _is_titled(text) or _FOOTNOTE.match(text) or (is_prose and not _ENDS_IN_AMOUNT.search(text)):
            notes.append(Record(line, line, [*[""] * first, text]))
        previous = line
    return without(frame, pl.col(LINE).is_in([note.line for note in notes])) if notes else frame, notes


def _is_titled(text: str) -> bool:
    return shipped_vocabulary().is_labelled("note", text)


def _words(row: dict[str, Any], width: int, numeric: Collection[int]) -> dict[int, str]:
    """The texts of a line by column; none at all if it has a value."""
    cells = {index: row[str(index)] for index in range(width)}
    odd = [(index, row.get(odd_of(str(index)))) for index in numeric]
    if any(cells[index] is not None or (text and is_value(text)) for index, text in odd):
        return {}
    return {index: text for index, text in (*cells.items(), *odd) if text}


def _has(column: pl.Series, text: str) -> bool:
    return bool(((column if column.dtype == pl.String else distinct(column)) == text).any())


def _holds(frame: pl.DataFrame, index: int, text: str) -> pl.Expr:
    name = str(index)
    if frame[name].dtype == pl.Float64:
        if text.isdecimal():
            return pl.col(name) == float(text)
        return pl.col(odd_of(name)) == text if odd_of(name) in frame else pl.lit(False)
    if frame[name].dtype == pl.String:
        return pl.col(name) == text
    # An Enum refuses to be compared with a text that it lacks.
    codes = (distinct(frame[name]) == text).arg_true()
    return pl.col(name).to_physical().cast(pl.UInt32).is_in(codes.implode())

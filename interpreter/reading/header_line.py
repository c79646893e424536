"""Which of the first lines of a file are the header, and which are titles above it."""

from __future__ import annotations

import functools
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice, zip_longest
from typing import NamedTuple

from dsl.library import shipped_vocabulary
from dsl.model import parse_keys
from dsl.text import Findings, ascii_digits, phrase, year_of
from dsl.units import UnitError, parse_unit, read_unit
from interpreter.reading import limits
from interpreter.reading.table import Recogniser, Record, Table

_NUMBER = re.compile(r"[-+−–(]?[.,]?\d[\d\s.,'’٫٬]*([eE][-+]?\d+)?\s*%?\)?")
_UNIT = re.compile(r"\(.*\)|\[.*\]", re.DOTALL)
_FORMULA = re.compile(r"\w+\s*=.+|=(?!.*[A-Z]\d).*[A-Za-z].*", re.DOTALL)


@dataclass(frozen=True)
class Header:
    cells: tuple[str, ...]
    records: tuple[Record, ...]
    """The lines that were joined to make it."""
    above: tuple[Record, ...]
    recognised: int
    """How many of its cells the sheet knows."""
    numbering: Record | None = None
    """The line under it, if that reads 1, 2, 3 all across."""

    @property
    def line(self) -> int:
        return self.records[0].line

    @property
    def last_line(self) -> int:
        return self.records[-1].last_line


class _HeaderCandidate(NamedTuple):
    position: int
    words: int
    years: int
    last_column: int

    def beats(self, earlier: _HeaderCandidate) -> bool:
        # Amounts can look like years, so years alone never win over a line that is as wide.
        if self.last_column <= earlier.last_column:
            return self.words > earlier.words and self.words + self.years >= earlier.years
        return self.words + self.years >= earlier.words + earlier.years


@functools.lru_cache(maxsize=1 << 12)
def is_value(cell: str) -> bool:
    """Whether a cell looks like a number or a notation key, whatever the decimal mark."""
    return bool(_NUMBER.fullmatch(cell) or parse_keys(cell))


def find_header(records: Iterable[Record], recognises: Recogniser) -> Header | None:
    """The line that the sheet knows best, else the first plausible one; None if all are blank."""
    lines = list(islice((record for record in records if any(record.cells)), limits.HEADER_LINES))
    if not lines:
        return None
    recognises = cache(recognises)
    best = _best_candidate(lines, recognises)
    main = lines[best.position]
    first = last = best.position
    while first and _continues(lines[first - 1], lines[first], main, recognises):
        first -= 1
    while last + 1 < len(lines) and _continues(lines[last + 1], lines[last], main, recognises):
        last += 1
    joined = lines[first : last + 1]
    columns = zip_longest(*(record.cells for record in joined))
    cells = tuple("\n".join(dict.fromkeys(cell for cell in column if cell and cell != "-")) for column in columns)
    numbering = next(
        (following for following in lines[last + 1 : last + 2] if _numbers_columns(following, main, "{}")), None
    )
    return Header(cells, tuple(joined), tuple(lines[:first]), best.words + best.years, numbering)


def report_numbering(header: Header, numeric: Collection[int], table: Table, findings: Findings) -> None:
    """Printed tables number their columns, and where any name is a row, that would pass for one."""
    record = header.numbering
    if record and record.cells.index("1") not in numeric:
        message = phrase("this line is read as data, but may only number the columns")
        findings.warning("numbering", message, table.place(record.line), phrase("if it does, delete it"))


def report_data_above(header: Header, table: Table, findings: Findings) -> None:
    """Titles are skipped, so whatever might be data among them is pointed out."""
    width = sum(map(bool, header.cells))
    for record in header.above:
        filled = record.filled
        values = [cell for cell in filled if is_value(cell)]
        captioned = _is_caption(filled[0])
        if not values or (captioned and len(filled) <= 2 * len(values) <= 4):
            continue
        if len(filled) == 1 < width and _is_year(filled[0]):
            continue
        report = findings.error if 2 * len(filled) > width and not captioned else findings.warning
        report(
            "above-header",
            phrase(
                "this line has values, but stands above the header on line {line} and is not read", line=header.line
            ),
            table.place(record.line),
            phrase("move it under the header if it is data; else delete it, or write it in one cell"),
        )


@functools.lru_cache(maxsize=1 << 12)
def _is_year(cell: str) -> bool:
    """An amount is more likely than a year before 1900."""
    return (year_of(ascii_digits(cell)) or 0) >= 1900


def _is_caption(cell: str) -> bool:
    return cell.endswith((":", "：")) or any(shipped_vocabulary().has(word, cell) for word in ("year", "caption"))


def _best_candidate(lines: Sequence[Record], recognises: Recogniser) -> _HeaderCandidate:
    best: _HeaderCandidate | None = None
    after_data = False
    for position, record in enumerate(lines):
        filled = record.filled
        years = {cell for cell in filled if _is_year(cell)}
        # C is both a key and the commonest of columns, so it counts for neither side.
        values = [cell for cell in filled if cell not in years and cell != "C" and is_value(cell)]
        if 2 * len(values) >= len(filled):
            after_data = True
            continue
        words = sum(recognises(cell) for cell in set(filled) - years - {"C", *values})
        known_years = 0 if values else sum(map(recognises, years))
        words += "C" in filled and words > 0 and recognises("C")
        if words <= len(values) and not known_years and (values or after_data):
            after_data = True
            continue
        candidate = _HeaderCandidate(
            position, words, known_years, max(at for at, cell in enumerate(record.cells) if cell)
        )
        if best is None or candidate.beats(best):
            best = candidate
    return best or _HeaderCandidate(0, 0, 0, 0)


def _numbers_columns(record: Record, main: Record, form: str) -> bool:
    return len(main.filled) > 2 and record.filled == [form.format(at + 1) for at in range(len(main.filled))]


def _holds_units(record: Record, main: Record) -> bool:
    """Whether it has nothing but bare units under the headers, dashes for none, and the word for one."""
    words = shipped_vocabulary()
    cells = [(head, cell) for head, cell in zip_longest(main.cells, record.cells) if cell and cell != "-"]
    units = [(head, cell) for head, cell in cells if not words.is_just("unit", cell)]
    # In the first column, `1000 t` may as well be an amount.
    if record.cells[0][:1].isdigit() or (not units and record.cells[0]):
        return False
    return all(head and not words.is_just("unit", head) and _is_unit(cell) for head, cell in units)


def _is_unit(cell: str) -> bool:
    if is_value(cell) or not re.match(r"(1?[ ,.]?000|1e\d|10\^\d|10[³⁶]) |[^\d\s.,+-]", cell):
        return False
    try:
        unit = read_unit(cell, shipped_vocabulary())
    except UnitError:
        return False
    # No amount is given in single calories, and names of rows start with that symbol in Spanish.
    return unit.to(parse_unit("cal")) != 1


def _continues(record: Record, neighbour: Record, main: Record, recognises: Recogniser) -> bool:
    """Whether a line next to the header holds more of it: letters, labels, units or formulas."""
    if record.line - 1 != neighbour.last_line and neighbour.line - 1 != record.last_line:
        return False
    filled = record.filled
    if record.line > main.line and (_holds_units(record, main) or _numbers_columns(record, main, "({})")):
        return True
    letters = len(set(filled)) == len(filled) > 2
    if record.line < main.line and any(map(_is_year, filled)):
        return False
    if any(is_value(cell) and not (letters and cell == "C") for cell in filled):
        return False
    if len(filled) == 1 < len(main.filled):
        # Alone on its line, a known word is a title or a row's name, unless the header leaves room for it.
        heads = [*main.cells, *[""] * len(record.cells)]
        at = record.cells.index(filled[0])
        if _UNIT.fullmatch(filled[0]) or _FORMULA.fullmatch(filled[0]):
            return bool(heads[at]) and (record.line > main.line or any(heads[:at]))
        return not heads[at] and record.line > main.line and recognises(filled[0])
    return all(_UNIT.fullmatch(cell) or _FORMULA.fullmatch(cell) or recognises(cell) for cell in filled)

"""Totals and parts that no word gives away. Where any name is a row, only figures and indents show them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

import polars as pl

from dsl.text import Findings, Place, phrase, warning
from interpreter.binding.axis_rows import BLANK_CODE
from interpreter.binding.lines import IS_TOTAL, Lines
from interpreter.reading import LINE, Formatted
from interpreter.series import count_distinct, filtered, report

_LAID_OUT_LINES = 5_000
"""A longer table comes from a database, and has no totals among its lines."""
_LONGEST_RUN, _MANY = 30, 4
_INDENTED_LINES = 300
_UNLESS_A_ROW = phrase("; if not, add a column 'line' that says 'row'")


def question_sums(lines: Lines, findings: Findings) -> None:
    """Warn of a row of the user's own whose first amount is the sum of the lines next to it."""
    sheet, axes = lines.sheet, lines.sheet.axes_of("rows")
    amounts = [name for name in sheet.inputs if name in lines.fields and not sheet.columns[name].measure.is_factor]
    if not amounts or not 2 < lines.height <= _LAID_OUT_LINES or "line" in lines.positions:
        return
    for optional in (axis.id for axis in axes if axis.optional and axis in lines.axes):
        _question_whole(lines, optional, amounts[0], findings)
    open_axes = [axis.id for axis in axes if lines.axis_rows[axis.id].has_own_rows]
    if axes and not open_axes:
        return
    frame = filtered(lines.frame.with_row_index("#at"), ~lines.frame[IS_TOTAL] & (lines.frame[amounts[0]] > 0))
    told: set[int] = set()
    for axis in open_axes or [""]:
        others = [key for key in lines.identity if key != axis]
        # A sum has two terms at least.
        if others and count_distinct(frame[others].get_columns()) > frame.height - 2:
            continue
        in_file = frame.sort(LINE)
        for part in in_file.filter(pl.len().over(others) > 2).partition_by(others) if others else [in_file]:
            for total, first, last in _sums(part[amounts[0]].to_list()):
                line, is_own = part[LINE][total], not axis or lines.axis_rows[axis].is_own(part[axis][total])
                if is_own and line not in told:
                    told.add(line)
                    findings.warning(
                        "sum",
                        phrase(
                            "this is the sum of lines {part} to {other_part}, and is added to them",
                            part=part[LINE][first],
                            other_part=part[LINE][last],
                        ),
                        lines.place(part["#at"][total], amounts[0]),
                        phrase("if it is their total, delete it") + _UNLESS_A_ROW,
                    )


def _question_whole(lines: Lines, axis: str, amount: str, findings: Findings) -> None:
    """Warn of a line that leaves an optional axis blank, and holds the sum of those that fill it in."""
    others = [IS_TOTAL, *(key for key in lines.identity if key != axis)]
    is_whole = pl.col(axis) == BLANK_CODE
    parts = pl.when(~is_whole, pl.col(amount) > 0).then(amount)
    is_sum = (parts.count().over(others) > 1) & parts.sum().over(others).is_close(pl.col(amount))
    wholes = lines.frame.select((is_whole & is_sum & ~pl.col(IS_TOTAL)).fill_null(False)).to_series()
    message = phrase("this is the sum of the lines that name their {axis}, and is added to them", axis=axis)
    fix = phrase("if it is their total, delete it") + _UNLESS_A_ROW
    report(findings, wholes, lambda line: warning("sum", message, lines.place(line, amount), fix, cause=axis))


def question_indents(lines: Lines, findings: Findings) -> None:
    """Warn of a row of the user's own that is indented under another with values."""
    if lines.height > _INDENTED_LINES or "line" in lines.positions:
        return
    for axis in (axis.id for axis in lines.sheet.axes_of("rows") if axis.admits_rows):
        own = [at for at, code in enumerate(lines.frame[axis]) if lines.axis_rows[axis].is_own(code)]
        places = {at: lines.place(at, axis) for at in own}
        depths = {at: _indent(lines, place, lines.positions[axis]) for at, place in places.items()}
        for above, at in pairwise(own):
            if at == above + 1 and depths[at] > depths[above]:
                message = phrase(
                    "this row is indented under line {line}, and both are added to the total", line=places[above].line
                )
                findings.warning(
                    "part", message, places[at], phrase("if it is a part of it, delete one") + _UNLESS_A_ROW
                )


def _indent(lines: Lines, place: Place, column: int | None) -> float:
    if isinstance(lines.table, Formatted) and column is not None:
        return lines.table.indent(place.line, column)
    # Spaces after a delimiter may only align the columns, so they count at the start of a line alone.
    start = 0 if column == 0 else place.column - 1
    return len(re.split(r"\w", place.text[start:])[0].strip("\"'("))


def is_round(number: float) -> bool:
    return number == float(f"{number:.2g}")


def _sums(numbers: Sequence[float]) -> Iterator[tuple[int, int, int]]:
    """The place of each number that adds up its neighbours on one side, and of the first and last of them."""
    for at, number in enumerate(numbers):
        may_be_chance = is_round(number)
        for step in (-1, 1):
            # Round figures meet by chance, so they count only as the total of all the others, and of many.
            is_end = at == (0 if step == 1 else len(numbers) - 1)
            run = numbers[at::step][1:] if is_end else [] if may_be_chance else _beside(numbers, at, step)
            for count, total in enumerate(accumulate(run), 1):
                if count > 1 and math.isclose(total, number) and (not may_be_chance or count == len(run) >= _MANY):
                    yield (at, at + 1, at + count) if step == 1 else (at, at - count, at - 1)


def _beside(numbers: Sequence[float], at: int, step: int) -> Sequence[float]:
    return numbers[at + 1 : at + 1 + _LONGEST_RUN] if step == 1 else numbers[max(0, at - _LONGEST_RUN) : at][::-1]

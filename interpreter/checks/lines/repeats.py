"""Lines that may count an amount twice: sums, parts and repeats that no word gives away.

Where any name may be a row, only the figures and the indents show them.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

import polars as pl

from dsl.text import UNIT, Diagnostic, Findings, Place, phrase, warning
from interpreter.binding import BLANK_CODE, Lines
from interpreter.reading import Formatted
from interpreter.series import count_distinct, filtered, surely, tuples

_LONGEST_RUN = 30
"""The most lines that a sum in the middle of a table is looked for over."""
_FEWEST_ROUND_TERMS = 4
_MOST_INDENTED_LINES = 300


def check_lines(lines: Lines, findings: Findings) -> None:
    """`lines` are those of one file."""
    typed = lines.as_typed
    if typed is None:
        return
    _check_repeats(typed, findings)
    # A column 'line' says of each line whether it is a row or a total.
    if "line" not in typed.positions:
        _check_indents(typed, findings)
        _check_sums(typed, findings)


def _check_repeats(lines: Lines, findings: Findings) -> None:
    """With no rows to tell lines apart, one that was pasted twice shows only by its figures. Round ones may agree."""
    sheet = lines.sheet
    if sheet.axes_of("rows") or not sheet.inputs or sheet.inputs[0] not in lines.fields:
        return
    names = [name for name in (sheet.inputs[0], *lines.fields, *lines.positions, *lines.cases) if name in lines.frame]
    columns = [lines.is_total, *(lines.frame[name] for name in names)]
    firsts: dict[tuple[object, ...], int] = {}
    for line, cells in enumerate(tuples(columns, lines.height)):
        is_total, amount = cells[:2]
        first = firsts.setdefault(cells, line)
        if first != line and amount and not _is_round(amount) and not is_total:
            message = phrase(
                "this line repeats line {first} in every cell, and both are counted", first=lines.place(first).line
            )
            fix = phrase("delete one, or tell them apart in a column 'note'")
            findings.warning("twice", message, lines.place(line), fix, sheet=sheet.id, cause="repeated")


def _check_sums(lines: Lines, findings: Findings) -> None:
    sheet, axes = lines.sheet, lines.sheet.axes_of("rows")
    amounts = [name for name in sheet.inputs if name in lines.fields and not sheet.columns[name].measure.is_factor]
    if not amounts or lines.height <= 2:
        return
    for axis in axes:
        if axis.optional and axis in lines.axes:
            _check_whole_beside_parts(lines, axis.id, amounts[0], findings)
        _check_lump_beside_parts(lines, axis.id, amounts[0], findings)
    open_axes = [axis.id for axis in axes if lines.axis_rows[axis.id].has_own_rows] if axes else [""]
    told: set[int] = set()
    for axis_id in open_axes:
        for line, first, last in _find_sums(lines, axis_id, amounts[0]):
            if lines.file_lines[line] not in told:
                told.add(lines.file_lines[line])
                message = phrase(
                    "this is the sum of lines {first} to {last}, and is added to them", first=first, last=last
                )
                findings.warning("sum", message, lines.place(line, amounts[0]), _advice_on_sum())


def _advice_on_sum() -> str:
    return phrase("if it is their total, delete it; if not, add a column 'line' that says 'row'")


def _find_sums(lines: Lines, axis: str, amount: str) -> Iterator[tuple[int, int, int]]:
    """Each row of the user's own whose amount adds up its neighbours, with their first and last line in the file."""
    others = [key for key in lines.identity if key != axis]
    frame = lines.frame.with_columns(pl.row_index("#at"), lines.file_lines.alias("#in file"))
    frame = filtered(frame, ~lines.is_total & (lines.frame[amount] > 0))
    # A sum has two terms at least.
    if others and count_distinct(frame[others].get_columns()) > frame.height - 2:
        return
    frame = frame.sort("#in file")
    for part in frame.filter(pl.len().over(others) > 2).partition_by(others) if others else [frame]:
        for total, first, last in _sums_among(part[amount].to_list()):
            if not axis or lines.axis_rows[axis].is_own(part[axis][total]):
                yield part["#at"][total], part["#in file"][first], part["#in file"][last]


def _check_whole_beside_parts(lines: Lines, axis: str, amount: str, findings: Findings) -> None:
    """A line leaves an optional axis blank, and holds the sum of those that fill it in."""
    others = ["#is total", *(key for key in lines.identity if key != axis)]
    is_whole = pl.col(axis) == BLANK_CODE
    parts = pl.when(~is_whole, pl.col(amount) > 0).then(amount)
    is_sum = (parts.count().over(others) > 1) & parts.sum().over(others).is_close(pl.col(amount))
    frame = lines.frame.with_columns(lines.is_total.alias("#is total"))
    wholes = frame.select((is_whole & is_sum).fill_null(False)).to_series() & ~lines.is_total

    def describe(line: int) -> Diagnostic:
        message = phrase("this is the sum of the lines that name their {axis}, and is added to them", axis=axis)
        return warning("sum", message, lines.place(line, amount), _advice_on_sum(), cause=axis)

    lines.warn(wholes, describe, findings)


def _check_lump_beside_parts(lines: Lines, axis: str, amount: str, findings: Findings) -> None:
    """A row that finer rows answer to, such as all road transport, holds just the sum of those rows."""
    rows = lines.rows(axis)
    lumps = {name for row in rows.values for name in row.names if name != row.id}
    for lump in [row for row in rows.values if row.id in lumps and not row.is_group]:
        is_lump = rows.where(lambda row: row.id == lump.id) & ~lines.is_total
        is_part = rows.where(lambda row: row.id != lump.id and lump.id in row.names) & ~lines.is_total
        frame = lines.frame.with_columns(lines.frame[amount].set(~is_part, None).alias("#part"))
        others = [UNIT, *(key for key in lines.identity if key != axis)]
        parts = pl.col("#part")
        is_sum = ((parts > 0).sum().over(others) > 1) & parts.sum().over(others).is_close(pl.col(amount))

        def describe(line: int) -> Diagnostic:
            message = phrase("this is the sum of the rows that belong to {row}, and is added to them", row=lump.id)
            return warning("sum", message, lines.place(line, amount), _advice_on_sum(), cause=lump.id)

        lines.warn(surely(frame.select(is_sum).to_series()) & is_lump, describe, findings)


def _check_indents(lines: Lines, findings: Findings) -> None:
    """A row of the user's own is indented under another that has values."""
    open_axes = [axis.id for axis in lines.sheet.axes_of("rows") if lines.axis_rows[axis.id].has_own_rows]
    if not open_axes:
        return
    # With years across, one line of the file has become several.
    in_file = lines.having(lines.frame.filter(lines.file_lines.is_first_distinct()))
    in_file = in_file.having(in_file.frame[in_file.file_lines.arg_sort()])
    if in_file.height > _MOST_INDENTED_LINES:
        return
    for axis in open_axes:
        own = [line for line, code in enumerate(in_file.frame[axis]) if lines.axis_rows[axis].is_own(code)]
        places = {line: in_file.place(line, axis) for line in own}
        depths = {line: _indent(lines, place, lines.positions[axis]) for line, place in places.items()}
        for above, line in pairwise(own):
            if line == above + 1 and depths[line] > depths[above]:
                message = phrase(
                    "this row is indented under line {line}, and both are added to the total", line=places[above].line
                )
                fix = phrase("if it is a part of it, delete one; if not, add a column 'line' that says 'row'")
                findings.warning("part", message, places[line], fix)


def _indent(lines: Lines, place: Place, column: int | None) -> float:
    if isinstance(lines.table, Formatted) and column is not None:
        return lines.table.indent(place.line, column)
    # Spaces after a delimiter may only align the columns, so they count at the start of a line alone.
    start = 0 if column == 0 else place.column - 1
    return len(re.split(r"\w", place.text[start:])[0].strip("\"'("))


def _is_round(number: float) -> bool:
    return number == float(f"{number:.2g}")


def _sums_among(numbers: Sequence[float]) -> Iterator[tuple[int, int, int]]:
    """The position of each number that adds up its neighbours on one side, and of the first and last of them."""
    for at, number in enumerate(numbers):
        for step in (-1, 1):
            terms = _possible_terms(numbers, at, step)
            for count, total in enumerate(accumulate(terms), 1):
                # Round figures meet by chance, so they count only as the total of all the others, and of many.
                is_telling = not _is_round(number) or count == len(terms) >= _FEWEST_ROUND_TERMS
                if count > 1 and is_telling and math.isclose(total, number):
                    yield (at, at + 1, at + count) if step == 1 else (at, at - count, at - 1)


def _possible_terms(numbers: Sequence[float], at: int, step: int) -> Sequence[float]:
    """The numbers after that position, or those before it, the nearest first."""
    is_at_end = at == (0 if step == 1 else len(numbers) - 1)
    if is_at_end:
        return numbers[at::step][1:]
    if _is_round(numbers[at]):
        return []
    if step == 1:
        return numbers[at + 1 : at + 1 + _LONGEST_RUN]
    return numbers[max(0, at - _LONGEST_RUN) : at][::-1]

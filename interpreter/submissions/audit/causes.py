"""One finding for each cause. A slip in one cell upsets every check that it takes part in, by the same amount."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from interpreter.submissions.audit.mismatches import PARTS, SIGN, TABLES, Mismatch
from interpreter.submissions.tables import PageCell, PageLine

_FEWEST_FOR_A_COLUMN = 3
"""So many cells of a column that are off in one way are one cause."""
_RATIO_OF_OTHER_UNIT = 10
"""Figures that are so many times those of another table are most likely in another unit."""


@dataclass(eq=False)
class MismatchCause:
    cell: PageCell
    computed: float
    mismatches: list[Mismatch]
    """The first is the one that tells it best."""
    is_whole_column: bool = False
    """Whether many cells of a column are off in one way, as with a wrong unit or sign."""


class _Correction(NamedTuple):
    """The value of a cell that would mend one mismatch."""

    value: float
    leeway: float
    mismatch: Mismatch


def causes_of(mismatches: Sequence[Mismatch], takes_no_figure: Callable[[PageCell], bool]) -> list[MismatchCause]:
    """A blank cell that `takes_no_figure` is no cause, and neither are the totals that rightly hold its amount."""
    origins = _carried_up(mismatches)
    left = [mismatch for mismatch in mismatches if mismatch not in origins]
    causes = _shared_causes(left)
    explained = {mismatch for cause in causes for mismatch in cause.mismatches}
    causes = [cause for cause in causes if not takes_no_figure(cause.cell)]
    left = [mismatch for mismatch in left if mismatch not in explained and not takes_no_figure(mismatch.cell)]
    causes += _by_line_or_column(left)
    cause_of = {mismatch: cause for cause in causes for mismatch in cause.mismatches}
    for mismatch, origin in origins.items():
        while origin in origins:
            origin = origins[origin]
        if origin in cause_of:
            cause_of[origin].mismatches.append(mismatch)
    return causes


def _carried_up(mismatches: Sequence[Mismatch]) -> dict[Mismatch, Mismatch]:
    """Where two tables differ on a line, they differ on its totals too. From each of those to a line under it."""
    ties = {(mismatch.cell, mismatch.other_table): mismatch for mismatch in mismatches if mismatch.check == TABLES}

    def below(line: PageLine, mismatch: Mismatch) -> Iterator[Mismatch]:
        for part in line.parts:
            found = ties.get((PageCell(part, mismatch.cell.column), mismatch.other_table))
            yield from [found] if found else below(part, mismatch)

    carried = {}
    for mismatch in ties.values():
        origins = list(below(mismatch.cell.line, mismatch))
        rest = mismatch.difference - sum(origin.difference for origin in origins)
        if origins and abs(rest) <= mismatch.leeway + sum(origin.leeway for origin in origins):
            carried[mismatch] = max(origins, key=lambda origin: abs(origin.difference))
    return carried


def _shared_causes(mismatches: Sequence[Mismatch]) -> list[MismatchCause]:
    """The cells whose correction would mend several mismatches. Those that mend most take theirs first."""
    candidates = [
        cause for cell, corrections in _corrections(mismatches).items() for cause in _mended(cell, corrections)
    ]
    causes = []
    while candidates:
        best = max(candidates, key=lambda cause: (len(cause.mismatches), cause.mismatches[0].cell == cause.cell))
        causes.append(best)
        taken = set(best.mismatches)
        candidates = [cause for cause in candidates if cause.mismatches[0] not in taken]
        for cause in candidates:
            cause.mismatches = [mismatch for mismatch in cause.mismatches if mismatch not in taken]
        candidates = [cause for cause in candidates if len(cause.mismatches) > 1]
    return causes


def _corrections(mismatches: Sequence[Mismatch]) -> dict[PageCell, list[_Correction]]:
    corrections = defaultdict(list)
    for mismatch in mismatches:
        corrections[mismatch.cell].append(_Correction(mismatch.computed, mismatch.leeway, mismatch))
        for cell, slope in mismatch.slopes.items():
            if slope:
                value = cell.number + mismatch.difference / slope
                corrections[cell].append(_Correction(value, mismatch.leeway / abs(slope), mismatch))
    return corrections


def _mended(cell: PageCell, corrections: Sequence[_Correction]) -> Iterator[MismatchCause]:
    """For each value of the cell that mends more than one mismatch, all that it mends."""
    for first in corrections:
        others = [
            other.mismatch
            for other in corrections
            if other.mismatch is not first.mismatch and abs(other.value - first.value) <= first.leeway + other.leeway
        ]
        if others:
            yield MismatchCause(cell, first.value, [first.mismatch, *others])


def _by_line_or_column(mismatches: Sequence[Mismatch]) -> list[MismatchCause]:
    """A wrong unit or sign is wrong on every line. A total that leaves out a part does so in every column."""
    largest_first = sorted(mismatches, key=lambda mismatch: -abs(mismatch.difference))
    columns: dict[object, list[Mismatch]] = defaultdict(list)
    for mismatch in largest_first:
        way = _way_of_being_off(mismatch)
        if way is not None:
            columns[mismatch.cell.line.page, mismatch.cell.column, mismatch.check, way].append(mismatch)
    whole_columns = [group for group in columns.values() if len(group) >= _FEWEST_FOR_A_COLUMN]
    explained = {mismatch for group in whole_columns for mismatch in group}
    lines: dict[object, list[Mismatch]] = defaultdict(list)
    for mismatch in largest_first:
        if mismatch not in explained:
            key = (mismatch.cell.line, mismatch.check) if mismatch.check in (PARTS, TABLES) else mismatch
            lines[key].append(mismatch)
    return [
        *(MismatchCause(group[0].cell, group[0].computed, group, is_whole_column=True) for group in whole_columns),
        *(MismatchCause(group[0].cell, group[0].computed, group) for group in lines.values()),
    ]


def _way_of_being_off(mismatch: Mismatch) -> float | None:
    """A number that the mismatches of one wrong unit or sign share. None if it does not look like either."""
    ratio = mismatch.cell.number / mismatch.computed if mismatch.computed else 0.0
    if mismatch.check == SIGN:
        return -1
    if mismatch.check == TABLES and ratio > _RATIO_OF_OTHER_UNIT:
        return math.inf
    if mismatch.check == PARTS or ratio <= 0:
        return None
    power = 10.0 ** round(math.log10(ratio))
    return power if power != 1 and math.isclose(ratio, power, rel_tol=1e-3) else None

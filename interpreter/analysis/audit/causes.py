"""One finding for each cause. A slip in one cell upsets every check that it takes part in, by the same amount."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from interpreter.analysis.audit.checks import PARTS, TABLES, Mismatch
from interpreter.submissions.tables import Cell, Line


@dataclass(eq=False)
class Cause:
    cell: Cell
    computed: float
    mismatches: list[Mismatch]
    """The first is the one that tells it best."""


def causes_of(mismatches: Sequence[Mismatch]) -> list[Cause]:
    carried = _carried_up(mismatches)
    left = [each for each in mismatches if each not in carried]
    causes = []
    while cause := _likeliest(left):
        causes.append(cause)
        left = [each for each in left if each not in cause.mismatches]
    causes += _by_line(left)
    for mismatch, origin in carried.items():
        while origin in carried:
            origin = carried[origin]
        next(cause for cause in causes if origin in cause.mismatches).mismatches.append(mismatch)
    return causes


def _carried_up(mismatches: Sequence[Mismatch]) -> dict[Mismatch, Mismatch]:
    """Where two tables differ on a line, they differ on its totals too. From each of those to a line under it."""
    ties = {(each.cell, _other_table(each)): each for each in mismatches if each.check == TABLES}

    def below(line: Line, mismatch: Mismatch) -> Iterator[Mismatch]:
        for part in line.parts:
            found = ties.get((Cell(part, mismatch.cell.column), _other_table(mismatch)))
            yield from [found] if found else below(part, mismatch)

    carried = {}
    for mismatch in ties.values():
        origins = list(below(mismatch.cell.line, mismatch))
        rest = mismatch.difference - sum(each.difference for each in origins)
        if origins and abs(rest) <= mismatch.leeway + sum(each.leeway for each in origins):
            carried[mismatch] = max(origins, key=lambda each: abs(each.difference))
    return carried


def _other_table(mismatch: Mismatch) -> tuple[str, ...]:
    return tuple(cell.column for cell in mismatch.slopes)


def _likeliest(mismatches: Sequence[Mismatch]) -> Cause | None:
    """The cell whose correction would mend most of them, if that is more than one."""
    corrections: dict[Cell, list[tuple[float, float, Mismatch]]] = defaultdict(list)
    for each in mismatches:
        corrections[each.cell].append((each.computed, each.leeway, each))
        for cell, slope in ((cell, slope) for cell, slope in each.slopes.items() if slope):
            corrections[cell].append((cell.number + each.difference / slope, each.leeway / abs(slope), each))
    candidates = [
        Cause(cell, value, [mismatch, *others])
        for cell, found in corrections.items()
        for value, leeway, mismatch in found
        if (
            others := [
                each for other, room, each in found if each is not mismatch and abs(other - value) <= leeway + room
            ]
        )
    ]
    return max(candidates, key=lambda each: (len(each.mismatches), each.mismatches[0].cell == each.cell), default=None)


def _by_line(mismatches: Sequence[Mismatch]) -> list[Cause]:
    """A total that leaves out a part does so in every column."""
    lines: dict[object, list[Mismatch]] = defaultdict(list)
    for each in sorted(mismatches, key=lambda each: -abs(each.difference)):
        lines[(each.cell.line, each.check) if each.check in (PARTS, TABLES) else each].append(each)
    return [Cause(alike[0].cell, alike[0].computed, alike) for alike in lines.values()]

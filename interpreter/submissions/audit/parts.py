"""Which lines add up to their parent. A country's own rows have no codes, so only their sums show their nesting."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from interpreter.layouts import PRECISION
from interpreter.submissions.tables import PageCell, PageLine


def breakdowns(parent: PageCell, parts: Sequence[PageLine], may_repeat: bool) -> Iterator[list[PageCell]]:
    """Each way of reading the parts. With `may_repeat`, they may hold a second breakdown after the first."""
    cells = [PageCell(part, parent.column) for part in parts]
    yield cells
    if all(part.code is not None for part in parts):
        return
    outer = _without_nested(cells)
    yield outer
    if not may_repeat:
        return
    for count in range(1, len(cells)):
        if _is_sum(parent, cells[:count]) or _is_sum(parent, _without_nested(cells[:count])):
            yield cells[count:]
            yield _without_nested(cells[count:])
    for count in range(1, len(outer)):
        if _is_sum(parent, outer[:count]):
            yield outer[count:]


def _without_nested(cells: Sequence[PageCell]) -> list[PageCell]:
    """Without the lines that add up to an own row just above them. From the bottom, so that the innermost go first."""
    kept: list[PageCell] = []
    for cell in reversed(cells):
        counts = range(1, len(kept) + 1) if cell.number and cell.line.code is None else ()
        nested = next((count for count in counts if _is_sum(cell, kept[:count])), 0)
        kept = [cell, *kept[nested:]]
    return kept


def _is_sum(total: PageCell, parts: Sequence[PageCell]) -> bool:
    gap = abs(total.number - sum(part.number for part in parts))
    if gap <= PRECISION * abs(total.number):
        return True
    return gap < abs(total.number) / 2 and gap <= total.rounding + sum(part.rounding for part in parts)

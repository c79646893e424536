"""The finest lines of a background table: those that hold each of its figures exactly once."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dsl.text import TOTAL
from interpreter.evaluating import Value
from interpreter.submissions.positions import Position, is_heading, name_key, own_label, position_of
from interpreter.submissions.tables import ITEM, Description, PageLine

_UNUSED_ROW = "NA"
"""What some countries call a row of the form that they do not use."""
_ROUNDING = 1e-3


def value_in(line: PageLine, column: str) -> Value:
    return Value(line.numbers.get(column), line.flags.get(column, 0))


def finest_lines(
    top: PageLine, description: Description, gases: Sequence[str]
) -> Iterator[tuple[PageLine, Position, bool]]:
    """Each line on the way down from a coded line, with its position and whether the way ends there."""

    waiting = [top]
    while waiting:
        line = waiting.pop()
        parts = _breakdown(line, gases) if line.parts else []
        # "Other (please specify)" is no name. The rows under it take its place.
        if not (parts and is_heading(line, description)):
            yield line, position_of(line, description), not parts
        waiting += reversed(parts)


def _breakdown(line: PageLine, gases: Sequence[str]) -> list[PageLine]:
    """Its categories if they have figures, or else its items. Nothing if the line itself says more than they do."""
    parts = _in_use(line.parts)
    if not parts or (len(parts) == 1 and name_key(own_label(parts[0])) == TOTAL):
        return []
    categories = [part for part in parts if ITEM not in part.keys]
    items = [part for part in parts if ITEM in part.keys]
    for group in (categories, items):
        if any(map(_has_number, group)):
            return [] if _exceeds(group, line, gases) else group
    if any(line.numbers.values()):
        return []
    return categories if any(part.flags for part in categories) else items or categories


def _in_use(lines: Sequence[PageLine]) -> list[PageLine]:
    return [line for line in lines if line.label != _UNUSED_ROW or _has_number(line)]


def _has_number(line: PageLine) -> bool:
    return any(line.numbers.values()) or any(map(_has_number, line.parts))


def _exceeds(parts: Sequence[PageLine], total: PageLine, gases: Sequence[str]) -> bool:
    """Whether own rows come to more than their total. Then some of them hold others, and nothing says which."""
    if any(part.code is not None or ITEM in part.keys for part in parts):
        return False
    sums = {gas: sum(part.numbers.get(gas, 0.0) for part in parts) for gas in gases if total.numbers.get(gas)}
    return any(added / total.numbers[gas] > 1 + _ROUNDING for gas, added in sums.items())

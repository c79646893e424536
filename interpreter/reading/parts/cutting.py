"""A text file whose cases are in order, cut where one ends and the next begins."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import polars as pl

from dsl.diagnostics import Place
from interpreter.reading import limits
from interpreter.reading.parts.part import OutOfOrder, Part, stretch
from interpreter.reading.parts.planning import Plan, has_case, lines_after
from interpreter.reading.text import TextTable


def cut(plan: Plan) -> Iterator[Part]:
    table, ranks = plan.table, list(map(plan.rank, plan.sample))
    if not isinstance(table, TextTable) or ranks != sorted(ranks):
        raise OutOfOrder
    line = table.first_data_line
    for start, end in pairwise(_cuts(plan, table)):
        own = stretch(table, start, end)
        first, line = line, line + own.utf8.line_count - table.header.last_line
        limits.enforce_lines(line, Place(table.name))
        yield Part(own, pl.int_range(first, line, dtype=pl.UInt32, eager=True), plan.numeric)


def _cuts(plan: Plan, table: TextTable) -> list[int]:
    """Offsets in the file, from the first line under the header to the end."""
    start, end = len(table.head), table.utf8.size
    with table.utf8.open() as stream:

        def next_case(offset: int) -> tuple[int, tuple[bool, list[Any]]]:
            """Where the next line with a case starts, and what it sorts by. The end of the file sorts last."""
            lines = lines_after(table, stream, offset)
            found = ((at, (False, plan.rank(cells))) for at, cells in lines if has_case(cells, plan.keys))
            return next(found, (end, (True, [])))

        def end_of_case(offset: int) -> int:
            later = bisect_right(range(end), next_case(offset)[1], offset, key=lambda at: next_case(at)[1])
            return next_case(later)[0]

        steps = (start + (end - start) * step // plan.count for step in range(1, plan.count))
        return sorted({start, *map(end_of_case, steps), end})

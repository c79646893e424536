"""A table whose cases are in order, cut where one ends and the next begins."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

import polars as pl

from dsl.diagnostics import Place
from interpreter.reading import limits
from interpreter.reading.frames import FrameTable
from interpreter.reading.parts.part import OutOfOrder, Part, stretch
from interpreter.reading.parts.planning import Plan, has_case, lines_after
from interpreter.reading.text import TextTable


def cut(plan: Plan) -> Iterator[Part]:
    table, ranks = plan.table, list(map(plan.rank, plan.sample))
    if ranks != sorted(ranks):
        raise OutOfOrder
    line = table.first_data_line
    for own, count in _stretches(table, plan) if isinstance(table, TextTable) else _slices(table, plan):
        limits.enforce_lines(line + count, Place(table.name))
        yield Part(own, pl.int_range(line, line + count, dtype=pl.UInt32, eager=True), plan.numeric)
        line += count


def _slices(table: FrameTable, plan: Plan) -> Iterator[tuple[FrameTable, int]]:
    changes = pl.any_horizontal(pl.col(str(at)).ne_missing(pl.col(str(at)).shift()) for at in plan.keys)
    steps = pl.col("index") // (table.about_lines // plan.count + 1)
    starts = table.cells.with_row_index().filter(changes).group_by(steps.alias("step")).agg(pl.min("index"))
    for start, end in pairwise(sorted({0, *table.collect(starts)["index"], table.about_lines})):
        yield replace(table, cells=table.cells.slice(start, end - start)), end - start


def _stretches(table: TextTable, plan: Plan) -> Iterator[tuple[TextTable, int]]:
    for start, end in pairwise(_cuts(table, plan)):
        own = stretch(table, start, end)
        yield own, own.utf8.line_count - table.header.last_line


def _cuts(table: TextTable, plan: Plan) -> list[int]:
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

"""A table whose cases are in order, cut between them where it lies."""

from __future__ import annotations

import io
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import polars as pl

from dsl.text import Place
from interpreter.reading import limits
from interpreter.reading.frames import FrameTable
from interpreter.reading.parts.part import OutOfOrder, Part, with_content
from interpreter.reading.parts.planning import PartitionPlan, has_case, lines_after
from interpreter.reading.text import TextTable

_TAIL_BYTES = 1 << 17
"""The notes under a table are within so many bytes of its end."""


def cut(plan: PartitionPlan) -> Iterator[Part]:
    ranks = list(map(plan.rank, plan.sample))
    if ranks != sorted(ranks):
        raise OutOfOrder
    return _parts(plan)


def notes_from_end(table: TextTable, plan: PartitionPlan) -> list[int]:
    """Where the notes under the table stand: 1 for its last line."""
    start, end = len(table.head), table.utf8.size
    with table.utf8.open() as stream:
        tail = _table_between(table, next(lines_after(table, stream, max(start, end - _TAIL_BYTES)), (end,))[0], end)
    past_end = tail.utf8.line_count + 1
    part = Part(tail, pl.int_range(tail.first_data_line, past_end, dtype=pl.UInt32, eager=True), plan.numeric)
    return [past_end - note.line for note in part.captions if note.line >= tail.first_data_line]


def _parts(plan: PartitionPlan) -> Iterator[Part]:
    table, line = plan.table, plan.table.first_data_line
    cuts = _offsets(table, plan) if isinstance(table, TextTable) else _rows(table, plan)
    for start, end in pairwise(sorted(set(cuts))):
        own: TextTable | FrameTable
        if isinstance(table, TextTable):
            own = _table_between(table, start, end)
            length = own.utf8.line_count - table.header.last_line
        else:
            own, length = replace(table, cells=table.cells.slice(start, end - start)), end - start
        limits.enforce_lines(line + length, Place(table.name))
        yield Part(own, pl.int_range(line, line + length, dtype=pl.UInt32, eager=True), plan.numeric)
        line += length


def _rows(table: FrameTable, plan: PartitionPlan) -> Sequence[int]:
    step = table.about_lines // plan.count + 1
    changes = pl.any_horizontal(pl.col(str(at)).ne_missing(pl.col(str(at)).shift()) for at in plan.keys)
    starts = table.cells.with_row_index().filter(changes).group_by(step=pl.col("index") // step).agg(pl.min("index"))
    return [0, *table.collect(starts)["index"], table.about_lines]


def _offsets(table: TextTable, plan: PartitionPlan) -> Sequence[int]:
    start, end = len(table.head), table.utf8.size
    with table.utf8.open() as stream:

        def next_line(offset: int) -> tuple[int, tuple[bool, list[Any]]]:
            """Where the next line with a case starts, and what it sorts by. The end of the file sorts last."""
            lines = lines_after(table, stream, offset)
            found = ((at, (False, plan.rank(cells))) for at, cells in lines if has_case(cells, plan.keys))
            return next(found, (end, (True, [])))

        def past_case(offset: int) -> int:
            return bisect_right(range(end), next_line(offset)[1], offset, key=lambda at: next_line(at)[1])

        steps = (start + (end - start) * step // plan.count for step in range(1, plan.count))
        return [start, *(next_line(past_case(at))[0] for at in steps), end]


def _table_between(table: TextTable, start: int, end: int) -> TextTable:
    with table.utf8.open() as stream:
        # Reading a little too much makes room for the head, and saves copying the rest.
        stream.seek(start - len(table.head))
        content = io.BytesIO(stream.read(end - stream.tell()))
    content.write(table.head)
    return with_content(table, content.getvalue())

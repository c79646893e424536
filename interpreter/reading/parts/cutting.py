"""A table cut where it lies: between cases if they are in order, or else between any two lines."""

from __future__ import annotations

import io
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any, NamedTuple

import polars as pl

from dsl.text import Place
from interpreter.reading import limits
from interpreter.reading.frames import FrameTable
from interpreter.reading.parts.part import OutOfOrder, Part, with_content
from interpreter.reading.parts.planning import Plan, has_case, lines_after
from interpreter.reading.text import TextTable


class Piece(NamedTuple):
    table: TextTable | FrameTable
    """As it would be with only some of its lines."""
    numbers: pl.Series
    """Of those lines, in the whole."""
    is_last: bool


def cut(plan: Plan) -> Iterator[Part]:
    ranks = list(map(plan.rank, plan.sample))
    if ranks != sorted(ranks):
        raise OutOfOrder
    return (Part(own, numbers, plan.numeric) for own, numbers, _ in pieces(plan, plan.count, whole_cases=True))


def pieces(plan: Plan, count: int, whole_cases: bool) -> Iterator[Piece]:
    """About `count` of them, of about one size."""
    table, line = plan.table, plan.table.first_data_line
    cuts = (
        _offsets(table, plan, count, whole_cases)
        if isinstance(table, TextTable)
        else _rows(table, plan, count, whole_cases)
    )
    for start, end in pairwise(sorted(set(cuts))):
        own: TextTable | FrameTable
        if isinstance(table, TextTable):
            own = _stretch(table, start, end)
            length = own.utf8.line_count - table.header.last_line
        else:
            own, length = replace(table, cells=table.cells.slice(start, end - start)), end - start
        limits.enforce_lines(line + length, Place(table.name))
        yield Piece(own, pl.int_range(line, line + length, dtype=pl.UInt32, eager=True), end == cuts[-1])
        line += length


def _rows(table: FrameTable, plan: Plan, count: int, whole_cases: bool) -> Sequence[int]:
    step = table.about_lines // count + 1
    if not whole_cases:
        return [*range(0, table.about_lines, step), table.about_lines]
    changes = pl.any_horizontal(pl.col(str(at)).ne_missing(pl.col(str(at)).shift()) for at in plan.keys)
    starts = table.cells.with_row_index().filter(changes).group_by(step=pl.col("index") // step).agg(pl.min("index"))
    return [0, *table.collect(starts)["index"], table.about_lines]


def _offsets(table: TextTable, plan: Plan, count: int, whole_cases: bool) -> Sequence[int]:
    start, end = len(table.head), table.utf8.size
    with table.utf8.open() as stream:

        def next_line(offset: int) -> tuple[int, tuple[bool, list[Any]]]:
            """Where the next line with a case starts, and what it sorts by. The end of the file sorts last."""
            lines = lines_after(table, stream, offset)
            found = ((at, (False, plan.rank(cells))) for at, cells in lines if has_case(cells, plan.keys))
            return next(found, (end, (True, [])))

        def past_case(offset: int) -> int:
            return bisect_right(range(end), next_line(offset)[1], offset, key=lambda at: next_line(at)[1])

        steps = (start + (end - start) * step // count for step in range(1, count))
        return [start, *(next_line(past_case(at) if whole_cases else at)[0] for at in steps), end]


def _stretch(table: TextTable, start: int, end: int) -> TextTable:
    with table.utf8.open() as stream:
        # Reading a little too much makes room for the head, and saves copying the rest.
        stream.seek(start - len(table.head))
        content = io.BytesIO(stream.read(end - stream.tell()))
    content.write(table.head)
    return with_content(table, content.getvalue())

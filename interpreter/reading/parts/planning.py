"""How to divide a table, judged from a sample of its lines."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import Any, BinaryIO

import polars as pl

from dsl.text import phrase
from interpreter.reading.columns import tidied
from interpreter.reading.frames import FrameTable
from interpreter.reading.numbers import spell_out
from interpreter.reading.parts.part import Indivisible
from interpreter.reading.table import Table
from interpreter.reading.text import TextTable, split_records

_MAX_PARTS_IN_MEMORY = 6
"""Up to so many parts are sorted in memory, where they take no more of it than partitioning does."""
_MOST_BYTES = 1 << 26
_SAMPLES_PER_PART = 32
"""How many places of the file are sampled for each part."""
_MAX_LINES_SEARCHED = 1_000

Rank = Callable[[str], Any]
"""What the values of one case key are sorted by."""


@dataclass(frozen=True)
class PartitionPlan:
    table: TextTable | FrameTable
    numeric: Collection[int]
    count: int
    """The number of parts."""
    keys: Mapping[int, Rank]
    """The columns to divide by, from the outermost: as few as will do, so that the others may be in any order."""
    sample: Sequence[Sequence[str]]
    """The cells of lines from all over the table, in its order."""

    @property
    def is_worth_partitioning(self) -> bool:
        return self.count > _MAX_PARTS_IN_MEMORY

    def share(self, lines: int) -> str:
        """The given number of lines as a share of the table, for a message on progress."""
        return phrase("{lines:,} lines, about {min:.0%}", lines=lines, min=min(1, lines / self.table.about_lines))

    def rank(self, cells: Sequence[str] | Mapping[int, str]) -> list[Any]:
        return [rank(cells[at]) for at, rank in self.keys.items()]


def count_parts(table: Table, lines: int) -> int:
    """How many parts of about `lines` lines the table makes. A workbook is always one part."""
    if isinstance(table, TextTable):
        return max(table.about_lines // lines, table.utf8.size // _MOST_BYTES)
    return table.about_lines // lines if isinstance(table, FrameTable) else 1


def plan_parts(table: Table, count: int, numeric: Collection[int], keys: Mapping[int, Rank]) -> PartitionPlan:
    assert isinstance(table, TextTable | FrameTable)
    if isinstance(table, TextTable):
        sample = _text_sample(table, count)
        numbers = pl.Series([cells[at] for cells in sample for at in numeric], dtype=pl.String)
        table = replace(table, convention=table.convention.settled_by(spell_out(numbers)))
    else:
        sample = _frame_sample(table, count)
    used = [at for at in keys if any(cells[at] for cells in sample)]
    sample = [cells for cells in sample if has_case(cells, used)]
    for depth in range(1, len(used) + 1):
        sizes = Counter(tuple(cells[at] for at in used[:depth]) for cells in sample)
        if len(sizes) > 1 and (max(sizes.values()) <= _SAMPLES_PER_PART or depth == len(used)):
            return PartitionPlan(table, numeric, count, {at: keys[at] for at in used[:depth]}, sample)
    raise Indivisible(phrase("no case key divides it"))


def has_case(cells: Sequence[str], keys: Collection[int]) -> bool:
    """Whether a line gives every key and something more, as no blank line or note does."""
    return all(cells[at] for at in keys) and sum(map(bool, cells)) > len(keys)


def lines_after(table: TextTable, stream: BinaryIO, offset: int) -> Iterator[tuple[int, Sequence[str]]]:
    """Where each of the next whole lines starts, and its cells."""
    stream.seek(offset - 1)
    start = offset - 1 + len(stream.readline())
    for line in islice(stream, _MAX_LINES_SEARCHED):
        if line.count(b'"') % 2 == 0:
            cells = next(split_records(line.decode(errors="replace"), table.delimiter)).cells
            yield start, [*cells, *[""] * (len(table.headers) - len(cells))]
        start += len(line)


def _sample_positions(start: int, end: int, count: int) -> list[int]:
    """Even steps could keep time with the data, and meet the same case again and again."""
    return sorted(random.Random(0).choices(range(start, end), k=count * _SAMPLES_PER_PART))


def _text_sample(table: TextTable, count: int) -> list[Sequence[str]]:
    with table.utf8.open() as stream:
        offsets = _sample_positions(len(table.head), table.utf8.size, count)
        return [cells for offset in offsets for _, cells in islice(lines_after(table, stream, offset), 1)]


def _frame_sample(table: FrameTable, count: int) -> list[Sequence[str]]:
    chosen = pl.col("index").is_in(_sample_positions(0, table.about_lines, count))
    texts = table.collect(
        table.cells.with_row_index().filter(chosen).select(map(table.text, range(len(table.headers))))
    )
    return list(zip(*(tidied(column).fill_null("") for column in texts), strict=True))

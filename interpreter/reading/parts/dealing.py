"""A table in any order, read once and dealt into piles on disk, each for a range of cases."""

from __future__ import annotations

import io
import tempfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from typing import IO

import polars as pl

from interpreter.messages import announce
from interpreter.reading.columns import tidied
from interpreter.reading.frames import FrameTable
from interpreter.reading.parts.cutting import pieces
from interpreter.reading.parts.part import IRREGULAR, Indivisible, Part, with_content
from interpreter.reading.parts.planning import Plan
from interpreter.reading.table import LINE
from interpreter.reading.text import Scan, TextTable
from interpreter.series import combine

_PILE = "#pile"


class _Dealer:
    """Tells the pile of each line, by comparing its case with those at which the piles start."""

    def __init__(self, plan: Plan) -> None:
        ordered = sorted(plan.sample, key=plan.rank)
        self._keys = plan.keys
        self._starts = [ordered[len(ordered) * step // plan.count] for step in range(1, plan.count)]
        self._known = dict.fromkeys(plan.keys, pl.DataFrame(schema={"typed": pl.String, "place": pl.UInt32}))

    def piles(self, keys: pl.DataFrame) -> pl.Series:
        cases, _ = combine([self._places(at, keys[str(at)]) for at in self._keys])
        return cases.head(len(self._starts)).search_sorted(cases.slice(len(self._starts)), side="right")

    def _places(self, at: int, cells: pl.Series) -> pl.Series:
        """For the starts and then the lines, a number that orders one key's values against those of the starts."""
        rank, starts = self._keys[at], [each[at] for each in self._starts]
        marks, last = sorted(map(rank, starts)), 2 * len(starts)

        def place(text: str | None) -> int:
            return bisect_left(marks, rank(text)) + bisect_right(marks, rank(text)) if text else last

        typed = pl.concat([pl.Series("typed", starts), cells.fill_null("")]).to_frame()
        new = typed.unique().join(self._known[at], "typed", how="anti")
        places = pl.Series(map(place, tidied(new["typed"]).to_list()), dtype=pl.UInt32)
        self._known[at] = pl.concat([self._known[at], new.with_columns(place=places)], rechunk=True)
        return typed.join(self._known[at], "typed", how="left", maintain_order="left")["place"]


@contextmanager
def scratch_file(keeper: ExitStack) -> Iterator[IO[bytes]]:
    """A file to fill, which lasts as long as its `keeper`. It has no name, so nothing is ever left behind."""
    try:
        with ExitStack() as unless_filled:
            yield (file := unless_filled.enter_context(tempfile.TemporaryFile()))
            file.seek(0)
            keeper.push(unless_filled.pop_all())
    except OSError:
        raise Indivisible("the temporary folder has no room for it") from None


@contextmanager
def dealt(plan: Plan) -> Iterator[Iterator[Part]]:
    """All is dealt on entering, into one file that holds every pile."""
    with ExitStack() as stack:
        with scratch_file(stack) as disk:
            piles = _deal(plan, disk)
        yield (_picked_up(plan, disk, pile) for pile in piles)


def _deal(plan: Plan, disk: IO[bytes]) -> list[list[range]]:
    """For each pile, where its sheaves lie."""
    dealer, piles = _Dealer(plan), [list[range]() for _ in range(plan.count)]
    for lines, keys in _keyed_lines(plan):
        announce(f"Sorting by case: {plan.share(lines[LINE][0])}")
        marked = lines.with_columns(dealer.piles(keys).alias(_PILE))
        for (pile,), sheaf in marked.partition_by(_PILE, as_dict=True, include_key=False).items():
            start = disk.tell()
            disk.write(sheaf.write_ipc_stream(None).getbuffer())
            piles[pile].append(range(start, disk.tell()))
    return list(filter(None, piles))


def _picked_up(plan: Plan, disk: IO[bytes], pile: list[range]) -> Part:
    def read(sheaf: range) -> pl.DataFrame:
        disk.seek(sheaf.start)
        return pl.read_ipc_stream(disk.read(len(sheaf)))

    lines = pl.concat(map(read, pile))
    return Part(_table_of(lines.drop(LINE), plan.table), lines[LINE], plan.numeric)


def _keyed_lines(plan: Plan) -> Iterator[tuple[pl.DataFrame, pl.DataFrame]]:
    """Piece by piece: the lines as the table has them, with their `LINE`, and their keys as text."""
    for own, numbers, is_last in pieces(plan, 2 * plan.count, whole_cases=False):
        try:
            lines, keys = _split_text(own, plan) if isinstance(own, TextTable) else _split_frame(own, plan)
        except pl.exceptions.PolarsError:
            raise Indivisible(IRREGULAR) from None
        if is_last:
            # Without keys, the notes under the table stay at its end, and are read as notes.
            notes = [each.line for each in Part(own, numbers, plan.numeric).captions if each.line >= numbers[0]]
            keys = keys.select(pl.when(~numbers.is_in(notes)).then(pl.all()).name.keep())
        yield lines.with_columns(numbers.alias(LINE)), keys


def _split_text(table: TextTable, plan: Plan) -> tuple[pl.DataFrame, pl.DataFrame]:
    scan = Scan(table.utf8, table.delimiter, table.first_data_line, len(table.headers))
    lines, keys = scan.lines.collect(engine="streaming"), scan.texts(*plan.keys)
    # After a quoted line break, a line goes with the one before.
    rows = None if keys.height == lines.height else keys[LINE].search_sorted(lines[LINE], side="right") - 1
    return lines, (keys if rows is None else keys[rows]).drop(LINE)


def _split_frame(table: FrameTable, plan: Plan) -> tuple[pl.DataFrame, pl.DataFrame]:
    lines = table.collect(table.cells)
    return lines, lines.select(map(table.text, plan.keys))


def _table_of(lines: pl.DataFrame, table: TextTable | FrameTable) -> TextTable | FrameTable:
    if isinstance(table, FrameTable):
        return replace(table, cells=lines.lazy())
    text = io.BytesIO()
    text.write(table.head)
    lines.write_csv(text, include_header=False, quote_style="never")
    return with_content(table, text.getvalue())

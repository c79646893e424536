"""A table in any order, read once and dealt into piles on disk, each for a range of cases."""

from __future__ import annotations

import io
import tempfile
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from interpreter.progress import announce
from interpreter.reading.columns import tidied
from interpreter.reading.frames import FrameTable
from interpreter.reading.parts.cutting import pieces
from interpreter.reading.parts.part import IRREGULAR, NO_ROOM, Indivisible, Part, with_content
from interpreter.reading.parts.planning import Plan
from interpreter.reading.scanning import Scan
from interpreter.reading.table import LINE
from interpreter.reading.text import TextTable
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
        places = pl.Series(map(place, new.select(tidied(pl.first())).to_series().to_list()), dtype=pl.UInt32)
        self._known[at] = pl.concat([self._known[at], new.with_columns(place=places)], rechunk=True)
        return typed.join(self._known[at], "typed", how="left", maintain_order="left")["place"]


def dealt(plan: Plan) -> Iterator[Part]:
    try:
        yield from _dealt(plan)
    except OSError:
        raise Indivisible(NO_ROOM) from None


def _dealt(plan: Plan) -> Iterator[Part]:
    dealer = _Dealer(plan)
    sheaves: dict[int, list[tuple[int, int]]] = defaultdict(list)
    # One file with no name holds all the piles, so nothing is left behind however the run ends.
    with tempfile.TemporaryFile() as disk:
        for lines, keys in _keyed_lines(plan):
            announce(f"Sorting by case: line {lines[LINE][0]:,} of about {plan.table.about_lines:,}")
            piles = lines.with_columns(dealer.piles(keys).alias(_PILE))
            for (pile,), sheaf in piles.partition_by(_PILE, as_dict=True, include_key=False).items():
                sheaves[pile].append((disk.tell(), disk.write(sheaf.write_ipc_stream(None).getbuffer())))

        def read(offset: int, size: int) -> pl.DataFrame:
            disk.seek(offset)
            return pl.read_ipc_stream(disk.read(size))

        for pile in sorted(sheaves):
            lines = pl.concat(read(*sheaf) for sheaf in sheaves[pile])
            yield Part(_table_of(lines.drop(LINE), plan.table), lines[LINE], plan.numeric)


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

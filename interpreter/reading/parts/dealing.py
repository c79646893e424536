"""A table in any order, streamed once and dealt into piles on disk, each for a range of cases."""

from __future__ import annotations

import io
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import polars as pl

from interpreter.progress import announce
from interpreter.reading import limits
from interpreter.reading.columns import coded, tidied
from interpreter.reading.frames import FrameTable
from interpreter.reading.parts.part import Indivisible, Part, stretch, under_header
from interpreter.reading.parts.planning import Plan, lines_after
from interpreter.reading.scanning import Scan
from interpreter.reading.table import LINE
from interpreter.reading.text import TextTable
from interpreter.series import combine

_AT_ONCE = 500_000
_KEY, _TEXT, _PILE = "#key ", "#text", "#pile"


def dealt(plan: Plan) -> Iterator[Part]:
    ordered = sorted(plan.sample, key=plan.rank)
    bounds = [ordered[len(ordered) * step // plan.count] for step in range(1, plan.count)]
    sheaves: dict[int, list[tuple[int, int]]] = defaultdict(list)
    # One file with no name holds all the piles, so nothing is left behind however the run ends.
    with tempfile.TemporaryFile() as disk:
        for batch in _batches(plan):
            announce(f"Sorting by case, at line {batch[LINE][0]:,}")
            lines = batch.drop(pl.selectors.starts_with(_KEY)).with_columns(_piles(batch, plan, bounds).alias(_PILE))
            for (pile,), sheaf in lines.partition_by(_PILE, as_dict=True, include_key=False).items():
                sheaves[pile].append((disk.tell(), disk.write(sheaf.write_ipc_stream(None).getbuffer())))

        def read(offset: int, size: int) -> pl.DataFrame:
            disk.seek(offset)
            return pl.read_ipc_stream(disk.read(size))

        for pile in sorted(sheaves):
            lines = pl.concat(read(*sheaf) for sheaf in sheaves[pile])
            yield Part(_table_of(lines.drop(LINE), plan.table), lines[LINE], plan.numeric)


def _batches(plan: Plan) -> Iterator[pl.DataFrame]:
    """Each line's number, its content as the table has it, and its keys as text."""
    table = plan.table
    try:
        if isinstance(table, FrameTable):
            keys = (table.text(at).alias(f"{_KEY}{at}") for at in plan.keys)
            query = table.cells.with_columns(keys).with_row_index(LINE, table.first_data_line)
        else:
            query = _text_lines(table, plan)
        yield from query.collect_batches(chunk_size=_AT_ONCE)
    except pl.exceptions.PolarsError:
        # Such as where a quoted line break makes fewer rows than lines.
        raise Indivisible from None


def _text_lines(table: TextTable, plan: Plan) -> pl.LazyFrame:
    """Notes under the table lose their keys, so that they stay at the end and are read as notes."""
    scan = Scan(table.utf8, table.delimiter, table.first_data_line, len(table.headers))
    is_data = pl.col(LINE) < _first_note(table, plan)
    keys = scan.loose_cells.select(LINE, *(pl.when(is_data).then(str(at)).alias(f"{_KEY}{at}") for at in plan.keys))
    return pl.concat([keys, scan.lines.select(pl.col("line").alias(_TEXT))], how="horizontal")


def _first_note(table: TextTable, plan: Plan) -> int:
    end = table.utf8.line_count + 1
    limits.enforce_lines(end, table.place(table.header_line))
    with table.utf8.open() as stream:
        offset = max(len(table.head), table.utf8.size - limits.HEADER_BYTES)
        tail = stretch(table, next(lines_after(table, stream, offset), (offset,))[0], table.utf8.size)
    numbers = pl.int_range(end - tail.utf8.line_count + table.header.last_line, end, dtype=pl.UInt32, eager=True)
    captions = Part(tail, numbers, plan.numeric).captions
    return min((each.line for each in captions if each.line > table.header_line), default=end)


def _piles(batch: pl.DataFrame, plan: Plan, bounds: Sequence[Sequence[str]]) -> pl.Series:
    """For each line, how many of the `bounds` its case has reached."""

    def places(at: int) -> pl.Series:
        """Of the bounds and then the lines, among the values of one key. A blank comes last."""
        texts, codes = coded(pl.concat([pl.Series([cells[at] for cells in bounds]), batch[f"{_KEY}{at}"]]))
        ranks = [text and plan.keys[at](text) for text in texts.to_frame().select(tidied(pl.first())).to_series()]
        place = {rank: number for number, rank in enumerate(sorted(set(filter(None, ranks))))}
        return pl.Series(map(place.get, ranks), dtype=pl.UInt32)[codes].fill_null(len(place))

    cases, _ = combine(list(map(places, plan.keys)))
    return cases.head(len(bounds)).search_sorted(cases.slice(len(bounds)), side="right")


def _table_of(lines: pl.DataFrame, table: TextTable | FrameTable) -> TextTable | FrameTable:
    if isinstance(table, FrameTable):
        return replace(table, cells=lines.lazy())
    text = io.BytesIO()
    text.write(table.head)
    lines.write_csv(text, include_header=False, quote_style="never")
    return under_header(table, text.getvalue())

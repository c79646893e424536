"""A table in any order, which Polars writes to one temporary file for each range of cases."""

from __future__ import annotations

import io
import tempfile
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import groupby
from typing import IO

import polars as pl

from dsl.text import Place, phrase
from interpreter.messages import announce, wait_for
from interpreter.reading import limits
from interpreter.reading.columns import tidied
from interpreter.reading.frames import FrameTable
from interpreter.reading.parts.cutting import notes_from_end
from interpreter.reading.parts.part import IRREGULAR, NO_ROOM, Indivisible, Part, with_content
from interpreter.reading.parts.planning import PartitionPlan
from interpreter.reading.table import LINE
from interpreter.reading.text import WITHIN_QUOTES, Scan, TextTable

_PART = "#part"
_BUFFERED_LINES = 8192
"""How many lines of each part wait in memory to be written. They keep what was read with them in memory too."""


@contextmanager
def partitioned(plan: PartitionPlan) -> Iterator[Iterator[Part]]:
    """Split the table into parts. All of them are written when the context is entered."""
    announce(phrase("Sorting by case"))
    with ExitStack() as stack:
        files: dict[int, list[IO[bytes]]] = {}

        def new_file(request: pl.FileProviderArgs) -> IO[bytes]:
            file = stack.enter_context(tempfile.TemporaryFile())
            files.setdefault(request.partition_keys.item(), []).append(file)
            return file

        target = pl.PartitionBy("", key=_PART, include_key=False, file_path_provider=new_file)
        try:
            _interruptibly(
                lambda: _with_parts(plan).sink_ipc(
                    target, compression="uncompressed", record_batch_size=_BUFFERED_LINES
                )
            )
        except OSError:
            raise Indivisible(NO_ROOM) from None
        except pl.exceptions.PolarsError:
            raise Indivisible(IRREGULAR) from None
        yield (_read_back(plan, files[part]) for part in sorted(files))


def _interruptibly(work: Callable[[], object]) -> None:
    """Python hears no Ctrl-C while its main thread is in Polars."""
    pool = ThreadPoolExecutor(1)
    try:
        wait_for(pool.submit(work))
    finally:
        pool.shutdown(wait=False)


def _with_parts(plan: PartitionPlan) -> pl.LazyFrame:
    """The lines as the table has them, with their `LINE` and their `_PART`."""
    table = plan.table
    if isinstance(table, TextTable):
        scan = Scan(table.utf8, table.delimiter, table.first_data_line, len(table.headers))
        lines, parts = scan.lines, _part_of_each_row(plan, scan.columns(*plan.keys).drop(LINE))
        # The notes under the table stay at its end, where they are read as notes.
        parts.scatter([len(parts) - back for back in notes_from_end(table, plan)], plan.count - 1)
        # After a quoted line break, a line goes with the one before. This takes a query of its own: within the
        # next, Polars would read on while a slow disk is written to, and hold most of the table.
        row = (~WITHIN_QUOTES).cum_sum() - 1
        by_line = lines.select(row.map_batches(parts.gather, parts.dtype, is_elementwise=True))
        parts = by_line.collect(engine="streaming").to_series().rechunk()
    else:
        lines = table.cells.with_row_index(LINE, table.first_data_line)
        parts = _part_of_each_row(plan, table.cells.select(map(table.text, plan.keys)))
    limits.enforce_lines(table.first_data_line + len(parts), Place(table.name))
    position = pl.col(LINE) - table.first_data_line
    return lines.with_columns(position.map_batches(parts.gather, parts.dtype, is_elementwise=True).alias(_PART))


def _part_of_each_row(plan: PartitionPlan, keys: pl.LazyFrame) -> pl.Series:
    """Parts have whole cases, in order, and about as many lines each. A row that lacks a key is in the last."""
    names = list(map(str, plan.keys))
    cases = keys.group_by(names).len().collect(engine="streaming")
    spelt = zip(*(tidied(cases[name]).to_list() for name in names), strict=True)
    named = (dict(zip(plan.keys, texts, strict=True)) for texts in spelt)
    ranked = sorted((plan.rank(cells), at) for at, cells in enumerate(named) if all(cells.values()))
    sizes, parts, before = cases["len"].to_list(), [plan.count - 1] * cases.height, 0
    total = sum(sizes)
    for _, spellings in groupby(ranked, key=lambda pair: pair[0]):
        part = before * plan.count // total
        for _, at in spellings:
            parts[at], before = part, before + sizes[at]
    known = cases.with_columns(pl.Series(_PART, parts, pl.UInt16)).lazy()
    every = keys.join(known, names, "left", nulls_equal=True, maintain_order="left")
    return every.select(_PART).collect(engine="streaming").to_series().rechunk()


def _read_back(plan: PartitionPlan, files: list[IO[bytes]]) -> Part:
    def read(file: IO[bytes]) -> pl.DataFrame:
        with file:
            file.seek(0)
            return pl.read_ipc(file.read())

    lines, table = pl.concat(map(read, files)), plan.table
    if isinstance(table, FrameTable):
        return Part(replace(table, cells=lines.drop(LINE).lazy()), lines[LINE], plan.numeric)
    text = io.BytesIO()
    text.write(table.head)
    lines.drop(LINE).write_csv(text, include_header=False, quote_style="never")
    return Part(with_content(table, text.getvalue()), lines[LINE], plan.numeric)

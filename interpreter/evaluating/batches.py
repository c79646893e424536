"""Many lines, a few cases at a time: what is needed only on the way then stays small, and is used again."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import polars as pl

from dsl.model import Worksheet
from dsl.text import phrase
from interpreter.binding import Lines
from interpreter.evaluating.columns import Evaluation
from interpreter.messages import announce
from interpreter.series import Cells

CELLS = 7_000_000
"""The number of cells in one batch. With fewer, Python's work for each batch becomes noticeable."""


def batch_size(sheet: Worksheet) -> int:
    return max(1, CELLS // len(sheet.columns))


def in_batches(lines: Lines) -> Iterator[Lines]:
    """Split the lines into batches. No formula reaches beyond its country's years, so the result is the same."""
    size = batch_size(lines.sheet)
    if lines.height < 2 * size:
        yield lines
        return
    # The year is the innermost key, so the years of one country stand together.
    cases, start = lines.alike_in(lines.cases) if lines.sheet.spans_years else lines.case_numbers, 0
    while start < lines.height:
        end = cases.search_sorted(cases[min(start + size, lines.height) - 1], side="right")
        announce(phrase("Evaluating line {start:,} of {height:,}", start=start + 1, height=lines.height))
        yield lines.part(start, end - start)
        start = end


def joined(lines: Lines, parts: Sequence[Evaluation]) -> Evaluation:
    if len(parts) == 1:
        return parts[0]

    def cells(name: str) -> Cells:
        pieces = [part.cells[name] for part in parts]
        flags = (
            None
            if all(piece.flags is None for piece in pieces)
            else _concatenate([piece.all_flags for piece in pieces])
        )
        return Cells(_concatenate([piece.number for piece in pieces]), flags)

    def chosen(part: Evaluation, name: str) -> pl.Series:
        return part.chosen[name] if name in part.chosen else pl.Series(dtype=pl.UInt8).clear(part.lines.height)

    whole = Evaluation(lines, parts[0].findings, cells={name: cells(name) for name in lines.sheet.columns})
    for name in {name for part in parts for name in part.chosen}:
        whole.chosen[name] = _concatenate([chosen(part, name) for part in parts])
    return whole


def _concatenate(pieces: list[pl.Series]) -> pl.Series:
    return pl.concat(pieces, rechunk=False)

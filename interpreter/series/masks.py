"""Whole columns of yes and no: which lines a fault is on, and reporting them."""

from __future__ import annotations

import functools
import operator
from collections.abc import Callable, Iterable, Sequence

import polars as pl

from dsl.text import Diagnostic, Findings, Place
from interpreter.series.classes import combine
from interpreter.series.unplanned import constant

_START = 10_000
_SAMPLE = 200
_COPIES = 10
"""The copies of one line of the file would all tell the same error, so more lines are tried than are kept."""


def report(
    findings: Findings,
    lines: pl.Series,
    describe: Callable[[int], Diagnostic],
    sizes: pl.Series | None = None,
    brief: bool = False,
) -> None:
    """Describe the lines on which `lines` is true, as far as they are kept, and count the rest.

    `sizes` has each line's size, by which the largest are picked where not all can be kept. `brief` keeps a sample.
    """
    if not (count := int(lines.sum())):
        return
    early = lines.head(_START).arg_true()
    first = describe((early if len(early) else lines.arg_true())[0])
    most, room, smallest = findings.room_for(first)
    if first.severity == "error":
        shown: dict[Place | None, Diagnostic] = {}
        for diagnostic in map(describe, (early if len(early) >= most else lines.arg_true()).head(_COPIES * most)):
            shown.setdefault(diagnostic.place, diagnostic)
            if len(shown) >= room:
                break
        findings.add(*shown.values(), more=count - len(shown))
        return
    if brief or count > most:
        # Describing a line is slow, and worth it for thousands only if that gives them all.
        most, room = min(most, _SAMPLE), min(room, _SAMPLE)
    positions = lines.arg_true()
    if sizes is None or count <= room:
        positions = positions.head(room)
    else:
        rivals = pl.DataFrame({"at": positions, "size": sizes.gather(positions).abs().fill_null(-1.0)})
        rivals = rivals if room else rivals.filter(pl.col("size") > smallest)
        positions = rivals.top_k(most, by=["size", "at"], reverse=[False, True])["at"].sort()
    described = list(map(describe, positions)) or [first]
    findings.add(*described, more=count - len(described))


def marked(positions: pl.Series, height: int) -> pl.Series:
    return constant(0, height, pl.UInt8).scatter(positions, 1).cast(pl.Boolean)


def count_distinct(codes: Sequence[pl.Series]) -> int:
    """How many different combinations of them the lines have."""
    return int(marked(*combine(codes)).sum())


def any_of(masks: Iterable[pl.Series], height: int) -> pl.Series:
    return functools.reduce(operator.or_, masks, constant(False, height, pl.Boolean))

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
_MOST_IN_BRIEF, _SAMPLE = 200, 20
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

    `sizes` has each line's size, by which the largest are picked where not all can be kept. `brief` keeps fewer.
    """
    count = int(lines.sum())
    if not count:
        return
    first = describe(_first(lines, 1)[0])
    most, room, smallest = findings.room_for(first)
    if first.severity == "error":
        shown: dict[Place | None, Diagnostic] = {}
        for diagnostic in map(describe, _first(lines, _COPIES * most)):
            shown.setdefault(diagnostic.place, diagnostic)
            if len(shown) >= room:
                break
        findings.add(*shown.values(), more=count - len(shown))
        return
    if count > (min(most, _MOST_IN_BRIEF) if brief else most):
        # Describing a line is slow, and worth it for many only if that gives them all.
        most, room = min(most, _SAMPLE), min(room, _SAMPLE)
    if sizes is None or count <= room:
        positions = _first(lines, room)
    else:
        positions = _largest(lines if room else lines & _at_least(sizes, smallest), sizes, most)
    described = list(map(describe, positions)) or [first]
    findings.add(*described, more=count - len(described))


def _first(lines: pl.Series, most: int) -> pl.Series:
    early = lines.head(_START).arg_true()
    return (early if len(early) >= most or len(lines) <= _START else lines.arg_true()).head(most)


def _largest(lines: pl.Series, sizes: pl.Series, most: int) -> pl.Series:
    """In the order of the lines. Those at the start set a bar that rules out most of the others."""
    early = sizes.head(_START).filter(lines.head(_START)).abs().drop_nulls().top_k(most)
    positions = (lines & _at_least(sizes, early.sort()[0]) if len(early) == most else lines).arg_true()
    rivals = pl.DataFrame({"at": positions, "size": sizes[positions].abs().fill_null(-1.0)})
    return rivals.top_k(most, by=["size", "at"], reverse=[False, True])["at"].sort()


def _at_least(sizes: pl.Series, bar: float) -> pl.Series:
    return (sizes >= bar) | (sizes <= -bar)


def marked(positions: pl.Series, height: int) -> pl.Series:
    return constant(0, height, pl.UInt8).scatter(positions, 1).cast(pl.Boolean)


def count_distinct(codes: Sequence[pl.Series]) -> int:
    """How many different combinations of them the lines have."""
    return int(marked(*combine(codes)).sum())


def any_of(masks: Iterable[pl.Series], height: int) -> pl.Series:
    return functools.reduce(operator.or_, masks, constant(False, height, pl.Boolean))

"""Whole columns of yes and no: which lines a fault is on, and reporting the first few."""

from __future__ import annotations

import functools
import operator
from collections.abc import Callable, Iterable

import polars as pl

from dsl.text import SHOWN_PER_KIND, Diagnostic, Findings, Place
from interpreter.series.classes import constant

_START = 10_000


def report(findings: Findings, lines: pl.Series, describe: Callable[[int], Diagnostic]) -> None:
    """Describe the first few lines on which `lines` is true, and count the rest."""
    if not (count := int(lines.sum())):
        return
    first = lines.head(_START).arg_true()
    shown: dict[Place | None, Diagnostic] = {}
    # The copies of one line of the file would all tell the same fault.
    for diagnostic in map(
        describe, (first if len(first) >= SHOWN_PER_KIND else lines.arg_true()).head(10 * SHOWN_PER_KIND)
    ):
        shown.setdefault(diagnostic.place, diagnostic)
        if len(shown) >= findings.room_for(diagnostic):
            break
    findings.add(*shown.values(), more=count - len(shown))


def marked(positions: pl.Series, height: int) -> pl.Series:
    return constant(0, height, pl.UInt8).scatter(positions, 1).cast(pl.Boolean)


def any_of(masks: Iterable[pl.Series], height: int) -> pl.Series:
    return functools.reduce(operator.or_, masks, constant(False, height, pl.Boolean))

"""The way from a cell of the table of completeness to the line of data behind it."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.text import YEAR, Place
from interpreter.inventory import Summary, first_lines
from interpreter.running import Run

Lead = tuple[str, int]
"""A sheet and one of its lines."""


def leads(table: pl.DataFrame, summary: Summary, case: Mapping[str, str]) -> list[list[Lead | None]]:
    """For each cell of the condensed table as it is listed for that case. A run of years leads to its first."""
    others = {key: value for key, value in case.items() if key != YEAR}
    found = first_lines(summary.ledger, others)
    listed = table.filter(True, *(pl.col(key) == value for key, value in others.items())).drop(others)
    if YEAR in summary.cases:
        years = [next(filter(heading.startswith, summary.cases[YEAR]), "") for heading in listed.columns]
    else:
        years = listed.columns
    return [[found.get((category, year)) for year in years] for category in listed["category"]]


def place_of(run: Run, sheet: str, line: int) -> Place | None:
    """The first value that is typed on that line. None if an edit has taken the line away."""
    if sheet not in run.evaluated or not 0 <= line < run.evaluated[sheet].lines.height:
        return None
    lines = run.evaluated[sheet].lines
    return lines.place(line, next((name for name in lines.fields if lines.filled(name)[line]), None))

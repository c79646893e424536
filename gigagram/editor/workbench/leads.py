"""The way from a cell of the table of completeness to the line of data behind it."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.text import YEAR, Place
from interpreter.inventory import CATEGORY, LINE, SHEET, Ledger, Summary
from interpreter.running import Run

Lead = tuple[str, int]
"""A sheet and one of its lines."""


def leads(table: pl.DataFrame, summary: Summary, case: Mapping[str, str]) -> list[list[Lead | None]]:
    """For each cell of the condensed table as it is listed for that case. A run of years leads to its first."""
    others = {key: value for key, value in case.items() if key != YEAR}
    found = _first_lines(summary.ledger, others)
    listed = table.filter(True, *(pl.col(key) == value for key, value in others.items())).drop(others)
    if YEAR in summary.cases:
        years = [next(filter(heading.startswith, summary.cases[YEAR]), "") for heading in listed.columns]
    else:
        years = listed.columns
    return [[found.get((category, year)) for year in years] for category in listed["category"]]


def _first_lines(ledger: Ledger, others: Mapping[str, str]) -> dict[tuple[str, str], Lead]:
    """By category and year. A gap has no line, and leads to the nearest one that it lacks."""
    entries = pl.concat([ledger.absent_entries, ledger.counted]).filter(
        True, *(pl.col(key) == ledger.cases[key].index_of(value) for key, value in others.items())
    )
    years = ledger.cases[YEAR].gather(entries[YEAR]) if YEAR in ledger.cases else pl.lit("status")
    firsts = entries.select(CATEGORY, SHEET, LINE, year=years).unique([CATEGORY, "year"], keep="first")
    return {(ledger.categories[code].id, year): (sheet, line) for code, sheet, line, year in firsts.iter_rows()}


def place_of(run: Run, sheet: str, line: int) -> Place | None:
    """The first value that is typed on that line. None if an edit has taken the line away."""
    if sheet not in run.evaluated or not 0 <= line < run.evaluated[sheet].lines.height:
        return None
    lines = run.evaluated[sheet].lines
    return lines.place(line, next((name for name in lines.fields if lines.filled(name)[line]), None))

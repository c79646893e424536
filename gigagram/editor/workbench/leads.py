"""The way from a gap, or from any cell of the table of completeness, to the cell of data behind it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import polars as pl

from dsl.text import YEAR, Place, periods
from gigagram.editor.workbench.protocol import questions
from interpreter.inventory import Summary, first_lines
from interpreter.running import Run


def completeness_leads(
    table: pl.DataFrame, summary: Summary, case: Mapping[str, str]
) -> list[list[questions.Lead | None]]:
    """For each cell of the condensed table as it is listed for that case. A run of years leads to its first."""
    others = {key: value for key, value in case.items() if key != YEAR}
    found = first_lines(summary.ledger, others)
    listed = table.filter(True, *(pl.col(key) == value for key, value in others.items())).drop(others)
    if YEAR in summary.cases:
        years = [next(filter(heading.startswith, summary.cases[YEAR]), "") for heading in listed.columns]
    else:
        years = listed.columns

    def lead(category: str, year: str) -> questions.Lead | None:
        return (*found[category, year], year) if (category, year) in found else None

    return [[lead(category, year) for year in years] for category in listed["category"]]


def place_of(run: Run, sheet: str, line: int, year: str) -> Place | None:
    """The cell to correct for that year. None if an edit has taken the line away."""
    if sheet not in run.evaluated or not 0 <= line < run.evaluated[sheet].lines.height:
        return None
    lines = run.evaluated[sheet].lines
    if YEAR in lines.cases and lines.cases[YEAR][lines.frame[YEAR][line]] != year:
        # A gap has no line of its own. Where the file has no cell for it either, the nearest year's line is shown.
        return lines.empty_cell(line, {YEAR: year}) or _whole_line(lines.cell_to_correct(line))
    return lines.cell_to_correct(line)


def _whole_line(place: Place) -> Place:
    row_address = f"{place.tab}!{place.line}:{place.line}" if place.cell else ""
    return replace(place, column=1, width=len(place.text), cell=row_address)


def gap_years(run: Run) -> dict[str, str]:
    """For each sheet that lacks figures which other years have, those years."""
    years: dict[str, list[str]] = {}
    for told in (*run.warnings, *run.accepted):
        for gap in told.findings if told.name == "gap" else ():
            years.setdefault(gap.sheet, []).extend(gap.years)
    return {sheet: periods(own) for sheet, own in years.items() if own}

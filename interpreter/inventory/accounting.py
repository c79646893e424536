"""The steps from evaluated sheets to the national summary."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from dsl.library import Library
from dsl.text import Findings, Source
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.categories import Categories, usual_scheme
from interpreter.inventory.gases import Gases
from interpreter.inventory.ledger import (
    AppliedReplacement,
    apply_replacements,
    comparison_table,
    comparisons,
    completeness_table,
    lead_in_remarks,
    ledger_table,
    method_remarks,
    missing_lines,
    open_ledger,
    reported_cases,
    with_absences,
)
from interpreter.inventory.reporting import ReportedColumn, reported_columns
from interpreter.inventory.summary import Summary, summarise
from interpreter.messages import Appendix, Remark


class Account(NamedTuple):
    """The summary, and the steps to it that the checks look at."""

    summary: Summary
    remarks: tuple[Remark, ...]
    appendices: tuple[Appendix, ...]
    categories: Categories
    gases: Gases
    reported: Mapping[str, Sequence[ReportedColumn]]
    exchanges: Sequence[AppliedReplacement]
    comparisons: Sequence[tuple[AppliedReplacement, pl.DataFrame]]
    judged: pl.DataFrame
    """The cases in which a gap counts."""
    missing: Mapping[str, pl.DataFrame]
    """For each sheet, the lines that it lacks in some of those cases."""

    @property
    def sources(self) -> tuple[Source, ...]:
        """The lists that it drew on."""
        return *self.categories.sources, *self.gases.sources


def add_up_inventory(
    evaluated: Mapping[str, EvaluatedSheet],
    cases: Mapping[str, pl.Series],
    library: Library,
    gwp: str,
    scheme: str | None,
    findings: Findings,
    with_tables: bool,
) -> Account:
    categories = Categories(library, scheme or usual_scheme(result.lines for result in evaluated.values()))
    gases = Gases.of(library, gwp)
    reported = {name: reported_columns(result, categories, gases) for name, result in evaluated.items()}
    emissions = {name: pl.concat(column.entries for column in columns) for name, columns in reported.items() if columns}

    ledger = open_ledger(emissions, evaluated, cases, categories.rows, gases)
    ledger, exchanges = apply_replacements(ledger, findings)
    judged = reported_cases(ledger) if cases else pl.DataFrame()
    missing = {}
    if judged.height > 1:
        missing = {name: missing_lines(result, judged) for name, result in evaluated.items()}
        ledger = with_absences(ledger, missing, exchanges, library)

    compared = comparisons(ledger, exchanges)
    appendices = [comparison_table(ledger, exchange, frame) for exchange, frame in compared]
    if with_tables:
        appendices += [completeness_table(ledger, library, categories.scheme), ledger_table(ledger)]
    return Account(
        summary=summarise(ledger, categories, gases),
        remarks=(*lead_in_remarks(ledger), *method_remarks(ledger, exchanges)),
        appendices=tuple(appendices),
        categories=categories,
        gases=gases,
        reported=reported,
        exchanges=exchanges,
        comparisons=compared,
        judged=judged,
        missing=missing,
    )

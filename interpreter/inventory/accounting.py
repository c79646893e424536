"""The steps from evaluated sheets to the national summary."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import Findings, Source
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.breaks import caution_on_absent_years, caution_on_breaks
from interpreter.inventory.categories import Categories, usual_scheme
from interpreter.inventory.gases import Gases
from interpreter.inventory.ledger import (
    Exchange,
    Ledger,
    apply_replacements,
    caution_on_missing,
    caution_on_partial,
    caution_on_sizes,
    check_double_counting,
    check_stated_overlaps,
    comparisons,
    completeness_table,
    judged_cases,
    lead_in_remarks,
    ledger_table,
    method_remarks,
    missing_lines,
    open_ledger,
    with_absences,
)
from interpreter.inventory.reporting import emissions_of
from interpreter.inventory.summary import Summary, summarise
from interpreter.inventory.uncounted import caution_on_absent_gases, caution_on_gaps, caution_on_unreported
from interpreter.messages import Appendix, Remark


class Account(NamedTuple):
    summary: Summary
    remarks: tuple[Remark, ...]
    appendices: tuple[Appendix, ...]
    sources: tuple[Source, ...]
    """The lists that it drew on."""


def add_up_inventory(
    evaluated: Mapping[str, EvaluatedSheet],
    known: Mapping[str, Worksheet],
    cases: Mapping[str, pl.Series],
    library: Library,
    gwp: str,
    scheme: str | None,
    findings: Findings,
    with_tables: bool,
) -> Account:
    categories = Categories(library, scheme or usual_scheme(result.lines for result in evaluated.values()))
    gases = Gases.of(library, gwp)
    reporting = {name: each for name, each in evaluated.items() if each.sheet.reports}
    emissions = {name: emissions_of(each, categories, gases, findings) for name, each in reporting.items()}

    ledger = open_ledger(emissions, evaluated, cases, categories.rows, gases)
    ledger, exchanges = apply_replacements(ledger, findings)
    check_stated_overlaps(ledger, findings)
    check_double_counting(ledger, library, findings)
    caution_on_partial(ledger, known, findings)
    caution_on_sizes(ledger, exchanges, findings)
    ledger = _with_gaps(ledger, exchanges, library, findings)
    appendices = tuple(comparisons(ledger, exchanges, findings))
    if with_tables:
        appendices += (completeness_table(ledger, library, categories.scheme), ledger_table(ledger))
    remarks = (*lead_in_remarks(ledger), *method_remarks(ledger, exchanges))

    summary = summarise(ledger, categories, gases)
    caution_on_gaps(summary, evaluated, findings)
    for result in evaluated.values():
        caution_on_unreported(result, emissions.get(result.id), known, findings)
        caution_on_absent_gases(result, ledger, findings)
    caution_on_breaks([each.evaluation for each in evaluated.values()])
    return Account(summary, remarks, appendices, (*categories.sources, *gases.sources))


def _with_gaps(ledger: Ledger, exchanges: Sequence[Exchange], library: Library, findings: Findings) -> Ledger:
    if not ledger.cases or (judged := judged_cases(ledger)).height < 2:
        return ledger
    missing = {name: missing_lines(result, judged) for name, result in ledger.evaluated.items()}
    ledger = with_absences(ledger, missing, exchanges, library)
    caution_on_missing(ledger, missing, judged, findings)
    has_period = any(each.lines.options.years for each in ledger.evaluated.values())
    caution_on_absent_years(judged, ledger.cases, has_period, findings)
    return ledger

"""The steps from evaluated sheets to the national summary."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

import polars as pl

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import Findings, Source
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.categories import Categories, usual_scheme
from interpreter.inventory.comparing import caution_on_sizes, comparisons
from interpreter.inventory.gases import Gases
from interpreter.inventory.ledger import open_ledger
from interpreter.inventory.overlaps import check_double_counting, check_stated_overlaps
from interpreter.inventory.replacing import apply_replacements, caution_on_partial, method_remarks
from interpreter.inventory.reporting import emissions_of
from interpreter.inventory.summary import Summary, summarise
from interpreter.inventory.uncounted import caution_on_gaps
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
) -> Account:
    categories = Categories(library, scheme or usual_scheme(each.sheet for each in evaluated.values()))
    gases = Gases.of(library, gwp)
    reporting = {name: each for name, each in evaluated.items() if each.sheet.reports}
    emissions = {name: emissions_of(each, categories, gases, findings) for name, each in reporting.items()}

    ledger = open_ledger(emissions, evaluated, cases, categories.rows, gases.leaves)
    ledger, exchanges = apply_replacements(ledger, findings)
    check_stated_overlaps(ledger, findings)
    check_double_counting(ledger, library, findings)
    caution_on_partial(ledger, known, findings)
    caution_on_sizes(ledger, exchanges, gases.potentials, findings)
    appendices = tuple(comparisons(ledger, exchanges, findings))
    methods = method_remarks(ledger, exchanges)

    summary = summarise(ledger.counted, cases, categories, gases)
    caution_on_gaps(summary, evaluated, findings)
    return Account(summary, tuple(methods), appendices, (*categories.sources, *gases.sources))

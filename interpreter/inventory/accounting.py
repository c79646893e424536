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
from interpreter.inventory.comparing import comparisons
from interpreter.inventory.gases import Gases
from interpreter.inventory.reporting import (
    CATEGORY,
    COLUMN,
    EMISSIONS,
    FLAGS,
    GAS_CODE,
    LINE,
    SCALE,
    emissions_of,
)
from interpreter.inventory.rules import Rules
from interpreter.inventory.summary import SHEET, Summary, summarise
from interpreter.inventory.uncounted import caution_on_gaps
from interpreter.messages import Appendix, Remark
from interpreter.series import FLAGS_TYPE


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

    rules = Rules(evaluated, cases, gases.axis, findings)
    rules.check_overlaps(emissions)
    rules.check_partial(emissions, _replacers(known))
    appendices = tuple(comparisons(rules, emissions))
    counted, methods = rules.counted(emissions)

    summary = summarise(_stacked(counted, cases), cases, categories, gases)
    caution_on_gaps(summary, evaluated, findings)
    return Account(summary, tuple(methods), appendices, (*categories.sources, *gases.sources))


def _replacers(known: Mapping[str, Worksheet]) -> dict[str, list[str]]:
    """For each sheet, those that replace it whole."""
    replacers: dict[str, list[str]] = {}
    for name, sheet in known.items():
        for old in {rule.sheet for block in sheet.blocks for rule in block.replacements if not rule.at}:
            replacers.setdefault(old, []).append(name)
    return replacers


def _stacked(counted: Mapping[str, pl.DataFrame], cases: Mapping[str, pl.Series]) -> pl.DataFrame:
    codes = dict.fromkeys((*cases, LINE, CATEGORY, GAS_CODE), pl.UInt32)
    none = pl.DataFrame(
        schema={
            **codes,
            EMISSIONS: pl.Float64,
            FLAGS: FLAGS_TYPE,
            SCALE: pl.Float64,
            COLUMN: pl.String,
            SHEET: pl.String,
        }
    )
    return pl.concat(
        [none, *(frame.with_columns(**{SHEET: pl.lit(name)}) for name, frame in counted.items())], how="diagonal"
    )

"""The years that fall back to a lower tier, because the better method has no data for them."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterator

import polars as pl

from dsl.text import YEAR
from interpreter.inventory.ledger.entries import HAS_NUMBER, Ledger
from interpreter.inventory.reporting import CATEGORY, GAS_CODE, LINE, SHEET

Case = tuple[str, ...]


def fallbacks(ledger: Ledger) -> dict[tuple[str, str], set[Case]]:
    """For a sheet and the better one that replaces it in other years, the cases in which the first is reported."""
    found = {}
    for pair in ledger.turns if YEAR in ledger.cases else ():
        for lower, better in itertools.permutations(pair):
            rules = (rule for block in ledger.evaluated[better].sheet.blocks for rule in block.replacements)
            if any(rule.sheet == lower for rule in rules):
                found[lower, better] = set(_cases_without(ledger, lower, better))
    return {pair: cases for pair, cases in found.items() if cases}


def _cases_without(ledger: Ledger, lower: str, better: str) -> Iterator[Case]:
    """Those in which the better sheet lacks a line that it has in other years, and the lower one covers its source."""
    lines = ledger.evaluated[better].lines
    entries = ledger.by_sheet.get(better, ledger.entries.clear())
    rows = [lines.frame[axis.id][entries[LINE]] for axis in lines.axes]
    in_case, in_any_year = defaultdict(set), defaultdict(set)
    sources = zip(entries[CATEGORY], entries[GAS_CODE], *rows, strict=True)
    for case, source in zip(_cases_of(ledger, entries), sources, strict=True):
        in_case[case].add(source)
        in_any_year[_series_of(ledger, case)].add(source)

    reported = ledger.counted.filter(HAS_NUMBER, pl.col(SHEET) == lower)
    for case, category, gas in set(
        zip(_cases_of(ledger, reported), reported[CATEGORY], reported[GAS_CODE], strict=True)
    ):
        for other, other_gas, *_ in in_any_year[_series_of(ledger, case)] - in_case[case]:
            is_same_source = other == category or ledger.holds(other, category) or ledger.holds(category, other)
            if gas == other_gas and is_same_source:
                yield case


def _cases_of(ledger: Ledger, entries: pl.DataFrame) -> Iterator[Case]:
    return zip(*(values[entries[key]] for key, values in ledger.cases.items()), strict=True)


def _series_of(ledger: Ledger, case: Case) -> Case:
    return tuple(value for key, value in zip(ledger.cases, case, strict=True) if key != YEAR)

"""What the summary's sums leave out."""

from __future__ import annotations

import polars as pl

from dsl.model import UNCOUNTED
from dsl.text import GAS
from interpreter.inventory.ledger import Ledger
from interpreter.inventory.reporting import CATEGORY, EMISSIONS, FLAGS, GAS_CODE, LINE, SHEET
from interpreter.inventory.summary import Summary
from interpreter.series import FLAGS_TYPE, constant


def keys_left_out(summary: Summary) -> dict[str, pl.Series]:
    """For each line of a sheet, its keys such as NE, where only other sheets have numbers in the same sum."""
    frame = summary.counted.with_columns(pl.col(FLAGS) & UNCOUNTED)
    if not frame[FLAGS].max():
        return {}
    # All gases with a warming potential meet in one sum.
    warming = [code for code, row in enumerate(summary.rows[GAS]) if row.id in summary.potentials]
    sums = pl.when(~pl.col(GAS_CODE).is_in(warming)).then(GAS_CODE)
    has_number = pl.col(EMISSIONS).is_not_null().any()
    only_elsewhere = has_number.over(*summary.cases, sums) & ~has_number.over(*summary.cases, GAS_CODE, SHEET)
    keys = {}
    for entries in frame.filter(only_elsewhere & (pl.col(FLAGS) > 0)).partition_by(SHEET):
        sheet = entries[SHEET][0]
        none = constant(0, summary.ledger.evaluated[sheet].lines.height, FLAGS_TYPE)
        keys[sheet] = none.scatter(entries[LINE], entries[FLAGS])
    return keys


def gases_beside(ledger: Ledger, sheet: str) -> tuple[pl.DataFrame, set[str]]:
    """The sheet's entries that have an amount, and the gases that any sheet gives for the same sources."""
    own = ledger.by_sheet[sheet].filter(pl.col(EMISSIONS) != 0)
    categories = set(own[CATEGORY])

    def is_related(category: int) -> bool:
        return any(
            category == other or ledger.holds(category, other) or ledger.holds(other, category) for other in categories
        )

    present = ledger.entries.select(CATEGORY, GAS_CODE).unique().rows()
    return own, {ledger.gases[gas].id for category, gas in present if is_related(category)}

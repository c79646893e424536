"""Which inputs make a total uncertain, and so which to measure next."""

from __future__ import annotations

import heapq
import math
from collections.abc import Mapping
from pathlib import PurePath
from typing import TypeVar

import polars as pl

from dsl.text import TOTAL
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.analysis.uncertainty.totals import Total
from interpreter.analysis.uncertainty.variables import Variable
from interpreter.messages import Appendix, Remark

T = TypeVar("T")

_SHOWN = 10
_LABELS = {
    "of": "Total of",
    "sheet": "Sheet",
    "input": "Input",
    "keys": "Applies to",
    "place": "Where it stands",
    "share": "Share of the variance (%)",
}
_REMARK = "Up to {count} inputs for each total, by their share of its variance to first order."


def variance_shares(model: Propagation, total: Total) -> dict[Variable, float]:
    """In percent."""
    half = model.half_width(total.cell)
    if not 0 < half < math.inf:
        return {}
    return {variable: 100 * (change / half) ** 2 for variable, change in model.deviations(total.cell).items() if change}


def contributions_table(model: Propagation, totals: list[Total]) -> Appendix:
    keys = list(dict.fromkeys(key for total in totals for key in total.keys))
    rows = []
    for total in totals:
        shares, which = variance_shares(model, total), [total.keys.get(key, TOTAL) for key in keys]
        for variable in largest(shares, _SHOWN):
            place = variable.place
            where = place and (place.cell or f"{PurePath(place.file).name}:{place.line}")
            described = variable.sheets, variable.title, variable.keys, where
            rows.append((*which, total.cell.column, *described, shares[variable]))
    # An axis may well be called "input" or "place".
    own = {f"{name}_" if name in keys else name: label for name, label in _LABELS.items()}
    *texts, share = own
    schema = {**dict.fromkeys([*keys, *texts], pl.String), share: pl.Float64}
    return Appendix(
        "contributions",
        "Largest contributions to uncertainty",
        pl.DataFrame(rows, schema=schema, orient="row"),
        {axis.id: axis.title for axis in model.derivations.run.main.axes if axis.id in keys} | own,
        (Remark(_REMARK, {"count": str(_SHOWN)}),),
    )


def largest(sizes: Mapping[T, float], count: int) -> list[T]:
    """Equal ones by name, so that the order of the data does not matter."""
    least = min(heapq.nlargest(count, sizes.values()), default=0.0) * (1 - 1e-9)
    candidates = (item for item, size in sizes.items() if size >= least)
    return sorted(candidates, key=lambda each: (-float(f"{sizes[each]:.9g}"), str(each)))[:count]

"""The emissions that submitted workbooks have published, to compare a later inventory with."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import polars as pl

from dsl.text import TOTAL
from interpreter.submissions.contents import Contents
from interpreter.submissions.importing.published import PublishedFigures, Reader

_SCHEMA = {
    **dict.fromkeys(("year", "category", "gas"), pl.String),
    **dict.fromkeys(("emissions", "co2e"), pl.Float64),
    "flags": pl.UInt16,
}


class Submitted(NamedTuple):
    frame: pl.DataFrame
    """As a summary has them: by the ids of categories and gases, with their groups and totals. `flags` has the keys."""
    gwp: str
    country: str
    scheme: str


def submitted_emissions(workbooks: Iterable[str | Path]) -> Submitted:
    """Each figure is as published, even where it is not the sum of its parts. Raises `DataError`."""
    contents = Contents()
    series = sorted(Reader(contents).read_series(workbooks), key=lambda published: published.year)
    rows = [row for published in series for row in _rows(published, contents)]
    return Submitted(
        pl.DataFrame(rows, schema=_SCHEMA, orient="row"), series[-1].gwp, series[-1].country, contents.scheme
    )


def _rows(published: PublishedFigures, contents: Contents) -> Iterator[tuple[object, ...]]:
    national = published.national.stated
    for code, category in [*((code, row.id) for code, row in contents.categories.items()), ((), TOTAL)]:
        values = {gas: stated.value for gas, stated in published.node(code).stated.items()}
        left_out = contents.categories[code].without if code else ()
        for gas in national if left_out else ():
            parts = (published.node(contents.code(name)).stated.get(gas) for name in left_out)
            value = national[gas].value
            less = sum(part.value.number or 0.0 for part in parts if part)
            values[gas] = value if value.number is None else value._replace(number=value.number - less)
        for gas, (number, flags) in values.items():
            potential = 1.0 if contents.is_weighed(gas) else published.potentials.get(gas)
            co2e = None if number is None or potential is None else number * potential
            yield published.year, category, gas, None if gas in contents.mixtures else number, co2e, flags

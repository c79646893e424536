"""Which entry of a factor table each line has."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import polars as pl

from dsl.model import Factor, FactorTable, Lookup, Span
from dsl.text import YEAR
from interpreter.binding.lines import Lines
from interpreter.binding.timeline import year_number
from interpreter.series import Classes, classify, grouped


def table_entries(
    lines: Lines, node: Lookup, columns: Mapping[str, pl.Series], table: FactorTable | None = None
) -> Classes[Factor | None]:
    """`columns` has the numbers that the table goes by. `table` stands in for the one that the sheet names."""
    table = table or lines.sheet.tables[node.table]
    under = {key: node.read_under(key) for key in table.all_keys}

    def names(codes: dict[str, int]) -> tuple[tuple[str, tuple[str, ...]], ...]:
        # A table may have a value for a row that the data adds, by the name that the data gives it.
        own = {key: [lines.row(key, code).id] for key, code in codes.items() if key in lines.axis_rows}
        return tuple(
            (key, (*own.get(name, ()), *lines.names(name, codes[name]))) for key, name in under.items() if name in codes
        )

    by_number = [key for key, name in under.items() if name in columns]
    of_cases = lines.by((name for name in under.values() if name in lines.cases), names)
    of_rows = lines.by((name for name in under.values() if name not in (*columns, *lines.cases)), names)
    named = of_rows.paired(of_cases).regroup(lambda pair: pair[0] + pair[1])
    bands = [_band_values(columns[under[key]], table.spans(key)) for key in by_number]
    numbered = classify(
        [band.index for band in bands],
        lines.height,
        lambda *at: tuple(band.values[value] for band, value in zip(bands, at, strict=True)),
    )

    def entry(pair: tuple[tuple[tuple[str, tuple[str, ...]], ...], tuple[float | None, ...]]) -> Factor | None:
        line_names, numbers = dict(pair[0]), dict(zip(by_number, pair[1], strict=True))
        year = year_number(line_names[YEAR][0]) if YEAR in line_names else None
        if year:
            numbers[YEAR] = year
        return table.find(line_names, numbers)

    return named.paired(numbered).regroup(entry)


def _band_values(numbers: pl.Series, spans: Sequence[Span]) -> Classes[float | None]:
    """For each line, a number that has the same entries as its own: there are few of those."""
    edges = sorted({edge for span in spans for edge in (span.low, span.high) if math.isfinite(edge)}) or [0.0]
    standing_for: list[float | None] = [math.nextafter(edges[0], -math.inf)]
    for edge in edges:
        standing_for += [edge, math.nextafter(edge, math.inf)]
    # A computed number may miss an edge in the last digit.
    marks, rounded = pl.Series(edges), numbers.round_sig_figs(13)
    places = marks.search_sorted(rounded, side="left") + marks.search_sorted(rounded, side="right")
    return grouped(places.set(numbers.is_null(), len(standing_for)), [*standing_for, None])

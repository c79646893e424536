"""The columns `u(X)`, `low(X)` and `high(X)` beside a run's figures."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from interpreter.analysis.uncertainty.propagation import Interval, Intervals
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import Summary
from interpreter.running import Run
from interpreter.tracing import Cell, Derivation, Derivations, Reference


def with_intervals(derivations: Derivations, intervals: Intervals) -> Run:
    run, extras = derivations.run, functools.partial(_extras, derivations, intervals)
    return replace(
        run,
        evaluated={name: replace(each, extras=extras(each)) for name, each in run.evaluated.items()},
        summary=run.summary and replace(run.summary, extras=extras(run.summary)),
    )


def _extras(derivations: Derivations, intervals: Intervals, table: EvaluatedSheet | Summary) -> pl.DataFrame:
    lines = [table.line(index) for index in range(table.height)]

    def columns(name: str) -> Iterator[pl.Series]:
        cells = [Cell(table.id, line.index, name) for line in lines]
        figures = [_figures(derivations[cell], intervals.of.get(Reference(cell))) for cell in cells]
        for position, part in enumerate(("u", "low", "high") if intervals.are_percentiles else ("u",)):
            yield pl.Series(f"{part}({name})", [each[position] for each in figures], pl.Float64)

    wanted = [
        name
        for name in table.columns
        if isinstance(table, Summary) or name in table.sheet.totals or _is_derived(name, lines)
    ]
    return pl.DataFrame([column.fill_nan(None) for name in wanted for column in columns(name)])


def _is_derived(name: str, lines: list[Line]) -> bool:
    return any(
        not line.columns[name].is_input or (name in line.defaulted and line.values[name].number) for line in lines
    )


def _figures(cell: Derivation, interval: Interval | None) -> tuple[float, float, float]:
    """NaN where the cell stays empty."""
    number, is_input = cell.value.number, cell.kind in ("typed", "default")
    typed = cell.line.extras.get(f"u({cell.cell.column})") if is_input else None
    if number is None:
        return math.nan if typed is None else typed, math.nan, math.nan
    low, high, half = interval or (number, number, 0.0)
    if typed is not None:
        return typed, low, high
    # Read back as data, a zero beside an input would say that it is known to be exact.
    is_empty = not number or (is_input and interval is None)
    return math.nan if is_empty else 100 * half / abs(number), low, high

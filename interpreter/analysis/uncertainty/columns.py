"""The columns `u(X)`, `low(X)` and `high(X)` beside a run's figures."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import replace

import polars as pl

from interpreter.analysis.uncertainty.propagation import Interval, Intervals
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import Summary
from interpreter.running import Run
from interpreter.tracing import Cell, Derivation, Derivations

_Figures = tuple[float | None, float | None, float | None]
_BLANK: _Figures = None, None, None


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
        sheet, extra = table.id, f"u({name})"
        figures = [_BLANK] * len(lines)
        for line in lines:
            if (typed := line.extras.get(extra)) is not None or line.values[name].number is not None:
                cell = Cell(sheet, line.index, name)
                figures[line.index] = _figures(derivations[cell], typed, intervals.of.get(cell))
        for position, part in enumerate(("u", "low", "high") if intervals.are_percentiles else ("u",)):
            yield pl.Series(f"{part}({name})", [each[position] for each in figures], pl.Float64)

    wanted = [
        name
        for name in table.columns
        if isinstance(table, Summary) or name in table.sheet.totals or _is_derived(name, lines)
    ]
    return pl.DataFrame([column for name in wanted for column in columns(name)]).fill_nan(None)


def _is_derived(name: str, lines: list[Line]) -> bool:
    return any(
        not line.columns[name].is_input or (name in line.defaulted and line.values[name].number) for line in lines
    )


def _figures(cell: Derivation, typed: float | None, interval: Interval | None) -> _Figures:
    """None where the cell stays empty."""
    number, is_input = cell.value.number, cell.kind in ("typed", "default")
    low, high, half = (None, None, 0.0) if number is None else interval or (number, number, 0.0)
    if typed is not None and is_input:
        return typed, low, high
    # Read back as data, a zero beside an input would say that it is known to be exact.
    if not number or (is_input and interval is None):
        return None, low, high
    return 100 * half / abs(number), low, high

"""The columns `u(X)`, `low(X)` and `high(X)` beside a run's figures."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import polars as pl

from interpreter.analysis.uncertainty.inputs import stated_percents
from interpreter.analysis.uncertainty.intervals import Intervals
from interpreter.analysis.uncertainty.nodes import Floats, Mask
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import Summary
from interpreter.running import Run

_NOISE = 1e-13
"""Of a figure. So narrow an interval is what rounding leaves where errors cancel, as in shares that add up to 1."""


def with_intervals(model: Propagation, intervals: Intervals) -> Run:
    def extras(table: EvaluatedSheet | Summary) -> pl.DataFrame:
        shown = [name for name in table.columns if _is_shown(model, table, name)]
        columns = (column for name in shown for column in _columns(model, intervals, table, name))
        return pl.DataFrame([pl.Series(header, figures, nan_to_null=True) for header, figures in columns])

    run = model.derivations.run
    return replace(
        run,
        evaluated={name: replace(result, extras=extras(result)) for name, result in run.evaluated.items()},
        summary=run.summary and replace(run.summary, extras=extras(run.summary)),
    )


def _is_shown(model: Propagation, table: EvaluatedSheet | Summary, name: str) -> bool:
    """Whether it is computed, is totalled, or has taken a default other than zero."""
    if isinstance(table, Summary) or name in table.sheet.totals:
        return True
    forms = [*table.lines.forms(name).values, *[table.columns[name]] * bool(table.totals.height)]
    nodes = model.cells.columns[table.id, name]
    defaults = model.cells.numbers[nodes][model.is_default[nodes]]
    return not all(form.is_input for form in forms) or bool(np.nan_to_num(defaults).any())


def _varies(intervals: Intervals, nodes: slice, numbers: Floats) -> Mask:
    """Draws that agree with each other and not with the figure, as when all take another branch, are no noise."""
    ends = (percentile[nodes] - numbers for percentile in intervals.percentiles or ())
    is_noise = np.all([abs(width) < _NOISE * abs(numbers) for width in (intervals.half_widths[nodes], *ends)], axis=0)
    varies: Mask = intervals.varies[nodes] & ~is_noise
    return varies


@np.errstate(all="ignore")
def _percents(model: Propagation, intervals: Intervals, table: EvaluatedSheet | Summary, name: str) -> Floats:
    """`u(X)`, or NaN where it stays empty."""
    nodes = model.cells.columns[table.id, name]
    numbers, is_input = model.cells.numbers[nodes], model.is_typed[nodes] | model.is_default[nodes]
    varies = _varies(intervals, nodes, numbers)
    percents: Floats = 100 * np.where(varies, intervals.half_widths[nodes], 0.0) / abs(numbers)
    # Read back as data, a zero beside an input would say that it is known to be exact.
    percents[(numbers == 0) | (is_input & ~varies)] = math.nan
    if isinstance(table, Summary):
        return percents
    stated = np.array([*stated_percents(table.lines, name), *[None] * table.totals.height], np.float64)
    return np.where(is_input & ~np.isnan(stated), stated, percents)


def _columns(
    model: Propagation, intervals: Intervals, table: EvaluatedSheet | Summary, name: str
) -> Iterator[tuple[str, Floats]]:
    yield f"u({name})", _percents(model, intervals, table, name)
    nodes = model.cells.columns[table.id, name]
    numbers = model.cells.numbers[nodes]
    has_ends = _varies(intervals, nodes, numbers) & ~np.isnan(numbers)
    for end, percentiles in zip(("low", "high"), intervals.percentiles or (), strict=False):
        yield f"{end}({name})", np.where(has_ends, percentiles[nodes], numbers)

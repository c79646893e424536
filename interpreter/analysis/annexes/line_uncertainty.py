"""How uncertain each line of the annexes is, and how much of that comes from activity data and from factors."""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from collections.abc import Mapping
from typing import Any, NamedTuple

import polars as pl

from dsl.model import Call, Number
from dsl.text import GAS, YEAR
from interpreter.analysis.annexes.factors import is_factor
from interpreter.analysis.annexes.lines import CASE, AnnexLines
from interpreter.analysis.uncertainty import Derived, Intervals, Propagation, Variable
from interpreter.inventory import SUMMARY
from interpreter.tracing import Cell, Slot

PARTS = ("activity_alike", "activity_apart", "factor_alike", "factor_apart")
"""The parts of a line's uncertainty, by whether their inputs err alike in the base year or apart from it."""


class _WeightedSum(NamedTuple):
    """A line in one case, as a weighted sum of cells."""

    keys: Mapping[str, Any]
    co2e: float
    cells: tuple[Cell, ...]
    weights: tuple[float, ...]

    @property
    def is_in_summary(self) -> bool:
        return self.cells[0].sheet == SUMMARY

    @property
    def derived(self) -> Derived:
        terms = [Call("*", (Slot(index), Number(weight, str(weight)))) for index, weight in enumerate(self.weights)]
        return Derived(Call("+", tuple(terms)), self.cells)


class LineUncertainty:
    def __init__(self, lines: AnnexLines) -> None:
        self._lines = lines
        self._on = [*lines.cases, *lines.keys]
        self._sums = self._sums_of_lines()

    @property
    def further_figures(self) -> list[Derived]:
        """The lines that are no cell of the summary. Monte Carlo has to add them up in each draw."""
        return [line.derived for line in self._sums if not line.is_in_summary]

    def _sums_of_lines(self) -> list[_WeightedSum]:
        summary = self._lines.summary
        in_summary = {}
        figures = summary.frame.select(*summary.cases, "category", GAS, "co2e")
        for index, (*case, category, gas, co2e) in enumerate(figures.iter_rows()):
            in_summary[*case, summary.rows["category"][category].id, summary.rows[GAS][gas].id] = index, co2e

        grouped = self._lines.cells.group_by(self._on, maintain_order=True)
        sums = []
        for row in grouped.agg(pl.col("co2e").sum(), "sheet", "line", "column", "weight").iter_rows(named=True):
            keys = {key: row[key] for key in self._on}
            index, co2e = in_summary.get(tuple(row[key] for key in (*summary.cases, "category", GAS)), (0, None))
            if co2e is not None and math.isclose(co2e, row["co2e"], rel_tol=1e-12):
                sums.append(_WeightedSum(keys, co2e, (Cell(SUMMARY, index, "co2e"),), (1.0,)))
            else:
                cells = tuple(map(Cell, row["sheet"], row["line"], row["column"]))
                sums.append(_WeightedSum(keys, row["co2e"], cells, tuple(row["weight"])))
        return sums

    def of_lines(self, model: Propagation, intervals: Intervals, base_code: int | None) -> pl.DataFrame:
        """For each line, in percent of its figure: the `PARTS`, and `uncertainty`, `minus` and `plus` by the method.

        A line that has ceased keeps the percentages of the base year, since it still counts in the trend.
        """
        figures = self._figures(self._sums, model, intervals, base_code).drop("co2e")
        if base_code is None:
            return figures
        lines = self._lines
        series = [key for key in self._on if key != YEAR]
        base = figures.filter(pl.col(YEAR) == base_code).drop(YEAR)
        every = lines.with_base_year(lines.amounts(), base_code).select(*self._on, "co2e")
        has_ceased = pl.col("co2e").fill_null(0.0) == 0
        current = every.filter(~has_ceased).join(figures, on=self._on)
        ceased = every.filter(has_ceased).join(base, on=series)
        return pl.concat([current, ceased]).drop("co2e")

    def of_totals(self, model: Propagation, intervals: Intervals) -> pl.DataFrame:
        """The same for the national total of each case, with its `co2e`."""
        summary = self._lines.summary
        is_national = [pl.col(axis) == len(rows) - 1 for axis, rows in summary.rows.items()]
        totals = summary.frame.with_row_index("#index").filter(is_national).drop_nulls("co2e")
        sums = []
        for row in totals.iter_rows(named=True):
            keys = {CASE: 0, **{key: row[key] for key in summary.cases}}
            sums.append(_WeightedSum(keys, row["co2e"], (Cell(SUMMARY, row["#index"], "co2e"),), (1.0,)))
        return self._figures(sums, model, intervals, None).drop(self._lines.keys)

    def _figures(
        self, sums: list[_WeightedSum], model: Propagation, intervals: Intervals, base_code: int | None
    ) -> pl.DataFrame:
        def series_of(line: _WeightedSum) -> tuple[Any, ...]:
            return tuple(value for key, value in line.keys.items() if key != YEAR)

        @functools.cache
        def kind_of_column(sheet: str, column: str) -> str:
            return "factor" if is_factor(model.derivations.run.evaluated[sheet].sheet, column) else "activity"

        def kind_of(variable: Variable) -> str:
            return "factor" if variable.factor else kind_of_column(variable.uses[0].sheet, variable.uses[0].column)

        in_base_year = {}
        for line in sums:
            if base_code is not None and line.keys[YEAR] == base_code:
                in_base_year[series_of(line)] = _deviations(line, model)

        rows = []
        for line in sums:
            shared = in_base_year.get(series_of(line), {})
            variances = dict.fromkeys(PARTS, 0.0)
            for variable, change in _deviations(line, model).items():
                # The Guidelines take a factor to err alike in all years, which is all that is known of a new line.
                is_alike = variable in shared or variable.factor is not None
                variances[f"{kind_of(variable)}_{'alike' if is_alike else 'apart'}"] += change**2
            widths = {part: math.sqrt(variance) for part, variance in variances.items()}
            minus, plus = _sides(line, model, intervals, math.sqrt(sum(variances.values())))
            widths |= {"uncertainty": max(minus, plus), "minus": minus, "plus": plus}
            percents = {name: 100 * width / abs(line.co2e) if line.co2e else None for name, width in widths.items()}
            rows.append({**line.keys, "co2e": line.co2e, **percents})
        numbers = dict.fromkeys(["co2e", *PARTS, "uncertainty", "minus", "plus"], pl.Float64)
        frame = pl.DataFrame(rows, schema={**self._lines.cells.select(self._on).schema, **numbers})
        return frame.with_columns(pl.when(pl.col(name).is_finite()).then(name).alias(name) for name in numbers)


def _deviations(line: _WeightedSum, model: Propagation) -> dict[Variable, float]:
    """How far each variable moves the line, to first order."""
    changes: dict[Variable, float] = defaultdict(float)
    for cell, weight in zip(line.cells, line.weights, strict=True):
        for variable, change in model.deviations(cell).items():
            changes[variable] += weight * change
    return changes


def _sides(line: _WeightedSum, model: Propagation, intervals: Intervals, first_order: float) -> tuple[float, float]:
    """How far the 95% interval reaches below the figure and above it."""
    if intervals.percentiles is None:
        return first_order, first_order
    node = model.cells.of(line.cells[0]) if line.is_in_summary else intervals.further[line.derived]
    if not intervals.varies[node]:
        return 0.0, 0.0
    lows, highs = intervals.percentiles
    return line.co2e - float(lows[node]), float(highs[node]) - line.co2e

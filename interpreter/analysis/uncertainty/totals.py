"""The figures that a run is about: the national total of each case, or the main total of one sheet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from dsl.model import Worksheet
from dsl.text import TOTAL
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import SUMMARY, Summary
from interpreter.tracing import Cell, Derivations

CO2E = "co2e"
_LINE = "#line"


@dataclass(frozen=True)
class Total:
    keys: Mapping[str, str]
    """What tells it from the others: its case and its copy."""
    cell: Cell
    terms: Sequence[tuple[Cell, float]]
    """The lines that it adds up, each with what it brings."""


def totals_of(derivations: Derivations) -> list[Total]:
    run = derivations.run
    if run.summary:
        return _national(run.summary)
    result = run.evaluated[run.focus]
    return [total for name in _main_columns(result.sheet) for total in _of_column(result, name, derivations)]


def _national(summary: Summary) -> list[Total]:
    terms: dict[tuple[int, ...], list[tuple[Cell, float]]] = defaultdict(list)
    for *case, cell, amount in summary.in_national_total().select(*summary.cases, "cell", CO2E).iter_rows():
        terms[tuple(case)].append((Cell(**cell), amount))
    is_national = [pl.col(axis) == len(rows) - 1 for axis, rows in summary.rows.items()]
    lines = summary.frame.select(pl.row_index(_LINE), *summary.cases, *summary.rows).filter(is_national)
    totals = []
    for line, *case in lines.drop(*summary.rows).iter_rows():
        keys = {key: values[code] for (key, values), code in zip(summary.cases.items(), case, strict=True)}
        totals.append(Total(keys, Cell(SUMMARY, line, CO2E), terms[tuple(case)]))
    return totals


def _main_columns(sheet: Worksheet) -> list[str]:
    """Those that it reports, or else the last that it computes and adds up."""
    computed = [name for name in sheet.columns if name not in sheet.inputs]
    added = [name for name in computed if name in sheet.totals]
    reported = list(dict.fromkeys(report.column for report in sheet.reports))
    return reported or (added or computed or [*sheet.columns])[-1:]


def _of_column(result: EvaluatedSheet, name: str, derivations: Derivations) -> Iterator[Total]:
    """Where nothing is added up, each line stands for itself."""
    added = {axis.id for axis in result.sheet.axes_of("rows")}
    lines = [line for line in result if line.values[name].number is not None]
    grand = [
        line
        for line in lines
        if line.kind == TOTAL and all(row.id == TOTAL for axis, row in line.rows.items() if axis in added)
    ]
    for line in grand or [line for line in lines if line.kind != TOTAL]:
        cell = Cell(result.id, line.index, name)
        keys = {key: value for key, value in line.keys.items() if not (grand and key in added)}
        terms = derivations[cell].operands if grand else [cell]
        yield Total(keys, cell, [(term, derivations[term].value.number or 0.0) for term in terms])

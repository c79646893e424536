"""A run as the page shows it: the tables of the report, one figure's explanation, and a revision's effect."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from typing import Any

import polars as pl

from dsl.model import figure
from dsl.text import TOTAL
from gigagram.editor.workbench.files import Files
from gigagram.editor.workbench.leads import leads
from interpreter.analysis import Difference, causes
from interpreter.evaluating import EvaluatedSheet, Value
from interpreter.inventory import COMPLETENESS, Summary
from interpreter.messages import Translator
from interpreter.running import Run, query_of
from interpreter.series import flags_of
from interpreter.tracing import Cell, Explainer, Step
from interpreter.writing.page import Grids, Listings, View, Wording

_INDEX = "#index"
_TOGETHER = 40
"""Up to so many lines, all the cases of a sheet stand in one table."""
_MOST_LINES, _MOST_OPERANDS, _MOST_CAUSES = 500, 200, 6


class _Numbers(dict[Cell, int]):
    """Numbers each cell as it is met."""

    def __missing__(self, cell: Cell) -> int:
        return self.setdefault(cell, len(self))


def figures(run: Run, shown: str | None, case: str | None, say: Translator) -> dict[str, Any]:
    """One case of the sheet `shown`, or else of the run's main table, with the appendices."""
    table = run.evaluated.get(shown or "") or run.main
    cases, view, left_out = _view(table, case)
    numbers, wording = _Numbers(), Wording(run, say)
    grids, lines = Grids(numbers, wording), view.lines[table.id]
    if isinstance(table, Summary):
        tables = [grids.of_summary(table, lines)]
    else:
        tables = grids.of_sheet(table, lines, names_cases=not view.case)
    appendices = run.appendices if table is run.main else ()
    return {
        "cases": cases,
        "case": view.title,
        "sheets": [{"id": name, "title": say(each.sheet.title)} for name, each in run.evaluated.items()],
        "grids": _plain(tables),
        "cells": list(numbers),
        "leftOut": left_out,
        "remarks": [wording.remark(remark) for remark in run.remarks if table is run.main],
        "appendices": [
            {
                "id": each.id,
                "title": say(each.title),
                "remarks": list(map(wording.remark, each.remarks)),
                **_listing(Listings(each, wording), view, run.summary),
            }
            for each in appendices
        ],
    }


def _listing(listings: Listings, view: View, summary: Summary | None) -> dict[str, Any]:
    listing, appendix = listings.listing(view), listings.appendix
    rows = listing.rows[:_MOST_LINES]
    return {
        "headings": _plain(listing.headings),
        "rows": _plain(rows),
        "leads": leads(appendix.frame, summary, view.case) if summary and appendix.id == COMPLETENESS else [],
        "leftOut": len(listing.rows) - len(rows),
    }


def _view(table: EvaluatedSheet | Summary, wanted: str | None) -> tuple[list[str], View, int]:
    """The titles of the cases, the wanted one or else the last, and how many of its lines are not shown."""
    keys = list(table.cases)
    frame = query_of(table, _INDEX, blank_zeros=False).select(*keys, _INDEX).collect()
    cases: dict[str, Mapping[str, str]] = {}
    if keys and (isinstance(table, Summary) or table.height > _TOGETHER):
        every = frame.select(keys).unique(maintain_order=True).tail(_MOST_LINES).iter_rows(named=True)
        cases = {", ".join(case.values()): case for case in every}
    case = cases.get(wanted or "") or next(reversed(cases.values()), {})
    indices = frame.filter(True, *(pl.col(key) == value for key, value in case.items()))[_INDEX]
    shown = indices if isinstance(table, Summary) else indices.head(_MOST_LINES)
    return list(cases), View(case, {table.id: [table.line(index) for index in shown]}), len(indices) - len(shown)


def _plain(part: Any) -> Any:
    """Named tuples and dataclasses as JSON objects."""
    if isinstance(part, str):
        return part
    if dataclasses.is_dataclass(part):
        return {field.name: _plain(getattr(part, field.name)) for field in dataclasses.fields(part)}
    if hasattr(part, "_asdict"):
        return {name: _plain(value) for name, value in part._asdict().items()}
    return list(map(_plain, part)) if isinstance(part, list | tuple) else part


def explanation(run: Run, cell: Cell, files: Files, say: Translator) -> dict[str, Any] | None:
    """None if an edit has taken the cell away."""
    known = {run.main.id: run.main, **run.evaluated}.get(cell.sheet)
    if not known or cell.column not in known.columns or not 0 <= cell.line < known.height:
        return None
    explainer, wording = Explainer(run, say), Wording(run, say)

    def outline(step: Step) -> dict[str, Any]:
        shown = say("empty") if step.value.is_empty else wording.numbers(step.shown)
        is_of_sheet = step.cell.sheet in run.evaluated
        name = f"{step.cell.column} · {step.title}" if is_of_sheet and step.title else step.title or step.cell.column
        where = ", ".join(filter(None, [step.cell.sheet if run.summary and is_of_sheet else "", step.where]))
        return {"cell": step.cell, "name": name, "where": where, "shown": shown}

    step = explainer.step(cell)
    return {
        **outline(step),
        "kind": step.kind,
        "formula": step.formula,
        "substituted": wording.numbers(step.substituted) if step.substituted not in (step.formula, step.shown) else "",
        "place": files.place(step.place),
        "source": step.source,
        "factors": [
            {
                "name": ", ".join(factor.keys) or factor.table,
                "shown": f"{wording.factor(factor)} {wording.unit(factor.unit)}",
                "source": say(factor.source),
                "place": files.place(factor.place),
            }
            for factor in step.factors
        ],
        "operands": [outline(explainer.step(each)) for each in step.operands[:_MOST_OPERANDS]],
        "leftOut": max(0, len(step.operands) - _MOST_OPERANDS),
    }


def effect(against: str, change: Difference, say: Translator) -> dict[str, Any]:
    """The totals that have moved, those of the latest case first, and why."""
    wording, columns = Wording(change.new, say), {**change.old.main.columns, **change.new.main.columns}

    def signed(number: float | None, digits: int) -> str:
        return "+" * ((number or 0) > 0) + wording.numbers(figure(number, digits=digits)).replace("-", "−")

    def total(row: Mapping[str, Any]) -> dict[str, str]:
        column = columns[row["column"]]
        where = [row[key] for key in change.keys[:-1] if row[key] not in (None, TOTAL)]
        return {
            "name": " · ".join(filter(None, [say(column.label) or column.id, ", ".join(where)])),
            "unit": wording.unit(column.measure),
            **{side: wording.figure(Value(row[side], row[flags_of(side)])) or "–" for side in ("old", "new")},
            "change": signed(row["change"], 6),
            "percent": f"{signed(row['percent'], 3)} %" if row["percent"] is not None else "",
        }

    totals = change.totals.tail(_MOST_LINES)
    found = causes(change) if change.frame.height else []
    return {
        "against": against,
        "changed": change.frame.height,
        "totals": [total(row) for row in (totals.reverse() if change.new.main.cases else totals).iter_rows(named=True)],
        "causes": [wording.remark(cause) for cause in found[:_MOST_CAUSES]] + ["…"] * (len(found) > _MOST_CAUSES),
    }

"""The cell that a user means by a column and some `AXIS=ID` pairs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NoReturn

import polars as pl

from dsl.text import TOTAL, DataError, error, fold, listed, phrase, suggestion
from interpreter.evaluating import EvaluatedSheet
from interpreter.running import Run, query_of
from interpreter.tracing.recipes import Cell

_INDEX = "#index"


def find_cell(run: Run, column: str, where: Mapping[str, str]) -> Cell:
    """An axis that is not named stands at its only row, or else at its total."""
    table = run.main
    columns = {fold(form.label): name for name, form in table.columns.items() if form.label}
    if list(map(fold, (form.label for form in table.columns.values()))).count(fold(column)) > 1:
        del columns[fold(column)]
    columns |= {fold(name): name for name in table.columns}
    if fold(column) not in columns:
        _refuse(phrase("there is no one column '{column}'", column=column), suggestion(column, table.columns))
    keys = [*table.cases, *(axis.id for axis in table.axes), "line"]
    frame = query_of(table, _INDEX).select(pl.col(keys).cast(pl.String), _INDEX).collect()
    for name, text in where.items():
        rows = [axis.id for axis in table.axes if axis.role == "rows"]
        key = next(
            (key for key in keys if fold(key) == fold(name)), rows[0] if name == "row" and len(rows) == 1 else None
        )
        if key is None:
            _refuse(phrase("--where {name}: the result has no such key", name=name), suggestion(name, keys))
        frame = _narrowed(run, frame, key, text)
    for key in keys:
        values = frame[key].unique(maintain_order=True)
        if values.len() > 1:
            single = [value for value in values if value not in (TOTAL, None)] if key == "line" else []
            chosen = single[0] if single and frame.height == 2 else TOTAL
            if chosen not in values or key in table.cases:
                _refuse(
                    phrase("which {key} is meant?", key=key),
                    phrase(
                        "add --where {key}=... with {drop_nulls}", key=key, drop_nulls=listed(values.drop_nulls(), "or")
                    ),
                )
            frame = frame.filter(pl.col(key) == chosen)
    if frame.height > 1:
        _refuse(
            phrase("several lines of the data fit"),
            phrase("add --where line=N with the number of the line in its file"),
        )
    return Cell(table.id, frame[_INDEX][0], columns[fold(column)])


def _narrowed(run: Run, frame: pl.DataFrame, key: str, text: str) -> pl.DataFrame:
    table = run.main
    if key == "line" and text.isdecimal() and isinstance(table, EvaluatedSheet):
        narrowed = frame.filter(pl.col(_INDEX).is_in((table.lines.file_lines == int(text[:9])).arg_true().implode()))
        return (
            narrowed
            if narrowed.height
            else _refuse(phrase("line {text} of the data has no result", text=text), phrase("check the number"))
        )
    present = frame[key].drop_nulls().unique(maintain_order=True).to_list()
    rows = [row for axis in table.axes if axis.id == key for row in axis.rows if row.id in present]
    known = {fold(name): row.id for row in rows for name in run.library.spellings(row.label)} | {
        fold(v): v for v in present
    }
    if text not in present and fold(text) not in known:
        _refuse(
            phrase("--where {key}={text}: no such line is in the result", key=key, text=text), suggestion(text, present)
        )
    return frame.filter(pl.col(key) == (text if text in present else known[fold(text)]))


def _refuse(message: str, fix: str) -> NoReturn:
    raise DataError([error("where", message, None, fix)])

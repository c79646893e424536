"""Typed values that no formula of their line reads. They would be printed, and have no effect."""

from __future__ import annotations

import functools
from collections.abc import Iterable

import polars as pl

from dsl.model import (
    Formula,
    Name,
    Nearest,
    Previous,
    Recent,
    Sum,
    Variant,
    Worksheet,
    columns_in,
    earlier_columns_in,
    walk,
)
from dsl.text import Diagnostic, listed, phrase, warning
from interpreter.binding import Lines
from interpreter.checks.results import are_same, is_result
from interpreter.checks.sizing import final_columns, line_emissions, result_of
from interpreter.checks.values.conditions import lines_checked_for
from interpreter.evaluating import Evaluation
from interpreter.series import any_of, constant, not_null, surely


def check_unused_values(evaluation: Evaluation) -> None:
    lines = evaluation.lines
    readers = _Readers(evaluation)
    for name in lines.sheet.inputs:
        if name not in lines.fields or readers.is_always_read(name):
            continue
        is_unused = evaluation.is_typed(name) & not_null(evaluation.cells[name].number) & ~readers.lines_reading(name)
        if is_unused.any() and name in evaluation.defaults:
            is_unused &= ~are_same(evaluation.cells[name], evaluation.defaults[name])
        if is_unused.any():
            is_unused &= ~_is_read_elsewhere(lines, name, readers.lines_reading(name))
        if is_unused.any() and not _is_linked(lines, name):
            is_unused &= ~lines_checked_for(evaluation, name)
            describe = functools.partial(_describe, evaluation, name)
            lines.warn(is_unused, describe, evaluation.findings, lambda: line_emissions(evaluation))


class _Readers:
    """Finds the lines on which a formula, or a default that is taken, reads an input."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation = evaluation
        self._lines = evaluation.lines
        self._known: dict[str, pl.Series] = {}

    def is_always_read(self, name: str) -> bool:
        sheet = self._lines.sheet
        return all(name in _read_by_formulas(sheet, variant) for variant in self._lines.variants.values)

    def lines_reading(self, name: str) -> pl.Series:
        if name not in self._known:
            sheet = self._lines.sheet
            by_formula = self._lines.variants.where(lambda variant: name in _read_by_formulas(sheet, variant))
            # Defaults may read each other in a circle across different kinds of line.
            self._known[name] = by_formula
            by_default = (self._lines_taking(other, name) for other in sheet.inputs if other != name)
            self._known[name] = by_formula | any_of(by_default, self._lines.height)
        return self._known[name]

    def _lines_taking(self, other: str, name: str) -> pl.Series:
        """The lines on which the other input takes a default that reads this one."""
        forms = self._lines.forms(other)
        positions = forms.regroup(lambda form: _first_reading(form.defaults, name))
        if all(position is None for position in positions.values):
            return constant(False, self._lines.height, pl.Boolean)
        position = positions.spread(lambda position: position, pl.UInt8)
        # In a result every default is filled in. The check on stale values finds those that an edit has left behind.
        if is_result(self._lines):
            return position.is_not_null()
        is_tried = position.is_not_null() & ~self._evaluation.is_typed(other)
        if other in self._evaluation.chosen:
            is_tried &= ~surely(self._evaluation.chosen[other] < position)
        return is_tried & self.lines_reading(other)


def _first_reading(defaults: Iterable[Formula], name: str) -> int | None:
    return next((position for position, default in enumerate(defaults) if name in columns_in(default)), None)


@functools.lru_cache(maxsize=1 << 10)
def _read_by_formulas(sheet: Worksheet, variant: Variant) -> frozenset[str]:
    """The columns that count on this kind of line, whatever else is typed there."""
    formulas = [column.formula for column in sheet.variants[variant].values() if column.formula]
    conditions = [check.condition for index in variant for check in sheet.blocks[index].checks]
    compared = [node.id for node in walk(*conditions) if isinstance(node, Name)]
    return _read_on_every_line(sheet) | {*columns_in(*formulas), *compared}


@functools.lru_cache(maxsize=1 << 8)
def _read_on_every_line(sheet: Worksheet) -> frozenset[str]:
    """The columns that are results themselves, or that other lines and years read."""
    across = [node for node in walk(*sheet.formulas) if isinstance(node, Sum | Recent | Nearest | Previous)]
    added = [node for node in across if not isinstance(node, Previous)]
    reported = [report.column for report in sheet.reports]
    return frozenset(
        [*final_columns(sheet), *sheet.totals, *reported, *columns_in(*added), *earlier_columns_in(*across)]
    )


def _is_read_elsewhere(lines: Lines, name: str, is_read: pl.Series) -> pl.Series:
    """Whether the same cell serves another line that reads it, or another copy of the line reads the same value."""
    copies = {axis.id for axis in lines.sheet.axes_of("each")}
    addresses = lines.addresses(name)
    frame = pl.DataFrame(
        {
            "is_read": is_read,
            # A value that is set for every line is one cell.
            "cell": addresses if name not in lines.options.settings else constant(0, lines.height, pl.UInt64),
            "row": lines.alike_in(key for key in lines.identity if key not in copies),
            "year": lines.years,
            "value": lines.frame[name],
        }
    )
    read = pl.col("is_read").any()
    return frame.select(read.over("cell") | read.over("row", "year", "value")).to_series()


def _is_linked(lines: Lines, name: str) -> bool:
    """Whether any sheet takes this column by a link."""
    library, own = lines.library, lines.sheet
    sheets = [own, *map(library.sheet, library.drawing_on([own.id]))]
    return any(link.sheet == own.id and link.column == name for sheet in sheets for _, link in sheet.links())


def _describe(evaluation: Evaluation, name: str, line: int) -> Diagnostic:
    lines = evaluation.lines
    columns = lines.sheet.variants[lines.variants[line]]
    message = phrase(
        "{title} is {value} for {line}, but no formula of this line uses it",
        title=columns[name].title,
        value=evaluation.shown(name, line),
        line=lines.describe(line),
    )
    readers = [column.id for column in columns.values() if name in columns_in(*column.defaults)]
    typed_readers = [reader for reader in readers if evaluation.is_typed(reader)[line]]
    result = columns[result_of(lines.sheet, name)]
    if typed_readers:
        fix = phrase(
            "it only serves to work out {typed}, which is typed too. Keep one of them", typed=listed(typed_readers)
        )
    elif result.formula:
        fix = phrase("empty the cell. On this line, {result} = {formula}", result=result.id, formula=result.formula)
    else:
        fix = phrase("empty the cell")
    return warning("unused", message, lines.place(line, name), fix, cause=name)

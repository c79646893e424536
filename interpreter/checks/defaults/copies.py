"""Typed values that pass over what tells defaults apart: the copies of a line, and its choices."""

from __future__ import annotations

import functools

import polars as pl

from dsl.model import Axis, Lookup, earlier_columns_in, walk
from dsl.text import Diagnostic, listed, phrase, warning
from interpreter.checks.defaults.inputs import CheckedInput
from interpreter.series import not_null, surely


def check_shared_value(column: CheckedInput) -> None:
    """One typed value serves several copies, though each has a default or a stock of its own."""
    lines, name = column.lines, column.name
    axes = lines.sheet.axes_of("each")
    if not axes or name not in lines.fields or not column.evaluation.chosen[name].count():
        return
    is_number = column.is_typed & not_null(column.cells.number)
    if not is_number.any():
        return
    frame = pl.DataFrame({"cell": lines.addresses(name), "default": column.default.number})
    cases = [lines.frame[key] for key in lines.cases]
    copies_differ = pl.col("default").n_unique().over("cell", *cases) > 1
    if earlier_columns_in(*column.formulas):
        has_stock = surely(column.cells.number != 0)
        copies_differ |= (pl.len().over("cell", *cases) > 1) & has_stock
    is_shared = frame.select(copies_differ & pl.col("cell").is_first_distinct()).to_series() & is_number

    def describe(line: int) -> Diagnostic:
        axis = listed(axis.id for axis in axes)
        message = phrase(
            "this one value of {title} is used for every {axis}, though its default differs by {axis}",
            title=column.title,
            axis=axis,
        )
        fix = phrase("give it on a line that names its {axis}", axis=axis)
        return warning("one value", message, lines.place(line, name), fix, cause=name)

    column.warn(is_shared, describe)


def check_idle_choices(column: CheckedInput) -> None:
    """A choice would have adjusted the default, and does nothing to a value that is typed where there is none."""
    lines, evaluation = column.lines, column.evaluation
    coefficients = dict.fromkeys(
        node for node in walk(*column.formulas) if isinstance(node, Lookup) and node.coefficient
    )
    for node in coefficients:
        for axis in lines.sheet.axes_of("choice"):
            if not axis.default or axis.id not in lines.sheet.tables[node.table].all_keys:
                continue
            is_made = lines.rows(axis.id).where(lambda row: row.id != axis.default)
            is_idle = is_made & column.is_typed & evaluation.chosen[column.name].is_null()
            if is_idle.any():
                is_idle &= evaluation.factors(column.name, node).where(bool) & ~column.has_source
                column.warn(is_idle, functools.partial(_describe_idle_choice, column, axis))


def _describe_idle_choice(column: CheckedInput, axis: Axis, line: int) -> Diagnostic:
    message = phrase(
        "{choice} {option} adjusts only a default, so {title} is used just as it is typed",
        choice=axis.id,
        option=column.lines.rows(axis.id)[line].id,
        title=column.title,
    )
    fix = phrase("type the {option} value, and say so in a column 'source'", option=axis.default)
    return warning("idle choice", message, column.lines.place(line, column.name), fix, cause=column.name)

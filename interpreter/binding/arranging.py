"""The lines in the order of the form, case by case, with the typed totals set aside."""

from __future__ import annotations

import math
from dataclasses import replace

import polars as pl

from dsl.text import DataError, error, phrase
from interpreter.binding.lines import CASE, IS_TOTAL, ORDER, Lines
from interpreter.series import combine, constant, with_series, without_columns

_ORDER_LIMIT = 1 << 63


def arrange(lines: Lines) -> Lines:
    frame = lines.frame
    if lines.typed_totals.height:
        frame = pl.concat([frame, lines.typed_totals], how="diagonal_relaxed")
    unmatched = [name for name in frame.columns if name[0] == "#" and name[1:].isdigit()]
    frame = without_columns(frame, *unmatched, "group", "line", "column")
    cases, count = combine([frame[key] for key in lines.cases] or [constant(0, frame.height, pl.UInt32)])
    sizes = {axis: len(lines.axis_rows[axis].rows) for axis in sorting_axes(lines)}
    stride = math.prod(sizes.values())
    if count * stride >= _ORDER_LIMIT:
        message = phrase(
            "the cases and rows multiply to more combinations than the limit of {order_limit:.0e}",
            order_limit=_ORDER_LIMIT,
        )
        raise DataError([error("limit", message, lines.place(0), phrase("split the data by case"))])
    order = cases.cast(pl.Int64) * stride
    for axis, size in sizes.items():
        stride //= size
        if frame[axis].max():
            order += lines.ranks(axis, frame) * stride
    frame = with_series(frame, cases.cast(pl.UInt32).alias(CASE), order.alias(ORDER))
    totals = frame.clear()
    if IS_TOTAL in frame and frame[IS_TOTAL].any():
        totals, frame = frame.filter(IS_TOTAL), frame.filter(~pl.col(IS_TOTAL).fill_null(False))
    return replace(lines, frame=_sorted(frame), typed_totals=totals)


def sorting_axes(lines: Lines) -> list[str]:
    """Within a case: each copy is a page, and its rows follow the form."""
    return [axis.id for role in ("each", "rows") for axis in lines.sheet.axes_of(role)]


def _sorted(frame: pl.DataFrame) -> pl.DataFrame:
    if frame[ORDER].is_sorted():
        return frame
    order = frame.select(pl.arg_sort_by(ORDER, maintain_order=True)).to_series()
    # Column by column and in place, so that memory never holds the frame twice.
    for position, name in enumerate(frame.columns):
        frame.replace_column(position, frame[name][order])
    return frame

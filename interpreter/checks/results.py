"""Data that is one of our own results, read back. Its defaults then look like typed values."""

from __future__ import annotations

import polars as pl

from dsl.model import ANY_KEY
from interpreter.binding import Lines
from interpreter.evaluating import TOLERANCE
from interpreter.reading import Reshaped
from interpreter.series import Cells, surely


def is_result(lines: Lines) -> bool:
    """Whether the data has the columns of a result that we wrote."""
    if isinstance(lines.table, Reshaped):
        return False
    written = lines.sheet.inputs if "line" in lines.positions else lines.sheet.columns
    return set(written) <= set(lines.fields)


def are_same(these: Cells, others: Cells) -> pl.Series:
    """Whether both are one number, or the same notation keys."""
    is_close = (these.number - others.number).abs() <= others.number.abs() * TOLERANCE
    same_keys = these.has(ANY_KEY) & (these.all_flags == others.all_flags)
    return surely(is_close) | same_keys


def differ(these: Cells, others: Cells) -> pl.Series:
    """Whether both have a value, and it is not the same."""
    return _has_value(these) & _has_value(others) & ~are_same(these, others)


def _has_value(cells: Cells) -> pl.Series:
    return cells.number.is_not_null() | cells.has(ANY_KEY)

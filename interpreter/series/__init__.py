"""Whole columns: values with their flags, sums of them, and work done once for each kind of line."""

from interpreter.series.blocks import block_around, by_codes, by_name, tuples
from interpreter.series.cells import FLAGS_TYPE, Cells, either, flags_of
from interpreter.series.classes import Classes, classify, collect, combine, constant, first_of_each, grouped
from interpreter.series.masks import any_of, marked, report
from interpreter.series.sums import (
    add_up,
    group_sums,
    is_term,
    left_out,
    settled,
    sum_flags,
    term_state,
    terms,
    weighted,
    where_numeric,
)

__all__ = [
    "FLAGS_TYPE",
    "Cells",
    "Classes",
    "add_up",
    "any_of",
    "block_around",
    "by_codes",
    "by_name",
    "classify",
    "collect",
    "combine",
    "constant",
    "either",
    "first_of_each",
    "flags_of",
    "group_sums",
    "grouped",
    "is_term",
    "left_out",
    "marked",
    "report",
    "settled",
    "sum_flags",
    "term_state",
    "terms",
    "tuples",
    "weighted",
    "where_numeric",
]

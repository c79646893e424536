"""Whole columns: values with their flags, sums of them, and work done once for each kind of line."""

from interpreter.series.blocks import block_around, by_codes, by_name, tuples
from interpreter.series.cells import FLAGS_TYPE, Cells, either, flags_of
from interpreter.series.classes import Classes, classify, collect, combine, first_of_each, grouped, of_texts
from interpreter.series.masks import any_of, count_distinct, marked, report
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
from interpreter.series.unplanned import (
    constant,
    filtered,
    not_null,
    or_else,
    positions_to,
    surely,
    with_series,
    without_columns,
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
    "count_distinct",
    "either",
    "filtered",
    "first_of_each",
    "flags_of",
    "group_sums",
    "grouped",
    "is_term",
    "left_out",
    "marked",
    "not_null",
    "of_texts",
    "or_else",
    "positions_to",
    "report",
    "settled",
    "sum_flags",
    "surely",
    "term_state",
    "terms",
    "tuples",
    "weighted",
    "where_numeric",
    "with_series",
    "without_columns",
]

"""A table, to the lines of one sheet: which column is which, which row, in what unit."""

from interpreter.binding.arranging import arrange, sorting_axes
from interpreter.binding.axis_rows import BLANK_CODE, TOTAL_CODE, AxisRows
from interpreter.binding.cases import case_rank, in_nesting_order, in_order, lookalikes
from interpreter.binding.copies import share_values
from interpreter.binding.entries import table_entries
from interpreter.binding.headers import Headers, Heading, Unmatched
from interpreter.binding.joining import join_files
from interpreter.binding.lines import TEXTS, Lines, Sizes, is_in_file
from interpreter.binding.measuring import scaled
from interpreter.binding.offers import Offer, with_offers
from interpreter.binding.omitting import without_omitted
from interpreter.binding.regrouped_rows import Spots, is_given_otherwise
from interpreter.binding.stages import bind, finish_lines, read_lines, require_data
from interpreter.binding.timeline import Timeline, year_number
from interpreter.binding.titles import is_sentence, without_own_texts
from interpreter.options import Options, parse_period

__all__ = [
    "BLANK_CODE",
    "TEXTS",
    "TOTAL_CODE",
    "AxisRows",
    "Headers",
    "Heading",
    "Lines",
    "Offer",
    "Options",
    "Sizes",
    "Spots",
    "Timeline",
    "Unmatched",
    "arrange",
    "bind",
    "case_rank",
    "finish_lines",
    "in_nesting_order",
    "in_order",
    "is_given_otherwise",
    "is_in_file",
    "is_sentence",
    "join_files",
    "lookalikes",
    "parse_period",
    "read_lines",
    "require_data",
    "scaled",
    "share_values",
    "sorting_axes",
    "table_entries",
    "with_offers",
    "without_omitted",
    "without_own_texts",
    "year_number",
]

"""What stands around a table is not read as data, but is held against it."""

from interpreter.binding.titles.asides import check_units_in_notes
from interpreter.binding.titles.captions import check_captions, check_headings, is_sentence, without_own_texts
from interpreter.binding.titles.one_cell import check_lines_in_one_cell

__all__ = [
    "check_captions",
    "check_headings",
    "check_lines_in_one_cell",
    "check_units_in_notes",
    "is_sentence",
    "without_own_texts",
]

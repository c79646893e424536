"""What stands around a table is not read as data, but is held against it."""

from interpreter.binding.titles.asides import question_asides
from interpreter.binding.titles.captions import check_captions, check_headings
from interpreter.binding.titles.crammed import question_crammed
from interpreter.binding.titles.years import compare_title_years

__all__ = ["check_captions", "check_headings", "compare_title_years", "question_asides", "question_crammed"]

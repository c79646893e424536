"""What stands around a table is not read as data, but is held against it."""

from interpreter.binding.titles.asides import question_asides
from interpreter.binding.titles.captions import check_captions, check_headings, is_sentence, without_own_texts
from interpreter.binding.titles.crammed import question_crammed

__all__ = [
    "check_captions",
    "check_headings",
    "is_sentence",
    "question_asides",
    "question_crammed",
    "without_own_texts",
]

"""The units that running text names: `Output (kt)`, `Unit: TJ`, `Lime in thousand tonnes`, `In millions`."""

from __future__ import annotations

import functools
import re
from fractions import Fraction
from typing import NamedTuple

from dsl.text import Vocabulary
from dsl.units.spellings import (
    BESIDE_ENERGY,
    GROSS,
    IN,
    NET,
    OF,
    OIL_EQUIVALENT,
    TON,
    is_power_of_ten,
    is_unconverted,
    line_unit,
    size_of,
    words_of,
)
from dsl.units.substances import is_chemical
from dsl.units.unit import Unit, counted, measure_named

# Each word is given a letter for its part, so that a pattern can find the phrases: M a multiple in words, N one in
# digits, D another number, U a unit, T a period, E oil equivalent, B gross or net, C a chemical, I "in", O "of",
# H a thing counted, P punctuation, and W any other word.
_PHRASE = re.compile(r"(?:[MN]+O?)?U(?:O?[EU])?(?:O?C)?(?:/[MN]?[TU])?(?:P?[BM])?|[MN]+(?:O?H)?")
_OPENS, _CLOSES = ("", "P", "I"), ("", "P", "O", "/")
_COMPARISONS = ("<", ">", "≤", "≥")
_OPENING_WORDS, _CLOSING_WORDS = ("", "(", "[", IN), ("", ")", "]")
# French and Spanish words are no exatonnes, exalitres or calories.
_MERE_WORD = re.compile(r"[ep][tlg]|cal", re.IGNORECASE)


class UnitMention(NamedTuple):
    unit: Unit
    """Only a scale, for `in thousands`."""
    stands_apart: bool
    """Whether brackets, punctuation or `in` set it off, so that it is not just part of a sentence."""
    is_enclosed: bool
    """Whether it fills a bracket or the whole text, or is all that follows `in`."""


@functools.lru_cache(maxsize=1 << 10)
def units_in(text: str, vocabulary: Vocabulary) -> tuple[UnitMention, ...]:
    """An amount, as in `leaves out 5 kt`, is no statement of a unit. Nor is a precision: `to the nearest thousand`."""
    words = _words(vocabulary.replaced("nearest", " 1 ", text), vocabulary)
    parts = "".join(_part(word, vocabulary) for word in words)
    phrases = []
    for found in _PHRASE.finditer(parts):
        start, end = found.span()
        stands_apart = _stands_apart(found, words)
        is_amount = parts.endswith("D", 0, start) or ["", *words][start] in _COMPARISONS
        if not is_amount and (stands_apart or _is_multiple(found)):
            is_enclosed = ["", *words][start] in _OPENING_WORDS and [*words, ""][end] in _CLOSING_WORDS
            phrases.append(UnitMention(_unit(words[start:end], found[0], vocabulary), stands_apart, is_enclosed))
    return tuple(phrases)


def bases_in(text: str, vocabulary: Vocabulary) -> set[str]:
    """Which of gross and net calorific values it speaks of."""
    beside_units = {phrase.unit.basis for phrase in units_in(text, vocabulary)}
    return {GROSS, NET} & {*words_of(text, vocabulary), *beside_units}


def _words(text: str, vocabulary: Vocabulary) -> list[str]:
    """A doubtful word is a multiple before what it multiplies, as in `M head`; a long one also alone: `(miles)`."""
    words = ["t" if word == TON else word for word in words_of(text, vocabulary)]
    for at, word in enumerate(words):
        for multiple in (size for size in ("thousand", "million") if vocabulary.is_just(f"maybe_{size}", word)):
            before, after = (_part(neighbour, vocabulary) for neighbour in (["(", *words][at], [*words, ")"][at + 1]))
            if after in "UH" or (len(word) > 2 and before == after == "P"):
                words[at] = multiple
    return words


def _stands_apart(found: re.Match[str], words: list[str]) -> bool:
    before, after = found.string[: found.start()], found.string[found.end() :]
    # `1 Gg = 1000 t` explains a unit, and does not say that anything is in it.
    if before.endswith("DUP") and words[found.start() - 1] == "=":
        return False
    is_last = not after and found[0][0] == "U" and not before.endswith(("/", "O"))
    return is_last or (before[-1:] in _OPENS and after[:1] in _CLOSES)


def _is_multiple(found: re.Match[str]) -> bool:
    """One in digits may be any number, unless it counts something, or ends the text with its unit."""
    is_last = found.end() == len(found.string)
    return "M" in found[0] or (found[0][0] == "N" and ("H" in found[0] or (is_last and "U" in found[0])))


def _unit(words: list[str], parts: str, vocabulary: Vocabulary) -> Unit:
    spelt = " ".join(word for word, part in zip(words, parts, strict=True) if part not in "PO")
    counts = frozenset([counted(words[-1])] if parts[-1] == "H" else ())
    return line_unit(spelt.replace(" / ", "/").replace(BESIDE_ENERGY, ""), vocabulary, counts)


def _part(word: str, vocabulary: Vocabulary) -> str:
    size = size_of(word)
    if size or word[0].isdecimal():
        return _number_part(word, size)
    if part := {IN: "I", OF: "O", OIL_EQUIVALENT: "E", "/": "/"}.get(word):
        return part
    if word.removesuffix(BESIDE_ENERGY) in (GROSS, NET):
        return "B"
    if not word[0].isalpha():
        return "P"
    if vocabulary.is_just("counted", word):
        return "H"
    if is_unconverted(word, vocabulary):
        return "U"
    # A lone letter is a mark, unless it is the tonne.
    is_symbol = (len(word) > 1 or word in "tT") and not _MERE_WORD.fullmatch(word)
    unit = measure_named(word, lenient=True) if is_symbol else None
    if unit and unit.kind:
        return "U"
    if unit and dict(unit.dimensions) == {"time": 1}:
        return "T"
    if unit and dict(unit.dimensions) == {"length": 2}:
        return "U"
    return "C" if is_chemical(word) else "W"


def _number_part(word: str, size: Fraction | None) -> str:
    if word in ("103", "106"):
        return "N"
    if not size or size < 1000 or not is_power_of_ten(size):
        return "D"
    return "N" if word.isdecimal() else "M"

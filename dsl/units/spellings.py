"""Units as data spells them: `'000 metric tons/yr`, `ktep`, `TJ (GCV)`. Every word and number counts."""

from __future__ import annotations

import functools
import math
import re
from dataclasses import replace
from fractions import Fraction

from dsl.text import UNSPACED, Vocabulary, ascii_digits, phrase
from dsl.units.substances import is_chemical
from dsl.units.unit import Unit, UnitError, counted, measure_named, normalised, opaque, parse_unit

GROSS, NET = "gross", "net"
IN, OF, OIL_EQUIVALENT, TON = "in", "of", "oe", "ton"
BESIDE_ENERGY = "?"
"""After `gross` or `net`: the word means that only where the unit is one of energy."""

_WORD = re.compile(
    r"10\^-?\d+|\d+(?:[.,]\d+)*(?:[eE][-+]?\d+)?"
    rf"|[{UNSPACED}]|°\w|[^\W\d](?:(?![{UNSPACED}])[\w\u064b-\u0652]|-(?=\w))*(?:\^-?\d)?|\S"
)
_ZEROS = re.compile(
    r"(?<![\w.,'’])(?:(10{0,2})[ .,'’]?|(?<!\d )['’‘]?)(000(?:[ .,'’]?000)*)(?![.,]?\d)(?:['’]?s\b|['’])?"
)
_TIMES = re.compile(r"(?<!\w)[x×]\s*(?=['’‘]?\d)")
_ELISION = re.compile(r"\b[dl]['’](?=[^\W\d])", re.IGNORECASE)
_FLATTENED = re.compile(r"10([369]|12)")
_LONGEST_PHRASE = 7
_SEPARATORS = ("(", ")", "[", "]", ",", ";", "*", "·", "×", IN, OF)


def words_of(text: str, vocabulary: Vocabulary, own: frozenset[str] = frozenset()) -> list[str]:
    """The text word by word, in our symbols as far as the vocabulary has them. `own` words stay as they are."""

    def thousands(found: re.Match[str]) -> str:
        zeros = found[2].count("0")
        return f" {found[1]}{'0' * zeros} " if found[1] else f" 1e{zeros} "

    plain = ascii_digits(normalised(text)).replace("(s)", "")
    plain = _ELISION.sub(f" {OF} ", _TIMES.sub(f" {IN} ", plain))
    typed = [word for word in _WORD.findall(_ZEROS.sub(thousands, plain)) if word != "."]
    words: list[str] = []
    at = 0
    while at < len(typed):
        is_own = typed[at] in own or counted(typed[at]) in own
        phrases = (typed[at : at + length] for length in range(_LONGEST_PHRASE, is_own, -1))
        known = (
            words_of for words_of in phrases if not (is_own and len(words_of) == 1) and _meaning(words_of, vocabulary)
        )
        run = next(known, None)
        words += _meaning(run, vocabulary).split() if run else [typed[at]]
        at += len(run or "1")
    return words


def _meaning(run: list[str], vocabulary: Vocabulary) -> str:
    # A dash or an exponent's sign at either end is no part of a phrase, and must not go with it.
    if {run[0], run[-1]} & {"-", "^"}:
        return ""
    return vocabulary.units.get(vocabulary.key(" ".join(run)), "")


def size_of(word: str) -> Fraction | None:
    """The number that a word of a unit is: `1000`, `10^6`, `million`."""
    if word[0].isdecimal() or word in ("thousand", "million", "billion"):
        try:
            return parse_unit(word).scale
        except UnitError:
            return None
    return None


def is_unconverted(word: str, vocabulary: Vocabulary) -> bool:
    """Whether the vocabulary knows it as a unit, and we have no scale for it."""
    is_ours = word.removesuffix(BESIDE_ENERGY) in (GROSS, NET, IN, OF, OIL_EQUIVALENT, "/") or is_chemical(word)
    if word not in vocabulary.symbols or is_ours or vocabulary.is_just("counted", word):
        return False
    return not (size_of(word) or measure_named(word, lenient=False))


def is_power_of_ten(size: Fraction | float) -> bool:
    return math.isclose(size, 10.0 ** round(math.log10(size)))


@functools.lru_cache(maxsize=1 << 10)
def read_unit(
    text: str, vocabulary: Vocabulary, counts: frozenset[str] = frozenset(), own: frozenset[str] = frozenset()
) -> Unit:
    """Raises `UnitError`. A word that is not understood becomes a substance, which the column has to answer for.

    `counts` and `own` are the things that the sheet counts, and the substances that it names.
    """
    if text.strip() == "-" or len(text) > 100:
        return parse_unit(text)
    if re.search(r"/\s*\([^)]*/", text):
        raise UnitError(phrase("'{text}' is not a unit", text=text), phrase("use spaces and /, as in [kg CH4/1e6 m3]"))
    if vocabulary.has("unclear_multiple", text):
        raise UnitError(
            phrase("'{text}' may be thousands or millions", text=text), phrase("write the multiple as 1000 or 10^6")
        )
    reader = _UnitReader(vocabulary, counts)
    words = [word for word in words_of(text, vocabulary, counts | own) if word not in _SEPARATORS]
    top, *below = ([reader.number(word) for word in side.split()] for side in " ".join(words).split("/"))
    for side in below:
        _hand_up(side, top)
    unit = reader.side(top)
    for side in below:
        unit /= reader.side(side)
        if all(map(size_of, side)) and unit.dimensions:
            reader.doubt = phrase("the unit is divided by {side}, and so are the values", side=side[0])
    # The calorific basis does not matter to a mass, and cancels in TJ/TJ.
    bases = reader.bases if "energy" in dict(unit.dimensions) or unit.per_line else set()
    if len(bases) > 1:
        raise UnitError(phrase("this unit is both gross and net"), phrase("keep one"))
    return replace(unit, text=" ".join(text.split()), basis=min(bases, default=""), doubt=reader.doubt)


@functools.lru_cache(maxsize=1 << 10)
def line_unit(text: str, vocabulary: Vocabulary, counts: frozenset[str] = frozenset()) -> Unit:
    """The unit that a data line names. One that is not known converts only to itself."""
    try:
        return read_unit(text, vocabulary, counts)
    except UnitError:
        return opaque(text)


def _hand_up(side: list[str], top: list[str]) -> None:
    """What ends `t/yr (thousands)` or `t/TJ CO2` speaks of the tonnes: neither a year nor a joule is of anything."""
    first = measure_named(side[0], lenient=True) if side else None
    is_time = first is not None and dict(first.dimensions) == {"time": 1}
    for word in side[1:] if first and (is_time or first.kind == "energy") else ():
        if is_chemical(word) or (is_time and (size_of(word) or not measure_named(word, lenient=True))):
            side.remove(word)
            top.append(word)
        elif size_of(word):
            raise UnitError(
                phrase("it is not clear what the {word} multiplies", word=word), phrase("write it before its unit")
            )


class _UnitReader:
    """Reads the sides of one unit, and gathers what they say besides."""

    def __init__(self, vocabulary: Vocabulary, counts: frozenset[str]) -> None:
        self._vocabulary, self._counts = vocabulary, counts
        self.bases: set[str] = set()
        self.doubt = ""

    def number(self, word: str) -> str:
        if found := _FLATTENED.fullmatch(word):
            self.doubt = phrase(
                "{word} is read as 10^{found}, whose exponent was lost when the file was saved",
                word=word,
                found=found[1],
            )
            return f"10^{found[1]}"
        if re.fullmatch(r"10[eE]\+?\d+", word):
            raise UnitError(
                phrase("'{word}' may be meant as a power of ten", word=word),
                phrase("write 1{word} if so", word=word[2:]),
            )
        return word.lower() if word[0].isdecimal() else word

    def side(self, words: list[str]) -> Unit:
        said = [word for word in words if word.removesuffix(BESIDE_ENERGY) in (GROSS, NET)]
        rest = [word for word in words if word not in (*said, OIL_EQUIVALENT)]
        # The strength of an acid or a solution: all of it.
        rest = " ".join(rest).replace(" 100 %", "").split()
        unit = self._parsed(rest)
        self._check_numbers(rest, unit)
        if OIL_EQUIVALENT in words and unit.kind != "energy":
            if unit.kind != "mass":
                raise UnitError(phrase("only a mass of oil equivalent is known"), phrase("write toe, ktoe or Mtoe"))
            unit *= parse_unit("toe/t")
        bases = [word.removesuffix(BESIDE_ENERGY) for word in said]
        if "energy" in dict(unit.dimensions):
            self.bases.update(bases)
            return unit
        # `TJ/kt (GCV)` speaks of the joules, but `t gross` of something else.
        self.bases.update(word for word in said if word in bases)
        unexplained = [word for word in bases if word not in said]
        return unit * Unit(substances=frozenset((word, Fraction(1)) for word in unexplained))

    def _parsed(self, words: list[str]) -> Unit:
        for word in words:
            if is_unconverted(word, self._vocabulary) and counted(word) not in self._counts:
                fix = (
                    phrase("write t for a metric tonne")
                    if word == TON
                    else phrase("give it in a metric unit, such as t, m3 or TJ")
                )
                raise UnitError(phrase("'{word}' is not a known unit", word=word.replace("_", " ")), fix)
        return parse_unit(" ".join(words), self._counts, lenient=True)

    def _check_numbers(self, words: list[str], unit: Unit) -> None:
        numbers = {at: size for at, word in enumerate(words) if (size := size_of(word))}
        if len(numbers) > 1:
            self.doubt = phrase("its numbers are multiplied, to {prod:g}", prod=float(math.prod(numbers.values())))
        for at, size in numbers.items():
            if at and not (is_power_of_ten(size) and size >= 100):
                raise UnitError(
                    phrase("it is not clear what the {words} in this unit means", words=words[at]),
                    phrase("take it out"),
                )
            if not is_power_of_ten(size):
                self.doubt = phrase("{words} is read as a multiple of the unit", words=words[at])
        if "%" in words and unit.dimensions:
            raise UnitError(phrase("this is both a percentage and an amount"), phrase("keep one"))

"""What people write in a table beside its names, in every language: words for a total or a part, marks and units."""

from __future__ import annotations

import copy
import functools
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from dsl.text.spelling import fold, nearest, without_footnotes
from dsl.text.years import ascii_digits, is_year

UNSPACED = "\u3400-\u9fff"
"""The characters of a script that puts no spaces between its words."""

_WORD_START = r"(?<!\w)"
_WORD_END = r"(?![^\W\d¹²³])"
"""A footnote's digit may follow a word without a space."""

Lists = Mapping[str, Sequence[str]]


class Vocabulary:
    """The `words`, `units` and `synonyms` of all translations together: a table does not say what language it is in."""

    def __init__(self, translations: Iterable[Mapping[str, Lists]]) -> None:
        self._words: dict[str, list[str]] = {}
        self.units: dict[str, str] = {}
        """From a spelling, by its `key`, to what it stands for in a unit."""
        self._synonyms: dict[str, list[str]] = {}
        spellings: set[str] = set()
        for translation in translations:
            for meaning, words in translation.get("words", {}).items():
                self._words.setdefault(meaning, []).extend(words)
                spellings.update(words)
            for meaning, words in translation.get("units", {}).items():
                self.units |= {self.key(word): meaning for word in words}
                spellings.update(words)
            for row, names in translation.get("synonyms", {}).items():
                for name in names:
                    self._synonyms.setdefault(fold(name), []).append(row)
                spellings.update(names)
        self.symbols = frozenset(self.units.values())
        self.spellings = frozenset(spellings)
        """Every word and phrase that it knows, whatever it means."""

    @staticmethod
    def key(spelling: str) -> str:
        """A spelling folded as by `fold`, except that signs count, and so does the case of a single letter."""
        if len(spelling) == 1:
            return spelling
        return "".join(map(fold, re.findall(r"\w+|[^\w\s.^-]", _without_accents(spelling))))

    def _pattern(self, template: str) -> re.Pattern[str]:
        return _compiled(self, template)

    def any_word(self, meaning: str) -> str:
        """A pattern for the words with that meaning, the longest first."""
        return _any_of(self._words.get(meaning, ()))

    def any_whole_word(self, meaning: str) -> str:
        """The same, where it is no part of a longer word. In a script without spaces, nothing shows that."""
        by_ends = defaultdict(list)
        for word in self._words.get(meaning, ()):
            by_ends[_WORD_START * _is_spaced(word[0]), _WORD_END * _is_spaced(word[-1])].append(word)
        patterns = (start + _any_of(words) + end for (start, end), words in sorted(by_ends.items()))
        return f"(?:{'|'.join(patterns) or '(?!)'})"

    def has(self, meaning: str, text: str) -> bool:
        return bool(self._pattern(f"{{<{meaning}>}}").search(text))

    def is_just(self, meaning: str, text: str) -> bool:
        return bool(self._pattern(rf"\W*<{meaning}>\W*").fullmatch(text))

    def starts_with(self, meaning: str, text: str) -> bool:
        return bool(self._pattern(rf"\W*{{<{meaning}>}}").match(text))

    def is_labelled(self, meaning: str, text: str) -> bool:
        """Whether it starts like `Source:`."""
        return bool(self._pattern(rf"<{meaning}>\s*[:：]").match(text))

    def replaced(self, meaning: str, replacement: str, text: str) -> str:
        return self._pattern(f"{{<{meaning}>}}").sub(replacement, text)

    @functools.cached_property
    def firm(self) -> Vocabulary:
        """This vocabulary, with only those words for units that are listed as `firm`."""
        firm = copy.copy(self)
        keys = set(map(self.key, self._words.get("firm", ())))
        firm.units = {key: meaning for key, meaning in self.units.items() if key in keys}
        firm._words = {meaning: words for meaning, words in self._words.items() if not meaning.startswith("maybe_")}
        return firm

    @property
    def _total(self) -> re.Pattern[str]:
        return self._pattern(r"(?:{<subtotal>}|{<total>})[\d¹²³]?|^<total_alone>$|^<all>(?= |$)")

    def has_total(self, text: str) -> bool:
        return bool(self._total.search(text))

    def is_total(self, text: str) -> bool:
        return _is_total(self, text)

    def beside_total(self, text: str) -> str:
        """What a total is of: `solid` for `Total of solid fuels (a)`."""
        return self.without_filler(self._total.sub("", without_footnotes(re.sub(r"\([^)]*\)\s*:?$", "", text))))

    def without_filler(self, text: str) -> str:
        return self._pattern(r"{<beside_total>}|\b(19|20)\d\d\b").sub("", text)

    def without_memo(self, text: str) -> str:
        """`Bunkers` for `Memo item: Bunkers`."""
        return self._pattern(r"^<memo>\s*([:：]\s*|$)").sub("", text)

    def without_year_marks(self, text: str) -> str:
        """`1990` for `1990 (base year)` or `1990p`."""
        return self._pattern(r"(?:(?<=\d{4})|(?<=\d{4}[/–-]\d\d))\s*[(\[]?(<base_year>|<year_mark>)[)\]]?(?!\S)").sub(
            "", text
        )

    def plain_year(self, text: str) -> str:
        """The year without its marks, and any other text as it is."""
        if text.isascii() and text.isdecimal():
            return text
        bare = ascii_digits(without_footnotes(self.without_year_marks(text)))
        return bare if is_year(bare) else text

    def rows_meant(self, name: str) -> Sequence[str]:
        """The ids of the rows for which this is another name, or nearly."""
        return self._synonyms.get(fold(name)) or self._synonyms.get(nearest(name, self._synonyms, 0.9) or "", ())


@functools.lru_cache(maxsize=1 << 8)
def _compiled(vocabulary: Vocabulary, template: str) -> re.Pattern[str]:
    """`<total>` in the template stands for any of the words with that meaning, and `{<total>}` for a whole one."""

    def words(found: re.Match[str]) -> str:
        return vocabulary.any_whole_word(found[1]) if found[1] else vocabulary.any_word(found[2])

    return re.compile(re.sub(r"\{<(\w+)>\}|<(\w+)>", words, template), re.IGNORECASE)


def _any_of(words: Iterable[str]) -> str:
    longest_first = sorted(set(words), key=lambda word: (-len(word), word))
    return f"(?:{'|'.join(map(_spelt_loosely, longest_first)) or '(?!)'})"


def _is_spaced(character: str) -> bool:
    return not UNSPACED[0] <= character <= UNSPACED[-1]


@functools.lru_cache(maxsize=1 << 14)
def _is_total(vocabulary: Vocabulary, text: str) -> bool:
    return vocabulary.has_total(text) and not any(map(str.isalnum, vocabulary.beside_total(text)))


def _without_accents(text: str) -> str:
    return "".join(
        character for character in unicodedata.normalize("NFKD", text) if not unicodedata.combining(character)
    )


def _spelt_loosely(word: str) -> str:
    """A pattern in which accents may be left out, and a space may be a hyphen or nothing."""

    return "".join(map(_loose_sign, word))


@functools.cache
def _loose_sign(character: str) -> str:
    if character == " ":
        return "[- ]?"
    bare = _without_accents(character)
    return re.escape(character) if bare == character else f"[{character}{bare}]"

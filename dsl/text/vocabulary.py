"""What people write in a table beside its names, in every language: words for a total or a part, marks and units."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence

from dsl.text.spelling import fold, nearest, without_footnotes
from dsl.text.years import ascii_digits, is_year

UNSPACED = "\u3400-\u9fff"
"""The characters of a script that puts no spaces between its words."""

Lists = Mapping[str, Sequence[str]]


class Vocabulary:
    """The `words`, `units` and `synonyms` of all translations together: a table does not say what language it is in."""

    def __init__(self, translations: Iterable[Mapping[str, Lists]]) -> None:
        self._words: dict[str, list[str]] = {}
        self.units: dict[str, str] = {}
        """From a spelling, by its `key`, to what it stands for in a unit."""
        self._synonyms: dict[str, list[str]] = {}
        self._translations = tuple(translations)
        for translation in self._translations:
            for meaning, words in translation.get("words", {}).items():
                self._words.setdefault(meaning, []).extend(words)
            for meaning, spellings in translation.get("units", {}).items():
                self.units |= {self.key(spelling): meaning for spelling in spellings}
            for row, names in translation.get("synonyms", {}).items():
                for name in names:
                    self._synonyms.setdefault(fold(name), []).append(row)
        self.symbols = frozenset(self.units.values())
        self._pattern = functools.cache(self._compiled)
        self.is_total = functools.lru_cache(maxsize=1 << 14)(self._is_total)

    def __reduce__(self) -> tuple[type[Vocabulary], tuple[object]]:
        """Made anew when unpickled, since a cache does not pickle."""
        return Vocabulary, (self._translations,)

    @staticmethod
    def key(spelling: str) -> str:
        """As `fold`, but signs count, and so does the case of a lone letter."""
        if len(spelling) == 1:
            return spelling
        return "".join(map(fold, re.findall(r"\w+|[^\w\s.^-]", _without_accents(spelling))))

    def _compiled(self, template: str) -> re.Pattern[str]:
        """`<total>` in the template stands for any of the words with that meaning."""

        def any_word(meaning: re.Match[str]) -> str:
            words = sorted(set(self._words.get(meaning[1], ())), key=lambda word: (-len(word), word))
            return f"(?:{'|'.join(map(_spelt_loosely, words)) or '(?!)'})"

        # A footnote's digit may follow a word without a space.
        edges = {"{": f"(?:(?<!\\w)|(?=[{UNSPACED}]))", "}": f"(?:(?![^\\W\\d¹²³])|(?<=[{UNSPACED}]))"}
        bounded = template.replace("{<", edges["{"] + "<").replace(">}", ">" + edges["}"])
        return re.compile(re.sub(r"<(\w+)>", any_word, bounded), re.IGNORECASE)

    @functools.cached_property
    def spellings(self) -> frozenset[str]:
        """Every word and phrase that it knows, whatever it means."""
        sections = (each.get(name, {}) for each in self._translations for name in ("words", "units", "synonyms"))
        return frozenset(spelling for section in sections for group in section.values() for spelling in group)

    def has(self, meaning: str, text: str) -> bool:
        return bool(self._pattern(f"{{<{meaning}>}}").search(text))

    def is_just(self, meaning: str, text: str) -> bool:
        return bool(self._pattern(rf"\W*<{meaning}>\W*").fullmatch(text))

    def starts_with(self, meaning: str, text: str) -> bool:
        return bool(self._pattern(rf"\W*{{<{meaning}>}}").match(text))

    def is_labelled(self, meaning: str, text: str) -> bool:
        """Whether it starts like `Source:`."""
        return bool(self._pattern(rf"<{meaning}>\s*[:：]").match(text))

    @property
    def _total(self) -> re.Pattern[str]:
        return self._pattern(r"(?:{<subtotal>}|{<total>})[\d¹²³]?|^<total_alone>$|^<all>(?= |$)")

    def has_total(self, text: str) -> bool:
        return bool(self._total.search(text))

    def _is_total(self, text: str) -> bool:
        return self.has_total(text) and not any(map(str.isalnum, self.beside_total(text)))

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


def _without_accents(text: str) -> str:
    return "".join(each for each in unicodedata.normalize("NFKD", text) if not unicodedata.combining(each))


def _spelt_loosely(word: str) -> str:
    """A pattern in which accents may be left out, and a space may be a hyphen or nothing."""

    def sign(character: str) -> str:
        bare = _without_accents(character)
        return "[- ]?" if character == " " else re.escape(character) if bare == character else f"[{character}{bare}]"

    return "".join(map(sign, word))

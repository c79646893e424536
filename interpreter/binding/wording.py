"""What people write in a table beside its names: words for a total or a part, marks, and units in a title."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterator

from dsl.text import without_footnotes
from dsl.units import Unit, line_unit

SUBTOTAL = re.compile(r"su[bo]s?[- ]?tota(?:ls?|ux)|sous[- ]?tota(?:l|ux)|s/tota(?:l|ux)", re.IGNORECASE)
TOTAL_WORD = re.compile(
    rf"\b({SUBTOTAL.pattern}|tota(?:ls?|ux|les?|al)|t o t a l|sum|somme|summe|suma|(?:ins)?gesamt|итого|всего)"
    r"(?:[\d¹²³]|\b)|^(?:tot\.?|[Σ∑]|合计|overall|cumul)$|^(?:all|tous|toutes|ensemble)(?= |$)",
    re.IGNORECASE,
)
EXCLUDING = re.compile(r"\b(excl\w*|except|without|less|non|hors|sans|sauf)\b", re.IGNORECASE)
PART = re.compile(r"\W*(of which|o/w|thereof|dont|davon|darunter|incl(\.|uding)|y compris)(?!\w)", re.IGNORECASE)
MEMO = re.compile(r"^(memo( items?)?|pour m[ée]moire)\s*(:\s*|$)", re.IGNORECASE)
AVERAGE = re.compile(r"\W*((weighted )?(average|mean)|moyenne( pondérée)?)\W*$", re.IGNORECASE)
YEAR = re.compile(r"(1[789]|2[01])\d\d")

_FILLER = re.compile(
    r"\b(grand|national|overall|all|of|for|the|[ée]missions?|fuels?|g[ée]n[ée]ral|des?|du|la|les|(19|20)\d\d)\b",
    re.IGNORECASE,
)
_STATUS = r"[per]|prov(\.|isional|isoire)?|prel(\.|iminary)?|est(\.|imated?|imation)?|base( year)?|année de \w+"
_YEAR_MARK = re.compile(rf"(?<=\d{{4}})\s*[(\[]?({_STATUS})[)\]]?(?!\S)", re.IGNORECASE)
_NUMBERING = re.compile(r"^(\d+(\.\d+)*[.)]?|[a-z][.)])\s+|\s+(\d|[a-z])[/)]$", re.IGNORECASE)
_UNIT_PHRASE = re.compile(
    r"(?:(?:^|[(\[,:–-]|\b(?:in|en)\b)\s*|(?<!\d)\s(?=\S+$))"
    # French and Spanish words are no exatonnes or exalitres, and a lone letter is a mark unless it is the tonne.
    r"((?:(?:1000|1e\d|10\^\d|10[³⁶])\s*)?(?!e[tl]\b)(?:[^\W\d]\w+|t))"
    r"(?=\s*(?:[)\],;.]|$|/(?:yr?|years?|an?)\b|(?:of|de|per|par)\b))",
    re.IGNORECASE,
)
_UNIT_WORDS = {
    r"thousands?( of)?|milliers?( d[e'])?|\b1[ ,]000\b|'000|\b000": "1000 ",
    r"millions?( of| d[e'])?": "1e6 ",
    r"\b(metric )?tons?\b": "t",
}
_BARE_MULTIPLE = re.compile(r"(?:^|[(\[]|\b(?:in|en) )(1000|1e6) \s*(?:[)\].]|$)", re.IGNORECASE)


@functools.lru_cache(maxsize=1 << 14)
def is_total_word(text: str) -> bool:
    return bool(TOTAL_WORD.search(text)) and not any(map(str.isalnum, beside_total(text)))


def beside_total(text: str) -> str:
    """What a total is of: `solid` for `Total of solid fuels (a)`."""
    return without_filler(TOTAL_WORD.sub("", without_footnotes(re.sub(r"\([^)]*\)\s*:?$", "", text))))


def without_filler(text: str) -> str:
    return _FILLER.sub("", text)


def without_numbering(name: str) -> str:
    """`Peat` for `1.2 Peat`, `b) Peat` or `Peat 2/`."""
    return _NUMBERING.sub("", without_footnotes(name))


def without_status(text: str) -> str:
    """`1990` for `1990 (base year)` or `1990p`."""
    return _YEAR_MARK.sub("", text)


def plain_year(text: str) -> str:
    """The year without its marks, and any other text as it is."""
    bare = without_footnotes(without_status(text))
    return bare if YEAR.fullmatch(bare) else text


def units_in(caption: str, measure: Unit) -> Iterator[Unit]:
    """The units like `measure` in `Output (kt)`, `Unit: TJ`, `Output in thousand tonnes` or `In millions`."""
    for words, symbol in _UNIT_WORDS.items():
        caption = re.sub(words, symbol, caption, flags=re.IGNORECASE)
    texts = [*_UNIT_PHRASE.findall(caption), *(f"{each} {measure}" for each in _BARE_MULTIPLE.findall(caption))]
    return (unit for unit in map(line_unit, texts) if unit.kind and unit.to(measure))

"""Names as people type them: when two are the same, and which one was meant."""

from __future__ import annotations

import functools
import re
import unicodedata
from collections.abc import Iterable

from dsl.text.diagnostics import listed
from dsl.text.fixes import did_you_mean
from dsl.text.wording import phrase

_RAISED = "[⁰⁴-⁹¹²³ⁱⁿʰ-ʸˡ-ˣᴬ-ᵛᶜᶠᶻⱽ⁽⁾]"
_FOOTNOTE = re.compile(
    r"(?<=\S)\s*(\^?[(\[⁽]\s*(\d{1,2}|[a-z]|[⁰-⁹¹²³ᵃ-ᵍ])(\s*,\s*(\d{1,2}|[a-z]))*\s*[)\]⁾]|[*†‡]+"
    rf"|[⁽\[]{_RAISED}(,? ?{_RAISED}){{0,20}}[⁾\]]|{_RAISED}(,? ?{_RAISED}){{0,20}}/?$)"
)
_NUMBER = re.compile(r"(-|[<>]=? ?|[≤≥] ?|)(\.?\d+(?:[-–.,/_]\d+)*)")
_LIGATURES = str.maketrans({"œ": "oe", "æ": "ae"})


@functools.lru_cache(maxsize=1 << 14)
def fold(name: str) -> str:
    """The name without case, accents, spacing or punctuation, but for that of a number at its start."""
    letters = unicodedata.normalize("NFKD", name).casefold().translate(_LIGATURES)
    letters = letters.strip().replace("−", "-")
    number = _NUMBER.match(letters)
    start = _folded_number(number[1], number[2]) if number else ""
    return start + re.sub(r"[\W_]+", "", letters[number.end() if number else 0 :]) or name.strip()


def _folded_number(sign: str, digits: str) -> str:
    """2.8 is not 28, nor -5 5; but 1,000 is 1000, and 28.0 is 28."""
    if re.fullmatch(r"\d{1,3}(,\d{3})+", digits):
        digits = digits.replace(",", "")
    points = re.sub(r"\D", ".", re.sub(r"^(\d+)[.,]00?$", r"\1", digits))
    return sign.strip().replace("<=", "≤").replace(">=", "≥") + re.sub(r"\d", lambda digit: str(int(digit[0])), points)


def without_footnotes(name: str) -> str:
    """`Name` for `Name(5,6)`, `Name (a)` or `Name*`."""
    return _FOOTNOTE.sub("", name)


@functools.lru_cache(maxsize=1 << 12)
def natural(text: str) -> tuple[str, ...]:
    """A key to sort by, with a2 before a10."""
    return tuple(part.zfill(20) if part.isdigit() else part for part in re.split(r"(\d+)", text.casefold()))


def nearest(name: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The known name that is most like this one, or None. Of several that are equally near, the first."""
    from difflib import SequenceMatcher, get_close_matches

    folded = fold(name)[:200]
    by_fold: dict[str, str] = {}
    for choice in known:
        by_fold.setdefault(fold(choice), choice)
    close = get_close_matches(folded, by_fold, n=10, cutoff=cutoff)
    in_order = (folded_choice for folded_choice in by_fold if folded_choice in close)
    best = max(in_order, key=lambda candidate: SequenceMatcher(None, candidate, folded).ratio(), default=None)
    return None if best is None else by_fold[best]


def suggestion(name: str, known: Iterable[str], otherwise: str = "") -> str:
    """The fix for an unknown name: the nearest known one, or else `otherwise`, or else the choice."""
    choices = list(known)
    longer = (choice for choice in choices if len(name) > 2 and choice.casefold().startswith(name.casefold()))
    close = nearest(name, choices) or next(longer, None)
    if close:
        return did_you_mean(name, close)
    return otherwise or (
        phrase("use one of {choices}", choices=listed(choices, "or")) if choices else phrase("remove it")
    )

"""What the look of a cell says of its content, in the same terms for every kind of workbook."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple

from interpreter.reading.table import Affix

BUILT_IN_FORMATS = {9: "0%", 10: "0.00%"}
"""Excel's built-in number formats that change what a number means."""
SPACES_PER_INDENT = 3

_RAISED = str.maketrans(
    "0123456789+-−–()abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW",
    "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ",
)
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_FORMAT_PART = re.compile(
    r""""(?P<quoted>[^"]*)" | \\(?P<escaped>.) | \[\$(?P<currency>[^]-]*)[^]]*\] | [_*]. | \[[^]]*\]
    | (?P<code>General|E[-+]|[0#?.,%;/@]) | (?P<bare>.)""",
    re.VERBOSE | re.IGNORECASE,
)
_DECORATION = " \xa0\u202f()[]+-−–,.'"


class Font(NamedTuple):
    struck: bool = False
    height: Literal["", "raised", "lowered"] = ""


class Style(NamedTuple):
    font: Font = Font()
    percent: bool = False
    """Whether it shows a number times 100. A quoted sign is only an affix."""
    affix: Affix = Affix()
    indent: float = 0


PLAIN = Style()

Runs = Sequence[tuple[str, Font | None]]
"""The pieces of a text, each with its font, or with None for that of its cell."""


def affix_of(text: str, divisor: int) -> Affix:
    """The affix in a format's text, without the brackets, signs and separators that may surround any number."""
    return Affix(" ".join(text.strip(_DECORATION).split()), divisor)


@cache
def number_style(code: str) -> Style:
    """The style of an Excel number format. Only its first section is read, which is that for positive numbers."""
    text = digits = ""
    for part in _FORMAT_PART.finditer(code):
        if part["code"] == ";":
            break
        digits += part["code"] or ""
        text += part["quoted"] or part["escaped"] or part["currency"] or part["bare"] or ""
    if not re.search("[0#?]|general", digits, re.IGNORECASE):
        return PLAIN
    # A comma with no digit after it divides by a thousand.
    thousands = len("".join(re.findall(r",+(?=\.|%?$)", digits)))
    return Style(percent="%" in digits, affix=affix_of(text, 1000**thousands))


def as_shown(runs: Sequence[tuple[str, Font]]) -> str:
    """The text with its superscripts, so that 10³ is not 103. A subscript is plain, as in CO2, unless in a number."""
    text = ""
    for piece, font in runs:
        if font.height == "raised":
            piece = piece.translate(_RAISED)
        elif font.height == "lowered" and text.rstrip(".,")[-1:].isdigit():
            piece = piece.translate(_LOWERED)
        text += piece
    return text

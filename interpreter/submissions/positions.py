"""Where a figure stands in the official tables, and how a line of an inventory says so under `part`.

A part such as `2.A.4.d. Other > Limestone used` has the labels that lead down to the figure from its row's category.
"""

from __future__ import annotations

import functools
import re
from typing import NamedTuple

from dsl.text import fold, without_footnotes
from interpreter.submissions.tables import Code, leading_code

BETWEEN_LABELS = " > "
REMAINDER = "Not in its parts"
"""The part that holds what a published total has beyond the sum of its parts."""

_INSTRUCTION = re.compile(r"\s*\((?:please speci|specify|as specified)[^)]*\)", re.IGNORECASE)
_SHORT_CODE = re.compile(r"^(?:[A-Z]|\d+|[a-z]|[ivx]+)\.\s+")
_LOOSE_ENDS = re.compile(r"(?:\s*,|\s+\.)+$")


class Position(NamedTuple):
    code: Code
    names: tuple[str, ...] = ()
    """Of the country's own rows below that code."""
    item: str = ""
    detail: str = ""
    """The country's own row below that item."""


@functools.lru_cache(maxsize=1 << 13)
def plain_label(label: str) -> str:
    """Without footnote marks and the form's instructions."""
    return _LOOSE_ENDS.sub("", _INSTRUCTION.sub("", without_footnotes(label))).strip() or label


@functools.lru_cache(maxsize=1 << 13)
def name_key(label: str) -> str:
    """What two spellings of one label have in common."""
    return fold(plain_label(label))


@functools.lru_cache(maxsize=1 << 13)
def coded_label(code: Code, label: str) -> str:
    """The label of a line with its full code, which the older format leaves out."""
    if leading_code(label)[0]:
        return plain_label(label)
    return f"{'.'.join(code)}. {_SHORT_CODE.sub('', plain_label(label))}"

"""Where a figure stands in the official tables, and how a line of an inventory says so under `part`.

A part such as `2.A.4.d. Other > Limestone used` has the labels that lead down to the figure from its row's category.
"""

from __future__ import annotations

import functools
import re
from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from dsl.text import fold, without_footnotes
from interpreter.layouts import any_fits
from interpreter.submissions.tables import ITEM, Code, Description, PageLine, leading_code

BETWEEN_LABELS = " > "
REMAINDER = "Not in its parts"
"""The part that holds what a published total has beyond the sum of its parts."""
OTHER_TABLES = "Fires, drainage and other tables"
"""The part that holds what a sectoral table takes from other tables than that of the carbon stocks."""
REMAINDERS = frozenset({REMAINDER, OTHER_TABLES})

_SUBDIVISION, _UNNAMED = "subdivision", "Unnamed row"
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


def position_of(line: PageLine, description: Description) -> Position:
    """Of a line that has a code, or stands under one."""
    if line.code is not None or line.parent is None:
        return Position(line.code or ())
    above = position_of(line.parent, description)
    if ITEM in line.keys:
        return above._replace(item=line.keys[ITEM])
    if above.item:
        return above._replace(detail=_own_names(line.parent)[line])
    if is_heading(line, description):
        return above
    return above._replace(names=(*above.names, _own_names(line.parent)[line]))


def is_heading(line: PageLine, description: Description) -> bool:
    """Whether it is a line with no code, such as `Other (please specify)`, that only gathers a country's own rows."""
    if line.code is not None or ITEM in line.keys or not line.parts:
        return False
    return any_fits(description.opens, line.label) and not any(ITEM in part.keys for part in line.parts)


def own_label(line: PageLine) -> str:
    """A table may have a second column for the names of a country's own rows."""
    return plain_label(", ".join(dict.fromkeys(filter(None, (line.label, line.text(_SUBDIVISION)))))) or _UNNAMED


@functools.lru_cache(maxsize=8)
def _own_names(parent: PageLine) -> Mapping[PageLine, str]:
    """The second row of one name gets a number."""
    names = {}
    counts: Counter[str] = Counter()
    for line in parent.parts:
        name = own_label(line)
        counts[name_key(name)] += line.code is None
        names[line] = f"{name}, {counts[name_key(name)]}" if counts[name_key(name)] > 1 else name
    return names

"""Which line is a part of which, by the codes that their labels start with."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence

from interpreter.layouts import any_fits
from interpreter.submissions.tables.descriptions import ITEM, Description
from interpreter.submissions.tables.lines import Code, PageLine

TOP, MEMO, APART = "total", "memo", "apart"
"""What a layout may call a line in place of a code: the sum of the sectors; the start of what is counted nowhere; and
the start of another way to break a category down."""

_DEPTH_OF_OPTIONS = 4
"""Only so fine a category is broken down in several ways, which share their codes."""
_FULL = re.compile(r"(\d)\.\s*([A-Z])((?:\.\s*(?:\d+|[a-z]|[ivx]+))*)(?:\.|\s|$)")
_SHORT = re.compile(r"([A-Z]|\d+|[a-z]|[ivx]+)\.\s")
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")


def nest(lines: Sequence[PageLine], description: Description) -> None:
    """Give each line its code, its parent and its parts. One with no code belongs to the coded line above it."""
    latest: dict[Code, PageLine] = {}
    orphans: list[PageLine] = []
    uncoded: dict[PageLine, list[PageLine]] = {}
    above: PageLine | None = None
    path = _start(lines, description)
    may_repeat = is_adrift = False
    for line in lines:
        if line.meaning in (MEMO, APART):
            above, may_repeat = None, line.meaning == APART
            if line.meaning == MEMO:
                latest, orphans, path = {}, [], ()
            continue
        code = code_of(line.meaning) if line.meaning else None if is_adrift else _own_code(line, above, description)
        if code is None and description.short_codes:
            code = _completed(line.label, path)
            # Without the tab that this one continues, a full code cannot be told from the start of an own row's name.
            is_adrift = not path and (is_adrift or bool(_SHORT.match(line.label)))
        # A country's own row may well start with the code of its category.
        if code is None or (code in latest and not (may_repeat and len(code) >= _DEPTH_OF_OPTIONS)):
            if line.under is not None:
                orphans.append(line)
            elif above and (line.label or line.numbers):
                uncoded.setdefault(above, []).append(line)
            continue
        line.code, latest[code], above, path = code, line, line, code
        ancestors = (code[:depth] for depth in reversed(range(0 if code[:1] and code[0].isdigit() else 1, len(code))))
        if parent := next((latest[ancestor] for ancestor in ancestors if ancestor in latest), None):
            _adopt(parent, line)
        elif len(code) == 1 and code[0].isdigit():
            line.under = ()
            orphans.append(line)
    for coded, below in uncoded.items():
        _nest_uncoded(coded, below, description)
        coded.parts.sort(key=lambda part: part.code is not None)
    # Some totals stand under their parts.
    for line in orphans:
        if line.under in latest:
            _adopt(latest[line.under or ()], line)


def _start(lines: Sequence[PageLine], description: Description) -> Code:
    """The code that the first short code continues."""
    for tab, code in description.within.items():
        if lines and tab.fits(lines[0].page.name):
            return code_of(code)
    return ()


def _own_code(line: PageLine, above: PageLine | None, description: Description) -> Code | None:
    """The code in its label. A code that leads back from a line that is open to own rows is only part of a name."""
    code = _full(line.label)
    if code and above and above.code and code[:2] < above.code[:2] and any_fits(description.opens, above.label):
        return None
    return code


def _nest_uncoded(coded: PageLine, lines: Sequence[PageLine], description: Description) -> None:
    """Under a coded line stand the items of the form, or a country's own categories, each with those items again.

    Any of these may be open to a further level of the country's own rows.
    """
    holder = coded
    opened: PageLine | None = None
    items: list[str] = []
    for line, following in zip(lines, [*lines[1:], None], strict=True):
        item = line.keys.get(ITEM)
        starts_again = holder is not coded and following is not None and [following.keys.get(ITEM)] == items[:1]
        if item and item not in items:
            items.append(item)
            _adopt(holder, line)
        elif opened and not starts_again:
            line.keys.pop(ITEM, None)
            _adopt(opened, line)
            continue
        else:
            _adopt(coded, line)
            if holder is not coded or not items:
                holder, items = line, []
        opened = line if any_fits(description.opens, line.label) else None


def leading_code(label: str) -> tuple[Code | None, str]:
    """The full code that a label starts with, and the rest of it."""
    found = _FULL.match(label)
    return _full(label), label[found.end() :].strip() if found else label


@functools.cache
def code_of(meaning: str) -> Code:
    return () if meaning == TOP else tuple(filter(None, meaning.split(".")))


def _adopt(parent: PageLine, line: PageLine) -> None:
    line.parent = parent
    parent.parts.append(line)
    parent.has_coded_parts |= line.code is not None and bool(line.numbers)


@functools.lru_cache(maxsize=1 << 13)
def _full(label: str) -> Code | None:
    found = _FULL.match(label)
    return (found[1], found[2], *re.findall(r"\w+", found[3])) if found else None


@functools.lru_cache(maxsize=1 << 13)
def _completed(label: str, path: Code) -> Code | None:
    """The code of a label that has only its last part. The levels are 1, A, 1, a and i, and each counts upwards."""
    if not (found := _SHORT.match(label)):
        return None
    part = found[1]
    is_roman = part in _ROMAN and len(path) > 3 and (part, path[3]) != ("i", "h")
    depth = 4 if is_roman else 1 if part.isupper() else 2 if part.isdigit() else 3
    if len(path) < depth or (len(path) > depth and _rank(part, depth) <= _rank(path[depth], depth)):
        return None
    return (*path[:depth], part)


def _rank(part: str, depth: int) -> int:
    return _ROMAN.index(part) if depth == 4 and part in _ROMAN else int(part) if part.isdigit() else ord(part[0])

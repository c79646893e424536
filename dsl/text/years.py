"""The ways to write one year: `2019`, the fiscal `2019/20` or `FY2019`, or a date in it."""

from __future__ import annotations

import re

CALENDAR_YEAR = re.compile(r"(?:1[789]|2[01])\d\d")

_FISCAL = re.compile(rf"(?:[FC]Y ?)?({CALENDAR_YEAR.pattern})(?: ?[/–-] ?(\d\d|\d{{4}}))?", re.IGNORECASE)
_DAY = r"(?:0?[1-9]|[12]\d|3[01])"
_YEAR = f"({CALENDAR_YEAR.pattern})"
_DATE = re.compile(rf"(?:{_YEAR}[-/.]{_DAY}[-/.]{_DAY}|{_DAY}[-/.]{_DAY}[-/.]{_YEAR})(?:[ T]00:00(?::00(?:\.0+)?)?)?")


def ascii_digits(text: str) -> str:
    return text if text.isascii() else re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def year_of(text: str) -> int | None:
    """The year that the text names, or in which its fiscal year starts. `2019-03` and `2019-2023` are no one year."""
    found = _FISCAL.fullmatch(text)
    if found:
        return int(found[1]) if not found[2] or str(int(found[1]) + 1).endswith(found[2]) else None
    return year_of_date(text)


def year_of_date(text: str) -> int | None:
    """Whether the day or the month comes first does not matter to the year."""
    found = _DATE.fullmatch(text)
    return int(found[1] or found[2]) if found else None


def is_year(text: str) -> bool:
    return year_of(text) is not None

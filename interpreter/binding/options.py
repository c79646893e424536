"""What a user can say about a run, apart from the sheet and the data."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from dsl.text import phrase
from interpreter.reading import Dialect


@dataclass(frozen=True)
class Options:
    by: tuple[str, ...] = ()
    """More case keys."""
    ignore: tuple[str, ...] = ()
    settings: Mapping[str, str] = field(default_factory=dict)
    """Columns that have one value on every line."""
    estimate: str | None = None
    """Which figure of a range to take. None takes the middle, with a warning."""
    dialect: Dialect = field(default_factory=Dialect)
    strict: bool = False
    years: tuple[int, int] | None = None
    """The first and the last year to report."""
    fill: tuple[str, ...] = ()
    """The inputs to interpolate between the years that have them."""
    layout: str | None = None
    """The id or the file of the layout that the data comes in."""
    brief: bool = False
    """Whether only a terminal will show the warnings, so that a sample of them is enough."""


def parse_period(text: str) -> tuple[int, int]:
    """The first and last year of `1990-2024` or `2020`. Raises `ValueError`."""
    found = re.fullmatch(r"\s*(\d{4})(?:\s*[-–]\s*(\d{4}))?\s*", text)
    if not found or int(found[1]) > int(found[2] or found[1]):
        raise ValueError(phrase("'{text}' is not a period such as 1990-2024", text=text))
    return int(found[1]), int(found[2] or found[1])

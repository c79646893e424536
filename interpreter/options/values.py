"""From what a user has typed or passed to the value of an option. Each function raises `ValueError` on a fault."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from dsl.text import SHIPPED, listed, phrase

# A file of plain lines, since every command reads it as it starts.
_GWP_LINES = (SHIPPED / "lists" / "gwp_sets.txt").read_text("utf-8").splitlines()
GWP_REPORTS = tuple(line for line in _GWP_LINES if line and not line.startswith("#"))


class Confidential(NamedTuple):
    """The categories whose figures stay out of everything public."""

    activity: tuple[str, ...] = ()
    emissions: tuple[str, ...] = ()


def read_text(value: str | float | os.PathLike[str]) -> str:
    """YAML gives a year or a code such as 1996 as a number."""
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return f"{value:g}" if isinstance(value, float) else str(value)


def read_names(value: str | float | Iterable[str | float]) -> tuple[str, ...]:
    """One name, or several."""
    if isinstance(value, str | int | float):
        return (read_text(value),)
    return tuple(map(read_text, value))


def read_choice(value: object, choices: Sequence[str]) -> str:
    """The choice with that spelling, in capitals or not."""
    for choice in choices:
        if choice.casefold() == str(value).casefold():
            return choice
    allowed = listed(map(repr, choices), "or")
    raise ValueError(phrase("{value} is not possible here: choose {allowed}", value=repr(value), allowed=allowed))


def read_cells(values: Mapping[str, str | float]) -> dict[str, str]:
    """The value of each column, as it would be typed into a data file."""
    return {name: _as_typed(value) for name, value in values.items()}


def _as_typed(value: str | float) -> str:
    """An exponent keeps 1.234 from being read with a thousands separator. A whole number may be a year."""
    if not isinstance(value, float):
        return str(value)
    return str(int(value)) if value.is_integer() else f"{value:.17e}"


def parse_period(value: str | float) -> tuple[int, int]:
    """The first and last year of `1990-2024` or `2020`."""
    text = read_text(value)
    found = re.fullmatch(r"\s*(\d{4})(?:\s*[-–]\s*(\d{4}))?\s*", text)
    if not found or int(found[1]) > int(found[2] or found[1]):
        raise ValueError(phrase("'{text}' is not a period such as 1990-2024", text=text))
    return int(found[1]), int(found[2] or found[1])


def read_confidential(value: Mapping[str, Any]) -> Confidential:
    return Confidential(**{kind: read_names(codes) for kind, codes in value.items()})

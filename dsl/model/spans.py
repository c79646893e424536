"""The entries of a table that goes by a number: `15`, `1990-1999`, `from 15` and `above 15`."""

from __future__ import annotations

import functools
import math
import re
from collections.abc import Mapping
from typing import NamedTuple

_NUMBER = r"([-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)"
_PERIOD = re.compile(rf"{_NUMBER}(?:\s*-\s*{_NUMBER})?")
_BAND = re.compile(rf"(from|above)\s+{_NUMBER}")


class Span(NamedTuple):
    low: float
    high: float
    """Infinite for a band, which ends where the next one starts."""
    excludes_low: bool = False

    @property
    def is_band(self) -> bool:
        return self.high == math.inf

    def holds(self, number: float) -> bool:
        return (self.low < number if self.excludes_low else self.low <= number) and number <= self.high


@functools.lru_cache(maxsize=1 << 14)
def parse_span(text: str) -> Span | None:
    plain = re.sub("[−–]", "-", text.strip().lower())
    if found := _PERIOD.fullmatch(plain):
        return Span(float(found[1]), float(found[2] or found[1]))
    if found := _BAND.fullmatch(plain):
        return Span(float(found[2]), math.inf, found[1] == "above")
    return None


def holding(number: float, spans: Mapping[str, Span]) -> list[str]:
    """The entries for that number, narrowest first: itself, its period, and its band."""
    fitting = [name for name, span in spans.items() if span.holds(number)]
    periods = sorted(
        (name for name in fitting if not spans[name].is_band), key=lambda name: spans[name].high - spans[name].low
    )
    bands = sorted((name for name in fitting if spans[name].is_band), key=spans.__getitem__)
    return [*periods, *bands[-1:]]

"""A line is one year, so amounts under a title such as `Monthly production` would count a twelfth of it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from dsl.text import Diagnostic, Place, phrase, warning
from dsl.units import Unit, units_in
from interpreter.binding.lines import Lines


def check_period_in_title(title: str, place: Place, used: Sequence[Unit], lines: Lines) -> Iterator[Diagnostic]:
    """`used` has the units that the values are read in."""
    words = lines.library.vocabulary
    if not words.has("other_period", title) or words.has("annual", title) or words.has("publication", title):
        return
    # With a key of its own the table may well go by month, and a unit such as t/day is questioned as a unit.
    named = (mention.unit for mention in units_in(title, words))
    if not lines.options.by and not any("time" in dict(unit.annual.dimensions) for unit in (*used, *named)):
        message = phrase("this speaks of another period than the year, but each line is taken for a whole year")
        yield warning("title", message, place, phrase("give the amounts of the year; if these are, correct the title"))

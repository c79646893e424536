"""Advice that is exact enough for an editor to carry out."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from dsl.text.diagnostics import Diagnostic, Place
from dsl.text.wording import Phrase, phrase


@dataclass(frozen=True)
class Edit:
    """`text` takes the place of what stands at `place`."""

    place: Place
    text: str


class Fix(Phrase):
    """The words of a fix, which also know what to write.

    `new` replaces `old`, which is a place or else a word at or after the fault. With no `old`, it replaces the fault.
    """

    new: str
    old: str | Place | None

    def __new__(cls, words: str, new: str = "", old: str | Place | None = None) -> Fix:
        fix = super().__new__(cls, words)
        fix.template = "{words}"
        fix.values = {"words": words}
        fix.new, fix.old = new, old
        return fix


def did_you_mean(name: str, meant: str) -> Fix:
    return Fix(phrase("did you mean '{meant}'?", meant=meant), meant, name)


def edit_for(diagnostic: Diagnostic) -> Edit | None:
    """What carries out its fix, where that takes no judgement."""
    fix, place = diagnostic.fix, diagnostic.place
    if not isinstance(fix, Fix) or place is None or place.cell:
        return None
    if not isinstance(fix.old, str):
        return Edit(fix.old or place, fix.new)
    word = re.compile(rf"(?<!\w){re.escape(fix.old)}(?!\w)", re.IGNORECASE)
    found = word.search(place.text, place.column - 1)
    return Edit(replace(place, column=found.start() + 1, width=len(found[0])), fix.new) if found else None

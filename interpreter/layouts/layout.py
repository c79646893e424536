"""What a layout says: where a publisher's table is, where its labels stand, and what each of them means."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from dsl.text import Place, Source
from interpreter.layouts.patterns import Pattern

INPUT = "input"
"""The key that says which column of the sheet a figure goes to."""
MARK = "mark"
"""What `values:` calls a sign that stands beside a figure and is no part of it."""
BETWEEN = " | "
"""Between the texts of a label that is read from several places."""

Label = tuple[str, ...]
"""The publisher's text at each origin of a key."""
Fate = Literal["labels", "keep", "own", "add", "skip", "totals"]


@dataclass(frozen=True)
class Origin:
    """Where the labels of a key stand."""

    kind: Literal["tab", "header", "column", "heading", "cell", "beside"]
    pattern: Pattern
    place: Place

    @property
    def is_on_line(self) -> bool:
        return self.kind in ("column", "heading")


@dataclass(frozen=True)
class Rule:
    """What becomes of the labels that fit."""

    text: str
    fate: Fate
    place: Place
    meaning: str = ""
    parts: tuple[str, ...] = ()
    """The parts of a total. A part that starts with a minus is subtracted."""

    @functools.cached_property
    def patterns(self) -> tuple[Pattern, ...]:
        return tuple(map(Pattern, self.text.split(BETWEEN)))

    @property
    def leaves_out(self) -> bool:
        return self.fate in ("skip", "totals")

    def fits(self, label: Label) -> bool:
        return all(pattern.fits(text) for pattern, text in zip(self.patterns, label, strict=False))


@dataclass(frozen=True, eq=False)
class Key:
    """A column of the plain table; or `INPUT`, which chooses among its columns of figures."""

    name: str
    origins: tuple[Origin, ...]
    """Where the labels stand. It is empty for a key that is the same everywhere."""
    parts: tuple[str, ...]
    rules: tuple[Rule, ...]
    place: Place

    def __getstate__(self) -> dict[str, Any]:
        """A cache does not pickle."""
        return {name: value for name, value in vars(self).items() if name != "rule_for"}

    @functools.cached_property
    def rule_for(self) -> Callable[[Label], Rule | None]:
        """Of the rules that fit a label, the one that says most about it. None if the label is not known."""

        def closeness(rule: Rule, label: Label) -> tuple[int, bool, bool, int]:
            patterns, is_literal = rule.patterns, rule.text == BETWEEN.join(label)
            is_exact = all(pattern.is_exact for pattern in patterns)
            return len(patterns), is_literal, is_exact, sum(pattern.length for pattern in patterns)

        def rule_for(label: Label) -> Rule | None:
            fitting = [rule for rule in self.rules if rule.fits(label)]
            if not fitting and self.keeps_all:
                return Rule("*", "keep", self.place)
            return max(fitting, key=lambda rule: closeness(rule, label), default=None)

        return functools.lru_cache(maxsize=1 << 14)(rule_for)

    @property
    def keeps_all(self) -> bool:
        """A key that names no label to be read hands them all to the sheet, which judges them."""
        return all(rule.leaves_out for rule in self.rules)

    def lists(self, text: str, position: int) -> bool:
        """Whether a rule has a pattern for the text, at that origin."""
        return any(len(rule.patterns) > position and rule.patterns[position].fits(text) for rule in self.rules)

    @property
    def allows_blank(self) -> bool:
        return any(not rule.text for rule in self.rules)


@dataclass(frozen=True)
class Example:
    tab: str
    file: str
    gives: str
    place: Place


@dataclass(frozen=True, eq=False)
class Layout:
    id: str
    title: str
    sheet: str | None
    like: str | None
    recognise: tuple[Pattern, ...]
    tabs: tuple[Pattern, ...]
    header: tuple[Pattern, ...]
    """A text of its first line, and perhaps one of its last."""
    until: tuple[Pattern, ...]
    figures: tuple[Pattern, ...]
    ignore: tuple[Pattern, ...]
    decimal: str | None
    values: Mapping[str, float | str]
    flags: Mapping[str, str]
    """From a flag in an ignored column to the notation key of the figure before it, if that is no number."""
    needs: tuple[str, ...]
    keys: tuple[Key, ...]
    examples: tuple[Example, ...]
    form: Mapping[str, Any] | None
    """How this official table is built, as the schema describes it."""
    audit: Mapping[str, Any] | None
    """What an audit checks in this table, as the schema describes it."""
    places: Mapping[str, Place]
    """Where each field of the layout stands in its file."""
    sources: tuple[Source, ...]
    """The layout's own file, then the files of the layouts that it is like."""

    def key(self, name: str) -> Key | None:
        return next((key for key in self.keys if key.name == name), None)

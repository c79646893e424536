"""The table of options: each is one field of `Options`, and its flag, keyword and key all come from that field."""
# ruff: noqa: RUF009 - `_option` gives a dataclass field.

from __future__ import annotations

import dataclasses
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal, TypedDict

from dsl.text import ESTIMATES
from interpreter.messages import Thresholds, shipped_threshold
from interpreter.options.values import (
    GWP_REPORTS,
    Confidential,
    parse_period,
    read_cells,
    read_choice,
    read_confidential,
    read_names,
    read_text,
)

Group = Literal["dialect", "data", "uncertainty", "summary", "annexes", "publishing", "file"]
"""A command takes whole groups as its flags. Those of `file` stand in inventory.yaml alone."""


@dataclass(frozen=True)
class Option:
    """How users give one option."""

    group: Group
    help: str = ""
    metavar: str = ""
    """What stands for its value in the help."""
    read: Callable[[Any], object] = read_text
    """From what the user gave to the value of the field."""
    choices: tuple[str, ...] = ()
    least: int | None = None
    """The smallest whole number that its flag takes."""
    in_file: bool = False
    """Whether inventory.yaml may state it too. schemas/inventory.schema.json then describes its key."""
    on_page: bool = False
    """Whether the workbench has a control for it."""
    name: str = ""
    """That of its keyword and key, and with hyphens that of its flag. Unless stated, it is the name of the field."""
    field: str = ""

    @property
    def flag(self) -> str:
        return "--" + self.name.replace("_", "-")

    @property
    def is_switch(self) -> bool:
        return self.read is bool

    @property
    def takes_several(self) -> bool:
        return self.read in (read_names, read_cells)

    @property
    def takes_pairs(self) -> bool:
        return self.read is read_cells

    def value_of(self, given: object) -> object:
        """Raises `ValueError` with a message for the user."""
        return read_choice(given, self.choices) if self.choices else self.read(given)


def _option(default: object, *words: Any, **details: Any) -> Any:
    """A field with that default. The other arguments are those of `Option`."""
    return field(default_factory=lambda: default, metadata={Option: Option(*words, **details)})


@dataclass(frozen=True)
class Dialect:
    """What the user said about a file. Whatever is None is detected."""

    encoding: str | None = _option(None, "dialect", "Of a text file, such as cp1252.", "NAME")
    delimiter: str | None = _option(None, "dialect", "Between cells: , ; or tab.", "SIGN")
    decimal: str | None = _option(None, "dialect", "The decimal sign.", choices=(".", ","), on_page=True)
    tab: str | None = _option(None, "dialect", "The tab of a workbook to read.", "NAME")


@dataclass(frozen=True)
class Options:
    """What a user can say about a run, apart from the sheets and the data."""

    by: tuple[str, ...] = _option(
        (), "data", "One more column that tells cases apart.", "COLUMN", read_names, on_page=True
    )
    ignore: tuple[str, ...] = _option(
        (), "data", "A column to pass over, by name or number.", "COLUMN", read_names, on_page=True
    )
    settings: Mapping[str, str] = _option(
        {}, "data", "One value on every line.", "COLUMN=VALUE", read_cells, name="set"
    )
    estimate: str | None = _option(None, "data", "Which figure of a range to take.", choices=ESTIMATES, on_page=True)
    dialect: Dialect = field(default_factory=Dialect)
    strict: bool = _option(False, "data", "Make warnings errors.", read=bool)
    years: tuple[int, int] | None = _option(
        None, "data", "Report these; earlier years only feed them.", "FIRST-LAST", parse_period, in_file=True
    )
    fill: tuple[str, ...] = _option(
        (), "data", "Interpolate it between the years that have it.", "INPUT", read_names, on_page=True
    )
    splice: Mapping[str, str] = _option(
        {}, "data", "Estimate it where it is empty, as in A=overlap.", "INPUT=TECHNIQUE", read_cells
    )
    layout: str | None = _option(
        None, "data", "The publisher's layout that the data comes in.", "ID|FILE", on_page=True
    )

    uncertainty: str | None = _option(
        None, "uncertainty", "By Approach 1, or 2.", choices=("propagation", "montecarlo")
    )
    draws: int = _option(10_000, "uncertainty", "For montecarlo; 10,000 unless given.", "N", int, least=100)
    seed: int = _option(0, "uncertainty", "For montecarlo; 0 unless given.", "S", int, least=0)

    gwp: str | None = _option(
        None, "summary", "The warming potentials; AR5 unless inventory.yaml says.", choices=GWP_REPORTS, in_file=True
    )
    categories: str | None = _option(
        None, "summary", "The codes of the summary; crt if a sheet with data has no others.", "1996|crt", in_file=True
    )
    unfrozen: bool = _option(False, "summary", "Take the shipped files, and not their frozen copies.", read=bool)

    base_year: str | None = _option(None, "annexes", "Assess the trend from this year.", "YEAR")
    key_categories: bool = _option(False, "annexes", "Rank the categories by level and trend.", read=bool)
    threshold: float = _option(95, "annexes", "What the key categories make up; 95 unless given.", "PERCENT", float)
    key_level: str | None = _option(None, "annexes", "Rank the lines of Table 7, and not each category.", "crt")
    table: str | None = _option(None, "annexes", "One table in place of the summary, such as methods.", "NAME")

    public: bool = _option(False, "publishing", "Write C for the confidential figures.", read=bool)

    confidential: Confidential = _option(Confidential(), "file", read=read_confidential, in_file=True)
    checks: Thresholds = _option({}, "file", read=dict, in_file=True)

    brief: bool = False
    """Whether only a terminal will show the warnings, so that a sample of them is enough. No user gives it."""

    @property
    def asks_for_analysis(self) -> bool:
        return any(self.states(option) for option in OPTIONS.values() if option.group in ("uncertainty", "annexes"))

    def limit(self, warning: str, name: str) -> float:
        """A threshold of a warning: the team's own, or else that of worksheets.d/checks.yaml."""
        return self.checks.get(warning, {}).get(name) or shipped_threshold(warning, name)

    def value(self, option: Option) -> Any:
        return getattr(self.dialect if option.group == "dialect" else self, option.field)

    def states(self, option: Option) -> bool:
        """Whether that option has another value than its default."""
        return bool(self.value(option) != _DEFAULTS.value(option))

    def updated(self, given: Mapping[str, object]) -> Options:
        """With those values, as users give them, by the names of their options. None and "" change nothing.

        Raises `TypeError` for an unknown name, and `ValueError` for a value that its option does not take.
        """
        own: dict[str, Any] = {}
        dialect: dict[str, Any] = {}
        for name, value in given.items():
            if name not in OPTIONS:
                raise TypeError(f"unexpected keyword argument '{name}'")
            if value is None or value == "":
                continue
            option = OPTIONS[name]
            fields = dialect if option.group == "dialect" else own
            fields[option.field] = option.value_of(value)
        return replace(self, dialect=replace(self.dialect, **dialect), **own)

    def or_else(self, other: Options) -> Options:
        """With the values of inventory.yaml, `other`, for the options that these do not state."""
        unstated = [option for option in OPTIONS.values() if option.in_file and not self.states(option)]
        merged = replace(self, **{option.field: other.value(option) for option in unstated})
        # A level of key categories is named after the categories that it needs.
        return replace(merged, categories=merged.categories or merged.key_level)

    def record(self) -> dict[str, Any]:
        """The options that a result depends on, for those who want to get it again."""
        stated = {option.field: self.value(option) for option in OPTIONS.values() if self.states(option)}
        return {"strict": self.strict, **stated}


class Keywords(TypedDict, total=False):
    """The options of a sheet, for the type checkers of Python callers."""

    by: str | Sequence[str]
    ignore: str | Sequence[str]
    set: Mapping[str, str | float]
    estimate: Literal["low", "mid", "high"]
    encoding: str
    delimiter: str
    decimal: Literal[".", ","]
    tab: str
    layout: str | os.PathLike[str]
    years: str | int
    fill: str | Sequence[str]
    splice: Mapping[str, str]
    strict: bool
    uncertainty: Literal["propagation", "montecarlo"]
    draws: int
    seed: int


class InventoryKeywords(Keywords, total=False):
    """Those of an inventory."""

    gwp: str | None
    categories: str | int | None
    base_year: str | int | None
    key_categories: bool
    threshold: float
    key_level: str | None
    table: str | None
    public: bool
    unfrozen: bool


def _declared_options() -> dict[str, Option]:
    options = {}
    for declared in (*dataclasses.fields(Options), *dataclasses.fields(Dialect)):
        if Option in declared.metadata:
            option = declared.metadata[Option]
            name = option.name or declared.name
            options[name] = replace(option, name=name, field=declared.name)
    return options


OPTIONS: Mapping[str, Option] = _declared_options()
_DEFAULTS = Options()

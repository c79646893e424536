"""What the official tables hold of an inventory, as `worksheets.d/submissions/contents.yaml` says and explains."""

from __future__ import annotations

import functools
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from dsl.library import Library, reported_gases, scheme_rows
from dsl.model import Row
from dsl.syntax import read_yaml
from dsl.text import OFFICIAL_TABLES, SUBMISSIONS, DefinitionError, Findings, read_source
from interpreter.submissions.tables import Code, Description, code_of, describe, official_layouts

FACTOR_SUFFIX = "_factor"
"""With it, the name of a column of emissions is that of its implied factor."""

_MIXTURE = "CO2e"
_LEVELS = re.compile(r"(\d)([A-Z])?(\d+)?([a-z])?([ivx]+)?")


@dataclass(frozen=True)
class Activity:
    column: str
    unit: str = ""
    """As published. Empty where each line names its own."""
    scale: float = 1.0
    """From that unit to the one of the table's formulas."""
    is_product: bool = True
    apart: bool = False
    """Whether it stays out of the activity of the lines above."""
    factor_scale: float = 1.0


@dataclass(frozen=True, eq=False)
class TableContents:
    name: str
    weighed: bool = False
    """Whether all its gases are in CO2 equivalents."""
    scale: float = 1.0
    """From its masses to kt."""
    derived: bool = False
    newer_only: bool = False
    has_items: bool = False
    places_all: bool = False
    """Whether every figure of its sectors must have a cell in it."""
    activity: Activity | None = None
    covers: tuple[Code, ...] = ()
    shared: tuple[Code, ...] = ()
    recovered: Mapping[str, Sequence[str]] = field(default_factory=dict)
    uncounted: Mapping[str, tuple[Code, ...]] = field(default_factory=dict)
    lines: Mapping[Code, Activity] = field(default_factory=dict)
    amounts: Sequence[str] = ()
    """Its further columns that add up."""
    result: str = ""
    sheet: str = ""
    instead: Mapping[str, str] = field(default_factory=dict)

    def activity_at(self, code: Code) -> Activity:
        assert self.activity
        return self.lines.get(code, self.activity)

    def counts(self, column: str, code: Code) -> bool:
        return not any(is_within(code, outer) for outer in self.uncounted.get(column, ()))


@dataclass(frozen=True)
class Item:
    """A line that a table repeats under each category."""

    id: str
    title: str
    row: str
    lines: tuple[str, ...]
    """Itself, then the items that stand in for it."""
    memo: Mapping[str, str]
    """For a gas that is no part of its category: the memo item that takes it."""


@dataclass(frozen=True, eq=False)
class SheetContents:
    id: str
    axis: str = ""
    part: str = ""
    item: str = ""
    activity: str = ""
    only: str = ""
    """The reported column that its activity goes with, if not all."""
    recovered: Sequence[str] = ()
    inputs: Mapping[str, str] = field(default_factory=dict)
    amounts: Mapping[str, str] = field(default_factory=dict)
    within: Code = ()
    rows: Mapping[Code, tuple[str, ...]] = field(default_factory=dict)

    @functools.cached_property
    def homes(self) -> Mapping[str, Code]:
        """The code that each row is exported to: its first."""
        return {row: code for code, rows in reversed(list(self.rows.items())) for row in rows}


class Contents:
    def __init__(self) -> None:
        said = read_yaml(read_source(SUBMISSIONS / "contents.yaml"), "contents").content
        self.library = Library([OFFICIAL_TABLES])
        self.scheme: str = said["scheme"]
        self.column_gases: Mapping[str, str] = said["gases"]
        self.mixtures: Mapping[str, str] = said["mixtures"]
        self.rest: str = said["rest"]
        self.basis: Mapping[str, str] = said["basis"]
        self.tables = {name: _table(name, table) for name, table in said["tables"].items()}
        self.items = {name: _item(name, item) for name, item in said["items"].items()}
        self.other_item: str = said["other_item"]
        self.sheets = {name: _sheet(name, sheet) for name, sheet in said["sheets"].items()}
        self.reported, self.product = self.sheets[said["reported"]], self.sheets[said["product"]]
        self.annexes: Mapping[str, Any] = said["annexes"]
        self.form: Mapping[str, Any] = said["form"]
        self.others: Mapping[Code, str] = {code_of(code): label for code, label in said["others"].items()}
        self.options: Mapping[Code, str] = {code_of(code): label for code, label in said["options"].items()}
        self.exported = [*self.tables, self.annexes["methods"], self.annexes["key_categories"]]
        self.exported.append(self.annexes["approaches"]["table"])
        self.exported += (name for kind in ("recalculations", "totals", "trends") for name in self.annexes[kind])
        self.gases = reported_gases(self.library).by_id
        self._weighed = {*self.mixtures, *(gas for gas, row in self.gases.items() if _MIXTURE in row.names)}
        self._codes = {category: code_of(code) for category, code in said["codes"].items()}
        categories = scheme_rows(self.library, self.scheme).rows
        self.categories: Mapping[Code, Row] = {self.code(row.id): row for row in categories}

    def code(self, category: str) -> Code:
        if category in self._codes:
            return self._codes[category]
        levels = _LEVELS.fullmatch(category)
        return tuple(filter(None, levels.groups())) if levels else (category,)

    def category_code(self, code: Code) -> Code | None:
        """That of the finest category which holds the code."""
        return next((code[:depth] for depth in range(len(code), 0, -1) if code[:depth] in self.categories), None)

    def is_memo(self, code: Code) -> bool:
        above = (self.categories.get(code[:depth]) for depth in range(1, len(code) + 1))
        return any(category and category.memo for category in above)

    def gas(self, column: str) -> str | None:
        """None for a column that holds no emissions."""
        return self.column_gases.get(column, column if column in self.gases else None)

    def groups_of(self, gas: str) -> tuple[str, ...]:
        """None for a gas that a team has added outside them."""
        return self.gases[gas].groups if gas in self.gases else ()

    def is_weighed(self, gas: str) -> bool:
        """Whether it is always given in CO2 equivalents, as groups and mixtures are."""
        return gas in self._weighed

    def descriptions(self, names: Iterable[str]) -> list[Description]:
        """Those tables, in each of their forms."""
        wanted, findings = set(names), Findings()
        layouts = [layout for layout in official_layouts(self.library) if wanted & {layout.id, layout.like}]
        described = [describe(layout, self.library, findings) for layout in layouts]
        findings.stop_on_error(DefinitionError)
        return [description for description in described if description.name in wanted]


def is_within(code: Code, outer: Code) -> bool:
    return code[: len(outer)] == outer


def _codes(texts: Iterable[str]) -> tuple[Code, ...]:
    return tuple(map(code_of, texts))


def _table(name: str, said: Mapping[str, Any]) -> TableContents:
    activity = said.get("activity")
    read = {
        "activity": activity and Activity(**activity),
        "covers": _codes(said.get("covers", ())),
        "shared": _codes(said.get("shared", ())),
        "uncounted": {column: _codes(codes) for column, codes in said.get("uncounted", {}).items()},
        "lines": {code_of(code): Activity(**activity | own) for code, own in said.get("lines", {}).items()},
    }
    return TableContents(name, **{**said, **read})


def _item(name: str, said: Mapping[str, Any]) -> Item:
    return Item(name, said["title"], said["row"], (name, *said.get("else", ())), said.get("memo", {}))


def _sheet(name: str, said: Mapping[str, Any]) -> SheetContents:
    within = code_of(said.get("within", ""))
    rows = {
        (*within, *code_of(code)): (row,) if isinstance(row, str) else tuple(row)
        for code, row in said.get("rows", {}).items()
    }
    return SheetContents(name, **{**said, "rows": rows, "within": within})

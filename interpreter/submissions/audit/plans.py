"""What to check: each layout that has an `audit:`, with the sheet whose formulas its figures must obey."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from dsl.library import Library
from dsl.text import OFFICIAL_TABLES, DefinitionError, Findings, error, phrase, suggestion
from interpreter.inventory import Gases
from interpreter.layouts import ANY_TEXT, INPUT, Layout, Pattern, load_layout
from interpreter.options import GWP_REPORTS
from interpreter.submissions.audit.ties import Tie, read_tie
from interpreter.submissions.tables import (
    CODE,
    Code,
    Description,
    Page,
    code_of,
    describe,
    official_layouts,
    patterns_of,
    require_columns,
)

_FIELDS_WITH_COLUMNS = ("adds", "unless", "jumps", "potentials", "memo", "except", "negative", "positive")


class HeadlineTotal(NamedTuple):
    """The figure on a table's top line by which findings are weighed, such as the national total."""

    title: str
    column: str
    without: tuple[Code, ...]
    """The codes of the lines that it leaves out."""


@dataclass(frozen=True, eq=False)
class Plan(Description):
    """The description of a table, with what `audit:` says of it. docs/audit.md explains each field."""

    adds: tuple[str, ...]
    ties: tuple[Tie, ...]
    jumps: Mapping[str, float]
    potentials: Mapping[str, str]
    unless: Mapping[str, tuple[str, ...]]
    memo: Mapping[str, tuple[Pattern, ...]]
    exempt: Mapping[str, tuple[Pattern, ...]]
    two_breakdowns: bool
    signs: Mapping[str, int]
    gas: str
    unit: str
    feeds: str
    total: HeadlineTotal | None

    def added_columns(self, page: Page) -> Collection[str]:
        return page.columns if ANY_TEXT in self.adds else self.adds

    def heading(self, page: Page, column: str) -> tuple[str, str]:
        """The title and the unit of a column."""
        return page.heading(self.sheet, column) if self.sheet else (column, "")


@dataclass(frozen=True, eq=False)
class Checklist:
    plans: tuple[Plan, ...]
    gases: Mapping[str, Gases]
    """With the warming potentials of each assessment report."""


def load_checklist(folders: Iterable[str | Path]) -> Checklist:
    """The shipped checks, and those in the user's folders."""
    library = Library([*folders, OFFICIAL_TABLES])
    plans = tuple(plan_of(layout, library) for layout in official_layouts(library) if layout.audit is not None)
    return Checklist(plans, {report: Gases.of(library, report) for report in GWP_REPORTS})


def plan_of(layout: Layout, library: Library) -> Plan:
    """Raises `DefinitionError` for a name that its sheet, or the other table's, does not have."""
    audit, place, findings = layout.audit or {}, layout.places["audit"], Findings()
    if not layout.key(CODE) or not layout.key(INPUT):
        message = phrase("an audit needs the keys '{code}' and '{input}'", code=CODE, input=INPUT)
        raise DefinitionError([error("audit", message, place, phrase("add them"))])
    unless = audit.get("unless", {})
    if isinstance(unless, list):
        unless = {ANY_TEXT: unless}
    plan = Plan(
        **vars(describe(layout, library, findings)),
        adds=tuple(audit.get("adds", ())),
        ties=tuple(_checked_tie(entry, layout, library, findings) for entry in audit.get("equals", ())),
        jumps=audit.get("jumps", {}),
        potentials=audit.get("potentials", {}),
        unless={result: tuple(inputs) for result, inputs in unless.items()},
        memo={name: patterns_of(texts) for name, texts in audit.get("memo", {}).items()},
        exempt={name: patterns_of(texts) for name, texts in audit.get("except", {}).items()},
        two_breakdowns=audit.get("two_breakdowns", False),
        signs=dict.fromkeys(audit.get("negative", ()), -1) | dict.fromkeys(audit.get("positive", ()), 1),
        gas=audit.get("gas", ""),
        unit=audit.get("unit", "kt"),
        feeds=audit.get("feeds", ""),
        total=_headline_total(audit["total"]) if "total" in audit else None,
    )
    named = [name for field in _FIELDS_WITH_COLUMNS for name in audit.get(field, ())]
    named += [name for inputs in plan.unless.values() for name in inputs]
    _check_columns([*named, *(cell.column for tie in plan.ties for cell in tie.cells)], layout, library, findings)
    known = Gases.of(library, GWP_REPORTS[-1]).potentials if plan.potentials else {}
    for gas in plan.potentials.values():
        if gas not in known:
            findings.error("name", phrase("'{gas}' has no warming potential", gas=gas), place, suggestion(gas, known))
    findings.stop_on_error(DefinitionError)
    return plan


def _headline_total(entry: Mapping[str, Any]) -> HeadlineTotal:
    return HeadlineTotal(
        entry["title"], entry["column"], tuple(code_of(str(code)) for code in entry.get("without", ()))
    )


def _checked_tie(entry: Mapping[str, Any], layout: Layout, library: Library, findings: Findings) -> Tie:
    place = layout.places["audit"]
    other = load_layout(entry["with"], library, place)
    tie = read_tie(entry, other.id)
    if other.sheet:
        require_columns(filter(_is_fixed, tie.columns_there()), library.sheet(other.sheet, place), place, findings)
    if not layout.key(tie.key) or not other.key(tie.key):
        message = phrase(
            "layouts {layout_id} and {other_id} do not both have the key '{key}'",
            layout_id=layout.id,
            other_id=other.id,
            key=tie.key,
        )
        findings.error("audit", message, place, phrase("add it"))
    return tie


def _check_columns(names: Iterable[str], layout: Layout, library: Library, findings: Findings) -> None:
    """A table with no sheet has whatever columns its header names."""
    if layout.sheet:
        sheet = library.sheet(layout.sheet, layout.places["sheet"])
        require_columns(filter(_is_fixed, names), sheet, layout.places["audit"], findings)


def _is_fixed(column: str) -> bool:
    """Whether it names one column, and is no placeholder."""
    return column != ANY_TEXT and not column.startswith("{")

"""What to check: each layout that has an `audit:`, with the sheet whose formulas its figures must obey."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import OFFICIAL_TABLES, DefinitionError, Findings, error, phrase, suggestion
from interpreter.inventory import GWP_REPORTS, Gases
from interpreter.layouts import ANY_TEXT, INPUT, Layout, Pattern, load_layout
from interpreter.submissions.tables import CODE, Description, describe, official_layouts, patterns_of, require_columns


@dataclass(frozen=True)
class Product:
    """Columns of a line and a number, multiplied."""

    columns: tuple[str, ...]
    scale: float = 1.0


@dataclass(frozen=True, eq=False)
class Tie:
    """Columns that another table has too, on the line with the same key."""

    layout: str
    key: str
    columns: Mapping[str, Product]


@dataclass(frozen=True, eq=False)
class Plan(Description):
    sheet: Worksheet
    adds: tuple[str, ...]
    ties: tuple[Tie, ...]
    jumps: Mapping[str, float]
    potentials: Mapping[str, str]
    unless: tuple[str, ...]
    memo: Mapping[str, tuple[Pattern, ...]]
    exempt: Mapping[str, tuple[Pattern, ...]]
    two_breakdowns: bool


@dataclass(frozen=True, eq=False)
class Checklist:
    plans: tuple[Plan, ...]
    potentials: Mapping[str, Mapping[str, float]]
    """For each assessment report, those of the gases."""


def load_checklist(folders: Iterable[str | Path]) -> Checklist:
    """The shipped checks, and those in the user's folders."""
    library = Library([*folders, OFFICIAL_TABLES])
    plans = tuple(plan_of(layout, library) for layout in official_layouts(library) if layout.audit is not None)
    return Checklist(plans, {report: Gases.of(library, report).potentials for report in GWP_REPORTS})


def plan_of(layout: Layout, library: Library) -> Plan:
    """Raises `DefinitionError` for a name that its sheet, or the other table's, does not have."""
    said, place, findings = layout.audit or {}, layout.places["audit"], Findings()
    if layout.sheet is None or not layout.key(CODE) or not layout.key(INPUT):
        raise DefinitionError(
            [
                error(
                    "audit",
                    phrase("an audit needs 'sheet:', and the keys '{code}' and '{input}'", code=CODE, input=INPUT),
                    place,
                    phrase("add them"),
                )
            ]
        )
    sheet = library.sheet(layout.sheet, layout.places["sheet"])
    names = [*said.get("adds", ()), *said.get("unless", ())]
    names += [
        name for field in ("jumps", "potentials", "memo", "except") for name in said.get(field, ()) if name != ANY_TEXT
    ]
    names += [name for tie in said.get("equals", ()) for name in tie["columns"]]
    require_columns(names, sheet, place, findings)
    plan = Plan(
        **vars(describe(layout, library, findings)),
        adds=tuple(said.get("adds", ())),
        ties=tuple(_tie(each, layout, library, findings) for each in said.get("equals", ())),
        jumps=said.get("jumps", {}),
        potentials=said.get("potentials", {}),
        unless=tuple(said.get("unless", ())),
        memo={name: patterns_of(texts) for name, texts in said.get("memo", {}).items()},
        exempt={name: patterns_of(texts) for name, texts in said.get("except", {}).items()},
        two_breakdowns=said.get("two_breakdowns", False),
    )
    known = Gases.of(library, GWP_REPORTS[-1]).potentials if plan.potentials else {}
    for gas in (gas for gas in plan.potentials.values() if gas not in known):
        findings.error("name", phrase("'{gas}' has no warming potential", gas=gas), place, suggestion(gas, known))
    findings.stop_on_error(DefinitionError)
    return plan


def _tie(said: Mapping[str, Any], layout: Layout, library: Library, findings: Findings) -> Tie:
    place = layout.places["audit"]
    other, key = load_layout(said["with"], library, place), said.get("by", CODE)
    products = {}
    for name, text in said["columns"].items():
        factors = [each.strip() for each in text.split("*")]
        numbers = [each for each in factors if re.fullmatch(r"-?\d+\.?\d*(e-?\d+)?", each)]
        products[name] = Product(tuple(each for each in factors if each not in numbers), math.prod(map(float, numbers)))
        require_columns(products[name].columns, library.sheet(other.sheet or "", place), place, findings)
    if not layout.key(key) or not other.key(key):
        findings.error(
            "audit",
            phrase(
                "layouts {layout_id} and {other_id} do not both have the key '{key}'",
                layout_id=layout.id,
                other_id=other.id,
                key=key,
            ),
            place,
            phrase("add it"),
        )
    return Tie(other.id, key, products)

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
from dsl.text import AUDITS, DefinitionError, Findings, Place, error, phrase, suggestion
from dsl.units import UnitError, parse_unit
from interpreter.analysis.audit.formulas import Equation, equations_of
from interpreter.inventory import GWP_REPORTS, Gases
from interpreter.layouts import ANY_TEXT, INPUT, Layout, Pattern, load_layout

CODE = "code"
"""The key that names a line."""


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
class Plan:
    layout: Layout
    sheet: Worksheet
    equations: tuple[Equation, ...]
    inputs: Mapping[str, tuple[str, float]]
    """For each meaning of the key `input`: its column, and the factor that gives the sheet's sign and unit."""
    adds: tuple[str, ...]
    ties: tuple[Tie, ...]
    jumps: Mapping[str, float]
    potentials: Mapping[str, str]
    unless: tuple[str, ...]
    memo: Mapping[str, tuple[Pattern, ...]]
    exempt: Mapping[str, tuple[Pattern, ...]]
    instead: tuple[Pattern, ...]
    short_codes: bool
    continues: bool
    two_breakdowns: bool
    gwp: str | None


@dataclass(frozen=True, eq=False)
class Checklist:
    plans: tuple[Plan, ...]
    potentials: Mapping[str, Mapping[str, float]]
    """For each assessment report, those of the gases."""


def load_checklist(folders: Iterable[str | Path]) -> Checklist:
    """The shipped checks, and those in the user's folders."""
    library = Library([*folders, AUDITS])
    layouts = (load_layout(name, library) for name in library.ids("layout"))
    plans = tuple(plan_of(layout, library) for layout in layouts if layout.audit is not None)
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
    _require(names, sheet, place, findings)
    plan = Plan(
        layout=layout,
        sheet=sheet,
        equations=equations_of(sheet, findings),
        inputs=_inputs(layout, sheet, findings),
        adds=tuple(said.get("adds", ())),
        ties=tuple(_tie(each, layout, library, findings) for each in said.get("equals", ())),
        jumps=said.get("jumps", {}),
        potentials=said.get("potentials", {}),
        unless=tuple(said.get("unless", ())),
        memo={name: _patterns(texts) for name, texts in said.get("memo", {}).items()},
        exempt={name: _patterns(texts) for name, texts in said.get("except", {}).items()},
        instead=_patterns(said.get("instead_with", ())),
        short_codes=said.get("short_codes", False),
        continues=said.get("continues", False),
        two_breakdowns=said.get("two_breakdowns", False),
        gwp=said.get("gwp"),
    )
    known = Gases.of(library, GWP_REPORTS[-1]).potentials if plan.potentials else {}
    for gas in (gas for gas in plan.potentials.values() if gas not in known):
        findings.error("name", phrase("'{gas}' has no warming potential", gas=gas), place, suggestion(gas, known))
    findings.stop_on_error(DefinitionError)
    return plan


def _require(names: Iterable[str], sheet: Worksheet, place: Place, findings: Findings) -> None:
    for name in (name for name in names if name not in sheet.columns):
        findings.error(
            "name",
            phrase("sheet {id} has no column '{name}'", id=sheet.id, name=name),
            place,
            suggestion(name, sheet.columns),
        )


def _inputs(layout: Layout, sheet: Worksheet, findings: Findings) -> dict[str, tuple[str, float]]:
    inputs, key = {}, layout.key(INPUT)
    for rule in (rule for rule in (key.rules if key else ()) if rule.fate == "labels"):
        name, _, unit = (each.strip(" )]") for each in rule.meaning.lstrip("-").replace("[", "(").partition("("))
        _require([name], sheet, rule.place, findings)
        try:
            ratio = (
                parse_unit(unit, sheet.counts).to(sheet.columns[name].measure) if unit and name in sheet.columns else 1
            )
        except UnitError:
            ratio = None
        if ratio is None:
            findings.error(
                "unit",
                phrase("{name} cannot be given in '{unit}'", name=name, unit=unit),
                rule.place,
                phrase("name a unit of its kind"),
            )
        inputs[rule.meaning] = name, float(ratio or 1) * (-1 if rule.meaning.startswith("-") else 1)
    return inputs


def _tie(said: Mapping[str, Any], layout: Layout, library: Library, findings: Findings) -> Tie:
    place = layout.places["audit"]
    other, key = load_layout(said["with"], library, place), said.get("by", CODE)
    products = {}
    for name, text in said["columns"].items():
        factors = [each.strip() for each in text.split("*")]
        numbers = [each for each in factors if re.fullmatch(r"-?\d+\.?\d*(e-?\d+)?", each)]
        products[name] = Product(tuple(each for each in factors if each not in numbers), math.prod(map(float, numbers)))
        _require(products[name].columns, library.sheet(other.sheet or "", place), place, findings)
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


def _patterns(texts: str | Iterable[str]) -> tuple[Pattern, ...]:
    return tuple(map(Pattern, [texts] if isinstance(texts, str) else texts))

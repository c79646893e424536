"""A factor table's YAML, to its checked model."""

from __future__ import annotations

import functools
from collections.abc import Iterator
from typing import Any

from dsl.model import Factor, FactorTable, entry_name, parse_keys
from dsl.syntax import YamlFile, read_yaml
from dsl.text import DefinitionError, Findings, Source, phrase
from dsl.units import PLAIN, Unit, UnitError, parse_unit

_INHERITED = ("unit", "source", "copies", "doubt")
"""What a value takes from its table, unless it has its own."""
_SPREADS = ("uncertainty", "uncertainty_factor")
"""A value takes these from its table only if it has neither of them, and no range."""


def read_table(source: Source, shipped: FactorTable | None) -> FactorTable:
    """`shipped` is the table that this one replaces, if any."""
    file, findings = read_yaml(source, "factors"), Findings()
    content = file.content
    factors: dict[tuple[str, ...], Factor] = {}
    for keys, entry in _entries(content["values"], len(content["keys"])):
        factor = _factor(file, keys, entry if isinstance(entry, dict) else {"value": entry}, findings)
        if factors.setdefault(tuple(map(entry_name, keys)), factor) is not factor:
            findings.error(
                "factor",
                phrase("'{keys}' has two values", keys=", ".join(keys)),
                factor.place,
                phrase("keep one of them"),
            )
    if "fallback" in content and shipped is None:
        message = phrase("no shipped table has the id '{content}' to fall back on", content=content["table"])
        findings.error("factor", message, file.place(["fallback"]), phrase("correct the id, or remove 'fallback'"))
    findings.stop_on_error(DefinitionError)
    return FactorTable(
        content["table"],
        content["title"],
        content.get("note", ""),
        tuple(content["keys"]),
        tuple(factors.values()),
        source,
        shipped if "fallback" in content else None,
    )


def _entries(values: Any, depth: int) -> Iterator[tuple[tuple[str, ...], Any]]:
    if not depth:
        yield (), values
        return
    for name, inner in values.items():
        for keys, entry in _entries(inner, depth - 1):
            yield (name, *keys), entry


def _factor(file: YamlFile, keys: tuple[str, ...], entry: dict[str, Any], findings: Findings) -> Factor:
    place = file.place(["values", *keys])
    fields = {name: file.content[name] for name in _INHERITED if name in file.content} | entry
    for name in ("unit", "source"):
        if name not in fields:
            fix = phrase("add '{name}:' to the table, or to this value", name=name) + (
                phrase("; a plain number has 'unit: 1'") if name == "unit" else ""
            )
            findings.error("factor", phrase("this value has no {name}", name=name), place, fix)
    unit = PLAIN
    try:
        unit = _unit(fields.get("unit", 1))
    except UnitError as fault:
        findings.error("unit", fault.message, place if "unit" in entry else file.place(["unit"]), fault.fix)
    value, low, high = entry.get("value"), entry.get("low"), entry.get("high")
    flags, value = (parse_keys(value), None) if isinstance(value, str) else (0, value)
    if low is not None and high is not None:
        if low != high and (low > high) != entry.get("reversed", False):
            fix = phrase("swap them; 'reversed: true' is only for a low estimate that takes the larger figure")
            findings.error("factor", phrase("the range runs from {low:g} to {high:g}", low=low, high=high), place, fix)
        elif value is not None and not min(low, high) <= value <= max(low, high):
            findings.error(
                "factor",
                phrase("{value:g} is outside its range, {low:g} to {high:g}", value=value, low=low, high=high),
                place,
                phrase("correct one of them"),
            )
    has_own_spread = flags or low is not None or any(name in entry for name in _SPREADS)
    spread = entry if has_own_spread else file.content
    if all(name in spread for name in _SPREADS):
        message = phrase("this value has both 'uncertainty' and 'uncertainty_factor'")
        findings.error("factor", message, place, phrase("keep one of them"))
    return Factor(
        *(file.content["table"], keys, unit, fields.get("source", ""), value, flags, low, high),
        uncertainty=spread.get("uncertainty"),
        uncertainty_factor=spread.get("uncertainty_factor"),
        distribution=entry.get("distribution"),
        note=entry.get("note", ""),
        copies=int(fields["copies"]) if "copies" in fields else None,
        doubt=fields.get("doubt", ""),
        place=place,
    )


@functools.cache
def _unit(text: str | float) -> Unit:
    return parse_unit(text if isinstance(text, str) else f"{text:g}", counts=None)

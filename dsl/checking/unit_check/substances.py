"""Substances that no single formula gets wrong: those of each copy's gas, and a molar ratio that changes none."""

from __future__ import annotations

import math
from collections.abc import Iterator

from dsl.checking.unit_check.quantities import Quantity, close
from dsl.model import Column, Constant, FactorTable, Lookup, Number, Variant, Worksheet, gas_columns, walk
from dsl.text import ANY, GAS, Findings, Place, fold, listed, phrase
from dsl.units import Unit, molar_ratio, usual_ratios, weighs_as


def check_gases(sheet: Worksheet, findings: Findings) -> None:
    """Warn where a factor of one substance gives what is reported as another."""
    told: set[tuple[str, str]] = set()
    for variant, columns in sheet.variants.items():
        for copy in _copies(sheet, variant):
            for name, gas in gas_columns(sheet, variant, copy).items() if sheet.reports else ():
                for unit, place in _sources(sheet, columns[name], gas):
                    others = sorted(substance for substance in unit.substance() if not weighs_as(substance, gas))
                    if others and (str(unit), gas) not in told:
                        told.add((str(unit), gas))
                        message = phrase(
                            "this gives {name} in [{unit}], and sheet {id} reports the result as {gas}",
                            name=name,
                            unit=unit,
                            id=sheet.id,
                            gas=gas,
                        )
                        findings.warning("substance", message, place, _fix(others[0], gas))


def _copies(sheet: Worksheet, variant: Variant) -> list[str]:
    """The gases that a line of this variant can be for."""
    axis = sheet.axis(GAS)
    if not axis:
        return [""]
    selectors = [block.selector for block in sheet.blocks]

    def fits(names: tuple[str, ...]) -> bool:
        applying = all(selectors[index].admits(GAS, names) for index in variant)
        certain = (
            index for index, selector in enumerate(selectors) if selector.axes == (GAS,) and selector.admits(GAS, names)
        )
        return applying and all(index in variant for index in certain)

    return [row.id for row in axis.leaves if fits(row.names)]


def _sources(sheet: Worksheet, column: Column, gas: str) -> Iterator[tuple[Unit, Place | None]]:
    """An input's own unit and, where that names no substance, those of its tables."""
    if column.is_input:
        yield column.measure, column.place
    for node in walk(*column.defaults) if not column.measure.substance() else ():
        if isinstance(node, Lookup) and not node.coefficient:
            yield from _entries(sheet.tables[node.table], gas)


def _entries(table: FactorTable, gas: str) -> Iterator[tuple[Unit, Place | None]]:
    named = [factor for factor in table.factors if factor.unit.substances]
    if named and GAS in table.keys:
        at = table.keys.index(GAS)
        key = fold(gas) if any(fold(factor.keys[at]) == fold(gas) for factor in table.factors) else ANY
        named = [factor for factor in named if fold(factor.keys[at]) == key]
    return ((factor.unit, factor.place) for factor in named)


def _fix(substance: str, gas: str) -> str:
    if masses := molar_ratio(substance, gas):
        return phrase(
            "from {substance} to {gas} it needs * {masses:g}/{other_masses:g}; or correct the unit",
            substance=substance,
            gas=gas,
            masses=masses[0],
            other_masses=masses[1],
        )
    return phrase("give it as a mass of {gas}", gas=gas)


def idle_ratio(column: Column, computed: Quantity) -> tuple[str, str] | None:
    """The message and the fix, where a formula has a molar ratio and ends in the substance that it starts from."""
    substances = column.measure.substance()
    undone = close(computed.coefficient * math.prod(computed.named), 1)
    if not substances or computed.unit.substance() != substances or undone:
        return None
    nodes = list(walk(*column.formulas))
    literals = {node.value for node in nodes if isinstance(node, Number)}
    constants = [node.value for node in nodes if isinstance(node, Constant) and not node.unit]
    for masses in (masses for name in sorted(substances) for masses in usual_ratios(name)):
        for top, bottom in (masses, masses[::-1]):
            found = [number for number in (computed.coefficient, *constants) if close(number, top / bottom)]
            # 0.75 is more likely a share than 12/16.
            if found and ({top, bottom} <= literals or found[0] > 1 or round(found[0], 2) != found[0]):
                same = listed(sorted(substances))
                message = phrase(
                    "{id} has the molar ratio {top:g}/{bottom:g}, but goes from {same} to {same}",
                    id=column.id,
                    top=top,
                    bottom=bottom,
                    same=same,
                )
                return message, phrase("take the ratio out, or correct the substance in a unit")
    return None

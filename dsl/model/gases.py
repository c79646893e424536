"""Which columns of a sheet are masses of the gas that it reports, though their units may not say so."""

from __future__ import annotations

from collections.abc import Mapping

from dsl.model.formula import Call, Formula, Name, columns_in, numeric_value, product_operands
from dsl.model.functions import FUNCTIONS
from dsl.model.worksheet import Column, Variant, Worksheet
from dsl.text import WEIGHED
from dsl.units import Unit, is_power_of_ten, measure_named


def gas_columns(sheet: Worksheet, variant: Variant, copy: str) -> dict[str, str]:
    """From each emission, and each factor that gives it its mass, to its gas. `copy` is the line's own gas."""
    columns = sheet.variants[variant]
    emissions = {report.column: report.gas or copy for index in variant for report in sheet.blocks[index].reports}
    if not sheet.reports:
        emissions = {
            name: copy for name in sheet.totals if columns[name].formula and columns[name].measure.kind == "mass"
        }
    found: dict[str, set[str]] = {}
    waiting = [
        (name, gas) for name, gas in emissions.items() if gas and WEIGHED not in columns[name].measure.substance()
    ]
    while waiting:
        name, gas = waiting.pop()
        if gas not in found.setdefault(name, set()):
            found[name].add(gas)
            formula = columns[name].formula
            waiting += [(carrier, gas) for carrier in _carriers(formula, columns)] if formula else []
    return {name: min(gases) for name, gases in found.items() if len(gases) == 1}


def _carriers(formula: Formula, columns: Mapping[str, Column]) -> list[str]:
    """The columns whose substance the formula hands on unchanged."""
    if isinstance(formula, Name):
        return [formula.id]
    if not isinstance(formula, Call):
        return []
    rule = FUNCTIONS[formula.function].units
    if rule in ("sum", "choice") or formula.function == "-":
        terms = formula.operands[1:] if rule == "choice" else formula.operands
        return [name for term in terms for name in _carriers(term, columns)]
    if rule not in ("product", "quotient"):
        return []
    operands = list(product_operands(formula))
    # A column that is only numbers, such as a molar ratio, counts as those numbers.
    spelt_out = ((isinstance(node, Name) and columns[node.id].formula) or node for node, _ in operands)
    numbers = [value for node in spelt_out if (value := numeric_value(node))]
    units = {node.id: columns[node.id].measure for node, sign in operands if isinstance(node, Name) and sign > 0}
    is_plain = all(isinstance(node, Name) or numeric_value(node) or _is_share(node, columns) for node, _ in operands)
    if not is_plain or not all(is_power_of_ten(abs(value)) for value in numbers):
        return []
    factors = [name for name, unit in units.items() if unit.is_factor and _gives_mass(unit)]
    masses = [name for name, unit in units.items() if unit.kind == "mass"]
    only = factors or (masses if not any(unit.is_ratio for unit in units.values()) else [])
    return only if len(only) == 1 else []


def _is_share(formula: Formula, columns: Mapping[str, Column]) -> bool:
    """As `1 - abatement` is."""
    return not any(columns[name].measure.dimensions for name in columns_in(formula))


def _gives_mass(unit: Unit) -> bool:
    return any(
        power > 0 and (each := measure_named(name, False)) and each.kind == "mass" for name, power in unit.symbols
    )

"""Which inputs of a sheet are activity data and which are factors. Their units tell."""

from __future__ import annotations

from dsl.model import Lookup, Name, Previous, Worksheet, walk


def is_factor(sheet: Worksheet, name: str) -> bool:
    """Amounts are activity data. A ratio or a plain number is a factor, and so is what a table has a default for."""
    unit = sheet.columns[name].measure.annual
    is_amount = bool(unit.symbols) and not unit.is_percent and all(power > 0 for _, power in unit.symbols)
    return not is_amount or _has_table(sheet, name)


def _belongs_to_activity(sheet: Worksheet, name: str) -> bool:
    """Whether a factor only converts the unit of a line, or is a share that no table has a default for."""
    unit = sheet.columns[name].measure
    is_share = unit.is_percent or not unit.symbols
    return unit.per_line or (is_share and not _has_table(sheet, name))


def _has_table(sheet: Worksheet, name: str) -> bool:
    return any(isinstance(node, Lookup) for form in sheet.forms(name) for node in walk(*form.defaults))


def factors_by_distance(sheet: Worksheet, result: str) -> list[list[str]]:
    """The factors that a column comes from: first those in its own formula, then those one step further, and so on.

    Those that belong to the activity are left out, unless the column has no others.
    """
    steps = []
    seen = {result}
    names = [result]
    while names:
        factors = [name for name in names if name in sheet.inputs and is_factor(sheet, name)]
        if factors:
            steps.append(factors)
        formulas = [formula for name in names for form in sheet.forms(name) for formula in form.formulas]
        taken = [node.id for node in walk(*formulas) if isinstance(node, Name)]
        taken += [node.column for node in walk(*formulas) if isinstance(node, Previous)]
        names = [name for name in dict.fromkeys(taken) if name in sheet.columns and name not in seen]
        seen.update(names)
    proper = [[name for name in step if not _belongs_to_activity(sheet, name)] for step in steps]
    return proper if any(proper) else steps

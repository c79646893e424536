"""Products with an `optional` input in them, made to ask for it only where their amount is not zero."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace

from dsl.model import Call, Column, Formula, Guarded, Recent, Sum, Worksheet, columns_in, numeric_value
from dsl.text import Findings, phrase


def with_guards(sheet: Worksheet, findings: Findings) -> Worksheet:
    optional = {column.id: column for block in sheet.blocks for column in block.columns if column.optional}
    if not optional:
        return sheet
    for column in (column for column in optional.values() if not column.is_input):
        findings.error(
            "optional",
            phrase("{id} is computed, and only an input can be optional", id=column.id),
            column.place,
            phrase("remove 'optional'"),
        )

    def guarded(column: Column) -> Column:
        formula = column.formula and _guarded(column.formula, optional)
        return replace(column, formula=formula, defaults=tuple(_guarded(each, optional) for each in column.defaults))

    variants = {
        variant: {name: guarded(each) for name, each in columns.items()} for variant, columns in sheet.variants.items()
    }
    return replace(sheet, variants=variants)


def _guarded(formula: Formula, optional: Container[str]) -> Formula:
    if isinstance(formula, Sum | Recent):
        return replace(formula, operand=_guarded(formula.operand, optional))
    if not isinstance(formula, Call):
        return formula
    if formula.function not in ("*", "/"):
        return replace(formula, operands=tuple(_guarded(each, optional) for each in formula.operands))
    product = _with_factors_guarded(formula, optional)
    factors = [each for each in _multipliers(product) if numeric_value(each) is None]
    amount = next((each for each in factors if not _uses(each, optional)), None)
    return Guarded.of(amount, product) if amount and _uses(product, optional) else product


def _with_factors_guarded(formula: Formula, optional: Container[str]) -> Formula:
    if isinstance(formula, Call) and formula.function in ("*", "/"):
        return replace(formula, operands=tuple(_with_factors_guarded(each, optional) for each in formula.operands))
    return _guarded(formula, optional)


def _multipliers(formula: Formula) -> list[Formula]:
    """From the left, the factors whose zero makes the whole product zero."""
    if isinstance(formula, Call) and formula.function in ("*", "/"):
        operands = formula.operands if formula.function == "*" else formula.operands[:1]
        return [each for operand in operands for each in _multipliers(operand)]
    return [formula]


def _uses(formula: Formula, optional: Container[str]) -> bool:
    return any(name in optional for name in columns_in(formula))

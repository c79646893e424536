"""Products with an `optional` input in them, made to ask for it only where their amount is not zero."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace

from dsl.model import Call, Column, Formula, Guarded, Worksheet, columns_in, numeric_value, rewrite
from dsl.text import Findings, phrase


def with_guards(sheet: Worksheet, findings: Findings) -> Worksheet:
    optional = {column.id: column for block in sheet.blocks for column in block.columns if column.optional}
    if not optional:
        return sheet
    for column in optional.values():
        if not column.is_input:
            findings.error(
                "optional",
                phrase("{id} is computed, and only an input can be optional", id=column.id),
                column.place,
                phrase("remove 'optional'"),
            )

    def guarded(column: Column) -> Column:
        formula = column.formula and _guarded(column.formula, optional)
        return replace(
            column, formula=formula, defaults=tuple(_guarded(default, optional) for default in column.defaults)
        )

    variants = {
        variant: {name: guarded(column) for name, column in columns.items()}
        for variant, columns in sheet.variants.items()
    }
    return replace(sheet, variants=variants)


def _guarded(formula: Formula, optional: Container[str]) -> Formula:
    return rewrite(formula, lambda node: _guarded_product(node, optional) if _is_product(node) else None)


def _guarded_product(formula: Formula, optional: Container[str]) -> Formula:
    product = rewrite(formula, lambda node: None if _is_product(node) else _guarded(node, optional))
    factors = [factor for factor in _multipliers(product) if numeric_value(factor) is None]
    amount = next((factor for factor in factors if not _uses(factor, optional)), None)
    return Guarded.of(amount, product) if amount and _uses(product, optional) else product


def _is_product(formula: Formula) -> bool:
    return isinstance(formula, Call) and formula.function in ("*", "/")


def _multipliers(formula: Formula) -> list[Formula]:
    """From the left, the factors whose zero makes the whole product zero."""
    if isinstance(formula, Call) and _is_product(formula):
        operands = formula.operands if formula.function == "*" else formula.operands[:1]
        return [factor for operand in operands for factor in _multipliers(operand)]
    return [formula]


def _uses(formula: Formula, optional: Container[str]) -> bool:
    return any(name in optional for name in columns_in(formula))

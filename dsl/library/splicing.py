"""Any input of any sheet, spliced by the formulas of the splicing sheet.

That sheet's columns are added to the other one, with the input in the place of `new`. Explanations, workbooks and
uncertainty then treat a spliced figure as they treat any default.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from dsl.library.loading import Library
from dsl.model import Column, Formula, Given, Keys, Name, Spliced, Typed, Worksheet, columns_in, rewrite
from dsl.text import DataError, Place, error, phrase, suggestion

SPLICING_SHEET = "2006-splice"
_TECHNIQUE, _OLD, _NEW, _ESTIMATE, _RESULT = "technique", "old", "new", "estimate", "spliced"
"""The choice and the columns that the splicing sheet must have."""


def with_splicing(
    sheet: Worksheet, techniques: Mapping[str, str], library: Library, place: Place | None = None
) -> Worksheet:
    """`techniques` has one for each input to splice. Raises `DataError` for an unknown input or technique."""
    for name, technique in techniques.items():
        if name not in sheet.inputs:
            message = phrase("sheet {sheet} has no input '{name}' to splice", sheet=sheet.id, name=name)
            raise DataError([error("splice", message, place, suggestion(name, sheet.inputs))])
        method = library.sheet(SPLICING_SHEET)
        known = [row.id for axis in method.axes if axis.id == _TECHNIQUE for row in axis.rows]
        if technique not in known:
            message = phrase("there is no technique '{technique}' to splice by", technique=technique)
            raise DataError([error("splice", message, place, suggestion(technique, known))])
        if name not in sheet.spliced_inputs:
            sheet = _with_input_spliced(sheet, name, technique, method)
    return sheet


def _with_input_spliced(sheet: Worksheet, name: str, technique: str, method: Worksheet) -> Worksheet:
    steps = _steps(method, technique, name)
    for step in steps:
        if step.id.casefold() in map(str.casefold, sheet.columns):
            message = phrase("{name} cannot be spliced, since the sheet has a column {step}", name=name, step=step.id)
            raise DataError([error("splice", message, sheet.place, phrase("rename that column"))])
    estimate = Spliced(f"{name}_{_ESTIMATE}", technique, extends=not any(step.is_input for step in steps))
    # An indicator, which its technique states anew, is in a unit of its own.
    is_alike = _columns_for(method, technique)[_OLD] == method.columns[_OLD]
    in_its_unit = {estimate.id, f"{name}_{_OLD}"} if is_alike else {estimate.id}

    def widened(columns: Mapping[str, Column]) -> dict[str, Column]:
        wide = {}
        for column in columns.values():
            wide[column.id] = column
            if column.id == name:
                wide[name] = replace(column, defaults=(estimate, *column.defaults))
                wide |= {step.id: replace(step, unit=column.unit) if step.id in in_its_unit else step for step in steps}
        return wide

    first = sheet.blocks[0]
    first = replace(first, columns=tuple(widened({column.id: column for column in first.columns}).values()))
    position = sheet.order.index(name)
    in_order = [f"{name}_{step}" for step in method.order if f"{name}_{step}" in {step.id for step in steps}]
    return replace(
        sheet,
        blocks=(first, *sheet.blocks[1:]),
        variants={variant: widened(columns) for variant, columns in sheet.variants.items()},
        order=(*sheet.order[:position], *in_order, *sheet.order[position:]),
        borrowed=(*sheet.borrowed, method.source),
    )


def _columns_for(method: Worksheet, technique: str) -> Mapping[str, Column]:
    return method.variants[method.variant({_TECHNIQUE: [technique]})]


def _steps(method: Worksheet, technique: str, name: str) -> list[Column]:
    """The columns that the technique computes, and the inputs that these use, with the input's name before theirs."""

    def renamed(node: Formula) -> Formula | None:
        if not isinstance(node, Name | Given):
            return None
        return Typed(name, place=node.place) if node.id == _NEW else replace(node, id=f"{name}_{node.id}")

    columns = [column for column in _columns_for(method, technique).values() if column.id not in (_NEW, _RESULT)]
    formulas = {
        column.id: column.formula for column in columns if column.formula and not isinstance(column.formula, Keys)
    }
    used = {*formulas, *columns_in(*formulas.values())}
    return [
        replace(column, id=f"{name}_{column.id}", formula=column.formula and rewrite(column.formula, renamed))
        for column in columns
        if column.id in used
    ]

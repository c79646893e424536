"""What a total line may add, and what it may compute."""

from __future__ import annotations

from collections.abc import Mapping

from dsl.model import Call, Constant, Keys, Name, Number, Worksheet, walk
from dsl.text import Findings, Place, phrase


def check_totals(sheet: Worksheet, places: Mapping[str, Place], findings: Findings) -> None:
    """A factor is never added. A computed column with a factor's unit may be a share of one, and add up."""
    _check_ratios(sheet, findings)
    for name, place in places.items():
        column = sheet.columns.get(name)
        if column and column.on_totals:
            findings.error(
                "total",
                phrase("{name} is computed on the total lines, and cannot also be added", name=name),
                place,
                phrase("take it out"),
            )
        elif column and column.measure.is_factor:
            report = findings.error if column.is_input else findings.warning
            message = phrase(
                "{name} is in [{measure}], and a total of factors means nothing", name=name, measure=column.measure
            )
            report("total", message, place, phrase("take {name} out of 'total'", name=name))


def _check_ratios(sheet: Worksheet, findings: Findings) -> None:
    for column in (sheet.columns[name] for name in sheet.ratios):
        for node in walk(*column.formulas):
            is_on_totals = isinstance(node, Name) and node.id in (*sheet.totals, *sheet.ratios)
            if not is_on_totals and not isinstance(node, Call | Number | Constant | Keys):
                message = phrase(
                    "{id} is computed on the total lines, where {node} has no value", id=column.id, node=node
                )
                findings.error("total", message, node.place, phrase("use only columns that stand under 'total'"))

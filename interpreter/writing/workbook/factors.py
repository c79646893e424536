"""The tab of factors and constants with their sources. Formulas take their values from it."""

from __future__ import annotations

from collections.abc import Iterable

from dsl.library import Library
from dsl.model import Constant, Factor, reliability
from dsl.text import ANY
from interpreter.evaluating import Value
from interpreter.writing.workbook.xlsx import Address, OutputTab

_HEADINGS = ("Factor", "Applies to", "Value", "Unit", "Low", "High", "Source", "Note")
_VALUE, _LOW, _HIGH = map(_HEADINGS.index, ("Value", "Low", "High"))


def write_factors(
    tab: OutputTab, title: str, factors: Iterable[Factor | Constant], library: Library, estimate: str | None
) -> dict[Factor | Constant, Address]:
    """Returns where the value of each stands."""
    translate, listed = tab.book.translate, sorted(dict.fromkeys(factors), key=_order)
    tab.titles(translate(title))
    tab.headings([translate(heading) for heading in _HEADINGS], len(listed))
    addresses = {factor: Address(tab.name, row, _VALUE) for row, factor in enumerate(listed, tab.top)}
    for factor, address in addresses.items():
        if isinstance(factor, Constant):
            texts = [translate(factor.label) or factor.id, factor.id, "", str(factor.unit or ""), "", "", "", ""]
            figures = {_VALUE: Value(factor.value)}
        else:
            keys = ", ".join(key for key in factor.keys if key != ANY)
            unit = "" if str(factor.unit) == "1" else str(factor.unit)
            layers = library.table(factor.table).layers
            name = translate(next(layer.title for layer in layers if factor in layer.factors))
            notes = "\n".join(filter(None, [*reliability(factor, translate), translate(factor.note)]))
            texts = [name, keys, "", unit, "", "", translate(factor.source), notes]
            value = Value(factor.number(estimate or "mid"), factor.flags)
            figures = {_VALUE: value, _LOW: Value(factor.low), _HIGH: Value(factor.high)}
        for column, text in enumerate(texts):
            tab.text(address.row, column, text)
        for column, value in figures.items():
            tab.figure(address.row, column, value, "default" if column == _VALUE else "fixed")
    tab.widths[_HEADINGS.index("Source")] *= 1.3
    return addresses


def _order(factor: Factor | Constant) -> tuple[bool, str, int]:
    if isinstance(factor, Constant):
        return True, factor.id, 0
    return False, factor.table, factor.place.line if factor.place else 0

"""The order in which to compute, and cycles told link by link."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Hashable, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import TypeVar

from dsl.model import Call, Formula, Keys, Name, Worksheet, columns_in
from dsl.text import Findings, Place

Item = TypeVar("Item", bound=Hashable)

_MOST_CYCLES = 20


def in_order(
    uses: Mapping[Item, Iterable[Item]], locate: Callable[[Item], Place | None], findings: Findings
) -> tuple[Item, ...]:
    """Each item after those that it uses. A cycle is reported, and cut so that the next one can be found."""
    graph = {item: list(used) for item, used in uses.items()}
    for _ in range(_MOST_CYCLES):
        try:
            return tuple(TopologicalSorter(graph).static_order())
        except CycleError as failure:
            cycle = failure.args[1][::-1]
            links = [f"{user} uses {used}" for user, used in itertools.pairwise(cycle)]
            story = ", ".join(links if len(links) < 12 else [*links[:8], "...", links[-1]])
            fix = f"compute {'one of them' if links[1:] else 'it'} from something else, or make it an input"
            findings.error("cycle", f"this is a circular reference: {story}", locate(cycle[0]), fix)
            graph[cycle[0]] = []
    return ()


def column_uses(sheet: Worksheet) -> dict[str, list[str]]:
    """For each column, those that its formulas or defaults use on any line."""
    uses = _named_in(sheet)
    return uses | {name: [*uses[name], *others] for name, others in cofactors(sheet).items()}


def cofactors(sheet: Worksheet) -> dict[str, list[str]]:
    """For each input that falls back on a notation key, the columns that multiply it wherever it is used.

    Where one of those is a key, no value is asked for, and the fallback is not taken.
    """
    columns = [column for block in sheet.blocks for column in block.columns if column.id in sheet.columns]
    keyed = {column.id for column in columns if any(isinstance(each, Keys) for each in column.defaults)}
    found = {}
    for name in sorted(keyed - set(sheet.totals)):
        users = [formula for column in columns for formula in column.formulas if name in columns_in(formula)]
        products = [_factors(formula) for formula in users]
        if products and all(name in factors for factors in products):
            shared = (each for each in products[0] if each not in keyed and all(each in other for other in products))
            found[name] = [each for each in shared if name not in _reached(each, sheet)]
    return found


def _named_in(sheet: Worksheet) -> dict[str, list[str]]:
    uses: dict[str, list[str]] = {name: [] for name in sheet.columns}
    for column in (column for block in sheet.blocks for column in block.columns if column.id in uses):
        uses[column.id] += columns_in(*column.formulas)
    return uses


def _factors(formula: Formula) -> list[str]:
    """The columns that multiply or divide the whole formula."""
    if isinstance(formula, Call) and formula.function in ("*", "/"):
        return [name for operand in formula.operands for name in _factors(operand)]
    return [formula.id] if isinstance(formula, Name) else []


def _reached(start: str, sheet: Worksheet) -> set[str]:
    uses, reached, waiting = _named_in(sheet), set(), [start]
    while waiting:
        if (name := waiting.pop()) not in reached:
            reached.add(name)
            waiting += uses.get(name, ())
    return reached

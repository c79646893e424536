"""The order in which to compute, and cycles told link by link."""

from __future__ import annotations

import functools
import itertools
from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import Generic, TypeVar

from dsl.model import (
    Formula,
    Keys,
    Name,
    Next,
    Previous,
    Recent,
    Worksheet,
    columns_in,
    earlier_columns_in,
    product_operands,
    takes_all_years,
    walk,
)
from dsl.text import Findings, Place, phrase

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
            links = [phrase("{user} uses {used}", user=user, used=used) for user, used in itertools.pairwise(cycle)]
            story = ", ".join(links if len(links) < 12 else [*links[:8], "...", links[-1]])
            fix = (
                phrase("compute one of them from something else, or make it an input")
                if links[1:]
                else phrase("compute it from something else, or make it an input")
            )
            findings.error("cycle", phrase("this is a circular reference: {story}", story=story), locate(cycle[0]), fix)
            graph[cycle[0]] = []
    return ()


@dataclass(frozen=True)
class Stage(Generic[Item]):
    """What is computed in one go: one item, or all those that depend on each other's past."""

    items: tuple[Item, ...]
    year_by_year: bool = False


def in_stages(
    order: Sequence[Item], uses: Mapping[Item, Iterable[Item]], earlier: Mapping[Item, Iterable[Item]]
) -> list[Stage[Item]]:
    """`order` follows `uses`, which hold within a year. `earlier` has what each item takes from years before."""
    if not any(earlier.values()):
        return [Stage((item,)) for item in order]
    graph = {item: [*uses.get(item, ()), *earlier.get(item, ())] for item in order}
    reach = functools.cache(lambda item: _reachable(graph[item], graph))
    stages = {item: Stage((item,)) for item in order}
    for item in order:
        if earlier.get(item) and item in reach(item):
            circle = tuple(other for other in order if other in reach(item) and item in reach(other))
            stages |= dict.fromkeys(circle, Stage(circle, year_by_year=True))
    needs: dict[Stage[Item], list[Stage[Item]]] = defaultdict(list)
    for item, stage in stages.items():
        needs[stage] += [stages[used] for used in graph[item] if stages[used] != stage]
    return list(TopologicalSorter(needs).static_order())


def stages_of(sheet: Worksheet) -> list[Stage[str]]:
    if not sheet.looks_back:
        return in_stages(sheet.order, {}, {})
    return in_stages(sheet.order, column_uses(sheet), earlier_uses(sheet))


def steps_backwards(sheet: Worksheet, columns: Collection[str]) -> bool:
    """Whether these columns, which depend on each other across years, are computed from the last year down."""
    return any(isinstance(node, Next) for node in _nodes_across_years(sheet, columns))


def check_direction(circle: Mapping[Worksheet, Collection[str]], findings: Findings) -> None:
    """Columns that depend on each other across years must all look back, or all look ahead."""
    nodes = [node for sheet, columns in circle.items() for node in _nodes_across_years(sheet, columns)]
    ahead = [node for node in nodes if isinstance(node, Next) or takes_all_years(node)]
    behind = [node for node in nodes if not isinstance(node, Next)]
    if ahead and behind:
        message = phrase(
            "this is a circular reference: {formula} takes later years, which need this one", formula=ahead[0]
        )
        findings.error("cycle", message, ahead[0].place, phrase("use either earlier or later years here, and not both"))


def _nodes_across_years(sheet: Worksheet, columns: Collection[str]) -> Iterator[Formula]:
    """The nodes by which one of these columns takes one of them in another year."""
    formulas = (formula for name in columns for form in sheet.forms(name) for formula in form.formulas)
    for node in walk(*formulas):
        if isinstance(node, Previous):
            taken = [node.column]
        else:
            taken = columns_in(node) if isinstance(node, Recent) or takes_all_years(node) else []
        if any(name in columns for name in taken):
            yield node


def earlier_uses(sheet: Worksheet) -> dict[str, list[str]]:
    """For each column, those that its defaults take from other years."""
    uses: dict[str, list[str]] = defaultdict(list)
    for column in (column for block in sheet.blocks for column in block.columns):
        uses[column.id] += earlier_columns_in(*column.defaults)
    return {name: used for name, used in uses.items() if used}


def column_uses(sheet: Worksheet) -> dict[str, list[str]]:
    """For each column, those that its formulas or defaults use on any line."""
    uses = _named_in(sheet)
    return uses | {name: [*uses[name], *others] for name, others in cofactors(sheet).items()}


def cofactors(sheet: Worksheet) -> dict[str, list[str]]:
    """For each input that falls back on a notation key, the columns that multiply it wherever it is used.

    Where one of those is a key, no value is asked for, and the fallback is not taken.
    """
    columns = [column for block in sheet.blocks for column in block.columns if column.id in sheet.columns]
    keyed = {column.id for column in columns if any(isinstance(default, Keys) for default in column.defaults)}
    found = {}
    for name in sorted(keyed - set(sheet.totals)):
        users = [formula for column in columns for formula in column.formulas if name in columns_in(formula)]
        products = [_factors(formula) for formula in users]
        if products and all(name in factors for factors in products):
            shared = (
                factor for factor in products[0] if factor not in keyed and all(factor in other for other in products)
            )
            found[name] = [factor for factor in shared if name not in _reachable([factor], _named_in(sheet))]
    return found


def _named_in(sheet: Worksheet) -> dict[str, list[str]]:
    uses: dict[str, list[str]] = {name: [] for name in sheet.columns}
    for column in (column for block in sheet.blocks for column in block.columns if column.id in uses):
        uses[column.id] += columns_in(*column.formulas)
    return uses


def _factors(formula: Formula) -> list[str]:
    """The columns that multiply or divide the whole formula."""
    return [node.id for node, _ in product_operands(formula) if isinstance(node, Name)]


def _reachable(starts: Iterable[Item], uses: Mapping[Item, Iterable[Item]]) -> set[Item]:
    reached, waiting = set[Item](), list(starts)
    while waiting:
        item = waiting.pop()
        if item not in reached:
            reached.add(item)
            waiting += uses.get(item, ())
    return reached

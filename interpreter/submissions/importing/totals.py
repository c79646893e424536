"""The sources that add up to a workbook's published totals.

Where a total has no parts, it is a source itself. Where it is not the sum of its parts, the difference is one too,
unless the total above shows that the parts are right.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from dsl.text import TOTAL
from interpreter.evaluating import Value
from interpreter.submissions.contents import Contents
from interpreter.submissions.importing.outcome import TotalMismatch
from interpreter.submissions.importing.published import PublishedFigures
from interpreter.submissions.importing.tree import Node, Source, Stated
from interpreter.submissions.positions import OTHER_TABLES, REMAINDER, Position

_PRECISION = 1e-6


@dataclass(slots=True)
class _Sum:
    """Of one gas, at and below a node."""

    number: float = 0.0
    size: float = 0.0
    """Without regard to signs. It is zero where there is no number."""
    has_keys: bool = False
    doubtful: list[tuple[Node, Stated, float]] = field(default_factory=list)
    """The totals that differ from their parts, each with that difference, which is not yet in `number`."""

    def add(self, value: Value, weight: float = 1.0) -> None:
        if value.number is None:
            self.has_keys = True
        else:
            self.number += value.number * weight
            self.size += abs(value.number * weight)
            self.has_keys |= not value.number

    def agrees_with(self, number: float) -> bool:
        return abs(number - self.number) <= _PRECISION * max(abs(number), self.size)


class Totals:
    """Adds sources to the tree of a workbook until it adds up."""

    def __init__(self, published: PublishedFigures, contents: Contents) -> None:
        self._published, self._contents = published, contents
        self.mismatches: list[TotalMismatch] = []
        self._memo: dict[tuple[str, str], _Sum] = {}
        """By memo item and gas: what the items of other categories give it."""
        # The national total comes first, since some of its lines give to the memo items.
        for root in (published.national, *published.memo_items):
            gases = root.gather_gases()
            # Groups are made up of the gases before them.
            for gas in [*(gas for gas in contents.gases if gas in gases - {*contents.mixtures}), *contents.mixtures]:
                if gas in gases:
                    self._accept(self._settle(root, gas, self._weights(gas), root), gas)

    @property
    def sources(self) -> Iterator[Source]:
        for root in (self._published.national, *self._published.memo_items):
            yield from self.sources_below(root)

    def sources_below(self, node: Node) -> Iterator[Source]:
        nodes = [node]
        while nodes:
            node = nodes.pop()
            yield from node.sources
            nodes += reversed(node.children.values())

    def co2e(self, source: Source) -> Iterator[tuple[str, float]]:
        """What each of its gases adds to its category."""
        for gas, value in source.emissions.items():
            if value.number and self._memo_item(source, gas) is None:
                yield gas, value.number * self._published.potentials.get(gas, 0.0)

    def _weights(self, gas: str) -> Mapping[str, float] | None:
        """For a group: its gases, with their warming potentials."""
        if gas not in self._contents.mixtures:
            return None
        members = [name for name, row in self._contents.gases.items() if gas == TOTAL or gas in row.groups]
        return {name: self._published.potentials[name] for name in members if name in self._published.potentials}

    def _memo_item(self, source: Source, gas: str) -> str | None:
        return self._contents.items[source.position.item].memo.get(gas) if source.position.item else None

    def _settle(self, node: Node, gas: str, weights: Mapping[str, float] | None, root: Node) -> _Sum:
        parts = self._sum_of_sources(node, gas, weights, root)
        for child in node.children.values():
            has_gas = gas in child.gases or (weights is not None and not child.gases.isdisjoint(weights))
            if has_gas and not (child.names and _is_repeated(child, node, gas)):
                below = self._settle(child, gas, weights, root)
                parts.number += below.number
                parts.size += below.size
                parts.has_keys |= below.has_keys
                parts.doubtful += below.doubtful
        stated = node.stated.get(gas)
        if gas in node.subtotals:
            # The sectoral table has already given the parts what the subtotal lacks.
            if not any(gas in child.stated for child in node.children.values()):
                self._compare(node, gas, node.subtotals[gas], parts)
            if stated and stated.value.number is not None:
                self._add_other_tables(node, gas, stated, parts)
        # Only a summary is believed on the total of all gases, since nothing else is made from the others.
        if stated and (gas != TOTAL or stated.is_summary):
            self._compare(node, gas, stated, parts)
        return parts

    def _sum_of_sources(self, node: Node, gas: str, weights: Mapping[str, float] | None, root: Node) -> _Sum:
        parts = _Sum()
        for source in node.sources:
            for name in source.emissions if weights else (gas,):
                value = source.emissions.get(name)
                if value is None or (weights and name not in weights):
                    continue
                memo_item = self._memo_item(source, name)
                if memo_item is None:
                    parts.add(value, weights[name] if weights else 1.0)
                elif weights is None and root is self._published.national:
                    self._memo.setdefault((memo_item, name), _Sum()).add(value)
        if node is root and node.code in self._contents.categories:
            for (memo_item, name), given in self._memo.items():
                if memo_item == self._contents.categories[node.code].id and (name == gas or name in (weights or ())):
                    parts.add(Value(given.number), weights[name] if weights else 1.0)
        return parts

    def _compare(self, node: Node, gas: str, stated: Stated, parts: _Sum) -> None:
        number = stated.value.number
        if number is None:
            if not parts.size and not parts.has_keys and node.code and gas != TOTAL:
                self._add_source(node, gas, stated, stated.value)
                parts.has_keys = True
        elif parts.agrees_with(number) and (parts.size or parts.has_keys):
            for doubted, its, difference in parts.doubtful:
                self._note(doubted, gas, its, difference, is_kept=False)
            parts.doubtful = []
        elif not parts.size and not parts.doubtful:
            self._add_source(node, gas, stated, stated.value, REMAINDER if parts.has_keys and number else "")
            parts.add(stated.value)
        else:
            self._accept(parts, gas)
            if not parts.agrees_with(number):
                parts.doubtful = [(node, stated, number - parts.number)]

    def _add_other_tables(self, node: Node, gas: str, stated: Stated, parts: _Sum) -> None:
        """What a category has beyond its subtotal is no slip."""
        assert stated.value.number is not None
        if not parts.agrees_with(stated.value.number):
            self._accept(parts, gas)
        if not parts.agrees_with(stated.value.number):
            rest = Value(stated.value.number - parts.number)
            self._add_source(node, gas, stated, rest, OTHER_TABLES)
            parts.add(rest)

    def _accept(self, parts: _Sum, gas: str) -> None:
        """Take the doubtful totals as they are published."""
        for node, stated, difference in parts.doubtful:
            self._add_source(node, gas, stated, Value(difference), REMAINDER)
            self._note(node, gas, stated, difference, is_kept=True)
            parts.add(Value(difference))
        parts.doubtful = []

    def _add_source(self, node: Node, gas: str, stated: Stated, value: Value, name: str = "") -> None:
        code = node.code or self._contents.code(self._contents.rest)
        position = Position(code, (*node.names, name) if name else node.names)
        emissions = {self._contents.mixtures.get(gas, gas): value}
        node.sources.append(Source(position, node.label, stated.cell.line.page.name, emissions))

    def _note(self, node: Node, gas: str, stated: Stated, difference: float, is_kept: bool) -> None:
        line, number = stated.cell.line, stated.value.number
        assert number is not None
        potential = 1.0 if self._contents.is_weighed(gas) else self._published.potentials.get(gas, 0.0)
        cell = f"{line.page.name}!{stated.cell.address}"
        self.mismatches.append(
            TotalMismatch(
                self._published.year,
                cell,
                line.title,
                gas,
                number,
                number - difference,
                difference * potential,
                is_kept,
            )
        )


def _is_repeated(own_row: Node, parent: Node, gas: str) -> bool:
    """Whether a background table has own rows under the parent too. They may be the same, under other names."""
    if own_row.in_background:
        return False
    return any(other.names and other.in_background and gas in other.gases for other in parent.children.values())

"""Which file a revision builds on, and which sheet stands in for which in an inventory."""

from __future__ import annotations

import functools
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from dsl.model import Block, Column, Formula, Link, Worksheet, rewrite
from dsl.syntax import Unfinished, read_document
from dsl.text import Place, Source

StandIns = Mapping[str, Sequence[str]]
"""For the id of an original, the sheets that answer to it. Links go to the last one, and rules to all."""


class Revised(NamedTuple):
    """What follows `revises` in a sheet's first statement."""

    sheet: str
    place: Place


@functools.lru_cache(maxsize=1 << 10)
def revised_by(source: Source) -> Revised | None:
    if "revises" not in source.text:
        return None
    try:
        document = read_document(source)
    except Unfinished as failure:
        document = failure.document
    original = document["worksheet"].get("revises")
    return Revised(original["id"], source.place_of(original)) if original else None


def redirect(sheet: Worksheet, stand_ins: StandIns) -> Worksheet:
    """The sheet with its links and rules turned from each original to what stands in for it."""
    named = sheet.linked_sheets | {rule.sheet for block in sheet.blocks for rule in block.overlaps}
    named |= {rule.sheet for block in sheet.blocks for rule in block.replacements}
    named |= {rule.partner for block in sheet.blocks for rule in block.replacements if rule.partner}
    if named.isdisjoint(stand_ins):
        return sheet
    return _Redirection(sheet, stand_ins).redirected()


class _Redirection:
    def __init__(self, sheet: Worksheet, stand_ins: StandIns) -> None:
        self._sheet, self._stand_ins = sheet, stand_ins
        self._columns: dict[int, Column] = {}
        """By `id`, so that variants which share a column go on sharing it."""

    def redirected(self) -> Worksheet:
        variants = {
            variant: {name: self._column(column) for name, column in columns.items()}
            for variant, columns in self._sheet.variants.items()
        }
        return replace(self._sheet, blocks=tuple(map(self._block, self._sheet.blocks)), variants=variants)

    def _targets(self, name: str) -> Sequence[str]:
        """A revision that names its own original means that original."""
        return [name] if name in self._sheet.lineage else self._stand_ins.get(name, [name])

    def _formula(self, formula: Formula) -> Formula:
        def turned(node: Formula) -> Formula | None:
            return replace(node, sheet=self._targets(node.sheet)[-1]) if isinstance(node, Link) else None

        return rewrite(formula, turned)

    def _column(self, column: Column) -> Column:
        if column.links and id(column) not in self._columns:
            self._columns[id(column)] = replace(column, defaults=tuple(map(self._formula, column.defaults)))
        return self._columns.get(id(column), column)

    def _block(self, block: Block) -> Block:
        replacements = (
            replace(rule, sheet=target, partner=rule.partner and self._targets(rule.partner)[-1])
            for rule in block.replacements
            for target in self._targets(rule.sheet)
        )
        overlaps = (replace(rule, sheet=target) for rule in block.overlaps for target in self._targets(rule.sheet))
        return replace(
            block,
            columns=tuple(map(self._column, block.columns)),
            checks=tuple(replace(check, condition=self._formula(check.condition)) for check in block.checks),
            replacements=tuple(replacements),
            overlaps=tuple(overlaps),
        )

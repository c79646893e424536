"""The kinds of line that a sheet can have, and what its `for` blocks change on each."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from dsl.checking.axes import ESTIMATE_AXIS
from dsl.model import Axis, Column, Variant, Worksheet
from dsl.text import DefinitionError, error, limits, phrase


def find_variants(sheet: Worksheet) -> dict[Variant, dict[str, Column]]:
    """The bare form `(0,)`, then each combination of blocks that a line can fall under, with its changes."""
    combinations = {frozenset(range(len(sheet.blocks)))}
    for axis in (*sheet.axes, ESTIMATE_AXIS):
        silent, admitting = _blocks_by_row(sheet, axis)
        narrowed: set[frozenset[int]] = set()
        for blocks in combinations:
            unaffected = blocks & silent
            narrowed |= {unaffected | (blocks & others) for others in admitting}
            if len(narrowed) > limits.VARIANTS:
                message = phrase(
                    "the 'for' blocks combine in more ways than the limit of {variants:,}", variants=limits.VARIANTS
                )
                fix = phrase("put what differs in a factor table")
                raise DefinitionError([error("limit", message, sheet.place, fix)])
        combinations = narrowed
    variants = [(0,), *sorted(tuple(sorted(blocks)) for blocks in combinations)]
    return {variant: _changes(sheet, variant) for variant in variants}


def _blocks_by_row(sheet: Worksheet, axis: Axis) -> tuple[set[int], set[frozenset[int]]]:
    """The blocks that say nothing of the axis, and each set of the others that admit one of its rows."""
    silent: set[int] = set()
    by_row: dict[int, set[int]] = defaultdict(set)
    for index, block in enumerate(sheet.blocks):
        if axis.id not in block.selector.axes:
            silent.add(index)
            continue
        for row in block.selector.admitted(axis):
            by_row[row].add(index)
    return silent, {frozenset(by_row[row]) for row in range(len(axis.possible_names) or 1)}


def _changes(sheet: Worksheet, variant: Variant) -> dict[str, Column]:
    columns: dict[str, Column] = {}
    for change in (column for index in variant[1:] for column in sheet.blocks[index].columns):
        if before := columns.get(change.id) or sheet.columns.get(change.id):
            columns[change.id] = _changed(before, change)
    return columns


def _changed(column: Column, change: Column) -> Column:
    """The change, with the attributes that it does not name kept from the column."""
    if change.unit not in (None, column.unit):
        column = replace(column, minimum=None, maximum=None, defaults=())
    if not change.is_input:
        column = replace(column, defaults=(), per=(), spread=None)
    return replace(
        change,
        label=change.label or column.label,
        unit=change.unit or column.unit,
        defaults=change.defaults or column.defaults,
        minimum=column.minimum if change.minimum is None else change.minimum,
        maximum=column.maximum if change.maximum is None else change.maximum,
        note=change.note or column.note,
        aliases=change.aliases or column.aliases,
        per=change.per or column.per,
        spread=change.spread or column.spread,
        optional=change.optional or column.optional,
    )

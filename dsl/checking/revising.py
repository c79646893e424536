"""A revision's document laid over that of its original, so that the two are checked as one sheet."""

from __future__ import annotations

import functools
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from dsl.text import Node, Place, Source

_ADDED = ("notes", "counts", "totals", "omissions", "blocks")
"""The statements that a revision adds to those of its original."""

_IDENTITY: dict[str, Callable[[Node], Hashable]] = {
    "checks": lambda check: check["message"],
    "overlaps": lambda rule: (rule["id"], _selection(rule)),
    "replaces": lambda rule: (rule["id"], _selection(rule)),
}
"""A revision's statement takes the place of one in the original that has the same identity."""


@dataclass(frozen=True)
class RevisedSource(Source):
    """The file of a revision. A position with a fourth number is in that one of its `originals`."""

    originals: tuple[Source, ...] = ()

    def place(self, at: Sequence[int] = (1, 1, 1)) -> Place:
        if len(at) > 3:
            return self.originals[at[3]].place(at[:3])
        return super().place(at)


def merge_revisions(documents: Sequence[Node]) -> Node:
    """One document from that of a revision, followed by those of its original, and of the original's original."""
    own, *originals = documents
    sheet_id = own["worksheet"]["id"]
    layers = [
        _inherited(document, position, document["worksheet"]["id"], sheet_id)
        for position, document in enumerate(originals)
    ]
    return functools.reduce(_revised, [*reversed(layers), own])


def names_in(part: Any) -> Iterator[str]:
    """The bare names in the formulas of a part of a document."""
    if isinstance(part, dict):
        if "name" in part:
            yield part["name"]
        yield from names_in(list(part.values()))
    elif isinstance(part, list):
        for child in part:
            yield from names_in(child)


def _inherited(part: Any, position: int, old_id: str, new_id: str) -> Any:
    """A copy whose positions name their file. The original's links to itself lead to the revision."""
    if isinstance(part, list):
        return [_inherited(child, position, old_id, new_id) for child in part]
    if not isinstance(part, dict):
        return part
    copy = {key: _inherited(child, position, old_id, new_id) for key, child in part.items()}
    if "at" in copy:
        copy["at"].append(position)
    if copy.get("sheet") == old_id:
        copy["sheet"] = new_id
    return copy


def _revised(original: Node, revision: Node) -> Node:
    merged = original | revision
    merged["worksheet"] = original["worksheet"] | revision["worksheet"]
    merged["examples"] = revision.get("examples", [])
    for key in _ADDED:
        merged[key] = [*original.get(key, ()), *revision.get(key, ())]
    merged |= _without_restated(original, revision)
    for key in _IDENTITY:
        merged[key] += revision.get(key, ())
    old_blocks = [block | _without_restated(block, revision) for block in original.get("blocks", ())]
    merged["blocks"] = [*old_blocks, *revision.get("blocks", ())]
    merged["reports"] = _revised_reports(original.get("reports", ()), revision.get("reports", ()))
    merged["axes"] = _revised_axes(original.get("axes", ()), revision.get("axes", ()))

    # A constant may become a column, which the data can then override.
    columns = {column["id"] for column in revision.get("columns", ())}
    constants, new_constants = _restated(original.get("constants", ()), revision.get("constants", ()))
    merged["constants"] = [*(constant for constant in constants if constant["id"] not in columns), *new_constants]
    merged["columns"] = _placed(*_restated(original.get("columns", ()), revision.get("columns", ())))
    return merged


def _selection(rule: Node) -> frozenset[tuple[str, bool]]:
    return frozenset((term["id"], "not" in term) for term in rule.get("select", ()))


def _without_restated(block: Node, revision: Node) -> Node:
    """The checks and rules of an original's block that the revision does not state again for the same rows."""
    twins = [part for part in (revision, *revision.get("blocks", ())) if _selection(part) == _selection(block)]
    kept = {}
    for key, identity in _IDENTITY.items():
        restated = {identity(statement) for twin in twins for statement in twin.get(key, ())}
        kept[key] = [statement for statement in block.get(key, ()) if identity(statement) not in restated]
    return kept


def _revised_reports(old: Sequence[Node], new: Sequence[Node]) -> list[Node]:
    """A report takes the place of one for the same gas, if the two share their column or a category."""

    def categories(report: Node) -> set[tuple[str, str | None]]:
        return {(category["id"], category.get("in")) for category in report["categories"]}

    def gives_way(report: Node, other: Node) -> bool:
        same_gas = report.get("gas", {}).get("id") == other.get("gas", {}).get("id")
        return same_gas and (report["id"] == other["id"] or bool(categories(report) & categories(other)))

    return [*(report for report in old if not any(gives_way(report, other) for other in new)), *new]


def _revised_axes(old: Sequence[Node], new: Sequence[Node]) -> list[Node]:
    """An axis that both have lists the revision's statement under `revisions`, to be applied once it has rows."""
    axes = {axis.get("id", "row"): axis for axis in old}
    row_axes = [name for name, axis in axes.items() if axis["role"] == "rows"]
    unnamed = row_axes[0] if len(row_axes) == 1 else "row"
    added = []
    for axis in new:
        name = axis.get("id", unnamed)
        if name in axes and axes[name]["role"] == axis["role"]:
            axes[name] = axes[name] | {"revisions": [*axes[name].get("revisions", ()), axis]}
        else:
            added.append(axis)
    return [*axes.values(), *added]


def _restated(old: Sequence[Node], new: Sequence[Node]) -> tuple[list[Node], list[Node]]:
    """The original's columns with the revision's changes, and the columns that are new.

    A column that the revision states twice counts as new the second time, so that the fault is found.
    """
    columns, added = list(old), []
    positions = {column["id"]: position for position, column in enumerate(old)}
    for change in new:
        position = positions.pop(change["id"], None)
        if position is None:
            added.append(change)
        else:
            columns[position] = _changed(columns[position], change)
    return columns, added


def _changed(column: Node, change: Node) -> Node:
    """The change, with the attributes that it does not name kept from the column, as in a `for` block."""
    dropped = {"formula", "on_totals"}
    if "formula" in change:
        dropped = {"default", "per", "optional", "spread"}
    if "unit" in change and change["unit"]["text"].split() != column.get("unit", {}).get("text", "").split():
        dropped |= {"min", "max", "default"}
    return {key: value for key, value in column.items() if key not in dropped} | change


def _placed(columns: list[Node], added: Sequence[Node]) -> list[Node]:
    """Each new column before the first that uses it, or else at the end. The first input stays the first."""
    inputs = (position for position, column in enumerate(columns) if "formula" not in column)
    earliest, latest = next(inputs, -1) + 1, len(columns)
    for column in reversed(added):
        users = (position for position, other in enumerate(columns) if column["id"] in names_in(other))
        latest = max(earliest, min([latest, *users]))
        columns.insert(latest, column)
    return columns

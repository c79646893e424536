"""What a sheet calls its rows, and names for the rows that a publisher adds."""

from __future__ import annotations

import itertools
from collections.abc import Hashable

from dsl.library import Library
from dsl.model import Axis, Row, Worksheet
from dsl.text import fold, without_footnotes


class RowNames:
    """The rows of one axis, printed or not, by all their names."""

    def __init__(self, axis: Axis, library: Library) -> None:
        self.axis = axis
        self._rows = {
            fold(name): row
            for row in sorted((*axis.spare, *axis.rows), key=lambda row: not row.is_group)
            for name in (row.id, *library.spellings(row.label), *(alias.text for alias in row.aliases))
        }

    @property
    def ids(self) -> dict[str, str]:
        """From each folded name to its row. A group is no row that figures could go to."""
        return {name: row.id for name, row in self._rows.items() if not row.is_group}

    def row(self, label: str) -> Row | None:
        return self._rows.get(fold(label)) or self._rows.get(fold(without_footnotes(label)))


def row_names(sheet: Worksheet | None, library: Library) -> dict[str, RowNames]:
    return {axis.id: RowNames(axis, library) for axis in sheet.axes} if sheet else {}


class OwnRows:
    """The rows of one tab of a form that publishers add to. A row is known by its cell, since labels repeat."""

    def __init__(self, names: RowNames | None) -> None:
        self._names = names
        self._taken: set[str] = set()
        self._given: dict[Hashable, tuple[str, str]] = {}

    def name(self, cell: Hashable, label: str, group: str) -> tuple[str, str]:
        """The row's name, and the group that the sheet has to be told."""
        if cell not in self._given:
            self._given[cell] = self._new(label, group) if label else ("", group)
            self._taken.add(fold(self._given[cell][0]))
        return self._given[cell]

    def _new(self, label: str, group: str) -> tuple[str, str]:
        row = self._names.row(label) if self._names else None
        is_in_place = row and not row.is_group and (not group or not row.groups or group in row.groups)
        # An id is our own shorthand, so a publisher who writes the same word may mean something else.
        is_named = row and (fold(without_footnotes(label)) != fold(row.id) or fold(row.label) in ("", fold(row.id)))
        if row and is_named and is_in_place and fold(row.id) not in self._taken:
            return row.id, ""
        name = without_footnotes(label)
        apart = itertools.chain(
            [] if row else [name], [f"{name} (own)"], (f"{name} (own {n})" for n in itertools.count(2))
        )
        return next(word for word in apart if fold(word) not in self._taken), group

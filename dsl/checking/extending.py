"""A team's list beside the shipped one with the same id, and a revision's rows beside those of its original."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from dsl.checking.axes import build_axis, check_default, check_row_ids
from dsl.model import Axis, Row
from dsl.text import Findings, Node, Place, Source, fold, phrase


def extended(base: Axis, more: Axis, findings: Findings) -> Axis:
    """The base list with the rows of `more`. A row that it has already stays where it is, and gains what is said."""
    rows, spare = list(base.rows), list(base.spare)
    for row in more.rows:
        known = {present.id: present for present in (*rows, *spare)}
        old, parent = known.get(row.id), known[row.groups[-1]] if row.groups else None
        among = spare if (old or parent) in spare else rows
        if old is None:
            _insert(among, row, parent)
        elif parent and parent.id not in old.groups:
            message = phrase(
                "the list has '{row_id}' already, and not under '{parent_id}'", row_id=row.id, parent_id=parent.id
            )
            findings.error("name", message, row.place, phrase("give the new row another id"))
        else:
            among[among.index(old)] = _merged(old, row)
            rows, spare = ([_with_kinds_of(row, member) for member in part] for part in (rows, spare))
    whole = replace(base, rows=tuple(rows), spare=tuple(spare), open=base.open or more.open)
    check_row_ids(replace(whole, rows=(*rows, *spare)), findings)
    label, aliases = more.label or base.label, base.aliases + more.aliases
    return replace(whole, label=label, aliases=aliases, sources=base.sources + more.sources)


def build_revised_axis(node: Node, source: Source, find_list: Callable[[str, Place], Axis], findings: Findings) -> Axis:
    """The axis of a sheet, with what its revisions add or change."""
    axis = build_axis(node, source, find_list, findings)
    for change in node.get("revisions", ()):
        # The default may be an option that only the original lists.
        more = build_axis({key: part for key, part in change.items() if key != "default"}, source, find_list, findings)
        if "rows" in change:
            axis = extended(*_with_spare_rows_taken(axis, more), findings)
        else:
            axis = replace(axis, rows=more.rows, spare=more.spare, open=more.open, sources=more.sources)
        default = change["default"]["id"] if "default" in change else axis.default
        optional, required = axis.optional or more.optional, axis.required or more.required
        axis = replace(axis, default=default, optional=optional, required=required)
        check_default(axis, source.place_of(change.get("default", change)), findings)
    return axis


def _with_spare_rows_taken(base: Axis, more: Axis) -> tuple[Axis, Axis]:
    """A row that the original left in its list keeps the label and the names that it has there."""
    spare = {row.id: row for row in base.spare}
    rows = []
    for row in more.rows:
        listed = spare.pop(row.id, None)
        if listed is None:
            rows.append(row)
        else:
            merged = _merged(listed, row)
            rows.append(replace(merged, groups=row.groups, kinds=merged.names[1:], place=row.place))
    return replace(base, spare=tuple(spare.values())), replace(more, rows=tuple(rows))


def _insert(rows: list[Row], row: Row, parent: Row | None) -> None:
    """Put a new row after the last of its group."""
    if parent is None:
        rows.append(row)
        return
    last = max(index for index, row_above in enumerate(rows) if parent.id in (row_above.id, *row_above.groups))
    names = tuple(dict.fromkeys([row.id, *row.kinds, *parent.names]))
    rows.insert(last + 1, replace(row, groups=(*parent.groups, parent.id), names=names))


def _with_kinds_of(group: Row, row: Row) -> Row:
    """A row that the group holds answers to its new kinds too, just after its id."""
    if group.id not in row.groups or group.id not in row.names:
        return row
    after = row.names.index(group.id) + 1
    return replace(row, names=tuple(dict.fromkeys([*row.names[:after], *group.kinds, *row.names[after:]])))


def _merged(old: Row, new: Row) -> Row:
    return replace(
        old,
        label=new.label or old.label,
        names=tuple(dict.fromkeys([old.id, *new.kinds, *old.names])),
        kinds=tuple(dict.fromkeys(new.kinds + old.kinds)),
        aliases=old.aliases + new.aliases,
        is_group=old.is_group or new.is_group,
        open=old.open or new.open,
        memo=old.memo or new.memo,
        memo_for=new.memo_for if new.memo else old.memo_for,
        was=old.was + new.was,
        without=old.without + new.without,
    )


def with_spare_of(shipped: Axis, own: Axis) -> Axis:
    """A team's copy of a list, from which the shipped sheets can still take the rows that it never showed."""
    twins = {fold(row.id): row for row in shipped.spare}
    rows = tuple(
        replace(row, names=tuple(dict.fromkeys(row.names + twins.get(fold(row.id), row).names))) for row in own.rows
    )
    taken = {row.id for row in (*own.rows, *own.spare)}
    return replace(own, rows=rows, spare=(*own.spare, *(row for row in shipped.spare if row.id not in taken)))

"""The axes of a document as flat lists of rows, with what they take from shared lists."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from dsl.model import Alias, Axis, Row, Selector, Term
from dsl.text import (
    BLANK,
    ESTIMATE,
    ESTIMATES,
    GAS,
    TOTAL,
    Findings,
    Node,
    Place,
    Source,
    fold,
    listed,
    phrase,
    suggestion,
)

ESTIMATE_AXIS = Axis(ESTIMATE, "choice", tuple(Row(name, names=(name,)) for name in ESTIMATES), default="mid")
"""What `for estimate = mid` selects on. The command line sets it, not the data."""


def aliases_of(node: Node) -> tuple[Alias, ...]:
    return tuple(Alias(alias["text"], alias.get("warning", "")) for alias in node.get("aliases", ()))


def build_axis(node: Node, source: Source, find_list: Callable[[str, Place], Axis], findings: Findings) -> Axis:
    origin = find_list(node["from"]["id"], source.place(node["from"]["at"])) if "from" in node else None
    builder = _Rows(origin, source, findings)
    rows = builder.written(node["rows"], None) if "rows" in node else list(origin.rows if origin else ())
    # A team's copy of a list may be older than a shipped sheet, and lack a row that this leaves out.
    may_lack_rows = source.shipped and origin is not None and not all(file.shipped for file in origin.sources)
    for name in node.get("except", ()):
        kept = [row for row in rows if name["id"] not in (row.id, *row.groups)]
        if len(kept) == len(rows) and not may_lack_rows:
            fix = suggestion(name["id"], [row.id for row in rows])
            findings.error(
                "name", phrase("the list has no row '{name}'", name=name["id"]), source.place(name["at"]), fix
            )
        rows = kept
    taken = {row.id for row in rows}
    if "flat" in node:
        rows = _flattened(rows)
    axis = Axis(
        node.get("id", "row"),
        node.get("role", "rows"),
        tuple(rows),
        label=node.get("label", origin.label if origin else ""),
        aliases=aliases_of(node) or (origin.aliases if origin else ()),
        open=_is_open(node) if "rows" in node else bool(origin and origin.open),
        spare=tuple(row for row in builder.known.values() if row.id not in taken),
        optional="optional" in node,
        required="required" in node,
        flat="flat" in node,
        default=node["default"]["id"] if "default" in node else None,
        sources=origin.sources if origin else (),
        place=source.place(node["at"]),
    )
    check_row_ids(axis, findings)
    _check_category_marks(node.get("rows", ()), axis, "role" in node, source, findings)
    if axis.role != "rows":
        axis = replace(axis, rows=tuple(replace(row, groups=(), memo=False) for row in axis.leaves), open=False)
    check_default(axis, source.place_of(node.get("default", node)), findings)
    return axis


def check_default(axis: Axis, place: Place, findings: Findings) -> None:
    if axis.default is not None and axis.default not in axis.by_id:
        message = phrase("'{default}' is not an option of {id}", default=axis.default, id=axis.id)
        findings.error("name", message, place, suggestion(axis.default, axis.by_id))


def _flattened(rows: Sequence[Row]) -> list[Row]:
    """Each group as an ordinary row. A row still answers to its groups, and is a memo item if one of them is."""
    memo_items = {row.id for row in rows if row.memo}
    return [
        replace(row, groups=(), is_group=False, open=False, memo=not memo_items.isdisjoint([row.id, *row.groups]))
        for row in rows
        if not row.without
    ]


def _check_category_marks(
    nodes: Sequence[Node], axis: Axis, on_sheet: bool, source: Source, findings: Findings
) -> None:
    """After a row, `was` and `except` speak of categories. Anywhere else they would be passed over."""
    for node in nodes:
        if "was" in node and on_sheet:
            message = phrase("'was' gives the former code of a category, and means nothing on a sheet's row")
            findings.error(
                "name", message, source.place_of(node), phrase('remove it; alias "..." gives a row another name')
            )
        if "except" in node and (on_sheet or any(node["id"] in row.groups for row in axis.rows)):
            message = phrase("after a row, 'except' makes a second national total; it does not leave out a row")
            fix = phrase("put it before the colon, as in 'from LIST except ROW:'")
            findings.error("name", message, source.place_of(node), fix)
        _check_category_marks(node.get("rows", ()), axis, on_sheet, source, findings)


def _is_open(node: Node) -> bool:
    return any("open" in row for row in node["rows"])


class _Rows:
    def __init__(self, origin: Axis | None, source: Source, findings: Findings) -> None:
        self.known = {row.id: row for row in (*origin.rows, *origin.spare)} if origin else {}
        self._origin, self._source, self._findings = origin, source, findings

    def written(self, nodes: Sequence[Node], parent: Row | None) -> list[Row]:
        rows: list[Row] = []
        for node in nodes:
            if "open" not in node:
                row = self._row(node, parent)
                rows.append(row)
                if "rows" in node:
                    rows += self.written(node["rows"], row)
                elif row.is_group and self._origin:
                    rows += [_moved(member, row) for member in self._members(row)]
        return rows

    def _members(self, group: Row) -> list[Row]:
        """The rows that the list has under one of its groups, which may be among its spare rows."""
        assert self._origin
        rows = self._origin.rows if group.id in self._origin.by_id else self._origin.spare
        return [row for row in rows if group.id in row.groups]

    def _row(self, node: Node, parent: Row | None) -> Row:
        name, place = node["id"], self._source.place(node["at"])
        if self._origin and name not in self.known and "label" not in node:
            fix = suggestion(name, self.known, phrase("give it a label to make it a row of this sheet's own"))
            self._findings.error("name", phrase("the list has no row '{name}'", name=name), place, fix)
        listed_row = self.known.get(name, Row(name))
        kinds = [kind["id"] for kind in node.get("kinds", ())]
        return Row(
            name,
            node.get("label", listed_row.label),
            _once([name, *kinds, *listed_row.names, *(parent.names if parent else ())]),
            (*parent.groups, parent.id) if parent else (),
            listed_row.aliases + aliases_of(node),
            is_group="rows" in node or "except" in node or listed_row.is_group,
            open=_is_open(node) if "rows" in node else listed_row.open,
            memo="memo" in node or listed_row.memo,
            memo_for=tuple(copy["id"] for copy in node.get("memo_for", ())) if "memo" in node else listed_row.memo_for,
            kinds=tuple(kinds) or listed_row.kinds,
            was=(*listed_row.was, *(code["id"] for code in node.get("was", ()))),
            without=(*listed_row.without, *(code["id"] for code in node.get("except", ()))),
            place=place,
        )


def with_memo_gases(axes: tuple[Axis, ...]) -> tuple[Axis, ...]:
    """A list may make a row a memo item for one gas. A sheet with no axis of gases names its gases in its reports."""
    copies = {row.id for axis in axes if axis.role == "each" for row in axis.rows}
    if any(axis.id == GAS for axis in axes):
        return axes

    def for_reports(row: Row) -> Row:
        if row.memo_for and copies.isdisjoint(row.memo_for):
            return replace(row, memo_for=(), memo_gases=row.memo_for)
        return row

    return tuple(replace(axis, rows=tuple(map(for_reports, axis.rows))) if axis.sources else axis for axis in axes)


def _moved(row: Row, group: Row) -> Row:
    below = row.groups[row.groups.index(group.id) :]
    return replace(row, groups=(*group.groups, *below), names=_once([*row.names, *group.names]))


def _once(names: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(names))


def check_row_ids(axis: Axis, findings: Findings) -> None:
    seen: dict[str, Row] = {}
    for row in axis.rows:
        if fold(row.id) == TOTAL or (row.id == BLANK and axis.optional):
            findings.error(
                "name",
                phrase("'{id}' cannot name a row: in data and results it has a meaning of its own", id=row.id),
                row.place,
                phrase("rename it; 'total A, B' adds up the rows"),
            )
        elif (first := seen.setdefault(fold(row.id), row)) is not row:
            where = phrase(" on line {line}", line=first.place.line) if first.place else ""
            findings.error(
                "name",
                phrase("'{id}' is already a row{where}", id=first.id, where=where),
                row.place,
                phrase("rename or remove one"),
            )


def axes_with(name: str, axes: Iterable[Axis]) -> list[Axis]:
    """The axes on which some row answers to the name."""
    return [axis for axis in axes if name in axis.answering]


def known_names(axes: Iterable[Axis]) -> tuple[str, ...]:
    return _once(name for axis in axes for name in axis.answering)


def select(terms: Iterable[Term], axes: Sequence[Axis], findings: Findings) -> Selector:
    """The selector that names each term's axis."""
    resolved = []
    for term in terms:
        among = [axis for axis in (*axes, ESTIMATE_AXIS) if axis.id == term.axis] if term.axis else axes
        found = axes_with(term.name, among)
        if not among and term.axis:
            fix = suggestion(term.axis, [axis.id for axis in axes])
            findings.error("name", phrase("there is no axis '{axis}'", axis=term.axis), term.place, fix)
        elif not found:
            fix = suggestion(
                term.name, known_names(among), "" if among else phrase("declare it first: rows: ") + term.name
            )
            findings.error("name", phrase("no row, group or kind is called '{name}'", name=term.name), term.place, fix)
        elif len(found) > 1:
            message = phrase("'{name}' is a name on {found}", name=term.name, found=listed(axis.id for axis in found))
            findings.error(
                "name", message, term.place, phrase("say which: {id} = {name}", id=found[0].id, name=term.name)
            )
        else:
            resolved.append(replace(term, axis=found[0].id))
    return Selector(tuple(resolved))

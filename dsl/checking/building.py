"""A document that fits the schema, to the frozen model."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence

from dsl.checking.axes import ESTIMATE_AXIS, aliases_of, select, with_memo_gases
from dsl.checking.extending import build_revised_axis
from dsl.checking.ids import check_ids
from dsl.checking.matrices import lettered
from dsl.checking.names import Scope, is_unread, terms_of
from dsl.checking.ordering import in_order
from dsl.checking.revising import names_in
from dsl.checking.table_keys import check_table_keys
from dsl.model import (
    FAULT,
    Axis,
    Block,
    Check,
    Column,
    Constant,
    Example,
    FactorTable,
    Lookup,
    Matrix,
    Omission,
    Overlap,
    Replacement,
    Report,
    Term,
    Worksheet,
    columns_in,
    numeric_value,
    walk,
)
from dsl.text import (
    FIRST_SCHEME,
    TOTAL,
    DefinitionError,
    Findings,
    Node,
    Place,
    Source,
    error,
    limits,
    phrase,
    suggestion,
)
from dsl.units import UNREADABLE, Unit, UnitError, counted, parse_unit


def build_sheet(
    document: Node,
    source: Source,
    find_list: Callable[[str, Place], Axis],
    find_table: Callable[[str, Place], FactorTable],
    findings: Findings,
) -> Worksheet:
    axes = tuple(build_revised_axis(node, source, find_list, findings) for node in document.get("axes", ()))
    # Of two axes with one id, `check_ids` reports the second.
    axes = tuple(axis for index, axis in enumerate(axes) if axis.id not in [other.id for other in axes[:index]])
    axes = with_memo_gases(axes)
    every = [document, *document.get("blocks", ())]
    forms = [column for block in every for column in block.get("columns", ())]
    inputs = {form["id"] for form in forms if "formula" not in form or is_unread(form["formula"])}
    columns = {node["id"]: node for node in document["columns"]}
    scope = Scope(source, findings, axes, columns, inputs, find_table)
    builder = _Builder(scope, frozenset(counted(name["id"]) for name in document.get("counts", ())))
    check_ids(document, source, findings)
    builder.constants({node["id"]: node for node in document.get("constants", ())})
    blocks = sorted(filter(None, map(builder.block, every)), key=lambda block: -_coverage(block, axes))
    heading = document["worksheet"]
    sheet = Worksheet(
        heading["id"],
        heading["label"],
        citation=heading.get("source", ""),
        auxiliary=heading.get("auxiliary", ""),
        covers=tuple(heading.get("covers", ())),
        notes=tuple(note["text"] for note in document.get("notes", ())),
        axes=axes,
        counts=builder.counts,
        blocks=tuple(blocks),
        totals=tuple(dict.fromkeys(builder.column_id(node) for node in document.get("totals", ()))),
        matrix=builder.matrix(document["across"]) if "across" in document else None,
        examples=tuple(
            Example(node.get("label", ""), node["table"], node["line"], source.place(node["at"]))
            for node in document.get("examples", ())
        ),
        tables=scope.tables,
        source=source,
        place=source.place(heading["at"]),
    )
    _check_axes(sheet, findings)
    check_table_keys(sheet, findings)
    return sheet


def _coverage(block: Block, axes: Sequence[Axis]) -> float:
    """The share of all possible lines that the block applies to."""
    return math.prod(
        len(block.selector.admitted(axis)) / len(axis.possible_names)
        for axis in (*axes, ESTIMATE_AXIS)
        if axis.id in block.selector.axes and axis.possible_names
    )


def _check_axes(sheet: Worksheet, findings: Findings) -> None:
    copies = [row.id for axis in sheet.axes_of("each") for row in (*axis.rows, *axis.spare)]
    for row in (row for axis in sheet.axes for row in axis.rows):
        for copy in row.memo_for:
            if copy not in copies:
                findings.error(
                    "name", phrase("the sheet has no copy '{copy}'", copy=copy), row.place, suggestion(copy, copies)
                )
    bounds = {("rows", "each"): limits.AXIS_PRODUCT, ("choice",): limits.AXIS_PRODUCT, ("each",): limits.COPIES}
    for axes, limit in ((sheet.axes_of(*roles), limit) for roles, limit in bounds.items()):
        if math.prod(len(axis.rows) + 1 for axis in axes) > limit:
            message = phrase("the axes have more combinations than the limit of {limit:,}", limit=limit)
            fix = phrase("make some of them case keys, or split the sheet")
            raise DefinitionError([error("limit", message, axes[-1].place, fix)])


class _Builder:
    def __init__(self, scope: Scope, counts: frozenset[str]) -> None:
        self._scope, self._findings, self.counts = scope, scope.findings, counts
        self._place = scope.source.place_of

    def column_id(self, node: Node) -> str:
        name: str = node["id"]
        if name not in self._scope.columns:
            fix = suggestion(
                name, self._scope.columns, phrase("declare it at the left margin, as an input or a formula")
            )
            self._findings.error("name", phrase("there is no column '{name}'", name=name), self._place(node), fix)
        return name

    def _unit(self, node: Node) -> Unit | None:
        try:
            return parse_unit(node["unit"]["text"], self.counts) if "unit" in node else None
        except UnitError as fault:
            self._findings.error("unknown unit", fault.message, self._place(node["unit"]), fault.fix)
            return UNREADABLE

    def constants(self, nodes: Mapping[str, Node]) -> None:
        """Put them in scope, each after those that it uses."""
        self._scope.constants = dict.fromkeys(nodes, FAULT)
        uses = {name: [used for used in names_in(node["formula"]) if used in nodes] for name, node in nodes.items()}
        for name in in_order(uses, lambda name: self._place(nodes[name]), self._findings):
            node = nodes[name]
            formula, unit = self._scope.formula(node["formula"]), self._unit(node)
            value = numeric_value(formula)
            if value is not None:
                constant = Constant(name, value, node.get("label", ""), unit, place=self._place(node))
                self._scope.constants[name] = constant
            elif used := columns_in(formula):
                message = phrase(
                    "a constant is the same on every line, so it cannot use the column {used}", used=used[0]
                )
                self._findings.error("constant", message, formula.place, phrase("drop the word 'constant'"))
            elif FAULT not in walk(formula):
                fix = phrase("write a number, or arithmetic with a finite result")
                self._findings.error("constant", phrase("{name} does not give a number", name=name), formula.place, fix)

    def block(self, node: Node) -> Block | None:
        """None if it selects rows that do not exist."""
        terms = self._terms(node)
        for column in node.get("columns", ()):
            if terms and "on_totals" in column:
                message = phrase(
                    "a total line belongs to no 'for' block, so this formula would never be computed on it"
                )
                self._findings.error(
                    "total", message, self._place(column), phrase("write it at the left margin, or drop 'total'")
                )
        block = Block(
            select(terms, self._scope.axes, self._findings),
            tuple(map(self._column, node.get("columns", ()))),
            tuple(map(self._check, node.get("checks", ()))),
            tuple(map(self._report, node.get("reports", ()))),
            tuple(map(self._replacement, node.get("replaces", ()))),
            tuple(map(self._overlap, node.get("overlaps", ()))),
            omissions=tuple(self._omission(omission, bool(terms)) for omission in node.get("omissions", ())),
            tier=node["tier"]["text"] if "tier" in node else "",
        )
        return block if len(block.selector.terms) == len(terms) else None

    def _terms(self, node: Node) -> tuple[Term, ...]:
        return terms_of(node, self._scope.source)

    def _omission(self, node: Node, is_in_block: bool) -> Omission:
        place = self._place(node)
        table = self._scope.formula(node["unless"], setting="default") if "unless" in node else None
        if table is None and not is_in_block:
            self._findings.error("omit", phrase("this would omit every line"), place, phrase("put it in a 'for' block"))
        elif table not in (None, FAULT) and (not isinstance(table, Lookup) or table.numbers):
            message = phrase("lines are omitted by a table that goes by their rows, and by nothing else")
            self._findings.error("omit", message, place, phrase("write: omit unless table(ID)"))
        return Omission(table if isinstance(table, Lookup) else None, place)

    def _check(self, node: Node) -> Check:
        condition = self._scope.formula(node["when"], "condition", "check")
        return Check(node["severity"], condition, node["message"], self._place(node))

    def _report(self, node: Node) -> Report:
        gas = node["gas"]["id"] if "gas" in node else None
        categories: dict[str, str] = {}
        for category in node["categories"]:
            scheme = category.get("in", FIRST_SCHEME)
            if scheme in categories:
                message = phrase(
                    "this names two categories of {scheme}, {categories} and {item}",
                    scheme=scheme,
                    categories=categories[scheme],
                    item=category["id"],
                )
                fix = phrase("name one for each scheme; 'for' or 'by' sends rows to different categories")
                self._findings.error("report", message, self._place(category), fix)
            categories[scheme] = category["id"]
        by, axes = node["by"]["id"] if "by" in node else None, [axis.id for axis in self._scope.axes]
        if by and by not in axes:
            self._findings.error(
                "name", phrase("there is no axis '{by}'", by=by), self._place(node["by"]), suggestion(by, axes)
            )
        return Report(self.column_id(node), gas, tuple(categories.items()), by, self._place(node))

    def _replacement(self, node: Node) -> Replacement:
        partner = node["with"]["id"] if "with" in node else None
        by = self._row_axis(node["by"]).id if "by" in node else None
        return Replacement(node["id"], self._terms(node), _number(node, "within"), self._place(node), partner, by)

    def _overlap(self, node: Node) -> Overlap:
        condition = None
        if "when" in node:
            # The names are those of the other sheet, and are looked up when the sheets are linked.
            names: dict[str, Node] = {name: {} for name in names_in(node["when"])}
            scope = Scope(self._scope.source, self._findings, (), names, set(names), self._scope.find_table)
            condition = scope.formula(node["when"], "condition")
        return Overlap(node["severity"], node["id"], self._terms(node), node["message"], self._place(node), condition)

    def _column(self, node: Node) -> Column:
        column = Column(
            self.column_id(node),
            node.get("label", ""),
            self._unit(node),
            self._scope.formula(node["formula"]) if "formula" in node else None,
            tuple(self._scope.formula(default, setting="default") for default in node.get("default", ())),
            _number(node, "min"),
            _number(node, "max"),
            " ".join(note["text"] for note in node.get("notes", ())),
            aliases_of(node),
            per=tuple(self._row_axis(axis).id for axis in node.get("per", ())),
            spread=self._spread(node),
            optional="optional" in node,
            on_totals="on_totals" in node,
            place=self._place(node),
        )
        low = -math.inf if column.minimum is None else column.minimum
        high = math.inf if column.maximum is None else column.maximum
        if low > high:
            self._findings.error(
                "limits", phrase("{id} has its min above its max", id=column.id), column.place, phrase("swap them")
            )
        for default in column.defaults:
            value = numeric_value(default)
            if value is not None and not low <= value <= high:
                message = phrase("the default of {id} is outside its own limits", id=column.id)
                self._findings.error("limits", message, default.place, phrase("correct the default or the limit"))
        return column

    def _spread(self, node: Node) -> Lookup | None:
        table = self._scope.formula(node["spread"], setting="default") if "spread" in node else FAULT
        if table != FAULT and ("formula" in node or not isinstance(table, Lookup) or table.numbers):
            message = phrase("only an input is spread, by a table that goes by rows and choices")
            self._findings.error("spread", message, table.place, phrase("write: input X spread by table(ID)"))
        return table if isinstance(table, Lookup) else None

    def _row_axis(self, node: Node) -> Axis:
        axes = {axis.id: axis for axis in self._scope.axes if axis.role == "rows"}
        if node["id"] not in axes:
            message = phrase("there is no axis of rows called '{node}'", node=node["id"])
            self._findings.error("name", message, self._place(node), suggestion(node["id"], axes))
        return axes.get(node["id"], Axis(node["id"], "rows", ()))

    def matrix(self, node: Node) -> Matrix:
        axis = self._row_axis(node)
        for row in node["letters"] if axis.rows else ():
            if row["id"] not in axis.by_id and row["id"] != TOTAL:
                fix = suggestion(row["id"], axis.by_id)
                self._findings.error(
                    "name", phrase("{id} has no row '{item}'", id=axis.id, item=row["id"]), self._place(row), fix
                )
        return lettered(axis, {row["id"]: row["letter"] for row in node["letters"]})


def _number(node: Node, key: str) -> float | None:
    return float(node[key]) if key in node else None

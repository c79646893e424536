"""The parse tree of a statement to plain JSON, in which every part knows where it stood."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from lark import Token, Transformer, v_args
from lark.tree import Meta

from dsl.text import Findings, Node, Source, phrase

Part = tuple[str, Any]
"""A key of the enclosing node, with its value."""

_REPEATABLE = {
    *("omissions", "notes", "counts", "constants", "axes", "columns", "totals", "blocks", "examples"),
    *("aliases", "kinds", "checks", "overlaps", "reports", "replaces", "memo_for", "except"),
    *("was", "categories"),
}
_SIGNS = {"≤": "<=", "≥": ">=", "≠": "<>"}


def _text(strings: Iterable[Token]) -> str:
    return " ".join(string[1:-1].strip() for string in strings)


def _plain(token: Token) -> str:
    return re.sub("[−–—‐‑]", "-", token)


@v_args(inline=True, meta=True)
class DocumentBuilder(Transformer[Token, Part]):
    """One method for each rule of the grammar. A formula gives a node, everything else a part."""

    def __init__(self, source: Source, findings: Findings) -> None:
        super().__init__(visit_tokens=False)
        self._source, self._findings = source, findings
        self.offset = 0
        """The number of lines before the statement."""

    def _at(self, where: Meta | Token) -> list[int]:
        line, column = where.line or 1, where.column or 1
        end = where.end_column if where.end_line == line else len(self._source.lines[self.offset + line - 1]) + 1
        return [self.offset + line, column, max(1, (end or 0) - column)]

    def _node(self, where: Meta | Token, parts: Iterable[Part] = (), **fields: Any) -> Node:
        return self.filled({**fields, "at": self._at(where)}, parts)

    def _named(self, token: Token, parts: Iterable[Part] = (), **fields: Any) -> Node:
        return self._node(token, parts, id=_plain(token), **fields)

    def filled(self, node: Node, parts: Iterable[Part]) -> Node:
        for key, value in parts:
            if key in _REPEATABLE:
                node.setdefault(key, []).extend(value if isinstance(value, list) else [value])
            elif key in node:
                place = self._source.place_of(node if "at" in node else value)
                message = phrase(
                    "{node} is given its '{key}' twice", node=node.get("id", phrase("this sheet")), key=key
                )
                self._findings.error("syntax", message, place, phrase("keep one of them"))
            else:
                node[key] = value
        return node

    # Headings and text

    def worksheet(self, _: Meta, name: Token, *parts: Part) -> Part:
        return "worksheet", self._named(name, parts)

    def label(self, _: Meta, string: Token) -> Part:
        return "label", _text([string])

    def source(self, _: Meta, *strings: Token) -> Part:
        return "source", _text(strings)

    def auxiliary(self, _: Meta, *strings: Token) -> Part:
        return "auxiliary", _text(strings)

    def revises(self, _: Meta, name: Token) -> Part:
        return "revises", self._named(name)

    def covers(self, _: Meta, *names: Token) -> Part:
        return "covers", list(map(_plain, names))

    def tier(self, _: Meta, tier: Token) -> Part:
        return "tier", self._node(tier, text=str(tier))

    def note(self, meta: Meta, *strings: Token) -> Part:
        return "notes", self._node(meta, text=_text(strings))

    def message(self, _: Meta, *strings: Token) -> Part:
        return "message", _text(strings)

    def caution(self, _: Meta, *strings: Token) -> Part:
        return "warning", _text(strings)

    def alias(self, _: Meta, *items: Token | Part) -> Part:
        caution = [item for item in items if isinstance(item, tuple)]
        return "aliases", [self._node(name, caution, text=_text([name])) for name in items if isinstance(name, Token)]

    def example(self, meta: Meta, *tokens: Token) -> Part:
        *title, table = tokens
        label = [self.label(meta, string) for string in title]
        rest, _, lines = table[1:].partition("\n")
        if rest.strip()[:1] not in ("", "#"):
            place, fix = self._source.place(self._at(table)), phrase("start the table on the next line, indented")
            self._findings.error("syntax", phrase("nothing may follow the colon of an example"), place, fix)
        return "examples", self._node(meta, label, table=lines.rstrip(), line=self._at(table)[0] + 1)

    # Axes

    def axis(self, _: Meta, role: Token, *items: Token | Part) -> Part:
        name = items[0] if items and isinstance(items[0], Token) and items[0].type == "NAME" else None
        parts = [item for item in items if isinstance(item, tuple)]
        named = {"id": str(name)} if name else {}
        return "axes", self._node(name or role, parts, role=str(role), **named)

    def shared_list(self, _: Meta, name: Token, *parts: Part) -> Part:
        return "list", self._named(name, parts)

    def extended(self, _: Meta) -> Part:
        return "extended", True

    def optional(self, _: Meta) -> Part:
        return "optional", True

    def required(self, _: Meta) -> Part:
        return "required", True

    def flat(self, _: Meta) -> Part:
        return "flat", True

    def preset(self, _: Meta, name: Token) -> Part:
        return "default", self._named(name)

    def origin(self, _: Meta, name: Token) -> Part:
        return "from", self._named(name)

    def without(self, _: Meta, *names: Token) -> Part:
        return "except", [self._named(name) for name in names]

    def rows(self, _: Meta, *rows: Node) -> Part:
        return "rows", [*rows]

    def group(self, _: Meta, row: Node, rows: Part) -> Node:
        return self.filled(row, [rows])

    def row(self, _: Meta, *items: Token | Part) -> Node:
        name = next(item for item in items if isinstance(item, Token))
        return self._named(name, [item for item in items if isinstance(item, tuple)])

    def memo(self, _: Meta) -> Part:
        return "memo", True

    def kind(self, _: Meta, name: Token) -> Part:
        return "kinds", self._named(name)

    def memo_for(self, _: Meta, name: Token) -> Part:
        return "memo_for", self._named(name)

    def former(self, _: Meta, name: Token) -> Part:
        return "was", self._named(name)

    def leaving(self, meta: Meta, name: Token) -> Part:
        return self.without(meta, name)

    def open(self, meta: Meta) -> Node:
        return self._node(meta, open=True)

    # Columns

    def input(self, _: Meta, name: Token, *parts: Part) -> Part:
        return "columns", self._named(name, parts)

    def computed(self, _: Meta, name: Token, formula: Node, *parts: Part) -> Part:
        return "columns", self._named(name, parts, formula=formula)

    def constant(self, _: Meta, name: Token, formula: Node, *parts: Part) -> Part:
        return "constants", self._named(name, parts, formula=formula)

    def unit(self, _: Meta, token: Token) -> Part:
        return "unit", self._node(token, text=_text([token]))

    def minimum(self, _: Meta, *tokens: Token) -> Part:
        return "min", "".join(map(_plain, tokens))

    def maximum(self, _: Meta, *tokens: Token) -> Part:
        return "max", "".join(map(_plain, tokens))

    def default(self, _: Meta, *formulas: Node) -> Part:
        return "default", [*formulas]

    def per(self, _: Meta, *names: Token) -> Part:
        return "per", [self._named(name) for name in names]

    def spread(self, _: Meta, table: Node) -> Part:
        return "spread", table

    def counts(self, _: Meta, *names: Token) -> Part:
        return "counts", [self._named(name) for name in names]

    def total(self, _: Meta, *names: Token) -> Part:
        return "totals", [self._named(name) for name in names]

    def ratio(self, _: Meta, name: Token, formula: Node, *parts: Part) -> Part:
        return "columns", self._named(name, parts, formula=formula, on_totals=True)

    def omit(self, meta: Meta, *tables: Node) -> Part:
        return "omissions", self._node(meta, [("unless", table) for table in tables])

    def across(self, _: Meta, axis: Token, *letters: Node) -> Part:
        return "across", self._named(axis, letters=[*letters])

    def letter(self, _: Meta, row: Token, letter: Token) -> Node:
        return self._named(row, letter=str(letter))

    # Rows that differ, checks and reporting

    def block(self, meta: Meta, *parts: Part) -> Part:
        return "blocks", self._node(meta, parts)

    def selector(self, _: Meta, *terms: Node) -> Part:
        return "select", [*terms]

    def term(self, _: Meta, *items: Token | Part) -> Node:
        *axis, name = (item for item in items if isinstance(item, Token))
        parts = [item for item in items if isinstance(item, tuple)]
        return self._named(name, parts + [("axis", str(word)) for word in axis])

    def excluded(self, _: Meta) -> Part:
        return "not", True

    def severity(self, _: Meta, word: Token) -> Part:
        return "severity", str(word)

    def check(self, meta: Meta, severity: Part, condition: Node, message: Part) -> Part:
        return "checks", self._node(meta, [severity, message], when=condition)

    def overlap(self, _: Meta, severity: Part, sheet: Token, *parts: Part) -> Part:
        return "overlaps", self._named(sheet, [severity, *parts])

    def report(self, _: Meta, column: Token, *parts: Part) -> Part:
        return "reports", self._named(column, parts)

    def category(self, _: Meta, code: Token, *scheme: Token) -> Part:
        return "categories", self._named(code, [("in", _plain(name)) for name in scheme])

    def deciding(self, _: Meta, axis: Token) -> Part:
        return "by", self._named(axis)

    def gas(self, _: Meta, name: Token) -> Part:
        return "gas", self._named(name)

    def replaces(self, _: Meta, sheet: Token, *parts: Part) -> Part:
        return "replaces", self._named(sheet, parts)

    def proviso(self, _: Meta, condition: Node) -> Part:
        return "when", condition

    def partner(self, _: Meta, sheet: Token) -> Part:
        return "with", self._named(sheet)

    def row_by_row(self, _: Meta, axis: Token) -> Part:
        return "by", self._named(axis)

    def within(self, _: Meta, number: Token) -> Part:
        return "within", _plain(number)

    # Formulas

    def _call(self, where: Meta | Token, function: str, *operands: Node) -> Node:
        return self._node(where, call=function, operands=[*operands])

    def formula(self, meta: Meta, *operands: Node) -> Node:
        return self._call(meta, "or", *operands)

    def both(self, meta: Meta, *operands: Node) -> Node:
        return self._call(meta, "and", *operands)

    def logical_not(self, meta: Meta, operand: Node) -> Node:
        return self._call(meta, "not", operand)

    def comparison(self, meta: Meta, left: Node, sign: Token, right: Node) -> Node:
        return self._call(meta, _SIGNS.get(sign, str(sign)), left, right)

    def equality(self, meta: Meta, left: Node, right: Node) -> Node:
        return self._call(meta, "=", left, right)

    def sum(self, meta: Meta, first: Node, *rest: Any) -> Node:
        signed = zip(rest[::2], rest[1::2], strict=True)
        terms = [
            term if sign.type == "PLUS" else {**self._call(sign, "-", term), "at": term["at"]} for sign, term in signed
        ]
        return self._call(meta, "+", first, *terms)

    def product(self, meta: Meta, left: Node, sign: Token, right: Node) -> Node:
        return self._call(meta, "*" if sign.type == "TIMES" else "/", left, right)

    def negative(self, meta: Meta, _: Token, operand: Node) -> Node:
        bare_power = operand.get("call") == "^" and not operand.get("parenthesised")
        return self._call(meta, "-", operand) | ({"unlike_excel": True} if bare_power else {})

    def positive(self, _: Meta, __: Token, operand: Node) -> Node:
        return operand

    def power(self, meta: Meta, base: Node, exponent: Node) -> Node:
        return self._call(meta, "^", base, exponent)

    def parenthesised(self, _: Meta, inner: Node) -> Node:
        return inner | {"parenthesised": True}

    def number(self, _: Meta, token: Token) -> Node:
        return self._node(token, number=_plain(token))

    def name(self, _: Meta, token: Token) -> Node:
        return self._node(token, name=str(token))

    def call(self, meta: Meta, function: Token, *operands: Node) -> Node:
        return self._call(meta, function.lower(), *operands)

    def last(self, meta: Meta, years: Node) -> Node:
        return self._node(meta, last=years)

    def link(self, meta: Meta, column: Token, sheet: Token, *selector: Part) -> Node:
        return self._node(meta, selector, link=str(column), sheet=_plain(sheet))

"""The things that a word can name, each with what to say of it and where it is declared."""

from __future__ import annotations

import contextlib
import functools
import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from dsl.library import YAML_SUFFIXES, FileKind, Library
from dsl.model import FUNCTIONS, SPECIAL_FORMS, Column, FactorTable, Row, Worksheet, factor_figures
from dsl.syntax import read_outline
from dsl.text import GAS_LIST, SCHEMAS, STATEMENTS, DefinitionError, Node, Place, Source, phrase
from dsl.units import unit_names
from gigagram.editor.analysis.snapshot import Snapshot
from interpreter.messages import Translator
from interpreter.writing.screen import INNER_WORDS

_FACTORS_SHOWN = 8
_TITLE = re.compile(r"""(?m)^title: *(["']?)(\w.*?)\1 *$""")
_FIRST_STATEMENT = re.compile(r"(?:\s|#.*\n)*+.*\n(?:[ \t].*\n)*")


@dataclass(frozen=True)
class Symbol:
    kind: str
    """`column`, `constant`, `row`, `unit`, `function`, `keyword`, or a kind of file."""
    name: str
    title: str = ""
    details: tuple[str, ...] = ()
    place: Place | None = None


def nodes_in(part: Any) -> Iterator[Node]:
    """Every node of a document, parents first."""
    if isinstance(part, dict):
        yield part
    for child in part.values() if isinstance(part, dict) else part if isinstance(part, list) else ():
        yield from nodes_in(child)


class Symbols:
    """Those that the focus can see. They are taken from its sound statements, so half-typed text has them too."""

    def __init__(self, snapshot: Snapshot, say: Translator) -> None:
        self._snapshot, self._library, self._say = snapshot, snapshot.library, say

    @functools.cached_property
    def _outline(self) -> Node:
        return read_outline(self._snapshot.source)

    def columns(self, sheet_id: str | None = None) -> Iterator[Symbol]:
        """Of that sheet, or else of the focus."""
        sheet = self._snapshot.sheet(sheet_id or self._snapshot.sheet_id)
        for column in sheet.columns.values() if sheet else ():
            details = (*self._details(column), *self._origin(sheet, column.place))
            yield Symbol("column", column.id, self._title(column), details, column.place)
        if not sheet and not sheet_id:
            yield from self._declared("column", self._outline.get("columns", ()))
            for column in self._original.columns.values() if self._original else ():
                yield Symbol("column", column.id, self._title(column), self._details(column), column.place)

    @functools.cached_property
    def _original(self) -> Worksheet | None:
        """The sheet that the focus revises."""
        name = self._outline.get("worksheet", {}).get("revises", {}).get("id")
        if name == self._snapshot.sheet_id and name in Library().ids("worksheet"):
            return Library().sheet(name)
        return self._snapshot.sheet(name)

    def _origin(self, sheet: Worksheet | None, place: Place | None) -> list[str]:
        """In a revision, which file a part comes from."""
        if not sheet or not sheet.revises:
            return []
        revision = sheet.revision_at(place)
        if revision:
            return [self._say(phrase("from the revision {revision}", revision=revision))]
        return [self._say(phrase("as in the original, {original}", original=sheet.revises[-1]))]

    def constants(self) -> Iterator[Symbol]:
        yield from self._declared("constant", self._outline.get("constants", ()))
        for file in (self._original.source, *self._original.originals) if self._original else ():
            yield from self._declared("constant", read_outline(file).get("constants", ()), file)

    def _title(self, column: Column) -> str:
        return f"{self._say(column.label)} {f'[{column.unit}]' if column.unit else ''}".strip()

    def _details(self, column: Column) -> tuple[str, ...]:
        defaults = " else ".join(map(str, column.defaults))
        how = f"{column.id} = {column.formula}" if column.formula else defaults and f"default {defaults}"
        return tuple(filter(None, [how, self._say(column.note)]))

    def _declared(self, kind: str, nodes: Iterable[Node], file: Source | None = None) -> Iterator[Symbol]:
        source = file or self._snapshot.source
        for node in nodes:
            unit = f"[{node['unit']['text']}]" if "unit" in node else ""
            title, place = f"{self._say(node.get('label', ''))} {unit}".strip(), source.place_of(node)
            yield Symbol(kind, node["id"], title, (" ".join(place.text.split()),), place)

    def rows(self) -> Iterator[Symbol]:
        """The focus's axes with their rows, and those of the lists that they draw on."""
        for axis in [*self._outline.get("axes", ()), *filter(None, [self._outline.get("list")])]:
            if "from" in axis:
                yield from self.rows_of_list(axis["from"]["id"])
            for node in (each for each in nodes_in(axis) if "id" in each and each is not axis.get("from")):
                place = self._snapshot.source.place_of(node)
                yield Symbol("row", node["id"], self._say(node.get("label", "")), place=place)
        yield from self._rows(row for axis in (self._original.axes if self._original else ()) for row in axis.rows)

    def rows_of_list(self, name: str) -> Iterator[Symbol]:
        with contextlib.suppress(DefinitionError):
            yield from self._rows(self._library.rows(name).rows)

    def rows_of_sheet(self, name: str) -> Iterator[Symbol]:
        sheet = self._snapshot.sheet(name)
        return self._rows(row for axis in (sheet.axes if sheet else ()) for row in axis.rows)

    def rows_of_users(self) -> Iterator[Symbol]:
        """Of the sheets that use a table of the focus."""
        for sheet in self._snapshot.users():
            yield from self.rows_of_sheet(sheet.id)

    def _rows(self, rows: Iterable[Row]) -> Iterator[Symbol]:
        for row in rows:
            yield Symbol("row", row.id, self._say(row.label), place=row.place)
            yield from (Symbol("row", name) for name in row.names[1:])

    def units(self) -> Iterator[Symbol]:
        counted = [node["id"] for node in self._outline.get("counts", ())]
        yield from (Symbol("unit", name) for name in (*counted, *unit_names()))
        yield from self.rows_of_list(GAS_LIST)

    def files(self, kind: FileKind, in_full: str = "") -> Iterator[Symbol]:
        """From their first lines, since loading them all takes seconds. Only the table `in_full` is loaded."""
        for name in self._library.ids(kind):
            source = self._library.source(kind, name)
            symbol = self._heading(kind, name, source)
            if kind == "table" and name == in_full:
                with contextlib.suppress(DefinitionError):
                    symbol = self._table(self._library.table(name))
            yield symbol

    def _heading(self, kind: FileKind, name: str, source: Source) -> Symbol:
        if Path(source.name).suffix.lower() in YAML_SUFFIXES:
            title = _TITLE.search(source.text)
            return Symbol(kind, name, self._say(title[2]) if title else "", place=source.start)
        first = _FIRST_STATEMENT.match(source.text)
        node = read_outline(replace(source, text=first[0] if first else "")).get(kind, {})
        citation = (self._say(node["source"]),) if "source" in node else ()
        place = source.place_of(node) if node else source.start
        return Symbol(kind, name, self._say(node.get("label", "")), citation, place)

    def _table(self, table: FactorTable) -> Symbol:
        shown = table.factors[:_FACTORS_SHOWN]
        entries = [f"{', '.join(each.keys) or table.id}: {factor_figures(each)} {each.unit}" for each in shown]
        sources = list(dict.fromkeys(self._say(factor.source) for factor in table.factors))[:_FACTORS_SHOWN]
        details = (*sources, *entries, *["…"] * (len(shown) < len(table.factors)))
        return Symbol("table", table.id, self._say(table.title), details, table.source.start)

    def factor_on(self, line: int) -> Symbol | None:
        """The entry on that line of the focus."""
        for name in (name for kind, name in self._snapshot.items if kind == "table"):
            with contextlib.suppress(DefinitionError):
                for factor in self._library.table(name).factors:
                    if factor.place and factor.place.line == line:
                        details = tuple(map(self._say, filter(None, (factor.source, factor.note))))
                        title = f"{factor_figures(factor, self._say)} {factor.unit}"
                        return Symbol("table", ", ".join(factor.keys) or name, title, details)
        return None

    def functions(self) -> Iterator[Symbol]:
        return (Symbol("function", name) for name in (*FUNCTIONS, *SPECIAL_FORMS) if name.isidentifier())

    def keywords(self, first: bool) -> Iterator[Symbol]:
        """With `first`, those that start a statement."""
        return (Symbol("keyword", word) for word in (*(STATEMENTS if first else ()), *INNER_WORDS))

    def fields(self, schema: str) -> Iterator[Symbol]:
        """The keys that a YAML file of that schema may have."""
        with contextlib.suppress(OSError):
            for node in nodes_in(json.loads((SCHEMAS / f"{schema}.schema.json").read_bytes())):
                for name, field in node.get("properties", {}).items():
                    yield Symbol("keyword", name, field.get("description", "") if isinstance(field, dict) else "")

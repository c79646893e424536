"""Renaming a column: in its sheet, in that sheet's examples, and in the links of the folder's other sheets."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator
from pathlib import Path

from dsl.syntax import read_document
from dsl.text import DefinitionError, Edit, Node, Place, Source, error, phrase
from gigagram.editor.analysis.cursor import symbol_at
from gigagram.editor.analysis.folder import path_of
from gigagram.editor.analysis.snapshot import Snapshot
from gigagram.editor.analysis.symbols import Symbol, nodes_in


def column_at(snapshot: Snapshot, line: int, column: int) -> tuple[Place, Symbol] | None:
    found = symbol_at(snapshot, line, column)
    return found if found and found[1].kind == "column" else None


def renamed(snapshot: Snapshot, column: Symbol, name: str) -> dict[Path, list[Edit]]:
    """The edits for each file. Raises `DefinitionError` where they would not be safe."""
    assert column.place
    home, library = path_of(column.place), snapshot.library
    own = {name: library.source("worksheet", name) for name in library.own("worksheet")}
    sheet = next((each for each, source in own.items() if source.name == column.place.file), None)
    if sheet is None or own[sheet].shipped:
        raise DefinitionError(
            [error("name", phrase("a shipped sheet cannot be changed"), column.place, phrase("copy it first"))]
        )
    if not name.isidentifier():
        raise DefinitionError(
            [
                error(
                    "name",
                    phrase("'{name}' is not one word", name=name),
                    column.place,
                    phrase("use letters, digits and _"),
                )
            ]
        )
    # With a fault in the sheet, a statement that uses the column might be passed over.
    originals = library.sheet(sheet).originals
    if any(node["id"] == column.name for file in originals for node in read_document(file).get("columns", ())):
        message = phrase("this column belongs to the sheet that is revised here")
        raise DefinitionError([error("name", message, column.place, phrase("rename it in the original"))])
    family = [sheet, *(revision for revision in library.revisions_of(sheet) if revision in own)]
    places = {home: list(_uses(own[sheet], column.name))}
    places |= {Path(own[revision].name): list(_uses(own[revision], column.name)) for revision in family[1:]}
    for member, source in itertools.product(family, own.values()):
        if member in source.text and not source.shipped:
            places.setdefault(Path(source.name), []).extend(_links(source, member, column.name))

    # The language's own checks say whether the name is free.
    text = _applied(own[sheet], places[home], name)
    Snapshot(snapshot.folder, {**snapshot.unsaved, home: text}, home).library.sheet(sheet)
    return {path: [Edit(place, name) for place in found] for path, found in places.items() if found}


def _uses(source: Source, column: str) -> Iterator[Place]:
    document = read_document(source)
    foreign = [node for _, condition in _conditions(document) for node in nodes_in(condition)]
    for table, *renamings in (node["operands"] for node in nodes_in(document) if node.get("call") == "table"):
        foreign += [table, *(each["operands"][0] for each in renamings)]
    for node in nodes_in(document):
        if node.get("name") == column and node not in foreign:
            yield source.place_of(node)
        for key in ("columns", "totals", "reports"):
            yield from (source.place_of(each) for each in node.get(key, ()) if each["id"] == column)
    for example in document.get("examples", ()):
        yield from _in_header(source, example, column)


def _in_header(source: Source, example: Node, column: str) -> Iterator[Place]:
    lines = enumerate(example["table"].split("\n"), example["line"])
    for number, text in [(number, text) for number, text in lines if text.strip()[:1] not in ("", "#")][:1]:
        for found in re.finditer(rf"(?:^|[,(])\s*({column})\b", text):
            yield source.place((number, found.start(1) + 1, len(column)))


def _links(source: Source, sheet: str, column: str) -> Iterator[Place]:
    document = read_document(source)
    for node in nodes_in(document):
        if node.get("link") == column and node["sheet"] == sheet:
            yield source.place((*node["at"][:2], len(column)))
    for condition in (condition for other, condition in _conditions(document) if other == sheet):
        yield from (source.place_of(node) for node in nodes_in(condition) if node.get("name") == column)


def _conditions(document: Node) -> list[tuple[str, Node]]:
    """Those of its overlaps, each with the other sheet, whose columns it names."""
    overlaps = (each for node in nodes_in(document) for each in node.get("overlaps", ()))
    return [(each["id"], each["when"]) for each in overlaps if "when" in each]


def _applied(source: Source, places: list[Place], name: str) -> str:
    lines = list(source.lines)
    for place in sorted(places, key=lambda place: -place.column):
        text, start = lines[place.line - 1], place.column - 1
        lines[place.line - 1] = text[:start] + name + text[start + place.width :]
    return "\n".join(lines)

"""The ids that a definition gives to its columns, constants and axes: none reserved, none twice."""

from __future__ import annotations

from collections.abc import Iterable

from dsl.text import ESTIMATE, HEADERS, STATEMENTS, Findings, Node, Source


def check_ids(document: Node, source: Source, findings: Findings) -> None:
    axes = [{"id": "row", **axis} for axis in document.get("axes", ())]
    named = [*document["columns"], *document.get("constants", ()), *axes]
    for node in named:
        if reason := _reserved(node["id"], is_axis="role" in node):
            fix = f"choose another name, such as {node['id']}_1"
            findings.error("name", f"'{node['id']}' cannot be a name: {reason}", source.place_of(node), fix)
    for nodes in (named, *(block.get("columns", ()) for block in document.get("blocks", ()))):
        _check_unique(nodes, source, findings)


def _reserved(name: str, is_axis: bool) -> str:
    if name.lower() in HEADERS and not (is_axis and name == "row"):
        return "in a data file that header has a meaning of its own"
    if name in ((ESTIMATE,) if is_axis else (*STATEMENTS, "not")):
        return "it is a word of the language"
    return ""


def _check_unique(nodes: Iterable[Node], source: Source, findings: Findings) -> None:
    seen: dict[str, Node] = {}
    for node in sorted(nodes, key=lambda node: node["at"]):
        if (first := seen.setdefault(node["id"].casefold(), node)) is node:
            continue
        message, fix = f"'{first['id']}' is already defined on line {first['at'][0]}", "rename or remove one"
        if first["id"] != node["id"]:
            message += ", and names may not differ by case alone"
        elif node["id"] == "row":
            message = f"there is already an axis with no name, on line {first['at'][0]}"
            fix = "name each axis, as in 'rows fuel:', or list all the rows in one"
        findings.error("twice", message, source.place_of(node), fix)

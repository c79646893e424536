"""The ids that a definition gives to its columns, constants and axes: none reserved, none twice."""

from __future__ import annotations

from collections.abc import Iterable

from dsl.text import ESTIMATE, HEADERS, STATEMENTS, Findings, Node, Source, phrase


def check_ids(document: Node, source: Source, findings: Findings) -> None:
    axes = [{"id": "row", **axis} for axis in document.get("axes", ())]
    named = [*document["columns"], *document.get("constants", ()), *axes]
    for node in named:
        if reason := _reserved(node["id"], is_axis="role" in node):
            fix = phrase("choose another name, such as {node}_1", node=node["id"])
            findings.error(
                "name",
                phrase("'{node}' cannot be a name: {reason}", node=node["id"], reason=reason),
                source.place_of(node),
                fix,
            )
    for nodes in (named, *(block.get("columns", ()) for block in document.get("blocks", ()))):
        _check_unique(nodes, source, findings)


def _reserved(name: str, is_axis: bool) -> str:
    if name.lower() in HEADERS and not (is_axis and name == "row"):
        return phrase("in a data file that header has a meaning of its own")
    if name in ((ESTIMATE,) if is_axis else (*STATEMENTS, "not")):
        return phrase("it is a word of the language")
    return ""


def _check_unique(nodes: Iterable[Node], source: Source, findings: Findings) -> None:
    """Of a revision and its original, the revision has the fault."""
    seen: dict[str, Node] = {}
    for node in sorted(nodes, key=lambda node: (source.place_of(node).file == source.name, node["at"])):
        first = seen.setdefault(node["id"].casefold(), node)
        if first is node:
            continue
        earlier, place = source.place_of(first), source.place_of(node)
        message = phrase("'{name}' is already defined on line {line}", name=first["id"], line=earlier.line)
        fix = phrase("rename or remove one")
        if earlier.file != place.file:
            message = phrase("'{name}' is already defined in {file}", name=first["id"], file=earlier.file)
            fix = phrase("choose another name, or state it as the original does")
        if first["id"] != node["id"]:
            message += phrase(", and names may not differ by case alone")
        elif node["id"] == "row":
            message = phrase("there is already an axis with no name, on line {line}", line=earlier.line)
            fix = phrase("name each axis, as in 'rows fuel:', or list all the rows in one")
        findings.error("twice", message, place, fix)

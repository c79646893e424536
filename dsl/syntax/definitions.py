"""A definition as a JSON document that fits the schema, remembered between runs."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sequence
from typing import Any

from dsl.syntax.schema import check_schema
from dsl.text import DefinitionError, Diagnostic, Findings, Node, Place, Source, cached

_AS_WRITTEN = {
    "notes": "note",
    "omissions": "omit",
    "constants": "constant",
    "totals": "total",
    "examples": "example",
    "axes": "rows",
    "blocks": "for",
    "aliases": "alias",
    "checks": "when",
    "overlaps": "with",
    "reports": "report",
    "columns": "input",
}
"""The keyword behind each key of a document, for messages."""


class Unfinished(DefinitionError):
    """Faults of syntax, with the rest of the document, in which more may be found."""

    def __init__(self, diagnostics: Iterable[Diagnostic], document: Node) -> None:
        super().__init__(diagnostics)
        self.document = document


def read_document(source: Source) -> Node:
    """The definition as a JSON document that fits the schema."""

    def checked() -> Node:
        from dsl.syntax.parsing import parse

        findings = Findings()
        document = parse(source, findings)
        try:
            check_schema(document, "worksheet", functools.partial(_locate, document, source), _AS_WRITTEN)
        except DefinitionError as failure:
            findings.add(*failure.diagnostics)
            raise DefinitionError(findings.diagnostics) from None
        if findings.failed:
            raise Unfinished(findings.diagnostics, document)
        return document

    return cached(f"definition:{source.cache_name}", source.text, checked)


def _locate(document: Node, source: Source, path: Sequence[str | int]) -> Place:
    """The innermost part on the path that knows where it stood."""
    node: Any = document
    at = (document.get("worksheet") or document["list"])["at"]
    for step in path:
        node = node[step]
        part = node[0] if isinstance(node, list) and node else node
        at = part.get("at", at) if isinstance(part, dict) else at
    return source.place(at)

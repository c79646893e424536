"""JSON as we lay it out, and a diagnostic in it. `validate` needs no more than this."""

from __future__ import annotations

import json
from collections.abc import Iterable
from typing import IO, Any

from dsl.text import Diagnostic


def write_json(document: dict[str, Any], file: IO[bytes]) -> None:
    """One line of text for each item of a list, which may be a generator: long results stay easy to compare."""

    def text(value: Any) -> bytes:
        # A terminal obeys the C1 controls, which JSON leaves as they are.
        return json.dumps(value, ensure_ascii=file.isatty(), allow_nan=False).encode(errors="replace")

    for position, (name, value) in enumerate(document.items()):
        file.write((b",\n  " if position else b"{\n  ") + text(name) + b": ")
        if isinstance(value, str | dict) or not isinstance(value, Iterable):
            file.write(text(value))
            continue
        file.write(b"[")
        for index, item in enumerate(value):
            file.write((b",\n    " if index else b"\n    ") + text(item))
        file.write(b"]")
    file.write(b"\n}\n")


def diagnostic_json(diagnostic: Diagnostic) -> dict[str, Any]:
    place = diagnostic.place
    where = {"file": place.file, "line": place.line, "column": place.column, "width": place.width} if place else {}
    return {
        "severity": diagnostic.severity,
        **where,
        **({"cell": place.cell} if place and place.cell else {}),
        "message": diagnostic.message,
        "fix": diagnostic.fix,
        "more": diagnostic.more,
    }

"""JSON as we lay it out, and a diagnostic in it. `validate` needs no more than this."""

from __future__ import annotations

import json
import math
from collections.abc import Iterable, Iterator
from typing import IO, Any

from dsl.text import Diagnostic
from interpreter.messages import Appendix, Translator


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


def appendix_json(appendix: Appendix, translate: Translator) -> dict[str, Any]:
    return {
        "id": appendix.id,
        "title": translate(appendix.title),
        "remarks": [remark.text(translate) for remark in appendix.remarks],
        "lines": appendix.frame.to_dicts(),
    }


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
        **(_about(diagnostic) if diagnostic.severity == "warning" or diagnostic.is_strict else {}),
    }


def warnings_json(warnings: Iterable[Diagnostic]) -> Iterator[dict[str, Any]]:
    """Every finding. Those with one cause follow each other, and share its number."""
    for cause, told in enumerate(warnings, 1):
        yield from ({**diagnostic_json(finding), "cause": cause} for finding in told.findings)


def _about(warning: Diagnostic) -> dict[str, Any]:
    size = warning.size
    known = {
        "name": warning.name,
        "size": size and math.isfinite(size.amount) and {"amount": abs(size.amount), "unit": size.unit},
        "sheet": warning.sheet,
        "years": list(warning.years),
        "reason": warning.accepted,
    }
    return {key: value for key, value in known.items() if value}

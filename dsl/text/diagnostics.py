"""Faults as data, for definitions and data files alike, and the one place that draws them."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

Severity = Literal["error", "warning"]

SHOWN_PER_KIND = 5
_EXCERPT_WIDTH = 120
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


@dataclass(frozen=True, slots=True)
class Place:
    """Where something stands in a file, counted from 1. `text` is that whole line."""

    file: str
    line: int = 1
    column: int = 1
    width: int = 1
    text: str = field(default="", repr=False)
    cell: str = ""
    """In a workbook, the tab and cell: `Fuels!B7`."""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, slots=True)
class Diagnostic:
    """One fault: what is wrong, where, and how to mend it."""

    severity: Severity
    kind: str
    message: str
    place: Place | None = None
    fix: str = ""
    more: int = 0
    """How many further faults of this kind were found and are not shown."""

    def __str__(self) -> str:
        return render(self)


class GigagramError(Exception):
    """A run that failed. `diagnostics` holds every error and warning it found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(render, self.diagnostics))


class DefinitionError(GigagramError):
    """A fault in a definition, a factor table or a translation."""


class DataError(GigagramError):
    """A fault in the data, or in how it was asked to be read or written."""


def error(kind: str, message: str, place: Place | None = None, fix: str = "") -> Diagnostic:
    return Diagnostic("error", kind, message, place, fix)


def warning(kind: str, message: str, place: Place | None = None, fix: str = "") -> Diagnostic:
    return Diagnostic("warning", kind, message, place, fix)


def _kind(diagnostic: Diagnostic) -> tuple[str, str, str]:
    return diagnostic.severity, diagnostic.kind, diagnostic.place.file if diagnostic.place else ""


class Findings:
    """The diagnostics of one run: the first few of each kind and file in full, the rest counted."""

    def __init__(self) -> None:
        self._kinds: dict[tuple[str, str, str], list[Diagnostic]] = {}
        self._seen: set[Diagnostic] = set()

    def add(self, *diagnostics: Diagnostic, more: int = 0) -> None:
        """Record diagnostics, and that `more` others like the last one were not worth building."""
        for diagnostic in diagnostics:
            shown = self._kinds.setdefault(_kind(diagnostic), [])
            if diagnostic in self._seen:
                continue
            self._seen.add(diagnostic)
            if len(shown) < SHOWN_PER_KIND:
                shown.append(diagnostic)
            else:
                shown[-1] = replace(shown[-1], more=shown[-1].more + 1 + diagnostic.more)
        if diagnostics and more:
            shown[-1] = replace(shown[-1], more=shown[-1].more + more)

    def room_for(self, diagnostic: Diagnostic) -> int:
        """How many more of its kind would be shown in full."""
        return SHOWN_PER_KIND - len(self._kinds.get(_kind(diagnostic), ()))

    def error(self, kind: str, message: str, place: Place | None = None, fix: str = "") -> None:
        self.add(error(kind, message, place, fix))

    def warning(self, kind: str, message: str, place: Place | None = None, fix: str = "") -> None:
        self.add(warning(kind, message, place, fix))

    def count(self, kind: str) -> int:
        """How many errors of that kind are shown."""
        return sum(len(shown) for key, shown in self._kinds.items() if key[:2] == ("error", kind))

    @property
    def failed(self) -> bool:
        return any(severity == "error" for severity, _, _ in self._kinds)

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """Warnings, then errors, which so end up next to the prompt; each in the order of the files."""

        def order(diagnostic: Diagnostic) -> tuple[bool, str, int, int]:
            place = diagnostic.place or Place("")
            return diagnostic.severity == "error", place.file, place.line, place.column

        return tuple(sorted((d for shown in self._kinds.values() for d in shown), key=order))

    def stop_on_error(self, failure: type[GigagramError]) -> None:
        if self.failed:
            raise failure(self.diagnostics)


@contextlib.contextmanager
def gathering(findings: Findings) -> Iterator[None]:
    """Record the faults of a file that does not load, and go on."""
    try:
        yield
    except DefinitionError as failure:
        findings.add(*failure.diagnostics)


def printable(text: str) -> str:
    """The text with nothing in it that a terminal would obey, and of the same length."""
    return _CONTROLS.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def listed(words: Iterable[str], conjunction: str = "and", most: int = 12) -> str:
    """`a, b and c`, cut short after `most`."""
    every = list(words)
    if len(every) > most:
        return f"{', '.join(every[:most])} {conjunction} {len(every) - most} more"
    return f"{', '.join(every[:-1])} {conjunction} {every[-1]}" if len(every) > 1 else "".join(every)


def render(diagnostic: Diagnostic, colour: bool = False) -> str:
    """The message as a compiler prints it: place, cause, the line with a caret, and the fix."""
    place = diagnostic.place
    tint = "31" if diagnostic.severity == "error" else "33"

    def painted(text: str, code: str = tint) -> str:
        return f"\x1b[1;{code}m{text}\x1b[0m" if colour else text

    where = printable(f"{place}: ") if place else ""
    cell = f"in {place.cell}: " if place and place.cell else ""
    lines = [f"{where}{painted(diagnostic.severity + ':')} {printable(cell + diagnostic.message)}"]
    if place and place.text.strip():
        excerpt, start = _excerpt(place)
        carets = "^" * max(1, min(place.width, len(excerpt) - start))
        number = f"{place.line:>5}"
        lines += [f"{number} | {excerpt}", f"{' ' * len(number)} | {' ' * start}{painted(carets)}"]
    if diagnostic.fix:
        lines.append(f"      {painted('fix:', '36')} {printable(diagnostic.fix)}")
    if diagnostic.more:
        lines.append(f"      and {diagnostic.more:,} more of this kind")
    return "\n".join(lines)


def _excerpt(place: Place) -> tuple[str, int]:
    """The part of a long line around the fault, and where in it the fault starts."""
    text, start = place.text.rstrip(), place.column - 1
    if start > _EXCERPT_WIDTH - 20:
        cut = start - _EXCERPT_WIDTH // 2
        text, start = "..." + text[cut:], start - cut + 3
    if len(text) > _EXCERPT_WIDTH:
        text = text[:_EXCERPT_WIDTH] + "..."
    return printable(text), start

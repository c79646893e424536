"""The diagnostics of one run as they gather: one warning for each cause, the largest first."""

from __future__ import annotations

import contextlib
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Unpack

from dsl.text.diagnostics import (
    EQUIVALENT,
    SHOWN_PER_KIND,
    About,
    DefinitionError,
    Diagnostic,
    GigagramError,
    Place,
    error,
    magnitude,
    series_of,
    warning,
)

MOST_KEPT = 10_000
"""The most warnings of one kind and file that are kept. Beyond this, the smallest are only counted."""


@dataclass
class _Series:
    """The diagnostics of one severity, kind and file."""

    most: int
    kept: dict[Diagnostic, None] = field(default_factory=dict)
    more: int = 0

    def trim(self) -> None:
        if len(self.kept) > self.most:
            self.more += len(self.kept) - self.most
            self.kept = dict.fromkeys(sorted(self.kept, key=magnitude, reverse=True)[: self.most])

    def counted(self) -> list[Diagnostic]:
        """The diagnostics that are kept. The last one has the count of the rest."""
        self.trim()
        *others, last = sorted(self.kept, key=magnitude, reverse=True)
        return [*others, replace(last, more=self.more) if self.more else last]


class Findings:
    """Collects diagnostics. Of each kind and file it keeps a few errors and the `most` largest warnings."""

    def __init__(self, most: int = MOST_KEPT) -> None:
        self.most = most
        self._series: dict[tuple[str, str, str], _Series] = {}

    def _blank(self, diagnostic: Diagnostic) -> _Series:
        return _Series(SHOWN_PER_KIND if diagnostic.severity == "error" else self.most)

    def add(self, *diagnostics: Diagnostic, more: int = 0) -> None:
        """Record diagnostics, and that `more` others like the last one were not worth building."""
        occurrences = [occurrence for told in diagnostics for occurrence in told.findings]
        for diagnostic in occurrences:
            series = self._series.setdefault(series_of(diagnostic), self._blank(diagnostic))
            alone = replace(diagnostic, more=0) if diagnostic.more else diagnostic
            if alone not in series.kept:
                series.kept[alone] = None
                series.more += diagnostic.more
        if diagnostics:
            series.more += more

    def room_for(self, diagnostic: Diagnostic) -> tuple[int, int, float]:
        """For its kind: how many are kept at most, how many more there is room for, and the smallest size kept."""
        series = self._series.get(series_of(diagnostic)) or self._blank(diagnostic)
        series.trim()
        return series.most, series.most - len(series.kept), min(map(magnitude, series.kept), default=-1.0)

    def error(self, kind: str, message: str, place: Place | None = None, fix: str = "") -> None:
        self.add(error(kind, message, place, fix))

    def warning(
        self, kind: str, message: str, place: Place | None = None, fix: str = "", **about: Unpack[About]
    ) -> None:
        self.add(warning(kind, message, place, fix, **about))

    def revise(self, change: Callable[[Diagnostic], Diagnostic]) -> None:
        """Replace each warning with what `change` gives for it, which must have the same kind and file."""
        for (severity, _, _), series in self._series.items():
            if severity == "warning":
                series.kept = dict.fromkeys(map(change, series.kept))

    def count(self, kind: str) -> int:
        """How many errors of that kind there are."""
        return sum(len(series.kept) for key, series in self._series.items() if key[:2] == ("error", kind))

    @property
    def failed(self) -> bool:
        return any(severity == "error" for severity, _, _ in self._series)

    @property
    def lacks_sizes(self) -> bool:
        return any(found.size is None for series in self._series.values() for found in series.kept)

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        return by_cause(diagnostic for series in self._series.values() for diagnostic in series.counted())

    def stop_on_error(self, failure: type[GigagramError]) -> None:
        if self.failed:
            raise failure(self.diagnostics)


def by_cause(diagnostics: Iterable[Diagnostic]) -> tuple[Diagnostic, ...]:
    """One warning for each cause, the largest first; then the errors, which so end up next to the prompt."""
    causes: dict[object, list[Diagnostic]] = {}
    for occurrence in sorted((occurrence for told in diagnostics for occurrence in told.findings), key=_order):
        is_shared = occurrence.cause and occurrence.severity == "warning"
        key = (occurrence.kind, occurrence.sheet, occurrence.cause, occurrence.accepted) if is_shared else len(causes)
        causes.setdefault(key, []).append(occurrence)
    return tuple(map(_as_one, causes.values()))


def _as_one(findings: list[Diagnostic]) -> Diagnostic:
    largest, *others = findings
    if not others:
        return largest
    alike = tuple(replace(other, more=0) if other.more else other for other in others)
    return replace(largest, alike=alike, more=sum(occurrence.more for occurrence in findings))


def _order(diagnostic: Diagnostic) -> tuple[object, ...]:
    """Sizes in different units do not compare, so CO2 and its equivalent lead. Files decide among equals."""
    place, size = diagnostic.place or Place(""), diagnostic.size
    in_file = place.file, place.line, place.column
    if diagnostic.severity == "error":
        return 1, in_file
    unit = "" if size is None or size.unit in (EQUIVALENT, "Gg CO2") else size.unit
    return 0, size is None, unit, -magnitude(diagnostic), in_file


@contextlib.contextmanager
def gathering(findings: Findings) -> Iterator[None]:
    """Record the faults of a file that does not load, and go on."""
    try:
        yield
    except DefinitionError as failure:
        findings.add(*failure.diagnostics)

"""Faults as data, for definitions and data files alike, and the one place that draws them."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, TypedDict, Unpack

from dsl.text.wording import in_language, joined, phrase

Severity = Literal["error", "warning"]

SHOWN_PER_KIND = 5
EQUIVALENT = "Gg CO2e"
_SUBJECTS_SHOWN = 12
_EXCERPT_WIDTH = 120
_ENGLISH: Mapping[str, str] = {}
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]")


# Without slots it is read from the cache several times faster.
@dataclass(frozen=True)
class Place:
    """Where something stands in a file, counted from 1. `text` is that whole line."""

    file: str
    line: int = 1
    column: int = 1
    width: int = 1
    text: str = field(default="", repr=False)
    cell: str = ""
    """In a workbook, the tab and cell: `Fuels!B7`."""

    @property
    def tab(self) -> str:
        """The name of the tab. It is empty outside a workbook."""
        return self.cell.rpartition("!")[0]

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}"


@dataclass(frozen=True, slots=True)
class Size:
    """How much a warning is about, in one case. Emissions have a unit such as `Gg CH4`."""

    amount: float
    unit: str = ""

    def weighed(self, potentials: Mapping[str, float]) -> Size:
        """The size in CO2 equivalent, if it is a gas with a warming potential."""
        scale, _, gas = self.unit.partition(" ")
        return Size(self.amount * potentials[gas], EQUIVALENT) if scale == "Gg" and gas in potentials else self

    def __str__(self) -> str:
        amount = abs(self.amount)
        return f"{amount:{',.0f' if 100 <= amount < 1e15 else '.3g'}} {self.unit}".rstrip()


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
    size: Size | None = None
    sheet: str = ""
    years: tuple[str, ...] = ()
    cause: str = ""
    """Warnings of one kind and sheet that share these words are told as one. They are not shown."""
    subject: str = ""
    """What tells it from the others with its cause, the years apart: its rows, as a rule."""
    alike: tuple[Diagnostic, ...] = field(default=(), repr=False)
    """The smaller ones with its cause, which it stands for."""
    accepted: str = ""
    """The reason for which the inventory accepts it."""
    is_strict: bool = field(default=False, repr=False)
    """Whether it is a warning that a strict run has made an error."""

    @property
    def name(self) -> str:
        """What the manual lists it by, and an inventory accepts it by."""
        return self.kind.replace(" ", "-")

    @property
    def findings(self) -> tuple[Diagnostic, ...]:
        """Itself and those that it stands for, each on its own."""
        return (replace(self, alike=()), *self.alike) if self.alike else (self,)

    @property
    def others(self) -> str:
        """What the warnings that it stands for are about."""
        subjects = dict.fromkeys(other.subject for other in self.alike if other.subject != self.subject)
        named = [subject for subject in subjects if subject]
        years = {year for occurrence in self.findings for year in occurrence.years}
        text = phrase("and {count:,} more with this cause", count=len(self.alike)) + (
            phrase(", in {years}", years=periods(years)) if len(years) > 1 else ""
        )
        if len(named) > _SUBJECTS_SHOWN:
            named[_SUBJECTS_SHOWN:] = [phrase("{count:,} others", count=len(named) - _SUBJECTS_SHOWN)]
        return phrase("{text}, also for {named}", text=text, named=joined("; ", named)) if named else text

    def as_error(self) -> Diagnostic:
        return replace(self, severity="error", is_strict=True, alike=tuple(other.as_error() for other in self.alike))

    def __str__(self) -> str:
        return render(self)


class GigagramError(Exception):
    """A run that failed. `diagnostics` holds every error and warning it found."""

    def __init__(self, diagnostics: Iterable[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        return "\n".join(map(render, briefly(self.diagnostics)))


class DefinitionError(GigagramError):
    """A fault in a definition, a factor table or a translation."""


class DataError(GigagramError):
    """A fault in the data, or in how it was asked to be read or written."""


def error(kind: str, message: str, place: Place | None = None, fix: str = "") -> Diagnostic:
    return Diagnostic("error", kind, message, place, fix)


class About(TypedDict, total=False):
    """What a warning may say of itself; `Diagnostic` explains each."""

    size: Size | None
    sheet: str
    years: tuple[str, ...]
    cause: str
    subject: str


def warning(kind: str, message: str, place: Place | None = None, fix: str = "", **about: Unpack[About]) -> Diagnostic:
    """`kind` is its stable name, which docs/warnings.md lists."""
    return Diagnostic("warning", kind, message, place, fix, **about)


def series_of(diagnostic: Diagnostic) -> tuple[str, str, str]:
    """What those have in common of which a terminal shows the first few."""
    return diagnostic.severity, diagnostic.kind, diagnostic.place.file if diagnostic.place else ""


def magnitude(diagnostic: Diagnostic) -> float:
    """Negative where it has no size."""
    return abs(diagnostic.size.amount) if diagnostic.size and not math.isnan(diagnostic.size.amount) else -1.0


def briefly(diagnostics: Iterable[Diagnostic]) -> list[Diagnostic]:
    """The first few of each kind and file. The last of them counts the rest."""
    shown: list[Diagnostic] = []
    positions: dict[tuple[str, str, str], list[int]] = {}
    for diagnostic in diagnostics:
        earlier = positions.setdefault(series_of(diagnostic), [])
        if len(earlier) < SHOWN_PER_KIND:
            earlier.append(len(shown))
            shown.append(diagnostic)
        else:
            last = shown[earlier[-1]]
            shown[earlier[-1]] = replace(last, more=last.more + 1 + len(diagnostic.alike) + diagnostic.more)
    return shown


def printable(text: str) -> str:
    """The text with nothing in it that a terminal would obey, and of the same length."""
    return _CONTROLS.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def listed(words: Iterable[str], conjunction: str = "and", most: int = 12) -> str:
    """`a, b and c`, cut short after `most`."""
    every = list(words)
    if len(every) > most:
        every[most:] = [phrase("{count} more", count=len(every) - most)]
    if len(every) < 2:
        return joined("", every)
    first, last = joined(", ", every[:-1]), every[-1]
    if conjunction == "and":
        return phrase("{first} and {last}", first=first, last=last)
    if conjunction == "or":
        return phrase("{first} or {last}", first=first, last=last)
    return joined(" ", (first, conjunction, last))


def periods(years: Iterable[str]) -> str:
    """`1990–1992, 1995`: those that follow each other are joined."""
    every = sorted(set(years))
    numbers = sorted(int(year) for year in every if year.isdecimal())
    runs = [[year for _, year in run] for _, run in itertools.groupby(enumerate(numbers), lambda at: at[1] - at[0])]
    joined = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs]
    return ", ".join([*joined, *(year for year in every if not year.isdecimal())])


def translated(diagnostic: Diagnostic, labels: Mapping[str, str]) -> Diagnostic:
    """A copy to show in the language of `labels`. Take `edit_for` from the original."""
    if not labels:
        return diagnostic
    return replace(
        diagnostic,
        message=in_language(diagnostic.message, labels),
        fix=in_language(diagnostic.fix, labels),
        alike=tuple(translated(other, labels) for other in diagnostic.alike),
    )


def render(diagnostic: Diagnostic, colour: bool = False, labels: Mapping[str, str] = _ENGLISH) -> str:
    """The message as a compiler prints it: place, cause, the line with a caret, and the fix."""
    place = diagnostic.place
    tint = "31" if diagnostic.severity == "error" else "33"

    def painted(text: str, code: str = tint) -> str:
        return f"\x1b[1;{code}m{text}\x1b[0m" if colour else text

    def said(text: str) -> str:
        return printable(in_language(text, labels))

    severity = phrase("error:") if diagnostic.severity == "error" else phrase("warning:")
    where = printable(f"{place}: ") if place else ""
    cell = phrase("in {cell}: ", cell=place.cell) if place and place.cell else ""
    lines = [f"{where}{painted(said(severity))} {said(cell)}{said(diagnostic.message)}"]
    if diagnostic.severity == "warning" or diagnostic.is_strict:
        lines[0] += printable(
            f" [{diagnostic.name}, {diagnostic.size}]" if diagnostic.size else f" [{diagnostic.name}]"
        )
    if place and place.text.strip():
        excerpt, start = _excerpt(place)
        carets = "^" * max(1, min(place.width, len(excerpt) - start))
        number = f"{place.line:>5}"
        lines += [f"{number} | {excerpt}", f"{' ' * len(number)} | {' ' * start}{painted(carets)}"]
    if diagnostic.fix:
        lines.append(f"      {painted(said(phrase('fix:')), '36')} {said(diagnostic.fix)}")
    if diagnostic.accepted:
        lines.append(f"      {painted(said(phrase('accepted:')), '36')} {printable(diagnostic.accepted)}")
    if diagnostic.alike:
        lines.append(f"      {said(diagnostic.others)}")
    if diagnostic.more:
        lines.append("      " + said(phrase("and {count:,} more of this kind", count=diagnostic.more)))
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

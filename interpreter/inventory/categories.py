"""The scheme of categories that a run reports in, and the category of each line."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from dsl.library import Library, scheme_rows
from dsl.model import Report, Row
from dsl.text import FIRST_SCHEME, DataError, error, fold, listed, natural, phrase
from interpreter.binding import Lines
from interpreter.messages import Remark


class Placing(NamedTuple):
    """Where a line is reported."""

    code: int
    """The position of its category."""
    fits: tuple[str, ...] = ()
    """All the categories that it fits, where there are several and none holds the others."""
    former: Row | None = None
    """Its category in the first scheme, where it was carried over from there to another code."""


def usual_scheme(sheets: Iterable[Lines]) -> str:
    """The first scheme while every report and every line has its place there. Otherwise the one that most ask for."""
    asked = Counter(scheme for lines in sheets for scheme in _other_schemes(lines))
    return asked.most_common(1)[0][0] if asked else FIRST_SCHEME


def _other_schemes(lines: Lines) -> Iterator[str]:
    """The schemes of the reports that lack the first one, and those that some rows prefer to it.

    On a sheet of the first scheme, rows prefer another if the report of their `for` block names that one first.
    """
    general, *narrower = lines.sheet.blocks
    for report in lines.sheet.reports:
        schemes = dict(report.categories)
        if FIRST_SCHEME not in schemes:
            yield from schemes
    if any(report.categories[0][0] == FIRST_SCHEME for report in general.reports):
        for index, block in enumerate(narrower, 1):
            preferred = {report.categories[0][0] for report in block.reports} - {FIRST_SCHEME}
            if preferred and lines.in_block(index).any():
                yield from preferred


def _known_scheme(library: Library, name: str) -> str:
    """A scheme is a list that some sheet reports in, or that says what its categories were."""
    # Only a scheme of another kind, or a mistake, takes compiling every sheet.
    if name == FIRST_SCHEME or (name in library.ids("list") and any(row.was for row in library.rows(name).rows)):
        return name
    sheets = map(library.sheet, library.ids("worksheet"))
    named = {FIRST_SCHEME, *(scheme for sheet in sheets for report in sheet.reports for scheme, _ in report.categories)}
    for scheme in named:
        if fold(scheme) == fold(name):
            return scheme
    fix = phrase("choose {named}", named=listed(sorted(named), "or"))
    raise DataError([error("option", phrase("there is no scheme of categories '{name}'", name=name), None, fix)])


class Categories:
    """The categories of one scheme, and any memo item of a sheet's own that it lacks."""

    def __init__(self, library: Library, scheme: str) -> None:
        self._library, self.scheme = library, _known_scheme(library, scheme)
        axis = scheme_rows(library, self.scheme)
        self.sources = axis.sources
        self.rows = list(axis.rows)
        self.codes = {row.id: code for code, row in enumerate(self.rows)}
        self._heirs = {former: row.id for row in self.rows for former in row.was}
        self._moves: set[tuple[str, str]] = set()
        """Each code of the first scheme that lines have, with the other code that they take here."""

    @functools.cached_property
    def first(self) -> Categories:
        return Categories(self._library, FIRST_SCHEME)

    def remarks(self) -> list[Remark]:
        moves = "; ".join(sorted((f"{former} → {heir}" for former, heir in self._moves), key=natural))
        values = {"first": FIRST_SCHEME, "scheme": self.scheme.upper(), "moves": moves}
        stated = Remark("The categories are those of the scheme {scheme}.", values)
        moved = Remark("Sources that had other codes in {first}: {moves}.", values)
        return [] if self.scheme == FIRST_SCHEME else [stated, moved] if moves else [stated]

    def row(self, name: str) -> Row:
        return self.rows[self.codes[name]]

    def is_memo(self, name: str) -> bool:
        return any(self.row(code).memo for code in (*self.row(name).groups, name))

    def stated(self, report: Report) -> str | None:
        """The category that a report names, before any row narrows it. None if this scheme has no place for it."""
        codes = dict(report.categories)
        return codes.get(self.scheme) or self._heirs.get(codes.get(FIRST_SCHEME, ""))

    def of(self, report: Report, rows: Sequence[Row], memo: tuple[Row, Row] | None) -> Placing:
        """For a line with those rows on the axes that decide. A memo line has its row, and what makes it one."""
        codes = dict(report.categories)
        if self.scheme not in codes:
            return self._carried_over(report, rows, memo)
        stated = codes[self.scheme]
        if codes.get(FIRST_SCHEME, stated) not in (stated, *self.row(stated).groups):
            self._moves.add((codes[FIRST_SCHEME], stated))
        if memo:
            return Placing(self._memo_item(stated, *memo))
        fits = dict.fromkeys(name for row in rows for name in self._named(row, stated, bool(report.by)))
        narrowest = [name for name in fits if not any(name in self.row(other).groups for other in fits)]
        chosen = narrowest[0] if narrowest else stated
        return Placing(self.codes[chosen], tuple(narrowest) if len(narrowest) > 1 else ())

    def _named(self, row: Row, stated: str, decides: bool) -> list[str]:
        """The categories among a row's own kinds, or else the narrowest of its other names that is one."""

        def admitted(name: str) -> bool:
            if name not in self.codes or self.row(name).without:
                return False
            return stated in self.row(name).groups or (decides and self.is_memo(name) == self.is_memo(stated))

        names = list(filter(admitted, row.names))
        return [name for name in names if name in (row.id, *row.kinds)] or names[:1]

    def _memo_item(self, stated: str, row: Row, holder: Row) -> int:
        known = next((name for name in (*row.names, stated) if name in self.codes and self.is_memo(name)), None)
        return self.codes[known] if known else self._own_memo_item(holder)

    def _own_memo_item(self, item: Row) -> int:
        name = item.id
        if name in self.codes and self.row(name).place is not None:
            name = f"{name} (memo)"
        if name not in self.codes:
            self.codes[name] = len(self.rows)
            self.rows.append(Row(name, item.label, memo=True))
        return self.codes[name]

    def _carried_over(self, report: Report, rows: Sequence[Row], memo: tuple[Row, Row] | None) -> Placing:
        """From its place in the first scheme, by what this one says that its categories were."""
        named = dict(report.categories)
        if FIRST_SCHEME not in named:
            message = phrase(
                "this sheet reports in the categories of {named}, and has none in those of {scheme}",
                named=listed(named),
                scheme=self.scheme,
            )
            fix = phrase(
                "pass --categories {named}, or add one here: {report}, CODE in {scheme}",
                named=next(iter(named)),
                report=report,
                scheme=self.scheme,
            )
            raise DataError([error("category", message, report.place, fix)])
        placing = self.first.of(report, rows, memo)
        former = self.first.rows[placing.code]
        if former.id in self._heirs:
            heir = self._heirs[former.id]
            if heir == former.id:
                return Placing(self.codes[heir], placing.fits)
            self._moves.add((former.id, heir))
            return Placing(self.codes[heir], placing.fits, former)
        if self.first.is_memo(former.id):
            return Placing(self._own_memo_item(former))
        message = phrase(
            "{id} ({title}) is a code of {first_scheme}, and no one category of {scheme}",
            id=former.id,
            title=former.title,
            first_scheme=FIRST_SCHEME,
            scheme=self.scheme,
        )
        fix = phrase(
            "say where it goes: under {named}, CODE in {scheme}", named=named[FIRST_SCHEME], scheme=self.scheme
        )
        raise DataError([error("category", phrase("{message} takes its place", message=message), report.place, fix)])

"""The rows of one axis in one run: the printed ones and those that the data adds, each with a number."""

from __future__ import annotations

import copy
import functools
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from dsl.library import Library, scheme_rows
from dsl.model import NO_ROW, Axis, Row
from dsl.text import TOTAL, did_you_mean, fold, listed, nearest, phrase, suggestion, without_footnotes

BLANK_CODE, TOTAL_CODE, SUBTOTAL_CODE = 0, 1, 2
"""A bare "Subtotal" is settled later, by the line above it."""

_MAX_SPELLING_CHECKS = 200
_NUMBERING = re.compile(r"^(\d+(\.\d+)*[.)]?|[a-z][.)])\s+|\s+(\d|[a-z])[/)]$", re.IGNORECASE)
_CODE = re.compile(r"(\d)\.?([A-Z])\.?(\d+)(?:\.?([a-h])(?:\.?(i{1,3}|iv|vi{0,3}))?)?(?![\w])(?!\.\w)")
"""A category's code, level by level, with or without its dots: `2.F.1.a` or `1A2gviii`."""
_IF_A_ROW = phrase("; if it is a row, add a column 'line' that says 'row'")


class Match(NamedTuple):
    code: int | None
    """The code of the row, or None if the name is refused."""
    message: str = ""
    fix: str = ""


def _without_numbering(name: str) -> str:
    """`Peat` for `1.2 Peat`, `b) Peat` or `Peat 2/`."""
    return _NUMBERING.sub("", without_footnotes(name))


def _is_memo(row: Row, copies: Sequence[str]) -> bool:
    return row.memo and (not row.memo_for or any(copy in row.memo_for for copy in copies))


class AxisRows:
    def __init__(self, axis: Axis, library: Library, schemes: Sequence[str] = ()) -> None:
        """`schemes` are those that the sheet reports in. A row answers to the title of its category there."""
        self.axis, self._library, self._words = axis, library, library.vocabulary
        self._schemes = schemes
        self.rows = [NO_ROW, Row(TOTAL, "Total", is_group=True), Row("subtotal", is_group=True), *axis.rows]
        self._codes = {row.id: code for code, row in enumerate(self.rows) if code > SUBTOTAL_CODE}
        self._added: dict[str, int] = {}
        self._guesses = 0

    def copy(self) -> AxisRows:
        other = copy.copy(self)
        other.rows, other._codes, other._added = list(self.rows), dict(self._codes), dict(self._added)
        return other

    def code_of(self, row_id: str) -> int:
        return TOTAL_CODE if row_id == TOTAL else self._codes[row_id]

    @property
    def has_own_rows(self) -> bool:
        return any(map(self.is_own, self._added.values()))

    def is_own(self, code: int) -> bool:
        """Whether the data has made the row up."""
        return self.rows[code].names[:1] == ("",)

    def find(self, name: str) -> int | None:
        """The row that answers to the name, among those that are here already."""
        if name in self._codes:
            return self._codes[name]
        rows = [row for row, _ in self._printed.get(fold(name), ()) if not row.is_group]
        return self._codes[rows[0].id] if len(rows) == 1 else self._added.get(fold(name))

    def match(self, text: str, group: str | None, is_row: bool, like_total: bool = False) -> Match:
        """The row that a cell names, added if need be. `is_row` rules out that it is a total.

        A name that a row shares with a group is the row's, unless the line is `like_total`.
        """
        name = self._words.without_memo(text) or text
        spellings = (name, without_footnotes(name))
        if name == TOTAL and self.axis.role == "rows" and not is_row:
            return Match(TOTAL_CODE)
        means_group = like_total and any(row.is_group for row, _ in self._printed.get(fold(name), ()))
        if name in self.axis.by_id and not means_group:
            return self._in_group(self.axis.by_id[name], group)
        candidates = [self._printed.get(fold(spelling)) for spelling in spellings]
        # Where any name is a row, `2 Peat` may be another than `Peat`.
        if not self.axis.open and not (self.axis.flat and self._by_category(spellings)):
            candidates.append(self._printed.get(fold(_without_numbering(name))))
        fits = next(filter(None, candidates), None) or self._by_category(spellings)
        if fits:
            return self._choose(text, fits, group, like_total)
        if self.axis.flat and (code := self._finer_category(name)):
            return Match(code)
        if self.axis.role == "rows" and not is_row and (other := self._not_a_row(text, group)):
            return other
        if self.axis.admits_rows:
            known = next(filter(None, (self._spare.get(fold(spelling)) for spelling in spellings)), [])
            listed_row = known[0][0] if len(known) == 1 and not known[0][0].is_group else None
            return self._add_own_row(name, listed_row, group)
        return Match(
            None,
            phrase("'{text}' is not a {id} of this sheet", text=text, id=self.axis.id),
            # Two copies may be spelt nearly alike and mean quite different things.
            (self.axis.role == "rows" and self._guess(name))
            or phrase("use one of {leaves}", leaves=listed((row.id for row in self.axis.leaves), "or")),
        )

    def _by_category(self, spellings: Iterable[str]) -> list[tuple[Row, str]]:
        """The rows whose category has one of these spellings as its code, its title, or both."""
        return next(filter(None, (self._categories.get(fold(spelling)) for spelling in spellings)), [])

    def _finer_category(self, name: str) -> int | None:
        """Add the row for a code below the finest that the list has: `2.F.1.a` becomes a row that answers to 2F1."""
        found = _CODE.match(name)
        levels = list(filter(None, found.groups())) if found else []
        codes = ["".join(levels[:depth]) for depth in range(len(levels), 1, -1)]
        parent = next((self.axis.by_id[code] for code in codes if code in self.axis.by_id), None)
        if parent is None or any(parent.id in row.names[1:] for row in self.axis.rows) or parent.id == codes[0]:
            return None
        if codes[0] not in self._codes:
            names = tuple(dict.fromkeys([*codes, *parent.names]))
            self.rows.append(Row(codes[0], names=names, memo=parent.memo))
            self._codes[codes[0]] = self._added[fold(codes[0])] = len(self.rows) - 1
        return self._codes[codes[0]]

    def adopt(self, row: Row) -> int | None:
        """Add a row of the list, or one that a link brings from another sheet, if the axis is open to it."""
        known = {spare.id: spare for spare in self.axis.spare}
        row = known.get(row.id, row)
        group = next((name for name in row.names if name in self._open_groups), None)
        if row.id not in known:
            # It keeps only such names as a row that the data adds could have.
            kinds = (known[name].names for name in row.names if name in known and known[name].is_group and not group)
            row = replace(row, names=("", *next(kinds, ())))
        return self._add(row, group) if group or self.axis.open else None

    @property
    def shares_names(self) -> bool:
        """Whether a row and a group answer to one name."""
        return any(len({row.is_group for row, _ in fits}) > 1 for fits in self._printed.values())

    def _choose(self, text: str, fits: list[tuple[Row, str]], group: str | None, like_total: bool) -> Match:
        fits = [fit for fit in fits if fit[0].is_group == like_total] or fits
        fits = [fit for fit in fits if fold(fit[0].id) == fold(text)] or fits
        ids = list(dict.fromkeys(row.id for row, _ in fits))
        if len(ids) > 1:
            return Match(
                None,
                phrase("'{text}' fits {ids}", text=text, ids=listed(ids)),
                phrase("write {ids} instead", ids=listed(ids, "or")),
            )
        row, caution = fits[0]
        match = self._in_group(row, group)
        return (
            Match(match.code, caution, phrase("write '{id}' if that is what is meant", id=row.id))
            if caution and match.code
            else match
        )

    def _in_group(self, row: Row, group: str | None) -> Match:
        if group and not row.is_group and self._group(group) not in row.names and self.axis.admits_rows:
            where = phrase("in the group {groups}", groups=row.groups[-1]) if row.groups else phrase("in no group")
            return Match(
                None,
                phrase("'{id}' is {where}, not in '{group}'", id=row.id, where=where, group=group),
                phrase("leave 'group' empty, or give the row its own name"),
            )
        return Match(self._codes[row.id])

    def _not_a_row(self, text: str, group: str | None) -> Match | None:
        """What the name says that the line is, if not a row to be added in."""
        if self._words.starts_with("part", text):
            cause = phrase("is a part of another line, and would count twice")
        elif self._words.has_total(text):
            return self._total(self._words.without_memo(text))
        elif self._words.is_just("average", text):
            cause = phrase("looks like an average of other lines")
        elif self._words.without_memo(text) != text and not (group and self._is_memo_group(group)):
            cause = phrase("is not a memo item of this sheet, and would count in the total")
        else:
            return None
        return Match(
            None,
            phrase("'{text}' {cause}", text=text, cause=cause),
            phrase("delete the line") + (_IF_A_ROW if self.axis.admits_rows else ""),
        )

    def _is_memo_group(self, text: str) -> bool:
        code = self._codes.get(self._group(text) or "")
        return code is not None and bool(self.memo_item(code, ()))

    def _total(self, text: str) -> Match:
        rest = fold(self._words.beside_total(text))
        of_all = (fold(name) for name in (self.axis.id, *self._library.spellings(self.axis.label)))
        if self._words.is_total(text) or any(rest in (name, f"{name}s") for name in of_all):
            return Match(SUBTOTAL_CODE if self._words.has("subtotal", text) else TOTAL_CODE)
        groups = [row for row in self.axis.rows if row.is_group]
        named = [row for row in groups if rest in map(fold, map(self._words.without_filler, self._spellings(row)))]
        if not named and not self._words.has("excluding", text):
            named = [row for row in groups if any(fold(spelling) in rest for spelling in self._spellings(row))]
        if len(named) == 1:
            return Match(self._codes[named[0].id])
        fix = phrase("delete the line, or write {text}", text=listed([TOTAL, *(row.id for row in groups)], "or"))
        if self.axis.admits_rows:
            fix += _IF_A_ROW
        return Match(None, phrase("'{text}' looks like a total, but not of any group of this sheet", text=text), fix)

    def _add_own_row(self, name: str, listed_row: Row | None, group_name: str | None) -> Match:
        places = [*self._open_groups, *[None] * self.axis.open]
        group = self._group(group_name) if group_name else None
        kind = next((row for row in self.axis.spare if row.is_group and row.id == group and self.axis.open), None)
        if group_name and group not in self._open_groups and not kind:
            fix = suggestion(group_name, self._open_groups, "" if self._open_groups else phrase("leave 'group' empty"))
            return Match(None, phrase("'{group_name}' is not a group that takes more rows", group_name=group_name), fix)
        if (
            listed_row
            and group in (None, *listed_row.names)
            and (code := self.find(listed_row.id) or self.adopt(listed_row))
        ):
            return Match(code)
        code = self._added.get(fold(name))
        if code is not None:
            return self._in_group(self.rows[code], group_name)
        if not group_name and None not in places and len(places) > 1:
            own = phrase(
                "for a {id} of your own, add a column 'group' with {open_groups}",
                id=self.axis.id,
                open_groups=listed(self._open_groups, "or"),
            )
            return Match(
                None,
                phrase("'{name}' is not a {id} of this sheet", name=name, id=self.axis.id),
                phrase("{guess} Or, {own}", guess=self._guess(name), own=own) if self._guess(name) else own,
            )
        place = group if group in self._open_groups else None if self.axis.open else places[0]
        # The empty name stands where a printed row has its id, which `for` could select on.
        code = self._add(Row(name, names=("", *(kind.names if kind else ()))), place)
        if not group_name and len(self._added) <= _MAX_SPELLING_CHECKS and (close := self._nearest(name, 0.85)):
            return Match(
                code, phrase("'{name}' is taken as a new {id}", name=name, id=self.axis.id), did_you_mean(name, close)
            )
        return Match(code)

    def _add(self, row: Row, group: str | None) -> int:
        parent = self.axis.by_id[group] if group else Row("")
        names = tuple(dict.fromkeys([*row.names, *parent.names]))
        self.rows.append(replace(row, names=names, groups=(*parent.groups, parent.id) if group else (), memo=False))
        self._codes[row.id] = self._added[fold(row.id)] = len(self.rows) - 1
        return len(self.rows) - 1

    def has_group(self, text: str) -> bool:
        return self._group(text) is not None

    def _group(self, text: str) -> str | None:
        fits = [*self._printed.get(fold(text), ()), *self._spare.get(fold(text), ())]
        return next((row.id for row, _ in fits if row.is_group), None)

    def _guess(self, name: str) -> str:
        """The rows that have the name as a word of theirs, and the nearest one."""
        self._guesses += 1
        if self._guesses > _MAX_SPELLING_CHECKS:
            return ""
        holding = [
            row.id for row in self.axis.leaves if fold(name) in map(fold, re.split(r"[\W_]", f"{row.id} {row.label}"))
        ]
        if self._words.rows_meant(name):
            holding = []
        close = self._nearest(name)
        guesses = dict.fromkeys(
            [*holding, *([close] if close and self.rows[self.find(close) or 0].id not in holding else [])]
        )
        if len(guesses) == 1:
            return did_you_mean(name, next(iter(guesses)))
        return phrase("did you mean {guesses}?", guesses=listed(map(repr, guesses), "or", most=4)) if guesses else ""

    def _nearest(self, name: str, cutoff: float = 0.6) -> str | None:
        """A name that is known to mean one row is no slip for another, however alike they are spelt."""
        meant = self._words.rows_meant(name)
        if meant:
            rows = [*self.axis.leaves, *self.axis.spare * self.axis.admits_rows]
            return next((row_id for row_id in meant if any(row.id == row_id for row in rows)), None)
        return nearest(name, self._known, cutoff)

    def _spellings(self, row: Row) -> list[str]:
        return [row.id, *self._library.spellings(row.label), *(alias.text for alias in row.aliases)]

    def _index(self, rows: Iterable[Row]) -> dict[str, list[tuple[Row, str]]]:
        """From each folded name to the rows that have it, with the warning that it brings."""
        index = defaultdict(list)
        for row in rows:
            cautions = {fold(alias.text): alias.warning for alias in row.aliases}
            for folded in dict.fromkeys(map(fold, self._spellings(row))):
                index[folded].append((row, cautions.get(folded, "")))
        return index

    @functools.cached_property
    def _printed(self) -> dict[str, list[tuple[Row, str]]]:
        return self._index(self.axis.rows)

    @functools.cached_property
    def _spare(self) -> dict[str, list[tuple[Row, str]]]:
        return self._index(self.axis.spare)

    @functools.cached_property
    def _categories(self) -> dict[str, list[tuple[Row, str]]]:
        """From each folded code and title of a category to the rows that are in it by their own id or kind."""
        index = defaultdict(list)
        for row in self.axis.rows:
            codes = [name for name in (row.id, *row.kinds) if name[0].isdigit()]
            # A row in 1A1a may name 1A1 too, for a scheme that has no finer code. It is not the row for 1A1.
            codes = [code for code in codes if not any(other != code and other.startswith(code) for other in codes)]
            spellings = [spelling for code in codes for spelling in self._category_spellings(code, row)]
            for folded in dict.fromkeys(map(fold, spellings)):
                index[folded].append((row, ""))
        return index

    def _category_spellings(self, code: str, row: Row) -> list[str]:
        """The names by which a category finds its row. On an open axis, a title alone stays free to name a new row."""
        lists = [scheme_rows(self._library, scheme).by_id for scheme in self._schemes]
        labels = [categories[code].label for categories in lists if code in categories]
        titles = [title for label in labels for title in self._library.spellings(label)]
        with_code = [f"{code} {title}" for title in (*titles, row.label)]
        return [code, *with_code] if self.axis.admits_rows else [code, *with_code, *titles]

    @functools.cached_property
    def _known(self) -> list[str]:
        return [spelling for row in self.axis.leaves for spelling in self._spellings(row)]

    @functools.cached_property
    def _open_groups(self) -> list[str]:
        return [row.id for row in self.axis.rows if row.open]

    def added_groups(self) -> list[str | None]:
        """For each code, the `group` that data must give to add that row again."""
        spare_groups = {row.id for row in self.axis.spare if row.is_group}

        def group(row: Row) -> str | None:
            return row.groups[-1] if row.groups else next((name for name in row.names if name in spare_groups), None)

        printed = len(self.rows) - len(self._added)
        return [*[None] * printed, *map(group, self.rows[printed:])]

    def ranks(self, copies: Sequence[str] = ()) -> list[int]:
        """Each code's place on the form, in these copies: rows, then their total, then the memo items."""
        children: dict[str, list[int]] = defaultdict(list)
        for code, row in list(enumerate(self.rows))[SUBTOTAL_CODE + 1 :]:
            children[row.groups[-1] if row.groups else TOTAL].append(code)

        def in_order(code: int) -> list[int]:
            inner = children.get(self.rows[code].id, []) if self.rows[code].is_group else []
            counted = [part for child in inner if not _is_memo(self.rows[child], copies) for part in in_order(child)]
            return [
                *counted,
                code,
                *(part for child in inner if _is_memo(self.rows[child], copies) for part in in_order(child)),
            ]

        ranks = [0] * len(self.rows)
        for rank, code in enumerate(in_order(TOTAL_CODE), 1):
            ranks[code] = rank
        return ranks

    def memo_item(self, code: int, copies: Sequence[str]) -> Row | None:
        """The innermost row or group that makes this row a memo item in these copies."""
        row = self.rows[code]
        holders = (row, *(self.axis.by_id[group] for group in reversed(row.groups)))
        return next((holder for holder in holders if _is_memo(holder, copies)), None)

    def totals_above(self, code: int, copies: Sequence[str]) -> dict[int, int]:
        """The totals that count this row, by depth: 0 is the grand total, 1 the outermost group."""
        memo = self.memo_item(code, copies)
        totals = dict(enumerate(map(self.code_of, (TOTAL, *self.rows[code].groups))))
        return {depth: total for depth, total in totals.items() if not memo or depth > len(memo.groups)}

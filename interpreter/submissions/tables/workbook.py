"""The lines of the official tables that a workbook has. What cannot be read is noted, and the rest goes on."""

from __future__ import annotations

import contextlib
import functools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from dsl.model import FAULTY, parse_keys
from dsl.text import YEAR, DataError, listed, phrase
from interpreter.layouts import INPUT, Key, Layout, Located, any_fits, meaning_of
from interpreter.reading import Document
from interpreter.submissions.tables.codes import code_of, nest
from interpreter.submissions.tables.descriptions import CODE, Description
from interpreter.submissions.tables.lines import UNKNOWN, Page, PageLine

UNDER = "under"
"""The key that gives the code of a line's parent."""
COUNTRY, SUBMISSION = "country", "submission"
CASE = (COUNTRY, YEAR, SUBMISSION)

Described = TypeVar("Described", bound=Description)

_FOOTNOTE = re.compile(r"\(1\)\s*\S")
_keys_in = functools.lru_cache(maxsize=1 << 10)(parse_keys)


@dataclass(frozen=True, slots=True)
class Gap:
    """Something that could not be read."""

    file: str
    where: str
    reason: str
    is_whole_file: bool = False


@dataclass(eq=False)
class OfficialTable(Generic[Described]):
    description: Described
    pages: list[Page]
    lines: list[PageLine]
    is_whole: bool
    """False where its tabs continue each other, and one is lacking."""


class Submission(Generic[Described]):
    """One workbook, read through every description that has a tab in it."""

    def __init__(self, document: Document, descriptions: Sequence[Described]) -> None:
        self.document = document
        self.tab = functools.cache(document.tab)
        self.gaps: list[Gap] = []
        self.case = dict.fromkeys(CASE, "")
        self.tables: dict[str, OfficialTable[Described]] = {}
        """By the name of their description."""
        absent: list[str] = []
        for position, tabs, lacking in _chosen(tuple(descriptions), tuple(document.tabs)):
            absent += lacking
            description = descriptions[position]
            if table := self._read(description, tabs, has_all_tabs=not lacking):
                self.tables[description.name] = table
        if absent:
            self._note("", phrase("there is no tab {absent}", absent=listed(dict.fromkeys(absent), "or", most=40)))

    def _note(self, where: str, reason: str) -> None:
        self.gaps.append(Gap(self.document.name, where, reason))

    def _read(self, description: Described, tabs: Sequence[str], has_all_tabs: bool) -> OfficialTable[Described] | None:
        pages = []
        for name in tabs:
            # Looking for the year and the country takes time, and is done once.
            layout = _without_case(description.layout) if all(self.case.values()) else description.layout
            try:
                pages.append(self._page(description, Located(layout, self.tab(name))))
            except DataError as failure:
                self._note(name.strip(), failure.diagnostics[0].message)
        if not pages:
            return None
        lines = [line for page in pages for line in page.lines]
        is_whole = has_all_tabs and len(pages) == len(tabs)
        for group in [lines] if description.continues and is_whole else [page.lines for page in pages]:
            nest(group, description)
        return OfficialTable(description, pages, lines, is_whole or not description.continues)

    def _page(self, description: Description, table: Located) -> Page:
        page = Page(
            table.tab, table.header, table.headers, self._columns(description, table), _text_columns(description, table)
        )
        self._find_case(table.layout, table)
        others = _varying_keys(description.layout)
        columns = [(name, at, scale) for name, (at, scale) in page.columns.items()]
        odd: list[tuple[PageLine, str, str]] = []
        for line in _labelled_lines(page, description, table):
            values = table.tab.rows[line.row]
            for name, at, scale in columns:
                value = values[at]
                if value.__class__ is float:
                    line.numbers[name] = value * scale
                elif value != "":
                    if flags := _keys_in(str(value)):
                        line.flags[name] = flags
                    elif text := table.tab.text(line.row, at):
                        odd.append((line, name, text))
            if not line.numbers and not line.flags and _FOOTNOTE.match(line.label):
                break
            for key, shares_label in others:
                label = (line.label,) if shares_label else table.label(key, line.row, 0)
                rule = key.rule_for(label)
                if rule and not rule.leaves_out:
                    line.keys[key.name] = meaning_of(rule, label)
            if line.keys.get(UNDER):
                line.under = code_of(line.keys[UNDER])
            page.lines.append(line)
        self._read_odd(odd, description.layout)
        return page

    def _columns(self, description: Description, table: Located) -> dict[str, tuple[int, float]]:
        key = description.layout.key(INPUT)
        columns: dict[str, tuple[int, float]] = {}
        for at in table.columns if key else ():
            header = (table.headers[at],)
            rule = key and key.rule_for(header)
            if rule and (rule.fate == "labels" or (rule.fate == "keep" and description.sheet is None)):
                meaning = meaning_of(rule, header)
                name, scale = description.inputs.get(meaning, (meaning, 1.0))
                columns.setdefault(name, (at, scale))
        if absent := [name for name in description.layout.needs if name not in columns]:
            self._note(table.tab.name.strip(), phrase("no column is found for {absent}", absent=listed(absent)))
        return columns

    def _find_case(self, layout: Layout, table: Located) -> None:
        """The year stands at the top right, with the name of the submission and the country under it."""
        year = layout.key(YEAR)
        if year and year.origins and not self.case[SUBMISSION]:
            row, column = table.spot(year, table.rows.start, 0)
            if row + 2 < table.header.start and table.tab.text(row + 2, column):
                self.case |= {SUBMISSION: table.tab.text(row + 1, column), COUNTRY: table.tab.text(row + 2, column)}
        for key in filter(None, (layout.key(name) for name in CASE if not self.case[name])):
            with contextlib.suppress(DataError):
                self.case[key.name] = "".join(table.label(key, table.rows.start, 0)[:1])

    def _read_odd(self, odd: Sequence[tuple[PageLine, str, str]], layout: Layout) -> None:
        """Numbers that were typed as text."""
        numbers = self.document.numbers({text for _, _, text in odd}, layout.decimal)
        for line, name, text in odd:
            (number, flags, _), (at, scale) = numbers[text], line.page.columns[name]
            if number is not None:
                line.numbers[name] = number * scale
                continue
            line.flags[name] = UNKNOWN if flags == FAULTY else flags
            if flags == FAULTY:
                cell = f"{line.page.name}!{line.page.tab.address(line.row, at)}"
                self._note(cell, phrase("'{text}' is no figure", text=text[:60]))


def _labelled_lines(page: Page, description: Description, table: Located) -> Iterator[PageLine]:
    """Each line that the description does not leave out, still without its figures."""
    code = description.layout.key(CODE)
    assert code
    has_begun = not description.first_line
    for row in table.rows:
        label = table.label(code, row, 0)
        has_begun = has_begun or any_fits(description.first_line, label[0])
        rule = code.rule_for(label)
        if has_begun and not (rule and rule.leaves_out):
            yield PageLine(page, row, label[0], rule.meaning if rule else "", {}, {}, {})


def _text_columns(description: Description, table: Located) -> dict[str, int]:
    columns: dict[str, int] = {}
    for name, pattern in description.texts.items():
        for at in table.columns:
            if pattern.fits(table.headers[at]):
                columns.setdefault(name, at)
    return columns


@functools.cache
def _varying_keys(layout: Layout) -> list[tuple[Key, bool]]:
    """The keys that change from line to line, besides `code`. With each, whether it reads the same cells as that."""

    def cells(key: Key | None) -> object:
        return key and (key.parts, [(origin.kind, origin.pattern.text) for origin in key.origins])

    varying = [key for key in layout.keys if key.name not in (CODE, INPUT, *CASE) and key.origins]
    return [(key, len(key.origins) == 1 and cells(key) == cells(layout.key(CODE))) for key in varying]


@functools.cache
def _without_case(layout: Layout) -> Layout:
    return replace(layout, keys=tuple(key for key in layout.keys if key.name not in CASE))


@functools.lru_cache(maxsize=16)
def _chosen(descriptions: tuple[Description, ...], tabs: tuple[str, ...]) -> list[tuple[int, list[str], list[str]]]:
    """The position of each description that applies, with the tabs that it finds and those that it lacks.

    That of an older form takes the place of the one that it is like, where a tab tells.
    """
    chosen = {description.name: at for at, description in enumerate(descriptions) if not description.instead}
    for at, description in enumerate(descriptions):
        if any(any_fits(description.instead, tab) for tab in tabs):
            chosen[description.name] = at
    found = []
    for at in chosen.values():
        patterns = descriptions[at].layout.tabs
        # In the order of the description, since one tab may continue another.
        fitting = list(dict.fromkeys(tab for pattern in patterns for tab in tabs if pattern.fits(tab)))
        found.append((at, fitting, [pattern.text for pattern in patterns if not any(map(pattern.fits, fitting))]))
    return found

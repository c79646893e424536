"""The lines of the tables that a workbook has. What cannot be read is noted, and the rest goes on."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Sequence
from dataclasses import dataclass

from dsl.model import FAULTY, parse_keys
from dsl.text import DataError, listed, phrase
from interpreter.analysis.audit.codes import code_of, nest
from interpreter.analysis.audit.findings import Gap
from interpreter.analysis.audit.lines import UNKNOWN, Line, Page
from interpreter.analysis.audit.plans import CODE, Plan
from interpreter.layouts import INPUT, Key, Layout, Located, any_fits, meaning_of
from interpreter.reading import Document

UNDER = "under"
"""The key that gives the code of a line's parent."""
CASE = ("country", "year")

_keys_in = functools.lru_cache(maxsize=1 << 10)(parse_keys)


@dataclass(eq=False)
class Published:
    plan: Plan
    pages: list[Page]
    lines: list[Line]
    is_whole: bool
    """False where its tabs continue each other, and one is lacking."""


class Submission:
    """One workbook, read through every plan that has a tab in it."""

    def __init__(self, document: Document, plans: Sequence[Plan]) -> None:
        self._document, self._tab = document, functools.cache(document.tab)
        self.gaps: list[Gap] = []
        self.case = dict.fromkeys(CASE, "")
        self.tables: dict[str, Published] = {}
        """By the id of the layout, or of the one that it is used instead of."""
        absent: list[str] = []
        for name, (plan, tabs) in _chosen(tuple(plans), tuple(document.tabs)).items():
            lacking = [each.text for each in plan.layout.tabs if not any(map(each.fits, tabs))]
            absent += lacking
            if table := self._read(plan, tabs, has_all_tabs=not lacking):
                self.tables[name] = table
        if absent:
            self._note("", phrase("there is no tab {absent}", absent=listed(dict.fromkeys(absent), "or", most=40)))

    def _note(self, where: str, reason: str) -> None:
        self.gaps.append(Gap(self._document.name, where, reason))

    def _read(self, plan: Plan, tabs: Sequence[str], has_all_tabs: bool) -> Published | None:
        pages = []
        for name in tabs:
            try:
                pages.append(self._page(plan, Located(plan.layout, self._tab(name))))
            except DataError as failure:
                self._note(name.strip(), failure.diagnostics[0].message)
        lines = [line for page in pages for line in page.lines]
        is_whole = has_all_tabs and len(pages) == len(tabs)
        for group in [lines] if plan.continues and is_whole else [page.lines for page in pages]:
            nest(group, plan.short_codes)
        return Published(plan, pages, lines, is_whole or not plan.continues) if pages else None

    def _page(self, plan: Plan, table: Located) -> Page:
        page = Page(table.tab, self._columns(plan, table), plan.adds)
        self._find_case(plan.layout, table)
        code, others = _keys_of(plan.layout)
        columns = [(name, at, scale) for name, (at, scale) in page.columns.items()]
        odd: list[tuple[Line, str, str]] = []
        for row in table.rows:
            label, values = table.label(code, row, 0), table.tab.rows[row]
            if (rule := code.rule_for(label)) and rule.leaves_out:
                continue
            meaning = rule.meaning if rule else ""
            line = Line(page, row, label[0], meaning, {}, {}, {})
            for name, at, scale in columns:
                if (value := values[at]).__class__ is float:
                    line.numbers[name] = value * scale
                elif value != "":
                    if flags := _keys_in(str(value)):
                        line.flags[name] = flags
                    elif text := table.tab.text(row, at):
                        odd.append((line, name, text))
            for key in others:
                label = table.label(key, row, 0)
                if (rule := key.rule_for(label)) and not rule.leaves_out:
                    line.keys[key.name] = meaning_of(rule, label)
            if line.keys.get(UNDER):
                line.under = code_of(line.keys[UNDER])
            page.lines.append(line)
        self._read_odd(odd, plan.layout)
        return page

    def _columns(self, plan: Plan, table: Located) -> dict[str, tuple[int, float]]:
        key, columns = plan.layout.key(INPUT), dict[str, tuple[int, float]]()
        assert key
        for at in table.columns:
            if (rule := key.rule_for((table.headers[at],))) and rule.fate == "labels":
                name, scale = plan.inputs[rule.meaning]
                columns.setdefault(name, (at, scale))
        if absent := [name for name in plan.layout.needs if name not in columns]:
            self._note(table.tab.name.strip(), phrase("no column is found for {absent}", absent=listed(absent)))
        return columns

    def _find_case(self, layout: Layout, table: Located) -> None:
        for key in filter(None, (layout.key(name) for name in CASE if not self.case[name])):
            with contextlib.suppress(DataError):
                self.case[key.name] = "".join(table.label(key, table.rows.start, 0)[:1])

    def _read_odd(self, odd: Sequence[tuple[Line, str, str]], layout: Layout) -> None:
        """Numbers that were typed as text."""
        numbers = self._document.numbers({text for _, _, text in odd}, layout.decimal)
        for line, name, text in odd:
            (number, flags, _), (at, scale) = numbers[text], line.page.columns[name]
            if number is not None:
                line.numbers[name] = number * scale
                continue
            line.flags[name] = UNKNOWN if flags == FAULTY else flags
            if flags == FAULTY:
                tab = line.page.tab
                self._note(
                    f"{tab.name.strip()}!{tab.address(line.row, at)}", phrase("'{text}' is no figure", text=text[:60])
                )


@functools.cache
def _keys_of(layout: Layout) -> tuple[Key, list[Key]]:
    """The key that names a line, and the others that change from line to line."""
    code = layout.key(CODE)
    assert code
    return code, [key for key in layout.keys if key.name not in (CODE, INPUT, *CASE) and key.origins]


@functools.lru_cache(maxsize=16)
def _chosen(plans: tuple[Plan, ...], tabs: tuple[str, ...]) -> dict[str, tuple[Plan, list[str]]]:
    """Each plan with its tabs. That of an older form takes the place of the one it is like, where a tab tells."""
    chosen = {plan.layout.id: plan for plan in plans if not plan.instead}
    for plan in (plan for plan in plans if any(any_fits(plan.instead, tab) for tab in tabs)):
        chosen[plan.layout.like or plan.layout.id] = plan
    return {name: (plan, _in_order(plan.layout, tabs)) for name, plan in chosen.items()}


def _in_order(layout: Layout, tabs: Sequence[str]) -> list[str]:
    """Its tabs as it lists them, since one may continue another."""
    return list(dict.fromkeys(tab for pattern in layout.tabs for tab in tabs if pattern.fits(tab)))

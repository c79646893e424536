"""Every figure of a publisher's table, with its labels. A label that the layout does not know is an error."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from dsl.model import FAULTY
from dsl.text import Findings, Place, nearest, phrase
from interpreter.layouts.layout import BETWEEN, MARK, Key, Label, Layout, Rule
from interpreter.layouts.locating import Located
from interpreter.layouts.patterns import any_fits
from interpreter.reading import Document


class Figure(NamedTuple):
    table: Located
    row: int
    column: int
    labels: tuple[Label, ...]
    """One for each key of the layout, as are the `rules`."""
    rules: tuple[Rule, ...]
    number: float | None = None
    flags: int = 0
    is_percent: bool = False

    @property
    def place(self) -> Place:
        return self.table.tab.place(self.row, self.column)

    @property
    def is_used(self) -> bool:
        return not any(rule.leaves_out for rule in self.rules)

    def is_used_but_for(self, key: int) -> bool:
        return not any(rule.leaves_out for at, rule in enumerate(self.rules) if at != key)


def figures_of(layout: Layout, tables: Iterable[Located], document: Document, findings: Findings) -> list[Figure]:
    """All figures of the tables. Those that are left out are included, since a total is checked against them."""
    found = [(figure, _value(figure)) for table in tables for figure in _labelled(table, findings)]
    _report_struck((figure for figure, value in found if value != "" and figure.is_used), findings)
    numbers = document.numbers({value for _, value in found if isinstance(value, str) and value}, layout.decimal)
    figures = []
    for figure, value in found:
        if value == "":
            continue
        number, flags, is_percent = numbers[value] if isinstance(value, str) else (value, 0, False)
        if flags != FAULTY:
            figures.append(figure._replace(number=number, flags=flags, is_percent=is_percent))
        elif figure.is_used:
            fix = phrase(
                "say what it means under 'values:' in {name}, or end the table with 'until:'",
                name=layout.sources[0].name,
            )
            if re.fullmatch(r"[-+]?\d[\d., ]*", str(value)):
                fix = phrase(
                    "give the decimal sign with --decimal, or as 'decimal:' in {name}", name=layout.sources[0].name
                )
            elif re.fullmatch(r"\D{0,3}\d[\d., ]*\D{0,4}", str(value)):
                fix = phrase(
                    "if the figure holds, call its sign a {mark} under 'values:' in {name}",
                    mark=MARK,
                    name=layout.sources[0].name,
                )
            findings.error(
                "number",
                phrase("'{value}' cannot be read as a number or a notation key", value=value),
                figure.place,
                fix,
            )
    return figures


def _value(figure: Figure) -> float | str:
    tab, layout = figure.table.tab, figure.table.layout
    value = tab.rows[figure.row][figure.column]
    if isinstance(value, float) and not layout.values:
        return value
    text = tab.text(figure.row, figure.column)
    if layout.values.get(text, MARK) != MARK:
        return _flagged_key(figure) or layout.values[text]
    return value if isinstance(value, float) else _unmarked(text, layout)


def _flagged_key(figure: Figure) -> str:
    """The notation key that the ignored columns right after the figure give it, if they give one."""
    table, layout = figure.table, figure.table.layout
    for column in range(figure.column + 1, table.tab.width) if layout.flags else ():
        if not any_fits(layout.ignore, table.headers[column]):
            break
        key = layout.flags.get(table.tab.text(figure.row, column))
        if key:
            return key
    return ""


def _unmarked(text: str, layout: Layout) -> str:
    """A mark with no figure is left as it is, so that it is not taken for an empty cell."""
    bare, marks = text, [sign for sign, meaning in layout.values.items() if meaning == MARK]
    for mark in sorted(marks, key=len, reverse=True):
        bare = bare.removeprefix(mark).removesuffix(mark).strip()
    return bare if re.search(r"\d", bare) else text


def _report_struck(figures: Iterable[Figure], findings: Findings) -> None:
    """Once for each line or header that has a figure or a label struck out."""
    reported: set[tuple[Located, int]] = set()
    for figure in figures:
        if not figure.table.tab.struck:
            continue
        table, row, column, *_ = figure
        spots = [(row, column), *(table.spot(key, row, column) for key in table.layout.keys)]
        spot = next((spot for spot in spots if spot in table.tab.struck), None)
        if spot and (table, spot[0]) not in reported:
            reported.add((table, spot[0]))
            message = phrase("'{text}' is struck out, but read like any other", text=table.tab.text(*spot))
            fix = phrase("delete or skip what must not count, or take the line through it away")
            findings.warning("struck", message, table.tab.place(*spot), fix)


def _labelled(table: Located, findings: Findings) -> Iterator[Figure]:
    layout, tab = table.layout, table.tab
    columns = _figure_columns(table, findings)
    across = [at for at, key in enumerate(layout.keys) if any(origin.kind == "header" for origin in key.origins)]
    reported: set[tuple[Key, Label]] = set()
    for row in table.rows:
        filled = [column for column in columns if tab.text(row, column)]
        # A blank cell may have a meaning, but a blank line, a heading or a note has none.
        if "" in layout.values and (filled or sum(value != "" for value in tab.rows[row]) > 1):
            filled = [column for column in columns if table.headers[column] or column in filled]
        if not filled:
            continue
        labels = [table.label(key, row, filled[0]) for key in layout.keys]
        for column in filled:
            for at in across:
                labels[at] = table.label(layout.keys[at], row, column)
            rules = [key.rule_for(label) for key, label in zip(layout.keys, labels, strict=True)]
            if all(rules):
                yield Figure(table, row, column, tuple(labels), tuple(filter(None, rules)))
            elif not any(rule and rule.leaves_out for rule in rules):
                for key, label, rule in zip(layout.keys, labels, rules, strict=True):
                    if rule is None and (key, label) not in reported:
                        reported.add((key, label))
                        _report_unknown(key, label, tab.place(*table.spot(key, row, column)), findings)


def _figure_columns(table: Located, findings: Findings) -> list[int]:
    """The columns of figures. Where the layout names them, it must say of every other column what it is."""
    layout = table.layout
    if not layout.figures:
        return table.columns
    named = [column for column in table.columns if any_fits(layout.figures, table.headers[column])]
    for column in table.columns:
        if column in named:
            continue
        if any(table.tab.text(row, column) for row in table.rows):
            message = phrase(
                "layout {id} does not know the column '{headers}'", id=layout.id, headers=table.headers[column]
            )
            fix = phrase("in {name}, read a key from it, or name it under 'ignore:'", name=layout.sources[0].name)
            findings.error("label", message, table.tab.place(*table.header_spot(column)), fix)
    return named


def _report_unknown(key: Key, label: Label, place: Place, findings: Findings) -> None:
    text = BETWEEN.join(label)
    if not any(label):
        fix = phrase(
            "fill it in; or name \"\" under 'labels:' or 'skip:' of the key '{name}' ({place})",
            name=key.name,
            place=key.place,
        )
        findings.error(
            "label", phrase("there are figures here with no label for their {name}", name=key.name), place, fix
        )
        return
    fix = phrase("add it to 'labels:' or 'skip:' of the key '{name}' ({place})", name=key.name, place=key.place)
    close = nearest(text, (rule.text for rule in key.rules), 0.8)
    if close:
        fix += phrase(", which has '{close}'", close=close)
    findings.error(
        "label", phrase("the layout does not know the {name} '{text}'", name=key.name, text=text), place, fix
    )

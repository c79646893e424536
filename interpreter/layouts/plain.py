"""Labelled figures to the lines of a plain table: each label replaced by its meaning, and like added to like."""

from __future__ import annotations

import functools
import itertools
import math
import operator
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from dsl.model import UNCOUNTED, Worksheet, spell_keys
from dsl.text import TOTAL, YEAR, Findings, listed, phrase
from dsl.units import parse_unit
from interpreter.layouts.figures import Figure
from interpreter.layouts.layout import BETWEEN, INPUT, Label, Layout, Rule
from interpreter.layouts.names import OwnRows, RowNames
from interpreter.layouts.patterns import ANY_TEXT

Term = tuple[int, Figure]
"""A figure with its sign."""


@dataclass
class PlainLine:
    keys: dict[str, str]
    cells: dict[str, list[Term]] = field(default_factory=dict)

    @property
    def first(self) -> Figure:
        return next(iter(self.cells.values()))[0][1]


def meaning_of(rule: Rule, label: Label) -> str:
    return rule.meaning if rule.fate == "labels" else "" if rule.fate == "add" else label[0]


def plain_lines(
    layout: Layout,
    figures: Sequence[Figure],
    names: Mapping[str, RowNames],
    sheet: Worksheet | None,
    findings: Findings,
) -> list[PlainLine]:
    """The plain lines, in the file's order. Without a key `input`, the figures go to the sheet's first input."""
    first_input = sheet.inputs[0] if sheet and sheet.inputs else "value"
    lines: dict[tuple[str, ...], PlainLine] = {}
    own_rows = functools.cache(lambda table, key: OwnRows(names.get(key)))
    for figure in figures:
        if not figure.is_used:
            continue
        keys = {key.name: meaning_of(figure.rules[at], figure.labels[at]) for at, key in enumerate(layout.keys)}
        for key, rule in zip(layout.keys, figure.rules, strict=True):
            if rule.fate != "own":
                continue
            cell = figure.table.spot(key, figure.row, figure.column)
            keys[key.name], keys["group"] = own_rows(figure.table, key.name).name(
                cell, keys[key.name], keys.get("group", "")
            )
        keys.setdefault("group", "")
        target = keys.pop(INPUT, first_input)
        line = lines.setdefault(tuple(keys.values()), PlainLine(keys))
        line.cells.setdefault(target.removeprefix("-").strip(), []).append((-1 if target[:1] == "-" else 1, figure))
    kept = [line for line in lines.values() if _is_needed(line, layout)]
    for line in kept:
        for name, terms in line.cells.items():
            if len(terms) > 1 and sheet and not _is_amount(name, sheet):
                line.cells[name] = _one_value(name, terms, findings)
    _check_blank_parts(layout, kept, findings)
    sums = [terms for line in kept for terms in line.cells.values()]
    for terms in sums:
        if len(terms) > 1:
            _check_sum(terms, findings)
    _check_complete(layout, sums, findings)
    _check_named(layout, figures, findings)
    return kept


def text_of(terms: Sequence[Term]) -> str:
    """The sum of the numbers, or else all the notation keys."""
    numbers = [sign * figure.number for sign, figure in terms if figure.number is not None]
    if not numbers:
        return spell_keys(functools.reduce(operator.or_, (figure.flags for _, figure in terms)))
    return repr(math.fsum(numbers) + 0.0).removesuffix(".0") + "%" * terms[0][1].is_percent


def _is_needed(line: PlainLine, layout: Layout) -> bool:
    needed = (figure for name in layout.needs for _, figure in line.cells.get(name, ()))
    return not layout.needs or line.keys.get("line") == TOTAL or any(figure.number != 0 for figure in needed)


def _is_amount(name: str, sheet: Worksheet) -> bool:
    """Whether figures of this input add up. Factors, shares, uncertainties and numbers of years do not."""
    column = sheet.columns.get(re.split(r"\s*[(\[]", name)[0])
    if column is None:
        return not name.startswith("u(")
    if column.id in sheet.totals or column.measure.per_line:
        return True
    if column.unit is None:
        return column.maximum is None and not column.defaults
    return not column.measure.is_ratio and not column.measure.to(parse_unit("yr"))


def _one_value(name: str, terms: Sequence[Term], findings: Findings) -> list[Term]:
    """The one figure that several labels give for an input that is no amount. Figures that differ are an error."""
    numbers = [(sign, figure) for sign, figure in terms if figure.number is not None]
    if not numbers:
        return list(terms)
    first = numbers[0]
    for term in numbers[1:]:
        if text_of([term]) != text_of([first]):
            message = phrase(
                "{name} is {value} here and {other} for another label of the same row; only amounts are added",
                name=name,
                value=text_of([term]),
                other=text_of([first]),
            )
            fix = phrase("give each label a row of its own, or give one weighted mean for both")
            findings.error("twice", message, term[1].place, fix)
    return [first]


def _check_blank_parts(layout: Layout, lines: Sequence[PlainLine], findings: Findings) -> None:
    """Warn of a label that has a figure in one year, and none in the next or the last, where the sum goes on."""
    named = [at for at, key in enumerate(layout.keys) if any(rule.fate == "labels" for rule in key.rules)]
    named = [at for at in named if layout.keys[at].name != YEAR]
    series: dict[tuple[str, ...], dict[str, dict[tuple[Label, ...], Figure]]] = defaultdict(dict)
    for line in lines:
        rows = [value for key, value in line.keys.items() if key != YEAR]
        for name, terms in line.cells.items():
            parts = {tuple(figure.labels[at] for at in named): figure for _, figure in terms}
            series[name, *rows][line.keys.get(YEAR, "")] = parts
    for (name, *_), by_year in series.items():
        pairs = list(itertools.pairwise(sorted(by_year)))
        for year, neighbour in [*pairs, *(pair[::-1] for pair in pairs)]:
            present = by_year[year]
            lacking = [
                labels for labels, figure in by_year[neighbour].items() if figure.number and labels not in present
            ]
            # Where no label is shared, the publisher has only changed its words.
            for labels in lacking if present.keys() & by_year[neighbour].keys() else ():
                own = [label for at, label in enumerate(labels) if any(other[at] != label for other in present)]
                part = ", ".join(BETWEEN.join(label) for label in own)
                message = phrase(
                    "'{part}' has no figure for {year}, so the sum for {name} counts it as zero",
                    part=part,
                    year=year,
                    name=name,
                )
                fix = phrase(
                    "fill it in; or say what a blank means under 'values:', as in {example}", example='{"": 0}'
                )
                place = next(iter(present.values())).place
                findings.warning("incomplete sum", message, place, fix, years=(year,), cause=part)


def _check_sum(terms: Sequence[Term], findings: Findings) -> None:
    """Refuse to add two figures with the same labels, since one of them must be something else."""
    firsts: dict[tuple[Label, ...], Figure] = {}
    for _, figure in terms:
        first = firsts.setdefault(figure.labels, figure)
        if first is not figure:
            labels = listed(repr(BETWEEN.join(label)) for label in figure.labels if any(label))
            message = phrase(
                "this figure has the same labels as that in {cell}",
                cell=first.place.cell or phrase("line {line}", line=first.place.line),
            )
            fix = phrase("add a key that tells them apart, such as their heading, with 'add:' or 'skip:'")
            findings.error("twice", phrase("{message}: {labels}", message=message, labels=labels), figure.place, fix)
        if figure.flags & UNCOUNTED and any(other.number is not None for _, other in terms):
            message = phrase(
                "this is {spell_keys}, so the sum that it belongs to is too low", spell_keys=spell_keys(figure.flags)
            )
            findings.warning("left out", message, figure.place, phrase("give an estimate if there is one"))


def _check_complete(layout: Layout, sums: Sequence[Sequence[Term]], findings: Findings) -> None:
    """A year of which only some months are out would pass for a whole one."""
    for at, key in enumerate(layout.keys):
        added = [rule for rule in key.rules if rule.fate == "add"]
        wanted = {rule.text for rule in added if all(pattern.is_exact for pattern in rule.patterns)}
        if len(wanted) < 2:
            continue
        lacking: dict[tuple[str, ...], list[Figure]] = defaultdict(list)
        for terms in sums:
            present = {figure.rules[at].text for _, figure in terms}
            absent = tuple(rule.text for rule in added if rule.text in wanted - present)
            if absent:
                lacking[absent].append(terms[0][1])
        for absent, firsts in lacking.items():
            which = (
                phrase("this sum and {count:,} more lack", count=len(firsts) - 1)
                if len(firsts) > 1
                else phrase("this sum lacks")
            )
            fix = phrase("check that the file is complete; what is absent is not counted")
            findings.warning(
                "incomplete sum",
                phrase("{which} the {name} {absent}", which=which, name=key.name, absent=listed(absent)),
                firsts[0].place,
                fix,
            )


def _check_named(layout: Layout, figures: Sequence[Figure], findings: Findings) -> None:
    """Warn of a named label that is absent. If all others are skipped, a reworded label would be lost silently."""
    for at, key in enumerate(layout.keys):
        if any(rule.text == ANY_TEXT and rule.fate == "skip" for rule in key.rules):
            used = {figure.rules[at].text for figure in figures}
            for rule in key.rules:
                if rule.fate != "labels" or rule.text in used:
                    continue
                fix = phrase("if the publisher has reworded it, follow suit: every label that is not named is skipped")
                findings.warning(
                    "absent label",
                    phrase("no figure has the {name} '{text}'", name=key.name, text=rule.text),
                    rule.place,
                    fix,
                )

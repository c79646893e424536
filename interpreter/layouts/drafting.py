"""The text of a layout for a surveyed file: the labels that the sheet knows, and the others left to decide."""

from __future__ import annotations

import json
import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import TOTAL, UNIT, fold, listed, nearest, without_footnotes
from dsl.units import UnitError, parse_unit
from interpreter.layouts.layout import INPUT, MARK
from interpreter.layouts.names import row_names
from interpreter.layouts.surveying import MARKED_YEAR, YEAR, Dimension, Survey
from interpreter.layouts.totals import PRECISION, half_digit

_COUNTRY = ("country", "countryname", "countryorarea", "geo", "area", "party", "pays", "pais")
_MOST_PARTS = 20
_LABELS_COMPARED = 300


class Draft:
    def __init__(self, survey: Survey, sheet: Worksheet, library: Library) -> None:
        self._survey, self._sheet = survey, sheet
        self._names: dict[str, Mapping[str, str]] = {
            name: names.ids for name, names in row_names(sheet, library).items()
        }
        self._names[INPUT] = {
            fold(name): column.id
            for column in map(sheet.columns.__getitem__, sheet.inputs)
            for name in (column.id, *library.spellings(column.label), *(alias.text for alias in column.aliases))
        }
        self._roles = self._assigned()

    def text(self, name: str) -> str:
        return "".join(f"{line}\n" for line in self._lines(name))

    def _lines(self, name: str) -> Iterator[str]:
        survey, unused = (
            self._survey,
            [dimension for dimension in self._survey.dimensions if dimension not in self._roles.values()],
        )
        yield "# A draft. Give each label that has no meaning yet its own, or move it to a list 'skip:' of its key."
        yield "# Check the others too: a name may match and mean something else. 'gigagram validate' shows the rest."
        yield f"layout: {name}"
        yield f"sheet: {_quoted(self._sheet.id)}"
        if survey.other_tabs:
            # Next year's tab must not be passed over.
            tabs = '["19*", "20*"]' if all(map(MARKED_YEAR.fullmatch, survey.tabs)) else _list(survey.tabs)
            yield f"tabs: {tabs}  # not {listed(survey.other_tabs, 'or')}"
        yield f"header: {_list(survey.header) if len(survey.header) > 1 else _quoted(survey.header[0])}"
        if survey.until:
            yield f"until: {_quoted(survey.until)}"
        header = next((dimension for dimension in unused if dimension.origin == "header"), None)
        if header:
            several = len(set(header.labels)) > 1
            yield f"figures: {_list(header.labels)}" + "  # keep one, and move the others to 'ignore:'" * several
        repeats = [dimension for dimension in unused if self._repeats_year(dimension)]
        unused = [dimension for dimension in unused if dimension not in repeats]
        ignored = [*survey.sparse, *(dimension.name for dimension in repeats)]
        if ignored:
            yield f"ignore: {_list(ignored)}"
        if survey.signs or survey.marks:
            yield 'values:  # a number, a notation key such as NE, or "" for an empty cell'
            yield from (f"  {_quoted(sign)}:" for sign in survey.signs)
            marks = (mark for mark in survey.marks if mark not in survey.signs)
            yield from (f"  {_quoted(mark)}: {MARK}  # the figure beside it is read as it stands" for mark in marks)
        yield ""
        yield "keys:"
        for role, dimension in self._roles.items():
            yield from self._key(role, dimension)
        for dimension in unused:
            if dimension.origin != "header":
                yield from self._other_key(dimension)
        yield from self._absent_keys()

    def _repeats_year(self, dimension: Dimension) -> bool:
        """Whether it is a second column with the year, as `Year Code` is beside `Year`."""
        year = self._roles.get("year")
        return year is not None and dimension.origin.startswith("column") and dimension.labels == year.labels

    def _assigned(self) -> dict[str, Dimension]:
        """For each key of the sheet, the place in the table whose labels suit it best."""
        dimensions, roles = self._survey.dimensions, dict[str, Dimension]()
        wanted = ["year", "country", *self._names, UNIT]
        scores = [
            (self._score_for_role(role, dimension), role, dimension) for role in wanted for dimension in dimensions
        ]
        for score, role, dimension in sorted(scores, key=lambda scored: -scored[0]):
            if score and role not in roles and dimension not in roles.values():
                roles[role] = dimension
        needed = [axis.id for axis in self._sheet.axes_of("rows") if not axis.optional]
        if len(self._sheet.inputs) > 1:
            needed.append(INPUT)
        for role in needed:
            if role in roles:
                continue
            free = [
                dimension
                for dimension in dimensions
                if dimension not in roles.values() and len(set(dimension.labels)) > 1
            ]
            if free:
                roles[role] = max(free, key=lambda candidate: len(set(candidate.labels)))
        return {role: roles[role] for role in wanted if role in roles}

    def _score_for_role(self, role: str, dimension: Dimension) -> float:
        labels = list(dict.fromkeys(dimension.labels))[:_LABELS_COMPARED]
        if role == "year":
            return math.inf if all(map(MARKED_YEAR.fullmatch, labels)) else 0
        if role in ("country", UNIT):
            names = _COUNTRY if role == "country" else (UNIT, "units", "unitofmeasure")
            return math.inf if fold(YEAR.sub("", dimension.name)) in names else 0
        # A choice has short names, which many labels resemble by chance.
        doubt = 0.0 if any(axis.id == role for axis in self._sheet.axes_of("choice")) else 0.5
        score = 0.0
        for label in labels:
            if self._meaning(role, label):
                score += 1
            elif self._guess(role, label):
                score += doubt
        return score / len(labels)

    def _meaning(self, role: str, label: str) -> str | None:
        if role == UNIT:
            return label if _is_unit(label) else None
        return self._names[role].get(fold(label)) or self._names[role].get(fold(without_footnotes(label)))

    def _guess(self, role: str, label: str) -> str:
        """The meanings that have a name within the label, or the label within a name, or a name much like it."""
        names, folded = self._names.get(role, {}), fold(label)
        holding = [name for name in names if len(folded) > 3 and folded in name]
        held = sorted((name for name in names if len(name) > 3 and name in folded), key=len)[-1:]
        alike = holding or held or filter(None, [nearest(label, names, 0.75)])
        return listed(dict.fromkeys(names[name] for name in alike), "or", most=4)

    def _key(self, role: str, dimension: Dimension) -> Iterator[str]:
        yield f"  {role}:"
        yield from _origin(dimension)
        if role in ("year", "country"):
            return
        totals = self._totals(dimension, may_lead=role != INPUT) if role != UNIT else {}
        negative = {
            label for label, number in zip(dimension.labels, self._survey.numbers, strict=True) if (number or 0) < 0
        }
        yield "    labels:"
        labels = dict.fromkeys([*self._survey.in_order(dimension), *dimension.labels])
        for label in labels:
            if label in totals:
                continue
            meaning, start = self._meaning(role, label), f"      {_quoted(_bare(label))}:"
            guess = meaning or self._guess(role, label)
            if role == INPUT and label in negative and guess in self._sheet.columns:
                note = self._sheet.columns[guess].note or "Some figures are negative."
                yield f"{start}  # {guess}, or -{guess} to turn the sign? {note}"
            elif meaning:
                yield f"{start} {_quoted(meaning)}"
            else:
                yield f"{start}  # {guess}?" if guess else start
        if totals:
            yield "    totals:"
            yield from (f"      {_quoted(_bare(label))}: {_list(parts)}" for label, parts in totals.items())

    def _totals(self, dimension: Dimension, may_lead: bool) -> dict[str, list[str]]:
        """The labels whose figures are nearly all the sum of those before them; or, with `may_lead`, after them."""
        others = [
            other.labels for other in self._survey.dimensions if other is not dimension and not _same(other, dimension)
        ]
        figures: dict[str, dict[tuple[str, ...], float]] = defaultdict(dict)
        for label, number, *where in zip(dimension.labels, self._survey.numbers, *others, strict=True):
            figures[label][tuple(where)] = number or 0
        labels, totals = self._survey.in_order(dimension)[:_LABELS_COMPARED], {}
        for at, label in enumerate(labels):
            parts = _parts_among(labels[at + 1 :], label, figures) if may_lead else []
            if not parts and TOTAL in fold(label):
                nearest_first = [earlier for earlier in reversed(labels[:at]) if earlier not in totals]
                parts = _parts_among(nearest_first, label, figures)[::-1]
            if parts:
                totals[label] = parts
        return totals

    def _other_key(self, dimension: Dimension) -> Iterator[str]:
        labels = list(dict.fromkeys(dimension.labels))
        if len(labels) > 1 or dimension.origin.startswith("column"):
            if any(_same(dimension, assigned) for assigned in self._roles.values()) and dimension.origin == "tab":
                return
            yield f"  {_quoted(dimension.name.lower() or 'label')}:"
            yield from _origin(dimension)
            if len(labels) == 1:
                yield f"    add: {_list(labels)}  # the only one here; any other will be an error"
            else:
                yield "    labels:  # move to 'add:' those to add up; or rename the key, and delete this list"
                yield from (f"      {_quoted(_bare(label))}:" for label in labels)

    def _absent_keys(self) -> Iterator[str]:
        for axis in self._sheet.axes_of("rows"):
            if not axis.optional and axis.id not in self._roles:
                yield f"  {axis.id}:  # the file does not seem to say"
        dated = [
            title for title in self._survey.titles if len(YEAR.findall(title)) == 1 and not set(title) & set("*{}")
        ]
        if dated and "year" not in self._roles:
            yield f"  year:  # the file says '{dated[0]}'"
            yield f"    from: {_quoted('cell ' + YEAR.sub('*', dated[0]))}"
            yield f"    part: {_quoted(YEAR.sub('{}', dated[0]))}"
        if UNIT in self._roles:
            return
        title = next(filter(_names_a_unit, self._survey.titles), None)
        hint = f"the file says '{title}'" if title else "the file does not seem to say"
        if self._sheet.has_line_unit:
            yield f"  {UNIT}:  # {hint}"
        else:
            yield f"  # The unit: {hint}."
            yield "  # If it is not the sheet's, give it with the input, as in 'input: A (kt)'."


def _parts_among(labels: list[str], total: str, figures: Mapping[str, Mapping[tuple[str, ...], float]]) -> list[str]:
    """The first labels whose figures add up to the total, or none."""
    rests = {where: number for where, number in figures[total].items() if number}
    leeway = {
        where: 3 * half_digit(number) * (number % 1 != 0) + PRECISION * abs(number) for where, number in rests.items()
    }
    fewest, parts = len(rests) * 0.1, []
    for count, part in enumerate(labels[:_MOST_PARTS], 1):
        rests = {where: rest - figures[part].get(where, 0) for where, rest in rests.items()}
        off = sum(abs(rest) > leeway[where] for where, rest in rests.items())
        if off < fewest and count > 1:
            fewest, parts = off, labels[:count]
    return parts


def _origin(dimension: Dimension) -> Iterator[str]:
    yield f"    from: {_quoted(dimension.origin)}"
    if dimension.part:
        yield f"    part: {_quoted(dimension.part)}"


def _same(one: Dimension, other: Dimension) -> bool:
    """Whether two places tell the same figures apart, as codes and their names do."""
    return len(set(zip(one.labels, other.labels, strict=True))) == len(set(one.labels)) == len(set(other.labels))


def _is_unit(text: str) -> bool:
    try:
        return bool(parse_unit(text, (), lenient=True).dimensions)
    except UnitError:
        return False


def _names_a_unit(title: str) -> bool:
    words = re.split(r"[\s=()\[\]]+", title)
    return any(len(word) > 1 and not fold(word).startswith(UNIT) and _is_unit(word) for word in words)


def _bare(label: str) -> str:
    """A footnote's star would stand for any text."""
    return label.replace("*", "").strip() or label


def _quoted(text: str) -> str:
    is_plain = re.fullmatch(r"[^\W\d][\w ./()+&=\\-]*", text) and text.lower() not in ("true", "false", "null")
    return text if is_plain else json.dumps(text, ensure_ascii=False)


def _list(labels: Sequence[str]) -> str:
    return f"[{', '.join(_quoted(_bare(label)) for label in dict.fromkeys(labels))}]"

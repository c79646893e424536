"""What each column of a table is to the sheet."""

from __future__ import annotations

import contextlib
import functools
import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import (
    CALENDAR_YEAR,
    CASE_KEYS,
    HEADERS,
    UNIT,
    Findings,
    Fix,
    ascii_digits,
    fold,
    is_year,
    listed,
    nearest,
    phrase,
    without_footnotes,
    year_of_date,
)
from dsl.units import Unit, UnitError, normalised
from interpreter.binding.measuring import HeaderUnit
from interpreter.options import Options
from interpreter.reading import Table

Meaning = Literal["case", "axis", "text", "column", "uncertainty", "keys", "year", "ignored", "index", "unnamed"]

_BRACKETS = re.compile(r"\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_ABOUT = re.compile(r"(u|keys|low|high)\s*\((.+?)\)\s*([(\[]\s*%\s*[)\]])?", re.IGNORECASE | re.DOTALL)
_INDEX = re.compile(r"#|n[or]\.?|n ?[°º]|s/n|index|unnamed: 0|__index_level_0__", re.IGNORECASE)
_FORMULA = re.compile(r"(?m)(?:\b[A-Z]\w?\s*)?=(.*)$")
_POWER = re.compile(r"(?<![^\W\d])(?:10[⁰⁴-⁹¹²³]+|[kcd]?m[²³])")
"""Raised digits that are no footnote marks."""


@dataclass(frozen=True)
class Heading:
    kind: Meaning
    id: str = ""
    unit: Unit | None = None
    position: int | None = None
    """None for a column that `--set` gives."""
    setting: str = ""

    @property
    def field(self) -> str:
        """Its name among the lines."""
        return f"u({self.id})" if self.kind == "uncertainty" else self.id

    @property
    def numeric(self) -> bool:
        return self.kind in ("column", "uncertainty", "keys", "year")


def amounts_among(headings: Sequence[Heading], sheet: Worksheet) -> list[Heading]:
    """The columns that a column `unit` can speak of, on a sheet that fixes its units: the years, or a lone amount."""
    inputs = [heading for heading in headings if heading.kind == "column" and heading.id in sheet.inputs]
    amounts = [heading for heading in inputs if not sheet.columns[heading.id].measure.is_ratio]
    return [heading for heading in headings if heading.kind == "year"] or (amounts if len(amounts) == 1 else [])


class Unmatched(Exception):
    """A header that cannot be used. `Headers.explain` says why."""


class Unknown(Unmatched):
    """Raised for a header that names nothing. It carries the name in the header, and its whole text."""


class Unusable(Unmatched):
    """Raised for a header that names a column, but not clearly enough. It carries the message and the fix."""


class _Labels(NamedTuple):
    headings: dict[str, set[Heading]]
    """The headings that each folded spelling may mean."""
    spellings: list[str]


class Headers:
    """The names that a sheet's columns go by, in every language."""

    def __init__(self, sheet: Worksheet, library: Library, options: Options) -> None:
        self._sheet, self._library, self._options = sheet, library, options
        self._words = library.vocabulary
        self._ids: dict[str, Heading] = {}
        for heading, name, _ in self._known():
            self._ids.setdefault(name.casefold(), heading)
        self._own_keys = {fold(name): name for name in options.by if fold(name) not in CASE_KEYS}

    def _known(self) -> Iterator[tuple[Heading, str, Sequence[str]]]:
        """Each heading with its id and its English labels."""
        sheet = self._sheet
        for block in sheet.blocks:
            for column in block.columns:
                yield Heading("column", column.id), column.id, [column.label, *(alias.text for alias in column.aliases)]
        for axis in sheet.axes:
            yield Heading("axis", axis.id), axis.id, [axis.label, *(alias.text for alias in axis.aliases)]
        row_axes = [axis for axis in sheet.axes_of("rows") if not axis.optional] or sheet.axes_of("rows")
        if len(row_axes) == 1:
            yield Heading("axis", row_axes[0].id), "row", ["Row"]
        for name in HEADERS:
            if name == "row":
                continue
            yield (
                Heading("case" if name in CASE_KEYS else "text", name),
                name,
                [name.title(), re.sub("ys$", "ies", f"{name.title()}s"), f"{name.title()}s"],
            )

    @functools.cached_property
    def _labels(self) -> _Labels:
        """Made only for a header that is no id."""
        labels = _Labels(defaultdict(set), [])

        def add(heading: Heading, name: str, english: Sequence[str]) -> None:
            spellings = [spelling for label in english for spelling in self._library.spellings(label)]
            labels.spellings.extend([name, *spellings])
            for spelling in (name, *spellings, *(f"{name} {other}" for other in spellings)):
                labels.headings[fold(spelling)].add(heading)

        for known in self._known():
            add(*known)
        for synonym in ("Remark", "Remarks", "Comment", "Comments"):
            if fold(synonym) not in labels.headings:
                add(Heading("text", "note"), "note", [synonym])
        return labels

    @functools.cached_property
    def _bracketed_labels(self) -> list[str]:
        return [name for name in self._labels.spellings if "(" in name]

    def recognises(self, text: str) -> bool:
        try:
            return self.heading(text).kind != "unnamed"
        except Unmatched as failure:
            return isinstance(failure, Unusable)

    def takes(self, text: str) -> bool:
        return self.recognises(text) and (fold(text) != UNIT or self._sheet.has_line_unit)

    def heading(self, text: str, taken: Container[str] = ()) -> Heading:
        """A label that several columns share names the one that is not `taken` by another header."""
        text = text.strip().translate(_WIDE_BRACKETS)
        if not text:
            return Heading("unnamed")
        if any(fold(name) in (fold(text), fold(_BRACKETS.sub("", text))) for name in self._options.ignore):
            return Heading("ignored")
        if text.casefold() in self._ids:
            return self._ids[text.casefold()]
        if fold(text) in self._own_keys:
            return Heading("case", self._own_keys[fold(text)])
        if CALENDAR_YEAR.fullmatch(text) and text.isascii():
            return Heading("year", text)
        about = _ABOUT.fullmatch(text.split("\n")[0].strip())
        if about:
            return self._about(about[1].lower(), self.heading(about[2]))
        folded = fold(text)
        for name in [name for name in self._bracketed_labels if fold(name) in folded]:
            text = re.sub(re.escape(name), lambda found: re.sub("[()]", " ", found[0]), text, flags=re.IGNORECASE)
        return self._described(self._words.without_year_marks(text), taken)

    def of_years(self, text: str | None) -> Heading | None:
        """What years across the page hold, on a line with this text under `column`."""
        try:
            heading = self.heading(text or (*self._sheet.inputs, *self._sheet.columns)[0])
        except Unmatched:
            return None
        return heading if heading.kind in ("column", "uncertainty") else None

    def explain(self, failure: Unmatched, taken: Container[str] | None = None) -> tuple[str, str]:
        """The message and the fix. Most texts that fail are data, whose nearest name nobody wants.

        `taken` has what the other headers of the table name.
        """
        if isinstance(failure, Unusable):
            return failure.args[0], failure.args[1]
        name, text = failure.args
        message = phrase("sheet {id} has no column '{text}'", id=self._sheet.id, text=text)
        if CALENDAR_YEAR.match(name) or self._words.is_just("base_year", name):
            return message, phrase('write the one year that it stands for, or pass --ignore "{text}"', text=text)
        for axis in self._sheet.axes:
            if any(fold(name) in map(fold, (row.id, *self._library.spellings(row.label))) for row in axis.rows):
                return message, phrase(
                    "this is a {id}: give each a line of its own, and name it in a column '{id}'", id=axis.id
                )
        close = nearest(name, self._labels.spellings) if len(name) > 2 else None
        needed = [axis.id for axis in self._sheet.axes_of("rows") if not axis.optional]
        absent = [f"'{axis}'" for axis in needed if taken is not None and axis not in taken]
        if close:
            fix = phrase("did you mean '{close}'? Otherwise", close=close)
        elif absent:
            fix = phrase(
                "write {absent} if it names the rows, or one of {columns};",
                absent=listed(absent, "or"),
                columns=listed(self._sheet.columns, "or"),
            )
        else:
            fix = phrase("use one of {columns};", columns=listed(self._sheet.columns, "or"))
        fix += phrase(' pass --by "{text}" if it tells cases apart, or --ignore "{text}"', text=text)
        return message, Fix(fix, close, name) if close else fix

    def _about(self, what: str, inner: Heading) -> Heading:
        if inner.kind != "column":
            raise Unusable(
                phrase("{what}(...) takes a column of the sheet", what=what),
                phrase("correct the name in the parentheses"),
            )
        if what == "keys":
            return Heading("keys", inner.id)
        # Our own output has these figures for computed columns.
        return (
            Heading("uncertainty", inner.id) if what == "u" and inner.id in self._sheet.inputs else Heading("ignored")
        )

    def _described(self, text: str, taken: Container[str]) -> Heading:
        """A header as forms print it: letter, label, unit, formula and footnote marks, on any number of lines."""
        formulas = _FORMULA.findall(text)
        text = _FORMULA.sub("", text).strip() or text.split("=")[0]
        remarks = [square or round_ for square, round_ in _BRACKETS.findall(text)]
        bare = without_footnotes(_POWER.sub(lambda power: normalised(power[0]), _BRACKETS.sub(" ", text))).strip()
        parts = [part.strip() for part in bare.split("\n") if part.strip()]
        found = self._fitting(bare)
        if not found and len(parts) > 1:
            found = self._fitting(" ".join(parts[:-1]))
            if found:
                remarks.append(parts[-1])
        if not found:
            raise Unknown(bare, " ".join(text.split()))
        unit = self._unit(bare, remarks, formulas, found)
        if len(found) > 1 and unit:
            found = self._with_unit(found, unit)
        found = {heading for heading in found if heading.id not in taken} or found
        if len(found) > 1:
            names = sorted(heading.id for heading in found)
            raise Unusable(
                phrase("'{bare}' fits {names}", bare=bare, names=listed(names)),
                phrase("write {names} instead", names=listed(names, "or")),
            )
        return replace(found.pop(), unit=unit)

    def _fitting(self, name: str) -> set[Heading]:
        year = ascii_digits(name).removesuffix(".0")
        if is_year(year):
            return {Heading("year", str(year_of_date(year) or year))}
        return (
            {self._ids[name.casefold()]}
            if name.casefold() in self._ids
            else set(self._labels.headings.get(fold(name), ()))
        )

    def _measures(self, headings: set[Heading]) -> dict[Heading, Unit]:
        return {heading: self._sheet.columns[heading.id].measure for heading in headings if heading.kind == "column"}

    def _unit(self, name: str, remarks: list[str], formulas: list[str], found: set[Heading]) -> Unit | None:
        if not any(candidate.numeric for candidate in found):
            return None
        if any(is_year(remark.strip()) for remark in remarks):
            fix = phrase("give the years a column 'year'; or keep them alone in the header, and add a column 'column'")
            raise Unusable(phrase("this header names both a column and a year"), fix)
        reader = HeaderUnit(self._sheet, self._library, [candidate.id for candidate in self._measures(found)])
        try:
            return reader.read(name, remarks, formulas)
        except UnitError as failure:
            raise Unusable(failure.message, failure.fix) from None

    def _with_unit(self, found: set[Heading], unit: Unit) -> set[Heading]:
        measures = self._measures(found)
        exact = {candidate for candidate, measure in measures.items() if unit.to(measure) == 1}
        return (
            exact
            or {candidate for candidate, measure in measures.items() if unit.to(measure) or measure.per_line}
            or found
        )

    def match(self, table: Table, findings: Findings) -> list[Heading]:
        headings: list[Heading] = []
        taken: set[str] = set()
        for text in table.headers:
            with contextlib.suppress(Unmatched):
                taken.add(self.heading(text).field)
        for position, text in enumerate(table.headers):
            try:
                heading = Heading("ignored") if str(position + 1) in self._options.ignore else self._among(text, taken)
                headings.append(replace(heading, position=position))
            except Unmatched as failure:
                message, fix = self.explain(failure, {*taken, *self._options.settings})
                findings.error("header", message, table.place(table.header_line, position), fix)
        for name, value in self._options.settings.items():
            try:
                headings.append(replace(self.heading(name), setting=value))
            except Unmatched as failure:
                message, fix = self.explain(failure)
                findings.error("header", phrase("--set {name}: {message}", name=name, message=message), None, fix)
        headings = self._name_the_rows(headings)
        self._check(headings, table, findings)
        return headings

    def _among(self, text: str, taken: set[str]) -> Heading:
        try:
            return self.heading(text)
        except Unusable:
            return self.heading(text, taken)
        except Unknown:
            if _INDEX.fullmatch(text):
                return Heading("index")
            # A sum over the years is no figure of the sheet.
            if self._words.is_total(text) and any(map(is_year, taken)):
                return Heading("ignored")
            heading = self._with_bare_unit(text, taken)
            if heading:
                return heading
            raise

    def _with_bare_unit(self, text: str, taken: set[str]) -> Heading | None:
        """`Production, kt`, `Production in kt` or `A_kt`. Titles are written so too, so it finds no header line."""
        for gap in reversed(list(re.finditer(r"[\s,:_–-]+", text))):
            with contextlib.suppress(Unmatched):
                heading = self.heading(f"{text[: gap.start()]} [{text[gap.end() :]}]", taken)
                if heading.unit and heading.unit.dimensions:
                    return heading
        return None

    def _name_the_rows(self, headings: list[Heading]) -> list[Heading]:
        """Tables made for people often have nothing above the names of their rows."""
        named = {heading.id for heading in headings if heading.kind == "axis"}
        absent = [axis for axis in self._sheet.axes_of("rows") if not axis.optional and axis.id not in named]
        first_named = next((index for index, other in enumerate(headings) if other.kind not in ("index", "unnamed")), 0)
        if len(absent) == 1 and first_named and headings[first_named - 1].kind == "unnamed":
            headings[first_named - 1] = replace(headings[first_named - 1], kind="axis", id=absent[0].id)
        return headings

    def _check(self, headings: list[Heading], table: Table, findings: Findings) -> None:
        def fault(heading: Heading | None, message: str, fix: str) -> None:
            findings.error(
                "header", message, table.place(table.header_line, heading.position if heading else None), fix
            )

        seen: dict[tuple[str, str, bool], Heading] = {}
        for heading in headings:
            if heading.kind in ("ignored", "index", "unnamed"):
                continue
            first = seen.setdefault((heading.kind, heading.id, heading.position is None), heading)
            if first is not heading and heading.id != "note":
                fault(
                    heading,
                    phrase("two columns give {field}", field=heading.field),
                    phrase("remove one, or name it with --ignore"),
                )
        present = {heading.id: heading for heading in headings if heading.kind != "uncertainty"}
        has_years = any(heading.kind == "year" for heading in headings)
        if has_years and "year" in present:
            fault(
                present["year"],
                phrase("the years stand both in a column and across the page"),
                phrase("keep one layout"),
            )
        if "column" in present and not has_years:
            fault(
                present["column"],
                phrase("'column' goes with years across the page"),
                phrase("give each input a column instead"),
            )
        if UNIT in present and not self._sheet.has_line_unit and not amounts_among(headings, self._sheet):
            fix = phrase(
                "put the unit in the header, as in '{columns} (kt)', and --ignore unit",
                columns=next(iter(self._sheet.columns)),
            )
            fault(present[UNIT], phrase("sheet {id} takes no unit on each line", id=self._sheet.id), fix)
        for name in self._options.by:
            if name not in present and fold(name) not in present:
                fault(
                    None, phrase("--by {name}: this file has no such column", name=name), phrase("check the spelling")
                )
        for name in self._own_keys.values():
            if name.casefold() not in self._ids:
                continue
            fault(
                None,
                phrase("--by {name}: this column has a meaning of its own", name=name),
                phrase("name a column that the sheet does not use"),
            )
        for axis in self._sheet.axes_of("rows") if not findings.failed else ():
            if axis.id not in present and not axis.optional:
                fix = phrase("add a column '{id}', or pass --set {id}=...", id=axis.id)
                fault(None, phrase("no column says which {id} a line is for", id=axis.id), fix)

"""What a typed unit is of. Each word after its symbol is one that the sheet answers for, or is pointed out."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dsl.model import Row, gas_columns
from dsl.text import GAS, WEIGHED, Diagnostic, Findings, Severity, fold, phrase
from dsl.units import Unit, counted, is_chemical, molar_ratio, weighs_as, words_of
from interpreter.binding.lines import Lines
from interpreter.binding.measuring.typed import Typed
from interpreter.series import classify, report


class _Doubt(NamedTuple):
    severity: Severity
    message: str
    fix: str


def check_unit_words(lines: Lines, typed: Sequence[Typed], findings: Findings) -> None:
    for typed_unit in typed:
        if any(
            unit and (unit.substances or unit.doubt) for unit in map(lines.units.__getitem__, typed_unit.codes.unique())
        ):
            _Words(lines, typed_unit).check(findings)


def _is_carbon(word: str) -> bool:
    """Whether it names carbon or its dioxide, which no amount of a fuel is measured in."""
    return word == WEIGHED or (is_chemical(word) and any(weighs_as(word, name) for name in ("C", "CO2")))


class _Words:
    def __init__(self, lines: Lines, typed: Typed) -> None:
        self._lines, self._sheet, self._typed = lines, lines.sheet, typed
        self._column = lines.sheet.columns[typed.column]

    def check(self, findings: Findings) -> None:
        lines, axes = self._lines, [axis.id for axis in self._sheet.axes]

        def doubt(code: int, *rows: int) -> _Doubt | None:
            unit = lines.units[code]
            return self._doubt(unit, dict(zip(axes, rows, strict=True))) if unit else None

        doubts = classify([self._typed.codes, *(lines.frame[axis] for axis in axes)], lines.height, doubt)

        def describe(line: int) -> Diagnostic:
            found = doubts[line]
            assert found
            place = lines.place(line, self._typed.field)
            return Diagnostic(found.severity, "unit-words", found.message, place, found.fix)

        for severity in ("error", "warning"):
            told = doubts.where(lambda found: found and found.severity == severity)
            report(findings, told & doubts.index.is_first_distinct(), describe)

    def _doubt(self, unit: Unit, codes: dict[str, int]) -> _Doubt | None:
        if unit.doubt:
            return _Doubt(
                "warning",
                phrase("in [{unit}], {doubt}", unit=unit, doubt=unit.doubt),
                phrase("write a multiple as 1000 or 10^6 before the symbol"),
            )
        rows = {axis: self._lines.row(axis, code) for axis, code in codes.items()}
        variant = self._lines.variant(codes)
        wanted = self._sheet.variants[variant][self._column.id].measure
        gas = gas_columns(self._sheet, variant, rows[GAS].id if GAS in rows else "").get(self._column.id)
        if gas and not wanted.substance():
            for other in sorted(name for name in unit.substance() if not weighs_as(name, gas)):
                return self._other_substance(unit, other, gas)
        known = self._in_rows(rows.values()) | self._in_sheet | {counted(name) for name, _ in wanted.substances}
        for word, power in sorted(unit.substances):
            # Where the column names another substance, the conversion says so.
            is_refused = wanted.substance(1 if power > 0 else -1) and not unit.to(wanted) and not wanted.per_line
            if wanted.per_line and power > 0 and counted(word) not in known and _is_carbon(word):
                message = phrase(
                    "{title} is an amount of the row itself, and this value is in [{unit}]",
                    title=self._column.title,
                    unit=unit,
                )
                return _Doubt(
                    "error", message, phrase("give the amount that was used, not its carbon or its emissions")
                )
            if counted(word) not in known and not is_refused and not (gas and power > 0 and is_chemical(word)):
                message = phrase(
                    "'{word}' in [{unit}] is not understood, and {title} is read without it",
                    word=word,
                    unit=unit,
                    title=self._column.title,
                )
                return _Doubt(
                    "warning", message, phrase("convert the values if it changes them, or else take the word out")
                )
        return None

    def _other_substance(self, unit: Unit, other: str, gas: str) -> _Doubt:
        """One header stands above the lines of all the gases, so the name of one of them may be a mere slip."""
        axis = self._sheet.axis(GAS)
        message = phrase(
            "{title} is a mass of {gas} on this line, and this value is in [{unit}]",
            title=self._column.title,
            gas=gas,
            unit=unit,
        )
        if axis and other in axis.by_id:
            return _Doubt(
                "warning",
                message,
                phrase("if the value is for {gas}, take {other} out of the unit", gas=gas, other=other),
            )
        masses = molar_ratio(other, gas)
        fix = phrase("give it as {gas}", gas=gas) + (
            phrase(": multiply by {masses:g}/{other_masses:g}", masses=masses[0], other_masses=masses[1])
            if masses
            else ""
        )
        return _Doubt("error", message, fix)

    def _in_rows(self, rows: Iterable[Row]) -> set[str]:
        known = [row for row in rows if row.id not in self._emitted]
        texts = [text for row in known for text in (row.id, *row.names, *(alias.text for alias in row.aliases))]
        return self._words_in([*texts, *(row.label for row in known)])

    @functools.cached_property
    def _emitted(self) -> set[str]:
        """What the results are of. A sheet speaks of it throughout, so that says nothing of an input."""
        axis, results = self._sheet.axis(GAS), [other for other in self._sheet.columns.values() if not other.is_input]
        gases = [*(report.gas or "" for report in self._sheet.reports), *(axis.by_id if axis else ())]
        return {*gases, *(name for column in results for name in column.measure.substance())}

    @functools.cached_property
    def _in_sheet(self) -> set[str]:
        """The words of the column and of the sheet, but for the names of rows, which hold on their own lines."""
        sheet, column = self._sheet, self._column
        texts = [sheet.title, *(other.label for other in sheet.columns.values()), *(axis.title for axis in sheet.axes)]
        texts += [axis.id for axis in sheet.axes_of("rows")]
        rows = {counted(name) for axis in sheet.axes_of("rows") for row in axis.leaves for name in (row.id, row.title)}
        own = self._words_in([column.id, column.label, *(alias.text for alias in column.aliases)])
        return (own | self._words_in(texts) - set(map(counted, self._emitted))) - rows

    def _words_in(self, texts: Iterable[str]) -> set[str]:
        library = self._lines.library
        spellings = [spelling.replace("_", " ") for text in texts for spelling in library.spellings(text)]
        words = [
            word for spelling in spellings for word in (*spelling.split(), *words_of(spelling, library.vocabulary))
        ]
        return {counted(word) for word in (*words, *map(fold, spellings))}

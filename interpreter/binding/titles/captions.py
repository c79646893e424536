"""Titles, notes and headings are not read, so one that would change the numbers must be pointed out."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import polars as pl

from dsl.model import Call, Column
from dsl.text import UNIT, Diagnostic, Findings, Place, error, fold, is_year, phrase, warning
from dsl.units import GROSS, Unit, UnitMention, bases_in, line_unit, size_of, units_in, words_of
from interpreter.binding.headers import Headers, Heading
from interpreter.binding.lines import Lines
from interpreter.binding.measuring import basis_axis
from interpreter.binding.titles.periods import check_period_in_title
from interpreter.reading import Table
from interpreter.series import report

_MAX_TITLE_WORDS = 24
"""The most words that a title has."""
_MIN_NOTE_CHARACTERS = 40
"""The fewest characters that a note has."""
_HYPHENATED = re.compile(r"\w+(?:-\w+)+")
"""Matches names such as those of sheets, whose digits are neither a year nor a unit."""
_PREFIXES = {10**3: "k", 10**6: "M"}


def check_captions(lines: Lines, headings: Sequence[Heading], findings: Findings) -> None:
    table = lines.table
    assert table
    years = [heading for heading in headings if heading.kind == "year"]
    across = list(_held_by_years(lines)) if years else []
    units = _Units(lines, [*headings, *(() if any(year.unit for year in years) else across)])
    for line, at, text in _captions(table, headings):
        place, is_note = table.place(line, at), line > table.header_line or is_sentence(text)
        foreign = without_own_texts(text, lines).strip()
        if foreign:
            findings.add(*units.against(text, place, is_note))
            findings.add(*(() if is_note else check_period_in_title(foreign, place, units.used, lines)))
        if across and "column" not in lines.positions and line < table.header_line:
            _check_implied(across[0].id, text, place, lines, findings)


def _captions(table: Table, headings: Sequence[Heading]) -> list[tuple[int, int, str]]:
    """The line, position and text of each title and note, and of each header that stands over labels."""
    around = [(record.line, at, cell) for record in table.captions for at, cell in enumerate(record.cells) if cell]
    corners = [
        heading.position for heading in headings if heading.kind in ("axis", "case") or heading.id in (UNIT, "column")
    ]
    return around + [(table.header_line, at, table.headers[at]) for at in corners if at is not None]


def _check_implied(implied: str, title: str, place: Place, lines: Lines, findings: Findings) -> None:
    """`implied` is the input that the years across are read as, though nothing says so."""
    named = _inputs_in(title, lines)
    if named and implied not in named:
        first, other = (lines.sheet.columns[name].title for name in (implied, named[0]))
        message = phrase("this title speaks of {other}, but the years are read as {first}", other=other, first=first)
        fix = phrase(
            "say which holds, with --set column={named} or --set column={implied}", named=named[0], implied=implied
        )
        findings.error("title", message, place, fix)


def without_own_texts(caption: str, lines: Lines) -> str:
    """Our forms print the sheet's title, source, notes and the formulas of rows that differ above the header."""
    sheet = lines.sheet
    if " = " in caption and any(f" = {formula}" in caption for formula in sheet.formulas if isinstance(formula, Call)):
        return ""
    # A workbook breaks the notes into lines.
    for labels in ({}, *lines.library.translations.values()) if len(caption) > _MIN_NOTE_CHARACTERS else ():
        notes = " ".join(labels.get(note, note) for note in sheet.notes)
        if caption in notes:
            return ""
        # The form's own advice goes on in the line where the notes end.
        start = notes.rfind(caption[:_MIN_NOTE_CHARACTERS])
        if start >= 0:
            caption = caption.removeprefix(notes[start:])
    for text in (*sheet.notes, sheet.citation, sheet.title, sheet.id):
        for spelling in lines.library.spellings(text):
            caption = caption.replace(spelling, " ")
    return _HYPHENATED.sub(lambda name: " " if name[0] in lines.library.ids("worksheet") else name[0], caption)


def is_sentence(caption: str) -> bool:
    """A remark, in which a year or a unit is seldom that of the table."""
    return len(caption.split()) > (_MAX_TITLE_WORDS // 3 if caption.endswith(".") else _MAX_TITLE_WORDS)


def check_headings(lines: Lines, valueless: pl.Series, findings: Findings) -> None:
    """Among the lines that name no more than a row, those that say something of the lines under them."""
    words = lines.library.vocabulary
    for axis in lines.sheet.axes_of("rows") if valueless.any() else ():
        years = valueless & lines.texts(axis.id).where(lambda text: text and is_year(words.plain_year(text)))
        if years.sum() > 1 and "year" not in lines.positions:
            message = phrase("a year as a heading is not read, so the lines of all years would be added up")
            lines.refuse(years, axis.id, "heading", message, phrase("give the years a column 'year'"), findings)
        if axis.open and "line" not in lines.positions:
            _check_parts(lines, axis.id, valueless, findings)


def _check_parts(lines: Lines, axis: str, valueless: pl.Series, findings: Findings) -> None:
    words = lines.library.vocabulary
    says = lines.texts(axis).where(
        lambda text: text and (words.starts_with("part", text) or words.is_just("memo", text))
    )
    message = phrase("this heading is not read: rows of your own under it are added to the total like any other")
    fix = phrase("delete those that must not count, and the heading")
    report(findings, valueless & says, lambda line: warning("heading", message, lines.place(line, axis), fix))


def _held_by_years(lines: Lines) -> Iterator[Heading]:
    headers = Headers(lines.sheet, lines.library, lines.options)
    return filter(None, map(headers.of_years, lines.texts("column").values))


class _Units:
    """The units that a table's values are read in, to hold its titles against."""

    def __init__(self, lines: Lines, headings: Sequence[Heading]) -> None:
        self._lines, self._words, columns = lines, lines.library.vocabulary, lines.sheet.columns
        self._typed = [heading.unit for heading in headings if heading.unit]
        self._typed += [line_unit(text, self._words) for text in lines.texts(UNIT).values if text]
        unmarked = [columns[heading.id] for heading in headings if heading.kind == "column" and not heading.unit]
        self._bare = [
            heading for heading in unmarked if heading.id in lines.sheet.inputs and UNIT not in lines.positions
        ]
        self.used = [*self._typed, *(heading.measure for heading in unmarked if not heading.measure.per_line)]

    def against(self, text: str, place: Place, is_note: bool) -> Iterator[Diagnostic]:
        for mention in units_in(text, self._words):
            if mention.stands_apart and not mention.unit.substances and (column := self._misread_column(mention.unit)):
                yield self._conflict(mention.unit, column, place, self._is_beyond_doubt(mention, text, is_note))
            elif (mention.stands_apart or not is_note) and self._is_unused(mention, is_note):
                said = mention.unit.text.replace("_", " ")
                message = phrase("this says [{said}], which no header or line does, so it is not applied", said=said)
                yield warning(
                    "title", message, place, phrase("if the values are in it, say so in their header or under 'unit'")
                )
        if bases_in(text, self._words) == {GROSS} and not self._is_gross():
            message = phrase("this speaks of gross calorific values, but energy is taken as net")
            yield warning(
                "title", message, place, phrase("if the values are gross, say so in their unit, as in 'TJ (GCV)'")
            )

    def _misread_column(self, unit: Unit) -> Column | None:
        """An input with no unit of its own that could be in this one, where nothing is read in it."""
        for column in self._bare:
            said = _applied(unit, column.measure)
            if said.to(column.measure) and not column.measure.is_ratio and not column.measure.per_line:
                return None if any(said.to(used) == 1 for used in self.used) else column
        return None

    def _is_beyond_doubt(self, mention: UnitMention, text: str, is_note: bool) -> bool:
        """Whether it is enough to stop the run. In a citation the word may be a name."""
        unit = mention.unit
        if self._words.is_labelled("publication", text):
            return False
        if _is_multiple(unit) and (not mention.is_enclosed or text.isdecimal()):
            return False
        is_firm = any(firm.stands_apart and firm.unit == unit for firm in units_in(text, self._words.firm))
        return is_firm or not (is_note or self._may_be_of_other_figures(unit, text))

    def _may_be_of_other_figures(self, unit: Unit, text: str) -> bool:
        """Whether a unit may be about other figures: it is a bare multiple, a result's unit, or beside the
        right unit.
        """
        if _is_multiple(unit) or self._words.is_labelled("note", text):
            return True
        results = (column.measure for column in self._lines.sheet.columns.values() if not column.is_input)
        if any(unit.symbols <= result.symbols for result in results):
            return True
        return any(other.unit.to(used) == 1 for other in units_in(text, self._words) for used in self.used)

    def _conflict(self, unit: Unit, column: Column, place: Place, is_beyond_doubt: bool) -> Diagnostic:
        said = phrase("{unit} {measure}", unit=unit, measure=column.measure) if _is_multiple(unit) else unit
        where = phrase("as its header") if column.id in self._lines.fields else phrase("in a column 'column'")
        message = phrase(
            "this says [{said}], but {title} is read in [{measure}]",
            said=said,
            title=column.title,
            measure=column.measure,
        )
        fix = phrase(
            "say which holds: write '{id} ({said})' or '{id} ({measure})' {where}",
            id=column.id,
            said=said,
            measure=column.measure,
            where=where,
        )
        return (error if is_beyond_doubt else warning)("title", message, place, fix)

    def _is_unused(self, mention: UnitMention, is_note: bool) -> bool:
        unit = mention.unit
        if _is_multiple(unit):
            return not any(self._has_multiple(used, unit) for used in self.used)
        if is_note or any(unit.to(used) == 1 for used in self.used):
            return False
        if unit.substances or not any(unit.to(used) for used in self.used):
            # It may be the unit of a result, or be one that a line spells in a way of its own.
            results = (column.measure for column in self._lines.sheet.columns.values())
            spelt = {word for typed in self._typed for word in words_of(typed.text, self._words)}
            is_spelt = spelt.issuperset(words_of(unit.text, self._words))
            return not is_spelt and not any(unit.to(result) == 1 for result in results)
        return True

    def _has_multiple(self, unit: Unit, multiple: Unit) -> bool:
        """`In thousands` is heeded by `1000 m3`, by `kt` and by `Gg`."""
        words = words_of(unit.text, self._words)
        prefix = _PREFIXES.get(int(multiple.scale))
        is_prefixed = prefix is not None and words[:1] != ["kg"] and unit.text.startswith(prefix)
        return is_prefixed or multiple.scale in (unit.to(line_unit("t", self._words)), *map(size_of, words))

    def _is_gross(self) -> bool:
        """Or has no energy of which it could be said."""
        axis = basis_axis(self._lines.sheet)
        if axis and any(self._lines.texts(axis.id).values):
            return True
        has_energy = any("energy" in dict(used.dimensions) for used in self.used)
        return not has_energy or any(bases_in(used.text, self._words) for used in self.used)


def _is_multiple(unit: Unit) -> bool:
    return not unit.dimensions and not unit.is_factor


def _applied(unit: Unit, measure: Unit) -> Unit:
    """A bare multiple is of whatever the column is in."""
    return unit * measure if _is_multiple(unit) else unit


def _inputs_in(title: str, lines: Lines) -> list[str]:
    words = " ".join(map(fold, re.findall(r"\w+", title)))

    def is_named(column: Column) -> bool:
        labels = (re.findall(r"\w+", spelling) for spelling in lines.library.spellings(column.label))
        return title == column.id or any(
            label and f" {' '.join(map(fold, label))} " in f" {words} " for label in labels
        )

    return [name for name in lines.sheet.inputs if is_named(lines.sheet.columns[name])]

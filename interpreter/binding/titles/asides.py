"""A unit in a line's note, in the name of a tab or like a footnote mark is held against the amounts."""

from __future__ import annotations

import re

import polars as pl

from dsl.model import Column
from dsl.text import UNIT, Diagnostic, Findings, Place, phrase, warning
from dsl.units import Unit, UnitError, read_unit, units_in
from interpreter.binding.lines import Lines, unit_of
from interpreter.reading import Table
from interpreter.series import not_null, or_else, report

_MANY_NOTES = 500
"""More different ones are prose, and not a column of units under another name."""
_MARK = re.compile(r"\((\d{1,3})\)")


def check_units_in_notes(lines: Lines, findings: Findings) -> None:
    """Warn of a unit under `note`, unless the header or the line gives a unit, which takes precedence."""
    if not lines.table or not lines.height or UNIT in lines.positions:
        return
    inputs = (lines.sheet.columns[name] for name in lines.sheet.inputs if name in lines.fields)
    amounts = [heading for heading in inputs if not heading.measure.is_ratio and not heading.measure.per_line]
    for column in amounts:
        _check_tab(lines, column, findings)
        if "note" in lines.positions and _are_few(lines.frame["note"]):
            _check_notes(lines, column, findings)
    if any(_has_no_unit(lines, column).any() for column in amounts):
        _check_mark(lines.table, lines, findings)


def _are_few(notes: pl.Series) -> bool:
    """Whether there are few different notes. If each line has its own, the first lines show that."""
    return notes.head(2 * _MANY_NOTES).n_unique() <= _MANY_NOTES and notes.n_unique() <= _MANY_NOTES


def _has_no_unit(lines: Lines, column: Column) -> pl.Series:
    is_number, codes = not_null(lines.frame[column.id]), lines.frame.get_column(unit_of(column.id), default=None)
    return is_number if codes is None else is_number & (or_else(codes, 0) == 0)


def _check_tab(lines: Lines, column: Column, findings: Findings) -> None:
    assert lines.table
    place = lines.table.place(lines.table.header_line)
    tab = place.tab
    for mention in units_in(tab, lines.library.vocabulary) if tab and tab != lines.sheet.id else ():
        if mention.stands_apart and _differs(mention.unit, column) and _has_no_unit(lines, column).any():
            findings.add(
                _unused_unit_warning(phrase("the name of this tab, '{tab}',", tab=tab), mention.unit, column, place)
            )


def _check_mark(table: Table, lines: Lines, findings: Findings) -> None:
    """`(10)` is a footnote mark among others. As the only one it may be a multiple, or what is left of `10³`."""
    texts = {(table.header_line, at): header for at, header in enumerate(table.headers)}
    texts |= {(record.line, at): cell for record in table.captions for at, cell in enumerate(record.cells) if cell}
    marks = [(line, at, mark) for (line, at), text in texts.items() for mark in _MARK.findall(text)]
    if len(marks) != 1:
        return
    line, at, mark = marks[0]
    is_title = line < table.header_line and not lines.library.vocabulary.has("publication", texts[line, at])
    if (mark == "10" and line == table.header_line) or (mark in ("10", "100") and is_title):
        message = phrase("({mark}) is taken for a footnote mark, and not for a multiple", mark=mark)
        fix = phrase("write the whole unit in the header, or take the mark out")
        findings.warning("title", message, table.place(line, at), fix)


def _check_notes(lines: Lines, column: Column, findings: Findings) -> None:
    def other_unit(text: str | None) -> Unit | None:
        try:
            unit = read_unit(text, lines.library.vocabulary, frozenset(lines.sheet.counts)) if text else None
        except UnitError:
            return None
        # A bare number may be a footnote, a page or a year.
        is_stated = unit and not unit.doubt and units_in(unit.text, lines.library.vocabulary)
        return unit if unit and is_stated and _differs(unit, column) else None

    units = lines.texts("note").regroup(other_unit)

    def describe(line: int) -> Diagnostic:
        unit = units[line]
        assert unit
        return _unused_unit_warning(phrase("this note"), unit, column, lines.place(line, "note"))

    report(findings, units.where(bool) & _has_no_unit(lines, column), describe)


def _differs(unit: Unit, column: Column) -> bool:
    if unit.substances:
        return False
    return unit.to(column.measure) not in (None, 1) if unit.dimensions else unit.scale >= 1000


def _unused_unit_warning(where: str, unit: Unit, column: Column, place: Place) -> Diagnostic:
    message = phrase(
        "{where} says [{unit}], but {title} is read in [{measure}]",
        where=where,
        unit=unit,
        title=column.title,
        measure=column.measure,
    )
    return warning("title", message, place, phrase("put the unit that holds in the header, or in a column 'unit'"))

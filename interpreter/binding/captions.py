"""Titles, notes and headings are not read, so one that would change the numbers must be pointed out."""

from __future__ import annotations

import re
from collections.abc import Sequence

import polars as pl

from dsl.model import Column
from dsl.text import UNIT, Findings, fold, warning
from interpreter.binding.headers import Headers, Heading
from interpreter.binding.lines import Lines
from interpreter.binding.wording import MEMO, PART, YEAR, plain_year, units_in
from interpreter.series import report


def check_captions(lines: Lines, headings: Sequence[Heading], findings: Findings) -> None:
    table = lines.table
    assert table
    captions = [(record.line, at, cell) for record in table.captions for at, cell in enumerate(record.cells) if cell]
    corners = [at for each in headings if each.kind in ("axis", "case") and (at := each.position) is not None]
    captions += [(table.header_line, at, table.headers[at]) for at in corners]
    headers = Headers(lines.sheet, lines.library, lines.options)
    years = [heading for heading in headings if heading.kind == "year"]
    across = [each for each in map(headers.of_years, lines.texts("column").values if years else ()) if each]
    given = [*headings, *(() if any(year.unit for year in years) else across)]
    bare = [each for each in given if each.kind == "column" and each.id in lines.sheet.inputs and not each.unit]
    for line, at, text in captions:
        if bare and UNIT not in lines.positions and (fault := _other_unit(text, bare, given, lines)):
            findings.error("title", fault[0], table.place(line, at), fault[1])
        implied = across[0].id if across and "column" not in lines.positions and line < table.header_line else None
        if implied and (named := _inputs_in(text, lines)) and implied not in named:
            first, other = (lines.sheet.columns[name].title for name in (implied, named[0]))
            message = f"this title speaks of {other}, but the years are read as {first}"
            fix = f"say which holds, with --set column={named[0]} or --set column={implied}"
            findings.error("title", message, table.place(line, at), fix)


def check_headings(lines: Lines, valueless: pl.Series, findings: Findings) -> None:
    """Among the lines that name no more than a row, those that say something of the lines under them."""
    for axis in lines.sheet.axes_of("rows") if valueless.any() else ():
        names = lines.texts(axis.id)
        years = valueless & names.where(lambda text: text and YEAR.fullmatch(plain_year(text)))
        if years.sum() > 1 and "year" not in lines.positions:
            message = "a year as a heading is not read, so the lines of all years would be added up"
            lines.refuse(years, axis.id, "heading", message, "give the years a column 'year'", findings)
        if axis.open and "line" not in lines.positions:
            _question_parts(lines, axis.id, valueless, findings)


def _question_parts(lines: Lines, axis: str, valueless: pl.Series, findings: Findings) -> None:
    says = lines.texts(axis).where(lambda text: text and (PART.match(text) or MEMO.fullmatch(text)))
    message = "this heading is not read: rows of your own under it are added to the total like any other"
    fix = "delete those that must not count, and the heading"
    report(findings, valueless & says, lambda line: warning("heading", message, lines.place(line, axis), fix))


def _other_unit(text: str, bare: Sequence[Heading], given: Sequence[Heading], lines: Lines) -> tuple[str, str] | None:
    """The message and the fix, if the text has a unit that an input could be in, and none is read in."""
    used = [each.unit or lines.sheet.columns[each.id].measure for each in given if each.kind == "column"]
    for heading in bare:
        column = lines.sheet.columns[heading.id]
        for unit in units_in(text, column.measure):
            if not any(unit.to(each) == 1 for each in used):
                where = "as its header" if column.id in lines.fields else "in a column 'column'"
                return (
                    f"this says [{unit}], but {column.title} is read in [{column.measure}]",
                    f"say which holds: write '{column.id} ({unit})' or '{column.id} ({column.measure})' {where}",
                )
    return None


def _inputs_in(title: str, lines: Lines) -> list[str]:
    words = " ".join(map(fold, re.findall(r"\w+", title)))

    def is_named(column: Column) -> bool:
        labels = (re.findall(r"\w+", each) for each in lines.library.spellings(column.label))
        return title == column.id or any(each and f" {' '.join(map(fold, each))} " in f" {words} " for each in labels)

    return [name for name in lines.sheet.inputs if is_named(lines.sheet.columns[name])]

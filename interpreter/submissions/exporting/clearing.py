"""Emptying a form: its figures, its notation keys, and all that its country has written into it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from dsl.model import parse_keys
from interpreter.layouts import Pattern, any_fits
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.package import Look, XmlGrid
from interpreter.submissions.tables import ITEM, patterns_of

_CORNER_ROWS = 6
"""The year, the submission and the country stand within so many rows from the top."""
_PLACEHOLDERS = {"Year": "year", "Submission": "submission", "Country": "country"}
_NUMBER = re.compile(r"[-+−]?[\d.,]*\d[\d.,]*(e[-+]?\d+)?", re.IGNORECASE)
_YEAR = re.compile(r"(19|20)\d\d(\.0)?")
_FOOTNOTE = re.compile(r"\s*(\(\w\)|Note)")


def tabs_to_fill(form: Form) -> Iterator[tuple[str, XmlGrid]]:
    kept = patterns_of(form.contents.form["kept"])
    return ((name, grid) for name, grid in form.grids.items() if not any_fits(kept, name))


def label_column(grid: XmlGrid) -> int:
    """That of the tab's title."""
    return next((column for _, column, value in grid.filled() if str(value).strip()), 0)


def clear(form: Form) -> None:
    """The labels of the country's own rows stay."""
    said = form.contents.form
    for _, grid in tabs_to_fill(form):
        _clear_tab(grid, said)


def _clear_tab(grid: XmlGrid, said: Mapping[str, Any]) -> None:
    labels, box, header = label_column(grid), Pattern(said["box"]), Pattern(said["header"])
    words = {*said["words"], ""}
    is_in_box, header_row = False, -1
    for row, column, value in sorted(grid.filled()):
        text, look = str(value).strip(), grid.look(row, column)
        if column == labels:
            is_in_box = is_in_box or box.fits(text)
            header_row = row if header.fits(text) else header_row
            is_old = is_in_box and look is not Look.COLOURED and not box.fits(text) and not _is_note(text, look)
        elif (row < _CORNER_ROWS and look is Look.PLAIN) or (row == header_row and _YEAR.fullmatch(text)):
            is_old = False
        elif look is Look.ENTERED:
            is_old = text != said["prompt"]
        else:
            parts = re.split(r"[\s,]+|_x000[dD]_", text)
            is_old = not isinstance(value, str) or bool(_NUMBER.fullmatch(text))
            is_old = is_old or all(part in words or (part.isupper() and parse_keys(part)) for part in parts)
        if is_old:
            grid.put(row, column, "")


def _is_note(text: str, look: Look) -> bool:
    return look is Look.PLAIN and bool(_FOOTNOTE.match(text))


def write_corner(form: Form, case: Mapping[str, str]) -> None:
    """The year, the submission and the country, wherever the form has its own."""
    old = {**_PLACEHOLDERS, **{text: name for name, text in form.case.items() if text}}
    old[f"Inventory {form.case['year']}"] = "year"
    for _, grid in tabs_to_fill(form):
        for row, column, value in grid.filled():
            if row >= _CORNER_ROWS:
                break
            name = old.get(str(value).strip().removesuffix(".0"))
            if name and grid.look(row, column) is Look.PLAIN:
                grid.put(row, column, case[name])


def remove_own_rows(form: Form) -> None:
    """For the form of another country, whose rows and headings name what this one does not have."""
    said = form.contents.form
    doomed: dict[str, set[int]] = {name: set() for name in form.grids}
    for table in form.tables(form.contents.tables).values():
        for line in table.lines:
            is_own = line.code is None and line.parent is not None and ITEM not in line.keys
            if is_own or (line.parent and line.parent.row in doomed[line.page.tab.name] and line.code is None):
                doomed[line.page.tab.name].add(line.row)
    for name, grid in tabs_to_fill(form):
        labels = label_column(grid)
        doomed[name] |= set(_own_rows(grid, labels, any_fits(patterns_of(said["uncoded_rows"]), name), said))
        columns = table_columns(grid)
        for row in sorted(doomed[name], reverse=True):
            grid.delete_row(row, columns)
        for tab, headings in said["headings"].items():
            if Pattern(tab).fits(name):
                _clear_headings(grid, Pattern(headings["after"]), headings["direction"] == "across")


def _own_rows(grid: XmlGrid, labels: int, are_all_uncoded: bool, said: Mapping[str, Any]) -> Iterator[int]:
    has_begun = False
    for row, column, value in sorted(grid.filled()):
        text = str(value).strip()
        if column != labels or not text:
            continue
        if has_begun and (Pattern(said["box"]).fits(text) or _is_note(text, grid.look(row, column))):
            return
        is_coded = text[0].isdigit()
        if grid.look(row, column) is Look.ENTERED or (are_all_uncoded and has_begun and not is_coded):
            yield row
        has_begun |= is_coded


def table_columns(grid: XmlGrid) -> range:
    """From the margin to the end of the header of the tab's first table. Another may stand beside it."""
    labels = label_column(grid)
    header = next((row for row in range(len(grid.rows)) if grid.look(row, labels) is Look.COLOURED), 0)
    end = labels + 1
    while grid.look(header, end) is Look.COLOURED:
        end += 1
    return range(end)


def _clear_headings(grid: XmlGrid, after: Pattern, is_across: bool) -> None:
    starts = [(row, column) for row, column, value in grid.filled() if after.fits(str(value))]
    for row, column in starts[:1]:
        for at_row, at_column, _ in grid.filled():
            is_heading = _follows((at_row, at_column), (row, column), is_across)
            if is_heading and grid.look(at_row, at_column) is Look.COLOURED:
                grid.put(at_row, at_column, "")


def _follows(cell: Sequence[int], start: Sequence[int], is_across: bool) -> bool:
    """Down the page, the headings take two columns."""
    if is_across:
        return cell[0] == start[0] and cell[1] > start[1]
    return cell[0] > start[0] and start[1] <= cell[1] <= start[1] + 1

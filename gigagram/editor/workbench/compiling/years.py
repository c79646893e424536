"""Room for one more year in a data file. No figure is copied, so that a gap stays a gap until it is filled."""

from __future__ import annotations

import datetime

from dsl.text import YEAR, phrase
from gigagram.editor.workbench.grids import DataGrid
from interpreter.binding import Heading, year_number
from interpreter.messages import announce
from interpreter.reading import EditableText
from interpreter.running import Run

_REMARKS = ("source", "note")


def year_after(run: Run | None) -> int:
    years = [year_number(year) or 0 for year in run.summary.years] if run and run.summary else []
    return max(years) + 1 if any(years) else datetime.date.today().year - 2


def with_year(grid: DataGrid, year: int) -> bytes:
    """The file with a column or with lines for that year. It stays as it is if it has that year, or has no years."""
    announce(phrase("Adding the year to {name}", name=grid.name))
    text = grid.editable()
    across = {
        column: year_number(heading.id) or 0
        for column, heading in enumerate(grid.headings)
        if heading and heading.kind == "year"
    }
    if across:
        _add_column(text, across, year)
    elif Heading("case", YEAR) in grid.headings:
        _add_lines(text, grid.headings, year)
    return text.content()


def _add_column(text: EditableText, years: dict[int, int], year: int) -> None:
    if year in years.values():
        return
    nearest = min(years, key=lambda column: abs(years[column] - year))
    is_falling = years[min(years)] > years[max(years)]
    column = nearest + ((year > years[nearest]) != is_falling)
    row = next((row for row in text.header_rows if str(years[nearest]) in text.cell(row, nearest)), None)
    # A header may name a unit beside its year, or on another line.
    headers = {each: text.cell(each, nearest) for each in text.header_rows}
    text.insert_column(column)
    for each, header in headers.items():
        text.set_cell(each, column, _with_other_year(header, years[nearest], year) if each == row else header)


def _with_other_year(header: str, old: int, new: int) -> str:
    """With the unit of `2024 [kt]`, and without the mark of `2024 (provisional)` or `2024*`."""
    unit = header[header.index("[") :] if "[" in header else ""
    is_split_year = header.startswith((f"{old}/", f"{old}-", f"{old}–"))
    name = f"{new}{header[4]}{(new + 1) % 100:02}" if is_split_year else str(new)
    return f"{name} {unit}".strip()


def _add_lines(text: EditableText, headings: list[Heading | None], year: int) -> None:
    """Those of the nearest year again, with what names them and with their uncertainties."""
    year_column = headings.index(Heading("case", YEAR))
    body = range(text.header_rows.stop, len(text.rows))
    years = {row: number for row in body if (number := year_number(text.cell(row, year_column)))}
    if not years or year in years.values():
        return
    nearest = min(years.values(), key=lambda each: abs(each - year))
    models = [list(text.rows[row]) for row in years if years[row] == nearest]
    first = max(years) + 1
    for row, model in enumerate(models, first):
        text.insert_row(row)
        for column, (heading, cell) in enumerate(zip(headings, model, strict=False)):
            if column == year_column:
                text.set_cell(row, column, _with_other_year(cell, nearest, year))
            elif heading and _is_repeated(heading):
                text.set_cell(row, column, cell)


def _is_repeated(heading: Heading) -> bool:
    return heading.kind in ("case", "axis", "uncertainty", "text") and heading.id not in _REMARKS

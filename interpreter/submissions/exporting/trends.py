"""Filling the tables of trends, which have a column for each year, and the national totals under the summary."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Any

from interpreter.evaluating import Value
from interpreter.layouts import Pattern
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.exporting.tallies import CONFIDENTIAL, Tallies, add, scaled
from interpreter.submissions.package import XmlGrid
from interpreter.submissions.tables import Page, PageLine, code_of

_YEAR = re.compile(r"(?:19|20)\d\d")


def fill_totals(form: Form, tallies: Tallies, year: str) -> None:
    for name, said in form.contents.annexes["totals"].items():
        for table in form.tables([name]).values():
            for line in table.lines:
                for at, _ in line.page.columns.values():
                    form.put(line, at, _figure(line, said, tallies, year))


def fill_trends(form: Form, tallies: Tallies, year: str) -> None:
    """From the first year of the form or the inventory to that year."""
    said = form.contents.annexes
    years = [reported for reported in tallies.years if reported <= year]
    for table in form.tables(said["trends"]).values():
        for page in table.pages:
            _set_years(form.grids[page.tab.name], page, years, Pattern(form.contents.form["header"]))
    for name, table in form.tables(said["trends"]).items():
        for page in table.pages:
            columns = _year_columns(page.tab.rows[page.header.start])
            changes = [at for at, header in enumerate(page.headers) if Pattern(said["change"]).fits(header)]
            for line in page.lines:
                figures = {
                    shown: _figure(line, said["trends"][name], tallies, shown) for shown in years if shown in columns
                }
                for shown, figure in figures.items():
                    form.put(line, columns[shown], figure)
                for at in changes:
                    base = _YEAR.search(page.headers[at])
                    form.put(line, at, _change(figures.get(base[0] if base else years[0]), figures.get(year)))


def _year_columns(header: Sequence[Any]) -> dict[str, int]:
    texts = (str(value).strip().removesuffix(".0") for value in header)
    return {text: at for at, text in enumerate(texts) if _YEAR.fullmatch(text)}


def _set_years(grid: XmlGrid, page: Page, years: Sequence[str], header: Pattern) -> None:
    """Give the table a column for each of those years, and none for a later one."""
    values = grid.values()
    columns = _year_columns(values[page.header.start])
    header_rows = [
        at
        for at, row in enumerate(values)
        if _year_columns(row) == columns and any(map(header.fits, map(str, row[:3])))
    ]
    if not columns:
        return
    first, shown = min(columns.values()), list(columns)
    for year in years:
        if year not in shown:
            place = sum(other < year for other in shown)
            grid.insert_column(first + place, like=first + max(place - 1, 0))
            shown.insert(place, year)
            for row in header_rows:
                grid.put(row, first + place, year)
    while shown[-1] > years[-1]:
        shown.pop()
        grid.delete_column(first + len(shown))


def _figure(line: PageLine, table: Mapping[str, Any], tallies: Tallies, year: str) -> Value:
    """What a line stands for is a category, a gas, or a sum that `lines` spells out."""
    contents = tallies.contents
    if not line.meaning and line.code is None:
        return Value()
    said = {**table, **contents.annexes["lines"].get(line.meaning, {})}
    if line.meaning in contents.gases:
        said = {"of": [""], **said, "gas": line.meaning}
    codes = (
        [code_of(code) for code in said["of"]]
        if "of" in said
        else [code_of(line.meaning) if line.meaning else line.code or ()]
    )
    gases = [said["gas"]] if isinstance(said["gas"], str) else said["gas"]
    values = [
        scaled(tallies.emissions(year, code, gas), tallies.weight(gas) if said.get("weighed") else 1.0)
        for code in codes
        for gas in gases
    ]
    return CONFIDENTIAL if CONFIDENTIAL in values else add(values)


def _change(base: Value | None, latest: Value | None) -> Value:
    """In percent."""
    if base is None or latest is None or not base.number or latest.number is None:
        return Value()
    return Value(100 * (latest.number - base.number) / base.number)

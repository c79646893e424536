"""Filling the tables of methods, key categories, recalculations and notation keys."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from dsl.model import spell_keys
from dsl.text import GAS, TOTAL, YEAR, natural
from interpreter.layouts import Pattern
from interpreter.series import flags_of
from interpreter.submissions.contents import Contents, is_within
from interpreter.submissions.exporting.clearing import label_column
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.package import Content, GridRow, Look, XmlGrid
from interpreter.submissions.positions import BETWEEN_LABELS
from interpreter.submissions.tables import PageLine, leading_code

_MARK = "X"

Row = Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Annexes:
    """The tables of those names, as the analyses give them for the public."""

    methods: pl.DataFrame
    notation_keys: pl.DataFrame
    key_categories: pl.DataFrame
    key_categories_without_land: pl.DataFrame
    threshold: float
    recalculations: pl.DataFrame | None


def fill_annexes(form: Form, annexes: Annexes, year: str) -> list[str]:
    """Gives the key categories that have no line."""

    def rows(frame: pl.DataFrame) -> list[dict[str, Any]]:
        return frame.filter(pl.col(YEAR).cast(pl.String) == year).rows(named=True)

    _fill_methods(form, rows(annexes.methods))
    _fill_notation_keys(form, rows(annexes.notation_keys))
    if annexes.recalculations is not None:
        _fill_recalculations(form, rows(annexes.recalculations), year)
    ranked = {"with_land": rows(annexes.key_categories), "without_land": rows(annexes.key_categories_without_land)}
    return _fill_key_categories(form, ranked, annexes.threshold)


def _meaning(header: str, meanings: Mapping[str, str]) -> str | None:
    """Of the longest pattern that fits."""
    fitting = [text for text in meanings if Pattern(text).fits(header)]
    return meanings[max(fitting, key=len)] if fitting else None


def _field(header: str, said: Mapping[str, Any]) -> str | None:
    field = _meaning(header, said["fields"])
    return said["in_percent"].get(field, field) if field and "%" in header else field


def _columns(line: PageLine, contents: Contents) -> dict[int, tuple[str, str]]:
    """The gas and the field of each column."""
    columns = {}
    for at, header in enumerate(line.page.headers):
        gas, field = _meaning(header, contents.annexes["gases"]), _field(header, contents.annexes)
        if gas and field:
            columns[at] = gas, field
    return columns


def _coded_lines(form: Form, name: str) -> Iterator[tuple[PageLine, dict[int, tuple[str, str]]]]:
    for table in form.tables([name]).values():
        columns = _columns(table.lines[0], form.contents) if table.lines else {}
        yield from ((line, columns) for line in table.lines if line.code is not None)


def _fill_methods(form: Form, rows: Sequence[Row]) -> None:
    contents = form.contents
    national = [row for row in rows if not contents.is_memo(contents.code(row["category"]))]
    for line, columns in _coded_lines(form, contents.annexes["methods"]):
        below = [row for row in national if is_within(contents.code(row["category"]), line.code or ())]
        for at, (gas, field) in columns.items():
            texts = (row[field] or "" for row in below if gas in (row[GAS], *contents.groups_of(row[GAS])))
            form.grid_of(line).put(line.row, at, "")
            form.put(line, at, ",".join(sorted({word for text in texts for word in text.split(",") if word})))


def _fill_key_categories(form: Form, ranked: Mapping[str, Sequence[Row]], threshold: float) -> list[str]:
    marks: dict[tuple[str, str, str], set[str]] = defaultdict(set)
    for scope, rows in ranked.items():
        for row in rows:
            for criterion, column in (("level", "key"), ("trend", "trend_key")):
                if row.get(column) == "yes":
                    marks[row["category"], row["fuel"] or "", row[GAS]] |= {criterion, scope}
    shown = set()
    for table in form.tables([form.contents.annexes["key_categories"]]).values():
        for page in table.pages:
            grid = form.grids[page.tab.name]
            for cell in _entered_cells(grid, page.header.start):
                grid.put(*cell, f"{threshold:g}%")
        for line in table.lines:
            category = line.meaning or "".join(leading_code(line.label)[0] or ())
            key = category, line.keys.get("fuel", ""), line.keys.get(GAS, "")
            shown.add(key)
            for name in marks.get(key, set()) & line.page.texts.keys():
                form.put(line, line.page.texts[name], _MARK)
    return [" ".join(filter(None, key)) for key in marks if key not in shown]


def _entered_cells(grid: XmlGrid, end: int) -> list[tuple[int, int]]:
    """Above that row."""
    return [
        (row, column) for row in range(end) for column in grid.rows[row].cells if grid.look(row, column) is Look.ENTERED
    ]


def _fill_recalculations(form: Form, rows: Sequence[Row], year: str) -> None:
    if not rows:
        return
    contents, said = form.contents, form.contents.annexes
    by_key = {(row["category"], row[GAS]): row for row in rows}
    tabs = set()
    for name in said["recalculations"]:
        for line, columns in _coded_lines(form, name):
            tabs.add(line.page.tab.name)
            code = line.code or (TOTAL,)
            category = contents.categories[code].id if code in contents.categories else "".join(code)
            for at, (gas, field) in columns.items():
                form.put(line, at, _content(by_key.get((category, gas)), field))
    for grid in map(form.grids.__getitem__, tabs):
        values = grid.values()
        for row, column, value in grid.filled():
            if Pattern(said["recalculated_year"]).fits(str(value)):
                grid.put(row, column, f"{str(value).strip()} {year}")
            elif total := _meaning(str(value), said["recalculated_totals"]):
                for at, field in _fields_above(values[:row], said).items():
                    grid.put(row, at, _content(by_key.get((total, TOTAL)), field))


def _fields_above(rows: Sequence[Sequence[Any]], said: Mapping[str, Any]) -> dict[int, str]:
    """By the nearest header, which has two rows."""
    top = max((at for at, row in enumerate(rows[:-1]) if any(_field(str(text), said) for text in row)), default=0)
    fields = (_field(f"{upper} {lower}", said) for upper, lower in zip(rows[top], rows[top + 1], strict=True))
    return {at: field for at, field in enumerate(fields) if field}


def _content(row: Row | None, field: str) -> Content:
    if row is None:
        return ""
    return spell_keys(row.get(flags_of(field)) or 0) if row[field] is None else float(row[field])


def _fill_notation_keys(form: Form, rows: Sequence[Row]) -> None:
    contents, said = form.contents, form.contents.annexes["notation_keys"]
    in_order = sorted(rows, key=lambda row: natural(".".join(contents.code(row["category"]))))
    for name, grid in form.grids.items():
        for key, heading in said["lists"].items() if Pattern(said["tab"]).fits(name) else ():
            listed = [_explained(row, contents) for row in in_order if key in row["key"].split(",")]
            _replace_list(grid, Pattern(heading), said, listed)


def _explained(row: Row, contents: Contents) -> dict[str, str]:
    def label(code: tuple[str, ...]) -> str:
        return f"{'.'.join(code)}. {contents.categories[code].title}" if code in contents.categories else "".join(code)

    code = contents.code(row["category"])
    gas = contents.gases[row[GAS]].title if row[GAS] in contents.gases else row[GAS]
    category = BETWEEN_LABELS.join(filter(None, (label(code), row["part"])))
    return {GAS: gas, "sector": label(code[:1]), "category": category, "reason": row["reason"] or ""}


def _replace_list(
    grid: XmlGrid, heading: Pattern, said: Mapping[str, Any], listed: Sequence[Mapping[str, str]]
) -> None:
    """A list has a heading, a header, and then coloured rows down to the next heading or the footnotes."""
    labels, values = label_column(grid), grid.values()
    headings = [Pattern(text) for text in said["lists"].values()]
    start = next((at + 2 for at, row in enumerate(values) if heading.fits(str(row[labels]))), None)
    if start is None:
        return
    end = start
    while end < len(values) and grid.look(end, labels) is not Look.PLAIN:
        if any(other.fits(str(values[end][labels])) for other in headings):
            break
        end += 1
    model = grid.rows[start if end > start else start - 1]
    # With no height of its own, a row takes that of its text.
    model = GridRow("", dict(model.cells))
    columns = range(max(model.cells) + 1)
    fields = {at: _meaning(str(values[start - 1][at]), said["columns"]) for at in columns}
    grid.rows[start:end] = [model.emptied(columns) for _ in range(len(listed) or 1)]
    for row, texts in enumerate(listed, start):
        for at, field in fields.items():
            if field:
                grid.put(row, at, texts[field])

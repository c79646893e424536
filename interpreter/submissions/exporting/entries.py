"""Each figure that an inventory counts, with its position in the official tables and its activity."""

from __future__ import annotations

import functools
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import polars as pl

from dsl.model import DEFAULTED_ZERO, Row
from dsl.text import GAS, YEAR
from dsl.units import PLAIN, Unit
from interpreter.evaluating import Line, Value
from interpreter.running import Run
from interpreter.submissions.contents import Contents, SheetContents, is_within
from interpreter.submissions.positions import BETWEEN_LABELS, Position, name_key
from interpreter.submissions.tables import CODE, Code, Description, code_of, leading_code

_UNKNOWN_SHEET = SheetContents("")


class Amount(NamedTuple):
    value: Value
    unit: Unit


@dataclass(slots=True)
class Entry:
    year: str
    gas: str
    emissions: Value
    """In kt of the gas."""
    category: str
    position: Position
    sheet: str
    line: int
    label: str = ""
    """For a coded line, where the form has none for its position."""
    title: str = ""
    """For a row of its own, where its position is open to such rows and it has no name."""
    is_memo: bool = False
    """Whether it stands on its item alone, and counts in a memo item in place of its category."""
    activity: Amount | None = None
    source: Hashable = None
    """What the entries have in common that share one activity, as the gases of one fuel do."""
    recovered: Sequence[Amount] = ()
    amounts: Mapping[str, Amount] = field(default_factory=dict)
    """By the further columns of a table."""
    basis: str = ""
    note: str = ""


class _Placing(NamedTuple):
    position: Position
    label: str
    title: str


def entries_of(run: Run, contents: Contents, description: Description) -> Iterator[Entry]:
    """`description` is that of any table with codes, and says what the labels of parts mean."""
    summary = run.summary
    assert summary
    years = summary.cases[YEAR].to_list()
    categories, gases = summary.rows["category"], summary.rows[GAS]
    placer = _Placer(contents, description)
    cells = summary.reported_cells().filter("is_counted", pl.col("emissions").is_not_null() | (pl.col("flags") > 0))
    rows = cells.select(YEAR, "category", GAS, "sheet", "line", "column", "emissions", "flags").rows()
    for year, category_at, gas_at, sheet_id, index, column, number, flags in rows:
        result, category, gas = run.evaluated[sheet_id], categories[category_at], gases[gas_at].id
        sheet = _contents_of(result.sheet.lineage, contents)
        line = result.line(index)
        own_rows = tuple(row for axis, row in line.rows.items() if axis not in (GAS, sheet.part, sheet.item))
        part, fuel = line.rows.get(sheet.part), line.rows.get(sheet.item)
        position, label, title = placer.place(sheet, category, own_rows, part.title if part else "", fuel)
        emissions = Value(number, flags if number is None else 0)
        entry = Entry(years[year], gas, emissions, category.id, position, sheet_id, index, label, title)
        if sheet.only in ("", column):
            _add_activity(entry, line, sheet, contents)
        if position.item and contents.items[position.item].memo.get(gas) == category.id:
            yield replace(entry, position=Position(contents.code(category.id)), activity=None)
            entry.is_memo = True
        yield entry


def _contents_of(lineage: Sequence[str], contents: Contents) -> SheetContents:
    """A revision has the contents of its original."""
    return next((contents.sheets[name] for name in lineage if name in contents.sheets), _UNKNOWN_SHEET)


def _add_activity(entry: Entry, line: Line, sheet: SheetContents, contents: Contents) -> None:
    if sheet.activity:
        entry.activity = _product(line, sheet.activity)
        entry.source = entry.sheet, tuple(row.id for axis, row in line.rows.items() if axis != GAS)
    entry.recovered = [amount for text in sheet.recovered if (amount := _product(line, text))]
    # A zero that nobody has typed is no figure to publish.
    zeros = {name for name, value in line.values.items() if value.flags & DEFAULTED_ZERO} if sheet.amounts else ()
    given = {name: text for name, text in sheet.amounts.items() if text not in zeros}
    entry.amounts = {name: amount for name, text in given.items() if (amount := _product(line, text))}
    if "basis" in line.choices and sheet.item:
        entry.basis = contents.basis.get(line.choices["basis"].id, "")
    if sheet is contents.product:
        entry.note = line.texts.get("note") or ""


def _product(line: Line, text: str) -> Amount | None:
    """Of `a * b`. `>a` takes only what is above zero, `<a` only what is below, and `-a` turns the sign."""
    number, flags, unit = 1.0, 0, PLAIN
    for name in text.lstrip("<>-").split(" * "):
        value = line.values.get(name)
        if value is None or value.is_empty:
            return None
        number *= value.number or 0.0
        flags |= value.flags if value.number is None else 0
        unit = line.units[name] if unit is PLAIN else unit * line.units[name]
    if text.startswith("-"):
        number = -number
    elif text.startswith(("<", ">")):
        number = min(number, 0.0) if text.startswith("<") else max(number, 0.0)
    return Amount(Value(None, flags) if flags else Value(number), unit)


class _Placer:
    def __init__(self, contents: Contents, description: Description) -> None:
        self._contents = contents
        self._code_key = description.layout.key(CODE)
        self._items = {name_key(item.title): item.id for item in contents.items.values()}
        self.place = functools.cache(self._place)

    def _place(
        self, sheet: SheetContents, category: Row, rows: tuple[Row, ...], part: str, fuel: Row | None
    ) -> _Placing:
        outer = self._outer_code(category, rows, fuel)
        code, title = self._home(sheet, rows, outer)
        listed = self._contents.categories.get(code)
        label = f"{'.'.join(code)}. {listed.title if listed else title or category.title}"
        names = part.split(BETWEEN_LABELS) if part else []
        own_code = self._code_in(names[0]) if names else None
        if own_code and is_within(own_code, outer):
            code, label, title = own_code, names.pop(0), ""
        item = self._item_of(fuel) if fuel else ""
        detail = ""
        for at, name in enumerate(names):
            # Outside the tables of fuels, a country's own row may well be called Peat.
            if name_key(name) in self._items and self._has_items(code):
                names, item, detail = names[:at], self._items[name_key(name)], BETWEEN_LABELS.join(names[at + 1 :])
                break
        return _Placing(Position(code, tuple(names), item, detail), label, title)

    def _outer_code(self, category: Row, rows: Sequence[Row], fuel: Row | None) -> Code:
        """That of its category; or for a fuel whose gas goes to a memo item, of the category that burns it."""
        contents = self._contents
        if fuel and category.id in contents.items[self._item_of(fuel)].memo.values():
            codes = (contents.code(name) for row in rows for name in row.names)
            return next((code for code in codes if code in contents.categories), contents.code(category.id))
        return contents.code(category.id)

    def _home(self, sheet: SheetContents, rows: Sequence[Row], outer: Code) -> tuple[Code, str]:
        """The code that its rows are exported to, and the title of the first of them."""
        ranks = {name: rank for row in rows for rank, name in enumerate(row.names)}
        fitting = []
        for text, code in sheet.homes.items():
            names = text.split()
            if ranks.keys() >= set(names) and is_within(code, outer):
                fitting.append((-len(names), sum(ranks[name] for name in names), code))
        title = rows[0].title if rows and sheet.axis != "category" else ""
        if fitting:
            return min(fitting)[2], title
        return sheet.within if is_within(sheet.within, outer) else outer, title

    def _code_in(self, label: str) -> Code | None:
        code, _ = leading_code(label)
        rule = self._code_key and self._code_key.rule_for((label,))
        return code_of(rule.meaning) if code and rule and rule.meaning else code

    def _item_of(self, fuel: Row) -> str:
        items = self._contents.items.values()
        return next((item.id for item in items if item.row in fuel.names), self._contents.other_item)

    def _has_items(self, code: Code) -> bool:
        tables = self._contents.tables.values()
        return any(table.has_items and is_within(code, outer) for table in tables for outer in table.covers)

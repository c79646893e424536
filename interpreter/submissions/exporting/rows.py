"""Giving a form a row for each position that has a figure."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from dsl.text import natural
from interpreter.layouts import any_fits
from interpreter.submissions.contents import Contents, TableContents, is_within
from interpreter.submissions.exporting.clearing import label_column, table_columns
from interpreter.submissions.exporting.entries import Entry
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.package import GridRow, Look
from interpreter.submissions.positions import REMAINDERS, name_key, position_of
from interpreter.submissions.tables import ITEM, Code, Description, OfficialTable, PageLine, leading_code

_MOST_LEVELS = 5
"""A code, two own rows, an item and a row under it. Each is added in a round of its own."""
_DEPTH_OF_SECTORAL_ROWS = 3
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")


class _Addition(NamedTuple):
    parent: PageLine
    label: str
    code: Code | None = None
    holds_items: bool = False


def belongs_in(entry: Entry, table: TableContents, gases: Iterable[str]) -> bool:
    """Whether a background table shows the entry."""
    return entry.gas in gases and any(is_within(entry.position.code, outer) for outer in table.covers)


def gases_of(table: OfficialTable[Description], contents: Contents) -> dict[str, str]:
    """By column."""
    columns = dict.fromkeys(column for page in table.pages for column in page.columns)
    return {column: gas for column in columns if (gas := contents.gas(column))}


def item_line(holder: PageLine, item: str, contents: Contents) -> PageLine | None:
    """The line of that item under a category, or of the first that stands in for it."""
    present = {part.keys[ITEM]: part for part in holder.parts if ITEM in part.keys}
    return next((present[name] for name in contents.items[item].lines if name in present), None)


def settle_positions(entries: Sequence[Entry], form: Form) -> None:
    """Move each entry down to the line that this form has for it."""
    contents = form.contents
    tables = [_Lines(table) for table in form.tables(contents.tables).values()]
    split = {entry.position.code[:-1] for entry in entries if entry.emissions.number}
    split |= {code[:-1] for code in split}
    for entry in entries:
        code, names, _, _ = entry.position
        titled = next(filter(None, (table.titled(code, names[0]) for table in tables)), None) if names else None
        if titled:
            entry.position, entry.title = entry.position._replace(code=titled, names=names[1:]), ""
        elif code in contents.others and code in split and entry.activity and not set(names) & REMAINDERS:
            entry.label = contents.others[code]
            entry.position = entry.position._replace(code=leading_code(entry.label)[0] or code)
        if entry.title and not entry.position.names and any(table.is_open(entry.position.code) for table in tables):
            entry.position = entry.position._replace(names=(entry.title,))


def add_rows(entries: Sequence[Entry], form: Form) -> list[str]:
    """Gives the tab and the label of each row that it adds."""
    contents = form.contents
    distinct = list({(entry.position, entry.gas): entry for entry in entries if _has_figure(entry)}.values())
    added = []
    names = list(contents.tables)
    for _ in range(_MOST_LEVELS):
        tables = form.tables(names)
        additions = {
            name: _Lines(table).lacking(distinct, contents.tables[name], contents) for name, table in tables.items()
        }
        planned = [_planned(addition, form) for name in additions for addition in additions[name]]
        # From the bottom up, so that the rows above keep their numbers.
        for plan in sorted(planned, key=lambda plan: plan.order)[::-1]:
            plan.carry_out(form)
        added += [f"{plan.after.page.name}: {plan.addition.label}" for plan in planned]
        names = [name for name in additions if additions[name]]
    return added


def _has_figure(entry: Entry) -> bool:
    amounts = [entry.activity, *entry.amounts.values()]
    return bool(entry.emissions.number or any(amount and amount.value.number for amount in amounts))


class _Lines:
    """The lines of one table, by their positions."""

    def __init__(self, table: OfficialTable[Description]) -> None:
        self._table = table
        self._coded = {line.code: line for line in reversed(table.lines) if line.code is not None}
        self._titles = {
            (code[:depth], name_key(leading_code(line.label)[1])): code
            for code, line in reversed(self._coded.items())
            for depth in range(2, len(code))
        }

    def titled(self, code: Code, name: str) -> Code | None:
        """The code of a line below that code with that title, unless the form has an own row of that name."""
        line = self._coded.get(code)
        if line is None or self._own_row(line, name) or self.is_open(code):
            return None
        return self._titles.get((code, name_key(name)))

    def is_open(self, code: Code) -> bool:
        """Whether a country names its own rows under that line, and it has no lines of the form."""
        line = self._coded.get(code)
        if line is None or any(part.code is not None or ITEM in part.keys for part in line.parts):
            return False
        return any_fits(self._table.description.opens, line.label)

    def _own_row(self, holder: PageLine, name: str) -> PageLine | None:
        for part in holder.parts:
            if part.code is None and ITEM not in part.keys:
                position = position_of(part, self._table.description)
                if name_key(position.detail or "".join(position.names[-1:])) == name_key(name):
                    return part
        return None

    def lacking(self, entries: Sequence[Entry], table: TableContents, contents: Contents) -> list[_Addition]:
        """For each entry, the first row on the way down to it that the table does not have."""
        gases = set(gases_of(self._table, contents).values())
        additions: dict[tuple[PageLine, str], _Addition] = {}
        for entry in entries:
            has_gas = entry.gas in gases or any(group in gases for group in contents.groups_of(entry.gas))
            if belongs_in(entry, table, gases) if table.covers else (has_gas and not entry.is_memo):
                for addition in self._lacking(entry, table, contents):
                    additions.setdefault((addition.parent, name_key(addition.label)), addition)
        return list(additions.values())

    def _lacking(self, entry: Entry, table: TableContents, contents: Contents) -> Iterator[_Addition]:
        code, names, item, detail = entry.position
        item = item if table.has_items else ""
        above = [self._coded[code[:depth]] for depth in range(len(code), 0, -1) if code[:depth] in self._coded]
        if not above:
            return
        line = above[0]
        if line.code != code:
            yield from self._lacking_code(entry, line, table, contents)
            return
        is_open = bool(leading_code(entry.label)[0] == code and code not in contents.categories and table.covers)
        is_open |= bool(table.amounts) and not any(part.code for part in line.parts)
        is_open |= any_fits(self._table.description.opens, line.label) or any(map(_is_own, line.parts))
        # The own rows of a fine category stand in its background table alone.
        is_open &= bool(table.covers) or len(code) <= _DEPTH_OF_SECTORAL_ROWS
        for name in names if is_open and not set(names) & REMAINDERS else ():
            # Own categories cannot follow the items of their category.
            if any(ITEM in part.keys for part in line.parts):
                break
            own = self._own_row(line, name)
            if own is None:
                yield _Addition(line, name, holds_items=bool(item))
                return
            line = own
        for holder in dict.fromkeys([line, *above]) if item else ():
            found = item_line(holder, item, contents)
            if found is None and (holder is line or any(ITEM in part.keys for part in holder.parts)):
                yield _Addition(holder, contents.items[item].title)
            elif found and detail and holder is line and not self._own_row(found, detail):
                yield _Addition(found, detail)

    def _lacking_code(
        self, entry: Entry, line: PageLine, table: TableContents, contents: Contents
    ) -> Iterator[_Addition]:
        code = entry.position.code
        assert line.code is not None
        if table.covers:
            yield _Addition(line, entry.label, code, table.has_items)
        elif any(part.code is not None for part in line.parts):
            # A sectoral table goes one level down, where it has other lines of that level.
            step = code[: len(line.code) + 1]
            category = contents.categories.get(step)
            if category or step == code:
                label = f"{'.'.join(step)}. {category.title}" if category else entry.label
                yield _Addition(line, label, step)
            elif step in contents.options:
                yield _Addition(line, contents.options[step], step)


def _is_own(line: PageLine) -> bool:
    return line.code is None and ITEM not in line.keys


class _Plan(NamedTuple):
    addition: _Addition
    after: PageLine
    model: GridRow
    columns: range

    @property
    def order(self) -> tuple[object, ...]:
        code = self.addition.code
        # Of those that follow one row, the deepest comes first.
        return self.after.row, -self.addition.parent.row, code is not None, _rank(code or ())

    def carry_out(self, form: Form) -> None:
        grid = form.grid_of(self.after)
        grid.insert_row(self.after.row + 1, self.model, self.columns)
        grid.put(self.after.row + 1, label_column(grid), self.addition.label)


def _planned(addition: _Addition, form: Form) -> _Plan:
    parent = addition.parent
    before = [part for part in parent.parts if part.page is parent.page]
    before = [
        part for part in before if part.code is None or (addition.code and _rank(part.code) < _rank(addition.code))
    ]
    after = max([parent, *(line for part in before for line in _with_parts(part))], key=lambda line: line.row)
    model = parent if addition.holds_items else _model(addition, form)
    grid = form.grid_of(parent)
    row = GridRow(grid.rows[model.row].attributes, dict(grid.rows[model.row].cells))
    return _Plan(addition, after, row, table_columns(grid))


def _model(addition: _Addition, form: Form) -> PageLine:
    """The nearest line that a country fills in, and that takes a figure wherever the parent does."""
    parent = addition.parent
    grid, columns = form.grid_of(parent), [at for at, _ in parent.page.columns.values()]
    wanted = [at for at in columns if not form.is_grey(parent, at)]

    def fitness(line: PageLine) -> tuple[bool, bool, bool, int]:
        takes_all = not any(form.is_grey(line, at) for at in wanted)
        is_entered = any(grid.look(line.row, at) is Look.ENTERED for at in columns)
        return takes_all, is_entered, line.parent is parent and not line.parts, -abs(line.row - parent.row)

    return max((line for line in parent.page.lines if line.code is not None or line.parent), key=fitness)


def _with_parts(line: PageLine) -> Iterator[PageLine]:
    yield line
    for part in line.parts:
        yield from _with_parts(part)


def _rank(code: Code) -> tuple[object, ...]:
    """The fifth level counts in Roman numerals."""
    return tuple(
        natural(str(_ROMAN.index(part)) if at == 4 and part in _ROMAN else part) for at, part in enumerate(code)
    )

"""Filling the summaries, the sectoral tables and the background tables of one year."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction

from dsl.text import TOTAL, UNIT
from dsl.units import Unit, parse_unit
from interpreter.evaluating import Value
from interpreter.submissions.contents import FACTOR_SUFFIX, Activity, TableContents, is_within
from interpreter.submissions.exporting.entries import Amount, Entry
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.exporting.rows import belongs_in, gases_of, item_line
from interpreter.submissions.exporting.tallies import CONFIDENTIAL, Tallies, add, scaled
from interpreter.submissions.package import Look
from interpreter.submissions.positions import OTHER_TABLES, Position, name_key, position_of
from interpreter.submissions.tables import Code, Description, Equation, OfficialTable, PageLine

_KILOTONNES = parse_unit("kt")


def lines_to_fill(table: OfficialTable[Description]) -> Iterator[tuple[PageLine, Position]]:
    for line in table.lines:
        if line.code is not None or line.parent is not None:
            yield line, position_of(line, table.description)


def fill_emissions(
    table: OfficialTable[Description], held: TableContents, form: Form, tallies: Tallies, year: str
) -> None:
    """A table of emissions alone, with the gases across."""
    gases = gases_of(table, form.contents)
    for line, position in lines_to_fill(table):
        for column, (at, scale) in line.page.columns.items():
            if gas := gases.get(column):
                factor = (
                    1.0 if form.contents.is_weighed(gas) else tallies.weight(gas) if held.weighed else 1 / held.scale
                )
                form.put(line, at, scaled(tallies.emissions(year, position.code, gas, position.names), factor / scale))


class Background:
    """A table with activity, implied factors and emissions."""

    def __init__(
        self, table: OfficialTable[Description], held: TableContents, form: Form, tallies: Tallies, year: str
    ) -> None:
        self._table, self._held, self._form, self._tallies, self._year = table, held, form, tallies, year
        self._gases = gases_of(table, form.contents)
        self._counts = form.contents.library.sheet(form.contents.product.id).counts

    def fill(self) -> None:
        for line, position in lines_to_fill(self._table):
            if entries := self._entries(line, position):
                self._fill_line(line, position, entries)

    def _entries(self, line: PageLine, position: Position) -> list[Entry]:
        gases = self._gases.values()
        entries = self._tallies.entries(self._year, position.code, position.names)
        entries = [entry for entry in entries if belongs_in(entry, self._held, gases)]
        if self._held.amounts:
            entries = [entry for entry in entries if OTHER_TABLES not in entry.position.names]
        if not position.item:
            return entries
        own_item = line.parent if position.detail else line
        assert own_item and own_item.parent
        items = {entry.position.item for entry in entries} - {""}
        shown = {item for item in items if item_line(own_item.parent, item, self._form.contents) is own_item}
        entries = [entry for entry in entries if entry.position.item in shown]
        if position.detail:
            return [entry for entry in entries if name_key(entry.position.detail) == name_key(position.detail)]
        return entries

    def _fill_line(self, line: PageLine, position: Position, entries: Sequence[Entry]) -> None:
        held, hidden = self._held, self._tallies.hidden
        # A total would give a hidden part away, less the parts that are shown.
        hides_activity = any(entry.category in hidden.activity for entry in entries)
        counted = entries if position.item else [entry for entry in entries if not entry.is_memo]
        sums = self._tallies.sums(counted)
        emissions = {
            column: sums.get(gas, Value()) for column, gas in self._gases.items() if held.counts(column, position.code)
        }
        for column, value in emissions.items():
            if value.number is not None and self._is_hidden(position, self._gases[column], counted):
                emissions[column], hides_activity = CONFIDENTIAL, True
            self._put(line, column, emissions[column])
        if held.amounts:
            self._fill_amounts(line, entries, hides_activity)
        if held.activity is None:
            return
        activity = held.activity_at(position.code)
        amount, unit = self._activity(position, entries, activity)
        if amount.is_empty and all(value.number is None for value in emissions.values()):
            amount = add(value for value in emissions.values() if value != CONFIDENTIAL)
        if hides_activity and amount.number is not None:
            amount = CONFIDENTIAL
        # In the unit of the table's formulas.
        printed = line.page.columns.get(activity.column, (0, 1.0))[1]
        amount = scaled(amount, activity.scale if activity is held.activity and activity.unit else printed)
        self._put(line, activity.column, amount)
        for column, value in emissions.items():
            recovered = self._fill_recovered(line, column, counted, is_hidden=hides_activity)
            self._put(line, column + FACTOR_SUFFIX, self._implied(column, value, recovered, amount, activity))
        self._fill_texts(line, entries, unit, hides_activity)

    def _is_hidden(self, position: Position, gas: str, entries: Sequence[Entry]) -> bool:
        """An item is a finer cut than any category, so it hides with the least of its entries."""
        tallies = self._tallies
        codes = {entry.position.code for entry in entries if entry.gas == gas} if position.item else {position.code}
        return any(tallies.is_hidden(self._year, code, gas) for code in codes)

    def _activity(self, position: Position, entries: Sequence[Entry], activity: Activity) -> tuple[Value, Unit | None]:
        """Each source counts once. Nothing, where one of them is in a unit of another kind."""
        amounts = {
            entry.source: entry.activity
            for entry in entries
            if entry.activity and (entry.position.code == position.code or not self._is_apart(entry))
        }
        if not amounts:
            return Value(), None
        numbers = [amount for amount in amounts.values() if amount.value.number is not None] or list(amounts.values())
        unit = parse_unit(activity.unit, self._counts) if activity.unit else numbers[0].unit
        return _in_unit(numbers, unit), unit

    def _is_apart(self, entry: Entry) -> bool:
        return any(is_within(entry.position.code, code) and own.apart for code, own in self._held.lines.items())

    def _fill_recovered(self, line: PageLine, column: str, entries: Sequence[Entry], is_hidden: bool) -> float | None:
        """Gives their sum. None where the table tells kinds of recovery apart, and a sheet does not."""
        names = self._held.recovered.get(column, ())
        recovering = [entry.recovered for entry in entries if entry.gas == self._gases[column]]
        recovering = [amounts for amounts in recovering if any(amount.value.number for amount in amounts)]
        if any(len(amounts) < len(names) for amounts in recovering):
            return None
        total = 0.0
        for at, name in enumerate(names if recovering else ()):
            number = _in_unit([amounts[at] for amounts in recovering], _KILOTONNES).number or 0.0
            total += number
            if number:
                self._put(line, name, CONFIDENTIAL if is_hidden else Value(-number))
        return total

    def _implied(
        self, column: str, emissions: Value, recovered: float | None, amount: Value, activity: Activity
    ) -> Value:
        if emissions.number is None or amount.number is None:
            return emissions if emissions.number is None else amount
        if recovered is None or not amount.number:
            return Value()
        per_unit = self._table.description.per_unit(column, activity.column, column + FACTOR_SUFFIX)
        return Value((emissions.number + recovered) / amount.number / per_unit * activity.factor_scale)

    def _fill_amounts(self, line: PageLine, entries: Sequence[Entry], is_hidden: bool) -> None:
        """The further columns that add up, those that the table's formulas make of them, and their ratios."""
        description = self._table.description
        assert description.sheet
        values: dict[str, Value] = {}
        for name in self._held.amounts:
            column = name if name in line.page.columns else self._held.instead.get(name, name)
            amounts = [entry.amounts[name] for entry in entries if name in entry.amounts]
            value = _in_unit(amounts, description.sheet.columns[column].measure)
            values[column] = add([values.get(column, Value()), value])
        for equation in description.equations:
            # The sum of a split that only some lines have would pass for the whole.
            if any(_is_unsplit(entry, equation) for entry in entries):
                values |= dict.fromkeys(equation.operands, Value())
            if equation.column not in self._gases and values.get(equation.column, Value()).is_empty:
                numbers = {name: value.number for name, value in values.items() if value.number is not None}
                operands = [values.get(name, Value()) for name in equation.operands]
                keys = add(value for value in operands if value.number is None)
                number = equation.compute(numbers)
                values[equation.column] = (
                    Value(number) if number is not None else Value() if Value() in operands else keys
                )
        for name, value in values.items():
            self._put(line, name, CONFIDENTIAL if is_hidden and value.number is not None else value)

    def _fill_texts(self, line: PageLine, entries: Sequence[Entry], unit: Unit | None, is_hidden: bool) -> None:
        texts = {"basis": ",".join(sorted({entry.basis for entry in entries} - {""}))}
        if not line.parts and not is_hidden:
            texts["description"] = "; ".join(dict.fromkeys(entry.note for entry in entries if entry.note))
            texts[UNIT] = unit.text if unit else ""
        grid = self._form.grid_of(line)
        for name, at in line.page.texts.items():
            is_free = grid.look(line.row, at) is Look.ENTERED or line.text(name) == ""
            if is_free:
                self._form.put(line, at, texts.get(name, ""))

    def _put(self, line: PageLine, column: str, value: Value) -> None:
        """The value is in the unit of the table's formulas."""
        if column in line.page.columns:
            at, scale = line.page.columns[column]
            self._form.put(line, at, scaled(value, 1 / scale))


def _is_unsplit(entry: Entry, equation: Equation) -> bool:
    """Whether it has a figure for the result of the formula, and for none of its operands."""
    numbers = {name for name, amount in entry.amounts.items() if amount.value.number}
    return equation.column in numbers and numbers.isdisjoint(equation.operands)


def _in_unit(amounts: Iterable[Amount], unit: Unit) -> Value:
    """Their sum. Nothing if one of them does not convert."""
    values = []
    for amount in amounts:
        ratio = amount.unit.without_substance().annual.to(unit.without_substance().annual)
        # A sheet may leave a line's unit as mere words.
        ratio = Fraction(1) if amount.unit.text == unit.text else ratio
        if ratio is None and amount.value.number:
            return Value()
        values.append(scaled(amount.value, float(ratio or 0)))
    return add(values)


def homeless(entries: Iterable[Entry], form: Form) -> Iterator[tuple[Entry, PageLine | None]]:
    """The figures that would be in a total and in none of its parts, each with the line whose cell is grey."""
    contents = form.contents
    tables = form.tables(name for name, table in contents.tables.items() if not (table.covers or table.derived))
    cells: dict[tuple[Code, str | None], list[tuple[PageLine, int]]] = defaultdict(list)
    for line in (line for table in tables.values() for line in table.lines if line.code):
        for column, (at, _) in line.page.columns.items():
            cells[line.code or (), contents.gas(column)].append((line, at))
    for entry in entries:
        if entry.gas == contents.mixtures[TOTAL] or entry.is_memo or not entry.emissions.number:
            continue
        code, gases = entry.position.code, (entry.gas, *contents.groups_of(entry.gas))
        by_depth = ([cell for gas in gases for cell in cells[code[:depth], gas]] for depth in range(len(code), 0, -1))
        finest = next(filter(None, by_depth), [])
        if all(form.is_grey(*cell) for cell in finest):
            yield entry, finest[0][0] if finest else None

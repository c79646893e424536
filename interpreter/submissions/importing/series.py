"""The years of each source side by side, as lines of the inventory's files."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from dsl.model import KEYS, spell_keys
from dsl.text import GAS, UNIT, natural
from dsl.units import UnitError, read_unit
from interpreter.evaluating import Value
from interpreter.submissions.contents import FACTOR_SUFFIX, Contents, SheetContents, is_within
from interpreter.submissions.importing.finest import value_in
from interpreter.submissions.importing.tree import Source
from interpreter.submissions.positions import BETWEEN_LABELS, REMAINDERS, name_key, plain_label
from interpreter.submissions.tables import Code, Equation, PageLine

COLUMN, SOURCE, NOTE, BASIS = "column", "source", "note", "basis"

_ELSEWHERE = Value(None, KEYS["IE"])
_NOT_APPLICABLE = Value(None, KEYS["NA"])
_PRECISION, _NEGLIGIBLE_KT = 1e-7, 1e-10
_NOISE = 1e-14
_KG_IN_KT = 1e6
_COUNT = "items"
"""The unit of an activity whose own unit is not understood."""


class DataLine(NamedTuple):
    """A line of a file with its years across."""

    keys: Mapping[str, str]
    values: Mapping[str, Value]
    """By year."""
    tab: str
    note: str = ""


@dataclass(eq=False)
class Series:
    """One line of a table, in each year that has it."""

    years: dict[str, Source] = field(default_factory=dict)

    @functools.cached_property
    def latest(self) -> Source:
        """Of those with an activity, if there are any."""
        return self.years[max(self.years, key=lambda year: (bool(self.years[year].activity.number), year))]


class Files:
    """Gathers the sources of all years, and gives each sheet its lines."""

    def __init__(self, contents: Contents) -> None:
        self._contents = contents
        self._series: dict[tuple[object, ...], Series] = {}
        self._years: set[str] = set()
        self._named = [sheet for sheet in contents.sheets.values() if sheet.inputs]
        self._unit = functools.cache(self._readable_unit)

    def add(self, year: str, source: Source) -> None:
        code, names, item, detail = source.position
        key = code, tuple(map(name_key, names)), item, name_key(detail), source.table or next(iter(source.emissions))
        self._series.setdefault(key, Series()).years[year] = source
        self._years.add(year)

    def is_product(self, source: Source, gas: str) -> bool:
        """Whether a sheet can compute those emissions from the activity."""
        if source.table and source.table.amounts:
            return _follows_from_amounts(source)
        if not source.table or not source.table.activity_at(source.position.code).is_product:
            return False
        recovered = _recovered(source, gas, self._contents)
        emissions = source.emissions[gas].number or 0
        is_memo = bool(source.position.item) and gas in self._contents.items[source.position.item].memo
        if is_memo or recovered:
            # Only a sheet of fuels knows a memo item, and not every sheet takes recovery off.
            sheet = self._named_sheet(source) or self._contents.product
            if (is_memo and not sheet.item) or (recovered and (is_memo or not sheet.recovered or not emissions)):
                return False
        return (source.activity.number or 0) > 0 and emissions >= 0

    def lines(self) -> dict[str, list[DataLine]]:
        """By the id of the sheet."""
        files: dict[str, list[DataLine]] = {}
        reported: dict[tuple[str, ...], DataLine] = {}
        for series in sorted((part for whole in self._series.values() for part in self._by_unit(whole)), key=_order):
            sheet = self._sheet_for(series)
            if sheet:
                lines = self._amounts(series, sheet) if sheet.amounts else self._computed(series, sheet)
                files.setdefault(sheet.id, []).extend(lines)
            for line in self._reported(series, is_on_sheet=sheet is not None):
                _merge(reported, line)
        if self._contents.product.id in files:
            files[self._contents.product.id] = list(_sharing_activity(files[self._contents.product.id]))
        # Lines with nothing but notation keys come last.
        in_order = sorted(
            reported.values(), key=lambda line: all(value.number is None for value in line.values.values())
        )
        return {**files, self._contents.reported.id: in_order}

    def _by_unit(self, series: Series) -> list[Series]:
        """A line has one unit and one basis. The years with no activity go with the latest that has one."""
        active = {year: source for year, source in sorted(series.years.items()) if source.activity.number}
        kinds = {year: (self._unit_of(source), _basis(source, self._contents)) for year, source in active.items()}
        if not kinds:
            return [series]
        parts: dict[tuple[str, str], Series] = {}
        for year, source in series.years.items():
            parts.setdefault(kinds.get(year, kinds[max(kinds)]), Series()).years[year] = source
        return list(parts.values())

    def _sheet_for(self, series: Series) -> SheetContents | None:
        source = series.latest
        if source.table and source.table.amounts:
            has_amounts = any(of_year.line and of_year.line.numbers for of_year in series.years.values())
            return self._contents.sheets[source.table.sheet] if has_amounts else None
        if not source.table or not source.table.activity_at(source.position.code).is_product:
            return None
        has_activity = any((year.activity.number or 0) > 0 for year in series.years.values())
        has_keys = any(year.activity.flags or year.emissions for year in series.years.values())
        sheet = self._named_sheet(source)
        if sheet and (has_activity or has_keys):
            return sheet
        return self._contents.product if has_activity else None

    def _named_sheet(self, source: Source) -> SheetContents | None:
        """The sheet that has the finest row for it, if that sheet can say all of its position."""
        code, names, item, _ = source.position
        fitting = [
            (len(outer), sheet, outer) for sheet in self._named for outer in sheet.rows if is_within(code, outer)
        ]
        if not fitting:
            return None
        _, sheet, outer = max(fitting, key=lambda found: found[0])
        has_columns = source.table and source.table.activity_at(code).column in sheet.inputs
        has_room = sheet.part or (code == outer and not names)
        return sheet if has_columns and has_room and bool(item) == bool(sheet.item) else None

    def _computed(self, series: Series, sheet: SheetContents) -> Iterator[DataLine]:
        source, contents = series.latest, self._contents
        assert source.table and source.line
        is_general = sheet is contents.product
        keys = self._keys(source, sheet)
        columns = {column: gas for column in source.line.page.columns if (gas := contents.gas(column))}
        activity = {year: self._activity(of_year) for year, of_year in series.years.items()}
        has_number = any(value.number is not None for value in activity.values())
        input_ = sheet.activity if is_general else sheet.inputs[source.table.activity_at(source.position.code).column]
        settings = {UNIT: self._unit_of(source)} if is_general or sheet.item else {}
        settings |= {BASIS: _basis(source, contents)} if sheet.item else {}
        note = _description(source, settings[UNIT]) if is_general else ""
        yield DataLine({**keys, **settings, COLUMN: input_}, activity, source.tab, note)
        for column, gas in columns.items() if has_number else ():
            if is_general and not any(gas in of_year.emissions for of_year in series.years.values()):
                continue
            of_gas = {**keys, GAS: gas} if is_general or sheet.item else keys
            factors = {year: self._factor(of_year, column, gas, is_general) for year, of_year in series.years.items()}
            input_ = "factor" if is_general else sheet.inputs[column + FACTOR_SUFFIX]
            yield DataLine({**of_gas, COLUMN: input_}, factors, source.tab)
            products = {year: of_year.line for year, of_year in series.years.items() if self._is_computed(of_year, gas)}
            for name, input_ in zip(source.table.recovered.get(column, ()), sheet.recovered, strict=False):
                amounts = {year: Value(abs(line.numbers.get(name, 0.0))) for year, line in products.items() if line}
                if any(value.number for value in amounts.values()):
                    yield DataLine({**of_gas, COLUMN: input_}, amounts, source.tab)

    def _amounts(self, series: Series, sheet: SheetContents) -> Iterator[DataLine]:
        source = series.latest
        typed = {year: _typed_amounts(of_year) for year, of_year in series.years.items()}
        for column, input_ in sheet.amounts.items():
            values = {year: amounts[column] for year, amounts in typed.items() if column in amounts}
            yield DataLine({**self._keys(source, sheet), COLUMN: input_}, values, source.tab)

    def _is_computed(self, source: Source, gas: str) -> bool:
        return gas in source.emissions and source.emissions[gas].number is not None and self.is_product(source, gas)

    def _activity(self, source: Source) -> Value:
        """Where it is no amount: the keys of the emissions, or IE if these stand among the reported ones."""
        if (source.activity.number or 0) > 0:
            return source.activity
        if any(value.number for value in source.emissions.values()):
            return _ELSEWHERE
        if source.activity.number == 0 or (source.activity.flags and not source.activity.flags & KEYS["C"]):
            return source.activity
        flags = functools.reduce(int.__or__, (value.flags for value in source.emissions.values()), 0)
        return Value(None, flags) if flags else Value(0.0 if source.emissions else None)

    def _factor(self, source: Source, column: str, gas: str, in_kg: bool) -> Value:
        """That which gives the published emissions, whatever implied factor stands beside them."""
        emissions = source.emissions.get(gas)
        if self._activity(source).number == 0:
            return emissions or Value(0.0)
        if not (source.activity.number or 0) > 0:
            # The general sheet takes a gas with no factor to be none of the source's.
            return self._activity(source) if in_kg else Value()
        if emissions is None:
            return _NOT_APPLICABLE
        if emissions.number is None:
            return emissions
        if not self.is_product(source, gas):
            return _ELSEWHERE
        assert source.activity.number and source.table and source.description
        per_unit = (emissions.number + _recovered(source, gas, self._contents)) / source.activity.number
        if in_kg:
            return Value(per_unit * _KG_IN_KT)
        activity = source.table.activity_at(source.position.code)
        return Value(per_unit / source.description.per_unit(column, activity.column, column + FACTOR_SUFFIX))

    def _reported(self, series: Series, is_on_sheet: bool) -> Iterator[DataLine]:
        source = series.latest
        keys = self._keys(source, self._contents.reported)
        for gas in dict.fromkeys(gas for of_year in series.years.values() for gas in of_year.emissions):
            values = {
                year: of_year.emissions[gas] for year, of_year in series.years.items() if gas in of_year.emissions
            }
            if is_on_sheet:
                rest = [year for year in values if values[year].number and not self.is_product(series.years[year], gas)]
                if not rest:
                    continue
                values = {year: value if year in rest else _ELSEWHERE for year, value in values.items()}
            if REMAINDERS.intersection(source.position.names):
                values = {**dict.fromkeys(self._years, Value(0.0)), **values}
            of_gas = keys
            if memo_item := source.position.item and self._contents.items[source.position.item].memo.get(gas):
                sheet = self._contents.reported
                of_gas = {sheet.axis: memo_item, sheet.part: self._part(source, (), has_item=False)}
            yield DataLine({**of_gas, GAS: gas}, values, source.tab)

    def _keys(self, source: Source, sheet: SheetContents) -> dict[str, str]:
        position = source.position
        if sheet.rows:
            outer = max((outer for outer in sheet.rows if is_within(position.code, outer)), key=len)
            row = sheet.rows[outer][0]
            home = sheet.homes[row]
        else:
            home = self._contents.category_code(position.code) or ()
            row = self._contents.categories[home].id
        keys = {sheet.axis: row}
        if sheet.item:
            keys[sheet.item] = self._contents.items[position.item].row
        if sheet.part:
            keys[sheet.part] = self._part(source, home, has_item=bool(sheet.item))
        return keys

    def _part(self, source: Source, home: Code, has_item: bool) -> str:
        """The labels that the other keys of its line do not say."""
        code, names, item, detail = source.position
        labels = [*names] if is_within(home, code) else [source.label, *names]
        items = self._contents.items
        if item and (detail or not has_item or item != _first_item(items[item].row, self._contents)):
            labels.append(items[item].title)
        return BETWEEN_LABELS.join([*labels, detail] if detail else labels)

    def _unit_of(self, source: Source) -> str:
        assert source.table and source.line
        if source.table.activity is None:
            return ""
        return source.table.activity_at(source.position.code).unit or self._unit(source.line.text(UNIT))

    def _readable_unit(self, text: str) -> str:
        library = self._contents.library
        try:
            unit = read_unit(text, library.vocabulary, library.sheet(self._contents.product.id).counts)
        except UnitError:
            return _COUNT
        return text if unit.dimensions and not unit.substance() else _COUNT


def spelt(value: Value) -> str:
    """In full, but for the noise of a division: 70, and not 69.99999999999999."""
    if value.number is None:
        return spell_keys(value.flags)
    short = f"{value.number:.12g}"
    return short if math.isclose(float(short), value.number, rel_tol=_NOISE) else f"{value.number:.15g}"


def _order(series: Series) -> tuple[object, ...]:
    """By code, and otherwise as they were first met."""
    code = series.latest.position.code
    return natural(".".join(code[:4])), code[4:]


def _first_item(row: str, contents: Contents) -> str:
    return next(item.id for item in contents.items.values() if item.row == row)


def _basis(source: Source, contents: Contents) -> str:
    """Empty for net energy, and in a table that does not say."""
    text = source.line.text(BASIS) if source.line else ""
    basis = next((basis for basis, word in contents.basis.items() if word in text), "")
    return "" if basis == next(iter(contents.basis)) else basis


def _description(source: Source, unit: str) -> str:
    """What the activity is, where the country has said so."""
    assert source.line
    texts = (source.line.text("description"), source.line.text(UNIT))
    return ", ".join(text for text in texts if text not in ("", unit) and plain_label(f"x {text}") != "x")


def _recovered(source: Source, gas: str, contents: Contents) -> float:
    """The newer tables write it as a negative amount, and the older as a positive one."""
    assert source.table and source.line
    names = [name for column, names in source.table.recovered.items() if contents.gas(column) == gas for name in names]
    return sum(abs(source.line.numbers.get(name, 0.0)) for name in names)


@functools.lru_cache(maxsize=1 << 7)
def _explained(source: Source) -> set[str]:
    """The columns of its line whose figures are what the table's formulas give."""
    assert source.table and source.line and source.description
    numbers = {name: number for name, number in source.line.numbers.items() if name in source.table.amounts}
    explained = set()
    for equation in source.description.equations:
        if equation.column not in (*source.table.amounts, source.table.result):
            continue
        computed, published = equation.compute(numbers), source.line.numbers.get(equation.column)
        if math.isclose(computed or 0.0, published or 0.0, rel_tol=_PRECISION, abs_tol=_NEGLIGIBLE_KT):
            explained.add(equation.column)
        elif published is None and computed is not None:
            numbers[equation.column] = computed
    return explained


def _follows_from_amounts(source: Source) -> bool:
    """Whether the formula of the table gives its published emissions."""
    assert source.table
    return source.table.result in _explained(source)


def _typed_amounts(source: Source) -> dict[str, Value]:
    """Without those that follow from others. Where the emissions do not follow, the amounts behind them are IE."""
    assert source.table and source.line and source.description
    explained = _explained(source)
    amounts = {name: value_in(source.line, name) for name in source.table.amounts}
    for equation in source.description.equations:
        total = amounts.get(equation.column, Value())
        if total.number and all(amounts.get(name, total).is_empty for name in equation.operands):
            for name in _sole_operand(source.line.parent, equation):
                amounts[name] = amounts.pop(equation.column)
    if source.table.result not in explained:
        operands = {equation.column: equation.operands for equation in source.description.equations}
        behind = {name for operand in operands[source.table.result] for name in (operand, *operands.get(operand, ()))}
        amounts |= {name: _ELSEWHERE for name in behind & amounts.keys() if name in source.line.page.columns}
    return {name: value for name, value in amounts.items() if not value.is_empty and name not in explained}


def _sole_operand(line: PageLine | None, equation: Equation) -> list[str]:
    """Where a line above puts all of a sum into one of its columns, so do the lines that it holds."""
    numbers = line.numbers if line else {}
    filled = [name for name in equation.operands if numbers.get(name)]
    if line and not filled:
        return _sole_operand(line.parent, equation)
    return filled if len(filled) == 1 and math.isclose(numbers[filled[0]], numbers.get(equation.column, 0.0)) else []


def _merge(lines: dict[tuple[str, ...], DataLine], line: DataLine) -> None:
    """One source may come from different tables in different years."""
    key = tuple(map(name_key, line.keys.values()))
    values = dict(lines[key].values) if key in lines else {}
    for year, value in line.values.items():
        other = values.get(year, Value())
        if value.number is None and other.number is None:
            values[year] = Value(None, value.flags | other.flags)
        else:
            values[year] = Value((value.number or 0.0) + (other.number or 0.0))
    lines[key] = line._replace(values=values)


def _sharing_activity(lines: list[DataLine]) -> Iterator[DataLine]:
    """Where two tables have the same row, as those of manure do, its activity stands once unless they differ."""
    first: dict[tuple[str, ...], DataLine] = {}
    held: DataLine | None = None
    for line in lines:
        if GAS in line.keys:
            if held:
                yield held._replace(keys={**held.keys, GAS: line.keys[GAS]})
            yield line
            continue
        earlier = first.setdefault(tuple(map(name_key, line.keys.values())), line)
        held = line if earlier is not line and earlier.values != line.values else None
        if earlier is line:
            yield line

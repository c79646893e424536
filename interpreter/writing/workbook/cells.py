"""What each figure of a run is in the workbook: a value or a formula, and in which style."""

from __future__ import annotations

import functools
import itertools
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from dsl.checking import stages_of, steps_backwards
from dsl.model import (
    DEFAULTED_ZERO,
    Call,
    Constant,
    Factor,
    Formula,
    Given,
    Keys,
    Link,
    Lookup,
    Number,
    Previous,
    numeric_value,
)
from interpreter.evaluating import EvaluatedSheet, Value
from interpreter.tracing import Cell, Recipe, Tabled, with_slots_filled
from interpreter.writing.workbook.columns import ColumnId, ShownColumn
from interpreter.writing.workbook.copying import Original
from interpreter.writing.workbook.formulas import ABSENT, CellContent, Compiler, Filled, Operand, Reference, joined
from interpreter.writing.workbook.notation import FREE_COLUMN
from interpreter.writing.workbook.xlsx import Address, OutputTab, ranges

_LONGEST_COPIED = 200
"""In cells that it names. Each line of a long `sum(X)` lies differently to them, and none is worth keeping."""


class CellEntry(NamedTuple):
    style: str
    value: Value = Value()
    formula: str = ""
    idle: bool = False
    """See `Operand.idle`."""
    may_mix_units: bool = False


_BLANK_ENTRIES = {style: CellEntry(style) for style in ("input", "default", "link", "computed")}


class CellWriter:
    """Gives the value, formula and style of each cell. It works one out on first request, after those it takes."""

    def __init__(
        self, columns: Iterable[ShownColumn], factors: Mapping[Factor | Constant, Address], workings: OutputTab
    ) -> None:
        self._columns = {column.id: column for column in columns}
        self._factors = factors
        self._workings = workings
        self._entries: dict[ColumnId, dict[int, CellEntry]] = defaultdict(dict)
        self._operands: dict[ColumnId, dict[int, Operand | Formula]] = defaultdict(dict)
        self._originals: dict[Hashable, tuple[Original, bool]] = {}
        self._mark_columns: dict[tuple[str, int], int] = {}
        self._compiler = functools.cache(lambda tab: Compiler(self, tab))

    def work_through_years(self, results: Iterable[EvaluatedSheet]) -> None:
        """From the first. Asked for from the last year down, a stock would be deeper than Python's recursion goes."""
        by_year: dict[int, list[tuple[ColumnId, int]]] = defaultdict(list)
        for result in (result for result in results if result.sheet.looks_back):
            self._work_backwards(result)
            for line, year in enumerate(result.lines.years):
                by_year[year or 0] += [((result.id, name), line) for name in result.sheet.order]
        for year in sorted(by_year):
            for column, line in by_year[year]:
                self.entry(column, line)

    def _work_backwards(self, result: EvaluatedSheet) -> None:
        """The columns that take their own later years, from the last."""
        for stage in stages_of(result.sheet):
            if stage.year_by_year and steps_backwards(result.sheet, stage.items):
                for line, name in itertools.product(result.lines.years.arg_sort(descending=True), stage.items):
                    self.entry((result.id, name), line)

    def entry(self, column: ColumnId, line: int) -> CellEntry:
        entries = self._entries[column]
        if line not in entries:
            entries[line] = self._new_entry(self._columns[column], line)
        return entries[line]

    def address(self, cell: Cell) -> Address:
        return self._columns[cell.sheet, cell.column].addresses[cell.line]

    def formula_at(self, address: Address, cell: Cell) -> str:
        """For a table that shows the cell at that address: the cell's own formula, or else a reference to it."""
        column = self._columns[cell.sheet, cell.column]
        home = column.addresses[cell.line]
        if home == address:
            return self.entry(column.id, cell.line).formula
        return "" if column.values[cell.line].is_empty else home.name(address.tab)

    def factor(self, node: Tabled | Constant) -> Address:
        return self._factors[node.entry.factor if isinstance(node, Tabled) else node]

    def operand(self, cell: Cell) -> Operand | Formula:
        return self._operand((cell.sheet, cell.column), cell.line)

    def _operand(self, column: ColumnId, line: int) -> Operand | Formula:
        operands = self._operands[column]
        if line not in operands:
            operands[line] = self._new_operand(self._columns[column], line)
        return operands[line]

    def _new_operand(self, column: ShownColumn, line: int) -> Operand | Formula:
        entry = self.entry(column.id, line)
        address = column.addresses[line]
        is_empty = column.values[line].is_empty
        if entry.style == "computed":
            mark = self._write_mark(column, line) if entry.idle else None
            return Operand(address, "absent" if is_empty else "computed", entry.idle, mark)
        if line in column.hidden:
            return Call("if", (Filled(address), CellContent(Operand(address, "required")), self._formula(column, line)))
        defaults = column.lines[line].columns[column.name].defaults
        if entry.idle or (len(defaults) == 1 and numeric_value(defaults[0]) == 0):
            return Operand(address, "optional", entry.idle)
        return Operand(address, "absent" if is_empty else "required")

    def _new_entry(self, column: ShownColumn, line: int) -> CellEntry:
        method, value = column.made_from[line][0], column.values[line]
        style, recipe = method.style, method.recipe
        if recipe.kind == "empty" or line in column.hidden:
            return _BLANK_ENTRIES[style]
        if style == "input":
            return CellEntry(style, value)
        is_input = style != "computed"
        text, idle = self._compiled(column, line, is_input)
        if value.is_empty:
            text = f'IFERROR({text},"")'
        if is_input and value.flags & DEFAULTED_ZERO:
            # Read back, a 0 would be data.
            value = Value()
            if not idle:
                return CellEntry(style, idle=True)
        if is_input and _is_plain_value(recipe, value):
            return CellEntry(style, value)
        mixed = self._mixes_units(column, line) if column.has_several_units and recipe.kind == "total" else ""
        if mixed:
            return CellEntry(style, value, f'IF({mixed},"",{text})', idle, may_mix_units=True)
        return CellEntry(style, value, text, idle)

    def _compiled(self, column: ShownColumn, line: int, is_input: bool) -> tuple[str, bool]:
        """Its formula, and whether it is idle."""

        def compile_cell(compiler: Compiler) -> tuple[str, bool]:
            term = compiler.term(self._formula(column, line))
            return compiler.formula(term, empty_when_zero=is_input and term.idle), term.idle

        return self._compiled_once(column, line, column.addresses[line].tab, compile_cell)

    def _compiled_once(
        self, column: ShownColumn, line: int, tab: str, compile_it: Callable[[Compiler], tuple[str, bool]]
    ) -> tuple[str, bool]:
        """A formula on that tab for the cell, or for its mark. It is copied from a like cell's where possible."""
        anchors: dict[str, int] = {}
        key = tab, column.addresses[line].column, self._layout(column, line, anchors)
        known = self._originals.get(key)
        if known:
            return known[0].copied(anchors), known[1]
        text, idle = compile_it(self._compiler(tab))
        if len(column.made_from[line][1]) <= _LONGEST_COPIED:
            self._originals[key] = Original(text, tab, anchors), idle
        return text, idle

    def _layout(self, column: ShownColumn, line: int, anchors: dict[str, int]) -> Hashable:
        """All that its formula depends on. Rows count from the first met on their tab, which joins `anchors`."""
        method, taken = column.made_from[line]
        tab, row, _ = column.addresses[line]
        layout: list[Hashable] = [method, row - anchors.setdefault(tab, row)]
        for source, at in zip(method.sources, taken, strict=True):
            operand = self._operands[source].get(at) or self._operand(source, at)
            if not isinstance(operand, Operand):
                layout.append(self._layout(self._columns[source], at, anchors))
                continue
            (tab, row, across), state, idle, mark = operand
            layout += row - anchors.setdefault(tab, row), across, state, idle
            if mark:
                layout.append((mark.row - anchors.setdefault(mark.tab, mark.row), mark.column))
        return tuple(layout)

    def _formula(self, column: ShownColumn, line: int) -> Formula:
        method, taken = column.made_from[line]
        cells = [Cell(sheet, at, name) for (sheet, name), at in zip(method.sources, taken, strict=True)]
        assert method.recipe.formula
        formula = with_slots_filled(method.recipe.formula, lambda slot: Reference(cells[slot.position]))
        return self._live(formula, method.recipe.written, Cell(column.sheet, line, column.name))

    def _live(self, resolved: Formula, written: Formula | None, cell: Cell) -> Formula:
        """With what the run has settled left open again, since the reviewer may change it."""
        match written, resolved:
            case Call("empirical", (fitted,)), _:
                return self._live(resolved, fitted, cell)
            case Given(name), _ if self._is_asked_about((cell.sheet, name)):
                return Filled(self.address(cell._replace(column=name)))
            case Lookup() | Link() | Previous(), Number():
                return ABSENT
            case Call(operands=originals), Call(operands=operands):
                pairs = zip(operands, originals, strict=True)
                return replace(resolved, operands=tuple(self._live(*pair, cell) for pair in pairs))
        return resolved

    def _is_asked_about(self, column: ColumnId) -> bool:
        return column in self._columns and self._columns[column].is_asked_about

    def _mixes_units(self, column: ShownColumn, total: int) -> str:
        """Terms in another unit hold keys now. If they come to hold numbers, the total is empty."""
        addresses, terms = column.addresses, column.made_from[total][1]
        here, unit = addresses[total].tab, column.lines[total].units[column.name]
        units = (column.lines[line].units[column.name] for line in terms)
        # Comparing takes long, and they are nearly always one object.
        others = [addresses[line] for line, own in zip(terms, units, strict=True) if own is not unit and own != unit]
        conditions = [f"SUMSQ({','.join(ranges(others, here))})>0"] if others else []
        mixing = (line for line in terms if self.entry(column.id, line).may_mix_units)
        return joined("OR", [*conditions, *(f'{addresses[line].name(here)}=""' for line in mixing)])

    def _write_mark(self, column: ShownColumn, line: int) -> Address:
        """On the same row as the cell, so that a range of cells has a range of marks."""
        address, tab = column.addresses[line], self._workings
        across = self._mark_columns.setdefault((address.tab, address.column), FREE_COLUMN + len(self._mark_columns))

        def compile_mark(compiler: Compiler) -> tuple[str, bool]:
            name = address.name(tab.name)
            zero = compiler.term(self._formula(column, line)).zero
            return f'IF(AND(T({name})="",N({name})=0,{zero}),1,0)', False

        formula, _ = self._compiled_once(column, line, tab.name, compile_mark)
        value = Value(float(bool(column.values[line].flags & DEFAULTED_ZERO)))
        tab.figure(address.row, across, value, "computed", formula=formula)
        return Address(tab.name, address.row, across)


def _is_plain_value(default: Recipe, value: Value) -> bool:
    return isinstance(default.formula, Number | Keys) or (isinstance(default.formula, Tabled) and bool(value.flags))

"""What each figure of a run is in the workbook: a value or a formula, and in which style."""

from __future__ import annotations

import functools
from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import NamedTuple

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
    walk,
)
from dsl.units import Unit
from interpreter.evaluating import Value
from interpreter.inventory import SUMMARY
from interpreter.tracing import Cell, Derivation, Derivations, Recipe, Slot, Tabled
from interpreter.writing.workbook.addresses import Address, ranges
from interpreter.writing.workbook.book import Tab
from interpreter.writing.workbook.copying import Original
from interpreter.writing.workbook.formulas import ABSENT, Compiler, Content, Filled, Operand, joined
from interpreter.writing.workbook.notation import FREE_COLUMN
from interpreter.writing.workbook.subtotals import by_subtotals

_FOLLOWING = Recipe("default", Slot())
_LONGEST_COPIED = 200
"""In cells that it names. Each line of a long `sum(X)` lies differently to them, and none is worth keeping."""


class Entry(NamedTuple):
    style: str
    value: Value = Value()
    formula: str = ""
    idle: bool = False
    """See `Operand.idle`."""
    may_mix_units: bool = False


class CellWriter:
    def __init__(
        self,
        derivations: Derivations,
        addresses: Mapping[Cell, Address],
        factors: Mapping[Factor | Constant, Address],
        workings: Tab,
    ) -> None:
        self._derivations, self._run = derivations, derivations.run
        self.addresses, self._factors, self._workings = addresses, factors, workings
        self._entries: dict[Cell, Entry] = {}
        self._mark_columns: dict[tuple[str, int], int] = {}
        self._compiler = functools.cache(lambda tab: Compiler(self, tab))
        self._operands: dict[Cell, Operand | Formula] = {}
        self._originals: dict[Hashable, tuple[Original, bool]] = {}
        self._is_link = functools.cache(_is_link)
        self._by_subtotals = functools.cache(lambda totals: by_subtotals(dict(totals)))
        self._subtotals = functools.cache(self._find_subtotals)
        self._leaders = self._find_leaders()
        self._asked_about = {
            (name, node.id)
            for name, result in self._run.evaluated.items()
            for block in result.sheet.blocks
            for column in block.columns
            for node in walk(*column.formulas)
            if isinstance(node, Given) and node.id in result.sheet.inputs
        }
        if any(result.sheet.looks_back for result in self._run.evaluated.values()):
            # Asked for from the last year down, a stock would be deeper than Python's recursion goes.
            for derivation in derivations.in_order(addresses):
                self._entries[derivation.cell] = self[derivation.cell]

    def __getitem__(self, cell: Cell) -> Entry:
        if (entry := self._entries.get(cell)) is None:
            entry = self._entries[cell] = self._entry(self._derivations[cell])
        return entry

    def factor(self, node: Tabled | Constant) -> Address:
        return self._factors[node.entry.factor if isinstance(node, Tabled) else node]

    def operand(self, cell: Cell) -> Operand | Formula:
        if (operand := self._operands.get(cell)) is None:
            operand = self._operands[cell] = self._operand(self._derivations[cell])
        return operand

    def _operand(self, derivation: Derivation) -> Operand | Formula:
        cell = derivation.cell
        entry, address = self[cell], self.addresses[cell]
        if entry.style == "computed":
            mark = self._write_mark(derivation) if entry.idle else None
            return Operand(address, "absent" if derivation.value.is_empty else "computed", entry.idle, mark)
        if self._hides_default(derivation):
            return Call("if", (Filled(address), Content(Operand(address, "required")), self._formula(derivation)))
        defaults = derivation.line.columns[cell.column].defaults
        if entry.idle or (len(defaults) == 1 and numeric_value(defaults[0]) == 0):
            return Operand(address, "optional", entry.idle)
        return Operand(address, "absent" if derivation.value.is_empty else "required")

    def _entry(self, derivation: Derivation) -> Entry:
        cell, value = derivation.cell, derivation.value
        style = self._style(derivation)
        if derivation.kind == "empty" or self._hides_default(derivation):
            return Entry(style)
        if style == "input":
            return Entry(style, value)
        is_input, derivation = style != "computed", self._as_shown(derivation)
        text, idle = self._compiled(derivation, is_input)
        if is_input and value.flags & DEFAULTED_ZERO:
            # Read back, a 0 would be data.
            value = Value()
            if not idle:
                return Entry(style, idle=True)
        if is_input and _is_plain_value(derivation.recipe, value):
            return Entry(style, value)
        if derivation.kind == "total" and cell.sheet != SUMMARY and (mixed := self._mixes_units(derivation)):
            return Entry(style, value, f'IF({mixed},"",{text})', idle, may_mix_units=True)
        return Entry(style, value, f'IFERROR({text},"")' if derivation.value.is_empty else text, idle)

    def _compiled(self, derivation: Derivation, is_input: bool) -> tuple[str, bool]:
        """Its formula, and whether it is idle."""
        here = self.addresses[derivation.cell].tab
        anchors: dict[str, int] = {}
        key = is_input, self._layout(derivation, anchors)
        if known := self._originals.get(key):
            return known[0].copied(anchors), known[1]
        compiler = self._compiler(here)
        term = compiler.term(self._formula(derivation))
        text = compiler.formula(term, empty_when_zero=is_input and term.idle)
        if len(derivation.references) <= _LONGEST_COPIED:
            self._originals[key] = Original(text, here, anchors), term.idle
        return text, term.idle

    def _layout(self, derivation: Derivation, anchors: dict[str, int]) -> Hashable:
        """All that its formula depends on. Rows count from the first met on their tab, which joins `anchors`."""
        tab, row, _ = self.addresses[derivation.cell]
        layout: list[Hashable] = [derivation.recipe, tab, row - anchors.setdefault(tab, row)]
        for cell in derivation.references:
            operand = self.operand(cell)
            if not isinstance(operand, Operand):
                layout += self.addresses[cell].column, self._layout(self._as_shown(self._derivations[cell]), anchors)
                continue
            (tab, row, column), state, idle, mark = operand
            layout += tab, row - anchors.setdefault(tab, row), column, state, idle
            if mark:
                layout += mark.row - anchors.setdefault(mark.tab, mark.row), mark.column
        return tuple(layout)

    def _style(self, derivation: Derivation) -> str:
        if not _is_input(derivation):
            return "computed"
        if derivation.cell in self._leaders or self._is_link(derivation.recipe):
            return "link"
        return "default" if derivation.kind in ("default", "interpolated") else "input"

    def _as_shown(self, derivation: Derivation) -> Derivation:
        """A repeated input follows its leader, and a sheet's total adds its subtotals."""
        cell, line, value = derivation.cell, derivation.line, derivation.value
        if cell in self._leaders:
            return Derivation(cell, line, value, _FOLLOWING, [self._leaders[cell]])
        if derivation.kind == "total" and cell.sheet != SUMMARY:
            terms = [
                Cell(cell.sheet, term, cell.column) for term in self._subtotals(cell.sheet, cell.column)[cell.line]
            ]
            return Derivation(cell, line, value, Recipe.total(len(terms)), terms)
        return derivation

    def _formula(self, derivation: Derivation) -> Formula:
        shown = self._as_shown(derivation)
        formula = shown.formula
        assert formula
        return self._live(formula, shown.written, shown.cell)

    def _live(self, resolved: Formula, written: Formula | None, cell: Cell) -> Formula:
        """With what the run has settled left open again, since the reviewer may change it."""
        match written, resolved:
            case Call("empirical", (fitted,)), _:
                return self._live(resolved, fitted, cell)
            case Given(name), _ if (cell.sheet, name) in self._asked_about:
                return Filled(self.addresses[cell._replace(column=name)])
            case Lookup() | Link() | Previous(), Number():
                return ABSENT
            case Call(operands=originals), Call(operands=operands):
                pairs = zip(operands, originals, strict=True)
                return replace(resolved, operands=tuple(self._live(*pair, cell) for pair in pairs))
        return resolved

    def _hides_default(self, derivation: Derivation) -> bool:
        """Where a formula asks whether an input is given, its cell must stay empty until it is."""
        cell = derivation.cell
        return (
            derivation.kind == "default"
            and (cell.sheet, cell.column) in self._asked_about
            and not derivation.value.flags & DEFAULTED_ZERO
        )

    def _find_leaders(self) -> dict[Cell, Cell]:
        """For each input that repeats one above it, the cell where the reviewer changes both."""
        first: dict[Hashable, Cell] = {}
        leaders = {}
        for derivation in map(self._derivations.__getitem__, self.addresses):
            cell, line = derivation.cell, derivation.line
            origin: Hashable = None
            if derivation.kind == "typed":
                origin = self._derivations.address(cell)
            elif derivation.kind == "default" and (axis := line.columns[cell.column].per) in line.rows:
                origin = (
                    *line.case.values(),
                    line.rows[axis or ""].id,
                    derivation.recipe.formula,
                    *derivation.references,
                )
            if origin is not None:
                leader = first.setdefault((cell.sheet, cell.column, origin, derivation.value), cell)
                if leader != cell:
                    leaders[cell] = leader
        return leaders

    def _find_subtotals(self, sheet: str, column: str) -> dict[int, list[int]]:
        result = self._run.evaluated[sheet]
        totals = (self._derivations[Cell(sheet, at, column)] for at in range(result.lines.height, result.height))
        lines = ((each.cell.line, each.references) for each in totals if each.kind != "empty")
        # Most columns have the same totals.
        return self._by_subtotals(tuple((total, frozenset(cell.line for cell in terms)) for total, terms in lines))

    def _mixes_units(self, total: Derivation) -> str:
        """Terms in another unit hold keys now. If they come to hold numbers, the total is empty."""
        here, terms = self.addresses[total.cell].tab, total.references
        others = [self.addresses[cell] for cell in terms if not _is_same(self._derivations[cell].unit, total.unit)]
        conditions = [f"SUMSQ({','.join(ranges(others, here))})>0"] if others else []
        conditions += [f'{self.addresses[cell].name(here)}=""' for cell in terms if self[cell].may_mix_units]
        return joined("OR", conditions) if conditions else ""

    def _write_mark(self, derivation: Derivation) -> Address:
        """On the same row as the cell, so that a range of cells has a range of marks."""
        address, tab = self.addresses[derivation.cell], self._workings
        column = self._mark_columns.setdefault((address.tab, address.column), FREE_COLUMN + len(self._mark_columns))
        mark, name = Address(tab.name, address.row, column), address.name(tab.name)
        zero = self._compiler(tab.name).term(self._formula(derivation)).zero
        value = Value(float(bool(derivation.value.flags & DEFAULTED_ZERO)))
        tab.figure(mark.row, mark.column, value, "computed", formula=f'IF(AND(T({name})="",N({name})=0,{zero}),1,0)')
        return mark


def _is_input(derivation: Derivation) -> bool:
    line, cell = derivation.line, derivation.cell
    return cell.sheet != SUMMARY and line.kind != "total" and line.columns[cell.column].is_input


def _is_link(recipe: Recipe) -> bool:
    return recipe.written is not None and any(isinstance(node, Link | Previous) for node in walk(recipe.written))


def _is_plain_value(default: Recipe, value: Value) -> bool:
    return isinstance(default.formula, Number | Keys) or (isinstance(default.formula, Tabled) and bool(value.flags))


def _is_same(unit: Unit, other: Unit) -> bool:
    """Comparing takes long, and they are nearly always one object."""
    return unit is other or unit == other

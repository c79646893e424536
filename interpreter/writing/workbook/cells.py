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
from interpreter.evaluating import Value
from interpreter.inventory import SUMMARY
from interpreter.tracing import Cell, Derivation, Derivations, Reference, Tabled
from interpreter.writing.workbook.addresses import Address, ranges
from interpreter.writing.workbook.book import Tab
from interpreter.writing.workbook.formulas import ABSENT, Compiler, Content, Filled, Operand, joined
from interpreter.writing.workbook.notation import FREE_COLUMN
from interpreter.writing.workbook.subtotals import by_subtotals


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
        self._mark = functools.cache(self._write_mark)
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
        if cell not in self._entries:
            self._entries[cell] = self._entry(self._derivations[cell])
        return self._entries[cell]

    def factor(self, node: Tabled | Constant) -> Address:
        return self._factors[node.entry.factor if isinstance(node, Tabled) else node]

    def operand(self, cell: Cell) -> Operand | Formula:
        derivation, entry, address = self._derivations[cell], self[cell], self.addresses[cell]
        if not _is_input(derivation):
            mark = self._mark(cell) if entry.idle else None
            return Operand(address, "absent" if derivation.value.is_empty else "computed", entry.idle, mark)
        if self._hides_default(derivation):
            return Call("if", (Filled(address), Content(Operand(address, "required")), self._formula(derivation)))
        if entry.idle or list(map(numeric_value, derivation.line.columns[cell.column].defaults)) == [0]:
            return Operand(address, "optional", entry.idle)
        return Operand(address, "absent" if derivation.value.is_empty else "required")

    def _entry(self, derivation: Derivation) -> Entry:
        cell, value, is_input = derivation.cell, derivation.value, _is_input(derivation)
        style = self._style(derivation)
        if derivation.kind == "empty" or self._hides_default(derivation):
            return Entry(style)
        if style == "input":
            return Entry(style, value)
        compiler, formula = self._compiler(self.addresses[cell].tab), self._formula(derivation)
        term = compiler.term(formula)
        if is_input and value.flags & DEFAULTED_ZERO:
            # Read back, a 0 would be data.
            value = Value()
            if not term.idle:
                return Entry(style, idle=True)
        if is_input and (isinstance(formula, Number | Keys) or (isinstance(formula, Tabled) and value.flags)):
            return Entry(style, value)
        text = compiler.formula(term, empty_when_zero=is_input and term.idle)
        if derivation.kind == "total" and cell.sheet != SUMMARY and (mixed := self._mixes_units(derivation)):
            return Entry(style, value, f'IF({mixed},"",{text})', term.idle, may_mix_units=True)
        return Entry(style, value, f'IFERROR({text},"")' if derivation.value.is_empty else text, term.idle)

    def _style(self, derivation: Derivation) -> str:
        if not _is_input(derivation):
            return "computed"
        written = walk(derivation.written) if derivation.written else ()
        if derivation.cell in self._leaders or any(isinstance(node, Link | Previous) for node in written):
            return "link"
        return "default" if derivation.kind in ("default", "interpolated") else "input"

    def _formula(self, derivation: Derivation) -> Formula:
        cell = derivation.cell
        if cell in self._leaders:
            return Reference(self._leaders[cell])
        assert derivation.formula
        if derivation.kind == "total" and cell.sheet != SUMMARY:
            terms = tuple(map(Reference, self._terms(cell)))
            return Call("+", terms) if len(terms) > 1 else terms[0]
        return self._live(derivation.formula, derivation.written, cell)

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
                origin = (*line.case.values(), line.rows[axis or ""].id, derivation.formula)
            if origin is not None:
                leader = first.setdefault((cell.sheet, cell.column, origin, derivation.value), cell)
                if leader != cell:
                    leaders[cell] = leader
        return leaders

    def _find_subtotals(self, sheet: str, column: str) -> dict[int, list[int]]:
        result = self._run.evaluated[sheet]
        totals = (self._derivations[Cell(sheet, at, column)] for at in range(result.lines.height, result.height))
        return by_subtotals(
            {each.cell.line: frozenset(cell.line for cell in each.operands) for each in totals if each.formula}
        )

    def _terms(self, total: Cell) -> list[Cell]:
        return [total._replace(line=line) for line in self._subtotals(total.sheet, total.column)[total.line]]

    def _mixes_units(self, total: Derivation) -> str:
        """Terms in another unit hold keys now. If they come to hold numbers, the total is empty."""
        here, terms = self.addresses[total.cell].tab, self._terms(total.cell)
        others = [self.addresses[cell] for cell in terms if self._derivations[cell].unit != total.unit]
        conditions = [f"SUMSQ({','.join(ranges(others, here))})>0"] if others else []
        conditions += [f'{self.addresses[cell].name(here)}=""' for cell in terms if self[cell].may_mix_units]
        return joined("OR", conditions)

    def _write_mark(self, cell: Cell) -> Address:
        """On the same row as the cell, so that a range of cells has a range of marks."""
        address, tab, derivation = self.addresses[cell], self._workings, self._derivations[cell]
        column = self._mark_columns.setdefault((address.tab, address.column), FREE_COLUMN + len(self._mark_columns))
        mark, name = Address(tab.name, address.row, column), address.name(tab.name)
        zero = self._compiler(tab.name).term(self._formula(derivation)).zero
        value = Value(float(bool(derivation.value.flags & DEFAULTED_ZERO)))
        tab.figure(mark, value, "computed", formula=f'IF(AND(T({name})="",N({name})=0,{zero}),1,0)')
        return mark


def _is_input(derivation: Derivation) -> bool:
    line, cell = derivation.line, derivation.cell
    return cell.sheet != SUMMARY and line.kind != "total" and line.columns[cell.column].is_input

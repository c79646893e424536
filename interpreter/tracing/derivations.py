"""Where each cell of a run comes from, as one graph across lines, totals, links and the summary.

Explanations, spreadsheet formulas and uncertainties are all drawn from it. It is built a cell at a time,
as it is asked for.
"""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import polars as pl

from dsl.model import (
    Call,
    Constant,
    Formula,
    Given,
    Link,
    Lookup,
    Name,
    Number,
    Previous,
    Recent,
    Sum,
    Year,
    YearCount,
    walk,
)
from dsl.text import GAS, TOTAL, Place
from dsl.units import Unit
from interpreter.evaluating import Entry, EvaluatedSheet, Line, Value, terms_of_totals, window, year_counts
from interpreter.inventory import SUMMARY, Contribution, Summary
from interpreter.running import Run


class Cell(NamedTuple):
    sheet: str
    """A sheet's id, or `SUMMARY`."""
    line: int
    """A `Line.index`."""
    column: str


@dataclass(frozen=True)
class Reference(Formula):
    cell: Cell

    def __str__(self) -> str:
        return self.cell.column


@dataclass(frozen=True)
class Tabled(Formula):
    """An entry of a factor table, with its value in the unit wanted."""

    entry: Entry
    value: Value

    def __str__(self) -> str:
        return f"table({self.entry.factor.table})"


@dataclass(frozen=True)
class Derivation:
    cell: Cell
    line: Line
    kind: Literal["typed", "interpolated", "default", "formula", "total", "empty"]
    formula: Formula | None = None
    """For this one cell. Its leaves are `Reference`, `Tabled`, `Number`, `Constant` and `Keys`; every line of
    one `sum(X)` shares the same `Call` object. A defaulted zero is the number 0 with `value.flags` saying so."""
    written: Formula | None = None
    """As the definition has it."""

    @property
    def value(self) -> Value:
        return self.line.values[self.cell.column]

    @property
    def unit(self) -> Unit:
        return self.line.units[self.cell.column]

    @property
    def operands(self) -> list[Cell]:
        nodes = walk(self.formula) if self.formula else ()
        return list(dict.fromkeys(node.cell for node in nodes if isinstance(node, Reference)))


_ZERO, _ONE = Number(0.0, "0"), Number(1.0, "1")


class Derivations:
    def __init__(self, run: Run) -> None:
        self.run = run
        self._known: dict[Cell, Derivation] = {}
        self._sheets = {name: _Sheet(run, result) for name, result in run.evaluated.items()}
        self._summary = _Summary(run.summary) if run.summary else None

    def __getitem__(self, cell: Cell) -> Derivation:
        if cell not in self._known:
            source = self._summary if cell.sheet == SUMMARY and self._summary else self._sheets[cell.sheet]
            self._known[cell] = source.derive(cell)
        return self._known[cell]

    def address(self, cell: Cell) -> int | None:
        """Of a typed cell in its file. Copies and years that one typed cell serves have the same."""
        addresses: list[int | None] = self._sheets[cell.sheet].addresses(cell.column)
        return addresses[cell.line]

    def place(self, cell: Cell) -> Place | None:
        """The typed cell in the data, or else the formula in the definition."""
        derivation = self[cell]
        if derivation.kind == "typed":
            return self.run.evaluated[cell.sheet].lines.place_at(self.address(cell) or 0)
        return derivation.line.columns[cell.column].place if derivation.written else None

    def in_order(self, cells: Iterable[Cell], seen: set[Cell] | None = None) -> Iterator[Derivation]:
        """These cells and all that they come from, each after its operands, but for those `seen`, which they join."""
        seen = set() if seen is None else seen
        waiting = [(cell, False) for cell in reversed(list(cells))]
        while waiting:
            cell, ready = waiting.pop()
            if ready:
                yield self[cell]
            elif cell not in seen:
                seen.add(cell)
                waiting += [(cell, True), *((each, False) for each in reversed(self[cell].operands))]


def _added(terms: Iterable[Formula]) -> Formula:
    parts = tuple(terms)
    return parts[0] if len(parts) == 1 else Call("+", parts) if parts else _ZERO


def _converted(cell: Cell, scale: float) -> Formula:
    if scale == 1:
        return Reference(cell)
    divisor = float(f"{1 / scale:.15g}")
    function, number = ("/", divisor) if scale < 1 and divisor.is_integer() else ("*", scale)
    return Call(function, (Reference(cell), Number(number, f"{number:.15g}")))


class _Sheet:
    def __init__(self, run: Run, result: EvaluatedSheet) -> None:
        self._run, self._result = run, result
        self.addresses = functools.cache(lambda name: result.lines.addresses(name).to_list())
        self._windows = functools.cache(self._window)
        self._sums = functools.cache(self._sum)
        self._sources = functools.cache(self._linked)

    def derive(self, cell: Cell) -> Derivation:
        line, name = self._result.line(cell.line), cell.column
        value, column = line.values[name], line.columns[name]
        if line.kind == TOTAL:
            if value.is_empty:
                return Derivation(cell, line, "empty")
            if column.formula and column.on_totals:
                return Derivation(cell, line, "formula", self._resolve(column.formula, cell.line, name), column.formula)
            terms = self._terms[cell.line - self._result.lines.height]
            return Derivation(cell, line, "total", _added(Reference(Cell(cell.sheet, each, name)) for each in terms))
        if column.formula:
            return Derivation(cell, line, "formula", self._resolve(column.formula, cell.line, name), column.formula)
        if name in line.interpolated:
            return Derivation(cell, line, "interpolated", self._straight_line(cell))
        if name not in line.defaulted:
            return Derivation(cell, line, "typed")
        if (chosen := self._result.evaluation.chosen[name][cell.line]) is None:
            return Derivation(cell, line, "empty")
        return Derivation(
            cell, line, "default", self._resolve(column.defaults[chosen], cell.line, name), column.defaults[chosen]
        )

    @functools.cached_property
    def _terms(self) -> pl.Series:
        return terms_of_totals(self._result.lines)

    @functools.cached_property
    def _year_counts(self) -> pl.Series:
        return year_counts(self._result.lines)

    def _straight_line(self, cell: Cell) -> Formula:
        lines = self._result.lines
        since, until = lines.interpolated_over(cell.column, cell.line)
        start, end = (Reference(cell._replace(line=lines.timeline.neighbour(cell.line, at))) for at in (-since, until))
        weights = [Number(float(years), str(years)) for years in (until, since, since + until)]
        return Call("/", (Call("+", (Call("*", (start, weights[0])), Call("*", (end, weights[1])))), weights[2]))

    def _resolve(self, formula: Formula, line: int, name: str) -> Formula:
        result = self._result
        match formula:
            case Name(column):
                return Reference(Cell(result.id, line, column))
            case Given(column):
                return Call("=", (_ONE, _ONE if result.lines.filled(column)[line] else _ZERO))
            case Call("empirical", (operand,)):
                return self._resolve(operand, line, name)
            case Year() | YearCount():
                number = result.lines.years[line] if isinstance(formula, Year) else self._year_counts[line]
                return Number(float(number), f"{number:g}")
            case Previous(column) if (source := result.evaluation.earlier_lines(formula)[line]) is not None:
                return Reference(Cell(result.id, source, column))
            case Recent(operand):
                timeline = result.lines.timeline
                years = min(result.evaluation.lag(formula).years[line] or 1, timeline.before[line] + 1)
                return _added(
                    self._resolve(operand, timeline.neighbour(line, back), name) for back in range(1 - years, 1)
                )
            case Call(operands=operands):
                return replace(formula, operands=tuple(self._resolve(each, line, name) for each in operands))
            case Sum():
                return self._sums(formula, self._windows(formula)[0][line])
            case Lookup() if entry := result.evaluation.factors(name, formula)[line]:
                return Tabled(entry, Value(entry.value(result.lines.options.estimate), entry.factor.flags))
            case Link() if sources := self._sources(name, formula).get(line):
                return _added(
                    _converted(Cell(formula.sheet, source, formula.column), scale) for source, scale in sources
                )
            case Lookup() | Link() | Previous():
                # It found nothing, in a default that has a value all the same: it only met notation keys.
                return _ZERO
        return formula

    def _window(self, node: Sum) -> tuple[list[int], dict[int, list[int]]]:
        groups, counted = window(self._result.lines, node)
        members = defaultdict(list)
        for line, group in zip(counted.arg_true(), groups.filter(counted), strict=True):
            members[group].append(line)
        return groups.to_list(), members

    def _sum(self, node: Sum, group: int) -> Formula:
        terms = [self._resolve(node.operand, line, "") for line in self._windows(node)[1][group]]
        return _added([_ZERO, *(Call("if", (term, _ONE, _ZERO)) for term in terms)] if node.counts else terms)

    def _linked(self, name: str, link: Link) -> dict[int, list[tuple[int, float]]]:
        sources = defaultdict(list)
        if (pairs := self._run.links.get((self._result.id, name, link))) is not None:
            for target, source, scale in pairs.rows():
                sources[target].append((source, scale))
        return sources


class _Summary:
    def __init__(self, summary: Summary) -> None:
        self._summary = summary
        self._keys = summary.frame.select(*summary.cases, "category", GAS).rows()
        self._indices = {keys: index for index, keys in enumerate(self._keys)}

    @functools.cached_property
    def _counted(self) -> dict[tuple[int, ...], list[Contribution]]:
        counted = defaultdict(list)
        for each in self._summary.contributions():
            counted[*each.case, each.category, each.gas].append(each)
        return counted

    def derive(self, cell: Cell) -> Derivation:
        summary, line = self._summary, self._summary.line(cell.line)
        *case, category, gas = self._keys[cell.line]
        if line.values[cell.column].is_empty:
            return Derivation(cell, line, "empty")

        def lines(keys: Iterable[tuple[int, int]]) -> list[Formula]:
            found = (self._indices.get((*case, *each)) for each in keys)
            return [Reference(Cell(SUMMARY, index, cell.column)) for index in found if index is not None]

        name = line.rows[GAS].id
        if line.rows[GAS].is_group:
            gases = enumerate(summary.rows[GAS])
            warming = [code for code, row in gases if row.id in summary.potentials and name in (*row.names, TOTAL)]
            return Derivation(cell, line, "total", _added(lines((category, code) for code in warming)))
        if cell.column == "co2e":
            label = f"Warming potential of {name} over 100 years ({summary.gwp})"
            factor = summary.gases.factors[name]
            label = ". ".join(filter(None, [label, factor.source * summary.gases.is_own(name), factor.note]))
            potential = Constant("GWP", summary.potentials[name], label, None)
            formula = Call("*", (Reference(Cell(SUMMARY, cell.line, "emissions")), potential))
            return Derivation(cell, line, "formula", formula, Call("*", (Name("emissions"), potential)))
        children = lines((code, gas) for code in summary.parts_of(line.rows["category"]))
        own = [
            _converted(Cell(each.sheet, each.line, each.column), each.scale)
            for each in self._counted.get((*case, category, gas), ())
        ]
        return Derivation(cell, line, "total", _added([*children, *own]))

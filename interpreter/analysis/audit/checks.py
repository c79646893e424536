"""The comparisons: a formula against its result, a parent against its parts, and one table against another."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from interpreter.analysis.audit.parts import breakdowns
from interpreter.analysis.audit.plans import Plan, Product, Tie
from interpreter.layouts import ANY_TEXT, PRECISION, any_fits
from interpreter.submissions.tables import CODE, UNKNOWN, Cell, Equation, Line, OfficialTable, Page

PARTS, TABLES = "Total against its parts", "Table against table"


@dataclass(eq=False)
class Mismatch:
    check: str
    cell: Cell
    computed: float
    slopes: dict[Cell, float]
    """For each cell that the computed figure comes from: how much that moves with it."""
    plan: Plan
    is_weighed: bool = False
    """Whether it rests on warming potentials."""
    leeway: float = field(init=False)

    def __post_init__(self) -> None:
        terms = [self.cell.number, *(slope * cell.number for cell, slope in self.slopes.items())]
        rounding = sum(abs(slope) * cell.rounding for cell, slope in self.slopes.items())
        self.leeway = self.cell.own_rounding + rounding + PRECISION * max(map(abs, terms))

    @property
    def difference(self) -> float:
        return self.cell.number - self.computed

    @property
    def is_real(self) -> bool:
        """Whether rounding cannot explain it."""
        return abs(self.difference) > self.leeway


class Comparison:
    """All the checks of one workbook, under one set of warming potentials."""

    def __init__(self, tables: Mapping[str, OfficialTable[Plan]], potentials: Mapping[str, float]) -> None:
        self.mismatches: list[Mismatch] = []
        self.checked: Counter[tuple[str, str]] = Counter()
        self.weighed = 0
        """How many of the comparisons rest on the potentials."""
        self.differing: list[tuple[float, float]] = []
        """Results as published and as computed, in their cell's unit, whether or not rounding explains the gap."""
        for table in tables.values():
            given = {name: potentials.get(gas, 0.0) for name, gas in table.description.potentials.items()}
            for line in (line for line in table.lines if line.numbers and given):
                line.numbers.update(given)
        for table in tables.values():
            for page in table.pages:
                self._formulas(table.description, page)
            self._parts(table)
            for tie in (
                tie
                for tie in table.description.ties
                if tie.layout in tables and (tie.key == CODE or tables[tie.layout].is_whole)
            ):
                self._tie(table, tie, tables[tie.layout])

    def _add(self, mismatch: Mismatch) -> None:
        label, column, exempt = mismatch.cell.line.label, mismatch.cell.column, mismatch.plan.exempt
        _, scale = mismatch.cell.line.page.columns[column]
        self.differing.append((mismatch.cell.number / scale, mismatch.computed / scale))
        if mismatch.is_real and not any_fits((*exempt.get(column, ()), *exempt.get(ANY_TEXT, ())), label):
            self.mismatches.append(mismatch)

    def _formulas(self, plan: Plan, page: Page) -> None:
        lines = [line for line in page.lines if line.numbers and not any(map(line.numbers.get, plan.unless))]
        lacking = {name for name in plan.layout.needs if name not in page.columns}
        for equation in (
            each for each in plan.equations if each.column in page.columns and lacking.isdisjoint(each.operands)
        ):
            name, count = equation.column, 0
            is_weighed = not plan.potentials.keys().isdisjoint(equation.operands)
            for line in lines:
                if (computed := equation.compute(line.numbers)) is None:
                    continue
                count += 1
                if _agree(line.numbers.get(name, 0.0), computed) or _is_hidden(line, (name, *equation.operands)):
                    continue
                if name in line.numbers or not any_fits(plan.memo.get(name, ()), line.label):
                    slopes = dict(_slopes(equation, line, computed))
                    self._add(Mismatch(equation.title, Cell(line, name), computed, slopes, plan, is_weighed))
            self.checked[page.name, equation.title] += count
            self.weighed += count * is_weighed

    def _parts(self, table: OfficialTable[Plan]) -> None:
        plan = table.description
        # The parts of a wide category may stand on the tab that is lacking.
        least_depth = 0 if table.is_whole else 3
        for line in (line for line in table.lines if line.parts and len(line.code or ()) >= least_depth):
            count = 0
            for parts in _groups(line, plan):
                for name in plan.adds:
                    numbers = [part.numbers[name] for part in parts if name in part.numbers]
                    if numbers and name in line.page.columns:
                        count += 1
                        if name in plan.memo or not _agree(line.numbers.get(name, 0.0), sum(numbers)):
                            self._parent(Cell(line, name), parts, plan)
            self.checked[line.page.name, PARTS] += count

    def _parent(self, cell: Cell, parts: Sequence[Line], plan: Plan) -> None:
        name = cell.column
        if memo := plan.memo.get(name):
            parts = [part for part in parts if not any_fits(memo, part.label)]
        if _agree(cell.number, sum(part.numbers.get(name, 0.0) for part in parts)):
            return
        if any(name not in line.page.columns or _is_hidden(line, [name]) for line in (cell.line, *parts)):
            return
        if not any(name in part.numbers for part in parts):
            return
        ways = []
        for cells in breakdowns(cell, parts, plan.two_breakdowns):
            if _agree(cell.number, computed := math.fsum(each.number for each in cells)):
                return
            ways.append((computed, cells))
        mismatches = [Mismatch(PARTS, cell, computed, dict.fromkeys(cells, 1.0), plan) for computed, cells in ways]
        if all(each.is_real for each in mismatches):
            self._add(min(mismatches, key=lambda each: abs(each.difference)))

    def _tie(self, table: OfficialTable[Plan], tie: Tie, other: OfficialTable[Plan]) -> None:
        theirs = _by_key(other.lines, tie.key)
        columns = [
            (name, product, not other.description.potentials.keys().isdisjoint(product.columns))
            for name, product in tie.columns.items()
        ]
        for key, line in _by_key(table.lines, tie.key).items():
            if (twin := theirs.get(key)) is None or not (line.numbers or twin.numbers):
                continue
            count = 0
            for name, product, is_weighed in columns:
                first = product.columns[0]
                if name not in line.numbers and (first not in twin.numbers or name not in line.flags):
                    continue
                if (computed := _product(twin, product)) is None:
                    continue
                count += 1
                self.weighed += is_weighed
                if (
                    _agree(line.numbers.get(name, 0.0), computed)
                    or _is_hidden(line, [name])
                    or _is_hidden(twin, [first])
                ):
                    continue
                slopes = {
                    Cell(twin, each): product.scale
                    * math.prod(twin.numbers.get(rest, 0) for rest in product.columns if rest != each)
                    for each in product.columns
                    if each in twin.page.columns
                }
                self._add(Mismatch(TABLES, Cell(line, name), computed, slopes, table.description, is_weighed))
            self.checked[line.page.name, TABLES] += count


def _agree(published: float, computed: float) -> bool:
    """The quick test, which nearly all figures pass."""
    return abs(published - computed) <= PRECISION * abs(published)


def _is_hidden(line: Line, columns: Sequence[str]) -> bool:
    return any(line.flags.get(name, 0) & UNKNOWN for name in columns)


def _slopes(equation: Equation, line: Line, computed: float) -> Iterator[tuple[Cell, float]]:
    for name in (name for name in equation.operands if name in line.page.columns):
        number = line.numbers.get(name, 0.0)
        step = abs(number) * 1e-3 or 1e-3
        if (moved := equation.compute({**line.numbers, name: number + step})) is not None:
            yield Cell(line, name), (moved - computed) / step


def _groups(parent: Line, plan: Plan) -> list[list[Line]]:
    """The sets of parts, each of which adds up to the parent."""
    if not plan.two_breakdowns:
        return [parent.parts]
    return [[part for part in parent.parts if (part.code is None) == uncoded] for uncoded in (True, False)]


def _by_key(lines: Sequence[Line], key: str) -> dict[object, Line]:
    """The first line with each key; but of the forms of one category, that which is filled in."""
    found: dict[object, Line] = {}
    for line in lines:
        name = line.code if key == CODE else line.keys.get(key) or None
        if name is not None and (name not in found or (key == CODE and not found[name].numbers)):
            found[name] = line
    return found


def _product(line: Line, product: Product) -> float | None:
    """A notation key for an amount is none of it. A blank may be a closed cell, and says nothing."""
    first, *others = product.columns
    if first not in line.numbers:
        return 0.0 if first in line.flags else None
    result = line.numbers[first] * product.scale
    for name in others:
        if name not in line.numbers:
            return None
        result *= line.numbers[name]
    return result

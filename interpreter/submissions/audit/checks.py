"""The comparisons: a formula against its result, a parent against its parts, one table against another, and signs."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from interpreter.inventory import Gases
from interpreter.layouts import ANY_TEXT, any_fits
from interpreter.submissions.audit.blanks import Blanks
from interpreter.submissions.audit.mismatches import PARTS, SIGN, TABLES, Mismatch, agree, is_hidden
from interpreter.submissions.audit.parts import breakdowns
from interpreter.submissions.audit.plans import Plan
from interpreter.submissions.audit.ties import Tie
from interpreter.submissions.audit.tying import TiedTables
from interpreter.submissions.tables import CODE, Equation, OfficialTable, Page, PageCell, PageLine

_DEPTH_WITHIN_A_TAB = 3
"""A category with so long a code has all its parts on its own tab."""
_RELATIVE_STEP = 1e-3
"""By how much a figure is moved to find the slope of a formula."""


class Comparison:
    """All the checks of one workbook, under one set of warming potentials."""

    def __init__(self, tables: Mapping[str, OfficialTable[Plan]], year: str, gases: Gases, blanks: Blanks) -> None:
        self.gases, self._year, self._blanks = gases, year, blanks
        self.mismatches: list[Mismatch] = []
        self.checked: Counter[tuple[str, str]] = Counter()
        """How many figures were compared, by tab and check."""
        self.weighed = 0
        """How many of the comparisons rest on the potentials."""
        self.differing: list[tuple[float, float]] = []
        """Results as published and as computed, in their cell's unit, whether or not rounding explains the gap."""
        for table in tables.values():
            _give_potentials(table, gases)
        for table in tables.values():
            for page in table.pages:
                self._check_formulas(table.description, page)
                self._check_signs(table.description, page)
            self._check_parts(table)
            for tie in table.description.ties:
                other = tables.get(tie.layout)
                if other and (tie.key == CODE or other.is_whole):
                    self._check_tie(table, tie, other)

    def _add(self, mismatch: Mismatch) -> None:
        (line, column), exempt = mismatch.cell, mismatch.plan.exempt
        _, scale = line.page.columns[column]
        self.differing.append((mismatch.cell.number / scale, mismatch.computed / scale))
        if mismatch.is_real and not any_fits((*exempt.get(column, ()), *exempt.get(ANY_TEXT, ())), line.label):
            self.mismatches.append(mismatch)

    def _check_formulas(self, plan: Plan, page: Page) -> None:
        lacking = {name for name in plan.layout.needs if name not in page.columns}
        filled = {name for line in page.lines for name in (*line.numbers, *line.flags)}
        awaited = set(plan.layout.needs) - filled - {equation.column for equation in plan.equations}
        for equation in plan.equations:
            # Until a column that it needs is filled in, a result may be empty too.
            is_open = equation.column not in filled and not awaited.isdisjoint(equation.operands)
            if equation.column in page.columns and lacking.isdisjoint(equation.operands) and not is_open:
                self._check_formula(equation, plan, page)

    def _check_formula(self, equation: Equation, plan: Plan, page: Page) -> None:
        name, count = equation.column, 0
        is_weighed = not plan.potentials.keys().isdisjoint(equation.operands)
        unless = (*plan.unless.get(ANY_TEXT, ()), *plan.unless.get(name, ()))
        for line in page.lines:
            if not line.numbers or any(map(line.numbers.get, unless)):
                continue
            computed = equation.compute(line.numbers)
            if computed is None:
                self._check_amount_is_given(equation, plan, line)
                continue
            count += 1
            if agree(line.numbers.get(name, 0.0), computed) or is_hidden(line, (name, *equation.operands)):
                continue
            if name in line.numbers or not any_fits(plan.memo.get(name, ()), line.label):
                slopes = dict(_slopes(equation, line, computed))
                self._add(Mismatch(equation.title, PageCell(line, name), computed, slopes, plan, is_weighed))
        self.checked[page.name, equation.title] += count
        if is_weighed:
            self.weighed += count

    def _check_amount_is_given(self, equation: Equation, plan: Plan, line: PageLine) -> None:
        """A result and its implied factor tell the amount that they come from, so that cannot be blank or a key."""
        amount, *factors = equation.operands
        result = line.numbers.get(equation.column)
        if (
            not result
            or amount in line.numbers
            or amount not in line.page.columns
            or is_hidden(line, equation.operands)
        ):
            return
        at_one, at_two = (equation.compute({**line.numbers, amount: number}) for number in (1.0, 2.0))
        if at_one is None or at_two is None or at_one == at_two:
            return
        slope = 1 / (at_two - at_one)
        slopes = {PageCell(line, equation.column): slope}
        slopes |= {PageCell(line, name): 0.0 for name in factors if name in line.numbers and name in line.page.columns}
        self._add(
            Mismatch(
                equation.title, PageCell(line, amount), 1 + (result - at_one) * slope, slopes, plan, is_backwards=True
            )
        )

    def _check_signs(self, plan: Plan, page: Page) -> None:
        """A total only inherits a wrong sign from its parts, so it is passed over if one of them has it."""
        for name, sign in plan.signs.items():
            lines = [line for line in page.lines if name in line.numbers]
            self.checked[page.name, SIGN] += len(lines)
            for line in lines:
                number = line.numbers[name]
                if number * sign < 0 and not any(part.numbers.get(name, 0) * sign < 0 for part in line.parts):
                    self._add(Mismatch(SIGN, PageCell(line, name), -number, {}, plan))

    def _check_parts(self, table: OfficialTable[Plan]) -> None:
        plan = table.description
        for line in table.lines:
            # The parts of a wide category may stand on a tab that the workbook lacks.
            if not line.parts or (not table.is_whole and len(line.code or ()) < _DEPTH_WITHIN_A_TAB):
                continue
            count = 0
            for parts in _sets_of_parts(line, plan):
                for name in plan.added_columns(line.page):
                    numbers = [part.numbers[name] for part in parts if name in part.numbers]
                    if numbers and name in line.page.columns:
                        count += 1
                        if name in plan.memo or not agree(line.numbers.get(name, 0.0), sum(numbers)):
                            self._check_parent(PageCell(line, name), parts, plan)
            self.checked[line.page.name, PARTS] += count

    def _check_parent(self, cell: PageCell, parts: Sequence[PageLine], plan: Plan) -> None:
        name = cell.column
        parts = [part for part in parts if not any_fits(plan.memo.get(name, ()), part.label)]
        if agree(cell.number, sum(part.numbers.get(name, 0.0) for part in parts)):
            return
        if any(name not in line.page.columns or is_hidden(line, [name]) for line in (cell.line, *parts)):
            return
        if not any(name in part.numbers for part in parts):
            return
        mismatches = []
        for cells in breakdowns(cell, parts, plan.two_breakdowns):
            computed = math.fsum(part.number for part in cells)
            if agree(cell.number, computed):
                return
            mismatches.append(Mismatch(PARTS, cell, computed, dict.fromkeys(cells, 1.0), plan))
        if all(mismatch.is_real for mismatch in mismatches):
            self._add(_nearest(mismatches))

    def _check_tie(self, table: OfficialTable[Plan], tie: Tie, other: OfficialTable[Plan]) -> None:
        potentials = other.description.potentials
        check = PARTS if other is table else TABLES
        for cell, counterparts in TiedTables(table, tie, other, self._year, self.gases, self._blanks).pairs():
            is_weighed = any(factor.column in potentials for factor in counterparts[0].terms[0].cells)
            self.checked[cell.line.page.name, check] += 1
            if is_weighed:
                self.weighed += 1
            if any(agree(cell.number, counterpart.number) for counterpart in counterparts):
                continue
            mismatches = [
                Mismatch(check, cell, there.number, there.slopes, table.description, is_weighed, tie.layout)
                for there in counterparts
            ]
            self._add(_nearest(mismatches))


def _give_potentials(table: OfficialTable[Plan], gases: Gases) -> None:
    """Put the warming potentials that its formulas use on each line that has figures."""
    given = {name: gases.potentials.get(gas, 0.0) for name, gas in table.description.potentials.items()}
    for line in table.lines if given else ():
        if line.numbers:
            line.numbers.update(given)


def _nearest(mismatches: Sequence[Mismatch]) -> Mismatch:
    return min(mismatches, key=lambda mismatch: abs(mismatch.difference))


def _slopes(equation: Equation, line: PageLine, computed: float) -> Iterator[tuple[PageCell, float]]:
    """How the result moves with each operand. For a divisor, it is over the whole way to the published result."""
    published = line.numbers.get(equation.column, 0.0)
    for name in equation.operands:
        if name not in line.page.columns:
            continue
        number = line.numbers.get(name, 0.0)
        as_divisor = number * computed / published if published else 0.0
        if agree(published, equation.compute({**line.numbers, name: as_divisor}) or math.nan):
            step = as_divisor - number
        else:
            step = (abs(number) or 1) * _RELATIVE_STEP
        moved = equation.compute({**line.numbers, name: number + step})
        if moved is not None and step:
            yield PageCell(line, name), (moved - computed) / step


def _sets_of_parts(parent: PageLine, plan: Plan) -> list[list[PageLine]]:
    """Each of them adds up to the parent."""
    if not plan.two_breakdowns:
        return [parent.parts]
    uncoded = [part for part in parent.parts if part.code is None]
    coded = [part for part in parent.parts if part.code is not None]
    return [uncoded, coded]

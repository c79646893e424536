"""The figures that two tables share, side by side."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from interpreter.inventory import Gases
from interpreter.submissions.audit.blanks import Blanks
from interpreter.submissions.audit.masses import co2e_per_unit
from interpreter.submissions.audit.mismatches import is_hidden
from interpreter.submissions.audit.plans import Plan
from interpreter.submissions.audit.ties import THIS_COLUMN, THIS_LINE, THIS_YEAR, CellName, Product, Sum, Tie
from interpreter.submissions.tables import CODE, ITEM, OfficialTable, PageCell, PageLine, code_of


class _Term(NamedTuple):
    """A product of cells. The first is the amount, and the others are its factors."""

    cells: Sequence[PageCell]
    scale: float

    @property
    def amount(self) -> PageCell:
        return self.cells[0]

    @property
    def number(self) -> float:
        return self.scale * math.prod(cell.number for cell in self.cells)


class Counterpart(NamedTuple):
    """What a cell comes to in the other table."""

    terms: Sequence[_Term]

    @property
    def number(self) -> float:
        return math.fsum(term.number for term in self.terms)

    @property
    def slopes(self) -> dict[PageCell, float]:
        """For each published cell in it, how much the number moves with that cell."""
        return {
            cell: term.scale * math.prod(other.number for other in term.cells if other != cell)
            for term in self.terms
            for cell in term.cells
            if cell.column in cell.line.page.columns
        }


class TiedTables:
    """One tie, between two tables of a workbook."""

    def __init__(
        self, table: OfficialTable[Plan], tie: Tie, other: OfficialTable[Plan], year: str, gases: Gases, blanks: Blanks
    ) -> None:
        self._table, self._tie, self._other = table, tie, other
        self._year, self._gases, self._blanks = year, gases, blanks
        self._their_lines = _by_key(other.lines, tie.key)
        self._lines_by_item = functools.cache(_lines_by_item)

    def pairs(self) -> Iterator[tuple[PageCell, list[Counterpart]]]:
        """Each cell that can be compared, with what it may come to."""
        for key, line in self._own_lines():
            twin = self._their_lines.get(key)
            for name, sums in self._tie.cells.items():
                if name.code is not None and name.code != key:
                    continue
                for column in self._own_columns(line, name.column):
                    if column not in line.numbers and self._has_nothing_there(twin, column, sums[0][0].cells[0]):
                        continue
                    cell = PageCell(line, column)
                    found = (self._counterpart(cell, twin, products) for products in sums)
                    counterparts = [counterpart for counterpart in found if counterpart]
                    if counterparts:
                        yield cell, counterparts

    def _own_lines(self) -> list[tuple[object, PageLine]]:
        """With their keys. A total that the layout names may stand twice, above its parts and below them."""
        lines = _by_key(self._table.lines, self._tie.key)
        named = [(code_of(line.meaning), line) for line in self._table.lines if line.meaning]
        repeated = [(code, line) for code, line in named if code == () and lines.get(code, line) is not line]
        return [*lines.items(), *repeated]

    def _own_columns(self, line: PageLine, name: str) -> list[str]:
        if name == THIS_COLUMN:
            names = list(line.page.columns)
        elif name == THIS_YEAR:
            names = [column for column in line.page.columns if self._year and column.startswith(self._year)]
        else:
            names = [name]
        return [name for name in names if name in line.page.columns and not is_hidden(line, [name])]

    def _has_nothing_there(self, twin: PageLine | None, column: str, first: CellName) -> bool:
        """A quick test for the many cells that have no figure on either side."""
        if first.code is not None:
            return False
        if twin is None:
            return True
        if self._tie.by_item:
            return not any(line.numbers for line in self._lines_by_item(twin).get(column, ()))
        return not twin.numbers or (first.column == THIS_COLUMN and column not in twin.numbers)

    def _counterpart(self, cell: PageCell, twin: PageLine | None, products: Sum) -> Counterpart | None:
        """None where the other table does not tell. A notation key for an amount is none of it."""
        terms = [term for product in products for term in self._terms(cell, twin, product)]
        terms = [term for term in terms if term.amount.column in term.amount.line.page.columns]
        if not self._can_compare(cell, terms):
            return None
        if not self._tie.in_co2e:
            return Counterpart(terms)
        # A column that names no gas is in CO2 equivalents already.
        own_size = co2e_per_unit(self._table.description, cell, self._gases) or 1.0
        weighed = []
        for term in terms:
            size = co2e_per_unit(self._other.description, term.amount, self._gases)
            if size is not None:
                weighed.append(_Term(term.cells, term.scale * size / own_size))
            elif term.amount.number:
                return None
        return Counterpart(weighed) if weighed else None

    def _can_compare(self, cell: PageCell, terms: Sequence[_Term]) -> bool:
        """One side must have a number. The other may have keys, or be blank where the form takes a figure."""
        numbered = [term for term in terms if _has_number(term.amount)]
        if not numbered and not _has_number(cell):
            return False
        if any(is_hidden(term.amount.line, [term.amount.column]) for term in terms):
            return False
        if not numbered:
            has_keys = any(_has_keys(term.amount) for term in terms)
            return has_keys or (len(terms) == 1 and bool(cell.number) and self._blanks.is_left_out(terms[0].amount))
        if not all(_has_number(factor) for term in numbered for factor in term.cells):
            return False
        if _has_number(cell) or _has_keys(cell):
            return True
        return any(term.number for term in numbered) and self._blanks.is_left_out(cell)

    def _terms(self, cell: PageCell, twin: PageLine | None, product: Product) -> Iterator[_Term]:
        amount, *factors = product.cells
        line = self._line_of(amount, twin)
        if line is None:
            return
        column = self._their_column(cell, amount.column)
        if self._tie.by_item:
            for item_line in self._lines_by_item(line).get(cell.column, ()):
                yield _Term([PageCell(item_line, column)], product.scale)
        elif self._tie.in_co2e:
            for gas in self._gases_in(column):
                yield _Term([PageCell(line, gas)], product.scale)
        else:
            others = (PageCell(self._line_of(factor, twin) or line, factor.column) for factor in factors)
            yield _Term([PageCell(line, column), *others], product.scale)

    def _line_of(self, name: CellName, twin: PageLine | None) -> PageLine | None:
        return twin if name.code is None else self._their_lines.get(name.code)

    def _their_column(self, cell: PageCell, name: str) -> str:
        if name == THIS_LINE:
            return (cell.line.code or ("",))[0]
        return cell.column if name == THIS_COLUMN else name

    def _gases_in(self, column: str) -> list[str]:
        """The gases of a group, or else the column itself."""
        group = self._gases.axis.by_id.get(column)
        if group is None or not group.is_group:
            return [column]
        return [gas.id for gas in self._gases.leaves if column in gas.names]


def _has_number(cell: PageCell) -> bool:
    return cell.column in cell.line.numbers


def _has_keys(cell: PageCell) -> bool:
    return cell.column in cell.line.flags


def _lines_by_item(category: PageLine) -> Mapping[str, list[PageLine]]:
    """For each item, the highest lines under a category that are for it. Those below them are their parts."""
    own: dict[str, list[PageLine]] = {}
    deeper: dict[str, list[PageLine]] = {}
    for part in category.parts:
        if ITEM in part.keys:
            own.setdefault(part.keys[ITEM], []).append(part)
        for item, lines in _lines_by_item(part).items():
            deeper.setdefault(item, []).extend(lines)
    return deeper | own


def _by_key(lines: Sequence[PageLine], key: str) -> Mapping[object, PageLine]:
    """The first line with each key; but of the forms of one category, that which is filled in."""
    found: dict[object, PageLine] = {}
    for line in lines:
        name = line.code if key == CODE else line.keys.get(key) or None
        if name is not None and (name not in found or (key == CODE and not found[name].numbers)):
            found[name] = line
    return found

"""Lines of results, arranged as the tables of the paper forms."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from dsl.model import Column, Matrix, Row
from dsl.text import GAS, TOTAL
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import SUMMARY, Summary
from interpreter.tracing import Cell
from interpreter.writing.outline import is_national
from interpreter.writing.page.figures import BLANK, Figure, mark_of, own_unit
from interpreter.writing.page.forms import Form, Stub, weight
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.page.views import View, memo_categories
from interpreter.writing.page.wording import Wording

_Key = TypeVar("_Key", bound=Hashable)


class Heading(NamedTuple):
    letter: str
    label: str
    unit: str = ""
    formula: str = ""
    apart: bool = False
    """Whether the memo items start here."""


class Strip(NamedTuple):
    """One row of a table."""

    stub: Stub
    figures: list[Figure]
    remark: str = ""


@dataclass(frozen=True)
class Grid:
    caption: str
    corner: str
    headings: Sequence[Heading]
    strips: Sequence[Strip]

    @property
    def has_remarks(self) -> bool:
        return any(strip.remark for strip in self.strips)

    @property
    def marks(self) -> set[str]:
        """What its legend has to explain."""
        figures = [figure for strip in self.strips for figure in strip.figures if figure is not BLANK]
        return {figure.mark for figure in figures} | {"spread" for figure in figures if figure.spread}


class Grids:
    def __init__(self, numbers: Mapping[Cell, int] | Numbering, wording: Wording) -> None:
        self._numbers, self._wording, self._say = numbers, wording, wording.say

    def of_table(self, table: EvaluatedSheet | Summary, view: View) -> list[Grid]:
        if isinstance(table, Summary):
            return [self.of_summary(table, view.lines[table.id])]
        return self.of_sheet(table, view.lines[table.id], names_cases=not view.case)

    def of_sheet(self, result: EvaluatedSheet, lines: Sequence[Line], names_cases: bool) -> list[Grid]:
        """A table for each copy; of a matrix, for each column too."""
        each, grids = result.sheet.axes_of("each"), []
        for copy in _by(lines, lambda line: tuple(line.rows[axis.id].id for axis in each)).values():
            titles = [self._say(copy[0].rows[axis.id].title) for axis in each]
            cases = _by(copy, lambda line: tuple(line.case.values()))
            forms = [Form(result, own, ", ".join(case) * names_cases, self._say) for case, own in cases.items()]
            if matrix := result.sheet.matrix:
                columns = result.columns.values()
                grids += [self._matrix(form, matrix, column, titles) for form in forms for column in columns]
            else:
                grids.append(self._plain(forms, titles))
        return grids

    def _plain(self, forms: Sequence[Form], titles: list[str]) -> Grid:
        result, strips = forms[0].result, []
        columns = result.columns.values()
        headings = [
            Heading(each.id, self._say(each.label), self._wording.unit(each.measure), str(each.formula or ""))
            for each in columns
        ]
        for form in forms:
            strips += memo_last(
                Strip(
                    form.stub(line, form.axes),
                    [self.figure(result.id, line, column) for column in columns],
                    self.remark(line),
                )
                for line in form.lines
            )
        return Grid(", ".join(titles), forms[0].corner(forms[0].axes), headings, strips)

    def _matrix(self, form: Form, matrix: Matrix, column: Column, titles: list[str]) -> Grid:
        down = [axis for axis in form.axes if axis.id != matrix.axis]
        across = form.across(matrix.axis)
        first_memo = next((row for row in across if form.is_memo(matrix.axis, row)), None)
        headings = [
            Heading(matrix.letters.get(row.id, ""), self._say(row.title), apart=row is first_memo) for row in across
        ]
        strips = []
        for lines in _by(form.lines, lambda line: tuple(line.rows[axis.id].id for axis in down)).values():
            found = {line.rows[matrix.axis].id: line for line in lines}
            figures = [self.figure(form.result.id, found.get(row.id), column) for row in across]
            strips.append(Strip(form.stub(lines[0], down)._replace(choices=""), figures))
        unit = self._wording.unit(column.measure)
        title = f"{column.id} · {self._say(column.label)}" + f" ({unit})" * bool(unit)
        return Grid(", ".join([*titles, title]), form.corner(down), headings, memo_last(strips))

    def of_summary(self, summary: Summary, lines: Sequence[Line]) -> Grid:
        """Categories down and gases across, each in its own mass, then their totals in CO2 equivalent."""
        present = {line.rows[GAS].id for line in lines}
        gases = [gas for gas in summary.rows[GAS] if gas.id in present]
        columns = [(gas, summary.columns["co2e" if gas.is_group else "emissions"]) for gas in gases]
        strips, memo = [], memo_categories(lines)
        for own in _by(lines, lambda line: line.rows["category"].id).values():
            row, found = own[0].rows["category"], {line.rows[GAS].id: line for line in own}
            figures = [self.figure(SUMMARY, found.get(gas.id), column) for gas, column in columns]
            strips.append(Strip(category_stub(row, row.id in memo, self._wording), figures))
        headings = [gas_heading(gas, column, self._wording) for gas, column in columns]
        return Grid("", self._say("Category"), headings, strips)

    def figure(self, table: str, line: Line | None, column: Column) -> Figure:
        if line is None or (value := line.values[column.id]).is_empty:
            return BLANK
        wording = self._wording
        return Figure(
            wording.in_table(table)(value),
            self._numbers[Cell(table, line.index, column.id)],
            mark_of(line, column),
            "" if value.number is None else own_unit(line, column, wording),
            wording.spread(line, column.id),
        )

    def remark(self, line: Line) -> str:
        return remark_on(line)


def remark_on(line: Line) -> str:
    return " — ".join(line.texts.values())


def category_stub(category: Row, is_memo: bool, wording: Wording) -> Stub:
    style = TOTAL if is_national(category) else "" if category.groups else weight(category)
    return Stub(wording.category(category.id), f"{style} depth-{len(category.groups)}", memo=is_memo)


def gas_heading(gas: Row, column: Column, wording: Wording) -> Heading:
    return Heading(wording.say(gas.title), "", str(column.measure))


def memo_last(strips: Iterable[Strip]) -> list[Strip]:
    return sorted(strips, key=lambda strip: strip.stub.memo)


def _by(lines: Iterable[Line], key: Callable[[Line], _Key]) -> dict[_Key, list[Line]]:
    groups = defaultdict(list)
    for line in lines:
        groups[key(line)].append(line)
    return groups

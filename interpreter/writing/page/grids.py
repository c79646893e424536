"""Lines of results, arranged as the tables of the paper forms."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from dsl.model import Column, Matrix, Row
from dsl.text import GAS, TOTAL
from interpreter.evaluating import EvaluatedSheet, Line, Value
from interpreter.inventory import SUMMARY, Summary
from interpreter.tracing import Cell
from interpreter.writing.outline import Case, Outline, is_national, percent_change, trend_ends
from interpreter.writing.page.forms import Form, Stub, weight
from interpreter.writing.page.views import memo_categories
from interpreter.writing.page.wording import Wording

_Key = TypeVar("_Key", bound=Hashable)


class Figure(NamedTuple):
    text: str = ""
    number: int | None = None
    """Of its explanation."""
    mark: str = ""
    """`default`; `own` where its formula is not that of the heading."""
    unit: str = ""
    """Where it is not that of the heading."""
    spread: str = ""


_BLANK = Figure()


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
        figures = [figure for strip in self.strips for figure in strip.figures if figure is not _BLANK]
        return {figure.mark for figure in figures} | {"spread" for figure in figures if figure.spread}


class Grids:
    def __init__(self, numbers: Mapping[Cell, int], wording: Wording) -> None:
        self._numbers, self._wording, self._say = numbers, wording, wording.say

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
            strips += _memo_last(
                Strip(
                    form.stub(line, form.axes),
                    [self._figure(result.id, line, column) for column in columns],
                    " — ".join(line.texts.values()),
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
            figures = [self._figure(form.result.id, found.get(row.id), column) for row in across]
            strips.append(Strip(form.stub(lines[0], down)._replace(choices=""), figures))
        unit = self._wording.unit(column.measure)
        title = f"{column.id} · {self._say(column.label)}" + f" ({unit})" * bool(unit)
        return Grid(", ".join([*titles, title]), form.corner(down), headings, _memo_last(strips))

    def of_summary(self, summary: Summary, lines: Sequence[Line]) -> Grid:
        """Categories down and gases across, each in its own mass, then their totals in CO2 equivalent."""
        gases = _gases(summary, lines)
        columns = [summary.columns["co2e" if gas.is_group else "emissions"] for gas in gases]
        strips, memo = [], memo_categories(lines)
        for own in _by(lines, lambda line: line.rows["category"].id).values():
            row, found = own[0].rows["category"], {line.rows[GAS].id: line for line in own}
            figures = [self._rounded(found.get(g.id), each) for g, each in zip(gases, columns, strict=True)]
            strips.append(Strip(self._stub(row, row.id in memo), figures))
        return Grid("", self._say("Category"), self._gas_headings(gases, columns), strips)

    def of_equivalents(self, outline: Outline, case: Case) -> Grid:
        """The main categories down and the gases across, all in CO2 equivalent."""
        column = outline.summary.columns["co2e"]
        strips = []
        for row in outline.categories:
            figures = [self._rounded(outline.line(case, row.id, gas.id), column) for gas in outline.gases]
            # Uncertainties under every category would double the length of the table.
            strips.append(Strip(self._stub(row, outline.is_memo(row)), _bare(figures) if row.groups else figures))
        headings = self._gas_headings(outline.gases, [column] * len(outline.gases))
        return Grid("", self._say("Category"), headings, strips if case in outline.cases else [])

    def of_years(self, outline: Outline, years: Mapping[str, Case], base_year: str | None) -> Grid:
        """The main categories and then the gases down, and the years across, with the change over them."""
        column, ends = outline.summary.columns["co2e"], trend_ends(list(years), base_year)

        def strip(stub: Stub, category: str, gas: str) -> Strip:
            figures = [self._rounded(outline.line(case, category, gas), column) for case in years.values()]
            change = percent_change(*(outline.amount(years[year], category, gas) for year in ends))
            return Strip(stub, [*_bare(figures), Figure("" if change is None else self._wording.percent(change))])

        strips = [strip(self._stub(row, outline.is_memo(row)), row.id, TOTAL) for row in outline.categories]
        by_gas = self._say("The total by gas")
        strips += [strip(Stub(self._say(gas.title), section=by_gas), TOTAL, gas.id) for gas in outline.gases[:-1]]
        headings = [*(Heading(year, "") for year in years), Heading(self._say("Change"), "–".join(ends), apart=True)]
        return Grid(str(column.measure), "", headings, _memo_last(strips))

    def headlines(self, outline: Outline, case: Case) -> list[list[tuple[str, Figure]]]:
        """A row of the national totals in CO2 equivalent and each gas's part; or two, where the totals are several."""
        column = outline.summary.columns["co2e"]

        def headline(title: str, category: str, gas: str) -> list[tuple[str, Figure]]:
            line = outline.line(case, category, gas)
            return [(self._say(title), self._rounded(line, column)._replace(unit=str(column.measure)))] if line else []

        totals = [each for row in outline.totals for each in headline(row.title, row.id, TOTAL)]
        gases = [each for gas in outline.gases[:-1] for each in headline(gas.title, TOTAL, gas.id)]
        return [totals, gases] if len(totals) > 1 else [totals + gases]

    def _stub(self, category: Row, is_memo: bool) -> Stub:
        style = TOTAL if is_national(category) else "" if category.groups else weight(category)
        return Stub(self._wording.category(category.id), f"{style} depth-{len(category.groups)}", memo=is_memo)

    def _gas_headings(self, gases: Sequence[Row], columns: Sequence[Column]) -> list[Heading]:
        pairs = zip(gases, columns, strict=True)
        return [Heading(self._say(gas.title), "", str(column.measure)) for gas, column in pairs]

    def _rounded(self, line: Line | None, column: Column) -> Figure:
        return self._figure(SUMMARY, line, column, self._wording.rounded)

    def _figure(
        self, table: str, line: Line | None, column: Column, spell: Callable[[Value], str] | None = None
    ) -> Figure:
        name, wording = column.id, self._wording
        if line is None or (value := line.values[name]).is_empty:
            return _BLANK
        own = line.columns[name]
        is_own = own is not column and own.formula != column.formula
        unit = "" if value.number is None or line.units[name] is column.unit else wording.unit(line.units[name])
        return Figure(
            (spell or wording.figure)(value),
            self._numbers[Cell(table, line.index, name)],
            _mark(line, name, is_own),
            "" if not unit or unit == wording.unit(column.measure) else unit,
            wording.spread(line, name) if line.extras else "",
        )


def _mark(line: Line, name: str, has_own_formula: bool) -> str:
    if name in line.interpolated:
        return "interpolated"
    return "default" if name in line.defaulted else "own" if has_own_formula else ""


def _by(lines: Iterable[Line], key: Callable[[Line], _Key]) -> dict[_Key, list[Line]]:
    groups = defaultdict(list)
    for line in lines:
        groups[key(line)].append(line)
    return groups


def _bare(figures: Iterable[Figure]) -> list[Figure]:
    return [figure._replace(spread="") for figure in figures]


def _memo_last(strips: Iterable[Strip]) -> list[Strip]:
    return sorted(strips, key=lambda strip: strip.stub.memo)


def _gases(summary: Summary, lines: Sequence[Line]) -> list[Row]:
    present = {line.rows[GAS].id for line in lines}
    return [gas for gas in summary.rows[GAS] if gas.id in present]

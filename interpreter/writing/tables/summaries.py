"""The tables of the national summary: in full, and in CO2 equivalents by gas and by year.

A figure that lacks data is marked as a gap in all of them, so that a year with gaps never looks whole.
"""

from __future__ import annotations

import functools
from collections.abc import Collection, Sequence
from typing import NamedTuple

from dsl.model import Row
from dsl.text import GAS, TOTAL, YEAR, periods
from interpreter.evaluating import Line
from interpreter.inventory import SUMMARY, Summary, fallbacks
from interpreter.messages import Remark
from interpreter.tracing import Cell
from interpreter.writing.model import OutputCell, OutputColumn, OutputRow, OutputTable, RowStyle, memo_items_last
from interpreter.writing.tables.cells import BLANK, group_lines, uncertainty_column
from interpreter.writing.tables.outline import Case, Outline, is_national, percent_change
from interpreter.writing.tables.wording import Wording

_GAPS = (
    "Data is missing for {cases}. The figures marked * are incomplete, because a gap counts as nothing. "
    "The table of completeness shows the gaps."
)
_FALLBACK = "The method falls back to a lower tier for {cases}: sheet {lower} is reported in place of sheet {better}."


class Quantity(NamedTuple):
    """What a column of the full summary holds: the `emissions` or `co2e` of a gas, or an uncertainty of either."""

    name: str
    gas: Row


class SummaryTables:
    def __init__(self, summary: Summary, wording: Wording, base_year: str | None = None) -> None:
        self.summary = summary
        self._wording = wording
        self._say = wording.say
        self._base_year = base_year
        self._unit = str(summary.columns["co2e"].measure)
        self.gaps = summary.ledger.incomplete()
        self._fallbacks = fallbacks(summary.ledger)

    @functools.cached_property
    def outline(self) -> Outline:
        return Outline(self.summary)

    def by_case(self) -> dict[Case, list[Line]]:
        return group_lines(self.summary, lambda line: tuple(line.case.values()))

    # Which columns the full summary has

    def masses(self, lines: Sequence[Line]) -> list[Quantity]:
        """Each gas of these lines in its own mass, then the groups and the total in CO2 equivalents."""
        present = {line.rows[GAS].id for line in lines}
        gases = [gas for gas in self.summary.rows[GAS] if gas.id in present]
        return [Quantity("co2e" if gas.is_group else "emissions", gas) for gas in gases]

    def main_masses(self, lines: Sequence[Line]) -> list[Quantity]:
        """For a narrow page. A group stands for its gases, and only the total has its uncertainties."""
        gases = self.summary.gases
        hidden = set(gases.potentials) - {gas.id for gas in gases.headings}
        total = self.summary.rows[GAS][-1]
        quantities = [quantity for quantity in self.masses(lines) if quantity.gas.id not in hidden]
        return quantities + [Quantity(name, total) for name in self.summary.extra_names if name.endswith("(co2e)")]

    def all_quantities(self) -> list[Quantity]:
        """Every one that has a figure in some case."""
        summary = self.summary
        present: set[tuple[str, str]] = set()
        for line in summary:
            gas = line.rows[GAS].id
            present.update((name, gas) for name, value in line.values.items() if not value.is_empty)
            present.update((name, gas) for name, number in line.extras.items() if number is not None)
        names = (*summary.columns, *summary.extra_names)
        return [Quantity(name, gas) for name in names for gas in summary.rows[GAS] if (name, gas.id) in present]

    # The tables

    def in_full(self, lines: Sequence[Line], quantities: Sequence[Quantity] | None = None) -> OutputTable:
        """Every category of one case down, and the gases across: by default their `masses`."""
        quantities = self.masses(lines) if quantities is None else quantities
        case = tuple(lines[0].case.values()) if lines else ()
        gaps = self.gaps.get(case, ())
        rows = []
        for own in group_lines(lines, lambda line: line.rows["category"].id).values():
            category = own[0].rows["category"]
            found = {line.rows[GAS].id: line for line in own}
            cells = [_cell(found.get(gas.id), name, (category.id, gas.id) in gaps) for name, gas in quantities]
            rows.append(self._category_row(category, cells))
        columns = [self._category_column(), *map(self._quantity_column, quantities)]
        return OutputTable(columns, rows, notes=self.notes([case]))

    def by_gas(self, case: Case) -> OutputTable:
        """The main categories of one case down, and the gases across in CO2 equivalents."""
        outline, rows = self.outline, []
        for category in outline.categories if case in outline.cases else ():
            # Uncertainties under every category would double the length of the table.
            cells = [self._equivalent(case, category.id, gas.id, not category.groups) for gas in outline.gases]
            rows.append(self._category_row(category, cells))
        columns = [self._quantity_column(Quantity("co2e", gas)) for gas in outline.gases]
        return OutputTable([self._category_column(), *columns], rows, notes=self.notes([case]))

    def by_year(self, case: Case, years: Sequence[str] = (), sectors_only: bool = False) -> OutputTable:
        """The series that holds this case: the main categories and then the gases down, and the years across.

        The last column has the change since the base year. `years` are those to show, if not the series' own.
        With `sectors_only`, the table has no lower categories, no gases and no change.
        """
        outline, series = self.outline, self.outline.years(case)
        years = list(years or series)
        cases = [series.get(year, ()) for year in years]
        first = years.index(self._base_year) if self._base_year in years else 0
        columns = [self._category_column()]
        for year, own in zip(years, cases, strict=True):
            has_gap = (TOTAL, TOTAL) in self.gaps.get(own, ())
            columns.append(OutputColumn(year, kind="rounded", mark="gap" if has_gap else ""))

        def cells(category: str, gas: str) -> list[OutputCell]:
            amounts = [self._equivalent(own, category, gas, with_spread=False) for own in cases]
            return amounts if sectors_only else [*amounts, _change(amounts[first], amounts[-1])]

        categories = [row for row in outline.categories if not (sectors_only and row.groups)]
        rows = [self._category_row(category, cells(category.id, TOTAL)) for category in categories]
        if not sectors_only:
            span, ends = f"{years[first]}–{years[-1]}", (first + 1, len(years))
            columns.append(OutputColumn(self._say("Change"), span, kind="percent", apart=True, change_between=ends))
            for gas in outline.gases[:-1]:
                label = OutputCell(self._say(gas.title))
                rows.append(OutputRow([label, *cells(TOTAL, gas.id)], section=self._say("The total by gas")))
        return OutputTable(columns, memo_items_last(rows), self._unit, self.notes(series.values()))

    def headlines(self, case: Case) -> list[list[tuple[str, OutputCell]]]:
        """The national totals and each gas's part, with their titles: one row, or two where the totals are several."""

        def titled(figures: list[tuple[Row, OutputCell]]) -> list[tuple[str, OutputCell]]:
            return [(self._say(row.title), cell) for row, cell in figures if not cell.is_empty]

        totals = titled([(row, self._equivalent(case, row.id, TOTAL)) for row in self.outline.totals])
        gases = titled([(gas, self._equivalent(case, TOTAL, gas.id)) for gas in self.outline.gases[:-1]])
        return [totals, gases] if len(totals) > 1 else [totals + gases]

    def notes(self, cases: Collection[Case]) -> list[str]:
        """Which of these cases have gaps, and which fall back to a lower tier."""
        remarks = []
        with_gaps = [case for case in cases if case in self.gaps]
        if with_gaps:
            remarks.append(Remark(_GAPS, {"cases": self._named(with_gaps)}))
        for (lower, better), fallen_back in self._fallbacks.items():
            own = [case for case in cases if case in fallen_back]
            if own:
                remarks.append(Remark(_FALLBACK, {"cases": self._named(own), "lower": lower, "better": better}))
        return [remark.text(self._say) for remark in remarks]

    # Their parts

    def _named(self, cases: Sequence[Case]) -> str:
        """`1990–1995, 2025`, after the country or scenario if there is one."""
        years_by_series: dict[str, list[str]] = {}
        for case in cases:
            keys = dict(zip(self.summary.cases, case, strict=True))
            year = keys.pop(YEAR, None)
            years_by_series.setdefault(" ".join(keys.values()), []).extend(filter(None, [year]))
        return "; ".join(f"{name} {periods(years)}".strip() for name, years in years_by_series.items())

    def _equivalent(self, case: Case, category: str, gas: str, with_spread: bool = True) -> OutputCell:
        has_gap = (category, gas) in self.gaps.get(case, ())
        return _cell(self.outline.line(case, category, gas), "co2e", has_gap, with_spread)

    def _category_column(self) -> OutputColumn:
        return OutputColumn(self._say("Category"), kind="label")

    def _quantity_column(self, quantity: Quantity) -> OutputColumn:
        gas, columns = self._say(quantity.gas.title), self.summary.columns
        if quantity.name in columns:
            return OutputColumn(gas, unit=str(columns[quantity.name].measure), kind="rounded")
        measured = columns[quantity.name.partition("(")[2].removesuffix(")")]
        return uncertainty_column(quantity.name, str(measured.measure))._replace(name=gas, label=quantity.name)

    def _category_row(self, category: Row, cells: Sequence[OutputCell]) -> OutputRow:
        style: RowStyle = ""
        if is_national(category):
            style = "total"
        elif category.is_group and not category.groups:
            style = "subtotal"
        is_memo = category.id != TOTAL and self.summary.categories.is_memo(category.id)
        label = OutputCell(self._wording.category(category.id))
        return OutputRow([label, *cells], style, len(category.groups), memo=is_memo)


def _cell(line: Line | None, name: str, has_gap: bool, with_spread: bool = True) -> OutputCell:
    if line is None:
        return OutputCell(mark="gap") if has_gap else BLANK
    if name not in line.values:
        return OutputCell(number=line.extras[name])
    number, flags = line.values[name]
    spread = line.extras.get(f"u({name})") if with_spread else None
    return OutputCell("", number, flags, Cell(SUMMARY, line.index, name), "gap" if has_gap else "", "", spread)


def _change(before: OutputCell, after: OutputCell) -> OutputCell:
    """A change is incomplete if either of its ends is."""
    percent = percent_change(before.number, after.number)
    return OutputCell(number=percent, mark="" if percent is None else before.mark or after.mark)

"""The short tables of the summary in CO2 equivalents: by gas, and over the years."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from dsl.model import Row
from dsl.text import TOTAL, YEAR
from interpreter.evaluating import Line, Value
from interpreter.inventory import SUMMARY
from interpreter.tracing import Cell
from interpreter.writing.outline import Outline, is_national, percent_change, trend_ends
from interpreter.writing.workbook.cells import CellWriter
from interpreter.writing.workbook.matrices import category_label
from interpreter.writing.workbook.xlsx import Address, Tab

_CAPTION = "In Gg CO2e, by the warming potentials of {gwp}. Removals are negative. Memo items are in italics."
_LABEL_WIDTH = 62


class _Overview:
    """Each figure refers to its cell of the full summary."""

    def __init__(self, tab: Tab, outline: Outline, title: str) -> None:
        self.tab, self._outline, self._translate = tab, outline, tab.book.translate
        tab.titles(title, [self._translate(_CAPTION).replace("{gwp}", outline.summary.gwp)])

    def _headings(self, keys: Sequence[str], across: Sequence[str], height: int) -> None:
        down = [self._translate(key.capitalize()) for key in (*keys, "category")]
        self.tab.headings([*down, *across], height, len(down))
        self.tab.filter(height, len(down) + len(across))
        self.tab.widths[len(keys)] = _LABEL_WIDTH

    def _kind(self, category: Row) -> str:
        if self._outline.is_memo(category):
            return "memo"
        return TOTAL if is_national(category) else "row" if category.groups else "subtotal"

    def _write(
        self, row: int, texts: Sequence[str], lines: Sequence[Line | None], kind: str, cells: CellWriter
    ) -> None:
        for column, text in enumerate(texts):
            self.tab.text(row, column, text, kind=kind, bold=kind in (TOTAL, "subtotal"))
        for column, line in enumerate(lines, len(texts)):
            source = cells.address(Cell(SUMMARY, line.index, "co2e")).name(self.tab.name) if line else ""
            value = line.values["co2e"] if line else Value()
            self.tab.figure(row, column, value, "computed", kind, formula=source, decimals=2)


class EquivalentsTab(_Overview):
    """The main categories down and the gases across, with a page for each case."""

    def fill(self, cells: CellWriter) -> None:
        outline, tab = self._outline, self.tab
        height = len(outline.categories)
        gases = [self._translate(gas.title) for gas in outline.gases]
        self._headings(list(outline.summary.cases), gases, height * len(outline.cases))
        tops = range(tab.top, tab.top + height * len(outline.cases), height)
        for top, case in zip(tops, outline.cases, strict=True):
            for row, category in enumerate(outline.categories, top):
                lines = [outline.line(case, category.id, gas.id) for gas in outline.gases]
                self._write(row, [*case, category_label(category, self._translate)], lines, self._kind(category), cells)
        tab.xlsx.set_h_pagebreaks(list(tops[1:]))
        tab.upright = True


class YearsTab(_Overview):
    """The main categories and then the gases down, and the years across."""

    def __init__(self, tab: Tab, outline: Outline, title: str, base_year: str | None) -> None:
        super().__init__(tab, outline, title)
        years = {year for cases in outline.series.values() for year in cases}
        self._years = [year for year in outline.summary.cases[YEAR] if year in years]
        self._base_year = base_year

    def fill(self, cells: CellWriter) -> None:
        outline, say = self._outline, self._translate
        keys = list(outline.summary.cases)
        rows = [(category_label(row, say), row.id, TOTAL, self._kind(row)) for row in outline.categories]
        rows += [(f"{say('Total')}, {say(gas.title)}", TOTAL, gas.id, "row") for gas in outline.gases[:-1]]
        rows.sort(key=lambda row: row[-1] == "memo")
        ends = trend_ends(self._years, self._base_year)
        change = say("Change from {first} to {last} (%)").replace("{first}", ends[0]).replace("{last}", ends[1])
        self._headings([key for key in keys if key != YEAR], [*self._years, change], len(rows) * len(outline.series))
        self.tab.widen(len(keys) + len(self._years), len(change) / 2 + 2)
        row = self.tab.top
        for others, cases in outline.series.items():
            for label, category, gas, kind in rows:
                lines = {year: outline.line(cases.get(year, ()), category, gas) for year in self._years}
                self._write(row, [*others, label], list(lines.values()), kind, cells)
                self._write_change(Address(self.tab.name, row, len(others) + 1), lines, ends, kind)
                row += 1

    def _write_change(self, first: Address, lines: Mapping[str, Line | None], ends: Sequence[str], kind: str) -> None:
        old, new = (first._replace(column=first.column + self._years.index(year)).name(first.tab) for year in ends)
        before, after = (line.values["co2e"].number if line else None for line in map(lines.get, ends))
        formula = f'IF(AND(COUNT({old},{new})=2,N({old})<>0),100*({new}-{old})/ABS({old}),"")'
        column, change = first.column + len(self._years), Value(percent_change(before, after))
        self.tab.figure(first.row, column, change, "computed", kind, formula=formula, decimals=1)

"""Tabs with an axis across the page: the national summary, and a sheet's printed matrix."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from dsl.model import Row
from dsl.text import GAS
from interpreter.evaluating import EvaluatedSheet, Line, Value
from interpreter.inventory import SUMMARY, Summary
from interpreter.messages import Translator
from interpreter.tracing import Cell, Derivations
from interpreter.writing.workbook.cells import CellWriter
from interpreter.writing.workbook.columns import summary_columns
from interpreter.writing.workbook.sheets import extra_heading
from interpreter.writing.workbook.wording import sheet_title
from interpreter.writing.workbook.xlsx import Address, Tab, decimals_for


class _Matrix:
    """The lines of a table, gathered by all their keys but the one that goes across."""

    def __init__(self, tab: Tab, table: EvaluatedSheet | Summary, across: str) -> None:
        self.tab, self._translate = tab, tab.book.translate
        self._down = [axis for axis in table.axes if axis.id != across]
        self._keys = [*map(str.capitalize, table.cases), *(a.label or a.id.capitalize() for a in self._down)]
        self._rows: dict[tuple[str, ...], dict[str, Line]] = {}
        for line in table:
            keys = (*line.case.values(), *(line.rows[axis.id].id for axis in self._down))
            self._rows.setdefault(keys, {})[line.rows[across].id] = line

    def _write_keys(self, row: int, first: int, lines: Iterable[Line], kind: str) -> None:
        line = next(iter(lines))
        texts = [*line.case.values(), *(self._label(line.rows[axis.id]) for axis in self._down)]
        for column, text in enumerate(texts, first):
            self.tab.text(row, column, text, kind=kind)

    def _label(self, row: Row) -> str:
        return self._translate(row.title)


class SummaryTab(_Matrix):
    """Categories down, and gases across: first as emitted, then as CO2 equivalents."""

    def __init__(self, tab: Tab, summary: Summary, title: str, derivations: Derivations) -> None:
        super().__init__(tab, summary, GAS)
        self._columns = [
            (name, gas)
            for name in (*summary.columns, *summary.extra_names)
            for gas in summary.rows[GAS]
            if any(not _value(row[gas.id], name).is_empty for row in self._rows.values() if gas.id in row)
        ]

        def heading(name: str, gas: Row) -> str:
            column, gas_name = summary.columns.get(name), self._translate(gas.title) if gas.is_group else gas.id
            what = f"{self._translate(column.label)}\n[{column.unit}]" if column else extra_heading(name, tab)
            return f"{gas_name}\n{what}"

        caption = self._translate("Memo items are in italics, and are not part of the total.")
        tab.titles(f"{self._translate('Summary')}: {title}", [caption])
        headings = [*map(self._translate, self._keys), *(heading(*each) for each in self._columns)]
        tab.headings(headings, len(self._rows), len(self._keys))
        tab.filter(len(self._rows), len(headings))
        addresses: dict[str, dict[int, Address]] = {name: {} for name in summary.columns}
        for row, lines in enumerate(self._rows.values(), tab.top):
            for column, (name, gas) in enumerate(self._columns, len(self._keys)):
                if gas.id in lines and name in addresses:
                    addresses[name][lines[gas.id].index] = Address(tab.name, row, column)
        self.columns = list(summary_columns(summary, addresses, derivations))

    def _label(self, row: Row) -> str:
        return category_label(row, self._translate)

    def fill(self, cells: CellWriter) -> None:
        for row, lines in enumerate(self._rows.values(), self.tab.top):
            category = next(iter(lines.values())).rows[self._down[0].id]
            is_memo = category.memo or any(line.kind == "memo" for line in lines.values())
            kind = "memo" if is_memo else "row" if category.groups else "total"
            self._write_keys(row, 0, lines.values(), kind)
            for column, (name, gas) in enumerate(self._columns, len(self._keys)):
                line = lines.get(gas.id)
                if line and name in line.values:
                    entry = cells.entry((SUMMARY, name), line.index)
                    self.tab.figure(row, column, entry.value, entry.style, kind, formula=entry.formula, decimals=2)
                else:
                    self.tab.figure(row, column, _value(line, name) if line else Value(), "fixed", kind, decimals=1)


def category_label(row: Row, translate: Translator) -> str:
    """A category goes by its code, and is indented under its parent."""
    code = f"{row.id}  " if row.id[:1].isdigit() else ""
    return "   " * len(row.groups) + code + translate(row.title)


def _value(line: Line, name: str) -> Value:
    return line.values[name] if name in line.values else Value(line.extras[name])


class MatrixTab(_Matrix):
    """A matrix for each column, one under another. Its figures come from the sheet's own tab."""

    def __init__(self, tab: Tab, result: EvaluatedSheet) -> None:
        assert result.sheet.matrix
        axis, letters = result.sheet.matrix.axis, result.sheet.matrix.letters
        super().__init__(tab, result, axis)
        self._result, known_rows = result, result.lines.axis_rows[axis]
        ranks, used = known_rows.ranks(), {name for row in self._rows.values() for name in row}
        self._across: Sequence[Row] = sorted(
            (row for row in known_rows.rows if row.id in used), key=lambda row: ranks[known_rows.rows.index(row)]
        )
        keys = [*map(self._translate, ("Column", *self._keys))]
        headings = [f"{letters.get(row.id, '')}\n{self._label(row)}" for row in self._across]
        height = len(self._rows) * len(result.columns)
        tab.titles(sheet_title(result.sheet, self._translate), [self._translate(result.sheet.citation)])
        tab.headings([*keys, *headings], height, len(keys))
        tab.filter(height, len(keys) + len(headings))

    def fill(self, cells: CellWriter) -> None:
        tab, row = self.tab, self.tab.top
        for name, column in self._result.columns.items():
            decimals = decimals_for(line.values[name].number for line in self._result)
            title = f"{name} {self._translate(column.label)}" + (f" [{column.unit}]" if column.unit else "")
            for lines in self._rows.values():
                is_total = all(line.kind == "total" for line in lines.values())
                kind = "total" if is_total else "row"
                tab.text(row, 0, title, kind=kind)
                self._write_keys(row, 1, lines.values(), kind)
                for position, each in enumerate(self._across, len(self._keys) + 1):
                    line = lines.get(each.id)
                    if not line or line.values[name].is_empty:
                        tab.figure(
                            row, position, Value(), "computed", "subtotal" if each.is_group and not is_total else kind
                        )
                        continue
                    source = cells.address(Cell(self._result.id, line.index, name)).name(tab.name)
                    tab.figure(
                        row, position, line.values[name], "computed", line.kind, formula=source, decimals=decimals
                    )
                row += 1

"""One worksheet's tab: the columns of its CSV, worded and lettered as on paper."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from dsl.model import Column
from dsl.text import TOTAL, phrase
from interpreter.binding import TEXTS
from interpreter.evaluating import EvaluatedSheet, Line, Value
from interpreter.running import public_names, query_of
from interpreter.tracing import Cell, Derivations
from interpreter.writing.workbook.cells import CellWriter
from interpreter.writing.workbook.columns import SheetColumns
from interpreter.writing.workbook.headers import ReadableHeaders, sheet_title
from interpreter.writing.workbook.notation import is_number_or_keys
from interpreter.writing.workbook.xlsx import Address, OutputTab, decimals_for, limits

_INDEX = "#index"


class SheetTab:
    """Laid out when it is made, and filled once every other tab has been laid out too."""

    def __init__(self, tab: OutputTab, result: EvaluatedSheet, derivations: Derivations) -> None:
        limits.enforce(result.height, limits.ROWS, phrase("rows"), phrase("sheet {sheet}", sheet=result.id))
        self.tab = tab
        self._result = result
        self._derivations = derivations
        self._headers = ReadableHeaders(result.sheet, result.lines.library, tab.book.translate)
        # The formulas of the reporting period refer to the years before it.
        query = query_of(result, _INDEX, all_years=True)
        self._names = public_names(query.drop(_INDEX))
        self._keys = self._names[: self._names.index(next(iter(result.columns)))]
        self._frame = query.select(_INDEX, *self._keys, *(name for name in TEXTS if name in self._names)).collect()
        own = (table for table in result.sheet.tables.values() if not table.source.shipped)
        self._own_factors = {factor for table in own for factor in table.factors}
        if self._own_factors and "source" not in self._names:
            self._names.append("source")
        captions = [tab.book.translate(result.sheet.citation), *self._exceptions()]
        tab.titles(sheet_title(result.sheet, tab.book.translate), captions, ("input", "default", "link", "computed"))
        tab.headings([self._heading(name) for name in self._names], result.height, self._keys.index("line"))
        self._lines = [result.line(index) for index in self._frame[_INDEX]]
        self._kinds = self._kinds_of_lines()
        addresses = {
            name: {line.index: Address(tab.name, row, column) for row, line in enumerate(self._lines, tab.top)}
            for column, name in enumerate(self._names)
            if name in result.columns
        }
        self.columns = list(SheetColumns(result, addresses, derivations))

    def _forms(self, name: str) -> list[Column]:
        """Those in use, the printed one first."""
        printed = self._result.columns[name]
        return sorted(self._result.lines.forms(name).values, key=lambda form: form.measure != printed.measure)

    def _heading(self, name: str) -> str:
        if name in self._result.extra_names:
            return _extra_heading(name, self.tab)
        if name not in self._result.columns:
            return self._headers.key(name)
        return self._headers.column(name, self._forms(name), str(self._result.columns[name].formula or ""))

    def _exceptions(self) -> Iterator[str]:
        """The formulas that differ from those in the headings."""
        sheet, variants = self._result.sheet, self._result.lines.variants.values
        for index, block in enumerate(sheet.blocks):
            for column in block.columns if any(index in variant for variant in variants) else ():
                if column.formula and column.formula != sheet.columns[column.id].formula:
                    yield f"{self.tab.book.translate('For')} {block.selector}: {column.id} = {column.formula}"

    def fill(self, cells: CellWriter) -> None:
        for position, name in enumerate(self._names):
            if name in self._result.columns:
                self._fill_figures(position, name, cells)
            elif name in self._result.extra_names:
                for row, line, kind in self._rows():
                    self.tab.figure(row, position, Value(line.extras.get(name)), "fixed", kind, decimals=1)
            elif name in self._keys or name in TEXTS:
                for (row, _, kind), text in zip(self._rows(), self._texts(name), strict=True):
                    self.tab.text(row, position, text, "text", kind)

    def _rows(self) -> Iterator[tuple[int, Line, str]]:
        """Each line, with its row and its kind."""
        return zip(itertools.count(self.tab.top), self._lines, self._kinds)

    def _fill_figures(self, position: int, name: str, cells: CellWriter) -> None:
        result, tab = self._result, self.tab
        decimals = decimals_for(line.values[name].number for line in self._lines if line.kind != TOTAL)
        has_several_units = len({form.measure for form in self._forms(name)}) > 1
        column = result.id, name
        for row, line, kind in self._rows():
            style, value, formula, _, _ = cells.entry(column, line.index)
            is_as_typed = style == "input" or (style == "default" and _is_short(line.values[name].number))
            unit = str(line.units[name]) if has_several_units else ""
            shown_decimals = None if is_as_typed else decimals
            tab.figure(row, position, value, style, kind, formula=formula, decimals=shown_decimals, unit=unit)
        if name in result.sheet.inputs:
            first = Address(tab.name, tab.top, position)
            rule = {
                "validate": "custom",
                "value": is_number_or_keys(first.name(tab.name)),
                "error_message": tab.book.translate("Type a number, or a notation key: NO, NE, NA, IE, C or FX."),
            }
            tab.xlsx.data_validation(*first[1:], first.row + len(self._lines) - 1, first.column, rule)

    def _kinds_of_lines(self) -> list[str]:
        """Several axes make many total lines. Those that close a block stand out."""
        last = [axis.id for axis in self._result.axes if axis.role == "rows"][-1:]
        return [
            "subtotal" if line.kind == TOTAL and any(line.rows[axis].id != TOTAL for axis in last) else line.kind
            for line in self._lines
        ]

    def _texts(self, name: str) -> list[str]:
        """Of a column that holds no figures."""
        headers, lines = self._headers, self._lines
        texts, groups = self._as_in_csv(name), self._as_in_csv("group")
        if name == "line":
            return [self.tab.book.translate(text.capitalize()) for text in texts]
        if name == "source" and self._own_factors:
            return [text or self._own_sources(line) for text, line in zip(texts, lines, strict=True)]
        if name == "group":
            return [text and headers.group(text) for text in texts]
        rows = (line.choices.get(name) or line.rows.get(name) for line in lines)
        cells = zip(rows, groups, texts, strict=True)
        return [headers.row(name, row, group or None) if row else text for row, group, text in cells]

    def _as_in_csv(self, name: str) -> list[str]:
        return [text or "" for text in self._frame[name]] if name in self._frame else [""] * len(self._lines)

    def _own_sources(self, line: Line) -> str:
        """The workbook travels without the user's factor tables, and their values then need a source."""
        cells = (Cell(self._result.id, line.index, name) for name in self._result.columns if name in line.defaulted)
        factors = (factor for cell in cells for factor in self._derivations[cell].recipe.factors)
        return "; ".join(dict.fromkeys(factor.source for factor in factors if factor in self._own_factors))


def _is_short(number: float | None) -> bool:
    return number == float(f"{number or 0:.6g}")


def _extra_heading(name: str, tab: OutputTab) -> str:
    return f"{name}\n{tab.book.translate('Uncertainty')}\n[%]" if name.startswith("u(") else name

"""The columns of a run as a workbook shows them.

They differ from the graph of cells in two ways: an input that repeats one above it follows that leader, so that the
reviewer changes both at once, and a total adds the subtotals above it.
"""

from __future__ import annotations

import functools
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from dsl.model import DEFAULTED_ZERO, Call, Formula, Given, Link, Previous, Worksheet, walk
from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import Summary
from interpreter.tracing import Bundle, Cell, Derivations, Recipe, Slot
from interpreter.writing.workbook.subtotals import by_subtotals
from interpreter.writing.workbook.xlsx import Address

_FOLLOWING = Recipe("default", Slot())

ColumnId = tuple[str, str]
"""A sheet's id or `SUMMARY`, and the id of one of its columns."""
Addresses = Mapping[str, Mapping[int, Address]]
"""For each column of a table, where its cell on each line stands, from the top down."""


@dataclass(frozen=True, eq=False)
class Method:
    """How cells of a column that are alike get their values. Only the lines that they take are left open."""

    style: str
    recipe: Recipe
    sources: Sequence[ColumnId]
    """For each slot."""


class ShownColumn:
    """One column of a sheet or of the summary in the workbook. Its lists and mappings go by `Line.index`."""

    def __init__(self, sheet: str, name: str, lines: Sequence[Line], addresses: Mapping[int, Address]) -> None:
        self.sheet = sheet
        self.name = name
        self.lines = lines
        self.addresses = addresses
        self.id: ColumnId = sheet, name
        self.values = [line.values[name] for line in lines]
        self.made_from: dict[int, tuple[Method, Sequence[int]]] = {}
        """The method of each cell, and the line that it takes for each slot."""
        self.is_asked_about = False
        """Whether it is an input, and a formula asks if it is given."""
        self.hidden: set[int] = set()
        """The defaults of such an input. Its cells must stay empty until it is given."""
        self.has_several_units = False


def summary_columns(summary: Summary, addresses: Addresses, derivations: Derivations) -> Iterator[ShownColumn]:
    lines = list(summary)
    for name in summary.columns:
        column = ShownColumn(summary.id, name, lines, addresses[name])
        for bundle in derivations.bundles(summary.id, name, column.addresses):
            method = _method("computed", bundle)
            column.made_from |= {line: (method, taken) for line, taken in _cells(bundle)}
        yield column


class SheetColumns:
    def __init__(self, result: EvaluatedSheet, addresses: Addresses, derivations: Derivations) -> None:
        self._result = result
        self._addresses = addresses
        self._derivations = derivations
        self._lines = list(map(result.line, range(result.height)))
        asked_about = {node.id for node in walk(*_column_formulas(result.sheet)) if isinstance(node, Given)}
        self._asked_about = asked_about.intersection(result.sheet.inputs)
        self._subtotals: dict[frozenset[int], dict[int, list[int]]] = {}

    def __iter__(self) -> Iterator[ShownColumn]:
        return map(self._column, self._result.columns)

    def _column(self, name: str) -> ShownColumn:
        result = self._result
        column = ShownColumn(result.id, name, self._lines, self._addresses[name])
        column.is_asked_about = name in self._asked_about
        column.has_several_units = len(result.lines.measures(name).values) > 1
        self._show_data_lines(column)
        self._show_total_lines(column)
        if name in result.sheet.inputs:
            self._follow_leaders(column)
        return column

    def _show_data_lines(self, column: ShownColumn) -> None:
        for bundle in self._derivations.bundles(column.sheet, column.name, range(self._result.lines.height)):
            method = _method(_style(bundle.pattern.recipe), bundle)
            column.made_from |= {line: (method, taken) for line, taken in _cells(bundle)}
            if column.is_asked_about and method.recipe.kind == "default":
                column.hidden.update(line for line in bundle.lines if not column.values[line].flags & DEFAULTED_ZERO)

    def _show_total_lines(self, column: ShownColumn) -> None:
        lines = range(self._result.lines.height, self._result.height)
        terms: dict[int, Sequence[int]] = {}
        for bundle in self._derivations.bundles(column.sheet, column.name, lines):
            if bundle.pattern.recipe.kind == "total":
                terms.update(_cells(bundle))
            else:
                method = _method("computed", bundle)
                column.made_from |= {line: (method, taken) for line, taken in _cells(bundle)}
        # Most columns have the same totals.
        totals = frozenset(terms)
        if totals not in self._subtotals:
            self._subtotals[totals] = by_subtotals({total: frozenset(lines) for total, lines in terms.items()})
        adding = functools.cache(lambda count: Method("computed", _sum_of(count), [column.id] * count))
        column.made_from |= {total: (adding(len(fewer)), fewer) for total, fewer in self._subtotals[totals].items()}

    def _follow_leaders(self, column: ShownColumn) -> None:
        following = Method("link", _FOLLOWING, [column.id])
        leaders: dict[Hashable, int] = {}
        for line in column.addresses:
            origin = self._origin(column, line) if line < self._result.lines.height else None
            if origin is not None:
                leader = leaders.setdefault((origin, column.values[line]), line)
                if leader != line:
                    column.made_from[line] = following, [leader]

    def _origin(self, column: ShownColumn, index: int) -> Hashable:
        """What the inputs share that are one: a typed cell, or a default that holds `per` row. None for any other."""
        (method, taken), line = column.made_from[index], self._lines[index]
        if method.recipe.kind == "typed":
            return self._derivations.address(Cell(column.sheet, index, column.name))
        axes = line.columns[column.name].per
        if method.recipe.kind == "default" and axes and all(axis in line.rows for axis in axes):
            rows = (line.rows[axis].id for axis in axes)
            return *line.case.values(), *rows, method.recipe.formula, *method.sources, *taken
        return None


def _cells(bundle: Bundle) -> Iterator[tuple[int, Sequence[int]]]:
    return zip(bundle.lines, bundle.taken, strict=True)


def _method(style: str, bundle: Bundle) -> Method:
    pattern = bundle.pattern
    return Method(style, pattern.recipe, list(zip(pattern.sheets, pattern.columns, strict=True)))


def _style(recipe: Recipe) -> str:
    """The style of a cell on a line of the data."""
    if recipe.kind == "formula":
        return "computed"
    if recipe.written and any(isinstance(node, Link | Previous) for node in walk(recipe.written)):
        return "link"
    return "default" if recipe.kind in ("default", "interpolated") else "input"


def _sum_of(count: int) -> Recipe:
    return Recipe("total", Call("+", tuple(map(Slot, range(count)))) if count > 1 else Slot())


def _column_formulas(sheet: Worksheet) -> list[Formula]:
    return [formula for block in sheet.blocks for column in block.columns for formula in column.formulas]

"""The derivations of the national summary."""

from __future__ import annotations

import functools
from collections import defaultdict

from dsl.model import Call, Constant, Name
from dsl.text import GAS, TOTAL
from interpreter.inventory import SUMMARY, Summary
from interpreter.tracing.recipes import EMPTY, Cell, Derivation, Recipe
from interpreter.tracing.shapes import SLOT, Part, Shapes

_Keys = tuple[tuple[int, ...], int, int]
"""The codes of a line's case, category and gas."""


class SummarySource:
    def __init__(self, summary: Summary) -> None:
        self._summary, self._shapes = summary, Shapes()
        codes = summary.frame.select(*summary.cases, "category", GAS).rows()
        self._keys: list[_Keys] = [(each[:-2], each[-2], each[-1]) for each in codes]
        self._indices = {keys: index for index, keys in enumerate(self._keys)}
        self._parts = functools.cache(lambda category: summary.parts_of(summary.rows["category"][category]))
        self._members = functools.cache(self._gases_in)
        self._weighing = functools.cache(self._by_potential)

    def derive(self, cell: Cell) -> Derivation:
        line, (case, category, gas) = self._summary.line(cell.line), self._keys[cell.line]
        value, row = line.values[cell.column], line.rows[GAS]
        if value.is_empty:
            return Derivation(cell, line, value, EMPTY)
        if row.is_group:
            terms = self._lines([(case, category, member) for member in self._members(row.id)], cell.column)
        elif cell.column == "co2e":
            return Derivation(cell, line, value, self._weighing(row.id), [Cell(SUMMARY, cell.line, "emissions")])
        else:
            terms = self._lines([(case, part, gas) for part in self._parts(category)], cell.column)
            terms += self._counted.get((case, category, gas), ())
        shape, references = self._shapes.added(terms)
        return Derivation(cell, line, value, self._shapes.recipe("total", shape), references)

    def _lines(self, keys: list[_Keys], column: str) -> list[Part]:
        """Those that the summary has."""
        return [(SLOT, [Cell(SUMMARY, index, column)]) for index in map(self._indices.get, keys) if index is not None]

    @functools.cached_property
    def _counted(self) -> dict[_Keys, list[Part]]:
        counted: dict[_Keys, list[Part]] = defaultdict(list)
        for each in self._summary.contributions():
            part = self._shapes.converted(each.scale), [Cell(each.sheet, each.line, each.column)]
            counted[each.case, each.category, each.gas].append(part)
        return counted

    def _gases_in(self, group: str) -> list[int]:
        """The codes of those that have a warming potential."""
        gases = enumerate(self._summary.rows[GAS])
        return [code for code, row in gases if row.id in self._summary.potentials and group in (*row.names, TOTAL)]

    def _by_potential(self, gas: str) -> Recipe:
        summary = self._summary
        label, factor = f"Warming potential of {gas} over 100 years ({summary.gwp})", summary.gases.factors[gas]
        label = ". ".join(filter(None, [label, factor.source * summary.gases.is_own(gas), factor.note]))
        potential = Constant("GWP", summary.potentials[gas], label, None)
        return Recipe.of("formula", Call("*", (SLOT, potential)), Call("*", (Name("emissions"), potential)))

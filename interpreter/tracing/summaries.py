"""What the cells of the national summary are made from."""

from __future__ import annotations

import functools
from collections import defaultdict

from dsl.model import ANY_KEY, Call, Constant, Keys, Name, Number
from dsl.text import GAS, TOTAL
from interpreter.inventory import SUMMARY, Summary
from interpreter.series import Cells
from interpreter.tracing.recipes import EMPTY, RecipePattern, Traced
from interpreter.tracing.shapes import Part, Shapes, Tracer, empty_lines

_Keys = tuple[tuple[int, ...], int, int]
"""The codes of a line's case, category and gas."""


class SummaryTracers:
    def __init__(self, summary: Summary, shapes: Shapes) -> None:
        self._summary, self._shapes = summary, shapes
        codes = summary.frame.select(*summary.cases, "category", GAS).rows()
        self._keys: list[_Keys] = [(row[:-2], row[-2], row[-1]) for row in codes]
        self._indices = {keys: index for index, keys in enumerate(self._keys)}
        self._parts = functools.cache(lambda category: summary.parts_of(summary.rows["category"][category]))
        self._members = functools.cache(self._gases_in)
        self._weighing = functools.cache(self._by_potential)

    def cells(self, name: str) -> Cells:
        return Cells.of(self._summary.frame, name)

    def tracer(self, name: str) -> Tracer:
        shapes, gases = self._shapes, self._summary.rows[GAS]
        is_empty, slot = empty_lines(self.cells(name)), shapes.slot(SUMMARY, name)

        def present(keys: list[_Keys]) -> list[Part]:
            return [(slot, (index,)) for index in map(self._indices.get, keys) if index is not None]

        def trace(line: int) -> Traced:
            case, category, gas = self._keys[line]
            if is_empty[line]:
                return EMPTY
            if line in self._summary.stated:
                return self._stated(line, name), ()
            if gases[gas].is_group:
                terms = present([(case, category, member) for member in self._members(gases[gas].id)])
            elif name == "co2e":
                return self._weighing(gases[gas].id), (line,)
            else:
                terms = present([(case, part, gas) for part in self._parts(category)])
                terms += self._counted.get((case, category, gas), ())
            shape, taken = shapes.added(terms)
            return shapes.pattern("total", shape), taken

        return trace

    def _stated(self, line: int, name: str) -> RecipePattern:
        """A figure of a public view stands alone, since its parts are confidential."""
        value = self._summary.line(line).values[name]
        figure = Keys(value.flags & ANY_KEY) if value.number is None else Number(value.number, repr(value.number))
        return self._shapes.pattern("total", figure)

    @functools.cached_property
    def _counted(self) -> dict[_Keys, list[Part]]:
        counted: dict[_Keys, list[Part]] = defaultdict(list)
        for contribution in self._summary.contributions():
            part = (
                self._shapes.converted(contribution.sheet, contribution.column, contribution.scale),
                (contribution.line,),
            )
            counted[contribution.case, contribution.category, contribution.gas].append(part)
        return counted

    def _gases_in(self, group: str) -> list[int]:
        """The codes of those that have a warming potential."""
        gases = enumerate(self._summary.rows[GAS])
        return [code for code, row in gases if row.id in self._summary.potentials and group in (*row.names, TOTAL)]

    def _by_potential(self, gas: str) -> RecipePattern:
        summary = self._summary
        label, factor = f"Warming potential of {gas} over 100 years ({summary.gwp})", summary.gases.factors[gas]
        label = ". ".join(filter(None, [label, factor.source * summary.gases.is_own(gas), factor.note]))
        potential = Constant("GWP", summary.potentials[gas], label, None)
        shape = Call("*", (self._shapes.slot(SUMMARY, "emissions"), potential))
        return self._shapes.pattern("formula", shape, Call("*", (Name("emissions"), potential)))

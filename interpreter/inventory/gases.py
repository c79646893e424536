"""The gases of the summary, and their warming potentials."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from dsl.library import Library, find_gas, potentials_table, reported_gases
from dsl.model import UNCOUNTED, Axis, Factor, FactorTable, Row
from dsl.text import GAS, DefinitionError, Source, error, phrase
from interpreter.messages import Remark

DEFAULT_GWP = "AR5"
_ASSESSMENT = "gwp"
"""The key of the table that tells the assessment reports apart."""


@dataclass(frozen=True, eq=False)
class Gases:
    """A gas's code is its position in `leaves`."""

    axis: Axis
    table: FactorTable
    gwp: str

    @staticmethod
    def of(library: Library, gwp: str) -> Gases:
        table = potentials_table(library)
        for layer in table.layers:
            if GAS not in layer.keys or set(layer.keys) - {GAS, _ASSESSMENT}:
                message = phrase(
                    "warming potentials go by '{gas}', and by '{assessment}' if need be",
                    gas=GAS,
                    assessment=_ASSESSMENT,
                )
                raise DefinitionError(
                    [error("table", message, layer.source.start, phrase("write keys: [{gas}]", gas=GAS))]
                )
            for factor in layer.factors:
                if not factor.unit.dimensions:
                    continue
                message = phrase("a warming potential is a plain number, and this is in [{unit}]", unit=factor.unit)
                raise DefinitionError([error("unit", message, factor.place, phrase("write unit: 1"))])
        return Gases(reported_gases(library), table, gwp)

    @property
    def leaves(self) -> tuple[Row, ...]:
        return self.axis.leaves

    @property
    def groups(self) -> list[Row]:
        return [row for row in self.axis.rows if row.is_group]

    @property
    def sources(self) -> list[Source]:
        return [*self.axis.sources, *self.table.sources]

    @functools.cached_property
    def headings(self) -> list[Row]:
        """The gases of a table in CO2 equivalents: those with a potential, and each group in place of its rows."""
        groups = self.groups
        weighed = (row for row in self.leaves if row.id in self.potentials)
        return list(dict.fromkeys(next((group for group in groups if group.id in row.names), row) for row in weighed))

    def remarks(self, gases: Iterable[Row]) -> Iterator[Remark]:
        """On those of their potentials that are a team's own, or that have a note."""
        for gas in gases:
            if gas.id not in self.potentials:
                continue
            factor = self.factors[gas.id]
            values = {"gas": gas.title, "value": f"{self.potentials[gas.id]:g}", "source": factor.source}
            if self.is_own(gas.id):
                yield Remark("The warming potential of {gas} is {value} ({source}).", values)
            if factor.note:
                yield Remark(factor.note)

    def is_unweighed(self, code: int) -> bool:
        """Whether that gas has no potential, and is not declared to have none."""
        name = self.leaves[code].id
        factor = self.factors.get(name)
        return name not in self.potentials and (factor is None or bool(factor.flags & UNCOUNTED))

    def is_own(self, name: str) -> bool:
        """Whether the entry of that gas is the team's."""
        return any(self.factors[name] in layer.factors for layer in self.table.layers if not layer.source.shipped)

    def code(self, name: str) -> int | None:
        gas = find_gas(self.axis, name)
        return self.leaves.index(gas) if gas in self.leaves else None

    @functools.cached_property
    def factors(self) -> Mapping[str, Factor]:
        """The entry of each gas that has one. A notation key there declares that it has no potential."""
        found = {row.id: self.table.find({GAS: row.names, _ASSESSMENT: [self.gwp]}) for row in self.leaves}
        return {name: factor for name, factor in found.items() if factor}

    @functools.cached_property
    def potentials(self) -> Mapping[str, float]:
        numbers = {name: factor.number("mid") for name, factor in self.factors.items()}
        return {
            name: number * float(self.factors[name].unit.scale)
            for name, number in numbers.items()
            if number is not None
        }

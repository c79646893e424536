"""What can be wrong independently of all else: a typed cell, a table's entry, a sheet's own default."""

from __future__ import annotations

import functools
from collections.abc import Collection, Hashable, Mapping
from dataclasses import dataclass, field

from dsl.model import Factor, Formula
from dsl.text import Place, phrase
from interpreter.binding import is_in_file
from interpreter.evaluating import Line
from interpreter.tracing import Cell, Derivations


@dataclass(eq=False)
class Variable:
    number: int
    """Its place among `Variables`."""
    derivations: Derivations
    factor: Factor | None = None
    uses: list[Cell] = field(default_factory=list)
    """The input cells that take it. They are all known before it is first described."""

    def line_of(self, use: Cell) -> Line:
        return self.derivations.run.table(use.sheet).line(use.line)

    @functools.cached_property
    def first_use(self) -> Cell:
        return min(self.uses, key=lambda use: (use.sheet, use.column, sorted(self.line_of(use).keys.items())))

    @functools.cached_property
    def title(self) -> str:
        """`A (Fuel consumption)`, or `table(carbon_factors)`."""
        if self.factor:
            return f"table({self.factor.table})"
        return self.line_of(self.first_use).columns[self.first_use.column].title

    @functools.cached_property
    def sheets(self) -> str:
        return ", ".join(sorted({use.sheet for use in self.uses}))

    @functools.cached_property
    def keys(self) -> str:
        """Those of its entry, or those that all its lines share."""
        if self.factor:
            return ", ".join(self.factor.keys)
        lines = [self.line_of(use).keys for use in self.uses]
        shared = (name for key, name in lines[0].items() if all(keys.get(key) == name for keys in lines))
        return ", ".join(filter(None, shared))

    @property
    def place(self) -> Place | None:
        return self.factor.place if self.factor else self.derivations.place(self.first_use)

    def __str__(self) -> str:
        name = self.title if self.factor else phrase("{name} of {sheet}", name=self.first_use.column, sheet=self.sheets)
        return phrase("{name} for {keys}", name=name, keys=self.keys) if self.keys else name


class Variables:
    """It gives the variable that some cells take, and notes them as its uses."""

    def __init__(self, derivations: Derivations) -> None:
        self._derivations = derivations
        self._by_key: dict[Hashable, Variable] = {}
        self._by_number: list[Variable] = []

    def typed(self, use: Cell) -> Variable:
        address = self._derivations.address(use) or 0
        # A value that is set for every line stands in no column of the file, and was typed once.
        return self._one((use.sheet, use.column, address if is_in_file(address) else None), [use])

    def entry(self, factor: Factor, uses: list[Cell]) -> Variable:
        return self._one(factor, uses, factor)

    def fixed_default(self, written: Formula | None, use: Cell) -> Variable:
        """A number in a definition serves every line that falls back on it."""
        return self._one((use.sheet, use.column, "default", written and written.place), [use])

    def combination(self, parts: Collection[Variable], use: Cell) -> Variable:
        return self._one(frozenset(parts), [use])

    def _one(self, key: Hashable, uses: list[Cell], factor: Factor | None = None) -> Variable:
        variable = self._by_key.get(key)
        if variable is None:
            variable = self._by_key[key] = Variable(len(self._by_number), self._derivations, factor)
            self._by_number.append(variable)
        variable.uses += uses
        return variable

    def named(self, by_number: Mapping[int, float]) -> dict[Variable, float]:
        return {self._by_number[number]: figure for number, figure in by_number.items()}

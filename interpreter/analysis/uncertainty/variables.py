"""What can be wrong independently of all else: a typed cell, a table's entry, a sheet's own default."""

from __future__ import annotations

import functools
from collections import Counter
from collections.abc import Collection, Hashable
from dataclasses import dataclass, field

from dsl.model import Factor
from dsl.text import Place
from interpreter.binding import is_in_file
from interpreter.tracing import Cell, Derivation, Derivations


@dataclass(eq=False)
class Variable:
    factor: Factor | None = None
    uses: list[Derivation] = field(default_factory=list)
    """The input cells that take it. They are all known before it is first described."""

    @functools.cached_property
    def first_use(self) -> Derivation:
        return min(self.uses, key=lambda use: (use.cell.sheet, use.cell.column, sorted(use.line.keys.items())))

    @functools.cached_property
    def title(self) -> str:
        """`A (Fuel consumption)`, or `table(carbon_factors)`."""
        use = self.first_use
        return f"table({self.factor.table})" if self.factor else use.line.columns[use.cell.column].title

    @functools.cached_property
    def sheets(self) -> str:
        return ", ".join(sorted({use.cell.sheet for use in self.uses}))

    @functools.cached_property
    def keys(self) -> str:
        """Those of its entry, or those that all its lines share."""
        if self.factor:
            return ", ".join(self.factor.keys)
        lines = [use.line.keys for use in self.uses]
        shared = (name for key, name in lines[0].items() if all(keys.get(key) == name for keys in lines))
        return ", ".join(filter(None, shared))

    def __str__(self) -> str:
        name = self.title if self.factor else f"{self.first_use.cell.column} of {self.sheets}"
        return f"{name} for {self.keys}" if self.keys else name


class Variables:
    def __init__(self, derivations: Derivations) -> None:
        self._derivations = derivations
        self._known: dict[Hashable, Variable] = {}

    def typed(self, use: Derivation) -> Variable:
        return self._one(self._typed_at(use.cell), use)

    def percent(self, use: Derivation) -> float | None:
        """The `u()` on its line; for a typed cell with none, the largest on other lines that it serves."""
        own = use.line.extras.get(f"u({use.cell.column})")
        return self._percents.get(self._typed_at(use.cell)) if own is None and use.kind == "typed" else own

    @functools.cached_property
    def _percents(self) -> dict[Hashable, float]:
        found: dict[Hashable, float] = {}
        for result in self._derivations.run.evaluated.values():
            stated = [(name, f"u({name})") for name in result.sheet.inputs if f"u({name})" in result.extra_names]
            for line in map(result.line, range(result.lines.height)):
                for name, extra in stated:
                    if (percent := line.extras[extra]) is not None and name not in line.defaulted:
                        key = self._typed_at(Cell(result.id, line.index, name))
                        found[key] = max(percent, found.get(key, 0.0))
        return found

    def _typed_at(self, cell: Cell) -> Hashable:
        address = self._derivations.address(cell) or 0
        # A value that is set for every line stands in no column of the file, and was typed once.
        return cell.sheet, cell.column, address if is_in_file(address) else None

    def entry(self, factor: Factor) -> Variable:
        """The caller adds its uses."""
        return self._known.setdefault(factor, Variable(factor))

    def fixed_default(self, use: Derivation) -> Variable:
        """A number in a definition serves every line that falls back on it."""
        return self._one((use.cell.sheet, use.cell.column, use.written and use.written.place), use)

    def combination(self, parts: Collection[Variable], use: Derivation) -> Variable:
        return self._one(frozenset(parts), use)

    def _one(self, key: Hashable, use: Derivation) -> Variable:
        if key not in self._known:
            self._known[key] = Variable()
        self._known[key].uses.append(use)
        return self._known[key]

    def place(self, variable: Variable) -> Place | None:
        return variable.factor.place if variable.factor else self._derivations.place(variable.first_use.cell)


def stable_names(variables: Collection[Variable]) -> dict[Variable, str]:
    """A name of its own for each, which does not depend on where in a file it stands."""
    seen: Counter[str] = Counter()
    names = {}
    # A sheet without rows may have several lines with the same keys. Their figures tell them apart.
    for variable in sorted(variables, key=_figures):
        seen[name := _name(variable)] += 1
        names[variable] = f"{name} {seen[name]}"
    return names


def _name(variable: Variable) -> str:
    if variable.factor:
        return repr((variable.factor.table, variable.factor.keys))
    use = variable.first_use
    return repr((use.cell.sheet, use.cell.column, sorted(use.line.keys.items())))


def _figures(variable: Variable) -> tuple[str, int]:
    """Lines that are alike in everything can change places, so their order may decide."""
    line = variable.first_use.line
    typed = [value for name, value in line.values.items() if line.columns[name].is_input]
    return repr((typed, sorted(line.extras.items()), sorted(line.texts.items()))), line.index

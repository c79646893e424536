"""Factor tables: default values, each with its unit and its source."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from dsl.text import ANY, Place, Source, fold
from dsl.units import Unit


@dataclass(frozen=True)
class Factor:
    """One entry of a table: a value, a range, both, or notation keys."""

    table: str
    keys: tuple[str, ...]
    unit: Unit
    source: str
    value: float | None = None
    flags: int = 0
    low: float | None = None
    high: float | None = None
    """The figures of the low and high estimates. `low` is the larger in a reversed range."""
    uncertainty: float | None = None
    distribution: str | None = None
    note: str = ""
    place: Place | None = field(default=None, compare=False, repr=False)

    @property
    def only_range(self) -> bool:
        return self.value is None and not self.flags

    def number(self, estimate: str) -> float | None:
        """Its value, or with none the figure of its range for that estimate."""
        if self.value is not None or self.low is None or self.high is None:
            return self.value
        return {"low": self.low, "high": self.high}.get(estimate, (self.low + self.high) / 2)


@dataclass(frozen=True, eq=False)
class FactorTable:
    id: str
    title: str
    note: str
    keys: tuple[str, ...]
    factors: tuple[Factor, ...]
    source: Source
    fallback: FactorTable | None = None

    @property
    def layers(self) -> tuple[FactorTable, ...]:
        return (self, *self.fallback.layers) if self.fallback else (self,)

    @functools.cached_property
    def all_keys(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(key for layer in self.layers for key in layer.keys))

    @property
    def sources(self) -> list[Source]:
        return [layer.source for layer in self.layers]

    @functools.cached_property
    def is_plain(self) -> bool:
        return all(factor.unit.is_plain and "/" not in factor.unit.text for factor in self.factors)

    def find(self, names: Mapping[str, Sequence[str]]) -> Factor | None:
        """The entry under the narrowest of a line's names, key by key from the left."""
        choices = [[*map(fold, names.get(key, ())), ANY] for key in self.keys]
        found = next(filter(None, map(self._index.get, itertools.product(*choices))), None)
        return found or (self.fallback.find(names) if self.fallback else None)

    @functools.cached_property
    def _index(self) -> dict[tuple[str, ...], Factor]:
        return {tuple(map(fold, factor.keys)): factor for factor in self.factors}

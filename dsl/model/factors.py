"""Factor tables: default values, each with its unit and its source."""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType

from dsl.model.spans import Span, holding, parse_span
from dsl.text import ANY, Place, Source, fold
from dsl.units import Unit

_NONE: Mapping[str, float | None] = MappingProxyType({})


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
    uncertainty_factor: float | None = None
    """The 95% interval runs from the value divided by this to the value times this."""
    distribution: str | None = None
    note: str = ""
    copies: int | None = None
    """How many transcriptions agreed on it."""
    doubt: str = ""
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

    def can_do_without(self, key: str) -> bool:
        """Whether a sheet that lacks this key may take the entries for `any`.

        A shipped table may gain a key, and a team's copy of an earlier sheet must still run. In a team's own table,
        such a key is more likely misspelt.
        """
        return all(
            layer.source.shipped and any(factor.keys[layer.keys.index(key)] == ANY for factor in layer.factors)
            for layer in self.layers
            if key in layer.keys
        )

    def spans(self, key: str) -> list[Span]:
        """The entries under that key which are numbers, periods or bands."""
        layers = [layer for layer in self.layers if key in layer.keys]
        entries = {factor.keys[layer.keys.index(key)] for layer in layers for factor in layer.factors}
        return list(filter(None, map(parse_span, entries)))

    def find(self, names: Mapping[str, Sequence[str]], numbers: Mapping[str, float | None] = _NONE) -> Factor | None:
        """The entry under the narrowest of a line's names and numbers, key by key from the left."""
        found = self._below((), names, numbers)
        return found or (self.fallback.find(names, numbers) if self.fallback else None)

    def _below(
        self, path: tuple[str, ...], names: Mapping[str, Sequence[str]], numbers: Mapping[str, float | None]
    ) -> Factor | None:
        if len(path) == len(self.keys):
            return self._index[path]
        key, level = self.keys[len(path)], self.levels[path]
        fitting = [*names.get(key, ())]
        if key in numbers:
            spans = {entry: span for entry in level.values() if (span := parse_span(entry))}
            number = numbers[key]
            if number is not None:
                fitting += holding(number, spans)
            elif spans:
                # `any` is for a number that no entry holds, and not for one that is not known.
                return None
        paths = [(*path, name) for name in map(entry_name, (*fitting, ANY)) if name in level]
        return next(filter(None, (self._below(longer, names, numbers) for longer in paths)), None)

    @functools.cached_property
    def levels(self) -> Mapping[tuple[str, ...], Mapping[str, str]]:
        """Under each path of `entry_name`s, the entries of the next key: by that name, and as they are written."""
        levels: dict[tuple[str, ...], dict[str, str]] = defaultdict(dict)
        for path, factor in self._index.items():
            for depth, name in enumerate(path):
                levels[path[:depth]].setdefault(name, factor.keys[depth])
        return dict(levels)

    @functools.cached_property
    def _index(self) -> Mapping[tuple[str, ...], Factor]:
        return {tuple(map(entry_name, factor.keys)): factor for factor in self.factors}


@functools.lru_cache(maxsize=1 << 14)
def entry_name(text: str) -> str:
    """Two spellings of one entry have the same. A number keeps its sign and point, so 2.8 is not 28."""
    span = parse_span(text)
    # A period of whole numbers may be a row's id, as 1901_1925, or a fiscal year, as 2019/20.
    is_name = span is None or re.fullmatch(r"\d{4}\s*[-–]\s*\d+", text)
    return fold(text) if is_name else repr(span)

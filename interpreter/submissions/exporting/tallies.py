"""The entries of each year, added up at every position above them."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass

from dsl.model import ANY_KEY, KEYS
from dsl.text import TOTAL
from interpreter.evaluating import Value
from interpreter.submissions.contents import Contents
from interpreter.submissions.exporting.entries import Entry
from interpreter.submissions.positions import name_key
from interpreter.submissions.tables import Code

CONFIDENTIAL = Value(None, KEYS["C"])


@dataclass(frozen=True)
class Hidden:
    """What the public may not see."""

    cells: Collection[tuple[str, str, str]] = ()
    """Year, category and gas."""
    emissions: Collection[str] = ()
    """Categories, as is `activity`."""
    activity: Collection[str] = ()


def add(values: Iterable[Value]) -> Value:
    """The sum of the numbers; or if there are none, all the notation keys."""
    numbers, flags = [], 0
    for value in values:
        if value.number is None:
            flags |= value.flags & ANY_KEY
        else:
            numbers.append(value.number)
    return Value(sum(numbers)) if numbers else Value(None, flags)


def scaled(value: Value, factor: float) -> Value:
    return value if value.number is None else Value(value.number * factor)


class Tallies:
    def __init__(
        self, entries: Iterable[Entry], contents: Contents, potentials: Mapping[str, float], hidden: Hidden
    ) -> None:
        self.contents, self.potentials, self.hidden = contents, potentials, hidden
        self._below: dict[tuple[str, Code, tuple[str, ...]], list[Entry]] = defaultdict(list)
        codes_above = functools.cache(self._codes_above)
        for entry in entries:
            code, names, _, _ = entry.position
            for outer in codes_above(code):
                self._below[entry.year, outer, ()].append(entry)
            for depth in range(1, len(names) + 1):
                self._below[entry.year, code, tuple(map(name_key, names[:depth]))].append(entry)
        self.years = sorted({year for year, _, _ in self._below})
        self._of_category = functools.cache(self._sums_of_category)

    def _codes_above(self, code: Code) -> list[Code]:
        """Itself, and those that it adds to. A memo item adds to none."""
        codes = []
        for depth in range(len(code), -1, -1):
            codes.append(code[:depth])
            category = self.contents.categories.get(code[:depth])
            if category and category.memo:
                break
        return codes

    def entries(self, year: str, code: Code, names: Sequence[str] = ()) -> Sequence[Entry]:
        """Those at and below a position."""
        return self._below.get((year, code, tuple(map(name_key, names))), ())

    def emissions(self, year: str, code: Code, gas: str, names: Sequence[str] = ()) -> Value:
        """In kt of the gas, or of CO2 equivalent for a group and for the total. `C` where they are hidden."""
        if names:
            sums = self.sums(entry for entry in self.entries(year, code, names) if not entry.is_memo)
        else:
            sums = self._of_category(year, code)
        value = sums.get(gas, Value())
        return CONFIDENTIAL if value.number is not None and self.is_hidden(year, code, gas) else value

    def is_hidden(self, year: str, code: Code, gas: str) -> bool:
        category_code = self.contents.category_code(code)
        category = self.contents.categories[category_code].id if category_code else TOTAL
        return category in self.hidden.emissions or (year, category, gas) in self.hidden.cells

    def _sums_of_category(self, year: str, code: Code) -> dict[str, Value]:
        category = self.contents.categories.get(code)
        if category and category.without:
            left_out = [self.contents.code(name) for name in category.without]
            entries = [entry for entry in self.entries(year, ()) if entry.position.code[:1] not in left_out]
        else:
            entries = list(self.entries(year, code))
        return self.sums(entry for entry in entries if not entry.is_memo)

    def sums(self, entries: Iterable[Entry]) -> dict[str, Value]:
        """For each gas, each group of gases, and their total."""
        by_gas = defaultdict(list)
        for entry in entries:
            by_gas[entry.gas].append(entry.emissions)
        sums = {gas: add(values) for gas, values in by_gas.items()}
        by_group = defaultdict(list)
        for gas in sums.keys() & self.potentials.keys():
            for group in (*self.contents.groups_of(gas), TOTAL):
                by_group[group].append((gas, scaled(sums[gas], self.potentials[gas])))
        return sums | {group: add(value for _, value in sorted(values)) for group, values in by_group.items()}

    def weight(self, gas: str) -> float:
        """From what `emissions` gives to CO2 equivalents."""
        return 1.0 if self.contents.is_weighed(gas) else self.potentials.get(gas, 1.0)

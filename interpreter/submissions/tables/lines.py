"""A published table as lines of figures, each of which knows its cell."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from dsl.model import KEYS, Worksheet
from interpreter.layouts import half_digit
from interpreter.reading import Tab
from interpreter.submissions.tables.rounding import Habit

_FEWEST_DIGITS, _ENOUGH_DIGITS = 3, 8
_COARSEST = 5e-3
"""A figure with three digits, or an amount with two decimals, is taken to be rounded wherever it stands."""

Code = tuple[str, ...]
UNKNOWN = KEYS["C"]
"""The flag of a figure that exists and is not shown. A cell that cannot be read has it too."""


@dataclass(eq=False)
class Page:
    """One tab of a table."""

    tab: Tab
    header: range
    """Its rows."""
    headers: Sequence[str]
    """The text of each column."""
    columns: Mapping[str, tuple[int, float]]
    """For each of the sheet's columns that it has: where, and the factor to the sheet's sign and unit."""
    texts: Mapping[str, int]
    """Where its columns of words are."""
    lines: list[PageLine] = field(default_factory=list)
    amounts: tuple[str, ...] = ()
    """The columns that add up, as against factors. They are rounded in another way."""
    habit: Habit | None = None

    @property
    def name(self) -> str:
        return self.tab.name.strip()

    @functools.cached_property
    def _last_digits(self) -> dict[str, float]:
        """Half the last digit of each column's finest figure. Whole numbers say nothing of rounding."""
        finest = {}
        for name, (_, scale) in self.columns.items():
            numbers = filter(None, (line.numbers.get(name) for line in self.lines))
            finest[name] = min((half_digit(number / scale) for number in numbers), default=1)
        return {name: half if half < 0.5 else min(finest.values()) for name, half in finest.items()}

    @functools.cached_property
    def _significant_digits(self) -> int:
        """Of the tab's longest figure."""
        most = _FEWEST_DIGITS
        for value in (value for row in self.tab.rows for value in row if isinstance(value, float)):
            most = max(most, len(f"{value:.14e}".partition("e")[0].strip("-0")) - 1)
            if most > _ENOUGH_DIGITS:
                return 15
        return most

    def heading(self, sheet: Worksheet, column: str) -> tuple[str, str]:
        """Its title, and its unit where the tab has that of the sheet."""
        form = sheet.columns[column]
        is_as_published = self.columns[column][1] == 1 and not form.measure.per_line
        return form.label or column, form.measure.text if is_as_published else ""

    def letters(self, column: str) -> str:
        return self.tab.address(0, self.columns[column][0]).removesuffix("1")

    def rounding(self, column: str, number: float) -> float:
        """How far a figure may be from its true value. A fraction of 1 is short, and not rounded for that."""
        scale = abs(self.columns[column][1])
        size, own = abs(number / scale), half_digit(number / scale)
        is_rounded = 0 < own <= _COARSEST * (max(size, 1) if column in self.amounts else size)
        by_place = own if is_rounded else min(own or 0.5, self._last_digits[column])
        by_length = 5 * 10.0 ** (math.floor(math.log10(size)) - self._significant_digits) if size else 0.0
        is_unit_factor = column not in self.amounts and size == 1
        by_habit = self.habit.leeway(size) if self.habit and not is_unit_factor else 0.0
        return scale * max(by_place, by_length, by_habit)


@dataclass(eq=False, slots=True)
class PageLine:
    page: Page
    row: int
    label: str
    meaning: str
    """What the layout calls it, if its label does not give its code."""
    numbers: dict[str, float]
    flags: dict[str, int]
    """Of the cells that hold notation keys."""
    keys: dict[str, str]
    under: Code | None = None
    """The code of its parent, where the layout says it."""
    code: Code | None = None
    parent: PageLine | None = None
    parts: list[PageLine] = field(default_factory=list)
    has_coded_parts: bool = False
    """Whether some of its parts have both a code and figures."""

    @property
    def title(self) -> str:
        """Its label, after that of its category if it has no code of its own."""
        if self.code is None and self.parent and self.under is None:
            return f"{self.parent.title}: {self.label}"
        return self.label

    def text(self, column: str) -> str:
        """In one of the columns of words."""
        return self.page.tab.text(self.row, self.page.texts[column]) if column in self.page.texts else ""


class PageCell(NamedTuple):
    line: PageLine
    column: str

    @property
    def number(self) -> float:
        return self.line.numbers.get(self.column, 0.0)

    @property
    def address(self) -> str:
        return self.line.page.tab.address(self.line.row, self.line.page.columns[self.column][0])

    @property
    def rounding(self) -> float:
        is_number = self.column in self.line.numbers
        return self.line.page.rounding(self.column, self.number) if is_number else 0.0

    @property
    def own_rounding(self) -> float:
        """Of a result, which may have been rounded by itself."""
        scale = abs(self.line.page.columns[self.column][1])
        return max(self.rounding, scale * half_digit(self.number / scale))

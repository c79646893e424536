"""How a workbook rounds some of its figures among exact ones, as shown by the results that it has rounded."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

_FEWEST_WITNESSES = 5
"""One or two results may be a slip that happens to look rounded."""


@dataclass(frozen=True)
class Habit:
    """Rounding to a number of decimals, or of significant digits."""

    digits: int
    is_significant: bool

    def _decimals(self, number: float) -> int:
        return self.digits - 1 - math.floor(math.log10(abs(number))) if self.is_significant and number else self.digits

    def rounded(self, number: float) -> float:
        return round(number, self._decimals(number))

    def leeway(self, number: float) -> float:
        """How far from its true value the habit may have left a figure. 0 for one that it cannot have made."""
        if (self.is_significant and not number) or not math.isclose(self.rounded(number), number, rel_tol=1e-12):
            return 0.0
        return 0.5 * 10.0 ** -self._decimals(number)


# The finest first, since it hides least.
_HABITS = (*(Habit(digits, False) for digits in range(6, 0, -1)), *(Habit(digits, True) for digits in range(6, 2, -1)))


def habit_of(results: Iterable[tuple[float, float]]) -> Habit | None:
    """From results that differ, each as published and as computed. A zero may stand for a notation key."""
    witnesses = Counter(
        habit
        for published, computed in results
        if published
        for habit in _HABITS
        if math.isclose(habit.rounded(computed), published, rel_tol=1e-12)
    )
    likeliest = max(_HABITS, key=witnesses.__getitem__)
    return likeliest if witnesses[likeliest] >= _FEWEST_WITNESSES else None

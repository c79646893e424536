"""The shapes that an input's uncertainty can have, each fitted to its 95% interval."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from statistics import NormalDist
from typing import NamedTuple

from dsl.model import Factor
from dsl.text import DataError, error, phrase
from interpreter.evaluating import FoundFactor

STANDARD = NormalDist()
TAIL = 0.025
Z95 = STANDARD.inv_cdf(1 - TAIL)
_SKEWED = 1.5
"""The ratio of the sides of an interval above which it is skewed."""
_LOPSIDED = 0.1
"""The difference between the sides, over the value, below which a skew does not matter."""


class Spread(NamedTuple):
    low: float
    centre: float
    """The median; of a triangle, its peak."""
    high: float
    shape: str = "normal"
    is_percentage: bool = False
    """Whether it was stated as half its width, in percent."""

    @property
    def half_width(self) -> float:
        return (self.high - self.low) / 2

    @property
    def is_symmetric(self) -> bool:
        return math.isclose(self.centre - self.low, self.high - self.centre, rel_tol=1e-6)

    @property
    def is_skewed(self) -> bool:
        shorter, longer = sorted((self.centre - self.low, self.high - self.centre))
        return longer > _SKEWED * shorter and longer - shorter > _LOPSIDED * abs(self.centre)

    @property
    def margin(self) -> float:
        """What propagation takes: the longer side of a skewed range (2006 Guidelines, Volume 1, page 3.29)."""
        if self.is_skewed and not self.is_percentage:
            return max(self.centre - self.low, self.high - self.centre)
        return self.half_width

    def at(self, score: float) -> float:
        """The value that is as far out as this score is in a standard normal distribution."""
        return _SHAPES[self.shape](self, score)


def around(value: float, percent: float, shape: str | None = None) -> Spread:
    """An interval of which half is `percent` of the value."""
    if shape == "lognormal":
        factor = math.exp(math.asinh(percent / 100))
        low, high = sorted((value / factor, value * factor))
        return Spread(low, value, high, shape, is_percentage=True)
    half = abs(value) * percent / 100
    return Spread(value - half, value, value + half, shape or "normal")


def spread_of(entry: FoundFactor, value: float) -> Spread | None:
    """What the table says, in the unit of the input. None if it says nothing."""
    factor, ratio = entry.factor, float(entry.ratio)
    if factor.uncertainty is not None:
        return around(value, factor.uncertainty, factor.distribution)
    if factor.uncertainty_factor is not None:
        low, high = sorted((value / factor.uncertainty_factor, value * factor.uncertainty_factor))
        return Spread(low, value, high, factor.distribution or ("lognormal" if value else "normal"))
    if factor.low is None or factor.high is None:
        return None
    low, high = sorted((factor.low * ratio, factor.high * ratio))
    if factor.distribution == "lognormal" and low <= 0:
        raise _not_lognormal(factor)
    if factor.only_range:
        centre = math.sqrt(low * high) if factor.distribution == "lognormal" else (low + high) / 2
        return Spread(low, centre, high, factor.distribution or "uniform")
    is_skewed = low > 0 and not Spread(low, value, high).is_symmetric
    return Spread(low, value, high, factor.distribution or ("lognormal" if is_skewed else "normal"))


def _not_lognormal(factor: Factor) -> DataError:
    message = phrase("a lognormal distribution cannot have a range that reaches down to zero")
    return DataError([error("factor", message, factor.place, phrase("name another distribution, or raise 'low'"))])


# Each side of the median has a width of its own, so that skewed bounds are both met.
def _normal(spread: Spread, score: float) -> float:
    bound = spread.high if score > 0 else spread.low
    return spread.centre + (bound - spread.centre) * abs(score) / Z95


def _lognormal(spread: Spread, score: float) -> float:
    bound = spread.high if score > 0 else spread.low
    return spread.centre * math.pow(bound / spread.centre, abs(score) / Z95)


def _uniform(spread: Spread, score: float) -> float:
    return spread.low + (spread.high - spread.low) * (STANDARD.cdf(score) - TAIL) / (1 - 2 * TAIL)


def _triangular(spread: Spread, score: float) -> float:
    left, right = _feet(spread)
    below = STANDARD.cdf(score)
    if below < left / (left + right):
        return spread.centre - left + math.sqrt(below * left * (left + right))
    return spread.centre + right - math.sqrt((1 - below) * right * (left + right))


@functools.lru_cache(maxsize=1)
def _feet(spread: Spread) -> tuple[float, float]:
    """How far a triangle reaches on each side of its peak, to leave 2.5% beyond each bound."""
    left = right = spread.half_width
    for _ in range(100):
        left, right = (
            spread.centre - spread.low + math.sqrt(TAIL * left * (left + right)),
            spread.high - spread.centre + math.sqrt(TAIL * right * (left + right)),
        )
    return left, right


_SHAPES: dict[str, Callable[[Spread, float], float]] = {
    "normal": _normal,
    "lognormal": _lognormal,
    "uniform": _uniform,
    "triangular": _triangular,
}

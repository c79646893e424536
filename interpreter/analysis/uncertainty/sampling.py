"""Draws of an input. Each variable has a stream of its own, which its name and the seed decide."""

from __future__ import annotations

import functools
import hashlib
from collections.abc import Collection, Hashable, Mapping

import numpy as np
from numpy.typing import NDArray

from interpreter.analysis.uncertainty.distributions import STANDARD, Z95, Spread
from interpreter.analysis.uncertainty.inputs import Input, Limits
from interpreter.analysis.uncertainty.variables import Variable

Draws = NDArray[np.float64]

_REACH = 6
"""In standard deviations. One draw in 500 million goes further."""
_SCORES = np.linspace(-_REACH, _REACH, 1201)
_BELOW = np.array([STANDARD.cdf(score) for score in _SCORES])
_KEPT = 16_000_000
"""How many numbers are kept of inputs that serve many lines, such as a factor in each year: 128 MB."""


class Sampler:
    """For one batch. Inputs that share a variable are at the same percentile in each draw."""

    def __init__(self, names: Mapping[Variable, str], seed: int, batch: int, size: int) -> None:
        self._names, self._prefix, self._size = names, f"{seed} {batch}", size
        self._kept: dict[Hashable, Draws] = {}

    @property
    def kept(self) -> Collection[Draws]:
        """The draws that it gives again, as the very same arrays."""
        return self._kept.values()

    def draw(self, stated: Input) -> Draws:
        if all(len(variable.uses) == 1 for variable in stated.weights):
            return self._drawn(stated)
        key = stated.spread, stated.limits, *stated.weights.items()
        if (draws := self._kept.get(key)) is None:
            draws = self._drawn(stated)
            if len(self._kept) * self._size < _KEPT:
                self._kept[key] = draws
        return draws

    def _drawn(self, stated: Input) -> Draws:
        parts = [weight * self._scores(variable) for variable, weight in stated.weights.items()]
        scores: Draws = functools.reduce(np.add, parts).clip(-_REACH, _REACH)
        spread, (least, most) = stated.spread, stated.limits
        is_free = least < spread.at(-_REACH) and spread.at(_REACH) < most
        if spread.shape == "normal" and spread.is_symmetric and is_free:
            return np.asarray(spread.centre + spread.half_width / Z95 * scores)
        return _looked_up(scores, _quantiles(spread, stated.limits))

    def _scores(self, variable: Variable) -> Draws:
        digest = hashlib.sha256(f"{self._prefix} {self._names[variable]}".encode()).digest()
        return np.random.default_rng(int.from_bytes(digest)).standard_normal(self._size)


def _looked_up(scores: Draws, values: Draws) -> Draws:
    """As `np.interp` does, but without a search: `_SCORES` are evenly spaced."""
    steps = len(_SCORES) - 1
    below = np.minimum(((scores + _REACH) * (steps / (2 * _REACH))).astype(np.intp), steps - 1)
    slopes = np.diff(values) / np.diff(_SCORES)
    return slopes[below] * (scores - _SCORES[below]) + values[below]


@functools.lru_cache(maxsize=1024)
def _quantiles(spread: Spread, limits: Limits) -> Draws:
    """The value at each of `_SCORES`, once what lies beyond the limits is cut off.

    NumPy has no normal distribution function, and a table this fine is far closer than the draws are.
    """
    values = np.array([spread.at(score) for score in _SCORES])
    first = np.interp(limits[0], values, _BELOW) if limits[0] > values[0] else _BELOW[0]
    last = np.interp(limits[1], values, _BELOW) if limits[1] < values[-1] else _BELOW[-1]
    kept: Draws = np.interp(first + _BELOW * (last - first), _BELOW, values).clip(*limits)
    return kept

"""Draws of an input. Each variable has a stream of its own, which its name and the seed decide."""

from __future__ import annotations

import functools
import hashlib
from collections import Counter
from collections.abc import Collection, Hashable, Mapping

import numpy as np

from interpreter.analysis.uncertainty.distributions import STANDARD, Z95, Spread
from interpreter.analysis.uncertainty.inputs import Input, Limits
from interpreter.analysis.uncertainty.nodes import Floats
from interpreter.analysis.uncertainty.variables import Variable

_MOST_DEVIATIONS = 6
"""In standard deviations. One draw in 500 million goes further."""
_SCORES = np.linspace(-_MOST_DEVIATIONS, _MOST_DEVIATIONS, 1201)
_BELOW = np.array([STANDARD.cdf(score) for score in _SCORES])
_NUMBERS_KEPT = 16_000_000
"""How many numbers are kept of inputs that serve many lines, such as a factor in each year: 128 MB."""


class Sampler:
    """For one batch. Inputs that share a variable are at the same percentile in each draw."""

    def __init__(self, names: Mapping[Variable, str], seed: int, batch: int, size: int) -> None:
        self._names, self._prefix, self._size = names, f"{seed} {batch}", size
        self._kept: dict[Hashable, Floats] = {}

    def draw(self, stated: Input) -> Floats:
        if all(len(variable.uses) == 1 for variable in stated.weights):
            return self._drawn(stated)
        draws = self._kept.get(stated.key)
        if draws is None:
            draws = self._drawn(stated)
            if len(self._kept) * self._size < _NUMBERS_KEPT:
                self._kept[stated.key] = draws
        return draws

    def _drawn(self, stated: Input) -> Floats:
        parts = [weight * self._scores(variable) for variable, weight in stated.weights.items()]
        scores: Floats = functools.reduce(np.add, parts).clip(-_MOST_DEVIATIONS, _MOST_DEVIATIONS)
        spread, (least, most) = stated.spread, stated.limits
        is_free = least < spread.at(-_MOST_DEVIATIONS) and spread.at(_MOST_DEVIATIONS) < most
        if spread.shape == "normal" and spread.is_symmetric and is_free:
            return np.asarray(spread.centre + spread.half_width / Z95 * scores)
        return _looked_up(scores, _quantiles(spread, stated.limits))

    def _scores(self, variable: Variable) -> Floats:
        digest = hashlib.sha256(f"{self._prefix} {self._names[variable]}".encode()).digest()
        return np.random.default_rng(int.from_bytes(digest)).standard_normal(self._size)


def stable_names(variables: Collection[Variable]) -> dict[Variable, str]:
    """A name of its own for each, which does not depend on where in a file it stands."""
    seen: Counter[str] = Counter()
    names = {}
    # A sheet without rows may have several lines with the same keys. Their figures tell them apart.
    for variable in sorted(variables, key=_figures):
        name = _name(variable)
        seen[name] += 1
        names[variable] = f"{name} {seen[name]}"
    return names


def _name(variable: Variable) -> str:
    if variable.factor:
        return repr((variable.factor.table, variable.factor.keys))
    use = variable.first_use
    return repr((use.sheet, use.column, sorted(variable.line_of(use).keys.items())))


def _figures(variable: Variable) -> tuple[str, int]:
    """Lines that are alike in everything can change places, so their order may decide."""
    if variable.factor:
        return str(variable.factor.place), 0
    line = variable.line_of(variable.first_use)
    typed = [value for name, value in line.values.items() if line.columns[name].is_input]
    return repr((typed, sorted(line.extras.items()), sorted(line.texts.items()))), line.index


def _looked_up(scores: Floats, values: Floats) -> Floats:
    """As `np.interp` does, but without a search: `_SCORES` are evenly spaced."""
    steps = len(_SCORES) - 1
    below = np.minimum(((scores + _MOST_DEVIATIONS) * (steps / (2 * _MOST_DEVIATIONS))).astype(np.intp), steps - 1)
    slopes = np.diff(values) / np.diff(_SCORES)
    return slopes[below] * (scores - _SCORES[below]) + values[below]


@functools.lru_cache(maxsize=1024)
def _quantiles(spread: Spread, limits: Limits) -> Floats:
    """The value at each of `_SCORES`, once what lies beyond the limits is cut off.

    NumPy has no normal distribution function, and a table this fine is far closer than the draws are.
    """
    values = np.array([spread.at(score) for score in _SCORES])
    first = np.interp(limits[0], values, _BELOW) if limits[0] > values[0] else _BELOW[0]
    last = np.interp(limits[1], values, _BELOW) if limits[1] < values[-1] else _BELOW[-1]
    kept: Floats = np.interp(first + _BELOW * (last - first), _BELOW, values).clip(*limits)
    return kept

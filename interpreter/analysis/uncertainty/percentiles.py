"""The ends of the 95% interval of one batch of draws."""

from __future__ import annotations

import math

import numpy as np

from interpreter.analysis.uncertainty.distributions import TAIL
from interpreter.analysis.uncertainty.sampling import Draws

_PREVIEW = 256


def percentiles(draws: Draws) -> tuple[float, float]:
    """By Blom's rule, which leaves no bias in normal draws, so that batches can be averaged."""
    rank = TAIL * (len(draws) + 1 / 4) - 5 / 8
    # Ordering is most of a simulation's work, and only the tails need it. The first draws locate them.
    preview = np.sort(draws[:_PREVIEW])
    inner = math.ceil(2.5 * TAIL * len(preview))
    lowest, highest = draws[draws <= preview[inner]], draws[draws >= preview[-1 - inner]]
    if min(len(lowest), len(highest)) < rank + 2:
        lowest = highest = draws
    return _at(rank, lowest), -_at(rank, -highest)


def _at(rank: float, draws: Draws) -> float:
    below = int(rank)
    ordered = np.partition(draws, below + 1)
    lower, upper = ordered[: below + 1].max(), ordered[below + 1]
    return float(lower + (rank - below) * (upper - lower))

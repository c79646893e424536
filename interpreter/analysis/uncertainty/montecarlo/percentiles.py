"""The ends of the 95% interval of one batch of draws."""

from __future__ import annotations

import math

import numpy as np

from interpreter.analysis.uncertainty.distributions import TAIL
from interpreter.analysis.uncertainty.nodes import Floats

_PREVIEW = 256


def percentiles(draws: Floats) -> tuple[float, float]:
    """By Blom's rule, which leaves no bias in normal draws, so that batches can be averaged."""
    rank = TAIL * (len(draws) + 1 / 4) - 5 / 8
    # Ordering is most of a simulation's work, and only the tails need it. The first draws locate them.
    preview = np.sort(draws[:_PREVIEW])
    inner = math.ceil(2.5 * TAIL * len(preview))
    lowest, highest = draws <= preview[inner], draws >= preview[-1 - inner]
    has_both_tails = min(np.count_nonzero(lowest), np.count_nonzero(highest)) >= rank + 2
    ordered = np.sort(draws.compress(lowest | highest) if has_both_tails else draws)
    return _at(rank, ordered), _at(rank, ordered[::-1])


def _at(rank: float, ordered: Floats) -> float:
    below = int(rank)
    outer, inner = ordered.item(below), ordered.item(below + 1)
    return outer + (rank - below) * (inner - outer)

"""The draws, batch by batch, and the mean of the batches' percentiles."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from dsl.text import phrase
from interpreter.analysis.uncertainty.intervals import Intervals
from interpreter.analysis.uncertainty.montecarlo.batch import Batch
from interpreter.analysis.uncertainty.montecarlo.planning import DrawPlan
from interpreter.analysis.uncertainty.montecarlo.sampling import Sampler, stable_names
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.messages import announce

_NUMBERS_IN_A_BATCH = 64_000_000
"""How many numbers a batch may hold at once: 512 MB."""
_SMALLEST_BATCH, _LARGEST_BATCH = 1_000, 100_000
_STEPS_BETWEEN_NEWS = 200


# What is not finite is looked for after each step, and reported.
@np.errstate(all="ignore")
def simulate(model: Propagation, draws: int, seed: int) -> Intervals:
    """The percentiles of every cell that varies, and of the further figures, which may span cases."""
    plan = DrawPlan(model)
    names = stable_names({variable for stated in plan.inputs for variable in stated.weights})
    nodes = [*(step.node for turn in plan.turns for step in turn.steps), *model.further.values()]
    means, done = np.zeros((model.cells.count + len(model.further), 2)), 0
    for number, size in enumerate(_batches(draws, plan.most_held)):
        batch = Batch(plan, model.derivations.run, Sampler(names, seed, number, size), size)
        ends = np.empty((len(nodes), 2))
        for count, interval in enumerate(batch.intervals()):
            if count % _STEPS_BETWEEN_NEWS == 0:
                announce(
                    phrase(
                        "Monte Carlo, {draws:,} draws: {done:.0%}",
                        draws=draws,
                        done=(done + size * count / len(nodes)) / draws,
                    )
                )
            ends[count] = interval
        means[nodes] += size / draws * ends
        done += size
    means[list(plan.same_as)] = means[list(plan.same_as.values())]
    varies = np.zeros(len(means), np.bool_)
    varies[[*nodes, *plan.same_as]] = True
    lows, highs = means.T
    return Intervals(model.further, varies, (highs - lows) / 2, (lows, highs))


def _batches(draws: int, cells: int) -> Iterator[int]:
    """Their sizes, as equal as can be."""
    count = math.ceil(draws / min(max(_NUMBERS_IN_A_BATCH // max(cells, 1), _SMALLEST_BATCH), _LARGEST_BATCH))
    return ((draws + index) // count for index in range(count))

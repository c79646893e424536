"""Approach 2: the run's formulas, evaluated with a column of draws for each cell."""

from __future__ import annotations

import functools
import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from interpreter.analysis.uncertainty.batch import Batch
from interpreter.analysis.uncertainty.intervals import Intervals
from interpreter.analysis.uncertainty.propagation import Propagation
from interpreter.analysis.uncertainty.sampling import Sampler
from interpreter.analysis.uncertainty.variables import stable_names
from interpreter.messages import announce
from interpreter.tracing import Cell, Derivation, Tabled

_HELD = 64_000_000
"""How many numbers a batch may hold at once: 512 MB."""
_SMALLEST_BATCH, _LARGEST_BATCH = 1_000, 100_000


# What is not finite is looked for after each step, and reported.
@np.errstate(all="ignore")
def simulate(model: Propagation, draws: int, seed: int) -> Intervals:
    """The percentiles of every cell that varies, and of the further figures, which may span cases."""
    cases = _varying(model)
    kept = _kept_after(cases, {cell for figure in model.further for cell in figure.references})
    names = stable_names({variable for each in model.inputs.values() for variable in each.weights})
    work, done = draws * sum(map(len, cases)), 0
    lows, highs = np.zeros((2, model.cells.count + len(model.further)))
    varies = np.zeros(len(lows), np.bool_)

    def record(node: int, low: float, high: float, weight: float) -> None:
        varies[node] = True
        lows[node] += weight * low
        highs[node] += weight * high

    for number, size in enumerate(_batches(draws, max(map(len, cases), default=0) + max(map(len, kept), default=0))):
        batch = Batch(model, Sampler(names, seed, number, size), size)
        for case, still_needed in zip(cases, kept, strict=True):
            for count, derivation in enumerate(case):
                if count % 200 == 0:
                    announce(f"Monte Carlo, {draws:,} draws: {done / work:.0%}")
                record(model.cells.of(derivation.cell), *batch.interval_of_cell(derivation), size / draws)
                done += size
            batch.keep_only(still_needed)
        for figure, node in model.further.items():
            record(node, *batch.interval_of(figure), size / draws)
    return Intervals(model.further, varies, (highs - lows) / 2, (lows, highs))


def _varying(model: Propagation) -> list[list[Derivation]]:
    """Case by case, the cells that an uncertain input reaches, each after its operands."""
    varying: set[Cell | Tabled] = {key for key, each in model.inputs.items() if each.spread.half_width}
    has_range = functools.cache(lambda recipe: not varying.isdisjoint(recipe.tabled))
    cases: dict[Hashable, list[Cell]] = defaultdict(list)
    for derivation in model.derivations.in_order(model.cells.filled()):
        cell = derivation.cell
        if cell not in model.inputs and (has_range(derivation.recipe) or not varying.isdisjoint(derivation.references)):
            varying.add(cell)
        if cell in varying:
            cases[frozenset(derivation.line.case.items())].append(cell)
    # A case may need cells of another year, which then have their turn with it.
    done: set[Cell] = set()
    in_order = (model.derivations.in_order(cells, done) for cells in cases.values())
    return [[each for each in derivations if each.cell in varying] for derivations in in_order]


def _kept_after(cases: Sequence[Sequence[Derivation]], always: set[Cell]) -> list[set[Cell]]:
    """For each case, the cells so far that a later one uses."""
    kept, needed = [], set(always)
    for case in reversed(cases):
        kept.append(needed)
        needed = (needed | {cell for each in case for cell in each.references}) - {each.cell for each in case}
    return kept[::-1]


def _batches(draws: int, cells: int) -> Iterator[int]:
    """Their sizes, as equal as can be."""
    count = math.ceil(draws / min(max(_HELD // max(cells, 1), _SMALLEST_BATCH), _LARGEST_BATCH))
    return ((draws + index) // count for index in range(count))

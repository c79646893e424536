"""The NumPy evaluator gives what the Polars one gives, with every function and every kind of cell."""

import math
import random

import numpy as np
import polars as pl
import pytest
from pytest import approx

from dsl.model import DEFAULTED_ZERO, FUNCTIONS, KEYS, MISSING, Call, Number
from interpreter.analysis.uncertainty.arrays import ArrayValues, evaluate_arrays
from interpreter.evaluating import Value, evaluate
from interpreter.series import FLAGS_TYPE, Cells
from interpreter.tracing import Slot

POINTS = 40
NUMBERS = [*map(Value, (0.0, 0.1, 0.2, 0.3, 0.5, 1.5, 2.0, -3.0, 4.0))]
OTHERS = [Value(0.0, DEFAULTED_ZERO), Value(None, KEYS["NO"]), Value(None, KEYS["NE"]), Value(None, MISSING)]
_chance = random.Random(1)
SLOTS = [
    *([value] for value in (*NUMBERS, *OTHERS)),
    *(_chance.choices(NUMBERS, k=POINTS) for _ in range(10)),
    *(_chance.choices([*NUMBERS, *OTHERS], k=POINTS) for _ in range(10)),
]
"""Each has one value for all points, or one for each."""


def random_formula(chance, gives, depth, name=None):
    if gives == "number" and name is None and (depth <= 0 or chance.random() < 0.2):
        return Number(0.3, "0.3") if chance.random() < 0.1 else Slot(chance.randrange(len(SLOTS)))
    fitting = [
        key for key, entry in FUNCTIONS.items() if entry.gives == gives and (depth > 0 or entry.takes == "number")
    ]
    name = name or chance.choice([*fitting, *["+", "if", "*"] * 3 * (gives == "number")])
    least, most = FUNCTIONS[name].arity
    kinds = [FUNCTIONS[name].takes] * chance.randint(least, min(most, 3))
    kinds[0] = "condition" if name == "if" else kinds[0]
    return Call(name, tuple(random_formula(chance, kind, depth - 1) for kind in kinds))


def by_numpy(formula):
    def leaf(slot):
        values = [ArrayValues.of(value) for value in SLOTS[slot.position]]
        return ArrayValues(*map(np.array, zip(*values, strict=True))) if values[1:] else values[0]

    with np.errstate(all="ignore"):
        number, flags = evaluate_arrays(formula, leaf).values
    return np.broadcast_to(number, POINTS).tolist(), np.broadcast_to(flags, POINTS).tolist()


def by_polars(formula):
    def leaf(slot):
        numbers, flags = zip(*(SLOTS[slot.position] * POINTS)[:POINTS], strict=True)
        return Cells(pl.Series(numbers, dtype=pl.Float64), pl.Series(flags, dtype=FLAGS_TYPE)).tidy()

    cells = evaluate(formula, leaf, POINTS).cells
    return cells.number.fill_null(math.nan).to_list(), cells.all_flags.to_list()


@pytest.mark.parametrize("name", FUNCTIONS)
def test_random_formulas_agree(name):
    chance, gives = random.Random(name), FUNCTIONS[name].gives
    for _ in range(15):
        formula = random_formula(chance, gives, 3, name)
        if gives == "condition":
            formula = Call("if", (formula, Slot(1), Slot(len(SLOTS) - 1)))
        (numbers, flags), (expected_numbers, expected_flags) = by_numpy(formula), by_polars(formula)
        assert flags == expected_flags, formula
        assert numbers == approx(expected_numbers, nan_ok=True), formula


def test_a_sum_that_cancels_is_zero():
    rest = Call("+", (Slot(3), Call("-", (Slot(1),)), Call("-", (Slot(2),))))
    assert set(by_numpy(rest)[0]) == {0}

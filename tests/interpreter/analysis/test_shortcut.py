"""Plain numbers and arrays give what the evaluator gives, or leave the formula to it."""

import random

import numpy as np
import polars as pl
import pytest
from pytest import approx

from dsl.model import ANY_KEY, DEFAULTED_ZERO, FAULTY, FUNCTIONS, KEYS, MISSING, Call, Number
from interpreter.analysis.uncertainty.linear import repeated
from interpreter.analysis.uncertainty.montecarlo.shortcut import NotPlain, plain, plainly
from interpreter.evaluating import Value, evaluate
from interpreter.series import Cells
from interpreter.tracing import Slot

DRAWS = np.array([0.5, 1.5, 4.0])
SLOTS = [
    *map(Value, (0.0, 0.1, 0.2, 0.3, 2.0, -3.0)),
    *(Value(0.0, DEFAULTED_ZERO), Value(None, KEYS["NO"]), Value(None, MISSING)),
    *(DRAWS, DRAWS - 1, DRAWS / 3),
]
ARITIES = {
    name: min(function.arity[1], 3 if function.arity[1] > 2 else function.arity[0])
    for name, function in FUNCTIONS.items()
    if function.gives == "number" and name != "if"
}


def number(chance, depth):
    if not depth or chance.random() < 0.3:
        return Slot(chance.randrange(len(SLOTS)))
    if chance.random() < 0.3:
        return Call("if", (condition(chance, depth - 1), number(chance, depth - 1), number(chance, depth - 1)))
    function = chance.choice(list(ARITIES))
    return Call(function, tuple(number(chance, depth - 1) for _ in range(ARITIES[function])))


def condition(chance, depth):
    function = chance.choice(["<", ">=", "=", "<>", *["and", "or", "not"] * bool(depth)])
    operand = condition if function.isalpha() else number
    return Call(function, tuple(operand(chance, max(depth - 1, 0)) for _ in range(1 if function == "not" else 2)))


def by_shortcut(formula):
    with np.errstate(all="ignore"):
        return plainly(formula, lambda at: plain(each) if isinstance(each := SLOTS[at.position], Value) else each)


def by_evaluator(formula):
    def column(slot):
        each = SLOTS[slot.position]
        return repeated(each, len(DRAWS)) if isinstance(each, Value) else Cells(pl.Series(each))

    return evaluate(formula, column, len(DRAWS)).cells


def test_random_formulas_agree():
    chance, compared = random.Random(0), 0
    for formula in (number(chance, 3) for _ in range(600)):
        try:
            found = by_shortcut(formula)
        except NotPlain:
            continue
        expected, compared = by_evaluator(formula), compared + 1
        if found is None:
            assert expected.has(ANY_KEY).all() and not expected.has(FAULTY).any(), formula
        else:
            assert expected.number.to_list() == approx(list(np.broadcast_to(found, len(DRAWS)))), formula
    assert compared > 300


def test_a_sum_that_cancels_is_left_to_the_evaluator():
    rest = Call("+", (Slot(3), Call("-", (Slot(1),)), Call("-", (Slot(2),))))
    with pytest.raises(NotPlain):
        by_shortcut(Call("<", (rest, Number(0.0, "0"))))

"""Propagation against the `uncertainties` package."""

import math
import operator
from typing import Any, NamedTuple

from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from pytest import approx
from uncertainties import ufloat, umath

from dsl.model import FUNCTIONS

INPUTS = "ABC"


class Term(NamedTuple):
    text: str
    compute: Any


def combined(template, function):
    return lambda *terms: Term(
        template.format(*(f"({term.text})" for term in terms)),
        lambda line: function(*(term.compute(line) for term in terms)),
    )


def nominal(number):
    return getattr(number, "nominal_value", number)


# Each is defined everywhere, and the offsets keep ties off the kinks.
UNARY = {
    "-{0}": operator.neg,
    "abs({0} - 1.37)": lambda a: a - 1.37 if nominal(a) > 1.37 else 1.37 - a,
    "sqrt({0}^2 + 2)": lambda a: umath.sqrt(a * a + 2),
    "ln({0}^2 + 2)": lambda a: umath.log(a * a + 2),
    "exp(3 / ({0}^2 + 2))": lambda a: umath.exp(3 / (a * a + 2)),
    "log10({0}^2 + 2)": lambda a: umath.log10(a * a + 2),
    "empirical({0})": lambda a: a,
    # Rounding moves a figure, and leaves it as uncertain as it was.
    "round({0} + 0.137)": lambda a: a - nominal(a) + round(nominal(a) + 0.137),
    "floor({0} + 0.137)": lambda a: a - nominal(a) + math.floor(nominal(a) + 0.137),
    "ceiling({0} + 0.137)": lambda a: a - nominal(a) + math.ceil(nominal(a) + 0.137),
}
BINARY = {
    "{0} + {1}": operator.add,
    "{0} - {1}": operator.sub,
    "{0} * {1}": operator.mul,
    "{0} / ({1}^2 + 2)": lambda a, b: a / (b * b + 2),
    "({0}^2 + 2) ^ (3 / ({1}^2 + 2))": lambda a, b: (a * a + 2) ** (3 / (b * b + 2)),
    "min({0}, {1} + 0.37)": lambda a, b: min(a, b + 0.37, key=nominal),
    "max({0}, {1} + 0.37)": lambda a, b: max(a, b + 0.37, key=nominal),
    "if({0} > 1.37, {0}, {1})": lambda a, b: a if nominal(a) > 1.37 else b,
}
leaves = st.sampled_from(
    [*(Term(name, operator.itemgetter(name)) for name in (*INPUTS, "sum(A)")), Term("2.5", lambda _: 2.5)]
)
formulas = st.recursive(
    leaves,
    lambda inner: st.one_of(
        *(st.builds(combined(*entry), inner) for entry in UNARY.items()),
        *(st.builds(combined(*entry), inner, inner) for entry in BINARY.items()),
    ),
    max_leaves=8,
)
cells = st.tuples(st.integers(1, 24).map(lambda eighths: eighths / 8), st.integers(1, 50))
lines = st.lists(st.fixed_dictionaries(dict.fromkeys(INPUTS, cells)), min_size=2, max_size=2)


def test_every_function_is_tried():
    named = {name for name, function in FUNCTIONS.items() if name.isidentifier() and function.gives == "number"}
    assert named <= {template.split("(")[0] for template in (*UNARY, *BINARY)}


@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(formulas, lines)
def test_lines_and_their_total_agree(kilns, formula, lines):
    data = ["plant," + ",".join(f"{name},u({name})" for name in INPUTS)]
    data += [f"p{i}," + ",".join("{},{}".format(*line[name]) for name in INPUTS) for i, line in enumerate(lines)]
    found = kilns(f"input A; input B; input C; X = {formula.text}; Y = X + A; total Y", "; ".join(data))

    variables = [{name: ufloat(value, value * u / 100) for name, (value, u) in line.items()} for line in lines]
    shared = {"sum(A)": sum(line["A"] for line in variables)}
    expected = [formula.compute(line | shared) + line["A"] for line in variables]
    for plant, figure in zip(("p0", "p1", "total"), (*expected, sum(expected)), strict=True):
        assert found("Y", plant=plant) == approx(figure.nominal_value, abs=1e-9)
        if abs(figure.nominal_value) > 1e-6:
            percent = 100 * figure.std_dev / abs(figure.nominal_value)
            assert found("u(Y)", plant=plant) == approx(percent, abs=1e-6)

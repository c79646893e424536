"""Random sheets and data give what tests/oracle.py works out in exact fractions."""

import contextlib
import itertools
import os
from fractions import Fraction

import oracle
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from dsl.model import FUNCTIONS

ROWS = """
rows:
  solid:
    hard:
      coal, coke
    memo wood
  gas
  memo bunkers:
    air, sea
"""
PATHS = {
    "coal": ("solid", "hard", "coal"),
    "coke": ("solid", "hard", "coke"),
    "wood": ("solid", "wood"),
    "gas": ("gas",),
    "air": ("bunkers", "air"),
    "sea": ("bunkers", "sea"),
}
FIGURES = ["1", "2", "0", "3", "-1", "0.5", "-2.5", "0.1", "1.005", "100", "12345.678"]
KEYS = ["NO", "NE", "NA", "IE", "C", "IE,NO"]
SIGNS = ["*", "/", "*", "/", "+", "+", "minus", "minus"]
NAMED = [name for name, function in FUNCTIONS.items() if name.isidentifier() and function.gives == "number"]
OTHERS = ["-", "^", "if", "sum", "sum", *NAMED]
EXAMPLES = int(os.environ.get("GIGAGRAM_EXAMPLES", "12"))


def formula(rng, columns, depth):
    def part():
        return formula(rng, columns, depth - 1)

    if not depth or rng.random() < 0.15:
        return rng.choice(columns) if rng.random() < 0.85 else Fraction(rng.choice(FIGURES))
    match name := rng.choice(rng.choice([SIGNS, OTHERS])):
        case "+" | "min" | "max":
            return name, *(part() for _ in range(rng.randint(2, 3)))
        case "minus":
            return "+", part(), ("-", part())
        case "*" | "/":
            return name, part(), part()
        case "^":
            return name, part(), Fraction(rng.randint(-2, 3))
        case "round" if rng.random() < 0.7:
            return name, part(), Fraction(rng.randint(-1, 2))
        case "if":
            return name, condition(rng, columns), part(), part()
        case "sum":
            operand = rng.choice([rng.choice(columns), ("*", rng.choice(columns), rng.choice(columns))])
            return name, operand, rng.choice(["total", "total", "solid", "hard", "bunkers"])
    return name, part()


def condition(rng, columns):
    if rng.random() < 0.75:
        return rng.choice([*oracle.COMPARISONS]), formula(rng, columns, 1), formula(rng, columns, 0)
    name = rng.choice([*oracle.LOGIC])
    return name, *(condition(rng, columns) for _ in range(1 if name == "not" else 2))


def random_sheet(rng):
    defaults = {"A": None, "B": None, "Z": Fraction(0)}
    defaults["D"] = rng.choice([Fraction(0), Fraction(2), frozenset({"NE"}), ("*", "A", "Z"), ("/", "A", "B")])
    formulas, overrides = {}, {}
    for name in "PQR"[: rng.randint(1, 3)]:
        columns = [*defaults, *formulas]
        formulas[name] = formula(rng, columns, rng.randint(1, 3))
        for group in rng.sample(["solid", "coal", "bunkers"], rng.choice([0, 0, 1, 2])):
            overrides[group, name] = formula(rng, columns, 2)
    totals = ["A", *(name for name in ("Z", *formulas) if rng.random() < 0.7)]
    return oracle.Sheet(PATHS, {"wood", "bunkers"}, defaults, formulas, overrides, totals)


def random_case(rng, keyed):
    def cell(blank):
        return "" if rng.random() < blank else rng.choice(KEYS if rng.random() < keyed else FIGURES)

    rows = rng.sample([*PATHS], rng.randint(1, 5))
    return {row: {"A": cell(0), "B": cell(0.15), "Z": cell(0.6), "D": cell(0.5)} for row in rows}


def written(formula):
    """In full parentheses, so that it does not rest on the product's precedence."""
    match formula:
        case str():
            return formula
        case frozenset():
            return "".join(formula)
        case Fraction():
            return f"({float(formula)!r})"
        case ("sum", operand, group):
            return f"sum({written(operand)}{'' if group == 'total' else ', ' + group})"
        case ("-" | "not" as sign, operand):
            return f"({sign} {written(operand)})"
    name, *operands = formula
    if name.isidentifier() and name not in oracle.LOGIC:
        return f"{name}({', '.join(map(written, operands))})"
    return "(" + f" {name} ".join(map(written, operands)).replace("+ (- ", "- (") + ")"


def definition(sheet):
    lines = ['worksheet s "Random"', ROWS, f"total {', '.join(sheet.totals)}"]
    for name, default in sheet.defaults.items():
        lines.append(f"input {name}" + ("" if default is None else f" default {written(default)}"))
    lines += [f"{name} = {written(each)}" for name, each in sheet.formulas.items()]
    lines += [f"for {group}: {name} = {written(each)}" for (group, name), each in sheet.overrides.items()]
    return "\n".join(lines)


def table(cases):
    lines = [
        ",".join([str(year), row, *(f'"{text}"' for text in cells.values())])
        for year, case in cases.items()
        for row, cells in case.items()
    ]
    return "\n".join(["year,row,A,B,Z,D", *lines])


def typed(text):
    return frozenset(text.split(",")) if text[0].isalpha() else oracle.number(Fraction(text))


def agrees(text, expected):
    if isinstance(expected, frozenset):
        return text == ",".join(sorted(expected))
    if not isinstance(expected, oracle.Number):
        return text == ""
    if not text or text[0].isalpha():
        return not text and expected.defaulted_zero
    return abs(Fraction(float(text)) - expected.value) <= expected.slack


def compare(run, sheet, cases, refusals=None):
    """The sound cases run together. Each refusal needs a run of its own, so their number can be limited."""
    expected = {}
    for year, case in cases.items():
        values = {row: {name: typed(text) for name, text in case[row].items() if text} for row in case}
        with contextlib.suppress(oracle.TooClose):
            expected[year] = sheet.evaluate(values)

    def evaluated(years):
        files = {"s.def": definition(sheet), "d.csv": table({year: cases[year] for year in years})}
        return run("evaluate s.def d.csv --decimal .", files)

    for year in [year for year in expected if expected[year] is None][:refusals]:
        outcome = evaluated([year])
        assert (outcome.status, outcome.out) == (1, ""), (definition(sheet), cases[year])
        assert "error" in outcome.err and "d.csv:" in outcome.err
    if sound := [year for year in expected if expected[year]]:
        lines = {(int(line["year"]), line["row"]): line for line in evaluated(sound).lines}
        assert set(lines) == {(year, row) for year in sound for row in expected[year]}
        for (year, row), line in lines.items():
            for name in (*sheet.defaults, *sheet.formulas):
                value = expected[year][row].get(name)
                assert agrees(line[name], value), f"{row} {name}\n{definition(sheet)}\n{cases[year]}"


@pytest.mark.parametrize("keyed", [0, 0.25, 0.7], ids=["numbers", "some keys", "mostly keys"])
@settings(max_examples=EXAMPLES, phases=[Phase.generate], suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(rng=st.randoms(use_true_random=True))
def test_results_and_refusals_are_those_of_the_oracle(run, keyed, rng):
    compare(run, random_sheet(rng), {year: random_case(rng, keyed) for year in range(1990, 2020)}, refusals=2)


ZERO, ONE = Fraction(0), Fraction(1)
EDGES = [
    ("+", "A", ("-", ("*", "Z", "B"))),
    ("+", "A", ("/", "Z", "B")),
    ("+", "A", ("/", "B", "Z")),
    ("+", "A", ("abs", "Z"), ("*", "A", "B")),
    ("if", ("=", "B", ZERO), ZERO, ("/", "A", "B")),
    ("if", ("<>", "B", ZERO), ("/", "A", "B"), ONE),
]


@pytest.mark.parametrize("edge", EDGES, ids=written)
def test_every_mix_of_keys_zeros_and_empty_inputs(run, edge):
    sheet = oracle.Sheet(PATHS, set(), {"A": None, "B": None, "Z": ZERO, "D": ONE}, {"P": edge}, {}, ["P"])
    mixes = itertools.product(["2", "NO"], ["", "0", "3", "NE"], ["", "5"], [""])
    cases = {1990 + n: {"gas": dict(zip("ABZD", mix, strict=True))} for n, mix in enumerate(mixes)}
    compare(run, sheet, cases)


@pytest.mark.parametrize("long", ["A" + " + A" * 2999, "max(" + "A, " * 2999 + "3000 * A)"], ids=["+", "max"])
def test_a_formula_may_have_thousands_of_terms(run, long):
    files = {"s.def": f'worksheet s "T"\ninput A\nB = {long}', "d.csv": "year,A\n1990,2\n1991,NO"}
    assert [line["B"] for line in run("evaluate s.def d.csv", files).lines] in (["6000", "NO"], ["6000.0", "NO"])

"""Gross energy beside a factor of the user's own, which may be gross or net. All figures are invented."""

import pytest
from pytest import approx

LINE = {"sector": "residential", "fuel": "natural_gas"}


def gas(evaluate, headers, values):
    return evaluate("1-2", f"sector,fuel,source,{headers}\nresidential,natural_gas,Survey,{values}\n")


@pytest.mark.parametrize(
    ("headers", "values"),
    [
        ("unit,A,D", "TJ GCV,1000,14"),
        ("A (TJ GCV),D (t C/TJ)", "1000,14"),
        ("unit,basis,A,D", "TJ GCV,net,1000,14"),
        ("unit,A,B,D", "TJ GCV,1000,1,14"),
    ],
)
def test_a_factor_that_may_be_gross_meets_the_energy_as_typed_and_is_questioned(evaluate, headers, values):
    outcome = gas(evaluate, headers, values)
    assert outcome.cell("F", **LINE) == approx(14) and "gross_factors" in outcome.err
    assert "gross_factors" in evaluate("1-2", outcome.out).err


@pytest.mark.parametrize(
    ("headers", "values", "carbon"),
    [
        ("unit,basis,A,D", "TJ GCV,gross_factors,1000,14", 14),
        ("unit,basis,A,D", "TJ GCV,gross,1000,15", 13.5),
        ("unit,A,D (t C/TJ NCV)", "TJ GCV,1000,15", 13.5),
        ("unit,A,B,D", "GWh GCV,1000,3.24,15", 48.6),
        ("unit,A,J", "TJ GCV,1000,0.99", 900 * 15.3 / 1000),
    ],
)
def test_a_line_that_leaves_no_doubt_is_read_quietly(evaluate, headers, values, carbon):
    outcome = gas(evaluate, headers, values)
    assert (outcome.cell("F", **LINE), outcome.err) == (approx(carbon), "")


def test_a_conversion_that_leaves_the_energy_gross_is_questioned(evaluate):
    outcome = gas(evaluate, "unit,A,B", "GWh GCV,1000,3.6")
    assert outcome.cell("C", **LINE) == approx(3600) and "leaves this energy gross" in outcome.err


def test_only_the_gas_with_such_a_factor_is_left_unconverted(evaluate):
    data = "sector,fuel,gas,unit,consumption,factor,source\n"
    data += "residential,natural_gas,,TJ GCV,1000,,\nresidential,natural_gas,CO2,,,53000,Survey\n"
    outcome = evaluate("2006-stationary", data)
    assert outcome.cell("emissions", gas="CO2", **LINE) == approx(53) and "gross_factors" in outcome.err
    assert outcome.cell("energy", gas="CH4", **LINE) == approx(900)

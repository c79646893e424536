"""Yearly rates, temperatures, and the notation key FX."""

import math

import pytest
from pytest import approx

BANK = """worksheet bank "Bank"
input stock [t]
input leak [%/yr]
input k [1/yr] default 0.1
lost = stock * leak / 100 [t/yr]
left = stock - lost [t]
kept = stock * (100 - leak) / 100 * exp(-k) [t]
"""
WARMTH = 'worksheet w "W"\ninput T [°C]\nconstant base = 20 [°C]\nabove = T - base [°C]\n'


def test_a_yearly_rate_is_the_amount_of_its_line(evaluate):
    outcome = evaluate(BANK, "stock (kt/yr),leak\n2,5%\n")
    assert [outcome.cell(name) for name in ("lost", "left", "kept")] == approx([100, 1900, 1900 * math.exp(-0.1)])
    assert not outcome.err


def test_no_other_period_is(evaluate):
    assert "[kt/day]" in evaluate(BANK, "stock (kt/day),leak\n2,5\n").refusal


def test_a_yearly_rate_keeps_its_scale_checked(evaluate):
    assert "/ 100" in evaluate(BANK.replace("leak / 100", "leak"), "stock,leak\n2,5\n").refusal


@pytest.mark.parametrize("unit", ["°C", "℃", "º C", "deg C"])
def test_degrees(evaluate, unit):
    assert evaluate(WARMTH, f"T ({unit})\n26\n").cell("above") == 6


@pytest.mark.parametrize("unit", ["K", "°F"])
def test_other_scales_of_temperature_are_refused(evaluate, unit):
    assert "give temperatures in °C" in evaluate(WARMTH, f"T ({unit})\n300\n").refusal


def test_flexibility_is_pointed_out_in_a_sum_and_stays_free_as_a_name(evaluate):
    sheet = 'worksheet s "S"\nrows site: a, b, c\ninput FX\nB = FX * 2\ntotal B\n'
    outcome = evaluate(sheet, "site,FX\na,FX\nb,3\nc,NO/NA\n")
    assert [line["B"] for line in outcome.lines] == ["FX", "6.0", "NA,NO", "6.0"]
    assert "FX" in outcome.err

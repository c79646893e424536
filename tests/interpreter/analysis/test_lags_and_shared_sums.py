"""Lags and bands are drawn, and a sum that many lines take keeps their correlation."""

import math

import pytest
from pytest import approx
from uncertainties import ufloat

YEARS = "year,plant,A,n,u(n); " + "; ".join(f"{2000 + step},north,{10**step},3,40" for step in range(7))
"""Of the draws of n, a fifth round to 2 and a fifth to 4. Under 1% round to 1, and as many to 5."""


@pytest.mark.parametrize(
    ("columns", "year", "low", "high"),
    [
        ("input old default previous(A, n) else 0; B = old", 2006, 100, 10_000),
        ("input old default previous(A, n) else 0; B = old", 2002, 0, 1),
        ("input old default next(A, n) else 0; B = old", 2000, 100, 10_000),
        ("B = sum(A, last n)", 2006, 1_100_000, 1_111_000),
    ],
)
def test_a_lag_is_drawn(kilns, columns, year, low, high):
    found = kilns(f"input A; input n; {columns}", YEARS, uncertainty="montecarlo")
    assert [found(end, year=str(year), plant="north") for end in ("low(B)", "high(B)")] == [low, high]


BANDS = """table: bands
title: Bands
source: Invented
unit: "1"
keys: [T]
values:
  from 0: 1
  from 10: 2
  from 20: 4
"""


@pytest.fixture
def banded(kilns, tmp_path):
    (tmp_path / "sheets").mkdir()
    (tmp_path / "sheets" / "bands.yaml").write_text(BANDS)
    columns = "input T; input F default table(bands); B = 3 * F"
    return lambda percent, method: kilns(columns, f"plant,T,u(T); north,15,{percent}", uncertainty=method)


@pytest.mark.parametrize(("percent", "expected"), [(10, [6, 6]), (40, [3, 12])])
def test_a_band_is_drawn(banded, percent, expected):
    found = banded(percent, "montecarlo")
    assert [found("low(B)"), found("high(B)")] == expected


@pytest.mark.parametrize(("percent", "is_told"), [(10, False), (40, True)])
def test_propagation_says_when_the_interval_reaches_another_band(banded, percent, is_told):
    assert ("far from linear" in banded(percent, "propagation").warnings) == is_told


def test_the_lines_that_share_a_long_sum_agree_with_the_uncertainties_package(kilns):
    amounts = [ufloat(1 + plant, (1 + plant) * (5 + plant % 7) / 100) for plant in range(80)]
    data = "; ".join(f"p{plant},{1 + plant},{5 + plant % 7}" for plant in range(80))
    columns = "input A; B = A / sum(A); C = B * sum(A * A) + A; D = sum(B) * A; total B, C, D"
    found = kilns(columns, f"plant,A,u(A); {data}")
    whole, squares = sum(amounts), sum(amount * amount for amount in amounts)
    expected = {"B": [a / whole for a in amounts], "C": [a / whole * squares + a for a in amounts], "D": amounts}
    for name, figures in expected.items():
        for plant, figure in (("p0", figures[0]), ("p79", figures[79]), ("total", sum(figures))):
            percent = 100 * figure.std_dev / figure.nominal_value
            assert found(f"u({name})", plant=plant) == approx(percent, abs=1e-9), (name, plant)
    assert math.isclose(found("B", plant="total"), 1)

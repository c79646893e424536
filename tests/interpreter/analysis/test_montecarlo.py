"""Approach 2 against closed forms."""

import math
import tracemalloc
from statistics import NormalDist

import numpy as np
import pytest
from pytest import approx

import gigagram
from interpreter.analysis.uncertainty.montecarlo.percentiles import percentiles
from interpreter.messages import progress

NORMAL = NormalDist()
Z = NORMAL.inv_cdf(0.975)
PRODUCT = "input A; input B; C = A * B; total C"
TABLED = "input A; input B default table(first); C = A * B; total C"


@pytest.fixture
def drawn(kilns):
    def drawn(columns, data, tables=None, draws=100_000, seed=1):
        return kilns(columns, data, tables, "montecarlo", draws=draws, seed=seed)

    return drawn


def ends(found, name, **keys):
    return found(f"low({name})", **keys), found(f"high({name})", **keys)


def test_a_sum_of_normal_inputs_over_several_batches(drawn):
    found = drawn(PRODUCT, "plant,A,B,u(A); north,300,1,10; south,400,1,10", draws=250_001)
    assert ends(found, "C", plant="total") == approx((650, 750), abs=0.5)
    assert found("u(C)", plant="total") == approx(100 * 50 / 700, rel=0.01)
    assert found("C", plant="total") == 700


def test_a_curved_formula_gives_a_skewed_interval(drawn):
    found = drawn("input A; B = exp(A); C = 1 / A", "plant,A,u(A); north,2,40")
    assert ends(found, "B") == approx((math.exp(1.2), math.exp(2.8)), rel=0.01)
    assert ends(found, "C") == approx((1 / 2.8, 1 / 1.2), rel=0.01)


def test_exact_figures_have_no_width(drawn):
    found = drawn(PRODUCT, "plant,A,B; north,3,2")
    assert (found("u(C)"), *ends(found, "C")) == (0, 6, 6)


@pytest.mark.parametrize("shape", ["normal", "lognormal", "triangular", "uniform"])
@pytest.mark.parametrize("value", ["", "value: 5, "])
def test_every_distribution_meets_its_bounds(drawn, shape, value):
    found = drawn(TABLED, "plant,A; north,1", {"first": f"{{{value}low: 4, high: 9, distribution: {shape}}}"})
    assert ends(found, "C") == approx((4, 9), rel=0.01)


def test_a_lognormal_percentage_is_half_the_interval_around_the_median(drawn):
    found = drawn(TABLED, "plant,A; north,1", {"first": "{value: 1, uncertainty: 150, distribution: lognormal}"})
    low, high = ends(found, "C")
    assert (found("u(C)"), low * high) == approx((150, 1), rel=0.02)


@pytest.mark.parametrize(
    ("entry", "expected"),
    [
        # Two uniform variables add up to a triangle.
        ("{low: 0.025, high: 0.975}", (0.05**0.5, 2 - 0.05**0.5)),
        ("{value: 1, uncertainty: 10}", (2 - 0.02**0.5, 2 + 0.02**0.5)),
    ],
)
def test_the_default_shapes(drawn, entry, expected):
    columns = "input A; input B default table(first); input C default table(second); D = A * (B + C)"
    found = drawn(columns, "plant,A; north,1", {"first": entry, "second": entry})
    assert ends(found, "D") == approx(expected, abs=0.006)


def test_skewed_bounds_are_lognormal(drawn):
    entry = "{value: 1, low: 0.5, high: 2}"
    columns = "input A; input B default table(first) * table(second); C = A * B"
    found = drawn(columns, "plant,A; north,1", {"first": entry, "second": entry})
    assert ends(found, "C") == approx((0.5**2**0.5, 2**2**0.5), rel=0.015)


def test_a_lognormal_range_cannot_reach_zero(drawn):
    with pytest.raises(gigagram.DataError, match=r"first\.yaml:7.*lognormal distribution cannot"):
        drawn(TABLED, "plant,A; north,1", {"first": "{low: 0, high: 2, distribution: lognormal}"})


def test_one_entry_is_one_draw_on_every_line(drawn):
    found = drawn(TABLED, "plant,A,u(B); north,1,30; south,3,", {"first": "{value: 2, uncertainty: 10}"})
    assert found("u(C)", plant="total") == approx(15, rel=0.01)


def test_draws_are_cut_off_at_the_limits(drawn):
    found = drawn("input A max 1; input B min 0; C = 2 * A; D = ln(B)", "plant,A,B,u(A),u(B); north,1,1,10,196")
    # The lower half of a normal distribution, and one without what lies a standard deviation below its mean.
    assert ends(found, "C") == approx([2 + 0.2 / Z * NORMAL.inv_cdf(p / 2) for p in (0.025, 0.975)], abs=0.003)
    cut = NORMAL.cdf(-1)
    expected = [1 + NORMAL.inv_cdf(cut + p * (1 - cut)) for p in (0.025, 0.975)]
    assert np.exp(ends(found, "D")) == approx(expected, rel=0.04)


def test_a_computed_column_keeps_within_its_limits(drawn):
    assert ends(drawn("input A; B = A - 9 min 0", "plant,A,u(A); north,10,50"), "B") == approx((0, 6), rel=0.02)


def test_an_undefined_draw_stops_the_run(drawn):
    expected = r"data\.csv:2.*B = sqrt\(A - 9\) is the square root of a negative number for north in 34,\d+ of"
    with pytest.raises(gigagram.DataError, match=expected):
        drawn("input A; B = sqrt(A - 9)", "plant,A,u(A); north,10,50")


def test_a_branch_that_is_a_notation_key_counts_as_nothing_in_a_total(drawn):
    columns = "input A; input B; C = if(A > 9, A, B); total C"
    found = drawn(columns, "plant,A,B,u(A); north,10,NO,20; south,100,NO,")
    assert (found("u(C)", plant="north"), *ends(found, "C", plant="north")) == (None, None, None)
    assert ends(found, "C", plant="total") == approx((100, 112), rel=0.001)


def test_one_seed_gives_one_result_whatever_the_order_of_lines_and_columns(drawn):
    def total(data, seed=1):
        return ends(drawn(PRODUCT, data, draws=1000, seed=seed), "C", plant="total")

    first = "plant,A,B,u(A),u(B); north,1,2,10,20; south,3,4,30,5"
    assert total(first) == approx(total("B,plant,u(B),A,u(A); 4,south,5,3,30; 2,north,20,1,10"), rel=1e-12)
    assert total(first) != approx(total(first, seed=2), rel=1e-6)


def test_lines_without_rows_are_independent_and_in_any_order(run):
    def total(*lines):
        files = {"a.csv": "\n".join(["A,u(A)", *lines])}
        return run("evaluate 2-4-2 a.csv --uncertainty montecarlo", files).cell("u(A)", line="total")

    assert total("3,10", "3,10", "4,20") == approx(total("4,20", "3,10", "3,10"), rel=1e-12)
    assert total("3,10", "3,10", "4,20") == approx(math.hypot(3, 3, 8), rel=0.03)


def test_memory_does_not_grow_with_the_draws(drawn):
    def peak(draws):
        tracemalloc.start()
        drawn(PRODUCT, "plant,A,B,u(A),u(B); north,1,2,10,20", draws=draws)
        _, most = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        return most

    peak(100)
    assert peak(2_000_000) < 1.5 * peak(200_000)


def test_progress_is_announced(drawn):
    heard = []
    token = progress.listener.set(heard.append)
    drawn(PRODUCT, "plant,A,B,u(A); north,1,2,10", draws=200_000)
    progress.listener.reset(token)
    assert "Monte Carlo, 200,000 draws: 50%" in heard


def test_too_few_draws_are_refused(drawn):
    with pytest.raises(gigagram.DataError, match="too few"):
        drawn(PRODUCT, "plant,A,B; north,1,2", draws=10)


@pytest.mark.parametrize("size", [100, 257, 10_000])
@pytest.mark.parametrize("arrange", [np.asarray, np.sort, np.round])
def test_percentiles_are_those_of_numpy(size, arrange):
    draws = arrange(np.random.default_rng(size).lognormal(size=size))
    assert percentiles(draws) == approx(np.percentile(draws, [2.5, 97.5], method="normal_unbiased"))

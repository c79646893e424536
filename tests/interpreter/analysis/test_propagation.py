"""Approach 1 against closed forms, and what counts as one variable."""

from math import hypot

import pytest
from pytest import approx

PRODUCT = "input A; input B; C = A * B; total A, C"
TABLED = "input A; input B default table(first); C = A * B; total C"


def test_products_add_percentages_and_totals_add_amounts_in_quadrature(kilns):
    found = kilns(PRODUCT, "plant,A,B,u(A),u(B); north,100,2,3,4; south,300,1,12,5")
    assert found("u(C)", plant="north") == approx(5)
    assert found("u(C)", plant="total") == approx(hypot(200 * 5, 300 * 13) / 500)
    assert found("u(A)", plant="total") == approx(hypot(100 * 3, 300 * 12) / 400)
    assert found("u(A)", plant="north") == 3
    assert not found.warnings


def test_an_input_used_twice_is_one_variable(kilns):
    found = kilns("input A; B = A * A; C = B / A; D = 2 * A - A", "plant,A,u(A); north,7,10")
    assert [found(f"u({name})") for name in "BCD"] == approx([20, 10, 10])


def test_shares_of_a_sum_move_against_each_other(kilns):
    found = kilns("input A; B = A / sum(A); total B", "plant,A,u(A); north,1,10; south,3,10")
    assert found("u(B)", plant="north") == approx(0.75 * hypot(10, 10))
    assert found("u(B)", plant="total") == approx(0, abs=1e-9)


@pytest.mark.parametrize("method", ["propagation", "montecarlo"])
def test_errors_that_cancel_leave_no_trace_of_rounding(kilns, method):
    data = "plant,A,u(A); north,1.7,10; south,3.1,7; east,0.37,13; west,5.9,11; centre,0.83,3"
    found = kilns("input A; B = 3.2 * A / sum(A); total B", data, uncertainty=method)
    assert found("u(B)", plant="total") == 0
    if method == "montecarlo":
        assert found("low(B)", plant="total") == found("B", plant="total") == found("high(B)", plant="total")


def test_a_percentage_of_zero_is_empty_and_the_amount_still_counts(kilns):
    data = "plant,A,B,u(A),u(B); north,100,100,3,4; south,50,0,0,0"
    found = kilns("input A; input B; C = A - B; total C", data)
    assert found("u(C)", plant="north") is None
    assert found("u(C)", plant="total") == approx(10)


@pytest.mark.parametrize("method", ["propagation", "montecarlo"])
def test_notation_keys_are_skipped(kilns, method):
    columns = "input A; input B; input Z default 0; input K; C = A * B + K * A + A / (K + Z); total C"
    found = kilns(columns, "plant,A,B,K,u(A),u(B); north,100,2,NO,3,4; south,NO,,NO,3,", uncertainty=method)
    assert found("u(C)", plant="south") is None
    assert found("u(C)", plant="total") == approx(5, rel=0.03)


def test_only_the_branch_taken_counts(kilns):
    columns = "input A; input B; C = if(A <> 0, B / A, 2 * B)"
    found = kilns(columns, "plant,A,B,u(A),u(B); north,0,5,3,4; south,2,5,3,4")
    assert [found("u(C)", plant=plant) for plant in ("north", "south")] == approx([4, 5])
    assert not found.warnings


def test_one_entry_on_two_lines_is_one_variable(kilns):
    found = kilns(TABLED, "plant,A; north,1; south,3", {"first": "{value: 2, uncertainty: 10}"})
    assert found("u(B)", plant="north") == found("u(C)", plant="total") == approx(10)


def test_a_line_overrides_the_uncertainty_of_an_entry_and_stays_correlated(kilns):
    found = kilns(TABLED, "plant,A,u(B); north,1,30; south,3,", {"first": "{value: 2, uncertainty: 10}"})
    assert found("u(C)", plant="total") == approx((30 + 3 * 10) / 4)


def test_a_typed_factor_does_not_take_the_uncertainty_of_the_table(kilns):
    found = kilns(TABLED, "plant,A,B,source; north,1,3,Assay", {"first": "{value: 2, uncertainty: 10}"})
    assert found("u(C)") == 0


@pytest.mark.parametrize(
    ("entry", "percent"),
    [("{low: 8, high: 12}", 20), ("{value: 10, low: 9, high: 13}", 30), ("{low: 12, high: 8, reversed: true}", 20)],
)
def test_a_range_is_a_95_percent_interval(kilns, entry, percent):
    assert kilns(TABLED, "plant,A; north,1", {"first": entry})("u(C)") == approx(percent)


def test_an_entry_is_converted_with_its_range(kilns):
    columns = "input A [t]; input B [kg/t] default table(first); C = A * B [kg]"
    found = kilns(columns, "plant,A; north,1", {"first": "{value: 10, low: 9, high: 11, unit: t/t}"})
    assert (found("C"), found("u(C)")) == approx((10_000, 10))


@pytest.mark.parametrize("default", ["0.5", "1", "table(first) * table(second)"])
def test_an_uncertainty_on_a_shared_default_is_shared(kilns, default):
    columns = f"input A; input B default {default}; C = A * B; total C"
    found = kilns(columns, "plant,A,u(B); north,1,10; south,1,10", {"first": 2, "second": 3})
    assert found("u(C)", plant="total") == approx(10)


def test_a_product_of_entries_combines_their_uncertainties(kilns):
    tables = {"first": "{value: 2, uncertainty: 3}", "second": "{value: 3, uncertainty: 4}"}
    found = kilns("input A; input B default table(first) * table(second); C = A * B", "plant,A; north,1", tables)
    assert found("u(C)") == approx(5)


def test_an_uncertainty_on_a_derived_default_keeps_its_correlation(kilns):
    found = kilns("input A; input B default A / 2; C = A - B", "plant,A,u(A),u(B); north,100,10,4")
    assert found("u(C)") == approx(100 * (10 - 2) / 50)


def test_a_value_shared_by_lines_is_one_variable_wherever_its_uncertainty_stands(kilns):
    columns = "rows stage: firing, cooling; input A; input B per plant; C = A * B; total C"
    found = kilns(columns, "plant,stage,A,B,u(B); north,firing,1,5,10; north,cooling,3,,")
    assert found("u(C)", plant="total", stage="total") == approx(10)


def test_a_value_set_for_every_line_is_one_variable(kilns):
    found = kilns(PRODUCT, "plant,A; north,1; south,1", set={"B": 2, "u(B)": 10})
    assert found("u(C)", plant="total") == approx(10)


def test_a_cell_that_serves_two_gases_is_one_variable(inventory):
    found = inventory({"1-3.csv": "sector,fuel,A,u(A); residential,coal,1000,10"}, uncertainty="propagation")
    assert found("u(co2e)", category="total", gas="total") == approx(10)


def test_uncertainty_follows_a_link(inventory):
    files = {"1-2.csv": "sector,fuel,unit,A,u(A); residential,natural_gas,TJ,1000,10"}
    found = inventory(files, uncertainty="propagation")
    assert found("u(emissions)", category="total", gas="CH4") == approx(10)
    assert found("u(co2e)", category="total", gas="total") == approx(10)


class TestCautions:
    def test_says_how_much_rests_on_exact_inputs(self, kilns):
        found = kilns(PRODUCT, "plant,A,B,u(A),u(B); north,50,1,5,0; south,30,1,5,; east,20,1,,")
        assert "50% of the total rests on at least one of them, and 20% has no uncertainty" in found.remarks
        assert "50% of the total rests on inputs with no stated uncertainty" in found.warnings
        assert "above all on B of kilns and A of kilns" in found.warnings

    def test_a_neutral_default_and_a_narrow_skew_need_no_warning(self, kilns):
        columns = "input A; input B default table(first); input K default 1; C = A * B * K"
        found = kilns(columns, "plant,A,u(A); north,1,5", {"first": "{value: 100, low: 97, high: 105}"})
        assert not found.warnings

    def test_names_only_the_sheets_that_are_counted(self, inventory):
        files = {"1-1.csv": "fuel,unit,B; gasoline,TJ,10", "1-2.csv": "sector,fuel,unit,A; road,gasoline,TJ,10"}
        warnings = inventory(files, uncertainty="propagation").warnings
        assert "A of 1-2" in warnings
        assert " of 1-1" not in warnings

    def test_a_small_exact_part_is_only_remarked_on(self, kilns):
        found = kilns(PRODUCT, "plant,A,B,u(A),u(B); north,999,1,5,5; south,1,1,,")
        assert "<1% of the total" in found.remarks
        assert not found.warnings

    @pytest.mark.parametrize(
        "entry", ["{value: 1, uncertainty: 70}", "{value: 10, low: 9, high: 13}", "{low: 0, high: 5}"]
    )
    def test_large_or_skewed_uncertainties_are_unreliable(self, kilns, entry):
        data, tables = "plant,A,u(A); north,1,0", {"first": entry}
        assert "unreliable for large or skewed" in kilns(TABLED, data, tables).warnings
        assert "unreliable" not in kilns(TABLED, data, tables, "montecarlo").warnings

    @pytest.mark.parametrize("formula", ["1 / (A - 95)", "max(A, 98)", "if(A > 98, A, 0)", "sqrt(A - 95)"])
    def test_a_bend_within_the_interval_is_unreliable(self, kilns, formula):
        columns = f"input A; B = {formula}"
        assert "far from linear" in kilns(columns, "plant,A,u(A); north,100,10").warnings
        assert not kilns(columns, "plant,A,u(A); north,100,0.5").warnings

    def test_an_infinite_slope_gives_no_figure(self, kilns):
        found = kilns("input A; B = 1 + sqrt(A - 4)", "plant,A,u(A); north,4,10")
        assert found("u(B)") is None
        assert "far from linear" in found.warnings

    def test_a_reversed_range_is_not_paired_silently(self, kilns):
        found = kilns(TABLED, "plant,A; north,1", {"first": "{low: 12, high: 8, reversed: true}"})
        assert "taken as independent" in found.warnings

    def test_strict_makes_them_errors(self, run):
        outcome = run("evaluate 2-2 a.csv --uncertainty propagation --strict", {"a.csv": "product,A\nquicklime,1\n"})
        assert (outcome.status, outcome.out) == (1, "")
        assert "error: 100% of the total rests on inputs with no stated uncertainty" in outcome.err

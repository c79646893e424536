"""Any input can be spliced. The figures are worked by hand, or are Box 5.1b of the 2019 Refinement, Volume 1."""

import json
import math

import openpyxl
import pytest
from pytest import approx

LIME = """year,product,A,A_old,B
1990,quicklime,,400,1
1991,quicklime,30,500,1
1992,quicklime,44,550,1
1993,quicklime,,600,1
1990,dolomitic_lime,1,,1
1991,dolomitic_lime,1,,1
1992,dolomitic_lime,1,,1
1993,dolomitic_lime,1,,1
"""


def quicklime(outcome, name="A"):
    return [line[name] for line in outcome.lines if line["product"] == "quicklime"]


@pytest.mark.parametrize(
    ("technique", "first", "last"),
    [("overlap", 400 * 0.07, 600 * 0.07), ("surrogate", 400 * 0.06, 600 * 0.08)],
)
def test_an_input_follows_the_old_series(evaluate, technique, first, last):
    outcome = evaluate("2-2", LIME, f"--splice A={technique} --set source=Survey")
    assert list(map(float, quicklime(outcome, "C"))) == approx([first, 30, 44, last])
    assert quicklime(outcome, "note") == [f"A spliced by {technique}", "", "", f"A spliced by {technique}"]
    assert outcome.err == ""


def test_a_spliced_figure_keeps_to_the_limits_of_its_input(evaluate):
    assert "A (Quantity of lime produced) is -88" in evaluate("2-2", LIME, "--splice A=difference").refusal


def test_the_old_series_is_converted_as_its_input_is(evaluate):
    data = "year,product,A [t],A_old [kt]\n1990,quicklime,,1\n1991,quicklime,2100,2"
    assert quicklime(evaluate("2-2", data, "--splice A=difference")) == ["1100.0", "2100.0"]


def test_a_trend_goes_back_to_the_start_of_the_period_but_not_past_a_key(evaluate):
    data = "product,1992,1993,1994,1995\nquicklime,,100,112,118\ndolomitic_lime,NO,5,6,7"
    outcome = evaluate("2-2", data, "--splice A=extrapolation --years 1990-1996")
    assert list(map(float, quicklime(outcome))) == approx([74, 83, 92, 100, 112, 118, 128])
    assert [line["A"] for line in outcome.lines if line["product"] == "dolomitic_lime"] == [
        "NO",
        "5.0",
        "6.0",
        "7.0",
        "8.0",
    ]


def test_interpolated_figures_are_no_part_of_the_fit(evaluate):
    data = "year,product,A\n1991,quicklime,10\n1992,quicklime,40\n1995,quicklime,10"
    outcome = evaluate("2-2", data, "--fill A --splice A=extrapolation --years 1990-1995")
    assert list(map(float, quicklime(outcome))) == approx([20 + 8 / 3 * 30 / 13, 10, 40, 30, 20, 10])


def test_a_row_without_an_overlap_is_asked_for(evaluate):
    data = "year,product,A,A_old\n1990,quicklime,,400\n1991,quicklime,30,"
    assert "is empty for 1990" in evaluate("2-2", data, "--splice A=overlap").refusal


@pytest.mark.parametrize(
    ("flags", "fault"),
    [("--splice Z=overlap", "no input 'Z'"), ("--splice A=overlay", "did you mean 'overlap'"), ("", "A_old")],
)
def test_a_splice_that_cannot_be_made_is_refused(evaluate, flags, fault):
    assert fault in evaluate("2-2", LIME, flags).refusal


def test_every_output_of_an_inventory_names_the_technique(run):
    files = {"land/2-2.csv": LIME, "land/inventory.yaml": "splice: {2-2: {A: overlap}}"}
    assert run("gigagram inventory land", files).cell("emissions", year="1990", category="2A2", gas="CO2") == approx(
        0.029
    )
    remark = "A is spliced by the technique 'overlap' in 1990"
    assert remark in " ".join(run("gigagram inventory land --format table").out.split())
    assert "(spliced: overlap)" in run("gigagram inventory land --sheet 2-2 --format table").out
    assert "(spliced: overlap)" in run("gigagram inventory land --sheet 2-2 --format html").out
    assert '"spliced": {"A": "overlap"}' in json.dumps(
        json.loads(run("gigagram inventory land --sheet 2-2 --format json").out)
    )
    assert "default: A_estimate (overlap)" in run("gigagram explain land co2e --where year=1990").out
    assert run("gigagram inventory land -o out.xlsx").status == 0
    cells = [cell for row in openpyxl.load_workbook("out.xlsx")["2-2"].values for cell in row]
    assert cells.count("A spliced by overlap") == 2


@pytest.mark.parametrize("method", ["propagation", "montecarlo"])
def test_the_uncertainty_comes_from_the_years_of_the_overlap(evaluate, method):
    data = "year,product,A,u(A),A_old\n1990,quicklime,,,100\n1991,quicklime,50,10,100\n1992,quicklime,100,10,200"
    outcome = evaluate("2-2", data, f"--splice A=overlap --uncertainty {method}")
    assert outcome.cell("u(A)", year="1990", product="quicklime") == approx(10 / math.sqrt(2), rel=0.03)


@pytest.mark.parametrize("technique", ["overlap", "difference", "surrogate", "extrapolation"])
def test_seventy_years_fit_into_the_formulas_of_a_workbook(evaluate, technique):
    has_old = technique != "extrapolation"
    lines = (
        f"{year},{product},{year if year > 1955 else ''}" + (f",{year + 5}" if has_old else "")
        for year in range(1950, 2021)
        for product in ("quicklime", "dolomitic_lime")
    )
    data = "\n".join(["year,product,A,A_old" if has_old else "year,product,A", *lines])
    outcome = evaluate("2-2", data, f"--splice A={technique} -o out.xlsx")
    assert (outcome.status, outcome.err) == (0, "")

"""A table that brings lines for an amount, a shared amount, and a sheet that reads the summary."""

import pytest
from pytest import approx

HERDS = """worksheet herds "Herds"
rows animal: cows, pigs
rows herd optional: ...
choice region: north, south
input N [t]
total N
"""
MANURE = """worksheet manure "Manure"
rows animal: cows, pigs
rows herd optional: ...
rows system: pit, heap, field
choice region: north, south
input share default table(shares)
input N [t] default N of herds per animal, herd spread by table(shares)
E = N * share * k [t]
k = 1
for pit: k = 3
error when sum(share, system) <> 1 "The shares must add up."
total E
report E as CH4 under 2B2
"""
SHARES = """table: shares
title: Shares
source: Invented
unit: "1"
keys: [animal, region, system]
values:
  cows: {north: {pit: 0.25, heap: 0, field: 0.75}, south: {field: 1}}
  pigs: {any: {pit: 1}}
"""
FARM = {
    "own/herds.def": HERDS,
    "own/manure.def": MANURE,
    "own/shares.yaml": SHARES,
    "land/herds.csv": "animal,herd,region,N\ncows,a,north,100\ncows,b,south,40\npigs,,north,8",
}


def emissions(outcome):
    return {
        (line["animal"], line["herd"], line["system"]): float(line["E"])
        for line in outcome.lines
        if line["line"] == "row"
    }


def test_a_file_with_just_its_header_asks_for_the_default_shares(run):
    outcome = run(
        "gigagram inventory land --sheets own --sheet manure", FARM | {"land/manure.csv": "animal,system,share"}
    )
    expected = {
        ("cows", "a", "pit"): 75,
        ("cows", "a", "field"): 75,
        ("cows", "b", "field"): 40,
        ("pigs", "", "pit"): 24,
    }
    assert (emissions(outcome), outcome.err) == (expected, "")


def test_an_amount_with_lines_of_its_own_gets_no_others(run):
    files = FARM | {"land/manure.csv": "animal,herd,system,share\ncows,a,heap,1"}
    expected = {("cows", "a", "heap"): 100, ("cows", "b", "field"): 40, ("pigs", "", "pit"): 24}
    assert emissions(run("gigagram inventory land --sheets own --sheet manure", files)) == expected


def test_without_its_file_the_sheet_does_not_fill_itself(run):
    outcome = run(
        "gigagram inventory land --sheets own --sheet manure", FARM | {"land/2-2.csv": "product,A\nquicklime,1"}
    )
    assert "sheet manure has no data here" in outcome.refusal


def test_an_amount_that_would_count_twice_is_offered_per(run):
    files = FARM | {"own/manure.def": MANURE.replace("per animal, herd", ""), "land/manure.csv": "animal,system,share"}
    assert "write 'input N per animal, herd'" in run("gigagram inventory land --sheets own", files).refusal


FALLOUT = """worksheet fallout "Fallout"
input f
input carbon [t] default summary(CO2, 2A)
E = carbon * f [t]
total E
report E as N2O under 2B2
"""
LIME = "year,product,A,u(A),B\n2000,quicklime,3000,10,1\n2001,quicklime,4000,10,1"
READING = {"own/fallout.def": FALLOUT, "land/2-2.csv": LIME, "land/fallout.csv": "year,f\n2000,0.5\n2001,0.5"}


@pytest.mark.parametrize("method", ["propagation", "montecarlo"])
def test_a_sheet_reads_a_total_with_its_uncertainty(run, method):
    outcome = run(f"gigagram inventory land --sheets own --uncertainty {method}", READING)
    assert [outcome.cell("emissions", year=year, category="2B2", gas="N2O") for year in ("2000", "2001")] == [1.5, 2]
    assert outcome.cell("u(emissions)", year="2001", category="2B2", gas="N2O") == approx(10, rel=0.03)


def test_the_explanation_and_the_workbook_lead_back_through_the_summary(run):
    explained = run("gigagram explain land emissions --where year=2000 --where gas=N2O --sheets own", READING).out
    assert "default: summary(CO2, 2A)" in explained and "2-2.csv:2" in explained
    assert run("gigagram inventory land --sheets own -o out.xlsx").status == 0


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("as N2O under 2B2", "as CO2 under 2A1", "circular reference"),
        ("(CO2, 2A)", "(CO3, 2A)", "no gas 'CO3'"),
        ("(CO2, 2A)", "(CO2, 9Z)", "has no '9Z'"),
        ("(CO2, 2A)", "(CH4, 2A)", "carbon is empty"),
    ],
)
def test_a_total_that_cannot_be_read_is_refused(run, old, new, fault):
    files = READING | {"own/fallout.def": FALLOUT.replace(old, new)}
    assert fault in run("gigagram inventory land --sheets own", files).refusal

"""Defaults, checks and warnings on one sheet. Formulas and totals are compared with the oracle elsewhere."""

from pathlib import Path

import polars as pl
import pytest
from pytest import approx

import gigagram
from dsl.library.loading import Library

OWN_FACTORS = """
table: carbon_factors
title: Ours
source: Invented survey
unit: kg C/GJ
keys: [fuel, year]
values:
  {fuel}: {{1990: 28, 1991: 29}}
"""


def test_no_factor_or_unit_is_asked_for_a_fuel_that_does_not_occur(evaluate):
    outcome = evaluate("1-1", "fuel,A\nlignite,NO\ncrude_oil,IE\n")
    assert (outcome.cell("P", fuel="total"), outcome.cell("B", fuel="lignite"), outcome.err) == ("IE,NO", "", "")


@pytest.mark.parametrize(
    ("sheet", "data", "wanted"),
    [
        ("1-1", "fuel,B\nlpg,1\n", "depends on the unit"),
        ("1-1", "fuel,unit,B\nnatural_gas,m3,1\n", "a number in [TJ/m3]"),
        ("1-1", "fuel,unit,basis,B,I,N\nmunicipal_waste,TJ,gross,1,20,1\n", "G (Conversion factor)"),
        ("1-7", "activity,A\ngas_production,1\n", "--set region="),
        ("2-6-2", "A\n1\n", "Norway"),
    ],
)
def test_a_missing_value_is_asked_for_with_what_would_settle_it(evaluate, sheet, data, wanted):
    message = evaluate(sheet, data).refusal
    assert wanted in message and message.count("error:") == 1


def test_an_unreadable_cell_is_one_fault_and_not_a_chain_of_them(evaluate):
    assert evaluate("1-1", "fuel,unit,B,P\nlpg,kt,lots,3\n").refusal.count("data.csv:") == 1


def test_division_by_zero_names_the_line_the_formula_and_the_value(evaluate):
    message = evaluate("so2", "fuel,A,B,E\ncoal,1,1,1\nlignite,1,1,0\n").refusal
    assert all(part in message for part in ("data.csv:3:13", "F = 2 * B / 100 / E", "E is 0", "sheet.def:"))


def test_many_faults_of_one_kind_are_counted(evaluate):
    message = evaluate("so2", "year,fuel,A,B,E\n" + "".join(f"{n},coal,-1,1,1\n" for n in range(300))).refusal
    assert message.count("error:") == 5 and "295 more" in message


@pytest.mark.parametrize(("flags", "factor"), [("", 17.5), ("--estimate low", 10), ("--estimate high", 25)])
def test_a_range_gives_its_middle_with_a_warning_or_the_end_asked_for(evaluate, flags, factor):
    outcome = evaluate("1-6", "mine,A\nunderground_mining,1\n", flags)
    assert outcome.cell("B", mine="underground_mining") == factor
    assert ("10 to 25" in outcome.err) == (not flags)


def test_a_value_inside_the_range_needs_no_source_and_one_outside_does(evaluate):
    warnings = evaluate("1-6", "year,mine,A,B\n2020,underground_mining,1,12\n2021,underground_mining,1,30\n").err
    assert "data.csv:3" in warnings and "data.csv:2" not in warnings


def test_strict_makes_a_warning_an_error(evaluate):
    assert "error: the default" in evaluate("1-6", "mine,A\nunderground_mining,1\n", "--strict").refusal


def test_a_sum_that_leaves_out_what_is_not_estimated_warns(evaluate):
    outcome = evaluate("so2", "fuel,A,B,E\ncoal,10,1,20\nlignite,C,,\nnatural_gas,NO,,\n")
    assert outcome.cell("G", fuel="total") == 10
    assert outcome.err.count("warning") == 1 and "lignite, which is C" in outcome.err


@pytest.mark.parametrize(
    ("typed", "warns"), [("380", 0), ("380.4", 0), ("380.39", 1), ("4e2", 0), ("381", 1), ("NO", 1)]
)
def test_a_computed_column_is_audited_to_its_printed_digits(evaluate, typed, warns):
    outcome = evaluate("so2", f"fuel,A,B,C,E,G\ncoal,1001,0.5,5,25,{typed}\n")
    assert (outcome.cell("G", fuel="coal"), outcome.err.count("warning")) == (approx(380.38), warns)


def test_an_audited_column_in_another_unit_keeps_its_own_digits(evaluate):
    assert evaluate("so2", "fuel,A,B,C,E,G (kt)\ncoal,1001,0.5,5,25,0.38\n").err == ""


def test_a_teams_table_by_year_replaces_ours_or_falls_back_on_it(run):
    data = {"data.csv": "year,fuel,unit,B\n1990,lignite,TJ,1\n1991,lignite,TJ,1\n1992,lignite,TJ,1\n"}
    table = OWN_FACTORS.format(fuel="lignite")
    assert "data.csv:4" in run("evaluate 1-1 data.csv --sheets own", data | {"own/a.yaml": table}).refusal
    outcome = run("evaluate 1-1 data.csv --sheets own", {"own/a.yaml": table + "fallback: shipped\n"})
    assert [float(line["I"]) for line in outcome.lines if line["fuel"] == "lignite"] == [28, 29, 27.6]


def test_a_misspelt_row_in_a_teams_table_does_not_fall_back_unseen(run):
    files = {
        "data.csv": "fuel,unit,B\nlignite,TJ,1\n",
        "own/a.yaml": OWN_FACTORS.format(fuel="lignit") + "fallback: shipped\n",
    }
    assert "did you mean 'lignite'" in run("evaluate 1-1 data.csv --sheets own", files).err


@pytest.mark.parametrize("sheet", Library().ids("worksheet"))
def test_every_shipped_sheet_has_examples_that_hold_and_a_form_to_show(run, sheet):
    assert Library().sheet(sheet).examples
    outcome = run(f"gigagram validate --strict {sheet}")
    assert (outcome.status, outcome.err) == (0, "")
    assert Library().sheet(sheet).title[:20] in run(f"gigagram show {sheet}").out


@pytest.mark.parametrize("sheet", ["1-1", "1-2", "1-4", "1-6", "1-7", "2-7", "2-8", "2-10", "2-6-1"])
def test_our_csv_reads_back_to_the_same_bytes(run, exampleland, sheet):
    flags = f"--sheets {exampleland / 'factors'}"
    first = run(f"evaluate {sheet} {exampleland / sheet}.csv {flags} -o once.csv")
    second = run(f"evaluate {sheet} once.csv {flags} -o twice.csv")
    assert (first.status, second.status) == (0, 0), second.err
    assert "is given as" not in second.err
    assert Path("once.csv").read_bytes() == Path("twice.csv").read_bytes()


def test_a_large_file_gives_what_its_cases_give_alone(evaluate):
    def lines(years):
        fuels = {"coal": "{},0.5,25", "lignite": "NO,,", "natural_gas": "{},0.007,35000", "bunkers": "{},3,40"}
        return "year,fuel,A,B,E\n" + "".join(f"{y},{f},{v.format(y)}\n" for y in years for f, v in fuels.items())

    large = evaluate("so2", lines(range(30_000, 0, -1))).out.splitlines()
    assert len(large) == 1 + 6 * 30_000
    assert large[-6:] == evaluate("so2", lines([30_000])).out.splitlines()[1:]


@pytest.mark.parametrize(
    ("line", "caution"),
    [
        ("natural_gas,1e6 m3,gross,100,40,", "adjusts only a default"),
        ("lpg,t,,100,47.3,Assay", "give it in [TJ/t]"),
    ],
)
def test_a_conversion_factor_that_is_likely_a_slip_is_questioned(evaluate, line, caution):
    assert caution in evaluate("1-1", f"fuel,unit,basis,B,G,source\n{line}\n").err


def test_an_unknown_unit_is_named_as_the_cause(evaluate):
    assert "'MT' is not a known unit" in evaluate("1-1", "fuel,unit,B\nlpg,MT,1\n").refusal


def test_batches_of_cases_give_what_the_whole_gives(run, exampleland, monkeypatch):
    flags = f"{exampleland}/1-1.csv --sheets {exampleland}/factors"
    commands = [
        f"evaluate 1-1 {flags}",
        f"evaluate 1-1 {flags} --format json",
        f"gigagram explain 1-1 {flags} F --where year=2019 --where fuel=solid",
    ]
    whole = [run(command) for command in commands]
    monkeypatch.setattr("interpreter.evaluating.batches.CELLS", 300)
    assert [run(command) for command in commands] == whole
    assert [outcome.status for outcome in whole] == [0, 0, 0]


def test_a_total_of_amounts_in_mixed_units_reads_back_without_a_warning(evaluate):
    first = evaluate("1-1", "fuel,unit,A,B,G\ngasoline,TJ,,100,\nlignite,kt,10,5,10\nlpg,,,NO,\n")
    second = evaluate("1-1", first.out)
    assert (second.out, second.err, first.cell("A", fuel="solid")) == (first.out, "", 10)


def test_a_fallback_key_is_still_taken_where_the_input_is_added(evaluate):
    sheet = 'worksheet s "T"\ninput A\ninput B default NE\ninput K default NE\nX = A * B\nY = A - K\n'
    outcome = evaluate(sheet, "A\nNO\n")
    assert [outcome.cell(name) for name in "BKXY"] == ["", "NE", "NO", "NE,NO"]


def test_totals_stand_among_the_lines_however_many_batches_they_take():
    years = [str(year) for year in range(1990, 2020)]
    cases = pl.DataFrame({"country": [f"C{n:04}" for n in range(5000)]}).join(
        pl.DataFrame({"year": years}), how="cross"
    )
    data = cases.join(pl.DataFrame({"product": ["quicklime", "dolomitic_lime"]}), how="cross")
    result = gigagram.load("2-2").run(data.with_columns(A=pl.row_index() + 1.0)).frame
    assert result["line"].to_list() == ["row", "row", "total"] * 150_000
    assert result["A"].to_list() == [each for n in range(1, 300_000, 2) for each in (n, n + 1, 2 * n + 1)]

"""The annexes of a report. Expected values are hand arithmetic on the Guidelines' equations."""

import json
import math

import pytest
from python_calamine import CalamineWorkbook

TWO_YEARS = {
    "i/inventory.yaml": "sheets: [own]\n",
    "i/own/plants.def": """
worksheet plants "Plants"
rows plant: cement is 2A1, lime is 2A2, forest is 4A1
input activity "Activity" [Gg CO2]
input factor "Factor" default table(plant_factors)
emissions = activity * factor "Emissions" [Gg CO2]
total emissions
report emissions as CO2 under 6 in crt by plant
""",
    "i/own/factors.yaml": """
table: plant_factors
title: Invented
source: Invented
unit: 1
keys: [plant]
values:
  cement: {value: 1, uncertainty: 4}
  lime: {value: 1, uncertainty: 40}
  forest: {value: 1, uncertainty: 0}
""",
    "i/plants.csv": "year,plant,activity,u(activity)\n"
    "1990,cement,100,3\n1990,lime,100,30\n2020,cement,290,3\n2020,lime,10,30\n",
}
WITH_UNCERTAINTY = "gigagram inventory i --uncertainty propagation --base-year 1990"
FUELS = {
    "i/2006-stationary.csv": "sector,fuel,gas,unit,consumption,factor,source\n"
    "energy_industries,natural_gas,CO2,TJ,1000,55000,Assay\n"
    "energy_industries,lignite,CO2,TJ,1000,,\n"
    "residential,anthracite,CO2,TJ,1000,,\n"
    "commercial,lignite,CO2,TJ,1000,100000,Assay\n"
}


def test_the_uncertainty_table_has_the_columns_of_the_guidelines(run):
    table = run(f"{WITH_UNCERTAINTY} --table uncertainty", TWO_YEARS)
    type_a = abs((2.9 + 300) / (1 + 200) - 300 / 200) * 100
    expected = {
        "activity": 3,
        "factor": 4,
        "combined": 5,
        "variance": (5 * 290 / 300) ** 2,
        "trend": 190,
        "type_a": type_a,
        "type_b": 290 / 200,
        "trend_factor": type_a * 4,
        "trend_activity": 290 / 200 * 3 * math.sqrt(2),
    }
    assert {name: table.cell(name, year="2020", category="2A1") for name in expected} == pytest.approx(expected)
    total = {"year": "2020", "category": "total"}
    assert table.cell("combined", **total) == pytest.approx(math.hypot(5 * 290, 50 * 10) / 300)
    assert table.cell("trend", **total) == pytest.approx(50)
    assert table.cell("u(trend)", **total) > 0


def test_monte_carlo_gives_both_sides_for_a_line_that_is_no_cell_of_the_summary(run):
    data = "sector,fuel,gas,unit,consumption,u(consumption),factor,u(factor),source\n"
    data += "residential,lignite,CO2,TJ,1000,10,1e5,0,a\nresidential,natural_gas,CO2,TJ,1000,20,5e4,0,a\n"
    command = "gigagram inventory i --uncertainty montecarlo --key-level crt --table uncertainty"
    table = run(command, {"i/2006-stationary.csv": data})
    for fuel, percent in (("solid", 10), ("gaseous", 20)):
        sides = [table.cell(side, category="1A4", fuel=fuel) for side in ("minus", "plus")]
        assert sides == pytest.approx([percent, percent], rel=0.05)


def test_approach_2_weighs_each_level_by_its_uncertainty(run):
    table = run(f"{WITH_UNCERTAINTY} --key-categories", TWO_YEARS)
    lime = {"year": "2020", "category": "2A2"}
    assert table.cell("key", **lime) == "no"
    assert table.cell("level_2", **lime) == pytest.approx(100 * 10 * 50 / (10 * 50 + 290 * 5))
    assert table.cell("key_2", **lime) == "yes"
    assert table.cell("trend_2", **lime) == pytest.approx(abs(10 - 100 - 100 * 0.5) / 200 * 50)


def test_the_summary_of_criteria_counts_the_level_of_the_base_year(run):
    table = run("gigagram inventory i --base-year 1990 --key-categories --table key_summary", TWO_YEARS)
    assert table.cell("criteria", year="2020", category="2A2") == "L1, T1"
    assert "base year" in table.cell("comment", year="2020", category="2A2")
    assert table.cell("comment", year="2020", category="2A1") == ""


def test_key_categories_are_also_ranked_without_land(run):
    files = TWO_YEARS | {"i/plants.csv": "plant,activity\ncement,30\nlime,10\nforest,-960\n"}
    assert run("gigagram inventory i --key-categories", files).cell("level", category="2A1") == pytest.approx(3)
    without = run("gigagram inventory i --key-categories --table key_categories_without_land")
    assert {line["category"]: float(line["level"]) for line in without.lines} == {"2A1": 75, "2A2": 25}


def test_the_lines_of_table_7_split_fuels_and_join_f_gases(run):
    reported = "category,gas,emissions,source\n2F1,HFC134a,0.01,a\n2F1,CF4,0.001,a\n5A1,CH4,1,a\n5A2,CH4,1,a\n"
    table = run("gigagram inventory i --key-categories --key-level crt", FUELS | {"i/reported.csv": reported})
    amounts = {
        ("1A1", "gaseous", "CO2"): 55,
        ("1A1", "solid", "CO2"): 101,
        ("1A4", "solid", "CO2"): 98.3 + 100,
        ("2F1", "", "F_gases"): 13 + 6.63,
        ("5A", "", "CH4"): 56,
    }
    levels = {(line["category"], line["fuel"], line["gas"]): float(line["level"]) for line in table.lines}
    assert levels == pytest.approx({line: 100 * amount / sum(amounts.values()) for line, amount in amounts.items()})


def test_the_kind_of_factor_follows_the_lines(run):
    table = run("gigagram inventory i --categories crt --table methods", FUELS)
    assert {line["category"]: line["factor"] for line in table.lines} == {"1A1": "D,CS", "1A4a": "CS", "1A4b": "D"}


def test_a_factor_per_unit_of_the_line_counts_where_it_is_the_only_one(run):
    sheet = 'worksheet s "S"\ninput A [unit]\ninput B [Gg CO2/unit]\nC = A * B [Gg CO2]\nreport C as CO2 under 2A1\n'
    files = {"i/s.csv": "unit,A,B\nt,1,2\n", "own/s.def": sheet}
    assert run("gigagram inventory i --sheets own --table methods", files).cell("factor") == "CS"


def test_the_method_is_the_declared_tier_and_an_own_table_is_country_specific(run):
    sheet = TWO_YEARS["i/own/plants.def"] + "tier 2\nfor lime:\n  tier 3\n"
    table = run("gigagram inventory i --years 2020 --table methods", TWO_YEARS | {"i/own/plants.def": sheet})
    assert [(line["method"], line["factor"]) for line in table.lines] == [("T2", "CS"), ("T3", "CS")]


def test_a_reason_follows_its_key_through_links_and_a_key_without_one_is_listed(run):
    files = {
        "i/2006-livestock.csv": "animal,livestock_region,economy,population,note\n"
        "sheep,latin_america,developing,NE,No census\n",
        "i/reported.csv": "category,gas,emissions,source\n2A1,CO2,100,a\n2A3,CO2,IE,\n2A4,CO2,NO,\n",
    }
    keys = run("gigagram inventory i --table notation_keys", files)
    assert keys.cell("reason", category="3A2", key="NE") == "No census"
    unexplained = run("gigagram inventory i --table keys_without_reason").lines
    assert [(line["category"], line["key"]) for line in unexplained] == [("2A3", "IE")]


def test_one_table_comes_alone_in_every_format_and_a_report_has_them_all(run):
    command = "gigagram inventory i --table methods"
    assert [table["id"] for table in json.loads(run(f"{command} --format json", TWO_YEARS).out)["appendices"]] == [
        "methods"
    ]
    assert "CS" in run(f"{command} --format table").out
    assert "Cement production" in run(f"{command} --format html").out
    assert run(f"{command} -o alone.xlsx").status == 0
    assert not any("Summary" in name for name in CalamineWorkbook.from_path("alone.xlsx").sheet_names)
    report = json.loads(run("gigagram inventory i --format json").out)
    assert {"methods", "notation_keys"} <= {table["id"] for table in report["appendices"]}


def test_a_table_that_the_run_lacks_says_which_flag_gives_it(run):
    assert "--uncertainty" in run("gigagram inventory i --table uncertainty", TWO_YEARS).refusal
    assert "methods" in run("gigagram inventory i --table method").refusal

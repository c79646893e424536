"""What a real inventory needs: reported emissions, the rows of the official tables, and several files for a sheet."""

import re

import pytest
from pytest import approx

from dsl.text import SHIPPED

CEMENT = "year,product,mass\n2022,clinker_produced,1000000\n"
FUEL = "sector,fuel,unit,consumption\n"
EXPERTS = {"i/inventory.yaml": "data: [a, b]\n"}


def reported(*lines):
    return {"i/reported.csv": "\n".join(["year,category,part,gas,emissions", *(f"2022,{line}" for line in lines)])}


def test_reported_figures_keys_mixes_and_memo_items_reach_the_summary(run):
    lines = ["2A1,,CO2,400", "2.F.2,,HFC-245fa,0.002", "2F1,,HFC_mix,7", "4.A. Forest land,,CO2,-900", "1C,,CO2,NO"]
    result = run("gigagram inventory i", reported(*lines, "1.D.1,,CO2,50", "Indirect N2O,,N2O,1", "2H2,,NMVOC,3"))
    assert result.err == ""
    assert result.cell("co2e", category="total", gas="total") == approx(400 + 0.002 * 858 + 7 - 900)
    assert result.cell("co2e", category="2F", gas="HFCs") == approx(0.002 * 858 + 7)
    assert result.cell("co2e", category="1C", gas="CO2") == "NO"
    assert result.cell("emissions", category="bunkers", gas="CO2") == 50
    assert result.cell("emissions", category="total", gas="NMVOC") == 3


def test_a_code_below_the_list_counts_under_the_finest_that_it_has(run):
    result = run("gigagram inventory i", reported("2.F.1.a. Commercial refrigeration,,HFC-32,1", "2F1b,,HFC-32,2"))
    assert (result.err, result.cell("emissions", category="2F1", gas="HFC32")) == ("", 3)


@pytest.mark.parametrize("category", ["2F7", "2A11", "1A2h", "1.A.3.b.vi", "Other", "total_without_land"])
def test_a_category_that_the_tables_lack_is_refused(run, category):
    assert category in run("gigagram inventory i", reported(f"{category},,CO2,1")).refusal


@pytest.mark.parametrize(
    ("lines", "beside_cement", "is_warned"),
    [
        (["2A1,,CO2,400"], True, True),
        (["2A,,CO2,400"], True, True),
        (["2A1,Small kilns,CO2,4"], True, False),
        (["2A1,,CO2,IE"], True, False),
        (["2A,,CO2,500", "2A1,,CO2,400"], False, True),
        (["2A1,,CO2,500", "2A1,Small kilns,CO2,4"], False, True),
        (["2F1,,CO2,500", "2F1a,,CO2,4"], False, True),
        (["2A,The rest,CO2,5", "2A1,,CO2,400"], False, False),
        (["2A1,North,CO2,5", "2A1,South,CO2,400"], False, False),
    ],
)
def test_a_double_count_is_pointed_out_unless_the_line_names_its_part(run, lines, beside_cement, is_warned):
    result = run("gigagram inventory i", reported(*lines) | ({"i/2006-cement.csv": CEMENT} if beside_cement else {}))
    assert result.status == 0
    assert ("[double-count" in result.err) == is_warned


def test_a_source_may_move_from_reported_to_a_method_without_a_gap(run):
    files = {"i/reported.csv": "year,category,gas,emissions\n2021,2A1,CO2,500\n", "i/2006-cement.csv": CEMENT}
    result = run("gigagram inventory i", files)
    assert (result.err, result.cell("emissions", year="2021", category="2A1", gas="CO2")) == ("", 500)


def test_a_reported_figure_explains_itself_and_takes_an_uncertainty(run):
    files = {"i/reported.csv": "category,gas,emissions,u(emissions),source\n2A1,CO2,300,10,Plants\n2A2,CO2,400,10,\n"}
    result = run("gigagram inventory i --uncertainty propagation", files)
    assert result.cell("u(co2e)", category="total", gas="total") == approx(100 * 50 / 700)
    assert "Plants" in run("gigagram explain i emissions --where category=2A1 --where gas=CO2").out


@pytest.mark.parametrize("name", ["1A2f", "1.A.2.f", "1.A.2.f. Non-metallic minerals", "Minéraux non métalliques"])
def test_a_branch_answers_to_its_code_and_title_and_takes_the_factors_of_its_sector(run, name):
    result = run("gigagram inventory i", {"i/2006-stationary.csv": f"{FUEL}{name},lignite,TJ,2000\n"})
    assert result.cell("emissions", category="1A2f", gas="CH4") == approx(2000 * 10 / 1e6)


def test_the_released_lump_keeps_the_codes_of_1996_and_a_branch_can_be_put_in_them(run):
    lump = run("gigagram inventory i", {"i/2006-stationary.csv": f"{FUEL}1A1,natural_gas,TJ,1000\n"})
    assert "total_without_land" not in lump.out
    files = {"i/2006-stationary.csv": f"{FUEL}1A1a,natural_gas,TJ,1000\n"}
    branch = run("gigagram inventory i --categories 1996", files)
    assert branch.cell("emissions", category="1A1", gas="CO2") == approx(56.1)


def test_vehicles_take_the_factors_of_the_road(run):
    result = run("gigagram inventory i", {"i/2006-mobile.csv": f"{FUEL}1.A.3.b.i,Diesel,TJ,1000\nroad,Diesel,TJ,10\n"})
    assert result.cell("emissions", category="1A3bi", gas="CH4") == approx(0.0039)
    assert result.cell("emissions", category="1A3b", gas="CH4") == approx(0.003939)


def test_captured_co2_comes_off_the_co2_alone(run):
    table = "sector,fuel,unit,consumption,captured\n1A1a,natural_gas,TJ,1000,{}\n"
    result = run("gigagram inventory i", {"i/2006-stationary.csv": table.format(20)})
    assert result.cell("emissions", category="total", gas="CO2") == approx(36.1)
    assert result.cell("emissions", category="total", gas="CH4") == approx(0.001)
    assert "More CO2 is captured" in run("gigagram inventory i", {"i/2006-stationary.csv": table.format(57)}).refusal


def test_own_herds_follow_the_head_count(run):
    herds = "3.A.2,Hill ewes,developed,9,1000\nsheep,Lambs,developed,9,500\n"
    result = run("gigagram inventory i", {"i/2006-livestock.csv": f"animal,herd,economy,excretion,population\n{herds}"})
    assert result.cell("emissions", category="3A2", gas="CH4") == approx(1500 * 8 / 1e6)


def test_each_expert_keeps_a_file_with_its_own_shape_units_and_rows(run):
    files = {
        "i/a/2006-stationary.csv": "sector,part,fuel,unit,2021,2022\n1A1a,North,natural_gas,PJ,1,2\n",
        "i/b/2006-stationary.csv": "year;fuel;unit;consumption;part;sector;source\n"
        "2021;lpg;kt;1,5;Towns;residential;Survey\n2022;lpg;kt;NO;Towns;residential;\n",
    }
    result = run("gigagram inventory i", EXPERTS | files)
    assert result.err == ""
    assert result.cell("emissions", year="2021", category="1A", gas="CO2") == approx(56.1 + 1.5 * 47.3 * 0.0631)
    assert result.cell("emissions", year="2022", category="1A", gas="CO2") == approx(112.2)
    where = "--where year=2021 --where gas=CO2 --where sector=residential --where fuel=lpg --where part=Towns"
    assert "b/2006-stationary.csv:2" in run(f"gigagram explain i consumption --sheet 2006-stationary {where}").out
    record = run("gigagram inventory i --format json").out
    assert all(name in record for name in files)


def test_a_fault_is_shown_in_the_file_that_has_it(run):
    files = {
        "i/a/2006-stationary.csv": f"{FUEL}1A1a,lpg,TJ,1\n",
        "i/b/2006-stationary.csv": "consumption,unit,fuel,sector\n-5,TJ,lpg,1A1b\n",
    }
    assert "b/2006-stationary.csv:2:1: error" in run("gigagram inventory i", EXPERTS | files).refusal


def test_a_line_that_two_files_give_is_an_error_that_names_both(run):
    refusal = run(
        "gigagram inventory i", EXPERTS | {"i/a/2006-cement.csv": CEMENT, "i/b/2006-cement.csv": CEMENT}
    ).refusal
    assert "a/2006-cement.csv:2" in refusal
    assert "b/2006-cement.csv:2" in refusal


def test_years_are_filled_in_between_two_files(run):
    files = {
        "i/inventory.yaml": "data: [2022/2006-cement.csv, .]\nfill: {2006-cement: mass}\n",
        "i/2006-cement.csv": "year,product,mass\n2020,clinker_produced,3000000\n",
        "i/2022/2006-cement.csv": CEMENT,
    }
    result = run("gigagram inventory i --sheet 2006-cement", files)
    assert (result.err, result.cell("mass", year="2021", product="clinker_produced")) == ("", 2_000_000)


def test_what_data_does_not_list_stays_uncounted_and_what_it_lacks_is_refused(run):
    files = {"i/inventory.yaml": "data: [a]\n", "i/a/2006-cement.csv": CEMENT, "i/a/old/2006-cement.csv": CEMENT}
    assert run("gigagram inventory i", files).err.count("[stray") == 1
    assert "no folder or file" in run("gigagram inventory i", EXPERTS).refusal


def test_a_file_has_options_of_its_own(run):
    files = {
        "i/inventory.yaml": 'options: {2006-cement.csv: {decimal: ",", ignore: [owner]}}\n',
        "i/2006-cement.csv": "product;mass;owner\nclinker_produced;1,500;us\n",
    }
    assert run("gigagram inventory i --sheet 2006-cement", files).cell("mass", product="clinker_produced") == 1.5
    assert "not a data file" in run("gigagram inventory i", {"i/inventory.yaml": "options: {x.csv: {by: a}}"}).refusal


def test_completeness_names_every_category_with_nothing_and_offers_only_greenhouse_gases(run):
    out = " ".join(run("gigagram inventory i --format table", reported("1C,,CO2,NO", "2F,,HFC_mix,5")).out.split())
    offered, uncovered = out.split("No data, with the sheets")[1].split("No data, and no sheet computes")
    uncovered = uncovered.split(".")[0].replace(",", "").split()
    assert {"1B2d", "2H2", "5E"} <= set(uncovered)
    assert not {"1C1", "2F2", "1A3bi", "1D2"} & set(uncovered)
    assert "1A3b (1-2, 1-3, 2006-mobile, 2006-road)" in offered
    assert "2-5-" not in offered
    assert "reported" not in offered.split(".")[0]


def test_a_copy_of_the_list_of_fuels_from_before_its_lumps_still_works(run):
    shipped = (SHIPPED / "2006" / "energy" / "fuels_2006.def").read_text("utf-8")
    older = re.sub(r"(?m)^ +mixed_.*\n|  is mixed_\w+", "", shipped)
    files = {"own/fuels.def": older, "a.csv": "fuel,unit,imports\nnatural_gas,TJ,1000\n"}
    assert "mixed_liquid" not in older
    assert run("evaluate crt-1ab a.csv --sheets own", files).cell("co2", fuel="total") == approx(15.3 * 44 / 12)

import json

import pytest
from pytest import approx

GASOLINE = 18.9 / 1000 * 0.99 * 44 / 12
JET = 19.5 / 1000 * 0.99 * 44 / 12
FLIGHTS = "flight,aircraft,D,G\ndomestic,average_fleet,0,1000\ninternational,average_fleet,0,2000\n".replace(
    ",0,", ",100,"
)
DOMESTIC = (100 * 2680 + (1000 - 85) * 3150) / 1e6
INTERNATIONAL = (100 * 7900 + (2000 - 250) * 3150) / 1e6


def emissions(outcome, category, gas="CO2", **case):
    return outcome.cell("emissions", category=category, gas=gas, **case)


def test_stored_carbon_takes_the_unit_and_factors_of_its_line_and_goes_back(inventory):
    sheets = {
        "1-1": "fuel,unit,B,I,source\nbitumen,t,100000,21,Assay\ncoking_coal,TJ,1000,,\n",
        "1-1-aux": "fuel,unit,production\nbitumen,kt,400\n",
    }
    outcome = inventory(sheets, "--sheet 1-1")
    assert outcome.cell("L", fuel="bitumen") == approx(500 * 40.19 * 21 / 1000)
    assert outcome.cell("L", fuel="coking_coal") == approx(60 * 25.8 / 1000 * 0.75)


def test_an_auxiliary_sheet_counts_only_with_a_file_and_the_summary_says_so(inventory):
    supply = {"1-1": "fuel,unit,B\nlubricants,TJ,1000\n"}
    without = json.loads(inventory(supply, "--format json").out)
    assert any("stored" in remark.lower() for remark in without["remarks"])
    (completeness,) = (each["lines"] for each in without["appendices"] if each["id"] == "completeness")
    assert {"category": "1A1", "status": "→ 1A", "sheets": "", "fill": "1-3"} in completeness
    outcome = inventory({"1-1-aux": "fuel,A\n"}, "--sheet 1-1")
    assert outcome.cell("L", fuel="lubricants") == 10
    assert "1-1.csv:2" in outcome.err


@pytest.mark.parametrize(
    "sheets",
    [
        {"1-1": "fuel,unit,B\nlpg,TJ,9\n", "1-1-aux": "fuel,unit,A\nnaphtha,TJ,5\n"},
        {"1-1": "year,fuel,unit,B\n1,naphtha,TJ,9\n", "1-1-aux": "year,fuel,unit,A\n2,naphtha,TJ,5\n"},
        {"1-2": "sector,fuel,unit,A\nroad,naphtha,TJ,9\n", "1-2-aux": "fuel,unit,A\nnaphtha,TJ,5\n"},
        {"2-2": "product,A\nquicklime,1\n", "1-1-aux": "fuel,unit,A\nnaphtha,TJ,5\n"},
    ],
)
def test_stored_carbon_that_finds_no_line_is_an_error(inventory, sheets):
    assert "aux.csv:2:1: error: H of" in inventory(sheets).refusal


def test_stored_carbon_is_never_taken_twice(inventory):
    sheets = {
        "1-2": "sector,use,fuel,unit,A\nmanufacturing,,naphtha,TJ,90\nmanufacturing,process_heat,naphtha,TJ,90\n",
        "1-2-aux": "fuel,unit,A\nnaphtha,TJ,50\n",
    }
    assert "would count twice" in inventory(sheets).refusal


def test_feedstock_goes_to_process_heat_and_is_not_burnt(inventory):
    sheets = {
        "1-2": "sector,use,fuel,unit,A\nmanufacturing,autoproduction,naphtha,TJ,10\n"
        "manufacturing,process_heat,naphtha,TJ,90\n",
        "1-2-aux": "fuel,unit,A\nnaphtha,TJ,50\n",
    }
    outcome = inventory(sheets, "--sheet 1-2")
    stored = [
        outcome.cell("H", sector="manufacturing", fuel="naphtha", use=use) for use in ("autoproduction", "process_heat")
    ]
    assert stored == [0, approx(50 * 20 / 1000 * 0.8)]
    assert emissions(inventory({}), "1A2", "NOx") == approx(50 * 200 / 1e6)


def test_a_feedstock_of_ones_own_needs_its_group_in_one_file_only(inventory):
    sheets = {
        "1-2": "sector,fuel,group,unit,A,D\nmanufacturing,White spirit,liquid,TJ,100,20\n",
        "1-2-aux": "fuel,unit,A,G\nwhite spirit,TJ,40,0.5\n",
    }
    outcome = inventory(sheets)
    assert emissions(outcome, "1A2") == approx((2 - 0.4) * 0.99 * 44 / 12)
    assert emissions(outcome, "1A2", "CH4") == approx(60 * 2 / 1e6)


def test_amounts_in_units_that_do_not_convert_are_not_added(inventory):
    sheets = {"1-1": "fuel,unit,B\nbitumen,TJ,100\n", "1-1-aux": "fuel,unit,production\nbitumen,kt,4\n"}
    assert "is in [kt], and F of 1-1 is in [TJ]" in inventory(sheets).refusal


def test_a_typed_value_wins_over_a_link_with_a_warning(inventory):
    sheets = {"1-1": "fuel,unit,B,L\nnaphtha,TJ,1000,3\n", "1-1-aux": "fuel,unit,A\nnaphtha,TJ,500\n"}
    outcome = inventory(sheets, "--sheet 1-1")
    assert outcome.cell("L", fuel="naphtha") == 3 and "in place of the 8" in outcome.err


def test_a_typed_line_beside_the_linked_ones_is_questioned(inventory):
    sheets = {"1-2": "sector,fuel,unit,A\nrail,gas_diesel_oil,TJ,100\n", "1-3": "sector,fuel,A\nrail,oil,100\n"}
    assert "replaces none of them" in inventory(sheets).err


def test_fuel_sold_for_flights_that_have_no_line_is_reported(inventory):
    outcome = inventory({"1-5-fuel": "A,B\n3,1\n", "1-5": "flight,aircraft,D\ndomestic,average_fleet,100\n"})
    assert emissions(outcome, "1A3") == approx(DOMESTIC)
    assert "C of 1-5-fuel is 2 kt" in outcome.err


def test_aircraft_replace_the_jet_kerosene_of_the_sectoral_approach_and_nothing_else(inventory):
    burnt = (
        "domestic_aviation,jet_kerosene,TJ,44\ndomestic_aviation,gasoline,TJ,5\naviation_bunkers,jet_kerosene,TJ,88\n"
    )
    outcome = inventory({"1-2": "sector,fuel,unit,A\n" + burnt, "1-5": FLIGHTS})
    assert emissions(outcome, "total") == approx(DOMESTIC + 5 * GASOLINE)
    assert emissions(outcome, "bunkers") == approx(INTERNATIONAL)
    assert emissions(outcome, "total", "NOx") == approx((100 * 10.2 + 915 * 11 + 5 * 300) / 1e6)


def test_the_reference_approach_already_holds_the_co2_of_domestic_flights(inventory):
    outcome = inventory({"1-1": "fuel,unit,B,D\njet_kerosene,TJ,132,88\n", "1-5": FLIGHTS})
    assert emissions(outcome, "total") == approx(44 * JET)
    assert emissions(outcome, "bunkers") == approx(INTERNATIONAL)
    assert emissions(outcome, "1A3", "CH4") == approx(100 * 0.3 / 1e6)


def test_bunkers_of_the_reference_approach_stay_where_the_sectors_have_none(inventory):
    outcome = inventory(
        {"1-1": "fuel,unit,B,D\ngasoline,TJ,110,10\n", "1-2": "sector,fuel,unit,A\nroad,gasoline,TJ,98\n"}
    )
    assert (emissions(outcome, "total"), emissions(outcome, "bunkers")) == approx((98 * GASOLINE, 10 * GASOLINE))
    assert "difference" not in outcome.err


def test_a_better_method_with_no_number_replaces_nothing(inventory):
    outcome = inventory({"2-6-1": "year,A,B\n1,NE,\n2,1000000,0.6\n", "2-6-2": "year,A,B\n1,1000,1.5\n2,1000,1.5\n"})
    assert [emissions(outcome, "2B1", year=year) for year in "12"] == approx([1.5, 2.2])


def test_refining_is_replaced_gas_by_gas_with_a_warning_for_what_is_absent(inventory):
    outcome = inventory({"1-8-1": "A\n1000\n", "1-8-3": "A\n1000\n"})
    assert (emissions(outcome, "1B2", "SO2"), emissions(outcome, "1B2", "CO")) == approx((0.139, 0.09))
    assert "1-8-2 has no data" in outcome.err and "1-8-4 has no data" in outcome.err


def test_gas_for_ammonia_beside_the_energy_sheets_warns(inventory):
    assert "counts twice" in inventory({"2-6-1": "A,B\n1000,0.5\n", "1-1": "fuel,unit,B\nnatural_gas,TJ,5\n"}).err


def test_notation_keys_reach_the_summary(inventory):
    outcome = inventory({"2-2": "product,A\nquicklime,NO\n", "2-3": "material,A\nlimestone,IE\n"})
    assert outcome.cell("co2e", category="total", gas="total") == "IE,NO"


def test_a_sheet_of_ones_own_reports_by_its_rows_and_keeps_its_memo_items_out(inventory):
    sheet = 'worksheet own "Own"\nrows: boats is 1A3, stoves, memo export "Exports"\n'
    sheet += "input A [t]\nB = A [t CH4]\nreport B as CH4 under 1A\n"
    files = {
        "inventory.yaml": "gwp: SAR\nsheets: [mine]\n",
        "mine/own.def": sheet,
        "own": "row,A\nboats,1000\nstoves,2000\nexport,4000\n",
    }
    outcome = inventory(files)
    figures = [outcome.cell("co2e", category=name, gas="CH4") for name in ("1A3", "1A", "total", "export")]
    assert (figures, outcome.err) == ([21, 63, 63, 84], "")


def test_files_must_agree_on_their_case_keys(inventory):
    sheets = {"2-2": "year,product,A\n1990,quicklime,1\n1991,quicklime,1\n", "2-4-1": "A\n1\n"}
    assert "does not say which year" in inventory(sheets).refusal


@pytest.mark.parametrize(
    ("name", "cause"), [("2-1.csv", "2-1-1 or 2-1-2"), ("old/2-3.csv", "subfolder"), ("mine.def", "not in use")]
)
def test_a_file_that_is_not_counted_is_reported(inventory, name, cause):
    assert cause in inventory({"2-2": "product,A\nquicklime,1\n", name: "A\n1\n"}).err


def test_two_files_for_one_sheet_and_a_misspelt_setting_are_refused(inventory):
    assert (
        "holds the data of sheet 2-2 too" in inventory({"2-2": "product,A\nquicklime,1\n", "2-2.txt": "A\n1\n"}).refusal
    )
    assert "inventory.yaml:1" in inventory({"inventory.yaml": "gpw: AR4\n"}).refusal


def test_a_workbook_that_we_wrote_keeps_its_warming_potentials(inventory, run):
    assert inventory({"2-9-2": "A\n100000\n"}, "--gwp SAR -o all.xlsx").status == 0
    assert run("gigagram inventory all.xlsx").cell("co2e", category="total", gas="total") == approx(1.02 * 21)


def test_sectors_that_burn_only_biomass_leave_the_fossil_fuels_of_the_reference_approach(inventory):
    supply = "fuel,unit,B,N\ngasoline,TJ,100,\nsolid_biomass,TJ,70,1\n"
    outcome = inventory({"1-1": supply, "1-2": "sector,fuel,unit,A,J\nresidential,wood,TJ,60,1\n"})
    assert emissions(outcome, "total") == approx(100 * GASOLINE)
    assert emissions(outcome, "biomass") == approx(60 * 29.9 / 1000 * 44 / 12)


def test_the_summary_warns_where_it_adds_past_a_sheet_that_is_not_estimated(inventory):
    outcome = inventory({"2-2": "product,A\nquicklime,1000\n", "2-3": "material,A\nlimestone,NE\n"})
    assert emissions(outcome, "total") == approx(0.79)
    assert outcome.err.count("warning") == 1 and "2-3.csv:2" in outcome.err


def test_a_fuel_that_does_not_occur_is_not_reported_as_not_estimated(inventory):
    outcome = inventory({"1-2": "sector,fuel,unit,A\nroad,gasoline,TJ,1\nother,lpg,,NO\n"}, "--strict")
    assert emissions(outcome, "1A5", "CH4") == "NO"


def test_the_csv_has_the_trend_beside_the_national_total(inventory):
    lime = "year,product,A,u(A),u(B)\n1990,quicklime,1000,5,10\n2000,quicklime,1500,5,10\n"
    outcome = inventory({"2-2": lime}, "--uncertainty propagation --base-year 1990")
    figures = [outcome.cell(name, year="2000", category="total", gas="total") for name in ("trend", "u(trend)")]
    assert figures == approx([50, 1.5 * 5 * 2**0.5])


def test_a_fuel_that_is_all_feedstock_leaves_nothing_to_burn(inventory):
    sheets = {
        "1-2": "sector,fuel,unit,A\nmanufacturing,naphtha,kt,33.3\nmanufacturing,ethane,t,7700\n",
        "1-2-aux": "fuel,unit,A\nnaphtha,t,33300\nethane,kt,7.7\n",
    }
    assert emissions(inventory(sheets), "1A2", "CH4") == 0

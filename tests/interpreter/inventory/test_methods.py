"""Two sheets for one source: replacement, the sizes of both, and overlaps."""

import pytest
from pytest import approx

OWN = "--sheets own"
STATIONARY = "sector,fuel,unit,consumption\n"
SECTORAL = "sector,fuel,unit,A\n"


def emissions(outcome, category, gas="CO2", **case):
    return outcome.cell("emissions", category=category, gas=gas, **case)


def sheet(name, *lines, heading="", under="2A1"):
    """One whose input is its CO2."""
    body = ["input A [Gg]", "E = A [Gg]", "total E", f"report E as CO2 under {under}", *lines]
    return {f"../own/{name}.def": "\n".join([f'worksheet {name} "{name}" {heading}', *body, ""])}


HERDS = sheet("simple", "rows animal: cattle, sheep") | sheet(
    "better", "rows animal: dairy is cattle, beef is cattle, goats, ...", "replaces simple by animal"
)


def test_a_method_replaces_only_the_rows_that_it_has_in_that_year(inventory):
    data = {
        "simple": "animal,2000,2001\ncattle,100,100\nsheep,7,7\n",
        "better": "animal,2000,2001\ndairy,60,NE\nbeef,50,NE\n",
    }
    outcome = inventory(HERDS | data, OWN)
    assert [emissions(outcome, "total", year=year) for year in ("2000", "2001")] == [117, 107]


def test_a_row_that_replaces_nothing_is_questioned_beside_one_that_stays(inventory):
    outcome = inventory(HERDS | {"simple": "animal,A\nsheep,7\n", "better": "animal,A\ngoats,6\n"}, OWN)
    assert emissions(outcome, "total") == 13 and "goats of sheet better replaces no line of simple" in outcome.err


def test_a_row_of_ones_own_may_be_any_of_the_other_sheets(inventory):
    sheets = {
        "1-1": "fuel,unit,B,N\nsolid_biomass,TJ,100,1\n",
        "1-2": "sector,fuel,group,unit,A,D,J\nmanufacturing,Bagasse,biomass,TJ,90,30,1\n",
    }
    assert emissions(inventory(sheets), "biomass") == approx(2.7 * 44 / 12)


def test_one_kind_of_biomass_or_bunkers_leaves_the_others(inventory):
    sheets = {
        "1-1": "fuel,unit,B,D,N\njet_kerosene,TJ,100,100,1\nresidual_fuel_oil,TJ,200,100,1\n"
        "solid_biomass,TJ,500,,1\nliquid_biomass,TJ,10,,1\n",
        "1-2": "sector,fuel,unit,A,J\nother,residual_fuel_oil,TJ,100,1\nmarine_bunkers,residual_fuel_oil,TJ,90,1\n"
        "road,liquid_biomass,TJ,11,1\n",
    }
    outcome = inventory(sheets)
    assert emissions(outcome, "bunkers") == approx((100 * 19.5 + 90 * 21.1) / 1000 * 44 / 12)
    assert emissions(outcome, "biomass") == approx((500 * 29.9 + 11 * 20) / 1000 * 44 / 12)


def test_two_sheets_replace_a_third_only_together(inventory):
    sheets = sheet("whole", "replaces north at kiln", under="2A")
    sheets |= sheet("north", "rows: kiln") | sheet("south", "replaces whole with north within 5%", under="2A2")
    data = {
        "whole": "year,A\n2000,102\n2001,100\n2002,120\n",
        "north": "year,row,A\n2000,kiln,60\n2001,kiln,60\n2002,kiln,60\n",
        "south": "year,A\n2000,40\n2001,NE\n2002,40\n",
    }
    outcome = inventory(sheets | data, OWN)
    assert [emissions(outcome, "total", year=year) for year in ("2000", "2001", "2002")] == [100, 100, 100]
    assert "for 2002, total, sheet whole gives 120 Gg CO2 and sheet north + south gives 100" in outcome.err
    assert "for 2000" not in outcome.err


@pytest.mark.parametrize(("gas", "is_far"), [(6e6, True), (500e6, False), (5e9, True)])
def test_methods_that_are_far_apart_are_both_named_with_their_sizes(inventory, gas, is_far):
    outcome = inventory({"2-6-1": f"A,B\n{gas},0.5\n", "2-6-2": "A,B\n800000,1.5\n"})
    assert ("in place of 1,200 Gg CO2e of sheet 2-6-2" in outcome.err) == is_far


@pytest.mark.parametrize(("supply", "is_far"), [(800, True), (50_000, False)])
def test_the_whole_may_be_far_above_the_part_that_it_replaces_and_not_below(inventory, supply, is_far):
    sheets = {
        "crt-1ab": f"fuel,unit,imports\nnatural_gas,TJ,{supply}\n",
        "2006-stationary": STATIONARY + "residential,natural_gas,TJ,1000\n",
    }
    assert ("far-apart" in inventory(sheets).err) == is_far


@pytest.mark.parametrize(
    "other",
    [
        {"1-2": SECTORAL + "agriculture_stationary,lpg,TJ,5\n"},
        {"1-3": "sector,fuel,A\nagriculture_stationary,oil,5\n"},
        {"1-1": "fuel,unit,B\nlpg,TJ,5\n"},
    ],
)
def test_one_source_under_both_editions_is_refused(inventory, other):
    refusal = inventory({"2006-stationary": STATIONARY + "agriculture,natural_gas,TJ,10\n", **other}).refusal
    assert f"sheets {next(iter(other))} and 2006-stationary both report" in refusal


@pytest.mark.parametrize(
    "other",
    [
        {"1-1": "fuel,unit,B\nlpg,TJ,5\n"},
        {"1-2": SECTORAL + "road,gasoline,TJ,5\n"},
        {"1-5": "flight,aircraft,D,G\ndomestic,average_fleet,1,100\n"},
    ],
)
def test_the_reference_approach_of_one_edition_holds_every_sector_of_the_other(inventory, other):
    assert "would count twice" in inventory({"crt-1ab": "fuel,unit,imports\nlpg,TJ,9\n", **other}).refusal


def test_editions_may_share_a_category_source_by_source_and_a_source_year_by_year(inventory):
    sheets = {
        "2006-stationary": "year," + STATIONARY + "1,agriculture,lpg,TJ,10\n1,residential,lpg,,NO\n"
        "2,agriculture,lpg,TJ,10\n2,residential,lpg,TJ,10\n",
        "1-2": "year," + SECTORAL + "1,agriculture_mobile,lpg,TJ,5\n1,residential,lpg,TJ,5\n"
        "2,agriculture_mobile,lpg,TJ,5\n2,residential,lpg,,IE\n",
    }
    outcome = inventory(sheets)
    assert outcome.status == 0 and "both report" not in outcome.err


@pytest.mark.parametrize(
    ("mine", "theirs", "is_told"),
    [
        ({}, {}, True),
        ({"under": "2A"}, {}, True),
        ({"under": "2A2"}, {}, False),
        ({"heading": "covers dust"}, {}, True),
        ({"heading": "covers dust"}, {"heading": "covers dust, clinker"}, True),
        ({"heading": "covers dust"}, {"heading": "covers clinker"}, False),
    ],
)
def test_sheets_of_ones_own_that_report_one_source_get_a_warning(inventory, mine, theirs, is_told):
    outcome = inventory(sheet("one", **mine) | sheet("two", **theirs) | {"one": "A\n3\n", "two": "A\n4\n"}, OWN)
    assert emissions(outcome, "total") == 7
    assert ("both report CO2 under 2A1" in outcome.err) == is_told


def test_a_rule_between_two_sheets_speaks_in_place_of_the_general_one(inventory):
    sheets = sheet("one", 'warning with 2-1-1 "Mind the dust."') | {"one": "A\n3\n", "2-1-1": "product,A\nclinker,9\n"}
    err = inventory(sheets, OWN).err
    assert err.count("warning") == 1 and "Mind the dust" in err


@pytest.mark.parametrize(("stored", "is_told"), [("", True), ("0", True), ("NO", True), ("30", False)])
def test_an_overlap_may_depend_on_the_figures_of_the_other_sheet(inventory, stored, is_told):
    sheets = {"crt-1ab": f"fuel,unit,imports,stored\nnatural_gas,TJ,10000,{stored}\n", "2-6-1": "A,B\n6e7,0.5\n"}
    assert ("counts twice" in inventory(sheets).err) == is_told


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ('warning with crt-1ab when stord = 0 "Twice."', "sheet crt-1ab has no column 'stord'"),
        ("replaces 2-1-1 by kiln", "sheet 2-1-1 has no axis 'kiln'"),
        ("replaces 2-1-1 by product", "no axis of rows called 'product'"),
        ("replaces 2-1-1 with one", "this sheet itself"),
    ],
)
def test_a_faulty_rule_is_refused(inventory, rule, cause):
    assert cause in inventory(sheet("one", "rows kiln: wet", rule) | {"one": "kiln,A\nwet,3\n"}, OWN).refusal


def test_the_words_of_the_rules_stay_free_as_names(inventory):
    lines = ["rows by: coal, peat", "input covers default 0", "with = covers"]
    assert emissions(inventory(sheet("one", *lines) | {"one": "by,A\ncoal,3\n"}, OWN), "total") == 3

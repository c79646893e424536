"""How the higher tiers and the regional shares of manure work with the other sheets of an inventory."""

from pytest import approx

HEAD_COUNT = """animal,livestock_region,economy,mean_temperature,population
dairy_cattle,western_europe,developed,12,1000
sheep,western_europe,developed,12,3000
"""
SLURRY = "animal,system,share,temperature,source\ndairy_cattle,slurry_crust,100,8,Invented\n"


def inventory(run, sheets):
    outcome = run("gigagram inventory land", {f"land/{sheet}.csv": text for sheet, text in sheets.items()})
    assert outcome.status == 0
    return outcome


def emissions(outcome, category, gas):
    return outcome.cell("emissions", category=category, gas=gas)


def test_a_head_count_and_two_headers_give_the_emissions_of_manure(run):
    sheets = {
        "2006-livestock": "animal,livestock_region,mean_temperature,population,excretion\n"
        "other_cattle,oceania,12,1000,50\n",
        "2006-manure-ch4-regional": "animal,temperature,share\n",
        "2006-manure-n2o-regional": "animal,system,share\n",
    }
    outcome = inventory(run, sheets)
    assert emissions(outcome, "3B1b", "CH4") == approx(1000 * 1 / 1e6)
    assert emissions(outcome, "3B1b", "N2O") == approx(50000 * 0.09 * 0.02 * 44 / 28 / 1e6)
    assert "[lost" not in outcome.err


def test_two_tiers_may_share_out_the_animals_of_one_head_count(run):
    sheets = {
        "2006-livestock": HEAD_COUNT,
        "2006-manure-solids": SLURRY,
        "2006-manure-ch4": "animal,temperature,share\nsheep,12,100\n",
        "2006-manure-n2o": "animal,system,share\ndairy_cattle,slurry_crust,100\nsheep,pasture,100\n",
    }
    outcome = inventory(run, sheets)
    assert emissions(outcome, "3B", "CH4") == approx((1000 * 5.1 * 365 * 0.24 * 0.67 * 0.1 + 3000 * 0.19) / 1e6)
    assert outcome.err == ""


def test_an_animal_that_neither_tier_takes_is_lost(run):
    outcome = inventory(run, {"2006-livestock": HEAD_COUNT, "2006-manure-solids": SLURRY})
    assert "3000 head for sheep, and sheet 2006-manure-ch4 has no line" in outcome.err
    assert "head for dairy_cattle" not in outcome.err


def test_a_herd_is_lost_if_the_better_tier_replaces_its_animal_without_it(run):
    sheets = {
        "2006-livestock": "animal,herd,livestock_region,population\n"
        "dairy_cattle,Hill,asia,700\ndairy_cattle,Vale,asia,300\n",
        "2006-manure-solids": "animal,herd,system,share,temperature\ndairy_cattle,Hill,lagoon,100,20\n",
        "2006-manure-ch4": "animal,temperature,share\ndairy_cattle,20,100\n",
    }
    assert "300 head for dairy_cattle, Vale, and sheet 2006-manure-solids has no line" in inventory(run, sheets).err


def test_the_co2_of_flights_is_not_added_to_the_reference_approach(run):
    sheets = {
        "crt-1ab": "fuel,unit,imports\njet_kerosene,kt,30\n",
        "2006-aviation": "flight,aircraft,cycles,sold\ndomestic,a320,10000,30000\n",
    }
    outcome = inventory(run, sheets)
    assert emissions(outcome, "1A", "CO2") == approx(30 * 44.1 * 19.5 * 44 / 12 / 1000)
    assert emissions(outcome, "1A3a", "CH4") == approx(10000 * 0.06 / 1e6)


def test_two_surveys_take_the_place_of_gains_and_losses(run):
    sheets = {
        "2006-forest": "land,zone,trees,area\nforest,temperate_continental,other_conifer,50000\n",
        "2006-forest-stock": "land,zone,trees,area,stock_before,stock_after,interval\n"
        "forest,temperate_continental,other_conifer,50000,70,130,10\n",
    }
    outcome = inventory(run, sheets)
    assert emissions(outcome, "4A", "CO2") == approx(-50000 * 6 * 1.29 * 0.47 * 44 / 12 / 1000)
    assert outcome.err == ""

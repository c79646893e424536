"""How the sheets of the 2019 Refinement work with each other, and with those of 2006."""

from pytest import approx

HEAD_COUNT = "animal,livestock_region,productivity,population\ndairy_cattle,africa,high,1000\nsheep,africa,,3000\n"
MANURE_N2O = "animal,system,moisture,share\ndairy_cattle,solid_storage,dry,100\nsheep,pasture,dry,100\n"
SHEEP_CH4 = 3000 * 8.3 * 31 / 1000 * 365 * 0.6 / 1e9


def inventory(run, sheets):
    outcome = run("gigagram inventory land", {f"land/{sheet}.csv": text for sheet, text in sheets.items()})
    assert (outcome.status, outcome.err) == (0, "")
    return outcome


def emissions(outcome, category, gas):
    return outcome.cell("emissions", category=category, gas=gas)


def test_the_head_count_gives_its_productivity_and_the_manure_reaches_the_soils_of_2019(run):
    manure_ch4 = "animal,system,climate,share\ndairy_cattle,solid_storage,tropical_dry,100\nsheep,pasture,,100\n"
    sheets = {"2019-livestock": HEAD_COUNT, "2019-manure-ch4": manure_ch4, "2019-manure-n2o": MANURE_N2O}
    outcome = inventory(run, sheets)
    assert emissions(outcome, "3A", "CH4") == approx((1000 * 86 + 3000 * 5) / 1e6)
    assert emissions(outcome, "3B", "CH4") == approx(1000 * 21.7 * 250 / 1000 * 365 * 8 / 1e9 + SHEEP_CH4)
    spread = 1000 * 0.41 * 250 / 1000 * 365 * (1 - 0.30 - 0.02 - 0.04)
    assert emissions(outcome, "3D1b", "N2O") == approx(spread * 0.005 * 44 / 28 / 1e6)


def test_tier_2_of_2006_may_take_some_animals_from_tier_1_of_2019(run):
    sheets = {
        "2019-livestock": HEAD_COUNT,
        "2019-manure-ch4": "animal,system,share\ndairy_cattle,pasture,100\nsheep,pasture,100\n",
        "2006-manure-solids": "animal,system,share,temperature,source\ndairy_cattle,pasture,100,26,Invented\n",
        "2019-manure-n2o": MANURE_N2O,
    }
    cattle = 1000 * 1.9 * 365 * 0.13 * 0.67 * 0.02 / 1e6
    assert emissions(inventory(run, sheets), "3B", "CH4") == approx(cattle + SHEEP_CH4)


def test_the_wastewater_of_2019_replaces_that_of_2006(run):
    sheets = {
        "2019-wastewater": "system,protein_region,population,bod,supply\nseptic,europe,1000000,60,35\n",
        "2006-wastewater-ch4": "system,population,bod\nseptic,1000000,60\n",
        "2006-wastewater-n2o": "garbage_disposal,population,protein\nrare,1000000,30\n",
    }
    outcome = inventory(run, sheets)
    assert emissions(outcome, "5D1", "CH4") == approx(21.9 * 0.75 * 0.6 * 0.5)
    assert emissions(outcome, "5D1", "N2O") == approx(35 * 0.85 * 0.16 * 1.1 * 0.85 * 0.005 * 44 / 28)

"""How the sheets for soils, wetlands and indirect N2O work with the other sheets of an inventory."""

import pytest

N2O = 44 / 28
SOILS = "year,land,origin,converted,reference,before,after\n"
SOILS += "".join(
    f"{year},to_cropland,forest,{area},60,1,0.5\n{year},to_forest,cropland,{area},60,0.5,1\n"
    f"{year},cropland,cropland,{area},60,1,0.9\n"
    for year, area in [(2000, 0), *((year, 1000) for year in range(2001, 2021))]
)


def inventory(run, sheets):
    files = {f"land/{sheet}.csv": text for sheet, text in sheets.items()}
    outcome = run("gigagram inventory land --years 2020", files)
    assert (outcome.status, outcome.err) == (0, "")
    return outcome


def test_only_land_that_loses_carbon_and_does_not_stay_cropland_gives_n2o(run):
    fertiliser = "year,land,synthetic,wet\n2020,forest,700000,0\n"
    outcome = inventory(run, {"2006-mineral-soil": SOILS, "2006-land-n2o": fertiliser})
    freed = 1000 * 60 * 0.5 / 15 * 1000
    assert outcome.cell("emissions", category="4B", gas="N2O") == pytest.approx(freed * 0.01225 * N2O / 1e6)
    assert outcome.cell("emissions", category="4A", gas="N2O") == pytest.approx(0.7 * 0.011 * N2O)


def test_the_sheets_of_2019_add_to_those_of_2006_on_the_same_land(run):
    sheets = {
        "2019-flooded": "year,land,water,climate,area\n2020,to_wetlands,reservoir,tropical_wet,2000\n",
        "2019-woody-crops": "year,crop,area,cleared\n2020,vine,20000,200\n",
        "2006-peat": "year,land,peat,area\n2020,to_wetlands,tropical,100\n",
        "2006-organic-soil": "year,land,climate,area\n2020,cropland,tropical_wet,600\n",
    }
    outcome = inventory(run, sheets)
    assert outcome.cell("emissions", category="4D", gas="CO2") == pytest.approx((2000 * 2.77 + 200) * 44 / 12 / 1000)
    assert outcome.cell("emissions", category="4B", gas="CO2") == pytest.approx(44 - 16.5)


def test_indirect_n2o_takes_the_nox_of_fires_and_not_that_of_soils(run):
    sheets = {
        "reported": "year,category,gas,emissions\n2020,1A1a,NOx,46\n2020,3F,NOx,23\n2020,3D1a,NOx,500\n",
        "2006-indirect-n2o": "year,sector,nh3\n2020,energy,0\n2020,agriculture,0\n",
    }
    outcome = inventory(run, sheets)
    assert outcome.cell("emissions", category="indirect_n2o", gas="N2O") == pytest.approx(21 * 0.01 * N2O)

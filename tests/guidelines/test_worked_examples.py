"""Examples that are too long to stand in a sheet, from the 2006 IPCC Guidelines and the IPCC Waste Model (© IPCC).

The two CSV files hold the Finnish examples of Volume 1, in Gg CO2e. Uncertainties are in percent.
"""

import csv
from pathlib import Path

import pytest
from pytest import approx


def printed(name):
    with (Path(__file__).parent / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def across(header, years, lines):
    """A file with the years across. Each line is its first cells, and what gives its figure in a year."""
    rows = [[header, *years], *([start, *map(figure, years)] for start, figure in lines.items())]
    return "\n".join(",".join(map(str, row)) for row in rows)


def finland(lines, activities, factors):
    """A sheet on which each printed line is a category of its own, with a factor that serves both years."""
    numbers = range(len(lines))
    sheet = 'worksheet finland "Finland"\nrows item:\n' + "".join(f"  item{at} is line{at}\n" for at in numbers)
    sheet += "input activity [Gg CO2e]\ninput factor default table(factors)\nemissions = activity * factor [Gg CO2e]\n"
    sheet += "total emissions\nreport emissions as GHG_mix under 6 in crt by item\n"
    table = "table: factors\ntitle: Factors\nsource: Table 3.4\nunit: 1\nkeys: [item]\nvalues:\n"
    table += "".join(f"  item{at}: {{value: 1, uncertainty: {factors[at]}}}\n" for at in numbers)
    data = "".join(f"item{at},{activities[at]},{line['1990']},{line['2003']}\n" for at, line in enumerate(lines))
    return {
        "own/finland.def": sheet,
        "own/factors.yaml": table,
        "own/lines.def": "list crt extended:\n  6:\n" + "".join(f'    line{at} "Line {at}"\n' for at in numbers),
        "land/finland.csv": "item,u(activity),1990,2003\n" + data,
    }


def test_the_uncertainty_of_the_level_and_of_the_trend_in_table_3_4(run):
    lines = printed("table-3.4.csv")
    files = finland(lines, [line["activity"] for line in lines], [line["factor"] for line in lines])
    outcome = run("gigagram inventory land --sheets own --uncertainty propagation --base-year 1990", files)
    total = {"year": "2003", "category": "total", "gas": "total"}
    assert outcome.cell("u(co2e)", **total) == approx(15.9, abs=0.05)
    assert outcome.cell("trend", **total) == approx(42, abs=0.5)
    assert outcome.cell("u(trend)", **total) == approx(18.7, abs=0.05)


def test_the_key_categories_of_tables_4_5_and_4_6(run):
    lines = printed("tables-4.5-4.6.csv")
    exact = [0] * len(lines)
    outcome = run(
        "gigagram inventory land --sheets own --key-categories --base-year 1990", finland(lines, exact, exact)
    )
    ranked = [line for line in outcome.lines if line["year"] == "2003"]
    for ours, theirs, count in (("key", "level_key", 25), ("trend_key", "trend_key", 24)):
        expected = {f"line{at}" for at, line in enumerate(lines) if line[theirs] == "yes"}
        assert len(expected) == count
        assert {line["category"] for line in ranked if line[ours] == "yes"} == expected
    assert sum(float(line["trend"]) for line in ranked) == approx(0.531, abs=0.0005)


def test_seven_years_of_decay_in_table_3a1_1(evaluate):
    data = across("site,waste,doc,k", range(2000, 2007), {"managed_anaerobic,bulk,0.2,0.1": lambda year: 1000})
    lines = [line for line in evaluate("2006-landfill", data).lines if line["line"] == "row"]
    assert [round(float(line["stock"]), 1) for line in lines] == [100, 190.5, 272.4, 346.4, 413.5, 474.1, 529.0]
    assert [round(float(line["decomposed"]), 1) for line in lines] == [0, 9.5, 18.1, 25.9, 33.0, 39.3, 45.1]


def test_the_figures_that_the_waste_model_is_saved_with(run):
    years = range(1950, 2031)
    shares = {"unmanaged_shallow": 0.25, "unmanaged_deep": 0.3, "managed_anaerobic": 0.25}
    shares |= {"managed_semi_aerobic": 0.05, "uncategorised": 0.15}
    industry = dict(zip(shares, (100, 150, 125, 25, 100), strict=True))
    towns = {f"{site},western_europe,temperate_wet,{share}": lambda year: 10**7 for site, share in shares.items()}
    dumps = {
        f"{site},industrial_unspecified,temperate_wet,deposited": lambda year, mass=mass: mass
        for site, mass in industry.items()
    }
    dumps["managed_anaerobic,industrial_unspecified,temperate_wet,recovered"] = lambda year: 10 if year >= 2000 else 0
    files = {
        "model/2006-waste-generation.csv": across("site,waste_region,site_climate,site_share", years, towns),
        "model/2006-landfill.csv": across("site,waste,site_climate,column", years, dumps),
    }
    outcome = run("gigagram inventory model", files)
    saved = {1951: 10.1573967254, 1999: 127.077066498, 2000: 117.504472961, 2030: 124.393145365}
    assert {year: outcome.cell("emissions", year=str(year), category="5A", gas="CH4") for year in saved} == approx(
        saved
    )


def test_the_soils_of_box_2_2_by_approach_1(evaluate):
    """One hectare stands for each million of the Box."""
    changes = {
        "to_cropland,forest,77,1,0.92": {1991: 2},
        "to_cropland,grassland,77,1.05,0.92": {1991: 1, 2011: 1},
        "to_forest,grassland,77,1.05,1": {1996: 1},
        "to_grassland,cropland,77,0.92,1.05": {1996: 1, 2006: 2, 2011: 1},
    }
    lines = {start: lambda year, areas=areas: areas.get(year, 0) for start, areas in changes.items()}
    outcome = evaluate("2006-mineral-soil", across("land,origin,reference,before,after", range(1990, 2021), lines))
    totals = [outcome.cell("change", year=str(year), land="total", origin="total") for year in range(1995, 2021, 5)]
    assert [round(total, 1) for total in totals] == [-1.1, -0.8, -0.8, 0.2, 1.3, 1.0]


@pytest.mark.parametrize(
    ("sheet", "data", "column", "percent"),
    [
        ("2006-organic-soil", "land,climate,area\ncropland,boreal_dry,1", "emissions", 90),
        ("2006-metals", "product,gas,mass\nlead,CO2,1", "factor", 50),
        ("2006-livestock", "animal,livestock_region,population\ndairy_cattle,oceania,1", "nitrogen", 2600**0.5),
        ("2006-stationary", "sector,fuel,gas,unit,consumption\nresidential,wood,CH4,TJ,1", "factor", 200),
        ("2006-manure-n2o", "animal,system,share,excreted\ndairy_cattle,solid_storage,100,1", "direct", 100),
    ],
)
def test_a_default_has_its_printed_uncertainty(evaluate, sheet, data, column, percent):
    assert evaluate(sheet, data, "--uncertainty propagation").cell(f"u({column})", line="row") == approx(percent)

"""Sampleland's summary, worked out again with nothing of the product's.

The equations and defaults are typed in from the 2006 Guidelines, not read from the shipped
sheets. Where a sheet carries a stock from year to year, this adds up what is left of each year's input instead.
"""

import csv
import functools
import io
import math
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
FOLDER = ROOT / "examples" / "sampleland"

# The land is a source in the first and a sink in the second, by when equipment retires and landfill gas is recovered.
YEARS = [1995, 2024]
CO2, N2O = 44 / 12, 44 / 28
GWP = {"CO2": 1, "CH4": 28, "N2O": 265, "SF6": 23500, "CF4": 6630, "C2F6": 11100}
GWP |= {"HFC32": 677, "HFC125": 3170, "HFC134a": 1300, "HFC143a": 4800}


@functools.cache
def rows(sheet):
    with (FOLDER / f"2006-{sheet}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def at(row, year):
    cell = row.get(str(year), "")
    return 0.0 if cell in ("", "NO") else float(cell)


def value(sheet, year, /, **keys):
    return sum(at(row, year) for row in rows(sheet) if keys.items() <= row.items())


def giving(sheet, column):
    return [row for row in rows(sheet) if row["column"] == column]


# TJ/kt and kg CO2/TJ.
FUELS = {
    "gasoline": (44.3, 69300),
    "jet_kerosene": (44.1, 71500),
    "gas_diesel_oil": (43, 74100),
    "residual_fuel_oil": (40.4, 77400),
    "lpg": (47.3, 63100),
    "petroleum_coke": (32.5, 97500),
    "refinery_gas": (49.5, 57600),
    "sub_bituminous_coal": (18.9, 96100),
    "natural_gas": (48, 56100),
    "wood": (15.6, 112000),
    "other_solid_biomass": (11.6, 100000),
}
# The category, and kg/TJ of CH4 and of N2O.
BURNING = {
    "public_power sub_bituminous_coal": ("1A1a", 1, 1.5),
    "public_power natural_gas": ("1A1a", 1, 0.1),
    "public_power residual_fuel_oil": ("1A1a", 3, 0.6),
    "refining refinery_gas": ("1A1b", 1, 0.1),
    "other_manufacturing natural_gas": ("1A2g", 1, 0.1),
    "food other_solid_biomass": ("1A2e", 30, 4),
    "minerals petroleum_coke": ("1A2f", 3, 0.6),
    "commercial lpg": ("1A4a", 5, 0.1),
    "residential lpg": ("1A4b", 5, 0.1),
    "residential natural_gas": ("1A4b", 5, 0.1),
    "residential wood": ("1A4b", 300, 4),
    "agriculture gas_diesel_oil": ("1A4c", 10, 0.6),
    "domestic_aviation jet_kerosene": ("1A3a", 0.5, 2),
    "road gasoline uncontrolled": ("1A3b", 33, 3.2),
    "road gasoline oxidation_catalyst": ("1A3b", 25, 8),
    "road gas_diesel_oil": ("1A3b", 3.9, 3.9),
    "rail gas_diesel_oil": ("1A3c", 4.15, 28.6),
    "domestic_navigation gas_diesel_oil": ("1A3d", 7, 2),
    "agriculture_mobile gas_diesel_oil": ("1A4c", 4.15, 28.6),
    "fishing gas_diesel_oil": ("1A4c", 7, 2),
    "aviation_bunkers jet_kerosene": ("1D1a", 0.5, 2),
    "marine_bunkers residual_fuel_oil": ("1D1b", 7, 2),
}


def combustion(year):
    for row in rows("stationary") + rows("mobile"):
        calorific_value, co2 = FUELS[row["fuel"]]
        category, ch4, n2o = BURNING[f"{row['sector']} {row['fuel']} {row.get('technology', '')}".strip()]
        terajoules = at(row, year) * (calorific_value if row["unit"] == "kt" else 1)
        yield "biomass" if row["fuel"] in ("wood", "other_solid_biomass") else category, "CO2", terajoules * co2 / 1e6
        yield category, "CH4", terajoules * ch4 / 1e6
        yield category, "N2O", terajoules * n2o / 1e6


# The category, and the ranges of CH4, CO2, NMVOC and N2O. Two of the factors for CH4 are the country's own.
OIL_AND_GAS = {
    "gas_production fugitive": ("1B2b", [0.004], [1.4e-5, 1.8e-4], [9.1e-5, 1.2e-3], [0]),
    "gas_production flaring": ("1B2c", [7.6e-7, 1e-6], [1.2e-3, 1.6e-3], [6.2e-7, 8.5e-7], [2.1e-8, 2.9e-8]),
    "gas_transmission fugitive": ("1B2b", [1.66e-4, 1.1e-3], [8.8e-7, 2e-6], [7e-6, 1.6e-5], [0]),
    "gas_transmission venting": ("1B2c", [4.4e-5, 7.4e-4], [3.1e-6, 7.3e-6], [4.6e-6, 1.1e-5], [0]),
    "gas_distribution fugitive": ("1B2b", [1.1e-3, 2.5e-3], [5.1e-5, 1.4e-4], [1.6e-5, 3.6e-5], [0]),
    "conventional_oil_onshore fugitive": ("1B2a", [0.005], [1.1e-7, 4.3e-3], [1.8e-6, 0.075], [0]),
    "conventional_oil_onshore venting": ("1B2c", [7.2e-4, 9.9e-4], [9.5e-5, 1.3e-4], [4.3e-4, 5.9e-4], [0]),
    "conventional_oil_onshore flaring": ("1B2c", [2.5e-5, 3.4e-5], [0.041, 0.056], [2.1e-5, 2.9e-5], [6.4e-7, 8.8e-7]),
    "oil_pipelines fugitive": ("1B2a", [5.4e-6], [4.9e-7], [5.4e-5], [0]),
}


def fugitive(year):
    per_tonne = {"underground_mining": 18, "underground_post_mining": 2.5, "surface_mining": 0.3}
    per_tonne["surface_post_mining"] = 0.1
    released = sum(value("coal-mining", year, mine=mine, column="coal") * m3 for mine, m3 in per_tonne.items())
    recovered, flared = (value("coal-mining", year, column=name) for name in ("recovered", "flared"))
    yield "1B1a", "CH4", (released - recovered + 0.02 * flared) * 0.67
    yield "1B1a", "CO2", 0.98 * flared * 0.67 * 2.75
    for row in giving("abandoned-mines", "mines"):
        factor = {"1951_1975": {1995: 0.439, 2024: 0.316}, "1976_2000": {1995: 0.921, 2024: 0.397}}[row["closed"]][year]
        yield "1B1a", "CH4", at(row, year) * float(row["gassy"]) / 100 * factor * 0.67
    for row in rows("oil-gas"):
        category, *ranges = OIL_AND_GAS[f"{row['segment']} {row['release']}"]
        for gas, ends in zip(("CH4", "CO2", "NMVOC", "N2O"), ranges, strict=True):
            yield category, gas, at(row, year) * sum(ends) / len(ends)


# The category, and tonnes of each gas for a tonne of product.
PRODUCTS = {
    "portland_cement": ("2A1", {"CO2": 0.95 * 0.52}),
    "clinker_imported": ("2A1", {"CO2": -0.52}),
    "high_calcium_lime": ("2A2", {"CO2": 0.75}),
    "glass": ("2A3", {"CO2": 0.2 * (1 - 0.5)}),
    "soda_ash": ("2A4", {"CO2": 0.41492}),
    "nitric_acid_medium_pressure": ("2B2", {"N2O": 0.007}),
    "nitric_acid_destruction": ("2B2", {"N2O": 0.0025}),
    "carbon_black": ("2B8", {"CO2": 2.62, "CH4": 0.00006}),
    "steel_eaf": ("2C1", {"CO2": 0.08}),
    "ferrosilicon_75": ("2C2", {"CO2": 4, "CH4": 0.001}),
    "aluminium_cwpb": ("2C3", {"CO2": 1.6, "CF4": 0.0004, "C2F6": 0.00004}),
    "limestone": ("3G", {"CO2": 0.12 * CO2}),
    "dolomite": ("3G", {"CO2": 0.13 * CO2}),
    "urea": ("3H", {"CO2": 0.2 * CO2}),
}


def materials(year):
    for row in (row for sheet in ("cement", "minerals", "chemicals", "metals", "lime-urea") for row in rows(sheet)):
        category, factors = PRODUCTS[row.get("product") or row["material"]]
        for gas, factor in factors.items():
            yield category, gas, at(row, year) * factor / 1000
    ammonia, urea = (value("ammonia", year, column=name) for name in ("production", "urea"))
    yield "2B1", "CO2", ammonia * 30.2 * 15.3 * CO2 / 1e6 - urea * 44 / 60 / 1000


def products_in_use(year):
    for product, category in (("lubricants", "2D1"), ("paraffin_waxes", "2D2")):
        yield category, "CO2", value("non-energy", year, product=product) * 40.2 * 20 * 0.2 * CO2 / 1000
    for row in giving("product-use", "sold"):
        yield "2G3" if row["gas"] == "N2O" else "2F4", row["gas"], (at(row, year) + at(row, year - 1)) / 2 / 1000
    capacity, retiring = (value("electrical", year, column=name) for name in ("capacity", "retiring"))
    yield "2G1", "SF6", (capacity * 0.026 + retiring * 0.95) / 1000


BLENDS = {
    "HFC134a": {"HFC134a": 1},
    "R404A": {"HFC125": 0.44, "HFC143a": 0.52, "HFC134a": 0.04},
    "R410A": {"HFC32": 0.5, "HFC125": 0.5},
}


def refrigeration(year):
    """The bank is kept for the whole blend, which is split into its gases only as it escapes."""
    for row in rows("refrigeration"):
        bank, charged, rate, lifetime = 0, {}, float(row["rate"]) / 100, int(row["lifetime"])
        for each in range(1990, year + 1):
            older = sum(charged.get(each - age, 0) for age in range(4, lifetime))
            servicing = charged.get(each - 3, 0) * (1 - (1 - rate) ** 3) + rate * older
            charged[each] = max(at(row, each) - servicing, 0)
            retired = min(charged.get(each - lifetime, 0), bank) * (1 - rate)
            bank = bank * (1 - rate) + at(row, each) - retired
        for gas, share in BLENDS[row["substance"]].items():
            yield "2F1", gas, share * (bank * rate + retired * (1 - float(row["recovery"]) / 100)) / 1000


def fire_protection(year):
    """Fixed systems lose 2% a year, are topped up, and retire after fifteen years."""
    bank, charged = 0, {}
    for each in range(1990, year + 1):
        new, leaving = value("fire-protection", each), charged.get(each - 15, 0)
        charged[each] = new - 0.02 * (bank - leaving)
        bank = 0.98 * (bank - leaving) + new
    yield "2F3", "HFC125", (0.02 * bank + 0.98 * leaving) / 1000


# The end of its category, kg, kg N/t/day, and kg CH4 a head: enteric, and from manure at 17 and 26 °C.
ANIMALS = {
    "dairy_cattle": ("1a", 400, 0.48, None, {"17": 1, "26": 2}),
    "other_cattle": ("1b", 305, 0.36, 56, {"17": 1, "26": 1}),
    "sheep": ("2", 28, 1.17, 5, {"17": 0.15}),
    "goats": ("4", 30, 1.37, 5, {"26": 0.22}),
    "horses": ("4", 238, 0.46, 18, {"26": 2.19}),
    "market_swine": ("3", 28, 1.57, 1, {"26": 2}),
    "breeding_swine": ("3", 28, 0.55, 1, {"26": 2}),
}
# The N2O factor, and the shares that volatilise and that are lost in all.
STORAGE = {
    "dairy_cattle solid_storage": (0.005, 0.30, 0.40),
    "dairy_cattle lagoon": (0, 0.35, 0.77),
    "other_cattle dry_lot": (0.02, 0.30, 0.40),
    "swine pit": (0.002, 0.25, 0.25),
    "swine solid_storage": (0.005, 0.45, 0.50),
}


def dairy_methane(row, year):
    """Kilograms a head, by tier 2."""
    digestible = float(row["digestibility"])
    maintenance = 0.386 * float(row["weight"]) ** 0.75
    lactation = value("enteric-cattle", year, herd=row["herd"], column="milk") * (1.47 + 0.4 * float(row["fat"]))
    net = maintenance * (1 + 0.17 * (row["feeding"] == "pasture") + 0.1 * float(row["pregnant"]) / 100) + lactation
    ratio = 1.123 - 4.092e-3 * digestible + 1.126e-5 * digestible**2 - 25.4 / digestible
    return net / ratio / (digestible / 100) * 0.065 * 365 / 55.65


def on_soil(category, nitrogen, factor, volatilised, wet=1):
    yield category, "N2O", nitrogen * factor * N2O / 1e6
    yield "3D2", "N2O", nitrogen * (volatilised * 0.01 + wet * 0.3 * 0.0075) * N2O / 1e6


def livestock(year):
    for row in giving("enteric-cattle", "population"):
        yield "3A1a", "CH4", at(row, year) * dairy_methane(row, year) / 1e6
    for animal, (code, mass, rate, enteric, manure) in ANIMALS.items():
        head = value("livestock", year, animal=animal)
        yield f"3A{code}", "CH4", head * (enteric or 0) / 1e6
        for row in (row for row in rows("manure-ch4") if row["animal"] == animal):
            yield f"3B{code}", "CH4", head * at(row, year) / 100 * manure[row["temperature"]] / 1e6
        for row in (row for row in rows("manure-n2o") if row["animal"] == animal):
            nitrogen = head * rate * mass / 1000 * 365 * at(row, year) / 100
            if row["system"] == "pasture":
                yield from on_soil("3D1c", nitrogen, 0.02 if "cattle" in animal else 0.01, 0.2)
                continue
            factor, volatilised, lost = STORAGE[f"{'swine' if 'swine' in animal else animal} {row['system']}"]
            yield f"3B{code}", "N2O", nitrogen * factor * N2O / 1e6
            yield "3B5", "N2O", nitrogen * volatilised * 0.01 * N2O / 1e6
            yield from on_soil("3D1b", nitrogen * (1 - lost), 0.01, 0.2)


# Dry fraction, slope, intercept, nitrogen above ground, ratio of roots, nitrogen in roots.
CROPS = {
    "maize": (0.87, 1.03, 0.61, 0.006, 0.22, 0.007),
    "wheat": (0.89, 1.51, 0.52, 0.006, 0.24, 0.009),
    "soybean": (0.91, 0.93, 1.35, 0.008, 0.19, 0.008),
}


def fire(category, tonnes, *grams_per_kilogram):
    for gas, factor in zip(("CH4", "N2O", "CO", "NOx"), grams_per_kilogram, strict=True):
        yield category, gas, tonnes * factor / 1e6


def crops(year):
    for row in rows("rice"):
        water = {"continuous": 1, "multiple_aeration": 0.52, "regular_rainfed": 0.28}[row["water"]]
        scaling = water * {"short_dry": 1, "long_dry": 0.68}[row["preseason"]]
        scaling *= (1 + 0.29 * float(row["straw_early"])) ** 0.59
        yield "3C", "CH4", at(row, year) * float(row["days"]) * 1.3 * scaling / 1e6
    for row in giving("residues", "area"):
        dry, slope, intercept, above, roots, below = CROPS[row["crop"]]
        harvest = value("residues", year, crop=row["crop"], column="yield") * dry
        residue = harvest * slope + intercept
        unburnt = at(row, year) - 0.8 * value("residues", year, crop=row["crop"], column="burnt")
        tonnes = unburnt * residue * above * (1 - float(row["removed"]))
        tonnes += at(row, year) * (residue + harvest) * roots * below
        yield from on_soil("3D1d", tonnes * 1000, 0.01, 0)
    for row in rows("soils"):
        category, volatilised = {"synthetic": ("3D1a", 0.1), "compost": ("3D1b", 0.2)}[row["origin"]]
        rice, wet = float(row["rice"]) / 100, float(row["wet"]) / 100
        yield from on_soil(category, at(row, year), 0.01 * (1 - rice) + 0.003 * rice, volatilised, wet)
    yield "3D1f", "N2O", value("organic-soils", year) * 16 * N2O / 1e6
    yield from fire("3E", value("burning", year, vegetation="grassland_late") * 10, 2.3, 0.21, 65, 3.9)
    yield from fire("3F", value("burning", year, vegetation="maize") * 10, 2.7, 0.07, 92, 2.5)


# Growth, biomass, ratio of roots, and biomass for each m3 removed.
FORESTS = {"Lowland": (5, 180, 0.24, 1.67), "Highland": (1, 140, 0.27, 0), "Plantations": (10, 120, 0.2, 1.44)}


def land_carbon(year):
    """Tonnes of carbon gained."""

    def twenty_years(sheet, land):
        return sum(value(sheet, each, land=land) for each in range(year - 19, year + 1))

    for stratum, (growth, biomass, roots, bcef) in FORESTS.items():
        area, harvest, fuelwood, disturbed = (
            value("forest", year, stratum=stratum, column=name) for name in ("area", "harvest", "fuelwood", "disturbed")
        )
        yield "4A1", (area * growth - (harvest + fuelwood) * bcef - disturbed * biomass * 0.3) * (1 + roots) * 0.47
    yield "4A2", twenty_years("conversion", "to_forest") * (10 * 1.2 * 0.47 + 2.1 / 20)

    forest, grass, crop = 180 * 1.24 * 0.5 + 2.1, 16.1 * 0.47, 5
    # The change in biomass and litter, the country's own stock in the soil, and the change of its factor.
    for category, land, cleared, soil, change in (
        ("4A2", "to_forest", -grass, 44, 0),
        ("4B2", "to_cropland", crop - forest, 52, 0.48 - 1),
        ("4C2", "to_grassland", grass - forest, 52, 0.97 - 1),
        ("4E2", "to_settlements", -4.7, 52, 0.4 - 0.48),
    ):
        yield category, value("conversion", year, land=land) * cleared
        yield category, twenty_years("conversion", land) * soil * change / 20
    yield "4B1", twenty_years("mineral-soil", "cropland") * 47 * 0.48 * (1.22 - 1) / 20
    yield "4B1", -20 * value("organic-soil", year)
    yield "4B1", 2.6 * value("woody-crops", year, column="area") - 21 * value("woody-crops", year, column="cleared")
    for row in giving("wood-products", "production"):
        yield "4G2" if row["product"] == "paper" else "4G1", wood_stock(row, year) - wood_stock(row, year - 1)


def wood_stock(row, year):
    k = math.log(2) / (2 if row["product"] == "paper" else 30)
    opening = 1000 * value("wood-products", 1990, product=row["product"], column="opening")
    made = sum(at(row, each) * math.exp(-k * (year - each)) for each in range(1990, year + 1))
    carbon = made * float(row["domestic_share"]) * float(row["carbon_factor"])
    return opening * math.exp(-k * (year - 1989)) + carbon * (1 - math.exp(-k)) / k


def land(year):
    for category, gained in land_carbon(year):
        yield category, "CO2", -gained * CO2 / 1000
    yield "4A1", "N2O", value("land-n2o", year) * (0.01 + 0.1 * 0.01 + 0.3 * 0.0075) * N2O / 1e6
    for category, converted, lost in (
        ("4B2", "to_cropland", 1 - 0.48),
        ("4C2", "to_grassland", 1 - 0.97),
        ("4E2", "to_settlements", 0.48 - 0.4),
    ):
        area = sum(value("conversion", each, land=converted) for each in range(year - 19, year + 1))
        yield category, "N2O", area * 52 * lost / 20 / 15 * (0.01 + 0.3 * 0.0075) * N2O / 1000
    yield from fire("4A1", value("fire", year) * 180 * 0.3, 6.8, 0.2, 104, 1.6)


# Share of municipal waste, degradable carbon, and decay rate.
DECAYING = {"food": (0.449, 0.15, 0.4), "paper": (0.171, 0.4, 0.07), "wood": (0.047, 0.43, 0.035)}
DECAYING["textiles"] = (0.026, 0.24, 0.07)


def landfills(year):
    def methane(deposits, carbon, k):
        left = sum(mass * math.exp(-k * (year - 1 - each)) for each, mass in deposits.items())
        return left * carbon * 0.5 * (1 - math.exp(-k)) * 0.5 * 16 / 12

    def municipal(site):
        def deposited(each):
            people = value("waste-generation", each, site=site, column="population")
            return people * 0.26 * 0.54 * value("waste-generation", each, site=site, column="site_share") / 1000

        deposits = {each: deposited(each) for each in range(1950, year)}
        return sum(share * methane(deposits, carbon, k) for share, carbon, k in DECAYING.values())

    sludge = methane({each: value("landfill", each, column="deposited") for each in range(1950, year)}, 0.05, 0.4)
    yield "5A1", "CH4", (municipal("managed_anaerobic") + sludge - value("landfill", year, column="recovered")) * 0.9
    yield "5A2", "CH4", municipal("unmanaged_deep") * 0.8 + municipal("unmanaged_shallow") * 0.4


# Share of municipal waste, dry matter, carbon, and its fossil part.
BURNT = {"food": (0.449, 0.4, 0.38, 0), "paper": (0.171, 0.9, 0.46, 0.01), "textiles": (0.026, 0.8, 0.5, 0.2)}
BURNT |= {"plastics": (0.108, 1, 0.75, 1), "wood": (0.047, 0.85, 0.5, 0), "rubber": (0.007, 0.84, 0.67, 0.2)}
BURNT |= {"metal": (0.029, 1, 0, 0), "glass": (0.033, 1, 0, 0), "other_inert": (0.13, 0.9, 0.03, 1)}


def treatment(year):
    yield "5B1", "CH4", value("biological", year) * 4 / 1000
    yield "5B1", "N2O", value("biological", year) * 0.24 / 1000
    for row in rows("incineration"):
        share, dry, carbon, fossil = BURNT[row["waste"]]
        burnt = at(row, year) * float(row["burning_share"]) * 0.26 * 0.6 * share / 1000
        yield "5C2", "CO2", burnt * dry * carbon * fossil * 0.58 * CO2
        yield "5C2", "CH4", burnt * 6500 / 1e6
        yield "5C2", "N2O", burnt * dry * 150 / 1e6


def wastewater(year):
    systems = {"shallow_lagoon": 1.25 * 0.2, "septic": 0.5, "latrine_family": 0.1, "sea_river_lake": 1.25 * 0.1}
    for system, factor in systems.items():
        yield "5D1", "CH4", value("wastewater-ch4", year, system=system) * 40 * 365 / 1e9 * 0.6 * factor
    for industry, factor in {"meat": 13 * 4.1 * 0.8, "beer": 6.3 * 2.9 * 0.8, "pulp_paper": 162 * 9 * 0.3}.items():
        yield "5D2", "CH4", value("wastewater-industrial", year, industry=industry) * factor * 0.25 / 1e6
    people, protein = (value("wastewater-n2o", year, column=name) for name in ("population", "protein"))
    yield "5D1", "N2O", people * protein * 0.16 * 1.1 * 1.25 / 1e6 * 0.005 * N2O


SOURCES = [combustion, fugitive, materials, products_in_use, refrigeration, livestock, crops, land]
SOURCES += [fire_protection, landfills, treatment, wastewater]


def lines_above(category):
    if category == "biomass":
        return [category]
    if category.startswith("1D"):
        return [category, "bunkers"]
    totals = ["total"] if category.startswith("4") else ["total", "total_without_land"]
    return [category[:length] for length in range(1, len(category) + 1)] + totals


def worked_out(year):
    figures = defaultdict(float)
    for category, gas, gigagrams in (each for source in SOURCES for each in source(year)):
        family = ["HFCs"] if gas.startswith("HFC") else ["PFCs"] if gas in ("CF4", "C2F6") else []
        for name in lines_above(category):
            figures[name, gas, "emissions"] += gigagrams
            for line in [gas, *family, "total"] if gas in GWP else []:
                figures[name, line, "co2e"] += gigagrams * GWP[gas]
    return {key: figure for key, figure in figures.items() if figure}


@pytest.fixture(scope="module")
def summary():
    command = [sys.executable, "-m", "gigagram", "inventory", "examples/sampleland", "--strict"]
    finished = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", check=False)
    assert (finished.returncode, finished.stderr) == (0, "")
    return list(csv.DictReader(io.StringIO(finished.stdout)))


@pytest.mark.parametrize("year", YEARS)
def test_every_figure_agrees_with_a_calculation_that_shares_no_code(summary, year):
    printed = [
        ((line["category"], line["gas"], column), float(line[column]))
        for line in summary
        for column in ("emissions", "co2e")
        if line["year"] == str(year) and line[column] not in ("", "NO", "NE", "0.0")
    ]
    assert len(dict(printed)) == len(printed)
    assert dict(printed) == pytest.approx(worked_out(year), rel=1e-9)


def test_the_years_that_only_feed_the_stocks_are_not_reported(summary):
    years = [line["year"] for line in summary if line["category"] == line["gas"] == "total"]
    assert years == [str(year) for year in range(1990, 2025)]

"""The 2006 sheets for land and waste: what passes between them, and the slips that they catch."""

import pytest

YEARS = ",".join(map(str, range(2000, 2020)))


def across(head, *lines):
    """Twenty years, each with the line's last figure."""
    return f"{head},{YEARS}\n" + "".join(line + f",{line.rpartition(',')[2]}" * 19 + "\n" for line in lines)


def planted(*lines):
    head = "land,origin,stratum,climate,zone,trees"
    return across(
        head, *(f"to_forest,{origin},{stratum},tropical_dry,{zone},pine,100" for origin, stratum, zone in lines)
    )


def gain(inventory, sheets):
    """That of the last year, in which it is largest."""
    outcome = inventory(sheets, "--sheet 2006-forest")
    return max(float(line["gain"]) for line in outcome.lines if line["land"] == "total"), outcome.err


def test_new_forest_in_two_zones_does_not_take_the_first(inventory):
    conversions = planted(("cropland", "", "tropical_dry"), ("grassland", "", "tropical_shrubland"))
    assert "adds up lines of 2006-conversion that differ in zone" in inventory({"2006-conversion": conversions}).refusal


def test_new_forest_in_two_zones_is_kept_apart_by_strata(inventory):
    conversions = planted(("cropland", "a", "tropical_dry"), ("grassland", "b", "tropical_shrubland"))
    expected = 2000 * 2.4 * 1.28 * 0.47 + 2000 * 1 * 1.4 * 0.47
    assert gain(inventory, {"2006-conversion": conversions}) == (pytest.approx(expected), "")


def test_new_forest_of_two_origins_in_one_zone_is_one_line(inventory):
    conversions = planted(("cropland", "", "tropical_dry"), ("grassland", "", "tropical_dry"))
    assert gain(inventory, {"2006-conversion": conversions}) == (pytest.approx(4000 * 2.4 * 1.28 * 0.47), "")


def test_old_forest_beside_new_is_no_stranger(inventory):
    sheets = {
        "2006-conversion": planted(("cropland", "", "tropical_dry")),
        "2006-forest": across("land,zone,trees", "forest,tropical_dry,pine,5000"),
    }
    assert gain(inventory, sheets) == (pytest.approx(7000 * 2.4 * 1.28 * 0.47), "")


@pytest.mark.parametrize(("waste", "warns"), [("sewage_sludge", False), ("bulk", True)])
def test_only_waste_that_the_population_may_hold_is_a_stranger(inventory, waste, warns):
    sheets = {
        "2006-waste-generation": across("site,waste_region,site_climate", "uncategorised,caribbean,tropical_wet,1000"),
        "2006-landfill": across(
            "site,waste,site_climate,doc,source", f"uncategorised,{waste},tropical_wet,0.1,Assay,5"
        ),
    }
    assert ("[stranger" in inventory(sheets).err) == warns


SOIL = "land,climate,soil,use_before,use_after"
SITE = "site,waste,site_climate,cover,deposited,recovered,opening"
WOOD = "year,product,approach,production,exports,domestic_share,carbon_factor,opening"


@pytest.mark.parametrize(
    ("sheet", "data", "words"),
    [
        ("mineral-soil", across(SOIL, "to_cropland,tropical_dry,sandy,cultivated,forest,9"), "wrong way round"),
        ("mineral-soil", across(SOIL, "to_forest,tropical_dry,sandy,forest,grassland,9"), "wrong way round"),
        ("mineral-soil", across(SOIL, "to_grassland,tropical_dry,sandy,cultivated,grassland,9"), "is set_aside"),
        (
            "mineral-soil",
            f"year,{SOIL},converted\n2000,to_forest,tropical_dry,sandy,grassland,forest,9",
            "twenty years",
        ),
        ("wood-products", f"{WOOD}\n2000,sawnwood,,100,,90,0.2,0", "looks like a percentage"),
        ("wood-products", f"{WOOD}\n2000,sawnwood,,100,,0.9,0.2,", "removal is overstated"),
        ("landfill", f"year,{SITE}\n2000,uncategorised,food,tropical_wet,,9,,", "fifty years"),
        ("wastewater-n2o", "garbage_disposal,population,protein\nrare,1000,75", "grams a day"),
    ],
)
def test_a_likely_slip_is_warned_of(evaluate, sheet, data, words):
    outcome = evaluate(f"2006-{sheet}", data)
    assert (outcome.status, outcome.err.count("warning:")) == (0, 1)
    assert words in outcome.err


@pytest.mark.parametrize(
    ("sheet", "data", "words"),
    [
        ("conversion", across("land,origin,carbon_before", "to_wetlands,wetlands,5,9"), "keeps its use"),
        ("forest", "land,zone,trees,area,disturbed,lost_fraction\nforest,tropical_dry,pine,5,6,1", "More forest"),
        ("forest", "land,zone,trees,area,fuelwood_parts,density\nforest,tropical_dry,pine,5,6,600", "density"),
        (
            "mineral-soil",
            across(f"{SOIL},management_after", "forest,tropical_dry,sandy,forest,forest,no_till,9"),
            "Tillage",
        ),
        ("wood-products", f"{WOOD}\n2000,sawnwood,,100,,0.9,229,0", "carbon_factor"),
        ("wood-products", f"{WOOD}\n2000,sawnwood,consumption,100,200,,0.2,0", "inflow"),
        ("wood-products", f"{WOOD}\n2000,sawnwood,consumption,9,,,0.2,0\n2000,panels,,9,,1,0.2,0", "one approach"),
        ("landfill", f"year,{SITE}\n2000,managed_anaerobic,food,tropical_wet,,9,1,0", "More methane is recovered"),
        ("landfill", f"year,{SITE}\n2000,unmanaged_deep,food,tropical_wet,covered,9,,0", "managed sites only"),
        (
            "waste-generation",
            "site,waste_region,population\nuncategorised,caribbean,9\nunmanaged_deep,caribbean,9",
            "add up",
        ),
        ("biological", "treatment,treated,recovered\ncomposting,1,1", "More methane is recovered"),
        ("wastewater-ch4", "system,bod_region,population,sludge\nseptic,africa,9,1", "removed as sludge"),
        ("wastewater-n2o", "garbage_disposal,population,protein,sludge\nrare,1000,25,1", "nitrogen"),
    ],
)
def test_what_cannot_be_is_refused(evaluate, sheet, data, words):
    assert words in evaluate(f"2006-{sheet}", data).refusal


def test_shares_that_add_up_to_one_in_decimals_are_not_more(evaluate):
    shares = {"managed_anaerobic": 0.34, "unmanaged_deep": 0.56, "uncategorised": 0.1}
    data = "site,waste_region,population,site_share\n" + "".join(f"{s},caribbean,9,{v}\n" for s, v in shares.items())
    assert evaluate("2006-waste-generation", data).err == ""


def test_recovery_typed_on_one_waste_comes_off_the_whole_site(inventory):
    deposits = {
        "2006-waste-generation": across("site,waste_region,site_climate", "uncategorised,caribbean,tropical_wet,1e6")
    }
    before = inventory(deposits).cell("emissions", year="2019", category="5A3", gas="CH4")
    recovery = {"2006-landfill": "year,site,waste,recovered\n2019,uncategorised,wood,2\n"}
    after = inventory(deposits | recovery).cell("emissions", year="2019", category="5A3", gas="CH4")
    assert before - after == pytest.approx(2)


def test_the_page_shows_years_that_are_alike_in_one_column_of_completeness(inventory):
    page = inventory({"2006-biological": across("treatment", "composting,80")}, "--format html").out
    assert ">2000–2019<" in page.partition("Completeness")[2].partition("Would be filled by")[0]

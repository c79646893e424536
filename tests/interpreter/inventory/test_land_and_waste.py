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

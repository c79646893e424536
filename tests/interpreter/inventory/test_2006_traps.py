"""The 2006 sheets for energy, industry and agriculture: what passes between them, and the slips that they catch."""

import pytest

N2O = 44 / 28 / 1e6
HERD = "animal,livestock_region,economy,population\ndairy_cattle,africa,developing,20000\n"
TIER_2 = "animal,herd,kind,feeding,population,weight,digestibility\n"


def test_one_head_count_reaches_enteric_manure_and_soils(inventory):
    outcome = inventory(
        {
            "2006-livestock": HERD,
            "2006-manure-ch4": "animal,temperature,share\ndairy_cattle,31,100\n",
            "2006-manure-n2o": "animal,system,share\ndairy_cattle,dry_lot,25\ndairy_cattle,pasture,75\n",
        }
    )
    excreted = 20000 * 0.6 * 275 / 1000 * 365
    expected = {
        ("3A1a", "CH4"): 20000 * 46 / 1e6,
        ("3B1a", "CH4"): 20000 * 1 / 1e6,
        ("3B1a", "N2O"): excreted * 0.25 * 0.02 * N2O,
        ("3B5", "N2O"): excreted * 0.25 * 0.20 * 0.01 * N2O,
        ("3D1b", "N2O"): excreted * 0.25 * 0.70 * 0.01 * N2O,
        ("3D1c", "N2O"): excreted * 0.75 * 0.02 * N2O,
    }
    assert {key: outcome.cell("emissions", category=key[0], gas=key[1]) for key in expected} == pytest.approx(expected)
    assert outcome.err == ""


@pytest.mark.parametrize(("second", "warns"), [(5000, False), (4000, True)])
def test_tier_2_herds_must_add_up_to_the_head_count(inventory, second, warns):
    herds = f"dairy_cattle,a,lactating,stall,15000,300,60\ndairy_cattle,b,female,stall,{second},300,60\n"
    outcome = inventory({"2006-livestock": HERD, "2006-enteric-cattle": TIER_2 + herds})
    assert ("do not add up" in outcome.err) == warns


def test_crops_that_are_burnt_leave_no_nitrogen(inventory):
    sheets = {"2006-burning": "vegetation,area\nwheat,10\n", "2006-residues": "crop,area,yield\nwheat,100,3\n"}
    assert "none on 2006-residues" in inventory(sheets).err


def test_fishing_on_both_editions_is_refused(inventory):
    sheets = {
        "2006-mobile": "sector,fuel,unit,consumption\nfishing,gas_diesel_oil,TJ,100\n",
        "1-2": "sector,fuel,unit,A\nagriculture_mobile,gas_diesel_oil,TJ,100\n",
    }
    assert "forestry and fishing" in inventory(sheets).refusal


@pytest.mark.parametrize(
    ("sheet", "data", "cause"),
    [
        ("2006-coal-mining", "mine,coal,recovered\nunderground_mining,1,19", "More methane is recovered"),
        ("2006-coal-mining", "mine,coal,recovered,flared\nunderground_mining,1,2,3", "cannot be more"),
        ("2006-abandoned-mines", "year,closed,mines,gassy\n2051,since_2001,1,50", "1990 to 2050"),
        ("2006-oil-gas", "segment,release,activity\ngas_storage,fugitive,1", "depend on economy"),
        ("2006-cement", "product,mass\nportland_cement,100\nclinker_imported,96", "More clinker is imported"),
        ("2006-cement", "product,mass\nportland_cement,100\nclinker_produced,95", "the whole source"),
        ("2006-minerals", "material,mass,purity\nlime,100,0.9", "Purity is for carbonates"),
        ("2006-ammonia", "process,production,urea\nconventional_reforming,100,300", "More CO2 is recovered"),
        ("2006-refrigeration", "year,application,substance,exports\n2020,chillers,R410A,1", "More is exported"),
        ("2006-livestock", "animal,livestock_region,population\nsheep,asia,10", "depends on economy"),
        ("2006-enteric", "animal,population\ndairy_cattle,10", "depends on livestock_region"),
        ("2006-enteric-cattle", TIER_2 + "buffalo,,bull,range,10,400,0.6", "is a percentage"),
        ("2006-manure-ch4", "animal,temperature,economy,share,population\ngoats,20,developed,99,10", "add up to 100"),
        ("2006-residues", "crop,area,yield,burnt\nmaize,10,3,11", "More is burnt"),
        ("2006-residues", "crop,area,yield\nalfalfa,10,3", "renewed"),
        ("2006-soils", "origin,nitrogen,rice\ngrazing_cattle,10,50", "does not apply to grazing"),
    ],
)
def test_data_that_cannot_be_right_is_refused(evaluate, sheet, data, cause):
    assert cause in evaluate(sheet, data).refusal


@pytest.mark.parametrize(
    ("sheet", "data", "cause"),
    [
        ("2006-mobile", "sector,fuel,unit,consumption\nroad,gasoline,TJ,1", "depend on technology"),
        ("2006-coal-mining", "mine,coal\nsurface_mining,1", "post-mining line"),
        ("2006-oil-gas", "economy,segment,release,activity\ndeveloped,heavy_oil,fugitive,1", "also vents"),
        ("2006-minerals", "material,mass\nlime,1\nhydraulic_lime,1", "may count twice"),
        ("2006-chemicals", "product,mass,destruction\nnitric_acid_nscr,1,90", "deducted twice"),
        ("2006-chemicals", "product,mass\ntrona,1\nnatural_soda_ash,1", "two measures"),
        ("2006-metals", "product,mass\nsteel,1\nsteel_eaf,1", "may count twice"),
        ("2006-non-energy", "product,unit,consumption\nlubricants,TJ,1\ngrease,TJ,1", "may count twice"),
        ("2006-product-use", "year,application,gas,sold\n2020,medical,N2O,1", "the first year"),
        ("2006-soils", "origin,carbon\nmineralised,-10", "earns nothing"),
    ],
)
def test_a_likely_slip_gets_a_warning(evaluate, sheet, data, cause):
    outcome = evaluate(sheet, data)
    assert outcome.status == 0
    assert cause in outcome.err


@pytest.mark.parametrize(
    ("sheet", "data"),
    [
        ("2006-coal-mining", "mine,depth,coal\nsurface_mining,deep,1\nsurface_post_mining,,1"),
        ("2006-livestock", "animal,population,excretion\ndeer,10,20"),
        ("2006-manure-n2o", "animal,system,share,excreted\nsheep,pasture,NO,NO"),
        ("2006-electrical", "equipment,equipment_region,capacity\nclosed_switchgear,usa,10"),
    ],
)
def test_sound_data_that_leaves_something_out_is_quiet(evaluate, sheet, data):
    outcome = evaluate(sheet, data)
    assert (outcome.status, outcome.err) == (0, "")


def test_a_gas_that_a_row_does_not_give_off_is_not_in_the_summary(inventory):
    lines = inventory({"2006-metals": "product,mass\ncoke,1000\nzinc,NA\n"}).lines
    gases = {code: [line["gas"] for line in lines if line["category"] == code] for code in ("1A1c", "2C6")}
    assert gases["1A1c"] == ["CO2", "CH4", "total"]
    assert "CO2" in gases["2C6"]

"""The checks of the 2006 sheets on shares, herds and choices, and on figures that two sheets must agree on."""

import pytest

SITES = "year,site,waste_region,site_climate,population,site_share\n2000,unmanaged_deep,eastern_asia,tropical_wet,1000,"
PARTS = "year,site,waste,population,generation,to_landfill,composition\n2000,unmanaged_deep,food,1000,1,1,0.6\n"
HERDS = "animal,livestock_region,economy,population\ndairy_cattle,africa,developing,1000\ngoats,africa,developing,9\n"
COWS = "animal,kind,feeding,weight,digestibility,population\ndairy_cattle,female,stall,600,70,"
PLANTED = "year,land,origin,climate,zone,trees,stand,converted\n"
PLANTED += "2000,to_forest,grassland,tropical_dry,tropical_dry,pine,natural,100\n"
PLANTED += "2001,to_forest,grassland,tropical_dry,tropical_dry,pine,"
MINED = "mine,depth,coal\nsurface_mining,deep,1\nsurface_mining,shallow,2\n"
BURNT = "practice,waste_region,population,burning_share,waste\nopen_burning,western_africa,1000,1,"

CONTRADICTIONS = {
    "add up to less than 1": ({"2006-waste-generation": SITES + "{}"}, 0.6, 1),
    "add up to more than 1": ({"2006-waste-generation": PARTS + "2000,unmanaged_deep,paper,1000,1,1,{}"}, 0.6, 0.4),
    "shares of the wastes do not add up": ({"2006-incineration": BURNT + "{}"}, "food", "municipal"),
    "another livestock_region": ({"2006-livestock": HERDS + "sheep,{},developing,5"}, "asia", "africa"),
    "herds of this animal do not add up": (
        {
            "2006-enteric": "animal,livestock_region,population\ndairy_cattle,asia,1000",
            "2006-enteric-cattle": COWS + "{}",
        },
        600,
        1000,
    ),
    "urine": ({"2006-manure-n2o": "animal,system,share,excreted,urine\nbuffalo,burned,100,1000,{}"}, "", 50),
    "change over the years": ({"2006-conversion": PLANTED + "{},100"}, "plantation", "natural"),
    "not the coal that is mined": (
        {"2006-coal-mining": MINED + "surface_post_mining,,{}"},
        2,
        3,
    ),
    "population on 2006-wastewater-n2o": (
        {
            "2006-wastewater-ch4": "system,bod_region,population\nseptic,africa,600\naerobic,africa,400",
            "2006-wastewater-n2o": "garbage_disposal,protein,population\nrare,25,{}",
        },
        2000,
        1000,
    ),
    "More soil is drained here": (
        {
            "2006-organic-soils": "soil,area\ntropical,700",
            "2006-organic-soil": "land,climate,area\nforest,tropical_wet,900\ncropland,tropical_wet,{}",
        },
        100,
        700,
    ),
    "has no cropland or grassland": (
        {
            "2006-organic-soils": "soil,area\ntropical,700",
            "2006-organic-soil": "land,climate,area\n{},tropical_wet,700",
        },
        "forest",
        "cropland",
    ),
    "is asia here, and africa on sheet 2006-livestock": (
        {"2006-livestock": HERDS, "2006-enteric": "animal,livestock_region,population\ndairy_cattle,{},1000"},
        "asia",
        "africa",
    ),
    "less than nothing": ({"crt-1ab": "fuel,unit,imports,exports\ncrude_oil,kt,100,\nnaphtha,kt,,{}"}, 400, 40),
    "all nines": ({"crt-1ab": "fuel,unit,imports,stock_change\nlignite,TJ,5000,{}"}, -999999, -100000),
    "bank of earlier years": (
        {"2006-refrigeration": "year,application,substance,imports,opening\n2020,unspecified,HFC32,5,{}"},
        "",
        0,
    ),
    "net of recovery": ({"2006-biological": "treatment,gas,treated,recovered,factor\ndigestion,CH4,50,0.01,{}"}, "", 2),
}


@pytest.mark.parametrize("words", CONTRADICTIONS)
def test_a_contradiction_is_told_and_sound_data_is_not(run, words):
    sheets, wrong, right = CONTRADICTIONS[words]
    for value, is_told in ((wrong, True), (right, False)):
        files = {f"land/{sheet}.csv": text.format(value) for sheet, text in sheets.items()}
        first, *others = sheets
        outcome = run("gigagram inventory land" if others else f"evaluate {first} land/{first}.csv", files)
        assert outcome.status == 0, outcome.err
        assert (words in outcome.err) == is_told, outcome.err


def test_a_sheet_that_runs_alone_does_not_ask_for_the_figures_of_another(evaluate):
    outcome = evaluate("2006-organic-soils", "soil,area\ntropical,7000\n")
    assert outcome.cell("emissions", soil="tropical") == pytest.approx(0.176)
    assert outcome.err == ""


def test_a_saved_subtotal_of_municipal_waste_is_not_unsorted_waste(evaluate):
    lines = "batch_stoker,food,CH4,row,100,\nbatch_stoker,municipal,CH4,total,100,0.006\n"
    outcome = evaluate("2006-incineration", "practice,waste,gas,line,burnt,emissions\n" + lines)
    assert outcome.cell("emissions", practice="total", waste="total") == pytest.approx(0.006)


@pytest.mark.parametrize(("factor", "is_told"), [("", False), ("NE", True)])
def test_a_factor_that_the_guidelines_have_not_determined_is_no_fault_of_the_data(evaluate, factor, is_told):
    lines = f"lpg_transport,fugitive,CO2,developed,10,\noil_refining,fugitive,CO2,developed,10,{factor}\n"
    outcome = evaluate("2006-oil-gas", "segment,release,gas,economy,activity,factor\n" + lines)
    assert outcome.cell("emissions", segment="oil_refining", line="row") == "NE"
    assert ("[left-out" in outcome.err) == is_told


@pytest.mark.parametrize(
    ("statements", "gases"),
    [
        ("each gas from gases: CH4, N2O\nreport emissions under 1A3b in crt", ["CH4"]),
        ("report emissions as CH4 under 1A3b in crt\nreport other as CO2 under 1A3b in crt", ["CH4", "CO2"]),
    ],
)
def test_only_the_co2_of_biofuel_is_a_memo_item_on_a_sheet_of_ones_own(run, statements, gases):
    sheet = 'worksheet road "Road"\nrows fuel from fuels_2006\ninput A [Gg]\nemissions = A [Gg]\nother = A [Gg]\n'
    files = {
        "own/road.def": f"{sheet}total emissions, other\n{statements}\n",
        "land/road.csv": "fuel,A\ndiesel,4\nbiodiesel,2",
    }
    outcome = run("gigagram inventory land --sheets own", files)
    expected = {"CH4": 6, "CO2": 4}
    assert [outcome.cell("emissions", category="total", gas=gas) for gas in gases] == [expected[gas] for gas in gases]

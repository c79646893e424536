"""Slips that leave a plausible total: each is pointed out, and the ordinary file that looks like it is not."""

import re

import pytest
from pytest import approx

OWN = {"inventory.yaml": "sheets: [own]\n"}
KILNS = 'worksheet {} "Kilns"\nrows kiln: wet, dry\ninput A [Gg CO2]\nE = A [Gg CO2]\ntotal E\n'
REPORT = "report E as CO2 under 2A1\n"
GAS = "fuel,unit,column,2018,2019,2020\nnatural_gas,TJ,production,{}\nnatural_gas,TJ,imports,{}\n"
COOLING = "year,application,substance,gas,rate,lifetime,imports,opening,source\n"


def total(outcome, **case):
    return outcome.cell("co2e", category="total", gas="total", **case)


def clinker(*cases):
    return {"2-1-1": "country,year,product,A\n" + "".join(f"{case},clinker,1000\n" for case in cases)}


def test_a_year_that_one_country_lacks_in_every_file(inventory):
    outcome = inventory(clinker("X,2019", "X,2020", "Y,2019"))
    assert "no file has anything for Y, 2020, though other countries have data [gap]" in outcome.err


@pytest.mark.parametrize(
    ("years", "warns"), [((2017, 2018, 2020), True), ((2016, 2018, 2020), False), ((1990, 2019, 2020), False)]
)
def test_a_year_that_drops_out_of_a_yearly_run(inventory, years, warns):
    outcome = inventory(clinker(*(f"X,{year}" for year in years)))
    assert ("no file has anything for X, 2019" in outcome.err, outcome.err != "") == (warns, warns)


def test_scenarios_may_have_years_of_their_own(inventory):
    lines = "scenario,year,product,A\npast,2020,clinker,1000\nplanned,2030,clinker,1000\n"
    assert inventory({"2-1-1": lines}).err == ""


@pytest.mark.parametrize(("imports", "year"), [("4000,,4000", "2019"), ("4000,4000,", "2020")])
def test_an_amount_that_is_blank_for_one_year(inventory, imports, year):
    outcome = inventory({"crt-1ab": GAS.format("1000,1000,1000", imports)})
    assert f"imports (Imports) is empty for {year}, natural_gas, and is taken as 0" in outcome.err
    # 4000 TJ at 15.3 t C/TJ.
    assert "[unfilled, 224 Gg CO2e]" in outcome.err


@pytest.mark.parametrize(
    ("production", "imports"),
    [("1000,5000,1000", "4000,,4000"), ("1000,1000,1000", "20,,20"), ("1000,1000,1000", ",4000,4000")],
    ids=["made up for", "small", "starts late"],
)
def test_a_blank_that_means_none(inventory, production, imports):
    assert inventory({"crt-1ab": GAS.format(production, imports)}).err == ""


def test_a_factor_of_ones_own_that_skips_a_year(inventory):
    lines = "product,column,2018,2019,2020,source\nclinker,A,1e6,1e6,1e6,\nclinker,B,0.5,,0.5,Assays\n"
    outcome = inventory({"2-1-1": lines})
    assert "is taken as 0.5071, though it is 0.5 in 2018 [unfilled, 7.1 Gg CO2e]" in outcome.err


@pytest.mark.parametrize(("units", "year"), [("kt t kt", 2019), ("kt kt Mt", 2020), ("kt kt kt", None)])
def test_one_year_in_the_wrong_unit(inventory, units, year):
    lines = "".join(f"{2018 + at},residential,lpg,{unit},100\n" for at, unit in enumerate(units.split()))
    told = inventory({"2006-stationary": "year,sector,fuel,unit,consumption\n" + lines}).err
    assert re.search(rf"for {year}, residential, lpg, CO2: .* times .*\[far-off", told) if year else told == ""


@pytest.mark.parametrize(("unsplit", "warns"), [(3, True), (4, False)])
def test_a_whole_beside_its_parts(inventory, unsplit, warns):
    lines = f"surface_mining,,{unsplit}\nsurface_mining,deep,1\nsurface_mining,shallow,2\n"
    lines += f"surface_post_mining,,{unsplit + 3}\n"
    outcome = inventory({"2006-coal-mining": "mine,depth,coal\n" + lines})
    assert ("the sum of the lines that name their depth" in outcome.err, outcome.err != "") == (warns, warns)


def test_sheets_that_replace_each_other_are_refused(inventory):
    sheets = {f"own/{one}.def": KILNS.format(one) + f"{REPORT}replaces {other}\n" for one, other in ("jk", "kj")}
    outcome = inventory(OWN | sheets | {"j": "kiln,A\nwet,30\n", "k": "kiln,A\nwet,31\n"})
    assert "sheets j and k replace each other" in outcome.refusal


@pytest.mark.parametrize(
    ("report", "message"),
    [("", "sheet k reports nothing"), (f"for wet:\n  {REPORT}", "no 'report' of sheet k is for dry")],
)
def test_figures_of_ones_own_that_no_report_is_for(inventory, report, message):
    sheets = {
        "own/k.def": KILNS.format("k") + report,
        "k": "kiln,A\nwet,30\ndry,20\n",
        "2-2": "product,A\nquicklime,1\n",
    }
    assert message in inventory(OWN | sheets).err


@pytest.mark.parametrize(("name", "expected"), [("Y", 0.4), ("Republic of Y", 0.5071)])
def test_a_country_that_the_teams_table_names_otherwise(inventory, name, expected):
    table = "table: cement_co2_factors\ntitle: Ours\nsource: Invented\nunit: t CO2/t\nkeys: [country]\n"
    table += "fallback: shipped\nvalues: {X: 0.4, Y: 0.4}\n"
    outcome = inventory(OWN | {"own/cement.yaml": table} | clinker("X,2020", f"{name},2020"))
    assert total(outcome, country=name) == approx(expected)
    assert ("has values for Y, which the data lacks" in outcome.err) == (name != "Y")


def test_the_opening_bank_of_a_blend_is_given_gas_by_gas(inventory):
    whole = inventory({"2006-refrigeration": COOLING + "2020,commercial,R410A,,10,10,0,1000,Survey\n"})
    assert "this one value of opening (Bank of the year before) is used for every gas" in whole.err
    lines = "".join(f"2020,commercial,R410A,{gas},10,10,0,500,Survey\n" for gas in ("HFC32", "HFC125"))
    split = inventory({"2006-refrigeration": COOLING + lines})
    assert total(split) == approx(0.045 * 677 + 0.045 * 3170)
    assert "one-value" not in split.err
    pure = COOLING.replace("source", "due,source") + "2020,commercial,HFC32,,10,10,0,1000,0,Survey\n"
    assert inventory({"2006-refrigeration": pure}).err == ""


@pytest.mark.parametrize(("due", "tonnes"), [("", 81), (100, 63.9 + 90)])
def test_a_typed_bank_that_never_retires(inventory, due, tonnes):
    header = "year,application,substance,rate,lifetime,imports,opening,due,source\n"
    lines = f"2020,commercial,HFC32,10,10,0,1000,{due},Survey\n2021,commercial,HFC32,10,10,0,,{due},Survey\n"
    outcome = inventory({"2006-refrigeration": header + lines})
    assert total(outcome, year="2021") == approx(tonnes / 1000 * 677)
    assert ("never retires" in outcome.err, outcome.err != "") == (not due, not due)


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ("2021,commercial,HFC32,,10,8,50,,Survey", "The lifetime changes here"),
        ("2020,unspecified,HFC32,,10,10,50,,Survey", "for all applications together"),
    ],
)
def test_refrigerant_that_would_count_twice(inventory, second, message):
    assert (
        message
        in inventory({"2006-refrigeration": f"{COOLING}2020,commercial,HFC32,,10,10,50,,Survey\n{second}\n"}).err
    )


@pytest.mark.parametrize(("bunkers", "burnt"), [("", 1000), (900, 100)])
def test_bunkers_that_the_reference_approach_does_not_take_off(inventory, bunkers, burnt):
    outcome = inventory(
        {
            "crt-1ab": f"fuel,unit,imports,bunkers\njet_kerosene,TJ,1000,{bunkers}\n",
            "2006-mobile": "sector,fuel,unit,consumption\naviation_bunkers,jet_kerosene,TJ,900\n",
        }
    )
    assert total(outcome) == approx(burnt * 19.5 / 1000 * 44 / 12)
    assert ("takes no bunkers off" in outcome.err) == (not bunkers)


@pytest.mark.parametrize(("sheet", "supply", "bunkers"), [("1-1", "B", "A"), ("crt-1ab", "imports", "bunkers")])
def test_bunkers_that_are_typed_on_their_own_sheet_alone(inventory, sheet, supply, bunkers):
    line = "fuel,unit,{},source\njet_kerosene,TJ,900,Airports\n"
    assert (
        "takes no bunkers off" in inventory({sheet: line.format(supply), f"{sheet}-bunkers": line.format(bunkers)}).err
    )


def test_a_change_of_edition_names_the_gases_that_it_drops(inventory):
    outcome = inventory(
        {
            "1-2": "year,sector,fuel,unit,A\n2019,energy_industries,natural_gas,TJ,1000\n",
            "2006-stationary": "year,sector,fuel,unit,consumption\n2020,energy_industries,natural_gas,TJ,1000\n",
        }
    )
    assert "sheet 1-3 has nothing for 2020, NOx, CO and NMVOC" in outcome.err


@pytest.mark.parametrize(
    ("sheet", "lines", "edit", "message"),
    [
        (
            "2006-stationary",
            "sector,fuel,unit,consumption,source\nenergy_industries,lignite,kt,1000,Balance\n",
            ("lignite", "anthracite"),
            "the factors of energy_industries, anthracite, CO2 are the defaults for lignite",
        ),
        (
            "2006-livestock",
            "animal,livestock_region,population,source\ndairy_cattle,africa,1000,Census\n",
            ("africa", "asia"),
            "is 275 for dairy_cattle, which is its default for the livestock_region africa",
        ),
    ],
)
def test_a_result_whose_row_or_choice_is_changed(run, sheet, lines, edit, message):
    written = run(f"evaluate {sheet} data.csv --format csv", {"data.csv": lines}).out
    assert run(f"evaluate {sheet} same.csv", {"same.csv": written}).err == ""
    assert message in run(f"evaluate {sheet} edited.csv", {"edited.csv": written.replace(*edit)}).err


@pytest.mark.parametrize(("gas", "warns"), [("NOx", True), ("N2O", False)])
def test_a_file_that_names_some_gases_and_leaves_out_a_greenhouse_gas(inventory, gas, warns):
    outcome = inventory({"2-7": f"gas,A,B,source\n{gas},1000,6,Stack tests\n"})
    assert ("sheet 2-7 has no line for N2O" in outcome.err, outcome.err != "") == (warns, warns)


def test_a_gas_that_another_sheet_gives_is_not_missed(inventory):
    sheets = {
        "2006-stationary": "sector,fuel,unit,consumption\nenergy_industries,natural_gas,TJ,1000\n",
        "1-3": "sector,fuel,gas,A\nenergy_industries,natural_gas,NOx,1000\n",
    }
    assert inventory(sheets).err == ""


def test_a_formula_above_our_own_workbook_is_no_title(run):
    lines = "fuel,A,B,E\nnatural_gas,1000,0.006,35200\n"
    written = run("evaluate 1-4 data.csv -o result.xlsx", {"data.csv": lines})
    assert (written.status, run("evaluate 1-4 result.xlsx").err) == (0, "")


VENTS = 'worksheet vents "Vents"\ninput A [Gg CH4]\nE = A [Gg CH4]\ntotal E\nreport E as CH4 under 1B2\n'


def vents(run, lines):
    files = {"own/vents.def": VENTS, "vents.csv": f"year,A,note\n{lines}", **OWN}
    files["2-1-1.csv"] = "product,2018,2019,2020\nclinker,1000,1000,1000\n"
    return run("gigagram inventory land --format csv", {f"land/{name}": text for name, text in files.items()})


def test_a_second_line_in_one_year_does_not_hide_a_year_with_none(run):
    outcome = vents(run, "2018,1,north\n2018,2,south\n2020,3,both\n")
    assert "sheet vents has nothing for 2019" in outcome.err


@pytest.mark.parametrize(
    ("lines", "warns"),
    [("2020,1.25,\n2020,1.25,\n", True), ("2020,1.25,north\n2020,1.25,south\n", False), ("2020,2,\n2020,2,\n", False)],
)
def test_a_line_that_is_pasted_twice_on_a_sheet_without_rows(run, lines, warns):
    outcome = vents(run, f"2018,1.25,\n2019,1.25,\n{lines}")
    assert ("repeats line 4 in every cell" in outcome.err, outcome.err != "") == (warns, warns)


@pytest.mark.parametrize(("cells", "warns"), [("30,", True), ("30,metered", False), ("100,", False), (",", False)])
def test_an_amount_for_one_gas_that_takes_the_place_of_the_amount_for_all(run, cells, warns):
    sheet = 'worksheet fires "Fires"\nrows site: north\neach gas: CH4, N2O\n'
    sheet += "input A [Gg]\ninput B\nE = A * B [Gg]\nreport E under 1A\n"
    data = f"site,gas,B,A,source\nnorth,,0.5,100,\nnorth,CH4,0.1,{cells}\n"
    outcome = run("evaluate fires.def a.csv --format csv", {"fires.def": sheet, "a.csv": data})
    assert outcome.cell("E", gas="N2O") == 50
    assert ("in place of that on line 2" in outcome.err, outcome.err != "") == (warns, warns)


@pytest.mark.parametrize(("category", "warns"), [("1B2", True), ("1B1", True), ("bunkers", False)])
def test_a_column_that_is_reported_twice(run, category, warns):
    files = {"own/vents.def": f"{VENTS}report E as CH4 under {category}\n", "vents.csv": "year,A\n2020,1\n", **OWN}
    outcome = run("gigagram inventory land --format csv", {f"land/{name}": text for name, text in files.items()})
    assert ("E is reported on line 5 too, and counts twice" in outcome.err, outcome.err != "") == (warns, warns)


@pytest.mark.parametrize(
    ("unit", "conversion", "warns"), [("TJ", 48, True), ("GWh", 48, True), ("TJ", 0.9, False), ("GWh", 3.6, False)]
)
def test_a_calorific_value_on_a_line_that_is_in_energy(inventory, unit, conversion, warns):
    data = f"sector,fuel,unit,consumption,conversion,source\nresidential,natural_gas,{unit},1000,{conversion},Lab\n"
    outcome = inventory({"2006-stationary": data})
    assert ("[impossible" in outcome.err, outcome.err != "") == (warns, warns)


@pytest.mark.parametrize(
    ("tonnes", "year"),
    [
        ("3700,3800,3700,3.7,3.3", 2023),
        ("3.7,3800,3700,3700,3300", 2020),
        ("3700,3800,371200,3700,3300", 2022),
        ("3700,3800,37,3700,3300", None),
        ("0,0,3700,3700,3300", None),
        ("37,380,3700,37000,33000", None),
    ],
)
def test_a_unit_that_slips_in_the_first_year_or_for_good(inventory, tonnes, year):
    outcome = inventory({"2-2": f"product,2020,2021,2022,2023,2024\nquicklime,{tonnes}\n"})
    assert re.findall(r"for (\d+), quicklime: .* times .*\[far-off", outcome.err) == ([str(year)] if year else [])
    assert "more with this cause" not in outcome.err


@pytest.mark.parametrize(
    ("harvests", "message"),
    [
        ("890000,900000,910000,920", "harvest (Wood harvested) is 920 for 1993"),
        (",900000,910000,920000", "harvest (Wood harvested) is empty for 1990"),
        (",,910000,920000", ""),
        ("890,900,910,0.9", ""),
    ],
)
def test_an_input_whose_slip_a_net_result_would_hide(inventory, harvests, message):
    stand = "forest,tropical_dry,other_broadleaf,50"
    data = f"land,zone,trees,growing_stock,column,1990,1991,1992,1993\n{stand},area,4e5,4e5,4e5,4e5\n"
    err = inventory({"2006-forest": f"{data}{stand},harvest,{harvests}\n"}).err
    assert message in err and err.count("warning") == bool(message)


@pytest.mark.parametrize(("factor", "warns"), [(507, True), (0.52, False), (0, False)])
def test_an_entry_of_a_teams_table_in_the_wrong_unit(inventory, factor, warns):
    table = (
        "table: cement_co2_factors\ntitle: Ours\nsource: Invented\nunit: t CO2/t\nkeys: [product]\nfallback: shipped\n"
    )
    files = {"own/cement.yaml": f"{table}values: {{clinker: {factor}}}\n", "2-1-1": "product,A\nclinker,1000\n"}
    err = inventory(OWN | files).err
    assert ("1,000 times the default that it replaces (0.5071)" in err, err != "") == (warns, warns)


@pytest.mark.parametrize(("start", "warns"), [(1990, True), (1972, True), (1971, False)])
def test_a_history_that_is_short_for_the_first_year_reported(evaluate, start, warns):
    data = f"land,origin,climate,zone,stand,trees,{start},2024\n"
    data += "to_forest,grassland,tropical_moist,tropical_moist,plantation,eucalyptus,5000,5000\n"
    outcome = evaluate("2006-conversion", data, "--fill converted --years 1990-2024")
    assert ("fewer than twenty years" in outcome.err) == warns

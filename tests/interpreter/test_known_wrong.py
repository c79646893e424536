"""Inputs that once gave a plausible wrong number, each with its right one. All figures are invented."""

import pytest

CROPS = """layout: l
sheet: 2006-residues
header: Crop
keys:
  year: 2020
  crop: {from: column Crop, labels: {Durum wheat: wheat, Soft wheat: wheat}}
  input: {from: header, labels: {Area: area, Yield: yield}}
"""
HERDS = """layout: l
sheet: 2006-enteric
header: Species
keys:
  year: {from: header}
  livestock_region: western_europe
  animal: {from: column Species, labels: {Heifers: other_cattle, Bulls: other_cattle}}
"""
UREA = "evaluate 2006-lime-urea d.csv --fill amount"


def test_a_layout_adds_areas_and_not_yields(run):
    files = {"l.yaml": CROPS, "d.csv": "Crop,Area,Yield\nDurum wheat,1000,3\nSoft wheat,1000,3\n"}
    outcome = run("evaluate 2006-residues d.csv --layout l.yaml", files)
    assert [outcome.cell(name, crop="wheat") for name in ("area", "yield")] == [2000, 3]


def test_two_yields_for_one_crop_are_refused(run):
    files = {"l.yaml": CROPS, "d.csv": "Crop,Area,Yield\nDurum wheat,1000,3\nSoft wheat,1000,4\n"}
    assert "error: yield is 4 here and 3" in run("evaluate 2006-residues d.csv --layout l.yaml", files).refusal


@pytest.mark.parametrize(("heifers", "year"), [("500,,500", 2020), ("500,500,", 2021), (",500,500", 2019)])
def test_a_blank_part_of_a_sum_is_named(run, heifers, year):
    files = {"l.yaml": HERDS, "d.csv": f"Species,2019,2020,2021\nHeifers,{heifers}\nBulls,50,50,50\n"}
    said = run("evaluate 2006-enteric d.csv --layout l.yaml", files).err
    assert f"'Heifers' has no figure for {year}" in said and said.count("[incomplete-sum") == 1
    assert (
        "incomplete-sum"
        not in run("evaluate 2006-enteric d.csv --layout l.yaml", {"l.yaml": HERDS + 'values: {"": 0}'}).err
    )


def test_a_filled_year_has_the_uncertainty_that_is_stated_for_it(run):
    data = "year,material,amount,u(amount),u(factor)\n2000,urea,1000,5,0\n2001,urea,,50,0\n2002,urea,1000,5,0\n"
    outcome = run(f"{UREA} --uncertainty propagation", {"d.csv": data + "2003,urea,,50,0\n"})
    assert outcome.cell("u(emissions)", year="2001", material="urea") == pytest.approx(50)
    assert {line["year"] for line in outcome.lines} == {"2000", "2001", "2002"}


def test_a_mistyped_year_is_named_and_not_filled_up_to(run):
    assert "d.csv:3:1: error" in run(UREA, {"d.csv": "year,material,amount\n1990,urea,100\n19950,urea,200\n"}).refusal


@pytest.mark.parametrize("unit", ["kt CO2", "kt C", "Gg CO2e"])
def test_emissions_are_no_amount_of_fuel(run, unit):
    assert (
        "d.csv:2:15: error"
        in run("evaluate 1-2 d.csv", {"d.csv": f"sector,fuel,unit,A\nroad,gasoline,{unit},100\n"}).refusal
    )


def test_a_table_in_carbon_is_not_taken_for_co2(run):
    table = "table: co2_factors_2006\ntitle: Ours\nsource: Invented\nunit: t C/TJ\n"
    table += "keys: [fuel]\nvalues: {natural_gas: 15}\n"
    files = {"own/co2.yaml": table, "d.csv": "sector,fuel,gas,unit,consumption\nresidential,natural_gas,CO2,TJ,1000\n"}
    assert "multiply by 44/12" in run("evaluate 2006-stationary d.csv --sheets own", files).refusal
    files["own/co2.yaml"] = table.replace("t C/", "t CO2/").replace("15", "55")
    outcome = run("evaluate 2006-stationary d.csv --sheets own", files)
    assert outcome.cell("emissions", sector="residential", fuel="natural_gas", gas="CO2") == pytest.approx(55)


def test_a_sheet_for_all_the_hfcs_by_mass_is_refused_only_on_a_line_of_their_mixture(run):
    sheet = 'worksheet own "Own"\neach gas required from gases: HFCs\ninput used [t]\nE = used / 1000 [Gg]\n'
    files = {"s/own.def": sheet + "total E\nreport E under 2F2 in crt\n", "i/own.csv": "gas,used\nHFC134a,2\n"}
    assert run("gigagram inventory i --sheets s", files).cell("co2e", category="2F2", gas="HFC134a") == pytest.approx(
        2.6
    )
    assert (
        "counted in CO2 equivalents"
        in run("gigagram inventory i --sheets s", {"i/own.csv": "gas,used\nHFC_mix,2\n"}).refusal
    )

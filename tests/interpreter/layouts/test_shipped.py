"""The shipped layouts, on invented files of the publishers' shapes."""

import pytest
from invented import REFERENCE_APPROACH, grid, workbook


@pytest.fixture
def submit(run):
    def submit(*changes, shift=0):
        text = REFERENCE_APPROACH
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        rows = [[""] * shift + row[1:] for row in grid(text)]
        return run("evaluate crt-1ab s.xlsx", {"s.xlsx": workbook({"Index": [["Tables"]], "Table1.A(b) ": rows})})

    return submit


def test_every_shipped_layout_is_valid(run):
    assert run("gigagram validate --strict crt eurostat eurostat-csv eurostat-consumption worldbank").status == 0


@pytest.mark.parametrize("shift", [0, 1, 4])
def test_a_submission_needs_no_flag(submit, shift):
    outcome = submit(("|2022", "|Inventory 2022"), shift=shift)
    assert outcome.cell("co2", country="Exampleland", year="2022", fuel="total") == pytest.approx(25.3)
    assert outcome.cell("co2", fuel="biomass") == pytest.approx(11)
    assert outcome.err == ""


@pytest.mark.parametrize(
    ("label", "fuel"),
    [
        ("||Tyres", "Tyres"),
        ("||Coke", "Coke (own)"),
        ("||Lignite", "Lignite (own)"),
        ("||Biodiesel", "Biodiesel (own)"),
        ("||Other Fossil Fuels", "Other Fossil Fuels (own)"),
        ("|Other solid fossil (please specify)|", "Other solid fossil (please specify)"),
    ],
)
def test_a_fuel_of_the_countrys_own_counts_in_its_group_whatever_its_name(submit, label, fuel):
    # 150 TJ × 20 t C/TJ = 3 kt C, or 11 kt CO2
    unused = "||Drop-down list:\n|||NA||NO|NO\n|||Anthracite|||0"
    own = f"|{label}|TJ||150|||||1|NCV||20|||||11\n{unused}\n|Solid fossil totals"
    outcome = submit(("|Solid fossil totals", own), ("||1.1\n|Peat", "||12.1\n|Peat"), ("25.3", "36.3"))
    assert outcome.cell("co2", fuel=fuel, group="solid") == pytest.approx(11)
    assert outcome.cell("co2", fuel="total") == pytest.approx(36.3)
    assert outcome.err == ""


def test_an_amount_on_a_subtotal_alone_shows_in_the_published_total(submit):
    outcome = submit(("||||NO\n|Liquid fossil totals", "||||NO|||5\n|Liquid fossil totals"), ("25.3", "30.3"))
    assert "Table1.A(b) !S18: co2 is given as 30.3" in outcome.err


def test_eurostats_stock_change_is_turned_and_a_gap_is_not_zero(run):
    def tab(flow, figures):
        return grid(f"""
Energy balance||{flow}
Standard international energy product classification (SIEC)||Natural gas
Unit of measure||Terajoule (gross calorific value - GCV)
TIME|2019||2020|
GEO (Labels)
Euro area - 19 countries|900||900|
Exampleland|{figures}
Special value
:|not available
""")

    data = workbook(
        {"Summary": [["x"]], "Sheet 1": tab("Imports", "100|p|:"), "Sheet 2": tab("Change in stock", "20||:")}
    )
    outcome = run("evaluate crt-1ab e.xlsx", {"e.xlsx": data})
    # (100 + 20) TJ gross × 0.9
    assert outcome.cell("energy", year="2019", fuel="total") == pytest.approx(108)
    assert outcome.cell("energy", year="2020", fuel="total") == "NE"


def test_eurostats_long_file_needs_no_flag(run):
    data = (
        "DATAFLOW,freq,nrg_bal,siec,unit,geo,TIME_PERIOD,OBS_VALUE\nE,Annual,Imports,Lignite,Terajoule,X,2020,1.250\n"
    )
    assert run("evaluate crt-1ab e.csv", {"e.csv": data}).cell("energy", fuel="lignite") == 1.25


def test_the_world_bank_feeds_the_first_input_of_any_sheet(evaluate):
    sheet = 'worksheet waste "Waste"\ninput people "People"\nW = people * 2 "Waste"\n'
    data = "Country Name,Country Code,Indicator Name,Indicator Code,2020,\nX,XXE,P,SP,50,\nWorld,WLD,P,SP,900,\n"
    assert [(line["country"], line["W"]) for line in evaluate(sheet, data, "--layout worldbank").lines] == [
        ("X", "100.0")
    ]


def test_a_submission_on_a_gross_basis_is_not_taken_for_an_edited_result(submit):
    assert "stale" not in submit(("330|1|NCV", "330|1|GCV")).err

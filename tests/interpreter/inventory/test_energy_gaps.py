"""What the energy sheets must not lose or count twice. The factors are those of the Guidelines' tables."""

import pytest

RAIL = "sector,fuel,unit,A\nrail,gas_diesel_oil,TJ,1000\nrail,residual_fuel_oil,TJ,10\nroad,gas_diesel_oil,TJ,100\n"
CRT = "fuel,unit,imports,bunkers\njet_kerosene,kt,300,100\nresidual_fuel_oil,kt,300,50\n"
JET, FUEL_OIL = 100 * 44.1 * 19.5 / 1000 * 44 / 12, 50 * 40.4 * 21.1 / 1000 * 44 / 12


@pytest.fixture
def land(run):
    def land(sheets, flags=""):
        return run(f"gigagram inventory land {flags}", {f"land/{name}.csv": text for name, text in sheets.items()})

    return land


def test_a_factor_for_oil_products_serves_diesel_off_the_road(land):
    outcome = land({"1-2": RAIL, "1-3": "sector,fuel,gas,B,source\nrail,Produits pétroliers,NOx,600,survey\n"})
    assert outcome.cell("emissions", category="total", gas="NOx") == pytest.approx((1010 * 600 + 100 * 800) / 1e6)
    assert outcome.cell("emissions", category="total", gas="CO") == pytest.approx(1110 * 1000 / 1e6)
    assert outcome.err == ""


def test_alone_the_sheet_asks_for_that_factor_on_the_diesel_line(evaluate):
    data = "sector,fuel,gas,A,B,source\nrail,oil,NOx,10,600,survey\nrail,diesel,NOx,1000,,\n"
    assert "Give it on this line too" in evaluate("1-3", data).err


def test_oil_products_typed_beside_linked_diesel_may_count_it_twice(land):
    assert "include gasoline and diesel" in land({"1-2": RAIL, "1-3": "sector,fuel,A,source\nrail,oil,1010,x\n"}).err


@pytest.mark.parametrize(("rows", "is_told"), [(["combined"], True), (["gas"], False), (["combined", "gas"], False)])
def test_flaring_needs_the_basis_of_its_region(evaluate, rows, is_told):
    data = "activity,region,A\n" + "".join(f"flaring_{row},other_oil_exporters,5000\n" for row in rows)
    assert ("no default for venting and flaring" in evaluate("1-7", data, "--estimate mid").err) == is_told


def test_the_printed_flaring_row_is_no_total_of_oil(evaluate):
    data = "Catégorie,A,B,D\nPETROLE,,,\nTransport,400,745,\nPétrole,,,0.298\n- Pétrole,1000,2000,\n"
    outcome = evaluate("1-7", data, "--set region=western_europe --estimate mid")
    assert [outcome.cell("D", activity=row) for row in ("oil", "flaring_oil")] == [0.298, 2]
    assert "audit" not in outcome.err


@pytest.mark.parametrize(("feedstock", "is_told"), [(10_000, True), (1000, False)])
def test_more_carbon_stored_than_a_primary_fuel_holds(land, feedstock, is_told):
    outcome = land(
        {"1-1": "fuel,unit,B\nnatural_gas,TJ,1000\n", "1-1-aux": f"fuel,unit,A\nnatural_gas,TJ,{feedstock}\n"}
    )
    assert ("More carbon is stored" in outcome.err) == is_told


@pytest.mark.parametrize(("basis", "net"), [("", 7200), ("net", 8000)])
@pytest.mark.parametrize(
    ("sheet", "data"),
    [
        ("1-1", "fuel,unit,B,basis\nnatural_gas,TJ,10000,gross\n"),
        ("1-2", "sector,fuel,unit,A,basis\nmanufacturing,natural_gas,TJ,10000,gross\n"),
    ],
)
def test_feedstock_is_on_the_basis_of_its_fuel_unless_it_says(land, sheet, data, basis, net):
    outcome = land({sheet: data, f"{sheet}-aux": f"fuel,unit,A,basis\nnatural_gas,TJ,8000,{basis}\n"})
    expected = (9000 - net * 0.33) * 15.3 / 1000 * 0.995 * 44 / 12
    assert outcome.cell("emissions", category="total", gas="CO2") == pytest.approx(expected)


def test_bitumen_that_is_only_made_at_home_is_stored(land):
    crude = "year,fuel,unit,B,G\n2019,crude_oil,kt,1000,42\n2020,crude_oil,kt,1000,42\n2020,bitumen,kt,20,\n"
    outcome = land({"1-1": crude, "1-1-aux": "year,fuel,unit,production\n2019,bitumen,kt,100\n2020,bitumen,kt,100\n"})
    expected = (42 * 20 - 100 * 40.19 * 22 / 1000) * 0.99 * 44 / 12
    for year in ("2019", "2020"):
        assert outcome.cell("emissions", year=year, category="total", gas="CO2") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("lines", "is_told"),
    [
        ("coal_medium,1000,,24\n", True),
        ("coal_medium,9000,,24\n", False),
        ("coal_medium,1000,,24\nnatural_gas,20000,0.01,36000\n", True),
        ("coal_medium,10000,,24\nnatural_gas,20000,0.01,36000\n", False),
    ],
)
def test_sulphur_on_far_less_fuel_than_is_burnt(land, lines, is_told):
    burnt = "sector,fuel,unit,A\nenergy_industries,lignite,TJ,10000\nenergy_industries,natural_gas,TJ,20000\n"
    told = land({"1-2": burnt, "1-4": "fuel,A,B,E\n" + lines}).err
    assert told.count("far less fuel than 1-2") == is_told


@pytest.mark.parametrize(("link", "words"), [("B of 1-2", "a link must be a total"), ("L of 1-2", "is in [Gg CO2]")])
def test_a_link_in_a_check_is_a_total_in_the_same_unit(run, link, words):
    sheet = f'worksheet own "Own"\ninput A [TJ]\nB = A * 2 [TJ]\nwarning when sum(A) < {link} "Short."\n'
    assert words in run("gigagram validate own.def", {"own.def": sheet}).err


def test_the_bunkers_of_the_2006_reference_approach_are_a_memo_item(land):
    outcome = land({"crt-1ab": CRT})
    assert outcome.cell("emissions", category="bunkers", gas="CO2") == pytest.approx(JET + FUEL_OIL)
    assert outcome.cell("emissions", category="total", gas="CO2") == pytest.approx(2 * JET + 5 * FUEL_OIL)
    assert outcome.err == ""


def test_bunkers_by_sector_stand_in_for_them_fuel_by_fuel(land):
    outcome = land({"crt-1ab": CRT, "1-2": "sector,fuel,unit,A\nmarine_bunkers,residual_fuel_oil,kt,50\n"})
    by_sector = 50 * 40.19 * 21.1 / 1000 * 0.99 * 44 / 12
    assert outcome.cell("emissions", category="bunkers", gas="CO2") == pytest.approx(JET + by_sector)


@pytest.mark.parametrize(
    "jet", ["", "domestic_aviation,jet_kerosene,kt,IE\n", "domestic_aviation,jet_kerosene,kt,100\n"]
)
def test_the_approaches_agree_wherever_the_jet_fuel_stands(land, jet):
    sheets = {"1-1": "fuel,unit,B\njet_kerosene,kt,100\ngasoline,kt,100\n"}
    sheets["1-2"] = "sector,fuel,unit,A\nroad,gasoline,kt,100\n" + jet
    sheets["1-5"] = "flight,aircraft,D,G\ndomestic,average_fleet,10000,100000\n"
    assert "[comparison" not in land(sheets).err
    sheets["1-5"] = sheets["1-5"].replace("100000", "60000")
    assert ("[comparison" in land(sheets).err) == ("kt,100" not in jet)

"""What a layout can say, and what it refuses. All the figures are invented."""

import json
from hashlib import sha256
from pathlib import Path

import pytest
from invented import grid, workbook

import gigagram

YEAR = """
{year}   Units = TJ|Code|Coal|Hard coal|Brown coal|Gas|Wind
Output||30|10|20|100|7
Imports|A1|5|5||50|
Stock change||-2|-2|0|8|
Ships||0|||3|
Homes|B2|9|9||40|
Aircraft||0|||4|
*Provisional
"""

BALANCE = """
layout: balance
sheet: crt-1ab
tabs: ["19*", "20*"]
header: Coal
ignore: Code
keys:
  year: {from: tab}
  unit: {from: cell * Units*, part: "*= {}"}
  fuel:
    from: header
    labels: {Hard coal: anthracite, Brown coal: lignite, Gas: natural_gas}
    totals: {Coal: [Hard coal, Brown coal]}
    skip: Wind
  input:
    from: column
    labels: {Output: production, Imports: imports, Stock change: -stock_change, Ships: bunkers, Aircraft: bunkers}
    skip: Homes
"""


def balance(old="", new="", shift=0):
    tabs = {year: grid(YEAR.format(year=year).replace(old, new)) for year in ("2019", "2020")}
    shifted = {year: [[]] * shift + [[""] * shift + row for row in rows] for year, rows in tabs.items()}
    return workbook({"Notes": [["About"]], **shifted})


@pytest.fixture
def through(run):
    def through(data, layout=BALANCE, command="evaluate crt-1ab data"):
        return run(f"{command} --layout it.yaml", {"data": data, "it.yaml": layout})

    return through


@pytest.fixture
def plain(run):
    def plain(data, layout):
        return run("gigagram layout show it.yaml data", {"data": data, "it.yaml": f"layout: it\n{layout}"})

    return plain


@pytest.mark.parametrize("shift", [0, 3])
def test_a_balance_is_read_wherever_it_stands_with_its_signs_and_sums(through, shift):
    outcome = through(balance(shift=shift))
    # 100 + 50 - (3 + 4) + 8, and 10 + 5 - 2
    assert outcome.cell("apparent", year="2020", fuel="natural_gas") == 151
    assert outcome.cell("apparent", year="2019", fuel="anthracite") == 13
    assert outcome.err == ""


def test_an_explanation_names_every_cell_of_a_sum_and_the_record_has_both_files(through):
    explain = "gigagram explain crt-1ab data apparent --where year=2020 --where fuel=natural_gas"
    text = through(balance(), command=explain).out
    assert "(2020!F5 + F7)" in text
    assert "(-2020!F4)" in text
    files = json.loads(through(balance(), command=f"{explain} --format json").out)["record"]["files"]
    for name in ("data", "it.yaml"):
        assert {"name": name, "sha256": sha256(Path(name).read_bytes()).hexdigest()} in files


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Wind", "Shale", "2019!G1: the layout does not know the fuel 'Shale'"),
        ("Ships", "Vessels", "2019!A5: the layout does not know the input 'Vessels'"),
        ("Homes", "Imports", "2019!D6: this figure has the same labels as that in 2019!D3"),
        ("|50|", "|n.a.|", "2019!F3: 'n.a.' cannot be read as a number"),
        ("|Coal|", "|Solids|", "no cell has the header 'Coal'"),
        ("Units = TJ", "Units TJ", "does not have the form '*= {}'"),
        ("Ships", "", "2019!A5: there are figures here with no label"),
        ("|100|", "|-100|", "2019!F2: production"),
    ],
)
def test_what_the_layout_does_not_account_for_is_refused_at_its_cell(through, old, new, message):
    assert message in through(balance(old, new)).refusal


def test_a_published_total_that_its_parts_miss_is_reported(through):
    assert "2019!C2: 'Coal' is 36, and its parts add to 30 [published-total, 6]" in through(balance("|30|", "|36|")).err
    assert through(balance("|30|10|20|", "|30.1|10.04|20.04|")).err == ""


def test_a_named_label_that_has_gone_is_reported_where_all_others_are_skipped(through):
    outcome = through(balance("Ships", "Vessels"), BALANCE.replace("skip: Homes", 'skip: "*"'))
    assert "no figure has the input 'Ships' [absent-label]" in outcome.err


def test_a_tab_for_each_fuel_with_years_down(plain):
    tabs = {name: grid("Title\nKTEP|PROD|EXPO\n1990|10|-4") for name in ("Crude", "Diesel", "Wind")}
    layout = """
header: KTEP
keys:
  year: {from: column KTEP}
  fuel: {from: tab, labels: {Crude: crude_oil, Diesel: gas_diesel_oil}, skip: Wind}
  input:
    from: [header, tab]
    labels: {PROD: production, EXPO: -exports}
    skip: PROD | Diesel
"""
    assert plain(workbook(tabs), layout).out.split() == [
        "year,fuel,production,exports",
        "1990,crude_oil,10,4",
        "1990,gas_diesel_oil,,4",
    ]


MONTHS = """
header: Month
figures: Tonnes
ignore: Price
values: {"..": NE}
keys:
  year: {from: column Year}
  month: {from: column Month, add: [Jan, Feb]}
  fuel: {from: column Item, part: "{} - *"}
  input: {from: column Item, part: "* - {}", labels: {Imports: imports (t)}}
"""
TRADE = "Year;Month;Item;Tonnes;Price\n2020;Jan;Sub-bituminous - Imports;1,5;9\n"


def test_months_are_added_and_two_keys_share_a_cell(plain):
    outcome = plain(TRADE + "2020;FEB;Sub-bituminous - Imports;2;9\n", MONTHS)
    assert (outcome.out.split("\n")[1], outcome.err) == ("2020,Sub-bituminous,3.5", "")


def test_a_missing_month_is_never_zero(plain):
    assert "this sum lacks the month Feb" in plain(TRADE, MONTHS).err
    assert "data:3:" in (err := plain(TRADE + "2020;Feb;Sub-bituminous - Imports;..;9\n", MONTHS).err)
    assert "this is NE, so the sum" in err


def test_a_new_column_of_a_long_table_is_refused(plain):
    assert "does not know the column 'Cost'" in plain(TRADE.replace("Price", "Cost"), MONTHS).refusal


HEADINGS = """
header: [Item, (kt)]
keys:
  sector: {from: heading Item, labels: {Homes: residential, Farms: agriculture}}
  fuel: {from: column Item, labels: {Coal: coal}}
  input: {from: header, labels: {Burnt 2020 (kt): A, Burnt of it wet: B}}
"""


def test_a_heading_is_carried_down_and_a_header_across(plain):
    data = "Item,Burnt,\n,2020,of it wet\n,(kt),\nHomes,,\nCoal,5,1\nFarms,,\nCoal,7,NO\n"
    assert plain(data, HEADINGS).out.split() == ["sector,fuel,A,B", "residential,coal,5,1", "agriculture,coal,7,NO"]
    assert "does not know the sector 'Shops'" in plain(data.replace("Farms", "Shops"), HEADINGS).refusal


def test_one_file_feeds_two_sheets_of_an_inventory(run):
    homes = """
layout: homes
like: balance
sheet: 2006-stationary
keys:
  sector: residential
  input:
    labels: {Homes: consumption}
    skip: [Output, Imports, Stock change, Ships, Aircraft]
"""
    files = {
        "land/statistics/b.xlsx": balance(),
        "land/balance.yaml": BALANCE,
        "land/homes.yaml": homes,
        "land/inventory.yaml": "layouts:\n  statistics/b.xlsx: [balance.yaml, homes.yaml]\n",
    }
    outcome = run("gigagram inventory land --sheet 2006-stationary", files)
    assert outcome.cell("consumption", year="2020", fuel="natural_gas", sector="residential", gas="CO2") == 40
    assert "not counted" not in outcome.err
    assert "not in use" not in outcome.err
    assert run("gigagram inventory land --sheet crt-1ab").cell("apparent", year="2020", fuel="natural_gas") == 151
    alone = run("gigagram inventory land/statistics/b.xlsx --layout land/balance.yaml --sheet crt-1ab")
    assert alone.cell("apparent", year="2020", fuel="natural_gas") == 151


def test_python_takes_a_layout(through):
    through(balance())
    frame = gigagram.load("crt-1ab").evaluate("data", layout=Path("it.yaml"))
    assert frame.filter(year="2020", fuel="natural_gas")["apparent"].item() == 151


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("anthracite", "antracite", "did you mean 'anthracite'?"),
        (": imports", ": import", "sheet crt-1ab has no input 'import'"),
        ("from: tab", "from: row 3", "this is no place that labels can stand in"),
        ("skip: Wind", "skip: Gas", "'Gas' stands under 'labels:' too"),
        ("skip: Wind", "skips: Wind", "did you mean 'skip'?"),
        ("Gas: natural_gas", "Gas: ", "'Gas' has no meaning yet"),
        ('"*= {}"', '"*= TJ"', "a part needs one {}"),
        ("header: Coal", "", "a layout needs 'header:'"),
        ("header: Coal", "like: balance", "this layout is like itself"),
        ("sheet: crt-1ab", "sheet: crt-1", "there is no sheet 'crt-1'"),
        ("ignore: Code", "values: {x: unknown}", "'unknown' is no figure"),
        (
            "ignore: Code",
            'examples: [{tab: 2020, file: "2020 Units = TJ,Coal,Gas\\nShips,,3", gives: "year,bunkers\\n2020,4"}]',
            "the example gives 'bunkers=3, fuel=natural_gas, unit=TJ, year=2020', and does not give 'bunkers=4,",
        ),
    ],
)
def test_validate_finds_the_faults_of_a_layout(run, old, new, message):
    assert message in run("gigagram validate it.yaml", {"it.yaml": BALANCE.replace(old, new)}).refusal


def test_a_draft_decides_only_what_is_certain(run):
    assert run("gigagram layout draft crt-1ab b.xlsx -o b.yaml", {"b.xlsx": balance()}).status == 0
    draft = Path("b.yaml").read_text("utf-8")
    for line in ('tabs: ["19*", "20*"]', "Imports: imports\n", "Coal: [Hard coal, Brown coal]", "2019 Units = TJ'"):
        assert line in draft
    assert "Stock change:  # stock_change, or -stock_change" in draft
    assert "has no meaning yet" in run("gigagram validate b.yaml").refusal
    assert "already there" in run("gigagram layout draft crt-1ab b.xlsx -o b.yaml").refusal


def test_a_draft_finds_two_labels_in_one_cell_and_a_header_with_a_blank_corner(run):
    data = "Trade\n,2019,2020\nLignite - Imports,1,2\nPeat - Exports,3,4\n"
    draft = run("gigagram layout draft crt-1ab t.csv", {"t.csv": data}).out.replace("unit:  #", "unit: kt  #")
    outcome = run("evaluate crt-1ab t.csv --layout t.yaml", {"t.yaml": draft})
    assert outcome.cell("apparent", year="2020", fuel="peat") == -4

"""A balance as a ministry prints it, and the slips that a layout for it invites. All the figures are invented."""

import io

import pytest
import xlsxwriter
from invented import grid, workbook

TAB = """
National energy balance
Unit: ktoe

No.|Flow|Coal|||Natural gas1)
||Anthracite|Lignite|Total
|SUPPLY
1|Production|50|70|120|900
2|Imports|25|5|30|400
3|Exports|-10|-|-10|-150
4|Stock change|3|-2|1|-50
5|Total supply|68|73|141|1100
6|Transfers|-|-|-|-
1) Includes biomethane.
"""

LAYOUT = """
layout: ministry
sheet: crt-1ab
header: [Flow, Anthracite]
ignore: No.
values: {"-": 0}
keys:
  year: {from: tab}
  unit: ktoe
  fuel:
    from: header
    labels: {Coal Anthracite: anthracite, Coal Lignite: lignite, Natural gas: natural_gas}
    totals: {Coal Total: [Coal Anthracite, Coal Lignite]}
  input:
    from: column Flow
    labels: {Production: production, Imports: imports, Exports: -exports, Stock change: -stock_change}
    totals: {Total supply: [Production, Imports, Exports, Stock change]}
    skip: Transfers
"""


def book(old="", new=""):
    return workbook({"2020": grid(TAB), "2021 (prov.)": grid(TAB.replace(old, new))})


@pytest.fixture
def through(run):
    return lambda data, layout=LAYOUT: run(
        "evaluate crt-1ab b.xlsx --layout it.yaml", {"b.xlsx": data, "it.yaml": layout}
    )


def test_it_is_read_with_no_warning(through):
    outcome = through(book())
    assert (outcome.cell("apparent", year="2021", fuel="total"), outcome.err) == (68 + 73 + 1100, "")


def test_the_publishers_total_shows_a_wrong_sign(through):
    said = through(book(), LAYOUT.replace("-stock_change", "stock_change")).err
    assert "'Stock change' counts one way in 'Total supply', and the other way in apparent" in said
    assert "write -stock_change" in said


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("Unit: ktoe", "Unit: TJ", "this says [TJ]"),
        ("Includes biomethane.", "Gross calorific value.", "gross calorific values"),
    ],
)
def test_titles_and_notes_are_held_against_the_layout(through, old, new, said):
    outcome = through(book(old, new))
    assert said in outcome.err
    assert "2021 (prov.)!A" in outcome.err


def test_one_fuel_may_be_gross(through):
    layout = LAYOUT + '  basis: {from: header, labels: {Natural gas: gross, "*": net}}'
    outcome = through(book("Includes biomethane.", "Gross calorific value."), layout)
    assert outcome.cell("energy", year="2021", fuel="natural_gas") == pytest.approx(1100 * 41.868 * 0.9)
    assert outcome.err == ""


def test_a_title_in_thousands_is_not_read_as_tonnes(run):
    layout = "layout: it\nsheet: 2-1-1\nheader: Year\nkeys:\n  year: {from: column}\n  product: {from: header}"
    files = {"c.csv": "Output (thousand tonnes)\nYear,Clinker\n2020,5\n", "it.yaml": layout}
    assert "c.csv:1:" in run("evaluate 2-1-1 c.csv --layout it.yaml", files).refusal
    outcome = run("evaluate 2-1-1 c.csv --layout it.yaml", {"it.yaml": layout + "\n  input: A (kt)"})
    assert (outcome.cell("A", product="clinker"), outcome.err) == (5000, "")


def test_a_line_that_is_struck_out_gets_one_warning_unless_it_is_skipped(through):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as made:
        tab, struck = made.add_worksheet("2020"), made.add_format({"font_strikeout": True})
        for at, row in enumerate(grid(TAB)):
            tab.write_row(at, 0, row, struck if {"Imports", "Transfers"} & set(row) else None)
    said = through(content.getvalue()).err
    assert (said.count("struck out"), "'25' is struck out" in said) == (1, True)


def test_marks_beside_figures_are_named(through):
    data = book("|-10|-|-10|-150", "|*-10|-|-10|-150 p")
    assert "call its sign a mark" in through(data).refusal
    layout = LAYOUT.replace('"-": 0', '"-": 0, "*": mark, p: mark')
    assert through(data, layout).cell("exports", year="2021", fuel="total") == 160
    assert "'*' cannot be read" in through(book("|400", "|*"), layout).refusal


def test_its_draft(run):
    draft = run("gigagram layout draft crt-1ab b.xlsx", {"b.xlsx": book("|400", "|*400")}).out
    for line in (
        "header: [Flow, Anthracite]\nignore: [No.]",
        '"*": mark',
        "year:\n    from: tab",
        "Coal Total: [Coal Anthracite, Coal Lignite]",
        "Total supply: [Production, Imports, Exports, Stock change]",
    ):
        assert line in draft
    assert "until" not in draft


@pytest.mark.parametrize(
    "data",
    [
        "Flow,2019,2019,2020,2020\n,Lignite,Peat,Lignite,Peat\nImports,1,2,3,7\nExports,0,0,1,1\n",
        "Balance 2020\nFlow,Lignite,Peat\nImports,3,7\nExports,1,1\n",
    ],
)
def test_a_draft_finds_the_year_over_the_fuels_or_in_the_title(run, data):
    draft = run("gigagram layout draft crt-1ab t.csv", {"t.csv": data}).out.replace("unit:  #", "unit: kt  #")
    outcome = run("evaluate crt-1ab t.csv --layout t.yaml", {"t.yaml": draft})
    assert outcome.cell("apparent", year="2020", fuel="peat") == 6

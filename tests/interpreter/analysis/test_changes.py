"""The causes of a difference, and Table 8. Expected effects are hand arithmetic."""

import shutil
from pathlib import Path

import polars as pl
import pytest
from conftest import ROOT
from python_calamine import CalamineWorkbook

import gigagram

LIME = "year,product,A\n2020,quicklime,1000\n2021,quicklime,2000\n2021,dolomitic_lime,NO\n"
OWN_FACTOR = "table: lime_factors\ntitle: Ours\nsource: Invented\nunit: t/t\nkeys: []\nvalues: 0.75\n"
STOCK = """
worksheet stock "Stock"
rows site: north, south
choice kind default slow: slow, fast
input added [t]
input opening [t] default previous(closing) else 0
input rate default 0.1
for fast:
  input rate default 0.5
lost = opening * rate [t]
closing = opening + added - lost [t]
total lost
"""


def effects(outcome):
    return [(line["cause"], line["years"], pytest.approx(float(line["effect"]))) for line in outcome.lines]


def test_one_revised_factor_and_a_new_year_are_one_cause_each(run):
    files = {"a/2-2.csv": LIME, "b/2-2.csv": LIME + "2022,quicklime,3000\n2022,dolomitic_lime,NO\n"}
    outcome = run("gigagram diff a b --new-sheets own --table causes", files | {"own/lime.yaml": OWN_FACTOR})
    added, factor = effects(outcome)[:2]
    assert added == ("Years added", "2022", 3 * 0.75)
    assert factor[1:] == ("2020–2021", 3 * -0.04)
    assert "0.79 t CO2/t → 0.75" in factor[0]


def test_two_causes_share_their_joint_effect(run):
    files = {
        "a.csv": "product,A,B,source\nquicklime,1000,0.5,a\n",
        "b.csv": "product,A,B,source\nquicklime,3000,0.7,a\n",
    }
    found = effects(run("gigagram diff 2-2 a.csv b.csv --table causes", files))
    assert [effect for *_, effect in found] == [2 * 0.6, 0.2 * 2]


def test_a_cause_before_the_period_and_a_choice_are_named(run):
    head = "site,kind,1990,1991,1992\n"
    files = {"s.def": STOCK, "a.csv": head + "north,slow,100,0,0\nsouth,slow,10,0,0\n"}
    files["b.csv"] = head + "north,slow,300,0,0\nsouth,fast,10,0,0\n"
    assert effects(run("gigagram diff s.def a.csv b.csv --years 1992 --table causes", files)) == [
        ("Input north added: 100 t → 300 t", "1990", 200 * 0.9 * 0.1),
        ("Choice south kind: slow → fast", "1990–1992", 10 * 0.5 * 0.5 - 10 * 0.9 * 0.1),
    ]


def test_causes_that_cancel_and_one_with_no_effect_are_all_named(run):
    files = {"a.csv": "product,A,B,source\nquicklime,1000,1,a\ndolomitic_lime,2000,1,a\n"}
    files["b.csv"] = "product,A,B,source\nquicklime,1500,1,a\ndolomitic_lime,1500,1,a\n"
    lines = run("gigagram diff 2-2 a.csv b.csv --table causes", files).lines
    assert sorted(float(line["effect"]) for line in lines) == pytest.approx([-0.5, 0.5])
    files = {"a.csv": "fuel,unit,B\nlpg,kt,2\n", "b.csv": "fuel,unit,B\nlpg,t,2000\n"}
    assert effects(run("gigagram diff 1-1 a.csv b.csv --table causes", files)) == [
        ("Input lpg B (Imports): 2 kt → 2000 t", "", 0)
    ]


def test_a_row_that_feeds_several_sheets_and_gases_is_one_cause(run):
    herds = "animal,livestock_region,economy,population\nsheep,latin_america,developing,1000\n"
    fuel = "sector,fuel,unit,consumption\nresidential,natural_gas,TJ,{}\n"
    files = {"a/2006-livestock.csv": herds, "b/2006-livestock.csv": herds + "goats,latin_america,developing,1000\n"}
    files |= {"a/2006-stationary.csv": fuel.format(100), "b/2006-stationary.csv": fuel.format(200)}
    burnt, goats = effects(run("gigagram diff a b --table causes", files))
    assert burnt[2] == 100 * (56100 + 5 * 28 + 0.1 * 265) / 1e6
    assert goats == ("Row added: 2006-livestock: goats", "", 1000 * 5 * 28 / 1e6)


def test_other_warming_potentials_are_one_cause(run):
    files = {f"{side}/reported.csv": "category,gas,emissions,source\n5A,CH4,1,a\n3D,N2O,1,a\n" for side in "ab"}
    outcome = run("gigagram diff a b --table causes", files | {"a/inventory.yaml": "gwp: AR4\n"})
    assert [effect for *_, effect in effects(outcome)] == [(28 - 25) + (265 - 298)]


def test_the_effects_add_up_in_every_year_of_a_whole_inventory(tmp_path):
    revised = shutil.copytree(ROOT / "examples" / "exampleland", tmp_path / "revised")
    for number, file in enumerate(sorted(revised.glob("*.csv"))):
        frame = pl.read_csv(file, infer_schema=False, comment_prefix="#")
        if "A" in frame and "aux" not in file.name and number % 2:
            scaled = (pl.col("A").cast(pl.Float64, strict=False) * 1.02).cast(pl.String)
            frame.with_columns(pl.coalesce(scaled, "A")).write_csv(file)
    (revised / "2-2.csv").unlink()
    old, new = gigagram.inventory(ROOT / "examples" / "exampleland"), gigagram.inventory(revised, gwp="AR6")
    changes = gigagram.diff(old, new).filter(category="total", gas="total", column="co2e")
    by_year = gigagram.diff(old, new, table="effects")
    assert dict(by_year.group_by("year").agg(pl.col("effect").sum()).rows()) == pytest.approx(
        dict(changes.select("year", "change").rows())
    )
    assert not by_year["cause"].str.starts_with("Other").any()


def test_a_difference_is_also_a_workbook_and_a_page(run):
    files = {"a/2-2.csv": LIME, "b/2-2.csv": LIME.replace("2000", "2500")}
    assert run("gigagram diff a b -o changes.xlsx", files).status == 0
    book = CalamineWorkbook.from_path("changes.xlsx")
    (tab,) = [name for name in book.sheet_names if "Causes" in name]
    assert pytest.approx(0.5 * 0.79) in book.get_sheet_by_name(tab).to_python()[-1]
    assert "2000 t → 2500 t" in run("gigagram diff a b --format html").out


HEAD = "year,category,gas,emissions,source\n"
SUBMISSIONS = {
    "old/reported.csv": HEAD + "2021,2A1,CO2,100,a\n2021,2A2,CO2,NO,a\n2021,4A1,CO2,-50,a\n2021,5A,CH4,1,a\n",
    "new/reported.csv": HEAD + "2021,2A1,CO2,110,a\n2021,2A2,CO2,12,a\n2021,4A1,CO2,-60,a\n2021,5A1,CH4,1,a\n"
    "2022,2A1,CO2,120,a\n",
}


@pytest.mark.parametrize("old", ["old", "saved.json"])
def test_table_8_against_an_inventory_or_its_saved_result(run, old):
    run("gigagram inventory old -o saved.json", SUBMISSIONS)
    table = run(f"gigagram diff {old} new --recalculations")

    def line(category, gas="CO2"):
        names = ("previous", "latest", "difference", "percent", "effect", "effect_with_land")
        return [table.cell(name, category=category, gas=gas) for name in names]

    assert {each["year"] for each in table.lines} == {"2021"}
    assert line("2A1") == pytest.approx([100, 110, 10, 10, 1000 / 150, 1000 / 90])
    assert line("2A2") == pytest.approx(["NO", 12, 12, "", 1200 / 150, 1200 / 90])
    assert line("4A1") == pytest.approx([-50, -60, -10, 20, "", -1000 / 90])
    # What was reported as a whole, and is now split, has not grown from nothing.
    assert line("5A1", "CH4") == ["", 28, "", "", "", ""]
    assert line("5A", "CH4")[2] == 0


def test_a_public_table_8_hides_both_sides(run):
    files = SUBMISSIONS | {"new/inventory.yaml": "confidential: {emissions: [2A1, 2A2]}\n"}
    table = run("gigagram diff old new --recalculations --public", files)
    hidden = [table.cell(name, category="2A1", gas="CO2") for name in ("previous", "latest", "difference", "effect")]
    assert hidden == ["C", "C", "", ""]
    assert table.cell("latest", category="2A", gas="CO2") == 122
    assert table.cell("previous", category="2A", gas="CO2") == "C"


def test_table_8_refuses_what_it_cannot_compare(run):
    files = SUBMISSIONS | {"x.json": "[1]", "later/reported.csv": HEAD + "2030,2A1,CO2,1,a\n"}
    assert "not the saved summary" in run("gigagram diff x.json new --recalculations", files).refusal
    assert "no year in common" in run("gigagram diff old later --recalculations").refusal


def test_frozen_copies_keep_the_figures_until_the_corrections_are_taken(run):
    total = {"year": "2020", "category": "total", "gas": "total"}
    before = run("gigagram inventory i", {"i/2-2.csv": LIME})
    assert run("gigagram freeze i").status == 0
    assert run("gigagram inventory i") == before
    assert "already" in run("gigagram freeze i").out

    # As if the table had said 0.7 when it was frozen, and had been corrected to 0.79 since.
    (table,) = Path("i/frozen.d").rglob("lime_factors.yaml")
    table.write_text(table.read_text("utf-8").replace("0.79", "0.7"), "utf-8")
    assert run("gigagram inventory i").cell("co2e", **total) == pytest.approx(0.7)
    assert run("gigagram inventory i --table methods").cell("factor", year="2020") == "D"
    assert [effect for *_, effect in effects(run("gigagram diff i --unfrozen --table causes"))] == [3 * 0.09]

    assert run("gigagram freeze i --unfrozen").status == 0
    assert run("gigagram inventory i") == before


def test_an_own_table_falls_back_on_the_frozen_copy_and_a_later_sheet_stays_out(run):
    own = "table: lime_factors\ntitle: Ours\nsource: Invented\nunit: t/t\nfallback: shipped\n"
    own += "keys: [product]\nvalues: {dolomitic_lime: 0.9}\n"
    herds = "year,animal,livestock_region,economy,population\n2020,sheep,latin_america,developing,1000\n"
    files = {"i/2-2.csv": LIME, "i/own/lime.yaml": own, "i/inventory.yaml": "sheets: [own]\nyears: 2020\n"}
    run("gigagram freeze i", files | {"i/2006-livestock.csv": herds})
    (table,) = Path("i/frozen.d").rglob("lime_factors.yaml")
    table.write_text(table.read_text("utf-8").replace("0.79", "0.7"), "utf-8")
    # As if this sheet, which fills itself from the herds, had been shipped later.
    next(Path("i/frozen.d").rglob("2006-enteric.def")).unlink()
    outcome = run("gigagram inventory i")
    assert outcome.cell("emissions", category="2A2", gas="CO2") == pytest.approx(0.7)
    assert "3A" not in {line["category"] for line in outcome.lines}

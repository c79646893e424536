"""Gaps, the table of completeness, and what is lost on the way."""

import json

import pytest
from pytest import approx

import gigagram

LIME = "product,2001,2002,2003\nquicklime,1000,1000,1000\n"
OWN = "--sheets own"


def table(outcome, name):
    assert outcome.status == 0, outcome.err
    return next(each for each in json.loads(outcome.out)["appendices"] if each["id"] == name)


def test_a_year_that_a_file_lacks_is_a_gap_with_the_size_of_its_neighbour(inventory):
    outcome = inventory({"2-2": LIME, "2-1-1": "product,2001,2002\nclinker,1000000,2000000\n"}, "--format json")
    assert "sheet 2-1-1 has nothing for 2003, and has figures for 2002 [gap, 1,014 Gg CO2e]" in outcome.err
    cement = next(line for line in table(outcome, "completeness")["lines"] if line["category"] == "2A1")
    assert [cement[year] for year in ("2001", "2002", "2003")] == ["number", "number", "gap"]
    absent = [line for line in table(outcome, "ledger")["lines"] if line["absent"]]
    assert [(line["year"], line["counted"], line["absent"]) for line in absent] == [("2003", None, approx(1014.2))]


def test_a_row_or_a_country_may_be_the_gap(inventory):
    assert "nothing for 2002, dolomitic_lime" in inventory({"2-2": LIME + "dolomitic_lime,5,,5\n"}).err
    sheets = {"2-2": "country,product,A\nA,quicklime,1\nB,quicklime,1\n", "2-3": "country,material,A\nA,limestone,1\n"}
    assert "sheet 2-3 has nothing for B" in inventory(sheets).err


@pytest.mark.parametrize(
    "sheets",
    [
        {"2-1-1": "product,2001,2002,2003\nclinker,1,NO,IE\n"},
        {"2-6-1": "year,A,B\n2003,1e6,0.5\n", "2-6-2": "year,A,B\n2001,1000,1.5\n2002,1000,1.5\n"},
        {"2-1-1": "product,2001\nclinker,10\n", "2006-cement": "product,2002,2003\nclinker_produced,10,10\n"},
        {"1-1": "year,fuel,unit,B\n2001,lpg,TJ,9\n2002,lpg,TJ,9\n2003,lpg,TJ,9\n2003,ethane,TJ,0\n"},
        {
            "1-2": "year,sector,use,fuel,unit,A\n2001,manufacturing,,lpg,TJ,9\n2002,manufacturing,,lpg,TJ,9\n"
            "2003,manufacturing,process_heat,lpg,TJ,9\n"
        },
    ],
    ids=["keys", "another tier", "another edition", "a zero", "a split"],
)
def test_what_something_else_stands_for_is_no_gap(inventory, sheets):
    outcome = inventory({"2-2": LIME, **sheets})
    assert outcome.status == 0 and "[gap" not in outcome.err


def test_a_part_does_not_stand_for_the_whole(inventory):
    sheets = {
        "crt-1ab": "year,fuel,unit,imports\n2001,natural_gas,TJ,900\n",
        "2006-stationary": "sector,fuel,unit,2001,2002\nresidential,natural_gas,TJ,100,100\n",
    }
    assert "sheet crt-1ab has nothing for 2002" in inventory(sheets).err


@pytest.mark.parametrize(("burnt", "is_gap"), [(100, True), (950, False)])
def test_the_sectors_of_another_edition_stand_for_the_whole_only_if_they_come_near_it(inventory, burnt, is_gap):
    sheets = {
        "1-1": "year,fuel,unit,B\n2001,natural_gas,TJ,1000\n",
        "2006-stationary": f"sector,fuel,unit,2002\nresidential,natural_gas,TJ,{burnt}\n",
    }
    assert ("sheet 1-1 has nothing for 2002" in inventory(sheets).err) == is_gap


def test_where_two_methods_both_lack_a_year_the_nearer_one_has_the_gap(inventory):
    sheets = {"2-6-2": "year,A,B\n2001,1000,1.5\n", "2-6-1": "year,A,B\n2004,1e6,0.5\n"}
    err = inventory({"2-2": "product,2001,2002,2003,2004\nquicklime,1,1,1,1\n", **sheets}).err
    assert "2-6-2 has nothing for 2002" in err and "2-6-1 has nothing for 2003" in err and "more with" not in err


def test_a_gap_is_told_once_and_not_again_for_the_sheets_that_it_feeds(inventory):
    err = inventory({"2-2": LIME, "1-2": "sector,fuel,unit,2001,2003\nroad,gasoline,TJ,9,9\n"}).err
    assert err.count("[gap") == 1 and "sheet 1-2 has nothing for 2002" in err


def test_a_line_of_an_auxiliary_sheet_is_missed_although_a_link_brings_one(inventory):
    sheets = {
        "1-1": "year,fuel,unit,B\n2001,bitumen,kt,10\n2002,bitumen,kt,10\n",
        "1-1-aux": "year,fuel,unit,production\n2001,bitumen,kt,400\n",
    }
    assert "sheet 1-1-aux has a line of its own for 2001, and none for 2002" in inventory(sheets).err


def test_the_early_years_of_a_stock_are_no_gap_in_other_sheets(inventory):
    stock = 'worksheet heap "Heap"\ninput A [Gg]\ninput old [Gg] default previous(S) else 0\nS = old + A [Gg]\n'
    sheets = {"../own/heap.def": stock + "report S as CH4 under 1B1\n", "2-2": LIME}
    sheets["heap"] = "year,A\n" + "".join(f"{year},1\n" for year in range(1998, 2004))
    outcome = inventory(sheets, f"{OWN} --format json")
    assert outcome.err == "" and "Before 2001 only stocks" in " ".join(json.loads(outcome.out)["remarks"])
    assert inventory({}, f"{OWN} --years 2001-2003").err == ""
    assert "sheet 2-2 has nothing for 2000" in inventory({}, f"{OWN} --years 2000-2003").err


def test_an_empty_category_names_the_sheet_of_the_edition_in_use(inventory):
    def fills(sheets):
        lines = table(inventory(sheets, "--format json"), "completeness")["lines"]
        return {line["category"]: line["fill"] for line in lines if line["status"] == "no data"}

    assert fills({"2-2": "product,A\nquicklime,1\n"})["2A1"] == "2-1-1"
    found = fills({"2006-lime-urea": "material,amount\nurea,1\n"})
    assert found["1A1a"] == "2006-stationary"
    assert "1A1" not in found
    assert (found["2A1"], found["3C"], found["3G"]) == ("2006-cement", "2006-rice", "2006-lime-urea")


def test_a_trend_and_a_ranking_say_what_they_span(inventory):
    sheets = {"2-6-1": "year,A,B\n2003,1e6,0.5\n", "2-6-2": "year,A,B\n2001,1000,1.5\n2002,1000,1.5\n"}
    sheets |= {"2-2": "product,2001,2003\nquicklime,1,1\n"}
    outcome = inventory(sheets, "--base-year 2001 --key-categories --format json")
    for name in ("trend", "key_categories"):
        remarks = " ".join(table(outcome, name)["remarks"])
        assert "2A2 (2002)" in remarks and "2-6-1 (2003) and 2-6-2 (2001, 2002)" in remarks


def test_a_terminal_shows_the_trend_then_the_last_year_and_others_on_request(inventory):
    sheets = {"2-2": LIME, "2-3": "material,2001,2003\nlimestone,1000,1000\n"}

    def years_in_full(flags):
        return [line for line in inventory(sheets, f"--format table {flags}").out.splitlines() if line.isdigit()]

    lines = inventory(sheets, "--format table").out.splitlines()
    assert next(line for line in lines if line.startswith("Total")).split() == ["Total", "1.23", "*0.79", "1.23"]
    assert (years_in_full(""), years_in_full("--show 2001")) == (["2003"], ["2001"])
    assert years_in_full("--show all") == ["2001", "2002", "2003"]
    assert "no year 1999" in inventory(sheets, "--format table --show 1999").refusal


def test_python_and_the_reports_have_the_table(inventory, tmp_path):
    import openpyxl

    inventory({"2-2": LIME + "dolomitic_lime,5,,5\n"})
    result = gigagram.inventory("land")
    assert result.tables["completeness"].filter(category="2A2").row(0)[1:4] == ("number", "partial", "number")
    result.write("all.xlsx")
    result.write("all.html")
    assert "partial" in {cell for row in openpyxl.load_workbook("all.xlsx")["_Completeness"].values for cell in row}
    assert ">partial<" in (tmp_path / "all.html").read_text(encoding="utf-8")


def fields(default):
    pits = 'worksheet pits "Pits"\nrows system: lagoon, solid, drylot, memo kept\ninput A [t]\nM = A / 2 [t]\ntotal M\n'
    sheet = f'worksheet fields "Fields"\ninput F [t] default {default}\nE = F / 1000 [Gg]\nreport E as N2O under 2B5\n'
    return {"../own/pits.def": pits, "../own/fields.def": sheet}


@pytest.mark.parametrize(
    ("default", "lines", "lost"),
    [
        ("M of pits at lagoon + M of pits at solid", "lagoon,2\nsolid,4\ndrylot,8\n", "4 t for drylot"),
        ("M of pits at lagoon + M of pits at solid", "lagoon,2\nsolid,4\ndrylot,NO\nkept,8\n", None),
        ("M of pits at lagoon + M of pits at solid else 0", "solid,4\n", "2 t for solid"),
        ("M of pits at lagoon + M of pits at solid else M of pits", "solid,4\n", None),
    ],
)
def test_an_amount_that_no_link_carries_is_reported(inventory, default, lines, lost):
    outcome = inventory(fields(default) | {"pits": "system,A\n" + lines}, OWN)
    assert outcome.status == 0 and (lost in outcome.err if lost else outcome.err == "")


def own_table(name, keys, values, unit="t CO2/t"):
    head = f"table: {name}\ntitle: Ours\nsource: Invented\nunit: {unit}\nfallback: shipped\n"
    return {"own/ours.yaml": f"{head}keys: [{keys}]\nvalues: {values}\n"}


@pytest.mark.parametrize(
    ("keys", "values", "data", "told"),
    [
        ("year", "{2019: 0.6, 2020: 0.6}", "product,2020,2021\nclinker,1,1\n", "2019–2020, and none for 2021, clinker"),
        ("year", "{2019: 0.6, 2020: 0.6}", "product,A\nclinker,1\n", "the data gives no year"),
        ("year", "{2020: 0.6, any: 0.5}", "product,2020,2021\nclinker,1,1\n", None),
        ("year", "{2020: 0.6}", "year,product,A,B,source\n2020,clinker,1,,\n2021,clinker,1,0.6,Assay\n", None),
        ("product, year", "{clinker: {2020: 0.6}}", "product,2020,2021\nclinker,1,\ncement,,1\n", None),
        ("country", "{Kenya: 0.6}", "country,product,A\nKEN,clinker,1\n", "no line takes a value from your table"),
    ],
)
def test_a_teams_table_that_does_not_reach_its_lines_is_reported(run, keys, values, data, told):
    outcome = run("evaluate 2-1-1 a.csv --sheets own", own_table("cement_co2_factors", keys, values) | {"a.csv": data})
    assert outcome.status == 0 and outcome.err.count("your table") == bool(told) and (told or "") in outcome.err


def test_a_teams_table_for_a_sheet_that_is_not_in_use_is_reported(run):
    files = own_table("carbon_factors", "fuel", "{lpg: 17}", "t C/TJ") | {
        "land/crt-1ab.csv": "fuel,unit,imports\nlpg,TJ,9\n"
    }
    assert "no line takes a value from your table carbon_factors" in run(f"gigagram inventory land {OWN}", files).err


def test_a_row_of_ones_own_that_is_named_like_its_group_is_not_dropped(run):
    data = "fuel,group,unit,production\nindustrial_waste,,TJ,{}\nOther fossil fuels,other_fuels,TJ,2000\n"
    assert (
        "'Other fossil fuels' is taken for a total"
        in run("evaluate crt-1ab a.csv", {"a.csv": data.format("NO")}).refusal
    )
    assert "makes this line a total" in run("evaluate crt-1ab a.csv", {"a.csv": data.format(5)}).err

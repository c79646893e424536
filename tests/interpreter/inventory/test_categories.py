"""Schemes of categories, gases and their warming potentials. All figures are invented."""

import json
import re
from pathlib import Path

import globalwarmingpotentials
import openpyxl
import pytest
from pytest import approx

import gigagram
from dsl.library import Library
from interpreter.inventory.categories import Categories


def sheet(name, report, axes="", unit="Gg"):
    return f'worksheet {name} "{name}"\n{axes}\ninput A [{unit}]\nE = A [{unit}]\ntotal E\n{report}\n'


@pytest.fixture
def summary(run):
    """`summary(own, data)`: files of the team's own, and the data of each sheet."""

    def summary(own, data, flags="", command="inventory land"):
        files = {f"own/{name}{'' if '.' in name else '.def'}": text for name, text in own.items()}
        files |= {f"land/{name}{'' if '.' in name else '.csv'}": text for name, text in data.items()}
        return run(f"gigagram {command} {'--sheets own' * bool(own)} {flags}", files)

    return summary


def figures(outcome, gas="CO2", column="emissions"):
    return {line["category"]: float(line[column]) for line in outcome.lines if line["gas"] == gas}


LIMING = {"liming": sheet("liming", "report E as CO2 under 3G in crt")}
WOODS = {
    "woods": sheet(
        "woods",
        "report E as CO2 under 4 in crt by land",
        "rows land: forest is 4A1, to_crops is 4B2, savanna is 3E, rest\nrows origin optional: forest is 4A1",
    )
}
WOODS_DATA = {"woods": "land,origin,A\nforest,,-50\nto_crops,forest,20\nsavanna,,3\nrest,,1\n"}
COLD = {"cold": sheet("cold", "report E under 2F1 in crt", "each gas from gases: HFC32, HFC134a, CF4, SF6")}
COLD_DATA = {"cold": "gas,A\nHFC-32,1\nhfc-134a,2\nCF4,3\nSF6,4\n"}


def test_the_axis_that_is_named_decides_and_land_stays_out_of_the_second_total(summary):
    outcome = summary(LIMING | WOODS, {"liming": "A\n7\n"} | WOODS_DATA)
    land = {"4": -29, "4A": -50, "4A1": -50, "4B": 20, "4B2": 20}
    assert figures(outcome) == {"3": 10, "3E": 3, "3G": 7, **land, "total_without_land": 10, "total": -19}
    assert outcome.err == ""


def test_the_second_total_is_explained_by_its_sectors(summary):
    where = "--where category=total_without_land --where gas=CO2"
    text = summary(LIMING | WOODS, {"liming": "A\n7\n"} | WOODS_DATA, where, "explain land emissions").out
    assert text.startswith("emissions = 10 Gg")
    assert "Agriculture" in text
    assert "Forest land" not in text


@pytest.mark.parametrize(
    "axes", ["rows origin: kiln is 2A1\nrows goal: works is 2A2", "rows origin: kiln is 2A1 is 2A2\nrows goal: works"]
)
def test_a_line_that_fits_two_categories_is_pointed_out(summary, axes):
    outcome = summary(
        {"moves": sheet("moves", "report E as CO2 under 2A", axes)}, {"moves": "origin,goal,A\nkiln,works,1\n"}
    )
    assert "fits the categories 2A1 and 2A2" in outcome.err
    assert figures(outcome)["total"] == 1


def test_a_category_within_another_and_a_row_that_differs_from_its_group_are_no_rivals(summary):
    axes = "rows origin:\n  kilns is 2A1:\n    lime is 2A2\nrows goal: works is 2A"
    outcome = summary(
        {"moves": sheet("moves", "report E as CO2 under 2", axes)}, {"moves": "origin,goal,A\nlime,works,1\n"}
    )
    assert (figures(outcome)["2A2"], outcome.err) == (1, "")


def test_a_1996_code_of_a_teams_sheet_goes_by_its_source_and_not_by_its_spelling(summary):
    own = {"old": sheet("old", "report E as CO2 under 2B", "rows: carbide is 2B4, dyes is 2B5")} | LIMING
    data = {"old": "row,A\ncarbide,1\ndyes,2\n"}
    assert figures(summary(own, data)) == {"2": 3, "2B": 3, "2B4": 1, "2B5": 2, "total": 3}
    found = figures(summary(own, data | {"liming": "A\n7\n"}))
    assert (found["2B5"], found["2B10"], "2B4" in found) == (1, 2, False)


def test_a_1996_code_with_no_one_heir_is_refused_until_the_sheet_says(summary):
    data = {"old": "A\n1\n", "liming": "A\n7\n"}
    assert (
        "under 2A4, CODE in crt" in summary({"old": sheet("old", "report E as CO2 under 2A4")} | LIMING, data).refusal
    )
    assert figures(summary({"old": sheet("old", "report E as CO2 under 2A4, 2B7 in crt")}, data))["2B7"] == 1


def test_a_team_adds_categories_without_copying_the_list(summary):
    own = {
        "crt": 'list crt extended:\n  2B10:\n    2B10a "Hydrogen" was 9X\n',
        "categories": 'list categories extended: 9X "Ours"\n',
        "old": sheet("old", "report E as CO2 under 9X"),
    }
    found = figures(summary(own | LIMING, {"old": "A\n1\n", "liming": "A\n7\n"}))
    assert [found[name] for name in ("2B10a", "2B10", "2B", "2", "total_without_land")] == [1, 1, 1, 1, 8]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("list ctr extended: 9X\n", "there is no other list 'ctr' to extend"),
        ("list crt extended:\n  2A:\n    2B1\n", "has '2B1' already, and not under '2A'"),
        ("list crt extended: no_cement except 2A1\n", "'2A1' is not one"),
    ],
)
def test_a_faulty_extension_is_refused(summary, text, message):
    assert message in summary({"more": text} | LIMING, {"liming": "A\n7\n"}, "", "validate").refusal


def test_a_memo_column_stays_out_of_the_totals(summary):
    text = sheet("fires", "B = A * 2 [Gg]\nreport E as CO2 under 5C1 in crt\nreport B as CO2 under biomass in crt")
    found = figures(summary({"fires": text}, {"fires": "A\n5\n"}))
    assert (found["total"], found["total_without_land"], found["biomass"]) == (5, 5, 10)


def test_groups_of_gases_are_added_in_co2_equivalents_and_count_once(summary):
    outcome = summary(COLD, COLD_DATA)
    assert figures(outcome, "HFCs", "co2e")["2F1"] == 677 + 2 * 1300
    assert figures(outcome, "PFCs", "co2e")["total"] == 3 * 6630
    assert figures(outcome, "total", "co2e")["total"] == 677 + 2 * 1300 + 3 * 6630 + 4 * 23500
    assert outcome.cell("emissions", category="2F1", gas="HFCs") == ""


def test_a_teams_own_copy_of_the_gases_serves_beside_sheets_that_name_others(summary):
    own = COLD | {"gases": 'list gases "Gas": CO2, CH4, N2O, NOx, CO, NMVOC, SO2, SF6, HFC-134a\n'}
    outcome = summary(own, COLD_DATA)
    assert figures(outcome, "HFC-134a")["2F1"] == 2
    assert figures(outcome, "HFCs", "co2e")["2F1"] == 677 + 2 * 1300


def test_a_sheet_that_takes_the_whole_list_of_gases_has_seven():
    assert [row.id for row in Library().rows("gases").rows] == ["CO2", "CH4", "N2O", "NOx", "CO", "NMVOC", "SO2"]


@pytest.mark.parametrize(("gas", "mass"), [("CH4", 2), ("HFC_mix", 56)])
def test_a_column_in_co2_equivalents_is_not_weighed_again(summary, gas, mass):
    own = {"done": sheet("done", f"report E as {gas} under 2H3 in crt", unit="t CO2 eq")}
    outcome = summary(own, {"done": "A\n56000\n"})
    assert figures(outcome, "total", "co2e")["total"] == approx(56)
    assert figures(outcome, gas)["total"] == approx(mass)


@pytest.mark.parametrize(("gas", "message"), [("HFC_mix", "counted in CO2 equivalents"), ("HFCs", "such as HFC_mix")])
def test_a_mass_of_unknown_gases_is_refused(summary, gas, message):
    own = {"done": sheet("done", f"report E as {gas} under 2H3 in crt")}
    assert message in summary(own, {"done": "A\n1\n"}).refusal


def test_the_shipped_potentials_are_those_of_the_package_that_compiles_them():
    table = Library().table("warming_potentials")
    for report in ("SAR", "AR4", "AR5", "AR6"):
        for gas, potential in globalwarmingpotentials.data[f"{report}GWP100"].items():
            assert table.find({"gas": [gas], "gwp": [report]}).value == potential


OURS = "table: warming_potentials\ntitle: Ours\nsource: Assay\nunit: 1\nkeys: [gas]\nfallback: shipped\nvalues:\n  "
COOLANT = {
    "gases": "list all_gases extended:\n  HFCs:\n    Coolant9\n",
    "cold": sheet("cold", "report E under 2B5", "each gas from gases: Coolant9, CH4, NOx"),
}
COOLANT_DATA = {"cold": "gas,A\nCoolant9,2\nCH4,1\nNOx,1\n"}


def test_a_gas_with_no_potential_is_pointed_out_until_it_is_declared_to_have_none(summary):
    told = summary(COOLANT, COOLANT_DATA).err
    assert "Coolant9 has no warming potential" in told
    assert told.count("warning:") == 1
    outcome = summary({"gwp.yaml": OURS + "Coolant9: NA\n"}, {})
    assert (outcome.err, figures(outcome, "total", "co2e")["total"]) == ("", 28)


def test_a_team_adds_a_potential_and_the_explanation_has_its_source(summary):
    outcome = summary(COOLANT | {"gwp.yaml": OURS + "Coolant-9: 1200\n"}, COOLANT_DATA)
    assert figures(outcome, "HFCs", "co2e")["total"] == 2400
    assert (outcome.err, figures(outcome, "total", "co2e")["total"]) == ("", 2428)
    assert "Assay" in summary({}, {}, "--sheets own", "explain land co2e").out


def test_the_report_says_which_figure_of_ar6_methane_takes(summary):
    assert "27.9" in " ".join(json.loads(summary(COOLANT, COOLANT_DATA, "--gwp AR6 --format json").out)["remarks"])


SODA = {"2-4-1": "A\n100000\n", "2-3": "material,A\nlimestone,100000\n"}


@pytest.mark.parametrize(("flags", "settings"), [("--categories CRT", "categories: 1996\n"), ("", "categories: crt\n")])
def test_sheets_of_1996_are_reported_in_the_crt_on_request(summary, flags, settings):
    found = figures(summary({}, SODA | {"inventory.yaml": settings}, flags))
    assert (found["2B7"], found["2A4"], "2A3" in found) == (approx(9.7), approx(44), False)


def test_every_shipped_report_has_a_place_in_the_crt():
    library = Library()
    categories = Categories(library, "crt")
    reports = [report for name in library.ids("worksheet") for report in library.sheet(name).reports]
    assert reports
    assert [str(report) for report in reports if not categories.stated(report)] == []


@pytest.mark.parametrize(("scheme", "message"), [("1996", "pass --categories crt"), ("fuels", "choose 1996 or crt")])
def test_a_scheme_that_cannot_hold_the_data_is_refused(summary, scheme, message):
    assert message in summary(LIMING, {"liming": "A\n7\n"}, f"--categories {scheme}").refusal


def test_a_workbook_that_we_wrote_keeps_its_scheme(summary, run):
    assert summary({}, SODA, "--categories crt -o land.xlsx").status == 0
    assert figures(run("gigagram inventory land.xlsx"))["2B7"] == approx(9.7)


def test_two_inventories_are_compared_in_one_scheme(summary, run):
    summary(LIMING, SODA | {"liming": "A\n7\n"})
    outcome = run("gigagram diff old land --sheets own", {f"old/{name}.csv": text for name, text in SODA.items()})
    assert {line["category"] for line in outcome.lines} == {"3", "3G", "total_without_land", "total"}
    with pytest.raises(gigagram.DataError, match="one scheme"):
        gigagram.diff(gigagram.inventory("old"), gigagram.inventory("old", categories="crt"))


def test_key_categories_are_ranked_by_size_with_land_and_without(summary):
    data = {"liming": "A\n7\n", "woods": "land,A\nforest,-90\nsavanna,3\n"}
    outcome = summary(LIMING | WOODS, data, "--key-categories --threshold 65")
    found = [
        (each["category"], float(each["level"]), each["key"], each["key_total_without_land"]) for each in outcome.lines
    ]
    assert found == [("4A1", 90, "yes", ""), ("3G", 7, "no", "yes"), ("3E", 3, "no", "no")]
    assert "such as 95" in summary({}, {}, "--sheets own --key-categories --threshold 0.85").refusal


@pytest.mark.parametrize(("method", "within"), [("propagation", 1e-9), ("montecarlo", 0.05)])
def test_the_uncertainty_of_a_net_sink_and_of_the_total_without_it(summary, method, within):
    data = {"liming": "A,u(A)\n30,10\n", "woods": "land,A,u(A)\nforest,-80,5\n"}
    outcome = summary(LIMING | WOODS, data, f"--uncertainty {method}")
    # 3 and 4 make 5, of a total of -50.
    assert outcome.cell("u(co2e)", category="total", gas="total") == approx(10, rel=within)
    assert outcome.cell("u(co2e)", category="total_without_land", gas="total") == approx(10, rel=within)
    assert outcome.cell("u(co2e)", category="4", gas="total") == approx(5, rel=within)


YEARS = {
    "liming": "year,A\n2000,10\n2001,15\n",
    "woods": "year,land,A\n2000,forest,-40\n2001,forest,-60\n",
    "cold": "year,gas,A\n" + "".join(f"{y},HFC32,0.01\n{y},HFC134a,0\n{y},CF4,0\n{y},SF6,0\n" for y in (2000, 2001)),
}


def test_the_workbook_has_the_main_categories_by_gas_and_by_year(summary):
    assert summary(LIMING | WOODS | COLD, YEARS, "-o land.xlsx").status == 0
    book = openpyxl.load_workbook("land.xlsx", data_only=True)
    by_gas = {(row[0], " ".join(row[1].split())): row[2:] for row in book["_CO2 equivalents"].values if row[1]}
    assert by_gas["Year", "Category"] == tuple(f"{gas}\n[Gg CO2e]" for gas in ("CO2", "HFCs", "PFCs", "SF6", "Total"))
    assert by_gas["2001", "Total without land use"] == approx((15, 6.77, 0, 0, 21.77))
    by_year = {" ".join(row[0].split()): row[1:] for row in book["_Year by year"].values if row[0]}
    assert by_year["4A Forest land"] == (-40, -60, -50)


def test_the_page_draws_removals_below_the_axis_and_shares_of_the_emissions(summary):
    assert summary(LIMING | WOODS | COLD, YEARS, "-o land.html").status == 0
    page = Path("land.html").read_text(encoding="utf-8")
    trend, categories, _ = map(json.loads, re.findall(r"data-chart='([^']*)'", page))
    assert (trend["kind"], trend["totals"], trend["series"][-1]["values"]) == ("stacks", 2, [-40, -60])
    assert categories["series"][0]["values"] == approx([-6000 / 21.77, 1500 / 21.77, 677 / 21.77])


def test_a_table_that_only_shares_the_id_leaves_the_summary_as_it_was(summary):
    table = OURS.replace("fallback: shipped\n", "") + "CH4: 21\n"
    outcome = summary({"gwp.yaml": table}, {"1-6": "mine,A,B\nunderground_mining,1,10\n"})
    assert figures(outcome, "total", "co2e")["total"] == approx(6.7 * 28)
    assert "add 'fallback: shipped'" in outcome.err


def test_the_report_lists_the_codes_that_have_moved(summary):
    remarks = json.loads(summary({}, SODA, "--categories crt --format json").out)["remarks"]
    assert "Sources that had other codes in 1996: 2A3 → 2A4; 2A4 → 2B7." in remarks


def test_a_code_of_a_teams_own_list_does_not_move_in_silence(summary):
    shipped = Library().source("list", "categories").text
    own = {
        "categories": shipped.replace("Limestone and dolomite use", "Glass"),
        "glass": sheet("glass", "report E as CO2 under 2A3"),
    }
    told = summary(own, {"glass": "A\n1\n"}, "--categories crt").err
    assert "moves from 2A3 (Glass) of your list to 2A4" in told
    assert "[moved-category," in told


def test_a_terminal_shows_a_group_in_place_of_its_gases(summary):
    text = summary(COLD, COLD_DATA, "--format table").out
    assert "HFC-32" not in text
    assert re.search(r"(?m)^Total +4 +3,277 +19,890 +117,167$", text)

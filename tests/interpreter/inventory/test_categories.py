"""Schemes of categories, gases and their warming potentials. All figures are invented."""

import globalwarmingpotentials
import pytest
from pytest import approx

from dsl.library import Library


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
        ("list crt extended: no_cement except 2A1\n", "'2A1' is none"),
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

"""Submitted workbooks become an inventory with the same totals."""

import csv
import re
from pathlib import Path

import pytest
from invented_form import NAMES, Own, submission, write
from pytest import approx

import gigagram


@pytest.fixture
def imported(run):
    def imported(*years):
        for tabs in years:
            write(f"{tabs['Summary2'][0][0]}.xlsx", tabs)
        outcome = run(f"gigagram import {' '.join(map(str, Path().glob('*.xlsx')))} -o inventory")
        assert outcome.status == 0, outcome.err
        return outcome.out

    return imported


def lines_of(sheet):
    with Path(f"inventory/{sheet}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def line_in(tabs, tab, label):
    return [row for row in tabs[tab][1] if row[0].startswith(label)][-1]


def test_the_inventory_has_the_published_figures_and_runs_without_a_warning(run, imported):
    told = imported(submission(2021), submission(2022, scale=1.1))
    summary = run("gigagram inventory inventory")

    assert summary.err == ""
    assert summary.cell("co2e", year="2021", category="total", gas="total") == approx(70.084)
    assert summary.cell("co2e", year="2022", category="total", gas="total") == approx(77.0924)
    assert summary.cell("emissions", year="2021", category="biomass", gas="CO2") == approx(5)
    assert summary.cell("emissions", year="2021", category="2F1", gas="HFC134a") == approx(0.002)
    assert summary.cell("emissions", year="2021", category="3H", gas="CO2") == "NE"
    # Fuel, chalk and sheep: (7.084 + 4 + 22.4) of 90.084 kt.
    assert "37.2% of the total without land is computed" in told
    assert "not the sum" not in told


def test_activity_and_factors_stand_on_the_sheets_under_the_names_of_the_country(imported):
    imported(submission())

    fuel = {
        (line["gas"], line["column"]): line for line in lines_of("2006-stationary") if line["fuel"] == "mixed_liquid"
    }
    assert (fuel["", "consumption"]["2021"], fuel["", "consumption"]["basis"]) == ("100", "gross_factors")
    assert fuel["CO2", "factor (t/TJ)"]["2021"] == "70"
    assert fuel["CO2", "factor (t/TJ)"]["source"] == "INV-2023 Table1.A(a)s1"
    assert [line["2021"] for line in lines_of("2006-enteric") if line["herd"] == "Hill sheep"] == ["100", "8"]
    chalk = [(line["part"], line["column"], line["2021"]) for line in lines_of("own-factors")]
    part = "2.A.4.d. Other > Chalk of Inventia"
    assert chalk == [(part, "activity", "10"), (part, "factor", "500000"), (part, "recovered", "1")]
    assert [line["2021"] for line in lines_of("carbon-stocks") if line["column"] in ("gains", "losses")] == ["9", "-3"]


def test_doubling_an_activity_doubles_its_line_alone(run, imported):
    imported(submission())
    file = Path("inventory/2006-enteric.csv")
    file.write_text(file.read_text().replace("head),100,", "head),200,"))
    summary = run("gigagram inventory inventory")

    assert summary.cell("emissions", category="3A2", gas="CH4") == approx(1.6)
    assert summary.cell("co2e", category="total", gas="total") == approx(70.084 + 22.4)


def test_a_source_that_has_activity_in_some_years_leaves_no_gap(run, imported):
    imported(submission(2021, cement="C"), submission(2022, cement=80))
    summary = run("gigagram inventory inventory")

    assert summary.err == ""
    assert [summary.cell("emissions", year=year, category="2A1", gas="CO2") for year in ("2021", "2022")] == [40, 40]
    assert [(line["2021"], line["2022"]) for line in lines_of("reported") if line["category"] == "2A1"] == [
        ("40", "IE")
    ]


def test_a_total_that_has_more_than_its_parts_keeps_the_rest(run, imported):
    tabs = submission()
    line_in(tabs, "Table3.A", "Hill sheep")[1:] = [75, 8, 0.6]
    told = imported(tabs)

    assert re.search(r"Table3.A!E9 .* is 0.8 kt, and its parts come to 0.6 kt. The difference is kept", told)
    assert run("gigagram inventory inventory").cell("co2e", category="total", gas="total") == approx(70.084)


def test_a_slip_in_one_total_is_told_and_not_taken_over(run, imported):
    tabs = submission()
    line_in(tabs, "Table1", "1.A.1.a")[1] = 70
    told = imported(tabs)

    assert re.search(r"Table1!C10 .* is 70 kt, and its parts come to 7 kt. The parts are kept", told)
    assert run("gigagram inventory inventory").cell("emissions", category="1A1a", gas="CO2") == approx(7)
    assert "Not in its parts" not in Path("inventory/reported.csv").read_text()


def test_own_categories_and_own_fuels_are_told_apart(run, imported):
    tabs = submission()
    rows = tabs["Table1.A(a)s1"][1]
    total, liquid, _, biomass = rows[-4:]
    rows += [
        ["1.A.1.a.iv. Other (please specify)", *total[1:]],
        [Own("Total of the islands"), *liquid[1:]],
        ["Other liquid fuels (please specify)", *liquid[1:]],
        [Own("Lamp oil"), *liquid[1:]],
        [Own("Mainland"), 50, "GCV", "", "", "", "NO", 0.002, "NO"],
        ["Other liquid fuels (please specify)", "NO", "GCV", *["NO"] * 6],
        biomass,
    ]
    told = imported(tabs)

    parts = {line["part"] for line in lines_of("2006-stationary") if line["2021"] in ("100", "50")}
    assert parts == {
        "1.A.1.a.iv. Other > Total of the islands > Other liquid fuels > Lamp oil",
        "1.A.1.a.iv. Other > Mainland",
    }
    assert "not the sum" not in told
    assert run("gigagram inventory inventory").cell("co2e", category="total", gas="total") == approx(70.084)


def test_the_older_format_has_short_codes_and_older_potentials(run):
    corner = ["Inventory 2019", "Submission 2021 v1", "INVENTIA"]
    header = [[NAMES, "CO2", "CH4", "N2O"], ["", "(kt)"]]
    waste = [["Total waste", "", 2.0], ["A. Solid waste disposal", "", 2.0], ["1. Managed sites", "", 2.0]]
    tabs = dict.fromkeys(("Table1s2", "Table2(I)s1", "Table2(I)s2", "Table3s1", "Table3s2", "Table4"), header)
    tabs |= {
        "Table1s1": [*header, ["Total Energy", 9.0], ["A. Fuel combustion", 9.0], ["1. Energy industries", 9.0]],
        "Table5": header + waste,
        "Summary2": [
            [NAMES, "CO2", "CH4", "N2O", "Total"],
            ["", "CO2 equivalent (kt)"],
            ["Total (net emissions)", 9.0, 50.0, "", 59.0],
            ["1. Energy", 9.0, "", "", 9.0],
            ["5. Waste", "", 50.0, "", 50.0],
            ["A. Solid waste disposal", "", 50.0, "", 50.0],
        ],
    }
    write("crf.xlsx", {name: (corner, rows) for name, rows in tabs.items()})
    imported = gigagram.import_submissions("crf.xlsx", "inventory")
    summary = run("gigagram inventory inventory")

    assert (imported.country, imported.years, imported.gwp) == ("Inventia", ("2019",), "AR4")
    assert summary.cell("emissions", category="5A1", gas="CH4") == 2
    assert summary.cell("co2e", category="total", gas="total") == 59


@pytest.mark.parametrize(
    ("other", "message"),
    [
        (submission(2021), "is for 2021 too"),
        (submission(2022, country="Elsewhere"), "a workbook of Elsewhere"),
        ({"Table1": submission(2022)["Table1"]}, "no figures that can be read in Summary2"),
        (b"PK\x03\x04 and no more", "damaged"),
        (b"year,gas\n", "not a workbook"),
    ],
)
def test_a_workbook_that_does_not_belong_stops_the_import(run, other, message):
    write("a.xlsx", submission(2021))
    if isinstance(other, bytes):
        Path("b.xlsx").write_bytes(other)
    else:
        write("b.xlsx", other)

    assert re.search(f"b.xlsx.*{message}", run("gigagram import a.xlsx b.xlsx -o inventory").refusal)
    assert not Path("inventory").exists()


def test_a_folder_with_files_is_never_written_over(run):
    write("a.xlsx", submission())

    assert "not an empty folder" in run("gigagram import a.xlsx -o ours", {"ours/reported.csv": "mine"}).refusal
    assert [path.read_text() for path in Path("ours").iterdir()] == ["mine"]


def test_a_change_of_basis_between_years_changes_no_figure(run, imported):
    net = submission(2022)
    for row in net["Table1.A(a)s1"][1][3:]:
        row[2] = "NCV"
    imported(submission(2021), net)
    summary = run("gigagram inventory inventory")

    assert summary.err == ""
    assert [summary.cell("emissions", year=year, category="1A1a", gas="CO2") for year in ("2021", "2022")] == [7, 7]


def test_biomass_stays_a_memo_item_where_no_sheet_of_fuels_has_the_row(run, imported):
    tabs = submission()
    del tabs["Table1.A(a)s1"][1][-4:]
    tabs["Table1"][1].remove(line_in(tabs, "Table1", "1.A.1.a"))
    imported(tabs)
    summary = run("gigagram inventory inventory")

    assert summary.cell("co2e", category="total", gas="total") == approx(70.084)
    assert summary.cell("emissions", category="biomass", gas="CO2") == approx(5)

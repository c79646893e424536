"""An inventory fills a copy of the user's form."""

import re
import zipfile
from pathlib import Path

import pytest
from invented_form import read, row_of, submission, write
from pytest import approx

import gigagram

FIGURES = ("Summary2", "Table1", "Table2(I)", "Table3", "Table4", "Table5", "Table1.A(a)s1", "Table2(I).A-H")
OURS = {
    "ours/inventory.yaml": "title: Otherland, 2021 to 2023\n",
    "ours/2006-enteric.csv": "animal,herd,column,2021,2023\n"
    "sheep,=1+1,population,50000,60000\nsheep,=1+1,factor,5,5\ngoats,,population,2000,4000\ngoats,,factor,5,5\n",
    "ours/2006-cement.csv": "product,factor,source,2021,2023\nclinker_produced,0.5,Assay,731917,812345\n",
    "ours/reported.csv": "category,gas,note,2021,2023\n3H,CO2,No sales figures,NE,NE\n2A4,CO2,,3,4\n",
}


@pytest.fixture
def form(run):
    return write("form.xlsx", submission(2021))


@pytest.fixture
def filled(run, form):
    def filled(files=OURS, flags=""):
        outcome = run(f"gigagram export ours --form form.xlsx --years 2023 -o out {flags}", files)
        assert outcome.status == 0, outcome.err
        return read("out/Otherland-CRT-2023.xlsx")

    return filled


def everything_in(path):
    with zipfile.ZipFile(path) as archive:
        return " ".join(archive.read(name).decode() for name in archive.namelist())


def test_what_was_imported_comes_back_in_the_form_of_the_year_before(run, form):
    published = read(write("2022.xlsx", submission(2022, scale=1.1)))
    gigagram.import_submissions(["form.xlsx", "2022.xlsx"], "inventory")
    exported = gigagram.export("inventory", form, "out", years=2022, submission="INV-2024")
    ours = read(*exported.files)

    for tab in (*FIGURES, "Table1.A(c)", "Table2(II)", "Table3.A", "Table4.A"):
        for theirs, row in zip(published[tab], ours[tab], strict=False):
            numbers = {at: value for at, value in enumerate(theirs) if value and isinstance(value, float)}
            assert {at: row[at] for at in numbers} == approx(numbers), (tab, theirs)
    assert [row[-1] for row in ours["Table1"][:3]] == ["2022", "INV-2024", "Inventia"]
    assert row_of(ours["Table1.A(a)s1"], "Solid fuels")[:3] == ["NO", "GCV", "NO"]
    assert row_of(ours["Table2(I).A-H"], "Chalk")[0] == "Chalk used"
    assert exported.added_rows == []
    assert run("gigagram audit out").lines == []


def test_nothing_of_the_other_country_survives(filled):
    tabs = filled()

    assert not re.search(
        "Inventia|INV-2023|Hill sheep|Pine|Clinker|T3|GCV<",
        everything_in("out/Otherland-CRT-2023.xlsx").replace("NCV/GCV", ""),
    )
    assert [value for row in tabs["Table1"] + tabs["Table8s1"] for value in row if isinstance(value, float)] == []
    assert row_of(tabs["Table1"], "(1) A footnote") == []


def test_rows_are_added_in_their_order_and_text_stays_text(filled):
    rows = filled()["Table3.A"][7:13]

    assert rows == [
        ["3.A.2. Sheep", 60, approx(5), approx(0.3)],
        ["3.A.2.a. Other (please specify)", 60, approx(5), approx(0.3)],
        ["=1+1", 60, approx(5), approx(0.3)],
        ["3.A.4. Other livestock", 4, approx(5), approx(0.02)],
        ["3.A.4.d. Goats", 4, approx(5), approx(0.02)],
        ["3.A.4.e. Horses"],
    ]
    with zipfile.ZipFile("out/Otherland-CRT-2023.xlsx") as archive:
        (tab,) = [text for text in map(archive.read, archive.namelist()) if b"3.A.4.d. Goats" in text]
    # The box stood in row 15. One row has gone, and two have come.
    assert b"<f>" not in tab and b'sqref="B16"' in tab


def test_grey_cells_stay_empty_and_white_ones_are_listed(filled):
    tabs = filled()

    assert row_of(tabs["Table2(I).A-H"], "2.A. Mineral") == ["", "", "", approx(410.1725)]
    assert row_of(tabs["Table2(I).A-H"], "2.A.1") == ["", approx(812.345), approx(0.5), approx(406.1725)]
    assert "2023,Table3.A,3.A.4.e. Horses,C13:E13\n" in Path("out/empty-cells.csv").read_text()


def test_the_trend_gets_a_column_for_each_year(filled):
    rows = filled()["Table10s1"]

    assert rows[4][1:4] == ["2020", "2021", "2023"]
    assert row_of(rows, "3. Agriculture") == ["", approx(0.26 * 28), approx(0.32 * 28)]


def test_methods_key_categories_recalculations_and_keys(filled):
    old = {"old/reported.csv": "category,gas,2023\n2A1,CO2,400\n"}
    tabs = filled(OURS | old, "--previous old")

    assert row_of(tabs["Summary3"], "3.A") == ["", "", "T1", "CS"]
    assert (row_of(tabs["Table7"], "2.A.1")[:2], row_of(tabs["Table7"], "1.A.1")) == (["CO2", "X"], ["CO2"])
    assert row_of(tabs["Table8s1"], "2.A") == approx([400, 410.1725, 10.1725, 100 * 10.1725 / 400])
    assert tabs["Table9"][6:8] == [
        ["CO2", "3. Agriculture", "3.H. Urea application", "No sales figures"],
        ["(1) A footnote of the form."],
    ]


def test_confidential_activity_is_nowhere_in_the_workbook(filled):
    tabs = filled(OURS | {"ours/inventory.yaml": "title: Otherland\nconfidential: {activity: [2A1]}\n"})

    assert row_of(tabs["Table2(I).A-H"], "2.A.1") == ["", "C", "C", approx(406.1725)]
    assert not re.search(r"812\.?34", everything_in("out/Otherland-CRT-2023.xlsx"))


def test_confidential_emissions_stay_in_the_totals(filled):
    tabs = filled(OURS | {"ours/inventory.yaml": "title: Otherland\nconfidential: {emissions: [2A1, 2A4]}\n"})

    assert row_of(tabs["Table2(I)"], "2.A.1")[0] == "C"
    assert row_of(tabs["Summary2"], "Total")[-1] == approx(410.1725 + 0.32 * 28)
    assert not re.search(r"406\.17|812\.?34|365\.95", everything_in("out/Otherland-CRT-2023.xlsx"))


@pytest.mark.parametrize(
    ("files", "flags", "message"),
    [
        ({"ours/reported.csv": "category,gas,2021,2023\n3H,CH4,1,1\n"}, "", "CH4 of category 3H has no place"),
        ({}, "--years 2030", "nothing for 2030"),
        ({"form.xlsx": "year,gas\n"}, "", "not a workbook"),
        ({"out/Otherland-CRT-2023.xlsx": "by hand"}, "", "this file exists"),
    ],
)
def test_a_fault_writes_nothing(run, form, files, flags, message):
    assert message in run(f"gigagram export ours --form form.xlsx -o out {flags}", OURS | files).refusal
    assert [str(path) for path in Path().glob("out/*")] == [name for name in files if name.startswith("out/")]


def test_a_form_with_formulas_or_without_its_tables_is_refused(run):
    write("formulas.xlsx", submission(), formula=True)
    write("part.xlsx", {"Table1": submission()["Table1"]})

    assert "has formulas" in run("gigagram export ours --form formulas.xlsx -o out", OURS).refusal
    assert "is no form" in run("gigagram export ours --form part.xlsx -o out").refusal
    assert not Path("out").exists()

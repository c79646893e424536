"""Every format shows the same tables, with the same marks."""

import io
import re
from pathlib import Path

import openpyxl
import polars as pl
import pytest
from pages import charts, plain, row, rows

import gigagram
from interpreter.messages import Appendix
from interpreter.writing import write_appendices
from interpreter.writing.tables import SummaryTables, Wording, table_json

# Cement: A * B / 1000 Gg of CO2.  Coal mining: A * B * 0.67 Gg of CH4, which AR5 counts 28 times. It lacks 2002.
WITH_A_GAP = {
    "land/2-1-1.csv": "year,product,A,B\n" + "".join(f"{year},clinker,2000000,0.5\n" for year in (2000, 2001, 2002)),
    "land/1-6.csv": "year,mine,A,B\n2000,underground_mining,1,10\n2001,underground_mining,1,10\n",
}
MISSING = "Data is missing for 2002."
SHEET = 'worksheet {0} "{0}"\nrows animal: cattle, sheep\ninput A [Gg]\nE = A [Gg]\nreport E as CH4 under 1B1\n'
TWO_TIERS = {
    "own/simple.def": SHEET.format("simple"),
    "own/better.def": SHEET.format("better") + "replaces simple by animal\n",
    "land/better.csv": "animal,2000,2001\ncattle,9,9\n",
}
FALLBACK = "The method falls back to a lower tier for 2002: sheet simple is reported in place of sheet better."


def cells_of(tab):
    return [[cell for cell in line if cell.value is not None] for line in tab.iter_rows()]


def words(tab):
    return " ".join(str(cell.value) for line in cells_of(tab) for cell in line)


def test_the_report_marks_a_year_with_gaps(run):
    run("gigagram inventory land -o page.html", WITH_A_GAP)
    page = Path("page.html").read_text("utf-8")
    overview, years, summary = (
        page.split(f'<div data-part="({name})"')[1] for name in ("overview", "years", "summary")
    )
    assert MISSING in plain(overview.split("<dl")[0])
    marks = dict(re.findall(r'<dt>(\w+)</dt><dd class="(\w*)"', overview))
    assert marks == {"Total": "gap", "CO2": ""}
    assert charts(page)[0]["incomplete"] == [False, False, True]
    assert row(years, "Total") == ["1 187.60", "1 187.60", "1 000.00", "-15.8%"]
    total = re.search('<tr class="total">.*', years)[0]
    assert re.findall(r'<td class="([^"]*)"', total) == ["figure", "figure", "figure gap", "figure gap apart"]
    assert MISSING in plain(summary.split("<table")[0])


def test_the_workbook_marks_a_year_with_gaps(run):
    run("gigagram inventory land -o out.xlsx", WITH_A_GAP)
    book = openpyxl.load_workbook("out.xlsx", data_only=True)
    assert all(MISSING in words(book[name]) for name in ("_Summary", "_CO2 equivalents", "_Year by year"))
    lines = {line[0].value.strip(): line[1:] for line in cells_of(book["_Year by year"]) if line}
    assert [cell.value for cell in lines["Category"][:3]] == ["2000", "2001", "2002 *"]
    assert ["*" in cell.number_format for cell in lines["Total"]] == [False, False, True, True]
    assert not any("*" in cell.number_format for cell in lines["2A Mineral products"])


def test_a_script_gets_the_same_marks(run):
    run("gigagram inventory land", WITH_A_GAP)
    inventory = gigagram.inventory("land")._run
    wording = Wording(inventory, str)
    table = table_json(SummaryTables(inventory.summary, wording).by_year(("2000",)), wording)
    total = next(row["cells"] for row in table["rows"] if row["style"] == "total")
    assert [(cell["text"], cell["mark"]) for cell in total[3:]] == [("1\u202f000.00", "gap"), ("-15.8%", "gap")]
    assert table["notes"][0].startswith(MISSING)


@pytest.mark.parametrize("simple", ["animal,2000,2001,2002\ncattle,8,8,8\nsheep,1,1,1\n", "animal,2002\ncattle,8\n"])
def test_every_format_says_when_a_year_falls_back_to_a_lower_tier(run, simple):
    command = "gigagram inventory land --sheets own"
    assert FALLBACK in " ".join(run(f"{command} --format table", TWO_TIERS | {"land/simple.csv": simple}).out.split())
    run(f"{command} -o page.html")
    assert FALLBACK in plain(Path("page.html").read_text("utf-8").split("<dl")[0])
    run(f"{command} -o out.xlsx")
    assert FALLBACK in words(openpyxl.load_workbook("out.xlsx")["_Year by year"])


def test_a_whole_series_on_one_method_has_no_mark(run):
    files = TWO_TIERS | {"land/simple.csv": "animal,2000,2001\ncattle,8,8\nsheep,1,1\n"}
    text = run("gigagram inventory land --sheets own --format table", files).out
    assert "Total" in text and not re.search(r"\*|falls back|is missing", text)


def test_a_matrix_has_one_order_of_columns(run, monkeypatch):
    monkeypatch.setenv("COLUMNS", "300")
    data = "sector,fuel,C,L\nresidential,wood,800,79\nroad,gasoline,2000,137\nrail,coking_coal,500,37\n"
    text = run("evaluate 1-2-overview a.csv --format table", {"a.csv": data}).out
    run("evaluate 1-2-overview a.csv -o page.html")
    run("evaluate 1-2-overview a.csv -o out.xlsx")
    on_page = [heading.split()[0] for heading in rows(Path("page.html").read_text("utf-8"))[0][1:]]
    tab = openpyxl.load_workbook("out.xlsx")["_1-2-overview Matrix"]
    in_workbook = [cell.value.split()[0] for cell in tab[tab[tab.freeze_panes].row - 1][2:]]
    # Fuels, their subtotals and the total; then biomass, which is a memo item.
    assert on_page[0] == "D" and on_page[2:] == ["AL", "AM", "AP", "AQ", "AV"]
    assert in_workbook == on_page
    headings = text.split("─")[0].splitlines()
    letters = [(found.end(), found[0]) for line in headings for found in re.finditer(r"\b([DQ]|A[L-V])\b", line)]
    assert [letter for _, letter in sorted(letters)] == on_page


def test_a_blank_optional_axis_adds_no_rows(run):
    files = {
        "s.def": 'worksheet s "S"\nrows fuel: oil, gas\nrows part optional: ...\ninput A\nB = 2 * A\ntotal B\n',
        "a.csv": "fuel,A\noil,1\ngas,2\n",
    }
    lines = [line.split() for line in run("evaluate s.def a.csv --format table", files).out.splitlines()]
    assert lines[-3:] == [["oil", "1", "2"], ["gas", "2", "4"], ["Total", "6"]]


def test_no_filter_button_can_move_a_formula_or_what_one_refers_to(run):
    files = WITH_A_GAP | {"land/1-2.csv": "year,sector,fuel,unit,A\n2000,road,gasoline,kt,10\n"}
    run("gigagram inventory land --key-categories -o out.xlsx", files)
    book = openpyxl.load_workbook("out.xlsx")
    formulas = {tab.title: [c.value for line in cells_of(tab) for c in line if c.data_type == "f"] for tab in book}
    sortable = {tab.title for tab in book if tab.auto_filter.ref}
    assert {"_Warnings", "_Key categories"} <= sortable and "_Factors" in book
    for name in sortable:
        assert formulas[name] == []
        assert not any(f"'{name}'!" in formula for own in formulas.values() for formula in own)


@pytest.mark.parametrize("format_", ["table", "csv", "json", "html", "xlsx"])
def test_an_appendix_is_written_alone_in_any_format(format_):
    frame = pl.DataFrame({"year": ["2020"], "kiln": ["North"], "share": [12.5]})
    appendix = Appendix("kilns", "Kilns", frame, {"kiln": "Kiln", "share": "Share"})
    file = io.BytesIO()
    write_appendices(format_, "Ours", [appendix], file, str)
    text = words(openpyxl.load_workbook(file)["Kilns"]) if format_ == "xlsx" else file.getvalue().decode()
    assert re.search(r"(?s)2020.*North.*12\.5", text)


def test_the_french_analyses_have_neither_english_answers_nor_ids(run):
    files = {"land/2-2.csv": "year,product,A,u(A)\n2000,quicklime,1000,10\n"}
    run("gigagram inventory land --lang fr --key-categories --uncertainty propagation -o page.html", files)
    analyses = Path("page.html").read_text("utf-8").split('id="analyses"')[1].split('id="worksheets"')[0]
    cells = {cell for line in rows(analyses) for cell in line}
    assert {"oui", "2000, Chaux vive"} <= cells
    assert not [cell for cell in cells if cell in ("yes", "no", "co2e") or "quicklime" in cell]

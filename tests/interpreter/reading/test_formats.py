"""What a cell says by its look, in a workbook as Excel writes it and as LibreOffice saves that in each format."""

import io
import os
import re
import shutil
import struct
import subprocess
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from interpreter.reading.content import locate
from interpreter.reading.workbook.book import load

RAISED, LOWERED, STRUCK = {"font_script": 1}, {"font_script": 2}, {"font_strikeout": True}
LIME = ["product", "A"]
FLARE = """worksheet flare "Flaring"
rows site: onshore, offshore, ...
input A [PJ]
input B [kg CH4/PJ] default 2000
C = A * B [kg CH4]
total C
"""


def shown(number, code):
    return {"value": number, "num_format": code}


# A tuple is a text in pieces, each format before its piece. A dict is a cell with a format.
TABS = {
    "power": [["product", ("A (10", RAISED, "3", " t)")], ["quicklime", 2]],
    "gas": [["product", "A", ("B (kg CO", LOWERED, "2", "/t)"), "source"], ["quicklime", 100, 700, "x"]],
    "wrong gas": [["gas", "A", ("B (kg N", RAISED, "2", "O/t)")], [("N", RAISED, "2", "O"), 1000, 5]],
    "footnote": [LIME, ["quicklime", ("1250", RAISED, "2")]],
    "marks": [
        ["year", "product", ("A", RAISED, "(10)")],
        [("2020", RAISED, "p"), ("Quicklime", RAISED, "a,b"), 100],
        [2020, ("Dolomitic lime", RAISED, "2)"), 100],
    ],
    "mark alone": [LIME, ["quicklime", {"value": 1, **RAISED}]],
    "struck": [
        LIME,
        ["quicklime", 100],
        [{"value": "dolomitic_lime", **STRUCK}, {"value": 200, **STRUCK}],
        [{"value": "Source: an old yearbook", **STRUCK}],
    ],
    "corrected": [LIME, ["quicklime", (STRUCK, "12", "100")]],
    "unit": [LIME, ["quicklime", shown(2, '#,##0" kt";-#,##0" kt";"-"')], ["dolomitic_lime", shown(5, r"0\ \t")]],
    "scaled": [LIME, ["quicklime", shown(2000, '#,##0," kt"')], ["dolomitic_lime", shown(5e6, '0.0,,"M"')]],
    "years": [["product", 2019, 2020], ["quicklime", shown(2, '0" kt"'), 3]],
    "line": [["sector", "fuel", "A"], ["road", "gasoline", shown(2, '0" PJ"')]],
    "clash": [["product", "A (t)"], ["quicklime", shown(2, '0" kt"')]],
    "unknown": [LIME, ["quicklime", shown(2, '"< "0')]],
    "thousands": [LIME, ["quicklime", shown(2000, "#,##0,")]],
    "ordinary": [
        ["product", "A (kt)"],
        ["quicklime", shown(2, '_(* #,##0.00_);_(* (#,##0.00);_(* "-"??_);_(@_)')],
        ["dolomitic_lime", shown(5, '[Blue]#,##0" kt"')],
    ],
    "indent": [["site", "A"], ["North field", 10], [{"value": "Well 7", "indent": 1}, 4]],
    "spaces": [["site", "A"], ["North field", 10], ["  Well 7", 4]],
    "level": [["site", "A"], [{"value": "North field", "indent": 1}, 10], [{"value": "Well 7", "indent": 1}, 4]],
    "blanks": [["site", "A", "B"], *([f"well {at}", at, f'=IF(B{at + 1}>99,1,"")'] for at in (1, 2, 4, 8))],
    # In .xls these fill several records, and the last text comes after them.
    "long": [*([("é" * 90, RAISED, "1", f"{at}" + "ж" * (at % 2))] for at in range(300)), [("10", RAISED, "6")]],
}


def save(path, tabs, hidden=()):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in tabs.items():
            tab = book.add_worksheet(name)
            if name in hidden:
                tab.hide()
            for row, cells in enumerate(rows):
                for column, cell in enumerate(cells):
                    if isinstance(cell, tuple):
                        parts = (book.add_format(part) if isinstance(part, dict) else part for part in cell)
                        tab.write_rich_string(row, column, *parts)
                    elif isinstance(cell, dict):
                        look = {key: value for key, value in cell.items() if key != "value"}
                        tab.write(row, column, cell["value"], book.add_format(look))
                    elif str(cell).startswith("="):
                        tab.write_formula(row, column, cell, None, "")
                    else:
                        tab.write(row, column, cell)
    return path


def rewritten(path, change=lambda text: text, rename=str):
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(content := io.BytesIO(), "w") as new:
        for name in old.namelist():
            part = old.read(name)
            new.writestr(rename(name), change(part.decode()) if name.endswith(".xml") else part)
    return content.getvalue()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("formats")
    originals = [
        save(folder / "cells.xlsx", TABS),
        save(folder / "tabs.xlsx", {"Data": TABS["power"], "Old": TABS["power"]}, hidden=["Old"]),
    ]
    for kind in ("xlsx", "ods", "xls") if shutil.which("soffice") else ():
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder / "saved", *originals]
        subprocess.run(command, check=True, capture_output=True, timeout=300)
    return folder


def existing(path):
    if not path.exists():
        pytest.skip("LibreOffice is not installed")
    return path


@pytest.fixture(params=["cells.xlsx", "saved/cells.xlsx", "saved/cells.ods", "saved/cells.xls"])
def book(request, folder):
    return existing(folder / request.param)


@pytest.fixture
def tab(run, book):
    return lambda name, sheet="2-2": run(f"evaluate {sheet} {book} --tab '{name}'", {"flare.def": FLARE})


def test_a_raised_power_multiplies_and_a_raised_mark_is_no_digit(tab):
    assert tab("power").cell("A", product="quicklime") == 2000
    assert "footnote!B2: `1250²` has a footnote mark" in tab("footnote").refusal
    marked = tab("marks")
    assert (marked.cell("A", year="2020", product="total"), marked.err) == (200, "")


def test_a_value_that_is_all_superscript_is_questioned(run, folder):
    assert "`1` is a superscript" in run(f"evaluate 2-2 {folder}/cells.xlsx --tab 'mark alone'").err


def test_a_formula_of_a_gas_is_read_whether_its_digit_is_lowered_or_raised(tab):
    assert tab("gas").cell("C", product="quicklime") == 70
    assert tab("wrong gas", "2-7").cell("C", gas="N2O", line="row") == 5000


def test_the_fonts_of_a_text_are_found_after_many_others(book):
    rows = load(locate(book)).grid("long").rows
    assert [row[0] for row in rows] == [*("é" * 90 + f"¹{at}" + "ж" * (at % 2) for at in range(300)), "10⁶"]


def test_what_is_struck_out_is_told(tab):
    whole, part = tab("struck"), tab("corrected")
    assert whole.cell("A", product="total") == 300
    assert "struck!A3: cells of this line are struck out" in whole.err and whole.err.count("warning") == 1
    assert part.cell("A", product="quicklime") == 100 and "`12` is struck out" in part.err


@pytest.mark.parametrize(("name", "tonnes"), [("unit", 2005), ("scaled", 5_002_000), ("ordinary", 7000)])
def test_a_number_is_in_the_unit_that_its_format_shows(tab, name, tonnes):
    outcome = tab(name)
    assert (outcome.cell("A", product="total"), outcome.err) == (tonnes, "")


def test_a_format_gives_the_unit_of_one_year_or_of_a_line(tab):
    assert [line["A"] for line in tab("years").lines if line["product"] == "total"] == ["2000.0", "3.0"]
    assert tab("line", "1-2").cell("C", sector="road", fuel="gasoline") == 2000


@pytest.mark.parametrize(
    ("name", "tonnes", "doubt"),
    [
        ("clash", 2, "shows 'kt', but the number is read in [t]"),
        ("unknown", 2, "adds '<', which is not read"),
        ("thousands", 2000, "divided by 1,000, but it is read in full"),
    ],
)
def test_a_format_that_is_not_followed_is_told(tab, name, tonnes, doubt):
    outcome = tab(name)
    assert outcome.cell("A", product="total") == tonnes and doubt in outcome.err


@pytest.mark.parametrize(("name", "is_told"), [("indent", True), ("spaces", True), ("level", False)])
def test_a_row_that_is_indented_under_another_is_questioned(tab, name, is_told):
    outcome = tab(name, "flare.def")
    assert (outcome.cell("C", site="total"), "indented under line 2" in outcome.err) == (28_000, is_told)


@pytest.mark.parametrize("name", ["tabs.xlsx", "saved/tabs.ods", "saved/tabs.xls"])
def test_a_hidden_tab_with_the_same_headers_is_told_unless_one_is_chosen(run, folder, name):
    outcome = run(f"evaluate 2-2 {existing(folder / name)}")
    assert outcome.cell("A", product="total") == 2000 and "the hidden tab `Old`" in outcome.err
    assert run(f"evaluate 2-2 {folder / name} --tab Old").err == ""


def test_a_second_tab_is_told_unless_it_is_that_of_another_sheet(run):
    lime, cement = [LIME, ["quicklime", 1]], [LIME, ["clinker", 1]]
    save(
        "a.xlsx", {"2-2": lime, "2-1-1": cement, "2-2 (2)": TABS["power"], "_old": lime, "Lists": [LIME, ["quicklime"]]}
    )
    told = run("evaluate 2-2 a.xlsx").err
    assert "the tab `2-2 (2)` has the headers" in told and told.count("warning") == 1
    save("b.xlsx", {"Cover": [["Lime statistics"], ["Ministry", "of mines"]], "Data": lime}, hidden=["Data"])
    assert "unhide it, or give --tab `Data`" in run("evaluate 2-2 b.xlsx").refusal


def test_a_hidden_tab_of_an_inventory_is_told(run):
    tabs = {"2-2": [LIME, ["quicklime", 1000]], "2-1-1": [LIME, ["clinker", 1000]], "lists": [["x"]]}
    outcome = run(f"gigagram inventory {save('land.xlsx', tabs, hidden=['2-1-1', 'lists'])}")
    assert outcome.cell("emissions", category="total", gas="CO2") == 0.79
    assert "the tab '2-1-1' is hidden" in outcome.err and "lists" not in outcome.err


@pytest.mark.parametrize(
    "cell",
    [
        'office:value-type="float" office:value="0"><text:p>#DIV/0!</text:p>',
        'office:value-type="error" office:string-value="#DIV/0!"><text:p>#DIV/0!</text:p>',
    ],
)
def test_an_error_as_excel_saves_it_in_ods_is_no_zero(run, folder, cell):
    old = 'office:value-type="float" office:value="700" calcext:value-type="float"><text:p>700</text:p>'
    content = rewritten(existing(folder / "saved/cells.ods"), lambda text: text.replace(old, cell))
    assert "gas!C2: `#DIV/0!`" in run("evaluate 2-2 a.ods --tab gas", {"a.ods": content}).refusal


def test_a_formula_that_is_filled_down_in_xls_may_give_a_blank(run, folder):
    """Excel writes the formula once, and in each cell only a token that points to it."""
    content = bytearray(existing(folder / "saved/cells.xls").read_bytes())
    results = [found.start() for found in re.finditer(b"\x03\0\0\0\0\0\xff\xff", content)]
    assert len(results) == 4
    for at in results:
        (size,) = struct.unpack_from("<H", content, at + 14)
        content[at + 14 : at + 16 + size] = struct.pack("<HB2H", 5, 1, 1, 2).ljust(size + 2, b"\0")
    outcome = run("evaluate flare.def a.xls --tab blanks", {"a.xls": bytes(content), "flare.def": FLARE})
    assert outcome.cell("C", site="total") == 30_000


@pytest.mark.parametrize(
    "oddity",
    [
        {"rename": lambda name: name.replace("/", "\\")},
        {"rename": lambda name: name.replace("sharedStrings", "SharedStrings").replace("sheet1", "Sheet1")},
        *({"change": lambda text, ref=ref: text.replace('"A1:B2"', f'"{ref}"')} for ref in ("1:2", "A:B", "B2:A1", "")),
    ],
)
def test_a_workbook_that_excel_opens_is_read(run, oddity):
    content = rewritten(save("plain.xlsx", {"T": TABS["power"]}), **oddity)
    assert run("evaluate 2-2 odd.xlsx", {"odd.xlsx": content}).cell("A", product="total") == 2000


def test_a_password_is_named_as_the_cause_and_only_then(run, folder):
    xls, ods = (existing(folder / f"saved/tabs.{kind}") for kind in ("xls", "ods"))
    plain, code_page = xls.read_bytes(), struct.pack("<3H", 0x42, 2, 1200)
    entry = "Workbook".encode("utf-16-le").ljust(32, b"\0")
    locked = [
        plain.replace(code_page, struct.pack("<3H", 0x2F, 2, 1), 1),
        plain.replace(entry, "EncryptedPackage".encode("utf-16-le")),
        rewritten(
            ods, lambda text: text.replace("</manifest:manifest>", "<manifest:encryption-data/></manifest:manifest>")
        ),
    ]
    for content in locked:
        assert "as it has a password" in run("evaluate 2-2 locked", {"locked": content}).refusal
    assert "password" not in run("evaluate 2-2 cut", {"cut": ods.read_bytes()[:900]}).refusal


def test_only_rows_that_hold_something_are_worked_on(run):
    with xlsxwriter.Workbook("far.xlsx") as book:
        tab = book.add_worksheet("T")
        tab.write_row(2, 1, LIME)
        tab.write_row(3, 1, ["quicklime", 5])
        tab.write(1_048_575, 2, 7)
    assert load(locate(Path("far.xlsx"))).grid("T").in_use == [2, 3, 1_048_575]
    assert "T!B1048576" in run("evaluate 2-2 far.xlsx").refusal


def test_the_units_that_our_own_workbook_shows_read_back_without_a_word(run):
    data = "fuel,A,B,E,source\ncoal_low,100,1,25,x\nnatural_gas,100,0.01,35000,x\n"
    run("evaluate 1-4 a.csv -o a.xlsx", {"a.csv": data})
    back = run("evaluate 1-4 a.xlsx")
    assert [back.cell("B", fuel=fuel) for fuel in ("coal_low", "natural_gas")] == [1, 0.01]
    assert "format" not in back.err


def test_a_workbook_that_is_saved_again_with_the_same_size_and_date_is_read_again(tmp_path):
    path = tmp_path / "same.xlsx"
    for number in (1, 2):
        with xlsxwriter.Workbook(content := io.BytesIO()) as book:
            book.add_worksheet("T").write(0, 0, number)
        with zipfile.ZipFile(content) as packed, zipfile.ZipFile(path, "w") as stored:
            for name in packed.namelist():
                stored.writestr(name, packed.read(name))
        os.utime(path, (0, 0))
        assert load(locate(path)).grid("T").rows == [[number]]

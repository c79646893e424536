import datetime
import shutil
import subprocess

import openpyxl
import pytest
import xlsxwriter

from interpreter.reading import LINE, is_workbook, limits, tabs

TABLE = [["fuel", "A"], ["coal", 1]]


def save(path, change=None, **content):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in content.items():
        tab = book.create_sheet(name)
        for row in rows:
            tab.append(row)
    if change:
        change(book)
    book.save(path)
    return path


@pytest.fixture(scope="module")
def saved_by_libreoffice(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    folder = tmp_path_factory.mktemp("workbooks")

    def change(book):
        tab = book["Fuels"]
        for cells in ("A1:D1", "A4:A5", "C6:D6"):
            tab.merge_cells(cells)
        tab["D4"].number_format, tab["D5"].number_format = "0.0%", '0" %"'
        book["Faults"].merge_cells("B5:B6")
        book["Hidden"].sheet_state = "hidden"

    fuels = [
        ["Energy balance"],
        [],
        ["year", "fuel", "A\nProduction\n[TJ]", "B"],
        [1990, "coal", 1.234, 0.07],
        [None, "peat", "1 234,5", 7],
        ["007", "NO", "NO"],
        [1991, "gas", "=2*3", '=""'],
        ["Source: ministry"],
    ]
    faults = [["fuel", "A"], ["a", "=1/0"], ["b", datetime.date(2020, 1, 2)], ["c", "1.234"], ["d", 5], ["e"]]
    original = save(folder / "book.xlsx", change, Fuels=fuels, Faults=faults, Hidden=TABLE)
    for kind in ("xlsx", "ods", "xls"):
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", folder / "out", original]
        subprocess.run(command, check=True, capture_output=True, timeout=120)
    return folder / "out"


@pytest.fixture(params=["xlsx", "ods", "xls"])
def book(request, saved_by_libreoffice):
    return saved_by_libreoffice / f"book.{request.param}"


def test_a_tab_reads_as_it_shows(read, book):
    reading = read(book, tab="fuels")
    assert reading.table.headers == ("year", "fuel", "A\nProduction\n[TJ]", "B")
    assert reading.rows == [
        ("1990", "coal", 1.234, "7.0%"),
        ("1990", "peat", 1234.5, 7),
        ("007", "NO", "NO", "NO"),
        ("1991", "gas", 6, None),
    ]
    assert reading.table.half_digits(2, reading.frame[LINE][:2]).to_list() == pytest.approx([0.0005, 0.05])
    assert tabs(book) == ["Fuels", "Faults"]


def test_faults_name_the_tab_and_cell(read, book):
    report = read(book, tab="Faults").report
    assert "in Faults!B2: `#DIV/0!`" in report
    assert "in Faults!B3: `2020-01-02` is a date" in report
    assert "in Faults!B4: `1.234` may be" in report
    assert "in Faults!B5: `5` is merged" in report


def test_a_cut_workbook_is_refused(refused, book):
    assert "cannot be read" in refused(book.read_bytes()[:1500])


def test_a_formula_with_no_result_is_never_a_blank(read, tmp_path):
    path = save(tmp_path / "a.xlsx", T=[["year", "A", "B"], ["=1990", True, "=2*3"]])
    report = read(path).report
    assert "in T!A2: this formula has no saved result" in report
    assert "in T!B2: `TRUE` is a truth value" in report
    assert "in T!C2: this formula has no saved result" in report


@pytest.mark.parametrize(("author", "result", "cell"), [("", 0, "?"), ("", 6, 6), ("Gigagram", 0, 0)])
def test_a_library_s_zero_is_not_a_result(read, tmp_path, author, result, cell):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        book.set_properties({"author": author})
        tab = book.add_worksheet()
        tab.write("A1", "A")
        tab.write_formula("A2", "=2*3", None, result)
    assert read(tmp_path / "a.xlsx").cells == [(cell,)]


def test_the_one_tab_with_data_for_the_sheet_is_chosen(read, tmp_path):
    lists = [["fuel", "country"], ["coal", "France"]]
    path = save(tmp_path / "a.xlsx", Cover=[["Inventory"]], Empty=[], Lists=lists, Data=TABLE)
    assert read(path).table.place(2, 1).cell == "Data!B2"


def test_several_such_tabs_need_the_flag_or_the_sheet_s_name(read, refused, tmp_path):
    path = save(tmp_path / "a.xlsx", old=TABLE, so2=[["fuel", "A"], ["coal", 2]])
    assert "give --tab one of `old` or `so2`" in refused(path)
    assert "no tab `new`" in refused(path, tab="new")
    named = read(path, prefer_tab="so2")
    assert named.cells == [("coal", 2)] and "the tab `old` has the headers of this sheet too" in named.report
    assert read(path, prefer_tab="so2", tab="old").rows == [("coal", 1)]


def test_a_workbook_is_known_by_its_content(read, tmp_path):
    assert read(save(tmp_path / "a.csv", T=TABLE)).rows == [("coal", 1)]
    (tmp_path / "b.xls").write_text("fuel,A\ncoal,1\n")
    assert read(tmp_path / "b.xls").rows == [("coal", 1)]
    assert [is_workbook(tmp_path / name) for name in ("a.csv", "b.xls", "c.xlsx", ".")] == [True] + [False] * 3


def test_a_workbook_saved_again_is_read_again(read, tmp_path):
    assert read(save(tmp_path / "a.xlsx", T=TABLE)).rows == [("coal", 1)]
    assert read(save(tmp_path / "a.xlsx", T=[["A"], [2]])).rows == [(2,)]


def test_a_far_cell_is_refused_before_it_fills_memory(refused, tmp_path):
    path = save(tmp_path / "a.xlsx", lambda book: book["T"].cell(1_000_000, 16_000, "x"), T=TABLE)
    assert "more cells in a tab than the limit" in refused(path)


def test_a_workbook_that_unpacks_too_far_is_refused(refused, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1000)
    assert "unpacked workbook than the limit" in refused(save(tmp_path / "a.xlsx", T=TABLE))

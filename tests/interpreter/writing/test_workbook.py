"""What a reviewer finds in a workbook, and that it reads back."""

import csv
import io
import re
import shutil

import openpyxl
import pytest

from interpreter.writing.workbook.xlsx import limits

SO2 = """\
worksheet so2 "SO2 from fuel"
  source "Workbook, worksheet 1-4"
rows fuel "Fuel":
  solid "Solid fuels":
    coal "Coal"
    lignite "Lignite"
  gas "Natural gas"
input A "Consumption" [TJ]
input B "Sulphur"     [kg/TJ] default table(sulphur)
input C "Retained"    [%]     default 0
D = A * B * (100 - C) / 100 "Emissions" [kg]
for gas:
  input B [g/GJ]
total A, D
"""
SULPHUR = "table: sulphur\ntitle: Sulphur\nsource: A survey\nunit: kg/TJ\nkeys: []\nvalues: 4\n"
DATA = "year,fuel,A,B,C,source\n1990,coal,1000,0.5,10,Assays\n1990,lignite,NO,,,\n1990,gas,10,,,\n"


@pytest.fixture
def written(run):
    def written(data=DATA, definition=SO2, flags="", saved=False):
        files = {"s.def": definition, "sulphur.yaml": SULPHUR, "a.csv": data}
        outcome = run(f"evaluate s.def a.csv -o out.xlsx {flags}", files)
        assert outcome.status == 0, outcome.err
        return openpyxl.load_workbook("out.xlsx", data_only=saved)

    return written


def table(tab):
    """The lines under the frozen headings, by the first line of each heading."""
    header, *lines = tab.iter_rows(min_row=tab[tab.freeze_panes].row - 1)
    return [{head.value.split("\n")[0]: cell for head, cell in zip(header, line, strict=True)} for line in lines]


def texts(tab):
    return [value for row in tab.iter_rows(values_only=True) for value in row if value is not None]


def figures(outcome):
    """The lines of a CSV, with numbers to 12 digits and without their sources."""
    assert outcome.status == 0, outcome.err

    def rounded(text):
        return f"{float(text):.12g}" if re.fullmatch(r"-?[\d.]+(e-?\d+)?", text) else text

    lines = csv.DictReader(io.StringIO(outcome.out))
    return [{name: rounded(text) for name, text in line.items() if name != "source"} for line in lines]


def test_the_headings_are_those_of_the_paper_form(written):
    found = texts(written()["so2"])
    assert found[:2] == ["Worksheet so2: SO2 from fuel", "Workbook, worksheet 1-4"]
    assert "D\nEmissions\n[kg]\n= A * B * (100 - C) / 100" in found
    assert "Natural gas" in found


def test_results_are_formulas_with_their_values_saved(written):
    assert all(line["D"].data_type == "f" for line in table(written()["so2"]))
    assert [line["D"].value for line in table(written(saved=True)["so2"])] == [450, "NO", 450, 40, 490]


def test_a_total_adds_the_subtotals_above_it(written):
    data = "fuel,A\ncoal,1\nlignite,2\ngas,3\n"
    *_, subtotal, gas, total = table(written(data)["so2"])
    assert f"SUM({subtotal['D'].coordinate}:{gas['D'].coordinate})" in total["D"].value


def test_inputs_defaults_and_results_look_different(written):
    gas = table(written()["so2"])[3]
    assert len({gas[name].fill.fgColor.rgb for name in "ABD"}) == 3


def test_a_default_comes_from_the_tab_of_factors_with_its_source(written):
    book = written()
    row = re.fullmatch(r"='_Factors'!C(\d+)", table(book["so2"])[3]["B"].value)[1]
    assert {"Sulphur", 4, "kg/TJ", "A survey"} <= {cell.value for cell in book["_Factors"][row]}


def test_warnings_and_the_record_are_included(written):
    book = written("fuel,A,B\ncoal,1,9\n", flags="--estimate low")
    assert any("the line has no source" in text for text in texts(book["_Warnings"]))
    cause = table(book["_Warnings"])[0]["Cause"]
    assert (cause.value, cause.number_format) == (1, "General")
    about = texts(book["_About"])
    assert {"estimate", "low", "a.csv", "s.def", "Default"} <= set(about)
    assert re.fullmatch("[0-9a-f]{64}", about[about.index("a.csv") + 1])


def test_a_value_that_serves_every_copy_is_typed_once(written):
    definition = 'worksheet c "C"\neach gas: CH4, N2O\ninput A\nB = 2 * A\n'
    first, second = table(written("A\n7\n", definition)["c"])
    assert first["A"].value == 7
    assert first["A"].coordinate in second["A"].value


@pytest.mark.parametrize("text", ["=1+1", "{=A1}", "https://example.org", "007", "<r><t>x</t></r>"])
def test_text_stays_text(written, text):
    cell = table(written(f"fuel,A,note\ncoal,1,{text}\n")["so2"])[0]["Note"]
    assert (cell.value.strip(), cell.data_type, cell.hyperlink) == (text, "s", None)


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize(
    ("definition", "data"),
    [
        (SO2, DATA),
        (SO2, "fuel,A\ngas,1\n"),
        (
            'worksheet z "1990"\nrows: a, b\ninput A default 0\ninput B default 0\n'
            "input H default A * B\nC = A + B + H\ntotal B, H, C\n",
            "row,A,B\na,NO,\nb,2,\n",
        ),
        (
            'worksheet n "Names"\nrows: a "Same", b "Same", c "Total wells", ...\n'
            'input A "Share (of x) = y" [%]\ninput B "A" default 3\n'
            "C = A * if(given(B), B, 2 * B)\ntotal C\n",
            "country,row,A\nNO,a,1\nNO,b,2\nNO,c,3\n007,Plant 4,4\n",
        ),
    ],
    ids=["plain", "a row's own unit", "defaulted zeros", "awkward names"],
)
def test_a_workbook_reads_back(run, written, definition, data, language):
    written(data, definition, f"--lang {language}")
    back = run("evaluate s.def out.xlsx --strict")
    assert figures(back) == figures(run("evaluate s.def a.csv"))


@pytest.fixture
def one_year(exampleland, tmp_path):
    for path in shutil.copytree(exampleland, tmp_path / "land").glob("*.csv"):
        lines = path.read_text(encoding="utf-8").splitlines(keepends=True)
        path.write_text("".join(each for each in lines if each.startswith(("year", "2020"))), encoding="utf-8")


@pytest.mark.parametrize("language", ["en", "fr"])
def test_an_inventory_reads_back_without_its_own_factor_tables(run, one_year, language):
    def warnings(outcome):
        return set(re.findall(r"warning: (?:in \S+: )?(.*)", outcome.err))

    original = run("gigagram inventory land")
    run(f"gigagram inventory land -o out.xlsx --lang {language}")
    back = run("gigagram inventory out.xlsx")
    assert figures(back) == figures(original)
    # Without inventory.yaml, what it accepts is a warning again.
    (accepted,) = warnings(back) - warnings(original)
    assert accepted.startswith("sheets 2-6-1 and 1-2 both have figures")


def test_an_inventory_opens_on_the_sheet_asked_for_and_has_its_matrix_and_appendices(run, one_year):
    run("gigagram inventory land --sheet 1-4 -o out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    assert book.active.title == "1-4"
    assert "_Comparison of methods" in book
    assert "AL\nLiquid fossil fuels" in texts(book["_1-2-overview Matrix"])
    assert "u(A)" in table(book["1-4"])[0]


LONG = " + ".join(["A * A"] * 400)
DEEP = "abs(" * 70 + "A" + ")" * 70
WIDE = f"max({', '.join(['A'] * 300)})"


@pytest.mark.parametrize(
    ("formula", "limit"), [(LONG, "allows 8,192"), (DEEP, "allows 64"), (WIDE, "allows 255")], ids=range(3)
)
def test_a_formula_beyond_excel_is_refused(run, tmp_path, formula, limit):
    files = {"s.def": f'worksheet s "S"\ninput A\nB = {formula}\n', "a.csv": "A\n1\n"}
    outcome = run("evaluate s.def a.csv -o out.xlsx", files)
    assert outcome.status == 1
    assert limit in outcome.err
    assert not (tmp_path / "out.xlsx").exists()


def test_more_lines_than_excel_has_rows_are_refused(run):
    files = {"s.def": 'worksheet s "S"\ninput A\nB = A\n', "a.csv": "A\n" + "1\n" * limits.ROWS}
    outcome = run("evaluate s.def a.csv -o out.xlsx", files)
    assert outcome.status == 1
    assert "rows, and Excel allows 1,048,576" in outcome.err


def test_an_id_too_long_for_a_tab_is_refused(run):
    files = {"s.def": f'worksheet {"s" * 32} "S"\ninput A\nB = A\n', "a.csv": "A\n1\n"}
    assert "cannot name a tab" in run("evaluate s.def a.csv -o out.xlsx", files).err

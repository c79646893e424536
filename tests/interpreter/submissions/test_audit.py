"""The audit of an invented submission that adds up, and of copies with one slip each."""

import json
from pathlib import Path

import pytest
from invented import SUBMISSION, grid, workbook
from python_calamine import CalamineWorkbook

from dsl.text import OFFICIAL_TABLES
from interpreter.submissions.audit import run_audit


def submission(*changes, each=lambda value: value, shift=0):
    tabs = dict(SUBMISSION)
    for tab, old, new in changes:
        assert old in tabs[tab]
        tabs[tab] = tabs[tab].replace(old, new)
    rows = {tab: [[""] * shift + [*map(each, row)] for row in grid(text)] for tab, text in tabs.items()}
    return workbook({tab: [[]] * shift + lines for tab, lines in rows.items()})


def of_year(year, *changes):
    return submission(*changes, *((tab, "|2022", f"|{year}") for tab in SUBMISSION))


@pytest.fixture
def found(run):
    def found(data, flags=""):
        lines = run(f"gigagram audit s.xlsx {flags}", {"s.xlsx": data}).lines
        return [(each["table"], each["cell"], each["published"], round(float(each["computed"]), 9)) for each in lines]

    return found


def test_the_shipped_checks_are_valid(run, exampleland):
    assert run(f"gigagram validate --strict {OFFICIAL_TABLES}").status == 0


@pytest.mark.parametrize(
    "how",
    [
        {},
        {"shift": 3},
        {"each": lambda value: round(value, 1) if isinstance(value, float) and value > 0.1 else value},
        {"each": lambda value: float(f"{value:.3g}") if isinstance(value, float) and value != 2022 else value},
        {"each": lambda value: f"{value:g}" if isinstance(value, float) else value},
        {"each": lambda value: {"NO": 0.0, "NA": "", "IE,NO": "NO, IE"}.get(value, value)},
    ],
    ids=["as it is", "shifted", "one decimal", "three digits", "as text", "zeros and blanks for keys"],
)
def test_a_submission_that_adds_up_has_no_finding(found, how):
    assert found(submission(**how)) == []


@pytest.mark.parametrize(
    ("change", "finding"),
    [
        (("Table3", "0.5|132.5", "0.5|99.375"), ("Table3", "F16", "99.375", 132.5)),
        (("Table3", "0.5|132.5", "0.5|"), ("Table3", "F16", "", 132.5)),
        (("Table3", "0.5|132.5", "0.5|NE"), ("Table3", "F16", "NE", 132.5)),
        (("Table3", "Dairy cattle||3|", "Dairy cattle||30|"), ("Table3", "D8", "30.0", 3)),
        (("Table3", "Deer||0.25||7", "Deer||0.5||14"), ("Table3", "F10", "35.0", 42)),
        (("Summary2", "soils||NE|165.625", "soils||NE|186.25"), ("Summary2", "E7", "186.25", 165.625)),
        (("Table1.A(b)", "|100|300|50|", "|100|3000|50|"), ("Table1.A(b)", "K8", "330.0", 3030)),
        (("Table1.A(b)", "330|20|6.6", "330|73.3|6.6"), ("Table1.A(b)", "P8", "6.6", 24.189)),
        (("Table1.A(b)", "|1|1.1\n", "|1|\n"), ("Table1.A(b)", "T14", "", 1.1)),
        (("Table1.A(b)", "||||NO\n|Liquid", "||||NO|||5\n|Liquid"), ("Table1.A(b)", "T12", "24.2", 29.2)),
        (("Table1.A(b)", "|70|NO|40|", "|34|NO|4|"), ("Table1.D", "C7", "40.0", 4)),
        (("Table1.D", "77.5", "7.75"), ("Table1.D", "E7", "3.1", 0.31)),
    ],
)
def test_one_slip_is_one_finding(found, change, finding):
    assert found(submission(change)) == [finding]


def test_a_confidential_part_may_be_the_rest_of_its_total(found):
    assert found(submission(("Table3", "Deer||0.25||7", "Deer||C||C"))) == []


def test_the_largest_comes_first_and_only_strict_fails(run):
    data = submission(("Table1.D", "77.5", "7.75"), ("Table3", "0.5|132.5", "0.5|99.375"))
    outcome = run("gigagram audit s.xlsx", {"s.xlsx": data})
    assert outcome.out.splitlines()[:2] == [
        "country,year,table,cell,check,published,computed,difference",
        "Exampleland,2022,Table3,F16,CO2 equivalent,99.375,132.5,-33.125",
    ]
    assert (len(outcome.lines), run("gigagram audit s.xlsx --strict").status) == (2, 1)


def test_findings_are_in_order_of_co2_equivalent_and_jumps_come_last(run):
    # 0.5 kt of N2O is 132.5 kt, and 36 TJ of kerosene 2.79 kt.
    slips = ("Table3", "0.5|132.5", "1|132.5"), ("Table1.A(b)", "|70|NO|40|", "|34|NO|4|")
    jump = ("Table1.D", "10|70|0.7", "10|7000|70")
    lines = run("gigagram audit a.xlsx b.xlsx", {"a.xlsx": of_year(2021, jump), "b.xlsx": of_year(2022, *slips)}).lines
    assert [each["cell"] for each in lines if each["year"] == "2022"] == ["E16", "C7", "D8"]


@pytest.mark.parametrize("rounded", [lambda number: round(number, 2), lambda number: float(f"{number:.3g}")])
def test_some_results_rounded_among_exact_ones_are_no_findings(found, rounded):
    amounts = (3.14159265358, 2.71828182846, 1.41421356237, 17.3205080757, 2.2360679775, 0.0001234567891, 1.23456789012)
    lines = [[f"Herd {at}", amount, rounded(amount * 28)] for at, amount in enumerate(amounts)]
    lines += [["Exact", 1.23456789012, 1.23456789012 * 28], ["Slip", 0.0123456789, 0.0]]
    header = [["GREENHOUSE GAS SOURCE", "CH4", "Total GHG emissions", "CO2", "N2O"], ["", "(kt)"]]
    assert found(workbook({"Table3": header + lines})) == [("Table3", "C11", "0.0", 0.345679009)]


def test_the_warming_potentials_are_those_that_the_workbook_has_used(run, found):
    text = """
|TABLE 3|||2022
|GREENHOUSE GAS SOURCE|CO2|CH4|N2O|Total GHG emissions
||(kt)
|3.A. Enteric fermentation||2.5||62.5
|3.D. Agricultural soils|||0.5|149
"""
    data = workbook({"Table3": grid(text)})
    assert "potentials of AR4" in run("gigagram audit s.xlsx --format table", {"s.xlsx": data}).out
    assert found(data, "--gwp AR5") == [("Table3", "F5", "149.0", 132.5), ("Table3", "F4", "62.5", 70)]


def test_the_older_form_has_short_codes_and_tables_over_several_tabs(found):
    header = "TABLE 3|||Inventory 2020\nGREENHOUSE GAS SOURCE|CO2|CH4|N2O\n|(kt)\n"
    tabs = dict.fromkeys(("Table1s1", "Table1s2", "Table2(I)s1", "Table2(I)s2", "Table4", "Table5"), header)
    tabs["Table3s1"] = header + "3. Total agriculture||9.25\nA. Enteric||7.25\n1. Cattle||5.25\n2. Sheep||2"
    tabs["Table3s2"] = header + "J. Other (please specify)||1.5\n3.A from digesters||1.5"
    assert found(workbook({name: grid(text) for name, text in tabs.items()})) == [("Table3s1", "C4", "9.25", 8.75)]
    del tabs["Table3s1"]
    tabs["Summary2"] = "GREENHOUSE GAS SOURCE|CH4\n|CO2 equivalent (kt)\n3. Agriculture|181.25\nA. Enteric|181.25"
    assert found(workbook({name: grid(text) for name, text in tabs.items()})) == []


def test_a_year_whose_factor_stands_out_is_one_finding(run):
    odd = ("Table1.D", "10|70|0.7", "10|140|1.4")
    files = {"all/a.xlsx": of_year(2020), "all/b.xlsx": of_year(2021, odd), "all/c.xlsx": of_year(2022)}
    assert run("gigagram audit all", files).out.splitlines()[1:] == [
        "Exampleland,2021,Table1.D,D8,Jump in an implied factor,140.0,70.0,70.0"
    ]


def test_a_factor_is_reported_as_its_cell_has_it_whatever_the_unit_of_the_sheet(run):
    text = """
TABLE 1.B.1||{year}
(Sheet 1 of 1)||Exampleland
GREENHOUSE GAS SOURCE|ACTIVITY DATA|IMPLIED EMISSION FACTORS|EMISSIONS
||CH4|CH4
|(Mt)|(kg/t)|(kt)
1.B.1.a.ii. Surface mines|2|{factor}|{emissions}
"""
    files = {
        f"{year}.xlsx": workbook({"Table1.B.1": grid(text.format(year=year, factor=factor, emissions=2 * factor))})
        for year, factor in ((2021, 0.5), (2022, 4))
    }
    (jump,) = run("gigagram audit 2021.xlsx 2022.xlsx", files).lines
    assert (jump["cell"], float(jump["published"]), float(jump["computed"])) == ("C6", 4, 0.5)


def test_what_cannot_be_read_is_said_and_the_rest_goes_on(run):
    data = submission(("Table1.D", "77.5", "see note"), ("Summary2", "GREENHOUSE", "GLASSHOUSE"))
    outcome = run("gigagram audit cut.xlsx s.xlsx --format json", {"s.xlsx": data, "cut.xlsx": data[:999]})
    report = json.loads(outcome.out)
    assert (outcome.status, report["findings"], len(report["workbooks"])) == (1, [], 1)
    assert {"table": "Table3", "check": "CO2 equivalent", "count": 15} in report["workbooks"][0]["checked"]
    for said in ("cut.xlsx:1:1: error", "Table1.D!D7: not audited: 'see note'", "in Summary2:", "no tab Table1.A(c)"):
        assert said in outcome.err
    assert "[not-audited]" in outcome.err


def test_many_workbooks_give_the_same_on_several_cores(tmp_path):
    files = [tmp_path / f"{year}.xlsx" for year in range(2000, 2016)]
    for file in files:
        file.write_bytes(of_year(file.stem, ("Table3", "0.5|132.5", f"0.5|{file.stem}")))
    files[3].write_text("damaged")
    shared = run_audit(list(map(str, files)), (), None, cores=2)
    assert (len(shared.findings), shared) == (15, run_audit(list(map(str, files)), (), None))


def test_a_workbook_and_a_page_hold_the_findings_as_text(run):
    data = submission(("Table3", "Direct N2O emissions|||0.5|132.5", "<b>=1|||0.5|99.375"))
    run("gigagram audit s.xlsx -o a.xlsx", {"s.xlsx": data})
    book = CalamineWorkbook.from_path("a.xlsx")
    assert book.sheet_names == ["Findings", "Not read", "Workbooks", "Checked", "Not checked", "Totals"]
    assert book.get_sheet_by_index(0).to_python()[1][2:8] == ["Table3", "F16", "CO2 equivalent", 99.375, 132.5, -33.125]
    run("gigagram audit s.xlsx -o a.html")
    page = Path("a.html").read_text("utf-8")
    assert "Table3!F16" in page
    assert "&lt;b&gt;=1" in page
    assert "own inputs" in run("gigagram audit s.xlsx -o s.xlsx").refusal


OWN = {
    "mine/land.def": 'worksheet area "Area"\ninput wet [kha]\ninput dry [kha]\nwhole = wet + dry "Whole area" [kha]\n',
    "mine/land.yaml": """
layout: area
sheet: area
tabs: Areas
header: Land
keys:
  code: {from: column Land}
  input: {from: header, labels: {Wet: wet (ha), Dry: dry, All: whole}}
audit:
""",
}


def test_a_reviewer_adds_a_check(run, found):
    assert run("gigagram validate mine", OWN).status == 0
    data = workbook({"Areas": grid("Land|Wet|Dry|All\nForest|1500|2.25|3.75\nCrops|500|1.25|2.75")})
    assert found(data, "--sheets mine") == [("Areas", "D3", "2.75", 1.75)]
    wrong = {"mine/land.yaml": OWN["mine/land.yaml"] + "  adds: [hole]\n"}
    assert "did you mean 'whole'?" in run("gigagram validate mine", wrong).refusal

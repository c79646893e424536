"""Each warning of the catalogue is raised by a small input, under its name, and leads to the cell to correct."""

import json
import re
from pathlib import Path

import pytest
from conftest import ROOT, SULPHUR
from openpyxl.styles import Font
from small_inventories import BETTER, BY_GAS, GASES, PLANTS, RATES, STOCK, TAKER, YEARS, inventory, shipped, workbook

from interpreter.messages import declared_warnings


def in_workbook(*arguments, **style):
    return shipped("2-1-1", workbook([["product", "A"], ["clinker", 5]], *arguments, **style), name="data.xlsx")


WITH_FACTOR = "plant,column,source,2018,2019,2020,2021\nnorth,A,x,10,11,12,13\n"
LAYOUT = "layout: l\nsheet: 2-1-1\nheader: Kind\nkeys:\n  year: {from: header}\n  product: clinker\n"

# For each: the run, the text of the cell that it leads to, and the year. The text of an empty cell is "".
ON_A_CELL = [
    ("audit", inventory("year,plant,A,E\n2020,north,1000,0.7\n"), "0.7", "2020"),
    ("check", inventory(YEARS + "north,10,11,17,13\n", PLANTS + 'warning when E > 0.008 "High."'), "17", "2020"),
    ("far-off", inventory(YEARS + "north,10,11,12000,13\n"), "12000", "2020"),
    ("far-off", inventory("year,plant,A,B,source\n2020,north,10,500,x\n"), "500", "2020"),
    ("zero", inventory(YEARS + "north,10,11,0,13\n"), "0", "2020"),
    ("gap", inventory(YEARS + "north,10,11,,13\nsouth,5,6,7,8\n"), "", "2020"),
    ("gap", inventory("year,plant,A\n2019,north,1\n2019,south,2\n2020,north,\n2020,south,2\n"), "", "2020"),
    ("unfilled", inventory(WITH_FACTOR + "north,B,x,0.4,0.4,,0.4\n"), "", "2020"),
    ("unsourced", inventory("plant,column,2020\nnorth,A,10\nnorth,B,0.4\n"), "0.4", "2020"),
    ("left-out", inventory("plant,2020\nnorth,10\nsouth,NE\n"), "NE", "2020"),
    ("range", inventory("plant,2020\nnorth,10\n", rates=RATES.replace("0.5", "{low: 1, high: 2}")), "10", "2020"),
    (
        "not-estimated",
        inventory(
            "plant,2020\nsouth,10\n", PLANTS.replace("(rates)", "(rates) else NE"), RATES.replace("any", "north")
        ),
        "10",
        "2020",
    ),
    ("unused", inventory("year,plant,A,B\n2020,south,10,7\n", PLANTS + "for south:\n  E = A / 1000"), "7", "2020"),
    ("overridden", inventory("year,plant,A,old\n2019,north,10,\n2020,north,10,3\n", STOCK), "3", "2020"),
    ("one-value", inventory("year,plant,A,B,source\n2020,north,10,0.3,x\n", GASES, BY_GAS), "0.3", "2020"),
    ("copies", inventory("year,plant,gas,A\n2020,north,CH4,10\n", GASES, BY_GAS), "10", "2020"),
    ("sum", inventory("plant,2020\nnorth,1234\nsouth,4321\neast,5555\n"), "5555", "2020"),
    ("part", inventory("plant,2020\neast,12\n   west,5\n"), "west", "2020"),
    ("lost", inventory("plant,2020\nnorth,10\nwest,7\n", better=(TAKER, "year,plant,A\n2020,south,1\n")), "7", "2020"),
    ("stranger", inventory("plant,2020\nnorth,10\n", better=(TAKER, "plant,2020\neast,3\n")), "3", "2020"),
    ("far-apart", inventory("plant,2020\nnorth,10\n", better=(BETTER, "plant,2020\nnorth,90\n")), "90", "2020"),
    ("partial", inventory("plant,2020\nnorth,10\n", better=(BETTER, "plant,2020\nnorth,8\n")), "8", "2020"),
    (
        "unmatched",
        inventory("plant,2020\nnorth,10\n", better=(BETTER + " by plant", "plant,2020\nsouth,9\n")),
        "9",
        "2020",
    ),
    (
        "double-count",
        inventory("plant,2020\nnorth,10\n", better=(BETTER.replace("replaces plants", ""), "plant,2020\nnorth,9\n")),
        "9",
        "2020",
    ),
    (
        "overlap",
        inventory(
            "plant,2020\nnorth,10\n",
            better=(BETTER.replace("replaces plants", 'warning with plants "Twice?"'), "plant,2020\nnorth,9\n"),
        ),
        "9",
        "2020",
    ),
    (
        "method",
        inventory(
            "plant,2019,2020\nnorth,10,11\n", better=(BETTER, "plant,2020\nnorth,12\n"), flags="--base-year 2019"
        ),
        "12",
        "2020",
    ),
    (
        "fallback",
        inventory(
            "plant,2019,2020\nnorth,10,11\n",
            PLANTS.replace("(rates)", "(rates) else 1"),
            RATES.replace("[plant]", "[year]").replace("any", "2019"),
        ),
        "11",
        "2020",
    ),
    ("impossible", shipped("1-1", "year,fuel,unit,A,G\n2020,lignite,kt,10,10000\n"), "10000", "2020"),
    (
        "idle-choice",
        shipped("1-2", "year,sector,fuel,unit,basis,A,B\n2020,road,natural_gas,1e6 m3,gross,9,40\n"),
        "40",
        "2020",
    ),
    ("row-unit", shipped("so2", "year,fuel,A,B (%),E\n2020,natural_gas,9,3,35000\n"), "3", "2020"),
    ("unit-words", shipped("2-1-1", "year,product,A (t wibble)\n2020,clinker,9\n"), "9", "2020"),
    ("basis", shipped("1-2", "year,sector,fuel,unit,A,D,source\n2020,road,gasoline,TJ (GCV),9,19,x\n"), None, "2020"),
    ("year", shipped("2-1-1", "year,product,A\n20200,clinker,9\n"), "20200", "20200"),
]

ELSEWHERE = {
    "stale": shipped("own.def", "A,share,B,C\n10,0.2,5,0.005\n"),
    "no-years": inventory("plant,A\nnorth,10\n", STOCK),
    "period": inventory("plant,2020\nnorth,10\n", settings="years: 2019-2020"),
    "stock": inventory("site,plant,2019,2020\nold,north,10,\nnew,north,10,10\n", STOCK, flags="--by site"),
    "comparison": inventory("plant,A\nnorth,10\n", better=(BETTER + " within 5%", "plant,A\nnorth,12\n")),
    "no-potential": inventory("plant,A\nnorth,10\n", PLANTS.replace("as CO2", "as HFC41"), flags="--gwp AR4"),
    "two-categories": inventory(
        "plant,kiln,A\nnorth,one,10\n",
        PLANTS.replace("under 2A1", "under 2A")
        .replace("  north", "  north is 2A1")
        .replace("input A", "rows kiln: one is 2A2\ninput A"),
    ),
    "mixed-choice": inventory(
        "plant,kiln,kind,A\nnorth,one,wet,1\nnorth,two,dry,1\n",
        PLANTS.replace("input A", "rows kiln: one, two\nchoice kind: wet, dry\ninput A"),
        better=(TAKER.replace("input A", "choice kind: wet, dry\ninput A"), "plant,A\nsouth,NO\n"),
    ),
    "hidden": (
        "gigagram inventory i.xlsx",
        {"i.xlsx": workbook([["product", "A"], ["clinker", 5]], None, "2-2", True)},
    ),
    "stray": ("gigagram inventory i", {"i/2-1-1.csv": "product,A\nclinker,5\n", "i/notes.csv": "a\n1\n"}),
    "empty": (
        "gigagram inventory i",
        {"i/2-1-1.csv": "product,A\nclinker,5\n", "i/2-2.csv": "product,A\nquicklime,\n"},
    ),
    "above-header": shipped("2-1-1", "clinker,7\nyear,product,A,B\n2020,clinker,5,\n"),
    "case": shipped("2-1-1", "country,product,A\nNorth land,clinker,5\nNorthland,clinker,5\n"),
    "encoding": shipped("2-1-1", "country,product,A\nРусь,clinker,5\n".encode("cp1251")),
    "format": in_workbook("B2", number_format="#,##0,"),
    "formula": shipped("2-1-1", workbook([["product", "A", "note"], ["clinker", 5, "#REF!"]]), name="data.xlsx"),
    "other-tab": in_workbook(None, "revised"),
    "raised": in_workbook("B2", font=Font(vertAlign="superscript")),
    "struck": in_workbook("B2", font=Font(strike=True)),
    "heading": inventory("plant,A\nnorth,10\nof which:,\neast,3\n"),
    "numbering": inventory("plant,A,B\n1,2,3\nnorth,10,0.5\n"),
    "one-cell": shipped("2-1-1", 'product,A,B\ncement,5,\n"clinker, 7",,\n'),
    "quote": shipped("2-1-1", 'product,A,note\nclinker,5,"a\ncement,7,b"\n'),
    "row": inventory("plant,A\nnorthh,10\n"),
    "short-line": shipped("2-1-1", "product,A,B\nclinker,5\ncement,5,\n"),
    "title": shipped("2-1-1", "Year: 1994\nyear,product,A\n2020,clinker,5\n"),
    "total": shipped("2-1-1", "year,product,A\n2019,clinker,5\n2020,clinker,5\nTotal,total,10\n"),
    "twice": shipped("2-4-1", "A\n1234\n1234\n"),
    "layout": (
        "gigagram validate l.yaml",
        {"l.yaml": LAYOUT + "  kind:\n    from: column Kind\n    labels: {Grey: grey}\n"},
    ),
    "base-year": inventory("plant,2019,2020\nnorth,NO,10\n", flags="--base-year 2019"),
    "exact": inventory("plant,A\nnorth,10\n", flags="--uncertainty propagation"),
    "unreliable": inventory("plant,A,u(A)\nnorth,10,90\n", flags="--uncertainty propagation"),
    "alternatives": inventory(
        "plant,A\nnorth,10\n",
        rates=RATES.replace("0.5", "{low: 2, high: 1, reversed: true}"),
        flags="--uncertainty propagation",
    ),
    "comma": ("gigagram validate s.def", {"s.def": 'worksheet s "S"\ninput A\nB = max(A, 1,5)\n'}),
    "precedence": ("gigagram validate s.def", {"s.def": 'worksheet s "S"\ninput A\nB = -A^2\n'}),
    "table": ("gigagram validate rates.yaml", {"rates.yaml": RATES}),
    "example": (
        "gigagram validate s.def",
        {"s.def": 'worksheet s "S"\ninput A\nB = A * 2\nexample "One":\n  A\n  1\n'},
    ),
    "substance": (
        "gigagram validate s.def",
        {"s.def": 'worksheet s "S"\ninput A [t]\nB = A * 44/12 * 12/44 * 44/12 [t CO2]\nC = B * 44/12 [t CO2]\n'},
    ),
}
OWN = 'worksheet own "Own"\ninput A [t]\ninput share default 0.5\ninput B [t] default A * share\nC = B / 1000 [Gg]\n'


@pytest.mark.parametrize(("name", "case", "cell", "year"), ON_A_CELL, ids=[case[0] for case in ON_A_CELL])
def test_a_warning_has_its_sheet_year_and_cell(run, name, case, cell, year):
    command, files = case
    outcome = run(f"{command.replace(' so2 ', ' so2.def ')} --format json", files | {"so2.def": SULPHUR})
    assert outcome.status == 0, outcome.err
    found = [warning for warning in json.loads(outcome.out)["warnings"] if warning["name"] == name]
    assert found, outcome.err
    warning = next((warning for warning in found if warning["years"]), found[0])
    assert warning["sheet"]
    assert warning["years"] == [year]
    assert "size" in warning or name == "left-out"
    text = Path(warning["file"]).read_text("utf-8").splitlines()[warning["line"] - 1]
    assert cell is None or text[warning["column"] - 1 :].partition(",")[0] == cell


@pytest.mark.parametrize("name", ELSEWHERE)
def test_a_warning_has_its_name(run, name):
    command, files = ELSEWHERE[name]
    assert re.search(rf"warning: .*\[{name}[],]", run(command, files | {"own.def": OWN}).err)


def test_every_warning_has_a_test_by_its_name():
    texts = [path.read_text("utf-8") for path in (ROOT / "tests").rglob("*") if path.suffix in (".py", ".txt")]
    expectations = [line for text in texts for line in text.splitlines() if "assert " in line or "warning: " in line]
    elsewhere = set(re.findall(r"\[([a-z-]+)[],\"]", "\n".join(expectations)))
    assert declared_warnings().keys() - {case[0] for case in ON_A_CELL} - ELSEWHERE.keys() - elsewhere == set()

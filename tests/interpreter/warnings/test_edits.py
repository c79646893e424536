"""An edit to a file that we wrote takes effect, or is pointed out."""

import csv
import io
import subprocess
from pathlib import Path

import openpyxl
import pytest

LIGNITE = "fuel,unit,A,G\nlignite,kt,1000,10\n"
LUBRICANTS = "sector,fuel,unit,A,source\nroad,lubricants,TJ,1000,survey\n"
OIL = "activity,region,A,source\ngas_production,western_europe,100,survey\n"
OWN = 'worksheet own "Own"\ninput A [t]\ninput share default 0.5\ninput B [t] default A * share\nC = B / 1000 [Gg]\n'


def edited(text, **cells):
    """The first line of a result, with those cells changed."""
    line = next(csv.DictReader(io.StringIO(text))) | cells
    return ",".join(line) + "\n" + ",".join(map(str, line.values())) + "\n"


@pytest.mark.parametrize(
    ("sheet", "data", "edit", "words"),
    [
        ("1-1", LIGNITE, {"G": 12}, "GA (Calorific value of production) is 10 for lignite, which leaves G without"),
        ("1-1", "fuel,unit,A,E,G\nlignite,kt,1000,50,10\n", {"G": 12}, "does not follow G"),
        ("1-2", LUBRICANTS, {"G": 0.2}, "H (Carbon stored) is 10 for road, lubricants, which leaves G without effect"),
        ("1-2", LUBRICANTS, {"A": 2000}, "does not follow F * G"),
        ("1-2", LUBRICANTS, {"basis": "gross"}, "its default for the basis net"),
        ("1-7", OIL, {"region": "us_canada"}, "its default for the region western_europe"),
        (OWN, "A\n10\n", {"share": 0.2}, "leaves share without effect"),
        (OWN, "A\n10\n", {"A": 20}, "leaves A without effect"),
    ],
)
def test_a_default_left_behind_is_pointed_out(evaluate, sheet, data, edit, words):
    result = evaluate(sheet, data).out
    assert evaluate(sheet, result).err == ""
    told = evaluate(sheet, edited(result, **edit)).err
    assert words in told
    assert "[stale" in told


def test_the_size_is_what_the_edit_would_have_changed(evaluate):
    # 1000 kt × (12 − 10) TJ/kt × 27.6 t C/TJ × 0.98 × 44/12 = 198.352 Gg
    result = evaluate("1-1", LIGNITE).out
    assert "[stale, 198 Gg CO2]" in evaluate("1-1", edited(result, G=12)).err
    assert evaluate("1-1", edited(result, G=12, GA="")).cell("P", fuel="lignite") == pytest.approx(1190.112)


@pytest.mark.parametrize(
    "data", ["fuel,unit,A,E,G,GA\nlignite,kt,1000,50,10,9\n", "fuel,unit,A,G,GA\nlignite,kt,1000,10,9\n"]
)
def test_a_value_of_ones_own_reads_back_quietly(evaluate, data):
    assert evaluate("1-1", evaluate("1-1", data).out).err == ""


def test_an_edit_to_the_filled_in_value_itself_takes_effect(evaluate):
    outcome = evaluate("1-2", edited(evaluate("1-2", LUBRICANTS).out, H=4))
    assert outcome.cell("I", sector="road", fuel="lubricants") == 16
    assert "stale" not in outcome.err


def test_an_estimate_that_a_workbook_cannot_follow_is_pointed_out(run, evaluate):
    evaluate("1-7", OIL, "-o result.xlsx")
    assert run("evaluate 1-7 result.xlsx --estimate mid").err == ""
    # 100 PJ × (21 000 − 15 000) kg/PJ
    told = run("evaluate 1-7 result.xlsx --estimate low").err
    assert "its default under --estimate mid" in told
    assert "[stale, 0.6 Gg CH4]" in told


def test_a_linked_value_in_a_result_is_pointed_out_whatever_its_source(run):
    files = {"land/1-2.csv": "sector,fuel,unit,A\nrail,lignite,TJ,100\n"}
    files["land/1-3.csv"] = "sector,fuel,gas,B,source\nrail,coal,CH4,12,survey\n"
    result = edited(run("gigagram inventory land --sheet 1-3", files).out)
    assert run("gigagram inventory land", {"land/1-3.csv": result}).err == ""
    told = run("gigagram inventory land", {"land/1-2.csv": "sector,fuel,unit,A\nrail,lignite,TJ,200\n"}).err
    assert "is 100, and is used in place of the 200 that sheet 1-2 gives" in told


def test_bunkers_typed_into_a_live_workbook_are_pointed_out_and_read_back(run, program):
    def notices(path):
        cells = (cell for row in openpyxl.load_workbook(path, data_only=True)["_Summary"].values for cell in row)
        return [cell for cell in cells if "has no line" in str(cell)]

    run("gigagram inventory land -o land.xlsx", {"land/1-1.csv": "fuel,unit,B\njet_kerosene,kt,300\n"})
    book = openpyxl.load_workbook("land.xlsx")
    book.save("same.xlsx")
    heading = next(cell for row in book["1-1"].rows for cell in row if str(cell.value).startswith("D\n"))
    heading.offset(row=1).value = 100
    book.save("edited.xlsx")
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    command = [program("soffice"), profile, "--headless", "--convert-to", "xlsx", "--outdir", "live"]
    subprocess.run([*command, "same.xlsx", "edited.xlsx"], check=True, capture_output=True)
    assert notices("live/same.xlsx") == []
    assert "D of 1-1 has a new figure, for which 1-1-bunkers has no line" in notices("live/edited.xlsx")[0]
    memo = run("gigagram inventory live/edited.xlsx").cell("emissions", category="bunkers", gas="CO2")
    assert memo == pytest.approx(100 * 44.59 * 19.5 / 1000 * 0.99 * 44 / 12)

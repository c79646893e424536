"""A long table whose texts hardly repeat is held otherwise, and must read the same."""

import json
from pathlib import Path

import polars as pl
import pytest

import gigagram

COUNT = 6000
HEADER = "country,year,fuel,A,E,source,note\n"
ODD_NOTES = {0: "  padded ", 1: "=1+1", 2: "", 3: '"one, two"', 4: "'-x", 5: "e\u0301te\u0301"}


def lines(numbers):
    return "".join(f"C{n},2020,coal_low,1000,25,Invented {n},{ODD_NOTES.get(n, f'Return {n}')}\n" for n in numbers)


def test_a_different_note_on_every_line_is_tidied_guarded_and_carried(run):
    text = HEADER + lines(range(4000)) + HEADER + lines(range(4000, COUNT)) + "\nSource: the fuel census\n"
    rows = [line for line in run("evaluate 1-4 a.csv", {"a.csv": text}).lines if line["line"] == "row"]
    notes = ["padded", "'=1+1", "", "one, two", "'-x", "été", *(f"Return {n}" for n in range(6, COUNT))]
    assert [line["note"] for line in rows] == notes
    assert [line["source"] for line in rows] == [f"Invented {n}" for n in range(COUNT)]
    assert [float(line["G"]) for line in rows] == pytest.approx([400] * COUNT)


def test_a_line_of_data_inside_such_a_note_is_pointed_out(run):
    text = HEADER + lines(range(COUNT)) + 'X,2020,coal_low,1,25,s,"a\nY,2020,coal_low,1,25,s,b"\n'
    assert f"a.csv:{COUNT + 2}:24: warning: the quotes around" in run("evaluate 1-4 a.csv", {"a.csv": text}).err


def test_such_notes_in_a_frame_reach_every_format(tmp_path):
    notes = [f"Return {n}" for n in range(250)]
    data = pl.DataFrame({"year": range(1900, 1950)}).join(pl.DataFrame({"country": list("ABCDE")}), how="cross")
    data = data.sort("country", "year").with_columns(fuel=pl.lit("coal_low"), A=1000, E=25, note=pl.Series(notes))
    sheet = gigagram.load("1-4")
    result = sheet.run(data)
    assert result.frame["note"].drop_nulls().to_list() == notes
    for name in ("a.json", "a.html", "a.xlsx"):
        result.write(tmp_path / name)
    assert '"Return 249"' in json.dumps(json.loads(Path(tmp_path, "a.json").read_text()))
    assert sheet.run(tmp_path / "a.xlsx").frame["note"].drop_nulls().to_list() == notes

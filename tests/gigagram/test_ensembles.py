"""Inventories of frames, and results and errors that travel between processes."""

import json
import os
import pickle
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import polars as pl
import pytest
from conftest import ROOT
from pytest import approx

import gigagram

CARBIDE = {"A": [100000]}
COAL = {"fuel": ["coal_low"], "A": [1000.0], "E": [25.0]}


def travelled(value):
    return pickle.loads(pickle.dumps(value))


def test_an_inventory_takes_frames_of_both_kinds_and_paths(tmp_path):
    (tmp_path / "any name.csv").write_text("product,A\nclinker,1000000\n")
    data = {"2-9-2": pd.DataFrame(CARBIDE), "1-4": pl.LazyFrame(COAL), "2-1-1": str(tmp_path / "any name.csv")}
    result = gigagram.inventory(data, gwp="SAR")
    totals = dict(result.frame.filter(category="total").select("gas", "emissions").rows())
    assert (totals["CH4"], totals["SO2"], totals["CO2"]) == approx((1.02, 0.4, 507.1))
    result.write(tmp_path / "summary.json")
    files = [each["name"] for each in json.loads((tmp_path / "summary.json").read_text())["record"]["files"]]
    assert {"<data frame 2-9-2>", "<data frame 1-4>"} <= set(files)


@pytest.mark.parametrize("country", ["exampleland", "sampleland"])
def test_frames_with_the_settings_of_a_folder_give_what_the_folder_gives(country):
    folder = ROOT / "examples" / country
    frames = {path.stem: pd.read_csv(path, keep_default_na=False) for path in folder.glob("*.csv")}
    result, wanted = gigagram.inventory(frames, config=folder / "inventory.yaml"), gigagram.inventory(folder)
    assert result.frame.equals(wanted.frame)
    assert (len(result.warnings), len(result.accepted)) == (len(wanted.warnings), len(wanted.accepted))
    assert travelled(result).frame.equals(wanted.frame)


@pytest.mark.parametrize(
    ("data", "said"),
    [
        ({"2-9-2": pl.DataFrame({"A": ["much"]}), "1-4": pl.DataFrame(COAL)}, "<data frame 2-9-2>:2:1: error"),
        ({"2-9-22": pl.DataFrame(CARBIDE), "1-4": pl.DataFrame(COAL)}, "there is no sheet '2-9-22'"),
        ({"2-9-2": pl.DataFrame(CARBIDE), "2_9_2": pl.DataFrame(CARBIDE)}, "holds the data of sheet 2-9-2 too"),
        ({"2-9-2": CARBIDE}, "must be a path, or a Polars or pandas frame, not dict"),
        ({"2-9-2": "nowhere.csv"}, "there is no such file"),
        ({}, "there is no data for any sheet"),
    ],
)
def test_a_fault_in_a_mapping_is_named_and_its_error_pickles(data, said):
    with pytest.raises(gigagram.DataError, match=re.escape(said)) as caught:
        gigagram.inventory(data)
    copy = travelled(caught.value)
    assert (type(copy), copy.diagnostics, str(copy)) == (
        gigagram.DataError,
        caught.value.diagnostics,
        str(caught.value),
    )


def test_a_sheet_a_warning_and_the_error_of_a_definition_pickle(tmp_path):
    with pytest.warns(gigagram.GigagramWarning) as issued:
        travelled(gigagram.load("1-6")).evaluate(pl.DataFrame({"mine": ["surface_mining"], "A": [1]}))
    assert "is a range" in travelled(issued[0].message).diagnostic.message
    (tmp_path / "a.def").write_text('worksheet a "A"\ninput A\nB = A * (\n')
    with pytest.raises(gigagram.DefinitionError) as caught:
        gigagram.load(tmp_path / "a.def")
    assert str(travelled(caught.value)) == str(caught.value)


LAYOUT = """layout: coal
sheet: "1-4"
header: Fuel
keys:
  fuel: {from: column Fuel}
  input: {from: header, labels: {Burnt: A, Heat: E}}
"""


@pytest.mark.parametrize("name", ["a.csv", "a.parquet", "a.xlsx", "published.xlsx"])
def test_a_pickled_result_needs_its_file_no_more(name, tmp_path):
    path, frame, settings = tmp_path / name, pl.DataFrame(COAL), {}
    if path.stem == "published":
        (tmp_path / "coal.yaml").write_text(LAYOUT)
        frame, settings = frame.rename({"fuel": "Fuel", "A": "Burnt", "E": "Heat"}), {"layout": tmp_path / "coal.yaml"}
    {".csv": frame.write_csv, ".parquet": frame.write_parquet, ".xlsx": frame.write_excel}[path.suffix](path)
    result = gigagram.load("1-4").run(path, **settings)
    saved = pickle.dumps(result)
    explanation = str(result.explain("G", fuel="coal_low"))
    result.write(tmp_path / "here.json")
    path.unlink()

    copy = pickle.loads(saved)
    copy.write(tmp_path / "there.json")
    assert copy.frame["G"][0] == approx(400)
    assert str(copy.explain("G", fuel="coal_low")) == explanation
    assert (tmp_path / "there.json").read_text() == (tmp_path / "here.json").read_text()


USE = """
import pickle, sys
result = pickle.load(sys.stdin.buffer)
for suffix in ("csv", "json", "html", "xlsx"):
    result.write(f"there.{suffix}")
explanation = str(result.explain("co2e", year=2020, category="1A1"))
pickle.dump((result.frame, result.tables, result.warnings, explanation), sys.stdout.buffer)
"""


def test_a_used_inventory_is_whole_in_another_process(tmp_path, exampleland, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(exampleland, "land", ignore=shutil.ignore_patterns("2-*"))
    Path("land/inventory.yaml").write_text("sheets: [factors]\nyears: 2019-2020\n")
    Path("land/notes.txt").write_text("This gives a warning.")
    result = gigagram.inventory("land", uncertainty="propagation", key_categories=True)
    for suffix in ("csv", "json", "html", "xlsx"):
        result.write(f"here.{suffix}")
    explanation = str(result.explain("co2e", year=2020, category="1A1"))
    saved = pickle.dumps(result)
    shutil.rmtree("land")

    done = subprocess.run([sys.executable, "-c", USE], input=saved, stdout=subprocess.PIPE, check=True)
    frame, tables, warnings, explained = pickle.loads(done.stdout)
    assert frame.equals(result.frame) and explained == explanation
    assert warnings and warnings == result.warnings
    assert tables.keys() == result.tables.keys() and all(tables[name].equals(result.tables[name]) for name in tables)
    for suffix in ("csv", "json", "html"):
        assert Path(f"there.{suffix}").read_bytes() == Path(f"here.{suffix}").read_bytes()
    assert gigagram.inventory("there.xlsx").frame["co2e"].sum() == approx(frame["co2e"].sum())


def test_the_ensemble_on_dask_equals_the_single_run(tmp_path):
    """The example compares the two itself, and fails if they differ."""
    if not os.environ.get("GIGAGRAM_REQUIRE_PROGRAMS"):
        pytest.importorskip("distributed")
    command = [sys.executable, ROOT / "examples" / "ensemble.py"]
    printed = subprocess.run(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True, check=True).stdout
    totals = {name: int(total) for name, total in re.findall(r"^(\w+, \w+): (\d+) Gg CO2e in 2020", printed, re.M)}
    clinker = pl.read_csv(ROOT / "examples" / "exampleland" / "2-1-1.csv").filter(year=2020)["A"].item()
    more = clinker * (2.0 * 1.2 - 0.5 * 0.9) * 0.5071 / 1000
    assert len(totals) == 4 and totals["Southland, growth"] - totals["Northland, restraint"] == approx(more, abs=1)

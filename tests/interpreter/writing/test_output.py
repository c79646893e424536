"""Terminal tables, CSV and JSON, and how files are written."""

import hashlib
import json
import re
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
from conftest import ROOT

from dsl.library.loading import Library

DATA = "fuel,A,B,E,source\ncoal,1000,0.5,25,Assay\nnatural_gas,500,0.007,35000,\nbunkers,NO,,,\n"
SCHEMA = json.loads((ROOT / "schemas" / "result.schema.json").read_bytes())


def test_the_table_has_formulas_defaults_subtotals_and_memo_items_apart(evaluate):
    text = evaluate("so2", DATA, "--format table").out
    assert re.search(r"Coal +1,000 +0\.5 +0\* +25", text)
    assert text.index("Total: Solid fuels") < text.index("Memo items") < text.index("International bunkers")
    assert "natural_gas: B [g/m3]" in text


@pytest.mark.parametrize("view", ["", "--sheet 1-1", "--sheet 1-2-overview", "--sheet 1-5 --lang fr"])
def test_tables_fit_80_columns(run, exampleland, monkeypatch, view):
    monkeypatch.setenv("COLUMNS", "80")
    text = run(f"gigagram inventory {exampleland} --format table {view}").out
    assert "2020" in text and max(map(len, text.splitlines())) <= 80


def test_a_table_does_not_wait_for_numpy():
    code = "import sys, interpreter.writing.terminal; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "rich" in modules and "numpy" not in modules


def test_a_users_text_is_neither_markup_nor_an_escape_code_nor_a_formula(evaluate):
    data = "plant,gas,A,B,note\n[bold]a\x1b[31m,CH4,1,2,@x\n=1+1,CH4,1,2,\n"
    text = evaluate("kilns", data, "--format table").out
    assert "[bold]a" in text and "\x1b" not in text
    written = evaluate("kilns", data)
    assert written.cell("C", plant="'=1+1") == 2 and ",'@x" in written.out
    assert evaluate("kilns", written.out).out == written.out
    assert "\x1b" not in evaluate("so2", "fuel,A\n\x1b[2Jx,1\n").refusal


def test_json_has_units_sources_and_the_checksum_of_every_file(evaluate):
    document = json.loads(evaluate("1-1", "fuel,unit,B\nlpg,kt,1\n", "--format json --estimate low").out)
    jsonschema.validate(document, SCHEMA)
    line = document["lines"][0]
    assert (line["values"]["H"], line["units"]["G"]) == (47.31, "TJ/kt")
    assert "Table 1-3" in line["defaults"]["G"]["sources"][0]
    files = {file["name"]: file["sha256"] for file in document["record"]["files"]}
    for name in ("data.csv", "worksheets.d/1996/energy/carbon_factors.yaml"):
        assert (
            files[name]
            == hashlib.sha256((Path() if name == "data.csv" else ROOT).joinpath(name).read_bytes()).hexdigest()
        )
    assert document["record"]["options"]["estimate"] == "low"


def test_the_json_of_an_inventory_fits_the_schema(run, exampleland):
    document = json.loads(run(f"gigagram inventory {exampleland} --key-categories --format json").out)
    jsonschema.validate(document, SCHEMA)
    assert [each["id"] for each in document["appendices"]] == [
        "comparison",
        "completeness",
        "ledger",
        "key_categories",
        "key_summary",
        "methods",
        "notation_keys",
        "keys_without_reason",
    ]


def test_a_failed_run_leaves_the_output_as_it_was(evaluate):
    Path("out.csv").write_text("earlier")
    assert evaluate("so2", "fuel,A\ncoal,x\n", "-o out.csv").refusal
    assert Path("out.csv").read_text() == "earlier"
    assert sorted(path.name for path in Path().iterdir()) == ["data.csv", "out.csv", "sheet.def"]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [("-o ./data.csv", "own inputs"), ("-o sheet.def --format csv", "own inputs"), ("-o no/such.csv", "cannot write")],
)
def test_an_output_that_would_do_harm_or_cannot_be_written_is_refused(evaluate, flags, cause):
    assert cause in evaluate("so2", DATA, flags).refusal
    assert Path("data.csv").read_text() == DATA


def test_every_shipped_label_has_its_french():
    library = Library()
    sheets = [library.sheet(name) for name in library.ids("worksheet")]
    labels = {text for sheet in sheets for text in (sheet.title, sheet.auxiliary, *sheet.notes)}
    labels |= {
        text for sheet in sheets for block in sheet.blocks for each in block.columns for text in (each.label, each.note)
    }
    labels |= {each.label for sheet in sheets for axis in sheet.axes for each in (axis, *axis.rows)}
    labels |= {library.table(name).title for name in library.ids("table")}
    assert labels - {""} - set(library.translations["fr"]) == set()

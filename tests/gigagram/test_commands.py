import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

import jsonschema
import openpyxl
import pytest
from conftest import ROOT
from pygments.token import Error, Keyword

from interpreter.writing.screen.highlighting import DefinitionLexer

COMMAND = [sys.executable, "-m", "gigagram"]


@pytest.mark.parametrize(
    "command",
    [
        "evaluate 1-4",
        "evaluate 1-4 a.csv --estimate most",
        "evaluate 1-4 a.csv --set unit",
        "evaluate 1-4 a.csv -o out.doc",
        "evaluate 1-4 a.csv --draws 500",
        "gigagram explain 1-4",
        "gigagram template 1-1 1-2",
        "gigagram template 1996 waste -o forms.xlsx",
        "gigagram new 'my sheet'",
    ],
)
def test_a_wrong_call_ends_with_2(run, command):
    outcome = run(command)
    assert (outcome.status, outcome.out) == (2, "") and "Usage" in outcome.err


@pytest.mark.parametrize(
    ("command", "fix"),
    [
        ("evaluate 1-44 a.csv", "did you mean '1-4'"),
        ("evaluate a.csv 1-4", "name the sheet first"),
        ("evaluate 2-4-1 a.csv --lang de", "fr"),
        ("evaluate 2-4-1 a.csv --sheets nowhere", "no such folder"),
        ("gigagram inventory a.csv", "a folder or a workbook"),
    ],
)
def test_a_name_that_means_nothing_ends_with_1_and_a_fix(run, command, fix):
    assert fix in run(command, {"a.csv": "A\n1\n"}).refusal


def test_show_prints_the_document_that_the_schema_checks(run):
    document = json.loads(run("gigagram show 1-4 --format json").out)
    jsonschema.validate(document, json.loads((ROOT / "schemas" / "worksheet.schema.json").read_bytes()))
    assert [column["id"] for column in document["columns"]] == list("ABCDEFG")


def test_show_prints_a_factor_table_and_a_file_to_copy(run):
    assert "18.9" in run("gigagram show carbon_factors").out
    assert run("gigagram show 1-1 --format def").out == next(ROOT.glob("worksheets.d/*/*/1-1-ref*")).read_text("utf-8")


def test_validate_takes_the_id_of_a_list(run):
    assert run("gigagram validate gases").out == "1 file is valid\n"


def test_list_marks_a_users_own_sheet(run):
    text = run("gigagram list --sheets own", {"own/x.def": 'worksheet 2-2 "Our lime"\ninput A\nB = A\n'}).out
    assert "Our lime (own/x.def)" in text and "carbon_factors" in text


def test_new_writes_a_sheet_that_runs_and_never_overwrites(run):
    assert run("gigagram new drafts/kilns").status == 0
    assert run("gigagram validate --strict drafts").status == 0
    assert run("evaluate drafts/kilns.def drafts/kilns.csv").cell("D", plant="total") == pytest.approx(0.22)
    assert "already there" in run("gigagram new drafts/kilns").refusal


def test_a_new_inventory_runs_and_names_the_sheets_that_it_lacks(run):
    assert run("gigagram new --inventory 'teams/Côte: 1'").status == 0
    outcome = run("gigagram inventory 'teams/Côte: 1' --strict")
    assert outcome.cell("emissions", year="2024", category="1A1", gas="CO2") == pytest.approx(1200 * 56100 / 1e6)
    shown = run("gigagram inventory 'teams/Côte: 1' --format table").out
    assert shown.startswith("Côte: 1") and "2006-landfill" in shown


def test_invented_figures_never_join_a_folder_of_real_ones(run):
    assert "not empty" in run("gigagram new --inventory ours", {"ours/2-2.csv": "product,A\n"}).refusal


@pytest.mark.parametrize(
    ("words", "among", "not_among"),
    [
        ("waste", {"2006-landfill", "2006-biological"}, {"2006-forest"}),
        ("energy", {"2006-mobile"}, {"1-1"}),
        ("1996 Energy 2006-rice", {"1-1", "2006-rice"}, {"2-2", "2006-mobile"}),
        ("2006", {"2006-rice", "2006-forest", "2006-mobile"}, {"1-1"}),
    ],
)
def test_an_edition_or_sector_stands_for_its_forms(run, words, among, not_among):
    assert run(f"gigagram template {words} -o forms.xlsx").status == 0
    tabs = set(openpyxl.load_workbook("forms.xlsx", read_only=True).sheetnames)
    assert among <= tabs and not tabs & not_among


def test_forms_for_a_folder_leave_its_data_alone_and_read_back(run):
    data = "year,treatment,treated\n2020,composting,80\n"
    assert "Kept" in run("gigagram template waste -o ours", {"ours/2006-biological.csv": data}).out
    assert Path("ours/2006-landfill.csv").is_file()
    assert run("gigagram inventory ours").cell("emissions", category="5B1", gas="CH4") == pytest.approx(0.32)


def test_validate_as_json_gives_the_place_of_each_fault(run):
    outcome = run("gigagram validate a.def --format json", {"a.def": 'worksheet a "A"\ninput A\nB = A * Z\n'})
    (fault,) = json.loads(outcome.out)["diagnostics"]
    assert (outcome.status, fault["file"], fault["line"], fault["column"]) == (1, "a.def", 3, 9)


def test_watch_checks_again_on_a_save_and_ends_quietly_on_ctrl_c(tmp_path):
    draft = tmp_path / "a.def"
    draft.write_text('worksheet a "A"\ninput A\nB = A * Z\n')
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(
        [*COMMAND, "validate", "--watch", draft],
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        **pipes,
    ) as watcher:
        assert "'Z'" in watcher.stdout.readline()
        draft.write_text('worksheet a "A"\ninput A\nB = A * 20\n')
        assert any("is valid" in line for line in watcher.stdout)
        watcher.send_signal(signal.SIGINT)
        assert (watcher.stdout.read().strip(), watcher.wait()) == ("", 130)


def test_standard_input_is_read_and_a_closed_pipe_ends_quietly():
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "evaluate", "2-4-1", "-"], **pipes) as process:
        process.stdin.write(b"A\n" + b"1000\n" * 100_000)
        process.stdin.close()
        assert [process.stdout.readline() for _ in range(2)][1].startswith(b"row,1000.0,0.097,97.0")
        process.stdout.close()
        assert process.stderr.read() == b""


@pytest.mark.parametrize("format_", ["csv", "json"])
def test_the_same_inputs_give_the_same_bytes(exampleland, format_):
    def output(seed):
        command = [*COMMAND, "inventory", exampleland, "--format", format_]
        settings = {"PYTHONHASHSEED": seed, "POLARS_MAX_THREADS": seed}
        return subprocess.run(command, capture_output=True, check=True, env=os.environ | settings).stdout

    assert output("1") == output("4")


def test_the_lexer_knows_every_part_of_every_shipped_definition():
    lexer = DefinitionLexer()
    tokens = [
        token for path in ROOT.glob("worksheets.d/**/*.def") for token in lexer.get_tokens(path.read_text("utf-8"))
    ]
    assert (Keyword, "input") in tokens and (Keyword.Type, "[Gg CO2]") in tokens
    assert [text for kind, text in tokens if kind is Error] == []


def test_the_list_goes_by_edition_and_sector_and_can_be_searched(run):
    text = run("gigagram list").out
    assert text.index("1996 · Energy") < text.index("1-1 ") < text.index("1996 · Industry") < text.index("2-1-1 ")
    found = run("gigagram list 1996 chaux").out
    assert "2-2 " in found and "1-1 " not in found
    assert "'unheard'" in run("gigagram list unheard").refusal


def test_the_list_shows_each_sheets_tier_and_whose_place_it_takes(run):
    words = " ".join(run("gigagram list 2006-manure").out.split())
    assert re.search(r"2006-manure-solids\W+2\W+CH4 [^()]*\([^()]*\)\W+Replaces 2006-manure-ch4", words)
    assert re.search(r"2006-manure-n2o-regional\W+1\W+N2O [^()]*\([^()]*\)\W+Revises 2006-manure-n2o", words)


TWO_TABLES = """# Two tables
table: first
title: First
source: Invented
unit: 1
keys: []
values: 2
---
table: second
title: Second
source: Invented
unit: 1
keys: []
values: 3
"""


def test_one_file_may_hold_several_tables(run):
    sheet = 'worksheet s "S"\ninput A\ninput B default table(first)\ninput C default table(second)\nD = A * B * C\n'
    files = {"s.def": sheet, "both.yaml": TWO_TABLES, "d.csv": "A\n5\n"}
    assert run("evaluate s.def d.csv", files).cell("D") == 30
    assert "both.yaml:14:" in run("gigagram validate both.yaml", {"both.yaml": TWO_TABLES.replace("3", "x")}).err
    assert (
        "already defines"
        in run("gigagram validate both.yaml", {"both.yaml": TWO_TABLES.replace("second", "first")}).err
    )


def test_a_table_is_shown_without_the_others_of_its_file(run):
    text = run("gigagram show soda_ash_use_factor --format def").out
    assert text.startswith("table: soda_ash_use_factor") and "trona_factor" not in text

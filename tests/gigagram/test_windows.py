"""What users on Windows need. Its console and its pipes are imitated."""

import codecs
import errno
import io
import os
import re
import subprocess
import sys
import types
import zipfile
from pathlib import Path

import polars as pl
import pytest
from conftest import ROOT

import gigagram
from dsl.text import error
from gigagram.cli import console, windows
from interpreter.writing.screen import Screen

DATA = {"lime.csv": "country,product,A\nCôte d'Ivoire,quicklime,1000\n"}
FLARE = (ROOT / "examples" / "flare.def").read_text("utf-8")


@pytest.mark.parametrize("command", ["evaluate 2-2 lime.csv", "gigagram inventory land", "gigagram diff land other"])
def test_a_result_is_marked_as_utf8_only_when_asked(run, command):
    files = {**DATA, "land/2-2.csv": DATA["lime.csv"], "other/2-2.csv": DATA["lime.csv"].replace("1000", "5")}
    run(f"{command} -o plain.csv", files)
    run(f"{command} -o marked.csv --bom")
    plain = Path("plain.csv").read_text("utf-8")
    assert "Côte" in plain and not plain.startswith("\ufeff")
    assert Path("marked.csv").read_text("utf-8") == run(f"{command} --bom").out == "\ufeff" + plain


def test_only_csv_takes_the_mark(run):
    assert run("evaluate 2-2 lime.csv -o out.json --bom", DATA).status == 2
    gigagram.load("2-2").run("lime.csv").write("out.csv", bom=True)
    assert Path("out.csv").read_bytes().startswith(codecs.BOM_UTF8 + b"country")


def test_a_form_keeps_its_accents_in_excel_and_reads_back(run):
    run("gigagram template 2-2 --lang fr -o form.csv")
    form = Path("form.csv").read_text("utf-8")
    assert form.startswith("\ufeffAnnée") and run("gigagram template 2-2 --lang fr").out == form
    filled = form.replace(",Chaux vive,", "2020,Chaux vive,1000")
    assert run("evaluate 2-2 form.csv", {"form.csv": filled}).cell("C", product="quicklime") == 790


def test_show_writes_a_copy_and_never_replaces_a_revised_one(run):
    assert run("gigagram show 2-2 -o my.def").status == 0
    assert Path("my.def").read_text("utf-8") == run("gigagram show 2-2 --format def").out
    assert "already there" in run("gigagram show 2-1-1 -o my.def").refusal
    run("gigagram show 2-2 --lang fr -o form.txt")
    assert "Quantité" in Path("form.txt").read_text("utf-8")
    assert run("gigagram show 2-2 -o my.doc").status == 2


def test_wildcards_expand_but_not_in_the_value_of_a_flag(run):
    files = {"a [1]/x.def": FLARE, "a [1]/y.def": FLARE.replace("worksheet flare", "worksheet other"), **DATA}
    assert run("gigagram validate --strict 'a [1]/*.def'", files).out == "2 files are valid\n"
    assert run("evaluate 2-2 lim?.csv").cell("C", product="quicklime") == 790
    assert "no such file" in run("evaluate 2-2 *.xlsx").refusal
    assert list(windows.with_wildcards_expanded(["-o", "*.csv"], gigagram.cli.evaluate)) == ["-o", "*.csv"]


@pytest.mark.parametrize("accepts", [True, False])
def test_the_classic_console_is_asked_to_obey_escapes(monkeypatch, accepts):
    modes = []
    kernel = types.SimpleNamespace(
        GetConsoleMode=lambda handle, mode: 1, SetConsoleMode=lambda handle, mode: modes.append(mode) or accepts
    )
    with monkeypatch.context() as patch:
        patch.setattr("ctypes.windll", types.SimpleNamespace(kernel32=kernel), raising=False)
        patch.setitem(sys.modules, "msvcrt", types.SimpleNamespace(get_osfhandle=int))
        patch.setattr(sys, "platform", "win32")
        obeys = windows.obeys_escapes(sys.__stdout__)
    assert (obeys, modes) == (accepts, [4])


@pytest.mark.parametrize(("terminal", "has_escapes"), [("xterm", True), ("dumb", False)])
def test_a_console_that_does_not_obey_gets_plain_text(monkeypatch, terminal, has_escapes):
    class Terminal(io.BytesIO):
        def isatty(self):
            return True

    monkeypatch.setenv("TERM", terminal)
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setattr(sys, "stderr", io.TextIOWrapper(messages := Terminal(), write_through=True))
    console.tell([error("file", "a fault")])
    Screen(results := Terminal()).say("Total", "bold")
    assert [b"\x1b" in each.getvalue() for each in (messages, results)] == [has_escapes] * 2


@pytest.mark.parametrize(
    ("failure", "is_closed"),
    [
        (OSError(errno.EINVAL, "Invalid argument"), False),
        (OSError("The pipe is being closed. (os error 232)"), True),
        (OSError(errno.EINVAL, "Invalid argument", "a?.csv"), False),
        (OSError(errno.ENOSPC, "No space left on device"), False),
    ],
)
def test_a_closed_pipe_is_known_by_what_windows_calls_it(monkeypatch, failure, is_closed):
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        found = windows.is_closed_pipe(failure)
    assert found == is_closed


@pytest.mark.skipif(not hasattr(os, "eventfd"), reason="it stands in for a closed pipe of Windows")
def test_an_invalid_argument_is_a_closed_pipe_on_the_standard_output_alone():
    with windows.StandardOutput(os.eventfd(0), "wb") as output, pytest.raises(BrokenPipeError):
        output.write(b"x")


def test_ctrl_c_while_the_commands_are_imported_prints_nothing():
    script = """
import sys
class Interrupting:
    def find_spec(self, name, *_):
        if name in ("click", "dsl.text"):
            raise KeyboardInterrupt
sys.meta_path.insert(0, Interrupting())
from gigagram.__main__ import main
main()
"""
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True)
    assert (done.returncode, done.stderr) == (130, b"")


@pytest.mark.parametrize("format_", ["csv", "json"])
def test_a_closed_pipe_is_quiet_without_a_signal_for_it(format_):
    script = "import signal; vars(signal).pop('SIGPIPE', None); from gigagram.cli import main_evaluate as m; m()"
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-c", script, "examples/flare.def", "examples/flare.csv", "--format", format_]
    done = subprocess.run(command, cwd=ROOT, stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert done.stderr == b"" and done.returncode


def test_a_tab_has_one_element_for_all_that_excel_should_not_flag(run):
    run("evaluate 2-2 lime.csv -o out.xlsx", DATA)
    tab = zipfile.ZipFile("out.xlsx").read("xl/worksheets/sheet1.xml").decode()
    (element,) = re.findall("<ignoredError .*?>", tab)
    assert all(f'{kind}="1"' in element for kind in ("numberStoredAsText", "formula", "formulaRange"))


@pytest.mark.skipif(sys.platform != "linux", reason="other systems refuse such a name")
def test_a_path_that_is_not_utf8_is_read_and_named(run):
    folder = os.fsdecode(b"caf\xe9")
    long = "country,product,A\n" + "".join(f"C{number},quicklime,1000\n" for number in range(20_000))
    parquet = io.BytesIO()
    pl.DataFrame({"product": ["quicklime"], "A": [1000]}).write_parquet(parquet)
    files = {f"{folder}/land/2-2.csv": DATA["lime.csv"], f"{folder}/long.csv": long, f"{folder}/p": parquet.getvalue()}
    assert run(f"evaluate 2-2 {folder}/long.csv", files).cell("C", country="C7", product="quicklime") == 790
    assert run(f"evaluate 2-2 {folder}/p").cell("C", product="quicklime") == 790
    assert run(f"gigagram inventory {folder}/land -o {folder}.xlsx").status == 0
    assert run(f"gigagram inventory {folder}.xlsx -o again.xlsx").status == 0
    assert run(f"gigagram new {folder}/mine").status == 0
    assert "not in UTF-8" in run(f"evaluate 2-2 {folder}/p --set country={folder}").err

"""The workbench's server, asked as its page asks it."""

import asyncio
import codecs
import os
import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import openpyxl
import pytest

from dsl.library import Library
from dsl.text import SHIPPED
from gigagram.editor.analysis import Superseded, Worker
from interpreter.messages import announce
from interpreter.reading import cells_of

ROOT = SHIPPED.parent
KILNS = {"text": "kilns.def", "data": "kilns.csv"}
LIME = "shipped:1996/industry/2-2-lime.def"


def last_figure(answer):
    return answer["result"]["sections"][0]["tables"][0]["rows"][-1]["cells"][-1]["text"]


def revised(workbench, old, new):
    return {"kilns.def": (workbench.folder / "kilns.def").read_text().replace(old, new)}


# Who is let in


@pytest.mark.parametrize("path", ["/", "/wrong/", "/wrong/workbench.js", "/workbench.js", "/%C3%A9/"])
def test_nothing_is_served_without_the_token(workbench, path):
    assert workbench.request("GET", path)[0] == 403
    assert workbench.request("POST", f"{path}api/stamps", "{}")[0] == 403


@pytest.mark.parametrize("header", [{"Host": "example.test"}, {"Origin": "http://example.test"}, {"Origin": "null"}])
def test_another_host_or_origin_is_refused_even_with_the_token(workbench, header):
    address = urlsplit(workbench.address)
    assert address.hostname == "127.0.0.1"
    assert workbench.request("POST", f"{address.path}api/stamps", "{}")[0] == 200
    assert workbench.request("POST", f"{address.path}api/stamps", "{}", header)[0] == 403


def test_nothing_outside_the_folder_is_read_or_written(workbench):
    outside = workbench.folder.parent / "private.csv"
    outside.write_text("kiln,A\nearth,777\n")
    (workbench.folder / "link.csv").symlink_to(outside)
    (workbench.folder / "up").symlink_to(outside.parent)
    for name in ("../private.csv", str(outside), "link.csv", "up/private.csv", "shipped:../README.md"):
        assert workbench.send("open", name=name)[0] == 403
        assert workbench.send("save", name=name, content="", version=None)[0] == 403
        assert workbench.send("figures", choice=KILNS | {"data": name})[0] == 403
    assert workbench.send("create", kind="worksheet", name="../new")[1] == {"reason": "name"}
    assert list(workbench.ask("stamps")) == ["kilns.csv", "kilns.def"]
    assert outside.read_text() == "kiln,A\nearth,777\n"


def test_an_inventory_reaches_no_further_than_the_folder(workbench):
    (workbench.folder.parent / "other").mkdir(exist_ok=True)
    (workbench.folder.parent / "other" / "secret.def").write_text("a private line")
    workbench.write({"inventory.yaml": "sheets: [../other]\n"})
    (problem,) = workbench.ask("checks", choice={"inventory": "."})["problems"]
    assert problem["message"] == "cannot read this file: it lies outside the folder that was opened"


def test_a_shipped_file_is_shown_and_never_written(workbench):
    opened = workbench.ask("open", name=LIME)
    assert workbench.send("save", name=LIME, content="", version=opened["version"]) == (403, {"reason": "shipped"})
    assert workbench.ask("open", name=LIME) == opened


# Saving


@pytest.mark.parametrize(
    ("encoding", "mark", "end"),
    [
        ("utf-8", b"", "\n"),
        ("utf-8", codecs.BOM_UTF8, "\r\n"),
        ("cp1252", b"", "\r\n"),
        ("utf-16-le", b"\xff\xfe", "\r"),
    ],
)
def test_a_file_keeps_its_encoding_and_its_line_ends(workbench, encoding, mark, end):
    workbench.write({"a.csv": mark + f"four;A{end}Énergétique;1,5{end}".encode(encoding)})
    opened = workbench.ask("open", name="a.csv")
    change = {"type": "Paste", "row": 2, "column": 0, "text": "Été\t2"}
    changed = workbench.ask("cells", name="a.csv", content=opened["content"], change=change)
    assert changed["cells"]["rows"] == [["four", "A"], ["Énergétique", "1.5"], ["Été", "2"]]
    workbench.ask("save", name="a.csv", content=changed["content"], version=opened["version"])
    expected = mark + f"four;A{end}Énergétique;1,5{end}Été;2{end}".encode(encoding)
    assert (workbench.folder / "a.csv").read_bytes() == expected
    assert sorted(path.name for path in workbench.folder.iterdir()) == ["a.csv", "kilns.csv", "kilns.def"]


def test_a_letter_that_the_encoding_lacks_is_asked_about(workbench):
    old = "# Énergétique\n".encode("cp1252")
    workbench.write({"a.def": old})
    asked = {"name": "a.def", "content": "# CO₂\n", "version": workbench.ask("open", name="a.def")["version"]}
    assert workbench.send("save", **asked)[1] == {"reason": "encoding", "encoding": "cp1252", "letter": "₂"}
    assert (workbench.folder / "a.def").read_bytes() == old
    workbench.ask("save", **asked, utf8=True)
    assert (workbench.folder / "a.def").read_text("utf-8-sig") == "# CO₂\n"


def test_the_untouched_lines_of_a_definition_keep_their_own_ends(workbench):
    workbench.write({"a.def": b"# one\r\n# two\n# three\r\n"})
    opened = workbench.ask("open", name="a.def")
    workbench.ask("save", name="a.def", content="# new\n" + opened["content"], version=opened["version"])
    assert (workbench.folder / "a.def").read_bytes() == b"# new\r\n# one\r\n# two\n# three\r\n"


@pytest.mark.parametrize(("kind", "name"), [("worksheet", "2-2"), ("worksheet", "2006 Cement"), ("worksheet", "KILNS")])
def test_a_new_sheet_never_takes_the_id_of_another(workbench, kind, name):
    status, answer = workbench.send("create", kind=kind, name=name)
    assert (status, answer["reason"]) == (409, "taken")
    assert list(workbench.ask("stamps")) == ["kilns.csv", "kilns.def"]


def test_two_threads_can_read_one_workbook(tmp_path):
    book = openpyxl.Workbook()
    for number in range(1000):
        book.active.append(["earth", number])
    book.save(tmp_path / "a.xlsx")
    with ThreadPoolExecutor(4) as threads:
        read = threads.map(lambda _: cells_of(tmp_path / "a.xlsx", "Sheet", 2000, lambda _: False)[0][-1], range(12))
        assert list(read) == [["earth", "999"]] * 12


@pytest.mark.parametrize(
    ("question", "body"),
    [
        ("open", "{"),
        ("open", "[]"),
        ("open", "{}"),
        ("open", '{"name": 5}'),
        ("figures", '{"choice": "kilns.def"}'),
        ("figures", '{"flags": {"colour": "red"}}'),
        ("figures", '{"flags": {"decimal": "x"}}'),
        ("explain", '{"figure": ["kilns"]}'),
        ("download", '{"format": "exe"}'),
        ("complete", '{"line": 0, "column": 1}'),
        ("cells", '{"name": "kilns.csv", "content": "€"}'),
        ("cells", '{"name": "kilns.csv", "content": "", "change": {"type": "InsertRow", "row": -1}}'),
    ],
)
def test_a_malformed_request_is_answered_with_400(workbench, question, body):
    assert workbench.request("POST", f"{urlsplit(workbench.address).path}api/{question}", body.encode())[0] == 400


def test_nothing_is_started_over_an_existing_file(workbench):
    workbench.write({"mine.csv": "kept"})
    assert workbench.send("create", kind="worksheet", name="mine") == (409, {"reason": "exists", "name": "mine.csv"})
    assert list(workbench.ask("stamps")) == ["kilns.csv", "kilns.def", "mine.csv"]


@pytest.mark.parametrize(("kind", "faults"), [("worksheet", []), ("table", ["no sheet uses the table 'mine'"])])
def test_a_starter_is_sound(empty, kind, faults):
    choice = empty.ask("choose", **empty.ask("create", kind=kind, name="mine"))
    assert [each["message"] for each in empty.ask("checks", choice=choice)["problems"]] == faults


# Figures


def test_unsaved_text_moves_the_figures_and_shows_its_effect(workbench):
    asked = {"choice": KILNS, "unsaved": revised(workbench, "default 30", "default 45")}
    assert last_figure(workbench.ask("figures", choice=KILNS)) == "0.45"
    assert last_figure(workbench.ask("figures", **asked)) == "0.63"  # 12 000 × 45 + 5000 × 18 kg
    effect = workbench.ask("effect", **asked)
    total = effect["totals"][-1]
    assert (effect["against"], total["old"], total["new"], total["percent"]) == ("saved", "0.45", "0.63", "+40 %")


@pytest.mark.skipif(sys.platform == "win32", reason="Windows keeps no time of the last change")
def test_the_figures_follow_a_save_that_keeps_the_size_and_the_date(workbench):
    data = workbench.folder / "kilns.csv"
    before = data.stat()
    assert last_figure(workbench.ask("figures", choice=KILNS)) == "0.45"
    data.write_text(data.read_text().replace("12000", "22000"))
    os.utime(data, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert last_figure(workbench.ask("figures", choice=KILNS)) == "0.75"


def test_unsaved_text_of_another_sheet_has_no_effect_to_show(workbench):
    workbench.write({"other.def": "", "other.csv": ""})
    unsaved = {"other.def": 'worksheet other "Other"', "other.csv": "A"}
    assert workbench.ask("effect", choice=KILNS, unsaved=unsaved) is None


def test_a_copied_table_takes_the_place_of_the_shipped_one(empty):
    empty.write({"2-2.csv": "product,A\nquicklime,1000\n"})
    name = empty.ask("copy", name="shipped:1996/industry/2-2-factors.yaml")["name"]
    empty.write({name: (empty.folder / name).read_text().replace("0.79", "0.7")})
    choice = empty.ask("choose", name=name)
    assert (choice["sheet"], choice["data"]) == ("2-2", "2-2.csv")
    effect = empty.ask("effect", choice=choice)
    assert (effect["against"], effect["totals"][0]["old"], effect["totals"][0]["new"]) == ("shipped", "0.79", "0.7")
    unsaved = {name: (empty.folder / name).read_text().replace("0.7", "0.6")}
    assert last_figure(empty.ask("figures", choice=choice, unsaved=unsaved)) == "0.6"
    # Looking at the shipped table does not put it back in use.
    looking = choice | {"text": "shipped:1996/industry/2-2-factors.yaml"}
    assert last_figure(empty.ask("figures", choice=looking)) == "0.7"
    # Half typed, it gives no figures, rather than those of the shipped table.
    assert empty.ask("figures", choice=choice, unsaved={name: "tabl"})["result"] is None


def test_a_layout_reads_the_data_as_it_is_being_edited(workbench):
    layout = """\
layout: census
sheet: kilns
header: Type
keys:
  kiln: {from: column Type, labels: {Mound: earth}}
  input: {from: header, labels: {Made: A}, skip: [Sold]}
"""
    workbench.write({"census.yaml": layout, "census.csv": "Type,Made,Sold\nMound,2000,1000\n"})
    choice = workbench.ask("choose", name="census.yaml") | {"data": "census.csv"}
    assert last_figure(workbench.ask("figures", choice=choice)) == "0.06"
    unsaved = {"census.yaml": layout.replace("{Made: A}, skip: [Sold]", "{Sold: A}, skip: [Made]")}
    assert last_figure(workbench.ask("figures", choice=choice, unsaved=unsaved)) == "0.03"


def test_each_of_many_examples_passes_or_fails_by_itself(workbench):
    examples = "".join(f'example "{n}":\n  kiln, A, C\n  earth, 1000, {0.03 if n == 3 else 9}\n' for n in range(8))
    checks = workbench.ask("checks", choice=KILNS, unsaved=revised(workbench, "total A, C\n", examples))
    assert [each["holds"] for each in checks["examples"]] == [n == 3 for n in range(8)]


def test_a_workbook_is_shown_with_its_empty_rows_and_evaluated(workbench):
    book = openpyxl.Workbook()
    book.active.append(["kiln", "A"])
    book.active.append([])
    book.active.append(["earth", 2000])
    book.save(workbench.folder / "kilns.xlsx")
    assert workbench.ask("tab", name="kilns.xlsx")["cells"]["rows"] == [["kiln", "A"], ["", ""], ["earth", "2000"]]
    assert last_figure(workbench.ask("figures", choice=workbench.ask("choose", name="kilns.xlsx"))) == "0.06"


def test_every_half_typed_text_gets_an_answer(workbench):
    text = (workbench.folder / "kilns.def").read_text()
    for end in range(0, text.index("A * B"), 7):
        asked = {"choice": KILNS, "unsaved": {"kilns.def": text[:end]}}
        assert workbench.ask("checks", **asked)["problems"], text[:end]
        lines = text[:end].split("\n")
        workbench.ask("complete", **asked, line=len(lines), column=len(lines[-1]) + 1)


def test_a_huge_definition_gets_a_message_and_the_server_goes_on(workbench):
    (problem,) = workbench.ask("checks", choice=KILNS, unsaved={"kilns.def": "X = 1\n" * 1_000_000})["problems"]
    assert "too large to check as you type" in problem["message"]
    assert last_figure(workbench.ask("figures", choice=KILNS)) == "0.45"


def test_a_newer_edit_cancels_a_running_one_and_a_waiting_one():
    started, may_go_on, done = threading.Event(), threading.Event(), []

    def job(name):
        started.set()
        may_go_on.wait()
        announce("Evaluating")
        done.append(name)

    async def type_thrice():
        worker, edits = Worker(), []
        for name in "abc":
            edits.append(asyncio.create_task(worker.run(lambda name=name: job(name), "edit")))
            await asyncio.to_thread(started.wait)
        may_go_on.set()
        return await asyncio.gather(*edits, return_exceptions=True)

    with ThreadPoolExecutor(1) as own_thread:
        outcomes = own_thread.submit(asyncio.run, type_thrice()).result()
    assert [type(outcome) for outcome in outcomes] == [Superseded, Superseded, type(None)]
    assert done == ["c"]


def test_long_work_tells_its_progress_lets_short_jobs_in_and_can_be_cancelled():
    worker, started = Worker(), threading.Event()

    def endless():
        while True:
            announce("Drawing")
            started.set()

    async def wait_and_cancel():
        task = asyncio.create_task(worker.run(endless, "task"))
        await asyncio.to_thread(started.wait)
        activity = await worker.run_soon(lambda: worker.activity)
        worker.cancel("task")
        return activity, *await asyncio.gather(task, return_exceptions=True)

    with ThreadPoolExecutor(1) as own_thread:
        activity, outcome = own_thread.submit(asyncio.run, wait_and_cancel()).result()
    assert (activity, type(outcome)) == ("Drawing", Superseded)


# The package


@pytest.mark.parametrize("language", ["fr", "es"])
def test_every_word_of_the_page_is_translated(language):
    sources = "".join(path.read_text("utf-8") for path in (ROOT / "workbench" / "src").rglob("*.ts*"))
    words, labels = set(re.findall(r'say\(\s*"([^"]+)"', sources)), Library().translations[language]
    assert len(words) > 100
    assert words - labels.keys() == set()
    assert [each for each in words if set(re.findall("{.*?}", each)) != set(re.findall("{.*?}", labels[each]))] == []


def test_the_types_of_the_page_are_those_of_the_server():
    written = subprocess.run([sys.executable, ROOT / "workbench" / "api_types.py"], capture_output=True, check=True)
    assert written.stdout.decode().splitlines() == (ROOT / "workbench/src/protocol.ts").read_text().splitlines()


def test_other_commands_import_nothing_of_the_editor():
    code = "import sys, gigagram.cli; print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert {"gigagram.editor", "starlette", "uvicorn", "msgspec", "pygls", "asyncio"}.isdisjoint(modules)

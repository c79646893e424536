"""Whatever the file, there is a result or a message; and limits refuse before the work is done."""

import codecs
import json
import re
import struct
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from dsl.checking.unit_check.inference import Inference
from dsl.library import Library
from dsl.library.linking import check_links
from dsl.text.diagnostics import DefinitionError
from dsl.text.findings import Findings, gathering
from dsl.text.resources import SHIPPED

SHEET = """worksheet s "Émissions"
rows fuel:
  solid "Solid fuels":
    coal "Coal"
  gas
input A "Fuel" [TJ] min 0
input B "Factor" [kg/TJ] default table(factors)
C = (A - 1 * 0) * B / 1000
    "Emissions" [t]
for gas:
  C = A * B * 2 / 1000
total C
"""
TABLE = """table: factors
title: "Facteurs d'émission"
source: Invented
unit: kg/TJ
keys: [fuel]
values:
  coal: {value: 2e3, note: "Tested, twice"}
  gas: -500
"""
FILES = {"s.def": SHEET, "factors.yaml": TABLE, "d.csv": "fuel,A\ncoal,3\ngas,1\n"}
HEADING = 'worksheet s "T"\ninput A [%]\n'

SAVED = {
    "Notepad": lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
    "Notepad, Unicode": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "Notepad, ANSI": lambda text: text.replace("\n", "\r\n").rstrip().encode("cp1252"),
    "old Mac": lambda text: text.replace("\n", "\r").encode("mac_roman"),
    "tabs": lambda text: text.replace("  ", "\t"),
    "indented": lambda text: re.sub("(?m)^", "    ", text),
    "Word's quotes": lambda text: re.sub(r'"(.*?)"', r"“\1”", text).replace("'", "’"),
    "Word's French quotes": lambda text: re.sub(r'"(.*?)"', "«\xa0\\1\xa0»", text).replace(":", "\xa0:"),
    "Word's signs": lambda text: text.replace("-", "–").replace("*", "×").replace(" ", "\xa0"),
    "Word's marks": lambda text: text.replace("\n", " \u200b\x0b").replace("Fuel", "Fu\xadel"),
}


@pytest.mark.parametrize("name", ["s.def", "factors.yaml"])
@pytest.mark.parametrize("way", SAVED)
def test_a_file_saved_another_way_means_the_same(run, name, way):
    outcome = run("evaluate s.def d.csv", FILES | {name: SAVED[way](FILES[name])})
    assert (outcome.cell("C", fuel="total"), outcome.err) == (6 - 1, "")


WORDS = re.compile(r"\w+|\s+|.")
STRAY = [
    *'()[]{}:,"#^*/-=<.&!|\t\n0',
    *("\n  ", "1e999", "1e-320", "...", "²", "٣", "é", "null", "NO", "sum(", "if(", "[]", '""', "*a", "&a "),
    *("for", "not", "of", "at", "memo", "default", "else", "total", "input", "rows", "from", "each", "unit"),
]


def mutated(rng, text):
    words = WORDS.findall(re.sub(r"(?m)^\s*#.*\n|(?s:\nexample.*)", "", text))
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(words))
        new = rng.choice([[], [rng.choice(STRAY)], [rng.choice(words)], [words[at], " ", rng.choice(words)]])
        words[at : at + rng.choice([0, 1, 1, 1, 6])] = new
    return "".join(words)


SEEDED = settings(max_examples=80, suppress_health_check=[HealthCheck.function_scoped_fixture])


@SEEDED
@given(rng=st.randoms(use_true_random=True), name=st.sampled_from(["s.def", "factors.yaml"]))
def test_a_mutated_file_gives_a_result_or_a_message(run, rng, name):
    outcome = run("evaluate s.def d.csv", FILES | {name: mutated(rng, FILES[name])})
    assert outcome.status == 0 or (outcome.status == 1 and "error:" in outcome.err and not outcome.out)


@pytest.fixture(scope="module")
def shipped():
    return sorted([*SHIPPED.glob("**/*.def"), *SHIPPED.glob("1996/**/*.yaml")])


@SEEDED
@given(rng=st.randoms(use_true_random=True))
def test_a_mutated_shipped_file_loads_or_gives_a_message(tmp_path, shipped, rng):
    original, library, findings = rng.choice(shipped), Library(), Findings()
    (path := tmp_path / f"mutant{original.suffix}").write_text(mutated(rng, original.read_text("utf-8")), "utf-8")
    with gathering(findings):
        for kind, name in library.add_file(path):
            {"worksheet": library.sheet, "list": library.rows, "table": library.table}[kind](name)
            check_links([library.sheet(name)] if kind == "worksheet" else [], library, findings)
    assert all(each.place and each.fix and str(each) for each in findings.diagnostics)


def axes(role, count, rows):
    return "".join(f"{role} x{a}: {', '.join(f'r{a}_{r}' for r in range(rows))}\n" for a in range(count))


def squares(first):
    return f"B0 = {first}\n" + "".join(f"B{n + 1} = B{n} * B{n}\n" for n in range(60))


BOMB = "a0: &a0 [1, 1]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
EXCESSES = {
    "size.def": HEADING + "#" * 5_000_000,
    "parentheses.def": HEADING + "B = " + "(" * 1_000_000,
    "nesting.def": HEADING + "B = " + "(" * 5000 + "A" + ")" * 5000,
    "signs.def": HEADING + "B = " + "-" * 5000 + "A",
    "exponents.def": HEADING + "B = " + "A^" * 5000 + "A",
    "groups.def": HEADING + "B = A\nrows:\n" + "".join(f"{' ' * n}g{n}:\n" for n in range(1, 300)) + " " * 300 + "r",
    "tower.def": HEADING + "B = " + "(" * 30 + "A" + "^12)" * 30,
    "squared_units.def": HEADING + squares("A"),
    "squared_numbers.def": HEADING + squares("0.1"),
    "axes.def": HEADING + "B = A\n" + axes("rows", 10, 10),
    "copies.def": HEADING + "B = A\n" + axes("each", 5, 10),
    "blocks.def": HEADING + "B = A\n" + axes("rows", 16, 2) + "".join(f"for r{a}_0: B = A\n" for a in range(16)),
    "aliases.yaml": TABLE + BOMB,
    "nesting.yaml": TABLE + "note: " + "[" * 100_000,
}


@pytest.mark.parametrize("name", EXCESSES)
def test_a_limit_is_named(run, name):
    outcome = run(f"gigagram validate {name}", {name: EXCESSES[name]})
    assert outcome.status == 1
    assert "the limit of" in outcome.err


def test_a_tower_of_numbers_is_no_number(run):
    files = {"s.def": HEADING + "B = A * 9^9^9^9", "d.csv": "A\n1"}
    assert "no finite value" in run("evaluate s.def d.csv", files).err


def test_the_unit_check_grows_with_the_formulas(tmp_path, monkeypatch):
    calls, infer = [], Inference.of
    monkeypatch.setattr(Inference, "of", lambda *both: calls.append(None) or infer(*both))

    def work(size):
        text = HEADING.replace("A", "B0") + axes("rows", 1, size)
        text += "".join(f"B{n + 1} = B{n} * 2 [%]\nfor r0_{n}: B{n + 1} = B{n} * 3\n" for n in range(size))
        (tmp_path / "s.def").write_text(text)
        calls.clear()
        assert len(Library().open(tmp_path / "s.def").variants) == size + 1
        return len(calls)

    assert work(200) <= 10 * work(20)


def test_a_definition_reads_nothing_outside_the_sheet_folders(run, tmp_path):
    files = {"mine/s.def": SHEET, "elsewhere/factors.yaml": TABLE, "d.csv": FILES["d.csv"]}
    assert "there is no factor table 'factors'" in run("evaluate mine/s.def d.csv", files).err
    by_path = {"mine/p.def": SHEET.replace("(factors)", "(../elsewhere/factors)")}
    assert run("evaluate mine/p.def d.csv", by_path).status == 1
    (tmp_path / "mine/factors.yaml").symlink_to(tmp_path / "elsewhere/factors.yaml")
    assert "there is no factor table 'factors'" in run("evaluate mine/s.def d.csv").err
    assert "outside its folder" in run("evaluate s d.csv --sheets mine").err


def test_a_table_beside_the_definition_that_cannot_be_read_is_named(run):
    outcome = run("evaluate s.def d.csv", FILES | {"factors.yaml": ""})
    assert "'gigagram validate factors.yaml' says why" in outcome.err


def test_what_stands_beside_a_definition_does_not_replace_what_is_shipped(tmp_path):
    (tmp_path / "s.def").write_text(SHEET.replace("(factors)", "(combustion_factors)"), "utf-8")
    (tmp_path / "t.yaml").write_text(TABLE.replace("factors", "combustion_factors"), "utf-8")
    library = Library()
    library.add_file(tmp_path / "s.def")
    assert library.table("combustion_factors").source.shipped


def test_a_list_cannot_be_taken_from_itself(tmp_path):
    (tmp_path / "a.def").write_text("list a from b")
    (tmp_path / "b.def").write_text("list b from a")
    with pytest.raises(DefinitionError, match="taken from itself"):
        Library([tmp_path]).rows("a")


@pytest.mark.parametrize("source", ["“Fuels”, page 3", '"Table 1: “Fuels”"', "Survey, “Fuels”"])
def test_curly_quotes_within_a_text_stay(tmp_path, source):
    (tmp_path / "t.yaml").write_text(TABLE.replace("Invented", source), "utf-8")
    assert Library([tmp_path]).table("factors").factors[0].source == source.strip('"')


def test_yaml_may_share_fields_by_a_merge(run):
    table = TABLE.replace("coal: {", "coal: &coal {").replace("-500", "{<<: *coal, note: Alike}")
    assert run("evaluate s.def d.csv", FILES | {"factors.yaml": table}).cell("B", fuel="gas") == 2000


def files_below(folder):
    return [path for path in folder.rglob("*") if path.is_file()]


def test_the_cache_follows_an_edit_and_survives_damage(run, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))

    def total(files=None):
        return run("evaluate s.def d.csv", files).cell("C", fuel="total")

    assert total(FILES) == 5
    assert total({"factors.yaml": TABLE.replace("2e3", "3e3")}) == 8
    assert total({"s.def": SHEET.replace("* 2", "* 4")}) == 7
    three, nine = struct.pack(">d", 3000), struct.pack(">d", 9000)
    assert any(three in path.read_bytes() for path in files_below(tmp_path / "cache"))
    for damage in (lambda saved: saved.replace(three, nine), lambda saved: saved[:70], lambda _: b""):
        for path in files_below(tmp_path / "cache"):
            path.write_bytes(damage(path.read_bytes()))
        assert total() == 7


def imported(sheet):
    """The heavy libraries that a fresh process loads for that sheet."""
    code = "import sys, dsl.library; dsl.text.caching.COMPILED = None; "
    code += "dsl.library.Library().open(sys.argv[1]); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code, sheet], capture_output=True, text=True, check=True)
    return set(done.stdout.split()) & {"polars", "lark", "jsonschema", "yaml", "pint"}


def test_a_cached_sheet_needs_no_heavy_library_and_a_damaged_grammar_is_built_again(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert imported("1-1") == {"lark", "jsonschema", "yaml", "pint"}
    assert imported("1-1") == set()
    for path in files_below(tmp_path):
        path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    assert "lark" in imported("1-1")


def test_a_home_that_cannot_be_written_only_costs_time(run, tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "d.csv" / "cache"))
    assert run("evaluate s.def d.csv", FILES).cell("C", fuel="total") == 5


def test_the_kind_that_an_extension_gives_a_group_reaches_the_rows_it_had(run):
    files = {
        "base/stuff.def": "list stuff:\n  solid: coal\n  gas\n",
        "own/stuff.def": "list stuff extended:\n  solid is dirty: peat\n",
        "own/s.def": 'worksheet s "S"\nrows fuel from stuff\ninput A [t]\nB = A * 2 [t]\nfor dirty: B = A * 3\n',
        "d.csv": "fuel,A\ncoal,1\npeat,1\ngas,1\n",
    }
    outcome = run("evaluate s d.csv --sheets own --sheets base", files)
    assert [outcome.cell("B", fuel=fuel) for fuel in ("coal", "peat", "gas")] == [3, 3, 2]


def test_a_formula_for_the_total_lines_stands_in_no_block(run):
    sheet = 'worksheet s "S"\nrows: a, b\ninput A [t]\nB = A * 2 [t]\nC = B / A\nfor a: total C = B / A\ntotal A, B\n'
    assert "belongs to no 'for' block" in run("gigagram validate s.def", {"s.def": sheet}).refusal


def test_a_list_is_shown_as_json_too(run):
    assert json.loads(run("gigagram show gases --format json").out)["list"]["id"] == "gases"

"""A revision states only what differs. The figures are worked by hand, on sheets of the tests' own."""

import pytest

from dsl.library import Library
from gigagram.starters import starter_revision

KILNS = """worksheet kilns "Kilns"
rows kiln: shaft "Shaft", rotary "Rotary"
choice fuel default coal: coal, gas
constant loss = 2
input A "Lime"   [t] min 0
input B "Factor" [t/t] max 1 default 0.5
C = A * B * loss "CO2" [t]
for rotary:
  input B default 0.25
total C
report C as CO2 under 2A2
warning when A > 100 "That is a lot of lime."
example "One kiln":
  kiln,  A,  C
  shaft, 10, 10
"""
HEADING = 'worksheet ours "Our kilns" revises kilns\n'


@pytest.fixture
def revised(run):
    def revised(statements, data="kiln,A\nshaft,10\nrotary,10", command="evaluate ours data.csv"):
        files = {"own/kilns.def": KILNS, "own/ours.def": HEADING + statements, "data.csv": data}
        return run(f"{command} --sheets own", files)

    return revised


def test_a_new_input_stands_before_the_formula_that_uses_it(revised):
    outcome = revised("input H default 3\ninput I default 2\nC = A * B * H * I")
    assert list(outcome.lines[0])[-5:] == ["A", "B", "H", "I", "C"]
    assert [outcome.cell("C", kiln=kiln) for kiln in ("shaft", "rotary", "total")] == [30, 15, 45]


def test_a_column_keeps_what_is_not_named(revised):
    assert revised("input B default 0.75").cell("C", kiln="shaft") == 15
    assert "B (Factor) is 2" in revised("input B default 0.75", "kiln,A,B\nshaft,1,2").refusal


def test_a_block_of_the_revision_wins_over_that_of_the_original(revised):
    assert revised("for rotary: input B default 1").cell("C", kiln="rotary") == 20


def test_rows_options_and_constants_are_added_or_changed(revised):
    statements = 'rows: pit "Pit"\nchoice fuel default wood: wood\nconstant loss = 4\nfor wood: input B default 1'
    outcome = revised(statements, "kiln,fuel,A\npit,,10\nshaft,gas,10")
    assert [outcome.cell("C", kiln=kiln) for kiln in ("pit", "shaft")] == [40, 20]


def test_a_constant_may_become_an_input(revised):
    assert revised("input loss default 2", "kiln,A,loss\nshaft,10,6").cell("C", kiln="shaft") == 30


def test_a_check_is_kept_unless_it_is_stated_again(revised):
    assert "a lot of lime" in revised("", "kiln,A\nshaft,200").err
    assert not revised('warning when A > 500 "That is a lot of lime."', "kiln,A\nshaft,200").err


def test_the_examples_of_the_original_are_not_kept(revised):
    assert revised("constant loss = 4", command="gigagram validate ours").status == 0


@pytest.mark.parametrize(
    ("statements", "place"),
    [
        ("C = A * D", "ours.def:2"),
        ("input A [m3]", "kilns.def:7"),
        ("input c", "ours.def:2"),
        ("input B\ninput B", "ours.def:3"),
        ("choice kiln: a, b", "ours.def:2"),
        ("choice fuel default oil: coal", "ours.def:2"),
    ],
)
def test_a_fault_points_into_the_right_file(revised, statements, place):
    assert revised(statements).refusal.startswith(f"own/{place}:")


def test_an_original_that_is_not_there_and_a_circle_are_refused(run):
    files = {"a.def": 'worksheet a "A" revises b', "data.csv": "A\n1"}
    assert "a.def:1:25: error: there is no sheet 'b'" in run("evaluate a.def data.csv", files).refusal
    assert "a → b → a" in run("evaluate a.def data.csv", {"b.def": 'worksheet b "B" revises a'}).refusal


def test_show_and_explain_say_which_parts_are_the_revisions(revised):
    statements = 'input H "Hydrate" default 3\nrows: pit "Pit"\nC = A * B * H'
    shown = revised(statements, command="gigagram show ours --format table").out
    assert [line.split()[0] for line in shown.splitlines() if " + " in line] == ["H", "C", "pit"]
    explained = revised(statements, "kiln,A\nshaft,1", "gigagram explain ours data.csv C --where kiln=shaft").out
    assert explained.count("from the revision ours") == 2
    assert "default: 0.5" in explained


def test_a_sheet_may_revise_the_shipped_one_with_its_own_id(run):
    files = {
        "own/lime.def": 'worksheet 2-2 "Lime" revises 2-2\nC = A * B / 2',
        "land/2-2.csv": "product,A,B\nquicklime,4000,1",
    }
    assert run("gigagram inventory land --sheets own", files).cell("emissions", category="2A2", gas="CO2") == 2


HERDS = {
    "own/herds.def": 'worksheet herds "Herds"\nrows animal: cows\ninput N\ntotal N',
    "own/gas.def": """worksheet gas "Gas"
rows animal: cows
input N default N of herds
constant factor = 2 [Gg]
E = N * factor [Gg]
total E
report E as CH4 under 2B2""",
    "own/census.def": 'worksheet census "Census" revises herds\ninput counted\ninput N default counted * 3',
}


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"land/herds.csv": "animal,N\ncows,5"}, 10),
        ({"land/census.csv": "animal,counted\ncows,5"}, 30),
        (
            {
                "land/census.csv": "animal,counted\ncows,5",
                "own/more.def": 'worksheet more "M" revises gas\nconstant factor = 7',
            },
            105,
        ),
        (
            {
                "land/herds.csv": "animal,N\ncows,5",
                "land/more.csv": "animal,N\ncows,",
                "own/more.def": 'worksheet more "M" revises gas\nE = N * factor * 4\nreport E as CH4 under 2B2',
            },
            40,
        ),
    ],
    ids=[
        "a revision without data",
        "its links lead to it",
        "a revision fills itself",
        "a revision with data counts alone",
    ],
)
def test_a_revision_stands_in_for_its_original(run, files, expected):
    outcome = run("gigagram inventory land --sheets own", HERDS | files)
    assert (outcome.cell("emissions", category="2B2", gas="CH4"), outcome.err) == (expected, "")


def test_a_link_cannot_choose_between_an_original_and_its_revision(run):
    files = {"land/herds.csv": "animal,N\ncows,5", "land/census.csv": "animal,counted\ncows,5"}
    assert "only one of them" in run("gigagram inventory land --sheets own", HERDS | files).refusal


def test_a_rule_against_the_original_holds_for_the_revision(run):
    files = {
        "own/kilns.def": KILNS,
        "own/ours.def": HEADING,
        "own/plants.def": 'worksheet plants "P"\ninput A [t]\nE = A [t]\nreport E as CO2 under 2A2\nreplaces kilns',
        "land/ours.csv": "kiln,A\nshaft,50",
        "land/plants.csv": "A\n60",
    }
    assert run("gigagram inventory land --sheets own", files).cell("emissions", category="2A2", gas="CO2") == 0.06


def test_an_original_beside_its_revision_is_a_double_count(run):
    data = "product,A\nquicklime,1000"
    files = {"own/lime.def": 'worksheet lime "Lime" revises 2-2', "land/2-2.csv": data, "land/lime.csv": data}
    assert "double-count" in run("gigagram inventory land --sheets own", files).err


@pytest.mark.parametrize("original", ["2-2", "2006-landfill"])
def test_the_starter_of_a_revision_is_sound_with_all_its_statements_in_use(run, original):
    text = starter_revision("ours", Library().sheet(original))
    heading, advice, statements = text.split("\n\n")
    for definition in (text, f"{heading}\n{advice}\n{statements.replace('# ', '')}"):
        assert run("gigagram validate ours.def", {"ours.def": definition}).status == 0


@pytest.mark.parametrize(("file", "data", "expected"), [("herds", "N\ncows,5", 10), ("census", "counted\ncows,5", 105)])
def test_a_sheet_that_fills_itself_takes_the_edition_of_its_source(run, monkeypatch, file, data, expected):
    editions = {"herds": "2006", "gas": "2006", "census": "2019", "more": "2019"}
    monkeypatch.setattr(Library, "shelf", lambda _, sheet: (editions.get(sheet, "1996"), "agriculture"))
    files = {
        f"land/{file}.csv": f"animal,{data}",
        "own/more.def": 'worksheet more "M" revises gas\nconstant factor = 7',
    }
    outcome = run("gigagram inventory land --sheets own", HERDS | files)
    assert (outcome.cell("emissions", category="2B2", gas="CH4"), outcome.err) == (expected, "")

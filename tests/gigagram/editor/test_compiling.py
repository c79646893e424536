"""A compiler's tasks, asked of the server as the page asks them."""

import base64

import pytest

from gigagram.editor.workbench.compiling.yaml_text import NotEditable, with_item, with_value

INVENTORY = {"inventory": "."}
SETTINGS = """\
# Ourland, as the committee agreed
title: Ourland  # the short name
years: 2020-2022

# Surveys are every other year.
fill:
  2-2: A  # quarries
# Looked into:
accept:
  - warning: stray  # the old file
    reason: |
      Kept for the record.

# The end
"""


def drafted(workbench, question, **asked):
    answer = workbench.ask(question, choice=INVENTORY, **asked)
    return {draft["name"]: draft["after"] for draft in answer["drafts"]}


# Settings


def test_the_form_of_settings_changes_its_values_and_keeps_every_comment(empty):
    empty.write({"inventory.yaml": SETTINGS, "2-2.csv": "year,product,A\n"})
    asked = {"title": "Ourland: 1", "years": "2020 – 2023", "gwp": "AR4", "fill": {"2-2": ["A", "B"]}}
    expected = SETTINGS.replace("Ourland  #", "'Ourland: 1'  #").replace("2022", "2023").replace(": A ", ": [A, B] ")
    assert drafted(empty, "configure", **asked) == {"inventory.yaml": f"{expected}gwp: AR4\n"}
    assert (empty.folder / "inventory.yaml").read_text() == SETTINGS


def test_an_accepted_warning_joins_the_list_above_the_comments_that_follow_it():
    added = "record.\n  - warning: gap\n    reason: 'Closed: see #4'\n"
    changed = with_item(SETTINGS, "accept", {"warning": "gap", "reason": "Closed: see #4"})
    assert changed.replace("\n\n", "\n") == SETTINGS.replace("record.\n", added).replace("\n\n", "\n")


@pytest.mark.parametrize(
    ("before", "keys", "value", "after"),
    [
        ("", ["title"], "2024", "title: '2024'\n"),
        ("# only\ntitle: a", ["gwp"], "AR4", "# only\ntitle: a\ngwp: AR4\n"),
        ("years: 1990  # why\ngwp: SAR\n", ["years"], None, "# why\ngwp: SAR\n"),
        ("fill: {a: A}  # why\n", ["fill", "b"], "B", "fill: {a: A, b: B}  # why\n"),
        ("fill:\n    a: A\n# next\ngwp: SAR\n", ["fill", "b"], "B", "fill:\n    a: A\n    b: B\n# next\ngwp: SAR\n"),
        ("fill:\n  # why\n  a: A\ngwp: SAR\n", ["fill", "a"], [], "# why\ngwp: SAR\n"),
        ("fill:\ngwp: SAR\n", ["fill", "a"], "A", "fill:\n  a: A\ngwp: SAR\n"),
        ("title: >\n  long # one\ngwp: SAR\n", ["title"], "b", "title: b\ngwp: SAR\n"),
    ],
)
def test_a_setting_is_changed_however_the_file_is_written(before, keys, value, after):
    assert with_value(before, keys, value) == after


@pytest.mark.parametrize("text", ["title: [", "- a list", "{title: a}"])
def test_settings_that_cannot_be_changed_safely_are_left_alone(text):
    with pytest.raises(NotEditable):
        with_value(text, ["gwp"], "AR4")


def test_the_options_of_one_file_reach_the_summary_and_no_other_file(empty):
    empty.write({"2-2.csv": 'product,A\nquicklime,"2,000"\n', "2-5-5.csv": "A\n1000000.000\n"})
    unsaved = drafted(empty, "setOptions", name="2-2.csv", options={"decimal": ","})
    problems = empty.ask("checks", choice=INVENTORY, unsaved=unsaved)["problems"]
    assert [problem for problem in problems if problem["severity"] == "error"] == []
    lime = empty.ask("figures", choice=INVENTORY | {"sheet": "2-2"}, unsaved=unsaved)["result"]["sections"][0]
    assert lime["tables"][0]["rows"][0]["cells"][1]["text"] == "2"
    assert empty.ask("options", choice=INVENTORY, unsaved=unsaved, name="2-5-5.csv")["decimal"] == ""


def test_an_accepted_warning_stays_away_while_there_is_an_error(empty):
    accept = "accept:\n  - warning: short-line\n    sheet: 2-2\n    reason: The factor is the default.\n"
    empty.write({"inventory.yaml": accept, "2-2.csv": "product,A,B\nquicklime,1\n", "2-5-5.csv": "A\nmany\n"})
    assert [problem["severity"] for problem in empty.ask("checks", choice=INVENTORY)["problems"]] == ["error"]


# A new year


@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            "product;2021;2022 [kt];source\r\nquicklime;1,5;2;a\r\n# note\r\n",
            "product;2021;2022 [kt];2023 [kt];source\r\nquicklime;1,5;2;;a\r\n# note\r\n",
        ),
        ("product,2022,2021\nquicklime,2,1", "product,2023,2022,2021\nquicklime,,2,1"),
        (
            "year,product,A,u(A),B,note\n2022,quicklime,2,5,0.7,a\n2021,quicklime,1,,,\n\nSource: b\n",
            "year,product,A,u(A),B,note\n2022,quicklime,2,5,0.7,a\n2021,quicklime,1,,,\n"
            "2023,quicklime,,5,,\n\nSource: b\n",
        ),
        ("product,2022,2023\nquicklime,1,\n", None),
        ("product,A\nquicklime,1\n", None),
    ],
)
def test_a_new_year_gets_empty_cells_and_lengthens_the_period(empty, before, after):
    empty.write({"inventory.yaml": "years: 2021-2022  # so far\n", "2-2.csv": before})
    drafts = drafted(empty, "addYear", year=2023)
    assert (drafts.get("2-2.csv"), drafts["inventory.yaml"]) == (after, "years: 2021-2023  # so far\n")


def test_a_year_with_gaps_is_marked_in_the_trend_and_beside_its_sheet(empty):
    empty.write({"2-2.csv": "product,2021,2022\nquicklime,1000,\n", "2-5-5.csv": "2021,2022\n1000,1000\n"})
    result = empty.ask("figures", choice=INVENTORY)["result"]
    assert [(total["year"], total["hasGaps"]) for total in result["trend"]] == [("2021", False), ("2022", True)]
    assert "2022" in result["sections"][0]["tables"][0]["notes"][0]
    assert empty.ask("checks", choice=INVENTORY)["gaps"] == {"2-2": "2022"}


# Files


def upload(workbench, name, content=b"A\n1\n", **more):
    return workbench.send("upload", name=name, content=base64.b64encode(content).decode(), **more)


@pytest.mark.parametrize("name", ["../a.csv", "a/b.csv", "..\\a.csv", ".a.csv", "C:a.csv", "", "a.py", "a.def"])
@pytest.mark.parametrize("is_submitted", [False, True])
def test_an_upload_is_data_and_stays_in_the_folder(empty, name, is_submitted):
    around = sorted(empty.folder.parent.rglob("*"))
    assert upload(empty, name.replace("csv", "xlsx") if is_submitted else name, isSubmitted=is_submitted)[0] == 400
    assert sorted(empty.folder.parent.rglob("*")) == around


def test_an_upload_replaces_nothing_and_keeps_to_the_stated_limit(workbench):
    assert upload(workbench, "kilns.xlsx") == (409, {"reason": "exists", "name": "kilns.csv"})
    assert upload(workbench, "large.csv", bytes(workbench.ask("words")["uploadBytes"] + 1))[0] == 413
    assert list(workbench.ask("stamps")) == ["kilns.csv", "kilns.def"]


def test_a_later_submission_takes_the_place_of_the_earlier_one(empty):
    empty.write({"inventory.yaml": "title: Ourland\n"})
    for name in ("2022-v1.xlsx", "2022-v2.xlsx"):
        upload(empty, name, isSubmitted=True)
        empty.ask("keepSubmitted", names=[name])
    assert empty.ask("contents")["submitted"] == {".": ["2022-v2.xlsx"]}
    assert list(empty.ask("stamps")) == ["inventory.yaml"]


def test_our_hidden_folders_lead_nowhere_else(workbench, tmp_path):
    for hidden in (".submitted", ".removed"):
        (workbench.folder / hidden).symlink_to(tmp_path)
    assert upload(workbench, "a.xlsx", isSubmitted=True)[0] == 403
    assert workbench.send("remove", name="kilns.csv")[0] == 403
    assert list(tmp_path.iterdir()) == []


def test_renaming_and_bringing_back_go_over_no_other_file(workbench):
    workbench.write({"other.csv": "kept"})
    assert workbench.send("rename", name="kilns.csv", newName="other.csv")[0] == 409
    assert workbench.send("rename", name="kilns.csv", newName="../out.csv")[0] == 400
    workbench.ask("remove", name="other.csv")
    workbench.ask("rename", name="kilns.csv", newName="other.csv")
    (removed,) = workbench.ask("contents")["removed"]
    assert workbench.send("restore", name=removed)[0] == 409
    workbench.ask("rename", name="other.csv", newName="kilns.csv")
    workbench.ask("restore", name=removed)
    assert (workbench.folder / "other.csv").read_text() == "kept"


# What a methodologist sees


def test_the_effect_stays_when_a_new_input_has_data(workbench):
    definition = (workbench.folder / "kilns.def").read_text().replace("C = A * B", "input P [%]\nC = P/100 * A * B")
    unsaved = {"kilns.def": definition, "kilns.csv": "kiln,A,P\nearth,12000,50\n"}
    (*_, total) = workbench.ask("effect", choice={"text": "kilns.def", "data": "kilns.csv"}, unsaved=unsaved)["totals"]
    assert (total["old"], total["new"]) == ("0.36", "0.18")


def test_a_copied_table_shows_that_the_example_of_its_sheet_fails(empty):
    name = empty.ask("copy", name="shipped:1996/industry/2-2-factors.yaml")["name"]
    asked = {"choice": empty.ask("choose", name=name)}
    assert [example["holds"] for example in empty.ask("checks", **asked)["examples"]] == [True]
    unsaved = {name: (empty.folder / name).read_text().replace("0.79", "0.7")}
    assert [example["holds"] for example in empty.ask("checks", **asked, unsaved=unsaved)["examples"]] == [False]


def test_a_new_table_offers_nothing_to_apply(empty):
    choice = empty.ask("choose", **empty.ask("create", kind="table", name="my_factors"))
    assert [problem["correction"] for problem in empty.ask("checks", choice=choice)["problems"]] == [None]


@pytest.mark.parametrize(("language", "title"), [("fr", "Ma première feuille"), ("es", "Mi primera hoja")])
def test_the_starter_is_in_the_language_of_the_page_and_is_sound(empty, language, title):
    choice = empty.ask("choose", **empty.ask("create", kind="worksheet", name="mine", language=language))
    text = (empty.folder / "mine.def").read_text("utf-8")
    assert title in text
    assert " the " not in text
    assert empty.ask("checks", choice=choice)["problems"] == []


def test_a_fix_counts_the_letters_of_the_editor(workbench):
    text = 'worksheet kilns "Re\u0301si\xaddus"\ninput mass "e\u0301\xad" [t]\n\x0c\nD = masss\n'
    (problem,) = workbench.ask("checks", choice={"text": "kilns.def"}, unsaved={"kilns.def": text})["problems"]
    place = problem["correction"]["place"]
    assert (place["line"], place["column"], place["width"], problem["correction"]["text"]) == (4, 5, 5, "mass")


def test_a_message_comes_in_the_language_of_the_page(workbench):
    asked = {
        "choice": {"text": "kilns.def", "data": "kilns.csv"},
        "unsaved": {"kilns.csv": "kiln,A,Colour\nearth,1,\n"},
    }
    (problem,) = workbench.ask("checks", **asked, language="fr")["problems"]
    assert "colonne" in problem["message"]

"""A run that remembers earlier ones gives what a full run gives, and evaluates only what an edit reaches."""

import random
import re
import shutil

import pytest
from conftest import ROOT

from dsl.text import DataError
from interpreter.options import Options
from interpreter.running import as_frame, query_of
from interpreter.running.inventory import Memory, run_inventory

KEPT = ["cement", "livestock", "manure-n2o", "enteric-cattle", "soils", "residues", "lime-urea"]


@pytest.fixture
def land(tmp_path):
    for name in KEPT:
        shutil.copy(ROOT / "examples" / "sampleland" / f"2006-{name}.csv", tmp_path)
    return tmp_path


def outcome(land, memory=None):
    try:
        run = run_inventory(land, [], Options(), memory=memory)
    except DataError as failure:
        return {(fault.message, fault.place) for fault in failure.diagnostics if fault.severity == "error"}
    return (
        [as_frame(query_of(table)).rows() for table in (run.summary, *run.evaluated.values())],
        [str(warning) for warning in run.warnings],
        run.remarks,
    )


def edited(text, kind, chance):
    header, *lines = text.splitlines()
    at = chance.randrange(len(lines))
    if kind == "drop":
        del lines[at]
    elif kind == "year":
        header = header.replace("2024", "2025")
    else:
        lines[at] = re.sub(r"(?<=,)[\d.]+$", lambda found: kind.format(float(found[0]) * 1000), lines[at])
    return "\n".join([header, *lines, ""])


def test_each_edit_gives_what_a_full_run_gives(land):
    chance, memory = random.Random(1), Memory()
    outcomes = [outcome(land, memory)]
    for kind in ["{}", "", "drop", "x", "year", "NO"]:
        file = land / f"2006-{chance.choice(KEPT)}.csv"
        before = file.read_text("utf-8")
        file.write_text(edited(before, kind, chance), "utf-8")
        outcomes.append(outcome(land, memory))
        assert outcomes[-1] == outcome(land), (file.name, kind)
        if isinstance(outcomes[-1], set):
            file.write_text(before, "utf-8")
    assert len(set(map(repr, outcomes))) > 4


def test_only_the_sheets_that_are_linked_to_an_edit_are_evaluated_again(land):
    memory = Memory()

    def evaluated_anew(earlier):
        later = run_inventory(land, [], Options(), memory=memory)
        return later, {name for name, result in later.evaluated.items() if result is not earlier.evaluated[name]}

    run = run_inventory(land, [], Options(), memory=memory)
    with (land / "2006-cement.csv").open("a") as file:
        file.write("\n")
    run, anew = evaluated_anew(run)
    assert anew == {"2006-cement"}
    with (land / "2006-livestock.csv").open("a") as file:
        file.write("\n")
    run, anew = evaluated_anew(run)
    assert {"2006-livestock", "2006-soils"} <= anew and "2006-cement" not in anew
    (land / "inventory.yaml").write_text("years: 2000-2024\n")
    assert evaluated_anew(run)[1] == set(run.evaluated)

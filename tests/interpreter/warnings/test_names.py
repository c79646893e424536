"""Every warning's name is in the catalogue and the manual, and can be accepted."""

import ast
import json
import re
import runpy

from conftest import ROOT

from dsl.library import Library
from interpreter.messages import declared_warnings, read_catalogue
from interpreter.options import GWP_REPORTS

MAKERS = re.compile(r"(.*\.)?_?warning|warn|kind|_?report|Diagnostic")
"""The calls that take a warning's kind as their first text, after any severity."""


def names_in_the_source():
    files = (path for top in ("dsl", "interpreter", "gigagram") for path in (ROOT / top).rglob("*.py"))
    for node in (node for path in files for node in ast.walk(ast.parse(path.read_bytes()))):
        if isinstance(node, ast.Call) and MAKERS.fullmatch(ast.unparse(node.func)):
            texts = [each.value for each in node.args if isinstance(each, ast.Constant) and each.value != "warning"]
            if texts and texts[0] != "error" and re.fullmatch(r"[a-z]+([ -][a-z]+){0,2}", str(texts[0])):
                yield texts[0].replace(" ", "-")


def test_the_catalogue_declares_every_warning_and_no_other():
    assert sorted(declared_warnings()) == sorted(set(names_in_the_source()))


def test_the_manual_and_the_schemas_are_up_to_date():
    written = runpy.run_path(str(ROOT / "docs" / "checks.py"))["files"]()
    stale = [path.name for path, text in written.items() if path.read_text("utf-8") != text]
    assert stale == [], "run: python docs/checks.py"


def test_an_inventory_can_accept_each_of_them():
    schema = json.loads((ROOT / "schemas" / "inventory.schema.json").read_bytes())
    assert schema["properties"]["accept"]["items"]["properties"]["warning"]["enum"] == sorted(declared_warnings())


def test_each_reworded_message_is_one_that_is_given():
    files = [path for top in ("dsl", "interpreter", "gigagram") for path in (ROOT / top).rglob("*.py")]
    constants = (node for path in files for node in ast.walk(ast.parse(path.read_bytes())))
    templates = {node.value for node in constants if isinstance(node, ast.Constant)}
    assert [new for new in read_catalogue()["reworded"] if "{" in new and new not in templates] == []


def test_each_set_of_warming_potentials_has_values():
    table = Library().table("warming_potentials")
    assert [factor.keys[1] for factor in table.factors if factor.keys[0] == "CH4"] == list(GWP_REPORTS)

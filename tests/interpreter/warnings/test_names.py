"""Every warning's name is in the manual, and can be accepted."""

import ast
import json
import re

from conftest import ROOT

MAKERS = re.compile(r"(.*\.)?_?warning|warn|kind|_?report|Diagnostic")
"""The calls that take a warning's kind as their first text, after any severity."""


def names_in_the_source():
    files = (path for top in ("dsl", "interpreter", "gigagram") for path in (ROOT / top).rglob("*.py"))
    for node in (node for path in files for node in ast.walk(ast.parse(path.read_bytes()))):
        if isinstance(node, ast.Call) and MAKERS.fullmatch(ast.unparse(node.func)):
            texts = [each.value for each in node.args if isinstance(each, ast.Constant) and each.value != "warning"]
            if texts and texts[0] != "error" and re.fullmatch(r"[a-z]+([ -][a-z]+){0,2}", str(texts[0])):
                yield texts[0].replace(" ", "-")


def names_in_the_manual():
    names = (ROOT / "docs" / "warnings.md").read_text("utf-8").partition("## Names")[2]
    return sorted(re.findall(r"^\| `([a-z-]+)` \|", names, re.MULTILINE))


def test_the_manual_lists_every_warning_and_no_other():
    assert names_in_the_manual() == sorted(set(names_in_the_source()))


def test_an_inventory_can_accept_each_of_them():
    schema = json.loads((ROOT / "schemas" / "inventory.schema.json").read_bytes())
    assert schema["properties"]["accept"]["items"]["properties"]["warning"]["enum"] == names_in_the_manual()

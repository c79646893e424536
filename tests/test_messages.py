"""Every message has its French and its Spanish, with the same blanks."""

import ast
import json
import re

import pytest
from conftest import ROOT

from dsl.library import Library

BLANK = re.compile(r"\{\w+(?::[^{}]*)?\}")
TREES = {
    path.relative_to(ROOT): ast.parse(path.read_bytes())
    for top in ("dsl", "interpreter", "gigagram")
    for path in (ROOT / top).rglob("*.py")
}


def calls_of(*names):
    for path, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.Call) and getattr(node.func, "attr", getattr(node.func, "id", "")) in names:
                yield f"{path}:{node.lineno}", node


def has_words(text):
    return bool(re.search("[a-z]{2}", BLANK.sub("", text)))


def templates():
    written = [call.args[0].value for _, call in calls_of("phrase") if isinstance(call.args[0], ast.Constant)]
    for schema in (ROOT / "schemas").glob("*.json"):
        for text in re.findall(
            r'"(?:title|message|fix|extra_fix)": ("(?:[^"\\]|\\.)* (?:[^"\\]|\\.)*")', schema.read_text("utf-8")
        ):
            written.append(json.loads(text))
    library = Library()
    for sheet in map(library.sheet, library.ids("worksheet")):
        written += [rule.message for block in sheet.blocks for rule in (*block.checks, *block.overlaps)]
    return {text for text in written if has_words(text)}


@pytest.mark.parametrize("language", ["es", "fr"])
def test_every_message_is_translated_with_its_blanks(language):
    labels = Library().translations[language]
    assert sorted(templates() - labels.keys()) == []
    assert [text for text in templates() if set(BLANK.findall(text)) != set(BLANK.findall(labels[text]))] == []


def test_no_fault_is_worded_outside_a_phrase():
    def is_plain_text(node):
        parts = node.values if isinstance(node, ast.JoinedStr) else [node]
        return any(isinstance(part, ast.Constant) and has_words(str(part.value or "")) for part in parts)

    faults = calls_of("error", "warning", "refusal")
    assert [place for place, call in faults if any(map(is_plain_text, call.args[1:]))] == []
    assert [place for place, call in calls_of("phrase") if isinstance(call.args[0], ast.JoinedStr)] == []

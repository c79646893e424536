"""Each file in faulty/ has its messages beside it.

After a change of wording, run `GIGAGRAM_REFRESH=1 pytest tests/dsl/test_faulty.py` and read the diff.
"""

import os
import re
from pathlib import Path

import pytest

from dsl.library import Library
from dsl.text import DefinitionError, edit_for

FOLDER = Path(__file__).parent / "faulty"
FILES = sorted(path for path in FOLDER.iterdir() if path.suffix != ".txt")
PROPOSAL = re.compile(r"(?m)^ *(\d+) \|.*\n.*\n *fix: (?:if .*)?write (\w+ =|default|when) ([^;\n]*)")


def snapshot(path):
    beside = path.with_suffix(".txt")
    return beside.read_text("utf-8") if beside.exists() else ""


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_the_messages_are_those_on_file(run, path):
    outcome = run(f"gigagram validate --strict {path.name}", {path.name: path.read_bytes()})
    if os.environ.get("GIGAGRAM_REFRESH"):
        path.with_suffix(".txt").write_text(outcome.err, "utf-8")
    assert outcome.status == 1
    assert outcome.err == snapshot(path)
    messages = re.findall(rf"(?m)^{re.escape(path.name)}:\d+:\d+: ", outcome.err)
    assert len(messages) == outcome.err.count(" fix: ") > 0
    assert not re.search(r"RPAR|LPAR|_NL|DENT|\$END|STRING|NUMBER|\bNone\b", outcome.err)


@pytest.mark.parametrize(
    "path", [path for path in FILES if PROPOSAL.search(snapshot(path))], ids=lambda path: path.stem
)
def test_a_proposed_formula_mends_its_line(run, path):
    lines = path.read_text("utf-8").split("\n")
    proposals = PROPOSAL.findall(snapshot(path))
    for number, start, formula in proposals:
        lines[int(number) - 1] = re.sub(rf'{start} [^\["]*', f"{start} {formula} ", lines[int(number) - 1])
    outcome = run("gigagram validate s.def", {"s.def": "\n".join(lines)})
    assert not [number for number, _, _ in proposals if f"s.def:{number}:" in outcome.err], outcome.err


def test_a_wrong_power_of_ten_beside_a_coefficient_is_mended_with_one_click():
    with pytest.raises(DefinitionError) as raised:
        Library().open(next(path for path in FILES if path.stem == "power_of_ten_among_percentages"))
    assert "* 1e6 *" in edit_for(raised.value.diagnostics[0]).text

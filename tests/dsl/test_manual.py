"""The grammar, the tables of keywords and functions, and docs/language.md say the same."""

import re
from pathlib import Path

from lark import Lark

from dsl.model.functions import FUNCTIONS, SPECIAL_FORMS
from dsl.syntax.indentation import Blocks
from dsl.text import limits
from dsl.text.keywords import HEADERS, STATEMENTS
from dsl.text.resources import PACKAGE
from dsl.units.unit import parse_unit

MANUAL = (Path(__file__).parents[2] / "docs/language.md").read_text("utf-8")
PARSER = Lark((PACKAGE / "syntax" / "grammar.lark").read_text("utf-8"), parser="lalr", postlex=Blocks())
KEYWORDS = {each.name: each.pattern.value for each in PARSER.terminals if each.pattern.value.isalpha()}


def first_cells(heading):
    """The code in the first column of the table with that heading."""
    table = MANUAL[MANUAL.index(f"| {heading} |") :].split("\n\n")[0]
    return re.findall("`(.*?)`", " ".join(line.split("|")[1] for line in table.split("\n")))


def test_the_statements_are_the_same_everywhere():
    starters = {KEYWORDS[name] for name in PARSER.parse_interactive("").accepts() if name in KEYWORDS}
    assert starters == set(STATEMENTS) == {code.split()[0] for code in first_cells("Statement")} - {"X", "omit", "tier"}
    assert {"_OMIT", "_TIER"} <= PARSER.parse_interactive("").accepts()


def test_the_manual_shows_every_keyword_and_reserved_header():
    code = " ".join(re.findall(r"```.*?```|`.*?`", MANUAL, re.DOTALL))
    assert {*KEYWORDS.values(), *HEADERS} <= set(re.findall(r"\w+", code))


def test_the_manual_lists_the_functions_that_there_are():
    named = {name for name in (*FUNCTIONS, *SPECIAL_FORMS) if name.isidentifier()} - set(KEYWORDS.values())
    assert {code.split("(")[0] for code in first_cells("Function")} == named | {"min", "max"}


def test_the_units_that_the_manual_lists_are_known():
    for symbol in re.findall("`(.*?)`", MANUAL[MANUAL.index("| Mass |") :].split("| Things |")[0]):
        parse_unit(symbol)


def test_the_manual_states_every_limit():
    stated = re.findall(r"(?m)^\|.*\| (?:1e)?([\d,]+) \|$", MANUAL[MANUAL.index("## Limits") :])
    assert sorted(stated) == sorted(f"{value:,}" for name, value in vars(limits).items() if name.isupper())

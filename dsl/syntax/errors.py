"""What the parser choked on, in a methodologist's words."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from lark import UnexpectedInput, UnexpectedToken

from dsl.text import STATEMENTS, Diagnostic, Fix, Source, did_you_mean, error, listed, nearest, phrase, suggestion

_TERMINALS = {
    "NAME": phrase("a name"),
    "ID": phrase("a name"),
    "NUMBER": phrase("a number"),
    "STRING": phrase("text in quotes"),
    "UNIT": "a [unit]",
    "RPAR": "')'",
    "COMMA": "','",
    "_EQUALS": "'='",
    "PERCENT": "'%'",
    "_COLON": "':'",
    "TABLE": "':'",
    **{word.upper(): f"'{word}'" for word in ("when", "with", "as", "under")},
}
_ATTRIBUTES = (
    "min",
    "max",
    "default",
    "alias",
    "note",
    "per",
    "spread",
    "source",
    "auxiliary",
    "covers",
    "revises",
    "optional",
    "from",
)
_LOOKING_BACK = 500
_FORMULA = r"(=|\bwhen\b|\bdefault\b).*"

# Habits from elsewhere: the line up to the fault, the line from there on, the cause and the fix.
_HABITS = (
    (r"\d$", r",\d", phrase("a number cannot have a comma"), phrase("write 0.5 for a half, and 1000 for a thousand")),
    (r"\d\s$", r"\d{3}\b", phrase("a number cannot have a space"), phrase("write 1000 for a thousand")),
    (
        r"\d\s?$",
        r"%",
        phrase("a number cannot have '%'"),
        phrase("write 0.05 for 5% of something, and 5 in a [%] column"),
    ),
    (r"", r"[⁰-⁹¹²³]", phrase("a power cannot be a raised digit"), phrase("write it with ^, as in 10^6")),
    (r"\*$", r"\*", phrase("there is no operator '**'"), phrase("write a power with ^, as in 10^6")),
    (r"=\s?$", r"=", phrase("there is one '=' too many"), Fix(phrase("remove it"), "")),
    (r"", r"!=", phrase("there is no operator '!='"), phrase("write 'not equal' as <>")),
    (r"", r";", phrase("';' does not separate values"), phrase("use commas, and write decimals with a point")),
    (r"", r"['‘’]", phrase("text cannot stand in single quotes"), phrase('use double quotes: "..."')),
    (r"", r"//", phrase("a comment cannot start with '//'"), phrase("start it with #")),
    (
        r"[<>≤≥].*[\w)]\s*$",
        r"[<>≤≥]",
        phrase("a comparison has only two sides"),
        phrase("join two, as in 0 < A and A < 5"),
    ),
    (
        _FORMULA,
        r"(AND|OR)\b",
        phrase("between conditions this word is in small letters"),
        phrase("write 'and' or 'or'"),
    ),
    (_FORMULA, r"[xX]\b", phrase("'x' is not an operator"), Fix(phrase("write multiplication with * or ×"), "*")),
    (
        r"^\s*input\b",
        r"=",
        phrase("an input has no formula"),
        phrase("write 'default' for the =, or drop the word 'input'"),
    ),
    (r"^\s*input\b|~\s*$", r"\(", phrase("a unit goes in square brackets"), phrase("write it like [kg CH4]")),
    (
        r"\(\w+$",
        r":",
        phrase("there are no ranges of cells"),
        phrase("write A + B for columns, and sum(A) over the rows"),
    ),
    (r"", r"\x1b", phrase("there is a terminal's colour code here"), phrase("copy the text again without colours")),
    (r"^\s*$", r"```", phrase("this line is Markdown, not part of the definition"), phrase("remove it")),
    (r"^\s*input \w+$", r",", phrase("'input' declares one column"), phrase("give each input a line of its own")),
    (
        r"^\s*worksheet\s*$",
        r"",
        phrase("the sheet has no id"),
        phrase('put one before the title: worksheet flare "Flaring"'),
    ),
    (r"^\s*(error|warning) when .*[\w)]", r"$", phrase("the check has no message"), phrase("add one, in quotes")),
    (r"[-+*/^×÷−,(]\s*$", r"$", phrase("the line ends too soon"), phrase("finish it, or indent the next line")),
    (r":\s*$", r"$", phrase("nothing follows this colon"), phrase("indent the lines that belong to it")),
)


class _Explanation(NamedTuple):
    message: str
    fix: str
    line: int
    start: int
    width: int = 1


@dataclass(frozen=True)
class _Stop:
    """Where the parser stopped. `lines` are those of the statement up to there, counted from 0."""

    lines: Sequence[str]
    before: str
    after: str
    expected: frozenset[str]

    @property
    def found(self) -> str:
        word: str = re.findall(r"\w+|\S?", self.after)[0]
        return word

    def here(self, message: str, fix: str) -> _Explanation:
        return _Explanation(message, fix, len(self.lines) - 1, len(self.before), len(self.found))


def explain_syntax(fault: UnexpectedInput, text: str, offset: int, source: Source) -> Diagnostic:
    """`text` is the statement that was parsed, and `offset` the number of lines before it."""
    lines = text.split("\n")[: max(fault.line, 1)]
    at_end = isinstance(fault, UnexpectedToken) and fault.token.type in ("_NL", "_DEDENT", "_INDENT", "$END")
    start = len(_code(lines[-1]).rstrip()) if at_end else fault.column - 1
    parser: Any = fault.interactive_parser
    stop = _Stop(lines, lines[-1][:start], "" if at_end else lines[-1][start:], frozenset(parser.accepts()))
    found = _first_word(stop) or _unpaired(stop) or _habit(stop) or _indentation(stop) or _unexpected(stop)
    place = source.place((offset + found.line + 1, found.start + 1, found.width))
    return error("syntax", found.message, place, found.fix)


def _first_word(stop: _Stop) -> _Explanation | None:
    first = re.fullmatch(r"\s*(\w+)\s*", stop.before)
    if not first:
        return None
    word, where = first[1], (len(stop.lines) - 1, first.start(1), len(first[1]))
    if word in STATEMENTS and stop.found == "=":
        fix = phrase("choose another name, such as {word}_1", word=word)
        return _Explanation(phrase("'{word}' cannot be a name: it is a word of the language", word=word), fix, *where)
    if stop.expected != {"_EQUALS"}:
        return None
    fix = suggestion(
        word, STATEMENTS, phrase("write a formula as {word} = ..., or an input as: input {word}", word=word)
    )
    if word in _ATTRIBUTES:
        fix = Fix(phrase("indent it, so that it continues the line above"), f"  {word}")
    return _Explanation(phrase("no statement starts with '{word}'", word=word), fix, *where)


def _unpaired(stop: _Stop) -> _Explanation | None:
    opens = stop.found and stop.found in '"“”„«['
    if opens and _code(stop.after)[0] == stop.found:
        closer = "]" if stop.found == "[" else '"'
        return stop.here(
            phrase("this unit is never closed") if closer == "]" else phrase("this text is never closed"),
            phrase("end it with {closer} on the same line", closer=closer),
        )
    opened: list[tuple[int, int]] = []
    for number, line in enumerate([*stop.lines[:-1], stop.before]):
        for sign in re.finditer(r"[()]", _code(line)):
            if sign[0] == "(":
                opened.append((number, sign.start()))
            else:
                del opened[-1:]
    if opened and "RPAR" in stop.expected and (opens or not stop.found):
        fix = phrase("add ')', or indent the next line if the formula goes on there")
        return _Explanation(phrase("this parenthesis is never closed"), fix, *opened[-1])
    if stop.found == ")" and not opened:
        return stop.here(phrase("this ')' closes nothing"), phrase("remove it, or add the '(' that it closes"))
    return None


def _habit(stop: _Stop) -> _Explanation | None:
    before = _code(stop.before)[-_LOOKING_BACK:]
    for left, right, message, fix in _HABITS:
        if re.match(right, stop.after) and re.search(left, before):
            return stop.here(message, fix)
    return None


def _indentation(stop: _Stop) -> _Explanation | None:
    above = [(number, code) for number, line in enumerate(stop.lines[:-1]) if (code := _code(line).rstrip())]
    if stop.before.strip() or not above or above[-1][1].endswith(":"):
        return None
    if "_COLON" in stop.expected or "TABLE" in stop.expected:
        number, code = above[-1]
        return _Explanation(
            phrase("this line has lines under it, but no colon"), Fix("add ':'", ":"), number, len(code), 0
        )
    if "_NL" in stop.expected and not _meant_attribute(stop):
        message = phrase("this line is indented deeper than the one above, so it is read as part of it")
        return stop.here(message, phrase("align it with the line above"))
    return None


def _unexpected(stop: _Stop) -> _Explanation:
    found, is_word = stop.found, stop.found[:1].isalnum()
    if meant := _meant_attribute(stop):
        return stop.here(phrase("'{found}' is not known here", found=found), did_you_mean(found, meant))
    after_value = re.search(r"=.*[\w)]\s*$", _code(stop.before)[-_LOOKING_BACK:])
    if after_value and (is_word or found == "(") and stop.expected & {"TIMES", "MIN"}:
        fix = phrase("write * between the two to multiply them; a label goes in quotes")
        return stop.here(phrase("an operator is missing before '{found}'", found=found), fix)
    if is_word and "IS" in stop.expected:
        fix = phrase('put commas between rows; join the words of an id with _, and add a "Label" in quotes')
        return stop.here(phrase("a row's id is one word, but '{found}' follows it", found=found), fix)
    wanted = _in_words(stop.expected)
    if not found:
        return stop.here(phrase("expected {wanted}, but the line ends", wanted=wanted), phrase("add it"))
    if is_word and "STRING" in stop.expected:
        return stop.here(
            phrase("'{found}' is not known here", found=found),
            phrase("if it is a label or a message, put it in quotes"),
        )
    shown = phrase("text in quotes") if found in '"“”„«' else phrase("a unit") if found == "[" else f"'{found}'"
    return stop.here(
        phrase("expected {wanted}, but found {shown}", wanted=wanted, shown=shown), phrase("remove or correct it")
    )


def _meant_attribute(stop: _Stop) -> str | None:
    words = [word for word in (*_ATTRIBUTES, "when", "with", "under") if word.upper() in stop.expected]
    return nearest(stop.found, words) if len(stop.found) > 2 else None


def _in_words(expected: frozenset[str]) -> str:
    if "INPUT" in expected:
        return phrase("a statement or a formula")
    if {"NUMBER", "NAME"} <= expected:
        return phrase("a number, a column or '('")
    if "TIMES" in expected:
        return phrase("an operator or ") + ("')'" if "RPAR" in expected else phrase("the end of the formula"))
    words = dict.fromkeys(word for terminal, word in _TERMINALS.items() if terminal in expected)
    return listed([*words, *[phrase("the end of the line")] * ("_NL" in expected or not words)], "or")


def _code(line: str) -> str:
    """The line with its texts and units blanked and its comment cut, at the same positions."""
    texts = r'["“”„][^"“”]*["“”]|«[^«»]*»|\[[^\[\]]*\]'
    return re.sub(texts, lambda text: "~" * len(text[0]), line).split("#")[0]

"""What may stand at a place in a file, and what does: completion, hover and going to a definition."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from dsl.library import YAML_SUFFIXES
from dsl.text import CATEGORY_LIST, FIRST_SCHEME, GAS_LIST, Place
from gigagram.editor.analysis.snapshot import Snapshot
from gigagram.editor.analysis.symbols import Symbol, Symbols
from interpreter.messages import Translator

_ID = r"\w+(?:[-.]\w+)*"
_BEFORE_ID = re.compile(r"\b(of|replaces|revises|with|from|under)\s+([\w.-]*)$")
_CLOSED_TEXT = re.compile(r'["“”„][^"“”]*["“”]|«[^»]*»')
_SCHEMAS = {"table": "factors", "language": "translation"}
"""Where a kind of file and its schema differ in name."""


class Word(NamedTuple):
    """The one under the cursor, with the rest of its line."""

    before: str
    text: str
    after: str
    place: Place


def word_at(snapshot: Snapshot, line: int, column: int) -> Word:
    text = snapshot.source.place((line, column, 0)).text
    left, right = text[: column - 1][-500:], text[column - 1 :]
    # A hyphen is part of an id, and a minus sign anywhere else.
    letter = r"[\w.-]" if _BEFORE_ID.search(left) else r"\w"
    head, tail = re.findall(rf"{letter}*$", left)[0], re.findall(rf"^{letter}*", right)[0]
    place = snapshot.source.place((line, column - len(head), len(head + tail)))
    return Word(left.removesuffix(head), head + tail, right.removeprefix(tail), place)


def completions(snapshot: Snapshot, line: int, column: int, say: Translator = str) -> tuple[Place, list[Symbol]]:
    """The word that is being typed, and all that may stand there."""
    word = word_at(snapshot, line, column)
    return word.place, list(_candidates(snapshot, word, Symbols(snapshot, say)).values())


def symbol_at(snapshot: Snapshot, line: int, column: int, say: Translator = str) -> tuple[Place, Symbol] | None:
    """The word there and what it names, if there is anything to say of that."""
    word, symbols = word_at(snapshot, line, column), Symbols(snapshot, say)
    found = word.text and (symbols.factor_on(line) or _candidates(snapshot, word, symbols).get(word.text))
    return (word.place, found) if found and (found.title or found.details or found.place) else None


def _candidates(snapshot: Snapshot, word: Word, symbols: Symbols) -> dict[str, Symbol]:
    before = _CLOSED_TEXT.sub("~", word.before)
    if re.search('[#"“„«]', before):
        return {}
    file = Path(snapshot.source.name)
    if file.suffix.lower() in YAML_SUFFIXES:
        kind = snapshot.items[0][0] if snapshot.items else file.stem.lower()
        found = _in_yaml(before, _SCHEMAS.get(kind, kind), symbols)
    else:
        found = _in_definition(word._replace(before=before), symbols)
    candidates: dict[str, Symbol] = {}
    for symbol in found:
        # A name may be met first where it is only mentioned.
        if symbol.name not in candidates or (symbol.title and not candidates[symbol.name].title):
            candidates[symbol.name] = symbol
    return candidates


def _in_definition(word: Word, symbols: Symbols) -> Iterable[Symbol]:
    before = word.before
    if re.search(r"\[[^\]]*$", before):
        return symbols.units()
    if re.search(r"\btable\s*\(\s*$", before):
        return symbols.files("table", in_full=word.text)
    if link := re.match(rf"\s+of\s+({_ID})", word.after):
        return symbols.columns(link[1])
    if selector := re.search(rf"\b(?:of|replaces|with)\s+({_ID})\s+at\s+(?:\w+\s*[,=]\s*|not\s+)*$", before):
        return symbols.rows_of_sheet(selector[1])
    # One code stands for different sources in different schemes.
    if re.search(r"\bunder\s", before) and (scheme := re.match(rf"\s+in\s+(?!{FIRST_SCHEME}\b)({_ID})", word.after)):
        return symbols.rows_of_list(scheme[1])
    match re.findall(r"(\w*)\s*$", before)[0]:
        case "of" | "replaces" | "revises" | "with":
            return symbols.files("worksheet")
        case "from":
            return symbols.files("list")
        case "under":
            return symbols.rows_of_list(CATEGORY_LIST)
        case "as":
            return symbols.rows_of_list(GAS_LIST)
    keywords = symbols.keywords(first=not before.strip())
    if re.match(r"\s*(for\s[^:]*$|(rows|each|choice|except|across)\s)", before):
        return itertools.chain(symbols.rows(), keywords)
    # In a formula, a row or an axis is named only between the parentheses of a function.
    is_bare = re.search(r"=|\b(default|when|total)\b", before) and not re.search(r"\w\([^)]*$", before)
    rows = () if is_bare else symbols.rows()
    return itertools.chain(symbols.columns(), symbols.constants(), rows, symbols.functions(), keywords)


def _in_yaml(before: str, schema: str, symbols: Symbols) -> Iterable[Symbol]:
    if re.search(r"\bunit:[^,}]*$", before):
        return symbols.units()
    if re.match(r"\s*sheets?:", before) and schema != "inventory":
        return symbols.files("worksheet")
    if re.search(r"(^|[{,])\s*$", before):
        return itertools.chain(symbols.rows_of_users() if before else (), symbols.fields(schema))
    return ()

"""The colours of a file, from the lexers that colour the manual."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from pygments.lexers.data import YamlLexer
from pygments.token import Comment, Keyword, Name, Number, Operator, String

from dsl.library import YAML_SUFFIXES
from gigagram.editor.analysis.snapshot import MOST_BYTES
from gigagram.highlighting import DefinitionLexer

_COLOURS = {
    Keyword.Type: "type",
    Keyword: "keyword",
    Name.Function: "function",
    Name.Namespace: "namespace",
    Name.Tag: "property",
    Comment: "comment",
    String: "string",
    Number: "number",
    Operator: "operator",
}
COLOURS = tuple(_COLOURS.values())
"""As the Language Server Protocol names them."""


class Stretch(NamedTuple):
    """Counted from 1, as a `Place` is."""

    line: int
    column: int
    width: int
    colour: str


def colours(path: Path, text: str) -> Iterator[Stretch]:
    lexer = YamlLexer() if path.suffix.lower() in YAML_SUFFIXES else DefinitionLexer()
    line, column = 1, 1
    for _, token, word in lexer.get_tokens_unprocessed(text + "\n" if len(text) <= MOST_BYTES else ""):
        colour = next((name for kind, name in _COLOURS.items() if token in kind), None)
        for index, part in enumerate(word.split("\n")):
            if index:
                line, column = line + 1, 1
            if colour and part:
                yield Stretch(line, column, len(part), colour)
            column += len(part)

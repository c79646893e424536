"""A Pygments lexer for definitions, registered under the name `gigagram`."""

from typing import Any, ClassVar

from pygments.lexer import RegexLexer, bygroups, words
from pygments.token import Comment, Keyword, Name, Number, Operator, Punctuation, String, Text, Whitespace

from dsl.text import STATEMENTS

INNER_WORDS = (
    *("source", "auxiliary", "covers", "last", "memo", "alias", "is", "from", "except", "optional", "flat"),
    *("default", "else", "min", "max"),
    *("per", "of", "at", "when", "with", "as", "under", "within", "and", "or", "not"),
    *("in", "by", "was", "extended", "tier", "first_year", "revises", "spread"),
)

_SHEET = bygroups(Keyword, Whitespace, Name.Namespace)  # type: ignore[no-untyped-call]


class DefinitionLexer(RegexLexer):
    name = "Gigagram"
    aliases: ClassVar[list[str]] = ["gigagram"]
    filenames: ClassVar[list[str]] = ["*.def"]
    tokens: ClassVar[dict[str, Any]] = {
        "root": [
            (r"\s+", Whitespace),
            (r"#.*", Comment.Single),
            (r'["“”„][^"“”\n]*["“”]|«[^»\n]*»', String),
            (r"\[[^\]\n]*\]", Keyword.Type),
            (r"(worksheet|of|replaces|revises|with)( +)(\w+(?:[-.]\w+)*)", _SHEET),
            (r"(?!(?:not|and|or)\b)\w+(?=\()", Name.Function),
            (words((*STATEMENTS, *INNER_WORDS), suffix=r"\b"), Keyword),
            (r"(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?\b", Number),
            (r"\w+", Name),
            (r"[-+*/^=<>×÷−–≤≥≠%]", Operator),
            (r"[(),:.…]", Punctuation),
            (r".", Text),
        ]
    }

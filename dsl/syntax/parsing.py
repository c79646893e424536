"""The text of a definition to a JSON document, statement by statement."""

from __future__ import annotations

import functools
import io
import re
from pathlib import Path

import lark
from lark import Lark, Token, Tree, UnexpectedInput

from dsl.syntax.documents import DocumentBuilder, Part
from dsl.syntax.errors import explain_syntax
from dsl.syntax.indentation import Blocks, StructureError, statements
from dsl.text import STATEMENTS, DefinitionError, Findings, Node, Place, Source, cached, limits, phrase

_HEADINGS = ("worksheet", "list")
_COLUMN = re.compile(r"\s*(?:(?:input|constant)\s+(\w++)(?!\s*,)|(\w+)\s*=)")
_DECLARES_NOTHING = re.compile(r"\s*(note|total|for|error|warning|report|replaces|example|tier)\s++(?!=)")


def parse(source: Source, findings: Findings) -> Node:
    """The document, which has yet to be checked against the schema.

    Faults go to `findings`. They are raised only if the rest cannot be checked without false alarms.
    """
    builder = DocumentBuilder(source, findings)
    parts: list[Part] = []
    checkable, left_open = True, False
    for builder.offset, text in statements(source.lines):
        # After a line that ends too soon, what is no statement is most likely the rest of it.
        is_rest = left_open and not _COLUMN.match(text) and text.split()[0] not in STATEMENTS
        if tree := _parse_statement(text, builder.offset, source, Findings() if is_rest else findings):
            parts.append(builder.transform(tree))
        elif name := _column_of(text):
            at = [builder.offset + 1, 1, 1]
            parts.append(("columns", {"id": name, "formula": {"at": at}, "at": at}))
        elif not _DECLARES_NOTHING.match(text):
            checkable = False
        left_open = not tree and (is_rest or text.rstrip().endswith(tuple(":,+-*/^")))
    if not checkable or not _has_one_heading(parts, source, findings):
        raise DefinitionError(findings.diagnostics)
    return builder.filled({}, parts)


def parse_sound_statements(source: Source) -> Node:
    builder = DocumentBuilder(source, Findings())
    parts: list[Part] = []
    for builder.offset, text in statements(source.lines):
        if tree := _parse_statement(text, builder.offset, source, Findings()):
            parts.append(builder.transform(tree))
    return builder.filled({}, parts)


def _parse_statement(text: str, offset: int, source: Source, findings: Findings) -> Tree[Token] | None:
    try:
        tree = _tree_of(text)
    except UnexpectedInput as fault:
        findings.add(explain_syntax(fault, text, offset, source))
    except StructureError as fault:
        findings.error(fault.kind, fault.message, _line_start(source, offset + fault.line), fault.fix)
    else:
        return tree
    return None


@functools.lru_cache(maxsize=500)
def _tree_of(statement: str) -> Tree[Token]:
    """Remembered, since a keystroke in an editor changes one statement of many."""
    tree = _parser().parse(statement)
    _check_nesting(tree)
    return tree


def _column_of(text: str) -> str | None:
    """The column or constant that a faulty statement was meant to declare, if it is just one."""
    first, *others = map(_COLUMN.match, text.split("\n"))
    name = first and (first[1] or first[2])
    return name if name and name.isidentifier() and name not in STATEMENTS and not any(others) else None


def _has_one_heading(parts: list[Part], source: Source, findings: Findings) -> bool:
    headings = [node for key, node in parts if key in _HEADINGS]
    if not parts or parts[0][0] not in _HEADINGS:
        first = next((offset for offset, _ in statements(source.lines)), 0)
        message, fix = (
            phrase("a definition starts with its 'worksheet' line"),
            phrase('begin with: worksheet my-id "Its title"'),
        )
        findings.error("syntax", message, _line_start(source, first + 1), fix)
        return False
    for node in headings[1:]:
        fix = phrase("move this one to a file of its own")
        findings.error("syntax", phrase("a file holds one worksheet or one list"), source.place_of(node), fix)
    return len(headings) == 1


def _line_start(source: Source, line: int) -> Place:
    text = source.place((line, 1, 1)).text
    return source.place((line, len(text) - len(text.lstrip()) + 1, 1))


def _check_nesting(tree: Tree[Token]) -> None:
    """Measured without recursion, which the limit protects."""
    level = [tree]
    for _ in range(limits.NESTING):
        level = [child for node in level for child in node.children if isinstance(child, Tree)]
    if level:
        message = phrase("this is nested deeper than the limit of {nesting} levels", nesting=limits.NESTING)
        raise StructureError("limit", message, 1, phrase("split it into several shorter statements"))


@functools.cache
def _parser() -> Lark:
    """Not from Lark's own cache, which does not notice damage: one wrong byte there can turn `*` into `/`."""
    return Lark.load(io.BytesIO(cached("grammar", lark.__version__, _saved_parser)))


def _saved_parser() -> bytes:
    grammar, saved = Path(__file__).with_name("grammar.lark").read_text("utf-8"), io.BytesIO()
    Lark(grammar, parser="lalr", postlex=Blocks(), propagate_positions=True, maybe_placeholders=False).save(saved)
    return saved.getvalue()

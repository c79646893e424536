"""Indentation: where a statement ends, where a block opens, and which lines only continue another."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from lark import Token
from lark.lark import PostLex

from dsl.text import limits, phrase


@dataclass
class StructureError(Exception):
    kind: str
    message: str
    line: int
    fix: str


def statements(lines: list[str]) -> Iterator[tuple[int, str]]:
    """Each top-level statement with the number of lines before it.

    They are parsed one by one, so that a fault in one does not hide those in the others.
    """
    filled = [number for number, line in enumerate(lines) if line.strip()[:1] not in ("", "#")]
    margin = _indentation(lines[filled[0]]) if filled else 0
    starts = [number for number in filled if _indentation(lines[number]) <= margin]
    for start, end in zip(starts, [*starts[1:], len(lines)], strict=False):
        yield start, "\n".join(lines[start:end]) + "\n"


def _indentation(line: str) -> int:
    return len(re.split(r"\S", line, maxsplit=1)[0].expandtabs(4))


class Blocks(PostLex):
    """A deeper line opens a block after a colon, and continues the line above otherwise."""

    always_accept = ("_NL", "WORD")

    def process(self, stream: Iterator[Token]) -> Iterator[Token]:
        levels: list[int] = []
        after_colon, words = False, 0
        for token in stream:
            if token.type != "_NL":
                levels = levels or [(token.column or 1) - 1]
                after_colon, words = token.type == "_COLON", words + 1
                if words > limits.WORDS:
                    message = phrase(
                        "this line is over the limit of {words:,} names, numbers and signs", words=limits.WORDS
                    )
                    raise StructureError("limit", message, token.line or 1, phrase("split it into several"))
                yield token
                continue
            depth = _indentation(token.rsplit("\n", 1)[1])
            if depth > levels[-1] and not after_colon:
                continue
            words = 0
            yield token
            if depth > levels[-1]:
                levels.append(depth)
                yield Token.new_borrow_pos("_INDENT", "", token)
            while len(levels) > 1 and depth < levels[-1]:
                levels.pop()
                yield Token.new_borrow_pos("_DEDENT", "", token)
            if depth > levels[-1]:
                message = phrase("the indentation of this line matches no line above")
                fix = phrase("indent it as far as the other lines of its block")
                raise StructureError("syntax", message, token.end_line or 1, fix)

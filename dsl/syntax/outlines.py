"""What can be read of a definition that is half typed."""

from __future__ import annotations

from dsl.text import Node, Source


def read_outline(source: Source) -> Node:
    """A document of the statements that have no fault of syntax. It need not fit the schema."""
    from dsl.syntax.parsing import parse_sound_statements

    return parse_sound_statements(source)

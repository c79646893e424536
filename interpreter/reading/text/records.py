"""All the lines of a text file, before any is taken for a header."""

from __future__ import annotations

from interpreter.options import Dialect
from interpreter.reading.content import Content
from interpreter.reading.table import Record
from interpreter.reading.text import detection
from interpreter.reading.text.splitting import split_records


def records_of(source: Content, dialect: Dialect) -> tuple[str, list[Record]]:
    """The delimiter, and the lines as it splits them."""
    utf8 = detection.recoded(source, dialect.encoding)
    start = detection.first_lines(utf8)
    delimiter, _ = detection.delimiter_and_header(source.name, start, dialect.delimiter, lambda _: False)
    return delimiter, list(split_records(utf8.content().decode().lstrip("\ufeff"), delimiter))

"""The form of a text file, from its start: encoding, line ends and delimiter."""

from __future__ import annotations

import codecs
import re

from dsl.text import DataError, GigagramError, Place, decode, phrase
from interpreter.reading import limits
from interpreter.reading.content import Content, refusal
from interpreter.reading.header_line import Header, find_header
from interpreter.reading.table import Recogniser
from interpreter.reading.text.code_pages import page_by_words
from interpreter.reading.text.ragged import DELIMITERS
from interpreter.reading.text.splitting import split_records

_SEP_LINE = re.compile(r'"?sep=([^\w"])"?[,;\t]*(?=\r?\n)', re.IGNORECASE | re.ASCII)
_LIKE_ZLIB = (b"x^", b"x\x01", b"x\xda")
"""Polars takes text that starts with these bytes for compressed data, unless a byte order mark comes first."""


def in_utf8(source: Content, encoding: str | None) -> Content:
    """A large file itself if it starts as Polars needs it, else a recoded copy."""
    if source.size <= limits.HEADER_BYTES:
        return recoded(source, encoding)
    start = source.start(limits.HEADER_BYTES).rpartition(b"\n")[0]
    try:
        start.decode()
        is_utf8 = codecs.lookup(encoding or "utf-8").name.startswith("utf-8")
    except (ValueError, LookupError):
        is_utf8 = False
    if (
        is_utf8
        and start
        and not start.startswith(_LIKE_ZLIB)
        and b"\0" not in start
        and not re.search(b"\r[^\n]", start)
    ):
        return source
    return recoded(source, encoding)


def recoded(source: Content, encoding: str | None) -> Content:
    """A copy in UTF-8 whose lines end in LF."""
    content = source.content()
    try:
        text = decode(content, source.name, encoding or page_by_words(source))
    except GigagramError as fault:
        raise DataError(fault.diagnostics) from None
    # Python on Windows writes CR CR LF unless it is told not to.
    lines = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    utf8 = lines.encode(errors="replace")
    return Content(source.name, codecs.BOM_UTF8 + utf8 if utf8.startswith(_LIKE_ZLIB) else utf8)


def first_lines(utf8: Content) -> str:
    """The whole lines within `limits.HEADER_BYTES`: all there is of a small file."""
    start = utf8.start(limits.HEADER_BYTES)
    if utf8.size > len(start):
        start = start[: start.rfind(b"\n") + 1]
        if not start:
            fix = phrase("check that this is a table, with one line for each row")
            limits.enforce(utf8.size, limits.HEADER_BYTES, phrase("bytes in the first line"), Place(utf8.name), fix)
    return start.decode().lstrip("\ufeff")


def delimiter_and_header(name: str, start: str, given: str | None, recognises: Recogniser) -> tuple[str, Header]:
    """The delimiter with which the sheet knows most headers, or else which gives most cells."""
    declared = _SEP_LINE.match(start)
    if declared:
        start = start[declared.end() :]
        given = given or (declared[1] if declared[1].isascii() else None)
    choices = [given] if given else [candidate for candidate in DELIMITERS if candidate == "," or candidate in start]
    found: list[tuple[str, Header]] = []
    for choice in choices:
        header = find_header(split_records(start, choice), recognises)
        if header is None:
            raise refusal(name, phrase("the file is empty"), phrase("give it a header, and one line for each row"))
        found.append((choice, header))
    return max(found, key=lambda pair: (pair[1].recognised, len(pair[1].cells)))

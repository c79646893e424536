"""A text file as the reader splits it, with cells that can be changed while every other byte stays."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass

from dsl.text import DataError, Place, decode, detect_encoding
from interpreter.options import Dialect
from interpreter.reading.content import Content
from interpreter.reading.header_line import Header
from interpreter.reading.numbers import SPACES
from interpreter.reading.table import Recogniser
from interpreter.reading.text import detection
from interpreter.reading.text.code_pages import page_by_words
from interpreter.reading.text.ragged import DELIMITERS
from interpreter.reading.text.splitting import match_cells, text_of

_BYTE_ORDER_MARK = "\ufeff"
_END_OF_FILE = "\x1a"
_LONE_RETURN = re.compile("\r(?!\r{0,2}\n)")


class LetterNotInEncoding(Exception):
    """Raised when a changed file would not read back in the encoding that it has."""

    def __init__(self, encoding: str, letter: str) -> None:
        self.encoding, self.letter = encoding, letter


@dataclass
class _WrittenLine:
    written: list[str]
    """The cells of the line, with their quotes and spaces."""
    cells: list[str]
    end: str
    original: bytes | None = None
    """The line's bytes, or None once it is changed. Encoding it again could change a letter that has two codes."""


class EditableText:
    """Rows and columns count from 0. Titles, notes and blank lines are rows too."""

    def __init__(self, source: Content, dialect: Dialect, recognises: Recogniser) -> None:
        self._name, self._original = source.name, source.content()
        self._given_encoding = dialect.encoding
        self.encoding = self._encoding_of(self._original)
        # This raises the reader's own message for what is not text.
        decode(self._original, source.name, self.encoding)
        whole = self._original.decode(self.encoding)
        text = whole.lstrip(_BYTE_ORDER_MARK)
        self._head = whole[: len(whole) - len(text)]
        self._tail = text[len(text.rstrip(_END_OF_FILE)) :]
        text = text.rstrip(_END_OF_FILE)

        self.delimiter, self._header = _delimiter_and_header(source, text, dialect, recognises)
        self._lines = list(self._split(text))
        self._line_end = next((line.end for line in self._lines if line.end), "\n")
        self._lacks_last_end = bool(self._lines) and not self._lines[-1].end
        self.header_rows = self._find_header_rows()

    # What the reader sees

    @property
    def headers(self) -> tuple[str, ...]:
        return self._header.cells if self._header else ()

    @property
    def rows(self) -> list[list[str]]:
        return [line.cells for line in self._lines]

    def cell(self, row: int, column: int) -> str:
        cells = self._lines[row].cells if row < len(self._lines) else []
        return cells[column] if column < len(cells) else ""

    def starts(self) -> Iterator[list[tuple[int, int]]]:
        """For each row, the line and the character at which each of its cells starts, as a `Place` counts them."""
        number = 1
        for line in self._lines:
            starts, character = [], 1
            for written in line.written:
                starts.append((number, character))
                *earlier, last = _LONE_RETURN.sub("\n", written).split("\n")
                number += len(earlier)
                character = (1 if earlier else character) + len(last) + 1
            yield starts
            number += 1

    def cell_at(self, place: Place) -> tuple[int, int]:
        found = (0, 0)
        for row, starts in enumerate(self.starts()):
            for column, start in enumerate(starts):
                if start > (place.line, place.column):
                    return found
                found = row, column
        return found

    # Changes

    def set_cell(self, row: int, column: int, text: str) -> None:
        """The table grows to reach the cell."""
        text = re.sub("\r\n?", "\n", text).strip(SPACES)
        if text == self.cell(row, column):
            return
        while row >= len(self._lines):
            self.insert_row(len(self._lines))
        if row >= self.header_rows.start:
            self._widen_table(column + 1)
        line = self._lines[row]
        _pad(line, max(column + 1, self._width if row >= self.header_rows.start else 0))
        line.written[column] = self._written(text, line.written[column])
        line.cells[column] = text
        line.original = None

    def insert_row(self, row: int) -> None:
        width = self._width
        self._lines.insert(row, _WrittenLine([""] * width, [""] * width, self._line_end))
        self.header_rows = _shifted(self.header_rows, row, 1)

    def delete_rows(self, first: int, count: int) -> None:
        del self._lines[first : first + count]

    def insert_column(self, column: int) -> None:
        """Insert a column in the header and under it. A note that is alone in the first column stays there."""
        for line in self._table_lines():
            if column <= len(line.cells):
                line.written.insert(column, "")
                line.cells.insert(column, "")
                line.original = None

    def delete_columns(self, first: int, count: int) -> None:
        for line in self._table_lines():
            if first < len(line.cells):
                line.written[first : first + count] = []
                line.cells[first : first + count] = []
                line.original = None
                _pad(line, 1)

    def content(self, as_utf8: bool = False) -> bytes:
        """The file as it now is. Raises `LetterNotInEncoding`, unless it may be turned into UTF-8."""
        self._end_lines()
        text = "".join(map(self._text, self._lines))
        if as_utf8:
            return (_BYTE_ORDER_MARK + text).encode()
        if self._original.isascii() and self.encoding == "utf-8" and not text.isascii():
            return self._for_excel(text + self._tail)
        try:
            pieces = [line.original or self._text(line).encode(self.encoding) for line in self._lines]
        except UnicodeEncodeError as fault:
            raise LetterNotInEncoding(self.encoding, fault.object[fault.start]) from None
        content = b"".join([self._head.encode(self.encoding), *pieces, self._tail.encode(self.encoding)])
        if not self._reads_back(content, self._head + text + self._tail):
            typed = "".join(self._text(line) for line in self._lines if line.original is None) + text
            raise LetterNotInEncoding(
                self.encoding, next((typed_text for typed_text in typed if not typed_text.isascii()), "")
            )
        return content

    # Reading

    def _encoding_of(self, content: bytes) -> str:
        given = self._given_encoding
        # A codec that writes a mark of its own cannot encode line by line. Its mark tells the encoding anyway.
        if given and not "".encode(given):
            return codecs.lookup(given).name
        return page_by_words(Content(self._name, content)) or detect_encoding(content)

    def _split(self, text: str) -> Iterator[_WrittenLine]:
        # Of the same length as the text, with a line feed wherever a line ends.
        plain = _LONE_RETURN.sub("\n", text)
        start, offset = 0, len(self._head.encode(self.encoding))
        while start < len(text):
            found = list(match_cells(plain, start, self.delimiter))
            written = [text[cell.start() : cell.end()] for cell in found]
            returns = len(written[-1]) - len(written[-1].rstrip("\r"))
            written[-1] = written[-1].rstrip("\r")
            end = found[-1].end() + 1
            size = len(text[start:end].encode(self.encoding))
            cells = [re.sub("\r+\n", "\n", text_of(cell)).strip(SPACES) for cell in found]
            yield _WrittenLine(written, cells, text[end - 1 - returns : end], self._original[offset : offset + size])
            start, offset = end, offset + size

    def _find_header_rows(self) -> range:
        if not self._header:
            return range(0)
        lines = [starts[0][0] for starts in self.starts()]
        rows = [row for row, line in enumerate(lines) if self._header.line <= line <= self._header.last_line]
        return range(rows[0], rows[-1] + 1)

    # Writing

    @property
    def _width(self) -> int:
        start = self.header_rows.start
        return len(self._lines[start].cells) if start < len(self._lines) else 1

    def _table_lines(self) -> list[_WrittenLine]:
        width = self._width
        lines = self._lines[self.header_rows.start :]
        return [line for line in lines if len(line.cells) > 1 or width == 1]

    def _widen_table(self, width: int) -> None:
        """A line that is shorter than its header gets a warning, so those that were as long grow with it."""
        before = self._width
        if width > before:
            for line in self._table_lines():
                if len(line.cells) >= before:
                    _pad(line, width)

    def _written(self, text: str, old: str) -> str:
        was_quoted = len(old.strip()) > 1 and old.strip()[0] == old.strip()[-1] == '"'
        if was_quoted or any(sign in text for sign in (self.delimiter, '"', "\n")):
            return '"' + text.replace('"', '""').replace("\n", self._line_end) + '"'
        return text

    def _end_lines(self) -> None:
        """Only the last line may lack its line end, and it does if the file came so."""
        for line in self._lines:
            is_bare = self._lacks_last_end and line is self._lines[-1] and line.written != [""]
            if is_bare == bool(line.end):
                line.end = "" if is_bare else self._line_end
                line.original = None

    def _text(self, line: _WrittenLine) -> str:
        return self.delimiter.join(line.written) + line.end

    def _for_excel(self, text: str) -> bytes:
        """Excel reads UTF-8 only after a byte-order mark, and not even then if the file starts with `sep=`."""
        western = text.encode("cp1252", "replace")
        if text.lower().lstrip('"').startswith("sep=") and self._reads_back(western, text):
            return western
        return (_BYTE_ORDER_MARK + text).encode()

    def _reads_back(self, content: bytes, text: str) -> bool:
        return content.decode(self._encoding_of(content), "replace") == text


def _delimiter_and_header(
    source: Content, text: str, dialect: Dialect, recognises: Recogniser
) -> tuple[str, Header | None]:
    if text.strip(SPACES + '"' + "".join(DELIMITERS)):
        start = detection.first_lines(detection.recoded(source, dialect.encoding))
        try:
            return detection.delimiter_and_header(source.name, start, dialect.delimiter, recognises)
        except DataError:
            pass
    # No cell has anything yet.
    by_name = "\t" if source.name.lower().endswith(".tsv") else ","
    return dialect.delimiter or next((delimiter for delimiter in DELIMITERS if delimiter in text), by_name), None


def _pad(line: _WrittenLine, width: int) -> None:
    lacking = [""] * (width - len(line.cells))
    if lacking:
        line.written += lacking
        line.cells += lacking
        line.original = None


def _shifted(rows: range, inserted_at: int, count: int) -> range:
    return range(rows.start + count, rows.stop + count) if rows and inserted_at <= rows.start else rows


def pasted_rows(text: str) -> list[list[str]]:
    """The cells that a spreadsheet has put on the clipboard.

    It writes quotes only around a cell that holds a line break, a tab or a quote. Any other quote belongs to its cell.
    """
    text = re.sub("\r\n?", "\n", text)
    rows: list[list[str]] = [[]]
    start = 0
    while start < len(text) or rows[-1]:
        cell = next(match_cells(text, start, "\t"))
        inside = text_of(cell)
        takes_in_rows = "\n" in inside and ("\t" in inside or not inside.strip())
        is_quoted = cell[1] is not None and re.search('["\t\n]', inside) and not takes_in_rows
        value = inside if is_quoted else re.split("[\t\n]", cell[0], maxsplit=1)[0]
        end = cell.end() if is_quoted else start + len(value)
        rows[-1].append(value.strip(SPACES))
        if not text.startswith("\t", end):
            rows.append([])
        start = end + 1
    return rows[:-1]

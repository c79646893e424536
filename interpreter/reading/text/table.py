"""Text tables: CSV in its many forms, and the examples of a definition."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import chain, islice

import polars as pl

from dsl.text import DataError, Findings, Place, error, phrase
from interpreter.options import Dialect
from interpreter.reading import footnotes, limits
from interpreter.reading.columns import read_odd_cells
from interpreter.reading.content import Content
from interpreter.reading.header_line import find_header
from interpreter.reading.laid_out import LaidOutTable
from interpreter.reading.numbers import MARKS, Convention, half_last_digit, spell_out
from interpreter.reading.table import LINE, SURPLUS, Recogniser
from interpreter.reading.text import detection, ragged
from interpreter.reading.text.code_pages import check_code_page
from interpreter.reading.text.ragged import CELLS
from interpreter.reading.text.scanning import Scan
from interpreter.reading.text.splitting import Split, point_at, refuse_unclosed_quote, split_records
from interpreter.series import without_columns

_SAMPLE_LINES = 200
_PLAIN = {mark: re.compile(f"[-+]?[0-9]*[{mark}]?[0-9]*([eE][-+]?[0-9]+)?") for mark in MARKS}
_COMMENT = re.compile(r'^((?:[^"#\n]|"[^"\n]*"|(?<=\S)#)*+)#.*', re.MULTILINE)


@dataclass
class TextTable(LaidOutTable):
    encoding: str | None
    utf8: Content
    start: str
    delimiter: str
    first_line: int = 1
    """For an example, the line of its definition on which it starts."""
    _body: Scan | Split = field(init=False)

    def __post_init__(self) -> None:
        limits.enforce_columns(len(self.headers), Place(self.name, self.header_line))
        for record in self.header.records:
            refuse_unclosed_quote(record, self)

    @property
    def first_data_line(self) -> int:
        return self.header.last_line + 1

    @cached_property
    def head(self) -> bytes:
        """The file up to the end of its header."""
        with self.utf8.open() as stream:
            return b"".join(islice(stream, self.header.last_line))

    @property
    def about_lines(self) -> int:
        return self.start.count("\n") * self.utf8.size // len(self.start.encode())

    def read(self, numeric: Collection[int], findings: Findings) -> pl.DataFrame:
        self._report_around_header(numeric, findings)
        if self.encoding is None:
            check_code_page(self.source, self.start, self, findings)
        frame = footnotes.without_blanks(self._compact(numeric), len(self.headers))
        ragged.report_hidden_lines(frame, self.delimiter, self, findings)
        frame = self._without_margins(frame, numeric, findings)
        if CELLS in frame and not (frame[CELLS] == len(self.headers)).all():
            has_points = any(re.search(r"\d\.\d", cell) for cell in chain(*self._sample(numeric).values()))
            frame = ragged.without_long_lines(frame, self.delimiter, has_points, self, findings)
            ragged.report_short_lines(frame, numeric, self, findings)
        frame = without_columns(frame, CELLS, SURPLUS)
        frame, self.convention = read_odd_cells(frame, self.convention, self, findings)
        return frame

    def half_digits(self, column: int, lines: pl.Series) -> pl.Series:
        cells = self._body.texts(column)
        printed = cells[str(column)].gather(cells[LINE].search_sorted(lines))
        return half_last_digit(printed, self.convention.mark)

    def place(self, line: int, column: int | None = None) -> Place:
        text = self.utf8.from_line(line - self.first_line + 1).decode(errors="replace")
        return point_at(self.name, line, text.lstrip("\ufeff"), self.delimiter, column)

    def _compact(self, numeric: Collection[int]) -> pl.DataFrame:
        # A small file is split sooner than a scan starts, and a scan takes ` "a,b"` for two cells.
        if self.utf8.size > max(limits.HEADER_BYTES, len(self.start.encode())) and (
            f'{self.delimiter} "' not in self.start
        ):
            frame = self._scan(numeric)
            if frame is None and self.utf8 is self.source:
                # A file can start as ASCII, and have its first accent in a code page.
                self.utf8 = detection.recoded(self.source, self.encoding)
                frame = self._scan(numeric)
            if frame is not None:
                return frame
        records = split_records(self.utf8.content().decode(), self.delimiter, self.first_line)
        self._body = Split((record for record in records if record.line > self.header.last_line), self)
        return self._body.read(numeric, self.convention)

    def _scan(self, numeric: Collection[int]) -> pl.DataFrame | None:
        sample = self._sample(numeric)
        self.convention = _settled(self.convention, tuple(chain(*sample.values())))
        self._body = Scan(self.utf8, self.delimiter, self.first_data_line, len(self.headers))
        return self._body.read(numeric, self.convention.mark, self._plain_columns(sample))

    def _plain_columns(self, sample: Mapping[int, list[str]]) -> list[int]:
        """The columns that Polars would read as we do, judged by their first cells."""
        mark = self.convention.mark
        plain = [at for at, cells in sample.items() if all(map(_PLAIN[mark or "."].fullmatch, cells))]
        if mark == ",":
            # Polars would take the point of `1.234` for a decimal one all the same.
            return [] if self.delimiter == "," or self.utf8.holds(b".", len(self.head)) else plain
        # With the mark still open, a cell in another column might call for a comma.
        return plain if mark or (self.convention.favours_point and len(plain) == len(sample)) else []

    def _sample(self, numeric: Collection[int]) -> dict[int, list[str]]:
        """The first cells that are filled, by column."""
        records = split_records(self.start, self.delimiter, self.first_line)
        body = list(islice((record.cells for record in records if record.line > self.header.last_line), _SAMPLE_LINES))
        return {at: [cells[at] for cells in body if at < len(cells) and cells[at]] for at in numeric}


@lru_cache(maxsize=1)
def _settled(convention: Convention, cells: tuple[str, ...]) -> Convention:
    """The convention for numbers that these cells settle. It is cached, since all parts of a file ask the same."""
    return convention.settled_by(spell_out(pl.Series(cells, dtype=pl.String)))


def open_text(source: Content, dialect: Dialect, recognises: Recogniser) -> TextTable:
    utf8 = detection.in_utf8(source, dialect.encoding)
    start = detection.first_lines(utf8)
    delimiter, header = detection.delimiter_and_header(source.name, start, dialect.delimiter, recognises)
    convention = Convention.given(dialect.decimal, favours_point=delimiter == ",")
    return TextTable(source, header, convention, dialect.encoding, utf8, start, delimiter)


def example_table(text: str, file: str, first_line: int, recognises: Recogniser) -> TextTable:
    """The table of an `example` block, whose text starts on `first_line` of the definition."""
    text = _COMMENT.sub(r"\1", text)
    header = find_header(split_records(text, ",", first_line), recognises)
    if header is None:
        fix = phrase("indent a header and a line of values under it")
        raise DataError([error("file", phrase("this example has no table"), Place(file, first_line), fix)])
    source = Content(file, text.encode())
    convention = Convention(".", phrase("an example is written with a decimal point"))
    return TextTable(source, header, convention, None, source, text, ",", first_line)

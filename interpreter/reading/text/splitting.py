"""Text to cells in Python, forgivingly: for small files, the start of large ones, and pointing at a cell."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from functools import cache
from itertools import islice, repeat, zip_longest

import polars as pl

from dsl.text import DataError, Place, error, phrase
from interpreter.reading import limits
from interpreter.reading.columns import compact, compact_cells
from interpreter.reading.numbers import SPACES, Convention
from interpreter.reading.table import LINE, SURPLUS, Record, Table
from interpreter.reading.text.ragged import CELLS

_BATCH_LINES = 50_000
_UNCLOSED = "\0"
"""Stands for a cell whose opening quote is never closed. No text holds it."""


class Split:
    """The lines under a header, in the same columns as a scan gives."""

    def __init__(self, records: Iterator[Record], table: Table) -> None:
        self._table, self._width = table, len(table.headers)
        batches = [self._frame(list(islice(records, _BATCH_LINES)))]
        while batches[-1].height == _BATCH_LINES:
            batches.append(self._frame(list(islice(records, _BATCH_LINES))))
        self._cells = pl.concat(batches)

    def read(self, numeric: Collection[int], convention: Convention) -> pl.DataFrame:
        if self._cells.height >= _BATCH_LINES:
            return compact(self._cells.lazy(), self._width, numeric, convention.mark, CELLS, SURPLUS)
        columns = [self._cells[str(index)].to_list() for index in range(self._width)]
        mark = convention.mark_for(cell for index in numeric for cell in columns[index] if cell)
        return self._cells[[LINE, CELLS, SURPLUS]].hstack(compact_cells(columns, numeric, mark))

    def texts(self, column: int) -> pl.DataFrame:
        return self._cells.select(LINE, str(column))

    def _frame(self, records: list[Record]) -> pl.DataFrame:
        for record in records:
            refuse_unclosed_quote(record, self._table)
            if len(record.cells) > self._width:
                limits.enforce_columns(len(record.cells), Place(self._table.name, record.line))
        names = map(str, range(self._width))
        columns = zip_longest(names, *(record.cells[: self._width] for record in records))
        return pl.DataFrame(
            [
                pl.Series(LINE, [record.line for record in records], pl.UInt32),
                pl.Series(CELLS, [len(record.cells) for record in records], pl.UInt32),
                pl.Series(SURPLUS, [any(record.cells[self._width :]) for record in records], pl.Boolean),
                *(pl.Series(name, cells, pl.String) for name, *cells in columns),
            ]
        )


def refuse_unclosed_quote(record: Record, table: Table) -> None:
    if _UNCLOSED in record.cells:
        place = table.place(record.line, record.cells.index(_UNCLOSED))
        fix = phrase('end the cell with a quote, and write a quote inside it as ""')
        raise DataError([error("quote", phrase("the quote that opens this cell is not closed"), place, fix)])


def split_records(text: str, delimiter: str, first_line: int = 1) -> Iterator[Record]:
    """Every line of a text whose lines end in LF or CRLF, blank ones too."""
    start, line = 0, first_line
    while start < len(text):
        end = text.find("\n", start)
        end = len(text) if end < 0 else end
        last_line = line
        if text.find('"', start, end) < 0:
            cells = text[start:end].split(delimiter)
        else:
            found = list(match_cells(text, start, delimiter))
            cells, end = [_content(cell) for cell in found], found[-1].end()
            last_line += text.count("\n", start, end)
        yield Record(line, last_line, list(map(str.strip, cells, repeat(SPACES))))
        start, line = end + 1, last_line + 1


def point_at(file: str, line: int, text: str, delimiter: str, column: int | None) -> Place:
    """The place of a cell, or of all the line, in a text that starts with that line."""
    cells = list(islice(match_cells(text, 0, delimiter), None if column is None else column + 1))
    if column is None:
        start, end = 0, cells[-1].end()
    else:
        start, end = cells[column].span() if column < len(cells) else (cells[-1].end(),) * 2
    cell = text[start:end]
    if cell.strip(SPACES):
        start += len(cell) - len(cell.lstrip(SPACES))
    line_start = text.rfind("\n", 0, start) + 1
    whole = text[line_start:].partition("\n")[0].rstrip("\r")
    width = max(1, len(cell.strip(SPACES).partition("\n")[0]))
    return Place(file, line + text.count("\n", 0, start), start - line_start + 1, width, whole)


def match_cells(text: str, start: int, delimiter: str) -> Iterator[re.Match[str]]:
    """Where each cell of the line at `start` stands, with its quotes and spaces."""
    while cell := _cell_pattern(delimiter).match(text, start):
        yield cell
        if not text.startswith(delimiter, cell.end()):
            return
        start = cell.end() + 1


@cache
def _cell_pattern(delimiter: str) -> re.Pattern[str]:
    ends = f"{re.escape(delimiter)}\n"
    padding = "[{}]*+".format(" \t\r".replace(delimiter, ""))
    return re.compile(f'{padding}"((?:[^"]++|"")*+)"{padding}(?![^{ends}])|[^{ends}]*')


def text_of(cell: re.Match[str]) -> str:
    """The text of a cell, without the quotes around it."""
    return cell[0] if cell[1] is None else cell[1].replace('""', '"').replace("\r\n", "\n")


def _content(cell: re.Match[str]) -> str:
    is_unclosed = cell[1] is None and cell[0].lstrip().startswith('"') and cell[0].count('"') % 2
    return _UNCLOSED if is_unclosed else text_of(cell)

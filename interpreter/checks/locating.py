"""Gives the sheet, years and size to the warnings that were raised before these were known.

A warning that is raised while a file is read knows only its place. The lines read from there tell the rest.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

import polars as pl

from dsl.text import YEAR, Diagnostic, Findings, Size
from interpreter.binding import Lines, Sizes
from interpreter.checks.sizing import line_emissions
from interpreter.evaluating import Evaluation
from interpreter.reading import Reshaped


def complete_warnings(evaluations: Iterable[Evaluation], findings: Findings) -> None:
    if findings.failed or not findings.lacks_sizes:
        return
    for evaluation in evaluations:
        for offset, file in evaluation.lines.files:
            if file.table and evaluation.lines.height:
                findings.revise(_FileLocator(evaluation, file, offset).complete)


class _FileLocator:
    """Completes the warnings that point into one data file. Its line numbers are `offset` less than the sheet's."""

    def __init__(self, evaluation: Evaluation, file: Lines, offset: int) -> None:
        assert file.table
        self._evaluation = evaluation
        self._lines = evaluation.lines
        self._offset = offset
        self._table = file.table
        self._year_columns = file.year_columns
        self._header = self._table.place(self._table.header_line)
        self._sizes: Sizes | None = None
        self._sources: pl.DataFrame | None = None

    def complete(self, warning: Diagnostic) -> Diagnostic:
        place = warning.place
        if warning.size or not place or (place.file, place.tab) != (self._header.file, self._header.tab):
            return warning
        if warning.sheet not in ("", self._lines.sheet.id):
            return warning
        warning = replace(warning, sheet=self._lines.sheet.id)
        # The lines of a publisher's file are not those of the table that a layout makes of it.
        if isinstance(self._table, Reshaped):
            return warning
        about = self._lines_read_from(place.line + self._offset)
        if about.is_empty():
            return warning
        if YEAR in self._lines.cases:
            years = self._lines.cases[YEAR][self._lines.frame[YEAR][about]]
            wanted = warning.years or self._year_of_column(warning) or tuple(years.unique().sort())
            about = about.filter(years.is_in(wanted))
            warning = replace(warning, years=wanted)
        return replace(warning, size=self._largest(about))

    def _lines_read_from(self, file_line: int) -> pl.Series:
        if self._sources is None:
            self._sources = _lines_by_file_line(self._lines)
        file_lines = self._sources["file_line"]
        start = file_lines.search_sorted(file_line, "left")
        end = file_lines.search_sorted(file_line, "right")
        return self._sources["line"][start:end]

    def _year_of_column(self, warning: Diagnostic) -> tuple[str, ...]:
        """With years across, the year above the cell that the warning points to."""
        assert warning.place
        line = warning.place.line
        columns = self._year_columns.items()
        return tuple(year for year, column in columns if self._table.place(line, column) == warning.place)

    def _largest(self, lines: pl.Series) -> Size | None:
        if self._sizes is None:
            self._sizes = line_emissions(self._evaluation)
        largest = self._sizes.amounts[lines].abs().arg_max()
        return None if largest is None else self._sizes.of(lines[largest])


def _lines_by_file_line(lines: Lines) -> pl.DataFrame:
    """Each `line` with every `file_line` that gave it a value, in the order of the file."""
    parts = [pl.DataFrame({"file_line": numbers}).with_row_index("line") for numbers in lines.source_lines()]
    return pl.concat(parts).drop_nulls().sort("file_line", "line")

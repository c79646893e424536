"""The steps from a table to the lines of one sheet."""

from __future__ import annotations

from dataclasses import replace

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import DataError, Diagnostic, Findings, Severity, phrase
from interpreter.binding.arranging import arrange
from interpreter.binding.copies import make_copies, refuse_duplicates, share_values
from interpreter.binding.fields import read_fields
from interpreter.binding.headers import Headers
from interpreter.binding.lines import Lines
from interpreter.binding.matching import match_lines
from interpreter.binding.measuring import convert_units, take_shown_units
from interpreter.binding.omitting import omit_copies
from interpreter.binding.titles import check_units_in_notes
from interpreter.binding.years import interpolate, prepare_splicing, stack_years
from interpreter.options import Options
from interpreter.reading import Table

_MOST_LAID_OUT_LINES = 5_000
"""A longer table comes from a database. It has no totals among its lines, and its lines may well be alike."""


def bind(
    sheet: Worksheet, table: Table, library: Library, options: Options, findings: Findings, earlier: Lines | None = None
) -> Lines:
    """The lines in the order of the form. Those that cannot be placed are reported and left out."""
    return finish_lines(read_lines(sheet, table, library, options, findings, earlier), findings)


def read_lines(
    sheet: Worksheet, table: Table, library: Library, options: Options, findings: Findings, earlier: Lines | None = None
) -> Lines:
    """The steps that each file takes alone. `earlier` are lines whose added rows this table may use too."""
    local = Findings()
    headings = Headers(sheet, library, options).match(table, local)
    if local.failed:
        raise DataError(local.diagnostics)
    blank = Lines.blank(sheet, library, options, table)
    lines = read_fields(blank.after(earlier) if earlier else blank, headings, findings)
    lines = match_lines(lines, headings, findings)
    lines = stack_years(lines, headings, findings)
    lines = refuse_duplicates(lines, findings)
    if lines.height <= _MOST_LAID_OUT_LINES:
        lines = replace(lines, as_typed=lines)
    lines = omit_copies(make_copies(lines, findings), findings)
    lines = take_shown_units(lines, findings)
    check_units_in_notes(lines, findings)
    return convert_units(lines, findings)


def finish_lines(lines: Lines, findings: Findings) -> Lines:
    """The steps that all the files of a sheet take together."""
    lines = share_values(lines, findings)
    return arrange(prepare_splicing(interpolate(lines, findings), findings))


def require_data(lines: Lines, findings: Findings, severity: Severity = "error") -> None:
    if not lines.height and not lines.typed_totals.height and lines.table and not findings.failed:
        place = lines.table.place(lines.table.header_line)
        findings.add(
            Diagnostic(
                severity,
                "empty",
                phrase("there is no data: no line under the header has a value"),
                place,
                phrase("fill one in"),
            )
        )

"""The stages from a sheet and its data to a result."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

import polars as pl

from dsl.library import Library, check_own_table, with_splicing
from dsl.model import Worksheet
from dsl.text import DataError, Diagnostic, Findings, GigagramError, Severity, phrase
from interpreter.binding import Headers, Lines, Options, bind, require_data
from interpreter.checks import (
    check_columns,
    check_lines,
    check_period,
    check_series,
    check_tables_beside,
    check_title_years,
    check_totals,
    check_typed_totals,
    check_unused_tables,
    complete_warnings,
    remarks_on_later_years,
)
from interpreter.evaluating import (
    EvaluatedSheet,
    Evaluation,
    add_totals,
    compute_columns,
    in_batches,
    joined,
)
from interpreter.inventory import splicing_remarks
from interpreter.messages import announce
from interpreter.reading import Data, Table, example_table, is_workbook, open_table, refusal
from interpreter.running.run import Run


def run_sheet(sheet: Worksheet, data: Data, library: Library, options: Options) -> Run:
    return run_table(sheet, open_data(sheet, data, library, options), library, options)


def open_data(sheet: Worksheet, data: Data, library: Library, options: Options) -> Table:
    if isinstance(data, str | os.PathLike) and Path(data).suffix.lower() == ".def":
        fix = phrase("name the data after the sheet; to compare two definitions, give diff the second with --new-sheet")
        raise refusal(str(data), phrase("this is a definition, not data"), fix)
    announce(phrase("Reading the data of sheet {id}", id=sheet.id))
    file = data if isinstance(data, str | os.PathLike) and options.dialect.tab is None else None
    # A workbook is recognised before its many tabs are searched; a text file only by a header that the sheet lacks.
    if options.layout or (file and is_workbook(file)):
        published = _published(sheet, data, library, options)
        if published:
            return published
    recognises = Headers(with_splicing(sheet, options.splice, library), library, options).recognises
    table = open_table(data, options.dialect, recognises, prefer_tab=sheet.id, taken_tabs=library.ids("worksheet"))
    strange = [header for header in table.headers if header and not recognises(header)]
    if file and strange and Path(file).is_file():
        return _published(sheet, file, library, options, strange) or table
    return table


def _published(
    sheet: Worksheet, data: Data, library: Library, options: Options, strange: Sequence[str] = ()
) -> Table | None:
    from interpreter.running.layouts import through_layout

    return through_layout(sheet, data, library, options, strange)


def run_table(sheet: Worksheet, table: Table, library: Library, options: Options) -> Run:
    sheet = with_splicing(sheet, options.splice, library)
    findings = definition_warnings(library, sheet)
    announce(phrase("Reading the data of sheet {id}", id=sheet.id))
    lines = bind(sheet, table, library, options, findings)
    check_lines(lines, findings)
    check_title_years([lines], findings)
    check_period(lines.cases, options, findings)
    announce(phrase("Evaluating {height:,} lines", height=lines.height))
    result = evaluate_lines(lines, findings)
    check_unused_tables([result.evaluation], (), findings)
    if not findings.failed and lines.height <= options.limit("far-off", "longest_file"):
        check_series([result.evaluation])
    complete_warnings([result.evaluation], findings)
    warnings = verdict(findings, options.strict, DataError)
    remarks = (*splicing_remarks([result]), *remarks_on_later_years(lines.cases, options))
    return Run(sheet.title, {sheet.id: result}, sheet.id, library, options, warnings, remarks=remarks)


def definition_warnings(library: Library, *sheets: Worksheet) -> Findings:
    findings = Findings()
    for sheet in sheets:
        findings.add(*sheet.warnings)
        check_tables_beside(sheet, findings)
    for name in library.own("table"):
        check_own_table(library.table(name), library, findings)
    return findings


def evaluate_lines(lines: Lines, findings: Findings, mismatch: Severity = "warning") -> EvaluatedSheet:
    require_data(lines, findings)
    parts, totals = [], []
    for batch in in_batches(lines):
        evaluation = Evaluation(batch, findings)
        parts.append(evaluation)
        compute_columns(evaluation)
        check_columns(evaluation, mismatch)
        totals.append(checked_totals(evaluation))
    return concluded(joined(lines, parts), pl.concat(totals, how="diagonal_relaxed", rechunk=True), mismatch)


def checked_totals(evaluation: Evaluation) -> pl.DataFrame:
    if evaluation.findings.failed or not evaluation.lines.sheet.totals:
        return pl.DataFrame()
    totals = add_totals(evaluation)
    check_totals(evaluation, totals)
    return totals


def concluded(evaluation: Evaluation, totals: pl.DataFrame, mismatch: Severity = "warning") -> EvaluatedSheet:
    check_typed_totals(evaluation, totals, mismatch)
    return EvaluatedSheet(evaluation, totals)


def verdict(findings: Findings, strict: bool, failure: type[GigagramError]) -> tuple[Diagnostic, ...]:
    """The warnings of a run that has succeeded."""
    findings.stop_on_error(failure)
    if strict and findings.diagnostics:
        raise failure(warning.as_error() for warning in findings.diagnostics)
    return findings.diagnostics


def run_examples(sheet: Worksheet, library: Library, findings: Findings) -> None:
    """An example may well show a default that brings a warning, so only its errors count."""
    options = Options()
    for example in sheet.examples:
        own = Findings()
        try:
            recognises = Headers(sheet, library, options).recognises
            table = example_table(example.table, sheet.source.name, example.first_line, recognises)
            lines = bind(sheet, table, library, options, own)
            evaluate_lines(lines, own, "error")
        except DataError as failure:
            own.add(*failure.diagnostics)
        else:
            computed = {column.id for block in sheet.blocks for column in block.columns if column.formula}
            if not computed & set(lines.fields) and not lines.typed_totals.height:
                fix = phrase("add a computed column with the figures worked by hand")
                findings.warning("example", phrase("this example has no results to check"), example.place, fix)
        findings.add(*(fault for fault in own.diagnostics if fault.severity == "error"))

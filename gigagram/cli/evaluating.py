"""The commands that evaluate: one sheet, or a whole inventory."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from dsl.library import Library
from dsl.text import phrase
from gigagram.cli import flags
from gigagram.cli.console import byte_order_mark, choose_format, deliver, progress, tell, tells_all
from gigagram.results import finished, write_run
from interpreter.options import Options

if TYPE_CHECKING:
    from interpreter.running import Run


@click.command(no_args_is_help=True)
@click.argument("sheet")
@click.argument("data")
@flags.output
@flags.formats(*flags.FORMATS)
@flags.bom
@flags.language
@flags.options("data", "dialect", "uncertainty")
@flags.sheets
@flags.all_warnings
def evaluate(
    sheet: str,
    data: str,
    output: Path | None,
    format_: str | None,
    bom: bool,
    lang: str,
    options: Options,
    sheets: Sequence[Path],
) -> None:
    """Evaluate one worksheet.

    SHEET is an id from `gigagram list`, or a .def file.
    DATA is a text table, a workbook, a Parquet file, or - for standard input.

    \b
    evaluate ID data.csv
    evaluate my-sheet.def data.xlsx -o result.xlsx
    """
    chosen = choose_format(format_, output, flags.FORMATS)
    mark = byte_order_mark(bom, chosen)
    from gigagram.cli.streaming import streamed
    from interpreter.running import open_data, run_table
    from interpreter.writing import translator

    library = Library(sheets)
    options = replace(options, brief=chosen in ("table", "csv") and not tells_all.get())
    translator(library, lang)  # An unknown language is refused before the work.
    with progress():
        definition = library.open(sheet)
        table = open_data(definition, data, library, options)
    if chosen == "csv" and not options.uncertainty and streamed(definition, table, library, options, output, mark):
        return
    with progress():
        run = run_table(definition, table, library, options)
    _write(run, chosen, output, lang, mark)


@click.command(no_args_is_help=True)
@click.argument("data", metavar="FOLDER_OR_WORKBOOK", type=Path)
@flags.output
@flags.formats(*flags.FORMATS)
@flags.bom
@flags.language
@flags.one_sheet
@flags.options("summary", "data", "dialect", "uncertainty", "annexes", "publishing")
@flags.sheets
@flags.all_warnings
@click.option("--show", metavar="YEAR", multiple=True, help="On a terminal, this year in full, or all; else the last.")
def inventory(
    data: Path,
    output: Path | None,
    format_: str | None,
    bom: bool,
    lang: str,
    sheet: str | None,
    options: Options,
    sheets: Sequence[Path],
    show: tuple[str, ...],
) -> None:
    """Evaluate all sheets together, and give the national summary.

    Each file or tab is named by the id of its sheet.

    \b
    gigagram inventory my-country -o report.html
    gigagram inventory my-country --sheet ID
    """
    chosen = choose_format(format_, output, flags.FORMATS)
    if show and (chosen != "table" or sheet):
        raise click.UsageError(phrase("--show is for the summary as a table; the other formats hold every year"))
    if options.table and sheet:
        raise click.UsageError(phrase("--table and --sheet each stand in place of the summary: give one of them"))
    mark = byte_order_mark(bom, chosen)
    with progress():
        run = inventory_run(data, options, sheets, sheet, with_tables=chosen != "csv" or bool(options.table))
    from interpreter.running.inventory import showing

    _write(showing(run, show), chosen, output, lang, mark)


def sheet_run(sheet: str, data: str, options: Options, folders: Sequence[Path]) -> Run:
    from interpreter.running import run_sheet

    library = Library(folders)
    return run_sheet(library.open(sheet), data, library, options)


def inventory_run(
    data: Path, options: Options, folders: Sequence[Path], sheet: str | None = None, with_tables: bool = True
) -> Run:
    from interpreter.running.inventory import focus_on, run_inventory

    run = run_inventory(data, folders, options, with_tables=with_tables)
    return focus_on(run, sheet) if sheet else run


def _write(run: Run, format_: str, output: Path | None, language: str, mark: bytes) -> None:
    from interpreter.writing import inputs_of, translator

    # A public view no longer knows all of the files that must not be overwritten.
    inputs = inputs_of(run)
    translate = translator(run.library, language)
    with progress():
        run = finished(run)
    deliver(lambda file: write_run(run, format_, file, translate), output, inputs, mark)
    tell(run.warnings)

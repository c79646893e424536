"""The commands for a reviewer: where a figure came from, and why it has changed."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import IO

import click

from dsl.text import FIRST_SCHEME, phrase
from gigagram.cli import flags
from gigagram.cli.console import byte_order_mark, choose_format, deliver, progress, tell
from gigagram.cli.evaluating import inventory_run, sheet_run
from interpreter.options import Options
from interpreter.writing import inputs_of, translator, write_json


@click.command(no_args_is_help=True)
@click.argument("words", metavar="[SHEET] DATA COLUMN", nargs=-1)
@click.option("--where", metavar="AXIS=ID", multiple=True, callback=flags.pairs, help="Which line; else the total.")
@flags.formats("text", "json", default="text")
@flags.language
@flags.one_sheet
@flags.options("summary", "data", "dialect")
@flags.sheets
@flags.all_warnings
def explain(
    words: Sequence[str],
    where: dict[str, str],
    format_: str,
    lang: str,
    sheet: str | None,
    options: Options,
    sheets: Sequence[Path],
) -> None:
    """Trace a figure down to its data and its factors' sources.

    \b
    gigagram explain my-sheet.def data.csv D --where plant=north
    gigagram explain my-country co2e --where year=2020
    """
    from interpreter.tracing import Explainer, find_cell

    name, data, column = _split(words, "SHEET DATA COLUMN, or INVENTORY COLUMN")
    with progress():
        if name and not Path(data).is_dir():
            run = sheet_run(name, data, options, sheets)
        else:
            run = inventory_run(Path(data), options, sheets, name or sheet)
        trace = Explainer(run, translator(run.library, lang)).trace(find_cell(run, column, where))
    if format_ == "json":
        write_json({**trace.as_json(), "record": run.record()}, sys.stdout.buffer)
    else:
        print(trace)
    tell(run.warnings)


@click.command(no_args_is_help=True)
@click.argument("words", metavar="[SHEET] OLD NEW", nargs=-1)
@click.option("--new-sheet", metavar="SHEET", help="A revised definition, for the new side.")
@flags.folders("--new-sheets", "Revised sheets and factor tables, for the new side.")
@flags.output
@flags.formats("table", "csv")
@flags.bom
@flags.language
@flags.one_sheet
@flags.options("summary", "data", "dialect")
@flags.sheets
@flags.all_warnings
def diff(
    words: Sequence[str],
    new_sheet: str | None,
    new_sheets: Sequence[Path],
    output: Path | None,
    format_: str | None,
    bom: bool,
    lang: str,
    sheet: str | None,
    options: Options,
    sheets: Sequence[Path],
) -> None:
    """Compare two data files, inventories or versions of a sheet.

    \b
    gigagram diff my-sheet.def last-year.csv revised.csv
    gigagram diff old.def data.csv --new-sheet new.def
    gigagram diff old-inventory new-inventory
    """
    from interpreter.analysis import difference
    from interpreter.writing.data import write_csv

    if new_sheet and len(words) == 2 and not Path(words[0]).is_dir():
        words = [*words, words[1]]
    name, old_data, new_data = _split(words, "SHEET OLD_DATA NEW_DATA, or OLD_INVENTORY NEW_INVENTORY")
    if new_sheet and not name:
        raise click.BadParameter(
            phrase("for inventories, put the revised sheet in a folder and pass --new-sheets"), param_hint="--new-sheet"
        )
    chosen = choose_format(format_, output, ("table", "csv"))
    mark = byte_order_mark(bom, chosen)
    revised = [*new_sheets, *sheets]
    with progress():
        old, new = (
            sheet_run(definition, data, options, own) if definition else inventory_run(Path(data), options, own, sheet)
            for definition, data, own in ((name, old_data, sheets), (new_sheet or name, new_data, revised))
        )
        before, after = (run.summary.scheme if run.summary else None for run in (old, new))
        # Only the first scheme can be carried over into another.
        if before != after and before == FIRST_SCHEME:
            old = inventory_run(Path(old_data), replace(options, categories=after), sheets, sheet)
        elif before != after:
            new = inventory_run(Path(new_data), replace(options, categories=before), revised, sheet)
        change = difference(old, new)
    translate = translator(new.library, lang)

    def write(file: IO[bytes]) -> None:
        if chosen == "csv":
            return write_csv(change.query, file)
        from interpreter.writing.terminal import write_difference

        return write_difference(change, file, translate)

    deliver(write, output, inputs_of(old, new), mark)
    tell(dict.fromkeys([*old.warnings, *new.warnings]))


def _split(words: Sequence[str], usage: str) -> tuple[str | None, str, str]:
    """The sheet, which an inventory goes without, and the other two arguments."""
    if len(words) not in (2, 3):
        raise click.UsageError(phrase("give {usage}", usage=usage))
    return words[0] if len(words) == 3 else None, words[-2], words[-1]

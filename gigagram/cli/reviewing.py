"""The commands for a reviewer: where a figure came from, and why it has changed."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import click

from dsl.text import FIRST_SCHEME, phrase
from gigagram.cli import flags
from gigagram.cli.console import byte_order_mark, choose_format, deliver, progress, tell
from gigagram.cli.evaluating import inventory_run, sheet_run
from gigagram.results import finished
from interpreter.options import Options
from interpreter.writing import DIFFERENCE_TABLES, inputs_of, translator, write_appendices, write_changes, write_json

if TYPE_CHECKING:
    from interpreter.running import Run


@click.command(no_args_is_help=True)
@click.argument("words", metavar="[SHEET] DATA COLUMN", nargs=-1)
@click.option("--where", metavar="AXIS=ID", multiple=True, callback=flags.pairs, help="Which line; else the total.")
@flags.formats("text", "json", default="text")
@flags.language
@flags.one_sheet
@flags.options("summary", "data", "dialect", "publishing")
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
            if options.public:
                raise click.UsageError(phrase("--public is for an inventory, which says what is confidential"))
            run = sheet_run(name, data, options, sheets)
        else:
            run = finished(inventory_run(Path(data), options, sheets, name or sheet))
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
@click.option("--recalculations", is_flag=True, help="Give Table 8. OLD may be a JSON result or submitted workbooks.")
@click.option("--table", type=click.Choice(DIFFERENCE_TABLES), help="One table alone.")
@flags.output
@flags.formats(*flags.FORMATS)
@flags.bom
@flags.language
@flags.one_sheet
@flags.options("summary", "data", "dialect", "publishing")
@flags.sheets
@flags.all_warnings
def diff(
    words: Sequence[str],
    new_sheet: str | None,
    new_sheets: Sequence[Path],
    recalculations: bool,
    table: str | None,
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
    gigagram diff old-inventory new-inventory -o changes.xlsx
    gigagram diff submitted-workbooks/ new-inventory --recalculations
    gigagram diff frozen-inventory --unfrozen
    """
    chosen = choose_format(format_, output, flags.FORMATS)
    mark = byte_order_mark(bom, chosen)
    if len(words) == 1 and (options.unfrozen or new_sheets):
        words = [*words, words[0]]
    if new_sheet and len(words) == 2 and not Path(words[0]).is_dir():
        words = [*words, words[1]]
    old_side = _Side(replace(options, unfrozen=False, public=False), sheets)
    new_side = _Side(options, [*new_sheets, *sheets])

    if recalculations:
        if len(words) < 2 or new_sheet or sheet or table:
            raise click.UsageError(phrase("--recalculations takes OLD and NEW_INVENTORY, and no sheet or table"))
        _write_recalculations(list(map(Path, words)), old_side, new_side, chosen, output, lang, mark)
        return
    if options.public:
        raise click.UsageError(phrase("causes quote the data, so --public goes with --recalculations"))
    name, old_data, new_data = _split(words, "SHEET OLD_DATA NEW_DATA, or OLD_INVENTORY NEW_INVENTORY")
    if new_sheet and not name:
        message = phrase("for inventories, put the revised sheet in a folder and pass --new-sheets")
        raise click.BadParameter(message, param_hint="--new-sheet")
    if not name and Path(old_data).suffix.lower() == ".json":
        raise click.UsageError(phrase("a saved result has no causes to compare: add --recalculations"))
    from interpreter.analysis import difference

    with progress():
        if name:
            old = sheet_run(name, old_data, *old_side)
            new = sheet_run(new_sheet or name, new_data, *new_side)
        else:
            new = inventory_run(Path(new_data), *new_side, sheet)
            old, new = _in_one_scheme(Path(old_data), old_side, Path(new_data), new_side, new, sheet)
        change = difference(old, new)
    translate = translator(new.library, lang)
    deliver(lambda file: write_changes(change, chosen, file, translate, table), output, inputs_of(old, new), mark)
    tell(dict.fromkeys([*old.warnings, *new.warnings]))


class _Side(NamedTuple):
    """How the old data, or the new, is run."""

    options: Options
    folders: Sequence[Path]

    def in_scheme(self, scheme: str) -> _Side:
        return _Side(replace(self.options, categories=scheme), self.folders)


def _in_one_scheme(
    old_data: Path, old_side: _Side, new_data: Path, new_side: _Side, new: Run, sheet: str | None = None
) -> tuple[Run, Run]:
    """The old run and the new. Only the first scheme of categories can be carried over into another."""
    old = inventory_run(old_data, *old_side, sheet)
    assert old.summary and new.summary
    if old.summary.scheme == new.summary.scheme:
        return old, new
    if old.summary.scheme == FIRST_SCHEME:
        return inventory_run(old_data, *old_side.in_scheme(new.summary.scheme), sheet), new
    return old, inventory_run(new_data, *new_side.in_scheme(old.summary.scheme), sheet)


def _write_recalculations(
    paths: Sequence[Path], old_side: _Side, new_side: _Side, format_: str, output: Path | None, lang: str, mark: bytes
) -> None:
    from interpreter.analysis import emissions_of_run, is_submitted, previous_emissions, recalculations

    *old_paths, new_data = paths
    with progress():
        new = inventory_run(new_data, *new_side, with_tables=False)
        if len(old_paths) > 1 or is_submitted(old_paths[0], new.library):
            previous = previous_emissions(old_paths)
            inputs = [file for path in old_paths for file in (path, *path.glob("*"))]
            if new.summary and new.summary.scheme != previous.scheme and not new_side.options.categories:
                new = inventory_run(new_data, *new_side.in_scheme(previous.scheme), with_tables=False)
        else:
            old, new = _in_one_scheme(old_paths[0], old_side, new_data, new_side, new)
            previous = emissions_of_run(old)
            inputs = inputs_of(old)
        inputs += inputs_of(new)
        new = finished(new)
        table = recalculations(previous, new)
    translate = translator(new.library, lang)
    deliver(lambda file: write_appendices(format_, new.title, [table], file, translate, run=new), output, inputs, mark)
    tell(new.warnings)


def _split(words: Sequence[str], usage: str) -> tuple[str | None, str, str]:
    """The sheet, which an inventory goes without, and the other two arguments."""
    if len(words) not in (2, 3):
        raise click.UsageError(phrase("give {usage}", usage=usage))
    return words[0] if len(words) == 3 else None, words[-2], words[-1]

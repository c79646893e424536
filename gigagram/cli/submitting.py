"""The commands that read and fill the official tables."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from dsl.text import phrase
from gigagram.cli import flags
from gigagram.cli.console import progress, say


@click.command("import", no_args_is_help=True)
@click.argument("workbooks", metavar="WORKBOOK...", nargs=-1, required=True, type=Path)
@click.option("-o", "--output", metavar="FOLDER", required=True, type=Path, help="A new or empty folder.")
@flags.message_language
def import_(workbooks: Sequence[Path], output: Path) -> None:
    """Make an inventory from a country's submitted CRT or CRF workbooks.

    A WORKBOOK may be a folder of them, one for each year.

    \b
    gigagram import submission-2024/ -o inventory
    """
    from interpreter.submissions.importing import import_submissions

    with progress():
        imported = import_submissions(workbooks, output)
    for line in imported.lines():
        say(line)
    say(phrase("The inventory is in {folder}. Its README.md has all of this in full.", folder=str(output)))

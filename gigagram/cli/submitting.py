"""The commands that read and fill the official tables."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from dsl.text import phrase
from gigagram.cli import flags
from gigagram.cli.console import progress, say, tell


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


@click.command(no_args_is_help=True)
@click.argument("data", metavar="FOLDER", type=Path)
@click.option("--form", metavar="WORKBOOK", required=True, type=Path, help="A CRT workbook, such as last year's.")
@click.option("-o", "--output", metavar="FOLDER", required=True, type=Path, help="Where the filled copies go.")
@click.option("--years", "period", metavar="PERIOD", help="One year, or a period such as 2020-2023; all unless given.")
@click.option(
    "--previous",
    metavar="OLD",
    multiple=True,
    type=Path,
    help="For Table 8: an inventory, a saved result or workbooks.",
)
@click.option("--country", metavar="NAME", help="For the corner of each table; the inventory's title unless given.")
@click.option("--submission", metavar="NAME", default="", help="For the corner of each table.")
@flags.sheets
@flags.message_language
@flags.all_warnings
def export(
    data: Path,
    form: Path,
    output: Path,
    period: str | None,
    previous: Sequence[Path],
    country: str | None,
    submission: str,
    sheets: Sequence[Path],
) -> None:
    """Fill the official tables from an inventory, in a copy of the form for each year.

    Whether the UNFCCC's reporting tool accepts a filled workbook is not verified.

    \b
    gigagram export inventory --form crt-2022.xlsx -o submission
    gigagram export inventory --form crt-2022.xlsx --years 2023 -o submission
    """
    from gigagram import submitting
    from interpreter.options import parse_period

    try:
        if period:
            parse_period(period)
    except ValueError as fault:
        raise click.BadParameter(fault.args[0], param_hint="--years") from None
    with progress():
        exported = submitting.export(
            data, form, output, years=period, previous=previous, country=country, submission=submission, sheets=sheets
        )
    tell(exported.warnings)
    for line in exported.lines():
        say(line)

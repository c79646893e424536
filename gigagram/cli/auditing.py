"""The command that asks whether a submission adds up."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

import click

from dsl.text import DataError, briefly
from gigagram.cli import flags
from gigagram.cli.console import choose_format, deliver, progress, tell


@click.command(no_args_is_help=True)
@click.argument("workbooks", metavar="WORKBOOK...", nargs=-1, required=True, type=Path)
@flags.output
@flags.formats(*flags.FORMATS)
@flags.potentials("The warming potentials; those that fit each workbook unless given.")
@flags.folders("--sheets", "A folder of your own checks.")
@click.option("--strict", is_flag=True, help="End with status 1 if anything is found, or cannot be read.")
def audit(
    workbooks: Sequence[Path],
    output: Path | None,
    format_: str | None,
    gwp: str | None,
    sheets: Sequence[Path],
    strict: bool,
) -> None:
    """Check that CRT or CRF workbooks add up, and list what does not.

    A WORKBOOK may be a folder of them. Several years of a country are also compared with each other.

    \b
    gigagram audit submission-2022.xlsx
    gigagram audit submissions/ -o audit.html
    """
    chosen = choose_format(format_, output, flags.FORMATS)
    from interpreter.submissions.audit import run_audit, unread_parts, workbooks_in
    from interpreter.writing.audit import WRITERS

    files = list(workbooks_in(workbooks))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with progress():
        result = run_audit(list(map(str, files)), sheets, gwp, cores)
    if not result.workbooks:
        raise DataError(unread_parts(result))
    deliver(lambda file: WRITERS[chosen](result, file), output, files)
    tell(briefly(unread_parts(result)))
    if any(gap.is_whole_file for gap in result.gaps) or (strict and (result.findings or result.gaps)):
        raise click.exceptions.Exit(1)

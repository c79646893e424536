"""The commands for writing a layout: a first draft, and the plain table that it gives."""

from __future__ import annotations

import re
import sys
from collections.abc import Sequence
from pathlib import Path

import click

from dsl.library import Library
from dsl.text import phrase, printable
from gigagram.cli import flags
from gigagram.cli.console import choose_format, deliver, in_chosen_language, progress, refuse_existing, tell
from interpreter.options import Options


@click.group()
def layout() -> None:
    """Read a publisher's file as it is: list, draft and try layouts."""


@layout.command("list")
@flags.sheets
def list_(sheets: Sequence[Path]) -> None:
    """List the known layouts."""
    from interpreter.layouts import load_layout

    library = Library(sheets)
    names = library.ids("layout")
    width = max(map(len, names))
    for name in names:
        known = load_layout(name, library)
        print(printable(f"{known.id:{width}}  {known.sheet or 'any sheet':9}  {known.title}").rstrip())


@layout.command(no_args_is_help=True)
@click.argument("name", metavar="LAYOUT")
@click.argument("file", required=False)
@flags.output
@flags.options("dialect")
@flags.sheets
@flags.message_language
def show(name: str, file: str | None, output: Path | None, options: Options, sheets: Sequence[Path]) -> None:
    """Print the plain table that a layout gives, as CSV.

    LAYOUT is an id from `gigagram layout list`, or a .yaml file. With no FILE, the layout itself is printed.

    \b
    gigagram layout show balance.yaml balance.xlsx
    """
    from interpreter.layouts import apply_layout, open_layout, tabs_for
    from interpreter.reading import Document
    from interpreter.running.layouts import sheet_of

    library = Library(sheets)
    chosen = open_layout(name, library)
    inputs = [source.path for source in chosen.sources if source.path]
    if file is None:
        deliver(lambda target: target.writelines([chosen.sources[0].text.lstrip("\n").encode()]), output, inputs)
        return
    choose_format(None if output else "csv", output, ["csv"])
    with progress():
        document = Document(file, options.dialect)
        tabs = tabs_for(chosen, document, options.dialect.tab)
        table = apply_layout(chosen, document, tabs, sheet_of(chosen, library), library)
    deliver(lambda target: target.writelines([table.texts.write_csv().encode()]), output, [*inputs, Path(file)])
    tell(table.warnings)


@layout.command(no_args_is_help=True)
@click.argument("sheet")
@click.argument("file")
@click.option("-o", "--output", metavar="FILE", type=Path, help="Write here; the layout takes its id from the name.")
@flags.options("dialect")
@flags.sheets
@flags.message_language
def draft(sheet: str, file: str, output: Path | None, options: Options, sheets: Sequence[Path]) -> None:
    """Draft a layout, with the labels that match and those left to decide.

    \b
    gigagram layout draft ID balance.xlsx -o balance.yaml
    """
    from interpreter.layouts import Draft, survey
    from interpreter.reading import Document

    if output:
        refuse_existing(output, phrase("choose another name"))
    library = Library(sheets)
    name = re.sub(r"^[\W\d_]+|\W+$", "", re.sub(r"\W+", "-", (output or Path(file)).stem.lower())) or "my-layout"
    with progress():
        found = survey(Document(file, options.dialect), options.dialect.tab)
        text = Draft(found, library.open(sheet), library).text(name)
    deliver(lambda target: target.writelines([text.encode()]), output)
    if output:
        print(
            printable(
                in_chosen_language(
                    phrase(
                        "Wrote {output}. Fill it in, then try: gigagram layout show {output} {file}",
                        output=output,
                        file=file,
                    )
                )
            ),
            file=sys.stderr,
        )

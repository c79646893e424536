"""The commands that write something to start from: blank forms, a sheet, an inventory."""

from __future__ import annotations

import contextlib
import io
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal

import click

from dsl.library import Library, is_method
from dsl.model import Worksheet
from dsl.text import FROZEN, DataError, Place, error, listed, phrase
from gigagram.cli import flags
from gigagram.cli.console import byte_order_mark, choose_format, deliver, progress, refuse_existing, say
from gigagram.starters import is_plain_name, starter_inventory, starter_sheet
from interpreter.options import Options
from interpreter.writing import replacing, translator


@click.command(no_args_is_help=True)
@click.argument("names", metavar="SHEET...", nargs=-1, required=True)
@click.option("-o", "--output", type=Path, metavar="PATH", help="A file, or a folder to take a CSV file for each form.")
@flags.formats("csv", "xlsx", help_="CSV unless given.")
@flags.sheets
@flags.language
def template(names: Sequence[str], output: Path | None, format_: str | None, sheets: Sequence[Path], lang: str) -> None:
    """Write blank forms to fill in.

    An edition or a sector, as 'gigagram list' heads them, stands for all its sheets.

    \b
    gigagram template ID OTHER-ID -o forms.xlsx
    gigagram template EDITION SECTOR -o my-inventory
    """
    library = Library(sheets)
    if output and output.is_dir():
        if format_ == "xlsx":
            raise click.BadParameter(phrase("a folder takes CSV files; name a FILE.xlsx"), param_hint="-o")
        _add_forms(output, _named_sheets(names, library), library, lang)
        return
    chosen = choose_format(format_ or (None if output else "csv"), output, ("csv", "xlsx"))
    forms = _named_sheets(names, library)
    if chosen == "csv" and len(forms) > 1:
        raise click.BadParameter(
            phrase("a CSV file holds one form; for several, add -o FILE.xlsx or -o FOLDER"), param_hint="SHEET"
        )
    if output:
        refuse_existing(
            output, phrase("it may be a form that has been filled in: remove it first, or choose another name")
        )
    _write_forms(forms, output, "csv" if chosen == "csv" else "xlsx", library, lang)


def _named_sheets(names: Sequence[str], library: Library) -> list[Worksheet]:
    """Editions and sectors narrow each other. A sector alone is that of the newest full edition which has it."""
    shelves = {name: library.shelf(name) for name in library.ids("worksheet") if library.shelf(name)}
    headings = {heading for shelf in shelves.values() for heading in shelf}
    words = [name for name in names if name.lower() in headings and name not in library.ids("worksheet")]
    asked = {word.lower() for word in words}
    editions = asked & {edition for edition, _ in shelves.values()}
    sectors = asked - editions
    refinements = _refining_editions(library) if sectors and not editions else set()

    def is_asked(edition: str, sector: str) -> bool:
        if editions:
            return edition in editions and (sector in sectors or not sectors)
        having = {shelf[0] for shelf in shelves.values() if shelf[1] == sector}
        return sector in sectors and edition == max(having - refinements or having)

    shelved = sorted((name for name, shelf in shelves.items() if is_asked(*shelf)), key=lambda name: shelves[name])
    lacking = sorted(sectors - {shelves[name][1] for name in shelved})
    if lacking:
        message = phrase(
            "edition {editions} has no sheets for {lacking}",
            editions=listed(sorted(editions)),
            lacking=listed(lacking, "or"),
        )
        raise click.BadParameter(message, param_hint="SHEET")
    chosen = map(library.open, [*shelved, *(name for name in names if name not in words)])
    return list({sheet.id: sheet for sheet in chosen}.values())


def _refining_editions(library: Library) -> set[str | None]:
    """The editions that revise sheets of another. They have only what has changed."""
    revisions = [library.sheet(name) for name in library.ids("worksheet") if library.is_shipped_revision(name)]
    editions = [(library.edition(sheet.id), library.edition(sheet.lineage[-1])) for sheet in revisions]
    return {own for own, original in editions if own != original}


def _add_forms(folder: Path, forms: Sequence[Worksheet], library: Library, lang: str) -> None:
    """A sheet that has its data there already, in whatever format, gets no form."""
    present = {path.stem: path for path in folder.iterdir() if not is_method(path)}
    for sheet in forms:
        if sheet.id in present:
            say(phrase("Kept {present}", present=present[sheet.id]))
        else:
            path = folder / f"{sheet.id}.csv"
            _write_forms([sheet], path, "csv", library, lang)
            say(phrase("Wrote {path}", path=path))


def _write_forms(
    forms: Sequence[Worksheet], output: Path | None, format_: Literal["csv", "xlsx"], library: Library, lang: str
) -> None:
    from interpreter.writing.workbook import write_template

    content = io.BytesIO()
    write_template(forms, library, content, format_, translator(library, lang))
    # A form in a pipe may be on its way to a file or to a program, so it is marked only if it has accents to lose.
    is_for_excel = bool(output) or not (sys.stdout.isatty() or content.getvalue().isascii())
    mark = byte_order_mark(is_for_excel and format_ == "csv", format_)
    deliver(lambda file: file.write(content.getvalue()), output, mark=mark)


@click.command()
@click.argument("name", type=Path, required=False)
@click.option("--inventory", is_flag=True, help="Start an inventory in the folder NAME.")
@flags.message_language
def new(name: Path | None, inventory: bool) -> None:
    """Write a commented starter sheet and its data file, or a starter inventory.

    \b
    gigagram new my-sheet
    gigagram new --inventory my-inventory
    """
    if inventory:
        _new_inventory(name or Path("my-inventory"))
    else:
        _new_sheet(name or Path("my-sheet"))


@click.command(no_args_is_help=True)
@click.argument("folder", type=Path)
@flags.message_language
@flags.options("summary", "data", "dialect")
@flags.sheets
def freeze(folder: Path, options: Options, sheets: Sequence[Path]) -> None:
    """Copy the shipped sheets and tables that an inventory uses into its folder.

    Later corrections to them then no longer move its figures. With --unfrozen, it takes those corrections.

    \b
    gigagram freeze my-country
    gigagram diff my-country --unfrozen
    gigagram freeze my-country --unfrozen
    """
    from gigagram import freezing

    with progress():
        copies = freezing.freeze(folder, sheets, options)
    if copies:
        say(phrase("Files copied into {folder}: {count}", count=len(copies), folder=folder / FROZEN))
    else:
        say(phrase("All that this inventory uses is frozen already."))


def _new_sheet(name: Path) -> None:
    stem = name.with_suffix("") if name.suffix == ".def" else name
    if not is_plain_name(stem.name):
        raise click.BadParameter(phrase("use letters, digits and hyphens, as in: my-sheet"), param_hint="NAME")
    definition, data = starter_sheet(stem.name)
    _write_new({Path(f"{stem}.def"): definition, Path(f"{stem}.csv"): data})
    say(phrase("Wrote {stem}.def and {stem}.csv. Try: evaluate {stem}.def {stem}.csv", stem=stem))


def _new_inventory(folder: Path) -> None:
    refuse_existing(folder, phrase("name a folder"))
    # The starter's invented figures must never join real ones.
    if folder.is_dir() and any(not path.name.startswith(".") for path in folder.iterdir()):
        message = phrase("this folder is not empty")
        raise DataError([error("output", message, Place(str(folder)), phrase("choose another name"))])
    files = starter_inventory(folder.resolve().name)
    _write_new({folder / name: text for name, text in files.items()})
    say(
        phrase("Wrote {files} in {folder}. Its figures are invented: replace them.", files=listed(files), folder=folder)
    )
    say(phrase("Try: gigagram inventory {folder}", folder=folder))


def _write_new(files: Mapping[Path, str]) -> None:
    for path in files:
        refuse_existing(path, phrase("choose another name"))
    for path, text in files.items():
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
        with replacing(path, ()) as file:
            file.write(text.encode(errors="replace"))

"""The commands for looking at sheets and for writing them."""

from __future__ import annotations

import contextlib
import io
import sys
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import IO

import click

from dsl.library import YAML_SUFFIXES, Library
from dsl.syntax import read_document
from dsl.text import DataError, Place, error, listed, printable
from gigagram.cli import flags
from gigagram.cli.console import byte_order_mark, choose_format, deliver, tell
from gigagram.starters import is_plain_name, starter_sheet
from gigagram.validating import check_all
from interpreter.writing import diagnostic_json, replacing, translator, write_json

_WATCH_SECONDS = 0.3
_SHOWN_AS = {".def": "def", ".yaml": "def", ".yml": "def", ".json": "json", ".txt": "table"}


@click.command("list")
@click.argument("words", metavar="[WORD]...", nargs=-1)
@flags.sheets
@flags.language
def list_(words: Sequence[str], sheets: Sequence[Path], lang: str) -> None:
    """List the known sheets and factor tables, by edition and sector.

    With a WORD, only those that have it in their id, title, heading or rows.

    \b
    gigagram list 2006 waste
    """
    from interpreter.writing.screen import Screen, write_catalogue

    library = Library(sheets)
    write_catalogue(Screen(sys.stdout.buffer), library, words, translator(library, lang))


@click.command(no_args_is_help=True)
@click.argument("sheet")
@flags.output
@flags.formats("table", "json", "def", help_="json is what the schema checks; def the file itself.")
@flags.sheets
@flags.language
def show(sheet: str, output: Path | None, format_: str | None, sheets: Sequence[Path], lang: str) -> None:
    """Print a sheet's blank form, or a factor table.

    \b
    gigagram show my-sheet.def
    gigagram show ID -o my-copy.def
    """
    chosen = format_ or (_SHOWN_AS.get(output.suffix.lower()) if output else "table")
    if chosen is None:
        raise click.BadParameter(f"end the name with {listed(_SHOWN_AS, 'or')}, or pass --format", param_hint="-o")
    library = Library(sheets)
    names = [name for _, name in library.add_file(Path(sheet))] if sheet.lower().endswith(YAML_SUFFIXES) else [sheet]
    if len(names) > 1 and chosen != "table":
        raise click.BadParameter(f"this file holds several tables; name one: {listed(names, 'or')}", param_hint="SHEET")
    if output and _SHOWN_AS.get(output.suffix.lower()) == "def":
        _refuse_existing(output, "it may be a copy that has been revised: remove it first, or choose another name")
    deliver(lambda file: _write_shown(file, sheet, names, chosen, library, lang), output, [Path(sheet)])


def _write_shown(file: IO[bytes], sheet: str, names: Sequence[str], format_: str, library: Library, lang: str) -> None:
    """`names` are what the argument `sheet` stands for: itself, or the tables of its file."""
    from dsl.syntax import read_yaml
    from interpreter.writing.screen import Screen, write_definition, write_form, write_table

    screen = Screen(file)
    for name in names[:-1]:
        write_table(screen, library.table(name), translator(library, lang))
        screen.say()
    name = names[-1]
    is_table = name in library.ids("table") and (name != sheet or name not in library.ids("worksheet"))
    if name in library.ids("list") and name not in library.ids("worksheet") and not is_table:
        write_definition(screen, library.source("list", name).text)
        return
    found = library.table(name) if is_table else library.open(name)
    if format_ == "def":
        write_definition(screen, found.source.text)
    elif format_ == "json":
        write_json(read_yaml(found.source, "factors").content if is_table else read_document(found.source), file)
    elif is_table:
        write_table(screen, library.table(name), translator(library, lang))
    else:
        write_form(screen, library.sheet(found.id), translator(library, lang))


@click.command(no_args_is_help=True)
@click.argument("names", metavar="SHEET...", nargs=-1, required=True)
@flags.output
@flags.formats("csv", "xlsx", help_="CSV unless given.")
@flags.sheets
@flags.language
def template(names: Sequence[str], output: Path | None, format_: str | None, sheets: Sequence[Path], lang: str) -> None:
    """Write blank forms to fill in.

    \b
    gigagram template ID OTHER-ID -o forms.xlsx
    """
    from interpreter.writing.workbook import write_template

    chosen = choose_format(format_ or (None if output else "csv"), output, ("csv", "xlsx"))
    if chosen == "csv" and len(set(names)) > 1:
        raise click.BadParameter("a CSV file holds one form; for several, add -o FILE.xlsx", param_hint="SHEET")
    library = Library(sheets)
    forms = list({sheet.id: sheet for sheet in map(library.open, names)}.values())
    if output:
        _refuse_existing(output, "it may be a form that has been filled in: remove it first, or choose another name")
    content = io.BytesIO()
    write_template(forms, library, content, "csv" if chosen == "csv" else "xlsx", translator(library, lang))
    # A form in a pipe may be on its way to a file or to a program, so it is marked only if it has accents to lose.
    is_for_excel = bool(output) or not (sys.stdout.isatty() or content.getvalue().isascii())
    mark = byte_order_mark(is_for_excel and chosen == "csv", chosen)
    deliver(lambda file: file.write(content.getvalue()), output, mark=mark)


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1)
@click.option("--watch", is_flag=True, help="Check again on every save, until Ctrl-C.")
@flags.formats("text", "json", default="text", help_="json is for editors and CI.")
@flags.sheets
@flags.strict
def validate(paths: Sequence[str], watch: bool, format_: str, sheets: Sequence[Path], strict: bool) -> None:
    """Check definitions and factor tables, and run their examples.

    A PATH is a file, a folder or an id. With none, all known sheets are checked.

    \b
    gigagram validate --watch my-sheet.def
    """

    def check() -> bool:
        findings, count = check_all(paths, sheets)
        diagnostics = [replace(each, severity="error") if strict else each for each in findings.diagnostics]
        valid = all(each.severity != "error" for each in diagnostics)
        if format_ == "json":
            write_json(
                {"valid": valid, "files": count, "diagnostics": map(diagnostic_json, diagnostics)}, sys.stdout.buffer
            )
        else:
            tell(diagnostics)
            if valid:
                print(f"{count} file{'s are' if count != 1 else ' is'} valid")
        sys.stdout.flush()
        return valid

    watched = [*map(Path, paths), *sheets]
    if watch and not any(path.exists() for path in watched):
        raise click.BadParameter("name the files or folders to watch", param_hint="--watch")
    state = _saved_state(watched) if watch else None
    valid = check()
    while watch:
        time.sleep(_WATCH_SECONDS)
        if state != (state := _saved_state(watched)):
            print(f"\n{time.strftime('%H:%M:%S')} checking again", file=sys.stderr, flush=True)
            check()
    raise click.exceptions.Exit(0 if valid else 1)


def _saved_state(paths: list[Path]) -> list[tuple[Path, int, int]]:
    """Of the files, and of the tables and lists beside them."""
    state = []
    for file in (file for path in paths for file in (path.rglob("*") if path.is_dir() else path.parent.glob("*"))):
        if file.suffix.lower() in (".def", ".yaml", ".yml"):
            # An editor may be replacing the file at this very moment.
            with contextlib.suppress(OSError):
                state.append((file, (status := file.stat()).st_mtime_ns, status.st_size))
    return sorted(state)


@click.command()
@click.argument("name", type=Path, default="my-sheet")
def new(name: Path) -> None:
    """Write a commented starter sheet and its data file."""
    stem = name.with_suffix("") if name.suffix == ".def" else name
    if not is_plain_name(stem.name):
        raise click.BadParameter("use letters, digits and hyphens, as in: my-sheet", param_hint="NAME")
    definition, data = starter_sheet(stem.name)
    files = {Path(f"{stem}.def"): definition, Path(f"{stem}.csv"): data}
    for path in files:
        _refuse_existing(path, "choose another name")
    with contextlib.suppress(OSError):
        stem.parent.mkdir(parents=True, exist_ok=True)
    for path, text in files.items():
        with replacing(path, ()) as file:
            file.write(text.encode(errors="replace"))
    print(printable(f"Wrote {stem}.def and {stem}.csv. Try: evaluate {stem}.def {stem}.csv"))


def _refuse_existing(path: Path, fix: str) -> None:
    if path.is_file():
        raise DataError([error("output", "this file is already there", Place(str(path)), fix)])

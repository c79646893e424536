"""The commands for looking at sheets and for writing them."""

from __future__ import annotations

import contextlib
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from typing import IO

import click

from dsl.library import YAML_SUFFIXES, FileKind, Library, is_method
from dsl.syntax import read_document, read_yaml
from dsl.text import file_stamp, listed, phrase
from gigagram.cli import flags
from gigagram.cli.console import deliver, in_chosen_language, refuse_existing, say, tell
from gigagram.validating import check_all
from interpreter.writing import diagnostic_json, translator, write_json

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
        raise click.BadParameter(
            phrase("end the name with {shown_as}, or pass --format", shown_as=listed(_SHOWN_AS, "or")), param_hint="-o"
        )
    library = Library(sheets)
    items = _shown_items(sheet, library)
    names = [name for _, name in items]
    if len(names) > 1 and chosen != "table":
        raise click.BadParameter(
            phrase("this file holds several tables; name one: {names}", names=listed(names, "or")), param_hint="SHEET"
        )
    if output and _SHOWN_AS.get(output.suffix.lower()) == "def":
        refuse_existing(
            output, phrase("it may be a copy that has been revised: remove it first, or choose another name")
        )
    deliver(lambda file: _write_shown(file, items, chosen, library, lang), output, [Path(sheet)])


def _shown_items(argument: str, library: Library) -> list[tuple[FileKind, str]]:
    """The tables of a YAML file; else the sheet, table or list with that id; else the sheet in that file."""
    if argument.lower().endswith(YAML_SUFFIXES):
        return [("table", name) for _, name in library.add_file(Path(argument))]
    kinds: tuple[FileKind, ...] = ("worksheet", "table", "list")
    kind = next((kind for kind in kinds if argument in library.ids(kind)), None)
    return [(kind, argument) if kind else ("worksheet", library.open(argument).id)]


def _write_shown(
    file: IO[bytes], items: Sequence[tuple[FileKind, str]], format_: str, library: Library, lang: str
) -> None:
    from interpreter.writing.screen import Screen, write_definition, write_form, write_table

    screen = Screen(file)
    for position, (kind, name) in enumerate(items):
        source = library.source(kind, name)
        if position:
            screen.say()
        if format_ == "json":
            write_json(read_yaml(source, "factors").content if kind == "table" else read_document(source), file)
        elif format_ == "def" or kind == "list":
            write_definition(screen, source.text)
        elif kind == "table":
            write_table(screen, library.table(name), translator(library, lang))
        else:
            write_form(screen, library.sheet(name), translator(library, lang))


@click.command()
@click.argument("paths", metavar="[PATH]...", nargs=-1)
@click.option("--watch", is_flag=True, help="Check again on every save, until Ctrl-C.")
@flags.formats("text", "json", default="text", help_="json is for editors and CI.")
@flags.sheets
@flags.strict
@flags.message_language
def validate(paths: Sequence[str], watch: bool, format_: str, sheets: Sequence[Path], strict: bool) -> None:
    """Check definitions and factor tables, and run their examples.

    A PATH is a file, a folder or an id. With none, all known sheets are checked.

    \b
    gigagram validate --watch my-sheet.def
    """

    def check() -> bool:
        findings, count = check_all(paths, sheets)
        diagnostics = list(findings.diagnostics)
        if strict:
            diagnostics = [found.as_error() if found.severity == "warning" else found for found in diagnostics]
        valid = all(found.severity != "error" for found in diagnostics)
        if format_ == "json":
            verdict = {"valid": valid, "files": count, "diagnostics": map(diagnostic_json, diagnostics)}
            write_json(verdict, sys.stdout.buffer)
        else:
            tell(diagnostics)
            if valid and count == 1:
                say(phrase("{count} file is valid", count=count))
            elif valid:
                say(phrase("{count} files are valid", count=count))
        sys.stdout.flush()
        return valid

    watched = [*map(Path, paths), *sheets]
    if watch and not any(path.exists() for path in watched):
        raise click.BadParameter(phrase("name the files or folders to watch"), param_hint="--watch")
    state = _saved_state(watched) if watch else None
    valid = check()
    while watch:
        time.sleep(_WATCH_SECONDS)
        latest = _saved_state(watched)
        if latest != state:
            state = latest
            again = phrase("{time} checking again", time=time.strftime("%H:%M:%S"))
            print("\n" + in_chosen_language(again), file=sys.stderr, flush=True)
            check()
    raise click.exceptions.Exit(0 if valid else 1)


def _saved_state(paths: list[Path]) -> list[tuple[Path, tuple[int, ...]]]:
    """When each of those files was last saved, and each table and list beside them."""
    state = []
    for path in paths:
        files = path.rglob("*") if path.is_dir() else path.parent.glob("*")
        for file in filter(is_method, files):
            # An editor may be replacing the file at this very moment.
            with contextlib.suppress(OSError):
                state.append((file, file_stamp(file)))
    return sorted(state)

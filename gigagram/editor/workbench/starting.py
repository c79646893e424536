"""New files: a sheet or a factor table to start from, a blank form, or a copy of a shipped file."""

from __future__ import annotations

import contextlib
import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import get_args

from dsl.library import FileKind, Library
from dsl.text import DefinitionError, GigagramError, Source, fold, read_source
from gigagram.editor.analysis import Snapshot, Symbols
from gigagram.editor.workbench.files import Files, Refusal
from gigagram.editor.workbench.protocol import answers
from gigagram.starters import is_plain_name, starter_revision, starter_sheet, starter_table
from interpreter.inventory import read_settings
from interpreter.messages import Translator

_SCHEMA_LINE = re.compile(r"(?m)^# yaml-language-server:.*\n")
_WORDS = re.compile(
    r'(?m)(?<=# ).+?(?=: default|$)|(?<=")\w[^"\n]*(?=")|(?<=^title: ).+|(?<=^source: ).+|(?<=,)[A-Z][a-z]+ \w+$'
)


def new_files(snapshot: Snapshot, kind: str, name: str, inventory: Path | None, say: Translator) -> dict[Path, str]:
    """Their texts, with the one to open first. Data is the blank form of the sheet `name`.

    A name of several words is a title, and gives the id.
    """
    title = None
    if kind != "data" and " " in name and not re.search(r'["\\/]', name):
        title, name = " ".join(name.split()), "-".join(re.findall(r"\w+", name.lower()))
    if not is_plain_name(name):
        raise Refusal("name")
    if kind != "data":
        _require_new_id(snapshot.library, name)
    if kind == "worksheet":
        definition, data = (_translated(text, say) for text in starter_sheet(name, title))
        return {_home(snapshot) / f"{name}.def": definition, snapshot.folder.root / f"{name}.csv": data}
    if kind == "table":
        return {_home(snapshot) / f"{name}.yaml": _translated(starter_table(name), say)}

    from interpreter.writing.workbook import write_template

    form = io.BytesIO()
    write_template([snapshot.library.sheet(name)], snapshot.library, form, "csv", say)
    folder = inventory if inventory and inventory.is_dir() else snapshot.folder.root
    return {folder / f"{name}.csv": form.getvalue().decode("utf-8-sig")}


def _require_new_id(library: Library, name: str) -> None:
    """A file in the folder would take the place of the shipped one with its id."""
    known = (*library.ids("worksheet"), *library.ids("table"))
    for taken in known:
        if fold(taken) == fold(name) and len(taken) == len(name):
            raise Refusal("taken", 409, name=taken)


def _translated(starter: str, say: Translator) -> str:
    """Its comments, labels and titles."""
    return _WORDS.sub(lambda words: say(words[0]), starter)


def copy_of(snapshot: Snapshot, shipped: Path) -> dict[Path, str]:
    """Of a sheet, a revision that changes nothing yet. Raises `Refusal` if the folder has one already."""
    held = Library().add_file(shipped)
    for path in (path for path, own in snapshot.held.items() if set(own) & set(held)):
        raise Refusal("exists", 409, name=Files(snapshot.folder).name(path))
    name = f"{held[0][1]}{shipped.suffix}" if len(held) == 1 else shipped.name
    kind, sheet_id = held[0]
    if kind == "worksheet":
        return {_home(snapshot) / name: starter_revision(sheet_id, Library().sheet(sheet_id))}
    return {_home(snapshot) / name: _SCHEMA_LINE.sub("", read_source(shipped).text)}


def _home(snapshot: Snapshot) -> Path:
    """Where an inventory looks for sheets of its own, or else the folder itself."""
    root = snapshot.folder.root
    with snapshot.reading(), contextlib.suppress(GigagramError):
        return next(filter(snapshot.folder.holds, read_settings(root).folders), root)
    return root


def catalogue(snapshot: Snapshot, files: Files, say: Translator) -> Iterator[answers.Listed]:
    """All that has an id, the folder's own files included."""
    for kind in (kind for kind in get_args(FileKind) if kind != "language"):
        for symbol in Symbols(snapshot, say).files(kind):
            with contextlib.suppress(DefinitionError):
                source = snapshot.library.source(kind, symbol.name)
                file = files.name(source.path if source.shipped and source.path else Path(source.name))
                yield answers.Listed(kind, symbol.name, symbol.title, _heading(source, say), file)


def _heading(source: Source, say: Translator) -> str:
    folders = Path(source.name).parts[1:-1] if source.shipped else ()
    return " · ".join(say(folder.capitalize()) for folder in folders)

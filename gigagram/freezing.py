"""Copies of the shipped files in an inventory's folder, so that a later version's corrections do not move it."""

from __future__ import annotations

import shutil
from collections.abc import Iterable
from pathlib import Path

from dsl.library import identify
from dsl.text import FROZEN, DataError, Place, Source, error, phrase
from interpreter import VERSION
from interpreter.options import Options
from interpreter.running import Run
from interpreter.running.inventory import run_inventory
from interpreter.writing import replacing

_README = """\
# Frozen sheets and tables

`gigagram freeze` copied these files from Gigagram, last from version {version}. The inventory uses them in place of
the shipped ones. Keep them with its data, and do not edit them: put your own factors in a folder under `sheets:`.

- `gigagram diff FOLDER --unfrozen` shows what the shipped files of today would change.
- `gigagram freeze FOLDER --unfrozen` takes those files.
"""


def freeze(folder: Path, sheets: Iterable[Path], options: Options) -> list[Path]:
    """Copies the shipped files that the inventory uses, and gives the paths of the copies. Raises `DataError`.

    Earlier copies stay as they are. With the option `unfrozen`, the shipped files take their place.
    """
    if not folder.is_dir():
        message = phrase("only an inventory in a folder can be frozen")
        raise DataError([error("file", message, Place(str(folder)), phrase("name its folder"))])
    run = run_inventory(folder, sheets, options, with_tables=False)
    copies = {_place_of_copy(source): source for source in _used(run) if source.shipped and not source.frozen}
    target = folder / FROZEN
    if not copies:
        return []
    # All is written aside first, so that a failure leaves the inventory as it was.
    draft = folder / f".{FROZEN}.part"
    earlier = folder / f".{FROZEN}.old"
    for leftover in (draft, earlier):
        shutil.rmtree(leftover, ignore_errors=True)
    if target.is_dir() and not options.unfrozen:
        shutil.copytree(target, draft)
    texts = {path: source.text.lstrip("\n") for path, source in copies.items()}
    for path, text in {**texts, Path("README.md"): _README.format(version=VERSION)}.items():
        (draft / path).parent.mkdir(parents=True, exist_ok=True)
        with replacing(draft / path, ()) as file:
            file.write(text.encode())
    if target.is_dir():
        target.rename(earlier)
    draft.rename(target)
    shutil.rmtree(earlier, ignore_errors=True)
    return [target / path for path in copies]


def _used(run: Run) -> list[Source]:
    """With all sheets that are tied to those in use. They have to fit each other once they get data too."""
    library = run.library
    names = set(run.evaluated)
    waiting = list(names)
    while waiting:
        sheet = library.sheet(waiting.pop())
        tied = {*sheet.lineage, *library.drawing_on([sheet.id]), *library.revisions_of(sheet.id)}
        tied.update(link.sheet for _, link in sheet.links())
        waiting += tied - names
        names |= tied
    return [*run.sources, *(source for name in sorted(names) for source in library.sheet(name).sources)]


def _place_of_copy(source: Source) -> Path:
    """Each factor table gets a file of its own, since a later version may group the tables in another way."""
    kind, name = identify(source)
    return source.shelf_path.with_name(f"{name}.yaml") if kind == "table" else source.shelf_path

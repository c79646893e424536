"""The sheets of an inventory and their files. They are known without a run, so that an error hides none of them."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from dsl.library import is_method
from dsl.text import Findings, GigagramError, natural
from gigagram.editor.analysis import Snapshot
from gigagram.editor.workbench.files import Files
from gigagram.editor.workbench.protocol import answers
from interpreter.inventory import InventorySettings, gather, read_settings
from interpreter.messages import Translator

_LAST = "~"
"""Sorts after every code of a category."""


class DataFile(NamedTuple):
    sheet: str
    path: Path
    tab: str | None


def settings_of(snapshot: Snapshot, inventory: Path) -> InventorySettings:
    """None are stated while inventory.yaml has a fault."""
    with snapshot.reading(), contextlib.suppress(GigagramError):
        return read_settings(inventory)
    return InventorySettings(inventory.resolve().name)


def data_files(snapshot: Snapshot, inventory: Path) -> list[DataFile]:
    settings, library = settings_of(snapshot, inventory), snapshot.library
    with snapshot.reading(), contextlib.suppress(GigagramError):
        supplied = gather(inventory, settings.data, library, [inventory], settings.published, Findings())
        return [
            DataFile(sheet, one.data, one.tab)
            for sheet, several in supplied.items()
            for one in several
            if isinstance(one.data, Path)
        ]
    # The files that are named after a sheet, while two of them clash.
    ids = {name.casefold(): name for name in library.ids("worksheet")}
    paths = [path for path in snapshot.folder.files() if path.parent == inventory and not is_method(path)]
    return [DataFile(ids[path.stem.casefold()], path, None) for path in paths if path.stem.casefold() in ids]


def sheet_entries(
    snapshot: Snapshot, inventory: Path, computed: Iterable[str], say: Translator
) -> list[answers.SheetEntry]:
    """Those with a file, and the `computed` ones without. Sectors come in the order of their categories."""
    library, files = snapshot.library, Files(snapshot.folder)

    def entry(name: str, data: DataFile | None) -> answers.SheetEntry:
        sheet, shelf = snapshot.sheet(name), library.shelf(name)
        if sheet and not shelf:
            shelf = library.shelf(sheet.lineage[-1])
        sector = say(shelf[-1].capitalize()) if len(shelf) > 1 and "." not in shelf[-1] else say("Other sheets")
        title = say(sheet.title) if sheet and sheet.title else name
        return answers.SheetEntry(name, title, sector, data and files.name(data.path), data and data.tab)

    entries = [entry(data.sheet, data) for data in data_files(snapshot, inventory)]
    without_file = set(computed).intersection(library.ids("worksheet")) - {each.id for each in entries}
    entries += [entry(name, None) for name in without_file]

    def first_category(name: str) -> str:
        sheet = snapshot.sheet(name)
        return min((report.category for report in sheet.reports), default="") if sheet else ""

    codes = {each.id: first_category(each.id) for each in entries}

    def order(each: answers.SheetEntry) -> tuple[object, ...]:
        of_sector = sorted(codes[other.id] for other in entries if other.sector == each.sector and codes[other.id])
        is_other = each.sector == say("Other sheets") or not of_sector
        middle = _LAST if is_other else of_sector[len(of_sector) // 2]
        return middle, each.sector, natural(each.id)

    return sorted(entries, key=order)

"""What goes with a file that is opened: the data of a sheet, the sheet of some data, or a whole inventory."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable
from pathlib import Path

from dsl.library import is_method, is_settings
from dsl.text import GigagramError
from gigagram.editor.analysis import Snapshot
from gigagram.editor.workbench.bench import OpenFiles
from gigagram.editor.workbench.compiling import data_files
from interpreter.layouts import load_layout
from interpreter.reading import is_workbook, tabs
from interpreter.running.layouts import sheet_of


def choose(snapshot: Snapshot, path: Path, before: OpenFiles, tab: str = "") -> OpenFiles:
    """`snapshot` has the path as its focus if that is a definition or a YAML file."""
    if path.is_dir():
        return OpenFiles(inventory=path)
    if is_settings(path):
        return OpenFiles(path, inventory=path.parent)
    if not is_method(path):
        return _data_in_inventory(snapshot, path, before, tab) or _for_data(snapshot, path)
    if in_inventory := _method_in_inventory(snapshot, path):
        return in_inventory
    if snapshot.sheet_id:
        data = before.data if before.sheet == snapshot.sheet_id else None
        return OpenFiles(path, snapshot.sheet_id, data or _data_of(snapshot, snapshot.sheet_id))

    # A table, a list or a layout is best seen at work, in the sheet that was open if that uses it.
    users = [sheet.id for sheet in snapshot.users()] or _sheets_of_layouts(snapshot)
    if before.sheet and not before.inventory and (before.sheet in users or not users):
        return OpenFiles(path, before.sheet, before.data, before.tab)
    choices = [OpenFiles(path, sheet, _data_of(snapshot, sheet)) for sheet in users]
    return next((choice for choice in choices if choice.data), choices[0] if choices else OpenFiles(path))


def _data_in_inventory(snapshot: Snapshot, path: Path, before: OpenFiles, tab: str) -> OpenFiles | None:
    """None if no inventory counts the file."""
    for inventory in dict.fromkeys(filter(None, [before.inventory, *inventories(snapshot)])):
        for data in data_files(snapshot, inventory):
            if data.path == path and tab in ("", data.tab or tab):
                return OpenFiles(None, data.sheet, path, data.tab, inventory)
    return None


def _method_in_inventory(snapshot: Snapshot, path: Path) -> OpenFiles | None:
    """A sheet or a table of an inventory that has an inventory.yaml, with the data that it is used on."""
    folders = [file.parent for file in snapshot.folder.files() if is_settings(file)]
    around = [folder for folder in folders if path.is_relative_to(folder) and not snapshot.source.shipped]
    if not around:
        return None
    inventory = around[-1]
    sheets = [snapshot.sheet_id] if snapshot.sheet_id else [sheet.id for sheet in snapshot.users()]
    for data in data_files(snapshot, inventory):
        if data.sheet in sheets:
            return OpenFiles(path, data.sheet, data.path, data.tab, inventory)
    return None


def inventories(snapshot: Snapshot) -> list[Path]:
    """The folders that have an inventory.yaml, and the top one if it has data for a sheet that reports."""
    files, root = snapshot.folder.files(), snapshot.folder.root
    names = [path.stem for path in files if path.parent == root and not is_method(path)]
    sheets = map(snapshot.sheet, _sheets_named(snapshot, names))
    reports = any(sheet.reports for sheet in sheets if sheet)
    return list(dict.fromkeys([*[root] * reports, *(path.parent for path in files if is_settings(path))]))


def _sheets_of_layouts(snapshot: Snapshot) -> list[str]:
    library = snapshot.library
    with contextlib.suppress(GigagramError):
        sheets = [sheet_of(load_layout(name, library), library) for kind, name in snapshot.items if kind == "layout"]
        return [sheet.id for sheet in sheets if sheet]
    return []


def _sheets_named(snapshot: Snapshot, names: Iterable[str]) -> list[str]:
    ids = {name.casefold(): name for name in snapshot.library.ids("worksheet")}
    return [ids[name.casefold()] for name in names if name.casefold() in ids]


def _data_of(snapshot: Snapshot, sheet: str) -> Path | None:
    """The file that is named as its definition is, or else by its id."""
    definition = Path(snapshot.library.source("worksheet", sheet).name)
    data = [path for path in snapshot.folder.files() if not is_method(path)]
    beside = [path for path in data if path.with_suffix("") == definition.with_suffix("")]
    return next(iter(beside or [path for path in data if path.stem.casefold() == sheet.casefold()]), None)


def _for_data(snapshot: Snapshot, path: Path) -> OpenFiles:
    beside = [name for kind, name in snapshot.held.get(path.with_suffix(".def"), ()) if kind == "worksheet"]
    sheets = beside or _sheets_named(snapshot, [path.stem])
    with contextlib.suppress(GigagramError):
        if not sheets and is_workbook(path):
            sheets = _sheets_named(snapshot, tabs(path))
    if len(sheets) > 1:
        return OpenFiles(inventory=path)
    if not sheets:
        return OpenFiles(data=path)
    definition = path.with_suffix(".def") if beside else definition_of(snapshot, sheets[0])
    return OpenFiles(definition, sheets[0], path)


def definition_of(snapshot: Snapshot, sheet: str) -> Path | None:
    if sheet not in snapshot.library.ids("worksheet"):
        return None
    source = snapshot.library.source("worksheet", sheet)
    return source.path if source.shipped else Path(source.name)


def with_sheet(snapshot: Snapshot, sheet: str, before: OpenFiles) -> OpenFiles:
    """In an inventory, that sheet with its data. Elsewhere the same data under it; a table or a layout stays open."""
    if before.inventory:
        data = next((data for data in data_files(snapshot, before.inventory) if data.sheet == sheet), None)
        return OpenFiles(None, sheet, data and data.path, data and data.tab, before.inventory)
    text = before.text if before.text and not snapshot.sheet_id else definition_of(snapshot, sheet)
    return OpenFiles(text, sheet, before.data or _data_of(snapshot, sheet), before.tab)

"""What inventory.yaml says."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeAlias

from dsl.library import SETTINGS_FILES, YAML_SUFFIXES
from dsl.syntax import YamlFile, read_yaml
from dsl.text import FROZEN, DataError, Place, Source, error, phrase, read_source
from interpreter.messages import Acceptance, check_thresholds, read_acceptances
from interpreter.options import GWP_REPORTS, OPTIONS, Options
from interpreter.reading import File, Frame, is_workbook, properties, refusal

InventoryData: TypeAlias = Path | Mapping[str, File | Frame]
"""A folder, a workbook, or the data of each sheet by its id."""


@dataclass(frozen=True)
class Published:
    """A publisher's file, and one of the layouts that it is read through."""

    path: Path
    layout: str
    place: Place | None = None


@dataclass(frozen=True)
class Fill:
    sheet: str
    inputs: tuple[str, ...]
    place: Place


class Splice(NamedTuple):
    sheet: str
    name: str
    technique: str
    place: Place


class FileOptions(NamedTuple):
    """How one data file is read, as `Options.updated` takes it."""

    path: Path
    values: Mapping[str, object]
    place: Place


@dataclass(frozen=True)
class InventorySettings:
    title: str
    options: Options = field(default_factory=Options)
    """Those that it states. A flag wins over them."""
    folders: tuple[Path, ...] = ()
    """Of the team's own sheets and factor tables."""
    frozen: tuple[Path, ...] = ()
    """The folder with its copies of shipped files, if it has one."""
    data: tuple[Path, ...] = ()
    """Further folders, files and workbooks with data."""
    file_options: tuple[FileOptions, ...] = ()
    source: Source | None = None
    published: tuple[Published, ...] = ()
    acceptances: tuple[Acceptance, ...] = ()
    fills: tuple[Fill, ...] = ()
    splices: tuple[Splice, ...] = ()


def read_settings(path: InventoryData) -> InventorySettings:
    """The settings of a folder or a workbook, which may have none."""
    if not isinstance(path, Path):
        return InventorySettings("Inventory")
    if not path.exists():
        fix = phrase("name a folder with one data file for each sheet, or a workbook with one tab for each")
        raise refusal(str(path), phrase("there is no such folder or workbook"), fix)
    for child in sorted(path.iterdir()) if path.is_dir() else ():
        if child.name.lower() in SETTINGS_FILES:
            return settings_in(child)
    # A workbook that we wrote remembers what its summary was computed with.
    saved = properties(path) if is_workbook(path) else {}
    stated = {key: saved.get(key) for key in ("categories", "years")}
    if saved.get("gwp") in GWP_REPORTS:
        stated["gwp"] = saved["gwp"]
    title = path.resolve().name if path.is_dir() else path.stem
    return InventorySettings(title, _options_in(stated, lambda _: Place(str(path))), frozen=_frozen_in(path))


def settings_in(yaml: Path) -> InventorySettings:
    """What an inventory.yaml says. Its paths are relative to its own folder."""
    folder, file = yaml.parent, read_yaml(read_source(yaml), "inventory")
    check_thresholds(file)
    title = file.content.get("title", folder.resolve().name)
    return InventorySettings(
        title=title if isinstance(title, str) else f"{title:g}",
        options=_options_in(file.content, lambda key: file.place([key])),
        folders=tuple(_sheet_folders(folder, file)),
        frozen=_frozen_in(folder),
        data=tuple(_data_paths(folder, file)),
        file_options=tuple(_file_options(folder, file)),
        source=file.source,
        published=tuple(_published(folder, file)),
        acceptances=read_acceptances(file),
        fills=tuple(_fills(file)),
        splices=tuple(_splices(file)),
    )


def _frozen_in(folder: Path) -> tuple[Path, ...]:
    return (folder / FROZEN,) if (folder / FROZEN).is_dir() else ()


def _path_in(folder: Path, name: object) -> Path:
    """A path may have been written on Windows."""
    return folder / str(name).replace("\\", "/")


def _sheet_folders(folder: Path, file: YamlFile) -> Iterator[Path]:
    for index, name in enumerate(file.content.get("sheets", ())):
        path = _path_in(folder, name)
        if not path.is_dir():
            message = phrase("there is no folder '{folder}'", folder=path)
            fix = phrase("give the folder relative to this file")
            raise DataError([error("file", message, file.place(["sheets", index]), fix)])
        yield path


def _data_paths(folder: Path, file: YamlFile) -> Iterator[Path]:
    for index, name in enumerate(file.content.get("data", ())):
        path = _path_in(folder, name)
        if not path.exists():
            message = phrase("there is no folder or file '{path}'", path=path)
            fix = phrase("give its path relative to this file")
            raise DataError([error("file", message, file.place(["data", index]), fix)])
        yield path


def _file_options(folder: Path, file: YamlFile) -> Iterator[FileOptions]:
    for name, values in file.content.get("options", {}).items():
        for key, value in values.items():
            _updated(Options(), key, value, file.place(["options", name, key]))
        yield FileOptions(_path_in(folder, name), values, file.place(["options", name]))


def _options_in(content: Mapping[str, object], place_of: Callable[[str], Place]) -> Options:
    """The keys of inventory.yaml that are in the table of options."""
    options = Options()
    for key, value in content.items():
        if key in OPTIONS and OPTIONS[key].in_file:
            options = _updated(options, key, value, place_of(key))
    return options


def _updated(options: Options, key: str, value: object, place: Place) -> Options:
    try:
        return options.updated({key: value})
    except ValueError as fault:
        raise DataError([error("option", fault.args[0], place, phrase("correct it"))]) from None


def _fills(file: YamlFile) -> Iterator[Fill]:
    for sheet, inputs in file.content.get("fill", {}).items():
        yield Fill(sheet, (inputs,) if isinstance(inputs, str) else tuple(inputs), file.place(["fill", sheet]))


def _splices(file: YamlFile) -> Iterator[Splice]:
    for sheet, techniques in file.content.get("splice", {}).items():
        for name, technique in techniques.items():
            yield Splice(sheet, name, technique, file.place(["splice", sheet, name]))


def _published(folder: Path, file: YamlFile) -> Iterator[Published]:
    for name, layouts in file.content.get("layouts", {}).items():
        for layout in [layouts] if isinstance(layouts, str) else layouts:
            id_or_file = str(_path_in(folder, layout)) if layout.lower().endswith(YAML_SUFFIXES) else layout
            yield Published(_path_in(folder, name), id_or_file, file.place(["layouts", name]))

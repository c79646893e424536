"""Which file, tab or frame holds the data of which sheet, and what inventory.yaml says."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

from dsl.library import SETTINGS_FILES, YAML_SUFFIXES, Library, files_in
from dsl.syntax import YamlFile, read_yaml
from dsl.text import DataError, Findings, Place, Source, error, listed, phrase, read_source, suggestion
from interpreter.messages import Acceptance, read_acceptances
from interpreter.options import GWP_REPORTS, OPTIONS, Options
from interpreter.reading import OUR_TABS, File, Frame, NamedFrame, hidden_tabs, is_workbook, properties, refusal, tabs

InventoryData: TypeAlias = Path | Mapping[str, File | Frame]
"""A folder, a workbook, or the data of each sheet by its id."""

_PROSE = (".md", ".rst", ".pdf", ".doc", ".docx", ".odt", ".html", ".png", ".jpg")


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


@dataclass(frozen=True)
class InventorySettings:
    title: str
    options: Options = field(default_factory=Options)
    """Those that it states. A flag wins over them."""
    folders: tuple[Path, ...] = ()
    source: Source | None = None
    published: tuple[Published, ...] = ()
    acceptances: tuple[Acceptance, ...] = ()
    fills: tuple[Fill, ...] = ()


@dataclass(frozen=True)
class Supplied:
    data: Path | NamedFrame
    tab: str | None = None
    layout: str | None = None

    @property
    def place(self) -> Place:
        return Place(str(self.data), cell=f"{self.tab}!A1" if self.tab else "")


def read_settings(path: InventoryData) -> InventorySettings:
    if not isinstance(path, Path):
        return InventorySettings("Inventory")
    if not path.exists():
        fix = phrase("name a folder with one data file for each sheet, or a workbook with one tab for each")
        raise refusal(str(path), phrase("there is no such folder or workbook"), fix)
    name = path.resolve().name if path.is_dir() else path.stem
    found = [each for each in sorted(path.iterdir()) if each.name.lower() in SETTINGS_FILES] if path.is_dir() else []
    if not found:
        # A workbook that we wrote remembers what its summary was computed with.
        saved = properties(path) if is_workbook(path) else {}
        stated = {key: saved.get(key) for key in ("categories", "years")}
        if saved.get("gwp") in GWP_REPORTS:
            stated["gwp"] = saved["gwp"]
        return InventorySettings(name, _options_in(stated, lambda _: Place(str(path))))
    return settings_in(found[0])


def settings_in(yaml: Path) -> InventorySettings:
    """What an inventory.yaml says."""
    path, file = yaml.parent, read_yaml(read_source(yaml), "inventory")
    title = file.content.get("title", path.resolve().name)
    folders = tuple(path / folder.replace("\\", "/") for folder in file.content.get("sheets", ()))
    for index, folder in enumerate(folders):
        if not folder.is_dir():
            fix = phrase("give the folder relative to this file")
            raise DataError(
                [
                    error(
                        "file",
                        phrase("there is no folder '{folder}'", folder=folder),
                        file.place(["sheets", index]),
                        fix,
                    )
                ]
            )
    return InventorySettings(
        title=_text(title),
        options=_options_in(file.content, lambda key: file.place([key])),
        folders=folders,
        source=file.source,
        published=tuple(_published(path, file)),
        acceptances=read_acceptances(file),
        fills=tuple(_fills(file)),
    )


def _options_in(content: Mapping[str, object], place_of: Callable[[str], Place]) -> Options:
    """The keys of inventory.yaml that are in the table of options."""
    options = Options()
    for key, value in content.items():
        if key not in OPTIONS or not OPTIONS[key].in_file:
            continue
        try:
            options = options.updated({key: value})
        except ValueError as fault:
            raise DataError([error("option", fault.args[0], place_of(key), phrase("correct it"))]) from None
    return options


def _fills(file: YamlFile) -> Iterator[Fill]:
    for sheet, inputs in file.content.get("fill", {}).items():
        yield Fill(sheet, (inputs,) if isinstance(inputs, str) else tuple(inputs), file.place(["fill", sheet]))


def _published(folder: Path, file: YamlFile) -> Iterator[Published]:
    for name, layouts in file.content.get("layouts", {}).items():
        for layout in [layouts] if isinstance(layouts, str) else layouts:
            named = str(folder / layout.replace("\\", "/")) if layout.lower().endswith(YAML_SUFFIXES) else layout
            yield Published(folder / name.replace("\\", "/"), named, file.place(["layouts", name]))


def _text(value: str | float) -> str:
    return value if isinstance(value, str) else f"{value:g}"


def gather(
    data: InventoryData, library: Library, folders: Iterable[Path], published: Sequence[Published], findings: Findings
) -> dict[str, Supplied]:
    """The data of each sheet. Whatever else might have been meant as data is reported."""
    ids = {_plain(name): name for name in library.ids("worksheet")}
    supplied: dict[str, Supplied] = {}
    named, in_use = [], [folder.resolve() for folder in folders]
    for entry in published:
        from interpreter.layouts import open_layout

        layout = open_layout(entry.layout, library, entry.place)
        if layout.sheet is None:
            fix = phrase("write a layout of your own, with 'like: {id}' and 'sheet:'", id=layout.id)
            raise DataError([error("layout", phrase("layout {id} names no sheet", id=layout.id), entry.place, fix)])
        named.append((library.sheet(layout.sheet, layout.places["sheet"]).id, Supplied(entry.path, layout=layout.id)))
        in_use += [source.path.resolve() for source in layout.sources if source.path]
    taken = {entry.path.resolve() for entry in published}
    candidates = _candidates(data, in_use, taken, findings) if isinstance(data, Path) else _handed(data)
    for name, each in [*named, *candidates]:
        if (sheet := ids.get(_plain(name))) is None:
            parts = [known for known in ids.values() if _plain(known).startswith(_plain(name) + "-")]
            fix = (
                phrase("name it {parts}", parts=listed(parts, "or"))
                if parts
                else suggestion(name, ids.values(), phrase("name it by its sheet's id"))
            )
            if isinstance(data, Path):
                what = phrase("the tab '{tab}'", tab=each.tab) if each.tab else phrase("this file")
                findings.warning(
                    "stray", phrase("{what} matches no sheet, and is not counted", what=what), each.place, fix
                )
            else:
                findings.error("name", phrase("there is no sheet '{name}'", name=name), each.place, fix)
        elif (first := supplied.setdefault(sheet, each)) is not each:
            message = phrase(
                "{tab} holds the data of sheet {sheet} too", tab=first.tab or Path(str(first.data)).name, sheet=sheet
            )
            findings.error("twice", message, each.place, phrase("keep one of them"))
    if isinstance(data, Path) and is_workbook(data) and not taken:
        for tab in (tab for tab in hidden_tabs(data) if _plain(tab) in ids):
            message, fix = (
                phrase("the tab '{tab}' is hidden, and is not counted", tab=tab),
                phrase("unhide it, or start its name with _"),
            )
            findings.warning("hidden", message, Supplied(data, tab).place, fix)
    if not supplied and not findings.failed:
        fix = phrase("name each file, tab or frame by the id of its sheet; 'gigagram list' shows them")
        findings.error("empty", phrase("there is no data for any sheet here"), place_of_data(data), fix)
    findings.stop_on_error(DataError)
    return supplied


def place_of_data(data: InventoryData) -> Place | None:
    return Place(str(data)) if isinstance(data, Path) else None


def _handed(data: Mapping[str, File | Frame]) -> list[tuple[str, Supplied]]:
    return [
        (str(name), Supplied(Path(each) if isinstance(each, str | os.PathLike) else NamedFrame(name, each)))
        for name, each in data.items()
    ]


def _plain(name: str) -> str:
    return re.sub(r"[\s_–‑-]+", "-", name.strip().casefold())


def _candidates(
    path: Path, in_use: list[Path], taken: Container[Path], findings: Findings
) -> list[tuple[str, Supplied]]:
    if path.resolve() in taken:
        return []
    if not path.is_dir():
        if not is_workbook(path):
            fix = phrase("name its folder, or run one sheet with: evaluate SHEET DATA")
            raise refusal(str(path), phrase("an inventory is a folder or a workbook"), fix)
        return [(tab, Supplied(path, tab)) for tab in tabs(path) if not tab.startswith(OUR_TABS)]
    for unused in (each for each in files_in(path) if not any(map(each.resolve().is_relative_to, in_use))):
        fix = phrase("list its folder under 'sheets:' in inventory.yaml, or pass it with --sheets")
        findings.warning("stray", phrase("this definition or factor table is not in use"), Place(str(unused)), fix)
    visible = (
        each
        for each in sorted(path.rglob("*"))
        if not any(p.startswith((".", "~$")) for p in each.relative_to(path).parts)
    )
    files = [
        each for each in visible if each.is_file() and each.suffix.lower() not in (".def", ".yaml", ".yml", *_PROSE)
    ]
    files = [each for each in files if each.resolve() not in taken]
    for below in (each for each in files if each.parent != path):
        findings.warning(
            "stray",
            phrase("this file is in a subfolder, and is not counted"),
            Place(str(below)),
            phrase("move it up if it is data"),
        )
    return [
        (each.stem, Supplied(each))
        for each in files
        if each.parent == path and each.name.lower() not in ("thumbs.db", "desktop.ini")
    ]

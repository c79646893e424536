"""Which files, tabs or frames hold the data of which sheet."""

from __future__ import annotations

import os
import re
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from dsl.library import YAML_SUFFIXES, Library, files_in
from dsl.text import DataError, Findings, Place, error, listed, phrase, suggestion
from interpreter.inventory.settings import InventoryData, Published
from interpreter.reading import OUR_TABS, File, Frame, NamedFrame, hidden_tabs, is_workbook, refusal, tabs

_NO_DATA_SUFFIXES = (".def", *YAML_SUFFIXES, ".md", ".rst", ".pdf", ".doc", ".docx", ".odt", ".html", ".png", ".jpg")
_SYSTEM_FILES = ("thumbs.db", "desktop.ini")


@dataclass(frozen=True)
class Supplied:
    """One file, tab or frame with data."""

    data: Path | NamedFrame
    tab: str | None = None
    layout: str | None = None

    @property
    def place(self) -> Place:
        return Place(str(self.data), cell=f"{self.tab}!A1" if self.tab else "")


class _Candidate(NamedTuple):
    name: str
    """It should be the id of a sheet."""
    supplied: Supplied
    origin: Path | None = None
    """The entry under `data:` that it comes from. Each may hold a sheet once."""


def gather(
    data: InventoryData,
    more_data: Sequence[Path],
    library: Library,
    folders: Iterable[Path],
    published: Sequence[Published],
    findings: Findings,
) -> dict[str, list[Supplied]]:
    """The data of each sheet. Whatever else might have been meant as data is reported."""
    ids = {_plain(name): name for name in library.ids("worksheet")}
    candidates, layout_files = _through_layouts(published, library)
    if isinstance(data, Path):
        _check_definitions_in_use(data, [*folders, *layout_files], findings)
    else:
        candidates += _handed(data)
    paths = [data, *more_data] if isinstance(data, Path) else more_data
    candidates += _found_in(paths, data, ids, {entry.path.resolve() for entry in published}, findings)

    by_sheet: dict[str, dict[Path | None, Supplied]] = {}
    for name, supplied, origin in candidates:
        sheet = ids.get(_plain(name))
        if sheet is None:
            _report_stray(name, supplied, ids, isinstance(data, Path) or origin is not None, findings)
            continue
        _check_other_tabs(supplied, sheet, ids, findings)
        first = by_sheet.setdefault(sheet, {}).setdefault(origin, supplied)
        if first is not supplied:
            other = first.tab or Path(str(first.data)).name
            message = phrase("{tab} holds the data of sheet {sheet} too", tab=other, sheet=sheet)
            findings.error("twice", message, supplied.place, phrase("keep one of them"))
    if not by_sheet and not findings.failed:
        fix = phrase("name each file, tab or frame by the id of its sheet; 'gigagram list' shows them")
        findings.error("empty", phrase("there is no data for any sheet here"), place_of_data(data), fix)
    findings.stop_on_error(DataError)
    return {sheet: list(by_origin.values()) for sheet, by_origin in by_sheet.items()}


def place_of_data(data: InventoryData) -> Place | None:
    return Place(str(data)) if isinstance(data, Path) else None


def _plain(name: str) -> str:
    return re.sub(r"[\s_–‑-]+", "-", name.strip().casefold())


def _through_layouts(published: Sequence[Published], library: Library) -> tuple[list[_Candidate], list[Path]]:
    """The publishers' files under the sheets that their layouts name, and the files of those layouts."""
    candidates, layout_files = [], []
    for entry in published:
        from interpreter.layouts import open_layout

        layout = open_layout(entry.layout, library, entry.place)
        if layout.sheet is None:
            fix = phrase("write a layout of your own, with 'like: {id}' and 'sheet:'", id=layout.id)
            raise DataError([error("layout", phrase("layout {id} names no sheet", id=layout.id), entry.place, fix)])
        sheet = library.sheet(layout.sheet, layout.places["sheet"])
        candidates.append(_Candidate(sheet.id, Supplied(entry.path, layout=layout.id)))
        layout_files += [source.path for source in layout.sources if source.path]
    return candidates, layout_files


def _handed(data: Mapping[str, File | Frame]) -> Iterator[_Candidate]:
    for name, given in data.items():
        file_or_frame = Path(given) if isinstance(given, str | os.PathLike) else NamedFrame(name, given)
        yield _Candidate(str(name), Supplied(file_or_frame))


def _found_in(
    paths: Sequence[Path], main: InventoryData, ids: Collection[str], published: Collection[Path], findings: Findings
) -> Iterator[_Candidate]:
    """The files of the folders, the files that are named, and the tabs of the workbooks. None is taken twice."""
    distinct: dict[Path, Path] = {}
    for path in paths:
        distinct.setdefault(path.resolve(), path)
    seen = {*published, *(resolved for resolved in distinct if resolved.is_file())}
    for resolved, path in distinct.items():
        origin = None if path is main else resolved
        if resolved in published:
            continue
        if path.is_dir():
            yield from _in_folder(path, origin, distinct.keys() - {resolved}, seen, findings)
        elif origin and (_plain(path.stem) in ids or not is_workbook(path)):
            yield _Candidate(path.stem, Supplied(path), origin)
        else:
            yield from _in_workbook(path, origin, ids, findings)


def _in_folder(
    folder: Path, origin: Path | None, others: Collection[Path], seen: set[Path], findings: Findings
) -> Iterator[_Candidate]:
    """The files at the top of a folder. Those below it are reported, unless they are in one of the `others`."""
    for file in sorted(folder.rglob("*")):
        is_hidden = any(part.startswith((".", "~$")) for part in file.relative_to(folder).parts)
        if is_hidden or not file.is_file() or file.suffix.lower() in _NO_DATA_SUFFIXES:
            continue
        location = file.parent.resolve() / file.name
        if file.name.lower() in _SYSTEM_FILES or location.parent in others or {location, file.resolve()} & seen:
            continue
        seen.add(location)
        if file.parent == folder:
            yield _Candidate(file.stem, Supplied(file), origin)
        else:
            message = phrase("this file is in a subfolder, and is not counted")
            fix = phrase("if it is data, move it up or list its folder under 'data:' in inventory.yaml")
            findings.warning("stray", message, Place(str(file)), fix)


def _in_workbook(path: Path, origin: Path | None, ids: Collection[str], findings: Findings) -> Iterator[_Candidate]:
    if not is_workbook(path):
        fix = phrase("name its folder, or run one sheet with: evaluate SHEET DATA")
        raise refusal(str(path), phrase("an inventory is a folder or a workbook"), fix)
    for tab in tabs(path):
        if not tab.startswith(OUR_TABS):
            yield _Candidate(tab, Supplied(path, tab), origin)
    for tab in hidden_tabs(path):
        if _plain(tab) in ids:
            message = phrase("the tab '{tab}' is hidden, and is not counted", tab=tab)
            fix = phrase("unhide it, or start its name with _")
            findings.warning("hidden", message, Supplied(path, tab).place, fix)


def _check_definitions_in_use(folder: Path, in_use: Sequence[Path], findings: Findings) -> None:
    for file in files_in(folder) if folder.is_dir() else ():
        if not any(file.resolve().is_relative_to(path.resolve()) for path in in_use):
            fix = phrase("list its folder under 'sheets:' in inventory.yaml, or pass it with --sheets")
            findings.warning("stray", phrase("this definition or factor table is not in use"), Place(str(file)), fix)


def _report_stray(name: str, supplied: Supplied, ids: Mapping[str, str], was_found: bool, findings: Findings) -> None:
    """A file or tab that `was_found` may be no data, and is a warning. What a caller hands over is an error."""
    parts = [sheet for plain, sheet in ids.items() if plain.startswith(_plain(name) + "-")]
    if parts:
        fix = phrase("name it {parts}", parts=listed(parts, "or"))
    elif was_found and not supplied.tab and _sheet_tabs(supplied, ids):
        fix = phrase("to count its tabs, list it under 'data:' in inventory.yaml")
    else:
        fix = suggestion(name, ids.values(), phrase("name it by its sheet's id"))
    if was_found:
        what = phrase("the tab '{tab}'", tab=supplied.tab) if supplied.tab else phrase("this file")
        findings.warning("stray", phrase("{what} matches no sheet, and is not counted", what=what), supplied.place, fix)
    else:
        findings.error("name", phrase("there is no sheet '{name}'", name=name), supplied.place, fix)


def _sheet_tabs(supplied: Supplied, ids: Collection[str]) -> list[str]:
    """The tabs that are named after a sheet, if the data is a workbook that can be read."""
    path = supplied.data
    try:
        return [tab for tab in tabs(path) if _plain(tab) in ids] if isinstance(path, Path) and is_workbook(path) else []
    except DataError:
        return []


def _check_other_tabs(supplied: Supplied, sheet: str, ids: Mapping[str, str], findings: Findings) -> None:
    """A workbook that is named after one sheet gives the data of that sheet alone."""
    if supplied.tab or supplied.layout:
        return
    for tab in _sheet_tabs(supplied, ids):
        if ids[_plain(tab)] != sheet:
            message = phrase(
                "the tab '{tab}' is not counted, since this workbook is named after sheet {sheet}", tab=tab, sheet=sheet
            )
            fix = phrase("move the tab to a file of its own; or rename the workbook, and list it under 'data:'")
            findings.warning("stray", message, Supplied(supplied.data, tab).place, fix)

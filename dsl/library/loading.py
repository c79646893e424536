"""The sheets, lists, factor tables and translations that a run can see, each loaded when first asked for."""

from __future__ import annotations

import contextlib
import contextvars
import functools
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from dsl.checking import build_axis, compile_sheet, extended, read_table, with_spare_of
from dsl.library.files import (
    YAML_SUFFIXES,
    FileKind,
    candidates,
    drawn_on,
    files_in,
    identify,
    is_file,
    is_inside,
    refuse_file,
    sources_in,
)
from dsl.library.languages import labels_in, vocabulary_in
from dsl.library.revisions import revised_by
from dsl.model import Axis, FactorTable, Worksheet
from dsl.syntax import read_document
from dsl.text import (
    FROZEN,
    GAS_LIST,
    SHIPPED,
    DefinitionError,
    Findings,
    Place,
    Source,
    Vocabulary,
    cached,
    error,
    fingerprint,
    fold,
    folder_stamp,
    limits,
    natural,
    phrase,
    suggestion,
)

_Identified = list[tuple[tuple[FileKind, str], Source]]

_NOUNS = {
    "worksheet": phrase("sheet"),
    "list": phrase("list"),
    "table": phrase("factor table"),
    "language": phrase("language"),
    "layout": phrase("layout"),
}


class Library:
    """A user's files win over the shipped ones with the same id, and earlier folders over later ones.

    A folder named `FROZEN` holds copies of shipped files. They take the place of these, and count as shipped.
    """

    def __init__(self, folders: Iterable[str | Path] = ()) -> None:
        self._sources: dict[tuple[FileKind, str], list[Source]] = {}
        self._sheets: dict[tuple[Source, ...], Worksheet] = {}
        """By the file of a sheet, followed by those that it revises."""
        self._lists: dict[str, Axis | None] = {}
        self._tables: dict[Source, FactorTable] = {}
        self._unreadable: list[Path] = []
        frozen: _Identified = []
        for folder in dict.fromkeys(map(Path, folders)):
            if folder.name == FROZEN:
                frozen = _in_folder(folder)
            else:
                self._add(_in_folder(folder))
        self._own = set(self._sources)
        self._frozen = {key for key, _ in frozen}
        self._add([*frozen, *((key, source) for key, source in _shipped() if key not in self._frozen)])

    def _add(self, sources: _Identified) -> None:
        for key, source in sources:
            self._sources.setdefault(key, []).append(source)

    def add_file(self, path: Path, neighbours: bool = True) -> list[tuple[FileKind, str]]:
        """Let what one file holds win over all else. Its `neighbours` serve where nothing has that id."""
        held = _identified(sources_in(path))
        for key, source in held:
            self._sources.setdefault(key, []).insert(0, source)
            self._own.add(key)
        for neighbour in candidates(path.parent, "*") if neighbours else ():
            if is_inside(neighbour, path.parent):
                try:
                    for other in sources_in(neighbour):
                        self._sources.setdefault(identify(other), [other])
                except DefinitionError:
                    self._unreadable.append(neighbour)
        self._lists.clear()
        vars(self).pop("_shared_files", None)
        return [key for key, _ in held]

    def reuse(self, earlier: Library) -> None:
        """Take over what an earlier library has compiled, if the two have the same lists and factor tables."""
        if self._shared_files == earlier._shared_files:
            self._lists, self._tables = dict(earlier._lists), dict(earlier._tables)
            known = {source for sources in self._sources.values() for source in sources}
            self._sheets = {files: sheet for files, sheet in earlier._sheets.items() if known.issuperset(files)}

    @functools.cached_property
    def _shared_files(self) -> str:
        """The fingerprint of all that a sheet can depend on beside its own text."""
        return fingerprint(self._of_kinds("list", "table"))

    def _of_kinds(self, *kinds: FileKind) -> list[Source]:
        return [source for (kind, _), held in self._sources.items() if kind in kinds for source in held]

    def ids(self, kind: FileKind) -> list[str]:
        """With their numbers in order, as the Workbook has them."""
        return sorted((name for held_kind, name in self._sources if held_kind == kind), key=natural)

    def source(self, kind: FileKind, name: str, place: Place | None = None) -> Source:
        if (kind, name) not in self._sources:
            otherwise = phrase("'gigagram list' shows the sheets and tables; --sheets adds a folder of your own")
            fix = suggestion(name, self.ids(kind), otherwise if kind not in ("language", "layout") else "")
            for path in self._unreadable:
                if fold(path.stem) == fold(name):
                    fix = phrase("{path} cannot be read as one; 'gigagram validate {path}' says why", path=path)
            raise DefinitionError(
                [error("name", phrase("there is no {nouns} '{name}'", nouns=_NOUNS[kind], name=name), place, fix)]
            )
        return self._sources[kind, name][0]

    def open(self, sheet: str | Path) -> Worksheet:
        """The sheet with that id, or in that file."""
        path = Path(sheet)
        is_path = isinstance(sheet, Path) or path.suffix.lower() == ".def" or len(path.parts) > 1
        if is_path or (("worksheet", sheet) not in self._sources and is_file(path)):
            if path.suffix.lower() in (".csv", ".xlsx", *YAML_SUFFIXES):
                fix = phrase("name the sheet first, then the data: evaluate SHEET DATA")
                refuse_file(phrase("this is not a sheet's definition"), path, fix)
            kind, sheet = self.add_file(path)[0]
            if kind != "worksheet":
                refuse_file(
                    phrase("this file holds a list, not a sheet"),
                    path,
                    phrase("name a file that starts with 'worksheet'"),
                )
        return self.sheet(str(sheet))

    def sheet(self, name: str, place: Place | None = None) -> Worksheet:
        files = self._files_of(name, place)
        if files not in self._sheets:
            self._sheets[files] = self._as_shipped(name, files[0]) or self._compiled(files)
        return self._sheets[files]

    def _files_of(self, name: str, place: Place | None = None) -> tuple[Source, ...]:
        """The file of a sheet, then the one that it revises, and so on."""
        names, files = [name], [self.source("worksheet", name, place)]
        while original := revised_by(files[-1]):
            file = self.source("worksheet", original.sheet, original.place)
            if original.sheet == names[-1]:
                # A sheet that revises its own id builds on the one that it hides.
                paths = {file.path for file in files}
                hidden = (other for other in self._sources["worksheet", original.sheet] if other.path not in paths)
                file = next(hidden, file)
            names.append(original.sheet)
            if file in files:
                message = phrase("these sheets revise each other in a circle: {sheets}", sheets=" → ".join(names))
                fix = phrase("write one of them out in full, without 'revises'")
                raise DefinitionError([error("cycle", message, original.place, fix)])
            files.append(file)
        return tuple(files)

    def is_shipped_revision(self, name: str) -> bool:
        """Whether it is one of ours that revises another sheet. It is not compiled to find out."""
        source = self.source("worksheet", name)
        return source.shipped and revised_by(source) is not None

    def revisions_of(self, name: str) -> list[str]:
        """The ids of the sheets that revise this one, or one of its revisions. None is compiled to find out."""
        found = []
        for other in self.ids("worksheet"):
            with contextlib.suppress(DefinitionError):
                originals = filter(None, map(revised_by, self._files_of(other)))
                if (
                    other != name
                    and not self._came_after(other, name)
                    and any(original.sheet == name for original in originals)
                ):
                    found.append(other)
        return found

    def _as_shipped(self, name: str, source: Source) -> Worksheet | None:
        """The sheet as every library has it, unless the user has replaced one of the files that it depends on."""
        if not source.shipped or ("worksheet", name) in self._own or self._frozen:
            return None
        replaced = {held[-1]: kind for (kind, _), held in self._sources.items() if len(held) > 1}
        if "list" in replaced.values():
            return None
        sheet = _shipped_sheet(name)
        return sheet if replaced.keys().isdisjoint(sheet.sources) else None

    def _compiled(self, files: tuple[Source, ...]) -> Worksheet:
        """The cache holds it without its tables, which other sheets share."""
        source, originals = files[0], files[1:]

        def compiled() -> tuple[Worksheet, list[str]]:
            sheet = compile_sheet(source, self.rows, self.table, originals)
            return replace(sheet, tables={}), list(sheet.tables)

        sheet, tables = cached(f"sheet:{source.cache_name}", fingerprint(files) + self._shared_files, compiled)
        return replace(sheet, source=source, originals=originals, tables={name: self.table(name) for name in tables})

    def rows(self, name: str, place: Place | None = None) -> Axis:
        """A shared list."""
        if name not in self._lists:
            self.source("list", name, place)
            if sum(axis is None for axis in self._lists.values()) >= limits.NESTING:
                message = phrase(
                    "lists are taken from each other deeper than the limit of {nesting} levels", nesting=limits.NESTING
                )
                raise DefinitionError([error("limit", message, place, phrase("take it from the first list"))])
            self._lists[name] = None
            try:
                axis = self._list(list(dict.fromkeys(self._sources["list", name])))
            finally:
                del self._lists[name]
            self._lists[name] = axis
        found = self._lists[name]
        if found is None:
            fix = phrase("give a list that builds on another an id of its own")
            raise DefinitionError(
                [error("cycle", phrase("the list '{name}' is taken from itself", name=name), place, fix)]
            )
        return found

    def _list(self, sources: list[Source]) -> Axis:
        """The list of the first of these files, which may extend that of the next."""
        source, *others = sources
        node, findings = read_document(source)["list"], Findings()
        axis = build_axis(node, source, self.rows, findings)
        if "extended" in node and not others:
            fix = suggestion(node["id"], set(self.ids("list")) - {node["id"]}, phrase("remove the word 'extended'"))
            findings.error(
                "name", phrase("there is no other list '{node}' to extend", node=node["id"]), axis.place, fix
            )
        findings.stop_on_error(DefinitionError)
        if "extended" in node:
            axis = extended(self._list(others), axis, findings)
            findings.stop_on_error(DefinitionError)
        elif node["id"] == GAS_LIST and others and others[-1].shipped:
            axis = with_spare_of(self._list(others[-1:]), axis)
        return replace(axis, sources=(source, *axis.sources))

    def table(self, name: str, place: Place | None = None) -> FactorTable:
        source, shipped = self.source("table", name, place), self._sources["table", name][-1]
        if source not in self._tables:
            replaced = _table_in(shipped, None) if shipped.shipped and shipped is not source else None
            self._tables[source] = _table_in(source, replaced)
        return self._tables[source]

    def labels(self, language: str) -> Mapping[str, str]:
        """From the English text to its translation."""
        return labels_in(language, self._of_language(language))

    @functools.cached_property
    def translations(self) -> Mapping[str, Mapping[str, str]]:
        """The `labels` of each language that has any."""
        labels = {name: self.labels(name) for name in self.ids("language")}
        return {language: translated for language, translated in labels.items() if translated}

    @functools.cached_property
    def vocabulary(self) -> Vocabulary:
        return vocabulary_in(tuple(source for name in self.ids("language") for source in self._of_language(name)))

    def _of_language(self, name: str) -> tuple[Source, ...]:
        """The one that wins comes last."""
        return tuple(reversed(self._sources["language", name]))

    def spellings(self, text: str) -> list[str]:
        """The text, and what it is in every language."""
        return [text, *(labels[text] for labels in self.translations.values() if text in labels)] if text else []

    def drawing_on(self, sheets: Collection[str]) -> list[str]:
        """Those whose text may link to one of these sheets or replace it. None is compiled to find out."""
        found = []
        for name in self.ids("worksheet"):
            others = drawn_on(self.source("worksheet", name)).intersection(sheets)
            if any(not self._came_after(name, other) for other in others):
                found.append(name)
        return found

    def _came_after(self, name: str, other: str) -> bool:
        """Whether that sheet was shipped after the other was frozen. It must then leave the other alone."""
        key = "worksheet", name
        return ("worksheet", other) in self._frozen and key not in self._frozen and key not in self._own

    @property
    def fingerprint(self) -> str:
        """It changes whenever a sheet, a list or a factor table does."""
        return fingerprint(self._of_kinds("worksheet")) + self._shared_files

    @property
    def every_file(self) -> list[Source]:
        """Layouts and translations too."""
        return [source for held in self._sources.values() for source in held]

    def shelf(self, sheet: str) -> tuple[str, ...]:
        """The edition and the sector of a shipped sheet, as its folders name them. Empty for the user's own.

        An edition is a folder that is named by a year. The sheets of any other folder have an empty edition.
        """
        source = self._sources["worksheet", sheet][-1]
        if not (source.path and source.shipped):
            return ()
        first, second = source.shelf_path.parts[:2]
        return (first, second) if first.isdigit() else ("", first)

    def edition(self, sheet: str) -> str | None:
        return next(iter(self.shelf(sheet)), "") or None

    def own(self, kind: FileKind) -> list[str]:
        """The ids for which the user has named a file or its folder."""
        return [name for name in self.ids(kind) if (kind, name) in self._own]


@functools.cache
def shipped_vocabulary() -> Vocabulary:
    """For finding a table in its file, which is done before any library is asked."""
    return Library().vocabulary


@functools.cache
def _shipped_sheet(name: str) -> Worksheet:
    library = Library()
    return library._compiled(library._files_of(name))


@functools.lru_cache(maxsize=1 << 9)
def _table_in(source: Source, replaced: FactorTable | None) -> FactorTable:
    files = fingerprint([source, *(replaced.sources if replaced else ())])
    return cached(f"table:{source.cache_name}:{source.start.line}", files, lambda: read_table(source, replaced))


def _in_folder(folder: Path) -> _Identified:
    return _identified(source for path in files_in(folder) for source in sources_in(path))


@functools.cache
def _shipped() -> _Identified:
    """Found once, since an editor makes a library for each keystroke, and as they are on disk, whatever it has open."""
    return cached("shipped", folder_stamp(SHIPPED), lambda: contextvars.Context().run(_in_folder, SHIPPED))


def _identified(sources: Iterable[Source]) -> _Identified:
    """Each with what it holds and its id. Only a language may stand in several."""
    identified = [(identify(source), source) for source in sources]
    firsts: dict[tuple[FileKind, str], Source] = {}
    for (kind, name), source in identified:
        if kind != "language" and (first := firsts.setdefault((kind, name), source)) is not source:
            message = phrase(
                "{first_name} already defines the {nouns} '{name}'",
                first_name=first.name,
                nouns=_NOUNS[kind],
                name=name,
            )
            raise DefinitionError([error("twice", message, source.start, phrase("change one id, or move one file"))])
    return identified

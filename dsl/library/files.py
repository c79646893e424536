"""The files in a folder of sheets, and what each of them holds."""

from __future__ import annotations

import functools
import itertools
import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Literal, NoReturn, cast

from dsl.syntax import read_document, read_yaml
from dsl.text import (
    CHECKS,
    FROZEN,
    OFFICIAL_TABLES,
    SHIPPED,
    SUBMISSIONS,
    DefinitionError,
    Place,
    Source,
    error,
    phrase,
    read_source,
)

FileKind = Literal["worksheet", "list", "table", "language", "layout"]

SETTINGS_FILES = ("inventory.yaml", "inventory.yml")
YAML_SUFFIXES = (".yaml", ".yml")
_DIVIDER = re.compile(r"---\s*(#.*)?")
_CONTENT = re.compile(r"(?m)^[^\S\n]*[^\s#%]")
_ID = r"\w+(?:[-–‑.]\w+)*"
_HEADING = re.compile(rf"(?:\s|#[^\n]*\n)*+(worksheet|list)[^\S\n]+({_ID})")
_DRAWN_ON = re.compile(rf"(?:of|replaces)\s+(?=({_ID}))")


def is_method(path: Path) -> bool:
    """Whether it is named as a definition or a YAML file, as against data."""
    return path.suffix.lower() in (".def", *YAML_SUFFIXES)


def is_settings(path: Path) -> bool:
    return path.name.lower() in SETTINGS_FILES


def is_for_library(path: Path) -> bool:
    return is_method(path) and not is_settings(path)


def identify(source: Source) -> tuple[FileKind, str]:
    """What a file holds and its id, without parsing it where its first words tell."""
    if Path(source.name).suffix.lower() not in YAML_SUFFIXES:
        if found := _HEADING.match(source.text):
            return "list" if found[1] == "list" else "worksheet", _with_hyphens(found[2])
        document = read_document(source)
        kind: FileKind = "list" if "list" in document else "worksheet"
        return kind, document[kind]["id"]
    if found := re.search(r"(?m)^(table|language|layout)[^\S\n]*:[^\w\n#&]*([\w-]+)", source.text):
        return cast(FileKind, found[1]), found[2]
    if re.search(r"(?m)^(layout|header|like)\s*:", source.text):
        return "layout", read_yaml(source, "layout").content["layout"]
    if re.search(r"\blabels\W?:", source.text):
        return "language", read_yaml(source, "translation").content["language"]
    return "table", read_yaml(source, "factors").content["table"]


@functools.lru_cache(maxsize=1 << 10)
def drawn_on(source: Source) -> frozenset[str]:
    """Every word that may be the id of a sheet which this one links to or replaces."""
    return frozenset(map(_with_hyphens, _DRAWN_ON.findall(source.text)))


def _with_hyphens(name: str) -> str:
    return re.sub("[–‑]", "-", name)


def files_in(folder: Path) -> Iterator[Path]:
    """The definitions and YAML files in and below the folder."""
    if not folder.is_dir():
        refuse_file(
            phrase("there is no such folder of sheets"), folder, phrase("name a folder of .def and .yaml files")
        )
    for path in candidates(folder, "**/*"):
        if path == CHECKS:
            continue
        if folder == SHIPPED and path.parent in (SUBMISSIONS, OFFICIAL_TABLES):
            continue
        if not is_inside(path, folder):
            refuse_file(
                phrase("this is a link to a file outside its folder of sheets"),
                path,
                phrase("put the file itself here"),
            )
        yield path


def candidates(folder: Path, pattern: str) -> Iterator[Path]:
    for path in sorted(folder.glob(pattern)):
        if is_for_library(path):
            hidden = any(part.startswith((".", "~$")) or part == FROZEN for part in path.parts[len(folder.parts) :])
            if not hidden and is_file(path):
                yield path


def is_inside(path: Path, folder: Path) -> bool:
    return not path.is_symlink() or path.resolve().is_relative_to(folder.resolve())


def refuse_file(message: str, path: Path, fix: str) -> NoReturn:
    raise DefinitionError([error("file", message, Place(str(path)), fix)])


def is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:
        return False


def sources_in(path: Path) -> list[Source]:
    """The one definition of a file, or each table of a YAML file in which `---` stands between several.

    Each has blank lines in place of those before it, so that its places are those in the file.
    """
    source = read_source(path)
    if path.suffix.lower() not in YAML_SUFFIXES or "---" not in source.text:
        return [source]
    dividers = [number for number, line in enumerate(source.lines) if _DIVIDER.fullmatch(line)]
    spans = itertools.pairwise([-1, *dividers, len(source.lines)])
    texts = ["\n" * (start + 1) + "\n".join(source.lines[start + 1 : end]) + "\n" for start, end in spans]
    filled = [text for text in texts if _CONTENT.search(text)]
    return [replace(source, text=text) for text in filled] if len(filled) > 1 else [source]

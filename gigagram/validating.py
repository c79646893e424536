"""Every check that a definition, list, factor table, translation or layout can be put to."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from dsl.library import (
    FileKind,
    Library,
    check_links,
    check_own_table,
    files_in,
    identify,
    is_method,
    is_settings,
    sources_in,
)
from dsl.syntax import read_yaml
from dsl.text import OFFICIAL_TABLES, Findings, gathering, read_source

_KINDS: tuple[FileKind, ...] = ("list", "table", "language", "worksheet", "layout")


def check_all(targets: Iterable[str | Path], folders: Iterable[str | Path]) -> tuple[Findings, int]:
    """What is wrong with those files, folders or ids, or with all that is known; and how many were checked."""
    findings, folders, paths, count = Findings(), list(folders), list(map(Path, targets)), 0
    every: list[Path | None] = [*paths] or [None]
    for path in every:
        with gathering(findings):
            if path and is_settings(path):
                count += bool(read_yaml(read_source(path), "inventory"))
                continue
            # Each target has a library to itself: two drafts may well have the same id.
            library = Library(
                [path, *folders, OFFICIAL_TABLES] if path and path.is_dir() else [*folders, OFFICIAL_TABLES]
            )
            for other in (each for each in paths if each != path and each.is_file()):
                with gathering(Findings()):
                    library.add_file(other)
            items = _items(path, library)
            count += len(items)
            check_items(items, library, findings)
    return findings, count


def _items(path: Path | None, library: Library) -> list[tuple[FileKind, str]]:
    if path is None:
        return [(kind, name) for kind in _KINDS for name in library.ids(kind)]
    if path.is_dir():
        return [identify(source) for each in files_in(path) for source in sources_in(each)]
    if is_method(path) or path.is_file():
        return library.add_file(path)
    kinds: tuple[FileKind, ...] = ("table", "worksheet", "layout", "list")
    return [(next((kind for kind in kinds if str(path) in library.ids(kind)), "worksheet"), str(path))]


def check_items(items: list[tuple[FileKind, str]], library: Library, findings: Findings) -> None:
    """Check those sheets, lists, tables, translations and layouts of the library."""
    sheets = []
    for kind, name in items:
        with gathering(findings):
            if kind == "worksheet":
                sheets.append(library.sheet(name))
            elif kind == "list":
                library.rows(name)
            elif kind == "table":
                check_own_table(library.table(name), library, findings)
            elif kind == "layout":
                _check_layout(name, library, findings)
            else:
                library.labels(name)
    findings.add(*(warning for sheet in sheets for warning in sheet.warnings))
    check_links(sheets, library, findings)
    for sheet in (sheet for sheet in sheets if sheet.examples):
        from interpreter.running import run_examples

        with gathering(findings):
            run_examples(sheet, library, findings)


def _check_layout(name: str, library: Library, findings: Findings) -> None:
    from interpreter.layouts import load_layout
    from interpreter.running.layouts import check_layout

    layout = load_layout(name, library)
    if layout.audit is not None:
        from interpreter.submissions.audit import plan_of

        plan_of(layout, library)
    elif layout.form is not None:
        from interpreter.submissions.tables import describe

        describe(layout, library, findings)
    else:
        check_layout(layout, library, findings)

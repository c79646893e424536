"""A folder at one moment, with its unsaved text: its library, and what is wrong with a file."""

from __future__ import annotations

import contextlib
import errno
import functools
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from dsl.library import FileKind, Library, identify, is_for_library, is_method, sources_in
from dsl.model import Example, Worksheet
from dsl.text import (
    SHIPPED,
    DefinitionError,
    Diagnostic,
    Findings,
    Place,
    Source,
    error,
    gathering,
    overlay,
    phrase,
    read_source,
)
from gigagram.editor.analysis.folder import Folder
from gigagram.validating import check_all, check_items

MOST_BYTES = 200_000
"""Of a definition or YAML file that is being edited. A larger one would take seconds for each keystroke."""


class Snapshot:
    """The folder's files win over the shipped ones, as with `--sheets`, and the `focus` wins over all."""

    def __init__(
        self, folder: Folder, unsaved: Mapping[Path, str | bytes], focus: Path | None, confined: bool = False
    ) -> None:
        """If `confined`, nothing is read but the folder and the shipped files. Unsaved data may come as bytes."""
        self.folder, self.focus, self._confined = folder, focus, confined
        self.unsaved = {path: text for path, text in unsaved.items() if isinstance(text, str)}
        self._contents = {
            path.resolve(): content if isinstance(content, bytes) else content.encode(errors="replace")
            for path, content in unsaved.items()
        }
        self.library = Library()
        self.held: dict[Path, list[tuple[FileKind, str]]] = {}
        """What each file that is in use holds."""
        self.unused: list[Diagnostic] = []
        """Why the other files are not."""
        self._unreadable = Findings()
        with self.reading():
            self._load()

    @contextlib.contextmanager
    def reading(self) -> Iterator[None]:
        """Within this, whatever reads a file gets its unsaved text."""
        token = overlay.set(self._content)
        try:
            yield
        finally:
            overlay.reset(token)

    def _content(self, path: Path) -> bytes | None:
        if path.is_relative_to(SHIPPED) and path != self.focus:
            return None
        if self._confined and not self.folder.holds(path) and not path.resolve().is_relative_to(SHIPPED):
            raise PermissionError(errno.EACCES, phrase("it lies outside the folder that was opened"))
        content = self._contents.get(path.resolve())
        size = len(content) if content is not None else path.stat().st_size if path == self.focus else 0
        if size > MOST_BYTES and is_method(path):
            message = phrase(
                "this file is too large to check as you type: it has over {most_bytes:,} bytes", most_bytes=MOST_BYTES
            )
            fix = phrase("split it, or check it with: gigagram validate")
            raise DefinitionError([error("limit", message, Place(str(path)), fix)])
        return content

    def _load(self) -> None:
        # A shipped file that is only being looked at must not win over the folder's revision of it.
        is_looked_at = self.focus and self.focus.is_relative_to(SHIPPED) and self.focus not in self.unsaved
        if self.focus and is_looked_at:
            self.held[self.focus] = [identify(source) for source in sources_in(self.focus)]
        others = [path for path in self.folder.files() if is_for_library(path) and path != self.focus]
        for path in reversed(others):
            try:
                self.held[path] = self.library.add_file(path, neighbours=False)
            except DefinitionError as failure:
                first = failure.diagnostics[0]
                self.unused.append(
                    replace(first, severity="warning", message=phrase("not in use: {message}", message=first.message))
                )
        if self.focus and is_for_library(self.focus) and not is_looked_at:
            with gathering(self._unreadable):
                self.held[self.focus] = self.library.add_file(self.focus, neighbours=False)
        winners = {key: path for path, keys in self.held.items() for key in keys}
        for path, keys in self.held.items():
            for kind, name in (key for key in keys if key[0] != "language" and winners[key] != path):
                message = phrase(
                    "not in use: {winners} has the id '{name}' too", winners=winners[kind, name], name=name
                )
                self.unused.append(Diagnostic("warning", "twice", message, Place(str(path)), phrase("change one id")))

    def require_focus(self) -> None:
        """Raises `DefinitionError` if the focus cannot even be identified: a shipped file would stand in for it."""
        self._unreadable.stop_on_error(DefinitionError)

    @functools.cached_property
    def source(self) -> Source:
        """Of the focus; with no text if it cannot be read."""
        with self.reading(), contextlib.suppress(DefinitionError):
            if self.focus:
                return read_source(self.focus)
        return Source(str(self.focus), "")

    @property
    def items(self) -> list[tuple[FileKind, str]]:
        """What the focus holds."""
        return self.held.get(self.focus, []) if self.focus else []

    @property
    def sheet_id(self) -> str | None:
        return next((name for kind, name in self.items if kind == "worksheet"), None)

    def sheet(self, name: str | None) -> Worksheet | None:
        """None if it has a fault."""
        with contextlib.suppress(DefinitionError):
            return self.library.sheet(name) if name else None
        return None

    def users(self) -> list[Worksheet]:
        """The sheets that draw on the tables or lists of the focus, the folder's own first."""
        names, sheets = [name for _, name in self.items], []
        for sheet_id in dict.fromkeys([*self.library.own("worksheet"), *self.library.ids("worksheet")]):
            if any(name in self.library.source("worksheet", sheet_id).text for name in names):
                sheet = self.sheet(sheet_id)
                if sheet and any(source.name == self.source.name for source in sheet.sources):
                    sheets.append(sheet)
        return sheets

    @functools.cached_property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """What `gigagram validate` says of the focus."""
        findings = Findings()
        findings.add(*self._unreadable.diagnostics)
        with self.reading():
            if self.focus and not is_for_library(self.focus):
                return check_all([self.focus], [])[0].diagnostics
            check_items(self.items, self.library, findings)
        return findings.diagnostics

    def examples(self, sheet_id: str | None) -> list[tuple[Example, bool]]:
        """Those of that sheet, each with whether it holds."""
        from interpreter.running import run_examples

        if not (sheet := self.sheet(sheet_id)):
            return []

        def holds(example: Example) -> bool:
            findings = Findings()
            with gathering(findings):
                run_examples(replace(sheet, examples=(example,)), self.library, findings)
            return not findings.failed

        all_hold = sheet_id == self.sheet_id and all(fault.severity != "error" for fault in self.diagnostics)
        return [(example, all_hold or holds(example)) for example in sheet.examples]

"""The page's names for files, and the only code that opens or saves one for it."""

from __future__ import annotations

import contextlib
import os
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dsl.library import is_method
from dsl.text import SHIPPED, Place, checksum, decode, detect_encoding, file_stamp, limits
from gigagram.editor.analysis import DATA_SUFFIXES, Folder, path_of
from interpreter.writing import replacing

TEXT_DATA_SUFFIXES = (".csv", ".tsv", ".txt")
_SHIPPED = "shipped:"
_MARK = "\ufeff"
_LINE_END = re.compile("\r{0,2}\n|\r")
_MOST_DATA_BYTES = 1_000_000
"""Of a data file in the grid, which sends it whole with each change."""


class Refusal(Exception):
    """A request that is not carried out. The page has its own words for each `reason`."""

    def __init__(self, reason: str, status: int = 400, **more: Any) -> None:
        self.status, self.content = status, {"reason": reason, **more}


@dataclass(frozen=True)
class Files:
    folder: Folder

    def path(self, name: str) -> Path:
        """Of a file or folder that may be read."""
        root = SHIPPED if name.startswith(_SHIPPED) else self.folder.root
        relative = Path(name.removeprefix(_SHIPPED))
        is_hidden = any(part.startswith(".") for part in relative.parts)
        if relative.anchor or is_hidden or "\0" in name or not Folder(root).holds(root / relative):
            raise Refusal("outside", 403)
        return root / relative

    def name(self, path: Path) -> str:
        if path.is_relative_to(SHIPPED):
            return _SHIPPED + path.relative_to(SHIPPED).as_posix()
        return Path(os.path.relpath(path, self.folder.root)).as_posix()

    def place(self, place: Place | None) -> dict[str, Any] | None:
        if not place:
            return None
        where = {"line": place.line, "column": place.column, "width": place.width, "cell": place.cell}
        return {"file": self.name(path_of(place)), **where}

    def stamps(self) -> dict[str, str]:
        """For each file, something that changes whenever it is saved."""
        stamps = {}
        for path in self.folder.files():
            # Another program may be replacing the file at this very moment.
            with contextlib.suppress(OSError):
                stamps[self.name(path)] = str(file_stamp(path))
        return stamps

    def open(self, name: str) -> dict[str, Any]:
        """The text with plain line ends, and the version that a later save must name."""
        path = self._text_file(name)
        if not path.is_file():
            raise Refusal("missing", 404)
        if path.stat().st_size > (limits.FILE_BYTES if is_method(path) else _MOST_DATA_BYTES):
            raise Refusal("large")
        content = path.read_bytes()
        text = _LINE_END.sub("\n", decode(content, name))
        return {"text": text, "version": checksum(content), "shipped": _is_shipped(path)}

    def save(self, name: str, text: str, version: str | None, as_utf8: bool) -> str:
        """Over that `version` and no other, in its encoding and line ends. Gives the new version."""
        path = self._writable(name)
        old = path.read_bytes() if path.is_file() else None
        found = None if old is None else checksum(old)
        if found != version:
            raise Refusal("conflict", 409, version=found)
        if old is not None and not os.access(path, os.W_OK):
            raise Refusal("protected", 403)
        content = _encoded(text, old or b"", as_utf8)
        with replacing(path, ()) as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        return checksum(content)

    def create(self, texts: dict[Path, str]) -> None:
        """All of them, or none if one is there already."""
        paths = {self._writable(self.name(path)): text for path, text in texts.items()}
        for path in filter(os.path.lexists, paths):
            raise Refusal("exists", 409, name=self.name(path))
        for path, text in paths.items():
            # Excel reads accents in a CSV file only after the mark.
            mark = _MARK if not is_method(path) and not text.isascii() else ""
            with path.open("xb") as file:
                file.write((mark + text).encode())

    def _text_file(self, name: str) -> Path:
        path = self.path(name)
        if not is_method(path) and path.suffix.lower() not in TEXT_DATA_SUFFIXES:
            raise Refusal("binary" if path.suffix.lower() in DATA_SUFFIXES else "outside", 403)
        return path

    def _writable(self, name: str) -> Path:
        path = self._text_file(name)
        if _is_shipped(path):
            raise Refusal("shipped", 403)
        return path


def _is_shipped(path: Path) -> bool:
    return path.resolve().is_relative_to(SHIPPED)


def _encoded(text: str, old: bytes, as_utf8: bool) -> bytes:
    encoding = detect_encoding(old)
    before = old.decode(encoding, "replace")
    line_end: str = Counter(_LINE_END.findall(before) or ["\n"]).most_common(1)[0][0]
    mark = _MARK if as_utf8 or before.startswith(_MARK) else ""
    try:
        return (mark + line_end.join(_LINE_END.split(text))).encode("utf-8" if as_utf8 else encoding)
    except UnicodeEncodeError as fault:
        raise Refusal("encoding", encoding=encoding, letter=fault.object[fault.start]) from None

"""The page's names for files, and the only code that opens, saves or moves one for it."""

from __future__ import annotations

import contextlib
import datetime
import difflib
import os
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dsl.library import is_method
from dsl.text import SHIPPED, checksum, decode, detect_encoding, file_stamp, limits
from gigagram.editor.analysis import DATA_SUFFIXES, Folder
from gigagram.editor.workbench.protocol import answers
from interpreter.writing import replacing

TEXT_DATA_SUFFIXES = (".csv", ".tsv", ".txt")
MOST_UPLOAD_BYTES = 50_000_000
_REMOVED = ".removed"
"""The folder that keeps removed files, each in a folder that is named by the time."""
_SHIPPED = "shipped:"
_MARK = "\ufeff"
_LINE_END = re.compile("(\r{0,2}\n|\r)")
_MOST_DATA_BYTES = 1_000_000
"""Of a data file in the grid, which sends it whole with each change."""
_PLAIN_FILE_NAME = re.compile(r'(?!\.|~\$)[^\x00-\x1f<>:"/\\|?*]{1,200}')


class Refusal(Exception):
    """A request that is not carried out. The page has its own words for each `reason`."""

    def __init__(self, reason: str, status: int = 400, **more: Any) -> None:
        self.status, self.content = status, {"reason": reason, **more}


def content_of(path: Path, written: bytes) -> str:
    """A file as the page holds it. Data stays bytes, so that what is evaluated is exactly what will be saved."""
    return _LINE_END.sub("\n", decode(written, path.name)) if is_method(path) else written.decode("latin-1")


def bytes_of(content: str) -> bytes:
    """Of a data file that the page holds."""
    try:
        return content.encode("latin-1")
    except UnicodeEncodeError:
        raise Refusal("malformed") from None


@dataclass(frozen=True)
class Files:
    folder: Folder

    def path(self, name: str) -> Path:
        """Of a file or folder that may be read."""
        root = SHIPPED if name.startswith(_SHIPPED) else self.folder.root
        relative = Path(name.removeprefix(_SHIPPED))
        is_hidden = any(part.startswith(".") for part in relative.parts)
        with contextlib.suppress(UnicodeError):
            if not (relative.anchor or is_hidden or "\0" in name) and Folder(root).holds(root / relative):
                return root / relative
        raise Refusal("outside", 403)

    def name(self, path: Path) -> str:
        if path.is_relative_to(SHIPPED):
            return _SHIPPED + path.relative_to(SHIPPED).as_posix()
        return Path(os.path.relpath(path, self.folder.root)).as_posix()

    def stamps(self) -> dict[str, str]:
        """For each file, something that changes whenever it is saved."""
        stamps = {}
        for path in self.folder.files():
            # Another program may be replacing the file at this very moment.
            with contextlib.suppress(OSError):
                stamps[self.name(path)] = str(file_stamp(path))
        return stamps

    # Contents

    def open(self, name: str) -> answers.Opened:
        path = self._text_file(name)
        if not path.is_file():
            raise Refusal("missing", 404)
        if path.stat().st_size > (limits.FILE_BYTES if is_method(path) else _MOST_DATA_BYTES):
            raise Refusal("large")
        written = path.read_bytes()
        return answers.Opened(content_of(path, written), checksum(written), _is_shipped(path))

    def save(self, name: str, content: str, version: str | None, as_utf8: bool) -> str:
        """Over that `version` and no other. Gives the new version."""
        path = self._own(self._text_file(name))
        old = path.read_bytes() if path.is_file() else None
        found = None if old is None else checksum(old)
        if found != version:
            raise Refusal("conflict", 409, version=found)
        if old is not None and not os.access(path, os.W_OK):
            raise Refusal("protected", 403)
        written = _encoded(content, old or b"", as_utf8) if is_method(path) else bytes_of(content)
        with replacing(path, ()) as file:
            file.write(written)
            file.flush()
            os.fsync(file.fileno())
        return checksum(written)

    def create(self, texts: Mapping[Path, str]) -> None:
        """All of them, or none if one is there already."""
        paths = {self._own(self.path(self.name(path))): text for path, text in texts.items()}
        for path in paths:
            self._require_free(path)
        for path, text in paths.items():
            # Excel reads accents in a CSV file only after the mark.
            mark = _MARK if path.suffix in TEXT_DATA_SUFFIXES and not text.isascii() else ""
            _write_new(path, (mark + text).encode(errors="replace"))

    # Uploads

    def bring_in(self, folder: Path, name: str, content: bytes) -> Path:
        """A data file. It is refused if the folder has data by that name already, in whatever format."""
        path = self._uploaded(folder, name, content)
        for other in self.folder.files():
            if not is_method(other) and other.with_suffix("") == path.with_suffix(""):
                self._require_free(other)
        _write_new(path, content)
        return path

    def keep(self, folder: Path, name: str, content: bytes) -> Path:
        """In a hidden folder of ours. Another file of that name goes to the removed ones."""
        path = self._uploaded(folder, name, content)
        if path.is_file() and path.read_bytes() == content:
            return path
        if path.exists():
            self.put_away(path)
        _write_new(path, content)
        return path

    def _uploaded(self, folder: Path, name: str, content: bytes) -> Path:
        if len(content) > MOST_UPLOAD_BYTES:
            raise Refusal("too-large", 413)
        path = self._named(folder, name)
        if path.suffix.lower() not in DATA_SUFFIXES:
            raise Refusal("binary")
        return path

    # Moving

    def rename(self, name: str, new_name: str) -> str:
        """Within its folder, and as the same kind of file."""
        path = self._listed(name)
        target = self._named(path.parent, new_name)
        if target.suffix.lower() != path.suffix.lower():
            raise Refusal("kind")
        # Where names ignore case, a file may still change the case of its own.
        if not (target.exists() and target.samefile(path)):
            self._require_free(target)
        path.rename(target)
        return self.name(target)

    def remove(self, name: str) -> None:
        self.put_away(self._listed(name))

    def removed(self) -> list[str]:
        """The latest first, each as the time of its removal, a slash and its name."""
        kept = self.folder.root / _REMOVED
        paths = (path for path in kept.rglob("*") if path.is_file() and self.folder.holds(path))
        names = (path.relative_to(kept).as_posix() for path in paths)
        return sorted((name for name in names if "/" in name and "/." not in name), reverse=True)

    def restore(self, removed: str) -> str:
        if removed not in self.removed():
            raise Refusal("missing", 404)
        target = self._own(self.path(removed.partition("/")[2]))
        self._require_free(target)
        target.parent.mkdir(parents=True, exist_ok=True)
        (self.folder.root / _REMOVED / removed).rename(target)
        return self.name(target)

    def put_away(self, path: Path) -> None:
        time = datetime.datetime.now().strftime("%Y-%m-%d %H.%M.%S.%f")
        target = self._own(self.folder.root / _REMOVED / time / self.name(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        path.rename(target)

    # What may be touched

    def _text_file(self, name: str) -> Path:
        path = self.path(name)
        if not is_method(path) and path.suffix.lower() not in TEXT_DATA_SUFFIXES:
            raise Refusal("binary" if path.suffix.lower() in DATA_SUFFIXES else "outside", 403)
        return path

    def _own(self, path: Path) -> Path:
        if _is_shipped(path):
            raise Refusal("shipped", 403)
        if not self.folder.holds(path):
            raise Refusal("outside", 403)
        return path

    def _listed(self, name: str) -> Path:
        path = self._own(self.path(name))
        if path not in self.folder.files():
            raise Refusal("missing", 404)
        return path

    def _named(self, folder: Path, name: str) -> Path:
        if not _PLAIN_FILE_NAME.fullmatch(name) or not name.isprintable():
            raise Refusal("name")
        return self._own(folder / name)

    def _require_free(self, path: Path) -> None:
        if os.path.lexists(path):
            raise Refusal("exists", 409, name=self.name(path))


def _write_new(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.write(content)


def _is_shipped(path: Path) -> bool:
    return path.resolve().is_relative_to(SHIPPED)


def _encoded(text: str, old: bytes, as_utf8: bool) -> bytes:
    """A definition in the encoding that it had."""
    encoding = detect_encoding(old)
    before = old.decode(encoding, "replace")
    mark = _MARK if as_utf8 or before.startswith(_MARK) else ""
    try:
        return (mark + _with_line_ends(text, before.lstrip(_MARK))).encode("utf-8" if as_utf8 else encoding)
    except UnicodeEncodeError as fault:
        raise Refusal("encoding", encoding=encoding, letter=fault.object[fault.start]) from None


def _with_line_ends(text: str, before: str) -> str:
    """Each line that was there `before` keeps its end, and a new one gets the commonest."""
    old, lines = _LINE_END.split(before), _LINE_END.split(text)[::2]
    old_lines, old_ends = old[::2], old[1::2]
    ends = [Counter(old_ends or ["\n"]).most_common(1)[0][0]] * (len(lines) - 1)
    if len(set(old_ends)) > 1:
        for was, now, count in difflib.SequenceMatcher(None, old_lines[:-1], lines[:-1], False).get_matching_blocks():
            ends[now : now + count] = old_ends[was : was + count]
    return "".join(line + end for line, end in zip(lines, [*ends, ""], strict=True))

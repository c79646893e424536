"""Remembers slow steps between runs. A stale, damaged or unwritable cache only costs time.

The build puts the results for the shipped files into `COMPILED`, so the first run is quick too.
"""

from __future__ import annotations

import contextlib
import functools
import hashlib
import io
import os
import pickle
import stat
import sys
from collections import ChainMap
from collections.abc import Callable
from fractions import Fraction
from pathlib import Path, PurePath
from typing import TypeVar, cast

from dsl.text.resources import PACKAGE, SCHEMAS

Remembered = TypeVar("Remembered")

COMPILED = PACKAGE.parent / "compiled"
_MAX_CACHE_BYTES = 100_000_000
_DISK_BLOCK_BYTES = 4096
_VERSIONS_KEPT = 4
"""How many versions of each name are kept, so that runs on several inventories do not push each other out."""
_OUR_MODULES = __name__.removesuffix("text.caching")


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _versions_of(name: str) -> Path | None:
    """The cache's folder for the versions of a name, or None if there is no cache."""
    folder = _own_folder(os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA"))
    # The ending keeps it apart from the file that an earlier version has left under that name.
    return folder / f"{checksum(os.fsencode(f'{PACKAGE}:{name}'))[:32]}.d" if folder else None


@functools.cache
def _own_folder(home: str | None) -> Path | None:
    """The folder of the cache, or None if another user could have put something into it."""
    try:
        folder = Path(home or Path.home() / ".cache", "gigagram")
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        status = folder.stat()
    except (OSError, RuntimeError):
        return None
    if sys.platform != "win32" and (status.st_uid != os.getuid() or status.st_mode & (stat.S_IWGRP | stat.S_IWOTH)):
        return None
    return folder


def cached(name: str, inputs: str, compute: Callable[[], Remembered]) -> Remembered:
    """What `compute` gave when `name` had these inputs, and `dsl` this code.

    The value may hold plain data, fractions, paths, chained maps and the classes of `dsl`.
    """
    if os.environ.get("GIGAGRAM_NO_CACHE"):
        return compute()
    version = checksum(f"{_code_stamp()}:{name}:{inputs}".encode(errors="surrogatepass"))
    versions = _versions_of(name)
    for folder in filter(None, (COMPILED, versions)):
        with contextlib.suppress(OSError, pickle.UnpicklingError):
            seal, _, saved = (folder / version[:32]).read_bytes().partition(b"\n")
            if seal == _entry_checksum(version, saved):
                return cast(Remembered, _ValueUnpickler(io.BytesIO(saved)).load())
    value = compute()
    if versions:
        with contextlib.suppress(OSError, RecursionError):
            saved = pickle.dumps(value)
            _write_entry(_entry_checksum(version, saved) + b"\n" + saved, versions / version[:32])
            _trim_once(versions.parent)
    return value


def _entry_checksum(version: str, saved: bytes) -> bytes:
    """A checksum of the version and the value, so that a damaged digit does not become a factor."""
    return checksum(version.encode() + saved).encode()


def _write_entry(content: bytes, path: Path) -> None:
    path.parent.mkdir(exist_ok=True)
    draft = path.with_suffix(f".{os.getpid()}")
    draft.write_bytes(content)
    draft.replace(path)
    newest_first = sorted(path.parent.iterdir(), key=lambda file: -file.stat().st_mtime_ns)
    for old in newest_first[_VERSIONS_KEPT:]:
        old.unlink()


@functools.cache
def _trim_once(cache: Path) -> None:
    """Remove the oldest files of a cache that is over its size. One process does it once, when it first adds a file."""
    files = [(path.stat(), path) for path in cache.rglob("*") if path.is_file()]
    size = 0
    for status, path in sorted(files, key=lambda file: -file[0].st_mtime_ns):
        size += max(status.st_size, _DISK_BLOCK_BYTES)
        if size > _MAX_CACHE_BYTES:
            path.unlink()
            if not any(path.parent.iterdir()):
                path.parent.rmdir()


class _ValueUnpickler(pickle.Unpickler):
    """Imports no module and finds no function, so that a file in the cache cannot run code."""

    def find_class(self, module: str, name: str) -> type:
        found = vars(sys.modules[module]).get(name) if module in sys.modules else None
        if isinstance(found, type) and (
            found.__module__.startswith(_OUR_MODULES) or issubclass(found, ChainMap | Fraction | PurePath)
        ):
            return found
        raise pickle.UnpicklingError(f"{module}.{name} has no place in the cache")


@functools.cache
def _code_stamp() -> str:
    """A stamp of the code's content, which is the same where the package is built and where it is installed."""
    paths = [path for folder in (PACKAGE, SCHEMAS) for path, _ in _stamps_in(folder)]
    return checksum("".join(sorted(checksum(Path(path).read_bytes()) for path in paths)).encode())


def folder_stamp(folder: Path) -> str:
    """A stamp that changes when any file in or below the folder is written, added, moved or removed."""
    return checksum(repr(sorted(_stamps_in(folder))).encode())


def file_stamp(file: Path | os.DirEntry[str]) -> tuple[int, ...]:
    """A stamp that changes when the file is written or replaced, even if its size and date are kept."""
    status = file.stat()
    return status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino


def _stamps_in(folder: str | Path) -> list[tuple[str, tuple[int, ...]]]:
    stamps = []
    for entry in os.scandir(folder):
        if entry.is_file():
            stamps.append((entry.path, file_stamp(entry)))
        elif entry.is_dir() and entry.name != "__pycache__":
            stamps += _stamps_in(entry.path)
    return stamps

"""Remembers slow steps between runs, as JSON. A stale, damaged or unwritable cache only costs time."""

from __future__ import annotations

import contextlib
import functools
import hashlib
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from dsl.text.resources import PACKAGE, SCHEMAS

Remembered = TypeVar("Remembered")


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def cache_file(name: str) -> Path | None:
    """A path in the user's cache folder, or None where there can be none."""
    try:
        home = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA") or Path.home() / ".cache"
        folder = Path(home, "gigagram")
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    except (OSError, RuntimeError):
        return None
    return folder / checksum(os.fsencode(f"{PACKAGE}:{name}"))[:32]


def cached(name: str, text: str, compute: Callable[[], Remembered]) -> Remembered:
    """What `compute` gave when `name` last had this text, and Gigagram this code."""
    path = cache_file(name)
    if path is None:
        return compute()
    inputs = (_code_stamp() + text).encode(errors="replace")
    # The stamp covers the value too, so that one damaged digit does not become a factor.
    with contextlib.suppress(OSError):
        stamp, _, saved = path.read_bytes().partition(b"\n")
        if stamp == checksum(inputs + saved).encode():
            remembered: Remembered = json.loads(saved)
            return remembered
    value = compute()
    with contextlib.suppress(OSError):
        draft, saved = path.with_suffix(f".{os.getpid()}"), json.dumps(value).encode()
        draft.write_bytes(checksum(inputs + saved).encode() + b"\n" + saved)
        draft.replace(path)
    return value


@functools.cache
def _code_stamp() -> str:
    files = [*PACKAGE.rglob("*.py"), *PACKAGE.glob("*/*.lark"), *PACKAGE.glob("*/*.txt"), *SCHEMAS.iterdir()]
    return str(sorted((path.name, (status := path.stat()).st_mtime_ns, status.st_size) for path in files))

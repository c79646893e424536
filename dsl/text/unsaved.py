"""Text that has not been saved, laid over the files on disk."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from pathlib import Path

overlay: ContextVar[Callable[[Path], bytes | None]] = ContextVar("overlay", default=lambda _: None)
"""Asked before a file is read: gives the bytes that stand in its place, or None. An `OSError` refuses the file."""

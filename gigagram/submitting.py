"""The Python API for the official tables: from submitted workbooks to an inventory, and back."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from interpreter.submissions import importing
from interpreter.submissions.importing import Imported

__all__ = ["Imported", "import_submissions"]

PathLike = str | os.PathLike[str]


def import_submissions(workbooks: PathLike | Iterable[PathLike], folder: PathLike) -> Imported:
    """Make an inventory in a new folder from a country's CRT or CRF workbooks, or from a folder of them."""
    return importing.import_submissions(_paths(workbooks), Path(folder))


def _paths(paths: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))

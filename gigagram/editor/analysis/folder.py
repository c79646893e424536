"""The folder that was opened: the files in it, and where it ends."""

from __future__ import annotations

import itertools
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from dsl.library import is_method
from dsl.text import SHIPPED, Place

DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet")
_MOST_FOLDERS = 300
"""Someone will open their home folder, and it is looked through on every keystroke."""


def path_of(place: Place) -> Path:
    """A shipped file is named from the package down, and any other as it was given."""
    shipped = SHIPPED.parent / place.file
    return shipped if shipped.is_relative_to(SHIPPED) and not Path(place.file).exists() else Path(place.file)


@dataclass(frozen=True)
class Folder:
    root: Path

    def holds(self, path: Path) -> bool:
        """With links followed."""
        return path.resolve().is_relative_to(self.root.resolve())

    def files(self) -> list[Path]:
        """The definitions, YAML files and data, the topmost first. Hidden ones are left out, as are links out."""
        found = []
        for entries in itertools.islice(self._listings(), _MOST_FOLDERS):
            for path in (Path(entry.path) for entry in entries if entry.is_file()):
                wanted = is_method(path) or path.suffix.lower() in DATA_SUFFIXES
                if wanted and (not path.is_symlink() or self.holds(path)):
                    found.append(path)
        return found

    def _listings(self) -> Iterator[list[os.DirEntry[str]]]:
        folders = [self.root]
        for folder in folders:
            try:
                with os.scandir(folder) as listing:
                    entries = [entry for entry in listing if not entry.name.startswith((".", "~$"))]
            except OSError:
                continue
            entries.sort(key=lambda entry: entry.name)
            folders += [Path(entry.path) for entry in entries if entry.is_dir(follow_symlinks=False)]
            yield entries

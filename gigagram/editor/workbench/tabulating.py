"""What the grid has to know of a data file that it cannot tell from the text."""

from __future__ import annotations

import contextlib
from pathlib import Path
from typing import Any

from dsl.text import DataError
from gigagram.editor.workbench.files import Refusal
from interpreter.reading import Dialect, cells_of, is_workbook, locate, open_text, tabs

_MOST_LINES = 2_000


def delimiter_of(path: Path) -> str:
    with contextlib.suppress(DataError):
        return open_text(locate(path), Dialect(), lambda _: False).delimiter
    return "\t" if path.suffix.lower() == ".tsv" else ","


def workbook_tab(path: Path, tab: str | None) -> dict[str, Any]:
    """The top of that tab, or else of the first, to be looked at."""
    if not is_workbook(path) or not (names := tabs(path)):
        raise Refusal("binary")
    name = tab if tab in names else names[0]
    return {"tabs": names, "tab": name, "rows": cells_of(path, name, _MOST_LINES)}

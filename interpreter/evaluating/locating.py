"""What a warning on a line says of itself, so that it can be told with its like, and accepted."""

from __future__ import annotations

from dsl.text import About, Size
from interpreter.binding import Lines


def about(lines: Lines, line: int, cause: str = "", size: Size | None = None) -> About:
    keys = lines.keys(lines.frame.row(line, named=True))
    rows = (keys[axis.id] for axis in lines.sheet.axes_of("rows"))
    years = (keys["year"],) if "year" in lines.cases else ()
    return About(sheet=lines.sheet.id, years=years, subject=", ".join(filter(None, rows)), cause=cause, size=size)

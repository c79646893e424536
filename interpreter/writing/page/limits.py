"""How much a page holds. Beyond this it takes minutes to write, or a browser seconds to show."""

from __future__ import annotations

from dsl.text import DataError, error, phrase

CELLS = "cells"
LINES = phrase("lines of one sheet in one case")
OPERANDS = phrase("operands in its explanations")
"""Each line of a column with `sum(X)` in its formula has all the others as operands."""

MOST = {CELLS: 500_000, LINES: 5_000, OPERANDS: 2_000_000}


def require_room(count: int, things: str) -> None:
    if count > MOST[things]:
        message = phrase(
            "this result is too large for a page, which holds at most {most:,} {things}",
            most=MOST[things],
            things=things,
        )
        fix = phrase("write it as .csv or .xlsx, or make a page from a part of the data")
        raise DataError([error("output", message, None, fix)])

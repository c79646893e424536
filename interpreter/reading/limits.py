"""How large a data file may be. Each limit is far above real use, and is checked before the work."""

from __future__ import annotations

from dsl.text import DataError, Place, error, phrase

COLUMNS = 2_000
HEADER_LINES = 100
"""The header is looked for among this many lines that are not blank."""
HEADER_BYTES = 1 << 18
"""The start of a text file, from which its form is detected. The header must end within it."""
BYTES_IN_MEMORY = 1 << 31
"""The size limit for what Polars cannot read in place: a pipe, a workbook, text that is not UTF-8."""
UNPACKED_BYTES = 1 << 30
LINES = (1 << 32) - 1
TAB_CELLS = 20_000_000
"""The most cells of a tab, counted from A1 to the last row and column in use, since a tab is held in memory
with its gaps.
"""


def enforce(amount: int, limit: int, what: str, place: Place, fix: str) -> None:
    if amount > limit:
        raise DataError(
            [
                error(
                    "limit",
                    phrase("there are more {what} than the limit of {limit:,}", what=what, limit=limit),
                    place,
                    fix,
                )
            ]
        )


def enforce_columns(count: int, place: Place) -> None:
    enforce(count, COLUMNS, "columns", place, phrase("delete the columns that the sheet does not use"))


def enforce_lines(count: int, place: Place) -> None:
    enforce(count, LINES, "lines", place, phrase("split the data by case"))

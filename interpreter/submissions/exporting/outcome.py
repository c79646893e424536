"""What an export has done, for the person who asked for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from dsl.text import Diagnostic, listed, phrase


@dataclass(frozen=True)
class Exported:
    files: tuple[Path, ...]
    """The workbooks, by year."""
    empty_cells: Path
    """The file that lists them."""
    empty: Mapping[str, int]
    """For each tab of the last workbook: how many cells that take a figure are left empty."""
    added_rows: Sequence[str]
    unlisted: Sequence[str]
    """The key categories for which the form has no line."""
    warnings: Sequence[Diagnostic] = ()

    def lines(self) -> Iterator[str]:
        """As sentences."""
        yield phrase("Filled {files}.", files=listed(map(str, self.files), most=3))
        if self.added_rows:
            yield phrase("Rows that were added to the form: {rows}.", rows=listed(self.added_rows))
        if self.unlisted:
            yield phrase("Table 7 has no line for these key categories: {lines}.", lines=listed(self.unlisted, most=30))
        if self.empty:
            yield phrase(
                "Cells that are left empty in {file}: {count}. They are listed in {listing}.",
                file=self.files[-1].name,
                count=f"{sum(self.empty.values()):,}",
                listing=str(self.empty_cells),
            )
        yield phrase(
            "These are the official tables, filled in. Whether the UNFCCC's tool accepts them is not verified."
        )

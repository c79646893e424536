"""What an import has done, for the person who asked for it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from dsl.text import listed, phrase

_MOST_MISMATCHES = 10


class TotalMismatch(NamedTuple):
    """A published total that is not the sum of its parts. Both are in kt of the gas, or of CO2e for a group."""

    year: str
    cell: str
    row: str
    gas: str
    published: float
    parts: float
    co2e: float
    """The difference."""
    is_kept: bool
    """Whether the inventory has the difference as a line of its own. If not, the total above bears the parts out."""


@dataclass(frozen=True)
class Imported:
    folder: Path
    country: str
    years: tuple[str, ...]
    gwp: str
    files: tuple[Path, ...]
    computed: Mapping[str, float]
    """For each year: the percent of the total without land that is computed from activity data."""
    mismatches: tuple[TotalMismatch, ...]
    """The largest first."""
    unplaced: tuple[str, ...]
    """What could not be read."""
    other_tabs: tuple[str, ...]
    """The tabs from which nothing was taken."""

    def lines(self, most: int | None = _MOST_MISMATCHES) -> Iterator[str]:
        """As sentences, with at most so many mismatches."""
        latest = self.years[-1]
        yield phrase(
            "Imported {country}, {years}, with the warming potentials of {gwp}.",
            country=self.country,
            years=listed(self.years) if len(self.years) < 4 else f"{self.years[0]}–{latest}",
            gwp=self.gwp,
        )
        yield phrase(
            "In {year}, {percent}% of the total without land is computed from activity data. The rest is reported.",
            year=latest,
            percent=f"{self.computed[latest]:.1f}",
        )
        if self.mismatches:
            yield phrase("Published totals that are not the sum of their parts: {count}", count=len(self.mismatches))
        for mismatch in self.mismatches[:most]:
            yield "  " + _described(mismatch)
        if self.unplaced:
            yield phrase("What could not be read:")
        for reason in self.unplaced[:most]:
            yield "  " + reason
        if self.other_tabs:
            yield phrase("Nothing is taken from these tabs: {tabs}.", tabs=listed(self.other_tabs, most=100))


def _described(mismatch: TotalMismatch) -> str:
    values = mismatch._asdict() | {"published": f"{mismatch.published:,.7g}", "parts": f"{mismatch.parts:,.7g}"}
    said = phrase("{year}, {cell} ({row}, {gas}) is {published} kt, and its parts come to {parts} kt.", **values)
    if mismatch.is_kept:
        return said + " " + phrase("The difference is kept as a reported line.")
    return said + " " + phrase("The parts are kept.")

"""The lines of a sheet as time series: which line is the same one in another year."""

from __future__ import annotations

import re
from dataclasses import dataclass

import polars as pl

_YEAR = re.compile(r"(?:FY ?)?(\d{4})(?![\d.,])", re.IGNORECASE)


def year_number(text: str) -> int | None:
    """2019 for `2019`, and for the fiscal year `2019/20`."""
    found = _YEAR.match(text)
    return int(found[1]) if found else None


@dataclass(frozen=True, eq=False)
class Timeline:
    """A series is the lines that differ in nothing but their year. `in_order` has each series from first to last."""

    years: pl.Series
    """The year of each line. It is null where the year is not a number."""
    in_order: pl.Series
    positions: pl.Series
    """For each line, its place in `in_order`."""
    before: pl.Series
    """For each line, how many of its series come before it."""
    after: pl.Series

    @staticmethod
    def of(series: pl.Series, years: pl.Series) -> Timeline:
        frame = pl.DataFrame({"series": series, "year": years}).with_row_index("line").sort("series", "year", "line")
        frame = frame.with_row_index("position").with_columns(pl.col("position").cast(pl.Int64))
        position, starts = pl.col("position"), pl.col("series").ne_missing(pl.col("series").shift())
        frame = frame.with_columns(
            before=position - pl.when(starts).then(position).forward_fill(),
            after=pl.when(starts.shift(-1, fill_value=True)).then(position).backward_fill() - position,
        )
        by_line = frame.sort("line")
        return Timeline(years, frame["line"], by_line["position"], by_line["before"], by_line["after"])

    def earlier(self, steps: pl.Series | int) -> pl.Series:
        """For each line, the one so many steps back in its series; null before its first."""
        is_there = (self.before >= steps).fill_null(False)
        return self.in_order.gather((self.positions - steps).set(~is_there, None))

    def later(self, steps: pl.Series | int) -> pl.Series:
        """For each line, the one so many steps on in its series; null after its last."""
        is_there = (self.after >= steps).fill_null(False)
        return self.in_order.gather((self.positions + steps).set(~is_there, None))

    @property
    def series(self) -> pl.Series:
        """For each line, a number that the lines of its series share."""
        return (self.positions - self.before).cast(pl.UInt32)

    def nearest(self, wanted: pl.Series) -> pl.Series:
        """For each line, the wanted line of its series that is nearest in years, or else null. Of two, the earlier."""
        frame = pl.DataFrame({"series": self.series, "wanted": wanted}).with_row_index("line")[self.in_order]
        candidate = pl.when("wanted").then("line")
        sides = frame.select(
            earlier=candidate.forward_fill().over("series"), later=candidate.backward_fill().over("series")
        )
        earlier, later = sides[self.positions].get_columns()
        is_later_nearer = self.years[later] - self.years < self.years - self.years[earlier]
        return later.zip_with(is_later_nearer.fill_null(False) | earlier.is_null(), earlier)

    def neighbour(self, line: int, steps: int) -> int:
        """The line so many steps on in the same series."""
        return int(self.in_order[self.positions[line] + steps])

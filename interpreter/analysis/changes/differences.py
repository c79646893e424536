"""The cells that differ between two runs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from dsl.model import ANY_KEY
from dsl.text import TOTAL, UNIT, DataError, error, listed, phrase
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import Summary
from interpreter.running import Run, query_of
from interpreter.series import FLAGS_TYPE, flags_of

Table = EvaluatedSheet | Summary

SIDES = ("old", "new")
INDICES = ("old#index", "new#index")
"""The columns with the `Line.index` on each side."""
RELATIVE_NOISE = 1e-13
"""Two figures that are this close are the same figure, added up in another order."""
_IS_TOTAL, _NTH, _POSITION = "#total", "#nth", "#position"


@dataclass(eq=False)
class Difference:
    old: Run
    new: Run
    keys: Sequence[str]
    frame: pl.DataFrame
    """The changed cells: the keys, `column`, `old`, `new`, `change` and `percent`; and each side's flags and line."""

    @property
    def query(self) -> pl.LazyFrame:
        return self.frame.lazy().drop(INDICES)

    @property
    def totals(self) -> pl.DataFrame:
        """Those of the changed cells that matter most: the national totals, or the totals that a sheet reports."""
        table = self.new.main
        if isinstance(table, EvaluatedSheet):
            return self.frame.filter(is_grand_total(table), pl.col("column").is_in(main_columns(table)))
        is_all_gases = pl.col("gas") == TOTAL
        return self.frame.filter(pl.col("category") == TOTAL, (pl.col("column") == "co2e") == is_all_gases)


def main_columns(result: EvaluatedSheet) -> list[str]:
    """Those that a sheet reports, or else all that it adds up."""
    return list(dict.fromkeys(report.column for report in result.sheet.reports)) or list(result.sheet.totals)


def is_grand_total(result: EvaluatedSheet) -> pl.Expr:
    axes = [axis.id for axis in result.axes if axis.role == "rows"]
    return pl.all_horizontal(pl.col(key) == TOTAL for key in (*axes, "line"))


def difference(old: Run, new: Run) -> Difference:
    if isinstance(old.main, Summary) and isinstance(new.main, Summary):
        require_one_scheme(old.main.scheme, new.main.scheme)
    if not can_be_paired(old.main, new.main):
        message = phrase(
            "the old lines go by {before} and the new ones by {after}, so they cannot be paired",
            before=listed(_required_keys(old.main)) or phrase("nothing"),
            after=listed(_required_keys(new.main)) or phrase("nothing"),
        )
        fix = phrase("give the missing key to one side, with a column or --set")
        raise DataError([error("diff", message, None, fix)])
    pairs = PairedLines(old.main, new.main)
    return Difference(old, new, [*pairs.keys, "line"], pairs.changed_cells())


def require_one_scheme(old: str, new: str) -> None:
    if old != new:
        message = phrase(
            "the old summary has the categories of {old}, and the new one those of {new}", old=old, new=new
        )
        fix = phrase("run both in one scheme of categories: a code may stand for another source in each")
        raise DataError([error("diff", message, None, fix)])


def can_be_paired(old: Table, new: Table) -> bool:
    return set(_required_keys(old)) == set(_required_keys(new))


def _required_keys(table: Table) -> list[str]:
    return [*table.cases, *(axis.id for axis in table.axes if not axis.optional)]


class PairedLines:
    """The lines of two tables side by side. A line that only one has is empty on the other side."""

    def __init__(self, old: Table, new: Table, all_years: bool = False) -> None:
        self._tables = old, new
        keys = [key for table in (new, old) for key in (*table.cases, *(axis.id for axis in table.axes))]
        self.keys = list(dict.fromkeys(keys))
        before = self._side(old, "old", all_years)
        after = self._side(new, "new", all_years)
        on = [*self.keys, _IS_TOTAL, _NTH]
        frame = after.join(before, on=on, how="full", coalesce=True, nulls_equal=True, maintain_order="left_right")
        self.frame = frame.with_columns(line=pl.coalesce("new line", "old line")).with_row_index(_POSITION)

    def _side(self, table: Table, side: str, all_years: bool) -> pl.DataFrame:
        index = INDICES[SIDES.index(side)]
        query = query_of(table, index, blank_zeros=False, all_years=all_years)
        frame = query.with_columns(pl.selectors.enum().cast(pl.String)).collect()
        is_total = pl.col("line") == TOTAL
        absent = [key for key in self.keys if key not in frame]
        frame = frame.with_columns(pl.when(is_total).then(pl.lit(TOTAL)).alias(key) for key in absent)
        # Only without rows do the keys not tell a line from its total, or from the next line.
        has_no_rows = all(axis.role != "rows" for axis in table.axes)
        frame = frame.with_columns((is_total & has_no_rows).alias(_IS_TOTAL))
        frame = frame.with_columns(pl.int_range(pl.len()).over(*self.keys, _IS_TOTAL).alias(_NTH))
        own = [name for name in frame.columns if name not in (*self.keys, _IS_TOTAL, _NTH, index)]
        return frame.rename({name: f"{side} {name}" for name in own})

    def changed_cells(self) -> pl.DataFrame:
        """As `Difference.frame` has them."""
        old, new = self._tables
        parts = [self._changed_in(name) for name in dict.fromkeys([*new.columns, *old.columns])]
        return pl.concat(parts).sort(_POSITION, maintain_order=True).drop(_POSITION)

    def _changed_in(self, name: str) -> pl.DataFrame:
        def part(side: str, column: str, dtype: type[pl.DataType]) -> pl.Expr:
            return pl.col(f"{side} {column}") if f"{side} {column}" in self.frame else pl.lit(None, dtype)

        before, after = (part(side, name, pl.Float64) for side in SIDES)
        flags = [part(side, flags_of(name), FLAGS_TYPE).fill_null(0) & ANY_KEY for side in SIDES]
        measures = [table.columns[name].measure for table in self._tables if name in table.columns]
        is_comparable = pl.lit(measures[0].to(measures[-1]) == 1)
        if measures[0].per_line:
            is_comparable &= part("old", UNIT, pl.String).eq_missing(part("new", UNIT, pl.String))
        is_close = (before.is_close(after, rel_tol=RELATIVE_NOISE) & is_comparable).fill_null(False)
        is_changed = (flags[0] != flags[1]) | ~(is_close | (before.is_null() & after.is_null()))
        change = pl.when(is_comparable).then(after - before)
        values = {"old": before, flags_of("old"): flags[0], "new": after, flags_of("new"): flags[1], "change": change}
        percent = pl.when(before != 0).then(change / before.abs() * 100)
        frame = self.frame.filter(is_changed).with_columns(column=pl.lit(name), percent=percent, **values)
        return frame.select(_POSITION, *self.keys, "line", "column", *values, "percent", *INDICES)

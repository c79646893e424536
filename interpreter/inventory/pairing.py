"""Which line of one sheet stands for which row of another."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cached_property

import polars as pl

from dsl.checking import select
from dsl.model import MISSING, Link, Row, Selector, Term
from interpreter.binding import BLANK_CODE, AxisRows, Lines
from interpreter.evaluating import Evaluation
from interpreter.series import FLAGS_TYPE, Cells, filtered, positions_to

SOURCE, TARGET = "#source", "#target"
_AMOUNT, _ONE_CASE = "#amount", "#one case"


def selector_of(evaluation: Evaluation, terms: tuple[Term, ...]) -> Selector:
    return select(terms, evaluation.lines.sheet.axes, evaluation.findings)


def selected(lines: Lines, selector: Selector) -> pl.Series:
    def matches(codes: dict[str, int]) -> bool:
        return selector.matches({axis: lines.names(axis, code) for axis, code in codes.items()})

    return lines.by(selector.axes, matches).where(bool)


def _numbered(lines: Lines, keys: Iterable[str], name: str) -> list[pl.Series]:
    return [*(lines.frame[key] for key in keys), positions_to(lines.height).alias(name)]


@dataclass(eq=False)
class Pairing:
    """One link, between the lines of its source and those of the sheet that has it."""

    link: Link
    source: Evaluation
    target: Lines
    supplied: Collection[Lines]
    """All of the inventory's data: a row that one file adds without a group may have its group in another."""
    adopts: bool = False
    """Whether an open axis of the target takes in the rows that it lacks."""
    _pairs: dict[str, pl.DataFrame] = field(default_factory=dict, init=False)

    @cached_property
    def _selector(self) -> Selector:
        return selector_of(self.source, self.link.at)

    @cached_property
    def _pinned(self) -> set[str | None]:
        return {term.axis for term in self._selector.terms if not term.excluded}

    @cached_property
    def axes(self) -> list[str]:
        """Those that both sheets have, unless the link says `at` which row."""
        own = (axis.id for axis in self.target.sheet.axes_of("rows", "each"))
        return [axis for axis in own if axis in self.source.lines.axis_rows and axis not in self._pinned]

    @cached_property
    def offers(self) -> pl.DataFrame:
        """Each `SOURCE` line under the target's codes, which are null where it has no such row."""
        source = self.source.lines
        # As in a total, memo items stay out where the link adds across an axis.
        added = [axis.id for axis in source.sheet.axes_of("rows") if axis.id not in (*self.axes, *self._pinned)]
        frame = pl.DataFrame([*_numbered(source, source.cases, SOURCE), *map(self._codes, self.axes)])
        return filtered(frame, selected(source, self._selector) & source.counted_along(added))

    def pairs(self, column: str) -> pl.DataFrame:
        """Each `TARGET` line on which that column has this link, with each `SOURCE` line that it takes."""
        if column not in self._pairs:
            self._pairs[column] = self._paired(column)
        return self._pairs[column]

    def _paired(self, column: str) -> pl.DataFrame:
        keys = [*self.target.cases, *self.axes]
        has_link = self.target.forms(column).where(lambda form: self.link in form.links)
        targets = filtered(pl.DataFrame(_numbered(self.target, keys, TARGET)), has_link)
        if not keys:
            return targets.join(self.offers, how="cross", maintain_order="left_right")
        return targets.join(self.offers, on=keys, maintain_order="left_right")

    def totals(self) -> Cells:
        """For each target line, the source's total in its case; missing where that has no number."""
        source, cases = self.source.lines, list(self.target.cases)
        added = [axis.id for axis in source.sheet.axes_of("rows") if axis.id not in self._pinned]
        frame = source.frame.select(*cases, self.source.cells[self.link.column].number.alias(_AMOUNT))
        frame = frame.filter(selected(source, self._selector) & source.counted_along(added)).drop_nulls(_AMOUNT)
        keys = cases or [_ONE_CASE]
        sums = frame.with_columns(**{_ONE_CASE: 0}).group_by(keys).agg(pl.col(_AMOUNT).sum())
        lines = self.target.frame.with_columns(**{_ONE_CASE: 0}).select(keys)
        number = lines.join(sums, on=keys, how="left", maintain_order="left")[_AMOUNT]
        return Cells(number, number.is_null().cast(FLAGS_TYPE) * MISSING).tidy()

    def _codes(self, axis: str) -> pl.Series:
        rows, known_rows = self.source.lines.rows(axis), self.target.axis_rows[axis]
        return rows.spread(lambda row: self._counterpart(row, known_rows), pl.UInt32).alias(axis)

    def _counterpart(self, row: Row, known_rows: AxisRows) -> int | None:
        if not row.id:
            return BLANK_CODE
        if not any(row.names):
            others = (
                lines.axis_rows[known_rows.axis.id] for lines in self.supplied if known_rows.axis.id in lines.axis_rows
            )
            namesakes = (other.rows[other.find(row.id) or BLANK_CODE] for other in others)
            row = next((namesake for namesake in namesakes if namesake.id and any(namesake.names)), row)
        own = known_rows.find(row.id) or (known_rows.adopt(row) if self.adopts else None)
        return own or next(filter(None, map(known_rows.find, filter(None, row.names))), None)

"""Sums across lines: `sum(X)` in a formula, and the total lines of the form."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping

import polars as pl

from dsl.model import DEFAULTED_ZERO, MISSING, Sum
from dsl.text import YEAR
from interpreter.binding import TOTAL_CODE, Lines, sorting_axes
from interpreter.series import Cells, add_up, any_of, combine, constant, settled, surely, terms

CASE, ORDER, LINES = "#case", "#order", "#lines"
"""Columns of the frames of total lines, beside their keys and sums."""


def left_out_of(name: str) -> str:
    return f"{name}#left out"


def measure_of(name: str) -> str:
    return f"{name}#measure"


def window(lines: Lines, node: Sum) -> tuple[pl.Series, pl.Series]:
    """For a `sum(X)`: a number that the lines of one sum share, and whether each line counts in it."""
    choice = [axis.id for axis in lines.sheet.axes_of("choice") if axis.id == node.axis]
    if node.axis == YEAR:
        return lines.timeline.series, constant(True, lines.height, pl.Boolean)
    along = [node.axis] if node.axis and not choice else [axis.id for axis in lines.sheet.axes_of("rows")]
    fixed = [*(name for name in sorting_axes(lines) if name not in along), *choice]

    groups, _ = combine([lines.case_numbers, *(lines.frame[key] for key in fixed)])
    axis = node.axis
    if not axis or not node.among:
        return groups, lines.counted_along(along)

    def counts(codes: dict[str, int]) -> bool:
        row = lines.row(axis, codes[axis])
        path, memo = [*row.groups, row.id], lines.axis_rows[axis].memo_item(codes[axis], lines.copies(codes))
        # A memo group has a sum of its own, as it has a subtotal.
        return node.among in (path[path.index(memo.id) :] if memo else row.names)

    return groups, lines.by([axis, *lines.memo_copies], counts).where(bool)


def keyed(lines: Lines) -> pl.DataFrame:
    """What tells the lines apart and orders them, under the names that total lines have."""
    keys = [lines.frame[key] for key in (*lines.cases, *sorting_axes(lines))]
    return pl.DataFrame([lines.order.alias(ORDER), lines.case_numbers.alias(CASE), *keys])


def terms_of_totals(lines: Lines) -> pl.Series:
    """For each total line, the list of the lines that it adds."""
    return total_lines(lines, {}, with_lines=True)[LINES].list.sort()


def total_lines(lines: Lines, columns: Mapping[str, Cells], with_lines: bool = False) -> pl.DataFrame:
    """A line for every combination of groups that has data, with `LINES` listing its terms if asked.

    Each axis in turn adds the lines so far into the groups above them. A column whose unit differs from line
    to line also has `measure_of`: the position of the unit in `Lines.measures`, if its numbers share one.
    """
    keys = [*lines.cases, CASE, *sorting_axes(lines)]
    frame = keyed(lines).with_columns(term for name in columns for term in terms(name, columns[name]))
    more = [pl.col(keys).first()]
    for name, cells in columns.items():
        measures = lines.measures(name)
        if len(measures.values) > 1:
            # A line of notation keys need not name its unit, and its defaulted zeros then have none.
            unitless = cells.has(DEFAULTED_ZERO) & measures.where(lambda unit: unit.per_line)
            code = pl.when(cells.number.is_not_null() & ~unitless).then(measures.index)
            frame = frame.with_columns(code.alias(measure_of(name)), code.alias(f"{name}#most"))
            more += [pl.col(measure_of(name)).min(), pl.col(f"{name}#most").max()]
    if with_lines:
        frame = frame.with_columns(pl.concat_list(pl.int_range(pl.len(), dtype=pl.UInt32)).alias(LINES))
        more.append(pl.col(LINES).list.explode(empty_as_null=False))
    axes = [axis.id for axis in lines.axes if axis.role == "rows"]
    totals = [] if axes else [add_up(frame, ORDER, [*columns], *more)]
    for axis in reversed(axes):
        so_far = pl.concat([frame, *totals], how="diagonal_relaxed") if totals else frame
        totals += [
            add_up(part, ORDER, [*columns], *more)
            for part in _under_each_total(lines.having(so_far) if totals else lines, so_far, axis)
        ]
    result = pl.concat([frame.clear(), *totals], how="diagonal_relaxed")
    result = result.with_columns(part for name in columns for part in _total_cells(lines, result, name))
    return pl.concat([result, _empty_grand_totals(lines, result, axes)], how="diagonal_relaxed").sort(ORDER)


def page_keys(lines: Lines) -> list[str]:
    """What no total adds across: the case, and the copies."""
    return [CASE, *(axis.id for axis in lines.sheet.axes_of("each"))]


def _stride(lines: Lines, axis: str) -> int:
    axes = sorting_axes(lines)
    return math.prod(len(lines.axis_rows[inner].rows) for inner in axes[axes.index(axis) + 1 :])


def moved(lines: Lines, frame: pl.DataFrame, axis: str, codes: pl.Series) -> pl.DataFrame:
    """The lines with other codes on one axis, and the `ORDER` that goes with those."""
    result = frame.with_columns(codes.alias(axis))
    return result.with_columns(
        frame[ORDER] + (lines.ranks(axis, result) - lines.ranks(axis, frame)) * _stride(lines, axis)
    )


def _under_each_total(lines: Lines, frame: pl.DataFrame, axis: str) -> list[pl.DataFrame]:
    """The lines under the name of their total, then of their outermost group, and so on inwards."""
    known_rows, stride = lines.axis_rows[axis], _stride(lines, axis)
    ranks = functools.cache(known_rows.ranks)

    def moves(codes: dict[str, int]) -> tuple[tuple[int, tuple[int, int]], ...]:
        """By depth, the code of a total above the line, and how much further on it stands."""
        copies = tuple(lines.copies(codes))
        totals, place = known_rows.totals_above(codes[axis], copies), ranks(copies)
        return tuple((depth, (code, (place[code] - place[codes[axis]]) * stride)) for depth, code in totals.items())

    above, parts = lines.by([axis, *lines.memo_copies], moves), []
    for depth in sorted({depth for totals in above.values for depth, _ in totals}):
        move = above.regroup(lambda totals: dict(totals).get(depth))
        some = next(filter(None, move.values))
        code = move.spread(lambda moved: (moved or some)[0], pl.UInt32)
        order = frame[ORDER] + move.spread(lambda moved: (moved or some)[1], pl.Int64)
        part = frame.with_columns(code.alias(axis), order)
        parts.append(part if all(move.values) else part.filter(move.where(bool)))
    return parts


def _total_cells(lines: Lines, totals: pl.DataFrame, name: str) -> list[pl.Series]:
    cells, passed_over = settled(totals, name)
    parts = [] if passed_over is None else [passed_over.alias(left_out_of(name))]
    measures = lines.measures(name)
    if measure_of(name) in totals:
        codes = totals[measure_of(name)]
        unknown = pl.Series([unit.per_line for unit in measures.values])[codes]
        mixed = surely((codes != totals[f"{name}#most"]) | unknown)
        parts.append(codes.set(mixed, None))
    else:
        mixed = cells.number.is_not_null() & any(unit.per_line for unit in measures.values)
    if mixed.any():
        cells = Cells(cells.number.set(mixed, None), cells.all_flags.set(mixed, MISSING))
    return [*parts, *cells.named(name)]


def _empty_grand_totals(lines: Lines, totals: pl.DataFrame, axes: list[str]) -> pl.DataFrame:
    """A page that holds nothing but memo items still has its total line."""
    if not axes or not any(lines.memo.values):
        return totals.clear()
    # Memo items come last, so such a page starts with one.
    frame = keyed(lines)
    changes = (frame[key][1:] != frame[key][:-1] for key in page_keys(lines))
    starts = pl.concat([pl.Series([True]), any_of(changes, lines.height - 1)]) & lines.is_memo
    if not starts.any():
        return totals.clear()
    pages = frame.filter(starts)
    for axis in axes:
        pages = moved(lines, pages, axis, constant(TOTAL_CODE, pages.height, pl.UInt32))
    return pages.filter(~pl.col(ORDER).is_in(totals[ORDER].implode()))

"""Sums across lines: `sum(X)` in a formula, and the total lines of the form."""

from __future__ import annotations

import functools
import math
from collections.abc import Mapping, Sequence

import polars as pl

from dsl.formula import Sum
from dsl.notation import DEFAULTED_ZERO, MISSING
from interpreter.binding.arranging import sorting_axes
from interpreter.binding.lines import CASE, ORDER, Lines
from interpreter.binding.roster import TOTAL_CODE
from interpreter.evaluating.expressions import Cells, left_out, sum_flags, term_state, where_numeric
from interpreter.reading import flags_of
from interpreter.series import any_of, combine, constant

LINES = "#lines"


def state_of(name: str) -> str:
    return f"{name}#state"


def left_out_of(name: str) -> str:
    return f"{name}#left out"


def measure_of(name: str) -> str:
    return f"{name}#measure"


def terms(name: str, cells: Cells) -> list[pl.Series]:
    """A column as `add_up` takes it."""
    state = (
        [] if cells.flags is None else [pl.select(term_state(pl.lit(cells.flags))).to_series().alias(state_of(name))]
    )
    return [cells.number.alias(name), *state]


def add_up(frame: pl.DataFrame, key: str, names: Sequence[str], *more: pl.Expr) -> pl.DataFrame:
    """The terms added for each value of the key. The result can be added further."""
    # Polars adds the groups of an unsorted frame in whatever order its threads finish.
    frame = frame.set_sorted(key) if frame[key].is_sorted() else frame.sort(key, maintain_order=True)
    states = [pl.col(state_of(name)).bitwise_or() for name in names if state_of(name) in frame]
    query = frame.lazy().group_by(key, maintain_order=True).agg(*(pl.col(name).sum() for name in names), *states, *more)
    return query.collect(engine="in-memory")


def settled(frame: pl.DataFrame, name: str) -> tuple[Cells, pl.Series | None]:
    """Added terms as values again, and the keys NE and C that they leave out."""
    if state_of(name) not in frame:
        return Cells(frame[name]), None
    state = pl.col(state_of(name))
    sums = frame.select(
        where_numeric(pl.col(name), sum_flags(state)), sum_flags(state).alias("#flags"), left_out(state).alias("#out")
    )
    return Cells(sums[name], sums["#flags"]).tidy(), sums["#out"]


def window(lines: Lines, node: Sum) -> tuple[pl.Series, pl.Series]:
    """For a `sum(X)`: a number that the lines of one sum share, and whether each line counts in it."""
    along = [node.axis] if node.axis else [each.id for each in lines.sheet.axes_of("rows")]
    fixed = [each for each in sorting_axes(lines) if each not in along]

    groups, _ = combine([lines.frame[key] for key in (CASE, *fixed)])
    if not (axis := node.axis) or not node.among:
        return groups, lines.counted_along(along)

    def counts(codes: dict[str, int]) -> bool:
        row = lines.row(axis, codes[axis])
        path, memo = [*row.groups, row.id], lines.rosters[axis].memo_item(codes[axis], lines.copies(codes))
        # A memo group has a sum of its own, as it has a subtotal.
        return node.among in (path[path.index(memo.id) :] if memo else row.names)

    return groups, lines.by([axis, *lines.memo_copies], counts).where(bool)


def window_sum(groups: pl.Series, counted: pl.Series, operand: Cells) -> tuple[Cells, pl.Series | None]:
    """On each line, the sum of its group, and the keys NE and C that it leaves out."""
    sums = add_up(pl.DataFrame([groups.alias(CASE), *terms("sum", operand)]).filter(counted), CASE, ["sum"])
    spread = groups.alias(CASE).to_frame().join(sums, on=CASE, how="left", maintain_order="left")
    if spread["sum"].has_nulls() and state_of("sum") not in spread:
        # Nothing at all is a zero that nobody typed, whether or not other lines have flags.
        spread = spread.with_columns(
            pl.when(pl.col("sum").is_not_null()).then(term_state(pl.lit(0))).alias(state_of("sum"))
        )
    return settled(spread.fill_null(0), "sum")


def total_lines(lines: Lines, columns: Mapping[str, Cells], with_lines: bool = False) -> pl.DataFrame:
    """A line for every combination of groups that has data, with `LINES` listing its terms if asked.

    Each axis in turn adds the lines so far into the groups above them. A column whose unit differs from line
    to line also has `measure_of`: the position of the unit in `Lines.measures`, if its numbers share one.
    """
    keys = [*lines.cases, CASE, *sorting_axes(lines)]
    frame = lines.frame.select(ORDER, *keys).with_columns(
        term for name in columns for term in terms(name, columns[name])
    )
    more = [pl.col(keys).first()]
    for name, cells in columns.items():
        if len((measures := lines.measures(name)).values) > 1:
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
            for part in _lifted(lines.having(so_far) if totals else lines, so_far, axis)
        ]
    result = pl.concat([frame.clear(), *totals], how="diagonal_relaxed")
    result = result.with_columns(part for name in columns for part in _total_cells(lines, result, name))
    return pl.concat([result, _empty_grand_totals(lines, result, axes)], how="diagonal_relaxed").sort(ORDER)


def page_keys(lines: Lines) -> list[str]:
    """What no total adds across: the case, and the copies."""
    return [CASE, *(axis.id for axis in lines.sheet.axes_of("each"))]


def _stride(lines: Lines, axis: str) -> int:
    axes = sorting_axes(lines)
    return math.prod(len(lines.rosters[each].rows) for each in axes[axes.index(axis) + 1 :])


def moved(lines: Lines, frame: pl.DataFrame, axis: str, codes: pl.Series) -> pl.DataFrame:
    """The lines with other codes on one axis, and the `ORDER` that goes with those."""
    result = frame.with_columns(codes.alias(axis))
    return result.with_columns(
        frame[ORDER] + (lines.ranks(axis, result) - lines.ranks(axis, frame)) * _stride(lines, axis)
    )


def _lifted(lines: Lines, frame: pl.DataFrame, axis: str) -> list[pl.DataFrame]:
    """The lines under the name of their total, then of their outermost group, and so on inwards."""
    roster, stride = lines.rosters[axis], _stride(lines, axis)
    ranks = functools.cache(roster.ranks)

    def moves(codes: dict[str, int]) -> tuple[tuple[int, tuple[int, int]], ...]:
        """By depth, the code of a total above the line, and how much further on it stands."""
        copies = tuple(lines.copies(codes))
        totals, place = roster.totals_above(codes[axis], copies), ranks(copies)
        return tuple((depth, (code, (place[code] - place[codes[axis]]) * stride)) for depth, code in totals.items())

    above, parts = lines.by([axis, *lines.memo_copies], moves), []
    for depth in sorted({depth for totals in above.values for depth, _ in totals}):
        move = above.regroup(lambda totals: dict(totals).get(depth))
        some = next(filter(None, move.values))
        code = move.spread(lambda each: (each or some)[0], pl.UInt32)
        order = frame[ORDER] + move.spread(lambda each: (each or some)[1], pl.Int64)
        part = frame.with_columns(code.alias(axis), order)
        parts.append(part if all(move.values) else part.filter(move.where(bool)))
    return parts


def _total_cells(lines: Lines, totals: pl.DataFrame, name: str) -> list[pl.Series]:
    cells, passed_over = settled(totals, name)
    parts = [] if passed_over is None else [passed_over.alias(left_out_of(name))]
    measures = lines.measures(name)
    if measure_of(name) in totals:
        codes = totals[measure_of(name)]
        unknown = pl.Series([unit.per_line for unit in measures.values]).gather(codes)
        mixed = ((codes != totals[f"{name}#most"]) | unknown).fill_null(False)
        parts.append(codes.set(mixed, None))
    else:
        mixed = cells.number.is_not_null() & any(unit.per_line for unit in measures.values)
    if mixed.any():
        cells = Cells(cells.number.set(mixed, None), cells.all_flags.set(mixed, MISSING))
    return [*parts, cells.number.alias(name), *([] if cells.flags is None else [cells.flags.alias(flags_of(name))])]


def _empty_grand_totals(lines: Lines, totals: pl.DataFrame, axes: list[str]) -> pl.DataFrame:
    """A page that holds nothing but memo items still has its total line."""
    keys = [ORDER, *lines.cases, CASE, *sorting_axes(lines)]
    if not axes or not any(lines.memo.values):
        return totals.clear()
    # Memo items come last, so such a page starts with one.
    changes = (lines.frame[key][1:] != lines.frame[key][:-1] for key in page_keys(lines))
    starts = pl.concat([pl.Series([True]), any_of(changes, lines.height - 1)]) & lines.is_memo
    if not starts.any():
        return totals.clear()
    pages = lines.frame.select(keys).filter(starts)
    for axis in axes:
        pages = moved(lines, pages, axis, constant(TOTAL_CODE, pages.height, pl.UInt32))
    return pages.filter(~pl.col(ORDER).is_in(totals[ORDER].implode()))

"""`summary(GAS, CATEGORY)`: the defaults that a sheet takes from the inventory's own summary."""

from __future__ import annotations

from collections.abc import Iterable

import polars as pl

from dsl.library import reporting_unit, scheme_of
from dsl.model import MISSING, SummaryTotal
from dsl.text import GAS, Findings, phrase
from interpreter.binding import Lines
from interpreter.inventory.summary import Summary
from interpreter.series import Cells

_SOURCE = "#source"


def summary_sources(summary: Summary, lines: Lines, name: str, total: SummaryTotal) -> tuple[pl.Series, pl.Series]:
    """For each line, the line of the summary that its input `name` takes or else null, and what converts from Gg."""
    wanted = {"category": total.category, GAS: total.gas}
    codes = {axis: [code for code, row in enumerate(summary.rows[axis]) if row.id == wanted[axis]] for axis in wanted}
    is_total = [pl.col(axis).is_in(codes[axis]) for axis in wanted]
    totals = summary.frame.with_row_index(_SOURCE).filter(*is_total, summary.scheme == scheme_of(lines.sheet))
    # The constant key serves an inventory that has no case keys.
    keys = [*(pl.col(key).cast(pl.UInt32) for key in summary.cases), pl.lit(0).alias(GAS)]
    on = [*summary.cases, GAS]
    found = lines.frame.with_columns(keys).select(on).join(totals.with_columns(keys), on, "left", maintain_order="left")
    scales = lines.measures(name).spread(lambda unit: float(reporting_unit().to(unit) or 1), pl.Float64)
    return found[_SOURCE], scales


def summary_cells(summary: Summary, lines: Lines, name: str, total: SummaryTotal) -> Cells:
    sources, scales = summary_sources(summary, lines, name, total)
    cells = Cells.of(summary.frame, "emissions")
    return Cells(cells.number[sources] * scales, cells.all_flags[sources].fill_null(MISSING)).tidy()


def refuse_circles(read: Summary, final: Summary, sheets: Iterable[Lines], findings: Findings) -> None:
    """A total that sheets have `read` must still be the same in the `final` summary, which has their figures too."""
    for lines in sheets:
        for total in lines.sheet.summary_totals:
            before, after = (summary_cells(summary, lines, lines.sheet.inputs[0], total) for summary in (read, final))
            is_same = before.number.is_close(after.number).fill_null(before.number.is_null() & after.number.is_null())
            if not is_same.all():
                message = phrase("this is a circular reference: {total} holds figures that depend on it", total=total)
                findings.error(
                    "cycle", message, total.place, phrase("read another gas or category, or type the figure")
                )

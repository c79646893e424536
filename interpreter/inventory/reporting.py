"""Each line's emissions under its category and gas."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from dsl.library import reporting_unit
from dsl.model import Axis, Report, Row
from dsl.text import GAS
from interpreter.binding import scaled
from interpreter.evaluating import EvaluatedSheet

LINE, COLUMN, SCALE, CATEGORY, EMISSIONS, FLAGS = ("#line", "#column", "#scale", "#category", "#emissions", "#flags")
GAS_CODE = "#gas"


class Categories:
    """The list of categories, and any memo item of a sheet's own that it lacks."""

    def __init__(self, axis: Axis) -> None:
        self.rows = list(axis.rows)
        self.codes = {row.id: code for code, row in enumerate(self.rows)}

    def is_memo(self, name: str) -> bool:
        row = self.rows[self.codes[name]]
        return any(self.rows[self.codes[each]].memo for each in (*row.groups, row.id))

    def of(self, stated: str, names: Sequence[str], memo: tuple[Row, Row] | None) -> int:
        if memo is None:
            narrower = (name for name in names if name in self.codes and stated in self.rows[self.codes[name]].groups)
            return self.codes[next(narrower, stated)]
        row, holder = memo
        known = next((name for name in (*row.names, stated) if name in self.codes and self.is_memo(name)), None)
        name = known or (f"{holder.id} (memo)" if holder.id in self.codes else holder.id)
        if name not in self.codes:
            self.codes[name] = len(self.rows)
            self.rows.append(Row(name, holder.label, memo=True))
        return self.codes[name]


def emissions_of(result: EvaluatedSheet, categories: Categories, gases: Axis) -> pl.DataFrame:
    """One row for each line and gas that the sheet reports, in Gg."""
    lines, sheet = result.lines, result.sheet
    gas_codes = {row.id: code for code, row in enumerate(gases.leaves)}

    def in_force(variant: tuple[int, ...]) -> tuple[Report, ...]:
        """For each gas, those of the narrowest block that reports it."""
        by_gas: dict[str | None, list[Report]] = {}
        for reports in (sheet.blocks[index].reports for index in variant):
            by_gas |= {report.gas: [each for each in reports if each.gas == report.gas] for report in reports}
        return tuple(report for reports in by_gas.values() for report in reports)

    def part(report: Report) -> pl.DataFrame:
        rows = lines.all_names(axis.id for axis in lines.axes)
        category = rows.paired(lines.memo).regroup(lambda pair: categories.of(report.category, *pair))
        gas = lines.rows(GAS).regroup(lambda row: gas_codes[report.gas or row.id])
        ratios = lines.measures(report.column).regroup(lambda unit: unit.to(reporting_unit()))
        cells = result.evaluation.cells[report.column]
        columns: dict[str, pl.Series | pl.Expr] = {
            CATEGORY: category.spread(int, pl.UInt32),
            GAS_CODE: gas.spread(int, pl.UInt32),
            EMISSIONS: scaled(cells.number, ratios),
            FLAGS: cells.all_flags,
            SCALE: ratios.spread(lambda ratio: float(ratio or 1), pl.Float64),
            COLUMN: pl.lit(report.column),
        }
        frame = lines.frame.select(*lines.cases, pl.int_range(pl.len(), dtype=pl.UInt32).alias(LINE), **columns)
        return frame.filter(lines.variants.where(lambda variant: report in in_force(variant)))

    return pl.concat(map(part, sheet.reports))

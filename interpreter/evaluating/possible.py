"""Values per unit of the line that nothing could have, such as a calorific value per m3 that was meant per million."""

from __future__ import annotations

import polars as pl

from dsl.model import figure
from dsl.text import BOUNDS_TABLE, UNIT, Diagnostic, phrase, warning
from dsl.units import Unit
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.sizing import report_on, stakes
from interpreter.series import constant, surely


def caution_on_impossible(evaluation: Evaluation, name: str) -> pl.Series:
    """Warn of the typed values outside the table of bounds, and give their lines."""
    lines, declared = evaluation.lines, evaluation.lines.sheet.columns[name].measure
    if name not in lines.fields or not (declared.per_line and declared.is_factor):
        return constant(False, lines.height, pl.Boolean)
    table = lines.library.table(BOUNDS_TABLE)

    def bounds(units: tuple[Unit, Unit | None]) -> tuple[float, float] | None:
        measure, own = units
        factor = own and table.find({UNIT: (own.text, own.kind)})
        if not factor or not (ratio := factor.unit.to(measure)) or factor.low is None or factor.high is None:
            return None
        return factor.low * float(ratio), factor.high * float(ratio)

    found = lines.measures(name).paired(lines.line_units).regroup(bounds)
    low, high = (found.spread(lambda ends: ends and ends[end], pl.Float64) for end in (0, 1))
    number = evaluation.cells[name].number
    beyond = surely(evaluation.is_typed(name) & (number > 0) & ((number < low) | (number > high)))

    def impossible(line: int) -> Diagnostic:
        unit, title = lines.measures(name)[line], lines.sheet.columns[name].title
        message = phrase(
            "{title} is {shown} {unit}, and can only be", title=title, shown=evaluation.shown(name, line), unit=unit
        )
        message += phrase(" from {low} to {high}", low=figure(low[line], digits=3), high=figure(high[line], digits=3))
        fix = phrase("check the unit of the line; give it in [{unit}], or name its own unit in the header", unit=unit)
        return warning("impossible", message, lines.place(line, name), fix, cause=name)

    report_on(lines, beyond, impossible, evaluation.findings, lambda: stakes(evaluation, name))
    return beyond

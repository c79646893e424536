"""Values beyond the `min` and `max` of their column, or beyond what such a quantity can be."""

from __future__ import annotations

import functools

import polars as pl

from dsl.model import Column, figure
from dsl.text import BOUNDS_TABLE, UNIT, Diagnostic, error, phrase, warning
from dsl.units import Unit
from interpreter.checks.sizing import line_emissions
from interpreter.evaluating import TOLERANCE, Evaluation
from interpreter.series import constant, report, surely

_LAST_DIGITS = 1e-14
"""The relative error that a spreadsheet's own arithmetic leaves in a value, as in 100.00000000000001."""


def check_limits(evaluation: Evaluation) -> None:
    lines = evaluation.lines
    for name in lines.sheet.columns:
        if name in evaluation.cells and _may_pass_limit(evaluation, name):
            describe = functools.partial(_describe_limit, evaluation, name)
            report(evaluation.findings, _lines_past_limit(evaluation, name), describe)
    for name in lines.fields:
        if name.startswith("u("):
            message = phrase("an uncertainty cannot be negative")
            fix = phrase("give half the 95% interval, in percent")
            lines.refuse(lines.frame[name] < 0, name, "limit", message, fix, evaluation.findings)


def _may_pass_limit(evaluation: Evaluation, name: str) -> bool:
    """A quick test, on the smallest and the largest value alone."""
    forms = evaluation.lines.forms(name).values
    if all(form.minimum is None and form.maximum is None for form in forms):
        return False
    number = evaluation.cells[name].number
    extremes = [value for value in (number.min(), number.max()) if isinstance(value, float)]
    return any(_limit_passed(form, value) for form in forms for value in extremes)


def _lines_past_limit(evaluation: Evaluation, name: str) -> pl.Series:
    forms = evaluation.lines.forms(name)
    number = evaluation.cells[name].number
    is_computed = ~evaluation.is_typed(name)
    slack = is_computed.cast(pl.Float64) * TOLERANCE + number.abs() * _LAST_DIGITS
    minimum = forms.spread(lambda form: form.minimum, pl.Float64)
    maximum = forms.spread(lambda form: form.maximum, pl.Float64)
    return surely(number + slack < minimum) | surely(number - slack > maximum)


def _limit_passed(form: Column, value: float) -> str:
    """The limit in words, or nothing if the value keeps to it."""
    if form.minimum is not None and value < form.minimum:
        return phrase("at least {minimum:g}", minimum=form.minimum)
    if form.maximum is not None and value > form.maximum:
        return phrase("at most {maximum:g}", maximum=form.maximum)
    return ""


def _describe_limit(evaluation: Evaluation, name: str, line: int) -> Diagnostic:
    lines = evaluation.lines
    form = evaluation.form(name, line)
    message = phrase(
        "{title} is {value} for {line}, and must be {limit}",
        title=form.title,
        value=evaluation.shown(name, line),
        line=lines.describe(line),
        limit=_limit_passed(form, evaluation.cells[name].number[line]),
    )
    if not lines.filled(name)[line] or not form.is_input:
        fix = phrase("check what it comes from: {formula}", formula=" else ".join(map(str, form.formulas)))
    elif form.unit:
        fix = phrase("correct the value, which is in [{unit}]", unit=lines.measures(name)[line])
    else:
        fix = phrase("correct the value")
    if form.note:
        fix += ". " + form.note
    return error("limit", message, lines.place(line, name), fix)


def check_possible(evaluation: Evaluation, name: str) -> pl.Series:
    """Warn of typed values per unit of the line that are outside the table of bounds, and give their lines.

    An example is a calorific value per m3 that was meant per million m3.
    """
    lines = evaluation.lines
    declared = lines.sheet.columns[name].measure
    if name not in lines.fields or not (declared.per_line and declared.is_factor):
        return constant(False, lines.height, pl.Boolean)
    table = lines.library.table(BOUNDS_TABLE)

    def find_bounds(units: tuple[Unit, Unit | None]) -> tuple[float, float] | None:
        measure, line_unit = units
        factor = line_unit and table.find({UNIT: (line_unit.text, line_unit.kind)})
        if not factor or factor.low is None or factor.high is None:
            return None
        scale = factor.unit.to(measure)
        return (factor.low * float(scale), factor.high * float(scale)) if scale else None

    bounds = lines.measures(name).paired(lines.line_units).regroup(find_bounds)
    low = bounds.spread(lambda ends: ends and ends[0], pl.Float64)
    high = bounds.spread(lambda ends: ends and ends[1], pl.Float64)
    number = evaluation.cells[name].number
    is_impossible = surely(evaluation.is_typed(name) & (number > 0) & ((number < low) | (number > high)))

    def describe(line: int) -> Diagnostic:
        unit = lines.measures(name)[line]
        message = phrase(
            "{title} is {value} {unit}, and can only be from {low} to {high}",
            title=lines.sheet.columns[name].title,
            value=evaluation.shown(name, line),
            unit=unit,
            low=figure(low[line], digits=3),
            high=figure(high[line], digits=3),
        )
        fix = phrase("check the unit of the line; give it in [{unit}], or name its own unit in the header", unit=unit)
        return warning("impossible", message, lines.place(line, name), fix, cause=name)

    lines.warn(is_impossible, describe, evaluation.findings, lambda: line_emissions(evaluation, name))
    return is_impossible

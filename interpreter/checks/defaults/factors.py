"""Inputs whose default comes from a factor table: ranges, and typed values that are far off or have no source."""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence

import polars as pl

from dsl.model import FactorTable, Lookup, figure
from dsl.text import Diagnostic, phrase, warning
from dsl.units import Unit
from interpreter.checks.defaults.inputs import CheckedInput
from interpreter.checks.sizing import changes_a_result
from interpreter.checks.wording import times
from interpreter.evaluating import Found
from interpreter.series import Cells, Classes, surely


def check_ranges(column: CheckedInput, lookups: Sequence[Lookup], chosen: pl.Series) -> None:
    """The middle of a range is used. That needs no warning where neither end would change a result."""
    if column.lines.options.estimate is not None:
        return
    for entries in _entries_with_ranges(column, lookups):
        takes_middle = chosen & _is_range(entries) & column.takes_default
        if not takes_middle.any():
            continue
        if column.is_sample(takes_middle):
            takes_middle &= column.emissions.amounts.ne_missing(0)
        else:
            takes_middle &= _range_matters(column, entries, takes_middle)
        column.warn(takes_middle, functools.partial(_describe_range, column, entries))


def _entries_with_ranges(column: CheckedInput, lookups: Sequence[Lookup]) -> list[Classes[Found]]:
    tables = [column.evaluation.factors(column.name, node) for node in lookups]
    return [entries for entries in tables if any(entry and entry.factor.only_range for entry in entries.values)]


def _is_range(entries: Classes[Found]) -> pl.Series:
    return entries.where(lambda entry: entry and entry.factor.only_range)


def _end_of_range(entries: Classes[Found], end: str) -> pl.Series:
    return entries.spread(lambda entry: entry and entry.value(end), pl.Float64)


def _range_matters(column: CheckedInput, entries: Classes[Found], where: pl.Series) -> pl.Series:
    number = column.cells.number

    def matters_at(end: str) -> pl.Series:
        # The default may be the entry times something else.
        moved = number * _end_of_range(entries, end) / _end_of_range(entries, "mid")
        moved = moved.fill_nan(None).fill_null(_end_of_range(entries, end))
        return changes_a_result(
            column.evaluation, column.name, Cells(moved.zip_with(where, number), column.cells.flags)
        )

    matters = matters_at("high")
    return matters | matters_at("low") if (where & ~matters).any() else matters


def _describe_range(column: CheckedInput, entries: Classes[Found], line: int) -> Diagnostic:
    entry = entries[line]
    assert entry
    message = phrase(
        "the default of {title} for {row} is a range, {low} to {high}; its middle, {middle}, is taken",
        title=column.title,
        row=", ".join(key for key in entry.factor.keys if key != "any") or column.lines.describe(line),
        low=figure(entry.value("low"), digits=12),
        high=figure(entry.value("high"), digits=12),
        middle=figure(entry.value("mid"), digits=12),
    )
    place = column.lines.cell_to_correct(line, column.name)
    return warning("range", message, place, phrase("give your own value, or pass --estimate"), cause=column.name)


def check_typed_factors(column: CheckedInput, lookups: Sequence[Lookup], chosen: pl.Series) -> None:
    """A source excuses a value that differs from its default, but not one that looks like a wrong unit."""
    if column.name not in column.lines.fields:
        return
    departs = chosen & column.departs
    if not departs.any():
        return
    # A zero on either side is meant, and is no wrong unit.
    is_comparable = (column.ratio > 0) & (column.ratio < math.inf)
    is_far = surely(departs & is_comparable & column.is_off_by(column.lines.options.limit("far-off", "default")))
    column.warn_of_departure(is_far, functools.partial(_describe_far_off, column))
    departs &= ~is_far
    for entries in _entries_with_ranges(column, lookups):
        # The Guidelines leave the choice within a range to the compiler.
        from_low = column.cells.number - _end_of_range(entries, "low")
        from_high = column.cells.number - _end_of_range(entries, "high")
        departs &= ~surely(_is_range(entries) & (from_low * from_high <= 0))
    is_fraction = _check_fraction_for_percent(column, departs)
    entries = column.evaluation.factors(column.name, lookups[0])
    is_unsourced = departs & ~is_fraction & ~column.has_source
    column.warn_of_departure(is_unsourced, functools.partial(_describe_unsourced, column, entries))


def check_factors_without_default(column: CheckedInput, is_impossible: pl.Series) -> None:
    """A typed factor has no default on its line to compare with, and is far above every value of its table."""
    lines = column.lines
    lookups = [formula for formula in column.formulas if isinstance(formula, Lookup)]
    if not lookups or column.name not in lines.fields or not column.default.number.has_nulls():
        return
    has_no_default = column.is_typed & column.default.number.is_null() & ~is_impossible
    if not has_no_default.any():
        return
    tables = [lines.sheet.tables[lookup.table] for lookup in lookups]
    largest = lines.measures(column.name).spread(lambda unit: _largest_value(tables, unit), pl.Float64)
    is_far = surely(has_no_default & (column.cells.number > largest * lines.options.limit("far-off", "no_default")))

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{title} is {value}: {times} times the largest default for any line ({default})",
            title=column.title,
            value=column.evaluation.shown(column.name, line),
            times=times(column.cells.number[line] / largest[line]),
            default=figure(largest[line]),
        )
        fix = phrase("check that it is in [{unit}]", unit=lines.measures(column.name)[line])
        return warning("far off", message, lines.place(line, column.name), fix, cause=column.name)

    column.warn(is_far, describe)


def _largest_value(tables: Sequence[FactorTable], unit: Unit) -> float | None:
    """Among the entries that can be given in that unit. None if there is none above zero."""
    factors = [factor for table in tables for layer in table.layers for factor in layer.factors]
    scales = {own: own.to(unit) for own in {factor.unit for factor in factors}}
    values = [(factor.number("high") or 0) * float(scales[factor.unit] or 0) for factor in factors]
    return max((value for value in values if value > 0), default=None)


def _check_fraction_for_percent(column: CheckedInput, departs: pl.Series) -> pl.Series:
    """Warn of values in a column of percent that are about a hundredth of their default, and give their lines."""
    lines = column.lines
    in_percent = lines.measures(column.name).where(lambda unit: unit.is_percent)
    if not in_percent.any():
        return in_percent
    margin = lines.options.limit("far-off", "percent")
    fits_as_fraction = (column.ratio * 100).is_between(1 / margin, margin)
    is_fraction = surely(
        departs & in_percent & (column.cells.number <= 1) & (column.default.number >= 1) & fits_as_fraction
    )

    def describe(line: int) -> Diagnostic:
        message = phrase("{title} is {value}%, and its default is {default}%", **column.words(line))
        percent = figure(column.cells.number[line] * 100)
        fix = phrase("this column is in percent. If you mean {percent}%, type {percent}", percent=percent)
        return warning("far off", message, lines.place(line, column.name), fix, cause=f"{column.name} in percent")

    column.warn_of_departure(is_fraction, describe)
    return is_fraction


def _describe_far_off(column: CheckedInput, line: int) -> Diagnostic:
    ratio = column.ratio[line]
    words = column.words(line)
    if ratio > 1:
        message = phrase("{title} is {value}: {times} times its default ({default})", times=times(ratio), **words)
    else:
        message = phrase(
            "{title} is {value}: its default ({default}) is {times} times as much", times=times(1 / ratio), **words
        )
    fix = phrase("check that it is in [{unit}]", unit=column.lines.measures(column.name)[line])
    return warning("far off", message, column.lines.place(line, column.name), fix, cause=column.name)


def _describe_unsourced(column: CheckedInput, entries: Classes[Found], line: int) -> Diagnostic:
    entry = entries[line]
    message = phrase(
        "{title} is {value} where the default is {default}, and the line has no source", **column.words(line)
    )
    fix = phrase("say where it comes from in a column 'source'")
    if entry:
        fix += "; " + phrase("the default is from {source}", source=entry.factor.source)
    return warning("unsourced", message, column.lines.place(line, column.name), fix, cause=column.name)

"""Typed numbers, from the unit of their header or their percent sign to the unit of the sheet."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction

import polars as pl

from dsl.model import FAULTY, divide
from dsl.text import UNIT, Diagnostic, Findings, error, phrase, warning
from dsl.units import LINE_UNIT, Unit
from interpreter.binding.lines import PERCENT_SIGN, Lines, scale_of, unit_of
from interpreter.binding.measuring.bases import with_bases
from interpreter.binding.measuring.substances import check_unit_words
from interpreter.binding.measuring.typed import typed_units
from interpreter.series import FLAGS_TYPE, Classes, classify, constant, flags_of, report


def convert_units(lines: Lines, findings: Findings) -> Lines:
    names = [name for name in lines.sheet.columns if unit_of(name) in lines.frame]
    for name in names:
        if lines.sheet.columns[name].unit != LINE_UNIT:
            continue
        # `Production (kt)` says what the line's unit is, if nothing else has.
        of_amounts = [code for code, unit in enumerate(lines.units) if unit and unit.dimensions and not unit.per_line]
        says = (pl.col(UNIT) == 0) & pl.col(name).is_not_null() & pl.col(unit_of(name)).is_in(of_amounts)
        lines = lines.having(lines.frame.with_columns(pl.when(says).then(unit_of(name)).otherwise(UNIT).alias(UNIT)))
    typed = typed_units(lines)
    check_unit_words(lines, typed, findings)
    lines = with_bases(lines, typed, findings)
    converted = [column for name in names for column in _converted(lines, name, findings)]
    return lines.having(lines.frame.with_columns(converted).drop(map(unit_of, names))) if names else lines


def scaled(numbers: pl.Series, ratios: Classes[Fraction | None]) -> pl.Series:
    """Times the numerator and over the denominator, so that 500 g is 0.5 kg to the last digit."""

    def part(of: Callable[[Fraction], int]) -> pl.Series:
        return ratios.spread(lambda ratio: ratio and float(of(ratio)), pl.Float64)

    if all(ratio == 1 for ratio in ratios.values):
        return numbers
    return divide(numbers * part(lambda ratio: ratio.numerator), part(lambda ratio: ratio.denominator))  # type: ignore[no-any-return]


def _converted(lines: Lines, name: str, findings: Findings) -> list[pl.Series]:
    measures, printed, numbers = lines.measures(name), lines.sheet.columns[name].measure, lines.frame[name]

    def pair(typed: int, wanted: int, chosen: int) -> tuple[Unit | None, Unit]:
        unit = lines.units[typed]
        return unit and unit.on_line(lines.units[chosen]), measures.values[wanted]

    pairs = classify([lines.frame[unit_of(name)], measures.index, lines.frame[UNIT]], lines.height, pair)
    exact: Classes[Fraction | None] = pairs.regroup(lambda units: units[0].to(units[1]) if units[0] else Fraction(1))
    unfit = exact.where(lambda ratio: ratio is None) & numbers.is_not_null()
    # A form prints one unit above a column, and a row's own unit in a footnote.
    as_printed = pairs.where(lambda units: units[0] and units[0].to(printed) == 1)
    as_printed &= lines.frame[unit_of(name)] != PERCENT_SIGN

    def own_unit(line: int) -> Diagnostic:
        message = phrase(
            "{name} is taken in [{pairs}], the unit of this row, and not in [{printed}]",
            name=name,
            pairs=pairs[line][1],
            printed=printed,
        )
        return warning(
            "row unit", message, lines.place(line, name), phrase("take the unit out of the header if that is right")
        )

    def wrong_unit(line: int) -> Diagnostic:
        typed, wanted = pairs[line]
        needs = phrase("a plain number") if wanted.is_plain else phrase("in [{unit}]", unit=wanted)
        message = phrase(
            "{title} is {needs}, and this value is in [{typed}]",
            title=lines.sheet.columns[name].title,
            needs=needs,
            typed=typed,
        )
        return error("unit", message, lines.place(line, name), phrase("give it in a unit of that kind"))

    report(findings, unfit & as_printed, own_unit)
    refused = unfit & ~as_printed
    report(findings, refused, wrong_unit)
    ratios: Classes[Fraction | None] = exact.regroup(lambda ratio: ratio or Fraction(1))
    columns = [scaled(numbers, ratios).alias(name), ratios.spread(float, pl.Float64).alias(scale_of(name))]  # type: ignore[arg-type]
    if refused.any():
        flags = lines.frame.get_column(flags_of(name), default=constant(0, lines.height, FLAGS_TYPE))
        columns = [columns[0].set(refused, None), flags.set(refused, FAULTY).alias(flags_of(name))]
    return columns

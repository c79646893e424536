"""Units that a workbook shows beside its numbers, by their format: `1,250 kt` for 1250."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

import polars as pl

from dsl.text import UNIT, Diagnostic, Findings, phrase, warning
from dsl.units import LINE_UNIT, Unit, UnitError, multiple, read_unit
from interpreter.binding.lines import CELL_STRIDE, Lines, unit_of
from interpreter.reading import Affix, Formatted
from interpreter.series import classify, constant, report


class _AffixReading(NamedTuple):
    unit: Unit | None = None
    """The unit in which the number is read."""
    doubt: str = ""


def take_shown_units(lines: Lines, findings: Findings) -> Lines:
    """A format gives the unit where nothing else does. One that says something else is pointed out."""
    if not isinstance(lines.table, Formatted):
        return lines
    affixes = lines.table.affixes()
    if not affixes:
        return lines
    distinct = [Affix(), *dict.fromkeys(affixes.values())]
    codes = {line * CELL_STRIDE + column + 1: distinct.index(affix) for (line, column), affix in affixes.items()}
    for name in lines.fields:
        if name not in lines.sheet.columns:
            continue
        shown = lines.addresses(name).replace_strict(codes, default=0, return_dtype=pl.UInt32)
        if shown.max():
            lines = _with_units(lines, name, shown, distinct, findings)
    return lines


def _with_units(lines: Lines, name: str, shown: pl.Series, affixes: list[Affix], findings: Findings) -> Lines:
    typed = lines.frame.get_column(unit_of(name), default=constant(0, lines.height, pl.UInt32))
    measures, takes_line_unit = lines.measures(name), lines.sheet.columns[name].unit == LINE_UNIT

    def judge(affix: int, typed: int, measure: int, chosen: int) -> _AffixReading:
        own, of_line, wanted = lines.units[typed], lines.units[chosen], measures.values[measure]
        stated = own.on_line(of_line) if own else of_line if takes_line_unit else None
        is_open = takes_line_unit and not stated
        return _read_affix(affixes[affix], stated, None if is_open else wanted, lines) if affix else _AffixReading()

    verdicts = classify([shown, typed, measures.index, lines.frame[UNIT]], lines.height, judge)

    def doubt(line: int) -> Diagnostic:
        fix = phrase("make the format and the header agree, or take the addition out of the format")
        return warning(
            "format",
            phrase("the format of this cell {doubt}", doubt=verdicts[line].doubt),
            lines.place(line, name),
            fix,
        )

    report(findings, verdicts.where(lambda verdict: verdict.doubt), doubt)
    taken = verdicts.spread(lambda verdict: verdict.unit and lines.unit_code(verdict.unit), pl.UInt32)
    return lines.having(lines.frame.with_columns(taken.fill_null(typed).alias(unit_of(name))))


def _read_affix(affix: Affix, stated: Unit | None, wanted: Unit | None, lines: Lines) -> _AffixReading:
    """`stated` is what a header or the line says, and `wanted` is None where any amount will do."""
    if not affix.text:
        return _AffixReading(
            doubt=phrase("shows it divided by {divisor:,}, but it is read in full", divisor=affix.divisor)
        )
    # Our own workbooks show a row's unit as the definition spells it.
    unit = wanted if wanted and affix == Affix(str(wanted)) else _unit_in(affix, lines)
    if unit and stated and unit.to(stated) == 1:
        return _AffixReading()
    if not unit or not (unit.to(wanted) if wanted else unit.dimensions):
        # `1.25M` is only a short way to show 1250000.
        is_short = affix.divisor > 1 and (len(affix.text) == 1 or not (unit and unit.dimensions))
        return (
            _AffixReading()
            if is_short
            else _AffixReading(doubt=phrase("adds '{text}', which is not read", text=affix.text))
        )
    if not stated:
        return _AffixReading(unit)
    # A header that does not fit the row gives way to the row's own unit.
    read_in = wanted if wanted and not stated.to(wanted) else stated
    if unit.to(read_in) == 1:
        return _AffixReading()
    return _AffixReading(
        doubt=phrase("shows '{text}', but the number is read in [{read_in}]", text=affix.text, read_in=read_in)
    )


def _unit_in(affix: Affix, lines: Lines) -> Unit | None:
    """The unit of the number as it is stored. A number that is shown in thousands as kt is in tonnes."""
    try:
        unit = read_unit(affix.text, lines.library.vocabulary, frozenset(lines.sheet.counts))
    except UnitError:
        return None
    return unit if affix.divisor == 1 else unit / multiple(Fraction(affix.divisor), str(affix.divisor))

"""Figures that the data gives for what we compute. They are compared to their printed digits, and never used."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import cast

import polars as pl

from dsl.model import ANY_KEY, FAULTY, KEYS, figure
from dsl.text import Diagnostic, Findings, Severity, error, phrase
from interpreter.binding import Lines, Sizes
from interpreter.checks.sizing import effects, in_terms_of, result_of
from interpreter.evaluating import TOLERANCE, Evaluation, match_typed_totals
from interpreter.series import Cells, report, surely

_NOTHING = KEYS["NO"] | KEYS["NA"]
_SPECK = 1e-13
"""As a fraction of the largest value in the column."""


def check_typed_columns(evaluation: Evaluation, severity: Severity) -> None:
    lines = evaluation.lines
    for name in lines.fields:
        if name not in evaluation.cells or all(form.is_input for form in lines.forms(name).values):
            continue
        is_audited = lines.filled(name) & ~evaluation.is_typed(name)
        measure = functools.partial(effects, evaluation, name, evaluation.typed(name))
        _compare(lines, name, evaluation.cells[name], is_audited, severity, evaluation.findings, measure)


def check_typed_totals(evaluation: Evaluation, totals: pl.DataFrame, severity: Severity) -> None:
    findings = evaluation.findings
    if not evaluation.lines.typed_totals.height or findings.failed:
        return
    typed, computed, has_rows = match_typed_totals(evaluation, totals)
    _refuse_totals_without_rows(typed, has_rows, findings)
    _refuse_figures_over_keys(typed, computed, findings)
    if findings.failed:
        return
    for name in typed.fields:
        if name not in evaluation.cells:
            continue
        is_audited = typed.filled(name) & has_rows
        if name in computed:
            measure = functools.partial(_size_differences, evaluation, typed, name, computed[name])
            _compare(typed, name, Cells.of(computed, name), is_audited, severity, findings, measure)
        elif is_audited.any():
            line = is_audited.arg_max() or 0
            message = phrase(
                "{name} is not a column that can be added, so its value on a total line is not checked", name=name
            )
            findings.add(Diagnostic(severity, "audit", message, typed.place(line, name), phrase("empty the cell")))


def _refuse_totals_without_rows(typed: Lines, has_rows: pl.Series, findings: Findings) -> None:
    """A total that stands for several copies needs rows in one of them."""

    def describe(line: int) -> Diagnostic:
        message = phrase("this line is a total ({line}), and the data has no rows under it", line=typed.describe(line))
        fix = phrase("give the figures row by row; a total is checked, never used")
        return error("total", message, typed.place(line), fix)

    copies = pl.DataFrame({"has_rows": has_rows, "file_line": typed.file_lines})
    report(findings, ~copies.select(pl.col("has_rows").any().over("file_line")).to_series(), describe)


def _refuse_figures_over_keys(typed: Lines, computed: pl.DataFrame, findings: Findings) -> None:
    """A line that only its name makes a total, with an amount where the rows under it say that there is none."""
    if "line" in typed.positions:
        return

    def describe(name: str, line: int) -> Diagnostic:
        message = phrase(
            "{name} is taken for a total ({line}), and no row under it has a figure",
            name=_name_as_typed(typed, line),
            line=typed.describe(line),
        )
        fix = phrase("a total is checked, never used: if this is a row of your own, give it another name")
        return error("total", message, typed.place(line, name), fix)

    for name in typed.sheet.inputs:
        if name in typed.fields and name in computed:
            under = Cells.of(computed, name)
            report(
                findings, _is_nothing(under) & surely(typed.typed(name).number != 0), functools.partial(describe, name)
            )


def _is_nothing(cells: Cells) -> pl.Series:
    """Whether the value is NO, NA or both."""
    return cells.has(_NOTHING) & ~cells.has(ANY_KEY - _NOTHING)


def _name_as_typed(typed: Lines, line: int) -> str:
    places = [typed.place(line, axis.id) for axis in typed.sheet.axes_of("rows") if axis.id in typed.positions]
    cells = [place.text[place.column - 1 :][: place.width].strip() for place in places]
    names = ", ".join(filter(None, cells))
    return f"'{names}'" if names else phrase("this line")


def _size_differences(evaluation: Evaluation, typed: Lines, name: str, computed: pl.Series) -> Sizes:
    """In terms of the sheet's result, at the ratio that the two columns have over all lines."""
    differences = typed.typed(name).number.fill_null(0.0) - computed.fill_null(0.0)
    result = result_of(typed.sheet, name)
    all_amounts = float(evaluation.cells[name].number.abs().sum())
    all_results = float(evaluation.cells[result].number.abs().sum())
    if not all_amounts or not all_results:
        return in_terms_of(typed, name, differences)
    return in_terms_of(typed, result, differences * (all_results / all_amounts))


def _compare(
    typed: Lines,
    name: str,
    computed: Cells,
    where: pl.Series,
    severity: Severity,
    findings: Findings,
    measure: Callable[[], Sizes],
) -> None:
    given = typed.typed(name)
    difference = (given.number - computed.number).abs()
    same_keys = (given.all_flags & ANY_KEY) == (computed.all_flags & ANY_KEY)
    agrees = same_keys & (given.has(ANY_KEY) | surely(difference <= computed.number.abs() * TOLERANCE))
    agrees |= _is_nothing(given) & _is_nothing(computed)
    differs = where & ~agrees & ~given.has(FAULTY) & ~computed.has(FAULTY)
    if findings.failed:
        differs &= computed.number.is_not_null() | computed.has(ANY_KEY)
    if not differs.any():
        return
    # Rounding to the printed digits may itself be off in the last place.
    differs &= ~surely(difference <= typed.half_digits(name, differs) * (1 + TOLERANCE))
    # Where large figures cancel, a spreadsheet leaves a speck in place of zero.
    largest = cast(float, computed.number.abs().max() or 0.0)
    differs &= ~surely((computed.number == 0) & (difference <= largest * _SPECK))

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{name} is given as {given} for {line}, but comes to {computed}",
            name=name,
            given=figure(given.number[line], given.all_flags[line], digits=12),
            line=typed.describe(line),
            computed=figure(computed.number[line], computed.all_flags[line], digits=12) or phrase("no one figure"),
        )
        if severity == "warning":
            fix = phrase("check this figure and the inputs; the computed value is the one used")
        else:
            fix = phrase("check this figure and the inputs")
        if typed.sheet.columns[name].is_input and typed.variants[line] == (0,) and "line" not in typed.positions:
            fix += ". " + phrase(
                "Its name makes this line a total, which is not added: a row of your own needs another"
            )
        # One wrong figure changes the rest of its line, so they have one cause.
        place = typed.place(line, name)
        cause = f"{place.line} {typed.describe(line)}"
        return Diagnostic(severity, "audit", message, place, fix, cause=cause, subject=name)

    typed.warn(differs, describe, findings, measure if severity == "warning" else None)

"""Figures that the data gives for what we compute: compared to their printed digits, and never used."""

from __future__ import annotations

import functools
from collections.abc import Callable

import polars as pl

from dsl.model import ANY_KEY, FAULTY, KEYS, figure
from dsl.text import Diagnostic, Findings, Severity, error, phrase
from interpreter.binding import BLANK_CODE, TOTAL_CODE, Lines
from interpreter.evaluating.adding import CASE, ORDER, keyed, moved, total_lines
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.expressions import TOLERANCE
from interpreter.evaluating.sizing import Sizes, effects, in_terms_of, report_on, result_of
from interpreter.series import Cells, report, surely

_NOTHING = KEYS["NO"] | KEYS["NA"]


def compare_typed_columns(evaluation: Evaluation, severity: Severity) -> None:
    lines = evaluation.lines
    for name in (name for name in lines.fields if name in evaluation.cells):
        if not all(form.is_input for form in lines.forms(name).values):
            audited = lines.filled(name) & ~evaluation.is_typed(name)
            measure = functools.partial(effects, evaluation, name, evaluation.typed(name))
            _compare(lines, name, evaluation.cells[name], audited, severity, evaluation.findings, measure)


def compare_typed_totals(evaluation: Evaluation, totals: pl.DataFrame, severity: Severity) -> None:
    lines, findings = evaluation.lines, evaluation.findings
    if not lines.typed_totals.height:
        return
    names = [name for name in lines.fields if name in evaluation.cells]
    if not lines.sheet.totals:
        totals = total_lines(lines, {name: evaluation.cells[name] for name in names})
    typed = lines.having(lines.typed_totals)
    keys = keyed(typed)
    for axis in (axis for axis in lines.sheet.axes_of("rows") if axis not in lines.axes):
        keys = moved(lines, keys, axis.id, keys[axis.id].replace(TOTAL_CODE, BLANK_CODE))
        typed = typed.having(typed.frame.with_columns(keys[axis.id]))
    computed = keys.select(ORDER).join(totals, on=ORDER, how="left", maintain_order="left")
    found = computed.select(pl.col(CASE).is_not_null().any().over(typed.file_lines)).to_series()

    def alone(line: int) -> Diagnostic:
        message = phrase(
            "this line is a total ({describe}), and the data has no rows under it", describe=typed.describe(line)
        )
        return error(
            "total", message, typed.place(line), phrase("give the figures row by row; a total is checked, never used")
        )

    if not findings.failed:
        report(findings, ~found, alone)
        _refuse_figures_over_keys(typed, computed, findings)
        if findings.failed:
            return
    for name in names:
        filled = typed.filled(name) & computed[CASE].is_not_null()
        if name in computed:
            measure = functools.partial(_gaps_of_totals, evaluation, typed, name, computed[name])
            _compare(typed, name, Cells.of(computed, name), filled, severity, findings, measure)
        elif filled.any():
            message = phrase(
                "{name} is not a column that can be added, so its value on a total line is not checked", name=name
            )
            findings.add(
                Diagnostic(
                    severity, "audit", message, typed.place(filled.arg_max() or 0, name), phrase("empty the cell")
                )
            )


def _refuse_figures_over_keys(typed: Lines, computed: pl.DataFrame, findings: Findings) -> None:
    """A line that only its name makes a total, with an amount where the rows under it say that there is none."""
    if "line" in typed.positions:
        return
    for name in (name for name in typed.sheet.inputs if name in typed.fields and name in computed):
        under = Cells.of(computed, name)
        is_nothing = under.has(_NOTHING) & ~under.has(ANY_KEY - _NOTHING)

        def taken(line: int) -> Diagnostic:
            message = phrase(
                "{as_named} is taken for a total ({describe})",
                as_named=_as_named(typed, line),
                describe=typed.describe(line),
            )
            message += phrase(", and no row under it has a figure")
            fix = phrase("a total is checked, never used: if this is a row of your own, give it another name")
            return error("total", message, typed.place(line, name), fix)

        report(findings, is_nothing & surely(typed.typed(name).number != 0), taken)


def _as_named(typed: Lines, line: int) -> str:
    places = (typed.place(line, axis.id) for axis in typed.sheet.axes_of("rows") if axis.id in typed.positions)
    names = ", ".join(filter(None, (place.text[place.column - 1 :][: place.width].strip() for place in places)))
    return f"'{names}'" if names else phrase("this line")


def _gaps_of_totals(evaluation: Evaluation, typed: Lines, name: str, computed: pl.Series) -> Sizes:
    """In terms of the sheet's result, at the ratio that the two columns have over all lines."""
    gaps = typed.typed(name).number.fill_null(0.0) - computed.fill_null(0.0)
    result = result_of(typed.sheet, name)
    amount, outcome = (float(evaluation.cells[each].number.abs().sum()) for each in (name, result))
    return (
        in_terms_of(typed, result, gaps * (outcome / amount)) if amount and outcome else in_terms_of(typed, name, gaps)
    )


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
    gap = (given.number - computed.number).abs()
    same_keys = (given.all_flags & ANY_KEY) == (computed.all_flags & ANY_KEY)
    agrees = same_keys & (given.has(ANY_KEY) | surely(gap <= computed.number.abs() * TOLERANCE))
    off = where & ~agrees & ~given.has(FAULTY) & ~computed.has(FAULTY)
    if findings.failed:
        off &= computed.number.is_not_null() | computed.has(ANY_KEY)
    if not off.any():
        return
    # Rounding to the printed digits may itself be off in the last place.
    off &= ~surely(gap <= typed.half_digits(name, off) * (1 + TOLERANCE))

    def differs(line: int) -> Diagnostic:
        theirs, ours = (figure(cells.number[line], cells.all_flags[line], digits=12) for cells in (given, computed))
        message = phrase(
            "{name} is given as {theirs} for {describe}, but comes to {ours}",
            name=name,
            theirs=theirs,
            describe=typed.describe(line),
            ours=ours or phrase("no one figure"),
        )
        fix = phrase("check this figure and the inputs") + (
            phrase("; the computed value is the one used") if severity == "warning" else ""
        )
        if typed.sheet.columns[name].is_input and typed.variants[line] == (0,) and "line" not in typed.positions:
            fix += phrase(". Its name makes this line a total, which is not added: a row of your own needs another")
        # One figure that is off takes the rest of its line with it.
        place = typed.place(line, name)
        cause = f"{place.line} {typed.describe(line)}"
        return Diagnostic(severity, "audit", message, place, fix, cause=cause, subject=name)

    report_on(typed, off, differs, findings, measure if severity == "warning" else None)

"""Empty inputs that a result needs."""

from __future__ import annotations

import functools
from collections.abc import Iterable

import polars as pl

from dsl.model import (
    MISSING,
    Call,
    Column,
    Formula,
    Guarded,
    Lookup,
    Name,
    Nearest,
    Next,
    Previous,
    Recent,
    Sum,
    as_written,
    columns_in,
    earlier_columns_in,
    walk,
)
from dsl.text import UNIT, Diagnostic, error, listed, phrase, translatable
from interpreter.binding import Lines
from interpreter.checks.sizing import final_columns
from interpreter.evaluating import Evaluation
from interpreter.series import any_of, report

_Masks = dict[str, pl.Series]


def check_missing(evaluation: Evaluation) -> None:
    """Ask for the empty inputs that a result waits for. One that only meets notation keys is not needed."""
    lines = evaluation.lines
    missing = {name: cells.has(MISSING) for name, cells in evaluation.cells.items() if cells.flags is not None}
    missing = {name: mask for name, mask in missing.items() if mask.any()}
    needed = _missing_results(lines, missing)
    for name in reversed(lines.sheet.order):
        if name not in needed:
            continue
        forms = lines.forms(name)
        for form in forms.values:
            waiting = needed[name] & forms.where(form.__eq__)
            causes = _missing_operands(evaluation, form, waiting, missing)
            for operand, mask in causes.items():
                needed[operand] = needed[operand] | mask if operand in needed else mask
            unexplained = waiting & ~any_of(causes.values(), lines.height)
            for default in filter(earlier_columns_in, form.defaults):
                unexplained &= ~evaluation.has_unknown_past(default)
            if form.is_input:
                report(evaluation.findings, unexplained, functools.partial(_describe, evaluation, name))


def _missing_results(lines: Lines, missing: _Masks) -> _Masks:
    """The missing values that are results, or that another year reads."""
    sheet = lines.sheet
    results = {*final_columns(sheet), *(each.column for each in sheet.reports)}
    results |= set(sheet.totals) - set(sheet.inputs)
    needed = {name: mask for name, mask in missing.items() if name in results}
    for node in walk(*sheet.formulas):
        if isinstance(node, Previous) and node.column in missing:
            readers = lines.timeline.before if isinstance(node, Next) else lines.timeline.after
            needed.setdefault(node.column, missing[node.column] & (readers > 0))
    return needed


def _missing_operands(evaluation: Evaluation, form: Column, waiting: pl.Series, missing: _Masks) -> _Masks:
    """For each column that the form uses, the lines on which it is missing and keeps the waiting lines waiting."""
    uses = _lines_using(evaluation, form.formulas, waiting)
    causes = {operand: missing[operand] & mask for operand, mask in uses.items() if operand in missing}
    if waiting.any():
        sums = [node for node in walk(*form.formulas) if isinstance(node, Sum | Recent | Nearest)]
        causes |= {operand: missing[operand] for operand in columns_in(*sums) if operand in missing}
    return causes


def _lines_using(evaluation: Evaluation, formulas: Iterable[Formula], among: pl.Series) -> _Masks:
    """For each column in the formulas, where it counts. An optional factor does not where its amount is zero."""
    uses: _Masks = {}
    parts = [(formula, among) for formula in formulas]
    for part, where in parts:
        amount = part.operands[1] if isinstance(part, Guarded) else None
        if isinstance(amount, Name):
            parts.append((as_written(part), where & evaluation.cells[amount.id].number.ne_missing(0)))
        elif isinstance(part, Call):
            parts += [(operand, where) for operand in part.operands]
        else:
            for name in columns_in(part):
                uses[name] = uses[name] | where if name in uses else where
    return uses


def _describe(evaluation: Evaluation, name: str, line: int) -> Diagnostic:
    lines = evaluation.lines
    form = evaluation.form(name, line)
    key = _blank_key(lines, form, line)
    if key:
        message = phrase(
            "{title} is empty for {line}, and its default depends on the {key}",
            title=form.title,
            line=lines.describe(line),
            key=key,
        )
        fix = _advice_on_key(lines, name, key)
    else:
        message = phrase("{title} is empty for {line}, and has no default", title=form.title, line=lines.describe(line))
        fix = _advice_on_value(evaluation, form, line)
    if form.note:
        fix += ". " + translatable(form.note)
    return error("missing", message, lines.cell_of(line, name) or lines.place(line, name), fix)


def _advice_on_key(lines: Lines, name: str, key: str) -> str:
    advice = phrase("add a column '{key}' or pass --set {key}=...", key=key)
    options = lines.axis_rows[key].axis.leaves if key in lines.axis_rows else ()
    if options:
        advice += " (" + listed((row.id for row in options), "or") + ")"
    return phrase("{advice}, or give {name} itself", advice=advice, name=name)


def _advice_on_value(evaluation: Evaluation, form: Column, line: int) -> str:
    lines = evaluation.lines
    if form.unit:
        unit = lines.measures(form.id)[line]
        advice = phrase("give a number in [{unit}], or a notation key such as NO or NE", unit=unit)
    else:
        advice = phrase("give a number, or a notation key such as NO or NE")
    line_unit = lines.line_units[line] if form.defaults and form.measure.per_line else None
    if line_unit and not line_unit.kind:
        return phrase(
            "'{unit}' is not a known unit of energy, mass or volume: "
            "write one such as TJ, ktoe, t, kt or Mt, or {advice}",
            unit=line_unit,
            advice=advice,
        )
    if form.links and not evaluation.follow:
        return phrase("{advice}; in an inventory it comes from sheet {sheet}", advice=advice, sheet=form.links[0].sheet)
    if form.id not in lines.fields:
        return phrase("{advice}, under a new header '{name}'", advice=advice, name=form.id)
    return advice


def _blank_key(lines: Lines, form: Column, line: int) -> str | None:
    """Something that the default's table goes by, and that the line does not say."""
    lookups = [node for node in walk(*form.defaults) if isinstance(node, Lookup)]
    keys = [UNIT] if lookups and form.measure.per_line else []
    for node in lookups:
        names = map(node.read_under, lines.sheet.tables[node.table].all_keys)
        keys += [name for name in names if name not in lines.sheet.columns]
    codes = lines.frame.row(line, named=True)

    def is_given(key: str) -> bool:
        if key not in codes:
            return False
        if key == UNIT:
            return bool(codes[key])
        return key in lines.cases or bool(lines.row(key, codes[key]).id)

    return next((key for key in keys if not is_given(key)), None)

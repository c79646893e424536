"""The checks that a sheet states itself: `error when` and `warning when`."""

from __future__ import annotations

import functools

import polars as pl

from dsl.model import Check, Given, Link, Sum, columns_in, earlier_columns_in, figure, is_condition, walk
from dsl.text import Diagnostic, error, listed, phrase, translatable, warning
from interpreter.checks.results import are_same, is_result
from interpreter.checks.sizing import line_emissions
from interpreter.evaluating import Evaluation
from interpreter.series import any_of


def check_conditions(evaluation: Evaluation) -> None:
    lines = evaluation.lines
    for index, block in enumerate(lines.sheet.blocks):
        if any(index in variant for variant in lines.variants.values):
            for check in block.checks:
                _run_check(evaluation, check, index)


def lines_checked_for(evaluation: Evaluation, name: str) -> pl.Series:
    """The lines on which a check of the sheet holds that names this column."""
    lines = evaluation.lines
    masks = (
        evaluation.condition(check.condition) & lines.in_block(index)
        for index, block in enumerate(lines.sheet.blocks)
        for check in block.checks
        if name in columns_in(check.condition)
    )
    return any_of(masks, lines.height)


def _run_check(evaluation: Evaluation, check: Check, block: int) -> None:
    lines = evaluation.lines
    holds = evaluation.condition(check.condition)
    if block:
        holds = holds & lines.in_block(block)
    if not holds.any():
        return
    measure = None
    if check.severity == "warning":
        holds = holds & ~_is_carried_in_result(evaluation, check)
        measure = functools.partial(line_emissions, evaluation)
    if check.links:
        # A comparison with another sheet is about the case as a whole.
        holds = holds & lines.case_numbers.set(~holds, None).is_first_distinct()
    lines.warn(holds, functools.partial(_describe, evaluation, check), evaluation.findings, measure)


def _is_carried_in_result(evaluation: Evaluation, check: Check) -> pl.Series:
    """Where `given(X)` holds only because a result has written last year's value into X."""
    lines = evaluation.lines
    asked = columns_in(*(node for node in walk(check.condition) if isinstance(node, Given)))
    masks = []
    for name in asked if is_result(lines) else ():
        if name in evaluation.defaults and earlier_columns_in(*lines.sheet.columns[name].defaults):
            is_default = are_same(evaluation.cells[name], evaluation.defaults[name])
            masks.append(evaluation.is_typed(name) & is_default & (lines.timeline.before > 0))
    return any_of(masks, lines.height)


def _describe(evaluation: Evaluation, check: Check, line: int) -> Diagnostic:
    lines = evaluation.lines
    names = columns_in(check.condition)
    if check.links:
        totals = dict.fromkeys(node for node in walk(check.condition) if isinstance(node, Sum | Link))
        amounts = [node for node in totals if not is_condition(node)]
        values = {str(node): figure(evaluation.values_of(node).number[line]) for node in amounts}
    else:
        values = {name: evaluation.shown(name, line) for name in names}
    found = lines.describe(line)
    if values:
        found += ": " + listed(phrase("{name} is {value}", name=name, value=value) for name, value in values.items())
    message = phrase("{message} ({found})", message=translatable(check.message), found=found)
    if check.severity == "warning":
        inputs = [name for name in names if name in lines.sheet.inputs]
        return warning("check", message, lines.cell_to_correct(line, *inputs), cause=str(check.place))
    return error(f"check {check.place}", message, lines.place(line, names[0] if names else None))

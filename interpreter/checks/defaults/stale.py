"""Defaults that a result has filled in, and that an edit to the result has left behind.

A result reads back with its defaults as data, and does not say which they were. So a value is questioned
only where the file shows that it is out of date.
"""

from __future__ import annotations

import functools
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import polars as pl

from dsl.model import Axis, Formula, Link, Lookup, Previous, Row, columns_in, figure, walk
from dsl.text import ESTIMATES, UNIT, Diagnostic, phrase, warning
from interpreter.binding import Lines
from interpreter.checks.defaults.inputs import defaults_of
from interpreter.checks.results import are_same, differ, is_result
from interpreter.checks.sizing import effects, line_emissions, recompute_with, result_of
from interpreter.checks.values import lines_checked_for
from interpreter.evaluating import Evaluation
from interpreter.series import Cells, any_of, constant, flags_of, surely

_MOST_OPTIONS = 50
"""So many options of one key of a table are tried, in search of where a value came from."""

_Signs = Iterator[tuple[pl.Series, str]]
"""Lines that show one sign of being out of date, with the words for that sign."""


def check_stale_values(evaluation: Evaluation, name: str) -> pl.Series | None:
    """Warn of the values of this input that are out of date, and give their lines if there may be any."""
    lines = evaluation.lines
    if not is_result(lines):
        return None
    formulas = defaults_of(lines, name)
    if not columns_in(*formulas) and not _lookups(*formulas):
        return None
    default = _present_default(evaluation, name)
    departs = evaluation.is_typed(name) & differ(evaluation.cells[name], default)
    if not departs.any():
        return None
    sizes = effects(evaluation, name, default)
    has_effect = departs & surely(sizes.amounts != 0)
    # A factor has no effect of its own where it has passed into another default that was filled in.
    feeds_default = any(name in columns_in(*defaults_of(lines, other)) for other in lines.sheet.inputs)
    matters = departs & surely(line_emissions(evaluation, name).amounts != 0) if feeds_default else has_effect
    is_stale = constant(False, lines.height, pl.Boolean)
    if not matters.any():
        return is_stale

    def describe(sign: str, line: int) -> Diagnostic:
        message = phrase(
            "{title} is {value} for {line}, {sign}. It is used as it stands, though the default is now {default}",
            title=lines.sheet.columns[name].title,
            value=evaluation.shown(name, line),
            line=lines.describe(line),
            sign=sign,
            default=figure(default.number[line], default.all_flags[line], digits=12),
        )
        fix = phrase(
            "empty the cell if an earlier run filled it in; to keep it, delete the columns that you did not type"
        )
        return warning("stale", message, lines.place(line, name), fix, cause=name)

    signs = chain(_signs_of_setting(evaluation, name, matters), _signs_of_edit(evaluation, name, default, has_effect))
    for where, sign in signs:
        lines.warn(where & ~is_stale, functools.partial(describe, sign), evaluation.findings, lambda: sizes)
        is_stale |= where
    return is_stale


def check_renamed_rows(evaluation: Evaluation) -> None:
    """A line was given another row, and has kept the factors of the old one. One factor alone may agree by chance."""
    lines = evaluation.lines
    if not is_result(lines):
        return
    departures = {
        name: evaluation.is_typed(name) & differ(evaluation.cells[name], default)
        for name, default in evaluation.defaults.items()
        if _lookups(*defaults_of(lines, name))
    }
    if not departures:
        return
    suspects = pl.DataFrame(departures).sum_horizontal() > 1
    if not suspects.any():
        return

    def describe(axis: Axis, row: Row, line: int) -> Diagnostic:
        message = phrase("the factors of {line} are the defaults for {row}", line=lines.describe(line), row=row.id)
        fix = phrase("empty their cells if an earlier run filled them in")
        return warning("stale", message, lines.place(line, axis.id), fix, cause=axis.id)

    for axis in lines.sheet.axes_of("rows"):
        for row in axis.leaves[:_MOST_OPTIONS]:
            as_that_row = lines.with_code(axis.id, lines.axis_rows[axis.id].code_of(row.id))
            fits = suspects
            for name, departs in departures.items():
                if (fits & departs).any():
                    is_its_default = are_same(evaluation.cells[name], _default_on(evaluation, name, as_that_row))
                    fits = fits & (~departs | is_its_default)
            describe_row = functools.partial(describe, axis, row)
            lines.warn(fits, describe_row, evaluation.findings, lambda: line_emissions(evaluation))
            suspects = suspects & ~fits


def _signs_of_setting(evaluation: Evaluation, name: str, among: pl.Series) -> _Signs:
    """The value is the default under some other setting."""
    lines = evaluation.lines
    for sign, other in _other_settings(lines, _lookups(*defaults_of(lines, name))):
        is_that_default = are_same(evaluation.cells[name], _default_on(evaluation, name, other))
        yield among & is_that_default & ~_lacks_choice_of(lines, other), sign


def _lacks_choice_of(lines: Lines, other: Lines) -> pl.Series:
    """Whether the line makes no choice where the other lines make one. Its value then agrees with theirs by chance."""
    open_choices = [axis.id for axis in lines.sheet.axes_of("choice") if not axis.default]
    return any_of((~lines.filled(axis) & other.filled(axis) for axis in open_choices), lines.height)


def _signs_of_edit(evaluation: Evaluation, name: str, default: Cells, among: pl.Series) -> _Signs:
    """The value no longer follows the formula that is its default."""
    sheet = evaluation.lines.sheet
    for formula in filter(_is_plain, defaults_of(evaluation.lines, name)):
        should_follow = among & _comes_from(evaluation, name, formula, default) & ~lines_checked_for(evaluation, name)
        if not should_follow.any():
            continue
        may_be_old = should_follow & ~_is_followed(evaluation, name, formula, default)
        operands = [operand for operand in columns_in(formula) if operand in sheet.inputs]
        # An operand that has left its own default is the likelier to have been edited.
        for operand in sorted(operands, key=lambda operand: not sheet.columns[operand].defaults):
            yield may_be_old & _is_idle(evaluation, operand), phrase("which leaves {name} without effect", name=operand)
        sign = phrase("and does not follow {formula} on this edited line", formula=formula)
        yield should_follow & _is_edited(evaluation, name, default), sign


def _other_settings(lines: Lines, lookups: list[Lookup]) -> Iterator[tuple[str, Lines]]:
    """The same lines, each time with one thing changed that their tables go by."""
    if lookups and lines.options.estimate:
        for estimate in ESTIMATES:
            if estimate != lines.options.estimate:
                sign = phrase("which is its default under --estimate {estimate}", estimate=estimate)
                yield sign, replace(lines, options=replace(lines.options, estimate=estimate))
    options: dict[str, dict[int, str]] = {key: dict(enumerate(values)) for key, values in lines.cases.items()}
    options[UNIT] = {code: unit.text for code, unit in enumerate(lines.units) if unit}
    for axis in lines.sheet.axes_of("choice"):
        options[axis.id] = {lines.axis_rows[axis.id].code_of(row.id): row.id for row in axis.leaves}
    for key in dict.fromkeys(key for node in lookups for key in lines.sheet.tables[node.table].all_keys):
        for code, option in list(options.get(key, {}).items())[:_MOST_OPTIONS]:
            sign = phrase("which is its default for the {key} {option}", key=key, option=option)
            yield sign, lines.with_code(key, code)


def _present_default(evaluation: Evaluation, name: str) -> Cells:
    return evaluation.defaults.get(name) or _default_on(evaluation, name, evaluation.lines)


def _default_on(evaluation: Evaluation, name: str, lines: Lines) -> Cells:
    """What the input would be on those lines if its cells were empty, and no link were followed."""
    fields = {field: position for field, position in lines.fields.items() if field != name}
    frame = lines.frame.drop(name, flags_of(name), strict=False)
    trial = evaluation.trial(replace(lines, frame=frame, fields=fields))
    trial.follow = None
    trial.compute(name)
    return trial.cells[name]


def _comes_from(evaluation: Evaluation, name: str, formula: Formula, default: Cells) -> pl.Series:
    """Whether the default is this formula. Where a sheet runs alone, a zero may stand in for a link's value."""
    forms = evaluation.lines.forms(name)
    position = forms.spread(lambda form: form.defaults.index(formula) if formula in form.defaults else None, pl.UInt8)
    is_chosen = position == evaluation.chosen[name] if name in evaluation.chosen else position.is_not_null()
    stands_for_link = forms.where(lambda form: form.links and not evaluation.follow) & (default.number == 0)
    return surely(is_chosen & ~stands_for_link)


def _is_followed(evaluation: Evaluation, name: str, formula: Formula, default: Cells) -> pl.Series:
    """Whether another input with the same default has its present value, which shows that it has not changed."""
    lines = evaluation.lines
    followers = (
        lines.forms(other).where(lambda form: formula in form.defaults) & are_same(evaluation.cells[other], default)
        for other in lines.sheet.inputs
        if other != name
    )
    return any_of(followers, lines.height)


def _is_idle(evaluation: Evaluation, name: str) -> pl.Series:
    """Whether the input has a value of its own, and any other would give the same result."""
    typed = evaluation.cells[name]
    change = effects(evaluation, name, Cells(typed.number * 2 + 1, typed.flags)).amounts
    return evaluation.is_typed(name) & ~are_same(typed, _present_default(evaluation, name)) & surely(change == 0)


def _is_edited(evaluation: Evaluation, name: str, default: Cells) -> pl.Series:
    """Whether the line's result is no longer the one in the file, for another reason than an edit to this input."""
    lines = evaluation.lines
    result = result_of(lines.sheet, name)
    if result not in lines.fields:
        return constant(False, lines.height, pl.Boolean)
    written = lines.typed(result)
    with_default = recompute_with(evaluation, name, default)[result]
    return differ(written, evaluation.cells[result]) & ~are_same(written, with_default)


def _lookups(*formulas: Formula) -> list[Lookup]:
    return [node for node in walk(*formulas) if isinstance(node, Lookup)]


def _is_plain(formula: Formula) -> bool:
    """Whether it is computed from the line's own columns, and from nothing else."""
    return bool(columns_in(formula)) and not any(isinstance(node, Lookup | Link | Previous) for node in walk(formula))

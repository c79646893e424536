"""Defaults that a result has filled in, and that an edit to it has left behind.

A result reads back with its defaults as data, and does not say which they were. So a value is questioned
only where the file shows that it is out of date.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

import polars as pl

from dsl.model import ANY_KEY, Formula, Link, Lookup, Previous, columns_in, figure, walk
from dsl.text import ESTIMATES, UNIT, Diagnostic, phrase, warning
from interpreter.binding import Lines
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.expressions import TOLERANCE
from interpreter.evaluating.sizing import effects, report_on, result_of, stakes, tried
from interpreter.reading import Reshaped
from interpreter.series import Cells, any_of, constant, flags_of, surely

_MOST_OPTIONS = 50
"""Of one key of a table, to try in search of where a value came from."""


def is_result(lines: Lines) -> bool:
    """Whether the data has the columns of a result that we wrote."""
    if isinstance(lines.table, Reshaped):
        return False
    sheet = lines.sheet
    return set(sheet.inputs if "line" in lines.positions else sheet.columns) <= set(lines.fields)


def caution_on_stale(evaluation: Evaluation, name: str) -> pl.Series | None:
    """Warn of the values of this input that are out of date, and give their lines if there may be any."""
    lines = evaluation.lines
    if not is_result(lines):
        return None
    defaults = _defaults_of(lines, name)
    if not any(columns_in(each) or _lookups(each) for each in defaults):
        return None
    default = evaluation.defaults.get(name) or _default(evaluation, name, lines)
    typed = evaluation.cells[name]
    departs = evaluation.is_typed(name) & _differ(typed, default)
    if not departs.any():
        return None
    stale = constant(False, lines.height, pl.Boolean)
    sizes = effects(evaluation, name, default)
    felt = departs & surely(sizes.amounts != 0)
    # A factor has no effect of its own where it has passed into another default that was filled in.
    if name in columns_in(*(each for other in lines.sheet.inputs for each in _defaults_of(lines, other))):
        departs &= surely(stakes(evaluation, name).amounts != 0)
    else:
        departs = felt
    signs = chain(_set_otherwise(evaluation, name, departs), _left_behind(evaluation, name, defaults, default, felt))
    for found, why in signs if departs.any() else ():

        def describe(line: int, why: str = why) -> Diagnostic:
            now = figure(default.number[line], default.all_flags[line], digits=12)
            message = phrase(
                "{title} is {shown} for {describe}",
                title=lines.sheet.columns[name].title,
                shown=evaluation.shown(name, line),
                describe=lines.describe(line),
            )
            message += phrase(", {why}. It is used as it stands, though the default is now {now}", why=why, now=now)
            fix = phrase(
                "empty the cell if an earlier run filled it in; to keep it, delete the columns that you did not type"
            )
            return warning("stale", message, lines.place(line, name), fix, cause=name)

        report_on(lines, found & ~stale, describe, evaluation.findings, lambda: sizes)
        stale |= found
    return stale


def caution_on_renamed(evaluation: Evaluation) -> None:
    """A line that was given another row, and has kept the factors of the old one. One alone may agree by chance."""
    lines = evaluation.lines
    if not is_result(lines):
        return
    names = [name for name in evaluation.defaults if _lookups(*_defaults_of(lines, name))]
    departs = {
        name: evaluation.is_typed(name) & _differ(evaluation.cells[name], evaluation.defaults[name]) for name in names
    }
    suspects = pl.DataFrame(departs).sum_horizontal() > 1 if names else constant(False, 0, pl.Boolean)
    for axis in lines.sheet.axes_of("rows") if suspects.any() else ():
        for row in axis.leaves[:_MOST_OPTIONS]:
            codes = constant(lines.axis_rows[axis.id].code_of(row.id), lines.height, pl.UInt32).alias(axis.id)
            other, kept = lines.having(lines.frame.with_columns(codes)), suspects
            for name in names:
                if (kept & departs[name]).any():
                    kept = kept & (~departs[name] | _same(evaluation.cells[name], _default(evaluation, name, other)))

            def renamed(line: int) -> Diagnostic:
                message = phrase(
                    "the factors of {describe} are the defaults for {id}", describe=lines.describe(line), id=row.id
                )
                fix = phrase("empty their cells if an earlier run filled them in")
                return warning("stale", message, lines.place(line, axis.id), fix, cause=axis.id)

            report_on(lines, kept, renamed, evaluation.findings, lambda: stakes(evaluation))
            suspects = suspects & ~kept


def _defaults_of(lines: Lines, name: str) -> list[Formula]:
    return list(dict.fromkeys(each for form in lines.forms(name).values for each in form.defaults))


def _set_otherwise(evaluation: Evaluation, name: str, departs: pl.Series) -> Iterator[tuple[pl.Series, str]]:
    """The lines whose value is the default under some other setting, with the words for it."""
    lines = evaluation.lines
    for setting, other in _other_settings(lines, _lookups(*_defaults_of(lines, name))):
        same = _same(evaluation.cells[name], _default(evaluation, name, other))
        yield departs & same, phrase("which is its default {setting}", setting=setting)


def _left_behind(
    evaluation: Evaluation, name: str, defaults: list[Formula], default: Cells, departs: pl.Series
) -> Iterator[tuple[pl.Series, str]]:
    """The lines for each sign that a value no longer follows its formula, with the words for that sign."""
    lines = evaluation.lines
    for formula in (each for each in defaults if _is_plain(each)):
        follows = departs & _comes_from(evaluation, name, formula, default) & ~_is_checked(evaluation, name)
        if follows.any():
            may_be_old = follows & ~_is_followed(evaluation, name, formula, default)
            inputs = (each for each in columns_in(formula) if each in lines.sheet.inputs)
            # One that has left its default is the likelier to have been edited.
            for used in sorted(inputs, key=lambda each: not lines.sheet.columns[each].defaults):
                yield may_be_old & _is_idle(evaluation, used), phrase("which leaves {used} without effect", used=used)
            yield (
                follows & _is_edited(evaluation, name, default),
                phrase("and does not follow {formula} on this edited line", formula=formula),
            )


def _other_settings(lines: Lines, lookups: list[Lookup]) -> Iterator[tuple[str, Lines]]:
    """The same lines with one thing changed that their tables go by."""
    if lookups and lines.options.estimate:
        for estimate in (each for each in ESTIMATES if each != lines.options.estimate):
            yield (
                phrase("under --estimate {estimate}", estimate=estimate),
                replace(lines, options=replace(lines.options, estimate=estimate)),
            )
    options: dict[str, dict[int, str]] = {key: dict(enumerate(values)) for key, values in lines.cases.items()}
    options[UNIT] = {code: unit.text for code, unit in enumerate(lines.units) if unit}
    for axis in lines.sheet.axes_of("choice"):
        options[axis.id] = {lines.axis_rows[axis.id].code_of(row.id): row.id for row in axis.leaves}
    for key in dict.fromkeys(key for node in lookups for key in lines.sheet.tables[node.table].all_keys):
        for code, text in list(options.get(key, {}).items())[:_MOST_OPTIONS]:
            codes = constant(code, lines.height, pl.UInt32).alias(key)
            yield phrase("for the {key} {text}", key=key, text=text), lines.having(lines.frame.with_columns(codes))


def _default(evaluation: Evaluation, name: str, lines: Lines) -> Cells:
    """What the input would be on those lines if its cells were empty, and no link were followed."""
    fields = {each: position for each, position in lines.fields.items() if each != name}
    trial = evaluation.trial(replace(lines, frame=lines.frame.drop(name, flags_of(name), strict=False), fields=fields))
    trial.follow = None
    trial.compute(name)
    return trial.cells[name]


def _comes_from(evaluation: Evaluation, name: str, formula: Formula, default: Cells) -> pl.Series:
    """Whether the default is this formula. Where a sheet runs alone, a zero may stand in for a link's value."""
    forms = evaluation.lines.forms(name)
    at = forms.spread(lambda form: form.defaults.index(formula) if formula in form.defaults else None, pl.UInt8)
    chosen = at == evaluation.chosen[name] if name in evaluation.chosen else at.is_not_null()
    unfollowed = forms.where(lambda form: form.links and not evaluation.follow) & (default.number == 0)
    return surely(chosen & ~unfollowed)


def _is_followed(evaluation: Evaluation, name: str, formula: Formula, default: Cells) -> pl.Series:
    """Whether another input with the same default has its present value, which shows that it has not changed."""
    lines = evaluation.lines
    followers = (
        lines.forms(other).where(lambda form: formula in form.defaults) & _same(evaluation.cells[other], default)
        for other in lines.sheet.inputs
        if other != name
    )
    return any_of(followers, lines.height)


def _is_checked(evaluation: Evaluation, name: str) -> pl.Series:
    """Whether a check of the sheet's own has spoken of this column."""
    lines = evaluation.lines
    fired = (
        evaluation.condition(check.condition) & lines.in_block(index)
        for index, block in enumerate(lines.sheet.blocks)
        for check in block.checks
        if name in columns_in(check.condition)
    )
    return any_of(fired, lines.height)


def _is_idle(evaluation: Evaluation, name: str) -> pl.Series:
    """Whether the input has a value of its own, and any other would give the same result."""
    typed = evaluation.cells[name]
    default = evaluation.defaults.get(name) or _default(evaluation, name, evaluation.lines)
    change = effects(evaluation, name, Cells(typed.number * 2 + 1, typed.flags)).amounts
    return evaluation.is_typed(name) & ~_same(typed, default) & surely(change == 0)


def _is_edited(evaluation: Evaluation, name: str, default: Cells) -> pl.Series:
    """Whether the line's result is no longer the one in the file, for another reason than an edit to this input."""
    lines, result = evaluation.lines, result_of(evaluation.lines.sheet, name)
    if result not in lines.fields:
        return constant(False, lines.height, pl.Boolean)
    written, by_default = lines.typed(result), tried(evaluation, name, default)[result]
    return _differ(written, evaluation.cells[result]) & ~_same(written, by_default)


def _same(these: Cells, others: Cells) -> pl.Series:
    """Whether both are one number, or the same notation keys."""
    close = (these.number - others.number).abs() <= others.number.abs() * TOLERANCE
    same_keys = these.has(ANY_KEY) & (these.all_flags == others.all_flags)
    return surely(close) | same_keys


def _differ(these: Cells, others: Cells) -> pl.Series:
    """Whether both have a value, and it is not the same."""
    valued = [cells.number.is_not_null() | cells.has(ANY_KEY) for cells in (these, others)]
    return valued[0] & valued[1] & ~_same(these, others)


def _lookups(*formulas: Formula) -> list[Lookup]:
    return [node for node in walk(*formulas) if isinstance(node, Lookup)]


def _is_plain(formula: Formula) -> bool:
    """Whether it is computed from the line's own columns, and from nothing else."""
    return bool(columns_in(formula)) and not any(isinstance(node, Lookup | Link | Previous) for node in walk(formula))

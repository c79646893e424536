"""What is wrong with a computed sheet: missing values, limits, and the sheet's own checks."""

from __future__ import annotations

import functools
from collections.abc import Iterable

import polars as pl

from dsl.checking import column_uses
from dsl.model import (
    MISSING,
    Call,
    Check,
    Column,
    Formula,
    Guarded,
    Link,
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
    figure,
    walk,
)
from dsl.text import UNIT, Diagnostic, error, listed, phrase, warning
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.expressions import TOLERANCE
from interpreter.evaluating.past import check_endings, check_series, looking_back
from interpreter.evaluating.sizing import report_on, stakes
from interpreter.series import any_of, report, surely


def results_of(evaluation: Evaluation) -> list[str]:
    """The columns that nothing else is computed from."""
    uses = column_uses(evaluation.lines.sheet)
    used = {name for names in uses.values() for name in names}
    return [name for name in uses if name not in used]


def check_missing(evaluation: Evaluation) -> None:
    """Ask for the empty inputs that a result waits for. One that only meets notation keys is not needed."""
    lines, sheet = evaluation.lines, evaluation.lines.sheet
    missing = {name: cells.has(MISSING) for name, cells in evaluation.cells.items() if cells.flags is not None}
    missing = {name: mask for name, mask in missing.items() if mask.any()}
    wanted = {
        *results_of(evaluation),
        *(each.column for each in sheet.reports),
        *(set(sheet.totals) - set(sheet.inputs)),
    }
    needed = {name: mask for name, mask in missing.items() if name in wanted}
    for node in walk(*sheet.formulas):
        if isinstance(node, Previous) and node.column in missing:
            takers = lines.timeline.before if isinstance(node, Next) else lines.timeline.after
            needed.setdefault(node.column, missing[node.column] & (takers > 0))
    for name in (name for name in reversed(sheet.order) if name in needed):
        forms = lines.forms(name)
        for form in forms.values:
            waiting = needed[name] & forms.where(form.__eq__)
            uses = _lines_using(evaluation, form.formulas, waiting)
            causes = {used: missing[used] & mask for used, mask in uses.items() if used in missing}
            across = columns_in(*(node for node in walk(*form.formulas) if isinstance(node, Sum | Recent | Nearest)))
            causes |= {used: missing[used] for used in across if used in missing and waiting.any()}
            for used, mask in causes.items():
                needed[used] = needed[used] | mask if used in needed else mask
            unexplained = waiting & ~any_of(causes.values(), lines.height)
            for default in filter(earlier_columns_in, form.defaults):
                unexplained &= ~evaluation.has_unknown_past(default)
            if form.is_input:
                report(evaluation.findings, unexplained, lambda line: _missing(evaluation, name, line))


def _lines_using(evaluation: Evaluation, formulas: Iterable[Formula], among: pl.Series) -> dict[str, pl.Series]:
    """For each column in the formulas, where it counts. An optional factor does not where its amount is zero."""
    uses: dict[str, pl.Series] = {}
    parts = [(formula, among) for formula in formulas]
    for part, where in parts:
        if isinstance(part, Guarded) and isinstance(amount := part.operands[1], Name):
            parts.append((as_written(part), where & evaluation.cells[amount.id].number.ne_missing(0)))
        elif isinstance(part, Call):
            parts += [(operand, where) for operand in part.operands]
        else:
            uses |= {used: uses[used] | where if used in uses else where for used in columns_in(part)}
    return uses


def _missing(evaluation: Evaluation, name: str, line: int) -> Diagnostic:
    lines, form = evaluation.lines, evaluation.form(name, line)
    unit = lines.measures(name)[line]
    fix = phrase("give a number{text}, or a notation key such as NO or NE", text=f" in [{unit}]" if form.unit else "")
    message = phrase(
        "{title} is empty for {describe}, and has no default", title=form.title, describe=lines.describe(line)
    )
    if blank := _blank_keys(evaluation, form, line):
        message = phrase(
            "{title} is empty for {describe}, and its default depends on the {blank}",
            title=form.title,
            describe=lines.describe(line),
            blank=blank,
        )
        options = (
            listed((row.id for row in lines.axis_rows[blank].axis.leaves), "or") if blank in lines.axis_rows else ""
        )
        fix = phrase("add a column '{blank}' or pass --set {blank}=...", blank=blank) + f" ({options})" * bool(options)
        fix += phrase(", or give {name} itself", name=name)
    elif form.defaults and form.measure.per_line and (own := lines.line_units[line]) and not own.kind:
        fix = phrase(
            "'{own}' is not a known unit of energy, mass or volume: write one such as TJ, ktoe, t, kt or Mt, or {fix}",
            own=own,
            fix=fix,
        )
    elif form.links and not evaluation.follow:
        fix += phrase("; in an inventory it comes from sheet {sheet}", sheet=form.links[0].sheet)
    elif name not in lines.fields:
        fix += phrase(", under a new header '{name}'", name=name)
    return error(
        "missing",
        message,
        lines.place(line, name),
        phrase("{fix}. {note}", fix=fix, note=form.note) if form.note else fix,
    )


def _blank_keys(evaluation: Evaluation, form: Column, line: int) -> str | None:
    """Something that the default's table goes by, and that the line does not say."""
    lines = evaluation.lines
    lookups = [node for node in walk(*form.defaults) if isinstance(node, Lookup)]
    names = [node.read_under(key) for node in lookups for key in lines.sheet.tables[node.table].all_keys]
    keys = [
        *[UNIT] * (bool(lookups) and form.measure.per_line),
        *(name for name in names if name not in lines.sheet.columns),
    ]
    codes = lines.frame.row(line, named=True)
    for key in keys:
        if key not in codes or not (codes[key] if key == UNIT else key in lines.cases or lines.row(key, codes[key]).id):
            return key
    return None


def check_limits(evaluation: Evaluation) -> None:
    lines = evaluation.lines
    for name in (name for name in lines.sheet.columns if name in evaluation.cells):
        forms, number = lines.forms(name), evaluation.cells[name].number
        if all(form.minimum is None and form.maximum is None for form in forms.values):
            continue
        least, most = number.min(), number.max()
        if least is None or not any(_beyond(form, value) for form in forms.values for value in (least, most)):
            continue
        # A computed value may miss its limit in the last digit.
        slack = (~evaluation.is_typed(name)).cast(pl.Float64) * TOLERANCE
        low, high = (forms.spread(lambda form: getattr(form, end), pl.Float64) for end in ("minimum", "maximum"))
        beyond = surely(number + slack < low) | surely(number - slack > high)
        report(evaluation.findings, beyond, lambda line: _past_limit(evaluation, name, line))
    for name in (name for name in lines.fields if name.startswith("u(")):
        message, fix = phrase("an uncertainty cannot be negative"), phrase("give half the 95% interval, in percent")
        lines.refuse(lines.frame[name] < 0, name, "limit", message, fix, evaluation.findings)


def _beyond(form: Column, value: object) -> str:
    assert isinstance(value, float)
    if form.minimum is not None and value < form.minimum:
        return phrase("at least {minimum:g}", minimum=form.minimum)
    return (
        phrase("at most {maximum:g}", maximum=form.maximum) if form.maximum is not None and value > form.maximum else ""
    )


def _past_limit(evaluation: Evaluation, name: str, line: int) -> Diagnostic:
    lines, form = evaluation.lines, evaluation.form(name, line)
    limit = _beyond(form, evaluation.cells[name].number[line])
    message = phrase(
        "{title} is {shown} for {describe}, and must be {limit}",
        title=form.title,
        shown=evaluation.shown(name, line),
        describe=lines.describe(line),
        limit=limit,
    )
    if lines.filled(name)[line] and form.is_input:
        fix = phrase("correct the value") + (
            phrase(", which is in [{measures}]", measures=lines.measures(name)[line]) if form.unit else ""
        )
    else:
        fix = phrase("check what it comes from: {formulas}", formulas=" else ".join(map(str, form.formulas)))
    return error(
        "limit",
        message,
        lines.place(line, name),
        phrase("{fix}. {note}", fix=fix, note=form.note) if form.note else fix,
    )


def check_years(evaluation: Evaluation) -> None:
    lines = evaluation.lines
    if not lines.sheet.looks_back:
        return
    check_series(lines, evaluation.findings)
    if ((lines.timeline.after == 0) & (lines.years < (lines.years.max() or 0))).any():
        nodes = dict.fromkeys(node for node in walk(*lines.sheet.formulas) if isinstance(node, Previous | Recent))
        left = (looking_back(lines, node) & evaluation.leaves_something(node) for node in nodes)
        check_endings(lines, any_of(left, lines.height), evaluation.findings)


def run_checks(evaluation: Evaluation) -> None:
    lines = evaluation.lines
    for index, block in enumerate(lines.sheet.blocks):
        for check in block.checks if any(index in variant for variant in lines.variants.values) else ():
            fired = evaluation.condition(check.condition)
            fired = fired & lines.in_block(index) if index else fired
            measure = functools.partial(stakes, evaluation) if check.severity == "warning" else None
            if check.links and fired.any():
                # It is about the case as a whole.
                fired, measure = fired & lines.case_numbers.set(~fired, None).is_first_distinct(), None
            report_on(lines, fired, functools.partial(_failed, evaluation, check), evaluation.findings, measure)


def _failed(evaluation: Evaluation, check: Check, line: int) -> Diagnostic:
    names = columns_in(check.condition)
    values = [phrase("{name} is {shown}", name=name, shown=evaluation.shown(name, line)) for name in names]
    if check.links:
        wholes = dict.fromkeys(node for node in walk(check.condition) if isinstance(node, Sum | Link))
        values = [
            phrase("{node} is {number}", node=node, number=figure(evaluation.values_of(node).number[line]))
            for node in wholes
        ]
    found = f"{evaluation.lines.describe(line)}{': ' + listed(values) if values else ''}"
    place = evaluation.lines.place(line, names[0] if names else None)
    message = phrase("{message} ({found})", message=check.message, found=found)
    if check.severity == "warning":
        return warning("check", message, place, cause=str(check.place))
    return error(f"check {check.place}", message, place)

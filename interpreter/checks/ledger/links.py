"""Amounts that a sheet hands on by links, and that do not arrive, or may arrive twice."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

import polars as pl

from dsl.model import Column, Link, Worksheet, walk
from dsl.text import Diagnostic, error, phrase, warning
from interpreter.binding import Lines
from interpreter.checks.sizing import amounts_of, dependents
from interpreter.evaluating import Evaluation
from interpreter.inventory import Handover, Links
from interpreter.series import any_of, constant, marked, surely


def check_handovers(links: Links, takers: Iterable[Lines]) -> None:
    """`takers` are the sheets that may be owed an amount, with lines or without."""
    claims: dict[str, dict[str, pl.Series]] = defaultdict(dict)
    handovers = list(links.handovers(takers))
    for handover in handovers:
        _check_unplaced(links.evaluations[handover.link.sheet], handover, handovers)
        claimed = claims[handover.link.sheet]
        column = handover.link.column
        claimed[column] = handover.is_claimed | claimed.get(column, handover.is_claimed)
    for sheet, columns in claims.items():
        _check_unclaimed(links.evaluations[sheet], columns)

    by_columns: dict[tuple[str, str, str, str], dict[Link, pl.DataFrame]] = defaultdict(dict)
    for (sheet, name, link), pairs in links.pairs.items():
        _check_shared_choices(links.evaluations[sheet], links.evaluations[link.sheet].lines, pairs)
        if links.carries_amount(link) and name in links.evaluations[sheet].chosen:
            by_columns[sheet, name, link.sheet, link.column][link] = pairs
    for (sheet, name, source, column), pairs_by_link in by_columns.items():
        if links.evaluations[sheet].chosen[name].max():
            _check_passed_over(links.evaluations[sheet], name, links.evaluations[source], column, pairs_by_link)

    for evaluation in links.evaluations.values():
        sheet_links = evaluation.lines.sheet.bringing_links
        if not evaluation.lines.sheet.auxiliary and any(link.sheet in links.evaluations for link in sheet_links):
            _check_strangers(evaluation)


def _check_shared_choices(target: Evaluation, source: Lines, pairs: pl.DataFrame) -> None:
    """A line makes another choice than all the lines that it is linked to, such as another region."""
    for axis in target.lines.sheet.axes_of("choice"):
        if not axis.default and axis.id in source.axis_rows:
            _check_shared_choice(target, source, pairs, axis.id)


def _check_shared_choice(target: Evaluation, source: Lines, pairs: pl.DataFrame, choice: str) -> None:
    lines = target.lines
    own, theirs = (side.rows(choice).spread(lambda row: row.id or None, pl.String) for side in (lines, source))
    options = pl.DataFrame({"line": pairs["target"], "own": own[pairs["target"]], "theirs": theirs[pairs["source"]]})
    differing = options.drop_nulls().filter((pl.col("own") != pl.col("theirs")).all().over("line"))

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "the {choice} of {line} is {own} here, and {theirs} on sheet {sheet}",
            choice=choice,
            line=lines.describe(line),
            own=own[line],
            theirs=differing.filter(line=line)["theirs"][0],
            sheet=source.sheet.id,
        )
        fix = phrase("correct one of them, or empty this cell to follow the other sheet")
        return warning("mixed-choice", message, lines.place(line, choice), fix, cause=f"{choice} differs")

    lines.warn(marked(differing["line"], lines.height), describe, target.findings)


def _amount(source: Evaluation, name: str, line: int) -> str:
    lines = source.lines
    return phrase(
        "{name} of {sheet} is {amount} for {line}",
        name=name,
        sheet=lines.sheet.id,
        amount=f"{source.shown(name, line)} {lines.measures(name)[line]}",
        line=lines.describe(line),
    )


def _warn(source: Evaluation, name: str, where: pl.Series, describe: Callable[[int], Diagnostic]) -> None:
    has_amount = surely(source.cells[name].number != 0)
    source.lines.warn(where & has_amount, describe, source.findings, lambda: amounts_of(source, name))


def _check_unplaced(source: Evaluation, handover: Handover, handovers: Iterable[Handover]) -> None:
    """The sheet that should take an amount has no line for it, and nor has another method for the same source."""
    taker = handover.taker.id

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{amount}, and sheet {sheet} has no line that takes it as {name}",
            amount=_amount(source, handover.link.column, line),
            sheet=taker,
            name=handover.column,
        )
        wanted = f"{taker} ({'; '.join(handover.selectors)})" if handover.selectors else taker
        if handover.goes_by_rows:
            fix = phrase("add the matching line to {sheet}, or give this row a 'group' that it has", sheet=wanted)
        else:
            fix = phrase("add the matching line to {sheet}", sheet=wanted)
        if source.lines.sheet.auxiliary:
            return error("lost", message, source.lines.place(line), fix)
        return warning("lost", message, None, fix, cause=f"{handover.column} of {taker}")

    is_lost = handover.is_unplaced
    for other in handovers:
        if other.link == handover.link:
            is_lost = is_lost & ~_is_counted_instead(source.lines, handover, other)
    _warn(source, handover.link.column, is_lost, describe)


def _is_counted_instead(source: Lines, handover: Handover, other: Handover) -> pl.Series:
    """The amounts that the other taker counts, where one of the two replaces the other row by row."""
    if _axis_of_replacement(other.taker, handover.taker):
        return other.is_placed
    axis = _axis_of_replacement(handover.taker, other.taker)
    if axis not in source.axis_rows:
        return constant(False, source.height, pl.Boolean)
    # A single line on the better sheet replaces the whole row, with all the amounts that the other has for it.
    rows = source.frame.select(*source.cases, axis, handover.is_placed.alias("#placed"))
    is_replaced = rows.select(pl.col("#placed").any().over(*source.cases, axis)).to_series()
    return other.is_placed & ~is_replaced


def _axis_of_replacement(new: Worksheet, old: Worksheet) -> str:
    """Empty unless `new` replaces `old` row by row."""
    rules = (rule for block in new.blocks for rule in block.replacements)
    return next((rule.by for rule in rules if rule.by and rule.sheet in old.lineage), "")


def _check_unclaimed(source: Evaluation, claims: Mapping[str, pl.Series]) -> None:
    """`claims` has, for each linked column, the lines that some link is for.

    A column that leads to emissions here, or to another linked column, is not lost where no link takes it.
    """
    lines = source.lines
    reported = {report.column for report in lines.sheet.reports}
    outlets = reported | claims.keys()

    def describe(name: str, line: int) -> Diagnostic:
        message = phrase("{amount}, and no link of another sheet takes that row", amount=_amount(source, name, line))
        fix = phrase("link it too, or make the row a memo item if it is meant to stay here")
        return warning("lost", message, None, fix, cause=f"{name} unclaimed")

    for name, is_claimed in claims.items():
        if name not in reported and not outlets.intersection(dependents(lines.sheet, name)):
            _warn(source, name, ~is_claimed & ~lines.is_memo, functools.partial(describe, name))


def _check_passed_over(
    target: Evaluation, name: str, source: Evaluation, column: str, pairs_by_link: Mapping[Link, pl.DataFrame]
) -> None:
    """An amount is in a default that has no value, because another link or a table in that default finds nothing."""
    forms, chosen = target.lines.forms(name), target.chosen[name]
    offered, taken = [], []
    for link, pairs in pairs_by_link.items():
        positions = forms.regroup(lambda form: _defaults_with(form, link))
        takes = (positions.where(these.__eq__) & chosen.is_in(these) for these in positions.values)
        is_taken = surely(any_of(takes, len(chosen)))
        is_earlier = positions.spread(lambda these: min(these, default=None), pl.UInt8) < chosen
        is_passed = surely(is_earlier & ~target.is_typed(name))
        offered.append(pairs["source"].filter(is_passed[pairs["target"]]))
        taken.append(pairs["source"].filter(is_taken[pairs["target"]]))

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{amount}, and does not reach {name} of sheet {sheet}: another part of that default finds no line",
            amount=_amount(source, column, line),
            name=name,
            sheet=target.lines.sheet.id,
        )
        fix = phrase(
            "give each row that it names ({links}) a line, with NO where there is none",
            links=", ".join(map(str, pairs_by_link)),
        )
        return warning("lost", message, None, fix, cause=f"{column} passed over")

    height = source.lines.height
    _warn(source, column, marked(pl.concat(offered), height) & ~marked(pl.concat(taken), height), describe)


def _defaults_with(form: Column, link: Link) -> tuple[int, ...]:
    """The positions of the defaults that hold the link."""
    return tuple(position for position, formula in enumerate(form.defaults) if link in walk(formula))


def _check_strangers(evaluation: Evaluation) -> None:
    """A typed amount matches no linked line. It may be one of them under another name."""
    lines = evaluation.lines
    amount = lines.sheet.inputs[0]
    is_typed, forms = lines.filled(amount), lines.forms(amount)
    is_stranger = (
        is_typed
        & surely(evaluation.cells[amount].number != 0)
        & forms.where(lambda form: form.links)
        & ~lines.is_linked
    )
    if not is_stranger.any():
        return
    cases_with_links = lines.case_numbers.filter(lines.is_linked & ~is_typed)

    def describe(line: int) -> Diagnostic:
        source = forms[line].links[0].sheet
        message = phrase(
            "{line} is added to the lines from {sheet}, and replaces none of them",
            line=lines.describe(line),
            sheet=source,
        )
        fix = phrase("make sure that {sheet} does not hold it already", sheet=source)
        return warning("stranger", message, None, fix, cause=source)

    is_stranger &= lines.case_numbers.is_in(cases_with_links.implode())
    lines.warn(is_stranger, describe, evaluation.findings, lambda: amounts_of(evaluation, amount))

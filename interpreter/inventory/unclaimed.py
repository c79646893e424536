"""Amounts that a sheet hands on by links, and that drop out on the way although every link finds its line."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import polars as pl

from dsl.model import Column, Link, walk
from dsl.text import Diagnostic, phrase, warning
from interpreter.evaluating import Evaluation, amounts_of, dependents, report_on
from interpreter.series import any_of, marked, surely


def caution_on_unclaimed(source: Evaluation, claims: Mapping[str, pl.Series]) -> None:
    """`claims` has, for each linked column, the lines that some link is for.

    A column that leads to emissions here, or to another linked column, is not lost where no link takes it.
    """
    lines = source.lines
    reported = {report.column for report in lines.sheet.reports}
    outlets = reported | claims.keys()
    for name, claimed in claims.items():
        if name in reported or outlets.intersection(dependents(lines.sheet, name)):
            continue

        def unclaimed(line: int) -> Diagnostic:
            message = phrase(
                "{amount}, and no link of another sheet takes that row", amount=_amount(source, name, line)
            )
            fix = phrase("link it too, or make the row a memo item if it is meant to stay here")
            return warning("lost", message, lines.place(line), fix, cause=f"{name} unclaimed")

        _report(source, name, ~claimed & ~lines.is_memo, unclaimed)


def caution_on_passed_over(
    target: Evaluation, name: str, source: Evaluation, column: str, pairs: Mapping[Link, pl.DataFrame]
) -> None:
    """An amount in a default that has no value, because another link or a table in it finds nothing."""
    forms, chosen = target.lines.forms(name), target.chosen[name]
    offered: list[pl.Series] = []
    taken: list[pl.Series] = []
    for link, paired in pairs.items():
        positions = forms.regroup(lambda form: _positions(form, link))
        is_taken = any_of((positions.where(each.__eq__) & chosen.is_in(each) for each in positions.values), len(chosen))
        is_earlier = positions.spread(lambda each: min(each, default=None), pl.UInt8) < chosen
        for found, where in ((offered, is_earlier & ~target.is_typed(name)), (taken, is_taken)):
            found.append(paired["source"].filter(surely(where)[paired["target"]]))
    height = source.lines.height

    def passed_over(line: int) -> Diagnostic:
        message = phrase(
            "{amount}, and does not reach {name} of sheet {id}",
            amount=_amount(source, column, line),
            name=name,
            id=target.lines.sheet.id,
        )
        message += phrase(": another part of that default finds no line")
        fix = phrase(
            "give each row that it names ({pairs}) a line, with NO where there is none",
            pairs=", ".join(map(str, pairs)),
        )
        return warning("lost", message, source.lines.place(line), fix, cause=f"{column} passed over")

    _report(source, column, marked(pl.concat(offered), height) & ~marked(pl.concat(taken), height), passed_over)


def _positions(form: Column, link: Link) -> tuple[int, ...]:
    """Those of the defaults that hold the link."""
    return tuple(at for at, formula in enumerate(form.defaults) if link in walk(formula))


def _amount(source: Evaluation, name: str, line: int) -> str:
    lines = source.lines
    amount = f"{source.shown(name, line)} {lines.measures(name)[line]}"
    return phrase(
        "{name} of {id} is {amount} for {describe}",
        name=name,
        id=lines.sheet.id,
        amount=amount,
        describe=lines.describe(line),
    )


def _report(source: Evaluation, name: str, where: pl.Series, describe: Callable[[int], Diagnostic]) -> None:
    where = where & surely(source.cells[name].number != 0)
    report_on(source.lines, where, describe, source.findings, lambda: amounts_of(source, name))

"""What the `report` statements of a sheet make of its lines: doubtful categories, and gases with no potential."""

from __future__ import annotations

from dataclasses import replace
from itertools import combinations

from dsl.text import POTENTIALS_TABLE, Findings, Size, listed, phrase
from interpreter.binding import Lines
from interpreter.checks.sizing import amounts_of
from interpreter.evaluating import Evaluation
from interpreter.inventory import Account, Categories, Gases, ReportedColumn
from interpreter.series import surely


def check_reports(account: Account, findings: Findings) -> None:
    for sheet, columns in account.reported.items():
        evaluation = account.summary.ledger.evaluated[sheet].evaluation
        for column in columns:
            _check_categories(evaluation.lines, column, account.categories, findings)
            _check_potentials(evaluation, column, account.gases, findings)
        for first, second in combinations(columns, 2):
            if first.counts_twice_with(second, account.categories):
                message = phrase(
                    "{name} is reported on line {line} too, and counts twice",
                    name=second.report.column,
                    line=first.report.place.line,
                )
                fix = phrase("keep one report, or give each a column with its own share")
                findings.warning("double count", message, second.report.place, fix, sheet=sheet)


def _check_categories(lines: Lines, column: ReportedColumn, categories: Categories, findings: Findings) -> None:
    report = column.report
    # A team's own list may give a code another meaning than ours does.
    has_own_codes = not any(source.shipped for source in (lines.sheet.source, *categories.first.sources))
    for placing in filter(None, column.placings.values):
        has_moved = placing.former is not None and has_own_codes
        if not placing.fits and not has_moved:
            continue
        line = column.placings.where(lambda other: other == placing).arg_true()[0]
        if placing.fits:
            message = phrase(
                "{line} fits the categories {categories}, and goes under the first",
                line=lines.describe(line),
                categories=listed(placing.fits),
            )
            if report.by:
                fix = phrase("give each row one category")
            else:
                fix = phrase(
                    "give each row one category, or name the axis that decides: {report}",
                    report=replace(report, by="AXIS"),
                )
            findings.warning("two categories", message, lines.place(line), fix, sheet=lines.sheet.id)
        if placing.former and has_moved:
            new = categories.rows[placing.code]
            message = phrase(
                "{line} moves from {old} of your list to {new}",
                line=lines.describe(line),
                old=f"{placing.former.id} ({placing.former.title})",
                new=f"{new.id} ({new.title})",
            )
            fix = phrase("say where it goes: {report}, CODE in {scheme}", report=report, scheme=categories.scheme)
            findings.warning("moved category", message, lines.place(line), fix, sheet=lines.sheet.id)


def _check_potentials(evaluation: Evaluation, column: ReportedColumn, gases: Gases, findings: Findings) -> None:
    lines = evaluation.lines
    for code in column.gases.values:
        if code is None or not gases.is_unweighed(code):
            continue
        amounts = amounts_of(evaluation, column.report.column).amounts
        is_emitted = surely(column.gases.where(lambda other: other == code) & (amounts != 0))
        largest = amounts.abs().set(~is_emitted, None).arg_max()
        if largest is None:
            continue
        gas = gases.leaves[code].id
        message = phrase(
            "{gas} has no warming potential in {gwp}, and is left out of the CO2 equivalents", gas=gas, gwp=gases.gwp
        )
        fix = phrase(
            "give it one in a table {table} of your own with 'fallback: shipped', or NA if it has none",
            table=POTENTIALS_TABLE,
        )
        size = Size(amounts[largest], f"Gg {gas}")
        findings.warning("no potential", message, lines.cell_to_correct(largest), fix, size=size, sheet=lines.sheet.id)

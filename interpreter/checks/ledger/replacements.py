"""A method that replaces another should cover all that the other does, and come to a figure of the same order."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import polars as pl

from dsl.model import Link, Worksheet, figure
from dsl.text import EQUIVALENT, YEAR, About, Diagnostic, Findings, Size, listed, periods, phrase, warning
from interpreter.inventory import (
    Account,
    AppliedReplacement,
    Ledger,
    absent_team_members,
    changes_of_method,
    parts_in,
    replaced_activity,
    replaced_emissions,
)
from interpreter.series import report


def check_replacements(account: Account, known: Mapping[str, Worksheet], findings: Findings) -> None:
    ledger = account.summary.ledger
    _check_unmatched_rows(ledger, findings)
    _check_teams(ledger, known, findings)
    for replaced, is_wider, frame in replaced_emissions(ledger, account.exchanges):
        _check_emissions(ledger, replaced, is_wider, frame, findings)
    for exchange in account.exchanges:
        for name in _shared_activities(ledger, exchange):
            _check_activity(ledger, exchange, name, findings)
    for exchange, frame in account.comparisons:
        _check_comparison(ledger, exchange, frame, findings)


def check_methods_since(base_year: str, ledger: Ledger, findings: Findings) -> None:
    """A trend compares years. A sheet that takes over after the base year puts its own difference into that trend."""
    for pair in changes_of_method(ledger):
        for old, new in (pair, reversed(pair)):
            if base_year in ledger.years(old) and base_year not in ledger.years(new):
                message = phrase(
                    "the base year {year} is worked out on sheet {old}, and {years} on sheet {new} in its place",
                    year=base_year,
                    old=ledger.sheet_of(old),
                    years=periods(ledger.years(new)),
                    new=ledger.sheet_of(new),
                )
                fix = phrase("use one method for all years. If you cannot, part of the trend is the change of method")
                findings.warning("method", message, ledger.place(new), fix, **ledger.about(new))


def _check_unmatched_rows(ledger: Ledger, findings: Findings) -> None:
    """A row that replaces nothing, beside one that nothing replaces, may be that one under another name."""
    for extra, kept in ledger.unmatched:
        if _share_out_one_source(ledger, extra, kept):
            continue
        message = phrase(
            "{rows} of sheet {new} replaces no line of {old}{when}, and is counted beside its {others}",
            rows=parts_in(extra),
            new=ledger.sheet_of(extra),
            old=ledger.sheet_of(kept),
            when=ledger.when(extra),
            others=parts_in(kept),
        )
        fix = phrase("if they are the same, give them one name on both sheets")
        findings.warning("unmatched", message, ledger.place(extra), fix, **ledger.about(extra))


def _share_out_one_source(ledger: Ledger, extra: pl.DataFrame, kept: pl.DataFrame) -> bool:
    """Whether both sets of entries take their amounts by the same link, so that its sheet has told their rows apart."""

    def links_followed(entries: pl.DataFrame) -> set[Link]:
        evaluation = ledger.evaluated[ledger.sheet_of(entries)].evaluation
        return {
            link
            for column, link in evaluation.lines.sheet.links()
            if link.sheet in ledger.evaluated and not evaluation.is_typed(column.id)[ledger.lines_of(entries)].any()
        }

    shared = links_followed(extra) & links_followed(kept)
    return any(link.column in ledger.evaluated[link.sheet].sheet.totals for link in shared)


def _check_teams(ledger: Ledger, known: Mapping[str, Worksheet], findings: Findings) -> None:
    """Where several sheets each replace the whole of one, all of them should be there."""
    for team, absent, entries in absent_team_members(ledger, known):
        message = phrase(
            "{team} together replace sheet {old}, gas by gas, and {absent} has no data{when}",
            team=listed(team),
            old=ledger.sheet_of(entries),
            absent=absent,
            when=ledger.when(entries),
        )
        fix = phrase(
            "fill in {sheet}, with NO if there is no such activity; otherwise its part is not counted", sheet=absent
        )
        findings.warning("partial", message, ledger.place(entries), fix, **ledger.about(entries))


def _with_case(ledger: Ledger, message: str, row: Mapping[str, Any]) -> str:
    case = [values[row[key]] for key, values in ledger.cases.items()]
    what = ", ".join(filter(None, [*case, row["item"], row["part"]]))
    return phrase("{message}, for {what}", message=message, what=what) if what else message


def _about(ledger: Ledger, row: Mapping[str, Any], replaced: str, size: Size) -> About:
    years = (ledger.cases[YEAR][row[YEAR]],) if YEAR in ledger.cases else ()
    subject = ", ".join(filter(None, [row["item"], row["part"]]))
    return About(size=size, sheet=row["sheets"][0], years=years, cause=replaced, subject=subject)


def _check_emissions(ledger: Ledger, replaced: str, is_wider: bool, frame: pl.DataFrame, findings: Findings) -> None:
    options = ledger.evaluated[replaced].lines.options
    ratio = options.limit("far-apart", "ratio")
    share = frame["new"] / frame["old"]
    if is_wider:
        # A sheet for a wider category may give any amount more than the one that it replaces, and hardly less.
        is_far = (share < 1 / ratio) | ((share < options.limit("far-apart", "wider")) & (frame["item"] == ""))
    else:
        # The default factors of gases with no warming potential differ much between tiers.
        is_warming = frame["unit"] == EQUIVALENT
        is_far = share < options.limit("far-apart", "other_gases")
        is_far |= is_warming & ((share < 1 / ratio) | (share > ratio))

    def describe(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        sheets = listed(row["sheets"])
        message = phrase(
            "{new} of sheet {sheets} is reported in place of {old} of sheet {replaced}",
            new=Size(row["new"], row["unit"]),
            sheets=sheets,
            old=Size(row["old"], row["unit"]),
            replaced=replaced,
        )
        fix = phrase(
            "check the units of both, and that {sheets} covers all that {replaced} does",
            sheets=sheets,
            replaced=replaced,
        )
        place = ledger.evaluated[row["sheets"][0]].lines.cell_to_correct(row["line"])
        about = _about(ledger, row, replaced, Size(row["new"] - row["old"], row["unit"]))
        return warning("far apart", _with_case(ledger, message, row), place, fix, **about)

    report(findings, is_far, describe, frame["new"] - frame["old"])


def _shared_activities(ledger: Ledger, exchange: AppliedReplacement) -> list[str]:
    """The amounts that both sheets start from, such as a head count. A sheet's own check on one comes first."""
    new, old = ledger.evaluated[exchange.sheet].sheet, ledger.evaluated[exchange.rule.sheet].sheet
    if exchange.rule.partner or exchange.rule.within is not None:
        return []
    links = [link for block in new.blocks for check in block.checks for link in check.links]
    checked = {link.column for link in links if link.sheet in ledger.evaluated}

    def is_same(name: str) -> bool:
        ours, theirs = new.columns[name], old.columns[name]
        # A letter of a printed form says nothing of what the column holds.
        has_one_meaning = len(name) > 2 or ours.label == theirs.label
        return has_one_meaning and ours.measure == theirs.measure and not ours.measure.per_line

    amounts = [name for name in new.inputs if name in new.totals and name in old.inputs and name in old.totals]
    return [name for name in amounts if name not in checked and is_same(name)]


def _check_activity(ledger: Ledger, exchange: AppliedReplacement, name: str, findings: Findings) -> None:
    """The better method has less of the activity than the one that it replaces, so the rest is in no total."""
    lines, replaced = ledger.evaluated[exchange.sheet].lines, exchange.rule.sheet
    frame = replaced_activity(ledger, exchange, name)
    share = frame["new"] / frame["old"]
    lost = frame["emissions"] * (1 - share)

    def describe(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        message = phrase(
            "sheet {sheet} replaces {replaced}, but its {name} is only {new} of {old}",
            sheet=exchange.sheet,
            replaced=replaced,
            name=name,
            new=figure(row["new"]),
            old=figure(row["old"]),
        )
        fix = phrase("the rest is not counted. Add it to {sheet}, or correct {name}", sheet=exchange.sheet, name=name)
        about = _about(ledger, row, replaced, Size(lost[index], f"Gg {row['gas']}"))
        return warning(
            "partial", _with_case(ledger, message, row), lines.cell_to_correct(row["line"], name), fix, **about
        )

    report(findings, (frame["old"] > 0) & (share < lines.options.limit("partial", "activity")), describe, lost)


def _check_comparison(ledger: Ledger, exchange: AppliedReplacement, frame: pl.DataFrame, findings: Findings) -> None:
    """The rule says with `within` how far the two methods may differ."""
    rule, used = exchange.rule, " + ".join(exchange.sheets)
    table = ledger.evaluated[exchange.sheet].lines.table
    place = table.place(table.header_line) if table else rule.place
    differences = (frame["replaced"] - frame["reported"]).abs()

    def describe(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        if row["difference"] is None:
            difference = phrase("more than {percent:g}%", percent=rule.within)
        else:
            difference = f"{row['difference']:+.1f}%"
        message = phrase(
            "for {what}, sheet {replaced} gives {old} Gg {gas} and sheet {used} gives {new}: "
            "a difference of {difference}",
            what=", ".join(row[key] for key in (*ledger.cases, "group")),
            replaced=rule.sheet,
            old=figure(row["replaced"]),
            gas=row["gas"],
            used=used,
            new=figure(row["reported"]),
            difference=difference,
        )
        return warning(
            "comparison",
            message,
            place,
            phrase("look for what one of them lacks; {used} is the one reported", used=used),
            size=Size(differences[index], f"Gg {row['gas']}"),
            sheet=exchange.sheet,
            years=(row[YEAR],) if YEAR in row else (),
            cause=rule.sheet,
            subject=row["group"],
        )

    allowed = frame["reported"].abs() * ((rule.within or 0) / 100 + 1e-12)
    report(findings, differences > allowed, describe, differences)

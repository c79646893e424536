"""Sources, rows and whole years that some cases have and others lack."""

from __future__ import annotations

import functools
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator

import polars as pl

from dsl.text import COUNTRY, EQUIVALENT, YEAR, Diagnostic, Findings, Size, listed, periods, phrase, warning
from interpreter.binding import Lines, year_number
from interpreter.inventory import Account, Gaps, find_gaps
from interpreter.series import constant, report


def check_gaps(account: Account, findings: Findings) -> None:
    """One finding for each case and row, whatever its copies; or for the case, where the sheet has nothing."""
    for gaps in find_gaps(account.summary.ledger, account.missing, account.judged):
        every = constant(True, gaps.frame.height, pl.Boolean)
        report(findings, every, functools.partial(_describe_gap, gaps), gaps.frame["size"])


def _describe_gap(gaps: Gaps, index: int) -> Diagnostic:
    lines = gaps.lines
    gap = gaps.frame.row(index, named=True)
    reference = gap["lines"][0]
    case = {key: values[gap[key]] for key, values in lines.cases.items()}
    rows = _with_copies(lines, gap["rows"], gap["lines"])
    words = {
        "sheet": lines.sheet.id,
        "what": ", ".join(filter(None, [" ".join(case.values()), rows])),
        "other": " ".join(values[lines.frame[key][reference]] for key, values in lines.cases.items()),
    }
    if gaps.is_untyped:
        message = phrase(
            "sheet {sheet} has a line of its own for {other}, and none for {what}, which takes only links and defaults",
            **words,
        )
        fix = phrase("add the line, so that every year follows one method")
    else:
        message = phrase("sheet {sheet} has nothing for {what}, and has figures for {other}", **words)
        fix = phrase("add the figures, or a notation key: NO where there was none, IE where another line has it")
    return warning(
        "gap",
        message,
        lines.empty_cell(reference, case) or lines.place(reference),
        fix,
        size=None if gap["size"] is None else Size(gap["size"], EQUIVALENT),
        sheet=lines.sheet.id,
        years=(case[YEAR],) if YEAR in case else (),
        cause="untyped" if gaps.is_untyped else "gap",
        subject=", ".join(filter(None, [*(value for key, value in case.items() if key != YEAR), rows])),
    )


def _with_copies(lines: Lines, rows: str, references: list[int]) -> str:
    """Copies are named where one alone is absent, or where another sheet stands in for the others."""
    axes = lines.sheet.axes_of("each")
    copies = dict.fromkeys(lines.rows(axis.id)[line].id for line in references for axis in axes)
    are_some = not rows and len(copies) < sum(len(lines.rows(axis.id).values) for axis in axes)
    if len(references) == 1 or are_some:
        return ", ".join(filter(None, [rows, listed(copies)]))
    return rows


def check_absent_years(account: Account, findings: Findings) -> None:
    """A year with no line in any file has no total, and so no gap in one."""
    ledger = account.summary.ledger
    if YEAR not in ledger.cases or account.judged.height < 2:
        return
    has_period = any(result.lines.options.years for result in ledger.evaluated.values())
    others = [key for key in ledger.cases if key != YEAR]
    series: dict[tuple[str, ...], set[int]] = defaultdict(set)
    for text, *names in zip(*(ledger.cases[key][account.judged[key]] for key in (YEAR, *others)), strict=True):
        year = year_number(text)
        if year is not None:
            series[tuple(names)].add(year)

    def without_country(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(name for key, name in zip(others, names, strict=True) if key != COUNTRY)

    countries = Counter(map(without_country, series))
    having = Counter((without_country(names), year) for names, years in series.items() for year in years)
    all_years = {year for _, year in having}
    for case, years in series.items():
        group = without_country(case)
        in_most_countries = {year for year in all_years - years if 2 * having[group, year] >= countries[group]}
        # A reporting period has named the years that no case has.
        skipped = {year for year in _skipped_years(years) if year in all_years or not has_period}
        absent = tuple(map(str, sorted(in_most_countries | skipped)))
        if not absent:
            continue
        what = ", ".join([*case, periods(absent)])
        if in_most_countries:
            message = phrase("no file has anything for {what}, though other countries have data", what=what)
        else:
            message = phrase("no file has anything for {what}, though the years around it have data", what=what)
        fix = phrase("add the figures, or accept this in inventory.yaml")
        findings.warning("gap", message, None, fix, years=absent, cause="absent year", subject=", ".join(case))


def _skipped_years(years: Collection[int]) -> Iterator[int]:
    """Single years out of a yearly run. An inventory of every second or fifth year skips none."""
    for year in years:
        if year + 1 not in years and year + 2 in years and (year - 1 in years or year + 3 in years):
            yield year + 1

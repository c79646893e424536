"""The audit of one workbook, and of many on all cores."""

from __future__ import annotations

import functools
import signal
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from dsl.model import spell_keys
from dsl.text import DataError, listed, phrase
from interpreter.analysis.audit.causes import Cause, causes_of
from interpreter.analysis.audit.checks import Comparison
from interpreter.analysis.audit.findings import Audit, Audited, Finding
from interpreter.analysis.audit.jumps import JUMP, Factors, Row, factors_of, jumps_among
from interpreter.analysis.audit.plans import Checklist, Plan, load_checklist
from interpreter.analysis.audit.weighing import weight_of
from interpreter.inventory import DEFAULT_GWP
from interpreter.messages import announce
from interpreter.reading import BareDocument, Dialect, refusal
from interpreter.submissions.tables import Cell, Gap, Submission, habit_of

_WORTH_A_PROCESS = 8
"""Starting one takes as long as auditing so many workbooks."""


@dataclass
class Outcome:
    """All that is kept of one workbook."""

    gaps: list[Gap]
    workbook: Audited | None = None
    findings: list[Finding] = field(default_factory=list)
    factors: list[Factors] = field(default_factory=list)


def run_audit(files: Sequence[str], folders: Sequence[Path], gwp: str | None, cores: int = 1) -> Audit:
    """A workbook that cannot be read is a gap. `folders` hold the user's own checks."""
    files, outcomes = list(dict.fromkeys(files)), []
    known_rows: dict[tuple[Row, ...], tuple[Row, ...]] = {}
    announce(phrase("Auditing workbook 1 of {count:,}", count=len(files)))
    for outcome in _outcomes(files, tuple(folders), gwp, min(cores, len(files) // _WORTH_A_PROCESS)):
        # The years of a country have the same rows, which are kept once.
        outcome.factors = [each._replace(rows=known_rows.setdefault(each.rows, each.rows)) for each in outcome.factors]
        outcomes.append(outcome)
        announce(
            phrase("Auditing workbook {min:,} of {count:,}", min=min(len(outcomes) + 1, len(files)), count=len(files))
        )
    read = [(each.workbook, each.factors) for each in outcomes if each.workbook]
    jumps, compared = jumps_among(read)
    found = [finding for each in outcomes for finding in each.findings]
    found.sort(key=lambda each: (-each.weight, -abs(each.difference)))
    # A factor that is known to be mistyped needs no second finding.
    told = {(each.file, each.table, each.cell) for each in found}
    found += [each for each in jumps if (each.file, each.table, each.cell) not in told]
    workbooks = [
        replace(
            each,
            checked={**each.checked, **{(tab, JUMP): n for (file, tab), n in compared.items() if file == each.file}},
        )
        for each, _ in read
    ]
    return Audit(tuple(found), tuple(workbooks), tuple(gap for each in outcomes for gap in each.gaps))


def _outcomes(files: Sequence[str], folders: tuple[Path, ...], gwp: str | None, processes: int) -> Iterator[Outcome]:
    checklist = load_checklist(folders)
    if processes < 2:
        yield from (audit_workbook(file, checklist, gwp, len(files) > 1) for file in files)
        return
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # A forked process would inherit the locks of Polars' threads, and not the threads.
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _leave_interrupts_to_parent)
    try:
        yield from pool.map(functools.partial(_in_worker, folders=folders, gwp=gwp), files)
    finally:
        pool.shutdown(cancel_futures=True)


def _leave_interrupts_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


_checklist_in_worker = functools.cache(load_checklist)


def _in_worker(file: str, folders: tuple[Path, ...], gwp: str | None) -> Outcome:
    return audit_workbook(file, _checklist_in_worker(folders), gwp, keep_factors=True)


def audit_workbook(file: str, checklist: Checklist, gwp: str | None, keep_factors: bool) -> Outcome:
    try:
        document = BareDocument(file, Dialect())
        if not document.is_workbook:
            raise refusal(file, phrase("this is not a workbook"), "")
        submission = Submission(document, checklist.plans)
        if not submission.tables:
            raise refusal(file, phrase("this workbook has no table that can be audited"), "")
    except DataError as failure:
        return Outcome([Gap(file, "", failure.diagnostics[0].message, is_whole_file=True)])
    for table in submission.tables.values():
        for page in table.pages:
            page.amounts = table.description.adds
    gwp, comparison = _compared(submission, checklist, gwp)
    potentials, pages = (
        checklist.potentials[gwp],
        [page for table in submission.tables.values() for page in table.pages],
    )
    if comparison.mismatches and (habit := habit_of(comparison.differing)):
        for page in pages:
            page.habit = habit
        comparison = Comparison(submission.tables, potentials)
    read = {page.tab.name for page in pages}
    workbook = Audited(
        file=file,
        sha256=document.source.checksum(),
        country=submission.case["country"],
        year=submission.case["year"],
        gwp=gwp,
        checked={key: count for key, count in comparison.checked.items() if count},
        other_tabs=tuple(name.strip() for name in document.tabs if name not in read),
    )
    findings = [_finding(cause, workbook, submission, potentials) for cause in causes_of(comparison.mismatches)]
    return Outcome(submission.gaps, workbook, findings, list(factors_of(submission.tables)) if keep_factors else [])


def _compared(submission: Submission[Plan], checklist: Checklist, gwp: str | None) -> tuple[str, Comparison]:
    """Under the warming potentials of the workbook's form, unless it has plainly used others."""

    def failures(comparison: Comparison) -> int:
        return sum(each.is_weighed for each in comparison.mismatches)

    first = gwp or next(
        (table.description.gwp for table in submission.tables.values() if table.description.gwp), DEFAULT_GWP
    )
    comparison = Comparison(submission.tables, checklist.potentials[first])
    if gwp or failures(comparison) <= comparison.weighed / 5:
        return first, comparison
    tried = {first: comparison}
    tried |= {name: Comparison(submission.tables, each) for name, each in checklist.potentials.items() if name != first}
    return min(tried.items(), key=lambda each: failures(each[1]))


def _finding(cause: Cause, workbook: Audited, submission: Submission[Plan], potentials: Mapping[str, float]) -> Finding:
    (line, name), first = cause.cell, cause.mismatches[0]
    plan = next(table.description for table in submission.tables.values() if line.page in table.pages)
    (title, unit), scale = line.page.heading(plan.sheet, name), line.page.columns[name][1]
    sources = [cell for cell in (first.cell, *first.slopes) if cell != cause.cell and cell.column in cell.line.numbers]
    also = (_named(each.cell) for each in cause.mismatches if each.cell != cause.cell)
    return Finding(
        file=workbook.file,
        country=workbook.country,
        year=workbook.year,
        table=line.page.name,
        cell=cause.cell.address,
        check=first.check,
        published=line.numbers[name] / scale if name in line.numbers else spell_keys(line.flags.get(name, 0)),
        computed=cause.computed / scale,
        row=line.title,
        column=title,
        unit=unit,
        against=listed((_named(each) if each.line.page is not line.page else each.address for each in sources), most=8),
        also=tuple(dict.fromkeys(also)),
        weight=max(weight_of(each, potentials) for each in cause.mismatches),
    )


def _named(cell: Cell) -> str:
    return f"{cell.line.page.name}!{cell.address}"

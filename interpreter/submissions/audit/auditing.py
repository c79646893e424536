"""The audit of one workbook, and of many on all cores."""

from __future__ import annotations

import functools
import signal
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from dsl.model import spell_keys
from dsl.text import DataError, listed, phrase
from interpreter.inventory import DEFAULT_GWP, Gases
from interpreter.messages import announce, wait_for
from interpreter.reading import BareDocument, Dialect, refusal
from interpreter.submissions.audit.blanks import Blanks
from interpreter.submissions.audit.causes import MismatchCause, causes_of
from interpreter.submissions.audit.checks import Comparison
from interpreter.submissions.audit.findings import Audit, AuditedWorkbook, CorrectedTotal, Finding
from interpreter.submissions.audit.jumps import JUMP, FactorRow, TabFactors, factors_of, jumps_among
from interpreter.submissions.audit.plans import Checklist, Plan, load_checklist
from interpreter.submissions.audit.weighing import effect_of, headline_totals, weight_of
from interpreter.submissions.tables import Gap, PageCell, Submission, habit_of

_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_WORKBOOKS_PER_PROCESS = 8
"""Starting a process takes as long as auditing so many workbooks."""
_MOST_PROCESSES = 61
"""Windows allows a pool no more."""
_MOST_FAILING_SHARE = 0.2
"""If more of the comparisons that use warming potentials fail, the other sets of potentials are tried."""


@dataclass
class WorkbookResult:
    """All that is kept of one workbook."""

    gaps: list[Gap]
    workbook: AuditedWorkbook | None = None
    findings: list[Finding] = field(default_factory=list)
    factors: list[TabFactors] = field(default_factory=list)


def workbooks_in(paths: Iterable[Path]) -> Iterator[Path]:
    """Each path that is no folder, and the workbooks in each that is."""
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        files = [file for file in sorted(path.iterdir()) if not file.name.startswith((".", "~$"))]
        workbooks = [file for file in files if file.suffix.lower() in _WORKBOOK_SUFFIXES]
        if not workbooks:
            raise refusal(str(path), phrase("there is no workbook in this folder"), phrase("name the workbooks"))
        yield from workbooks


def run_audit(files: Sequence[str], folders: Sequence[Path], gwp: str | None, cores: int = 1) -> Audit:
    """A workbook that cannot be read is a gap. `folders` hold the user's own checks."""
    files = list(dict.fromkeys(files))
    processes = min(cores, len(files) // _WORKBOOKS_PER_PROCESS, _MOST_PROCESSES)
    results: list[WorkbookResult] = []
    known_rows: dict[tuple[FactorRow, ...], tuple[FactorRow, ...]] = {}
    announce(phrase("Auditing workbook 1 of {count:,}", count=len(files)))
    for result in _audit_each(files, tuple(folders), gwp, processes):
        # The years of a country have the same rows, which are kept once.
        result.factors = [tab._replace(rows=known_rows.setdefault(tab.rows, tab.rows)) for tab in result.factors]
        results.append(result)
        number = min(len(results) + 1, len(files))
        announce(phrase("Auditing workbook {min:,} of {count:,}", min=number, count=len(files)))
    return _combined(results)


def _combined(results: Sequence[WorkbookResult]) -> Audit:
    """The findings of all workbooks in order, and the jumps between their years."""
    readable = [(result.workbook, result.factors) for result in results if result.workbook]
    jumps, compared = jumps_among(readable)
    findings = [finding for result in results for finding in result.findings]
    findings.sort(key=lambda finding: (-abs(finding.effect), -finding.weight, -abs(finding.difference)))
    # A factor that is known to be mistyped needs no second finding.
    known = {(finding.file, finding.table, finding.cell) for finding in findings}
    findings += [jump for jump in jumps if (jump.file, jump.table, jump.cell) not in known]
    workbooks = []
    for workbook, _ in readable:
        jump_counts = {(tab, JUMP): count for (file, tab), count in compared.items() if file == workbook.file}
        workbooks.append(replace(workbook, checked={**workbook.checked, **jump_counts}))
    return Audit(tuple(findings), tuple(workbooks), tuple(gap for result in results for gap in result.gaps))


def _audit_each(
    files: Sequence[str], folders: tuple[Path, ...], gwp: str | None, processes: int
) -> Iterator[WorkbookResult]:
    checklist = load_checklist(folders)
    if processes < 2:
        yield from (audit_workbook(file, checklist, gwp, len(files) > 1) for file in files)
        return
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor

    # A forked process would inherit the locks of Polars' threads, and not the threads.
    pool = ProcessPoolExecutor(processes, multiprocessing.get_context("spawn"), _leave_interrupts_to_parent)
    try:
        futures = [pool.submit(_audit_in_worker, file, folders, gwp) for file in files]
        yield from map(wait_for, futures)
    finally:
        pool.shutdown(cancel_futures=True)


def _leave_interrupts_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


_checklist_in_worker = functools.cache(load_checklist)


def _audit_in_worker(file: str, folders: tuple[Path, ...], gwp: str | None) -> WorkbookResult:
    return audit_workbook(file, _checklist_in_worker(folders), gwp, keep_factors=True)


def audit_workbook(file: str, checklist: Checklist, gwp: str | None, keep_factors: bool) -> WorkbookResult:
    try:
        submission = _read_submission(file, checklist)
    except DataError as failure:
        return WorkbookResult([Gap(file, "", failure.diagnostics[0].message, is_whole_file=True)])
    blanks = Blanks(submission.document)
    comparison = _compare(submission, checklist, gwp, blanks)
    causes = causes_of(comparison.mismatches, blanks.takes_no_figure)
    findings = [_finding(cause, file, submission, comparison.gases) for cause in causes]
    read_tabs = {page.tab.name for table in submission.tables.values() for page in table.pages}
    workbook = AuditedWorkbook(
        file=file,
        sha256=submission.document.source.checksum(),
        country=submission.case["country"],
        year=submission.case["year"],
        gwp=comparison.gases.gwp,
        checked={key: count for key, count in comparison.checked.items() if count},
        other_tabs=tuple(name.strip() for name in submission.document.tabs if name not in read_tabs),
        totals=tuple(_corrected_totals(submission, findings)),
    )
    factors = list(factors_of(submission.tables)) if keep_factors else []
    return WorkbookResult(submission.gaps, workbook, findings, factors)


def _read_submission(file: str, checklist: Checklist) -> Submission[Plan]:
    document = BareDocument(file, Dialect())
    if not document.is_workbook:
        raise refusal(file, phrase("this is not a workbook"), "")
    submission = Submission(document, checklist.plans)
    if not submission.tables:
        raise refusal(file, phrase("this workbook has no table that can be audited"), "")
    for table in submission.tables.values():
        for page in table.pages:
            page.amounts = tuple(table.description.added_columns(page))
    _set_empty_tables_aside(submission)
    return submission


def _set_empty_tables_aside(submission: Submission[Plan]) -> None:
    """A table with no figure and no key has not been filled in. That is told once, and nothing is compared with it."""
    compared_with = {tie.layout for table in submission.tables.values() for tie in table.description.ties}
    for name, table in list(submission.tables.items()):
        if name in compared_with and not any(line.numbers or line.flags for line in table.lines):
            del submission.tables[name]
            reason = phrase("this table is empty, so no other is compared with it")
            submission.gaps.append(Gap(submission.document.name, table.pages[0].name, reason))


def _compare(submission: Submission[Plan], checklist: Checklist, gwp: str | None, blanks: Blanks) -> Comparison:
    """With the warming potentials that fit the workbook, and with the rounding that it shows."""
    comparison = _with_fitting_potentials(submission, checklist, gwp, blanks)
    habit = habit_of(comparison.differing) if comparison.mismatches else None
    if habit is None:
        return comparison
    for table in submission.tables.values():
        for page in table.pages:
            page.habit = habit
    return Comparison(submission.tables, submission.case["year"], comparison.gases, blanks)


def _with_fitting_potentials(
    submission: Submission[Plan], checklist: Checklist, gwp: str | None, blanks: Blanks
) -> Comparison:
    """Under the warming potentials of the workbook's form, unless it has plainly used others."""

    def compare_with(report: str) -> Comparison:
        return Comparison(submission.tables, submission.case["year"], checklist.gases[report], blanks)

    def failures(comparison: Comparison) -> int:
        return sum(mismatch.is_weighed for mismatch in comparison.mismatches)

    prescribed = (table.description.gwp for table in submission.tables.values())
    first = compare_with(gwp or next(filter(None, prescribed), DEFAULT_GWP))
    if gwp or failures(first) <= first.weighed * _MOST_FAILING_SHARE:
        return first
    others = [compare_with(report) for report in checklist.gases if report != first.gases.gwp]
    return min([first, *others], key=failures)


def _finding(cause: MismatchCause, file: str, submission: Submission[Plan], gases: Gases) -> Finding:
    (line, name), first = cause.cell, cause.mismatches[0]
    plan = next(table.description for table in submission.tables.values() if line.page in table.pages)
    title, unit = plan.heading(line.page, name)
    _, scale = line.page.columns[name]
    sources = [cell for cell in (first.cell, *first.slopes) if cell != cause.cell and cell.column in cell.line.numbers]
    sources = sources or [cell for cell in first.slopes if cell != cause.cell]
    upset = [mismatch.cell for mismatch in cause.mismatches if mismatch.cell != cause.cell]
    effect = effect_of(cause, submission.tables, gases)
    return Finding(
        file=file,
        country=submission.case["country"],
        year=submission.case["year"],
        table=line.page.name,
        cell=cause.cell.address,
        check=first.check,
        published=line.numbers[name] / scale if name in line.numbers else spell_keys(line.flags.get(name, 0)),
        computed=cause.computed / scale,
        row=line.title,
        column=title,
        unit=unit,
        against=listed((cell.address if cell.line.page is line.page else _with_tab(cell) for cell in sources), most=8),
        also=tuple(dict.fromkeys(map(_with_tab, upset))),
        weight=weight_of(cause, gases),
        effect=effect.kilotonnes if effect else 0.0,
        total=effect.total.title if effect else "",
    )


def _corrected_totals(submission: Submission[Plan], findings: Sequence[Finding]) -> Iterator[CorrectedTotal]:
    for total, cell in headline_totals(submission.tables):
        effect = sum(finding.effect for finding in findings if finding.total == total.title)
        yield CorrectedTotal(total.title, _with_tab(cell), cell.number, cell.number + effect)


def _with_tab(cell: PageCell) -> str:
    return f"{cell.line.page.name}!{cell.address}"

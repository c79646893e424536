"""What becomes of the warnings of a run: they are weighed, accepted or kept, and fail a strict run."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from dsl.text import DataError, Diagnostic, Findings, Place, by_cause
from interpreter.inventory import Supplied
from interpreter.messages import is_on_acceptance
from interpreter.running.run import Run


def judged(run: Run, findings: Findings, supplied: Mapping[str, Sequence[Supplied]] | None = None) -> Run:
    """The run with these warnings beside those that it has."""
    findings.stop_on_error(DataError)
    owners = {(str(file.data), file.tab or ""): name for name, files in (supplied or {}).items() for file in files}
    found = [_completed(each, run, owners) for told in findings.diagnostics for each in told.findings]
    warnings = by_cause([*run.warnings, *(each for each in found if not each.accepted)])
    if run.options.strict and warnings:
        raise DataError(each.as_error() for each in warnings)
    accepted = by_cause([*run.accepted, *(each for each in found if each.accepted)])
    remarks = [each for each in run.remarks if not is_on_acceptance(each)]
    remarks += [each.remark(accepted) for each in run.acceptances]
    return replace(run, warnings=warnings, accepted=accepted, remarks=tuple(remarks))


def _completed(warning: Diagnostic, run: Run, owners: Mapping[tuple[str, str], str]) -> Diagnostic:
    """With what only the whole run knows: its sheet, its size in CO2 equivalent, and any reason to accept it."""
    size = warning.size.weighed(run.summary.potentials) if warning.size and run.summary else warning.size
    place = warning.place or Place("")
    owner = owners.get((place.file, place.cell.rpartition("!")[0])) or owners.get((place.file, ""), "")
    warning = replace(warning, size=size, sheet=warning.sheet or owner)
    reason = next((each.reason for each in run.acceptances if each.covers(warning)), "")
    return replace(warning, accepted=reason) if reason else warning

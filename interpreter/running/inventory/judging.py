"""What becomes of the warnings of a run: they are weighed, accepted or kept, and fail a strict run."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

from dsl.text import DataError, Diagnostic, Findings, Place, by_cause
from interpreter.inventory import Supplied
from interpreter.messages import is_on_acceptance
from interpreter.running.run import Run


def apply_acceptances(run: Run, findings: Findings, supplied: Mapping[str, Sequence[Supplied]] | None = None) -> Run:
    """The run with these warnings beside those that it has."""
    findings.stop_on_error(DataError)
    owners = {(str(file.data), file.tab or ""): name for name, files in (supplied or {}).items() for file in files}
    found = [_completed(warning, run, owners) for cause in findings.diagnostics for warning in cause.findings]
    warnings = by_cause([*run.warnings, *(warning for warning in found if not warning.accepted)])
    if run.options.strict and warnings:
        raise DataError(warning.as_error() for warning in warnings)
    accepted = by_cause([*run.accepted, *(warning for warning in found if warning.accepted)])
    remarks = [remark for remark in run.remarks if not is_on_acceptance(remark)]
    remarks += [acceptance.remark(accepted) for acceptance in run.acceptances]
    return replace(run, warnings=warnings, accepted=accepted, remarks=tuple(remarks))


def _completed(warning: Diagnostic, run: Run, owners: Mapping[tuple[str, str], str]) -> Diagnostic:
    """With what only the whole run knows: its sheet, its size in CO2 equivalent, and any reason to accept it."""
    size = warning.size.weighed(run.summary.potentials) if warning.size and run.summary else warning.size
    place = warning.place or Place("")
    owner = owners.get((place.file, place.cell.rpartition("!")[0])) or owners.get((place.file, ""), "")
    warning = replace(warning, size=size, sheet=warning.sheet or owner)
    reason = next((entry.reason for entry in run.acceptances if entry.covers(warning)), "")
    return replace(warning, accepted=reason) if reason else warning

"""What an audit has found, what it has checked, and what it could not read."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from dsl.text import Diagnostic, Place, error, phrase, warning
from interpreter.submissions.tables import Gap


@dataclass(frozen=True, slots=True)
class Finding:
    """One cause: a published figure, and what it would have to be. Both are in the unit of its column."""

    file: str
    country: str
    year: str
    table: str
    cell: str
    check: str
    published: float | str
    """Notation keys, or nothing for a blank cell, where it is no number."""
    computed: float
    row: str
    column: str
    unit: str = ""
    against: str = ""
    """Where the computed figure comes from."""
    also: tuple[str, ...] = ()
    """The other cells that do not add up for the same cause."""
    weight: float = 0.0
    """What it amounts to in kt of CO2 equivalent, where that can be told."""
    effect: float = 0.0
    """What a total gains, in kt of CO2 equivalent, if the computed figure is the right one."""
    total: str = ""
    """The title of that total. Empty where no total rests on the published figure."""

    @property
    def difference(self) -> float:
        return (0.0 if isinstance(self.published, str) else self.published) - self.computed


@dataclass(frozen=True, slots=True)
class CorrectedTotal:
    """A total as it is published, and with the effects of all findings. In kt of CO2 equivalent."""

    title: str
    cell: str
    published: float
    corrected: float


@dataclass(frozen=True, slots=True)
class AuditedWorkbook:
    file: str
    sha256: str
    country: str
    year: str
    gwp: str
    checked: Mapping[tuple[str, str], int]
    """How many figures were compared, by tab and check."""
    other_tabs: tuple[str, ...]
    """Those that no check reads."""
    totals: tuple[CorrectedTotal, ...] = ()


@dataclass(frozen=True, slots=True)
class Audit:
    findings: tuple[Finding, ...]
    """Those that move a total first, the largest on top. Then the others by their weight, and last the jumps."""
    workbooks: tuple[AuditedWorkbook, ...]
    gaps: tuple[Gap, ...]


def unread_parts(audit: Audit) -> Iterator[Diagnostic]:
    """An error for each workbook that could not be read, and a warning for each part of one."""
    for gap in audit.gaps:
        message = phrase("not audited: {reason}", reason=gap.reason)
        if gap.is_whole_file:
            yield error("file", message, Place(gap.file), phrase("name a CRT or CRF workbook that a spreadsheet opens"))
        else:
            yield warning("not audited", message, Place(gap.file, cell=gap.where))

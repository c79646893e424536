"""The account of a run: what is counted, what gave way to another method, and what is absent."""

from interpreter.inventory.ledger.absences import with_absences
from interpreter.inventory.ledger.comparing import (
    COMPARISON,
    comparison_table,
    comparisons,
    replaced_activity,
    replaced_emissions,
)
from interpreter.inventory.ledger.completeness import (
    COMPLETENESS,
    LEDGER,
    NO_DATA,
    break_remarks,
    changes_of_method,
    completeness_table,
    condensed,
    first_lines,
    ledger_table,
)
from interpreter.inventory.ledger.entries import IS_COUNTED, REPLACING_SHEET, Ledger, counts_in, open_ledger, sharing
from interpreter.inventory.ledger.fallbacks import fallbacks
from interpreter.inventory.ledger.gaps import Gaps, find_gaps
from interpreter.inventory.ledger.missing import lead_in_remarks, missing_lines, reported_cases
from interpreter.inventory.ledger.overlaps import Meeting, meetings, part_axes, stated_overlaps
from interpreter.inventory.ledger.replacing import (
    AppliedReplacement,
    absent_team_members,
    apply_replacements,
    method_remarks,
    parts_in,
)

__all__ = [
    "COMPARISON",
    "COMPLETENESS",
    "IS_COUNTED",
    "LEDGER",
    "NO_DATA",
    "REPLACING_SHEET",
    "AppliedReplacement",
    "Gaps",
    "Ledger",
    "Meeting",
    "absent_team_members",
    "apply_replacements",
    "break_remarks",
    "changes_of_method",
    "comparison_table",
    "comparisons",
    "completeness_table",
    "condensed",
    "counts_in",
    "fallbacks",
    "find_gaps",
    "first_lines",
    "lead_in_remarks",
    "ledger_table",
    "meetings",
    "method_remarks",
    "missing_lines",
    "open_ledger",
    "part_axes",
    "parts_in",
    "replaced_activity",
    "replaced_emissions",
    "reported_cases",
    "sharing",
    "stated_overlaps",
    "with_absences",
]

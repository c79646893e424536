"""The account of a run: what is counted, what gave way to another method, and what is absent."""

from interpreter.inventory.ledger.absences import with_absences
from interpreter.inventory.ledger.comparing import COMPARISON, caution_on_sizes, comparisons
from interpreter.inventory.ledger.completeness import (
    COMPLETENESS,
    LEDGER,
    NO_DATA,
    break_remarks,
    completeness_table,
    condensed,
    first_lines,
    ledger_table,
)
from interpreter.inventory.ledger.entries import IS_COUNTED, REPLACING_SHEET, Ledger, counts_in, open_ledger, sharing
from interpreter.inventory.ledger.fallbacks import fallbacks
from interpreter.inventory.ledger.gaps import caution_on_missing
from interpreter.inventory.ledger.missing import judged_cases, lead_in_remarks, missing_lines
from interpreter.inventory.ledger.overlaps import check_double_counting, check_stated_overlaps
from interpreter.inventory.ledger.replacing import Exchange, apply_replacements, caution_on_partial, method_remarks

__all__ = [
    "COMPARISON",
    "COMPLETENESS",
    "IS_COUNTED",
    "LEDGER",
    "NO_DATA",
    "REPLACING_SHEET",
    "Exchange",
    "Ledger",
    "apply_replacements",
    "break_remarks",
    "caution_on_missing",
    "caution_on_partial",
    "caution_on_sizes",
    "check_double_counting",
    "check_stated_overlaps",
    "comparisons",
    "completeness_table",
    "condensed",
    "counts_in",
    "fallbacks",
    "first_lines",
    "judged_cases",
    "lead_in_remarks",
    "ledger_table",
    "method_remarks",
    "missing_lines",
    "open_ledger",
    "sharing",
    "with_absences",
]

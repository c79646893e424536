"""Checks on the values of one sheet: what is missing, impossible, unused or left out, and the sheet's own checks."""

from interpreter.checks.values.conditions import check_conditions, lines_checked_for
from interpreter.checks.values.left_out import (
    advice_on_keys,
    cell_with_key,
    check_sums_in_formulas,
    check_totals,
    needs_no_warning,
    needs_totals,
)
from interpreter.checks.values.limits import check_limits, check_possible
from interpreter.checks.values.missing import check_missing
from interpreter.checks.values.typed_results import check_typed_columns, check_typed_totals
from interpreter.checks.values.unused import check_unused_values

__all__ = [
    "advice_on_keys",
    "cell_with_key",
    "check_conditions",
    "check_limits",
    "check_missing",
    "check_possible",
    "check_sums_in_formulas",
    "check_totals",
    "check_typed_columns",
    "check_typed_totals",
    "check_unused_values",
    "lines_checked_for",
    "needs_no_warning",
    "needs_totals",
]

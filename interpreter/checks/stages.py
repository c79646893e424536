"""The order of the checks on the columns of one sheet."""

from __future__ import annotations

from dsl.text import Severity
from interpreter.checks.defaults import check_defaults
from interpreter.checks.series import check_stock_years
from interpreter.checks.values import (
    check_conditions,
    check_limits,
    check_missing,
    check_sums_in_formulas,
    check_typed_columns,
    check_unused_values,
)
from interpreter.evaluating import Evaluation


def check_columns(evaluation: Evaluation, mismatch: Severity = "warning") -> None:
    """`mismatch` is the severity of a typed result that differs from the computed one."""
    check_stock_years(evaluation)
    check_missing(evaluation)
    check_limits(evaluation)
    check_conditions(evaluation)
    check_sums_in_formulas(evaluation)
    # After an error, doubts about values would only distract from it.
    if not evaluation.findings.failed:
        check_defaults(evaluation)
        check_unused_values(evaluation)
    evaluation.defaults.clear()
    check_typed_columns(evaluation, mismatch)

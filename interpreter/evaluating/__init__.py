"""The lines of one sheet, to its numbers: columns, then checks, then totals."""

from interpreter.evaluating.adding import terms_of_totals, window
from interpreter.evaluating.batches import batch_size, in_batches, joined
from interpreter.evaluating.cautions import caution_on_defaults
from interpreter.evaluating.checks import check_limits, check_missing, check_years, run_checks
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.evaluated import LINE_TYPES, EvaluatedSheet, Line, Value, values_of
from interpreter.evaluating.expressions import Outcome, evaluate
from interpreter.evaluating.locating import about
from interpreter.evaluating.lookups import Entry
from interpreter.evaluating.own_tables import caution_on_unused
from interpreter.evaluating.past import year_counts
from interpreter.evaluating.sizing import (
    Sizes,
    amounts_of,
    dependents,
    effects,
    in_terms_of,
    report_on,
    result_of,
    stakes,
    tried,
)
from interpreter.evaluating.stepping import compute_columns, compute_stage
from interpreter.evaluating.totals import add_totals, caution_on_totals, may_bring_a_message
from interpreter.evaluating.typed_results import compare_typed_columns, compare_typed_totals

__all__ = [
    "LINE_TYPES",
    "Entry",
    "EvaluatedSheet",
    "Evaluation",
    "Line",
    "Outcome",
    "Sizes",
    "Value",
    "about",
    "add_totals",
    "amounts_of",
    "batch_size",
    "caution_on_defaults",
    "caution_on_totals",
    "caution_on_unused",
    "check_limits",
    "check_missing",
    "check_years",
    "compare_typed_columns",
    "compare_typed_totals",
    "compute_columns",
    "compute_stage",
    "dependents",
    "effects",
    "evaluate",
    "in_batches",
    "in_terms_of",
    "joined",
    "may_bring_a_message",
    "report_on",
    "result_of",
    "run_checks",
    "stakes",
    "terms_of_totals",
    "tried",
    "values_of",
    "window",
    "year_counts",
]

"""The lines of one sheet, to its numbers: columns, then totals."""

from interpreter.evaluating.adding import terms_of_totals, window
from interpreter.evaluating.batches import batch_size, in_batches, joined
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.evaluated import LINE_TYPES, EvaluatedSheet, Line, Value, values_of
from interpreter.evaluating.expressions import TOLERANCE, Outcome, evaluate
from interpreter.evaluating.lookups import Found, FoundFactor
from interpreter.evaluating.past import looking_back, year_counts
from interpreter.evaluating.stepping import compute_columns, compute_stage
from interpreter.evaluating.totals import add_totals, lines_left_out, match_typed_totals

__all__ = [
    "LINE_TYPES",
    "TOLERANCE",
    "EvaluatedSheet",
    "Evaluation",
    "Found",
    "FoundFactor",
    "Line",
    "Outcome",
    "Value",
    "add_totals",
    "batch_size",
    "compute_columns",
    "compute_stage",
    "evaluate",
    "in_batches",
    "joined",
    "lines_left_out",
    "looking_back",
    "match_typed_totals",
    "terms_of_totals",
    "values_of",
    "window",
    "year_counts",
]

"""The order of the checks on defaults. A value that one check has questioned is left alone by the next."""

from __future__ import annotations

import polars as pl

from dsl.model import KEYS, Formula, Keys, Link, Lookup, earlier_columns_in, walk
from interpreter.checks.defaults.copies import check_idle_choices, check_shared_value
from interpreter.checks.defaults.factors import check_factors_without_default, check_ranges, check_typed_factors
from interpreter.checks.defaults.inputs import CheckedInput
from interpreter.checks.defaults.not_estimated import check_not_estimated
from interpreter.checks.defaults.overrides import check_typed_over_link, check_typed_over_past
from interpreter.checks.defaults.own_tables import check_far_entries, check_table_years
from interpreter.checks.defaults.stale import check_renamed_rows, check_stale_values
from interpreter.checks.values import check_possible
from interpreter.evaluating import Evaluation


def check_defaults(evaluation: Evaluation) -> None:
    check_table_years(evaluation)
    check_far_entries(evaluation)
    check_renamed_rows(evaluation)
    for name in evaluation.lines.sheet.inputs:
        is_stale = check_stale_values(evaluation, name)
        is_impossible = check_possible(evaluation, name)
        if name not in evaluation.defaults:
            continue
        column = CheckedInput(evaluation, name, is_stale)
        for formula in column.formulas:
            _check_default(column, formula, is_impossible)
        check_factors_without_default(column, is_impossible)
        check_shared_value(column)
        check_idle_choices(column)


def _check_default(column: CheckedInput, formula: Formula, is_impossible: pl.Series) -> None:
    """Check the lines whose default is this formula."""
    lookups = [node for node in walk(formula) if isinstance(node, Lookup)]
    links = [node for node in walk(formula) if isinstance(node, Link)]
    reads_past = bool(earlier_columns_in(formula))
    if not (lookups or links or reads_past or formula == Keys(KEYS["NE"])):
        return
    chosen = column.lines_with_default(formula)
    if not chosen.any():
        return
    if reads_past:
        check_typed_over_past(column, formula, chosen)
    elif links:
        check_typed_over_link(column, links[0], chosen)
    elif lookups:
        check_ranges(column, lookups, chosen)
        check_typed_factors(column, lookups, chosen & ~is_impossible)
    else:
        check_not_estimated(column, chosen)

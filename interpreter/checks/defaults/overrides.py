"""Values that are typed in place of what a link or an earlier year gives."""

from __future__ import annotations

import re

import polars as pl

from dsl.model import ANY_KEY, Formula, Link, Previous
from dsl.text import Diagnostic, phrase, warning
from interpreter.checks.defaults.inputs import CheckedInput
from interpreter.checks.results import are_same, is_result
from interpreter.series import constant, surely


def check_typed_over_link(column: CheckedInput, link: Link, chosen: pl.Series) -> None:
    lines = column.lines
    overrides = chosen & column.departs
    # In a result, the source may be that of another column, and this value the old one of the link.
    if not is_result(lines) or link.sheet == lines.sheet.id:
        overrides &= ~column.has_source

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{title} is {value}, and is used in place of the {default} that sheet {sheet} gives",
            sheet=link.sheet,
            **column.words(line),
        )
        if is_result(lines):
            fix = phrase("empty the cell to follow the link, or accept this in inventory.yaml")
        else:
            fix = phrase("empty the cell to follow the link, or say why in a column 'source'")
        return warning("overridden", message, lines.place(line, column.name), fix, cause=column.name)

    column.warn_of_departure(overrides, describe)


def check_typed_over_past(column: CheckedInput, formula: Formula, chosen: pl.Series) -> None:
    lines = column.lines
    is_emptied = column.is_typed & column.cells.has(ANY_KEY) & (column.default.number != 0)
    overrides = surely(chosen & (column.departs | surely(is_emptied)) & (lines.timeline.before > 0))
    if not overrides.any():
        return
    if "source" in lines.frame:
        overrides &= ~(column.has_source & _source_may_be_its_own(column) & ~_was_carried(column, formula))

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{title} is {value}, and is used in place of the {default} that {formula} gives",
            formula=formula,
            **column.words(line),
        )
        fix = phrase(
            "empty the cell to carry on from the years before. If the value is right, "
            "say why in a column 'source', as in '{name}: survey'",
            name=column.name,
        )
        return warning("overridden", message, lines.place(line, column.name), fix, cause=column.name)

    column.warn_of_departure(overrides, describe)


def _source_may_be_its_own(column: CheckedInput) -> pl.Series:
    """A line's source is usually that of its activity. This finds the signs that it speaks for a stock too."""
    lines = column.lines
    sources = lines.frame["source"].cast(pl.String)
    names_column = sources.str.contains(rf"(?i)\b{re.escape(column.name)}\b")
    is_new = sources.ne_missing(sources[lines.timeline.earlier(1)])
    # With years across, an input that has a line of its own has the source of that line.
    has_own_line = any(file.year_columns for _, file in lines.files) and lines.fields[column.name] is None
    has_own_line = has_own_line and column.name not in lines.options.settings
    return surely(names_column) | is_new | _is_series_of_its_own(column) | has_own_line


def _is_series_of_its_own(column: CheckedInput) -> pl.Series:
    """Whether the values come from elsewhere year after year, as from a survey.

    Several different values then depart from the default. Or several are typed, and none agrees with a stock.
    """
    is_typed = column.is_typed & (column.lines.timeline.before > 0)
    frame = pl.DataFrame(
        {
            "series": column.lines.timeline.series,
            "value": column.cells.number.set(~is_typed, None),
            "departs": surely(column.departs),
        }
    )
    value, departs = pl.col("value"), pl.col("departs")
    departs_often = value.filter(departs).drop_nulls().n_unique() > 1
    never_agrees = (value.drop_nulls().n_unique() > 1) & ~(~departs & (value != 0)).any()
    return frame.select((departs_often | never_agrees).over("series")).to_series()


def _was_carried(column: CheckedInput, formula: Formula) -> pl.Series:
    """Whether the value is the one that the file shows for the earlier year, as it is in a result before an edit."""
    lines = column.lines
    if not isinstance(formula, Previous) or formula.column not in lines.fields:
        return constant(False, lines.height, pl.Boolean)
    shown_earlier = lines.typed(formula.column).gather(column.evaluation.earlier_lines(formula))
    return surely(are_same(column.cells, shown_earlier))

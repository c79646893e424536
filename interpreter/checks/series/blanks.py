"""Holes in a series that every line by itself hides: an empty cell that takes a default, and a typed zero."""

from __future__ import annotations

import polars as pl

from dsl.model import earlier_columns_in
from dsl.text import UNIT, Diagnostic, phrase, warning
from interpreter.checks.sizing import changes_a_result, lasting_effects, recompute_with, result_of
from interpreter.evaluating import Evaluation
from interpreter.series import Cells, count_distinct, not_null, surely


def check_blanks(evaluation: Evaluation, name: str, counts: pl.Series) -> None:
    """An input is typed year after year, and then left to its default, with the same unit and choices."""
    lines, cells = evaluation.lines, evaluation.cells[name]
    is_typed = evaluation.is_typed(name)
    if is_typed.all() or not is_typed.any():
        return
    if any(earlier_columns_in(*form.defaults) for form in lines.forms(name).values):
        return
    # Lines that a link brought, or that --fill added, have warnings of their own.
    is_blank = ~is_typed & not_null(lines.file_lines) & ~lines.is_added & counts
    series = lines.alike_in([*lines.identity, *(axis.id for axis in lines.sheet.axes_of("choice")), UNIT])
    if not is_blank.any() or count_distinct([series, is_typed.cast(pl.UInt8)]) == count_distinct([series]):
        return
    references = _nearest_typed_lines(series, lines.years, is_typed)
    is_blank = surely(is_blank & (cells.number[references] != cells.number))
    if not is_blank.any():
        return
    as_typed = Cells(cells.number[references].zip_with(is_blank, cells.number), cells.all_flags.set(is_blank, 0))
    is_blank = surely(is_blank & _blank_matters(evaluation, name, as_typed, references))

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{title} is empty for {line}, and is taken as {value}, though it is {usual} in {year}",
            title=lines.sheet.columns[name].title,
            line=lines.describe(line),
            value=evaluation.shown(name, line),
            usual=evaluation.shown(name, references[line]),
            year=lines.years[references[line]],
        )
        fix = phrase("type that year's value, even if it is 0 or the default")
        return warning("unfilled", message, lines.cell_to_correct(line, name), fix, cause=name)

    lines.warn(is_blank, describe, evaluation.findings, lambda: lasting_effects(evaluation, name, as_typed))


def _blank_matters(evaluation: Evaluation, name: str, as_typed: Cells, references: pl.Series) -> pl.Series:
    """An empty factor matters if it changes a result. An empty amount must also make its year stand out."""
    sheet = evaluation.lines.sheet
    if sheet.looks_back and name not in sheet.totals:
        return changes_a_result(evaluation, name, as_typed)
    result = result_of(sheet, name)
    now = evaluation.cells[result].number
    then = recompute_with(evaluation, name, as_typed)[result].number
    if name not in sheet.totals:
        return now != then
    usual = now[references]
    stands_out = (now - usual).abs() > 2 * (then - usual).abs()
    least = evaluation.lines.options.limit("unfilled", "effect")
    return stands_out & ((now - then).abs() > least * usual.abs())


def _nearest_typed_lines(series: pl.Series, years: pl.Series, is_typed: pl.Series) -> pl.Series:
    """The latest earlier line of its series that gives the input, if another line does too.

    For the first line of a longer series it is the second: a source may begin later, but seldom just then.
    """
    frame = pl.DataFrame({"series": series, "year": years, "typed": is_typed}).with_row_index("line")
    given = pl.when("typed").then("line")
    second = pl.when(pl.int_range(pl.len()) == 0, pl.col("typed").sum() > 2).then(given.shift(-1))
    nearest = pl.coalesce(given.forward_fill(), second).over("series", order_by="year")
    return frame.select(pl.when(pl.col("typed").sum().over("series") > 1).then(nearest)).to_series()


def check_zeros(evaluation: Evaluation, name: str, counts: pl.Series) -> None:
    """A 0 is typed between two years that are alike, or as the last year after three. It may stand for `unknown`."""
    lines, cells = evaluation.lines, evaluation.cells[name]
    is_zero = surely(cells.number == 0) & evaluation.is_typed(name) & counts
    if not is_zero.any() or is_zero.all():
        return
    timeline = lines.timeline
    year_before = timeline.earlier(1)
    steady = lines.options.limit("zero", "steady")

    def is_like_year_before(others: pl.Series) -> pl.Series:
        ratio = cells.number[others] / cells.number[year_before]
        return surely(ratio.is_between(1 / steady, steady))

    is_between = is_like_year_before(timeline.later(1))
    is_last = (
        (timeline.after == 0) & is_like_year_before(timeline.earlier(2)) & is_like_year_before(timeline.earlier(3))
    )
    is_zero &= is_between | is_last
    if not is_zero.any():
        return
    as_usual = Cells(cells.number[year_before].zip_with(is_zero, cells.number), cells.flags)
    is_zero &= _zero_matters(evaluation, name, as_usual)

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "{title} is 0 for {line}, though it is {usual} in {year} and steady in the other years nearby",
            title=lines.sheet.columns[name].title,
            line=lines.describe(line),
            usual=evaluation.shown(name, year_before[line]),
            year=lines.years[year_before[line]],
        )
        fix = phrase("type the figure. Write NO if there was none, or NE if it is not known")
        return warning("zero", message, lines.place(line, name), fix, cause=name)

    lines.warn(is_zero, describe, evaluation.findings, lambda: lasting_effects(evaluation, name, as_usual))


def _zero_matters(evaluation: Evaluation, name: str, as_usual: Cells) -> pl.Series:
    sheet = evaluation.lines.sheet
    if sheet.looks_back:
        return changes_a_result(evaluation, name, as_usual)
    result = result_of(sheet, name)
    now = evaluation.cells[result].number
    then = recompute_with(evaluation, name, as_usual)[result].number
    return surely((now - then).abs() > evaluation.lines.options.limit("zero", "effect") * then.abs())

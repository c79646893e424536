"""Sums and totals that leave out a line which is NE, C or FX, and totals that overflow."""

from __future__ import annotations

import functools
import math

import polars as pl

from dsl.model import KEYS, UNCOUNTED, Link, Lookup, columns_in, spell_keys, walk
from dsl.text import Diagnostic, Place, phrase, warning
from interpreter.binding import Lines
from interpreter.evaluating import Evaluation, lines_left_out
from interpreter.series import any_of


def advice_on_keys(keys: int) -> str:
    """What to do about a line with these notation keys, so that the totals have it."""
    if keys == KEYS["C"]:
        return phrase("type the figure, and name its category under 'confidential:' in inventory.yaml")
    return phrase("give an estimate if there is one")


def needs_no_warning(evaluation: Evaluation) -> pl.Series:
    """The lines that are NE because a default is.

    Where there is no default, the warning `not-estimated` has said so. Where a shipped table says NE, the Guidelines
    have no method, and nothing is asked of the country.
    """
    sheet = evaluation.lines.sheet
    masks = [evaluation.lacks_default()]
    for name in evaluation.chosen:
        defaults = [default for form in evaluation.lines.forms(name).values for default in form.defaults]
        nodes = list(walk(*defaults))
        tables = [sheet.tables[node.table] for node in nodes if isinstance(node, Lookup)]
        is_from_tables = tables and not columns_in(*defaults) and not any(isinstance(node, Link) for node in nodes)
        own_layers = [layer for table in tables for layer in table.layers if not layer.source.shipped]
        if is_from_tables and not any(factor.flags for layer in own_layers for factor in layer.factors):
            masks.append(evaluation.cells[name].has(KEYS["NE"]) & ~evaluation.is_typed(name))
    return any_of(masks, evaluation.lines.height)


def check_sums_in_formulas(evaluation: Evaluation) -> None:
    for term, keys in evaluation.left_out:
        is_incomplete = (keys > 0) & ~needs_no_warning(evaluation)
        describe = functools.partial(_describe_sum, evaluation.lines, term, keys)
        evaluation.lines.warn(is_incomplete, describe, evaluation.findings)
    evaluation.left_out.clear()


def _describe_sum(lines: Lines, term: str, keys: pl.Series, line: int) -> Diagnostic:
    message = phrase(
        "{term} adds up numbers and leaves out {keys}, so it may be incomplete", term=term, keys=spell_keys(keys[line])
    )
    return warning("left out", message, cell_with_key(lines, line), advice_on_keys(keys[line]), cause=term)


def cell_with_key(lines: Lines, line: int) -> Place:
    """The cell in which the notation key is typed, or else the line's first typed input."""
    keyed = [name for name in lines.fields if lines.typed(name).gather(pl.Series([line])).has(UNCOUNTED).item()]
    return lines.cell_to_correct(line, *keyed)


def needs_totals(evaluation: Evaluation) -> bool:
    """Whether the checks need the sheet's totals: some are typed, or one might leave something out or overflow."""
    if evaluation.lines.typed_totals.height:
        return True
    for name in evaluation.lines.sheet.totals:
        cells = evaluation.cells[name]
        if (cells.flags is not None and cells.has(UNCOUNTED).any()) or _may_overflow(cells.number):
            return True
    return False


def _may_overflow(numbers: pl.Series) -> bool:
    extremes = [abs(value) for value in (numbers.min(), numbers.max()) if isinstance(value, float)]
    return not math.isfinite(max(extremes, default=0) * len(numbers))


def check_totals(evaluation: Evaluation, totals: pl.DataFrame) -> None:
    """A line is named once, for the last column whose total leaves it out."""
    lines = evaluation.lines
    is_told = None
    for name in reversed(lines.sheet.totals):
        if not totals[name].is_finite().all():
            _refuse_overflow(evaluation, name)
        is_left_out = lines_left_out(evaluation, totals, name)
        if is_left_out is None:
            continue
        if is_told is None:
            is_told = needs_no_warning(evaluation)
        lines.warn(is_left_out & ~is_told, functools.partial(_describe_total, evaluation, name), evaluation.findings)
        is_told |= is_left_out


def _refuse_overflow(evaluation: Evaluation, name: str) -> None:
    largest = evaluation.cells[name].number.abs().arg_max() or 0
    message = phrase("the total of {name} is too large a number", name=name)
    evaluation.findings.error("undefined", message, evaluation.lines.place(largest), phrase("check the values"))


def _describe_total(evaluation: Evaluation, name: str, line: int) -> Diagnostic:
    lines = evaluation.lines
    flags = evaluation.cells[name].all_flags[line] & UNCOUNTED
    keys = spell_keys(flags)
    message = phrase(
        "the totals of {name} leave out {line}, which is {keys}", name=name, line=lines.describe(line), keys=keys
    )
    return warning("left out", message, cell_with_key(lines, line), advice_on_keys(flags), cause=keys)

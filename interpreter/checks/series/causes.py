"""From a figure that differs between two years to the typed cell that makes it differ, on whichever sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import polars as pl

from dsl.model import Link
from dsl.text import UNIT, Place
from interpreter.checks.sizing import dependents
from interpreter.evaluating import Evaluation

LinkedLines = Mapping[tuple[str, str, Link], pl.DataFrame]
"""For a sheet, a column and a link: the `target` line that each `source` line reaches."""


class SeriesCause(NamedTuple):
    sheet: str
    column: str
    place: Place


def inputs_of(evaluation: Evaluation, column: str) -> list[str]:
    """The inputs that a column follows from, with itself if it is one."""
    sheet = evaluation.lines.sheet
    return [name for name in sheet.inputs if name == column or column in dependents(sheet, name)]


def deviations(numbers: pl.Series, others: pl.Series) -> pl.Series:
    """How many times larger one is than the other. It is 1 where either is zero or no number."""
    ratio = (numbers / others).abs()
    deviation = ratio.zip_with(ratio >= 1, 1 / ratio)
    return deviation.set(~deviation.is_finite().fill_null(False), 1.0)


class Trail:
    """Follows formulas and links back to the data."""

    def __init__(self, evaluations: Sequence[Evaluation], links: LinkedLines) -> None:
        self._evaluations = {evaluation.lines.sheet.id: evaluation for evaluation in evaluations}
        self._links = links

    def find_cause(self, evaluation: Evaluation, column: str, line: int, reference: int) -> SeriesCause:
        """Of the inputs that the column follows from, the one that differs most between these two lines."""
        lines = evaluation.lines

        def rank(name: str) -> tuple[float, bool]:
            numbers = evaluation.cells[name].number
            deviation = deviations(numbers[[line]], numbers[[reference]]).item()
            return float(f"{deviation:.6g}"), evaluation.is_typed(name)[line]

        name = max(inputs_of(evaluation, column), key=rank, default=column)
        if not evaluation.is_typed(name)[line]:
            if cause := self._follow_link(evaluation, name, line, reference):
                return cause
            # A default changes with the unit or a choice of its line.
            for key in (UNIT, *(axis.id for axis in lines.sheet.axes_of("choice"))):
                if key in lines.positions and lines.frame[key][line] != lines.frame[key][reference]:
                    return SeriesCause(lines.sheet.id, key, lines.cell_to_correct(line, key))
        return SeriesCause(lines.sheet.id, name, lines.cell_to_correct(line, name))

    def _follow_link(self, evaluation: Evaluation, name: str, line: int, reference: int) -> SeriesCause | None:
        own = evaluation.lines.sheet.id
        for (sheet, column, link), pairs in self._links.items():
            if (sheet, column) != (own, name) or link.sheet == own or link.sheet not in self._evaluations:
                continue
            source = self._evaluations[link.sheet]
            series = source.lines.timeline.series
            sources = pairs["source"].filter(pairs["target"] == line)
            references = {series[other]: other for other in pairs["source"].filter(pairs["target"] == reference)}
            both = [(one, references[series[one]]) for one in sources if series[one] in references]
            numbers = source.cells[link.column].number.fill_null(0.0)
            if both:
                changed = max(both, key=lambda pair: abs(numbers[pair[0]] - numbers[pair[1]]))
                return self.find_cause(source, link.column, *changed)
        return None

"""Columns that depend on their own past: a year at a time, with all the lines of that year at once."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Collection, Sequence

import polars as pl

from dsl.checking import stages_of, steps_backwards
from dsl.model import Column, Formula, Link, Previous, Recent, columns_in
from dsl.text import Findings
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.expressions import evaluate
from interpreter.evaluating.past import Lag
from interpreter.series import Cells

Member = tuple[Evaluation, str]


def compute_columns(evaluation: Evaluation) -> None:
    """Compute all the columns of a sheet that is evaluated alone."""
    for stage in stages_of(evaluation.lines.sheet):
        compute_stage([(evaluation, name) for name in stage.items], stage.year_by_year)


def compute_stage(members: Sequence[Member], year_by_year: bool) -> None:
    """Stepping only finds the past. Each column is then computed as any other, which reports its faults once."""
    if year_by_year:
        _step_through(members)
    for evaluation, name in members:
        evaluation.compute(name)


def _step_through(members: Sequence[Member]) -> None:
    moving = {(evaluation.lines.sheet.id, name) for evaluation, name in members}
    steppers = {evaluation: _Stepper(evaluation, moving) for evaluation, _ in members}
    shares = [steppers[evaluation].start(name) for evaluation, name in members]
    columns = {evaluation: [name for owner, name in members if owner is evaluation] for evaluation in steppers}
    backwards = any(steps_backwards(evaluation.lines.sheet, names) for evaluation, names in columns.items())
    for year in sorted({year for by_year in shares for year in by_year}, reverse=backwards):
        for (evaluation, _), by_year in zip(members, shares, strict=True):
            for form, at in by_year.get(year, ()):
                steppers[evaluation].step(form, at)


class _Stepper(Evaluation):
    """Shares the cells of an evaluation, and keeps its faults to itself."""

    def __init__(self, evaluation: Evaluation, moving: Collection[tuple[str, str]]) -> None:
        super().__init__(evaluation.lines, Findings(), evaluation.follow, evaluation.cells)
        self._moving = moving
        self._fixed: dict[tuple[str, Formula], Cells] = {}
        self._moves = functools.cache(self._depends_on_moving)

    def start(self, name: str) -> dict[int, list[tuple[Column, pl.Series]]]:
        """Puts in what is typed, and gives the other lines by their year and their form of the column."""
        lines, is_typed, forms = self.lines, self.is_typed(name), self.lines.forms(name)
        self.cells[name] = Cells.missing(lines.height)
        if is_typed.any():
            self.cells[name] = self.cells[name].put(is_typed.arg_true(), self.typed(name).gather(is_typed.arg_true()))
        frame = pl.DataFrame({"year": lines.years.fill_null(0), "form": forms.index}).with_row_index("line")
        groups = frame.filter(~is_typed).group_by("year", "form", maintain_order=True).agg("line")
        by_year = defaultdict(list)
        for year, form, at in zip(groups["year"], groups["form"], groups["line"], strict=True):
            by_year[year].append((forms.values[form], at))
        return by_year

    def step(self, form: Column, at: pl.Series) -> None:
        if form.formula:
            values = evaluate(form.formula, self._leaf(form.id, at), len(at)).cells
        else:
            values, _ = self._default(form.defaults, form.id, None, at)
        self.cells[form.id] = self.cells[form.id].put(at, values)

    def _everywhere(self, node: Formula, name: str) -> Cells:
        if self._moves(node):
            self._sums.clear()
            self._factors.clear()
            return super()._everywhere(node, name)
        if (name, node) not in self._fixed:
            self._fixed[name, node] = super()._everywhere(node, name)
        return self._fixed[name, node]

    def lag(self, node: Previous | Recent) -> Lag:
        if self._moves(node.years):
            self._lags.pop(node, None)
            self._sources.pop(node, None)
        return super().lag(node)

    def _depends_on_moving(self, node: Formula) -> bool:
        if isinstance(node, Link):
            return (node.sheet, node.column) in self._moving
        return any((self.lines.sheet.id, name) in self._moving for name in columns_in(node))

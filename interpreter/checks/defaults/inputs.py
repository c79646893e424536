"""One input of a sheet beside its default: what the checks on defaults share."""

from __future__ import annotations

import functools
from collections.abc import Callable

import polars as pl

from dsl.model import ANY_KEY, KEYS, MISSING, Formula, figure
from dsl.text import Diagnostic
from interpreter.binding import Lines, Sizes
from interpreter.checks.sizing import effects, final_columns, line_emissions
from interpreter.evaluating import TOLERANCE, Evaluation
from interpreter.series import any_of, either, surely


def defaults_of(lines: Lines, name: str) -> list[Formula]:
    """Every default that the input has on these lines."""
    return list(dict.fromkeys(default for form in lines.forms(name).values for default in form.defaults))


class CheckedInput:
    """Each mask has one entry for each line, and is computed when a check first asks for it."""

    def __init__(self, evaluation: Evaluation, name: str, is_stale: pl.Series | None) -> None:
        self.evaluation = evaluation
        self.lines = evaluation.lines
        self.name = name
        self.title = self.lines.sheet.columns[name].title
        self.cells = evaluation.cells[name]
        self.default = evaluation.defaults[name]
        self.formulas = defaults_of(self.lines, name)
        self._is_stale = is_stale

    def lines_with_default(self, formula: Formula) -> pl.Series:
        """The lines whose default is this formula, whether or not a value is typed in its place."""
        forms = self.lines.forms(self.name)
        positions = forms.regroup(lambda form: form.defaults.index(formula) if formula in form.defaults else None)
        chosen = self.evaluation.chosen[self.name]
        masks = (
            positions.where(lambda own: own == position) & (chosen == position)
            for position in positions.values
            if position is not None
        )
        return surely(any_of(masks, self.lines.height))

    @functools.cached_property
    def is_typed(self) -> pl.Series:
        return self.evaluation.is_typed(self.name)

    @functools.cached_property
    def has_source(self) -> pl.Series:
        return self.lines.filled("source")

    @functools.cached_property
    def ratio(self) -> pl.Series:
        """Of the value to its default."""
        return self.cells.number / self.default.number

    @functools.cached_property
    def departs(self) -> pl.Series:
        """Whether a number is typed that differs from the default. A stale one has had its warning, and is left out."""
        is_unequal = surely(self.cells.number != self.default.number)
        departs = self.is_typed & is_unequal & self.is_off_by(1 + TOLERANCE)
        return departs if self._is_stale is None else departs & ~self._is_stale

    def is_off_by(self, factor: float) -> pl.Series:
        """Whether the value is over that many times larger or smaller than its default."""
        return (self.ratio > factor) | (self.ratio < 1 / factor)

    @functools.cached_property
    def takes_default(self) -> pl.Series:
        """Whether the default is used, on a line that no notation key such as NO takes out of the count."""
        keys_that_exclude = ANY_KEY - KEYS["NE"] - KEYS["FX"]
        results = [self.evaluation.cells[name] for name in final_columns(self.lines.sheet)]
        return ~self.is_typed & any_of((~cells.has(keys_that_exclude) for cells in results), self.lines.height)

    def words(self, line: int) -> dict[str, str]:
        """The `title`, `value` and `default` of a line, for a message."""
        default = figure(self.default.number[line], digits=12)
        return {"title": self.title, "value": self.evaluation.shown(self.name, line), "default": default}

    def is_sample(self, where: pl.Series) -> bool:
        """Whether there are too many lines to keep a warning for each. The sheet is then not computed again."""
        return bool(where.sum() > self.evaluation.findings.most)

    def warn(self, where: pl.Series, describe: Callable[[int], Diagnostic]) -> None:
        """The size is that of the line's emissions."""
        self.lines.warn(where, describe, self.evaluation.findings, lambda: self.emissions)

    def warn_of_departure(self, where: pl.Series, describe: Callable[[int], Diagnostic]) -> None:
        """The size is what the default would change."""
        if self.is_sample(where):
            self.warn(where, describe)
        else:
            self.lines.warn(where, describe, self.evaluation.findings, lambda: self._effects_of_default)

    @functools.cached_property
    def emissions(self) -> Sizes:
        return line_emissions(self.evaluation, self.name)

    @functools.cached_property
    def _effects_of_default(self) -> Sizes:
        # Lines with no default keep their own value, so that a column of plain numbers stays one.
        defaulted = either(self.default.has(MISSING), self.cells, self.default)
        return effects(self.evaluation, self.name, defaulted.tidy())

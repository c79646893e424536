"""The analyses that the page offers, with the choices that most teams make."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from interpreter.analysis import analyse, previous_emissions, recalculations
from interpreter.running import Run


def with_analyses(run: Run, uncertainty: str | None = None, key_categories: bool = False) -> Run:
    """The trend is assessed from the first year, unless the inventory names its base year."""
    years = run.summary.years if run.summary else []
    base_year = run.options.base_year or (years[0] if len(years) > 1 else None)
    key_categories = key_categories and run.summary is not None
    options = replace(run.options, uncertainty=uncertainty, key_categories=key_categories, base_year=base_year)
    return analyse(replace(run, options=options))


def with_recalculations(run: Run, previous: Sequence[Path]) -> Run:
    return replace(run, appendices=(*run.appendices, recalculations(previous_emissions(previous), run)))

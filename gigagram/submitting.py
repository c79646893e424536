"""The Python API for the official tables: from submitted workbooks to an inventory, and back."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from dsl.text import GAS, YEAR, Diagnostic
from interpreter import analysis
from interpreter.analysis import annexes
from interpreter.options import Options, parse_period
from interpreter.running import Run
from interpreter.running.inventory import run_inventory
from interpreter.submissions import exporting, importing
from interpreter.submissions.exporting import Exported
from interpreter.submissions.importing import Imported

__all__ = ["Exported", "Imported", "export", "import_submissions"]

PathLike = str | os.PathLike[str]


def import_submissions(workbooks: PathLike | Iterable[PathLike], folder: PathLike) -> Imported:
    """Make an inventory in a new folder from a country's CRT or CRF workbooks, or from a folder of them."""
    return importing.import_submissions(_paths(workbooks), Path(folder))


def export(
    data: PathLike,
    form: PathLike,
    folder: PathLike,
    *,
    years: str | int | None = None,
    previous: PathLike | Iterable[PathLike] = (),
    country: str | None = None,
    submission: str = "",
    sheets: PathLike | Iterable[PathLike] = (),
) -> Exported:
    """Fill the official tables from the inventory in `data`: a copy of the CRT workbook `form` for each year.

    `previous` is for Table 8: the previous inventory, its saved JSON result, or the workbooks that were submitted.
    """
    period = None if years is None else parse_period(years)
    blank = exporting.Form(Path(form))
    options = Options(categories=blank.contents.scheme)
    run = run_inventory(Path(data), _paths(sheets), options, with_tables=False)
    exporting.require_one_series(run)
    tables = _annexes(run, _paths(previous), options)
    exported = exporting.export(run, blank, Path(folder), _hidden(run), tables, period, country, submission)
    return replace(exported, warnings=_warnings(run))


def _annexes(run: Run, previous: Sequence[Path], options: Options) -> exporting.Annexes:
    assert run.summary and options.categories
    years, threshold = run.summary.years, run.options.threshold
    base_year = run.options.base_year or (years[0] if len(years) > 1 else None)
    lines = annexes.annex_lines(run, run.summary, options.categories)
    # Without land use there is one ranking, which holds for both totals.
    with_land, *without_land, _ = annexes.key_category_tables(lines, base_year, threshold, None)
    public = analysis.public_view(analysis.with_annexes(run))
    tables = {table.id: table.frame for table in public.appendices}
    recalculations = None
    if len(previous) == 1 and not analysis.is_submitted(previous[0], run.library):
        old = analysis.emissions_of_run(run_inventory(previous[0], (), options, with_tables=False))
        recalculations = analysis.recalculations(old, public).frame
    elif previous:
        recalculations = analysis.recalculations(analysis.previous_emissions(previous), public).frame
    ranked = with_land.frame, (*without_land, with_land)[0].frame
    return exporting.Annexes(tables["methods"], tables["notation_keys"], *ranked, threshold, recalculations)


def _hidden(run: Run) -> exporting.Hidden:
    if not any(run.options.confidential):
        return exporting.Hidden()
    hidden = analysis.hidden_figures(run)
    return exporting.Hidden(set(hidden.cells.select(YEAR, "category", GAS).rows()), hidden.categories, hidden.activity)


def _warnings(run: Run) -> tuple[Diagnostic, ...]:
    """Those on the data, and on the confidential figures that can be worked out. They are not in the workbooks."""
    if not any(run.options.confidential):
        return run.warnings
    return *analysis.disclosure_warnings(replace(run, warnings=())), *run.warnings


def _paths(paths: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))

"""The Python API: the commands, with frames in and frames out."""

from __future__ import annotations

import codecs
import functools
import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Unpack

import polars as pl

from dsl.library import Library
from dsl.text import DefinitionError, Diagnostic, briefly, listed
from gigagram.results import finished, write_run
from gigagram.validating import check_all
from interpreter.analysis import difference, emissions_of_run, previous_emissions, with_annexes
from interpreter.analysis import recalculations as recalculations_table
from interpreter.options import InventoryKeywords, Keywords, Options, read_choice
from interpreter.reading import Data, Frame
from interpreter.running import Run, as_frame, query_of, run_sheet, verdict
from interpreter.running.inventory import focus_on, run_inventory
from interpreter.tracing import Explainer, Trace, find_cell
from interpreter.writing import DIFFERENCE_TABLES, EXTENSIONS, difference_tables, inputs_of, replacing, translator

__all__ = ["GigagramWarning", "Result", "Sheet", "Trace", "diff", "inventory", "load", "recalculations", "validate"]

PathLike = str | os.PathLike[str]


class GigagramWarning(UserWarning):
    """What `Sheet.evaluate` issues for each warning of a run."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__(diagnostic)
        self.diagnostic = diagnostic


class Result:
    """An evaluated sheet or inventory. A pickled one takes its data and definitions along."""

    def __init__(self, run: Run, inputs: Sequence[Path] | None = None) -> None:
        """`inputs` are the files that `write` must not replace. A public view does not know them all."""
        self._run = run
        self._inputs = inputs

    @functools.cached_property
    def frame(self) -> pl.DataFrame:
        """The columns of the CSV. Where A holds notation keys it is null, and they stand in `keys(A)`."""
        run = self._run
        if run.options.table and run.main_appendix:
            return as_frame(run.main_appendix.frame.lazy())
        return as_frame(query_of(run.main))

    @property
    def warnings(self) -> tuple[Diagnostic, ...]:
        """One for each cause, the largest first. The `findings` of each are all that it stands for."""
        return self._run.warnings

    @property
    def accepted(self) -> tuple[Diagnostic, ...]:
        """The warnings that inventory.yaml accepts, each with the reason as its `accepted`."""
        return self._run.accepted

    @property
    def remarks(self) -> list[str]:
        """What a report says beside the figures: the warming potentials, and which methods were used."""
        return [remark.text() for remark in self._run.remarks]

    @functools.cached_property
    def tables(self) -> dict[str, pl.DataFrame]:
        """The further tables by their names, such as `completeness`, `methods` and `key_categories`."""
        return {table.id: as_frame(table.frame.lazy()) for table in with_annexes(self._run).appendices}

    @property
    def sheets(self) -> dict[str, Result]:
        """Each sheet of an inventory, with its links filled."""
        run = replace(self._run, options=replace(self._run.options, table=None))
        return {name: Result(focus_on(run, name), self._inputs) for name in run.evaluated}

    def explain(self, column: str, /, **where: str | int) -> Trace:
        """Where a figure comes from: `result.explain("P", plant="north", year=1990)`."""
        cell = find_cell(self._run, column, {key: str(value) for key, value in where.items()})
        return Explainer(self._run).trace(cell)

    def write(self, path: PathLike, *, lang: str = "en", bom: bool = False) -> None:
        """As `-o` does: .csv, .json, .xlsx, .html or .txt. `bom` marks CSV as UTF-8, for Excel."""
        target = Path(path)
        extension = target.suffix.lower()
        allowed = [".csv"] if bom else list(EXTENSIONS)
        if extension not in allowed:
            raise ValueError(f"the file's extension is {extension!r}, and must be {listed(map(repr, allowed), 'or')}")
        translate = translator(self._run.library, lang)
        with replacing(target, self._inputs or inputs_of(self._run)) as file:
            file.write(codecs.BOM_UTF8 if bom else b"")
            write_run(self._run, EXTENSIONS[extension], file, translate)


class Sheet:
    """A checked worksheet. `load` gives one."""

    def __init__(self, sheet: PathLike, library: Library) -> None:
        self._library = library
        self._sheet = library.open(sheet if isinstance(sheet, str) else Path(sheet))
        self.id, self.title = self._sheet.id, self._sheet.title
        self.columns, self.inputs = tuple(self._sheet.columns), self._sheet.inputs

    def __repr__(self) -> str:
        return f"<Sheet {self.id}: {self.title}>"

    def run(self, data: Data, **settings: Unpack[Keywords]) -> Result:
        """Evaluate a file, or a Polars or pandas frame. Raises `DataError`."""
        options = _options(settings, Keywords)
        return Result(finished(run_sheet(self._sheet, data, self._library, options)))

    def evaluate(self, data: Data, **settings: Unpack[Keywords]) -> pl.DataFrame:
        """The frame of `run`, with its warnings issued as Python's."""
        options = replace(_options(settings, Keywords), brief=True)
        result = Result(finished(run_sheet(self._sheet, data, self._library, options)))
        for diagnostic in briefly(result.warnings):
            warnings.warn(GigagramWarning(diagnostic), stacklevel=2)
        return result.frame


def load(sheet: PathLike, *, sheets: PathLike | Iterable[PathLike] = ()) -> Sheet:
    """A sheet by its id or its file. `sheets` are folders of your own. Raises `DefinitionError`."""
    return Sheet(sheet, Library(_paths(sheets)))


def inventory(
    data: PathLike | Mapping[str, PathLike | Frame],
    *,
    config: PathLike | None = None,
    sheets: PathLike | Iterable[PathLike] = (),
    **settings: Unpack[InventoryKeywords],
) -> Result:
    """All the sheets of a folder, a workbook, or a mapping of their ids to data. Its `frame` is the national summary.

    `config` is an inventory.yaml, for data that has none or in place of a folder's own.
    """
    options = _options(settings, InventoryKeywords)
    source = data if isinstance(data, Mapping) else Path(data)
    run = run_inventory(source, _paths(sheets), options, None if config is None else Path(config))
    return Result(finished(run), inputs_of(run))


def diff(old: Result, new: Result, *, table: str = "changes") -> pl.DataFrame:
    """The cells that differ, with `old`, `new`, `change` and `percent`. Or their `totals`, `causes` or `effects`."""
    name = read_choice(table, DIFFERENCE_TABLES)
    change = difference(old._run, new._run)
    if name == "changes":
        return as_frame(change.query)
    if any(result._run.options.public for result in (old, new)):
        raise ValueError("a public result lacks the sheets that the causes are found in")
    tables = {found.id: found.frame for found in difference_tables(change, str)}
    return as_frame(tables[name].lazy())


def recalculations(old: Result | PathLike | Iterable[PathLike], new: Result) -> pl.DataFrame:
    """Table 8 of the reporting tables. `old` is an inventory, its saved JSON result, or the submitted workbooks."""
    if not new._run.summary or (isinstance(old, Result) and not old._run.summary):
        raise ValueError("recalculations are found for inventories, and not for one sheet")
    previous = emissions_of_run(old._run) if isinstance(old, Result) else previous_emissions(_paths(old))
    return as_frame(recalculations_table(previous, new._run).frame.lazy())


def validate(
    *paths: PathLike, sheets: PathLike | Iterable[PathLike] = (), strict: bool = False
) -> tuple[Diagnostic, ...]:
    """The warnings on those files or folders, or on all known sheets. Raises `DefinitionError`."""
    return verdict(check_all(_paths(paths), _paths(sheets))[0], strict, DefinitionError)


def _paths(paths: PathLike | Iterable[PathLike]) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))


def _options(settings: Mapping[str, object], keywords: type) -> Options:
    for name in settings:
        if name not in keywords.__annotations__:
            raise TypeError(f"unexpected keyword argument '{name}'")
    options = Options()
    for name, value in settings.items():
        try:
            options = options.updated({name: value})
        except ValueError as fault:
            raise ValueError(f"{name}: {fault}") from None
    return options

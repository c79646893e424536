"""The emissions of one submission, from its inventory, its saved result or its submitted workbooks."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import polars as pl

from dsl.library import Library, is_settings
from dsl.model import ANY_KEY, parse_keys
from dsl.text import FIRST_SCHEME, GAS, DataError, Place, error, fold, phrase
from interpreter.reading import is_workbook, tabs
from interpreter.running import Run, query_of
from interpreter.series import FLAGS_TYPE, flags_of


class Emissions(NamedTuple):
    frame: pl.DataFrame
    """The case keys, `category` and `gas` as text, with `co2e` and the `flags` of its notation keys."""
    scheme: str
    gwp: str
    is_whole: bool = True
    """Whether a category that it lacks has no emissions. Official tables also lack those that are too fine."""


def emissions_of_run(run: Run) -> Emissions:
    summary = run.summary
    assert summary
    keys = pl.col(*summary.cases, "category", GAS).cast(pl.String)
    flags = pl.col(flags_of("co2e")) & ANY_KEY
    return Emissions(query_of(summary).select(keys, "co2e", flags=flags).collect(), summary.scheme, summary.gwp)


def is_submitted(path: Path, library: Library) -> bool:
    """Whether it is a saved result or official workbooks. The files or tabs of an inventory are named after sheets."""
    if path.suffix.lower() == ".json":
        return True
    files = list(path.iterdir()) if path.is_dir() else [path]
    books = _workbooks(path)
    if not books or any(map(is_settings, files)):
        return False
    names = [*(file.stem for file in files), *tabs(books[0])]
    return set(map(fold, names)).isdisjoint(map(fold, library.ids("worksheet")))


def previous_emissions(paths: Sequence[Path]) -> Emissions:
    """From one saved JSON result, or from submitted workbooks and folders of them. Raises `DataError`."""
    if len(paths) == 1 and paths[0].suffix.lower() == ".json":
        return _saved_result(paths[0])
    from interpreter.submissions.importing import submitted_emissions

    submitted = submitted_emissions([book for path in paths for book in _workbooks(path) or [path]])
    frame = submitted.frame.drop("emissions").with_columns(pl.col("flags").cast(FLAGS_TYPE))
    return Emissions(frame, submitted.scheme, submitted.gwp, is_whole=False)


def _workbooks(path: Path) -> list[Path]:
    files = sorted(path.iterdir()) if path.is_dir() else [path]
    return [file for file in files if file.is_file() and not file.name.startswith((".", "~$")) and is_workbook(file)]


def _saved_result(path: Path) -> Emissions:
    try:
        document = json.loads(path.read_bytes())
        options = document["record"]["options"]
        rows = [_saved_line(line) for line in document["lines"]]
        keys = dict.fromkeys(document["lines"][0]["keys"], pl.String)
        frame = pl.DataFrame(rows, {**keys, "co2e": pl.Float64, "flags": FLAGS_TYPE})
        is_summary = "sheet" not in document and {"category", GAS} <= keys.keys()
        if is_summary:
            return Emissions(frame, options.get("categories", FIRST_SCHEME), options["gwp"])
    except (ValueError, LookupError, TypeError, AttributeError, pl.exceptions.PolarsError):
        pass
    message = phrase("this file is not the saved summary of an inventory")
    fix = phrase("save one with: gigagram inventory FOLDER -o result.json")
    raise DataError([error("file", message, Place(str(path)), fix)])


def _saved_line(line: dict[str, Any]) -> dict[str, Any]:
    co2e = line["values"]["co2e"]
    if isinstance(co2e, str):
        return {**line["keys"], "co2e": None, "flags": parse_keys(co2e)}
    return {**line["keys"], "co2e": co2e, "flags": 0}

"""An inventory and a form, to one filled workbook for each year."""

from __future__ import annotations

import csv
import io
import itertools
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from dsl.text import YEAR, DataError, Findings, Place, error, fold, listed, phrase
from interpreter.messages import announce
from interpreter.reading.workbook import column_letters
from interpreter.running import Run
from interpreter.submissions.exporting.annexes import Annexes, fill_annexes
from interpreter.submissions.exporting.approaches import fill_approaches
from interpreter.submissions.exporting.clearing import clear, label_column, remove_own_rows, tabs_to_fill, write_corner
from interpreter.submissions.exporting.entries import Entry, entries_of
from interpreter.submissions.exporting.figures import Background, fill_emissions, homeless
from interpreter.submissions.exporting.form import Form
from interpreter.submissions.exporting.outcome import Exported
from interpreter.submissions.exporting.rows import add_rows, settle_positions
from interpreter.submissions.exporting.tallies import Hidden, Tallies
from interpreter.submissions.exporting.trends import fill_totals, fill_trends
from interpreter.submissions.folders import write_all
from interpreter.submissions.package import Look

_EMPTY_CELLS = "empty-cells.csv"


def export(
    run: Run,
    form: Form,
    folder: Path,
    hidden: Hidden,
    annexes: Annexes,
    years: tuple[int, int] | None = None,
    country: str | None = None,
    submission: str = "",
) -> Exported:
    """Raises `DataError`, and then writes nothing."""
    assert run.summary
    contents = form.contents
    chosen = _years(run, years)
    country = country or _country(run)
    names = {year: _file_name(country, year) for year in chosen}
    _require_new(folder, names.values())

    announce(phrase("Preparing the form"))
    any_table = next(iter(form.tables(contents.tables).values())).description
    reported = set(run.summary.years)
    entries = [
        entry for entry in entries_of(run, contents, any_table) if entry.year in reported and entry.year <= chosen[-1]
    ]
    clear(form)
    if fold(country) != fold(form.case["country"]):
        remove_own_rows(form)
    settle_positions(entries, form)
    exported = [entry for entry in entries if entry.year in chosen]
    added = add_rows(exported, form)
    _require_places(exported, form, run)
    tallies = Tallies(entries, contents, run.summary.potentials, hidden)

    files: dict[str, bytes] = {}
    empty: list[tuple[str, str, str, str, int]] = []
    unlisted: list[str] = []
    for year in chosen:
        announce(phrase("Filling the tables of {year}", year=year))
        filled = form.copy()
        write_corner(filled, {"year": year, "submission": submission, "country": country})
        _fill_tables(filled, tallies, year)
        unlisted += fill_annexes(filled, annexes, year)
        empty += ((year, *cells) for cells in _empty_cells(filled))
        file = io.BytesIO()
        filled.package.write(filled.grids, file)
        files[names[year]] = file.getvalue()
    write_all(folder, {**files, _EMPTY_CELLS: _listing(empty)})
    counts: Counter[str] = Counter()
    for year, tab, _, _, count in empty:
        counts[tab] += count if year == chosen[-1] else 0
    return Exported(
        tuple(folder / name for name in files), folder / _EMPTY_CELLS, +counts, added, list(dict.fromkeys(unlisted))
    )


def _fill_tables(form: Form, tallies: Tallies, year: str) -> None:
    for name, table in form.tables(form.contents.tables).items():
        held = form.contents.tables[name]
        if held.covers:
            Background(table, held, form, tallies, year).fill()
        else:
            fill_emissions(table, held, form, tallies, year)
    fill_approaches(form)
    fill_totals(form, tallies, year)
    fill_trends(form, tallies, year)


def require_one_series(run: Run) -> None:
    """The official tables are those of one country, year by year."""
    assert run.summary
    cases = run.summary.cases
    if YEAR not in cases or not all(re.fullmatch(r"\d{4}", year) for year in run.summary.years):
        message = phrase("the official tables need calendar years, and this inventory has none")
        raise DataError([error("export", message, None, phrase("give each line its year, such as 2023"))])
    if several := [key for key, values in cases.items() if key != YEAR and len(values) > 1]:
        message = phrase(
            "the official tables hold one series, and this inventory has several by {keys}", keys=listed(several)
        )
        raise DataError([error("export", message, None, phrase("keep the data of one in a folder of its own"))])


def _years(run: Run, period: tuple[int, int] | None) -> list[str]:
    assert run.summary
    years = run.summary.years
    wanted = [str(year) for year in range(period[0], period[1] + 1)] if period else years
    chosen = [year for year in wanted if year in years]
    if not chosen or (period and not {wanted[0], wanted[-1]} <= set(years)):
        lacking = listed(year for year in dict.fromkeys((*wanted[:1], *wanted[-1:])) if year not in years)
        fix = phrase("choose among {years}", years=listed(years, most=40))
        raise DataError([error("export", phrase("the inventory has nothing for {years}", years=lacking), None, fix)])
    return chosen


def _country(run: Run) -> str:
    """That of the data; or else the title, without the period that may follow it."""
    assert run.summary
    if "country" in run.summary.cases:
        return str(run.summary.cases["country"][0])
    return re.split(r",? +\(?(?:19|20)\d\d", run.title)[0]


def _file_name(country: str, year: str) -> str:
    letters = unicodedata.normalize("NFKD", country).encode("ascii", "ignore").decode()
    return "-".join([*re.findall(r"[A-Za-z]+", letters)[:8], "CRT", year]) + ".xlsx"


def _require_new(folder: Path, names: Iterable[str]) -> None:
    for path in (folder / name for name in names):
        if path.exists():
            message = phrase("this file exists, and may hold what was added to it by hand")
            raise DataError([error("output", message, Place(str(path)), phrase("delete it, or name another folder"))])


def _require_places(entries: Sequence[Entry], form: Form, run: Run) -> None:
    findings = Findings()
    told = set()
    for entry, line in homeless(entries, form):
        if (entry.category, entry.gas) in told:
            continue
        told.add((entry.category, entry.gas))
        if line:
            message = phrase(
                "{gas} of category {category} has no place: {tab} takes none on the line '{label}'",
                gas=entry.gas,
                category=entry.category,
                tab=line.page.name,
                label=line.label,
            )
        else:
            message = phrase(
                "{gas} of category {category} has no place in the official tables",
                gas=entry.gas,
                category=entry.category,
            )
        fix = phrase("report it under a category that takes this gas, such as the 'Other' of its sector")
        findings.error("export", message, run.evaluated[entry.sheet].lines.place(entry.line), fix)
    findings.stop_on_error(DataError)


def _empty_cells(form: Form) -> Iterator[tuple[str, str, str, int]]:
    """The tab, the label, the range and the size of each run of white cells that hold nothing."""
    for name, grid in tabs_to_fill(form):
        labels = label_column(grid)
        for at, row in enumerate(grid.rows):
            label = next((cell.value for _, cell in sorted(row.cells.items()) if str(cell.value).strip()), "")
            is_in_table = any(grid.look(at, column) in (Look.COLOURED, Look.GREY) for column in row.cells)
            columns = [column for column, cell in sorted(row.cells.items()) if cell.value == "" and column > labels]
            columns = [column for column in columns if grid.look(at, column) is Look.ENTERED and is_in_table]
            for _, group in itertools.groupby(enumerate(columns), key=lambda pair: pair[1] - pair[0]):
                cells = [f"{column_letters(column)}{at + 1}" for _, column in group]
                yield (
                    name.strip(),
                    " ".join(str(label).split()),
                    ":".join(dict.fromkeys((cells[0], cells[-1]))),
                    len(cells),
                )


def _listing(empty: Iterable[tuple[str, str, str, str, int]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["year", "tab", "row", "cells"])
    writer.writerows((year, tab, label.lstrip("=+-@"), cells) for year, tab, label, cells, _ in empty)
    return text.getvalue().encode()

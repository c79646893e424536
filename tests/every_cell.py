"""Changes typed cells one at a time, to find those that are ignored, or that can be wrong by 1,000 without a word.

    python tests/every_cell.py FOLDER [--sample N]     an inventory of CSV files
    python tests/every_cell.py --examples [SHEET ...]  the examples of the shipped sheets

Each input of each row is changed in a reported year and in the year before the period: it is doubled, multiplied
by 1,000, emptied, and its line is dropped. A result must then move, or a message must name the cell. The 1,000
must be questioned wherever it moves the national total by 1%.
"""

import argparse
import csv
import io
import random
import sys
import tempfile
import textwrap
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

import polars as pl

from dsl.library import Library
from dsl.text import GigagramError
from interpreter.binding.lines import CELL_STRIDE
from interpreter.options import Options
from interpreter.running import as_frame, query_of, run_sheet
from interpreter.running.inventory import run_inventory

CHANGES = ("thousand", "blank", "drop", "double")
LARGE_SHARE = 0.01


@dataclass(frozen=True)
class Cell:
    sheet: str
    input: str
    line: int
    """Of the file, from 1."""
    column: int
    """From 0."""
    label: str

    def __str__(self):
        return f"{self.sheet} line {self.line}: {self.input} for {self.label}"


@dataclass
class Outcome:
    results: dict
    inputs: dict
    totals: dict
    """The national total in CO2 equivalents, by year."""
    messages: list
    is_refused: bool = False


def outcome_of(run):
    results, inputs = {}, {}
    for name, result in run.evaluated.items():
        sheet, reported = result.sheet, result.lines.is_reported
        for column, cells in result.evaluation.cells.items():
            inputs[name, column] = cells.number.to_list()
            if column not in sheet.inputs or column in sheet.totals:
                results[name, column] = cells.number.filter(reported).to_list()
    totals = {}
    if run.summary:
        frame = as_frame(query_of(run.summary)).filter(pl.col("category") == "total", pl.col("gas") == "total")
        totals = {row.get("year"): row["co2e"] or 0 for row in frame.iter_rows(named=True)}
    return Outcome(results, inputs, totals, [finding for warning in run.warnings for finding in warning.findings])


def typed_cells(run):
    """For each input on each line of a file: a reported year in the middle, and the year before the period."""
    cells = []
    for name, result in run.evaluated.items():
        lines = result.lines
        for column in (column for column in result.sheet.inputs if column in lines.fields):
            frame = pl.DataFrame(
                {
                    "address": lines.addresses(column),
                    "row": lines.alike_in(axis.id for axis in result.sheet.axes_of("rows")),
                    "year": lines.years,
                    "reported": lines.is_reported,
                }
            ).with_row_index("line")
            typed = frame.filter(result.evaluation.is_typed(column) & (lines.frame[column] != 0))
            typed = typed.sort("reported", descending=True, maintain_order=True)
            for part in typed.unique("address", keep="first", maintain_order=True).partition_by("row", "reported"):
                part = part.sort("year")
                chosen = part.row(part.height // 2 if part["reported"][0] else -1, named=True)
                line, position = divmod(chosen["address"], CELL_STRIDE)
                if position:
                    cells.append(Cell(name, column, line, position - 1, lines.describe(chosen["line"])))
    return cells


def changed(text, cell, change):
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    rows = list(csv.reader(io.StringIO(text), delimiter=delimiter))
    row = rows[cell.line - 1]
    if change == "drop":
        row.clear()
    elif change == "blank":
        row[cell.column] = ""
    else:
        number = float(row[cell.column].replace(",", ".")) * (2 if change == "double" else 1000)
        row[cell.column] = f"{number:.12g}".replace(".", "," if "," in row[cell.column] else ".")
    written = io.StringIO()
    csv.writer(written, delimiter=delimiter, lineterminator="\n").writerows(rows)
    return written.getvalue()


def points_at(place, cell, text):
    if not place or Path(place.file).stem != cell.sheet or place.line != cell.line:
        return False
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    before = next(csv.reader([place.text[: place.column - 1] + "x"], delimiter=delimiter))
    return len(before) - 1 == cell.column


class Trial:
    """Runs changed copies of some files, each named after its sheet."""

    def __init__(self, texts, scratch, config=None, is_inventory=True):
        self.texts, self.scratch, self.config, self.is_inventory = texts, scratch, config, is_inventory
        whole = self._run(texts)
        self.cells = typed_cells(whole)
        self.national_totals = outcome_of(whole).totals
        self._sheets = {name: result.sheet for name, result in whole.evaluated.items()}
        self._before = {}

    def _run(self, texts):
        paths = {name: self.scratch / f"{name}.csv" for name in texts}
        for name, path in paths.items():
            path.write_text(texts[name], "utf-8")
        if self.is_inventory:
            return run_inventory(paths, [], Options(), self.config, with_tables=False)
        ((name, path),) = paths.items()
        library = Library()
        return run_sheet(library.sheet(name), path, library, Options())

    def _outcome(self, texts):
        try:
            return outcome_of(self._run(texts))
        except GigagramError as failure:
            errors = [found for found in failure.diagnostics if found.severity == "error"]
            return Outcome({}, {}, {}, errors, is_refused=True)

    def _connected(self, name):
        """The files whose sheets are tied to this one by links or rules. The others cannot change, and are not run."""
        ties = []
        for sheet in self._sheets.values():
            rules = [rule for block in sheet.blocks for rule in block.replacements]
            links = [link for block in sheet.blocks for check in block.checks for link in check.links]
            ties += [{sheet.id, other.sheet} for other in (*rules, *links, *(link for _, link in sheet.links()))]
        found = {name}
        while more := {other for tie in ties if tie & found for other in tie & self._sheets.keys()} - found:
            found |= more
        return frozenset(found & self.texts.keys())

    def verdict(self, cell, change):
        """What the change does, in a word or two. Those that start with `silent` are faults."""
        names = self._connected(cell.sheet)
        texts = {name: self.texts[name] for name in names}
        if names not in self._before:
            self._before[names] = self._outcome(texts)
        before = self._before[names]
        text = changed(texts[cell.sheet], cell, change)
        after = self._outcome(texts | {cell.sheet: text})
        if after.is_refused:
            return "refused"
        known = {(found.kind, found.message) for found in before.messages}
        new = [found for found in after.messages if (found.kind, found.message) not in known]
        if any(points_at(found.place, cell, text) for found in new):
            return "named"
        if new:
            return "warned"
        if change == "thousand" and self._moves_total(before, after):
            return "silent, and moves the total"
        if after.results != before.results:
            return "moves"
        return "is the default" if after.inputs == before.inputs else "silent, and moves nothing"

    def _moves_total(self, before, after):
        return any(
            abs(after.totals.get(year, 0) - total) >= LARGE_SHARE * abs(self.national_totals[year])
            for year, total in before.totals.items()
        )

    def changes(self, sample=None, seed=0):
        every = [(cell, change) for change in CHANGES for cell in self.cells]
        return random.Random(seed).sample(every, sample) if sample and sample < len(every) else every


def inventory_trial(folder, scratch):
    known = Library([path for path in folder.iterdir() if path.is_dir()]).ids("worksheet")
    texts = {path.stem: path.read_text("utf-8-sig") for path in sorted(folder.glob("*.csv")) if path.stem in known}
    config = folder / "inventory.yaml"
    return Trial(texts, scratch, config if config.exists() else None)


def example_trials(names, scratch):
    """Without the columns of results, which would give every change away."""
    library = Library()
    for name in names or library.ids("worksheet"):
        sheet = library.sheet(name)
        for example in sheet.examples:
            lines = [line.partition(" #")[0] for line in textwrap.dedent(example.table).splitlines()]
            rows = csv.reader((line for line in lines if line.strip() and line[0] != "#"), skipinitialspace=True)
            header, *body = ([cell.strip() for cell in row] for row in rows)
            kept = [at for at, column in enumerate(header) if column in sheet.inputs or column not in sheet.columns]
            written = io.StringIO()
            table = [[row[at] if at < len(row) else "" for at in kept] for row in (header, *body)]
            csv.writer(written, lineterminator="\n").writerows(row for row in table if "total" not in row)
            yield Trial({name: written.getvalue()}, scratch, is_inventory=False)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("folder", type=Path, nargs="?")
    parser.add_argument("--examples", nargs="*", metavar="SHEET")
    parser.add_argument("--sample", type=int, metavar="N")
    arguments = parser.parse_args()
    counts = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        if arguments.folder:
            trials = [inventory_trial(arguments.folder, Path(scratch))]
        else:
            trials = example_trials(arguments.examples, Path(scratch))
        for trial in trials:
            for cell, change in trial.changes(arguments.sample):
                verdict = trial.verdict(cell, change)
                counts[change, verdict] += 1
                if verdict.startswith("silent"):
                    print(f"{cell}: {change}: {verdict}", flush=True)
    for (change, verdict), count in sorted(counts.items()):
        print(f"{count:5} {change}: {verdict}")
    return any(verdict.startswith("silent") for _, verdict in counts)


if __name__ == "__main__":
    sys.exit(main())

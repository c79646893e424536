"""A series of submitted workbooks to the folder of an inventory."""

from __future__ import annotations

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from dsl.model import UNCOUNTED
from dsl.text import GAS, UNIT, DataError, Place, error, phrase
from interpreter.inventory import counts_in
from interpreter.messages import announce
from interpreter.submissions.contents import Contents, SheetContents
from interpreter.submissions.folders import write_all
from interpreter.submissions.importing.outcome import Imported, TotalMismatch
from interpreter.submissions.importing.published import PublishedFigures, Reader
from interpreter.submissions.importing.series import BASIS, COLUMN, NOTE, SOURCE, DataLine, Files, spelt
from interpreter.submissions.importing.totals import Totals
from interpreter.submissions.importing.tree import NOTHING

_SETTINGS, _RECORD = "inventory.yaml", "README.md"
_LINE, _ROW = "line", "row"
"""They say that a line is no total, whatever the country has called it and whatever its figures add up to."""
_LIKE_A_TOTAL = re.compile(r"total|\bsum\b|of which|\bincl|memo", re.IGNORECASE)
_ACCEPTED = """accept:
  - warning: left-out
    years: {first}-{last}
    reason: These notation keys are as submitted.
"""


def import_submissions(workbooks: Iterable[str | Path], folder: Path) -> Imported:
    """Raises `DataError`, and then writes nothing."""
    _require_empty(folder)
    contents = Contents()
    files = Files(contents)
    read: dict[str, PublishedFigures] = {}
    computed: dict[str, float] = {}
    mismatches: list[TotalMismatch] = []
    for published in Reader(contents).read_series(workbooks):
        totals = Totals(published, contents)
        for source in totals.sources:
            files.add(published.year, source)
        read[published.year] = published
        computed[published.year] = _computed_share(totals, files, published, contents)
        mismatches += totals.mismatches
    announce(phrase("Writing the inventory"))
    years = sorted(read)
    latest = read[years[-1]]
    country = latest.country.title() if latest.country.isupper() else latest.country
    by_sheet = files.lines()
    texts = {
        f"{name}.csv": _csv(contents.sheets[name], lines, years, latest.submission)
        for name, lines in by_sheet.items()
        if lines
    }
    texts[_SETTINGS] = (
        f"title: {json.dumps(country, ensure_ascii=False)}\ngwp: {latest.gwp}\ncategories: {contents.scheme}\n"
    )
    values = (value for lines in by_sheet.values() for line in lines for value in line.values.values())
    if any(value.flags & UNCOUNTED for value in values):
        texts[_SETTINGS] += _ACCEPTED.format(first=years[0], last=years[-1])
    gaps = (gap for year in years for gap in read[year].gaps)
    imported = Imported(
        folder=folder,
        country=country,
        years=tuple(years),
        gwp=latest.gwp,
        files=tuple(folder / name for name in (*texts, _RECORD)),
        computed=computed,
        mismatches=tuple(sorted(mismatches, key=lambda mismatch: -abs(mismatch.co2e))),
        unplaced=tuple(" ".join(filter(None, (Path(gap.file).name, gap.where))) + ": " + gap.reason for gap in gaps),
        other_tabs=tuple(latest.other_tabs),
    )
    texts[_RECORD] = _record(imported, [Path(read[year].file).name for year in years])
    _require_empty(folder)
    write_all(folder, {name: text.encode() for name, text in texts.items()})
    return imported


def _computed_share(totals: Totals, files: Files, published: PublishedFigures, contents: Contents) -> float:
    without_land = next(row for row in contents.categories.values() if row.without)
    whole = computed = 0.0
    for code, sector in published.national.children.items():
        is_counted = isinstance(code, tuple) and counts_in(without_land, contents.categories[code])
        for source in totals.sources_below(sector) if is_counted else ():
            for gas, co2e in totals.co2e(source):
                whole += co2e
                computed += co2e if files.is_product(source, gas) else 0.0
    return 100 * computed / whole if whole else 0.0


def _csv(sheet: SheetContents, lines: Sequence[DataLine], years: Sequence[str], submission: str) -> str:
    named = dict.fromkeys(name for line in lines for name, text in line.keys.items() if text)
    last = [name for name in (GAS, UNIT, BASIS, COLUMN) if name in named]
    keys = [*(name for name in named if name not in last), *last]
    texts = [SOURCE]
    if any(line.note for line in lines):
        texts.append(NOTE)
    # On a sheet with defaults, this column would make the file look like a result that is read back.
    if not (sheet.inputs or sheet.amounts) or any(
        _LIKE_A_TOTAL.search(line.keys.get(sheet.part, "")) for line in lines
    ):
        texts.append(_LINE)
    file = io.StringIO()
    writer = csv.writer(file, lineterminator="\n")
    writer.writerow([*keys, *years, *texts])
    for line in lines:
        figures = [spelt(line.values.get(year, NOTHING)) for year in years]
        cells = {**line.keys, SOURCE: f"{submission} {line.tab}", NOTE: line.note, _LINE: _ROW}
        if any(figures):
            before, after = ([_as_text(cells.get(name, "")) for name in names] for names in (keys, texts))
            writer.writerow([*before, *figures, *after])
    return file.getvalue()


def _as_text(text: str) -> str:
    """A spreadsheet that opens the file must not take a country's words for a formula."""
    return text.lstrip("=+-@ ")


def _record(imported: Imported, workbooks: Sequence[str]) -> str:
    lines = [f"- {line.strip()}" if line.startswith(" ") else f"\n{line}\n" for line in imported.lines(most=None)]
    shares = [
        f"| {year} | {name} | {imported.computed[year]:.1f}% |"
        for year, name in zip(imported.years, workbooks, strict=True)
    ]
    table = ["", "| Year | Workbook | Computed from activity data |", "|---|---|---|", *shares]
    return "\n".join([f"# {imported.country}", *lines, *table, ""]).replace("\n\n\n", "\n\n")


def _require_empty(folder: Path) -> None:
    try:
        is_free = not folder.exists() or (folder.is_dir() and not any(folder.iterdir()))
    except OSError:
        is_free = False
    if not is_free:
        message = phrase("this is not an empty folder, and an import writes over nothing")
        raise DataError([error("output", message, Place(str(folder)), phrase("name a new folder"))])

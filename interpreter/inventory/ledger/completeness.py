"""The ledger as tables: what each category has year by year, and what became of every amount."""

from __future__ import annotations

import contextlib
import itertools
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

import polars as pl

from dsl.library import Library
from dsl.model import ANY_KEY, Block, Report, Row, Worksheet, spell_keys
from dsl.text import GAS, YEAR, DataError, DefinitionError, cached, folder_stamp, natural, periods
from interpreter.inventory.cases import describe_cases
from interpreter.inventory.categories import Categories
from interpreter.inventory.ledger.entries import HAS_NUMBER, IS_ABSENT, IS_COUNTED, IS_NATIONAL, Ledger, memo_items
from interpreter.inventory.reporting import CATEGORY, EMISSIONS, FLAGS, GAS_CODE, LINE, SHEET
from interpreter.messages import Appendix, Remark

COMPLETENESS, LEDGER = "completeness", "ledger"
NUMBER, PARTIAL, GAP, NO_DATA = "number", "partial", "gap", "no data"
_STATUS = "status"
"""The one column of an inventory that has no years."""
_UNDIVIDED = "undivided"
"""The kind of a category whose rows an inventory is free to leave out."""
_AROUND = ("category", "sheets", "fill")

_COMPLETENESS = (
    "gap: other years or countries have figures, and no notation key or other method stands in. "
    "partial: a number, and a gap beside it. →: counted under that category. in parts: under those below it."
)
_LEDGER = (
    "Each amount that a sheet reports is counted in the national total, replaced by another method, or a memo item. "
    "Absent is what a gap comes to in the nearest year or country that has figures; it is in no total."
)


def ledger_table(ledger: Ledger) -> Appendix:
    def amount(condition: pl.Expr) -> pl.Expr:
        chosen = pl.col(EMISSIONS).filter(condition)
        return pl.when(chosen.count() > 0).then(chosen.sum())

    keys, is_in = [*ledger.cases, CATEGORY, GAS_CODE], IS_COUNTED & ~IS_ABSENT
    frame = (
        pl.concat([ledger.entries, ledger.absent_entries])
        .filter(HAS_NUMBER)
        .group_by(keys)
        .agg(
            sheets=pl.col(SHEET).unique().sort().str.join(", "),
            counted=amount(is_in & IS_NATIONAL),
            replaced=amount(~IS_COUNTED & ~IS_ABSENT),
            memo=amount(is_in & ~IS_NATIONAL),
            absent=amount(IS_ABSENT),
        )
        .sort(keys)
    )
    named = frame.select(
        *(values[frame[key]].alias(key) for key, values in ledger.cases.items()),
        pl.Series("category", [row.id for row in ledger.categories])[frame[CATEGORY]],
        pl.Series(GAS, [row.id for row in ledger.gases])[frame[GAS_CODE]],
        pl.exclude(keys),
    )
    labels = {"category": "Category", GAS: "Gas", "sheets": "Sheets", "counted": "Counted (Gg)"}
    labels |= {"replaced": "Replaced (Gg)", "memo": "Memo item (Gg)", "absent": "Absent (Gg)"}
    return Appendix(LEDGER, "Ledger", named, labels, (Remark(_LEDGER),))


def completeness_table(ledger: Ledger, library: Library, scheme: str) -> Appendix:
    """Categories down and years across, with the sheets that are counted and those that would add to them."""
    others = [key for key in ledger.cases if key != YEAR]
    states = _states(ledger, others)
    fills = _fills(ledger, library, scheme)
    years = sorted({year for case in states.values() for year in case})
    headings = [ledger.cases[YEAR][year] if YEAR in ledger.cases else _STATUS for year in years]
    used = {code for case in states.values() for year in case.values() for code in year}
    listed = sorted(used | fills.keys() | _without_data(ledger, states))
    rows = []
    for codes, case in sorted(states.items()):
        names = [ledger.cases[key][code] for key, code in zip(others, codes, strict=True)]
        for code in listed:
            cells = [_cell(ledger, code, case[year]) if year in case else "" for year in years]
            sheets = {name for year in case.values() if code in year for name in year[code][1]}
            texts = [", ".join(sorted(ids, key=natural)) for ids in (sheets, fills.get(code, ()))]
            rows.append([*names, ledger.categories[code].id, *cells, *texts])
    frame = pl.DataFrame(
        rows, dict.fromkeys([*others, "category", *headings, "sheets", "fill"], pl.String), orient="row"
    )
    labels = {"category": "Category", **{name: name.capitalize() for name in headings}}
    labels |= {"sheets": "Sheets", "fill": "Would be filled by"}
    return Appendix(COMPLETENESS, "Completeness", frame, labels, (Remark(_COMPLETENESS),))


_States = dict[int, tuple[str, list[str]]]
"""In one case, what each category has, and the sheets that it is from."""


def _states(ledger: Ledger, others: list[str]) -> dict[tuple[int, ...], dict[int, _States]]:
    year = pl.col(YEAR) if YEAR in ledger.cases else pl.lit(0).alias(YEAR)
    cells = (
        pl.concat([ledger.counted, ledger.absent_entries])
        .with_columns(year)
        .group_by(*others, YEAR, CATEGORY)
        .agg(
            has_number=(HAS_NUMBER & ~IS_ABSENT).any(),
            has_gap=IS_ABSENT.any(),
            flags=pl.col(FLAGS).bitwise_or() & ANY_KEY,
            sheets=pl.col(SHEET).filter(~IS_ABSENT).unique(),
        )
    )
    states: dict[tuple[int, ...], dict[int, _States]] = defaultdict(lambda: defaultdict(dict))
    for *codes, at, category, has_number, has_gap, flags, sheets in cells.iter_rows():
        state = (PARTIAL if has_number else GAP) if has_gap else NUMBER if has_number else spell_keys(flags)
        states[tuple(codes)][at][category] = state, sheets
    return states


def _cell(ledger: Ledger, code: int, states: _States) -> str:
    if code in states:
        return states[code][0]
    narrowest_first = sorted(states, reverse=True)
    for other in narrowest_first:
        if states[other][0] not in (NUMBER, PARTIAL):
            continue
        if ledger.holds(other, code):
            return f"→ {ledger.categories[other].id}"
        if ledger.holds(code, other):
            return "in parts"
    # A notation key on a whole category speaks for all its parts.
    for other in narrowest_first:
        if states[other][0] != GAP and ledger.holds(other, code):
            return f"→ {ledger.categories[other].id}"
    return NO_DATA


def _without_data(ledger: Ledger, states: Mapping[tuple[int, ...], Mapping[int, _States]]) -> set[int]:
    """The finest categories of the national total that have nothing in any case: on them, above them or below."""
    stated = {ledger.categories[code] for case in states.values() for year in case.values() for code in year}
    above = {row.id for row in stated}
    below = {name for row in stated for name in row.groups}
    items = memo_items(ledger.categories)
    return {
        code
        for code, row in enumerate(ledger.categories)
        if _is_asked_for(row) and not items[code] and row.id not in below and above.isdisjoint([row.id, *row.groups])
    }


def _is_asked_for(category: Row) -> bool:
    """Whether it is one of the finest that an inventory must speak of."""
    return _UNDIVIDED in category.kinds or not (category.is_group or _is_detail(category))


def _is_detail(category: Row) -> bool:
    return _UNDIVIDED in category.names and _UNDIVIDED not in category.kinds


def _fills(ledger: Ledger, library: Library, scheme: str) -> dict[int, set[str]]:
    """For each category, the sheets that would add a greenhouse gas which it lacks."""
    had = defaultdict(set)
    for code, gas in ledger.counted.select(CATEGORY, GAS_CODE).unique().rows():
        had[code].add(ledger.gases[gas].id)
    codes, offers = {row.id: code for code, row in enumerate(ledger.categories)}, defaultdict(list)
    # The cache itself notices changes to the code of the language only.
    inputs = library.fingerprint + folder_stamp(Path(__file__).parents[1])
    for sheet, category, gas in cached(f"reach:{scheme}", inputs, lambda: _reaches(library, scheme)):
        offers[codes[category]].append((sheet, gas))
    # A team that has begun with a newer edition goes on with it. Its own sheets have none.
    editions = {None, max(filter(None, map(library.edition, ledger.evaluated)), default=None)}
    fills, of_other_edition = {}, set()
    for code, offered in offers.items():
        nested = (other for other in had if other == code or ledger.holds(other, code) or ledger.holds(code, other))
        present = {gas for other in nested for gas in had[other]}
        lacking = [(sheet, gas) for sheet, gas in offered if gas not in present]
        lacking = [(sheet, gas) for sheet, gas in lacking if not present or sheet not in ledger.evaluated]
        names = {sheet for sheet, gas in lacking if gas in ledger.potentials}
        preferred = {name for name in names if library.edition(name) in editions}
        if names:
            fills[code] = preferred or names
        if names and not preferred:
            of_other_edition.add(code)
    # Where the edition in use has sheets for the parts, another edition's sheet for the whole is not offered.
    parts = fills.keys() - of_other_edition
    needless = {code for code in of_other_edition if any(ledger.holds(code, part) for part in parts)}
    return {code: names for code, names in fills.items() if code not in needless}


def _reaches(library: Library, scheme: str) -> list[tuple[str, str, str]]:
    """Every sheet with each category and gas that it can report. Remembered, since it takes compiling them all."""
    categories, found = Categories(library, scheme), []
    for name in library.ids("worksheet"):
        # A sheet that does not fit the team's own lists fills nothing, and is no fault until it is used.
        with contextlib.suppress(DefinitionError):
            found += [(name, categories.rows[code].id, gas) for code, gas in _reach(library.sheet(name), categories)]
    return found


def _reach(sheet: Worksheet, categories: Categories) -> list[tuple[int, str]]:
    """The categories and gases that a sheet can report, memo items apart."""
    # A sheet that takes any category is no method for one.
    if any(axis.flat for axis in sheet.axes):
        return []
    axis = sheet.axis(GAS)
    found: list[tuple[int, str]] = []
    for block in sheet.blocks:
        for report in block.reports:
            gases = (
                [report.gas] if report.gas else [row.id for row in _admitted(block, GAS, axis.leaves if axis else ())]
            )
            # A sheet that has no place in this scheme fills nothing.
            with contextlib.suppress(DataError):
                found += itertools.product(_categories_of(sheet, block, report, categories), gases)
    found = [(code, gas) for code, gas in found if not _is_detail(categories.rows[code])]
    # What it states for a whole group is no news beside what it has for the parts.
    rows = [categories.rows[code] for code, _ in found]
    wholes = {name for row in rows for name in row.groups}
    return [
        pair for pair, row in zip(found, rows, strict=True) if row.id not in wholes and not categories.is_memo(row.id)
    ]


def _admitted(block: Block, axis: str, rows: tuple[Row, ...]) -> list[Row]:
    return [row for row in rows if block.selector.admits(axis, row.names)]


def _categories_of(sheet: Worksheet, block: Block, report: Report, categories: Categories) -> set[int]:
    codes = set()
    for axis in sheet.axes_of("rows"):
        if report.by not in (None, axis.id):
            continue
        codes |= {categories.of(report, [row], None).code for row in _admitted(block, axis.id, axis.leaves)}
    return codes or {categories.of(report, [], None).code}


def condensed(table: Appendix) -> Appendix:
    """The table of completeness, with one column for each run of years that are alike in every category."""
    frame = table.frame
    years = [name for name in table.labels if name not in (*_AROUND, _STATUS)]
    runs = [list(run) for _, run in itertools.groupby(years, lambda year: frame[year].to_list())]
    names = {run[0]: periods(run) for run in runs}
    frame = frame.drop(year for run in runs for year in run[1:]).rename(names)
    labels = {name: table.labels.get(name, name) for name in frame.columns if name in (*table.labels, *names.values())}
    return replace(table, frame=frame, labels=labels)


def first_lines(ledger: Ledger, others: Mapping[str, str]) -> dict[tuple[str, str], tuple[str, int]]:
    """A sheet and a line of it, by category and year, for the case with those other keys.

    A gap has no line of its own, and takes the one from which it is sized.
    """
    entries = pl.concat([ledger.absent_entries, ledger.counted]).filter(
        True, *(pl.col(key) == ledger.cases[key].index_of(value) for key, value in others.items())
    )
    years = ledger.cases[YEAR][entries[YEAR]] if YEAR in ledger.cases else pl.lit(_STATUS)
    firsts = entries.select(CATEGORY, SHEET, LINE, year=years).unique([CATEGORY, "year"], keep="first")
    return {(ledger.categories[code].id, year): (sheet, line) for code, sheet, line, year in firsts.iter_rows()}


def break_remarks(ledger: Ledger, over_time: bool = True) -> list[Remark]:
    """What a trend or a ranking must say of itself: the gaps in it and, `over_time`, the changes of method."""
    remarks = []
    national = ledger.warming(ledger.absent_entries).filter(IS_NATIONAL).sort(CATEGORY)
    by_cases = defaultdict(list)
    for entries in national.partition_by(CATEGORY):
        by_cases[describe_cases(entries, ledger.cases)].append(ledger.categories[entries[CATEGORY][0]].id)
    gaps = [f"{', '.join(categories)} ({cases})" for cases, categories in by_cases.items()]
    if gaps:
        remarks.append(Remark("These figures span gaps, which count as nothing: {gaps}.", {"gaps": "; ".join(gaps)}))
    for sides in changes_of_method(ledger) if over_time else ():
        one, other = (f"{ledger.sheet_of(side)} ({describe_cases(side, ledger.cases)})" for side in sides)
        template = "These figures span a change of method, between sheets {one} and {other}."
        remarks.append(Remark(template, {"one": one, "other": other}))
    return remarks


def changes_of_method(ledger: Ledger) -> list[list[pl.DataFrame]]:
    """For each two sheets that take turns at a source, the greenhouse gases that are counted from each."""
    used = ledger.warming(ledger.counted).filter(HAS_NUMBER, IS_NATIONAL)
    pairs = [[used.filter(pl.col(SHEET) == name) for name in pair] for pair in ledger.turns]
    return [pair for pair in pairs if all(entries.height for entries in pair)]

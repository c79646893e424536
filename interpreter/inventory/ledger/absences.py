"""Which of the missing lines leave a gap, and which another method covers.

A missing line is entered as if it were there, with the figures of the nearest case. The rules of replacement and
overlap then say whether it would have met a figure that is really there.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import polars as pl

from dsl.library import Library
from dsl.text import Findings
from interpreter.inventory.ledger.entries import (
    DISTANCE,
    ENTRY,
    HAS_NUMBER,
    IS_ABSENT,
    IS_COUNTED,
    IS_NATIONAL,
    ITEM,
    REPLACED_BY,
    Ledger,
    sharing,
)
from interpreter.inventory.ledger.missing import CASE
from interpreter.inventory.ledger.overlaps import meetings
from interpreter.inventory.ledger.replacing import PART, AppliedReplacement, apply_replacements
from interpreter.inventory.reporting import CATEGORY, EMISSIONS, GAS_CODE, LINE, SHEET
from interpreter.series import with_series


def with_absences(
    ledger: Ledger, missing: Mapping[str, pl.DataFrame], exchanges: Sequence[AppliedReplacement], library: Library
) -> Ledger:
    """The ledger with the entries that are absent, and the sheets that take turns at one source."""
    turns = {pair for exchange in exchanges for pair in _turns_within(ledger, exchange)}
    lacking = {name: lines for name, lines in missing.items() if lines.height and name in ledger.by_sheet}
    supposed = [_supposed(ledger, name, lines) for name, lines in lacking.items()]
    if not any(entries.height for entries in supposed):
        return replace(ledger, turns=tuple(sorted(turns)))
    entries = pl.concat([ledger.entries, *supposed]).with_columns(pl.lit(None, pl.String).alias(REPLACED_BY))
    trial = replace(ledger, entries=entries.with_columns(pl.row_index(ENTRY)))
    trial, exchanges = apply_replacements(trial, Findings())
    covered = [found for exchange in exchanges for found in _covered_by_rule(ledger, exchange)]
    covered += _covered_by_overlap(trial, library)
    covered = [(_if_near(ledger, absent, cover), cover) for absent, cover in covered if absent.height]
    counted = set(ledger.counted.filter(HAS_NUMBER)[SHEET])
    for absent, cover in covered:
        stood = sharing(absent, ledger.counted, [SHEET, LINE, GAS_CODE])[SHEET].unique()
        turns |= {_pair(one, other) for one in stood for other in cover if other in counted}
    excused = pl.concat([trial.entries[ENTRY].clear(), *(absent[ENTRY] for absent, _ in covered)])
    absent = trial.entries.filter(IS_ABSENT, ~pl.col(ENTRY).is_in(excused.implode()))
    return replace(ledger, absent=absent, turns=tuple(sorted(turns)))


def _if_near(ledger: Ledger, absent: pl.DataFrame, cover: list[str]) -> pl.DataFrame:
    """Sheets for the parts stand for one that has reported the whole only where they come to most of it."""
    if not any(ledger.is_wider(absent[SHEET][0], other) for other in cover):
        return absent
    keys, wholes = [*ledger.cases, GAS_CODE], set(absent[CATEGORY])
    below = [code for code in range(len(ledger.categories)) if any(ledger.holds(whole, code) for whole in wholes)]
    parts = ledger.counted.filter(pl.col(CATEGORY).is_in([*below, *wholes]), IS_NATIONAL)
    stood = sharing(absent.filter(IS_NATIONAL), ledger.counted, [SHEET, LINE, GAS_CODE])
    whole, found = (side.group_by(keys).agg(pl.col(EMISSIONS).sum()) for side in (stood, parts))
    least = ledger.evaluated[absent[SHEET][0]].lines.options.limit("gap", "parts")
    short = whole.join(found, on=keys, suffix=" found").filter(pl.col(f"{EMISSIONS} found") < pl.col(EMISSIONS) * least)
    return absent.join(short, on=keys, how="anti")


def _pair(one: str, other: str) -> tuple[str, str]:
    return min(one, other), max(one, other)


def _turns_within(ledger: Ledger, exchange: AppliedReplacement) -> Iterator[tuple[str, str]]:
    """A line that gives way in some cases, and is counted in others."""
    lines = ledger.evaluated[exchange.rule.sheet].lines
    kept = ledger.by_sheet[exchange.rule.sheet].filter(IS_COUNTED & HAS_NUMBER)
    if not kept.height:
        return
    gone, kept = (
        with_series(entries, *(lines.frame[axis.id][entries[LINE]] for axis in lines.axes))
        for entries in (exchange.old.filter(HAS_NUMBER), kept)
    )
    if sharing(gone, kept, [GAS_CODE, ITEM, *(axis.id for axis in lines.axes)]).height:
        yield from (_pair(name, exchange.rule.sheet) for name in exchange.sheets)


def _supposed(ledger: Ledger, name: str, missing: pl.DataFrame) -> pl.DataFrame:
    """The entries that the missing lines would have."""
    reference_entries = ledger.by_sheet[name].filter(pl.col(EMISSIONS) != 0).drop(*ledger.cases, DISTANCE)
    return (
        missing.drop(CASE).join(reference_entries, on=LINE, maintain_order="left_right").select(ledger.entries.columns)
    )


_Covered = tuple[pl.DataFrame, list[str]]
"""Absent entries that are no loss, and the sheets that stand for them."""


def _covered_by_rule(ledger: Ledger, exchange: AppliedReplacement) -> Iterator[_Covered]:
    keys = [*ledger.cases, GAS_CODE, ITEM, PART]
    new, old, other = exchange.new, exchange.old, exchange.rule.sheet
    if not new[DISTANCE].count() and not old[DISTANCE].count():
        return
    yield sharing(old.filter(IS_ABSENT), new.filter(~IS_ABSENT), keys), exchange.sheets
    lacking = new.filter(IS_ABSENT)
    # Without the better method the other one counts, but a part cannot stand for the whole.
    if not ledger.is_wider(exchange.sheet, other):
        fallen_back_on = sharing(old.filter(~IS_ABSENT), ledger.counted, [ENTRY])
        found = sharing(lacking, fallen_back_on, keys)
        yield found, [other]
        lacking = lacking.join(found, on=ENTRY, how="anti")
        # Rows that the better method does have would replace the other one in any event.
        lacking = lacking.join(new.filter(~IS_ABSENT), on=keys, how="anti")
        yield from _farther(lacking, old.filter(IS_ABSENT).join(fallen_back_on, on=keys, how="anti"), keys)
    else:
        yield sharing(old.filter(IS_ABSENT), lacking, keys), []


def _covered_by_overlap(trial: Ledger, library: Library) -> Iterator[_Covered]:
    found = list(meetings(trial, library))
    # Sheets that stand side by side in some case are no alternatives.
    beside = {meeting.sheets for meeting in found if not any(meeting.are_absent)}
    for meeting in found:
        if meeting.sheets in beside:
            continue
        if all(meeting.are_absent):
            yield from _farther(*meeting.entries, [*trial.cases, GAS_CODE])
        else:
            side = meeting.are_absent.index(True)
            yield meeting.entries[side], [meeting.sheets[1 - side]]


def _farther(one: pl.DataFrame, other: pl.DataFrame, keys: list[str]) -> Iterator[_Covered]:
    """Where two methods both lack a source, the gap is that of the one which was used in the nearer case."""
    mine, theirs = (side.group_by(keys).agg(pl.col(DISTANCE).min()) for side in (one, other))
    both, is_nearer = mine.join(theirs, on=keys, suffix=" other"), pl.col(DISTANCE) <= pl.col(f"{DISTANCE} other")
    yield sharing(one, both.filter(~is_nearer), keys), []
    yield sharing(other, both.filter(is_nearer), keys), []

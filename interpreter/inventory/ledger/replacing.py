"""`replaces`: which entries give way to those of a better method."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from dsl.model import Replacement, Row, Worksheet
from dsl.text import Findings, fold, listed, phrase
from interpreter.inventory.cases import describe_cases
from interpreter.inventory.ledger.entries import (
    ENTRY,
    HAS_NUMBER,
    IS_COUNTED,
    IS_NATIONAL,
    ITEM,
    REPLACED_BY,
    Ledger,
    sharing,
)
from interpreter.inventory.reporting import EMISSIONS, GAS_CODE, LINE, SHEET
from interpreter.messages import Remark

PART = "#part"
"""Under a rule that goes `by` an axis, the row for which an entry stands in or gives way. Otherwise empty."""
_IS_ADDED = "#added"


class AppliedReplacement(NamedTuple):
    """What one rule did: the entries that stand in, and those that gave way to them."""

    sheet: str
    rule: Replacement
    new: pl.DataFrame
    old: pl.DataFrame
    unmatched: tuple[pl.DataFrame, pl.DataFrame] | None = None
    """See `Ledger.unmatched`."""

    @property
    def sheets(self) -> list[str]:
        return sorted(filter(None, [self.sheet, self.rule.partner]))


def apply_replacements(ledger: Ledger, findings: Findings) -> tuple[Ledger, list[AppliedReplacement]]:
    """Rules for whole sheets come first, and then those with `at`, among what is left."""
    exchanges = []
    for is_whole in (True, False):
        # Every rule of a round sees the same figures, so the order of the sheets does not matter.
        made = [
            _exchange(ledger, name, index, rule)
            for name, index, block in ledger.blocks()
            for rule in block.replacements
            if bool(rule.at) != is_whole and {rule.sheet, rule.partner or name} <= ledger.by_sheet.keys()
        ]
        unmatched = [exchange.unmatched for exchange in made if exchange.unmatched]
        ledger = replace(ledger, unmatched=(*ledger.unmatched, *unmatched)) if unmatched else ledger
        made = [exchange for exchange in made if exchange.old.height]
        _refuse_circle(ledger, made, findings)
        exchanges += made
        ledger = _with_replaced(ledger, made) if made else ledger
    return ledger, exchanges


def _refuse_circle(ledger: Ledger, exchanges: Sequence[AppliedReplacement], findings: Findings) -> None:
    """Sheets that replace each other would leave none to be counted."""
    replacing = {exchange.sheet for exchange in exchanges}
    chained = [exchange for exchange in exchanges if exchange.rule.sheet in replacing]
    if not chained:
        return
    new = pl.concat(exchange.new for exchange in chained)
    old = pl.concat(exchange.old for exchange in chained)
    standing = new.join(old, on=ENTRY, how="anti")
    gone = old.join(standing, on=[*ledger.cases, GAS_CODE], how="anti")
    if gone.height:
        message = phrase(
            "sheets {sort} replace each other{when}", sort=listed(gone[SHEET].unique().sort()), when=ledger.when(gone)
        )
        fix = phrase("keep 'replaces' on the better method alone")
        findings.error(
            "overlap", phrase("{message}, so that none would be counted", message=message), ledger.place(gone), fix
        )


def _with_replaced(ledger: Ledger, exchanges: Iterable[AppliedReplacement]) -> Ledger:
    replaced_by = ledger.entries[REPLACED_BY].clone()
    for exchange in exchanges:
        replaced_by.scatter(exchange.old[ENTRY], exchange.sheet)
    return replace(ledger, entries=ledger.entries.with_columns(replaced_by))


def _exchange(ledger: Ledger, name: str, index: int, rule: Replacement) -> AppliedReplacement:
    keys = [*ledger.cases, GAS_CODE]
    stating = ledger.in_block(name, index)
    new, old = stating.filter(IS_COUNTED, HAS_NUMBER), ledger.at(rule.sheet, rule.at).filter(IS_COUNTED)
    if rule.partner:
        partners = ledger.by_sheet[rule.partner].filter(IS_COUNTED, HAS_NUMBER)
        for member in (ledger.by_sheet[name].filter(HAS_NUMBER), partners):
            old = sharing(old, member.filter(IS_NATIONAL), keys)
        new = pl.concat([new, sharing(partners, stating, [ITEM])])
    # Like stands in for like, unless `at` names lines that are of another item than any which state the rule.
    if rule.at and not sharing(old, stating, [ITEM]).height and old[ITEM].n_unique() == 1:
        new = new.with_columns(pl.lit(old[ITEM][0]).alias(ITEM))
    keys.append(ITEM)
    new, old = sharing(new, old, keys), sharing(old, new, keys)
    if rule.by and old.height:
        return AppliedReplacement(name, rule, *_row_by_row(ledger, rule.by, new, old))
    whole = pl.lit("").alias(PART)
    return AppliedReplacement(name, rule, new.with_columns(whole), old.with_columns(whole))


def _row_by_row(
    ledger: Ledger, axis: str, new: pl.DataFrame, old: pl.DataFrame
) -> tuple[pl.DataFrame, pl.DataFrame, tuple[pl.DataFrame, pl.DataFrame] | None]:
    keys = [*ledger.cases, GAS_CODE, ITEM]
    new, old = _with_parts(ledger, axis, new, old), _with_parts(ledger, axis, old, new)
    # A row that the data adds, under a name that the other sheet lacks, may be a share of any row there.
    untold = new.filter(_IS_ADDED, pl.col(EMISSIONS) != 0).join(old, on=[*keys, PART], how="anti")
    new, old = (_as_whole(side, sharing(side, untold, keys)) for side in (new, old))
    keys.append(PART)
    extra, kept = (
        one.filter(pl.col(EMISSIONS) != 0).join(other, on=keys, how="anti", maintain_order="left")
        for one, other in ((new, old), (old, new))
    )
    extra, kept = sharing(extra, kept, keys[:-1]), sharing(kept, extra, keys[:-1])
    unmatched = (extra, kept) if extra.height else None
    return sharing(new, old, keys).drop(_IS_ADDED), sharing(old, new, keys).drop(_IS_ADDED), unmatched


def _rows_of(ledger: Ledger, axis: str, entries: pl.DataFrame) -> set[Row]:
    return {row for name in entries[SHEET].unique() for row in ledger.evaluated[name].lines.rows(axis).values}


def _with_parts(ledger: Ledger, axis: str, entries: pl.DataFrame, others: pl.DataFrame) -> pl.DataFrame:
    """Each entry's part is the widest of its row's names that is a row in use on the other sheet, or else its id."""
    theirs = {row.id for row in _rows_of(ledger, axis, others)}
    parts = []
    for (name,), own in entries.partition_by(SHEET, as_dict=True).items():
        lines = ledger.evaluated[str(name)].lines
        rows, printed = lines.rows(axis), lines.axis_rows[axis].axis
        listed_ids = {row.id for row in (*printed.rows, *printed.spare)}

        def part(row: Row) -> str:
            namesakes = (other for other in theirs if fold(other) == fold(row.id))
            return next((name for name in reversed(row.names) if name in theirs), min([row.id, *namesakes]))

        is_added = rows.where(lambda row: row.id not in listed_ids).alias(_IS_ADDED)
        parts.append(own.with_columns(rows.spread(part, pl.String).alias(PART)[own[LINE]], is_added[own[LINE]]))
    return pl.concat(parts)


def _as_whole(entries: pl.DataFrame, some: pl.DataFrame) -> pl.DataFrame:
    is_among = pl.col(ENTRY).is_in(some[ENTRY].implode())
    return entries.with_columns(pl.when(is_among).then(pl.lit("")).otherwise(PART).alias(PART))


def parts_in(entries: pl.DataFrame) -> str:
    """The rows for which the entries of an exchange stand."""
    return ", ".join(filter(None, entries[PART].unique(maintain_order=True)))


def method_remarks(ledger: Ledger, exchanges: Sequence[AppliedReplacement]) -> Iterator[Remark]:
    """Which method was used for which."""
    for exchange in exchanges:
        rule, old = exchange.rule, exchange.old
        gases = ", ".join(ledger.gases[code].id for code in old[GAS_CODE].unique().sort())
        rows = parts_in(old) or ", ".join(map(str, rule.at))
        scope = "; ".join(filter(None, [rows, gases, describe_cases(old, ledger.cases)]))
        yield Remark(
            "Sheet {used} is reported in place of {replaced} ({scope}).",
            {"used": " + ".join(exchange.sheets), "replaced": rule.sheet, "scope": scope},
        )


def absent_team_members(
    ledger: Ledger, known: Mapping[str, Worksheet]
) -> Iterator[tuple[list[str], str, pl.DataFrame]]:
    """Sheets that together replace one, a member with no data in some cases, and the replaced entries there."""
    for old, entries in ledger.by_sheet.items():
        team = [name for name, sheet in known.items() if _replaces_whole(sheet, old)]
        if len(team) < 2 or not ledger.by_sheet.keys() & team:
            continue
        national = ledger.entries.filter(IS_NATIONAL)
        begun = sharing(entries, national.filter(pl.col(SHEET).is_in(team)), [*ledger.cases])
        for member in team:
            present = sharing(begun, national.filter(pl.col(SHEET) == member), [*ledger.cases])
            lacking = begun.join(present, on=ENTRY, how="anti", maintain_order="left")
            if lacking.height:
                yield team, member, lacking


def _replaces_whole(sheet: Worksheet, other: str) -> bool:
    rules = (rule for block in sheet.blocks for rule in block.replacements)
    return any(rule.sheet == other and not (rule.at or rule.by or rule.partner) for rule in rules)

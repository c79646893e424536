"""What may count twice: the overlaps that a sheet states with another, and those that no rule speaks of."""

from __future__ import annotations

import itertools
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

import polars as pl

from dsl.library import Library
from dsl.model import Call, Overlap, Replacement, Row, Variant, Worksheet
from dsl.text import fold, listed, phrase
from interpreter.binding import Lines
from interpreter.inventory.ledger.entries import ENTRY, IS_ABSENT, IS_COUNTED, REPLACED_BY, Ledger, memo_items, sharing
from interpreter.inventory.reporting import CATEGORY, EMISSIONS, GAS_CODE, LINE, SHEET
from interpreter.series import Classes

_IS_AMOUNT = pl.col(EMISSIONS) != 0
_SOURCE, _THEIRS = "#source", "#their source"


def stated_overlaps(ledger: Ledger) -> Iterator[tuple[str, Overlap, pl.DataFrame]]:
    """Each `error with` and `warning with` that holds, between its sheet and the entries for which it does."""
    for name, index, block in ledger.blocks():
        for rule in block.overlaps:
            if rule.sheet not in ledger.by_sheet:
                continue
            mine, theirs = ledger.in_block(name, index).filter(_IS_AMOUNT), _in_question(ledger, rule)
            if rule.severity == "warning":
                # What has given way to a third sheet is in no total, so it cannot count twice.
                stands = IS_COUNTED | pl.col(REPLACED_BY).is_in([name, rule.sheet])
                mine, theirs = mine.filter(stands), theirs.filter(stands)
            both = sharing(mine, theirs, [*ledger.cases])
            if both.height:
                yield name, rule, both


def _in_question(ledger: Ledger, rule: Overlap) -> pl.DataFrame:
    theirs = ledger.at(rule.sheet, rule.at).filter(_IS_AMOUNT)
    if rule.condition is None:
        return theirs
    # Only figures rule an overlap out: a notation key in the condition leaves it standing.
    is_ruled_out = ledger.evaluated[rule.sheet].evaluation.condition(Call("not", (rule.condition,)))
    return theirs.filter(~is_ruled_out[theirs[LINE]])


class _Scope(NamedTuple):
    """What a line covers within its category. With no `ids`, that is all of it."""

    ids: tuple[str, ...]
    names: tuple[str, ...]
    """All that it answers to."""
    is_added: bool
    """Whether its row is one that the data adds, which may be any source under another name."""
    ruled: frozenset[str]
    """The sheets that its own rules speak of."""
    states_part: bool | None = None
    """Whether the line fills in an optional axis that its sheet `covers`. None where there is no such axis."""

    def is_named_by(self, other: _Scope) -> bool:
        return any(fold(one) == fold(name) for one in other.ids for name in self.names)


class _Source(NamedTuple):
    sheet: str
    category: int
    gas: int
    is_absent: bool
    scope: _Scope


class Meeting(NamedTuple):
    """The entries of two sheets that are for one source, gas and case."""

    sheets: tuple[str, str]
    are_absent: tuple[bool, bool]
    is_sure: bool
    entries: tuple[pl.DataFrame, pl.DataFrame]
    description: str


def part_axes(sheet: Worksheet) -> list[str]:
    """The axes on which a line may say which part of its category it covers."""
    return [axis.id for axis in sheet.axes if axis.optional and axis.id in sheet.covers]


def meetings(ledger: Ledger, library: Library) -> Iterator[Meeting]:
    """The sheets of one edition are made to fit together, so they do not meet. Lines that state their part may."""
    # A revision fits where its original does, but not beside it.
    originals = {name: ledger.evaluated[name].sheet.lineage[-1] for name in ledger.by_sheet}
    versions = Counter(originals.values())
    editions = {name: (versions[first] == 1 and library.edition(first)) or name for name, first in originals.items()}
    if len(set(editions.values())) < 2 and not any(part_axes(ledger.evaluated[name].sheet) for name in editions):
        return
    entries, sources = _with_sources(ledger)
    present, keys = entries.select(*ledger.cases, _SOURCE).unique(), [*ledger.cases, _SOURCE]
    for (*_, is_sure), pairs in _rivals(ledger, sources, editions).items():
        rivals = pl.DataFrame(pairs, {_SOURCE: pl.UInt32, _THEIRS: pl.UInt32}, orient="row")
        met = sharing(present.join(rivals, on=_SOURCE), present.rename({_SOURCE: _THEIRS}), [*ledger.cases, _THEIRS])
        if met.height:
            one, other = (sources[code] for code in pairs[0])
            both = sharing(entries, met, keys), sharing(entries, met.with_columns(met[_THEIRS].alias(_SOURCE)), keys)
            description = _described(ledger, [sources[code] for code in sorted({*met[_SOURCE], *met[_THEIRS]})])
            yield Meeting((one.sheet, other.sheet), (one.is_absent, other.is_absent), is_sure, both, description)


def _with_sources(ledger: Ledger) -> tuple[pl.DataFrame, list[_Source]]:
    """The counted amounts, each with the position of its source."""
    scopes = {name: _scopes(ledger.evaluated[name].lines) for name in ledger.by_sheet}
    codes = [scopes[name].index[entries[LINE]] for name, entries in ledger.by_sheet.items()]
    entries = pl.concat(ledger.by_sheet.values()).with_columns(pl.concat(codes).alias("#scope"))
    entries = entries.filter(IS_COUNTED, _IS_AMOUNT).with_columns(IS_ABSENT.alias("#absent"))
    keys = [SHEET, CATEGORY, GAS_CODE, "#absent", "#scope"]
    distinct = entries.select(keys).unique(maintain_order=True)
    sources = [
        _Source(name, category, gas, is_absent, scopes[name].values[code])
        for name, category, gas, is_absent, code in distinct.rows()
    ]
    return entries.join(distinct.with_row_index(_SOURCE), on=keys).sort(ENTRY), sources


def _scopes(lines: Lines) -> Classes[_Scope]:
    sheet = lines.sheet
    covered_axes = [name for name in sheet.covers if name in lines.axis_rows]
    flat_axes = [axis.id for axis in sheet.axes if axis.flat and axis.id not in covered_axes]
    optional_axes = part_axes(sheet)
    words = tuple(name for name in sheet.covers if name not in covered_axes)
    printed = {row.id for axis in sheet.axes for row in (*axis.rows, *axis.spare)}

    def covering_rows(codes: dict[str, int]) -> tuple[tuple[str, Row], ...]:
        """A code that is finer than the list of categories names a part of its category too."""
        rows = [(axis, lines.row(axis, code)) for axis, code in codes.items()]
        return tuple((axis, row) for axis, row in rows if row.id and (axis in covered_axes or row.id not in printed))

    def scope(rows: Mapping[str, Row], variant: Variant) -> _Scope:
        blocks = [sheet.blocks[index] for index in variant]
        rules: list[Replacement | Overlap] = [rule for block in blocks for rule in block.replacements]
        rules += [rule for block in blocks for rule in block.overlaps]
        ids = (*words, *(row.id for row in rows.values()))
        names = (*ids, *(name for row in rows.values() for name in row.names))
        is_added = any(row.id not in printed for row in rows.values())
        states_part = any(axis in rows for axis in optional_axes) if optional_axes else None
        return _Scope(ids, names, is_added, frozenset(rule.sheet for rule in rules), states_part)

    kinds = lines.by([*covered_axes, *flat_axes], covering_rows).paired(lines.variants)
    return kinds.regroup(lambda kind: scope(dict(kind[0]), kind[1]))


def _rivals(
    ledger: Ledger, sources: list[_Source], editions: Mapping[str, str]
) -> dict[tuple[str, bool, str, bool, bool], list[tuple[int, int]]]:
    """For two sheets, the pairs of sources that are one: those that surely are, and those that may be."""
    items, found = memo_items(ledger.categories), defaultdict(list)
    for (first, one), (second, other) in _in_one_category(ledger, sources):
        if other.sheet in one.scope.ruled or one.sheet in other.scope.ruled:
            continue
        pair = one.sheet, one.is_absent, other.sheet, other.is_absent
        has_gap = one.is_absent or other.is_absent
        is_whole_and_part = _is_all_of(ledger, one, other) or _is_all_of(ledger, other, one)
        if editions[one.sheet] == editions[other.sheet]:
            if one.sheet == other.sheet and is_whole_and_part and not has_gap:
                found[*pair, False].append((first, second))
        elif one.scope.is_named_by(other.scope) or other.scope.is_named_by(one.scope):
            if one.category == other.category or not (one.scope.states_part and other.scope.states_part):
                found[*pair, True].append((first, second))
        elif (one.scope.states_part or other.scope.states_part) and not is_whole_and_part and not has_gap:
            continue
        elif not one.scope.ids or not other.scope.ids:
            # A memo item gathers from every category, so a sheet may well hold only a part of it.
            found[*pair, not items[one.category]].append((first, second))
        elif (one.scope.is_added or other.scope.is_added) and one.category == other.category:
            found[*pair, False].append((first, second))
    return found


def _is_all_of(ledger: Ledger, whole: _Source, part: _Source) -> bool:
    """Whether the first could have stated a part and states none, and its category is or holds that of the second."""
    if whole.scope.states_part is not False or whole.scope.ids:
        return False
    return whole.category == part.category or ledger.holds(whole.category, part.category)


_Numbered = tuple[int, _Source]


def _in_one_category(ledger: Ledger, sources: list[_Source]) -> Iterator[tuple[_Numbered, _Numbered]]:
    """The pairs with one gas, of which the category of one is or holds that of the other. Each is in sheet order."""
    cells: dict[tuple[int, int], list[_Numbered]] = defaultdict(list)
    for code, source in enumerate(sources):
        cells[source.gas, source.category].append((code, source))
    for (gas, outer), (other_gas, inner) in itertools.product(cells, repeat=2):
        if gas == other_gas and outer == inner:
            yield from itertools.combinations(cells[gas, outer], 2)
        elif gas == other_gas and ledger.holds(outer, inner):
            yield from ((min(pair), max(pair)) for pair in itertools.product(cells[gas, outer], cells[gas, inner]))


def _described(ledger: Ledger, sources: list[_Source]) -> str:
    """`CO2 under 1A3 (road)`."""
    gases = [ledger.gases[code].id for code in sorted({source.gas for source in sources})]
    codes = sorted({source.category for source in sources})
    narrowest = [ledger.categories[code].id for code in codes if not any(ledger.holds(code, other) for other in codes)]
    parts = listed(dict.fromkeys(source.scope.ids[0] for source in sources if source.scope.ids), most=6)
    return phrase("{gases} under {narrowest}", gases=listed(gases), narrowest=listed(narrowest, most=6)) + (
        f" ({parts})" if parts else ""
    )

"""The one account of a run: every figure that a sheet reports, and what became of it."""

from __future__ import annotations

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import polars as pl

from dsl.model import Block, Row, Term
from dsl.text import TOTAL, YEAR, About, Place, Size, phrase
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.cases import describe_cases
from interpreter.inventory.gases import Gases
from interpreter.inventory.pairing import selected, selector_of
from interpreter.inventory.reporting import CATEGORY, COLUMN, EMISSIONS, FLAGS, GAS_CODE, LINE, SCALE, SHEET
from interpreter.series import FLAGS_TYPE, constant, filtered, marked, with_series

ENTRY = "#entry"
ITEM = "#item"
"""The memo item that an entry belongs to; empty for one that belongs to the national total."""
REPLACED_BY = "#replaced by"
DISTANCE = "#distance"
"""For an entry that is absent, how many cases away the one is whose figure it has borrowed."""

HAS_NUMBER = pl.col(EMISSIONS).is_not_null()
IS_COUNTED = pl.col(REPLACED_BY).is_null()
REPLACING_SHEET = pl.col(REPLACED_BY)
IS_ABSENT = pl.col(DISTANCE).is_not_null()
IS_NATIONAL = pl.col(ITEM) == ""


@dataclass(frozen=True, eq=False)
class Ledger:
    """An entry is one line's emissions of one gas. None is ever removed: one that gives way says to which sheet."""

    entries: pl.DataFrame
    evaluated: Mapping[str, EvaluatedSheet]
    cases: Mapping[str, pl.Series]
    categories: Sequence[Row]
    gases: Sequence[Row]
    potentials: Mapping[str, float]
    absent: pl.DataFrame | None = None
    """The entries that other cases lead one to expect, and that no notation key or other method stands for."""
    turns: tuple[tuple[str, str], ...] = ()
    """The sheets of which one reports a source in some cases, and the other in others."""
    unmatched: tuple[tuple[pl.DataFrame, pl.DataFrame], ...] = ()
    """Under a rule that goes row by row: entries that replace nothing, and the other sheet's that nothing replaces."""

    @property
    def absent_entries(self) -> pl.DataFrame:
        return self.entries.clear() if self.absent is None else self.absent

    @functools.cached_property
    def by_sheet(self) -> Mapping[str, pl.DataFrame]:
        return {str(name): frame for (name,), frame in self.entries.partition_by(SHEET, as_dict=True).items()}

    @functools.cached_property
    def counted(self) -> pl.DataFrame:
        """What the summary adds up, memo items included."""
        return self.entries.filter(IS_COUNTED)

    def blocks(self) -> Iterator[tuple[str, int, Block]]:
        """Every block of the sheets that have entries, with its sheet and its position."""
        for name in self.by_sheet:
            yield from ((name, *numbered) for numbered in enumerate(self.evaluated[name].sheet.blocks))

    def in_block(self, sheet: str, index: int) -> pl.DataFrame:
        entries = self.by_sheet[sheet]
        return filtered(entries, self.evaluated[sheet].lines.in_block(index)[entries[LINE]]) if index else entries

    def at(self, sheet: str, terms: tuple[Term, ...]) -> pl.DataFrame:
        entries, result = self.by_sheet[sheet], self.evaluated[sheet]
        if not terms:
            return entries
        return filtered(entries, selected(result.lines, selector_of(result.evaluation, terms))[entries[LINE]])

    @staticmethod
    def lines_of(entries: pl.DataFrame) -> pl.Series:
        """For each entry, its line on its sheet."""
        return entries[LINE]

    def has_entry(self, sheet: str) -> pl.Series:
        """Whether each line of the sheet is reported."""
        return marked(self.by_sheet.get(sheet, self.entries.clear())[LINE], self.evaluated[sheet].lines.height)

    def warming(self, entries: pl.DataFrame) -> pl.DataFrame:
        """Those of the gases that have a warming potential."""
        return entries.filter(self.weights[entries[GAS_CODE]].is_not_null())

    @functools.cached_property
    def weights(self) -> pl.Series:
        """The warming potential of each gas that has one."""
        return pl.Series([self.potentials.get(row.id) or None for row in self.gases], dtype=pl.Float64)

    def holds(self, outer: int, inner: int) -> bool:
        """Whether the first category has the second below it."""
        return self.categories[outer].id in self.categories[inner].groups

    def is_wider(self, sheet: str, other: str) -> bool:
        """Whether it reports under a category that holds the other's, and so holds more than that one does."""
        mine, theirs = (_national_categories(self.by_sheet[name]) for name in (sheet, other))
        return any(self.holds(outer, inner) for outer in mine for inner in theirs)

    def incomplete(self) -> dict[tuple[str, ...], set[tuple[str, str]]]:
        """For each case with a gap, the category and the gas of every figure of the summary that lacks something."""
        found: dict[tuple[str, ...], set[tuple[str, str]]] = defaultdict(set)
        is_memo = dict(zip((row.id for row in self.categories), map(bool, memo_items(self.categories)), strict=True))
        second_totals = [row for row in self.categories if row.without]
        for *codes, category_code, gas_code in (
            self.absent_entries.select(*self.cases, CATEGORY, GAS_CODE).unique().rows()
        ):
            category, gas = self.categories[category_code], self.gases[gas_code]
            categories = [category.id, *(name for name in category.groups if is_memo[name] == is_memo[category.id])]
            if not is_memo[category.id]:
                categories += [TOTAL, *(total.id for total in second_totals if counts_in(total, category))]
            gases = [*gas.names, TOTAL] if gas.id in self.potentials else [gas.id]
            case = tuple(values[code] for values, code in zip(self.cases.values(), codes, strict=True))
            found[case].update(itertools.product(categories, gases))
        return dict(found)

    # For messages

    def sheet_of(self, entries: pl.DataFrame) -> str:
        return str(entries[SHEET][0])

    def about(self, entries: pl.DataFrame) -> About:
        """The sheet, years and size of a warning on these entries."""
        return About(sheet=self.sheet_of(entries), years=self.years(entries), size=self.size(entries))

    def when(self, entries: pl.DataFrame) -> str:
        return phrase(" for {describe_cases}", describe_cases=describe_cases(entries, self.cases)) if self.cases else ""

    def years(self, entries: pl.DataFrame) -> tuple[str, ...]:
        return tuple(self.cases[YEAR][entries[YEAR].unique().sort()]) if YEAR in self.cases else ()

    def place(self, entries: pl.DataFrame) -> Place:
        """The cell to correct for the largest."""
        entry = entries.row(entries[EMISSIONS].abs().arg_max() or 0, named=True)
        return self.evaluated[entry[SHEET]].lines.cell_to_correct(entry[LINE])

    def size(self, entries: pl.DataFrame) -> Size:
        """The most that they come to for one case and gas."""
        sums = entries.group_by(*self.cases, GAS_CODE, maintain_order=True).agg(pl.col(EMISSIONS).sum())
        largest = sums.row(sums[EMISSIONS].abs().arg_max() or 0, named=True)
        return Size(largest[EMISSIONS], f"Gg {self.gases[largest[GAS_CODE]].id}")


def _national_categories(entries: pl.DataFrame) -> set[int]:
    return set(entries[CATEGORY].filter(entries[ITEM] == "").to_list())


def open_ledger(
    emissions: Mapping[str, pl.DataFrame],
    evaluated: Mapping[str, EvaluatedSheet],
    cases: Mapping[str, pl.Series],
    categories: Sequence[Row],
    gases: Gases,
) -> Ledger:
    """With everything counted, as no rule has been applied yet."""
    codes = dict.fromkeys((*cases, LINE, CATEGORY, GAS_CODE), pl.UInt32)
    texts = dict.fromkeys((COLUMN, SHEET, REPLACED_BY), pl.String)
    none = pl.DataFrame(
        schema={**codes, EMISSIONS: pl.Float64, FLAGS: FLAGS_TYPE, SCALE: pl.Float64, DISTANCE: pl.Int64, **texts}
    )
    named = (
        with_series(frame, constant(name, frame.height, pl.String).alias(SHEET)) for name, frame in emissions.items()
    )
    entries = pl.concat([none, *named], how="diagonal", rechunk=True).with_row_index(ENTRY)
    items = pl.Series(ITEM, memo_items(categories), pl.String)[entries[CATEGORY]]
    return Ledger(entries.with_columns(items), evaluated, cases, categories, gases.leaves, gases.potentials)


def memo_items(categories: Sequence[Row]) -> list[str]:
    """For each category, the memo item that it is or that holds it; empty for none."""
    memo = {row.id for row in categories if row.memo}
    return [next((name for name in (*row.groups, row.id) if name in memo), "") for row in categories]


def sharing(entries: pl.DataFrame, others: pl.DataFrame, keys: Sequence[str]) -> pl.DataFrame:
    """The entries whose keys the others have too."""
    if not keys or not entries.height or not others.height:
        return entries if others.height else entries.clear()
    return entries.join(others, on=keys, how="semi", maintain_order="left")


def counts_in(total: Row, category: Row) -> bool:
    """Whether a second national total takes that category, if it is no memo item."""
    return not {category.id, *category.groups} & {*total.without}

"""The national summary: emissions by category and gas, and their CO2 equivalents."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from dsl.model import Axis, Column, Row
from dsl.text import GAS, TOTAL, YEAR
from dsl.units import parse_unit
from interpreter.evaluating import Line, values_of
from interpreter.inventory.categories import Categories
from interpreter.inventory.gases import Gases
from interpreter.inventory.ledger import IS_COUNTED, REPLACING_SHEET, Ledger, counts_in
from interpreter.inventory.reporting import CATEGORY, COLUMN, EMISSIONS, FLAGS, GAS_CODE, LINE, SCALE, SHEET
from interpreter.messages import Remark
from interpreter.series import (
    Cells,
    add_up,
    block_around,
    by_codes,
    combine,
    flags_of,
    is_term,
    settled,
    terms,
    weighted,
)

SUMMARY = "(summary)"
"""Stands where a sheet's id would, and cannot be one."""

_TOTAL_ROW = Row(TOTAL, "Total", is_group=True)
_KEY = "#key"


class Contribution(NamedTuple):
    """One cell of a sheet in the summary. Its case, category and gas are codes."""

    case: tuple[int, ...]
    category: int
    gas: int
    sheet: str
    line: int
    column: str
    scale: float
    """What converts it to Gg."""
    emissions: float | None


@dataclass(frozen=True, eq=False)
class Summary:
    """Read like a `EvaluatedSheet`: it has `axes`, `columns`, `cases` and lines."""

    frame: pl.DataFrame
    """In the order of the report. The case keys, `category` and `gas` are positions in `cases` and `rows`."""
    ledger: Ledger
    cases: Mapping[str, pl.Series]
    rows: Mapping[str, Sequence[Row]]
    """The categories, and the gases followed by their groups; each with `total` last."""
    categories: Categories
    gases: Gases
    extras: pl.DataFrame = field(default_factory=pl.DataFrame)
    stated: frozenset[int] = frozenset()
    """In a public view, the lines whose figures are stated without saying what they are made from."""
    confidential: frozenset[str] = frozenset()
    """In a public view, the categories whose emissions are hidden."""

    id = SUMMARY

    @property
    def scheme(self) -> str:
        return self.categories.scheme

    @property
    def second_totals(self) -> list[Row]:
        """The national totals that leave something out."""
        return [row for row in self.categories.rows if row.without]

    @property
    def remarks(self) -> list[Remark]:
        """What a reader should know of its codes and its warming potentials."""
        present = [self.rows[GAS][code] for code in self.counted[GAS_CODE].unique().sort()]
        return [*self.categories.remarks(), *self.gases.remarks(present)]

    @property
    def counted(self) -> pl.DataFrame:
        """What it adds up: the entries that no rule has replaced."""
        return self.ledger.counted

    @property
    def years(self) -> list[str]:
        """Those that it reports, in order."""
        return self.cases[YEAR][self.frame[YEAR].unique().sort()].to_list() if YEAR in self.cases else []

    @property
    def gwp(self) -> str:
        return self.gases.gwp

    @property
    def potentials(self) -> Mapping[str, float]:
        return self.gases.potentials

    @property
    def height(self) -> int:
        return self.frame.height

    @property
    def extra_names(self) -> list[str]:
        return self.extras.columns

    @functools.cached_property
    def axes(self) -> tuple[Axis, ...]:
        return tuple(Axis(name, "rows", tuple(rows[:-1]), name.title()) for name, rows in self.rows.items())

    @functools.cached_property
    def columns(self) -> Mapping[str, Column]:
        return {
            "emissions": Column("emissions", "Emissions", parse_unit("Gg")),
            "co2e": Column("co2e", "CO2 equivalent", parse_unit("Gg CO2e")),
        }

    def parts_of(self, category: Row) -> list[int]:
        """The codes of the categories whose lines that one adds up."""
        rows = self.rows["category"]
        parent = TOTAL if category.without else category.id
        held = ((code, row) for code, row in enumerate(rows[:-1]) if (TOTAL, *row.groups)[-1] == parent)
        return [code for code, row in held if not (row.memo or row.without or row.id in category.without)]

    def contributions(self) -> Iterator[Contribution]:
        """The cells of the sheets that it adds up."""
        names = [SHEET, LINE, COLUMN, SCALE, CATEGORY, GAS_CODE, EMISSIONS]
        for *case, sheet, line, column, scale, category, gas, emissions in self.counted.select(
            *self.cases, *names
        ).iter_rows():
            yield Contribution(tuple(case), category, gas, sheet, line, column, scale, emissions)

    def reported_cells(self) -> pl.DataFrame:
        """Every cell that a sheet reports, counted or replaced. Its case, `category` and `gas` are codes.

        `weight` turns the cell into its `co2e`.
        """
        entries = self.ledger.entries
        is_memo = pl.Series([self.categories.is_memo(row.id) for row in self.categories.rows])
        potentials = pl.Series([self.potentials.get(row.id) for row in self.rows[GAS]], dtype=pl.Float64)
        potential = potentials[entries[GAS_CODE]]
        return entries.select(
            *self.cases,
            category=CATEGORY,
            gas=GAS_CODE,
            sheet=SHEET,
            line=LINE,
            column=COLUMN,
            emissions=EMISSIONS,
            flags=FLAGS,
            co2e=entries[EMISSIONS] * potential,
            weight=entries[SCALE] * potential,
            is_memo=is_memo[entries[CATEGORY]],
            is_counted=IS_COUNTED,
            replaced_by=REPLACING_SHEET,
        )

    def in_national_total(self) -> pl.DataFrame:
        """Those of the `reported_cells` that give it a figure, each with its address as `cell`."""
        cells = self.reported_cells().filter("is_counted", ~pl.col("is_memo")).drop_nulls("co2e")
        return cells.with_columns(cell=pl.struct("sheet", "line", "column"))

    def __iter__(self) -> Iterator[Line]:
        return map(self.line, range(self.height))

    def line(self, index: int) -> Line:
        if index not in self._lines:
            self._lines.update((line.index, line) for line in self._lines_in(block_around(index, 0, self.height)))
        return self._lines[index]

    @functools.cached_property
    def _lines(self) -> dict[int, Line]:
        return {}

    def _lines_in(self, block: range) -> Iterator[Line]:
        frame, columns = self.frame[block.start : block.stop], self.columns
        units = {name: column.measure for name, column in columns.items()}
        parts = zip(
            block,
            frame["line"].to_list(),
            by_codes(frame, list(self.cases), lambda key, code: self.cases[key][code]),
            by_codes(frame, list(self.rows), lambda axis, code: self.rows[axis][code]),
            values_of(frame, list(columns)),
            self.extras[block.start : block.stop].to_dicts() or [{}] * len(block),
            strict=True,
        )
        for index, kind, case, rows, values, extras in parts:
            yield Line(index, kind, case, rows, {}, None, values, units, columns, frozenset(), {}, extras)


def summarise(ledger: Ledger, categories: Categories, gases: Gases) -> Summary:
    counted, cases = ledger.counted, ledger.cases
    rows = {"category": [*categories.rows, _TOTAL_ROW], GAS: [*gases.leaves, *gases.groups, _TOTAL_ROW]}
    own = counted.select(
        *cases, *terms("emissions", Cells(counted[EMISSIONS], counted[FLAGS])), category=CATEGORY, gas=GAS_CODE
    )
    own = _added(own, [*cases, "category", GAS], "emissions")
    lifted = own.join(_parents(categories), on="category", maintain_order="left_right")
    lifted = lifted.with_columns(category="#parent", adds=pl.col("category") != pl.col("#parent"))
    by_gas = _added(lifted, [*cases, "category", GAS], "emissions", pl.col("adds").any())
    factors = pl.Series([gases.potentials.get(row.id) for row in rows[GAS]], dtype=pl.Float64)[by_gas[GAS]]
    by_gas = weighted(by_gas, "emissions", factors, "co2e")
    all_gases = by_gas.drop_nulls("co2e").join(_gas_totals(rows[GAS]), on=GAS, maintain_order="left_right")
    all_gases = all_gases.with_columns(gas="#parent")
    frame = pl.concat(
        [by_gas, _added(all_gases, [*cases, "category", GAS], "co2e").with_columns(adds=True)], how="diagonal"
    )
    for name in ("emissions", "co2e"):
        cells, _ = settled(frame, name)
        known = is_term(frame, name)
        frame = frame.with_columns(cells.number.alias(name), cells.all_flags.set(~known, 0).alias(flags_of(name)))
    memo = pl.Series([*(categories.is_memo(row.id) for row in categories.rows), False])
    kind = (
        pl.when("adds").then(pl.lit(TOTAL)).when(memo[frame["category"]]).then(pl.lit("memo")).otherwise(pl.lit("row"))
    )
    frame = frame.with_columns(memo[frame["category"]].alias("#memo"), line=kind).sort(*cases, "#memo", "category", GAS)
    names = [*cases, "category", GAS, "line", "emissions", flags_of("emissions"), "co2e", flags_of("co2e")]
    return Summary(frame.select(names), ledger, cases, rows, categories, gases)


def _added(frame: pl.DataFrame, keys: list[str], name: str, *more: pl.Expr) -> pl.DataFrame:
    combined, _ = combine([frame[key] for key in keys])
    return add_up(frame.with_columns(combined.alias(_KEY)), _KEY, [name], pl.col(keys).first(), *more).drop(_KEY)


def _parents(categories: Categories) -> pl.DataFrame:
    """Each category with itself and every line that counts it."""
    pairs, second_totals = [], [row for row in categories.rows if row.without]
    for code, row in enumerate(categories.rows):
        above = [name for name in row.groups if categories.is_memo(name) == categories.is_memo(row.id)]
        total = []
        if not categories.is_memo(row.id):
            above += [second.id for second in second_totals if counts_in(second, row)]
            total = [len(categories.rows)]
        pairs += [(code, parent) for parent in (code, *map(categories.codes.__getitem__, above), *total)]
    return pl.DataFrame(pairs, schema={"category": pl.UInt32, "#parent": pl.UInt32}, orient="row")


def _gas_totals(rows: Sequence[Row]) -> pl.DataFrame:
    """Each gas with its groups, and with the total of all."""
    totals = [(code, row.id) for code, row in enumerate(rows) if row.is_group]
    pairs = [(code, total) for code, row in enumerate(rows) for total, name in totals if name in (*row.names, TOTAL)]
    return pl.DataFrame(pairs, schema={GAS: pl.UInt32, "#parent": pl.UInt32}, orient="row")

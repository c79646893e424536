"""The lines that key categories are ranked by, and that the uncertainty table has: a category, a fuel and a gas."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from dsl.model import Axis, Row, Worksheet
from dsl.text import GAS, YEAR, DataError, error, listed, natural, phrase
from interpreter.inventory import Summary
from interpreter.running import Run

FUEL = "fuel"
CASE = "#case"
"""The same on every line, so that a frame with no case keys can be grouped by case like any other."""
LABELS = {"category": "Category", FUEL: "Fuel", GAS: "Gas"}

_LIST_SUFFIX = "_key_lines"
_BY_FUEL = "by_fuel"
_BY_GAS_GROUP = "by_gas_group"


@dataclass(frozen=True, eq=False)
class AnnexLines:
    summary: Summary
    keys: Sequence[str]
    """What tells the lines of one case apart."""
    cells: pl.DataFrame
    """The cells of the sheets in the national total. Each has its case, the `keys` of its line, its `co2e`, the
    `weight` that turns it into that, and its category in the summary as `reported_under`."""

    @property
    def cases(self) -> list[str]:
        return [CASE, *self.summary.cases]

    @property
    def labels(self) -> dict[str, str]:
        return {key: LABELS[key] for key in self.keys}

    def amounts(self, *conditions: pl.Expr) -> pl.DataFrame:
        """The `co2e` of each line in each case, from the cells that meet the conditions."""
        cells = self.cells.filter(True, *conditions)
        return cells.group_by(*self.cases, *self.keys).agg(pl.col("co2e").sort().sum())

    def with_base_year(self, amounts: pl.DataFrame, base_code: int | None) -> pl.DataFrame:
        """With `base_co2e`. A category that has ceased since then gets a line too: it may well be key to the trend."""
        others = [key for key in self.cases if key != YEAR]
        base = amounts.filter(pl.col(YEAR) == base_code).select(*others, *self.keys, base_co2e="co2e")
        base = amounts.select(self.cases).unique().join(base, on=others)
        on = [*self.cases, *self.keys]
        return amounts.join(base, on=on, how="full", coalesce=True).sort(on)

    def named(self, frame: pl.DataFrame, columns: Sequence[str]) -> pl.DataFrame:
        """Those columns of a frame of lines, after its cases and keys as text."""
        cases = [values.gather(frame[key]).alias(key) for key, values in self.summary.cases.items()]
        keys = [pl.col(key).cast(pl.String).replace("", None) for key in self.keys]
        return frame.select(*cases, *keys, *columns)


def annex_lines(run: Run, summary: Summary, level: str | None) -> AnnexLines:
    """With no `level`, each category that has figures is a line for each gas. A level names a list of lines."""
    cells = summary.in_national_total().with_columns(pl.lit(0).alias(CASE), reported_under="category")
    categories = summary.rows["category"]
    gases = [_assessed_as(gas, summary) for gas in summary.rows[GAS]]
    if level is None:
        category = _as_enum([row.id for row in categories], categories).gather(cells["category"])
        gas = _as_enum([row.id for row in gases], summary.rows[GAS]).gather(cells[GAS])
        return AnnexLines(summary, ("category", GAS), cells.with_columns(category=category, gas=gas))

    listing = _Listing(_list_of(run, summary, level))
    cells = _with_fuels(cells, run, listing)
    kinds = cells.select("sheet", "category", FUEL, GAS).unique()
    lines = []
    for sheet, category, fuel, gas in kinds.rows():
        lines.append(listing.line_of(run.evaluated[sheet].sheet, categories[category], fuel, gases[gas]))
    orders = {
        "category": sorted([*categories, *listing.categories], key=lambda row: natural(row.id)),
        FUEL: listing.fuels,
        GAS: [*summary.rows[GAS], *listing.gas_groups],
    }
    named = [_as_enum([line[key] for line in lines], rows).alias(f"#{key}") for key, rows in orders.items()]
    cells = cells.join(kinds.with_columns(named), on=kinds.columns, maintain_order="left")
    cells = cells.drop(*orders).rename({f"#{key}": key for key in orders})
    return AnnexLines(summary, tuple(orders), cells)


def _assessed_as(gas: Row, summary: Summary) -> Row:
    """A group of gases is assessed as one, as the Guidelines suggest for HFCs and PFCs."""
    return next((group for group in summary.gases.groups if group.id in gas.names), gas)


def _as_enum(names: Sequence[str], order: Sequence[Row]) -> pl.Series:
    """It sorts like those rows."""
    return pl.Series(names, dtype=pl.Enum(list(dict.fromkeys(["", *(row.id for row in order)]))))


def _list_of(run: Run, summary: Summary, level: str) -> Axis:
    levels = [name.removesuffix(_LIST_SUFFIX) for name in run.library.ids("list") if name.endswith(_LIST_SUFFIX)]
    level = level.lower()
    if level not in levels:
        message = phrase("there is no level '{level}' for key categories", level=level)
        raise DataError([error("option", message, None, phrase("choose {levels}", levels=listed(levels, "or")))])
    if level != summary.scheme:
        message = phrase(
            "the level {level} needs the categories of {level}, and this summary has those of {scheme}",
            level=level,
            scheme=summary.scheme,
        )
        raise DataError([error("option", message, None, phrase("add --categories {level}", level=level))])
    return run.library.rows(level + _LIST_SUFFIX)


class _Listing:
    """A list of lines. The shipped one says at its top how such a list is written."""

    def __init__(self, axis: Axis) -> None:
        def members(group: str) -> list[Row]:
            return [row for row in axis.rows if row.groups == (group,)]

        self.categories = members("categories")
        self.fuels = members("fuels")
        self.gas_groups = members("gas_groups")
        self._axis = axis

    def line_of(self, sheet: Worksheet, category: Row, fuel: str, gas: Row) -> dict[str, str]:
        """A category that no line holds is a line of its own."""
        by_sheet = [row for row in self.categories if any(alias.text in sheet.lineage for alias in row.aliases)]
        by_id = {row.id: row for row in self.categories}
        holders = [by_id[name] for name in (category.id, *reversed(category.groups)) if name in by_id]
        line = next(iter([*by_sheet, *holders]), category)
        member = self._axis.by_id.get(gas.id)
        is_grouped = member is not None and _BY_GAS_GROUP in line.kinds
        return {
            "category": line.id,
            FUEL: fuel if _BY_FUEL in line.kinds else "",
            GAS: member.groups[-1] if member and is_grouped else gas.id,
        }

    def fuel_of(self, rows: Sequence[Row]) -> str:
        """The narrowest kind of fuel that one of a line's rows answers to."""
        fuels = {row.id for row in self.fuels}
        return next((name for row in rows for name in row.names if name in fuels), "")


def _with_fuels(cells: pl.DataFrame, run: Run, listing: _Listing) -> pl.DataFrame:
    def fuel_of(sheet: str, codes: dict[str, int]) -> str:
        lines = run.evaluated[sheet].lines
        return listing.fuel_of([lines.row(axis, code) for axis, code in codes.items()])

    parts = [cells.clear().with_columns(pl.lit("").alias(FUEL))]
    for part in cells.partition_by("sheet"):
        sheet = part["sheet"][0]
        lines = run.evaluated[sheet].lines
        fuels = lines.by([axis.id for axis in lines.axes], functools.partial(fuel_of, sheet))
        parts.append(part.with_columns(fuels.spread(str, pl.String).gather(part["line"]).alias(FUEL)))
    return pl.concat(parts)

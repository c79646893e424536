"""Two methods for one source side by side: every replacement is sized, and `within` asks for a table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import polars as pl

from dsl.model import Term
from dsl.text import EQUIVALENT, TOTAL
from interpreter.inventory.ledger.entries import ENTRY, HAS_NUMBER, IS_COUNTED, IS_NATIONAL, ITEM, Ledger, sharing
from interpreter.inventory.ledger.replacing import PART, AppliedReplacement
from interpreter.inventory.reporting import EMISSIONS, GAS_CODE, LINE, SHEET
from interpreter.messages import Appendix, Remark
from interpreter.series import collect, filtered, or_else, with_series

COMPARISON = "comparison"
_GROUP, _UNIT = "#group", "#unit"


def replaced_emissions(
    ledger: Ledger, exchanges: Sequence[AppliedReplacement]
) -> Iterator[tuple[str, bool, pl.DataFrame]]:
    """Each replaced sheet, whether one for a wider category replaces it, and the emissions on both sides.

    The frame has the case, `item`, `part` and `unit`, the `new` and `old` emissions, the new `sheets` and a `line`.
    Sheets that each replace the whole of one are taken together. What `within` compares is left out.
    """
    teams = defaultdict(list)
    for exchange in exchanges:
        teams[exchange.rule.sheet, exchange.sheet if exchange.rule.at else ""].append(exchange)
    for (replaced, _), team in teams.items():
        new = pl.concat(_not_compared(exchange, exchange.new) for exchange in team)
        old = pl.concat(_not_compared(exchange, exchange.old) for exchange in team)
        if old.height:
            is_wider = any(ledger.is_wider(sheet, replaced) for sheet in new[SHEET].unique())
            yield replaced, is_wider, _emissions_side_by_side(ledger, new, old)


def _not_compared(exchange: AppliedReplacement, entries: pl.DataFrame) -> pl.DataFrame:
    return entries if exchange.rule.within is None else entries.filter(~IS_NATIONAL)


def _emissions_side_by_side(ledger: Ledger, new: pl.DataFrame, old: pl.DataFrame) -> pl.DataFrame:
    keys = [*ledger.cases, ITEM, PART, _UNIT]
    weights = or_else(ledger.weights, 1.0)
    units = pl.Series(_UNIT, [EQUIVALENT if ledger.potentials.get(row.id) else f"Gg {row.id}" for row in ledger.gases])

    def add_up(entries: pl.DataFrame, name: str, *more: pl.Expr) -> pl.LazyFrame:
        weighed = with_series(entries, units[entries[GAS_CODE]], entries[EMISSIONS] * weights[entries[GAS_CODE]])
        groups = weighed.lazy().unique(ENTRY).sort(ENTRY).group_by(keys, maintain_order=True)
        return groups.agg(pl.col(EMISSIONS).sum().alias(name), *more)

    sheets = pl.col(SHEET).unique(maintain_order=True).alias("sheets")
    reported = add_up(new, "new", sheets, pl.col(LINE).first().alias("line"))
    both = reported.join(add_up(filtered(old, old[EMISSIONS] != 0), "old"), on=keys, maintain_order="left")
    return collect(both, new.height).rename({ITEM: "item", PART: "part", _UNIT: "unit"})


def replaced_activity(ledger: Ledger, exchange: AppliedReplacement, column: str) -> pl.DataFrame:
    """The `new` and the `old` amounts in a column that both sheets have, for each case, `item`, `part` and `gas`.

    It also has the replaced `emissions`, and the new `sheets` with one `line`.
    """
    keys = [*ledger.cases, ITEM, PART, GAS_CODE]

    def with_amounts(entries: pl.DataFrame, sheet: str, name: str) -> pl.LazyFrame:
        amounts = ledger.evaluated[sheet].evaluation.cells[column].number[entries[LINE]]
        return with_series(entries, amounts.alias(name)).lazy()

    new = with_amounts(exchange.new, exchange.sheet, "new").group_by(keys, maintain_order=True)
    old = with_amounts(exchange.old, exchange.rule.sheet, "old").group_by(keys)
    reported = new.agg(pl.col("new").sum(), line=pl.col(LINE).first(), sheets=pl.col(SHEET).unique())
    replaced = old.agg(pl.col("old").sum(), emissions=pl.col(EMISSIONS).sum())
    both = reported.join(replaced, on=keys, maintain_order="left").collect()
    gases = pl.Series("gas", [row.id for row in ledger.gases])[both[GAS_CODE]]
    return both.with_columns(gases).rename({ITEM: "item", PART: "part"})


def comparisons(
    ledger: Ledger, exchanges: Sequence[AppliedReplacement]
) -> list[tuple[AppliedReplacement, pl.DataFrame]]:
    """For each rule with `within`, the emissions that are `replaced` and `reported`, by group and gas."""
    compared = [
        (exchange, _side_by_side(ledger, exchange)) for exchange in exchanges if exchange.rule.within is not None
    ]
    return [(exchange, frame) for exchange, frame in compared if frame.height]


def comparison_table(ledger: Ledger, exchange: AppliedReplacement, frame: pl.DataFrame) -> Appendix:
    old, used = exchange.rule.sheet, " + ".join(exchange.sheets)
    titles = {"replaced": ledger.evaluated[old].sheet.title}
    titles["reported"] = used if exchange.rule.partner else ledger.evaluated[used].sheet.title
    labels = {"group": "Group", "gas": "Gas", **titles, "difference": "Difference [%]"}
    remark = Remark(
        "Emissions in Gg by sheets {replaced} and {reported}, and how far the first is from the second.",
        {"replaced": old, "reported": used},
    )
    return Appendix(COMPARISON, "Comparison of methods", frame, labels, (remark,))


def _side_by_side(ledger: Ledger, exchange: AppliedReplacement) -> pl.DataFrame:
    new, old = (ledger.evaluated[name].lines for name in (exchange.sheet, exchange.rule.sheet))
    axis = next((axis for axis in new.sheet.axes_of("rows") if axis.id in old.axis_rows), None)
    groups = [*(row.id for row in (axis.rows if axis else ()) if row.is_group and not row.groups), TOTAL]
    keys = [*ledger.cases, GAS_CODE]

    def grouped(entries: pl.DataFrame, at: Sequence[Term] = ()) -> pl.DataFrame:
        """The entries of one sheet, each under its group and again under the total. `at` says what they stand for."""
        lines = ledger.evaluated[entries[SHEET][0]].lines
        rows = (axis.by_id.get(term.name) for term in at if axis and not term.excluded)
        stated = [name for row in rows if row for name in row.names]
        group = lines.all_names([axis.id] if axis else []).spread(
            lambda names: next((groups.index(name) for name in (*names, *stated) if name in groups), None), pl.UInt32
        )
        own = entries.with_columns(group[entries[LINE]].alias(_GROUP))
        own = own.filter(HAS_NUMBER, ~lines.is_memo[entries[LINE]])
        return pl.concat([own.drop_nulls(_GROUP), own.with_columns(pl.lit(len(groups) - 1, pl.UInt32).alias(_GROUP))])

    def added(entries: pl.DataFrame, column: str, *more: pl.DataFrame) -> pl.DataFrame:
        parts = [*map(grouped, entries.partition_by(SHEET)), *more]
        both = pl.concat(part.select(*keys, _GROUP, EMISSIONS) for part in parts)
        return both.group_by(*keys, _GROUP).agg(pl.col(EMISSIONS).alias(column)).with_columns(pl.col(column).list.sum())

    elsewhere = (grouped(entries, terms) for entries, terms in _held_elsewhere(ledger, exchange))
    frame = added(exchange.old, "replaced").join(
        added(exchange.new, "reported", *elsewhere), on=[*keys, _GROUP], how="full", coalesce=True
    )
    in_both = (pl.col("replaced").count().over(keys) > 0) & (pl.col("reported").count().over(keys) > 0)
    frame = frame.filter(in_both).with_columns(pl.col("replaced", "reported").fill_null(0.0)).sort(*keys, _GROUP)
    return frame.select(
        *(values[frame[key]].alias(key) for key, values in ledger.cases.items()),
        pl.Series("group", groups)[frame[_GROUP]],
        pl.Series("gas", [row.id for row in ledger.gases])[frame[GAS_CODE]],
        "replaced",
        "reported",
        difference=pl.when(pl.col("reported") != 0).then((pl.col("replaced") / pl.col("reported") - 1) * 100),
    )


def _held_elsewhere(ledger: Ledger, exchange: AppliedReplacement) -> Iterator[tuple[pl.DataFrame, Sequence[Term]]]:
    """What a third sheet counts for lines that the reported one leaves to it, and which lines those are."""
    keys = [*ledger.cases, GAS_CODE]
    for name, index, block in ledger.blocks():
        if name in (exchange.rule.sheet, *exchange.sheets):
            continue
        for rule in block.replacements:
            if rule.at and rule.sheet in exchange.sheets:
                theirs = sharing(ledger.in_block(name, index).filter(IS_COUNTED, IS_NATIONAL), exchange.new, keys)
                own = ledger.at(rule.sheet, rule.at).filter(pl.col(EMISSIONS) != 0)
                left = theirs.join(own, on=keys, how="anti", maintain_order="left")
                if left.height:
                    yield left, rule.at

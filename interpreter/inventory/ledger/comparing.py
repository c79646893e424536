"""Two methods for one source side by side: every replacement is sized, and `within` asks for a table."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import polars as pl

from dsl.model import Term, figure
from dsl.text import EQUIVALENT, TOTAL, YEAR, Diagnostic, Findings, Size, listed, phrase, warning
from interpreter.inventory.ledger.entries import ENTRY, HAS_NUMBER, IS_COUNTED, IS_NATIONAL, ITEM, Ledger, sharing
from interpreter.inventory.ledger.replacing import PART, Exchange
from interpreter.inventory.reporting import EMISSIONS, GAS_CODE, LINE, SHEET
from interpreter.messages import Appendix, Remark
from interpreter.series import collect, filtered, or_else, report, with_series

COMPARISON = "comparison"
_GROUP, _UNIT = "#group", "#unit"

_FAR = 2.0
"""Two methods for the same greenhouse gases are far apart where one gives this many times the other."""
_FAR_BELOW = 0.1
"""The default factors of other gases differ so much between tiers that only so small a share is suspect."""
_WHOLE_BELOW_PART = 0.9
"""A sheet for a wider category may give any amount more than the one that it replaces, and hardly less."""


def caution_on_sizes(ledger: Ledger, exchanges: Sequence[Exchange], findings: Findings) -> None:
    """Where what stands in is far from what gave way. Sheets that each replace a whole one are taken together."""
    teams = defaultdict(list)
    for exchange in exchanges:
        teams[exchange.rule.sheet, exchange.sheet if exchange.rule.at else ""].append(exchange)
    for (name, _), team in teams.items():
        # What `within` compares has a warning of its own.
        new = pl.concat(each.new if each.rule.within is None else each.new.filter(~IS_NATIONAL) for each in team)
        old = pl.concat(each.old if each.rule.within is None else each.old.filter(~IS_NATIONAL) for each in team)
        if old.height:
            _caution_on_size(ledger, name, new, old, findings)


def _caution_on_size(ledger: Ledger, name: str, new: pl.DataFrame, old: pl.DataFrame, findings: Findings) -> None:
    keys = [*ledger.cases, ITEM, PART, _UNIT]
    weights = or_else(ledger.weights, 1.0)
    units = pl.Series(_UNIT, [EQUIVALENT if ledger.potentials.get(row.id) else f"Gg {row.id}" for row in ledger.gases])

    def added(entries: pl.DataFrame) -> pl.LazyFrame:
        weighed = with_series(entries, units[entries[GAS_CODE]], entries[EMISSIONS] * weights[entries[GAS_CODE]])
        sums = pl.col(EMISSIONS).sum(), pl.col(SHEET).unique(maintain_order=True), pl.col(LINE).first()
        return weighed.lazy().unique(ENTRY).sort(ENTRY).group_by(keys, maintain_order=True).agg(*sums)

    both = added(new).join(added(filtered(old, old[EMISSIONS] != 0)), on=keys, suffix=" old", maintain_order="left")
    frame = collect(both, new.height)
    used, replaced = frame[EMISSIONS], frame[f"{EMISSIONS} old"]
    share, is_warming = used / replaced, frame[_UNIT] == EQUIVALENT
    if any(ledger.is_wider(sheet, name) for sheet in new[SHEET].unique()):
        is_far = (share < 1 / _FAR) | ((share < _WHOLE_BELOW_PART) & (frame[ITEM] == ""))
    else:
        is_far = (share < _FAR_BELOW) | (is_warming & ((share < 1 / _FAR) | (share > _FAR)))

    def apart(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        sheets, case = listed(row[SHEET]), {key: values[row[key]] for key, values in ledger.cases.items()}
        what = ", ".join(filter(None, [*case.values(), row[ITEM], row[PART]]))
        message = phrase(
            "{size} of sheet {sheets} is reported in place of", size=Size(used[index], row[_UNIT]), sheets=sheets
        )
        message += phrase(" {size} of sheet {name}", size=Size(replaced[index], row[_UNIT]), name=name) + (
            phrase(", for {what}", what=what) if what else ""
        )
        return warning(
            "far apart",
            message,
            ledger.evaluated[row[SHEET][0]].lines.place(row[LINE]),
            phrase("check the units of both, and that {sheets} covers all that {name} does", sheets=sheets, name=name),
            size=Size(used[index] - replaced[index], row[_UNIT]),
            sheet=row[SHEET][0],
            years=(case[YEAR],) if YEAR in case else (),
            cause=name,
            subject=", ".join(filter(None, [row[ITEM], row[PART]])),
        )

    report(findings, is_far, apart, used - replaced)


def comparisons(ledger: Ledger, exchanges: Sequence[Exchange], findings: Findings) -> Iterator[Appendix]:
    for exchange in (each for each in exchanges if each.rule.within is not None):
        frame, old, used = _side_by_side(ledger, exchange), exchange.rule.sheet, " + ".join(exchange.sheets)
        if frame.height:
            _warn(ledger, exchange, frame, findings)
            titles = {"replaced": ledger.evaluated[old].sheet.title}
            titles["reported"] = used if exchange.rule.partner else ledger.evaluated[used].sheet.title
            labels = {"group": "Group", "gas": "Gas", **titles, "difference": "Difference [%]"}
            remark = Remark(
                "Emissions in Gg by sheets {replaced} and {reported}, and how far the first is from the second.",
                {"replaced": old, "reported": used},
            )
            yield Appendix(COMPARISON, "Comparison of methods", frame, labels, (remark,))


def _side_by_side(ledger: Ledger, exchange: Exchange) -> pl.DataFrame:
    new, old = (ledger.evaluated[name].lines for name in (exchange.sheet, exchange.rule.sheet))
    axis = next((each for each in new.sheet.axes_of("rows") if each.id in old.axis_rows), None)
    groups = [*(row.id for row in (axis.rows if axis else ()) if row.is_group and not row.groups), TOTAL]
    keys = [*ledger.cases, GAS_CODE]

    def grouped(entries: pl.DataFrame, at: Sequence[Term] = ()) -> pl.DataFrame:
        """The entries of one sheet, each under its group and again under the total. `at` says what they stand for."""
        lines = ledger.evaluated[entries[SHEET][0]].lines
        rows = (axis.by_id.get(term.name) for term in at if axis and not term.excluded)
        stated = [name for row in rows if row for name in row.names]
        group = lines.all_names([axis.id] if axis else []).spread(
            lambda each: next((groups.index(name) for name in (*each, *stated) if name in groups), None), pl.UInt32
        )
        own = entries.with_columns(group[entries[LINE]].alias(_GROUP))
        own = own.filter(HAS_NUMBER, ~lines.is_memo[entries[LINE]])
        return pl.concat([own.drop_nulls(_GROUP), own.with_columns(pl.lit(len(groups) - 1, pl.UInt32).alias(_GROUP))])

    def added(entries: pl.DataFrame, column: str, *more: pl.DataFrame) -> pl.DataFrame:
        parts = [*map(grouped, entries.partition_by(SHEET)), *more]
        both = pl.concat(each.select(*keys, _GROUP, EMISSIONS) for each in parts)
        return both.group_by(*keys, _GROUP).agg(pl.col(EMISSIONS).alias(column)).with_columns(pl.col(column).list.sum())

    elsewhere = (grouped(*each) for each in _held_elsewhere(ledger, exchange))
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


def _held_elsewhere(ledger: Ledger, exchange: Exchange) -> Iterator[tuple[pl.DataFrame, Sequence[Term]]]:
    """What a third sheet counts for lines that the reported one leaves to it, and which lines those are."""
    keys = [*ledger.cases, GAS_CODE]
    for name, index, block in ledger.blocks():
        for rule in (rule for rule in block.replacements if rule.at and rule.sheet in exchange.sheets):
            if name not in (exchange.rule.sheet, *exchange.sheets):
                theirs = sharing(ledger.in_block(name, index).filter(IS_COUNTED, IS_NATIONAL), exchange.new, keys)
                own = ledger.at(rule.sheet, rule.at).filter(pl.col(EMISSIONS) != 0)
                if (left := theirs.join(own, on=keys, how="anti", maintain_order="left")).height:
                    yield left, rule.at


def _warn(ledger: Ledger, exchange: Exchange, frame: pl.DataFrame, findings: Findings) -> None:
    rule, used = exchange.rule, " + ".join(exchange.sheets)
    table = ledger.evaluated[exchange.sheet].lines.table
    place = table.place(table.header_line) if table else rule.place
    gaps = (frame["replaced"] - frame["reported"]).abs()

    def apart(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        what = ", ".join(row[key] for key in (*ledger.cases, "group"))
        gap = (
            phrase("more than {within:g}%", within=rule.within)
            if row["difference"] is None
            else f"{row['difference']:+.1f}%"
        )
        message = phrase(
            "for {what}, sheet {sheet} gives {row} Gg {other_row}",
            what=what,
            sheet=rule.sheet,
            row=figure(row["replaced"]),
            other_row=row["gas"],
        )
        message += phrase(
            " and sheet {used} gives {row}: a difference of {gap}", used=used, row=figure(row["reported"]), gap=gap
        )
        return warning(
            "comparison",
            message,
            place,
            phrase("look for what one of them lacks; {used} is the one reported", used=used),
            size=Size(gaps[index], f"Gg {row['gas']}"),
            sheet=exchange.sheet,
            years=(row[YEAR],) if YEAR in row else (),
            cause=rule.sheet,
            subject=row["group"],
        )

    report(findings, gaps > frame["reported"].abs() * ((rule.within or 0) / 100 + 1e-12), apart, gaps)

"""Two methods for one source side by side: what `replaces ... within` asks for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import polars as pl

from dsl.model import Replacement, figure
from dsl.text import TOTAL, Diagnostic, warning
from interpreter.binding import Lines
from interpreter.inventory.reporting import EMISSIONS, GAS_CODE, LINE
from interpreter.inventory.rules import Rules
from interpreter.messages import Appendix, Remark
from interpreter.series import report

COMPARISON = "comparison"
_GROUP = "#group"


def comparisons(rules: Rules, emissions: Mapping[str, pl.DataFrame]) -> Iterator[Appendix]:
    for name, mine, rule in rules.stated(emissions):
        if isinstance(rule, Replacement) and rule.within is not None:
            frame = _side_by_side(rules, name, mine, rule.sheet, emissions[rule.sheet].drop_nulls(EMISSIONS))
            if frame.height:
                _warn(rules, name, rule, frame)
                titles = {
                    key: rules.evaluated[sheet].sheet.title
                    for key, sheet in (("replaced", rule.sheet), ("reported", name))
                }
                labels = {"group": "Group", "gas": "Gas", **titles, "difference": "Difference [%]"}
                remark = Remark(
                    "Emissions in Gg by sheets {replaced} and {reported}, and how far the first is from the second.",
                    {"replaced": rule.sheet, "reported": name},
                )
                yield Appendix(COMPARISON, "Comparison of methods", frame, labels, (remark,))


def _side_by_side(rules: Rules, name: str, mine: pl.DataFrame, other: str, theirs: pl.DataFrame) -> pl.DataFrame:
    new, old = rules.evaluated[name].lines, rules.evaluated[other].lines
    axis = next((each for each in new.sheet.axes_of("rows") if each.id in old.axis_rows), None)
    groups = [*(row.id for row in (axis.rows if axis else ()) if row.is_group and not row.groups), TOTAL]
    keys = [*rules.cases, GAS_CODE]

    def added(lines: Lines, frame: pl.DataFrame, column: str) -> pl.DataFrame:
        names = lines.all_names([axis.id] if axis else [])
        group = names.spread(
            lambda each: next((groups.index(name) for name in each if name in groups), None), pl.UInt32
        )
        frame = frame.with_columns(group.gather(frame[LINE]).alias(_GROUP)).filter(~lines.is_memo.gather(frame[LINE]))
        both = pl.concat(
            [frame.drop_nulls(_GROUP), frame.with_columns(pl.lit(len(groups) - 1, pl.UInt32).alias(_GROUP))]
        )
        return both.group_by(*keys, _GROUP).agg(pl.col(EMISSIONS).alias(column)).with_columns(pl.col(column).list.sum())

    frame = added(old, theirs, "replaced").join(
        added(new, mine, "reported"), on=[*keys, _GROUP], how="full", coalesce=True
    )
    in_both = (pl.col("replaced").count().over(keys) > 0) & (pl.col("reported").count().over(keys) > 0)
    frame = frame.filter(in_both).with_columns(pl.col("replaced", "reported").fill_null(0.0)).sort(*keys, _GROUP)
    return frame.select(
        *(values.gather(frame[key]).alias(key) for key, values in rules.cases.items()),
        pl.Series("group", groups).gather(frame[_GROUP]),
        pl.Series("gas", [row.id for row in rules.gases.leaves]).gather(frame[GAS_CODE]),
        "replaced",
        "reported",
        difference=pl.when(pl.col("reported") != 0).then((pl.col("replaced") / pl.col("reported") - 1) * 100),
    )


def _warn(rules: Rules, name: str, rule: Replacement, frame: pl.DataFrame) -> None:
    table = rules.evaluated[name].lines.table
    place = table.place(table.header_line) if table else rule.place

    def apart(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        what = ", ".join(row[key] for key in (*rules.cases, "group"))
        gap = f"more than {rule.within:g}%" if row["difference"] is None else f"{row['difference']:+.1f}%"
        message = f"for {what}, sheet {rule.sheet} gives {figure(row['replaced'])} Gg {row['gas']}"
        message += f" and sheet {name} gives {figure(row['reported'])}: a difference of {gap}"
        return warning("comparison", message, place, f"look for what one of them lacks; {name} is the one reported")

    gap = (frame["replaced"] - frame["reported"]).abs()
    report(rules.findings, gap > frame["reported"].abs() * ((rule.within or 0) / 100 + 1e-12), apart)

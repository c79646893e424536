"""The recalculation table between two runs, and what caused it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import polars as pl

from dsl.model import ANY_KEY, Column, Constant, Formula, Link, Lookup, Name, Previous, Worksheet, figure, walk
from dsl.text import TOTAL, UNIT, DataError, error, listed, phrase
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import Summary
from interpreter.messages import Remark
from interpreter.running import Run, query_of
from interpreter.series import FLAGS_TYPE, flags_of
from interpreter.tracing import Cell, Derivation, Derivations

SIDES = ("old", "new")
_NOISE = 1e-13
"""Relative: the same figure, added up in another order."""
_INDEX, _NTH, _POSITION = "#index", "#nth", "#position"
_CAUSES_SOUGHT = 2_000
_REVISED = {
    (True, True): "Formula {what}: {old} → {new}",
    (False, True): "Added {what}: {new}",
    (True, False): "Removed {what}: {old}",
}


def _index_of(side: str) -> str:
    return f"{side}{_INDEX}"


@dataclass(eq=False)
class Difference:
    old: Run
    new: Run
    keys: Sequence[str]
    frame: pl.DataFrame
    """The changed cells: the keys, `column`, `old`, `new`, `change` and `percent`; and each side's flags and line."""

    @property
    def query(self) -> pl.LazyFrame:
        return self.frame.lazy().drop(map(_index_of, SIDES))

    @property
    def totals(self) -> pl.DataFrame:
        """Those of the changed cells that matter most: the national totals, or the totals that a sheet reports."""
        table = self.new.main
        if not isinstance(table, EvaluatedSheet):
            return self.frame.filter(
                pl.col("category") == TOTAL, (pl.col("column") == "co2e") == (pl.col("gas") == TOTAL)
            )
        axes = [axis.id for axis in table.axes if axis.role == "rows"]
        columns = [report.column for report in table.sheet.reports] or table.sheet.totals
        return self.frame.filter(*(pl.col(key) == TOTAL for key in (*axes, "line")), pl.col("column").is_in(columns))


def difference(old: Run, new: Run) -> Difference:
    if isinstance(old.main, Summary) and isinstance(new.main, Summary) and old.main.scheme != new.main.scheme:
        message = phrase(
            "the old summary has the categories of {main_scheme}, and the new one those of {other_main_scheme}",
            main_scheme=old.main.scheme,
            other_main_scheme=new.main.scheme,
        )
        fix = phrase("run both in one scheme of categories: a code may stand for another source in each")
        raise DataError([error("diff", message, None, fix)])
    return Difference(old, new, *_changes(old.main, new.main))


def _changes(old: EvaluatedSheet | Summary, new: EvaluatedSheet | Summary) -> tuple[list[str], pl.DataFrame]:
    required = [[*table.cases, *(axis.id for axis in table.axes if not axis.optional)] for table in (old, new)]
    if set(required[0]) != set(required[1]):
        before, after = (listed(each) or "nothing" for each in required)
        message = phrase(
            "the old lines go by {before} and the new ones by {after}, so they cannot be paired",
            before=before,
            after=after,
        )
        raise DataError(
            [error("diff", message, None, phrase("give the missing key to one side, with a column or --set"))]
        )
    keys = [*dict.fromkeys(key for table in (new, old) for key in (*table.cases, *(axis.id for axis in table.axes)))]
    sides = [_side(table, side, keys) for table, side in zip((old, new), SIDES, strict=True)]
    lines = sides[1].join(
        sides[0], on=[*keys, "#total", _NTH], how="full", coalesce=True, nulls_equal=True, maintain_order="left_right"
    )
    lines = lines.with_columns(line=pl.coalesce("new line", "old line")).with_row_index(_POSITION)
    parts = [_column(lines, [*keys, "line"], name, old, new) for name in dict.fromkeys([*new.columns, *old.columns])]
    return [*keys, "line"], pl.concat(parts).sort(_POSITION, maintain_order=True).drop(_POSITION)


def _side(table: EvaluatedSheet | Summary, side: str, keys: list[str]) -> pl.DataFrame:
    frame = query_of(table, _INDEX, blank_zeros=False).with_columns(pl.selectors.enum().cast(pl.String)).collect()
    is_total = pl.col("line") == TOTAL
    frame = frame.with_columns(pl.when(is_total).then(pl.lit(TOTAL)).alias(key) for key in keys if key not in frame)
    # Only without rows do the keys not tell a line from its total, or from the next line.
    frame = frame.with_columns((is_total & all(axis.role != "rows" for axis in table.axes)).alias("#total"))
    frame = frame.with_columns(pl.int_range(pl.len()).over(*keys, "#total").alias(_NTH))
    own = [name for name in frame.columns if name not in (*keys, "#total", _NTH)]
    return frame.rename({name: _index_of(side) if name == _INDEX else f"{side} {name}" for name in own})


def _column(
    lines: pl.DataFrame, keys: list[str], name: str, old: EvaluatedSheet | Summary, new: EvaluatedSheet | Summary
) -> pl.DataFrame:
    def part(side: str, column: str, dtype: type[pl.DataType]) -> pl.Expr:
        return pl.col(f"{side} {column}") if f"{side} {column}" in lines else pl.lit(None, dtype)

    before, after = (part(side, name, pl.Float64) for side in SIDES)
    flags = [part(side, flags_of(name), FLAGS_TYPE).fill_null(0) & ANY_KEY for side in SIDES]
    measures = [table.columns[name].measure for table in (old, new) if name in table.columns]
    comparable = pl.lit(measures[0].to(measures[-1]) == 1)
    if measures[0].per_line:
        comparable &= part("old", UNIT, pl.String).eq_missing(part("new", UNIT, pl.String))
    close = (before.is_close(after, rel_tol=_NOISE) & comparable).fill_null(False)
    changed = (flags[0] != flags[1]) | ~(close | (before.is_null() & after.is_null()))
    change = pl.when(comparable).then(after - before)
    values = {"old": before, flags_of("old"): flags[0], "new": after, flags_of("new"): flags[1], "change": change}
    percent = pl.when(before != 0).then(change / before.abs() * 100)
    frame = lines.filter(changed).with_columns(column=pl.lit(name), percent=percent, **values)
    return frame.select(_POSITION, *keys, "column", *values, "percent", *map(_index_of, SIDES))


def causes(change: Difference) -> list[Remark]:
    """The settings, formulas, factors, inputs and rows that differ. All else follows from these."""
    old, new = change.old, change.new
    found = list(_reweighings(old.summary, new.summary)) if old.summary and new.summary else []
    pairs = (
        [(name, name) for name in dict.fromkeys([*new.evaluated, *old.evaluated])]
        if new.summary
        else [(old.focus, new.focus)]
    )
    sides = Derivations(old), Derivations(new)
    for before, after in pairs:
        if before not in old.evaluated or after not in new.evaluated:
            template = "Sheet {sheet} is added." if after in new.evaluated else "Sheet {sheet} is removed."
            found.append(Remark(template, {"sheet": after}))
            continue
        results = old.evaluated[before], new.evaluated[after]
        prefix = f"{after}: " if new.summary else ""
        found += _revisions(results[0].sheet, results[1].sheet, prefix)
        found += _edits(results, sides, prefix)
    return found


def _reweighings(old: Summary, new: Summary) -> Iterator[Remark]:
    if old.gwp != new.gwp:
        yield Remark(
            "The warming potentials were those of {old}, and are those of {new}.", {"old": old.gwp, "new": new.gwp}
        )
        return
    for gas in (row.id for row in new.gases.leaves if row.id in old.gases.axis.by_id):
        before, after = (figure(each.potentials.get(gas)) or "–" for each in (old, new))
        if before != after:
            yield Remark("Factor {what}: {old} → {new}", {"what": f"GWP, {gas}", "old": before, "new": after})


def _revisions(old: Worksheet, new: Worksheet, prefix: str) -> Iterator[Remark]:
    def spelt(column: Column) -> str:
        constants = [f"{node.id} = {node.value:g}" for node in walk(*column.formulas) if isinstance(node, Constant)]
        text = (
            str(column.formula)
            if column.formula
            else " ".join(["input", *(f"default {each}" for each in column.defaults)])
        )
        return text + (f" [{column.unit}]" if column.unit else "") + (f" ({', '.join(constants)})" if constants else "")

    before, after = (
        {
            column.id + (f" ({block.selector})" if block.selector.terms else ""): spelt(column)
            for block in sheet.blocks
            for column in block.columns
        }
        for sheet in (old, new)
    )
    for name in (name for name in dict.fromkeys([*after, *before]) if before.get(name) != after.get(name)):
        template = _REVISED[name in before, name in after]
        yield Remark(template, {"what": prefix + name, "old": before.get(name, ""), "new": after.get(name, "")})


def _edits(
    results: tuple[EvaluatedSheet, EvaluatedSheet], sides: tuple[Derivations, Derivations], prefix: str
) -> Iterator[Remark]:
    keys, frame = _changes(*results)
    frame = frame.filter(pl.col("line") != TOTAL)
    old_line, new_line = (pl.col(_index_of(side)) for side in SIDES)
    whole = frame.filter(old_line.is_null() | new_line.is_null()).unique(
        list(map(_index_of, SIDES)), maintain_order=True
    )
    inputs = [name for name in results[1].sheet.inputs if name in results[0].sheet.inputs]
    cells = frame.drop_nulls(list(map(_index_of, SIDES))).filter(pl.col("column").is_in(inputs))
    found: list[Remark] = []
    for row in pl.concat([cells, whole]).head(_CAUSES_SOUGHT).iter_rows(named=True):
        where = prefix + ", ".join(filter(None, (row[key] for key in keys[:-1])))
        lines = [row[_index_of(side)] for side in SIDES]
        if None in lines:
            found.append(Remark("Row added: {what}" if lines[0] is None else "Row removed: {what}", {"what": where}))
            continue
        pair = [
            side[Cell(result.id, line, row["column"])] for side, result, line in zip(sides, results, lines, strict=True)
        ]
        found += filter(None, [_cause(pair[0], pair[1], where, prefix)])
    # One factor is the cause on every line that uses it.
    yield from {remark.text(): remark for remark in found}.values()


def _follows_others(default: Formula) -> bool:
    """A table that goes by a column is a factor all the same."""
    keys = {key for node in walk(default) if isinstance(node, Lookup) for key in node.numbers}
    return any(isinstance(node, Name | Link | Previous) and node not in keys for node in walk(default))


def _cause(old: Derivation, new: Derivation, where: str, prefix: str) -> Remark | None:
    """None for a default that has only followed another column or sheet."""
    column = new.line.columns[new.cell.column]
    shown = [f"{figure(*each.value, digits=12) or '–'} {each.unit.text}".rstrip() for each in (old, new)]
    values = dict(zip(SIDES, shown, strict=True))
    if "typed" in (old.kind, new.kind):
        return Remark("Input {what}: {old} → {new}", {"what": f"{where} {column.title}".strip(), **values})
    if "interpolated" in (old.kind, new.kind) or any(map(_follows_others, filter(None, (old.written, new.written)))):
        return None
    entries = new.recipe.factors
    what = f"{prefix}{column.title}" + (f", {entries[0].table}: {', '.join(entries[0].keys)}" if entries else "")
    return Remark("Factor {what}: {old} → {new}", {"what": what, **values})

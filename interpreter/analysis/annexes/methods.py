"""The method and the kind of factor of each category, as Summary 3 of the reporting tables asks for them."""

from __future__ import annotations

import polars as pl

from dsl.model import Lookup, walk
from dsl.text import GAS
from interpreter.analysis.annexes.factors import factors_by_distance
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import Summary
from interpreter.messages import Appendix, Remark
from interpreter.running import Run

DEFAULT_FACTOR = "D"
_OWN_FACTOR = "CS"
_LABELS = {"category": "Category", GAS: "Gas", "method": "Method", "factor": "Emission factor", "sheets": "Sheets"}
_CODES = (
    "T1, T2 and T3 are the tiers that the sheets declare. D: the emission factor is a default. "
    "CS: a factor or parameter is the country's own."
)


def methods_table(run: Run, summary: Summary) -> Appendix:
    """For each case, category and gas that has a figure."""
    cells = summary.reported_cells().filter("is_counted").drop_nulls("emissions")
    keys = [*summary.cases, "category", GAS]
    added = {"method": pl.lit(None, pl.String), "is_default": pl.lit(False), "is_own": pl.lit(False)}
    parts = [cells.clear().with_columns(**added)]
    for part in cells.partition_by("sheet", "column"):
        described = _described_lines(run.evaluated[part["sheet"][0]], part["column"][0])
        parts.append(part.hstack(described[part["line"]]))

    # A line that comes to nothing says nothing of the method, unless all lines do.
    emits = pl.col("emissions") != 0
    frame = pl.concat(parts).filter(emits | ~emits.any().over(keys))
    frame = frame.group_by(keys).agg(
        pl.col("is_default", "is_own").any(),
        method=pl.col("method").drop_nulls().unique().sort().str.join(","),
        sheets=pl.col("sheet").unique().sort().str.join(", "),
    )
    frame = frame.sort(keys)
    kinds = [pl.when("is_default").then(pl.lit(DEFAULT_FACTOR)), pl.when("is_own").then(pl.lit(_OWN_FACTOR))]
    named = frame.select(
        *(values.gather(frame[key]).alias(key) for key, values in summary.cases.items()),
        *(pl.Series(axis, [row.id for row in rows]).gather(frame[axis]) for axis, rows in summary.rows.items()),
        method=pl.col("method").replace("", None),
        factor=pl.concat_str(kinds, separator=",", ignore_nulls=True).replace("", None),
        sheets="sheets",
    )
    return Appendix("methods", "Methods and emission factors", named, _LABELS, (Remark(_CODES),))


def _described_lines(result: EvaluatedSheet, column: str) -> pl.DataFrame:
    """For each line: its `method`, whether its emission factor `is_default`, and whether any factor `is_own`.

    The emission factor is the factor nearest to the reported column that has a source on that line.
    """
    height = result.lines.height
    is_default = is_own = is_settled = pl.repeat(False, height, eager=True)
    for names in factors_by_distance(result.sheet, column):
        found = is_settled
        for name in names:
            shipped, own = _sources(result, name)
            is_default = is_default | (shipped & ~is_settled)
            is_own = is_own | own
            found = found | shipped | own
        is_settled = found
    tiers = result.lines.variants.regroup(result.sheet.tier)
    method = tiers.spread(lambda tier: f"T{tier}" if tier else None, pl.String)
    return pl.DataFrame({"method": method, "is_default": is_default, "is_own": is_own})


def _sources(result: EvaluatedSheet, name: str) -> tuple[pl.Series, pl.Series]:
    """On which lines an input is from a shipped table, and on which it is typed or from the team's own table."""
    evaluation = result.evaluation
    sheet = result.sheet
    has_number = evaluation.cells[name].number.is_not_null()
    is_typed = evaluation.is_typed(name)
    own = is_typed
    shipped = pl.repeat(False, result.lines.height, eager=True)
    if name not in evaluation.chosen:
        return shipped, own & has_number
    forms = result.lines.forms(name)
    for number, form in enumerate(forms.values):
        for position, default in enumerate(form.defaults):
            takes_it = (forms.index == number) & evaluation.chosen[name].eq_missing(position) & ~is_typed
            lookups = [node for node in walk(default) if isinstance(node, Lookup)]
            if not lookups or not takes_it.any():
                continue
            from_own_table = pl.repeat(False, result.lines.height, eager=True)
            for lookup in lookups:
                layers = [layer for layer in sheet.tables[lookup.table].layers if not layer.source.shipped]
                own_factors = {factor for layer in layers for factor in layer.factors}
                if own_factors:
                    entries = evaluation.factors(name, lookup)
                    is_own = pl.Series([bool(entry and entry.factor in own_factors) for entry in entries.values])
                    from_own_table = from_own_table | is_own.gather(entries.index)
            own = own | (takes_it & from_own_table)
            shipped = shipped | (takes_it & ~from_own_table)
    return shipped & has_number, own & has_number

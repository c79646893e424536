"""The lines that each total line adds."""

from __future__ import annotations

import itertools

import polars as pl

from interpreter.evaluating import EvaluatedSheet

_KIND, _TERMS = "#kind", "#terms"


def terms_of_totals(result: EvaluatedSheet) -> pl.Series:
    """For each total line, the list of its lines in their order."""
    lines = result.lines
    added = [axis.id for axis in lines.axes if axis.role == "rows"]
    page = [*lines.cases, *(axis.id for axis in lines.axes if axis.role == "each")]
    keys = [*page, *added]
    if not keys:
        return pl.Series([range(lines.height)])

    def totals_above(codes: dict[str, int]) -> tuple[tuple[int, ...], ...]:
        """The rows of each total that counts the line. With no axis, the one total has none."""
        copies = lines.copies(codes)
        along = ([codes[axis], *lines.axis_rows[axis].totals_above(codes[axis], copies).values()] for axis in added)
        own, *above = itertools.product(*along)
        return tuple(above) if added else (own,)

    above = lines.by([*added, *lines.memo_copies], totals_above)
    pairs = [(kind, *rows) for kind, totals in enumerate(above.values) for rows in totals]
    counted = (
        lines.frame.select(*page, above.index.alias(_KIND))
        .lazy()
        .with_row_index(_TERMS)
        .join(pl.LazyFrame(pairs, dict.fromkeys([_KIND, *added], pl.UInt32), orient="row"), on=_KIND)
    )
    terms = counted.group_by(keys).agg(pl.col(_TERMS).sort())
    totals = result.totals.lazy().select(keys)
    return totals.join(terms, on=keys, how="left", maintain_order="left").collect(engine="in-memory")[_TERMS]

"""One source that is split into several rows in some cases, and given as one row in others."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import polars as pl

from dsl.model import Row
from interpreter.binding.lines import Lines
from interpreter.series import marked


class Spots(NamedTuple):
    """Positions of lines that exist or might exist. Each is a line with the same rows, and the number of a case."""

    like: pl.Series
    case: pl.Series


def is_given_otherwise(lines: Lines, present: Spots, lacking: Spots) -> pl.Series:
    """For each lacking line, whether a wider or narrower row takes its place in its case, and never stands
    beside it.
    """
    kinds = lines.alike_in(axis.id for axis in lines.axes).cast(pl.UInt64)
    there, wanted = (
        pl.DataFrame({"kind": kinds[spots.like], "case": spots.case, "line": spots.like})
        for spots in (present, lacking)
    )
    rows = {
        kind: [lines.row(axis.id, lines.frame[axis.id][line]) for axis in lines.axes]
        for kind, _, line in there.unique("kind").rows()
    }
    pairs = [
        (kind, other)
        for kind in wanted["kind"].unique()
        for other in rows
        if kind != other and (_includes(rows[kind], rows[other]) or _includes(rows[other], rows[kind]))
    ]
    others = there.select("case", other="kind")
    stand_ins = pl.DataFrame(pairs, {"kind": pl.UInt64, "other": pl.UInt64}, orient="row").join(others, on="other")
    side_by_side = stand_ins.join(there, on=["kind", "case"], how="semi")
    stand_ins = stand_ins.join(side_by_side, on=["kind", "other"], how="anti")
    return marked(wanted.with_row_index().join(stand_ins, on=["kind", "case"], how="semi")["index"], wanted.height)


def _includes(wide: Sequence[Row], narrow: Sequence[Row]) -> bool:
    return all(one.id in ("", other.id) or one.id in other.names for one, other in zip(wide, narrow, strict=True))

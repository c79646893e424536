"""Lines that come from another sheet, merged with those that the data has."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from dsl.text import UNIT
from interpreter.binding.lines import ORIGIN, ORIGIN_LINE, Lines
from interpreter.series import flags_of

_LINKED = "#linked"


class Offer(NamedTuple):
    origin: Lines
    origin_lines: pl.Series
    keys: pl.DataFrame
    """For each of those lines, its case, rows, unit and choices in the codes of the sheet that takes it."""


def with_offers(lines: Lines, offers: Sequence[Offer]) -> tuple[Lines, pl.Series]:
    """All the lines, and whether each was offered. One that the data has takes a unit or choice that it left blank."""
    keys = lines.identity or [_LINKED]
    parts = [
        offer.keys.with_columns(offer.origin_lines.alias(ORIGIN_LINE), **{ORIGIN: index})
        for index, offer in enumerate(offers)
    ]
    brought = pl.concat(parts, how="diagonal_relaxed").with_columns(**{_LINKED: 1})
    brought = brought.unique(keys, keep="first", maintain_order=True)
    own = lines.frame if lines.identity else lines.frame.with_columns(**{_LINKED: 1})
    frame = own.join(brought, on=keys, how="full", coalesce=True, suffix=_LINKED, maintain_order="left_right")

    settings = [UNIT, *(axis.id for axis in lines.sheet.axes_of("choice"))]
    inherited = (pl.when(pl.col(name) > 0).then(name).otherwise(name + _LINKED).alias(name) for name in settings)
    flags = [flags_of(name) for name in lines.fields if flags_of(name) in frame]
    frame = frame.with_columns(inherited).with_columns(pl.col(*settings, *flags).fill_null(0))
    merged = frame.select(*lines.frame.columns, ORIGIN, ORIGIN_LINE)
    return replace(lines, frame=merged, origins=tuple(offer.origin for offer in offers)), frame[_LINKED].is_not_null()

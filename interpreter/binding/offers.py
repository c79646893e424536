"""Lines that come from another sheet, merged with those that the data has."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import polars as pl

from dsl.text import UNIT, Diagnostic, Findings, phrase, warning
from interpreter.binding.axis_rows import BLANK_CODE
from interpreter.binding.lines import IS_TOTAL, ORIGIN, ORIGIN_LINE, Lines
from interpreter.series import flags_of

_LINKED, _MIXED = "#linked", "#mixed"


class Offer(NamedTuple):
    origin: Lines
    origin_lines: pl.Series
    keys: pl.DataFrame
    """For each of those lines, its case, rows, unit and choices in the codes of the sheet that takes it."""


def with_offers(lines: Lines, offers: Sequence[Offer], findings: Findings) -> Lines:
    """The data's lines and the offered lines. A line of the data takes an offered unit or choice that it lacks.

    Several offers may make one line. It takes a choice only if they all make the same.
    """
    keys = lines.identity or [_LINKED]
    parts = [
        offer.keys.with_columns(offer.origin_lines.alias(ORIGIN_LINE), **{ORIGIN: index})
        for index, offer in enumerate(offers)
    ]
    brought = pl.concat(parts, how="diagonal_relaxed").with_columns(**{_LINKED: 1})
    choices = [axis.id for axis in lines.sheet.axes_of("choice")]
    brought = brought.with_columns((pl.col(name).n_unique().over(keys) > 1).alias(name + _MIXED) for name in choices)
    brought = brought.with_columns(
        pl.when(name + _MIXED).then(BLANK_CODE).otherwise(name).alias(name) for name in choices
    )
    brought = brought.unique(keys, keep="first", maintain_order=True)
    own = lines.frame if lines.identity else lines.frame.with_columns(**{_LINKED: 1})
    frame = own.join(brought, on=keys, how="full", coalesce=True, suffix=_LINKED, maintain_order="left_right")

    settings = [UNIT, *choices]
    inherited = (pl.when(pl.col(name) > 0).then(name).otherwise(name + _LINKED).alias(name) for name in settings)
    flags = [flags_of(name) for name in lines.fields if flags_of(name) in frame]
    frame = frame.with_columns(inherited).with_columns(pl.col(*settings, *flags).fill_null(0))
    if IS_TOTAL in frame:
        frame = frame.with_columns(pl.col(IS_TOTAL).fill_null(False))
    merged = frame.select(*lines.frame.columns, ORIGIN, ORIGIN_LINE)
    lines = replace(lines, frame=merged, origins=tuple(offer.origin for offer in offers))
    for name in choices:
        _check_mixed(lines, name, frame[name + _MIXED].fill_null(False) & (frame[name] == BLANK_CODE), findings)
    return lines


def _check_mixed(lines: Lines, choice: str, is_mixed: pl.Series, findings: Findings) -> None:
    def mixed(line: int) -> Diagnostic:
        source = lines.origins[lines.frame[ORIGIN][line]].sheet.id
        message = phrase(
            "{describe} on sheet {id} adds up lines of {source} that differ in {choice}",
            describe=lines.describe(line),
            id=lines.sheet.id,
            source=source,
            choice=choice,
        )
        fix = phrase(
            "keep them apart with a row of their own on both sheets, or give the {choice} on {id}",
            choice=choice,
            id=lines.sheet.id,
        )
        return warning(
            "mixed-choice", message + phrase(", so it takes none of theirs"), lines.place(line), fix, cause=choice
        )

    lines.warn(is_mixed, mixed, findings)

"""Lines that a sheet says it does not have: dropped where they are only copies, and refused where they are typed."""

from __future__ import annotations

import polars as pl

from dsl.text import Diagnostic, Findings, error, phrase
from interpreter.binding.entries import table_entries
from interpreter.binding.lines import IS_TOTAL, Lines
from interpreter.reading import LINE
from interpreter.series import any_of, constant, report

_OMITTED = "#omitted"


def is_omitted(lines: Lines) -> pl.Series:
    found = []
    for index, block in enumerate(lines.sheet.blocks):
        for omission in block.omissions:
            selected = lines.in_block(index)
            if omission.unless:
                selected &= ~table_entries(lines, omission.unless, {}).where(bool)
            found.append(selected)
    return any_of(found, lines.height) & ~_is_total(lines)


def without_omitted(lines: Lines) -> Lines:
    return lines.without(is_omitted(lines)) if _omits(lines) else lines


def omit_copies(lines: Lines, findings: Findings) -> Lines:
    """A line of the file may lose some of its copies, but never all."""
    if not _omits(lines):
        return lines
    omitted = is_omitted(lines)
    keys = [*lines.cases, *(axis.id for axis in lines.sheet.axes_of("rows"))]
    is_lost = lines.frame.select(LINE, *keys, omitted.alias(_OMITTED)).select(pl.col(_OMITTED).all().over(LINE, *keys))

    def lost(line: int) -> Diagnostic:
        message = phrase("sheet {id} has no line for {describe}", id=lines.sheet.id, describe=lines.describe(line))
        return error(
            "omitted", message, lines.place(line), phrase("check its rows; 'gigagram show' says which go together")
        )

    report(findings, is_lost.to_series(), lost)
    return lines.without(omitted)


def _omits(lines: Lines) -> bool:
    return bool(lines.height) and any(block.omissions for block in lines.sheet.blocks)


def _is_total(lines: Lines) -> pl.Series:
    return lines.frame.get_column(IS_TOTAL, default=constant(False, lines.height, pl.Boolean)).fill_null(False)

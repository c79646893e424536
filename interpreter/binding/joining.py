"""The lines that several files give for one sheet, as one set of lines."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from dsl.text import UNIT, Diagnostic, Findings, Place, error, phrase
from interpreter.binding.lines import CELL_STRIDE, IS_TOTAL, TEXTS, Lines, address_of, unit_of
from interpreter.reading import LINE, JoinedTable
from interpreter.series import flags_of, report

_FILE = "#file"


def join_files(files: Sequence[Lines], findings: Findings) -> Lines:
    """Join the lines of several files. They must have been read in order, with one numbering of cases."""
    last = replace(files[-1], units=list(files[-1].units))
    frames, offsets = [], [0]
    for number, lines in enumerate(files):
        frames.append(_renumbered(lines, offsets[-1], last).with_columns(pl.lit(number).alias(_FILE)))
        offsets.append(offsets[-1] + _last_line(lines) + 1)
    fields = {name: position for lines in files for name, position in lines.fields.items()}
    positions = {name: position for lines in files for name, position in lines.positions.items()}
    frame = _with_blanks_filled(pl.concat(frames, how="diagonal_relaxed", rechunk=True), [*fields, *positions])
    table = JoinedTable([lines.table for lines in files if lines.table], offsets[:-1])
    joined = replace(last, table=table, frame=frame, fields=fields, positions=positions)
    joined = replace(joined, joined_from=tuple(zip(offsets, files, strict=False)))
    joined = _refuse_shared_lines(_without_partial_totals(joined), findings)
    return joined.having(joined.frame.drop(_FILE))


def _last_line(lines: Lines) -> int:
    assert lines.table
    numbers = [lines.addresses(name) // CELL_STRIDE for name in (LINE, *lines.fields)]
    return max([lines.table.header_line, *pl.concat(numbers).drop_nulls().top_k(1)])


def _renumbered(lines: Lines, offset: int, joined: Lines) -> pl.DataFrame:
    """The frame of one file, with the line numbers and the codes of units that it has among all the files."""
    named = [name for name in (*lines.fields, *lines.positions) if not name.startswith("#")]
    addresses = [(lines.addresses(name) + offset * CELL_STRIDE).alias(address_of(name)) for name in named]
    # The first two codes mean the same in every file.
    unit_codes = pl.Series([0, 1, *map(joined.unit_code, lines.units[2:])], dtype=pl.UInt32)
    unit_columns = [name for name in (UNIT, *map(unit_of, lines.fields)) if name in lines.frame]
    unmatched = [name for name in ("group", "line", "column", *lines.positions) if name not in lines.identity]
    unmatched = [name for name in unmatched if name not in (*TEXTS, UNIT, *lines.axis_rows)]
    return lines.frame.drop(unmatched, strict=False).with_columns(
        *addresses,
        *(unit_codes[lines.frame[name]].alias(name) for name in unit_columns),
        *(pl.col(name).cast(pl.String) for name in TEXTS if name in lines.frame),
        pl.col(LINE) + offset,
    )


def _with_blanks_filled(frame: pl.DataFrame, names: Sequence[str]) -> pl.DataFrame:
    """On the lines of a file that lacks a column, its cell is blank and stands for the whole line."""
    codes = [column for name in names for column in (flags_of(name), unit_of(name)) if column in frame]
    addresses = [address_of(name) for name in names if address_of(name) in frame]
    whole_line = pl.col(LINE).cast(pl.UInt64) * CELL_STRIDE
    return frame.with_columns(pl.col(codes).fill_null(0), pl.col(addresses).fill_null(whole_line))


def _without_partial_totals(lines: Lines) -> Lines:
    """A total that is typed in one file adds up that file. It is not compared in a case that others have too."""
    files = pl.col(_FILE).n_unique()
    is_shared = (files.over(*lines.cases) if lines.cases else files) > 1
    return lines.having(lines.frame.filter(~(pl.col(IS_TOTAL) & is_shared)))


def _refuse_shared_lines(lines: Lines, findings: Findings) -> Lines:
    """A line that two files give is an error that names both."""
    keys = [*lines.identity, IS_TOTAL]
    firsts = lines.frame.with_row_index("first").select(pl.col("first", _FILE).first().over(keys))
    is_repeated = firsts[_FILE] != lines.frame[_FILE]

    def describe(line: int) -> Diagnostic:
        first = lines.place(firsts["first"][line])
        message = phrase("{line} is given here and in {other}", line=lines.describe(line), other=_named(first))
        fix = phrase("keep it in one file")
        return error("duplicate", message, lines.place(line), fix)

    report(findings, is_repeated, describe)
    return lines.without(is_repeated)


def _named(place: Place) -> str:
    return f"{place.file}:{place.cell or place.line}"

"""Lines that stand for several: one for every copy, and a value shared `per` row."""

from __future__ import annotations

import polars as pl

from dsl.model import Axis
from dsl.text import UNIT, Diagnostic, Findings, error, listed, phrase, warning
from interpreter.binding.axis_rows import BLANK_CODE
from interpreter.binding.lines import CELL_STRIDE, IS_TOTAL, TEXTS, Lines, address_of, is_filled, parts_of, unit_of
from interpreter.reading import LINE
from interpreter.series import combine, count_distinct, flags_of, report

_NAMED = "#named"


def refuse_duplicates(lines: Lines, findings: Findings) -> Lines:
    if not lines.sheet.axes_of("rows") or not lines.height:
        return lines
    identity, _ = combine([lines.frame[key] for key in lines.identity])
    if (identity[1:] > identity[:-1]).all() or count_distinct([identity]) == lines.height:
        return lines
    repeated = ~identity.is_first_distinct() & ~lines.frame[IS_TOTAL]

    def duplicate(line: int) -> Diagnostic:
        first, place = lines.place(identity.index_of(identity[line]) or 0).line, lines.place(line)
        message = phrase(
            "{describe} is given twice: on lines {first} and {line}",
            describe=lines.describe(line),
            first=first,
            line=place.line,
        )
        return error("duplicate", message, place, phrase("add them up, or tell them apart in a column named with --by"))

    report(findings, repeated, duplicate)
    return lines.without(repeated)


def make_copies(lines: Lines, findings: Findings) -> Lines:
    """A line that names no copy stands for all. One that does overrides it, cell by cell."""
    for axis in lines.sheet.axes_of("each"):
        is_blank = lines.frame[axis.id] == BLANK_CODE
        if axis.required:
            fix = phrase(
                "name it in a column '{id}': {rows}", id=axis.id, rows=listed((row.id for row in axis.rows), "or")
            )
            unnamed = is_blank & ~lines.frame[IS_TOTAL]
            lines.refuse(
                unnamed,
                axis.id,
                "row",
                phrase("this line does not say which {id} it is for", id=axis.id),
                fix,
                findings,
            )
            lines, is_blank = lines.without(unnamed), is_blank.filter(~unnamed)
        if is_blank.any():
            lines = lines.with_addresses()
            members = pl.Series(axis.id, [lines.axis_rows[axis.id].code_of(row.id) for row in axis.rows], pl.UInt32)
            general = (
                lines.frame.filter(is_blank)
                .drop(axis.id)
                .join(members.to_frame(), how="cross", maintain_order="left_right")
            )
            named = lines.having(lines.frame.filter(~is_blank))
            lines = lines.having(_apply_overrides(general, named, axis, findings) if named.height else general)
    return lines


def _apply_overrides(general: pl.DataFrame, named: Lines, axis: Axis, findings: Findings) -> pl.DataFrame:
    keys = [*named.identity, IS_TOTAL]
    if not named.sheet.axes_of("rows"):
        _refuse_ambiguous_overrides(general, named, keys, axis, findings)
    _check_lone_copies(general, named, keys, axis, findings)
    _check_other_amounts(general, named, keys, axis, findings)
    both = general.join(named.frame, on=keys, how="full", coalesce=True, suffix=_NAMED, maintain_order="left_right")
    choices = [UNIT, *(choice.id for choice in named.sheet.axes_of("choice"))]
    columns = [pl.coalesce(name + _NAMED, name).alias(name) for name in (LINE, *TEXTS) if name in general]
    columns += [
        pl.when(pl.col(n + _NAMED) > 0).then(n + _NAMED).otherwise(pl.col(n).fill_null(0)).alias(n) for n in choices
    ]
    for name in named.fields:
        flagged = pl.col(flags_of(name) + _NAMED) > 0 if flags_of(name) in general else False
        wins = pl.col(name + _NAMED).is_not_null() | flagged | pl.col(LINE).is_null()
        columns += [
            pl.when(wins).then(part + _NAMED).otherwise(part).alias(part) for part in parts_of(name) if part in general
        ]
    return both.select(*keys, *columns)


def _check_lone_copies(general: pl.DataFrame, named: Lines, keys: list[str], axis: Axis, findings: Findings) -> None:
    """An amount typed beside one gas's own factor leaves the other gases of that row out of the inventory."""
    if not named.sheet.reports or not named.sheet.inputs or axis.required:
        return
    frame = named.frame.join(general.group_by(keys).len(_NAMED), on=keys, how="left", maintain_order="left")
    copies = pl.col(axis.id).n_unique().over(key for key in keys if key != axis.id)
    alone = frame.select(pl.col(_NAMED).is_null() & (copies < len(axis.rows)) & ~pl.col(IS_TOTAL)).to_series()

    def lone(line: int) -> Diagnostic:
        message = phrase(
            "{describe} has no line for some other {id}, which is then not counted",
            describe=named.describe(line),
            id=axis.id,
        )
        return warning(
            "copies",
            message,
            named.place(line, axis.id),
            phrase("if the amount holds for all, give it on a line with no {id}", id=axis.id),
            sheet=named.sheet.id,
            cause=axis.id,
            subject=named.describe(line),
        )

    report(findings, alone & named.filled(named.sheet.inputs[0]), lone)


def _check_other_amounts(general: pl.DataFrame, named: Lines, keys: list[str], axis: Axis, findings: Findings) -> None:
    """An amount on one gas's line may be meant as a further source, and takes the place of the amount for all."""
    amount = named.sheet.inputs[0] if named.sheet.reports and named.sheet.inputs else ""
    if amount not in named.fields or not named.frame[amount].count():
        return
    shared = general.unique(keys).select(*keys, pl.col(amount, LINE).name.suffix(_NAMED))
    frame = named.frame.join(shared, on=keys, how="left", maintain_order="left")

    def other(line: int) -> Diagnostic:
        message = phrase(
            "for {describe}, this amount is used in place of that on line {frame}",
            describe=named.describe(line),
            frame=frame[LINE + _NAMED][line],
        )
        fix = phrase("leave it empty to share the amount for every {id}, or say why in a column 'source'", id=axis.id)
        return warning("overridden", message, named.place(line, amount), fix, sheet=named.sheet.id, cause=axis.id)

    report(findings, (frame[amount] != frame[amount + _NAMED]) & ~frame[IS_TOTAL] & ~named.filled("source"), other)


def _refuse_ambiguous_overrides(
    general: pl.DataFrame, named: Lines, keys: list[str], axis: Axis, findings: Findings
) -> None:
    """Without rows, nothing says which of several lines is overridden, or by which."""
    counts = general.group_by(keys).len(_NAMED)
    frame = named.frame.join(counts, on=keys, how="left", maintain_order="left")
    first = named.sheet.inputs[0] if named.sheet.inputs else ""
    gives_amount = is_filled(frame, first) if first in frame else pl.lit(False)
    unclear = pl.col(_NAMED).is_not_null() & ((pl.len().over(keys) > 1) | ((pl.col(_NAMED) > 1) & gives_amount))
    message = phrase("it is not clear how this line combines with those that name no {id}", id=axis.id)
    fix = phrase("name the {id} on every line, or tell the lines apart in a column named with --by", id=axis.id)
    named.refuse(frame.select(unclear).to_series(), None, "duplicate", message, fix, findings)


def share_values(lines: Lines, findings: Findings) -> Lines:
    """An input that is `per` an axis takes the first cell that gives it, which the others must agree with."""
    for column in lines.sheet.columns.values():
        if column.per and column.id in lines.fields:
            lines = _shared(lines.with_addresses(), column.id, column.per, findings)
    return lines


def _shared(lines: Lines, name: str, axes: tuple[str, ...], findings: Findings) -> Lines:
    frame, filled = lines.frame, is_filled(lines.frame, name)
    parts = [part for part in parts_of(name) if part in frame]
    first = frame.select(pl.col(parts).filter(filled).first().over(*lines.cases, *axes, IS_TOTAL))
    first = first.with_columns(pl.col(part).fill_null(0) for part in parts if part in (flags_of(name), unit_of(name)))

    def disagrees(line: int) -> Diagnostic:
        row = ", ".join(filter(None, (lines.row(axis, frame[axis][line]).id for axis in axes)))
        message = phrase(
            "{name} is one value for all of {row}, and line {first} has another",
            name=name,
            row=row,
            first=first[address_of(name)][line] // CELL_STRIDE,
        )
        return error(
            "shared",
            message,
            lines.place(line, name),
            phrase("give the whole of {row}, alike on each line or on one", row=row),
        )

    report(findings, lines.filled(name) & frame[name].ne_missing(first[name]) & ~frame[IS_TOTAL], disagrees)
    return lines.having(frame.with_columns(first))

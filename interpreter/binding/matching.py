"""Which row each line is for and in what unit, and which lines are totals."""

from __future__ import annotations

from collections.abc import Sequence

import polars as pl

from dsl.model import Axis
from dsl.text import TOTAL, UNIT, Diagnostic, Findings, Severity, fold, phrase, warning
from dsl.units import line_unit
from interpreter.binding.axis_rows import BLANK_CODE, SUBTOTAL_CODE, TOTAL_CODE, Match
from interpreter.binding.cases import case_keys, number_cases
from interpreter.binding.headers import Heading, amounts_among
from interpreter.binding.lines import IS_TOTAL, Lines, unit_of
from interpreter.series import Classes, any_of, classify, grouped, report, with_series

_MANY_NAMES = 10_000
_LINE_KINDS = {"row": "Row", "memo": "Memo", TOTAL: "Total"}


def match_lines(lines: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    kinds = _line_kinds(lines, findings)
    matched = {axis.id: _match_axis(lines, axis, kinds, findings) for axis in lines.sheet.axes}
    codes = {name: matches.spread(lambda match: match.code, pl.UInt32) for name, matches in matched.items()}
    # Where the sheet fixes its units, a line may give a multiple of what it counts: 1000 head.
    counts = frozenset() if lines.sheet.has_line_unit else lines.sheet.counts
    units = lines.texts(UNIT).regroup(
        lambda text: lines.unit_code(line_unit(text, lines.library.vocabulary, counts) if text else None)
    )
    codes[UNIT] = units.spread(int, pl.UInt32)
    is_total = kinds.where(lambda kind: kind == TOTAL).alias(IS_TOTAL)
    frame = with_series(lines.frame, *(axis_codes.alias(name) for name, axis_codes in codes.items()), is_total)
    lines = lines.having(frame).without(
        any_of((axis_codes.is_null() for axis_codes in codes.values() if axis_codes.has_nulls()), lines.height)
    )
    lines = _with_totals_marked(lines, case_keys(lines, headings), findings)
    if UNIT in lines.positions and not lines.sheet.has_line_unit:
        lines = _with_units_of_cells(lines, headings, findings)
    return number_cases(lines, headings, findings)


def _with_units_of_cells(lines: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    """Where the sheet fixes its units, a line's unit is that of its amounts, as one in their header would be."""
    unit = pl.col(UNIT)
    greatest = unit.max().over("column") if "column" in lines.frame else unit.max()
    given, lacking = lines.frame.select(
        pl.when(pl.col(IS_TOTAL) & (unit == 0)).then(greatest).otherwise(unit).alias(UNIT),
        lacking=(unit == 0) & (greatest > 0) & ~pl.col(IS_TOTAL),
    )
    frame, amounts = lines.frame, [heading.field for heading in amounts_among(headings, lines.sheet)]
    lacking &= any_of((frame[name].is_not_null() for name in amounts), lines.height)
    lines.refuse(
        lacking,
        UNIT,
        "unit",
        phrase("this line has no unit, and others have"),
        phrase("fill it in on every line"),
        findings,
    )

    def differ(one: int, other: int) -> bool:
        return bool(one and other) and lines.units[one] != lines.units[other]

    for name in amounts:
        own = frame.get_column(unit_of(name), default=given)
        clash = classify([own, given], lines.height, differ).where(bool) & lines.filled(name)
        message = phrase("this value has one unit under 'unit', and another of its own or in its header")
        lines.refuse(clash, name, "unit", message, phrase("keep one"), findings)
        frame = frame.with_columns(own.zip_with(own > 0, given).alias(unit_of(name)))
    return lines.having(frame.with_columns(pl.lit(0, pl.UInt32).alias(UNIT)))


def _line_kinds(lines: Lines, findings: Findings) -> Classes[str | None]:
    """`row`, `memo` or `total`, where a line says."""
    known = {fold(spelling): kind for kind, label in _LINE_KINDS.items() for spelling in lines.library.spellings(label)}
    typed = lines.texts("line")
    unknown = typed.where(lambda text: text and fold(text) not in known)
    lines.refuse(
        unknown,
        "line",
        "line",
        phrase("'line' takes row, memo or total"),
        phrase("correct it, or pass --ignore line"),
        findings,
    )
    kinds: Classes[str | None] = typed.regroup(lambda text: known.get(fold(text or "")))
    if lines.sheet.axes_of("rows"):
        return kinds
    # With no column of rows, a person writes "Total" wherever there is room for a word.
    free = [name for name in lines.positions if name in ("note", "source") or name.startswith("#")]
    for name in free if lines.height > 1 and "line" not in lines.positions else ():
        _check_parts(lines, name, findings)
    says = any_of(
        (lines.texts(name).where(lambda text: text and lines.library.vocabulary.is_total(text)) for name in free),
        lines.height,
    )
    return classify(
        [kinds.index, says.cast(pl.UInt8)],
        lines.height,
        lambda kind, said: kinds.values[kind] or (TOTAL if said else None),
    )


def _check_parts(lines: Lines, name: str, findings: Findings) -> None:
    """Warn of "of which" under `note`. It is not an error, since the note may describe its own line."""
    message = phrase("this line is added to the others, but reads like a part of one")
    fix = phrase("if it is, delete it; if not, add a column 'line' that says 'row'")
    says = lines.texts(name).where(lambda text: text and lines.library.vocabulary.starts_with("part", text))
    report(findings, says, lambda line: warning("part", message, lines.place(line, name), fix))


def _match_axis(lines: Lines, axis: Axis, kinds: Classes[str | None], findings: Findings) -> Classes[Match]:
    known_rows, names = lines.axis_rows[axis.id], lines.texts(axis.id)
    open_axes = [other for other in lines.sheet.axes_of("rows") if other.admits_rows]
    # An optional axis of free names, such as the parts of a row, has no groups.
    takes_groups = [other for other in open_axes if other.rows or not other.optional] or open_axes
    groups = lines.texts("group" if axis in takes_groups else "")

    def match(name: int, group: int = 0, kind: int = 0, like_total: int = 0) -> Match:
        text, group_text = names.values[name], groups.values[group]
        if len(takes_groups) > 1 and group_text and not known_rows.has_group(group_text):
            group_text = None
        is_row = kinds.values[kind] in ("row", "memo")
        is_total = kinds.values[kind] == TOTAL or bool(like_total and not is_row)
        return known_rows.match(text, group_text, is_row, is_total) if text else Match(BLANK_CODE)

    if axis.id not in lines.positions:
        return classify([], lines.height, lambda: Match(BLANK_CODE))
    if len(names.values) > _MANY_NAMES and not axis.admits_rows:
        refused = (code for code in names.kinds.unique(maintain_order=True) if match(code).code is None)
        code = next(refused, None)
        if code is not None:
            _, message, fix = match(code)
            message += phrase(
                ". This column has {count:,} different names, so the others are not checked", count=len(names.values)
            )
            findings.error("row", message, lines.place(names.kinds.index_of(code) or 0, axis.id), fix)
            return classify([], lines.height, lambda: Match(None))
    columns = [names.kinds, groups.kinds, kinds.index]
    is_ambiguous = known_rows.shares_names
    if is_ambiguous:
        columns.append(_like_totals(lines).cast(pl.UInt8))
    if len(groups.values) > 1:
        # A row's group need only be given once, so those lines that give it go first.
        named = lines.frame["group"].is_not_null()
        classify([column.filter(named) for column in columns], int(named.sum()), match)
    if len(groups.values) == len(kinds.values) == 1 and not is_ambiguous:
        matches = grouped(names.kinds, map(match, range(len(names.values))))
    else:
        matches = classify(columns, lines.height, match)

    def describe(line: int) -> Diagnostic:
        found = matches[line]
        severity: Severity = "error" if found.code is None else "warning"
        return Diagnostic(severity, "row", found.message, lines.place(line, axis.id), found.fix)

    if any(match.message for match in matches.values):
        report(findings, matches.where(lambda match: match.code is None), describe)
        report(
            findings,
            matches.where(lambda match: match.code and match.message) & matches.index.is_first_distinct(),
            describe,
        )
    return matches


def _like_totals(lines: Lines) -> pl.Series:
    """Whether a line has values, and all of them in computed columns that can be added."""
    results = set(lines.sheet.totals) - set(lines.sheet.inputs)
    has_result = any_of((lines.filled(name) for name in lines.fields if name in results), lines.height)
    return has_result & ~any_of((lines.filled(name) for name in lines.fields if name not in results), lines.height)


def _with_totals_marked(lines: Lines, keys: list[str], findings: Findings) -> Lines:
    """A line that names a group or `total` is a total, and adds over the axes that it leaves blank."""
    axes = lines.sheet.axes_of("rows")
    names_total = any_of((_names_group(lines, axis) for axis in axes), lines.height)
    blanks = {axis.id: lines.frame[axis.id] == BLANK_CODE for axis in axes}
    if axes:
        mislabelled = lines.frame[IS_TOTAL] & ~names_total & ~any_of(blanks.values(), lines.height)
        message, fix = (
            phrase("this line is marked as a total, but names a single row"),
            phrase("write 'row' under 'line', or name a group"),
        )
        lines.refuse(mislabelled, "line", "line", message, fix, findings)
    is_total = lines.frame[IS_TOTAL] | names_total
    # People also write "Total" in the first column, whatever that is, and leave the rest blank.
    rowless = ~any_of((~blank for blank in blanks.values()), lines.height)
    if rowless.any():
        says_total = (
            lines.texts(key).where(lambda text: text and lines.library.vocabulary.is_total(text)) for key in keys
        )
        is_total |= rowless & any_of(says_total, lines.height)
    nameless = [blanks[axis.id] & ~is_total for axis in axes if not axis.optional]
    for axis, where in zip((axis for axis in axes if not axis.optional), nameless, strict=True):
        fix = phrase("fill it in on every line; if this is a total, write 'total'")
        lines.refuse(where, axis.id, "row", phrase("this line has values but no {id}", id=axis.id), fix, findings)
    frame = with_series(lines.frame, is_total.alias(IS_TOTAL))
    if is_total.any():
        frame = frame.with_columns(_total_code(lines, axis) for axis in axes)
    return lines.having(frame).without(any_of(nameless, lines.height))


def _names_group(lines: Lines, axis: Axis) -> pl.Series:
    rows = lines.axis_rows[axis.id].rows
    return grouped(lines.frame[axis.id], (row.is_group for row in rows)).where(bool)


def _total_code(lines: Lines, axis: Axis) -> pl.Expr:
    """A bare "Subtotal" is that of the innermost group of the row above."""
    known_rows, code = lines.axis_rows[axis.id], pl.col(axis.id)
    parents = [None if row.is_group else known_rows.code_of((TOTAL, *row.groups)[-1]) for row in known_rows.rows]
    above = pl.Series(parents, dtype=pl.UInt32).gather(lines.frame[axis.id]).forward_fill().fill_null(TOTAL_CODE)
    # Where a file writes `total` on an optional axis, as ours do, a blank there means the lines that are blank.
    spelt_out = axis.optional and (lines.frame[axis.id] == TOTAL_CODE).any()
    blank_total = pl.col(IS_TOTAL) & (code == BLANK_CODE) & (not spelt_out)
    settled = pl.when(code == SUBTOTAL_CODE).then(above).when(blank_total).then(TOTAL_CODE).otherwise(code)
    return settled.cast(pl.UInt32).alias(axis.id)

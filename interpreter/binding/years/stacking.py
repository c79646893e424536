"""A time series laid out across the page, to one line for each year."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from dsl.text import UNIT, Diagnostic, Findings, error, natural, phrase
from interpreter.binding.cases import lookalikes
from interpreter.binding.headers import Headers, Heading
from interpreter.binding.lines import CELL_STRIDE, IS_TOTAL, TEXTS, Lines, address_of, is_filled, parts_of, unit_of
from interpreter.reading import LINE
from interpreter.series import Classes, any_of, classify, flags_of, positions_to, report, with_series, without_columns

_CELL = "#cell"
_DATED = "#dated"
_NUMBER = "#number"


def stack_years(lines: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    years = sorted((heading.id for heading in headings if heading.kind == "year"), key=natural)
    if not years:
        return lines
    for year, message in lookalikes("year", years, {}):
        place = lines.table.place(lines.table.header_line, lines.fields[year]) if lines.table else None
        findings.warning("case", message, place, phrase("spell them alike if they are one"))
    targets = _targets(lines, findings)
    used = [target for target in targets.values if target]
    _refuse_two_units(lines, years, targets, findings)
    frame = _unpivoted(lines.with_addresses().frame, years)
    # On a sheet without rows, lines that give the same input are so many plants, and stay apart.
    apart = not lines.sheet.axes_of("rows") and len(used) == 1
    frame = frame.with_columns(
        (pl.col(LINE) if apart else pl.lit(0)).alias(_NUMBER), is_filled(frame, _CELL).alias(_DATED)
    )
    pieces = [
        _piece(lines, frame.filter(pl.concat([targets.where(lambda other: other == target)] * len(years))), target)
        for target in used
    ]
    fields = {name: at for name, at in lines.fields.items() if name not in years} | dict.fromkeys(t.field for t in used)
    stacked = pl.concat(pieces, how="diagonal_relaxed") if pieces else frame.clear()
    columns = {year: position for year in years if (position := lines.fields[year]) is not None}
    cases = {**lines.cases, "year": pl.Series(years)}
    lines = replace(lines, frame=stacked, fields=fields, cases=cases, year_columns=columns)
    return _merged(lines, findings)


def _targets(lines: Lines, findings: Findings) -> Classes[Heading | None]:
    """The input that each line gives the years of."""
    headers, typed = Headers(lines.sheet, lines.library, lines.options), lines.texts("column")
    first = (*lines.sheet.inputs, *lines.sheet.columns)[0]

    def unknown(line: int) -> Diagnostic:
        message = phrase("'{typed}' is not one column of sheet {id}", typed=typed[line], id=lines.sheet.id)
        return error(
            "header", message, lines.place(line, "column"), phrase("write its id, such as {first}", first=first)
        )

    targets: Classes[Heading | None] = typed.regroup(headers.of_years)
    report(findings, targets.where(lambda heading: heading is None), unknown)
    return targets


def _refuse_two_units(lines: Lines, years: list[str], targets: Classes[Heading | None], findings: Findings) -> None:
    def differ(target: int, code: int) -> bool:
        heading, own = targets.values[target], lines.units[code]
        return bool(heading and heading.unit and own and not own.is_percent and own != heading.unit)

    present = set(lines.frame.columns)
    typed = [lines.frame[unit_of(year)] for year in years if unit_of(year) in present]
    clash = any_of(
        (classify([targets.index, cells], lines.height, differ).where(bool) for cells in typed), lines.height
    )
    lines.refuse(
        clash, "column", "unit", phrase("this unit is not the one given for the years"), phrase("keep one"), findings
    )


def _unpivoted(frame: pl.DataFrame, years: list[str]) -> pl.DataFrame:
    """All the lines once for each year, with that year's cell as `_CELL`."""
    rest = without_columns(frame, *(part for year in years for part in parts_of(year)))
    positions = positions_to(frame.height * len(years))
    present = set(frame.columns)
    columns = [(positions // max(frame.height, 1)).alias("year")]
    for part, *of_years in zip(parts_of(_CELL), *map(parts_of, years), strict=True):
        given = {name: frame[name] for name in of_years if name in present}
        if given:
            blank = next(iter(given.values())).clear(frame.height)
            columns.append(pl.concat([given.get(name, blank) for name in of_years], rechunk=True).alias(part))
    return with_series(rest[positions % max(frame.height, 1)], *columns)


def _piece(lines: Lines, frame: pl.DataFrame, target: Heading) -> pl.DataFrame:
    """The years of the lines that give one input. A column of that input beside the years is a second piece."""
    name = target.field
    beside = without_columns(frame, *parts_of(_CELL)).filter(is_filled(frame, name)) if name in frame else None
    names = dict(zip(parts_of(_CELL), parts_of(name), strict=True))
    piece = without_columns(frame, *parts_of(name)).rename(names, strict=False)
    if target.unit:
        own = pl.col(unit_of(name)) if unit_of(name) in piece else pl.lit(0, pl.UInt32)
        piece = piece.with_columns(
            pl.when(own > 0).then(own).otherwise(lines.unit_code(target.unit)).alias(unit_of(name))
        )
    return piece if beside is None else pl.concat([piece, beside], how="diagonal_relaxed")


def _merged(lines: Lines, findings: Findings) -> Lines:
    """Lines that give different inputs of one row become one. A year with no value has no line."""
    keys, frame = [*lines.identity, IS_TOTAL, _NUMBER], lines.frame.sort(LINE, maintain_order=True)
    settings = [UNIT, *(axis.id for axis in lines.sheet.axes_of("choice"))]
    merged = [pl.col(LINE).filter(_DATED).first(), pl.col(_DATED).any()]
    merged += [pl.col(name).drop_nulls().first() for name in TEXTS if name in frame]
    for name in settings:
        given = pl.col(name).filter(pl.col(name) > 0)
        merged += [
            given.first().fill_null(0),
            pl.when(given.n_unique() > 1).then(pl.col(LINE).last()).alias(f"{name}#clash"),
        ]
    for name in lines.fields:
        filled = is_filled(frame, name)
        merged += [pl.col(part).filter(filled).first() for part in parts_of(name) if part in frame]
        # A column beside the years may repeat its value on every line of a row; a year's cell may not.
        repeats = filled.sum() > 1 if lines.fields[name] is None else pl.col(name).filter(filled).n_unique() > 1
        merged.append(
            pl.when(repeats).then(pl.col(address_of(name)).filter(filled).last() // CELL_STRIDE).alias(f"{name}#clash")
        )
    frame = frame.group_by(keys, maintain_order=True).agg(merged).filter(_DATED)
    fillers = [part for name in lines.fields for part in (flags_of(name), unit_of(name)) if part in frame]
    lines = lines.having(frame.with_columns(pl.col(fillers).fill_null(0)))
    for name in (*settings, *lines.fields):
        _report_clashes(lines, name, findings)
    return lines.having(lines.frame.drop(_DATED, _NUMBER, *(f"{name}#clash" for name in (*settings, *lines.fields))))


def _report_clashes(lines: Lines, name: str, findings: Findings) -> None:
    others = lines.frame[f"{name}#clash"]

    def clash(line: int) -> Diagnostic:
        place = lines.place(line, name)
        message = phrase(
            "{name} is given twice for {describe}: on lines {line} and {others}",
            name=name,
            describe=lines.describe(line),
            line=place.line,
            others=others[line],
        )
        return error(
            "duplicate", message, place, phrase("keep one; a column 'column' says which input each line gives")
        )

    report(findings, others.is_not_null(), clash)

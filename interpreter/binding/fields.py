"""The cells of a table under the sheet's own names, with what `--set` adds and without the blank rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

import polars as pl

from dsl.model import FAULTY
from dsl.text import YEAR, DataError, Findings, error, fold, phrase
from interpreter.binding.headers import Heading
from interpreter.binding.lines import PERCENT_SIGN, TEXTS, Lines, unit_of
from interpreter.binding.titles import check_captions, check_headings, check_lines_in_one_cell
from interpreter.reading import as_enum, parse_cell, percent_of
from interpreter.series import FLAGS_TYPE, any_of, flags_of, without_columns


def read_fields(blank: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    lines = _with_values(_read(blank, headings, findings), headings, findings)
    for heading in headings:
        if heading.position is None:
            lines = _with_setting(lines, heading, findings)
    check_captions(lines, headings, findings)
    return _with_typed_units(lines, headings)


def _read(lines: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    assert lines.table
    in_file = [heading for heading in headings if heading.position is not None]
    frame = lines.table.read([heading.position or 0 for heading in in_file if heading.numeric], findings)
    fields: dict[str, int | None] = {}
    positions: dict[str, int | None] = {}
    names: dict[str, str] = {}
    notes = [heading for heading in in_file if heading.id == "note"]
    if len(notes) > 1:
        frame = _with_notes_joined(frame, [str(heading.position) for heading in notes])
    for heading in in_file:
        if heading in notes[1:]:
            continue
        old = str(heading.position)
        new = heading.field if heading.kind not in ("ignored", "index", "unnamed", "keys") else f"#{old}"
        names |= {old: new, flags_of(old): flags_of(new), percent_of(old): percent_of(new)}
        (fields if heading.numeric else positions)[new] = heading.position
    frame = frame.clone()
    frame.columns = [names.get(name, name) for name in frame.columns]
    keys = [name for name in positions if name not in TEXTS and not name.startswith("#")]
    uncoded = [as_enum(frame[name]) for name in keys if frame[name].dtype == pl.String]
    if uncoded:
        frame = frame.with_columns(uncoded)
    for heading in in_file:
        if heading.kind != "keys":
            continue
        old = f"#{heading.position}"
        del fields[old]
        fields.setdefault(heading.id, heading.position)
        frame = _with_keys(frame, heading.id, old)
    return replace(lines, frame=frame, fields=fields, positions=positions)


def _with_notes_joined(frame: pl.DataFrame, names: list[str]) -> pl.DataFrame:
    """`Notes` and `Remarks` side by side become the first of them."""
    text = pl.concat_str(pl.col(names).cast(pl.String), separator="; ", ignore_nulls=True)
    return frame.with_columns(pl.when(text != "").then(text).alias(names[0])).drop(names[1:])


def _with_keys(frame: pl.DataFrame, name: str, keys: str) -> pl.DataFrame:
    """Our data frames hold the notation keys of A in a column `keys(A)`. A number in A wins."""
    number = pl.col(name) if name in frame else pl.lit(None, pl.Float64)
    own, beside = (
        pl.col(flags_name) if flags_name in frame else pl.lit(0, FLAGS_TYPE)
        for flags_name in map(flags_of, (name, keys))
    )
    return frame.with_columns(
        number.alias(name), pl.when(number.is_null()).then(own | beside).otherwise(own).alias(flags_of(name))
    )


def _with_values(lines: Lines, headings: Sequence[Heading], findings: Findings) -> Lines:
    """Without the blank rows of the form."""
    # Where copies, links or `--fill` supply the rest of a line, an uncertainty alone is worth keeping.
    completed = lines.sheet.axes_of("each") or lines.sheet.bringing_links or lines.options.fill
    values = [name for name in lines.fields if completed or not name.startswith("u(")]
    if values or not any(heading.numeric for heading in headings):
        has_value = any_of(map(lines.filled, values), lines.height)
    else:
        has_value = any_of((lines.frame[name].is_not_null() for name in lines.positions), lines.height)
    if lines.sheet.fills_blank_years and lines.positions.get(YEAR) is not None:
        has_value |= _is_year_of_a_series(lines, has_value)
    for heading in headings:
        if heading.kind not in ("index", "unnamed"):
            continue
        name = f"#{heading.position}"
        if heading.position == 0 and _counts_lines(lines.frame[name]):
            continue
        stray = lines.frame[name].is_not_null() & (has_value | lines.texts(name).where(_is_value))
        lacks = (
            phrase("with no header") if heading.kind == "unnamed" else phrase("that does not simply number the lines")
        )
        fix = phrase(
            "give the column a header of the sheet, or pass --ignore {position}", position=(heading.position or 0) + 1
        )
        lines.refuse(stray, name, "header", phrase("this cell stands in a column {lacks}", lacks=lacks), fix, findings)
    check_headings(lines, ~has_value, findings)
    check_lines_in_one_cell(lines, ~has_value, findings)
    if has_value.all():
        return lines
    return replace(lines.without(~has_value), blank_lines=lines.frame.filter(~has_value))


def _is_year_of_a_series(lines: Lines, has_value: pl.Series) -> pl.Series:
    """Whether a line names its year, and another line with the same rows has a value."""
    keys = [name for name in lines.positions if name not in (YEAR, *TEXTS) and not name.startswith("#")]
    frame = lines.frame.select(*keys, YEAR, has_value.alias("#has value"))
    in_series = pl.col("#has value").any().over(keys) if keys else pl.col("#has value").any()
    return frame.select(in_series & pl.col(YEAR).is_not_null()).to_series()


def _counts_lines(column: pl.Series) -> bool:
    """Whether it is the index that pandas or R writes, or a printed table's numbering: 0 or 1, and on by one."""
    numbers = column.drop_nulls().cast(pl.String).str.strip_suffix(".").cast(pl.Int64, strict=False)
    if numbers.is_empty() or numbers.has_nulls():
        return False
    return numbers[0] in ((0, 1) if len(numbers) > 1 else (0,)) and bool((numbers.diff() == 1).all())


def _is_value(text: str | None) -> bool:
    return text is not None and re.fullmatch(r"[-+−(]?[\d\s.,']+\)?", text) is not None


def _with_setting(lines: Lines, heading: Heading, findings: Findings) -> Lines:
    name, text = heading.field, heading.setting.strip()
    if heading.numeric:
        number, flags, percent = parse_cell(text, lines.options.dialect.decimal)
        if flags & FAULTY or not text:
            fix = phrase("write a number such as 1234.5, or a notation key")
            raise DataError(
                [error("number", phrase("--set {name}: '{text}' is not a number", name=name, text=text), None, fix)]
            )
        value = {
            name: pl.lit(number, pl.Float64),
            flags_of(name): pl.lit(flags, FLAGS_TYPE),
            percent_of(name): pl.lit(percent),
        }
        other = lines.filled(name) & lines.frame[name].ne_missing(number) if name in lines.fields else None
        lines = replace(lines, fields={**lines.fields, name: None})
    else:
        value = {name: pl.lit(text or None, pl.Enum([text] if text else []))}
        other = lines.texts(name).where(lambda typed: typed and fold(typed) != fold(text))
    if other is not None:
        message, fix = (
            phrase("--set gives {name} the value '{text}', and this line has another", name=name, text=text),
            phrase("drop --set, or --ignore {name}", name=name),
        )
        lines.refuse(other, name, "set", message, fix, findings)
    positions = lines.positions if heading.numeric else {**lines.positions, name: None}
    return replace(lines, frame=lines.frame.with_columns(**value), positions=positions)


def _with_typed_units(lines: Lines, headings: Sequence[Heading]) -> Lines:
    """Each cell's own unit, where its header or a percent sign gives one."""
    frame, present = lines.frame, set(lines.frame.columns)
    for heading in headings:
        name = heading.field
        has_signs = percent_of(name) in present and frame[percent_of(name)].any()
        if heading.kind not in ("column", "year") or (heading.unit is None and not has_signs):
            continue
        code = pl.lit(lines.unit_code(heading.unit), pl.UInt32)
        if has_signs:
            code = pl.when(percent_of(name)).then(pl.lit(PERCENT_SIGN, pl.UInt32)).otherwise(code)
        frame = frame.with_columns(code.alias(unit_of(name)))
    return lines.having(without_columns(frame, *map(percent_of, lines.fields)))

"""A result as a table of data: the columns of the CSV, and of the frame that Python callers get."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import polars as pl

from dsl.model import ANY_KEY, spell_keys
from dsl.text import UNIT
from interpreter.binding import TEXTS
from interpreter.evaluating import LINE_TYPES, EvaluatedSheet
from interpreter.series import flags_of

if TYPE_CHECKING:
    from interpreter.inventory import Summary

_INDEX = "#index"


def _sheet_query(result: EvaluatedSheet, blank_zeros: bool, all_years: bool) -> pl.LazyFrame:
    """Keys and texts are Enums, numbers Float64 with `flags_of` beside those that have any."""
    lines, query = result.lines, result.query(_INDEX, blank_zeros, all_years)
    present = query.collect_schema()

    def rows(axis: str) -> list[str | None]:
        return [lines.row(axis, code).id or None for code in range(len(lines.axis_rows[axis].rows))]

    columns = [decoded(key, values.to_list()) for key, values in lines.cases.items()]
    columns += [decoded(axis.id, rows(axis.id)) for axis in result.axes]
    columns.append(decoded("line", LINE_TYPES))
    added = {axis.id: _added_groups(result, axis.id) for axis in result.axes}
    groups = [decoded(axis, names) for axis, names in added.items() if names]
    if groups:
        group = groups[0] if len(groups) == 1 else pl.coalesce(column.cast(pl.String) for column in groups)
        columns.append(group.alias("group"))
    if result.sheet.has_line_unit:
        columns.append(decoded(UNIT, [unit.text if unit else None for unit in lines.units]))
    columns += [decoded(axis.id, rows(axis.id)) for axis in result.sheet.axes_of("choice")]
    names = [*(part for name in result.sheet.columns for part in (name, flags_of(name))), *result.extra_names, *TEXTS]
    return query.select(*columns, *(name for name in names if name in present), _INDEX)


def _added_groups(result: EvaluatedSheet, axis: str) -> list[str | None]:
    """The `group` of each row, if the data has added one that needs it to read back."""
    names = result.lines.axis_rows[axis].added_groups()
    return names if any(names) and any(names[code] for code in result.lines.frame[axis].unique()) else []


def _summary_query(summary: Summary) -> pl.LazyFrame:
    keys = [decoded(key, values.to_list()) for key, values in summary.cases.items()]
    keys += [decoded(axis, [row.id for row in rows]) for axis, rows in summary.rows.items()]
    names = [part for name in summary.columns for part in (name, flags_of(name))]
    frame = summary.frame.with_columns(summary.extras).with_row_index(_INDEX)
    return frame.lazy().select(*keys, pl.col("line").cast(pl.Enum(LINE_TYPES)), *names, *summary.extra_names, _INDEX)


def query_of(
    table: EvaluatedSheet | Summary, index: str | None = None, blank_zeros: bool = True, all_years: bool = False
) -> pl.LazyFrame:
    """Every line in the order of the form. `index` names one more column, for its `Line.index`."""
    query = _sheet_query(table, blank_zeros, all_years) if isinstance(table, EvaluatedSheet) else _summary_query(table)
    return query.rename({_INDEX: index}) if index else query.drop(_INDEX)


def decoded(name: str, texts: Sequence[str | None], codes: pl.Expr | None = None) -> pl.Expr:
    """A column of codes as the Enum of what they stand for."""
    kind = pl.Enum(list(dict.fromkeys(filter(None, texts))))
    positions = pl.Series(texts, dtype=kind).to_physical()
    codes = pl.col(name) if codes is None else codes
    if positions.to_list() != list(range(len(texts))):
        codes = codes.map_batches(positions.__getitem__, positions.dtype, is_elementwise=True)
    return codes.cast(positions.dtype).cat.to(kind).alias(name)


def keys_text(name: str) -> pl.Expr:
    return decoded(name, [spell_keys(flags) or None for flags in range(ANY_KEY + 1)], pl.col(flags_of(name)) & ANY_KEY)


def flagged(query: pl.LazyFrame) -> list[str]:
    """The columns that hold a notation key somewhere."""
    names = query.collect_schema().names()
    candidates = [name for name in names if flags_of(name) in names]
    found = (
        query.select((pl.col(flags_of(name)) & ANY_KEY).max() for name in candidates).collect() if candidates else None
    )
    return [name for name in candidates if found is not None and found[flags_of(name)][0]]


def public_names(query: pl.LazyFrame) -> list[str]:
    return [name for name in query.collect_schema().names() if not name.endswith(flags_of(""))]


def as_frame(query: pl.LazyFrame) -> pl.DataFrame:
    """Numbers stay numbers. Where A has notation keys it is null, and they stand in a column `keys(A)`."""
    keyed = flagged(query)

    def parts(name: str) -> Iterable[pl.Expr]:
        return [pl.col(name), keys_text(name).alias(f"keys({name})")] if name in keyed else [pl.col(name)]

    frame = query.select(part for name in public_names(query) for part in parts(name))
    return frame.with_columns(pl.selectors.enum().cast(pl.String)).collect()

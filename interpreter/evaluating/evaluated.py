"""An evaluated sheet: as whole columns for the writers of data, and line by line for those of pages."""

from __future__ import annotations

import functools
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import compress, repeat
from typing import Literal, NamedTuple, get_args

import polars as pl

from dsl.model import ANY_KEY, DEFAULTED_ZERO, Axis, Column, Row, Spliced, Worksheet
from dsl.text import UNIT, YEAR
from dsl.units import LINE_UNIT, Unit
from interpreter.binding import TEXTS, Lines
from interpreter.evaluating.adding import CASE, ORDER, measure_of
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.totals import add_totals
from interpreter.reading import as_enum
from interpreter.series import (
    Classes,
    any_of,
    block_around,
    by_codes,
    by_name,
    constant,
    flags_of,
    marked,
    positions_to,
    tuples,
)

LineType = Literal["row", "memo", "total"]
LINE_TYPES: tuple[LineType, ...] = get_args(LineType)


class Value(NamedTuple):
    number: float | None = None
    flags: int = 0

    @property
    def is_empty(self) -> bool:
        return self.number is None and not self.flags & ANY_KEY


@dataclass(slots=True)
class Line:
    """One line of a result. Its `index` counts the data's lines first, then the total lines.

    Lines share their parts, so nothing may change one. It is not frozen only because that takes three times as long.
    """

    index: int
    kind: LineType
    case: Mapping[str, str]
    rows: Mapping[str, Row]
    """The row on each axis of `EvaluatedSheet.axes`. A total line has a group or `total` on the axes that it adds."""
    choices: Mapping[str, Row]
    unit: Unit | None
    values: Mapping[str, Value]
    units: Mapping[str, Unit]
    columns: Mapping[str, Column]
    """The columns as they are on this line."""
    defaulted: frozenset[str]
    texts: Mapping[str, str]
    """The line's `source` and `note`."""
    extras: Mapping[str, float | None]
    """The line's further numbers, such as `u(A)`."""
    interpolated: frozenset[str] = frozenset()

    @property
    def keys(self) -> dict[str, str]:
        return {**self.case, **{axis: row.id for axis, row in self.rows.items()}}

    def technique(self, name: str) -> str | None:
        """The technique that has spliced that input on this line, if one has."""
        first = next(iter(self.columns[name].defaults), None) if name in self.defaulted else None
        if isinstance(first, Spliced) and self.values[first.id].number is not None:
            return first.technique
        return None


@dataclass(eq=False)
class EvaluatedSheet:
    """A sheet with every column computed and its total lines. It builds `Line`s in blocks, when asked for one."""

    evaluation: Evaluation
    added: pl.DataFrame | None = None
    """The total lines, once they have been asked for. The summary of an inventory needs none."""
    extras: pl.DataFrame = field(default_factory=pl.DataFrame)
    """More Float64 columns to write, by `Line.index`: what an uncertainty analysis adds."""
    _lines: dict[int, Line] = field(default_factory=dict, init=False)

    @property
    def totals(self) -> pl.DataFrame:
        if self.added is None:
            self.added = add_totals(self.evaluation)
        return self.added

    @property
    def lines(self) -> Lines:
        return self.evaluation.lines

    @property
    def sheet(self) -> Worksheet:
        return self.lines.sheet

    @property
    def id(self) -> str:
        return self.sheet.id

    @property
    def columns(self) -> Mapping[str, Column]:
        return self.sheet.columns

    @property
    def cases(self) -> Mapping[str, pl.Series]:
        return self.lines.cases

    @property
    def axes(self) -> tuple[Axis, ...]:
        return self.lines.axes

    @property
    def height(self) -> int:
        return self.lines.height + self.totals.height

    @functools.cached_property
    def unreported(self) -> pl.Series:
        """The `Line.index` of each line outside the reporting period."""
        if self.lines.options.years is None:
            return pl.Series(dtype=pl.UInt32)
        reported = self.lines.frame[YEAR].filter(self.lines.is_reported).unique()
        return (~self._frame[YEAR].is_in(reported.implode())).arg_true()

    @property
    def reported_height(self) -> int:
        return self.height - len(self.unreported)

    @functools.cached_property
    def extra_names(self) -> list[str]:
        typed = [f"u({name})" for name in self.sheet.inputs if f"u({name})" in self.lines.fields]
        places = {name: place for place, name in enumerate(self.columns)}
        return sorted(
            dict.fromkeys([*self.extras.columns, *typed]), key=lambda name: places[name.partition("(")[2][:-1]]
        )

    @functools.cached_property
    def _frame(self) -> pl.DataFrame:
        """The data's lines, then the total lines."""
        rows = self._data_lines()
        totals = self._total_lines() if self.totals.width else rows.clear()
        return pl.concat([rows, totals], how="diagonal_relaxed", rechunk=False)

    @property
    def _keys(self) -> list[str]:
        return [*self.cases, *(axis.id for axis in self.axes)]

    def _data_lines(self) -> pl.DataFrame:
        lines = self.lines
        settings = [*(axis.id for axis in self.sheet.axes_of("choice")), UNIT]
        carried = [name for name in (*TEXTS, *self.extra_names) if name in lines.frame]
        columns = [lines.order.alias(ORDER), *(lines.frame[name] for name in (*self._keys, *settings, *carried))]
        for name in self.sheet.columns:
            columns += self.evaluation.cells[name].named(name)
        if self.sheet.spliced_inputs:
            columns.append(self._notes_on_splicing())
        columns += self.extras.head(lines.height).get_columns()
        columns.append(lines.is_memo.cast(pl.UInt8).alias("line"))
        # A `u(A)` that the analysis gives takes the place of the typed one.
        return pl.DataFrame({column.name: column for column in columns})

    def _notes_on_splicing(self) -> pl.Series:
        """The note of each line, with the inputs that are spliced on it. Every format carries a note."""
        notes = [pl.col("note").cast(pl.String)]
        for name, estimate in self.sheet.spliced_inputs.items():
            notes.append(
                pl.when(self.evaluation.is_spliced(name)).then(pl.lit(f"{name} spliced by {estimate.technique}"))
            )
        text = pl.concat_str(notes, separator="; ", ignore_nulls=True)
        return as_enum(self.lines.frame.select(note=pl.when(text != "").then(text)).to_series())

    def _total_lines(self) -> pl.DataFrame:
        sums = [
            part
            for name in (*self.sheet.totals, *self.sheet.ratios)
            for part in (name, flags_of(name))
            if part in self.totals
        ]
        totals = self.totals.select(ORDER, *self._keys, *sums)
        units = self._units_of_totals()
        if units:
            agreed = pl.min_horizontal(units) == pl.max_horizontal(units)
            totals = totals.with_columns(pl.when(agreed).then(pl.min_horizontal(units)).alias(UNIT))
        if self.extras.width:
            totals = totals.with_columns(self.extras.slice(self.lines.height))
        return totals.with_columns(line=constant(LINE_TYPES.index("total"), totals.height, pl.UInt8))

    def _units_of_totals(self) -> list[pl.Series]:
        """For each total of amounts in the lines' own units, the unit that it is in."""
        units = []
        for name in self.sheet.totals:
            if self.columns[name].unit != LINE_UNIT:
                continue
            codes = pl.Series([self.lines.unit_code(unit) for unit in self._measures[name].values], dtype=pl.UInt32)
            places = self.totals.get_column(measure_of(name), default=constant(0, self.totals.height, pl.UInt32))
            units.append(codes[places].set(self.totals[name].is_null(), None).alias(name))
        return units

    def query(self, index: str, blank_zeros: bool = False, all_years: bool = False) -> pl.LazyFrame:
        """The lines in the order of the form, with codes for their keys and type, and `Line.index` as `index`."""
        query = self._in_order(index, blank_zeros)
        is_whole = all_years or self.unreported.is_empty()
        return query if is_whole else query.filter(~pl.col(index).is_in(self.unreported.implode()))

    def _in_order(self, index: str, blank_zeros: bool) -> pl.LazyFrame:
        frame = self._frame.with_columns(self._without_zeros_beside_keys()) if blank_zeros else self._frame
        # Picked out a batch at a time, the lines are never held twice.
        columns = (
            pl.col(index).map_batches(column.__getitem__, column.dtype, is_elementwise=True).alias(column.name)
            for column in frame
        )
        return pl.LazyFrame({index: self._order_of_form}).with_columns(columns)

    @functools.cached_property
    def _order_of_form(self) -> pl.Series:
        """Each line's index. Both kinds are sorted already, and a total follows the lines that share its place."""
        rows, totals = self.lines.order, self._frame[ORDER][self.lines.height :]
        is_total = marked(rows.search_sorted(totals, side="right") + positions_to(len(totals)), self.height)
        totals_so_far = is_total.cum_sum()
        return (totals_so_far + len(rows) - 1).zip_with(is_total, positions_to(self.height) - totals_so_far)

    def _without_zeros_beside_keys(self) -> Iterator[pl.Series]:
        """Read back as data, a defaulted zero beside notation keys would turn them into a number."""
        lines, cells = self.lines, self.evaluation.cells
        zeros = [name for name in self.sheet.inputs if cells[name].flags is not None]
        computed = [
            name for name in self.sheet.columns if name not in self.sheet.inputs and cells[name].flags is not None
        ]
        keyed = any_of((cells[name].has(ANY_KEY) for name in computed if zeros), lines.height)
        flagged = [name for name in self.sheet.totals if flags_of(name) in self.totals]
        for name in zeros:
            telling = keyed
            affected = [
                flags_of(flagged_name)
                for flagged_name in flagged
                if (cells[flagged_name].all_flags == DEFAULTED_ZERO).any()
            ]
            if affected:
                cases = self.totals.filter(pl.any_horizontal((pl.col(affected) & ANY_KEY) > 0))[CASE]
                telling = keyed | lines.case_numbers.is_in(cases.implode())
            number = cells[name].number.set(telling & (cells[name].all_flags == DEFAULTED_ZERO), None)
            yield pl.concat([number.alias(name), self._frame[name][lines.height :]])

    def __iter__(self) -> Iterator[Line]:
        """Every line of the reporting period, in the order of the form."""
        return map(self.line, self.query("#index").select("#index").collect().to_series())

    @functools.cached_property
    def _measures(self) -> dict[str, Classes[Unit]]:
        return {name: self.lines.measures(name) for name in self.sheet.columns}

    @functools.cached_property
    def _untyped(self) -> dict[str, pl.Series]:
        return {name: ~self.evaluation.is_typed(name) for name in self.sheet.inputs}

    @functools.cached_property
    def _interpolated(self) -> dict[str, pl.Series]:
        return {name: self.lines.is_interpolated(name) for name in self.lines.options.fill}

    def line(self, index: int) -> Line:
        if index not in self._lines:
            height = self.lines.height
            if index < height:
                self._lines |= self._rows_in(block_around(index, 0, height))
            else:
                self._lines |= self._totals_in(block_around(index, height, self.height))
        return self._lines[index]

    def _rows_in(self, block: range) -> dict[int, Line]:
        lines, frame = self.lines, self._frame[block.start : block.stop]
        choices = [axis.id for axis in self.sheet.axes_of("choice")]
        variants = lines.variants.values

        def marks(masks: Mapping[str, pl.Series]) -> list[tuple[bool, ...]]:
            return tuples([mask[block.start : block.stop] for mask in masks.values()], len(block))

        @functools.cache
        def form(variant: int, untyped: tuple[bool, ...]) -> tuple[Mapping[str, Column], frozenset[str]]:
            columns = self.sheet.variants[variants[variant]]
            return columns, frozenset(name for name in compress(self._untyped, untyped) if columns[name].is_input)

        forms = list(map(form, lines.variants.index[block.start : block.stop].to_list(), marks(self._untyped)))
        codes = tuples([measures.index[block.start : block.stop] for measures in self._measures.values()], len(block))
        interpolated = functools.cache(lambda filled: frozenset(compress(self._interpolated, filled)))
        return self._lines_of(
            block,
            choices=by_codes(frame, choices, lines.row),
            units=map(functools.cache(self._units), codes),
            columns=(columns for columns, _ in forms),
            defaulted=(defaulted for _, defaulted in forms),
            interpolated=map(interpolated, marks(self._interpolated)),
        )

    def _totals_in(self, block: range) -> dict[int, Line]:
        totals = self.totals.slice(block.start - self.lines.height, len(block))
        none = constant(None, len(block), pl.UInt32)
        codes = tuples([totals.get_column(measure_of(name), default=none) for name in self.columns], len(block))
        return self._lines_of(
            block,
            choices=repeat({}),
            units=map(functools.cache(self._units), codes),
            columns=repeat(self.columns),
            defaulted=repeat(frozenset()),
            interpolated=repeat(frozenset()),
        )

    def _units(self, codes: tuple[int | None, ...]) -> dict[str, Unit]:
        """From the position of each column's unit among its measures, which a total of several lacks."""
        return {
            name: self.columns[name].measure
            if code is None and len(measures.values) != 1
            else measures.values[code or 0]
            for (name, measures), code in zip(self._measures.items(), codes, strict=True)
        }

    def _lines_of(
        self,
        block: range,
        choices: Iterable[Mapping[str, Row]],
        units: Iterable[Mapping[str, Unit]],
        columns: Iterable[Mapping[str, Column]],
        defaulted: Iterable[frozenset[str]],
        interpolated: Iterable[frozenset[str]],
    ) -> dict[int, Line]:
        lines, frame = self.lines, self._frame[block.start : block.stop]
        texts = by_name(frame, [name for name in TEXTS if name in frame])
        built = map(
            Line,
            block,
            (LINE_TYPES[code] for code in frame["line"].to_list()),
            by_codes(frame, list(self.cases), lambda key, code: self.cases[key][code]),
            by_codes(frame, [axis.id for axis in self.axes], lines.row),
            choices,
            (lines.units[code or 0] for code in frame[UNIT].to_list()),
            values_of(frame, list(self.columns)),
            units,
            columns,
            defaulted,
            ({name: text for name, text in of_line.items() if text} for of_line in texts),
            by_name(frame, self.extra_names),
            interpolated,
        )
        return dict(zip(block, built, strict=True))


def values_of(frame: pl.DataFrame, names: Sequence[str]) -> Iterator[dict[str, Value]]:
    """For each line of the frame, its values in the named columns."""

    def column(name: str) -> Iterator[Value]:
        flags = frame[flags_of(name)].to_list() if flags_of(name) in frame else [0] * frame.height
        pairs = zip(frame[name].to_list(), flags, strict=True)
        return (
            Value(number, bits or 0) if number is not None else _without_number(bits or 0) for number, bits in pairs
        )

    return (dict(zip(names, values, strict=True)) for values in zip(*map(column, names), strict=True))


@functools.cache
def _without_number(flags: int) -> Value:
    return Value(None, flags)

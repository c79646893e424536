"""The lines of one sheet as columns of numbers, and the way back from each cell to its file."""

from __future__ import annotations

import functools
import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

import polars as pl

from dsl.library import Library
from dsl.model import NO_ROW, Axis, Column, Row, Variant, Worksheet
from dsl.text import ESTIMATE, UNIT, YEAR, About, Diagnostic, Findings, Place, Size, error, phrase
from dsl.units import Unit, parse_unit
from interpreter.binding.axis_rows import BLANK_CODE, AxisRows
from interpreter.binding.timeline import Timeline, year_number
from interpreter.options import Options
from interpreter.reading import LINE, Table, as_enum
from interpreter.series import (
    Cells,
    Classes,
    classify,
    combine,
    constant,
    flags_of,
    not_null,
    of_texts,
    report,
    surely,
    with_series,
)

T = TypeVar("T", bound=Hashable)

IS_TOTAL = "#total"
IS_ADDED = "#added"
CASE = "#case"
ORDER = "#order"
ORIGIN, ORIGIN_LINE = "#origin", "#origin line"
PERCENT_SIGN = 1
TEXTS = ("source", "note")
_MOST_BLANK_LINES = 1_000
"""How many lines of one year are searched for the empty cell that a gap points to."""
CELL_STRIDE = 1 << 16
"""A cell's address is its line times this, plus its column counted from 1."""


def address_of(name: str) -> str:
    return f"{name}#address"


def unit_of(name: str) -> str:
    return f"{name}#unit"


def scale_of(name: str) -> str:
    return f"{name}#scale"


def spans_of(name: str) -> tuple[str, str]:
    """For an interpolated cell: the years since the typed one before it, and until the one after."""
    return f"{name}#since", f"{name}#until"


def parts_of(name: str) -> tuple[str, ...]:
    """The columns that describe one typed cell, and must travel together."""
    return name, flags_of(name), address_of(name), unit_of(name)


def is_in_file(address: int) -> bool:
    """A value that is set for every line stands in no column of the file."""
    return address % CELL_STRIDE > 0


def is_filled(frame: pl.DataFrame, name: str) -> pl.Expr:
    flagged = pl.col(flags_of(name)).fill_null(0) > 0 if flags_of(name) in frame else pl.lit(False)
    return pl.col(name).is_not_null() | flagged


class Sizes(NamedTuple):
    """For each line, how much a warning on it is about."""

    amounts: pl.Series
    units: Classes[str]

    def of(self, line: int) -> Size | None:
        amount = self.amounts[line]
        if amount is None or not math.isfinite(amount):
            return None
        return Size(abs(amount), self.units[line])


@dataclass(eq=False)
class Lines:
    """The data of one sheet. `frame` holds each axis, case key and unit as a number under its own name.

    Its other columns are reached through the methods. Each step of binding gives a new `Lines`, and these share
    `axis_rows`, `units` and `spellings`, which grow as the data brings new names.
    """

    sheet: Worksheet
    library: Library
    options: Options
    table: Table | None
    axis_rows: Mapping[str, AxisRows]
    frame: pl.DataFrame
    fields: Mapping[str, int | None] = field(default_factory=dict)
    """The numeric fields that the data has, with their column in the table."""
    positions: Mapping[str, int | None] = field(default_factory=dict)
    """The same for axes, case keys and texts."""
    cases: Mapping[str, pl.Series] = field(default_factory=dict)
    """The distinct values of each case key, in order."""
    spellings: dict[str, dict[str, str]] = field(default_factory=dict)
    """For each case key, how its values were first spelt, by their lower case."""
    units: list[Unit | None] = field(default_factory=lambda: [None, parse_unit("%")])
    """The units by their code. The first means no unit, and `PERCENT_SIGN` a sign typed in the cell itself."""
    typed_totals: pl.DataFrame = field(default_factory=pl.DataFrame)
    origins: tuple[Lines, ...] = ()
    """The sheets whose links have brought lines. Such a line has its `ORIGIN` among them, and its `ORIGIN_LINE`."""
    year_columns: Mapping[str, int] = field(default_factory=dict)
    """Where the years are laid out across: the column of each in the table."""
    blank_lines: pl.DataFrame = field(default_factory=pl.DataFrame)
    """The lines of the table that have no value, as they were read."""
    as_typed: Lines | None = None
    """A short table's lines before copies were made and units converted, for the checks on a table's layout."""
    joined_from: tuple[tuple[int, Lines], ...] = ()
    """Where several files give the lines: see `files`."""

    _forms: dict[str, Classes[Column]] = field(default_factory=dict, init=False)
    _known_combinations: dict[tuple[str, ...], Classes[tuple[int, ...]]] = field(default_factory=dict, init=False)

    @staticmethod
    def blank(sheet: Worksheet, library: Library, options: Options, table: Table | None = None) -> Lines:
        schemes = list(dict.fromkeys(scheme for report in sheet.reports for scheme, _ in report.categories))
        axis_rows = {axis.id: AxisRows(axis, library, schemes) for axis in sheet.axes}
        frame = pl.DataFrame([constant(0, 0, pl.UInt32).alias(name) for name in (LINE, *axis_rows, UNIT, CASE)])
        return Lines(sheet, library, options, table, axis_rows, frame)

    def after(self, earlier: Lines) -> Lines:
        """Knowing the names that an earlier part of the same table has brought, which may still be in use."""
        axis_rows = {axis: known_rows.copy() for axis, known_rows in earlier.axis_rows.items()}
        return replace(self, axis_rows=axis_rows, spellings=earlier.spellings)

    def having(self, frame: pl.DataFrame) -> Lines:
        return replace(self, frame=frame)

    def with_code(self, key: str, code: int) -> Lines:
        """The same lines, as if all had this row, choice, case or unit."""
        return self.having(self.frame.with_columns(constant(code, self.height, pl.UInt32).alias(key)))

    def part(self, start: int, length: int) -> Lines:
        """Some lines, among which the kinds of line keep the numbers that they have in the whole."""
        part = self.having(self.frame.slice(start, length).rechunk())
        part._kinds = replace(self._kinds, kinds=self._kinds.kinds.slice(start, length))
        # An optional axis that this part does not use is still an axis of the whole.
        part.axes = self.axes
        return part

    def without(self, lines: pl.Series) -> Lines:
        return self.having(self.frame.filter(~lines)) if lines.any() else self

    @property
    def height(self) -> int:
        return self.frame.height

    @property
    def case_numbers(self) -> pl.Series:
        """A number that the lines of one case share, and that rises with the cases."""
        return self.frame[CASE]

    @property
    def order(self) -> pl.Series:
        """A number that rises with the case, the copy and the place on the form."""
        return self.frame[ORDER]

    @property
    def file_lines(self) -> pl.Series:
        """The number of each line in its file. It is null for a line that only a link brought."""
        return self.frame[LINE]

    @property
    def is_total(self) -> pl.Series:
        """Whether each line is a total. Only `as_typed` has total lines among the others."""
        return self.frame[IS_TOTAL]

    @property
    def is_linked(self) -> pl.Series:
        """Whether a link brings the line, be it in the file too or not."""
        return self.frame[ORIGIN].is_not_null() if ORIGIN in self.frame else constant(False, self.height, pl.Boolean)

    @property
    def is_added(self) -> pl.Series:
        """Whether `--fill` has added the line, for a year that the file lacks."""
        return surely(self.frame[IS_ADDED]) if IS_ADDED in self.frame else constant(False, self.height, pl.Boolean)

    def typed(self, name: str) -> Cells:
        """What the data gives for that field, in the unit of the sheet."""
        return Cells.of(self.frame, name)

    def is_interpolated(self, name: str) -> pl.Series:
        since, _ = spans_of(name)
        return self.frame[since].is_not_null() if since in self.frame else constant(False, self.height, pl.Boolean)

    def interpolated_over(self, name: str, line: int) -> tuple[int, int]:
        """How many years back and on the two typed values are."""
        since, until = spans_of(name)
        return self.frame[since][line], self.frame[until][line]

    def scales(self, name: str) -> pl.Series:
        """What converted each typed value to the unit of the sheet."""
        scales = self.frame.get_column(scale_of(name), default=constant(1.0, self.height, pl.Float64))
        return scales.fill_null(1.0)

    def unit_code(self, unit: Unit | None) -> int:
        for code, known in enumerate(self.units):
            if known == unit and str(known) == str(unit) and code != PERCENT_SIGN:
                return code
        self.units.append(unit)
        return len(self.units) - 1

    def texts(self, name: str) -> Classes[str | None]:
        """A text column that has not been matched yet, by its distinct values."""
        if name not in self.positions:
            return classify([], self.height, lambda: None)
        return of_texts(as_enum(self.frame[name]))

    # What each line is

    @functools.cached_property
    def axes(self) -> tuple[Axis, ...]:
        """The axes that tell lines apart, without an optional one that no line uses."""
        return tuple(
            axis for axis in self.sheet.axes_of("rows", "each") if not axis.optional or self.frame[axis.id].max()
        )

    @property
    def identity(self) -> list[str]:
        return [*self.cases, *(axis.id for axis in self.sheet.axes_of("rows", "each"))]

    @functools.cached_property
    def years(self) -> pl.Series:
        """Each line's year as a number, where it has one."""
        if YEAR not in self.cases:
            return constant(None, self.height, pl.Int64)
        return pl.Series(map(year_number, self.cases[YEAR]), dtype=pl.Int64)[self.frame[YEAR]]

    def alike_in(self, keys: Iterable[str]) -> pl.Series:
        """A number that lines share if they agree in those keys, whatever their year."""
        codes = [self.frame[key] for key in keys if key != YEAR]
        return combine(codes or [constant(0, self.height, pl.UInt32)])[0]

    @functools.cached_property
    def timeline(self) -> Timeline:
        """With no years, each line is a series of its own."""
        alone = pl.int_range(self.height, dtype=pl.UInt32, eager=True)
        return Timeline.of(self.alike_in(self.identity) if YEAR in self.cases else alone, self.years)

    @functools.cached_property
    def is_reported(self) -> pl.Series:
        """Whether each line is in the reporting period."""
        if self.options.years is None:
            return constant(True, self.height, pl.Boolean)
        return surely(self.years.is_between(*self.options.years))

    def row(self, axis: str, code: int) -> Row:
        """A choice left blank is its default."""
        known_rows = self.axis_rows[axis]
        default = known_rows.axis.default
        return known_rows.axis.by_id[default] if code == BLANK_CODE and default else known_rows.rows[code]

    def names(self, key: str, code: int) -> Sequence[str]:
        """What an axis, a case key or the unit answers to, on a line where it has this code."""
        if key == UNIT:
            unit = self.units[code]
            return (unit.text, unit.kind) if unit else ()
        return (self.cases[key][code],) if key in self.cases else self.row(key, code).names

    def by(self, keys: Iterable[str], of: Callable[[dict[str, int]], T]) -> Classes[T]:
        """What `of` gives for each line, from the codes that it has for those keys."""
        present = [key for key in dict.fromkeys(keys) if key in self.frame]

        def named(*codes: int) -> T:
            return of(dict(zip(present, codes, strict=True)))

        if any(key in self.cases for key in present):
            return classify([self.frame[key] for key in present], self.height, named)
        return self._combinations(tuple(present)).regroup(lambda codes: named(*codes))

    @functools.cached_property
    def _kind_keys(self) -> list[str]:
        return [key for key in (*self.axis_rows, UNIT) if key in self.frame]

    @functools.cached_property
    def _kinds(self) -> Classes[tuple[int, ...]]:
        """The distinct combinations of rows, choices and unit, on which most things about a line depend."""
        return classify([self.frame[key] for key in self._kind_keys], self.height, lambda *codes: codes)

    def _combinations(self, keys: tuple[str, ...]) -> Classes[tuple[int, ...]]:
        """Each line's codes for the given keys."""
        if keys not in self._known_combinations:
            places = list(map(self._kind_keys.index, keys))
            self._known_combinations[keys] = self._kinds.regroup(lambda kind: tuple(kind[place] for place in places))
        return self._known_combinations[keys]

    def rows(self, axis: str) -> Classes[Row]:
        """Each line's row; `NO_ROW` if the sheet has no such axis."""
        return self.by([axis], lambda codes: self.row(axis, codes[axis]) if axis in self.axis_rows else NO_ROW)

    def all_names(self, axes: Iterable[str]) -> Classes[tuple[str, ...]]:
        """What each line answers to on any of those axes."""
        return self.by(axes, lambda codes: tuple(name for axis in codes for name in self.names(axis, codes[axis])))

    def counted_along(self, axes: Sequence[str]) -> pl.Series:
        """Whether each line counts in a sum across those axes: whether it is no memo item on any."""

        def counts(codes: dict[str, int]) -> bool:
            return not any(self.axis_rows[axis].memo_item(codes[axis], self.copies(codes)) for axis in axes)

        return self.by([*axes, *self.memo_copies], counts).where(bool)

    def variant(self, codes: Mapping[str, int]) -> Variant:
        """A typed total has the columns of the bare form."""
        rows = {axis: self.row(axis, code) for axis, code in codes.items()}
        if any(row.is_group for row in rows.values()):
            return (0,)
        names = {axis: row.names for axis, row in rows.items()}
        return self.sheet.variant({**names, ESTIMATE: (self.options.estimate or "mid",)})

    @functools.cached_property
    def variants(self) -> Classes[Variant]:
        return self.by((axis for block in self.sheet.blocks for axis in block.selector.axes), self.variant)

    def forms(self, column: str) -> Classes[Column]:
        """What the column is on each line."""
        if column not in self._forms:
            self._forms[column] = self.variants.regroup(lambda variant: self.sheet.variants[variant][column])
        return self._forms[column]

    def in_block(self, index: int) -> pl.Series:
        return self.variants.where(lambda variant: index in variant)

    def measures(self, column: str) -> Classes[Unit]:
        """The column's unit on each line."""
        declared = self.forms(column).regroup(lambda form: form.measure)
        if not any(unit.per_line for unit in declared.values):
            return declared
        return declared.paired(self.line_units).regroup(lambda pair: pair[0].on_line(pair[1]))

    @functools.cached_property
    def line_units(self) -> Classes[Unit | None]:
        return self.by([UNIT], lambda codes: self.units[codes[UNIT]])

    @functools.cached_property
    def memo(self) -> Classes[tuple[Row, Row] | None]:
        """For each memo line, its row and the row or group that makes it one, on the last axis that does."""
        axes = [axis.id for axis in self.sheet.axes_of("rows") if any(row.memo for row in axis.rows)]

        def item(codes: dict[str, int]) -> tuple[Row, Row] | None:
            found = (
                (self.row(a, codes[a]), self.axis_rows[a].memo_item(codes[a], self.copies(codes))) for a in axes[::-1]
            )
            return next(((row, holder) for row, holder in found if holder), None)

        return self.by([*axes, *self.memo_copies], item)

    @functools.cached_property
    def is_memo(self) -> pl.Series:
        return self.memo.where(bool)

    @functools.cached_property
    def memo_copies(self) -> list[str]:
        """The `each` axes, if being a memo item depends on them."""
        depends = any(row.memo_for for axis in self.sheet.axes for row in axis.rows)
        return [axis.id for axis in self.sheet.axes_of("each") if depends]

    def copies(self, codes: Mapping[str, int]) -> list[str]:
        return [self.row(axis, codes[axis]).id for axis in self.memo_copies]

    def ranks(self, axis: str, frame: pl.DataFrame) -> pl.Series:
        """The place on the form of each line's row."""
        ranks = functools.cache(self.axis_rows[axis].ranks)
        if not frame[axis].max():
            return constant(0, frame.height, pl.Int64)
        if not self.memo_copies:
            return pl.Series(ranks(), dtype=pl.Int64)[frame[axis]]
        places = self.having(frame).by(
            [axis, *self.memo_copies], lambda codes: ranks(tuple(self.copies(codes)))[codes[axis]]
        )
        return places.spread(int, pl.Int64)

    def filled(self, name: str) -> pl.Series:
        """Whether the data gives that field or axis."""
        if name in self.axis_rows:
            return self.frame[name] != BLANK_CODE
        if name not in self._names or not self.frame[name].has_nulls():
            return constant(name in self._names, self.height, pl.Boolean)
        present = self.frame[name].is_not_null() if name in TEXTS else not_null(self.frame[name])
        return present | (self.frame[flags_of(name)] > 0) if flags_of(name) in self._names else present

    @functools.cached_property
    def _names(self) -> frozenset[str]:
        """The names of the frame's columns. They are cached, since Polars builds their list anew each time."""
        return frozenset(self.frame.columns)

    # The way back

    def addresses(self, name: str) -> pl.Series:
        """Where each line's cell stands in the table."""
        if address_of(name) in self.frame:
            return self.frame[address_of(name)]
        return self.frame[LINE].cast(pl.UInt64) * CELL_STRIDE + self._position(name)

    def _position(self, name: str) -> int:
        position = self.fields.get(name, self.positions.get(name))
        return 0 if position is None else position + 1

    def with_addresses(self) -> Lines:
        """Ready for cells from several lines of the file to meet on one."""
        present = set(self.frame.columns)
        line_starts = self.frame[LINE].cast(pl.UInt64) * CELL_STRIDE
        addresses = [
            (line_starts + constant(self._position(name), 1, pl.UInt64)).alias(address_of(name))
            for name in self.fields
            if address_of(name) not in present
        ]
        return self.having(with_series(self.frame, *addresses))

    def place(self, line: int, name: str | None = None) -> Place:
        """The cell in the data; for a line that only a link brought, the line that it came from."""
        cells, name = self.frame.row(line, named=True), name or ""
        address = cells.get(address_of(name)) or (cells[LINE] and cells[LINE] * CELL_STRIDE + self._position(name))
        if address is None:
            origin: Lines = self.origins[self.frame[ORIGIN][line]]
            return origin.place(self.frame[ORIGIN_LINE][line])
        return self.place_at(address)

    def typed_input(self, line: int) -> str | None:
        """The first input that has a value in the file on this line."""
        cells = self.frame.row(line, named=True)
        for name in self.sheet.inputs:
            is_filled = cells.get(name) is not None or cells.get(flags_of(name))
            if name in self.fields and is_filled and is_in_file(self._address(cells, name)):
                return name
        return None

    def cell_to_correct(self, line: int, *names: str) -> Place:
        """The cell of the first of these columns that the file has for this line, even if it is empty.

        If it has none of them, the line's first typed input. A line that only a link brought leads to its origin.
        """
        for name in names:
            cell = self.cell_of(line, name)
            if cell:
                return cell
        cells = self.frame.row(line, named=True)
        if cells[LINE] is None:
            origin: Lines = self.origins[cells[ORIGIN]]
            return origin.cell_to_correct(cells[ORIGIN_LINE])
        return self.place(line, self.typed_input(line))

    def cell_of(self, line: int, name: str) -> Place | None:
        """The cell that gives this column on this line, or would give it. None if the file has no such cell."""
        cells = self.frame.row(line, named=True)
        address = self._address(cells, name)
        if is_in_file(address):
            return self.place_at(address)
        if address_of(name) not in cells or YEAR not in self.cases:
            return None
        # With years across, the input has a line of the file if any year of its series has a value.
        series = self.timeline.series
        others = self.frame[address_of(name)].filter(series == series[line]).drop_nulls()
        if others.is_empty() or not self._is_under_year(others[0]):
            return None
        return self._cell_under_year(others[0] // CELL_STRIDE, self.cases[YEAR][cells[YEAR]])

    def empty_cell(self, line: int, case: Mapping[str, str]) -> Place | None:
        """Where the amount of this line would be typed for another case, if the file has a place for it."""
        cells = self.frame.row(line, named=True)
        name = self.typed_input(line)
        if name is None or cells[LINE] is None:
            return None
        keys = self.keys(cells)
        _, file = self._file_with(cells[LINE])
        if not file.year_columns:
            return _blank_cell(file, keys | dict(case), name)
        if any(keys[key] != value for key, value in case.items() if key != YEAR):
            return None
        address = self._address(cells, name)
        file_line = address // CELL_STRIDE if self._is_under_year(address) else cells[LINE]
        # A year that the file lacks starts with a new header.
        assert file.table
        return self._cell_under_year(file_line, case[YEAR]) or file.table.place(file.table.header_line)

    def _address(self, cells: Mapping[str, Any], name: str) -> int:
        """Zero for a line that is not in the file."""
        own_line = cells[LINE] * CELL_STRIDE + self._position(name) if cells[LINE] else 0
        return int(cells.get(address_of(name)) or own_line)

    @property
    def files(self) -> tuple[tuple[int, Lines], ...]:
        """The lines of each file by themselves, after the number that is added to that file's line numbers here."""
        return self.joined_from or ((0, self),)

    def _file_with(self, file_line: int) -> tuple[int, Lines]:
        return next((offset, file) for offset, file in reversed(self.files) if offset < file_line)

    def _is_under_year(self, address: int) -> bool:
        file_line, position = divmod(address, CELL_STRIDE)
        return position - 1 in self._file_with(file_line)[1].year_columns.values()

    def _cell_under_year(self, file_line: int, year: str) -> Place | None:
        column = self._file_with(file_line)[1].year_columns.get(year)
        return None if column is None else self.place_at(file_line * CELL_STRIDE + column + 1)

    def source_lines(self) -> list[pl.Series]:
        """For each line, the lines of the file that it was read from. It has several with copies or years across."""
        addresses = [self.frame[address_of(name)] for name in self.fields if address_of(name) in self.frame]
        return [self.file_lines.cast(pl.UInt64), *(address.cast(pl.UInt64) // CELL_STRIDE for address in addresses)]

    def place_at(self, address: int) -> Place:
        assert self.table
        number, position = divmod(address, CELL_STRIDE)
        return self.table.place(number, position - 1 if position else None)

    def half_digits(self, name: str, where: pl.Series) -> pl.Series:
        """On those lines, half the last digit that the typed value shows, in the unit of the sheet."""
        halves, addresses = constant(0, self.height, pl.Float64), self.addresses(name)
        if self.table is None:
            return halves
        numbers, positions = (addresses // CELL_STRIDE).cast(pl.UInt32), addresses % CELL_STRIDE
        for position in filter(None, positions.filter(where).unique()):
            at = (where & (positions == position)).arg_true()
            halves.scatter(at, self.table.half_digits(position - 1, numbers[at]))
        return halves * self.scales(name)

    def refuse(self, lines: pl.Series, name: str | None, kind: str, message: str, fix: str, findings: Findings) -> None:
        """Report one fault in that column of those lines."""
        report(findings, lines, lambda line: error(kind, message, self.place(line, name), fix))

    def warn(
        self,
        where: pl.Series,
        describe: Callable[[int], Diagnostic],
        findings: Findings,
        measure: Callable[[], Sizes] | None = None,
    ) -> None:
        """Raise the warning that `describe` gives for each line on which `where` is true.

        Each gets its sheet, year, rows and size. One with no place gets the cell to correct. Without `measure`, the
        size is that of the line's emissions, once they are known. Neither function is called unless it is needed.
        """
        if not where.any():
            return
        sizes = measure() if measure else None

        def locate(line: int) -> Diagnostic:
            found = describe(line)
            if found.severity == "error":
                return found
            about = self.about(line, found.cause, sizes.of(line) if sizes else found.size)
            about["subject"] = found.subject or about["subject"]
            return replace(found, place=found.place or self.cell_to_correct(line), **about)

        report(findings, where, locate, sizes.amounts if sizes else None, self.options.brief)

    def about(self, line: int, cause: str = "", size: Size | None = None) -> About:
        """What a warning on that line says of itself, so that it can be told with its like, and accepted."""
        keys = self.keys(self.frame.row(line, named=True))
        rows = [keys[axis.id] for axis in self.sheet.axes_of("rows") if keys[axis.id]]
        years = (keys[YEAR],) if YEAR in self.cases else ()
        return About(sheet=self.sheet.id, years=years, subject=", ".join(rows), cause=cause, size=size)

    def describe(self, line: int) -> str:
        """The case and the rows of a line, as text for a message."""
        codes = self.frame.row(line, named=True)
        text = ", ".join(filter(None, self.keys(codes).values())) or phrase("this line")
        return text if codes[LINE] else phrase("{text} on sheet {id}", text=text, id=self.sheet.id)

    def keys(self, codes: Mapping[str, Any]) -> dict[str, str]:
        cases = {key: values[codes[key]] for key, values in self.cases.items()}
        return cases | {axis.id: self.row(axis.id, codes[axis.id]).id for axis in self.sheet.axes_of("rows", "each")}


def _blank_cell(file: Lines, keys: Mapping[str, str], name: str) -> Place | None:
    """The cell of that input on a line of the file that names this case and these rows, and has no value."""
    position = file.fields.get(name)
    if position is None or not file.table:
        return None

    def fits(key: str, text: str | None) -> bool:
        if key not in file.axis_rows:
            return text == keys[key]
        rows = file.axis_rows[key]
        return rows.find(text) == rows.find(keys[key]) if text else key not in axes or not keys[key]

    axes = [axis.id for axis in file.sheet.axes_of("rows")]
    given = [key for key in keys if key in file.blank_lines]
    blank = file.blank_lines.filter(pl.col(YEAR).cast(pl.String) == keys[YEAR]) if YEAR in given else file.blank_lines
    for cells in blank.head(_MOST_BLANK_LINES).iter_rows(named=True):
        if all(fits(key, cells[key]) for key in given):
            return file.table.place(cells[LINE], position)
    return None

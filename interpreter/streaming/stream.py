"""A sheet on more lines than memory need hold: read, evaluated and written as CSV, a few cases at a time.

No formula or total reaches beyond its case. A few things are decided by a file as a whole, however, such as
which case keys it has. Where the parts would decide them differently, the run is given up as `Indivisible`.
"""

from __future__ import annotations

import contextvars
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import Executor, ThreadPoolExecutor
from dataclasses import dataclass, replace
from typing import IO, Any, TypeVar

import polars as pl

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import UNIT, YEAR, DataError, Diagnostic, Findings, phrase, year_of_date
from interpreter.binding import Headers, Heading, Lines, Options, bind, case_rank, in_nesting_order
from interpreter.checks import check_title_years, complete_warnings
from interpreter.evaluating import batch_size
from interpreter.messages import announce, wait_for
from interpreter.reading import Table, distinct
from interpreter.reading.parts import (
    Indivisible,
    OutOfOrder,
    Part,
    PartitionPlan,
    count_parts,
    cut,
    partitioned,
    plan_parts,
)
from interpreter.running import definition_warnings, evaluate_lines, public_names, query_of, verdict
from interpreter.writing import write_behind
from interpreter.writing.data import write_csv

T = TypeVar("T")

_OBSTACLES = {
    "year": phrase("its years are laid out across"),
    "group": phrase("its column 'group' may speak for a row on any one line"),
    "index": phrase("it has a column that numbers the lines, which --ignore would pass over"),
    "unnamed": phrase("it has a column with no header, which --ignore would pass over"),
}
_UNEVEN_CASES = phrase("only some of its cases give a case key, an optional axis, a group or a unit")


@dataclass(eq=False)
class Stream:
    sheet: Worksheet
    library: Library
    options: Options
    headings: Sequence[Heading]
    plan: PartitionPlan

    def write(self, file: IO[bytes]) -> tuple[Diagnostic, ...]:
        """The warnings. `file` is a draft, since a fault may be on the last line."""
        start = file.tell()
        try:
            return self._write(cut(self.plan), file)
        except OutOfOrder:
            if not self.plan.is_worth_partitioning:
                raise
            file.seek(start)
            file.truncate()
        with partitioned(self.plan) as parts:
            return self._write(parts, file)

    def _write(self, parts: Iterator[Part], file: IO[bytes]) -> tuple[Diagnostic, ...]:
        findings, header = definition_warnings(self.library, self.sheet), None
        with ThreadPoolExecutor(2) as pool:
            for query in _prefetch(pool, self._evaluated(_prefetch(pool, self._bound(parts)), findings)):
                if header not in (None, public_names(query)):
                    raise Indivisible(_UNEVEN_CASES)
                write_csv(query, file, with_header=header is None)
                header = public_names(query)
                write_behind(file)
        if header is None and not findings.failed:
            raise Indivisible(phrase("it seems to have no values"))
        return verdict(findings, self.options.strict, DataError)

    def _bound(self, parts: Iterator[Part]) -> Iterator[tuple[Lines, Findings]]:
        """Bind each part. Each collects its own diagnostics, so that no two threads share them."""
        earlier: Lines | None = None
        decided = set()
        for part in parts:
            findings = Findings()
            lines = bind(self.sheet, part, self.library, self.options, findings, earlier)
            if _has_data(lines):
                decided.add((*lines.cases, self._gives_units(part)))
                if len(decided) > 1:
                    raise Indivisible(_UNEVEN_CASES)
                if self._has_loose_totals(part, lines):
                    raise Indivisible(phrase("it has a total that does not name its case"))
                if self._has_dates(part):
                    raise Indivisible(phrase("its years are dates, which are years only if no year has two"))
                if earlier and max(_first_and_last_ranks(earlier)) >= min(_first_and_last_ranks(lines)):
                    raise OutOfOrder
                earlier = lines
            yield lines, findings

    def _evaluated(self, parts: Iterator[tuple[Lines, Findings]], findings: Findings) -> Iterator[pl.LazyFrame]:
        done = 0
        years: set[str] = set()
        last: Lines | None = None
        for lines, found in parts:
            findings.add(*found.diagnostics)
            if _has_data(lines):
                result = evaluate_lines(lines, findings)
                complete_warnings([result.evaluation], findings)
                done += lines.height
                years.update(lines.cases.get(YEAR, ()))
                last = lines
                announce(phrase("Evaluating: {share}", share=self.plan.share(done)))
                if not findings.failed:
                    yield query_of(result)
        # Each part has the titles of the file, but only some of its years.
        if last:
            check_title_years([replace(last, cases={YEAR: pl.Series(list(years), dtype=pl.String)})], findings)

    def _columns(self, part: Part, test: Callable[[Heading], bool]) -> list[pl.Series]:
        return [
            part.frame[str(heading.position)]
            for heading in self.headings
            if test(heading) and heading.position is not None
        ]

    def _gives_units(self, part: Part) -> bool:
        """Where the sheet fixes its units, a line may lack one only if all do."""
        units = [] if self.sheet.has_line_unit else self._columns(part, lambda heading: heading.id == UNIT)
        amounts = self._columns(part, lambda heading: heading.numeric)
        return any((unit.is_not_null() & amount.is_not_null()).any() for unit in units for amount in amounts)

    def _has_dates(self, part: Part) -> bool:
        years = self._columns(part, lambda heading: heading.id == YEAR)
        return any(year_of_date(text) for column in years for text in distinct(column))

    def _has_loose_totals(self, part: Part, lines: Lines) -> bool:
        """A total that does not name its case is of the lines above it, which may be in another part."""
        keys = self._columns(part, lambda heading: heading.id in lines.cases)
        says_total = any(any(map(self.library.vocabulary.is_total, distinct(key).to_list())) for key in keys)
        return says_total or (lines.typed_totals.height > 0 and any(key.has_nulls() for key in keys))


def parts_in(table: Table, sheet: Worksheet) -> int:
    """How many it would be divided into."""
    copies = math.prod(len(axis.rows) for axis in sheet.axes_of("each"))
    return count_parts(table, max(1, batch_size(sheet) // copies))


def open_stream(sheet: Worksheet, table: Table, library: Library, options: Options) -> Stream:
    if options.splice:
        raise Indivisible(phrase("an input is spliced over all its years"))
    if options.years:
        raise Indivisible(phrase("a reporting period is checked against all its years"))
    findings = Findings()
    headings = Headers(sheet, library, options).match(table, findings)
    findings.stop_on_error(DataError)
    for heading in headings:
        obstacle = _OBSTACLES.get(heading.id if heading.kind == "text" else heading.kind)
        if obstacle:
            raise Indivisible(obstacle)
    positions = {
        heading.id: heading.position for heading in headings if heading.kind == "case" and heading.position is not None
    }
    keys = {
        positions[key]: case_rank(key, library.vocabulary)
        for key in _dividing_keys(in_nesting_order(positions, options), sheet, options)
    }
    numeric = [heading.position for heading in headings if heading.numeric and heading.position is not None]
    return Stream(sheet, library, options, headings, plan_parts(table, parts_in(table, sheet), numeric, keys))


def _dividing_keys(keys: Iterable[str], sheet: Worksheet, options: Options) -> list[str]:
    """The case keys that parts may differ in. Years that depend on each other stay together."""
    return [key for key in keys if key != YEAR or not (sheet.spans_years or options.fill)]


def _has_data(lines: Lines) -> bool:
    return bool(lines.height or lines.typed_totals.height)


def _first_and_last_ranks(lines: Lines) -> Iterator[list[Any]]:
    """What the first and the last case sort by."""
    keys = _dividing_keys(lines.cases, lines.sheet, lines.options)
    ranks = {key: case_rank(key, lines.library.vocabulary) for key in keys}
    for some in (lines, lines.having(lines.typed_totals)):
        for line in (some.case_numbers.arg_min() or 0, some.case_numbers.arg_max() or 0) if some.height else ():
            yield [rank(lines.cases[key][some.frame[key][line]]) for key, rank in ranks.items()]


def _prefetch(pool: Executor, items: Iterator[T]) -> Iterator[T]:
    """The same items, each made in another thread while the one before it is used."""
    context = contextvars.copy_context()

    def following() -> T | None:
        return context.run(lambda: next(items, None))

    coming = pool.submit(following)
    while (item := wait_for(coming)) is not None:
        coming = pool.submit(following)
        yield item

"""Implied factors that change more from one year to another than a factor plausibly does."""

from __future__ import annotations

import functools
import itertools
import math
from array import array
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from dsl.text import fold, without_footnotes
from interpreter.analysis.audit.findings import Audited, Finding
from interpreter.analysis.audit.plans import Plan
from interpreter.submissions.tables import Line, OfficialTable

JUMP = "Jump in an implied factor"


class Column(NamedTuple):
    """Of implied factors, on one tab."""

    id: str
    table: str
    letters: str
    title: str
    unit: str
    limit: float
    """In percent, from one year to the next."""


class Row(NamedTuple):
    name: str
    """It holds from year to year."""
    number: int
    title: str


class Factors(NamedTuple):
    """What is kept of a tab once its workbook is closed. A factor that is not there is 0."""

    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    numbers: array[float]
    """Row by row."""


class Factor(NamedTuple):
    workbook: Audited
    row: Row
    column: Column
    number: float


def factors_of(tables: Mapping[str, OfficialTable[Plan]]) -> Iterator[Factors]:
    """That of a total only follows the mix of its parts, and is left out."""
    for name, table in tables.items():
        seen: Counter[str] = Counter()
        sheet = table.description.sheet
        for page in table.pages if table.description.jumps else ():
            scales = {each: page.columns[each][1] for each in table.description.jumps if each in page.columns}
            columns = tuple(
                Column(each, page.name, page.letters(each), *page.heading(sheet, each), table.description.jumps[each])
                for each in scales
            )
            lines, rows = [line for line in page.lines if line.numbers and _is_finest(line)], []
            for line in lines:
                path = _path(line)
                seen[path] += 1
                rows.append(Row(f"{name} {path} {seen[path]}", line.row + 1, line.title))
            numbers = array("d", [line.numbers.get(each, 0.0) / scales[each] for line in lines for each in scales])
            yield Factors(columns, tuple(rows), numbers)


def _is_finest(line: Line) -> bool:
    if line.code is None and line.parent and line.parent.has_coded_parts:
        return False
    return not line.parts or not any(part.numbers for part in line.parts)


def _path(line: Line) -> str:
    if line.code is not None:
        return ".".join(line.code)
    return f"{_path(line.parent) if line.parent else ''} {_bare(line.label)}"


@functools.lru_cache(maxsize=1 << 12)
def _bare(label: str) -> str:
    return fold(without_footnotes(label))


def jumps_among(
    workbooks: Iterable[tuple[Audited, Sequence[Factors]]],
) -> tuple[list[Finding], Counter[tuple[str, str]]]:
    """The findings, steepest first, and how many factors were compared in each file and tab."""
    dated = [each for each in workbooks if each[0].country and each[0].year.isdecimal()]
    jumps, compared = [], Counter[tuple[str, str]]()
    latest: dict[tuple[str, str, str], tuple[Factor, Factor | None]] = {}
    for workbook, tabs in sorted(dated, key=lambda each: int(each[0].year)):
        for factor in _factors(workbook, tabs):
            key = fold(workbook.country), factor.row.name, factor.column.id
            last, before_jump = latest.get(key, (None, None))
            # A year that stands out is one finding, though the factor jumps there and back.
            is_back = before_jump is not None and not _is_jump(before_jump, factor)
            jumped_from = last if last and not is_back and _is_jump(last, factor) else None
            latest[key] = factor, jumped_from
            compared[workbook.file, factor.column.table] += last is not None
            if jumped_from:
                jumps.append((jumped_from, factor))
    jumps.sort(key=lambda each: -_ratio(*each))
    return [_finding(*each) for each in jumps], +compared


def _factors(workbook: Audited, tabs: Sequence[Factors]) -> Iterator[Factor]:
    for tab in tabs:
        cells = zip(itertools.product(tab.rows, tab.columns), tab.numbers, strict=True)
        yield from (Factor(workbook, row, column, number) for (row, column), number in cells if number)


def _is_jump(before: Factor, after: Factor) -> bool:
    """A factor drifts, so the limit grows with the root of the years between."""
    years = max(1, int(after.workbook.year) - int(before.workbook.year))
    return _ratio(before, after) > 1 + after.column.limit / 100 * math.sqrt(years)


def _ratio(before: Factor, after: Factor) -> float:
    """Of the larger to the smaller. A change of sign beats all."""
    old, new = before.number, after.number
    return math.inf if old * new < 0 else max(old / new, new / old)


def _finding(before: Factor, after: Factor) -> Finding:
    workbook, row, column, number = after
    return Finding(
        file=workbook.file,
        country=workbook.country,
        year=workbook.year,
        table=column.table,
        cell=f"{column.letters}{row.number}",
        check=JUMP,
        published=number,
        computed=before.number,
        row=row.title,
        column=column.title,
        unit=column.unit,
        against=before.workbook.year,
    )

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
from interpreter.submissions.audit.findings import AuditedWorkbook, Finding
from interpreter.submissions.audit.plans import Plan
from interpreter.submissions.tables import OfficialTable, Page, PageLine

JUMP = "Jump in an implied factor"


class FactorColumn(NamedTuple):
    """A column of implied factors on one tab."""

    id: str
    table: str
    letters: str
    title: str
    unit: str
    limit_percent: float
    """How much a factor may change from one year to the next."""


class FactorRow(NamedTuple):
    name: str
    """It stays the same from year to year, wherever the row stands."""
    number: int
    title: str


class TabFactors(NamedTuple):
    """What is kept of a tab once its workbook is closed. A factor that is not there is 0."""

    columns: tuple[FactorColumn, ...]
    rows: tuple[FactorRow, ...]
    numbers: array[float]
    """Row by row."""


class _ImpliedFactor(NamedTuple):
    workbook: AuditedWorkbook
    row: FactorRow
    column: FactorColumn
    number: float


def factors_of(tables: Mapping[str, OfficialTable[Plan]]) -> Iterator[TabFactors]:
    """The implied factors of the finest lines. That of a total only follows the mix of its parts."""
    for name, table in tables.items():
        if not table.description.jumps:
            continue
        repeats: Counter[str] = Counter()
        for page in table.pages:
            lines = [line for line in page.lines if line.numbers and _is_finest(line)]
            rows = []
            for line in lines:
                path = _path(line)
                repeats[path] += 1
                rows.append(FactorRow(f"{name} {path} {repeats[path]}", line.row + 1, line.title))
            columns = tuple(_factor_columns(table.description, page))
            scales = {column.id: page.columns[column.id][1] for column in columns}
            numbers = [line.numbers.get(column, 0.0) / scale for line in lines for column, scale in scales.items()]
            yield TabFactors(columns, tuple(rows), array("d", numbers))


def _factor_columns(plan: Plan, page: Page) -> Iterator[FactorColumn]:
    for name, limit in plan.jumps.items():
        if name in page.columns:
            yield FactorColumn(name, page.name, page.letters(name), *plan.heading(page, name), limit)


def _is_finest(line: PageLine) -> bool:
    if line.code is None and line.parent and line.parent.has_coded_parts:
        return False
    return not any(part.numbers for part in line.parts)


def _path(line: PageLine) -> str:
    if line.code is not None:
        return ".".join(line.code)
    return f"{_path(line.parent) if line.parent else ''} {_bare(line.label)}"


@functools.lru_cache(maxsize=1 << 12)
def _bare(label: str) -> str:
    return fold(without_footnotes(label))


def jumps_among(
    workbooks: Iterable[tuple[AuditedWorkbook, Sequence[TabFactors]]],
) -> tuple[list[Finding], Counter[tuple[str, str]]]:
    """The findings, steepest first, and how many factors were compared in each file and tab."""
    dated = [(workbook, tabs) for workbook, tabs in workbooks if workbook.country and workbook.year.isdecimal()]
    jumps = []
    compared: Counter[tuple[str, str]] = Counter()
    latest: dict[tuple[str, str, str], tuple[_ImpliedFactor, _ImpliedFactor | None]] = {}
    for workbook, tabs in sorted(dated, key=lambda pair: int(pair[0].year)):
        for factor in _factors(workbook, tabs):
            key = fold(workbook.country), factor.row.name, factor.column.id
            last, before_jump = latest.get(key, (None, None))
            latest[key] = factor, None
            if last is None:
                continue
            compared[workbook.file, factor.column.table] += 1
            # A year that stands out is one finding, though the factor jumps there and back.
            is_back = before_jump is not None and not _is_jump(before_jump, factor)
            if not is_back and _is_jump(last, factor):
                latest[key] = factor, last
                jumps.append((last, factor))
    jumps.sort(key=lambda pair: -_ratio(*pair))
    return [_finding(before, after) for before, after in jumps], compared


def _factors(workbook: AuditedWorkbook, tabs: Sequence[TabFactors]) -> Iterator[_ImpliedFactor]:
    for tab in tabs:
        cells = zip(itertools.product(tab.rows, tab.columns), tab.numbers, strict=True)
        yield from (_ImpliedFactor(workbook, row, column, number) for (row, column), number in cells if number)


def _is_jump(before: _ImpliedFactor, after: _ImpliedFactor) -> bool:
    """A factor drifts, so the limit grows with the root of the years between."""
    years = max(1, int(after.workbook.year) - int(before.workbook.year))
    return _ratio(before, after) > 1 + after.column.limit_percent / 100 * math.sqrt(years)


def _ratio(before: _ImpliedFactor, after: _ImpliedFactor) -> float:
    """Of the larger to the smaller. A change of sign counts as the steepest."""
    old, new = before.number, after.number
    return math.inf if old * new < 0 else max(old / new, new / old)


def _finding(before: _ImpliedFactor, after: _ImpliedFactor) -> Finding:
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

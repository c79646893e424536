"""Implied factors that change more from one year to another than a factor plausibly does."""

from __future__ import annotations

import itertools
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from dsl.text import fold, without_footnotes
from interpreter.analysis.audit.findings import Audited, Finding
from interpreter.analysis.audit.lines import Cell, Line
from interpreter.analysis.audit.tables import Published

JUMP = "Jump in an implied factor"


class Factor(NamedTuple):
    """What is kept of a workbook once it is closed."""

    number: float
    limit: float
    """In percent, from one year to the next."""
    table: str
    cell: str
    row: str
    column: str
    unit: str


Factors = Mapping[str, Factor]


def factors_of(tables: Mapping[str, Published]) -> Factors:
    """By a name that holds from year to year. That of a total only follows the mix of its parts, and is left out."""
    factors: dict[str, Factor] = {}
    for name, table in tables.items():
        seen: Counter[str] = Counter()
        for line in (line for line in table.lines if table.plan.jumps and line.numbers and _is_finest(line)):
            path = f"{name} {_path(line)}"
            seen[path] += 1
            for column, limit in (
                (column, limit) for column, limit in table.plan.jumps.items() if line.numbers.get(column)
            ):
                cell, form = Cell(line, column), table.plan.sheet.columns[column]
                where = line.page.tab.name.strip(), cell.address, line.title, form.label or column, form.measure.text
                factors[f"{path} {seen[path]} {column}"] = Factor(cell.number, limit, *where)
    return factors


def _is_finest(line: Line) -> bool:
    is_broken_down_too = (
        line.code is None and line.parent and any(part.code and part.numbers for part in line.parent.parts)
    )
    return not is_broken_down_too and not any(part.numbers for part in line.parts)


def _path(line: Line) -> str:
    if line.code is not None:
        return ".".join(line.code)
    return f"{'.'.join(line.parent.code or ()) if line.parent else ''} {fold(without_footnotes(line.label))}"


def jumps_among(workbooks: Iterable[tuple[Audited, Factors]]) -> tuple[list[Finding], Counter[tuple[str, str]]]:
    """The findings, and how many factors were compared in each file and tab."""
    series: dict[tuple[str, str], list[tuple[Audited, Factor]]] = defaultdict(list)
    dated = [each for each in workbooks if each[0].country and each[0].year.isdecimal()]
    for workbook, factors in sorted(dated, key=lambda each: int(each[0].year)):
        for name, factor in factors.items():
            series[fold(workbook.country), name].append((workbook, factor))
    compared = Counter((workbook.file, factor.table) for years in series.values() for workbook, factor in years[1:])
    return [finding for years in series.values() for finding in _jumps(years)], compared


def _jumps(years: Sequence[tuple[Audited, Factor]]) -> Iterator[Finding]:
    """A year that stands out is one finding, though the factor jumps there and back."""
    is_back = False
    for at, (before, after) in enumerate(itertools.pairwise(years), 1):
        if is_back or not _is_jump(before, after):
            is_back = False
            continue
        is_back = at + 1 < len(years) and not _is_jump(before, years[at + 1])
        workbook, factor = after
        yield Finding(
            file=workbook.file,
            country=workbook.country,
            year=workbook.year,
            table=factor.table,
            cell=factor.cell,
            check=JUMP,
            published=factor.number,
            computed=before[1].number,
            row=factor.row,
            column=factor.column,
            unit=factor.unit,
            against=before[0].year,
        )


def _is_jump(before: tuple[Audited, Factor], after: tuple[Audited, Factor]) -> bool:
    """A factor drifts, so the limit grows with the root of the years between."""
    old, new = before[1].number, after[1].number
    years = max(1, int(after[0].year) - int(before[0].year))
    return old * new < 0 or max(old / new, new / old) > 1 + after[1].limit / 100 * math.sqrt(years)

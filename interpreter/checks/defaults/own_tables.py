"""A team's factor table that does not reach the lines it was made for, or that is in the wrong unit."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import polars as pl

from dsl.library import YAML_SUFFIXES, FileKind, identify, is_for_library, sources_in
from dsl.model import Factor, FactorTable, Lookup, Worksheet, figure, walk
from dsl.text import (
    COUNTRY,
    YEAR,
    DefinitionError,
    Diagnostic,
    Findings,
    Source,
    fold,
    listed,
    periods,
    phrase,
    warning,
)
from interpreter.binding import Sizes, table_entries
from interpreter.checks.defaults.inputs import defaults_of
from interpreter.checks.sizing import line_emissions
from interpreter.checks.wording import times
from interpreter.evaluating import Evaluation
from interpreter.series import Classes, not_null, surely


@dataclass(frozen=True, eq=False)
class _TableUse:
    """An input whose default looks into a table of the team's."""

    evaluation: Evaluation
    name: str
    lookup: Lookup
    table: FactorTable

    def entries_in(self, table: FactorTable) -> Classes[Factor | None]:
        numbers = {name.id: self.evaluation.cells[name.id].number for name in self.lookup.numbers}
        return table_entries(self.evaluation.lines, self.lookup, numbers, table)

    def has_entry_in(self, table: FactorTable) -> pl.Series:
        """Without the table that it falls back on."""
        return self.entries_in(replace(table, fallback=None)).where(bool)

    def takes_entry(self) -> pl.Series:
        """The lines with an entry whose unit fits. This is known without another search."""
        own = set(map(id, self.table.factors))
        return self.evaluation.factors(self.name, self.lookup).where(lambda entry: entry and id(entry.factor) in own)

    def asks(self) -> pl.Series:
        """The lines that take a default, and have come as far as the default with this table."""
        evaluation = self.evaluation
        positions = evaluation.lines.forms(self.name).spread(
            lambda form: next((at for at, default in enumerate(form.defaults) if self.lookup in walk(default)), None),
            pl.UInt8,
        )
        has_number = not_null(evaluation.cells[self.name].number)
        return surely(positions <= evaluation.chosen[self.name]) & ~evaluation.is_typed(self.name) & has_number

    def emissions(self) -> Sizes:
        return line_emissions(self.evaluation, self.name)


def _uses_of_own_tables(evaluation: Evaluation) -> Iterator[_TableUse]:
    tables = evaluation.lines.sheet.tables
    if all(table.source.shipped for table in tables.values()):
        return
    for name in evaluation.chosen:
        nodes = walk(*defaults_of(evaluation.lines, name))
        for lookup in dict.fromkeys(node for node in nodes if isinstance(node, Lookup)):
            if not tables[lookup.table].source.shipped:
                yield _TableUse(evaluation, name, lookup, tables[lookup.table])


def check_table_years(evaluation: Evaluation) -> None:
    """The team's table has a line's factor for other years only, so the line takes another default."""
    for use in _uses_of_own_tables(evaluation):
        if YEAR not in use.table.keys:
            continue
        falls_back = use.asks()
        if falls_back.any():
            falls_back &= use.has_entry_in(_without_years(use.table)) & ~use.takes_entry()
        if falls_back.any():
            falls_back &= ~use.has_entry_in(use.table)
        evaluation.lines.warn(falls_back, functools.partial(_describe_year, use), evaluation.findings, use.emissions)


def _without_years(table: FactorTable) -> FactorTable:
    at = table.keys.index(YEAR)
    factors = tuple(replace(factor, keys=factor.keys[:at] + factor.keys[at + 1 :]) for factor in table.factors)
    return replace(table, keys=table.keys[:at] + table.keys[at + 1 :], factors=factors)


def _describe_year(use: _TableUse, line: int) -> Diagnostic:
    lines, table = use.evaluation.lines, use.table
    words = {
        "table": table.id,
        "years": periods(factor.keys[table.keys.index(YEAR)] for factor in table.factors),
        "name": use.name,
        "value": use.evaluation.shown(use.name, line),
    }
    if YEAR in lines.cases:
        message = phrase(
            "your table {table} has values for {years}, and none for {line}, so {name} takes another default, {value}",
            line=lines.describe(line),
            **words,
        )
        fix = phrase("add the year to {file}", file=table.source.name)
    else:
        message = phrase(
            "your table {table} has values for {years}, and the data gives no year, "
            "so {name} takes another default, {value}",
            **words,
        )
        fix = phrase("add a column 'year'")
    return warning("fallback", message, lines.cell_to_correct(line, use.name), fix, cause=table.id)


def check_far_entries(evaluation: Evaluation) -> None:
    """An entry is so far from the one that its lines would otherwise take that its unit may be wrong."""
    lines = evaluation.lines
    for use in _uses_of_own_tables(evaluation):
        if not use.table.fallback:
            continue
        own = evaluation.factors(use.name, use.lookup).regroup(lambda entry: entry and entry.factor)
        pairs = own.paired(use.entries_in(use.table.fallback))
        for factor, usual in pairs.values:
            if not factor or not usual or not _is_far(factor, usual, lines.options.limit("far-off", "own_table")):
                continue
            emissions = use.emissions()
            served = emissions.amounts.abs().set(~pairs.where(lambda pair: pair[0] is factor), None)
            size = emissions.of(served.arg_max() or 0)
            message = _compare_entries(factor, usual)
            fix = phrase("check that it is in [{unit}]", unit=factor.unit)
            evaluation.findings.warning(
                "far off", message, factor.place, fix, cause=use.table.id, sheet=lines.sheet.id, size=size
            )


def _in_unit_of(factor: Factor, usual: Factor, estimate: str) -> float:
    return float(usual.unit.to(factor.unit) or 0) * (usual.number(estimate) or 0)


def _is_far(factor: Factor, usual: Factor, limit: float) -> bool:
    """From all of the usual range. A zero is meant, and is no wrong unit."""
    own = abs(factor.number("mid") or 0)
    ends = [abs(_in_unit_of(factor, usual, end)) for end in ("low", "high")]
    if not own or not _in_unit_of(factor, usual, "mid"):
        return False
    return own < min(ends) / limit or own > max(ends) * limit


def _compare_entries(factor: Factor, usual: Factor) -> str:
    other = _in_unit_of(factor, usual, "mid")
    ratio = abs((factor.number("mid") or 0) / other)
    if ratio > 1:
        return phrase(
            "this value is {times} times the default that it replaces ({default})",
            times=times(ratio),
            default=figure(other),
        )
    return phrase(
        "the default that this value replaces ({default}) is {times} times as much",
        times=times(1 / ratio),
        default=figure(other),
    )


def _check_countries(use: _TableUse) -> None:
    """The table lacks a country of the data, and has one that the data lacks. These may be two names for one."""
    lines, table = use.evaluation.lines, use.table
    if COUNTRY not in table.keys or COUNTRY not in lines.cases:
        return
    countries = [factor.keys[table.keys.index(COUNTRY)] for factor in table.factors]
    in_table = {fold(country): country for country in countries}
    in_data = {fold(country) for country in (*lines.cases[COUNTRY], "any")}
    unused = [country for folded, country in in_table.items() if folded not in in_data]
    if not unused or len(unused) == len(in_table):
        return
    own_countries = lines.by([COUNTRY], lambda codes: lines.names(COUNTRY, codes[COUNTRY])[0])

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "your table {table} has values for {unused}, which the data lacks, and none for {country}, "
            "so {name} takes another default",
            table=table.id,
            unused=listed(unused, most=4),
            country=own_countries[line],
            name=use.name,
        )
        fix = phrase("spell them alike if they are one country")
        return warning("fallback", message, lines.cell_to_correct(line, COUNTRY), fix, cause=table.id)

    falls_back = own_countries.where(lambda country: fold(country) not in in_table) & use.asks()
    lines.warn(falls_back, describe, use.evaluation.findings, use.emissions)


def check_unused_tables(evaluations: Iterable[Evaluation], expected: Iterable[FactorTable], findings: Findings) -> None:
    """No line has an entry in a table of the team's, though lines asked it, or it is `expected` to serve."""
    asked = {table.id: table for table in expected}
    used = set()
    for evaluation in evaluations:
        uses = list(_uses_of_own_tables(evaluation))
        for use in uses:
            _check_countries(use)
        for use in uses:
            if use.table.id in used or _is_used(use, findings):
                used.add(use.table.id)
            elif use.asks().any():
                asked[use.table.id] = use.table
    for table in asked.values():
        if table.id in used:
            continue
        message = phrase("no line takes a value from your table {table}", table=table.id)
        if table.keys:
            fix = phrase(
                "check that it is the table of a sheet in use, and that the data has its {keys}",
                keys=listed(table.keys),
            )
        else:
            fix = phrase("check that it is the table of a sheet in use")
        findings.warning("table", message, table.source.start, fix)


def check_tables_beside(sheet: Worksheet, findings: Findings) -> None:
    """A table lies beside a sheet of the team's, and a shipped table with the same id is used in its place."""
    shipped = {name: table.source for name, table in sheet.tables.items() if table.source.shipped}
    if sheet.source.shipped or not sheet.source.path or not shipped:
        return
    folder = Path(sheet.source.name).parent
    for (kind, name), source in _definitions_in(folder):
        if kind == "table" and name in shipped and source.checksum != shipped[name].checksum:
            message = phrase("{file} is not used: the shipped table {table} comes first", file=source.name, table=name)
            fix = phrase("to use yours, pass --sheets {folder}", folder=folder)
            findings.warning("table", message, source.start, fix, sheet=sheet.id)


def _definitions_in(folder: Path) -> Iterator[tuple[tuple[FileKind, str], Source]]:
    """The YAML files at the top of a folder, as far as they can be read."""
    for path in sorted(folder.glob("[!.]*")):
        if path.suffix.lower() in YAML_SUFFIXES and is_for_library(path) and not path.is_symlink():
            with contextlib.suppress(DefinitionError):
                yield from [(identify(source), source) for source in sources_in(path)]


def _is_used(use: _TableUse, findings: Findings) -> bool:
    """A table that has had a `fallback` warning counts as used, so that it gets no second one."""
    if use.takes_entry().any():
        return True
    is_told = any(found.kind == "fallback" and found.cause == use.table.id for found in findings.diagnostics)
    return is_told or use.has_entry_in(use.table).any()

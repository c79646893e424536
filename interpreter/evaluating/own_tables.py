"""Warnings on a team's factor table that does not reach the lines it was made for, or is in the wrong unit."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace

import polars as pl

from dsl.model import Factor, FactorTable, Lookup, figure, walk
from dsl.text import COUNTRY, YEAR, Diagnostic, Findings, fold, listed, periods, phrase, warning
from interpreter.binding import table_entries
from interpreter.evaluating.columns import Evaluation
from interpreter.evaluating.sizing import report_on, stakes
from interpreter.series import not_null, surely

_FAR = 100
"""Nearer than for a typed value, since an entry serves every year and no other shows it up."""


def _own_lookups(evaluation: Evaluation) -> Iterator[tuple[str, Lookup, FactorTable]]:
    sheet = evaluation.lines.sheet
    for name in evaluation.chosen if any(not table.source.shipped for table in sheet.tables.values()) else ():
        nodes = walk(*(formula for form in evaluation.lines.forms(name).values for formula in form.defaults))
        for node in dict.fromkeys(node for node in nodes if isinstance(node, Lookup)):
            if not sheet.tables[node.table].source.shipped:
                yield name, node, sheet.tables[node.table]


def _has_entry(evaluation: Evaluation, node: Lookup, table: FactorTable) -> pl.Series:
    """Without what it falls back on."""
    numbers = {each.id: evaluation.cells[each.id].number for each in node.numbers}
    return table_entries(evaluation.lines, node, numbers, replace(table, fallback=None)).where(bool)


def _takes_entry(evaluation: Evaluation, name: str, node: Lookup, table: FactorTable) -> pl.Series:
    """Those of the lines with an entry whose unit fits, which is known without another search."""
    own = set(map(id, table.factors))
    return evaluation.factors(name, node).where(lambda entry: entry and id(entry.factor) in own)


def _asks(evaluation: Evaluation, name: str, node: Lookup) -> pl.Series:
    """The lines that take a default, and have got as far as the one with this table."""
    positions = evaluation.lines.forms(name).spread(
        lambda form: next((at for at, each in enumerate(form.defaults) if node in walk(each)), None), pl.UInt8
    )
    has_number = not_null(evaluation.cells[name].number)
    return surely(positions <= evaluation.chosen[name]) & ~evaluation.is_typed(name) & has_number


def caution_on_years(evaluation: Evaluation) -> None:
    """A line whose factor the team's table has for other years only, so that it takes another default."""
    lines = evaluation.lines
    for name, node, table in _own_lookups(evaluation):
        if YEAR not in table.keys or not (asks := _asks(evaluation, name, node)).any():
            continue
        at = table.keys.index(YEAR)
        factors = tuple(replace(each, keys=each.keys[:at] + each.keys[at + 1 :]) for each in table.factors)
        timeless = replace(table, keys=table.keys[:at] + table.keys[at + 1 :], factors=factors)
        passed = _has_entry(evaluation, node, timeless) & asks & ~_takes_entry(evaluation, name, node, table)
        if not passed.any():
            continue
        passed &= ~_has_entry(evaluation, node, table)
        years = periods(each.keys[at] for each in table.factors)

        def falls_back(line: int) -> Diagnostic:
            lacking = (
                phrase("none for {describe}", describe=lines.describe(line))
                if YEAR in lines.cases
                else phrase("the data gives no year")
            )
            message = phrase(
                "your table {id} has values for {years}, and {lacking}", id=table.id, years=years, lacking=lacking
            )
            message += phrase(
                ", so {name} takes another default, {shown}", name=name, shown=evaluation.shown(name, line)
            )
            fix = (
                phrase("add the year to {name}", name=table.source.name)
                if YEAR in lines.cases
                else phrase("add a column '{year}'", year=YEAR)
            )
            return warning("fallback", message, lines.place(line, name), fix, cause=table.id)

        report_on(lines, passed, falls_back, evaluation.findings, lambda: stakes(evaluation, name))


def caution_on_far_entries(evaluation: Evaluation) -> None:
    """An entry that is likely in the wrong unit, by the one that its lines would otherwise take."""
    lines = evaluation.lines
    for name, node, table in _own_lookups(evaluation):
        if not table.fallback:
            continue
        numbers = {each.id: evaluation.cells[each.id].number for each in node.numbers}
        own = evaluation.factors(name, node).regroup(lambda entry: entry and entry.factor)
        pairs = own.paired(table_entries(lines, node, numbers, table.fallback))
        for factor, usual in pairs.values:
            if factor and usual and (other := _far_from(factor, usual)):
                message = phrase(
                    "this value is over a hundred times off the {other} that it takes the place of", other=figure(other)
                )
                fix = phrase("check that it is in [{unit}]", unit=factor.unit)
                evaluation.findings.warning("far off", message, factor.place, fix, cause=table.id, sheet=lines.sheet.id)


def _far_from(factor: Factor, usual: Factor) -> float | None:
    """The usual value in the unit of the factor, if all its range is far off. A zero is a statement, and no slip."""
    own, scale = factor.number("mid"), float(usual.unit.to(factor.unit) or 0)
    ends = [abs(scale * (usual.number(end) or 0)) for end in ("low", "high")]
    if not own or not max(ends) or min(ends) / _FAR <= abs(own) <= max(ends) * _FAR:
        return None
    return scale * (usual.number("mid") or 0)


def _caution_on_countries(evaluation: Evaluation) -> None:
    """A country that the team's table lacks, while the table has one that the data lacks: two names, most likely."""
    lines = evaluation.lines
    for name, node, table in _own_lookups(evaluation):
        if COUNTRY not in table.keys or COUNTRY not in lines.cases:
            continue
        named = {fold(key): key for key in (each.keys[table.keys.index(COUNTRY)] for each in table.factors)}
        present = {fold(each) for each in (*lines.cases[COUNTRY], "any")}
        if not (idle := [key for folded, key in named.items() if folded not in present]) or len(idle) == len(named):
            continue
        countries = lines.by([COUNTRY], lambda codes: lines.names(COUNTRY, codes[COUNTRY])[0])

        def falls_back(line: int) -> Diagnostic:
            message = phrase(
                "your table {id} has values for {idle}, which the data lacks", id=table.id, idle=listed(idle, most=4)
            )
            message += phrase(
                ", and none for {countries}, so {name} takes another default", countries=countries[line], name=name
            )
            fix = phrase("spell them alike if they are one country")
            return warning("fallback", message, lines.place(line, name), fix, cause=table.id)

        where = countries.where(lambda each: fold(each) not in named) & _asks(evaluation, name, node)
        report_on(lines, where, falls_back, evaluation.findings, lambda: stakes(evaluation, name))


def caution_on_unused(evaluations: Iterable[Evaluation], expected: Iterable[FactorTable], findings: Findings) -> None:
    """A team's table that no line has an entry in, though lines asked it or it is `expected` to serve."""
    asked, used = {table.id: table for table in expected}, set()
    for evaluation in evaluations:
        _caution_on_countries(evaluation)
        for name, node, table in _own_lookups(evaluation):
            # One that goes by year is spoken of line by line.
            is_used = table.id in used or _takes_entry(evaluation, name, node, table).any()
            if is_used or _is_told(table, findings) or _has_entry(evaluation, node, table).any():
                used.add(table.id)
            elif _asks(evaluation, name, node).any():
                asked[table.id] = table
    for table in (table for name, table in asked.items() if name not in used):
        message = phrase("no line takes a value from your table {id}", id=table.id)
        fix = phrase("check that it is the table of a sheet in use")
        fix += phrase(", and that the data has its {keys}", keys=listed(table.keys)) if table.keys else ""
        findings.warning("table", message, table.source.start, fix)


def _is_told(table: FactorTable, findings: Findings) -> bool:
    return any(each.kind == "fallback" and each.cause == table.id for each in findings.diagnostics)

"""The sheets of an inventory, evaluated and checked in groups that no link joins."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import polars as pl

from dsl.library import Library, scheme_of
from dsl.model import Link, Worksheet
from dsl.text import DataError, Findings
from interpreter.binding import Lines, Options
from interpreter.checks import check_columns, needs_totals
from interpreter.checks.ledger import check_handovers
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import DEFAULT_GWP, Links, Summary, add_up_inventory, with_cases
from interpreter.running.inventory.choosing import is_owed
from interpreter.running.inventory.remembering import Memory
from interpreter.running.sheet import checked_totals, concluded


class Evaluated(NamedTuple):
    sheets: dict[str, EvaluatedSheet]
    """Those that have lines."""
    pairs: dict[tuple[str, str, Link], pl.DataFrame]
    """The lines that each link joins."""


@dataclass
class Evaluator:
    lines: Mapping[str, Lines]
    """As they were read. They are left unchanged."""
    cases: Mapping[str, pl.Series]
    known: Mapping[str, Worksheet]
    """The sheets that concern the inventory, with data or without."""
    library: Library
    options: Options

    def evaluate(self, memory: Memory, findings: Findings) -> Evaluated:
        sheets, pairs = Evaluated({}, {})
        for names in _linked_groups({name: lines.sheet for name, lines in self.lines.items()}):
            inputs = functools.partial(self._inputs_of, names)
            group = memory.recall(names, inputs, functools.partial(self._evaluate_group, names), findings)
            sheets |= group.sheets
            pairs |= group.pairs
        for result in sheets.values():
            result.evaluation.findings = findings
        return Evaluated({name: sheets[name] for name in self.lines if name in sheets}, pairs)

    def _inputs_of(self, names: tuple[str, ...]) -> object:
        """A sheet that reads the summary depends on all the others."""
        reads_summary = any(self.lines[name].sheet.summary_totals for name in names)
        return [self.lines[name] for name in (self.lines if reads_summary else names)], self._shared_inputs

    @functools.cached_property
    def _shared_inputs(self) -> object:
        """A link also looks at other sheets, for the group of a row that the data has made up."""
        own_rows = [
            (axis, known_rows.rows)
            for lines in self.lines.values()
            for axis, known_rows in lines.axis_rows.items()
            if known_rows.has_own_rows
        ]
        return [(key, values.to_list()) for key, values in self.cases.items()], list(self.known), own_rows

    def _evaluate_group(self, names: tuple[str, ...], findings: Findings) -> Evaluated:
        lines = {name: self._working_copy(name) for name in names}
        reads_summary = any(of_sheet.sheet.summary_totals for of_sheet in lines.values())
        links = Links(lines, findings, self.summary_to_read if reads_summary else None, self.lines.values())
        check_handovers(links, self._takers(links))
        sheets = {}
        for name in names:
            evaluation = links.evaluations[name]
            if not evaluation.lines.height:
                continue
            check_columns(evaluation)
            # Otherwise the totals are added up when a message or a report needs them.
            if needs_totals(evaluation):
                sheets[name] = concluded(evaluation, checked_totals(evaluation))
            else:
                sheets[name] = EvaluatedSheet(evaluation)
        return Evaluated(sheets, links.pairs)

    def _working_copy(self, name: str) -> Lines:
        """Links add rows and units to the lines that they reach."""
        lines = self.lines[name]
        axis_rows = {axis: known_rows.copy() for axis, known_rows in lines.axis_rows.items()}
        return with_cases(replace(lines, axis_rows=axis_rows, units=list(lines.units)), self.cases)

    def _takers(self, links: Links) -> Iterator[Lines]:
        """The lines of each sheet that is owed an amount. An auxiliary sheet is owed none without its file."""
        for name, sheet in self.known.items():
            if name in links.evaluations:
                yield links.evaluations[name].lines
            elif any(links.carries_amount(link) for _, link in sheet.links()) and is_owed(sheet, self.known):
                yield with_cases(Lines.blank(sheet, self.library, self.options), self.cases)

    @functools.cached_property
    def summary_to_read(self) -> Summary | None:
        """For the sheets that take a total of the summary, the summary without them. None if there are none."""
        readers = [lines.sheet for lines in self.lines.values() if lines.sheet.summary_totals]
        if not readers:
            return None
        others = {
            name: self._working_copy(name) for name, lines in self.lines.items() if not lines.sheet.summary_totals
        }
        # Every fault is found again when all the sheets are evaluated.
        findings = Findings()
        evaluations = Links(others, findings).evaluations
        evaluated = {name: EvaluatedSheet(found) for name, found in evaluations.items() if found.lines.height}
        if not any(result.sheet.reports for result in evaluated.values()):
            return None
        gwp = self.options.gwp or DEFAULT_GWP
        scheme = self.options.categories or scheme_of(readers[0])
        with contextlib.suppress(DataError):
            return add_up_inventory(evaluated, self.cases, self.library, gwp, scheme, findings, False).summary
        return None


def _linked_groups(sheets: Mapping[str, Worksheet]) -> list[tuple[str, ...]]:
    """The sheets that links join, directly or through others. Each group has them in the given order."""
    group_of = {name: {name} for name in sheets}
    for name, sheet in sheets.items():
        for other in sheet.linked_sheets & sheets.keys():
            merged = group_of[name] | group_of[other]
            group_of.update(dict.fromkeys(merged, merged))
    return list(dict.fromkeys(tuple(other for other in sheets if other in group_of[name]) for name in sheets))

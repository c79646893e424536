"""A run as the page shows it: the tables of the report, the trend, and a revision's effect."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any, Literal

import polars as pl

from dsl.model import figure
from dsl.text import TOTAL, YEAR
from gigagram.editor.workbench.explaining import Addresses
from gigagram.editor.workbench.leads import completeness_leads
from gigagram.editor.workbench.protocol import answers, questions
from interpreter.analysis import Difference, causes
from interpreter.evaluating import EvaluatedSheet, Line, Value
from interpreter.inventory import COMPLETENESS, Summary
from interpreter.messages import Appendix, Translator
from interpreter.running import Run, query_of
from interpreter.series import flags_of
from interpreter.writing.tables import OutputTable, SummaryTables, Wording, appendix_table, as_listed, sheet_tables

_INDEX = "#index"
_LINES_TOGETHER = 40
"""Up to so many lines, all the cases of a sheet that runs alone stand in one table."""
_IN_THE_GRID = "note"
"""The kind of column that the page leaves out, since it shows the data's own notes with the data."""
_MOST_LINES = 500
_MOST_CAUSES = 6

_Leads = Sequence[Sequence[questions.Lead | None]]


class _Showing:
    """The tables of one case of a sheet or of the summary."""

    def __init__(self, run: Run, table: EvaluatedSheet | Summary, wanted_case: str, say: Translator) -> None:
        self._run, self._say = run, say
        self._wording, self._addresses = Wording(run, say), Addresses(run)
        keys = list(table.cases)
        frame = query_of(table, _INDEX, blank_zeros=False).select(*keys, _INDEX).collect()
        self.cases: dict[str, Mapping[str, str]] = {}
        if keys and (run.summary or table.height > _LINES_TOGETHER):
            every = frame.select(keys).unique(maintain_order=True).tail(_MOST_LINES).iter_rows(named=True)
            self.cases = {", ".join(case.values()): case for case in every}
        self.case = self.cases.get(wanted_case) or next(reversed(self.cases.values()), {})
        indices = frame.filter(True, *(pl.col(key) == value for key, value in self.case.items()))[_INDEX]
        shown = indices if isinstance(table, Summary) else indices.head(_MOST_LINES)
        self._lines: list[Line] = [table.line(index) for index in shown]
        self._left_out = len(indices) - len(shown)

    def sheet(self, result: EvaluatedSheet) -> answers.Section:
        *earlier, last = sheet_tables(result, self._lines, self._wording, names_cases=not self.case)
        tables = [*map(self._table, earlier), self._table(last, left_out=self._left_out)]
        remarks = self._run.remarks if result is self._run.main else ()
        return answers.Section("", self._say("Worksheet"), tables, list(map(self._wording.remark, remarks)), True)

    def summary(self, tables: SummaryTables) -> list[answers.Section]:
        remarks = list(map(self._wording.remark, self._run.remarks))
        in_full = tables.in_full(self._lines, tables.main_masses(self._lines))
        sections = [answers.Section("", self._say("Summary"), [self._table(in_full)], remarks, True)]
        case = tuple(self.case.values())
        if len(tables.outline.years(case)) > 1:
            by_year = self._table(tables.by_year(case))
            sections.append(answers.Section("years", self._say("Trend"), [by_year], [], True))
        return sections

    def trend(self, tables: SummaryTables) -> list[answers.YearTotal]:
        unit = tables.summary.columns["co2e"].measure
        totals = []
        for title, keys in self.cases.items():
            if YEAR in keys and {**keys, YEAR: self.case[YEAR]} == self.case:
                case = tuple(keys.values())
                amount = tables.outline.amount(case, TOTAL)
                number = self._wording.rounded(Value(amount), 0 if abs(amount or 0) >= 1000 else 2)
                has_gaps = (TOTAL, TOTAL) in tables.gaps.get(case, ())
                totals.append(answers.YearTotal(keys[YEAR], title, amount, f"{number or '–'} {unit}", has_gaps))
        return totals

    def appendix(self, appendix: Appendix) -> answers.Section:
        listed, summary = as_listed(appendix), self._run.summary
        case, title = dict(self.case), self._say(listed.title)
        if YEAR in case and YEAR in listed.frame and listed.frame.height and case[YEAR] not in listed.frame[YEAR]:
            # A new year has no recalculations yet.
            case[YEAR] = max(listed.frame[YEAR])
            title = f"{title}, {case[YEAR]}"
        leads = completeness_leads(listed.frame, summary, self.case) if summary and listed.id == COMPLETENESS else ()
        table = appendix_table(listed, self._wording, case)
        shown = dataclasses.replace(table, rows=table.rows[:_MOST_LINES])
        tables = [self._table(shown, leads, len(table.rows) - len(shown.rows))]
        remarks = list(map(self._wording.remark, listed.remarks))
        return answers.Section(listed.id, title, tables, remarks, False)

    def totals_with_uncertainty(self, tables: SummaryTables) -> answers.Section:
        table = self._table(tables.by_gas(tuple(self.case.values())))
        return answers.Section("", self._say("Summary"), [table], [], True)

    def _table(self, table: OutputTable, leads: _Leads = (), left_out: int = 0) -> answers.ShownTable:
        wording, rows = self._wording, []
        for row_index, row in enumerate(table.rows):
            cells = [
                answers.TableCell(
                    text=wording.cell(cell, column.kind),
                    detail=cell.detail,
                    mark=cell.mark,
                    spread=wording.spread(cell.spread),
                    figure=self._addresses.of(cell.source) if cell.source and not cell.is_empty else None,
                    lead=leads[row_index][position] if leads else None,
                )
                for position, (cell, column) in enumerate(zip(row.cells, table.columns, strict=True))
                if column.kind != _IN_THE_GRID
            ]
            rows.append(answers.TableRow(row.style, row.depth, row.section, row.memo, cells))
        columns = [
            answers.TableColumn(column.name, column.label, column.unit, column.formula, column.kind, column.mark)
            for column in table.columns
            if column.kind != _IN_THE_GRID
        ]
        return answers.ShownTable(table.caption, list(table.notes), columns, rows, left_out)


def result_of(run: Run, sheet: str | None, case: str, say: Translator) -> answers.ShownResult | None:
    """One case of that sheet, or else of the run's main table with its appendices. None if the sheet has no line."""
    table = run.evaluated.get(sheet) if sheet else run.main
    if table is None:
        return None
    showing = _Showing(run, table, case, say)
    if isinstance(table, Summary):
        tables = SummaryTables(table, Wording(run, say))
        sections, trend = showing.summary(tables), showing.trend(tables)
    else:
        sections, trend = [showing.sheet(table)], []
    if table is run.main:
        sections += map(showing.appendix, run.appendices)
    return answers.ShownResult(list(showing.cases), ", ".join(showing.case.values()), sections, trend)


def appendix_sections(run: Run, plain: Run, case: str, say: Translator) -> list[answers.Section]:
    """What an analysis has added to the `plain` run."""
    showing, wording = _Showing(run, run.main, case, say), Wording(run, say)
    known = {appendix.id for appendix in plain.appendices}
    added = [appendix for appendix in run.appendices if appendix.id not in known]
    sections = [
        showing.appendix(appendix) for appendix in sorted(added, key=lambda each: each is not run.main_appendix)
    ]
    if run.summary and run.options.uncertainty:
        sections.insert(0, showing.totals_with_uncertainty(SummaryTables(run.summary, wording)))
    remarks = [wording.remark(remark) for remark in run.remarks if remark not in plain.remarks]
    remarks += [say(warning.message) for warning in run.warnings if warning not in plain.warnings]
    for section in sections[:1]:
        if run.summary and run.options.key_categories:
            section.tables[0].notes.extend(SummaryTables(run.summary, wording).notes([tuple(showing.case.values())]))
        section.remarks.extend(remarks)
    return sections


def moved_totals(against: Literal["saved", "shipped"], change: Difference, say: Translator) -> answers.Effect:
    """The totals that have moved, those of the latest case first, and why."""
    wording, columns = Wording(change.new, say), {**change.old.main.columns, **change.new.main.columns}

    def signed(number: float | None, digits: int) -> str:
        sign = "+" if (number or 0) > 0 else ""
        return sign + wording.numbers(figure(number, digits=digits)).replace("-", "−")

    def total(row: Mapping[str, Any]) -> answers.MovedTotal:
        column = columns[row["column"]]
        where = [row[key] for key in change.keys[:-1] if row[key] not in (None, TOTAL)]
        old, new = (wording.figure(Value(row[side], row[flags_of(side)])) or "–" for side in ("old", "new"))
        return answers.MovedTotal(
            name=" · ".join(filter(None, [say(column.label) or column.id, ", ".join(where)])),
            unit=wording.unit(column.measure),
            old=old,
            new=new,
            change=signed(row["change"], 6),
            percent=f"{signed(row['percent'], 3)} %" if row["percent"] is not None else "",
        )

    totals = change.totals.tail(_MOST_LINES)
    rows = (totals.reverse() if change.new.main.cases else totals).iter_rows(named=True)
    found = causes(change) if change.frame.height else []
    told = [wording.remark(cause) for cause in found[:_MOST_CAUSES]]
    if len(found) > _MOST_CAUSES:
        told.append("…")
    return answers.Effect(against, change.frame.height, list(map(total, rows)), told)

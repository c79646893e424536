"""Warnings on what the summary's sums leave out."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.model import UNCOUNTED, Worksheet, spell_keys
from dsl.text import GAS, Diagnostic, Findings, listed, phrase, warning
from interpreter.evaluating import EvaluatedSheet, about, report_on, result_of, stakes
from interpreter.inventory.ledger import Ledger
from interpreter.inventory.reporting import CATEGORY, EMISSIONS, FLAGS, GAS_CODE, LINE, SHEET
from interpreter.inventory.summary import Summary
from interpreter.series import marked, report, surely


def caution_on_gaps(summary: Summary, results: Mapping[str, EvaluatedSheet], findings: Findings) -> None:
    """The lines that are NE or C beside other sheets' numbers. Beside its own, a sheet has warned already."""
    frame, has_number = summary.counted, pl.col(EMISSIONS).is_not_null()
    if not (uncounted := (frame[FLAGS] & UNCOUNTED) > 0).any():
        return
    # All gases with a warming potential meet in one sum.
    warming = [code for code, row in enumerate(summary.rows[GAS]) if row.id in summary.potentials]
    sums = pl.when(~pl.col(GAS_CODE).is_in(warming)).then(GAS_CODE)
    short = has_number.any().over(*summary.cases, sums) & ~has_number.any().over(*summary.cases, GAS_CODE, SHEET)

    def gap(index: int) -> Diagnostic:
        row = frame.row(index, named=True)
        lines, keys = results[row[SHEET]].lines, spell_keys(row[FLAGS] & UNCOUNTED)
        message = phrase(
            "the summary's totals leave out {describe}, which is {keys}", describe=lines.describe(row[LINE]), keys=keys
        )
        return warning(
            "left out",
            message,
            lines.place(row[LINE]),
            phrase("give an estimate if there is one"),
            **about(lines, row[LINE], keys),
        )

    untold = uncounted & frame.select(short).to_series()
    for name in frame[SHEET].filter(untold).unique():
        has_had_warning = results[name].evaluation.lacks_default().arg_true()
        untold &= ~((frame[SHEET] == name) & frame[LINE].is_in(has_had_warning.implode()))
    report(findings, untold, gap)


def caution_on_unreported(
    result: EvaluatedSheet, entries: pl.DataFrame | None, known: Mapping[str, Worksheet], findings: Findings
) -> None:
    """The lines of a team's own sheet that no `report` is for. What links hand on is followed elsewhere."""
    lines, sheet = result.lines, result.sheet
    if sheet.source.shipped or any(link.sheet == sheet.id for each in known.values() for _, link in each.links()):
        return
    if entries is None:
        # One that draws on other sheets shows their figures in another way.
        if not any(sheet.links()):
            message = phrase(
                "sheet {id} reports nothing and no link takes its figures, so the summary has none of them", id=sheet.id
            )
            fix = phrase("give it a statement such as 'report E as CO2 under 2A1'")
            findings.warning("lost", message, lines.place(0), fix, sheet=sheet.id)
        return

    def unreported(line: int) -> Diagnostic:
        message = phrase(
            "no 'report' of sheet {id} is for {describe}, so the summary leaves it out",
            id=sheet.id,
            describe=lines.describe(line),
        )
        return warning(
            "lost", message, lines.place(line), phrase("report it too, or make the row a memo item"), cause="report"
        )

    has_amount = surely(result.evaluation.cells[result_of(sheet)].number != 0)
    left = has_amount & lines.is_reported & ~lines.is_memo & ~marked(entries[LINE], lines.height)
    report_on(lines, left, unreported, findings, lambda: stakes(result.evaluation))


def caution_on_absent_gases(result: EvaluatedSheet, ledger: Ledger, findings: Findings) -> None:
    """A file in which every line names its gas, and none a greenhouse gas that the sheet has for all its rows."""
    lines, sheet = result.lines, result.sheet
    axis = next((axis for axis in sheet.axes_of("each") if axis.id == GAS and not axis.required), None)
    if axis is None or sheet.id not in ledger.by_sheet or any(block.omissions for block in sheet.blocks):
        return
    own = ledger.by_sheet[sheet.id].filter(pl.col(EMISSIONS) != 0)
    named = {row.id for row in lines.rows(GAS).values}
    absent = [row.id for row in axis.leaves if row.id not in named and ledger.potentials.get(row.id)]
    if not absent or not own.height:
        return
    # Another sheet may give those gases for the same sources.
    mine = set(own[CATEGORY])
    beside = {
        ledger.gases[gas].id
        for category, gas in ledger.entries.select(CATEGORY, GAS_CODE).unique().rows()
        if any(category == each or ledger.holds(category, each) or ledger.holds(each, category) for each in mine)
    }
    if absent := [gas for gas in absent if gas not in beside]:
        message = phrase(
            "sheet {id} has no line for {absent}, which is then not counted", id=sheet.id, absent=listed(absent, "or")
        )
        fix = phrase(
            "if the amounts hold for every gas, give them on lines with no {gas}; or add lines with a notation key",
            gas=GAS,
        )
        findings.warning("copies", message, ledger.place(own), fix, sheet=sheet.id)

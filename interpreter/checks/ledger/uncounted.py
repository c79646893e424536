"""What the summary's totals leave out: lines that are NE or C, lines that no `report` is for, and whole gases."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from dsl.model import KEYS, Row, Worksheet, spell_keys
from dsl.text import GAS, Diagnostic, Findings, listed, phrase, warning
from interpreter.binding import Lines
from interpreter.checks.sizing import line_emissions, result_of
from interpreter.checks.values import advice_on_keys, cell_with_key, needs_no_warning
from interpreter.evaluating import EvaluatedSheet, Evaluation, compute_columns
from interpreter.inventory import Ledger, Summary, gases_beside, keys_left_out
from interpreter.series import any_of, surely


def check_left_out_lines(summary: Summary, findings: Findings) -> None:
    """The lines that are NE or C beside other sheets' numbers. Beside its own numbers, a sheet has warned already."""
    for sheet, keys in keys_left_out(summary).items():
        evaluation = summary.ledger.evaluated[sheet].evaluation
        lines = evaluation.lines

        def describe(line: int) -> Diagnostic:
            spelt = spell_keys(keys[line])
            message = phrase(
                "the summary's totals leave out {line}, which is {keys}", line=lines.describe(line), keys=spelt
            )
            return warning("left out", message, cell_with_key(lines, line), advice_on_keys(keys[line]), cause=spelt)

        lines.warn((keys > 0) & ~needs_no_warning(evaluation), describe, findings)


def check_unreported_lines(
    result: EvaluatedSheet, ledger: Ledger, known: Mapping[str, Worksheet], findings: Findings
) -> None:
    """The lines of a team's own sheet that no `report` is for. What links hand on is checked with the links."""
    lines, sheet = result.lines, result.sheet
    if sheet.source.shipped or any(link.sheet == sheet.id for other in known.values() for _, link in other.links()):
        return
    if not sheet.reports:
        # A sheet that draws on others shows their figures in another way.
        if not any(sheet.links()):
            message = phrase(
                "sheet {sheet} reports nothing and no link takes its figures, so the summary has none of them",
                sheet=sheet.id,
            )
            fix = phrase("give it a statement such as 'report E as CO2 under 2A1'")
            findings.warning("lost", message, lines.place(0), fix, sheet=sheet.id)
        return

    def describe(line: int) -> Diagnostic:
        message = phrase(
            "no 'report' of sheet {sheet} is for {line}, so the summary leaves it out",
            sheet=sheet.id,
            line=lines.describe(line),
        )
        return warning("lost", message, None, phrase("report it too, or make the row a memo item"), cause="report")

    has_amount = surely(result.evaluation.cells[result_of(sheet)].number != 0)
    is_left = has_amount & lines.is_reported & ~lines.is_memo & ~ledger.has_entry(sheet.id)
    lines.warn(is_left, describe, findings, lambda: line_emissions(result.evaluation))


def check_absent_gases(result: EvaluatedSheet, ledger: Ledger, findings: Findings) -> None:
    """Every line of a file names its gas, and none names a greenhouse gas that its rows give off too."""
    lines, sheet = result.lines, result.sheet
    axis = next((axis for axis in sheet.axes_of("each") if axis.id == GAS and not axis.required), None)
    if axis is None or sheet.id not in ledger.by_sheet or any(block.omissions for block in sheet.blocks):
        return
    named = {row.id for row in lines.rows(GAS).values}
    absent = [row for row in axis.leaves if row.id not in named and ledger.potentials.get(row.id)]
    if not absent:
        return
    entries, beside = gases_beside(ledger, sheet.id)
    gases = [gas.id for gas in absent if gas.id not in beside and _may_be_emitted(lines, gas)]
    if gases and entries.height:
        message = phrase(
            "sheet {sheet} has no line for {gases}, which is then not counted",
            sheet=sheet.id,
            gases=listed(gases, "or"),
        )
        fix = phrase(
            "if the amounts hold for every gas, give them on lines with no gas; or add lines with a notation key"
        )
        findings.warning("copies", message, ledger.place(entries), fix, sheet=sheet.id)


def _may_be_emitted(lines: Lines, gas: Row) -> bool:
    """False if the sheet's own defaults say NA or NO for that gas on all these lines."""
    as_that_gas = lines.with_code(GAS, lines.axis_rows[GAS].code_of(gas.id))
    trial = Evaluation(replace(as_that_gas, fields={}, frame=as_that_gas.frame.drop(*lines.fields)), Findings(most=1))
    compute_columns(trial)
    does_not_occur = [trial.cells[name].has(KEYS["NA"] | KEYS["NO"]) for name in lines.sheet.columns]
    return not any_of(does_not_occur, lines.height).all()

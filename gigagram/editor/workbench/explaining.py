"""Where one figure comes from, as the page shows it."""

from __future__ import annotations

from gigagram.editor.workbench.protocol import answers, questions
from gigagram.editor.workbench.spots import Spots
from interpreter.evaluating import Line
from interpreter.messages import Translator
from interpreter.running import Run
from interpreter.tracing import Cell, Explainer, Step
from interpreter.writing.tables import Wording

_MOST_OPERANDS = 200


class Addresses:
    """A figure's address names its case and rows too, so that it is found again when lines come and go."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._keys: dict[tuple[str, int], str] = {}

    def of(self, cell: Cell) -> questions.FigureAddress:
        if (cell.sheet, cell.line) not in self._keys:
            self._keys[cell.sheet, cell.line] = _key_of(self._run.table(cell.sheet).line(cell.line))
        return cell.sheet, cell.line, cell.column, self._keys[cell.sheet, cell.line]

    def find(self, address: questions.FigureAddress) -> Cell | None:
        """None if an edit has taken the figure away."""
        name, index, column, key = address
        table = {self._run.main.id: self._run.main, **self._run.evaluated}.get(name)
        if table is None or column not in table.columns:
            return None
        if 0 <= index < table.height and _key_of(table.line(index)) == key:
            return Cell(name, index, column)
        return next((Cell(name, line.index, column) for line in table if _key_of(line) == key), None)


def _key_of(line: Line) -> str:
    return "\t".join([str(line.kind), *line.case.values(), *(row.id for row in line.rows.values())])


def explanation(
    run: Run, address: questions.FigureAddress, spots: Spots, say: Translator
) -> answers.Explanation | None:
    addresses = Addresses(run)
    cell = addresses.find(address)
    if cell is None:
        return None
    explainer, wording = Explainer(run, say), Wording(run, say)

    def outline(step: Step) -> answers.Operand:
        shown = say("empty") if step.value.is_empty else wording.numbers(step.shown)
        is_of_sheet = step.cell.sheet in run.evaluated
        name = f"{step.cell.column} · {step.title}" if is_of_sheet and step.title else step.title or step.cell.column
        where = ", ".join(filter(None, [step.cell.sheet if run.summary and is_of_sheet else "", step.where]))
        return answers.Operand(addresses.of(step.cell), name, where, shown)

    step = explainer.step(cell)
    says_more = step.substituted not in (step.formula, step.shown)
    return answers.Explanation(
        subject=outline(step),
        kind=step.kind,
        formula=step.formula,
        substituted=wording.numbers(step.substituted) if says_more else "",
        place=spots.if_any(step.place),
        source=step.source,
        revision=step.revision,
        factors=[
            answers.FactorUsed(
                name=", ".join(factor.keys) or factor.table,
                shown=f"{wording.factor(factor)} {wording.unit(factor.unit)}",
                source=say(factor.source),
                place=spots.if_any(factor.place),
            )
            for factor in step.factors
        ],
        operands=[outline(explainer.step(operand)) for operand in step.operands[:_MOST_OPERANDS]],
        left_out=max(0, len(step.operands) - _MOST_OPERANDS),
    )

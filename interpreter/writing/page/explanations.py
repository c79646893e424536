"""Every step of every explanation, packed small, and the factors that they meet."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from dsl.model import Constant, Factor, FactorTable, reliability
from dsl.text import TOTAL, Place
from interpreter.evaluating import Line, Value
from interpreter.inventory import SUMMARY
from interpreter.messages import announce
from interpreter.running import Run
from interpreter.tracing import Cell, Explainer, Step
from interpreter.writing.page.limits import OPERANDS, require_room
from interpreter.writing.page.views import View
from interpreter.writing.page.wording import Wording

_GAP = "\0"


class _Shape(NamedTuple):
    """What a step has in common with others, such as the same cell in another year."""

    sheet: str
    column: str
    title: str
    unit: str
    kind: str
    formula: str
    substituted: str
    """With a `_GAP` for each operand in turn."""
    definition: str
    factors: tuple[str, ...]


class _Pool:
    """Each different thing once, known by its position."""

    def __init__(self) -> None:
        self.positions: dict[Any, int] = {}

    def add(self, thing: Hashable) -> int:
        return self.positions.setdefault(thing, len(self.positions))


class Explanations:
    def __init__(self, run: Run, views: Sequence[View], wording: Wording) -> None:
        self._run, self._wording = run, wording
        self._shapes, self._wheres = _Pool(), _Pool()
        self._factors: dict[Factor, dict[str, None]] = defaultdict(dict)
        self.constants: dict[str, None] = {}

        cells = dict(_explained(run, views))
        self.numbers = {cell: number for number, cell in enumerate(cells)}
        """What the tables of the page call each cell."""
        announce(f"Explaining {len(cells):,} figures")
        steps = _steps(Explainer(run, wording.say), cells)
        self._shown = {cell: step.shown for cell, step in steps.items()}
        entries = [self._entry(steps[cell], line) for cell, line in cells.items()]
        self.packed = {
            # Like next to like compresses better than step after step.
            "steps": dict(zip(entries[0], zip(*map(dict.values, entries), strict=True), strict=True)),
            "shapes": [shape._asdict() for shape in self._shapes.positions],
            "wheres": list(self._wheres.positions),
        }

    def factor_tables(self) -> list[tuple[FactorTable, dict[Factor, list[str]]]]:
        """Each table that was drawn on: those of its entries that were, and by which sheets."""
        tables = (table for result in self._run.evaluated.values() for table in result.sheet.tables.values())
        layers = {layer.source: layer for table in tables for layer in table.layers}
        used = {
            layer: {each: list(self._factors[each]) for each in layer.factors if each in self._factors}
            for layer in layers.values()
        }
        return [(layer, factors) for layer, factors in used.items() if factors]

    def _entry(self, step: Step, line: Line) -> dict[str, Any]:
        wording, cell = self._wording, step.cell
        for factor in step.factors:
            self._factors[factor][cell.sheet] = None
        constants = dict.fromkeys(map(self._constant, step.constants))
        self.constants |= constants
        is_typed = step.kind == "typed"
        shape = _Shape(
            "" if cell.sheet == SUMMARY else cell.sheet,
            "" if cell.sheet == SUMMARY else cell.column,
            step.title,
            step.unit if step.value.number is not None else "",
            step.kind,
            step.formula,
            wording.numbers(self._with_gaps(step)),
            "" if is_typed else _place(step.place),
            (*map(self._factor, step.factors), *constants),
        )
        return {
            "shape": self._shapes.add(shape),
            "where": self._wheres.add(step.where),
            "figure": wording.numbers(self._shown[cell].removesuffix(f" {shape.unit}")),
            # As distances, which are the same from year to year.
            "operands": [self.numbers[operand] - self.numbers[cell] for operand in step.operands],
            "origin": self._origin(step) if is_typed else "",
            "interval": wording.interval(line, cell.column) if line.extras else "",
        }

    def _with_gaps(self, step: Step) -> str:
        """The text less the operands' values, which the page has already and puts back."""
        if step.substituted in (step.formula, self._shown[step.cell]):
            return ""
        before, rest = [], step.substituted
        for operand in step.operands:
            head, found, tail = rest.partition(self._shown[operand])
            # Half of a longer number would come back with its thousands parted in the wrong place.
            if not found or head[-1:] not in ("", " ", "(", "^") or tail[:1] not in ("", *" ),^"):
                break
            before.append(head)
            rest = tail
        return _GAP.join([*before, rest])

    def _origin(self, step: Step) -> str:
        say = self._wording.say
        scale = f"{say('converted by')} {self._wording.figure(Value(step.scale))}" * (step.scale != 1)
        source = say("Source: {source}").replace("{source}", step.source) * bool(step.source)
        return "\n".join(filter(None, [_place(step.place), scale, source]))

    def _factor(self, factor: Factor) -> str:
        wording = self._wording
        figures = f"{wording.factor(factor)} {wording.unit(factor.unit)}"
        entry = f"{factor.table} ({', '.join(factor.keys)})" if factor.keys else factor.table
        remarks = [*map(wording.say, (factor.source, factor.note)), *reliability(factor, wording.say)]
        return "\n".join(filter(None, [f"{entry} = {figures}", *remarks]))

    def _constant(self, constant: Constant) -> str:
        figures = f"{self._wording.figure(Value(constant.value))} {constant.unit or ''}"
        return f"{constant.id} = {figures}\n{self._wording.say(constant.label)}".strip()


def _explained(run: Run, views: Sequence[View]) -> Iterator[tuple[Cell, Line]]:
    """Every cell but the blanks of a sheet's total lines, which nothing shows or uses."""
    for name in views[0].lines:
        # The years before the reporting period stand in no table, and explanations lead to them.
        earlier = map(run.evaluated[name].line, run.evaluated[name].unreported) if name != SUMMARY else ()
        for line in (*earlier, *(line for view in views for line in view.lines[name])):
            for column, value in line.values.items():
                if line.kind != TOTAL or name == SUMMARY or not value.is_empty:
                    yield Cell(name, line.index, column), line


def _steps(explainer: Explainer, cells: Iterable[Cell]) -> dict[Cell, Step]:
    steps, operands = {}, 0
    for cell in cells:
        steps[cell] = explainer.step(cell)
        operands += len(steps[cell].operands)
        require_room(operands, OPERANDS)
    return steps


def _place(place: Place | None) -> str:
    return f"{place.file}:{place.line}{f' ({place.cell})' if place.cell else ''}" if place else ""

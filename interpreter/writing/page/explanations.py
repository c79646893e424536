"""Every step of every explanation, packed small, and the factors that they meet."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from typing import Any, NamedTuple

from dsl.model import Constant, Factor, FactorTable, reliability
from dsl.text import TOTAL, Place
from interpreter.evaluating import Line, Value
from interpreter.inventory import SUMMARY
from interpreter.messages import announce
from interpreter.running import Run
from interpreter.tracing import Cell, Derivation, Explainer, Step, figure_of
from interpreter.writing.page.limits import OPERANDS, require_room
from interpreter.writing.page.views import View
from interpreter.writing.page.wording import Wording

_GAP = "\0"
_MARK = re.compile(r"(?:-\0-|\0)(\d+)\0")
"""Stands for the figure in a slot while a formula is spelt. It starts with a minus where the figure does."""


class _Shape(NamedTuple):
    """What a step has in common with others, such as the same cell in another year."""

    sheet: str
    column: str
    title: str
    unit: str
    kind: str
    formula: str
    substituted: str
    """With a `_GAP` for each figure of another cell."""
    slots: tuple[int, ...]
    """For each gap, which of the step's references fills it."""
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
        self._explainer = Explainer(run, wording.say)
        self._shape_numbers: dict[Hashable, int] = {}

        lines = list(_explained(run, views))
        cells = (Cell(table, line.index, name) for table, line, names in lines for name in names)
        self.numbers = {cell: number for number, cell in enumerate(cells)}
        """What the tables of the page call each cell."""
        announce(f"Explaining {len(self.numbers):,} figures")
        self.packed = {
            "steps": self._steps(lines),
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

    def _steps(self, lines: Sequence[tuple[str, Line, list[str]]]) -> dict[str, list[Any]]:
        """A list for each part of a step: like next to like compresses better than step after step."""
        numbers, wording, derivations = self.numbers, self._wording, self._derive()
        wheres = [(self._wheres.add(self._explainer.where(line)), names) for _, line, names in lines]
        figures = [figure_of(each.value) for each in derivations]
        negative = {cell for cell, figure in zip(numbers, figures, strict=True) if figure.startswith("-")}
        return {
            "shape": [self._shape_number(each, negative) for each in derivations],
            "where": [where for where, names in wheres for _ in names],
            "figure": list(map(wording.numbers, figures)),
            # As distances, which are the same from year to year.
            "references": [[numbers[cell] - at for cell in each.references] for at, each in enumerate(derivations)],
            "origin": [self._origin(each) if each.kind == "typed" else "" for each in derivations],
            "interval": [
                wording.interval(each.line, each.cell.column) if each.line.extras else "" for each in derivations
            ],
        }

    def _derive(self) -> list[Derivation]:
        derivations, operands = [], 0
        for derivation in map(self._explainer.derivations.__getitem__, self.numbers):
            derivations.append(derivation)
            if derivation.references:
                operands += len(derivation.references)
                require_room(operands, OPERANDS)
        return derivations

    def _shape_number(self, derivation: Derivation, negative: set[Cell]) -> int:
        (sheet, _, name), line, references = derivation.cell, derivation.line, derivation.references
        # A negative operand may need parentheses.
        signs = () if negative.isdisjoint(references) else tuple(cell in negative for cell in references)
        has_number = derivation.value.number is not None
        key = derivation.recipe, sheet, id(line.columns[name]), id(line.units[name]), has_number, signs
        if key not in self._shape_numbers:
            self._shape_numbers[key] = self._shapes.add(self._shape(derivation, signs))
        return self._shape_numbers[key]

    def _shape(self, derivation: Derivation, signs: Sequence[bool]) -> _Shape:
        cell, step = derivation.cell, self._explainer.step(derivation.cell)
        for factor in step.factors:
            self._factors[factor][cell.sheet] = None
        constants = dict.fromkeys(map(self._constant, step.constants))
        self.constants |= constants
        return _Shape(
            "" if cell.sheet == SUMMARY else cell.sheet,
            "" if cell.sheet == SUMMARY else cell.column,
            step.title,
            step.unit if step.value.number is not None else "",
            step.kind,
            step.formula,
            *self._with_gaps(derivation, step, signs),
            "" if step.kind == "typed" else _place(step.place),
            (*map(self._factor, step.factors), *constants),
        )

    def _with_gaps(self, derivation: Derivation, step: Step, signs: Sequence[bool]) -> tuple[str, tuple[int, ...]]:
        """The text less the operands' values, which the page has already and puts back, and the slot of each gap."""
        if not derivation.references and step.substituted in (step.formula, step.shown):
            return "", ()
        signs = signs or [False] * len(derivation.references)
        marks = [
            f"-{_GAP}-{slot}{_GAP}" if is_negative else f"{_GAP}{slot}{_GAP}" for slot, is_negative in enumerate(signs)
        ]
        pieces = _MARK.split(self._explainer.substituted(derivation, marks))
        return self._wording.numbers(_GAP.join(pieces[::2])), tuple(map(int, pieces[1::2]))

    def _origin(self, typed: Derivation) -> str:
        say, explainer = self._wording.say, self._explainer
        parts = [_place(explainer.derivations.place(typed.cell))]
        if (scale := explainer.scale(typed.cell)) != 1:
            parts.append(f"{say('converted by')} {self._wording.figure(Value(scale))}")
        if source := typed.line.texts.get("source"):
            parts.append(say("Source: {source}").replace("{source}", source))
        return "\n".join(filter(None, parts))

    def _factor(self, factor: Factor) -> str:
        wording = self._wording
        figures = f"{wording.factor(factor)} {wording.unit(factor.unit)}"
        entry = f"{factor.table} ({', '.join(factor.keys)})" if factor.keys else factor.table
        remarks = [*map(wording.say, (factor.source, factor.note)), *reliability(factor, wording.say)]
        return "\n".join(filter(None, [f"{entry} = {figures}", *remarks]))

    def _constant(self, constant: Constant) -> str:
        figures = f"{self._wording.figure(Value(constant.value))} {constant.unit or ''}"
        return f"{constant.id} = {figures}\n{self._wording.say(constant.label)}".strip()


def _explained(run: Run, views: Sequence[View]) -> Iterator[tuple[str, Line, list[str]]]:
    """Each line of each table with its columns, but for the blanks of a sheet's total lines, which nothing uses."""
    for table in views[0].lines:
        # The years before the reporting period stand in no table, and explanations lead to them.
        earlier = map(run.evaluated[table].line, run.evaluated[table].unreported) if table != SUMMARY else ()
        for line in (*earlier, *(line for view in views for line in view.lines[table])):
            if line.kind != TOTAL or table == SUMMARY:
                yield table, line, list(line.values)
            elif filled := [name for name, value in line.values.items() if not value.is_empty]:
                yield table, line, filled


def _place(place: Place | None) -> str:
    return f"{place.file}:{place.line}{f' ({place.cell})' if place.cell else ''}" if place else ""

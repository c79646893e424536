"""Every step of every explanation, packed small, and the factors that they meet."""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from operator import getitem
from typing import Any, NamedTuple

from dsl.model import Constant, Factor, FactorTable, reliability
from dsl.text import Place
from interpreter.evaluating import EvaluatedSheet, Line, Value
from interpreter.inventory import SUMMARY, Summary
from interpreter.running import Run
from interpreter.tracing import Bundle, Cell, Derivation, Explainer, Step
from interpreter.writing.page.limits import OPERANDS, require_room
from interpreter.writing.page.numbering import Numbering
from interpreter.writing.tables import Wording, mark_of, own_unit

_PARTS = ("shape", "where", "figure", "text", "spread", "interval", "taken", "origin")
"""Of a step. Its `text` and `spread` are what a table shows, and `taken` is the line of each reference."""
_LINES_AT_ONCE = 1000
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
    sources: tuple[tuple[int, int], ...]
    """For each reference, the number of its column's first cell, and the distance from each to the next."""
    definition: str
    factors: tuple[str, ...]
    mark: str
    own_unit: str
    """Those two are for its table."""


class _Pool:
    """Each different thing once, known by its position."""

    def __init__(self) -> None:
        self.positions: dict[Any, int] = {}

    def add(self, thing: Hashable) -> int:
        return self.positions.setdefault(thing, len(self.positions))


class _TableLines:
    """Every line of a table, by its index. Explanations also lead to the years before the reporting period."""

    def __init__(self, table: EvaluatedSheet | Summary) -> None:
        self.table, self.all = table, list(map(table.line, range(table.height)))
        # Lines share these parts.
        self._kinds = [(id(line.columns), id(line.units)) for line in self.all]
        self._samples = dict(zip(self._kinds, self.all, strict=True))

    def forms(self, name: str) -> list[int]:
        """For each line, a number that it shares with those on which the column has the same form and unit."""
        forms = _Pool()
        of_kind = {
            kind: forms.add((id(line.columns[name]), id(line.units[name]))) for kind, line in self._samples.items()
        }
        return list(map(of_kind.__getitem__, self._kinds))


class Explanations:
    def __init__(
        self, run: Run, tables: Sequence[EvaluatedSheet | Summary], numbering: Numbering, wording: Wording
    ) -> None:
        self._run = run
        self._numbering = numbering
        self._wording = wording
        self._explainer = Explainer(run, wording.say)
        self._shapes, self._wheres = _Pool(), _Pool()
        self._shape_numbers: dict[Hashable, dict[Hashable, int]] = defaultdict(dict)
        self._factors: dict[Factor, dict[str, None]] = defaultdict(dict)
        self.constants: dict[str, None] = {}
        self._operand_count = 0
        self._places: dict[Hashable, str] = {}
        self._steps: dict[str, list[Any]] = {part: [""] * numbering.count for part in _PARTS}
        """A list for each part of a step: like next to like compresses better than step after step."""

        tables_lines = [_TableLines(table) for table in tables]
        for lines in tables_lines:
            self._note_figures(lines)
        self._negative = {number for number, text in enumerate(self._steps["figure"]) if text[0] == "-"}
        self._has_negatives = functools.cache(lambda numbers: not self._negative.isdisjoint(numbers))
        for lines in tables_lines:
            for name in lines.table.columns:
                self._note_derivations(lines, name)

    @property
    def packed(self) -> dict[str, Any]:
        shapes = [shape._asdict() for shape in self._shapes.positions]
        return {"steps": self._steps, "shapes": shapes, "wheres": list(self._wheres.positions)}

    def factor_tables(self) -> list[tuple[FactorTable, dict[Factor, list[str]]]]:
        """Each table that was drawn on: those of its entries that were, and by which sheets."""
        tables = (table for result in self._run.evaluated.values() for table in result.sheet.tables.values())
        layers = {layer.source: layer for table in tables for layer in table.layers}
        used = {
            layer: {factor: list(self._factors[factor]) for factor in layer.factors if factor in self._factors}
            for layer in layers.values()
        }
        return [(layer, factors) for layer, factors in used.items() if factors]

    def _note_figures(self, lines: _TableLines) -> None:
        table, steps, wording = lines.table, self._steps, self._wording
        wheres = [self._wheres.add(self._explainer.where(line)) for line in lines.all]
        for name in table.columns:
            numbers, values = self._numbering.of_column(table.id, name), [line.values[name] for line in lines.all]
            column = slice(numbers.start, numbers.stop, numbers.step)
            steps["where"][column] = wheres
            steps["figure"][column] = map(wording.explained, values)
            steps["text"][column] = map(wording.rounded if table.id == SUMMARY else wording.figure, values)
            if any(extra.endswith(f"({name})") for extra in table.extra_names):
                steps["spread"][column] = [wording.spread(line.extras.get(f"u({name})")) for line in lines.all]
                steps["interval"][column] = [wording.interval(line, name) for line in lines.all]

    def _note_derivations(self, lines: _TableLines, name: str) -> None:
        table, forms = lines.table.id, lines.forms(name)
        numbers = self._numbering.of_column(table, name)
        shapes, taken_lines, origins = (self._steps[part] for part in ("shape", "taken", "origin"))
        for bundle in self._bundles(table, name, len(forms)):
            cells = zip(bundle.lines, bundle.taken, self._shapes_of(table, name, bundle, forms), strict=True)
            for index, taken, shape in cells:
                number = numbers[index]
                shapes[number], taken_lines[number] = shape, taken
            for index in bundle.lines if bundle.pattern.recipe.kind == "typed" else ():
                origins[numbers[index]] = self._origin(Cell(table, index, name), lines.all[index])

    def _bundles(self, table: str, name: str, height: int) -> Iterator[Bundle]:
        """Some lines at a time, so that too many operands are refused before they fill the memory."""
        for first in range(0, height, _LINES_AT_ONCE):
            for bundle in self._explainer.derivations.bundles(table, name, range(height)[first:][:_LINES_AT_ONCE]):
                self._operand_count += len(bundle.lines) * len(bundle.pattern.columns)
                require_room(self._operand_count, OPERANDS)
                yield bundle

    def _shapes_of(self, table: str, name: str, bundle: Bundle, forms: Sequence[int]) -> list[int]:
        """The number of the shape of each cell in the bundle."""
        pattern = bundle.pattern
        sources = tuple(map(self._numbering.of_column, pattern.sheets, pattern.columns))
        keys = list(zip(map(forms.__getitem__, bundle.lines), self._signs(sources, bundle), strict=True))
        known = self._shape_numbers[table, name, pattern]
        for key, index in dict(zip(keys, bundle.lines, strict=True)).items():
            if key not in known:
                known[key] = self._shapes.add(self._shape(Cell(table, index, name), sources, key[-1]))
        return list(map(known.__getitem__, keys))

    def _signs(self, sources: Sequence[range], bundle: Bundle) -> Sequence[tuple[bool, ...]]:
        """For each cell, which of its operands are negative: they may need parentheses."""
        if not any(map(self._has_negatives, sources)):
            return [()] * len(bundle.lines)
        return [tuple(number in self._negative for number in map(getitem, sources, taken)) for taken in bundle.taken]

    def _shape(self, cell: Cell, sources: Sequence[range], signs: Sequence[bool]) -> _Shape:
        derivation, step = self._explainer.derivations[cell], self._explainer.step(cell)
        for factor in step.factors:
            self._factors[factor][cell.sheet] = None
        constants = dict.fromkeys(map(self._constant, step.constants))
        self.constants |= constants
        column = self._run.table(cell.sheet).columns[cell.column]
        return _Shape(
            "" if cell.sheet == SUMMARY else cell.sheet,
            "" if cell.sheet == SUMMARY else cell.column,
            step.title,
            step.unit,
            step.kind,
            step.formula,
            *self._with_gaps(derivation, step, signs),
            tuple((numbers.start, numbers.step) for numbers in sources),
            "" if step.kind == "typed" else _place(step.place),
            (*map(self._factor, step.factors), *constants),
            mark_of(derivation.line, column),
            own_unit(derivation.line, column, self._wording),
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

    def _origin(self, typed: Cell, line: Line) -> str:
        say, explainer = self._wording.say, self._explainer
        parts = [self._typed_at(typed)]
        scale, source = explainer.scale(typed), line.texts.get("source")
        if scale != 1:
            parts.append(f"{say('converted by')} {self._wording.figure(Value(scale))}")
        if source:
            parts.append(say("Source: {source}").replace("{source}", source))
        return "\n".join(filter(None, parts))

    def _typed_at(self, typed: Cell) -> str:
        """It takes a look into the file, and one cell may serve many copies and years."""
        derivations = self._explainer.derivations
        address = typed.sheet, derivations.address(typed)
        if address not in self._places:
            self._places[address] = _place(derivations.place(typed))
        return self._places[address]

    def _factor(self, factor: Factor) -> str:
        wording = self._wording
        figures = f"{wording.factor(factor)} {wording.unit(factor.unit)}"
        entry = f"{factor.table} ({', '.join(factor.keys)})" if factor.keys else factor.table
        remarks = [*map(wording.say, (factor.source, factor.note)), *reliability(factor, wording.say)]
        return "\n".join(filter(None, [f"{entry} = {figures}", *remarks]))

    def _constant(self, constant: Constant) -> str:
        figures = f"{self._wording.figure(Value(constant.value))} {constant.unit or ''}"
        return f"{constant.id} = {figures}\n{self._wording.say(constant.label)}".strip()


def _place(place: Place | None) -> str:
    return f"{place.file}:{place.line}{f' ({place.cell})' if place.cell else ''}" if place else ""

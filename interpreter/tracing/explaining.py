"""Why a figure is what it is: one trace, which the text, the JSON and the page all show."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from dsl.model import Constant, Factor, Formula, factor_figures, figure, reliability, spell
from dsl.text import Place, phrase, printable
from dsl.units import Unit
from interpreter.evaluating import Line, Value
from interpreter.inventory import SUMMARY
from interpreter.messages import Translator
from interpreter.running import Run
from interpreter.tracing.derivations import Derivations
from interpreter.tracing.json_values import factor_json, value_json
from interpreter.tracing.recipes import Cell, Derivation, Slot, Tabled

_DIGITS = 7
_DEEPEST_INDENT = 30


@dataclass(frozen=True)
class Step:
    """One cell: its value, and what it was made from."""

    cell: Cell
    keys: Mapping[str, str]
    """The ids of its case and rows."""
    title: str
    """The column's label."""
    where: str
    """Its case and rows, in words."""
    value: Value
    unit: str
    kind: str
    """`typed`, `interpolated`, `default`, `formula`, `total` or `empty`."""
    formula: str
    """As the definition has it."""
    substituted: str
    """The same with numbers and units put in."""
    place: Place | None
    """The typed cell, or the column in its definition."""
    source: str
    """What the data says of a typed value's origin."""
    scale: float
    """What converted a typed value from the unit of its header."""
    factors: tuple[Factor, ...]
    constants: tuple[Constant, ...]
    operands: tuple[Cell, ...]
    revision: str = ""
    """The id of the revision that states its formula or default. Empty if no revision does."""

    @property
    def shown(self) -> str:
        return _with_unit(self.value, self.unit)


def figure_of(value: Value) -> str:
    """As an explanation shows it."""
    return figure(value.number, value.flags, _DIGITS) or "?"


def _with_unit(value: Value, unit: str) -> str:
    return figure_of(value) if value.number is None else f"{figure_of(value)} {unit}".rstrip()


def _unit_text(unit: Unit) -> str:
    return "" if unit.per_line or str(unit) == "1" else str(unit)


class Explainer:
    def __init__(self, run: Run, translate: Translator = str) -> None:
        self.derivations, self._run, self._translate = Derivations(run), run, translate
        self._shown = functools.cache(self._show)
        self._scales = functools.cache(lambda sheet, name: run.evaluated[sheet].lines.scales(name).to_list())

    def _show(self, cell: Cell) -> str:
        line = self._run.table(cell.sheet).line(cell.line)
        return _with_unit(line.values[cell.column], _unit_text(line.units[cell.column]))

    def step(self, cell: Cell) -> Step:
        derivation = self.derivations[cell]
        line, is_typed = derivation.line, derivation.kind == "typed"
        return Step(
            cell,
            line.keys,
            self._translate(line.columns[cell.column].label),
            self.where(line),
            derivation.value,
            _unit_text(derivation.unit),
            derivation.kind,
            str(derivation.written or ""),
            self.substituted(derivation, [self._shown(reference) for reference in derivation.references]),
            self.derivations.place(cell),
            line.texts.get("source", "") if is_typed else "",
            self.scale(cell) if is_typed else 1.0,
            derivation.recipe.factors,
            derivation.recipe.constants,
            tuple(derivation.operands),
            self.revision(derivation),
        )

    def revision(self, derivation: Derivation) -> str:
        result, written = self._run.evaluated.get(derivation.cell.sheet), derivation.written
        return (result.sheet.revision_at(written.place) or "") if result and written else ""

    def where(self, line: Line) -> str:
        return ", ".join([*line.case.values(), *(self._translate(row.title) for row in line.rows.values() if row.id)])

    def scale(self, cell: Cell) -> float:
        return float(self._scales(cell.sheet, cell.column)[cell.line])

    def substituted(self, derivation: Derivation, references: Sequence[str]) -> str:
        """Its formula with those texts in the slots, and with the figures of its factors and constants."""

        def leaf(node: Formula) -> str:
            match node:
                case Slot(position):
                    return references[position]
                case Tabled(entry, value):
                    is_coefficient = str(entry.factor.unit) == "1" and entry.ratio == 1
                    return _with_unit(value, "" if is_coefficient else _unit_text(derivation.unit))
                case Constant(value=value, unit=unit):
                    return _with_unit(Value(value), str(unit or ""))
            return str(node)

        formula = derivation.recipe.formula
        return spell(formula, leaf) if formula else ""

    def trace(self, cell: Cell) -> Trace:
        steps: dict[Cell, Step] = {}
        waiting = [cell]
        while waiting:
            current = waiting.pop()
            if current not in steps:
                steps[current] = self.step(current)
                waiting += reversed(steps[current].operands)
        return Trace(steps[cell], steps, self._translate)


@dataclass(frozen=True, eq=False)
class Trace:
    """A figure and everything that it comes from. `str` gives the text that `gigagram explain` prints."""

    root: Step
    steps: Mapping[Cell, Step]
    """Each cell once, the root first."""
    translate: Translator = str

    def __str__(self) -> str:
        return "\n".join(map(printable, self._text()))

    def _text(self) -> Iterator[str]:
        seen: set[Cell] = set()
        waiting: list[tuple[Step, Step | None, str, str]] = [(self.root, None, "", "")]
        while waiting:
            step, parent, branch, trunk = waiting.pop()
            repeated = step.cell in seen
            seen.add(step.cell)
            yield (branch + self._heading(step, parent) + (f" ({self.translate('see above')})" if repeated else ""))
            if repeated:
                continue
            yield from (f"{trunk}{'│' if step.operands else ' '}  {detail}" for detail in self._details(step))
            for position, cell in reversed(list(enumerate(step.operands, 1))):
                last, stem = position == len(step.operands), trunk[-3 * _DEEPEST_INDENT :]
                waiting.append(
                    (self.steps[cell], step, stem + ("└─ " if last else "├─ "), stem + ("   " if last else "│  "))
                )

    def _heading(self, step: Step, parent: Step | None) -> str:
        sheet, elsewhere = step.cell.sheet, parent is None or parent.cell.sheet != step.cell.sheet
        context = []
        if elsewhere and sheet != SUMMARY:
            context.append(f"{self.translate('sheet')} {sheet}")
        if step.where and (parent is None or parent.cell[:2] != step.cell[:2]):
            context.append(step.where)
        value = self.translate("empty") if step.value.is_empty else step.shown
        return f"{step.cell.column} = {value}  {step.title}".rstrip() + (f" ({', '.join(context)})" if context else "")

    def _details(self, step: Step) -> Iterator[str]:
        say = self.translate
        if step.kind == "typed" and step.place:
            origin = f"{step.place.file}:{step.place.line}" + (f" ({step.place.cell})" if step.place.cell else "")
            converted = f", {say('converted by')} {step.scale:g}" if step.scale != 1 else ""
            yield f"{say('from')} {origin}{converted}" + (f"; {say('source')}: {step.source}" if step.source else "")
        if step.kind == "interpolated":
            yield say("Interpolated between two years")
        if step.formula:
            yield f"{say('default')}: {step.formula}" if step.kind == "default" else f"= {step.formula}"
        if step.revision:
            yield say(phrase("from the revision {revision}", revision=step.revision))
        if step.substituted not in ("", step.formula, step.shown):
            yield f"= {step.substituted}"
        for factor in step.factors:
            entry = ", ".join(factor.keys) or factor.table
            yield (
                f"{entry}: {factor_figures(factor, say)} {_unit_text(factor.unit)}".rstrip()
                + f" — {say(factor.source)}"
            )
            yield from reliability(factor, say)
        for constant in step.constants:
            yield f"{constant.id} = {constant.value:g}" + (f" — {say(constant.label)}" if constant.label else "")

    def as_json(self) -> dict[str, Any]:
        """The steps as a list, the figure itself first. `operands` are positions in that list."""
        positions = {cell: position for position, cell in enumerate(self.steps)}

        def entry(step: Step) -> dict[str, Any]:
            place = step.place and {"file": step.place.file, "line": step.place.line, "column": step.place.column}
            optional = {
                "sheet": "" if step.cell.sheet == SUMMARY else step.cell.sheet,
                "unit": step.unit,
                "formula": step.formula,
                "revision": step.revision,
                "substituted": step.substituted,
                "place": place and step.place and place | ({"cell": step.place.cell} if step.place.cell else {}),
                "source": step.source,
                "scale": step.scale if step.scale != 1 else None,
                "factors": list(map(factor_json, step.factors)),
                "constants": {constant.id: constant.value for constant in step.constants},
                "operands": [positions[cell] for cell in step.operands],
            }
            known = {"column": step.cell.column, "label": step.title, "keys": dict(step.keys), "kind": step.kind}
            return {**known, "value": value_json(step.value), **{name: part for name, part in optional.items() if part}}

        return {"steps": list(map(entry, self.steps.values()))}

"""The edits between two runs: to an input, a factor, a choice, a formula, or the rows, years and sheets."""

from __future__ import annotations

import functools
from collections import defaultdict
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field

from dsl.model import Column, Constant, Factor, Worksheet, figure, walk
from dsl.text import YEAR
from interpreter.analysis.changes.sides import Side, Sides
from interpreter.evaluating import Line
from interpreter.messages import Remark
from interpreter.tracing import Cell, Derivation

_INPUT = "Input {what}: {old} → {new}"
_FACTOR = "Factor {what}: {old} → {new}"
_CHOICE = "Choice {what}: {old} → {new}"
_IN_ONE_YEAR = {
    _INPUT: "Input {what}: {old} → {new} in {year}",
    _FACTOR: "Factor {what}: {old} → {new} in {year}",
    _CHOICE: "Choice {what}: {old} → {new} in {year}",
}
_POTENTIALS = "The warming potentials were those of {old}, and are those of {new}."
_DIGITS = 12


@dataclass(eq=False)
class Edit:
    """One edit, in however many years and cells it shows."""

    template: str
    values: Mapping[str, str]
    figures: dict[str, tuple[str, str]] = field(default_factory=dict)
    """By year, what it was and what it is. The year is "" in a run without years."""
    years: set[str] = field(default_factory=set)

    @property
    def remark(self) -> Remark:
        """Of figures that differ from year to year, it gives those of the last."""
        if not self.figures:
            return Remark(self.template, self.values)
        year = max(self.figures)
        old, new = self.figures[year]
        template = _IN_ONE_YEAR[self.template] if len(set(self.figures.values())) > 1 else self.template
        return Remark(template, {**self.values, "old": old, "new": new, "year": year})


class Edits:
    """Each method gives the edit that it is asked about. Asked again, as for another year, it gives the same one."""

    def __init__(self, sides: Sides) -> None:
        self._sides = sides
        self.found: dict[Hashable, Edit] = {}
        self._lines_by_address = functools.cache(self._group_by_address)
        self._subject_at = functools.cache(self._shared_keys)
        self._revised: dict[tuple[str, str], dict[str, Edit]] = defaultdict(dict)
        for after, before in sides.new.sheets.items():
            self._note_revisions(sides.old.run.evaluated[before].sheet, sides.new.run.evaluated[after].sheet)

    def _edit(self, template: str, case: Mapping[str, str], key: Hashable = None, **values: str) -> Edit:
        edit = self.found.setdefault((template, key or tuple(values.values())), Edit(template, values))
        if YEAR in case:
            edit.years.add(case[YEAR])
        return edit

    def _with_figures(self, edit: Edit, line: Line, old: str, new: str) -> Edit:
        edit.figures[line.case.get(YEAR, "")] = old, new
        return edit

    def _named(self, sheet: str, *words: str) -> str:
        """In an inventory, the words follow the id of their sheet."""
        text = " ".join(filter(None, words))
        return f"{sheet}: {text}".removesuffix(": ") if self._sides.new.run.summary else text

    def input(self, old: Derivation, new: Derivation) -> Edit:
        side, typed = (self._sides.new, new) if new.kind == "typed" else (self._sides.old, old)
        address = side.derivations.address(typed.cell)
        subject = _subject(new.line)
        if address is not None:
            subject = self._subject_at(side, typed.cell.sheet, typed.cell.column, address)
        what = self._named(new.cell.sheet, subject, new.line.columns[new.cell.column].title)
        # Lines without rows have only their order to tell them apart.
        key = what, None if new.line.keys else new.cell.line
        return self._with_figures(self._edit(_INPUT, new.line.case, key, what=what), new.line, _shown(old), _shown(new))

    def _group_by_address(self, side: Side, sheet: str, column: str) -> dict[int | None, list[int]]:
        lines = defaultdict(list)
        for line in range(side.run.evaluated[sheet].lines.height):
            lines[side.derivations.address(Cell(sheet, line, column))].append(line)
        return lines

    def _shared_keys(self, side: Side, sheet: str, column: str, address: int) -> str:
        """Those of all the lines that one typed cell serves, such as its copies for three gases."""
        result = side.run.evaluated[sheet]
        first, *others = (result.line(line).keys for line in self._lines_by_address(side, sheet, column)[address])
        shared = [name for key, name in first.items() if key != YEAR and all(keys[key] == name for keys in others)]
        return ", ".join(filter(None, shared))

    def factor(self, old: Factor, new: Factor, use: Derivation) -> Edit:
        """One entry is one edit, on whichever lines and sheets it is used. So are its values for several years."""
        year = use.line.case.get(YEAR)
        old_keys, new_keys = ([key for key in factor.keys if key != year] for factor in (old, new))
        name = f"{new.table}: {', '.join(new_keys or old_keys)}".removesuffix(": ")
        what = self._named(use.cell.sheet, f"{use.line.columns[use.cell.column].title}, {name}")
        edit = self._edit(_FACTOR, use.line.case, (new.table, *old_keys, "→", *new_keys), what=what)
        estimate = self._sides.new.run.options.estimate or "mid"
        before, after = (_with_unit(entry.number(estimate), entry.flags, entry.unit.text) for entry in (old, new))
        return self._with_figures(edit, use.line, before, after)

    def choice(self, old: Derivation, new: Derivation) -> Edit | None:
        """None if both lines have made the same choices."""
        shared = [axis for axis in new.line.choices if axis in old.line.choices]
        axes = [axis for axis in shared if old.line.choices[axis].id != new.line.choices[axis].id]
        if not axes:
            return None
        what = self._named(new.cell.sheet, self._rows_of(self._sides.new, new.cell), ", ".join(axes))
        before, after = (", ".join(line.choices[axis].id or "–" for axis in axes) for line in (old.line, new.line))
        return self._with_figures(self._edit(_CHOICE, new.line.case, what=what), new.line, before, after)

    def formula(self, new: Derivation) -> Edit | None:
        """None if the definition of its column is the same."""
        revised = self._revised.get((new.cell.sheet, new.cell.column))
        if not revised:
            return None
        edit = revised.get(_spelt(new.line.columns[new.cell.column])) or next(iter(revised.values()))
        if YEAR in new.line.case:
            edit.years.add(new.line.case[YEAR])
        return edit

    def _note_revisions(self, old: Worksheet, new: Worksheet) -> None:
        before, after = _definitions(old), _definitions(new)
        for key in dict.fromkeys([*after, *before]):
            if before.get(key) == after.get(key):
                continue
            template = "Formula {what}: {old} → {new}"
            if key not in before:
                template = "Added {what}: {new}"
            if key not in after:
                template = "Removed {what}: {old}"
            column, selector = key
            what = self._named(new.id, column, selector and f"({selector})")
            edit = self._edit(template, {}, what=what, old=before.get(key, ""), new=after.get(key, ""))
            self._revised[new.id, column][after.get(key, "")] = edit

    def other(self, new: Derivation) -> Edit:
        what = self._named(new.cell.sheet, new.line.columns[new.cell.column].title)
        return self._edit("Other change in {what}", new.line.case, what=what)

    def line(self, side: Side, cell: Cell) -> Edit:
        """For a line that only this side has: what brought it, or took it away."""
        other = self._sides.other(side)
        case = side.line(cell).case
        if frozenset(case.items()) not in other.cases:
            return self.case(side, case)
        cell = self._first_source(side, cell)
        if cell.sheet not in side.sheets:
            return self.sheet(side, cell.sheet, case)
        if frozenset(case.items()) not in other.cases_of(side.sheets[cell.sheet]):
            template = "Years added to sheet {sheet}" if side.is_new else "Years removed from sheet {sheet}"
            return self._edit(template, case, sheet=cell.sheet)
        what = self._named(cell.sheet, self._rows_of(side, cell))
        return self._edit("Row added: {what}" if side.is_new else "Row removed: {what}", case, what=what)

    def _first_source(self, side: Side, cell: Cell) -> Cell:
        """A line that a link has brought is new because the line at the other end is."""
        sheet = side.run.evaluated[cell.sheet].sheet
        if not sheet.bringing_links:
            return cell
        taken = side.derivations[cell._replace(column=sheet.inputs[0])].references
        sources = [source for source in taken if source.sheet != cell.sheet and side.twin(source) is None]
        return self._first_source(side, sources[0]) if sources else cell

    def _rows_of(self, side: Side, cell: Cell) -> str:
        """The keys of a line, without its year and its copy."""
        copies = [axis.id for axis in side.run.evaluated[cell.sheet].axes if axis.role == "each" and not axis.required]
        return _subject(side.line(cell), *copies)

    def sheet(self, side: Side, name: str, case: Mapping[str, str]) -> Edit:
        return self._edit("Sheet {sheet} is added." if side.is_new else "Sheet {sheet} is removed.", case, sheet=name)

    def case(self, side: Side, case: Mapping[str, str]) -> Edit:
        """For a year, a country or a scenario that only this side has."""
        others = {(key, value) for key, value in case.items() if key != YEAR}
        if any(others <= known for known in self._sides.other(side).cases):
            return self._edit("Years added" if side.is_new else "Years removed", case)
        what = ", ".join(value for key, value in case.items() if key != YEAR)
        return self._edit("Case added: {what}" if side.is_new else "Case removed: {what}", case, what=what)

    def counting(self, side: Side, sheet: str, case: Mapping[str, str]) -> Edit:
        """For a figure that both sides have, and that only this side counts in the national total."""
        template = "More of sheet {sheet} is counted." if side.is_new else "Less of sheet {sheet} is counted."
        return self._edit(template, case, sheet=sheet)

    def potential(self, gas: str, case: Mapping[str, str]) -> Edit | None:
        """None if the gas has the same warming potential on both sides."""
        old, new = self._sides.old.run.summary, self._sides.new.run.summary
        assert old and new
        if old.potentials.get(gas) == new.potentials.get(gas):
            return None
        if old.gwp != new.gwp:
            return self._edit(_POTENTIALS, case, old=old.gwp, new=new.gwp)
        before, after = (figure(summary.potentials.get(gas)) or "–" for summary in (old, new))
        return self._edit(_FACTOR, case, what=f"GWP, {gas}", old=before, new=after)


def _subject(line: Line, *left_out: str) -> str:
    return ", ".join(name for key, name in line.keys.items() if name and key not in (YEAR, *left_out))


def _shown(cell: Derivation) -> str:
    return _with_unit(*cell.value, cell.unit.text)


def _with_unit(number: float | None, flags: int, unit: str) -> str:
    text = figure(number, flags, digits=_DIGITS) or "–"
    return text if number is None or unit in ("", "1") else f"{text} {unit}"


def _definitions(sheet: Worksheet) -> dict[tuple[str, str], str]:
    """How each column is defined, by its id and the lines that the definition is for."""
    return {(column.id, str(block.selector)): _spelt(column) for block in sheet.blocks for column in block.columns}


def _spelt(column: Column) -> str:
    words = (
        [str(column.formula)] if column.formula else ["input", *(f"default {default}" for default in column.defaults)]
    )
    if column.unit:
        words.append(f"[{column.unit}]")
    constants = [f"{node.id} = {node.value:.12g}" for node in walk(*column.formulas) if isinstance(node, Constant)]
    if constants:
        words.append(f"({', '.join(constants)})")
    return " ".join(words)

"""The causes of a difference: each edit once, with its years and its effect on the total."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import polars as pl

from dsl.model import figure
from dsl.text import EQUIVALENT, GAS, TOTAL, periods
from interpreter.analysis.changes.attribution import Attribution, Shares, added
from interpreter.analysis.changes.differences import INDICES, RELATIVE_NOISE, Difference, is_grand_total, main_columns
from interpreter.analysis.changes.edits import Edit, Edits
from interpreter.analysis.changes.sides import Side, Sides
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory import Summary
from interpreter.messages import Appendix, Remark, Translator
from interpreter.tracing import Cell

_Case = tuple[tuple[str, str], ...]
"""The keys of a case, each with its value."""

_MOST_CHANGED_CELLS = 500_000
"""With more, sharing out the change would take minutes."""
_CELLS_LOOKED_AT = 2_000
"""Of so many changed cells, the edits are still named."""
_NOISE = 1e-11
"""Of the largest change that went into a total. A smaller effect is rounding."""
_ADD_UP = "The effects add up to the change in the total. Where two causes act together, they share the joint effect."
_OVER_YEARS = "The effect of a cause is summed over all years."


class ChangedTotal(NamedTuple):
    """A figure whose change is shared out."""

    case: _Case
    unit: str
    """With the column and the copy, where a sheet has several totals."""


@dataclass(frozen=True)
class Cause(Remark):
    years: tuple[str, ...] = ()
    """Those in which the edit stands. It may have an effect in later ones."""
    effects: Mapping[ChangedTotal, float] = field(default_factory=dict)

    @property
    def summed_effects(self) -> dict[str, float]:
        """By unit, over all cases."""
        sums: dict[str, float] = defaultdict(float)
        for total, effect in self.effects.items():
            sums[total.unit] += effect
        return sums

    def description(self, translate: Translator = str) -> str:
        return super().text(translate)

    def text(self, translate: Translator = str) -> str:
        """In one line, with its years and its effect."""
        parts = [periods(self.years)]
        for unit, effect in self.summed_effects.items():
            sign = "+" if effect > 0 else ""
            parts.append(f"{sign}{figure(effect, grouped=True)} {unit}".strip())
        details = "; ".join(filter(None, parts))
        return f"{self.description(translate)} [{details}]" if details else self.description(translate)


def causes(change: Difference) -> list[Cause]:
    """The largest first. Those with no effect on the total, such as an edit to a memo item, come last."""
    sides = Sides(change.old, change.new)
    edits = Edits(sides)
    attribution = Attribution(sides, edits)
    changed = {sheet: pairs.changed_cells() for sheet, pairs in sides.pairs.items()}
    is_too_many = sum(map(len, changed.values())) > _MOST_CHANGED_CELLS

    effects: dict[Edit, dict[ChangedTotal, float]] = defaultdict(lambda: defaultdict(float))
    sizes: dict[ChangedTotal, float] = defaultdict(float)
    for total, shares in () if is_too_many else _Totals(sides, edits, attribution).shares():
        for edit, share in shares.items():
            effects[edit][total] += share
            sizes[total] = max(sizes[total], abs(share))
    for sheet, cells in changed.items():
        _find_edits(sheet, cells.head(_CELLS_LOOKED_AT) if is_too_many else cells, sides, edits, attribution)
    for side in (sides.new, sides.old):
        for sheet, result in side.run.evaluated.items():
            if sheet not in side.sheets and result.lines.table:
                edits.sheet(side, sheet, {})

    found = []
    for edit in edits.found.values():
        real = {total: effect for total, effect in effects[edit].items() if abs(effect) > _NOISE * sizes[total]}
        found.append(Cause(edit.remark.template, edit.remark.values, tuple(sorted(edit.years)), real))
    return _largest_first(found)


def _largest_first(found: Sequence[Cause]) -> list[Cause]:
    """Totals in different units cannot be compared, so a cause goes by its part in all the effects in its unit."""
    all_effects: dict[str, float] = defaultdict(float)
    for cause in found:
        for unit, effect in cause.summed_effects.items():
            all_effects[unit] += abs(effect)

    def size(cause: Cause) -> float:
        return math.fsum(abs(effect) / all_effects[unit] for unit, effect in cause.summed_effects.items() if effect)

    return sorted(found, key=size, reverse=True)


def _find_edits(sheet: str, cells: pl.DataFrame, sides: Sides, edits: Edits, attribution: Attribution) -> None:
    """Notes the edits among the changed cells of a sheet, so that those which move no total are named too."""
    old_sheet = sides.new.sheets[sheet]
    inputs = set(sides.new.run.evaluated[sheet].sheet.inputs) & set(sides.old.run.evaluated[old_sheet].sheet.inputs)
    cells = cells.filter(pl.col("line") != TOTAL, pl.col("column").is_in(list(inputs)))
    has_both = pl.all_horizontal(pl.col(INDICES).is_not_null())
    for line, column in cells.filter(has_both).select(INDICES[1], "column").rows():
        attribution.shares(Cell(sheet, line, column))
    alone = cells.filter(~has_both).unique(INDICES, maintain_order=True)
    for old_line, new_line, column in alone.select(*INDICES, "column").rows():
        if old_line is None:
            edits.line(sides.new, Cell(sheet, new_line, column))
        else:
            edits.line(sides.old, Cell(old_sheet, old_line, column))


class _Totals:
    """Shares out the change in the national total of each case, or in the totals of one sheet."""

    def __init__(self, sides: Sides, edits: Edits, attribution: Attribution) -> None:
        self._sides = sides
        self._edits = edits
        self._attribution = attribution

    def shares(self) -> Iterator[tuple[ChangedTotal, Shares]]:
        """A total may come several times, each with a part of its change."""
        old, new = self._sides.old.run.main, self._sides.new.run.main
        if isinstance(old, Summary) and isinstance(new, Summary):
            return self._of_inventory(old, new)
        assert isinstance(old, EvaluatedSheet) and isinstance(new, EvaluatedSheet)
        return self._of_sheet(old, new)

    def _of_sheet(self, old: EvaluatedSheet, new: EvaluatedSheet) -> Iterator[tuple[ChangedTotal, Shares]]:
        sides = self._sides
        columns = [name for name in main_columns(new) if name in old.columns]
        copies = [axis.id for axis in new.axes if axis.role == "each"]
        old_unreported, new_unreported = set(old.unreported), set(new.unreported)
        for row in sides.pairs[new.id].frame.filter(is_grand_total(new)).iter_rows(named=True):
            old_line, new_line = (row[index] for index in INDICES)
            has_old = old_line is not None and old_line not in old_unreported
            has_new = new_line is not None and new_line not in new_unreported
            for name in columns:
                words = [new.columns[name].measure.text, *(row[axis] for axis in copies)]
                if len(columns) > 1:
                    words.append(f"({name})")
                total = ChangedTotal(tuple((key, row[key]) for key in new.cases), " ".join(filter(None, words)))
                if has_old and has_new:
                    yield total, self._attribution.shares(Cell(new.id, new_line, name))
                elif has_new:
                    yield total, self._of_lone_total(sides.new, Cell(new.id, new_line, name))
                elif has_old:
                    yield total, self._of_lone_total(sides.old, Cell(old.id, old_line, name))

    def _of_lone_total(self, side: Side, cell: Cell) -> Shares:
        total = side.derivations[cell]
        sign = 1.0 if side.is_new else -1.0
        if side.twin(cell):
            return {self._edits.case(side, total.line.case): sign * (total.value.number or 0.0)}
        terms = [side.derivations[term] for term in total.operands]
        return added(({self._edits.line(side, term.cell): term.value.number or 0.0}, sign) for term in terms)

    def _of_inventory(self, old: Summary, new: Summary) -> Iterator[tuple[ChangedTotal, Shares]]:
        sides = self._sides
        before, after = _reported(old), _reported(new)
        old_cases, new_cases = ({entry.case for entry in entries.values()} for entries in (before, after))
        for (cell, gas), entry in after.items():
            twin = sides.new.twin(cell)
            earlier = before.pop((twin, gas), None) if twin else None
            if earlier is None:
                shares = self._of_lone_entry(sides.new, cell, entry, old_cases)
            else:
                shares = self._of_entry(cell, gas, earlier, entry)
            yield ChangedTotal(entry.case, EQUIVALENT), shares
        for (cell, _), entry in before.items():
            yield ChangedTotal(entry.case, EQUIVALENT), self._of_lone_entry(sides.old, cell, entry, new_cases)

    def _of_lone_entry(self, side: Side, cell: Cell, entry: _Entry, other_cases: set[_Case]) -> Shares:
        if not entry.co2e:
            return {}
        other = self._sides.other(side)
        # A line that both sides have may lie in a year that only one of them reports.
        if entry.case not in other_cases and (side.twin(cell) or frozenset(entry.case) not in other.cases):
            edit = self._edits.case(side, dict(entry.case))
        elif side.twin(cell):
            edit = self._edits.counting(side, cell.sheet, dict(entry.case))
        else:
            edit = self._edits.line(side, cell)
        return {edit: entry.co2e if side.is_new else -entry.co2e}

    def _of_entry(self, cell: Cell, gas: str, old: _Entry, new: _Entry) -> Shares:
        sides = self._sides
        if old.weight == new.weight and math.isclose(old.co2e, new.co2e, rel_tol=RELATIVE_NOISE):
            return {}
        case = dict(new.case)
        if not (old.weight and new.weight):
            counting, other, idle = (sides.new, sides.old, old) if new.weight else (sides.old, sides.new, new)
            edit = None if idle.replaced_by else self._edits.potential(gas, case)
            # What a new sheet replaces is a part of the effect of that sheet.
            if idle.replaced_by in other.run.evaluated and idle.replaced_by not in other.sheets:
                edit = self._edits.sheet(other, idle.replaced_by, case)
            return {edit or self._edits.counting(counting, cell.sheet, case): new.co2e - old.co2e}
        shares = added([(self._attribution.shares(cell), (old.weight + new.weight) / 2)])
        if not math.isclose(old.weight, new.weight, rel_tol=RELATIVE_NOISE):
            derivation = sides.new.derivations[cell]
            edit = self._edits.potential(gas, case) or self._edits.formula(derivation) or self._edits.other(derivation)
            shares[edit] += new.co2e - old.co2e - math.fsum(shares.values())
        return shares


class _Entry(NamedTuple):
    """What one cell of a sheet brings to the national total."""

    case: _Case
    weight: float
    """What turns the cell into CO2 equivalents. It is 0 for a cell that is not counted."""
    co2e: float
    replaced_by: str


def _reported(summary: Summary) -> dict[tuple[Cell, str], _Entry]:
    """By cell and gas."""
    counts = pl.col("is_counted") & ~pl.col("is_memo")
    grouped = summary.reported_cells().group_by("sheet", "line", "column", GAS, maintain_order=True)
    frame = grouped.agg(
        pl.col("weight", "co2e").filter(counts).sum(),
        pl.col("replaced_by").first().fill_null(""),
        *(pl.col(key).first() for key in summary.cases),
    )
    values = {key: names.to_list() for key, names in summary.cases.items()}
    entries = {}
    for sheet, line, column, gas, weight, co2e, replaced_by, *codes in frame.iter_rows():
        case = tuple(sorted((key, values[key][code]) for key, code in zip(values, codes, strict=True)))
        entries[Cell(sheet, line, column), summary.rows[GAS][gas].id] = _Entry(case, weight, co2e, replaced_by)
    return entries


def cause_tables(change: Difference, translate: Translator) -> list[Appendix]:
    """`causes` has one line for each cause, and `effects` one for each cause and case."""
    found = causes(change)
    units = list(dict.fromkeys(total.unit for cause in found for total in cause.effects))
    names = ["effect"] if len(units) < 2 else [f"effect ({unit})" for unit in units]
    units = units or [""]
    headings = [f"{translate('Effect')} [{unit}]" if unit else translate("Effect") for unit in units]
    labels = dict(zip(names, headings, strict=True))
    numbers = dict.fromkeys(names, pl.Float64)

    rows = [
        (cause.description(translate), periods(cause.years), *(cause.summed_effects.get(unit, 0.0) for unit in units))
        for cause in found
    ]
    frame = pl.DataFrame(rows, {"cause": pl.String, "years": pl.String, **numbers}, orient="row")
    cases = list(change.new.main.cases)
    remarks = (Remark(_ADD_UP), Remark(_OVER_YEARS)) if cases else (Remark(_ADD_UP),)
    of_causes = Appendix("causes", "Causes", frame, {"cause": "Cause", "years": "Years", **labels}, remarks)

    by_case = []
    for cause in found:
        for case in dict.fromkeys(total.case for total in cause.effects):
            effects = [cause.effects.get(ChangedTotal(case, unit), 0.0) for unit in units]
            by_case.append((*(dict(case)[key] for key in cases), cause.description(translate), *effects))
    frame = pl.DataFrame(by_case, {**dict.fromkeys([*cases, "cause"], pl.String), **numbers}, orient="row")
    if cases:
        frame = frame.sort(cases, maintain_order=True)
    return [of_causes, Appendix("effects", "Effects in each year", frame, {"cause": "Cause", **labels}, remarks[:1])]

"""Two runs side by side: which sheet, line and cell of one is which of the other."""

from __future__ import annotations

import functools
from dataclasses import dataclass, field

from interpreter.analysis.changes.differences import INDICES, PairedLines, can_be_paired
from interpreter.evaluating import Line
from interpreter.running import Run
from interpreter.tracing import Cell, Derivations

Case = frozenset[tuple[str, str]]


@dataclass(eq=False)
class Side:
    run: Run
    is_new: bool
    sheets: dict[str, str] = field(default_factory=dict)
    """For each of its sheets that has one, the sheet of the other side."""
    lines: dict[str, dict[int, int]] = field(default_factory=dict)
    """For each of those sheets, the line of the other side by its own line."""

    def __post_init__(self) -> None:
        self.derivations = Derivations(self.run)
        self.cases_of = functools.cache(self._cases_of)

    def twin(self, cell: Cell) -> Cell | None:
        """The cell on the other side, which may lack its column. None if that side lacks its line."""
        line = self.lines.get(cell.sheet, {}).get(cell.line)
        return None if line is None else Cell(self.sheets[cell.sheet], line, cell.column)

    def has_column(self, cell: Cell) -> bool:
        return cell.column in self.run.evaluated[cell.sheet].columns

    def line(self, cell: Cell) -> Line:
        return self.run.evaluated[cell.sheet].line(cell.line)

    @functools.cached_property
    def cases(self) -> set[Case]:
        """Those that any sheet has a line for."""
        return set().union(*map(self.cases_of, self.run.evaluated))

    def _cases_of(self, sheet: str) -> set[Case]:
        lines = self.run.evaluated[sheet].lines
        keys = list(lines.cases)
        found = lines.frame.select(keys).unique().rows() if keys else [()]
        return {
            frozenset((key, lines.cases[key][code]) for key, code in zip(keys, codes, strict=True)) for codes in found
        }


class Sides:
    def __init__(self, old: Run, new: Run) -> None:
        self.old = Side(old, is_new=False)
        self.new = Side(new, is_new=True)
        self.pairs: dict[str, PairedLines] = {}
        """By the id of the new sheet. They have the years before the reporting period too."""
        for before, after in _sheet_pairs(old, new):
            pairs = self.pairs[after] = PairedLines(old.evaluated[before], new.evaluated[after], all_years=True)
            indices = pairs.frame.select(INDICES).drop_nulls().rows()
            self.old.sheets[before] = after
            self.new.sheets[after] = before
            self.old.lines[before] = dict(indices)
            self.new.lines[after] = {new_line: old_line for old_line, new_line in indices}

    def other(self, side: Side) -> Side:
        return self.old if side.is_new else self.new


def _sheet_pairs(old: Run, new: Run) -> list[tuple[str, str]]:
    """A revision is paired with its original, if it has taken its place."""
    if not (old.summary and new.summary):
        return [(old.focus, new.focus)]
    originals = {result.sheet.lineage[-1]: name for name, result in old.evaluated.items() if name not in new.evaluated}
    pairs = []
    for name, result in new.evaluated.items():
        before = name if name in old.evaluated else originals.pop(result.sheet.lineage[-1], None)
        if before and can_be_paired(old.evaluated[before], result):
            pairs.append((before, name))
    return pairs

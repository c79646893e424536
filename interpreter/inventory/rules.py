"""The rules against counting a source twice: `replaces`, `warning with` and `error with`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import polars as pl

from dsl.model import Axis, Overlap, Replacement, Term
from dsl.text import Diagnostic, Findings, listed
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.cases import describe_cases
from interpreter.inventory.pairing import selected, selector_of
from interpreter.inventory.reporting import EMISSIONS, GAS_CODE, LINE
from interpreter.messages import Remark
from interpreter.series import any_of, constant


@dataclass(eq=False)
class Rules:
    """Applies the `replaces` and `with` statements to the emissions of each sheet."""

    evaluated: Mapping[str, EvaluatedSheet]
    cases: Mapping[str, pl.Series]
    gases: Axis
    findings: Findings

    def stated(
        self, emissions: Mapping[str, pl.DataFrame]
    ) -> Iterator[tuple[str, pl.DataFrame, Replacement | Overlap]]:
        """Each rule between two sheets that are here, with the figures of the lines that state it."""
        for name, frame in emissions.items():
            lines = self.evaluated[name].lines
            for index, block in enumerate(lines.sheet.blocks):
                rules: list[Replacement | Overlap] = [*block.replacements, *block.overlaps]
                for rule in (rule for rule in rules if rule.sheet in emissions):
                    yield (
                        name,
                        frame.filter(lines.in_block(index).gather(frame[LINE]), pl.col(EMISSIONS).is_not_null()),
                        rule,
                    )

    def _at(self, sheet: str, frame: pl.DataFrame, terms: tuple[Term, ...]) -> pl.Series:
        result = self.evaluated[sheet]
        return selected(result.lines, selector_of(result.evaluation, terms)).gather(frame[LINE])

    def counted(self, emissions: Mapping[str, pl.DataFrame]) -> tuple[dict[str, pl.DataFrame], list[Remark]]:
        """What is left to count, and which method was used for which."""
        keys, remarks = [*self.cases, GAS_CODE], []
        left = dict(emissions)
        for whole in (True, False):
            # Every rule of a round sees the same figures, so the order of the sheets does not matter.
            for name, mine, rule in list(self.stated(left)):
                if not isinstance(rule, Replacement) or bool(rule.at) == whole:
                    continue
                theirs = left[rule.sheet]
                covered = _among(theirs, mine, keys) & self._at(rule.sheet, theirs, rule.at)
                if covered.any():
                    remarks.append(self._remark(name, rule, theirs.filter(covered)))
                    left[rule.sheet] = theirs.filter(~covered)
        return left, remarks

    def _remark(self, name: str, rule: Replacement, replaced: pl.DataFrame) -> Remark:
        gases = ", ".join(self.gases.leaves[code].id for code in replaced[GAS_CODE].unique().sort())
        scope = "; ".join(filter(None, [", ".join(map(str, rule.at)), gases, describe_cases(replaced, self.cases)]))
        return Remark(
            "Sheet {used} is reported in place of {replaced} ({scope}).",
            {"used": name, "replaced": rule.sheet, "scope": scope},
        )

    def _when(self, frame: pl.DataFrame) -> str:
        return f" for {describe_cases(frame, self.cases)}" if self.cases else ""

    def check_overlaps(self, emissions: Mapping[str, pl.DataFrame]) -> None:
        for name, mine, rule in self.stated(emissions):
            if isinstance(rule, Overlap):
                theirs = emissions[rule.sheet]
                theirs = theirs.filter(self._at(rule.sheet, theirs, rule.at), pl.col(EMISSIONS) != 0)
                both = (mine := mine.filter(pl.col(EMISSIONS) != 0)).filter(_among(mine, theirs, [*self.cases]))
                if both.height:
                    message = f"sheets {name} and {rule.sheet} both have figures{self._when(both)}: {rule.message}"
                    self.findings.add(
                        Diagnostic(rule.severity, "overlap", message, self.evaluated[name].lines.place(both[LINE][0]))
                    )

    def check_partial(self, emissions: Mapping[str, pl.DataFrame], replacers: Mapping[str, list[str]]) -> None:
        """Where several sheets together stand for one, all of them should be there."""
        for old, new in ((old, new) for old, new in replacers.items() if old in emissions and len(new) > 1):
            frame = emissions[old]
            supplied = {name: emissions.get(name, frame.clear()) for name in new}
            present = {name: _among(frame, others, [*self.cases]) for name, others in supplied.items()}
            some = any_of(present.values(), frame.height)
            for absent in (name for name in new if (some & ~present[name]).any()):
                short = frame.filter(some & ~present[absent])
                message = f"{listed(new)} together replace sheet {old}, gas by gas"
                message += f", and {absent} has no data{self._when(short)}"
                fix = f"fill in {absent}, with NO if there is no such activity; otherwise its part is not counted"
                self.findings.warning("partial", message, self.evaluated[old].lines.place(short[LINE][0]), fix)


def _among(frame: pl.DataFrame, others: pl.DataFrame, keys: list[str]) -> pl.Series:
    """Whether the other frame has each row's keys."""
    if not keys:
        return constant(others.height > 0, frame.height, pl.Boolean)
    known = others.select(keys).unique().with_columns(**{"#known": True})
    return frame.select(keys).join(known, on=keys, how="left", maintain_order="left")["#known"].is_not_null()

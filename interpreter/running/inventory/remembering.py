"""The steps of earlier runs of an inventory, kept so that a run after an edit repeats only what the edit reaches."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Hashable
from typing import Any, NamedTuple, TypeVar, cast

from dsl.text import Diagnostic, Findings

Outcome = TypeVar("Outcome")

_VERSIONS_KEPT = 3
"""Of each step, since an editor compares the unsaved inventory with the saved one."""


class _RememberedStep(NamedTuple):
    inputs: object
    outcome: Any
    warnings: tuple[Diagnostic, ...]


class Memory:
    """Give the same one to each run of an inventory. It serves one run at a time."""

    def __init__(self) -> None:
        self._steps: dict[Hashable, deque[_RememberedStep]] = {}

    def recall(
        self, name: Hashable, inputs: Callable[[], object], work: Callable[[Findings], Outcome], findings: Findings
    ) -> Outcome:
        """What `work` gives, and gave when the step had these inputs before. Its warnings go to `findings`.

        `inputs` must give all that the work depends on, or None if that is not known.
        """
        before = None if findings.failed else inputs()
        if before is None:
            return work(findings)
        steps = self._steps.setdefault(name, deque(maxlen=_VERSIONS_KEPT))
        step = next((step for step in steps if step.inputs == before), None)
        if step:
            steps.remove(step)
            findings.add(*step.warnings)
        else:
            own = Findings()
            try:
                outcome = work(own)
            finally:
                findings.add(*own.diagnostics)
            # A file may have changed while it was read.
            if own.failed or inputs() != before:
                return outcome
            step = _RememberedStep(before, outcome, own.diagnostics)
        steps.append(step)
        return cast(Outcome, step.outcome)


class NoMemory(Memory):
    """For a run that stands alone."""

    def recall(
        self, name: Hashable, inputs: Callable[[], object], work: Callable[[Findings], Outcome], findings: Findings
    ) -> Outcome:
        return work(findings)

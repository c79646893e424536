"""What a reader chooses between: one case at a time, or all those of a short sheet together."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from interpreter.evaluating import EvaluatedSheet, Line
from interpreter.inventory import Summary
from interpreter.running import Run

_SHORT = 500


@dataclass(frozen=True, eq=False)
class View:
    case: Mapping[str, str]
    """Empty where the view holds every case."""
    lines: Mapping[str, Sequence[Line]]
    """For each sheet and the summary, in the order of the form."""

    @property
    def keys(self) -> tuple[str, ...]:
        return tuple(self.case.values())

    @property
    def title(self) -> str:
        return ", ".join(self.case.values())


def views_of(run: Run, tables: Sequence[EvaluatedSheet | Summary]) -> list[View]:
    if not run.summary and run.main.height <= _SHORT:
        return [View({}, {table.id: list(table) for table in tables})]
    views: dict[tuple[str, ...], dict[str, list[Line]]] = {}
    for table in tables:
        for line in table:
            case = tuple(line.case.values())
            if case not in views:
                views[case] = {other.id: [] for other in tables}
            views[case][table.id].append(line)
    ranks = [{value: rank for rank, value in enumerate(values)} for values in run.main.cases.values()]
    in_order = sorted(views, key=lambda case: list(map(dict.get, ranks, case)))
    return [View(dict(zip(run.main.cases, case, strict=True)), views[case]) for case in in_order]

"""What the summary says of its warming potentials, and of the auxiliary sheets that it lacks."""

from __future__ import annotations

from collections.abc import Collection, Mapping

from dsl.model import Worksheet
from interpreter.evaluating import EvaluatedSheet
from interpreter.messages import Remark


def coverage_remarks(
    known: Mapping[str, Worksheet], results: Mapping[str, EvaluatedSheet], supplied: Collection[str], gwp: str
) -> list[Remark]:
    awaited = {link.sheet for result in results.values() for _, link in result.sheet.links()} - set(supplied)
    return [
        Remark("CO2 equivalents use the 100-year warming potentials of {gwp}.", {"gwp": gwp}),
        *(Remark(sheet.auxiliary) for name, sheet in known.items() if sheet.auxiliary and name in awaited),
    ]

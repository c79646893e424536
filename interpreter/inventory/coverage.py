"""What the summary says of the sheets that it covers, and of those that it lacks."""

from __future__ import annotations

from collections.abc import Mapping

from dsl.model import Worksheet
from interpreter.evaluating import EvaluatedSheet
from interpreter.inventory.gathering import Supplied
from interpreter.messages import Remark


def coverage_remarks(
    known: Mapping[str, Worksheet], results: Mapping[str, EvaluatedSheet], supplied: Mapping[str, Supplied], gwp: str
) -> list[Remark]:
    remarks = [
        Remark("CO2 equivalents use the 100-year warming potentials of {gwp}.", {"gwp": gwp}),
        Remark("The total covers only the sheets supplied: {sheets}.", {"sheets": ", ".join(results)}),
    ]
    if absent := [
        name
        for name, sheet in known.items()
        if name not in results and sheet.reports and not _is_ruled_out(sheet, results)
    ]:
        remarks.append(Remark("Not supplied: {sheets}.", {"sheets": ", ".join(absent)}))
    awaited = {link.sheet for result in results.values() for _, link in result.sheet.links()}
    return [
        *remarks,
        *(Remark(s.auxiliary) for name, s in known.items() if s.auxiliary and name in awaited - set(supplied)),
    ]


def _is_ruled_out(sheet: Worksheet, results: Mapping[str, EvaluatedSheet]) -> bool:
    """Whether it would be refused beside the sheets that are here, so that nobody should miss it."""
    pairs = [pair for result in results.values() for pair in ((sheet, result.sheet), (result.sheet, sheet))]
    return any(
        rule.severity == "error" and rule.sheet == other.id and not rule.at
        for one, other in pairs
        for block in one.blocks
        for rule in block.overlaps
    )

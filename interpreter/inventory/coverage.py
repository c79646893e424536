"""What the summary says of its warming potentials, of the auxiliary sheets that it lacks, and of splicing."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping

from dsl.model import Worksheet
from dsl.text import periods
from interpreter.evaluating import EvaluatedSheet
from interpreter.messages import Remark


def coverage_remarks(
    known: Mapping[str, Worksheet], results: Mapping[str, EvaluatedSheet], supplied: Collection[str], gwp: str
) -> list[Remark]:
    awaited = {link.sheet for result in results.values() for _, link in result.sheet.links()} - set(supplied)
    return [
        Remark("CO2 equivalents use the 100-year warming potentials of {gwp}.", {"gwp": gwp}),
        *(Remark(sheet.auxiliary) for name, sheet in known.items() if sheet.auxiliary and name in awaited),
        *splicing_remarks(results.values()),
    ]


def splicing_remarks(results: Iterable[EvaluatedSheet]) -> Iterator[Remark]:
    for result in results:
        for name, estimate in result.sheet.spliced_inputs.items():
            years = result.lines.years.filter(result.evaluation.is_spliced(name)).unique().sort()
            if len(years):
                values = {"sheet": result.id, "column": name, "technique": estimate.technique}
                template = "On sheet {sheet}, {column} is spliced by the technique '{technique}' in {years}."
                yield Remark(template, values | {"years": periods(list(map(str, years)))})

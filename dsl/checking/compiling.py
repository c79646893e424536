"""The stages from the text of a definition to a checked worksheet."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from dsl.checking.ordering import check_direction, column_uses, in_order, stages_of
from dsl.model import Axis, FactorTable, Worksheet
from dsl.syntax import Unfinished, read_document
from dsl.text import DefinitionError, Findings, Node, Place, Source, gathering


def compile_sheet(
    source: Source,
    find_list: Callable[[str, Place], Axis],
    find_table: Callable[[str, Place], FactorTable],
    originals: tuple[Source, ...] = (),
) -> Worksheet:
    """Grammar and schema, then what a schema cannot see: names, order and units.

    `originals` are the files that a revision builds on, the nearest first.
    """
    # Most runs find their sheets in the cache, and need none of these.
    from dsl.checking.building import build_sheet
    from dsl.checking.guarding import with_guards
    from dsl.checking.revising import RevisedSource, merge_revisions
    from dsl.checking.totals import check_totals
    from dsl.checking.unit_check import check_gases, check_units
    from dsl.checking.variants import find_variants

    findings = Findings()
    documents = [_read(file, findings) for file in (source, *originals)]
    document = merge_revisions(documents)
    files = RevisedSource(source.name, source.text, source.checksum, source.path, originals)
    # A list or a limit that fails ends the checks, and is reported with all that was found before it.
    with gathering(findings):
        sheet = build_sheet(document, files, find_list, find_table, findings)
        revises = tuple(original["worksheet"]["id"] for original in documents[1:])
        sheet = replace(sheet, source=source, revises=revises, originals=originals)
        order = in_order(column_uses(sheet), lambda name: sheet.columns[name].place, findings)
        if order and not findings.count("twice"):
            sheet = replace(sheet, order=order)
            sheet = replace(sheet, variants=check_units(sheet, find_variants(sheet), findings))
            check_totals(sheet, {node["id"]: files.place_of(node) for node in document.get("totals", ())}, findings)
            sheet = with_guards(sheet, findings)
            for stage in stages_of(sheet):
                if stage.year_by_year:
                    check_direction({sheet: stage.items}, findings)
    findings.stop_on_error(DefinitionError)
    check_gases(sheet, findings)
    return replace(sheet, warnings=findings.diagnostics)


def _read(source: Source, findings: Findings) -> Node:
    """The document, as far as faults of syntax leave it fit to be checked."""
    try:
        return read_document(source)
    except Unfinished as failure:
        findings.add(*failure.diagnostics)
        return failure.document

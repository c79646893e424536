"""The sheets that an inventory is concerned with, and the revisions that stand in for their originals."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping

from dsl.library import Library, check_links, redirect
from dsl.model import Worksheet
from dsl.text import DataError, DefinitionError, Findings, error, gathering, listed, phrase


def choose_sheets(library: Library, supplied: Collection[str]) -> tuple[dict[str, Worksheet], dict[str, Worksheet]]:
    """All the sheets that matter to an inventory with data for those `supplied`, and the ones that are evaluated.

    The first also has those that are owed an amount, or may be missed. Links and rules lead to the revisions in use.
    """
    findings = Findings()
    known = _concerned(library, supplied, findings)
    findings.stop_on_error(DefinitionError)
    in_use = {name: known[name] for name in supplied}
    while True:
        filled = _filling_themselves(known.values(), in_use, library)
        if not filled:
            break
        in_use |= filled
        known |= _concerned(library, in_use, findings)
    stand_ins = _stand_ins(in_use, known)
    unused = {name for name, sheet in known.items() if name in stand_ins or _has_new_id(sheet)} - set(in_use)
    in_order = (name for name in library.ids("worksheet") if name in known)
    every = {name: redirect(known[name], stand_ins) for name in in_order}
    # What the shipped sheets say of each other is known to hold, unless the team has changed one or a list.
    if library.own("worksheet") or library.own("list"):
        check_links(every.values(), library, findings)
    findings.stop_on_error(DefinitionError)
    known = {name: sheet for name, sheet in every.items() if name not in unused}
    return known, {name: sheet for name, sheet in known.items() if name in in_use}


def is_owed(sheet: Worksheet, known: Mapping[str, Worksheet]) -> bool:
    """Whether a sheet without data should have taken the amounts that it links to.

    It need not if it is auxiliary, or if it only replaces another sheet which takes those same amounts.
    """
    sources = {link.sheet for _, link in sheet.links()}
    replaced = [known[rule.sheet] for block in sheet.blocks for rule in block.replacements if rule.sheet in known]
    has_alternative = any(link.sheet in sources for other in replaced for _, link in other.links())
    return not sheet.auxiliary and not has_alternative


def _has_new_id(sheet: Worksheet) -> bool:
    """Whether it is a revision that stands beside its original, and does not simply hide it."""
    return sheet.id != sheet.lineage[-1]


def _concerned(library: Library, in_use: Collection[str], findings: Findings) -> dict[str, Worksheet]:
    """The team's own sheets and those in use; and with them all that may fill themselves, be owed or be missed."""
    sheets: dict[str, Worksheet] = {}
    names = {*library.own("worksheet"), *in_use}
    for name in in_use:
        with gathering(findings):
            names.update(library.sheet(name).revises)
    while not names.issuperset(library.drawing_on(names)):
        names |= {*library.drawing_on(names)}
    for name in library.ids("worksheet"):
        # An unused revision of ours need not fit the team's copy of its original.
        if name not in names or (name not in in_use and library.is_shipped_revision(name)):
            continue
        with gathering(findings):
            sheets[name] = library.sheet(name)
            sheets |= {link.sheet: library.sheet(link.sheet, link.place) for _, link in sheets[name].links()}
    return sheets


def _filling_themselves(
    known: Iterable[Worksheet], in_use: Mapping[str, Worksheet], library: Library
) -> dict[str, Worksheet]:
    """The sheets without data to which a sheet in use brings lines, each in the revision that suits that one."""
    answering = {name: sheet for sheet in in_use.values() for name in sheet.lineage}
    filled = {}
    for sheet in known:
        if sheet.id in answering or sheet.auxiliary or _has_new_id(sheet):
            continue
        sources = [answering[link.sheet] for link in sheet.bringing_links if link.sheet in answering]
        if sources:
            chosen = _revision_for(sheet, sources, library)
            filled[chosen.id] = chosen
    return filled


def _revision_for(sheet: Worksheet, sources: Iterable[Worksheet], library: Library) -> Worksheet:
    """The sheet in the edition of its sources if there is one, and of that the team's own revision if it has one."""
    editions = {_edition(source, library) for source in sources}
    revisions = library.revisions_of(sheet.id)
    shipped = [name for name in revisions if library.edition(name) and library.edition(name) in editions]
    chosen = library.sheet(shipped[-1]) if shipped else sheet
    own = [library.sheet(name) for name in library.revisions_of(chosen.id) if not library.shelf(name)]
    own = [revision for revision in own if _edition(revision, library) == _edition(chosen, library)]
    latest = [revision for revision in own if not any(revision.id in other.revises for other in own)]
    if len(latest) > 1:
        names = listed(revision.id for revision in latest)
        message = phrase("{names} revise sheet {id}, and it is not clear which to use", names=names, id=chosen.id)
        fix = phrase("give the one that counts a data file, which may hold just its header")
        raise DataError([error("revision", message, latest[-1].place, fix)])
    return latest[0] if latest else chosen


def _edition(sheet: Worksheet, library: Library) -> str | None:
    """A team's revision has the edition of the shipped sheet that it builds on."""
    return next(filter(None, map(library.edition, sheet.lineage)), None)


def _stand_ins(in_use: Mapping[str, Worksheet], known: Mapping[str, Worksheet]) -> dict[str, list[str]]:
    """For each original of a revision in use, all the sheets in use that answer to its id."""
    answering: dict[str, list[str]] = defaultdict(list)
    for sheet in in_use.values():
        for name in dict.fromkeys(sheet.lineage):
            answering[name].append(sheet.id)
    stand_ins = {name: sheets for name, sheets in answering.items() if sheets != [name]}
    for original, sheets in stand_ins.items():
        takers = [name for name, sheet in known.items() if name not in sheets and _links_to(sheet, original)]
        if len(sheets) > 1 and takers:
            message = phrase(
                "sheets {sheets} both have data, and sheet {taker} can take its figures from only one of them",
                sheets=listed(sheets),
                taker=takers[0],
            )
            fix = phrase("put all the lines in the file of one of them")
            raise DataError([error("revision", message, in_use[sheets[-1]].place, fix)])
    return stand_ins


def _links_to(sheet: Worksheet, other: str) -> bool:
    return other not in sheet.lineage and any(link.sheet == other for _, link in sheet.links())

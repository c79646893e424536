"""What may count twice: the overlaps that a sheet states with another, and those that no rule speaks of."""

from __future__ import annotations

import polars as pl

from dsl.library import Library
from dsl.text import Diagnostic, Findings, listed, phrase, translatable
from interpreter.inventory import Ledger, Meeting, meetings, part_axes, stated_overlaps


def check_stated_overlaps(ledger: Ledger, findings: Findings) -> None:
    """`error with` and `warning with`."""
    for sheet, rule, entries in stated_overlaps(ledger):
        message = phrase(
            "sheets {one} and {other} both have figures{when}: {message}",
            one=sheet,
            other=rule.sheet,
            when=ledger.when(entries),
            message=translatable(rule.message),
        )
        findings.add(Diagnostic(rule.severity, "overlap", message, ledger.place(entries), **ledger.about(entries)))


def check_double_counting(ledger: Ledger, library: Library, findings: Findings) -> None:
    for meeting in meetings(ledger, library):
        smaller = min(meeting.entries, key=lambda entries: abs(ledger.size(entries).amount))
        message = _describe_meeting(ledger, meeting, smaller)
        place, about = ledger.place(smaller), ledger.about(smaller)
        if meeting.is_sure and all(map(library.edition, meeting.sheets)):
            message = phrase("{message}, which would count twice", message=message)
            fix = phrase("keep each source on one edition's sheet in each year; on the other, leave it out or write IE")
            findings.add(Diagnostic("error", "double count", message, place, fix, **about))
        else:
            message = phrase("{message}, and both are counted", message=message)
            findings.warning("double count", message, place, _advice(ledger, meeting), **about)


def _describe_meeting(ledger: Ledger, meeting: Meeting, entries: pl.DataFrame) -> str:
    words = {"description": meeting.description, "when": ledger.when(entries)}
    one, other = meeting.sheets
    if one == other:
        return phrase("sheet {sheet} has a whole category beside a part of it: {description}{when}", sheet=one, **words)
    return phrase("sheets {sheets} both report {description}{when}", sheets=listed(meeting.sheets), **words)


def _advice(ledger: Ledger, meeting: Meeting) -> str:
    sheets = [ledger.evaluated[name].sheet for name in meeting.sheets]
    for sheet in sheets:
        if axes := part_axes(sheet):
            return phrase(
                "keep one of the lines; or say under '{axis}' which part the line on sheet {sheet} covers",
                axis=axes[0],
                sheet=sheet.id,
            )
    if all(sheet.source.shipped for sheet in sheets):
        return phrase("keep it on one of them")
    return phrase(
        "keep it on one of them; or let your definition say which sheet it 'replaces', "
        "or which part of the category it 'covers'"
    )

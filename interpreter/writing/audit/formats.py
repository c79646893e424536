"""The writers of an audit. Each imports what it needs when it is wanted."""

from __future__ import annotations

import csv
import dataclasses
import io
from collections.abc import Callable
from typing import IO

from dsl.text import listed
from interpreter import VERSION
from interpreter.submissions.audit import JUMP, SIGN, Audit, Finding
from interpreter.writing.audit.listings import (
    COLUMNS,
    effect_in_words,
    findings_of,
    findings_to_read,
    listings_of,
    shown,
    title_of,
    totals_in_words,
    unchecked_tabs,
    values_of,
    verdict_of,
)
from interpreter.writing.documents import write_document
from interpreter.writing.json_text import write_json
from interpreter.writing.model import TableSet

_MOST_SHOWN = 100


def _write_csv(audit: Audit, file: IO[bytes]) -> None:
    def guarded(value: str | float) -> str | float:
        """A spreadsheet must not take a workbook's text for a formula."""
        return f"'{value}" if isinstance(value, str) and value.startswith(("=", "+", "-", "@")) else value

    text = io.StringIO()
    rows = [COLUMNS, *(map(guarded, values_of(finding, COLUMNS)) for finding in audit.findings)]
    csv.writer(text, lineterminator="\n").writerows(rows)
    file.write(text.getvalue().encode(errors="replace"))


def _write_json(audit: Audit, file: IO[bytes]) -> None:
    workbooks = []
    for workbook in audit.workbooks:
        checked = [{"table": tab, "check": check, "count": count} for (tab, check), count in workbook.checked.items()]
        workbooks.append(dataclasses.asdict(workbook) | {"checked": checked})
    document = {
        "format": "gigagram-audit-1",
        "version": VERSION,
        "findings": (dataclasses.asdict(finding) | {"difference": finding.difference} for finding in audit.findings),
        "not_read": map(dataclasses.asdict, audit.gaps),
        "workbooks": workbooks,
    }
    write_json(document, file)


def _write_workbook(audit: Audit, file: IO[bytes]) -> None:
    chapters = [findings_of(audit), *listings_of(audit)]
    write_document("xlsx", TableSet(title_of(audit), (), chapters), file, str)


def _write_page(audit: Audit, file: IO[bytes]) -> None:
    chapters = [chapter for chapter in (findings_to_read(audit), *listings_of(audit)) if chapter.table.rows]
    write_document("html", TableSet(title_of(audit), [verdict_of(audit), *totals_in_words(audit)], chapters), file, str)


def _write_text(audit: Audit, file: IO[bytes]) -> None:
    from interpreter.writing.screen import Screen

    screen = Screen(file)
    screen.say(title_of(audit), "bold underline")
    for finding in audit.findings[:_MOST_SHOWN]:
        case = f"{finding.country} {finding.year}, " if len(audit.workbooks) > 1 else ""
        difference = f"{shown(finding.difference)} {finding.unit}".rstrip()
        screen.say()
        screen.say(f"{case}{finding.table}!{finding.cell}  {finding.check}: off by {difference}", "bold")
        screen.say(f"  {finding.row}")
        screen.say(f"  {finding.column} is {shown(finding.published) or 'blank'}, and {_expectation(finding)}")
        if finding.also:
            screen.say(f"  It also upsets {listed(finding.also, most=6)}", "dim")
        if finding.effect:
            screen.say(f"  {effect_in_words(finding, audit)}")
    if len(audit.findings) > _MOST_SHOWN:
        screen.say()
        screen.say(f"The other {len(audit.findings) - _MOST_SHOWN:,} are in the other formats: add -o audit.html")
    screen.say()
    screen.say(verdict_of(audit), "bold")
    for sentence in totals_in_words(audit):
        screen.say(sentence)
    checked = dict.fromkeys(tab for workbook in audit.workbooks for tab, _ in sorted(workbook.checked))
    screen.say(f"Checked: {', '.join(checked)}.")
    unchecked = unchecked_tabs(audit)
    if unchecked:
        screen.say(f"No check reads {', '.join(unchecked)}.")


def _expectation(finding: Finding) -> str:
    """What the published figure is set against."""
    if finding.check == JUMP:
        return f"was {shown(finding.computed)} in {finding.against}"
    if finding.check == SIGN:
        return f"the form asks for a {'negative' if finding.computed < 0 else 'positive'} figure"
    return f"comes to {shown(finding.computed)} {finding.unit}".rstrip() + f" from {finding.against}"


WRITERS: dict[str, Callable[[Audit, IO[bytes]], None]] = {
    "table": _write_text,
    "csv": _write_csv,
    "json": _write_json,
    "xlsx": _write_workbook,
    "html": _write_page,
}

"""The writers of an audit. Each imports what it needs when it is wanted."""

from __future__ import annotations

import csv
import dataclasses
import io
from collections.abc import Callable
from typing import IO

from dsl.text import listed
from interpreter import VERSION
from interpreter.analysis import JUMP, Audit
from interpreter.writing.audit.listings import (
    COLUMNS,
    findings_of,
    findings_to_read,
    listings_of,
    shown,
    title_of,
    unchecked_tabs,
    values_of,
    verdict_of,
)
from interpreter.writing.documents import write_document
from interpreter.writing.json_text import write_json
from interpreter.writing.model import Document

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
    workbooks = (
        dataclasses.asdict(each)
        | {"checked": [{"table": tab, "check": check, "count": n} for (tab, check), n in each.checked.items()]}
        for each in audit.workbooks
    )
    document = {
        "format": "gigagram-audit-1",
        "version": VERSION,
        "findings": (dataclasses.asdict(each) | {"difference": each.difference} for each in audit.findings),
        "not_read": map(dataclasses.asdict, audit.gaps),
        "workbooks": workbooks,
    }
    write_json(document, file)


def _write_workbook(audit: Audit, file: IO[bytes]) -> None:
    write_document("xlsx", Document(title_of(audit), (), [findings_of(audit), *listings_of(audit)]), file, str)


def _write_page(audit: Audit, file: IO[bytes]) -> None:
    chapters = [chapter for chapter in (findings_to_read(audit), *listings_of(audit)) if chapter.table.rows]
    write_document("html", Document(title_of(audit), [verdict_of(audit)], chapters), file, str)


def _write_text(audit: Audit, file: IO[bytes]) -> None:
    from interpreter.writing.screen import Screen

    screen = Screen(file)
    screen.say(title_of(audit), "bold underline")
    for each in audit.findings[:_MOST_SHOWN]:
        case = f"{each.country} {each.year}, " * (len(audit.workbooks) > 1)
        published, unit = shown(each.published) or "blank", f" {each.unit}".rstrip()
        other = (
            f"was {shown(each.computed)} in {each.against}"
            if each.check == JUMP
            else f"comes to {shown(each.computed)}{unit} from {each.against}"
        )
        screen.say()
        screen.say(f"{case}{each.table}!{each.cell}  {each.check}: off by {shown(each.difference)}{unit}", "bold")
        screen.say(f"  {each.row}")
        screen.say(f"  {each.column} is {published}, and {other}")
        if each.also:
            screen.say(f"  It also upsets {listed(each.also, most=6)}", "dim")
    if len(audit.findings) > _MOST_SHOWN:
        screen.say()
        screen.say(f"The other {len(audit.findings) - _MOST_SHOWN:,} are in the other formats: add -o audit.html")
    screen.say()
    screen.say(verdict_of(audit), "bold")
    checked = dict.fromkeys(tab for each in audit.workbooks for tab, _ in sorted(each.checked))
    screen.say(f"Checked: {', '.join(checked)}.")
    if unchecked := unchecked_tabs(audit):
        screen.say(f"No check reads {', '.join(unchecked)}.")


WRITERS: dict[str, Callable[[Audit, IO[bytes]], None]] = {
    "table": _write_text,
    "csv": _write_csv,
    "json": _write_json,
    "xlsx": _write_workbook,
    "html": _write_page,
}

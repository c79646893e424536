"""An evaluated worksheet on a terminal: a page for each case and copy, then its footnotes."""

from __future__ import annotations

import itertools
from dataclasses import replace

from dsl.text import TOTAL
from interpreter.evaluating import EvaluatedSheet
from interpreter.writing.model import OutputRow
from interpreter.writing.screen import MARKS_AFTER, MOST_LINES, Screen, changes_in
from interpreter.writing.tables import Wording, sheet_tables

_MEANINGS = {"default": "Default value", "interpolated": "Interpolated between two years"}


def write_sheet(screen: Screen, result: EvaluatedSheet, wording: Wording) -> None:
    say = wording.say
    screen.say(f"{result.id}  {say(result.sheet.title)}", "bold")
    lines = list(itertools.islice(result, MOST_LINES))
    marks: set[str] = set()
    for case, own in itertools.groupby(lines, lambda line: tuple(line.case.values())):
        for table in sheet_tables(result, list(own), wording, uncertainty_columns=True):
            if case or table.caption:
                screen.heading("  ".join([*case, table.caption]).rstrip())
            rows = [_with_subtotal_named(row, say("Total")) for row in table.rows]
            screen.table(replace(table, rows=rows).without_empty_columns(with_notes=False))
            marks |= table.marks
    screen.tell_of_more(len(lines), result.reported_height)

    footnotes = [f"{sign} {say(_MEANINGS[mark])}" for mark, sign in MARKS_AFTER.items() if mark in marks]
    variants = result.lines.variants
    blocks_in_use = {position for line in lines if line.kind != TOTAL for position in variants[line.index]}
    for position in sorted(blocks_in_use - {0}):
        block = result.sheet.blocks[position]
        changes = "; ".join(changes_in(block, defaults=False))
        if changes:
            footnotes.append(f"{block.selector}: {changes}")
    screen.remarks(footnotes)


def _with_subtotal_named(row: OutputRow, total: str) -> OutputRow:
    """In a text file there is no bold type to tell a subtotal from a row."""
    if row.style != "subtotal":
        return row
    label, *figures = row.cells
    return row._replace(cells=[label._replace(text=f"{total}: {label.text}"), *figures])

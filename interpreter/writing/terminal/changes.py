"""A recalculation: its effect on the totals, its causes, and then every changed cell."""

from __future__ import annotations

from typing import IO, TYPE_CHECKING

import polars as pl

from dsl.model import figure
from dsl.text import TOTAL
from interpreter.messages import Remark, Translator
from interpreter.series import flags_of
from interpreter.writing.model import OutputColumn, OutputTable, plain_row, text_columns
from interpreter.writing.screen import MOST_LINES, Screen

if TYPE_CHECKING:
    from interpreter.analysis import Difference

_MOST_CAUSES = 40
_MORE = "and {count} smaller ones: --table causes gives them all"


def write_difference(change: Difference, file: IO[bytes], say: Translator) -> None:
    # It brings NumPy, for which a plain table on a terminal should not wait.
    from interpreter.analysis import causes

    screen = Screen(file, say)
    if not change.frame.height:
        screen.say(say("No figure has changed."))
        return
    screen.say(say("Effect on the totals"), "bold underline")
    totals = change.totals
    if totals.height:
        screen.table(_table(change, totals, say))
    else:
        screen.say(say("No total has changed."))
    screen.say()
    screen.say(say("Causes"), "bold underline")
    found = causes(change)
    for cause in found[:_MOST_CAUSES]:
        screen.say(f"• {cause.text(say)}")
    if len(found) > _MOST_CAUSES:
        screen.say(Remark(_MORE, {"count": f"{len(found) - _MOST_CAUSES:,}"}).text(say))
    screen.say()
    screen.say(say("Changed figures"), "bold underline")
    screen.table(_table(change, change.frame, say))
    screen.tell_of_more(MOST_LINES, change.frame.height)


def _table(change: Difference, frame: pl.DataFrame, say: Translator) -> OutputTable:
    keys = change.keys[:-1] if any(axis.role == "rows" for axis in change.new.main.axes) else change.keys
    columns = {**change.old.main.columns, **change.new.main.columns}
    headings = text_columns(", ".join(keys), say("Column"))
    headings += [OutputColumn(name) for name in (say("Old"), say("New"), say("Change"), "%")]
    rows = []
    for row in frame.head(MOST_LINES).iter_rows(named=True):
        unit = columns[row["column"]].measure
        name = f"{row['column']} [{unit}]" if unit.text and not unit.per_line else row["column"]
        sides = [figure(row[side], row[flags_of(side)], grouped=True) or "–" for side in ("old", "new")]
        signed = [_signed(row["change"], digits=6), _signed(row["percent"], digits=3)]
        label = ", ".join(filter(None, (row[key] for key in keys)))
        rows.append(plain_row([label, name, *sides, *signed], "total" if row["line"] == TOTAL else ""))
    return OutputTable(headings, rows)


def _signed(number: float | None, digits: int) -> str:
    text = figure(number, digits=digits, grouped=True)
    return f"+{text}" if number and number > 0 else text

"""A recalculation: its effect on the totals, its causes, and then every changed cell."""

from __future__ import annotations

from typing import IO, TYPE_CHECKING

import polars as pl

from dsl.model import figure
from dsl.text import TOTAL
from interpreter.messages import Remark, Translator
from interpreter.series import flags_of
from interpreter.writing.screen import Grid, Screen
from interpreter.writing.terminal.results import MOST_LINES, tell_of_more

if TYPE_CHECKING:
    from interpreter.analysis import Difference

_MOST_CAUSES = 40


def write_difference(change: Difference, file: IO[bytes], say: Translator) -> None:
    # It brings NumPy, for which a plain table on a terminal should not wait.
    from interpreter.analysis import causes

    screen = Screen(file)
    if not change.frame.height:
        screen.say(say("No figure has changed."))
        return
    screen.say(say("Effect on the totals"), "bold underline")
    if (totals := change.totals).height:
        screen.grid(_grid(change, totals, say))
    else:
        screen.say(say("No total has changed."))
    screen.say()
    screen.say(say("Causes"), "bold underline")
    found = causes(change)
    for cause in found[:_MOST_CAUSES]:
        screen.say(f"• {cause.text(say)}")
    if len(found) > _MOST_CAUSES:
        screen.say(Remark("and at least {count} more", {"count": f"{len(found) - _MOST_CAUSES:,}"}).text(say))
    screen.say()
    screen.say(say("Changed figures"), "bold underline")
    screen.grid(_grid(change, change.frame, say))
    tell_of_more(screen, min(change.frame.height, MOST_LINES), change.frame.height, say)


def _grid(change: Difference, frame: pl.DataFrame, say: Translator) -> Grid:
    keys = change.keys[:-1] if any(axis.role == "rows" for axis in change.new.main.axes) else change.keys
    columns = {**change.old.main.columns, **change.new.main.columns}
    grid = Grid(
        [[", ".join(keys)], [say("Column")], [say("Old")], [say("New")], [say("Change")], ["%"]], text=frozenset({1})
    )
    for row in frame.head(MOST_LINES).iter_rows(named=True):
        unit = columns[row["column"]].measure
        name = row["column"] + (f" [{unit}]" if unit.text and not unit.per_line else "")
        sides = [figure(row[side], row[flags_of(side)], grouped=True) or "–" for side in ("old", "new")]
        signed = [
            "+" * ((row[key] or 0) > 0) + figure(row[key], digits=digits, grouped=True)
            for key, digits in (("change", 6), ("percent", 3))
        ]
        grid.add(
            [", ".join(filter(None, (row[key] for key in keys))), name, *sides, *signed],
            "bold" * (row["line"] == TOTAL),
        )
    return grid

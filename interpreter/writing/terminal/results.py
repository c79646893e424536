"""A run, page by page, with its appendices and remarks."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable
from typing import IO

from interpreter.evaluating import Line
from interpreter.inventory import Summary
from interpreter.messages import Appendix, Remark, Translator
from interpreter.running import Run
from interpreter.writing.screen import Grid, Screen
from interpreter.writing.terminal.sheets import SheetPages
from interpreter.writing.terminal.summaries import SummaryPages, brief

MOST_LINES = 2_000
_MORE = "Only the first {shown} of {all} lines are shown. Write them all with -o FILE.csv."


def write_tables(run: Run, file: IO[bytes], translate: Translator) -> None:
    screen, table = Screen(file), run.main
    if isinstance(table, Summary):
        screen.say(run.title, "bold")
        pages = SummaryPages(screen, table, translate)
        _paged(table, table.height, list(table.cases), screen, translate, pages.write)
    else:
        sheet = SheetPages(screen, table, translate)
        screen.say(f"{table.id}  {translate(table.sheet.title)}", "bold")
        _paged(table, table.height, sheet.page_keys, screen, translate, sheet.write)
        sheet.write_footnotes()
    for appendix in run.appendices if table is run.summary or not run.summary else ():
        _write_appendix(screen, appendix, translate)
    if run.remarks:
        screen.say()
    for remark in run.remarks:
        screen.say(remark.text(translate), "dim")


def _paged(
    lines: Iterable[Line],
    height: int,
    keys: list[str],
    screen: Screen,
    translate: Translator,
    write: Callable[[list[Line]], None],
) -> None:
    """One page for each case and copy."""
    shown = 0
    for page, group in itertools.groupby(lines, lambda line: [line.keys[key] for key in keys]):
        if shown >= MOST_LINES:
            break
        chunk = list(itertools.islice(group, MOST_LINES))
        shown += len(chunk)
        if page:
            screen.say()
            screen.say("  ".join(page), "bold underline")
        write(chunk)
    tell_of_more(screen, shown, height, translate)


def tell_of_more(screen: Screen, shown: int, height: int, translate: Translator) -> None:
    if shown < height:
        screen.say()
        screen.say(Remark(_MORE, {"shown": f"{shown:,}", "all": f"{height:,}"}).text(translate), "bold")


def _write_appendix(screen: Screen, appendix: Appendix, translate: Translator) -> None:
    frame = appendix.frame
    screen.say()
    screen.say(translate(appendix.title), "bold underline")
    for remark in appendix.remarks:
        screen.say(remark.text(translate), "dim")
    text = frozenset(index for index, dtype in enumerate(frame.dtypes) if not dtype.is_float())
    headings = [[translate(appendix.labels.get(name, name.title()))] for name in frame.columns]
    grid = Grid(headings, next((index for index in range(frame.width) if index not in text), 1), text)
    for row in frame.head(MOST_LINES).rows():
        grid.add([translate(cell) if isinstance(cell, str) else brief(cell) for cell in row])
    screen.grid(grid)
    tell_of_more(screen, min(frame.height, MOST_LINES), frame.height, translate)

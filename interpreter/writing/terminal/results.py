"""A run, page by page, with its appendices and remarks."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import IO

import polars as pl

from dsl.text import GAS, TOTAL, YEAR
from interpreter.evaluating import Line
from interpreter.inventory import COMPLETENESS, LEDGER, Summary
from interpreter.messages import TREND, Appendix, Remark, Translator
from interpreter.running import Run
from interpreter.writing.screen import Grid, Screen
from interpreter.writing.terminal.sheets import SheetPages
from interpreter.writing.terminal.summaries import SummaryPages, brief
from interpreter.writing.terminal.years import without_empty_rows, write_trend

MOST_LINES = 2_000
_MORE = "Only the first {shown} of {all} lines are shown. Write them all with -o FILE.csv."
_ON_REQUEST = "For another year in full, add --show YEAR or --show all."


def write_tables(run: Run, file: IO[bytes], translate: Translator) -> None:
    screen, table, remarks = Screen(file), run.main, list(run.remarks)
    if isinstance(table, Summary):
        remarks = [*_write_summary(screen, run, table, translate), *remarks]
    else:
        sheet = SheetPages(screen, table, translate)
        screen.say(f"{table.id}  {translate(table.sheet.title)}", "bold")
        _paged(table, table.reported_height, sheet.page_keys, screen, translate, sheet.write)
        sheet.write_footnotes()
        for appendix in () if run.summary else run.appendices:
            _write_appendix(screen, appendix, translate)
    if remarks:
        screen.say()
    for remark in remarks:
        screen.say(remark.text(translate), "dim")


def _write_summary(screen: Screen, run: Run, summary: Summary, translate: Translator) -> list[Remark]:
    """The trend, then the last year or those asked for in full. It gives what is left to say under them."""
    screen.say(run.title, "bold")
    years, remarks = summary.years, []
    shown = run.settings.get("show", years[-1:])
    is_shown = pl.repeat(True, summary.height, eager=True)
    if len(years) > 1:
        write_trend(screen, summary, translate)
        is_shown = summary.cases[YEAR].is_in(list(shown)).gather(summary.frame[YEAR])
        remarks += [Remark(_ON_REQUEST)] * ("show" not in run.settings)
    lines, pages = map(summary.line, is_shown.arg_true()), SummaryPages(screen, summary, translate)
    _paged(lines, int(is_shown.sum()), list(summary.cases), screen, translate, pages.write)
    for appendix in run.appendices:
        if appendix.id == COMPLETENESS:
            table, more = without_empty_rows(appendix)
            _write_appendix(screen, table, translate)
            remarks = [*more, *remarks]
        elif appendix.id != LEDGER:
            _write_appendix(screen, _of_years(appendix, shown), translate)
    return remarks


def _of_years(appendix: Appendix, years: Sequence[str]) -> Appendix:
    """Those years in full. Of the others, a trend keeps its total."""
    frame = appendix.frame
    if YEAR not in frame:
        return appendix
    chosen = frame.filter(pl.col(YEAR).is_in(list(years)) | (appendix.id == TREND and pl.col(GAS) == TOTAL))
    # What has nothing for those years shows its own last one.
    return replace(appendix, frame=chosen if chosen.height else frame.filter(pl.col(YEAR) == pl.col(YEAR).last()))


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

"""A run on a terminal, with its appendices and remarks."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import IO

import polars as pl

from dsl.text import GAS, TOTAL, YEAR
from interpreter.inventory import COMPLETENESS, LEDGER, NO_DATA, Summary, break_remarks, condensed
from interpreter.messages import TREND, Appendix, Remark, Translator
from interpreter.running import Run
from interpreter.writing.screen import MOST_LINES, Screen
from interpreter.writing.tables import SummaryTables, Wording, appendix_chapter
from interpreter.writing.terminal.sheets import write_sheet

_ON_REQUEST = "For another year in full, add --show YEAR or --show all."


def write_tables(run: Run, file: IO[bytes], translate: Translator) -> None:
    screen, wording = Screen(file, translate), Wording(run, translate)
    remarks = list(run.remarks)
    if isinstance(run.main, Summary):
        remarks = [*_write_summary(screen, run, run.main, wording), *remarks]
    else:
        write_sheet(screen, run.main, wording)
        for appendix in () if run.summary else run.appendices:
            screen.chapter(appendix_chapter(appendix, wording, codes_only=True))
    screen.remarks([remark.text(translate) for remark in remarks])


def _write_summary(screen: Screen, run: Run, summary: Summary, wording: Wording) -> list[Remark]:
    """The trend, then the last year or those asked for in full. Returns what is left to say under them."""
    screen.say(run.title, "bold")
    tables, remarks = SummaryTables(summary, wording), []
    years = run.settings.get("show", summary.years[-1:])
    if len(summary.years) > 1:
        _write_trend(screen, tables)
        if "show" not in run.settings:
            remarks.append(Remark(_ON_REQUEST))
    _write_in_full(screen, tables, years)
    for appendix in run.appendices:
        if appendix.id == COMPLETENESS:
            shown, more = _without_empty_rows(appendix)
            remarks = [*more, *remarks]
        elif appendix.id == LEDGER:
            continue
        else:
            shown = _of_years(appendix, years)
        screen.chapter(appendix_chapter(shown, wording, codes_only=True))
    return remarks


def _write_trend(screen: Screen, tables: SummaryTables) -> None:
    """One table for each country and scenario."""
    for others, cases in tables.outline.series.items():
        screen.heading("  ".join([*others, screen.translate("CO2 equivalents by sector [Gg]")]))
        screen.table(tables.by_year(next(iter(cases.values())), sectors_only=True), crop=True)
    screen.remarks([remark.text(screen.translate) for remark in break_remarks(tables.summary.ledger)])


def _write_in_full(screen: Screen, tables: SummaryTables, years: Sequence[str]) -> None:
    shown = height = 0
    for case, lines in tables.by_case().items():
        if years and lines[0].case[YEAR] not in years:
            continue
        height += len(lines)
        if shown < MOST_LINES:
            shown += len(lines)
            if case:
                screen.heading("  ".join(case))
            screen.table(tables.in_full(lines, tables.main_masses(lines)), crop=True)
    screen.tell_of_more(shown, height)


def _of_years(appendix: Appendix, years: Sequence[str]) -> Appendix:
    """Those years in full. Of the others, a trend keeps its total."""
    frame = appendix.frame
    if YEAR not in frame:
        return appendix
    is_shown = pl.col(YEAR).is_in(list(years))
    if appendix.id == TREND:
        is_shown |= pl.col(GAS) == TOTAL
    chosen = frame.filter(is_shown)
    # What has nothing for those years shows its own last one.
    return replace(appendix, frame=chosen if chosen.height else frame.filter(pl.col(YEAR) == pl.col(YEAR).last()))


def _without_empty_rows(completeness: Appendix) -> tuple[Appendix, list[Remark]]:
    """The table of completeness in brief, and a remark on the categories that have nothing at all."""
    table = condensed(completeness)
    years = [name for name in table.labels if name not in ("category", "sheets", "fill")]
    is_empty = pl.all_horizontal(pl.col(years).is_in([NO_DATA, ""])).all().over("category")
    empty = table.frame.filter(is_empty).unique("category", maintain_order=True)
    by_sheets = empty.group_by("fill", maintain_order=True).agg(pl.col("category").str.join(", "))
    categories_of = dict(by_sheets.rows())
    uncovered = categories_of.pop("", "")
    covered = "; ".join(f"{categories} ({sheets})" for sheets, categories in categories_of.items())
    remarks = []
    if covered:
        remarks.append(Remark("No data, with the sheets that would give them: {categories}.", {"categories": covered}))
    if uncovered:
        template = "No data, and no sheet computes their greenhouse gases: {categories}."
        remarks.append(Remark(template, {"categories": uncovered}))
    frame = table.frame.filter(~is_empty)
    if (frame["fill"] == "").all():
        frame = frame.drop("fill")
    return replace(table, frame=frame), remarks

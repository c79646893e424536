"""The years side by side: the CO2 equivalents of each sector, and what each category has."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping

import polars as pl

from dsl.text import GAS, TOTAL, YEAR
from interpreter.evaluating import Line
from interpreter.inventory import NO_DATA, Summary, break_remarks, condensed
from interpreter.messages import Appendix, Remark, Translator
from interpreter.writing.screen import Grid, Screen
from interpreter.writing.terminal.summaries import brief, category_label

_GAP_MARK = "*"


def write_trend(screen: Screen, summary: Summary, say: Translator) -> None:
    """One table for each country and scenario. A figure that a gap lowers is marked."""
    rows = summary.rows["category"]
    tops = [code for code, row in enumerate(rows) if not row.groups]
    wanted = summary.frame["category"].is_in(tops) & (summary.frame[GAS] == len(summary.rows[GAS]) - 1)
    series: dict[tuple[str, ...], list[Line]] = defaultdict(list)
    for line in map(summary.line, wanted.arg_true()):
        series[tuple(value for key, value in line.case.items() if key != YEAR)].append(line)
    gaps = summary.ledger.lowered()
    for others, lines in series.items():
        screen.say()
        screen.say("  ".join([*others, say("CO2 equivalents by sector [Gg]")]), "bold underline")
        screen.grid(_trend_grid(summary, lines, gaps, say))
    remarks = [remark.text(say) for remark in break_remarks(summary.ledger)]
    for text in [""] * bool(remarks) + remarks:
        screen.say(text, "dim")


def _trend_grid(
    summary: Summary, lines: list[Line], gaps: Mapping[tuple[str, ...], Collection[str]], say: Translator
) -> Grid:
    cases = {line.case[YEAR]: tuple(line.case.values()) for line in lines}
    figures = {(line.rows["category"].id, line.case[YEAR]): brief(*line.values["co2e"]) for line in lines}
    present = {line.rows["category"].id for line in lines}
    grid = Grid([[say("Category")], *([year] for year in cases)], crop=True)
    rows = sorted((row for row in summary.rows["category"] if row.id in present), key=lambda row: row.memo)
    for row in rows:
        marks = (_GAP_MARK * (row.id in gaps.get(case, ())) for case in cases.values())
        cells = [mark + figures.get((row.id, year), "") for year, mark in zip(cases, marks, strict=True)]
        style = "italic" if row.memo else "bold" * (row.id == TOTAL)
        if row.memo and not any(style == each for _, each in grid.rows):
            grid.add([say("Memo items")], style)
        grid.add([" " * row.memo + category_label(row, say), *cells], style)
    return grid


def without_empty_rows(table: Appendix) -> tuple[Appendix, list[Remark]]:
    """The table of completeness in brief, and the categories that have nothing at all, by the sheets for them."""
    table = condensed(table)
    cells = [name for name in table.labels if name not in ("category", "sheets", "fill")]
    is_empty = pl.all_horizontal(pl.col(cells).is_in([NO_DATA, ""])).all().over("category")
    empty = table.frame.filter(is_empty).unique("category", maintain_order=True)
    by_sheets = empty.group_by("fill", maintain_order=True).agg(pl.col("category").str.join(", "))
    text = "; ".join(f"{categories} ({sheets})" for sheets, categories in by_sheets.rows())
    remark = Remark("No data, with the sheets that would give them: {categories}.", {"categories": text})
    frame = table.frame.filter(~is_empty)
    frame = frame if (frame["fill"] != "").any() else frame.drop("fill")
    return Appendix(table.id, table.title, frame, table.labels, table.remarks), [remark] * bool(text)

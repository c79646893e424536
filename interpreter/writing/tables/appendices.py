"""An appendix of a run as a table. A new appendix needs nothing here: its frame and labels say all."""

from __future__ import annotations

from collections.abc import Mapping

import polars as pl

from dsl.text import GAS, TOTAL
from interpreter.inventory import COMPLETENESS, condensed
from interpreter.messages import Appendix
from interpreter.series import flags_of
from interpreter.writing.model import Chapter, ColumnKind, OutputCell, OutputColumn, OutputRow, OutputTable, RowStyle
from interpreter.writing.tables.wording import Wording

_RANKED_BY = {"contributions": "share", "key_categories": "level"}
"""The column of an appendix that has a bar beside each figure."""
_MOST_LABEL_COLUMNS = 3


def as_listed(appendix: Appendix) -> Appendix:
    """For a page or a terminal, where thirty columns of years would push the names of the sheets out of sight."""
    return condensed(appendix) if appendix.id == COMPLETENESS else appendix


def lines_of_case(appendix: Appendix, case: Mapping[str, str]) -> pl.DataFrame:
    """Its lines for that case, without the keys that picked them. With the years across, it has all the years."""
    keys = [key for key in case if key in appendix.frame]
    return appendix.frame.filter(True, *(pl.col(key) == case[key] for key in keys)).drop(keys)


def appendix_chapter(appendix: Appendix, wording: Wording, codes_only: bool = False) -> Chapter:
    """All its lines, with its title and remarks."""
    table = appendix_table(appendix, wording, codes_only=codes_only)
    return Chapter(wording.say(appendix.title), table, list(map(wording.remark, appendix.remarks)))


def appendix_table(
    appendix: Appendix, wording: Wording, case: Mapping[str, str] | None = None, codes_only: bool = False
) -> OutputTable:
    """All its lines, or those of one case. With `codes_only`, a category goes by its code alone."""
    frame = lines_of_case(appendix, case or {})
    flag_names = set(map(flags_of, frame.columns))
    shown = [series for series in frame if series.name not in flag_names]
    first_number = next((at for at, series in enumerate(shown) if series.dtype.is_numeric()), None)
    if first_number is None:
        # Case keys have no label. The first column after them names the row.
        first_number = 1 + sum(series.name not in appendix.labels for series in shown)
    columns, cells = [], []
    for position, series in enumerate(shown):
        kind: ColumnKind
        if series.dtype.is_numeric():
            kind = "count" if series.dtype.is_integer() else "rounded"
            cells.append(_figures(frame, series.name, has_bars=series.name == _RANKED_BY.get(appendix.id)))
        else:
            kind = "label" if position < min(first_number, _MOST_LABEL_COLUMNS) else "text"
            is_as_typed = series.name not in appendix.labels or (codes_only and series.name == "category")
            cells.append(_texts(series, None if is_as_typed else wording))
        columns.append(OutputColumn(wording.say(appendix.labels.get(series.name, series.name.capitalize())), kind=kind))
    rows = list(map(OutputRow, zip(*cells, strict=True), _styles(frame)))
    return OutputTable(columns, rows)


def _figures(frame: pl.DataFrame, name: str, has_bars: bool) -> list[OutputCell]:
    numbers = frame[name].to_list()
    flags = frame[flags_of(name)].fill_null(0).to_list() if flags_of(name) in frame else [0] * frame.height
    cells = [OutputCell("", number, bits) for number, bits in zip(numbers, flags, strict=True)]
    if not has_bars:
        return cells
    longest = max((abs(number) for number in numbers if number), default=0)
    return [cell._replace(bar=abs(cell.number) / longest) if cell.number else cell for cell in cells]


def _texts(series: pl.Series, wording: Wording | None) -> list[OutputCell]:
    """With a `wording`, an id gives way to its title in the reader's language."""

    def cell(text: str | None) -> OutputCell:
        return OutputCell(wording.title_alone(text, series.name) if text and wording else str(text or ""))

    texts = series.to_list()
    cells = {text: cell(text) for text in set(texts)}
    return [cells[text] for text in texts]


def _styles(frame: pl.DataFrame) -> list[RowStyle]:
    """Totals stand out, and so does a category that is key by any measure."""

    def holds(text: str, *names: str) -> pl.Expr:
        texts = (name for name in names if frame.schema.get(name) == pl.String)
        return pl.any_horizontal(False, *(pl.col(name).eq_missing(text) for name in texts))

    verdicts = (name for name in frame.columns if "key" in name.split("_"))
    is_total, is_key = holds(TOTAL, "group", GAS), holds("yes", *verdicts)
    style = pl.when(is_total).then(pl.lit("total")).when(is_key).then(pl.lit("subtotal")).otherwise(pl.lit(""))
    return frame.with_columns(style.alias("#style"))["#style"].to_list()

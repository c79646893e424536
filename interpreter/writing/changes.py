"""A difference between two runs for a reader: its effect on the totals, its causes, and every changed cell."""

from __future__ import annotations

from typing import IO, TYPE_CHECKING

from interpreter.messages import Appendix, Translator
from interpreter.writing.documents import write_appendices

if TYPE_CHECKING:
    import polars as pl

    from interpreter.analysis import Difference

DIFFERENCE_TABLES = ("changes", "totals", "causes", "effects")
_FIGURES = {"old": "Old", "new": "New", "change": "Change", "percent": "%"}


def write_changes(
    change: Difference, format_: str, file: IO[bytes], translate: Translator, table: str | None = None
) -> None:
    """In any format. `table` is one of `DIFFERENCE_TABLES` to write alone; a CSV otherwise has the changed cells."""
    if format_ == "csv" and table in (None, "changes"):
        from interpreter.writing.data import write_csv

        write_csv(change.query, file)
    elif format_ == "table" and table is None:
        from interpreter.writing.terminal import write_difference

        write_difference(change, file, translate)
    else:
        tables = [found for found in difference_tables(change, translate) if table in (None, found.id)]
        write_appendices(format_, "Recalculations", tables, file, translate, run=change.new)


def difference_tables(change: Difference, translate: Translator) -> list[Appendix]:
    from interpreter.analysis import cause_tables

    return [
        _cells_table("totals", "Effect on the totals", change, change.totals),
        *cause_tables(change, translate),
        _cells_table("changes", "Changed figures", change, change.frame),
    ]


def _cells_table(name: str, title: str, change: Difference, cells: pl.DataFrame) -> Appendix:
    from interpreter.series import flags_of

    columns = {**change.old.main.columns, **change.new.main.columns}
    units = {key: "" if column.measure.per_line else column.measure.text for key, column in columns.items()}
    axes = {axis.id: axis.title for run in (change.old, change.new) for axis in run.main.axes}
    has_rows = any(axis.role == "rows" for axis in change.new.main.axes)
    keys = [key for key in change.keys if key != "line" or not has_rows]
    unit = cells["column"].replace(units).alias("unit")
    frame = cells.select(*keys, "column", unit, *_FIGURES, flags_of("old"), flags_of("new"))
    return Appendix(name, title, frame, {**axes, "column": "Column", "unit": "Unit", **_FIGURES})

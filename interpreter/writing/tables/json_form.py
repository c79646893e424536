"""A table as JSON, for a script that draws it. Its figures are already spelt in the reader's language."""

from __future__ import annotations

from typing import Any

from interpreter.writing.model import OutputCell, OutputColumn, OutputRow, OutputTable
from interpreter.writing.tables.wording import Wording

_COLUMN_FIELDS = ("name", "label", "unit", "formula", "kind", "apart", "mark")


def table_json(table: OutputTable, wording: Wording) -> dict[str, Any]:
    def cell_json(cell: OutputCell, column: OutputColumn) -> dict[str, Any]:
        return {
            "text": wording.cell(cell, column.kind),
            "detail": cell.detail,
            "mark": cell.mark,
            "spread": wording.spread(cell.spread),
            "bar": cell.bar,
            "source": None if cell.is_empty else cell.source,
        }

    def row_json(row: OutputRow) -> dict[str, Any]:
        return row._asdict() | {"cells": list(map(cell_json, row.cells, table.columns))}

    return {
        "caption": table.caption,
        "notes": list(table.notes),
        "columns": [{name: getattr(column, name) for name in _COLUMN_FIELDS} for column in table.columns],
        "rows": list(map(row_json, table.rows)),
    }

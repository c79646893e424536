"""Data that comes in a publisher's layout."""

from __future__ import annotations

import os
from collections.abc import Sequence

from dsl.library import Library
from dsl.model import Worksheet
from dsl.text import DataError, error, phrase
from interpreter.binding import Options
from interpreter.layouts import (
    Layout,
    apply_layout,
    layout_of_workbook,
    layout_with_header,
    open_layout,
    tabs_for,
)
from interpreter.reading import Data, Document, Table, refusal


def through_layout(
    sheet: Worksheet, data: Data, library: Library, options: Options, strange: Sequence[str]
) -> Table | None:
    """Through the one that is asked for; or else one that knows the `strange` headers or, with none, the workbook."""
    if not isinstance(data, str | os.PathLike):
        raise refusal("<data frame>", phrase("a layout reads a file, not a frame"), phrase("name the publisher's file"))
    layout: Layout | None
    if options.layout:
        layout = open_layout(options.layout, library)
    elif strange:
        layout = layout_with_header(strange, sheet.id, library)
    else:
        layout = layout_of_workbook(data, sheet.id, library)
    if layout is None:
        return None
    if layout.sheet not in (None, sheet.id):
        fix = phrase(
            "evaluate {sheet}; or write a layout that is 'like: {layout_id}', with 'sheet: {sheet_id}'",
            sheet=layout.sheet,
            layout_id=layout.id,
            sheet_id=sheet.id,
        )
        message = phrase(
            "layout {layout_id} is for sheet {sheet}, not {sheet_id}",
            layout_id=layout.id,
            sheet=layout.sheet,
            sheet_id=sheet.id,
        )
        raise DataError([error("layout", message, layout.places["sheet"], fix)])
    document = Document(data, options.dialect)
    return apply_layout(layout, document, tabs_for(layout, document, options.dialect.tab), sheet, library)


def sheet_of(layout: Layout, library: Library) -> Worksheet | None:
    return library.sheet(layout.sheet, layout.places["sheet"]) if layout.sheet else None

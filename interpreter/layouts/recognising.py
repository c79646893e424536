"""Which layout a file has, when nobody has said."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from dsl.library import Library
from interpreter.layouts.layout import Layout
from interpreter.layouts.loading import load_layout
from interpreter.layouts.locating import find, header_rows
from interpreter.layouts.patterns import any_fits
from interpreter.reading import Dialect, Document, File

_RECOGNISES = re.compile(r"(?m)^recognise\s*:")


def layout_of_workbook(file: File, sheet: str, library: Library) -> Layout | None:
    """The layout for that sheet whose mark stands in or above its header."""
    document = Document(file, Dialect())
    for layout in _recognisable(sheet, library):
        name = next((name for name in document.tabs if any_fits(layout.tabs, name)), None)
        if name:
            tab = document.tab(name)
            header = header_rows(layout, tab)
            if header and find(tab, layout.recognise, range(header.stop)):
                return layout
    return None


def layout_with_header(headers: Sequence[str], sheet: str, library: Library) -> Layout | None:
    """The layout for that sheet whose mark is one of the headers."""
    fitting = (
        layout for layout in _recognisable(sheet, library) if any(any_fits(layout.recognise, text) for text in headers)
    )
    return next(fitting, None)


def _recognisable(sheet: str, library: Library) -> Iterator[Layout]:
    """The user's own come first."""
    for name in dict.fromkeys([*library.own("layout"), *library.ids("layout")]):
        has_mark = _RECOGNISES.search(library.source("layout", name).text)
        if not has_mark:
            continue
        layout = load_layout(name, library)
        if layout.sheet == sheet:
            yield layout

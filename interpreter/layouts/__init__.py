"""A publisher's table, as it is, to the plain table that a sheet reads.

`loading` gives a `Layout`. `locating` finds its table on a tab, `figures` labels each figure there, `plain` adds
them into lines, and `table` hands those on, still pointing at the publisher's cells. `drafting` goes the other way.
"""

from interpreter.layouts.drafting import Draft
from interpreter.layouts.layout import INPUT, Example, Layout
from interpreter.layouts.loading import load_layout, open_layout
from interpreter.layouts.names import row_names
from interpreter.layouts.recognising import layout_of_workbook, layout_with_header
from interpreter.layouts.surveying import survey
from interpreter.layouts.table import LayoutTable, apply_layout, tabs_for

__all__ = [
    "INPUT",
    "Draft",
    "Example",
    "Layout",
    "LayoutTable",
    "apply_layout",
    "layout_of_workbook",
    "layout_with_header",
    "load_layout",
    "open_layout",
    "row_names",
    "survey",
    "tabs_for",
]
